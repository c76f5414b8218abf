//! Saves an archive without destroying what others have written to its file since the command began.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use khe_platform::check::evaluate;
use khe_platform::{Archive, SolutionGroup};
use khe_xml::splice;

use crate::destination::{Contents, Destination, contents, replace_if};
use crate::messages;
use crate::original::Original;

/// The id of a new group, unless the user gives another.
pub(crate) const USUAL_GROUP_ID: &str = "khe";
/// How often a save starts again because yet another change came in while it was being prepared.
const MOST_ATTEMPTS: usize = 20;

/// The destination of an archive, and what this command knows of its contents.
pub(crate) struct Output {
    destination: Destination,
    /// The file that the user named. One beside it takes after its name and its permissions.
    named: PathBuf,
    /// What goes into the name of a file beside it, as in `school.solved.xml`.
    infix: &'static str,
    /// What the file holds if nobody else writes to it, and so may be replaced. `None` once somebody has.
    replaceable: Option<Contents>,
    /// The fingerprints of the groups saved so far, which a later save takes out again.
    drafts: HashSet<u64>,
    /// The FET file or workbook that is written in place of the archive, with the newest timetable in it.
    original: Option<Original>,
    /// What there is to say of the original that was last written.
    pub(crate) warnings: Vec<String>,
}

/// Why new groups cannot be added to a file. Each text is the end of a sentence.
enum Obstacle {
    File(String),
    /// No command can read the file until it is mended.
    Broken(String),
    /// An instance has been edited, so a timetable for it needs replanning.
    Instance(String),
}

impl From<&str> for Obstacle {
    fn from(cause: &str) -> Self {
        Self::File(cause.to_owned())
    }
}

impl Output {
    /// Call this before reading any input, so that no change can fall between the two.
    pub(crate) fn watch(destination: Destination, infix: &'static str) -> Self {
        let named = destination.file().map(Path::to_owned).unwrap_or_default();
        let (drafts, original, warnings) = Default::default();
        Self { replaceable: destination.file().map(contents), destination, named, infix, drafts, original, warnings }
    }

    pub(crate) fn with_original(self, original: Option<Original>) -> Self {
        Self { original, ..self }
    }

    pub(crate) fn original(&self) -> Option<&Original> {
        self.original.as_ref()
    }

    fn bytes(&mut self, archive: &Archive) -> Result<Vec<u8>> {
        let Some(original) = &self.original else { return Ok(khe_xml::write(archive).into_bytes()) };
        let newest = archive.groups.last().and_then(|group| group.solutions.first()?.timetable().ok());
        let bytes;
        (bytes, self.warnings) = original.with_timetable(newest.context("there is no timetable to write")?)?;
        Ok(bytes)
    }

    /// Where the last save went, or the first will go.
    pub(crate) fn destination(&self) -> &Destination {
        &self.destination
    }

    /// Writes the archive. If somebody else has changed the file, only the groups from `first_new` on are added to it,
    /// and they are renamed if their ids are taken. If that cannot be done, this save and all later ones go beside it.
    pub(crate) fn save(&mut self, archive: &mut Archive, first_new: Option<usize>) -> Result<()> {
        for attempt in 1..=2 * MOST_ATTEMPTS {
            let Some(path) = self.destination.file().map(Path::to_owned) else {
                let bytes = self.bytes(archive)?;
                return self.destination.write(&bytes);
            };
            if self.try_save(&path, archive, first_new)? {
                let new = first_new.map_or(&[][..], |first| &archive.groups[first..]);
                self.drafts.extend(new.iter().map(|group| fingerprint(&splice::group_text(group))));
                return Ok(());
            }
            if attempt == MOST_ATTEMPTS {
                self.step_aside(&path, &"it keeps changing".into());
            }
        }
        bail!("cannot write {}: another program keeps changing it", self.destination)
    }

    /// Returns false if the file changed once more, or the destination has moved.
    fn try_save(&mut self, path: &Path, archive: &mut Archive, first_new: Option<usize>) -> Result<bool> {
        let found = contents(path);
        if found == Err(ErrorKind::NotFound) || self.replaceable.as_ref() == Some(&found) {
            let bytes = self.bytes(archive)?;
            let is_saved = replace_if(path, &bytes, &found, &self.named)?;
            if is_saved {
                self.replaceable = Some(Ok(bytes));
            }
            return Ok(is_saved);
        }
        if let Some(original) = &self.original {
            let what = if matches!(original, Original::Fet { .. }) { "locks" } else { "results" };
            self.step_aside(path, &Obstacle::Instance(format!("the new {what} may not fit it")));
            return Ok(false);
        }
        let Some(new) = first_new.map(|first| &mut archive.groups[first..]) else {
            self.step_aside(path, &"the result does more than add solution groups to it".into());
            return Ok(false);
        };
        match self.join(&found, new) {
            Ok((text, ids)) => {
                let is_saved = replace_if(path, text.as_bytes(), &found, &self.named)?;
                if is_saved {
                    self.note_join(new, ids);
                }
                Ok(is_saved)
            }
            Err(obstacle) => {
                self.step_aside(path, &obstacle);
                Ok(false)
            }
        }
    }

    /// The file's text with these groups in place of their earlier drafts, and the ids that they have there.
    fn join(&self, found: &Contents, groups: &[SolutionGroup]) -> Result<(String, Vec<String>), Obstacle> {
        let bytes = found.as_ref().map_err(|error| Obstacle::Broken(format!("it cannot be read ({error})")))?;
        let invalid = || Obstacle::Broken("it is no valid archive now".to_owned());
        let text = std::str::from_utf8(bytes)
            .map_err(|_| if khe_xml::read(bytes).is_ok() { "it is not in UTF-8".into() } else { invalid() })?;
        let read = |text: &str| khe_xml::read(text.as_bytes()).map_err(|_| invalid());
        let text = splice::without_groups(text, |it| self.drafts.contains(&fingerprint(it))).ok_or_else(invalid)?;
        let mut taken: HashSet<String> = read(&text)?.groups.into_iter().map(|group| group.id).collect();
        let mut groups = groups.to_vec();
        for group in &mut groups {
            if taken.contains(&group.id) {
                group.id = first_free_id(stem(&group.id), |id| taken.contains(id));
            }
            taken.insert(group.id.clone());
        }
        let text = splice::with_groups(&text, &groups).ok_or_else(invalid)?;
        let joined = read(&text)?;
        groups.iter().try_for_each(|group| check_fit(group, &joined))?;
        Ok((text, groups.into_iter().map(|group| group.id).collect()))
    }

    fn note_join(&mut self, groups: &mut [SolutionGroup], ids: Vec<String>) {
        let file = &self.destination;
        if self.replaceable.take().is_some() {
            messages::warning(format_args!(
                "{file} was changed while khe ran; the change is kept, and the new solutions are added to it"
            ));
        }
        for (group, id) in groups.iter_mut().zip(ids).filter(|(group, id)| group.id != *id) {
            messages::warning(format_args!(
                "{file} now has another solution group {:?}, so this one is {id:?}",
                group.id
            ));
            group.id = id;
        }
    }

    fn step_aside(&mut self, path: &Path, obstacle: &Obstacle) {
        let beside = free_name_beside(&self.named, self.infix);
        let (file, other) = (path.display(), beside.display());
        let (cause, help) = match obstacle {
            Obstacle::File(cause) => (cause, "`khe merge` joins two archives".to_owned()),
            Obstacle::Broken(cause) => {
                (cause, format!("`khe info {file}` shows what to mend; then solve it with --from-file {other}"))
            }
            Obstacle::Instance(cause) => (cause, format!("to replan from it, solve {file} with --from-file {other}")),
        };
        messages::warning(format_args!(
            "{file} was changed while khe ran, and {cause}; the file is left alone, and the result goes to {other}\n  \
             help: {help}"
        ));
        (self.destination, self.replaceable) = (Destination::File(beside), Some(Err(ErrorKind::NotFound)));
    }
}

/// A timetable still belongs in an archive if it is valid there, and costs what it was found to cost.
fn check_fit(group: &SolutionGroup, archive: &Archive) -> Result<(), Obstacle> {
    let reread = archive.group(&group.id).ok_or("its encoding cannot hold the new group's id")?;
    for (solution, reread) in group.solutions.iter().zip(&reread.solutions) {
        let (Ok(before), id) = (solution.timetable(), solution.instance_id()) else { continue };
        let misfit = match reread.timetable() {
            Ok(now) if evaluate(now).cost() == evaluate(before).cost() => continue,
            Ok(_) => "has another cost in",
            Err(_) if archive.instance(id).is_some() => "no longer fits",
            Err(_) => return Err(Obstacle::File(format!("it has no instance {id:?}"))),
        };
        return Err(Obstacle::Instance(format!("the new timetable {misfit} its instance {id:?}")));
    }
    Ok(())
}

/// It ignores indents and line endings, which an editor may change by itself.
fn fingerprint(text: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    text.split_ascii_whitespace().for_each(|word| word.hash(&mut hasher));
    hasher.finish()
}

/// `stem`, or else the first of `stem-2`, `stem-3`... that is not taken.
pub(crate) fn first_free_id(stem: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2_u64..).map(|number| format!("{stem}-{number}"));
    std::iter::once(stem.to_owned()).chain(numbered).find(|id| !is_taken(id)).expect("the numbers outlast the ids")
}

/// The usual id goes on counting, from `khe-2` to `khe-3`. A number in any other id is the user's own.
fn stem(id: &str) -> &str {
    match id.split_once('-') {
        Some((USUAL_GROUP_ID, number)) if number.parse::<u32>().is_ok() => USUAL_GROUP_ID,
        _ => id,
    }
}

fn free_name_beside(path: &Path, infix: &str) -> PathBuf {
    let with_infix = |infix: &str| {
        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push(format!(".{infix}."));
        name.push(path.extension().unwrap_or("xml".as_ref()));
        path.with_file_name(name)
    };
    with_infix(&first_free_id(infix, |infix| with_infix(infix).symlink_metadata().is_ok()))
}
