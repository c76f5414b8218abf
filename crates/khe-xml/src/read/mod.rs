//! Bytes → text → tree → instances → solutions.

mod constraint;
mod decode;
mod fault;
mod file;
mod grammar;
mod guard;
mod instance;
mod names;
mod reader;
mod solution;
mod syntax;
mod values;

use std::collections::{HashMap, HashSet};

use khe_platform::{Archive, Model};

pub use self::decode::decode;
use self::fault::Locator;
use self::file::{File, catalogue};
pub(crate) use self::syntax::well_formed;
pub(crate) use self::values::digits;
use crate::ReadErrors;

/// The content of a file, and the name by which errors call it.
#[derive(Clone, Debug)]
pub struct Source<'a> {
    name: String,
    bytes: &'a [u8],
}

impl<'a> Source<'a> {
    /// Names some bytes.
    pub fn new(name: impl Into<String>, bytes: &'a [u8]) -> Self {
        Self { name: name.into(), bytes }
    }
}

/// Reads one archive. Use [`read_all`] to have errors name the file.
///
/// # Errors
/// If anything outside the solutions is wrong. A solution with a fault is kept, as an
/// [`InvalidSolution`](khe_platform::InvalidSolution).
pub fn read(bytes: &[u8]) -> Result<Archive, ReadErrors> {
    read_all(&[Source::new("", bytes)])
}

/// Reads several files as one archive, so that a solution may be in another file than its instance.
///
/// An instance that several files hold is kept once, and solution groups with one id are joined. The id and metadata
/// are those of the first file with an instance.
///
/// ```
/// use khe_xml::Source;
///
/// let solutions = br#"<SolutionGroup Id="mine"><Solution Reference="tiny"/></SolutionGroup>"#;
/// let school = br#"<HighSchoolTimetableArchive><Instances>
///     <Instance Id="tiny"><Times/><Resources/><Events/><Constraints/></Instance>
///     </Instances></HighSchoolTimetableArchive>"#;
/// let archive = khe_xml::read_all(&[Source::new("mine.xml", solutions), Source::new("tiny.xml", school)])?;
/// assert!(archive.groups[0].solutions[0].timetable().is_ok());
/// # Ok::<(), khe_xml::ReadErrors>(())
/// ```
///
/// # Errors
/// As [`read`], and if two files hold different instances with one id.
pub fn read_all(sources: &[Source<'_>]) -> Result<Archive, ReadErrors> {
    read_files(sources, refuse_rival_instances).map(join)
}

/// Reads several files as one archive each. A solution whose own file lacks its instance solves the first instance
/// with that id in the others.
///
/// # Errors
/// As [`read`].
pub fn read_each(sources: &[Source<'_>]) -> Result<Vec<Archive>, ReadErrors> {
    read_files(sources, |_| ())
}

fn read_files(sources: &[Source<'_>], check: fn(&[File<'_>])) -> Result<Vec<Archive>, ReadErrors> {
    let mut errors = ReadErrors { errors: Vec::new(), omitted: 0 };
    let texts: Vec<_> = sources.iter().map(|source| (source.name.as_str(), decode::decode(source))).collect();
    let mut trees = Vec::new();
    for (name, text) in &texts {
        let tree = text
            .as_ref()
            .map_err(Clone::clone)
            .and_then(|text| syntax::parse(text).map_err(|fault| Locator::new(name, text).locate(fault)));
        match tree {
            Ok(tree) => trees.push((name, tree)),
            Err(error) => errors.errors.push(error),
        }
    }
    let files: Vec<File<'_>> =
        trees.iter().map(|(name, tree)| File::read_instances(name, tree.root_element())).collect();
    check(&files);
    let instances = catalogue(&files);
    for file in &files {
        file.check_solution_sizes(&instances);
        file.report_faults(&mut errors);
    }
    if !errors.errors.is_empty() {
        return Err(errors);
    }
    Ok(files.iter().map(|file| file.read_solutions(&instances)).collect())
}

fn refuse_rival_instances(files: &[File<'_>]) {
    let mut firsts = HashMap::new();
    for (position, file) in files.iter().enumerate() {
        for known in &file.instances {
            let (first_file, first) = *firsts.entry(known.instance.id()).or_insert((position, &known.instance));
            if first_file != position && *first != known.instance {
                let message = format!("instance {:?} differs from the one in {}", first.id(), files[first_file].name);
                file.reader.fail(
                    known.element,
                    message,
                    "give one of them another Id, or read the files one at a time",
                );
            }
        }
    }
}

/// Joins archives as [`read_all`] does. Of several instances with one id the first is kept, unchecked.
#[doc(hidden)]
pub fn join(archives: Vec<Archive>) -> Archive {
    let mut joined = Archive::default();
    if let Some(first) = archives.iter().find(|archive| !archive.instances.is_empty()).or(archives.first()) {
        (joined.id, joined.metadata) = (first.id.clone(), first.metadata.clone());
    }
    let (mut instance_ids, mut group_positions) = (HashSet::new(), HashMap::new());
    for archive in archives {
        if archive.model == Model::Xestt {
            joined.model = Model::Xestt;
        }
        joined.instances.extend(archive.instances.into_iter().filter(|it| instance_ids.insert(it.id().to_owned())));
        for group in archive.groups {
            let position = *group_positions.entry(group.id.clone()).or_insert(joined.groups.len());
            match joined.groups.get_mut(position) {
                Some(earlier) => earlier.solutions.extend(group.solutions),
                None => joined.groups.push(group),
            }
        }
    }
    joined
}
