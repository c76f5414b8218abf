//! Schools in the format of FET, the free timetabler, in its versions 5 to 7.
//!
//! [`read`] converts a school, and [`write_locks`] adds a timetable to its file. A timetable has hard cost 0 if FET
//! accepts it, and its soft cost is 1000 times FET's total of soft conflicts.
//!
//! ```
//! use khe_import::{Source, fet};
//! use khe_platform::Solution;
//!
//! let text = "<fet version='6.8.5'>
//!     <Days_List><Day><Name>Monday</Name></Day></Days_List>
//!     <Hours_List><Hour><Name>08:00</Name></Hour></Hours_List>
//!     <Subjects_List><Subject><Name>Art</Name></Subject></Subjects_List>
//!     <Activities_List>
//!         <Activity><Id>1</Id><Subject>Art</Subject><Duration>1</Duration></Activity>
//!     </Activities_List>
//! </fet>";
//! let original = Source::new("tiny.fet", text);
//! let imported = fet::read(original, &fet::Options::default())?;
//! let school = &imported.archive.instances[0];
//!
//! let mut solution = Solution::new(school);
//! let art = solution.meets().next().unwrap();
//! solution.move_meet(art, school.times().ids().next().unwrap())?;
//! let locked = fet::write_locks(original, &solution.timetable())?;
//! assert!(locked.files[0].1.contains("<Preferred_Day>Monday</Preferred_Day>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Activity 12 becomes the event `Activity_12`, and its room has the role `Room`. Teachers, subgroups and rooms are
//! resources, and years, groups and buildings are resource groups. An id that starts with `khe:aux:` marks what was
//! made up to encode a rule.

mod draft;
mod rules;
mod school;
mod skipped;
mod spelling;
mod write;
mod xml;

use khe_platform::check::evaluate;
use khe_platform::{Archive, Instance, Model, SolutionGroup, StoredSolution};

pub use self::rules::{SupportedType, supported_types};
use self::school::School;
pub use self::skipped::{Skipped, left_out};
pub use self::write::write_locks;
use self::xml::File;
use crate::Source;
use crate::error::Result;

/// How to convert a school.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Leave out the rules that cannot be encoded exactly, in place of refusing the file.
    pub skip_unsupported: bool,
    /// Take the locks that are not permanent as the solution group `locks`, and not as hard rules. A lock stays hard
    /// if no other rule allows its room.
    pub locks_as_solution: bool,
    /// Use no [extension](khe_platform::Extension). A rule that needs one is then unsupported.
    pub plain: bool,
}

/// A converted school.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Imported {
    /// One instance, and the solution group `locks` if that was asked for and the file has such locks.
    pub archive: Archive,
    /// The rules that were left out. The instance's remarks record them too: see [`left_out`].
    pub skipped: Vec<Skipped>,
    /// What else was passed over, such as unknown elements. Each starts with the file and the line.
    pub warnings: Vec<String>,
}

/// Whether an instance was made by [`read`], as its description says. That survives saving as XESTT.
pub fn is_imported(instance: &Instance) -> bool {
    instance.metadata().description == draft::DESCRIPTION
}

/// FET's total of soft conflicts for a timetable with this soft cost, if its instance [is imported](is_imported).
pub fn soft_total(instance: &Instance, soft: i64) -> Option<f64> {
    is_imported(instance).then(|| soft as f64 / 1000.0)
}

/// Converts a school. The id of its instance is the name of the file, less folders and extension.
///
/// # Errors
/// If the file is malformed or past the [`limits`](crate::limits), or has rules that cannot be encoded exactly and
/// are not to be skipped.
pub fn read(source: Source<'_>, options: &Options) -> Result<Imported> {
    let file = File::parse(source)?;
    let school = School::read(&file)?;
    let encoded = rules::encode(&school, options.locks_as_solution, options.plain)?;
    if !encoded.skipped.is_empty() && !options.skip_unsupported {
        return Err(skipped::error(source, &encoded.skipped));
    }
    let (instance, locked) = encoded.draft.finish(skipped::remarks(&encoded.skipped))?;
    let mut archive = Archive::new([instance]);
    archive.model = Model::Xestt;
    if let Some(timetable) = locked {
        let report = evaluate(&timetable).report();
        let mut solution = StoredSolution::new(timetable);
        (solution.description, solution.report) = (Some("The locks of the FET file".to_owned()), Some(report));
        let mut group = SolutionGroup::new("locks");
        "Converted by khe import".clone_into(&mut group.metadata.description);
        group.solutions.push(solution);
        archive.groups.push(group);
    }
    Ok(Imported { archive, skipped: encoded.skipped, warnings: file.warnings() })
}
