//! A school's sheets, and their encoding as an instance.
//!
//! `model` reads the sheets, `timetable` reads and writes the rows of a result, and `encode` makes the instance.

mod columns;
mod encode;
mod example;
mod model;
mod timetable;

use std::collections::BTreeMap;

use khe_platform::{Archive, Id, Model, SolutionGroup, StoredSolution, TimeId, Timetable};

pub use self::encode::{Lock, locks};
pub(super) use self::example::example;
use self::model::School;
use self::timetable::Edited;
use super::sheets::{Content, Sheet, Tables};

/// Every sheet that is read, in the order in which a new workbook has them, and `Timetable`.
pub(super) const SHEETS: &[&Sheet] = &[
    &columns::LESSONS,
    &columns::DAYS,
    &columns::BELLS,
    &columns::TEACHERS,
    &columns::CLASSES,
    &columns::ROOMS,
    &columns::RULES,
    &columns::TIMETABLE,
];

/// How the description of a timetable starts if its sheet has more than the timetable can hold.
const LEFT_OUT: &str = "Left out, since no lesson asks for it: ";

/// The cells of a `Timetable` sheet that its solution leaves out, as a list in words.
#[doc(hidden)]
pub fn left_out(solution: &StoredSolution) -> Option<&str> {
    solution.description.as_deref()?.strip_prefix(LEFT_OUT)
}

/// The instance with this id, and the solution group `timetable` if there is a `Timetable` sheet. `None` after an error.
pub(super) fn read(tables: &Tables<'_>, id: &str) -> Option<Archive> {
    let school = School::read(tables);
    let edited = tables.of(&columns::TIMETABLE).map(|table| Edited::read(&school, table));
    if tables.faults.has_errors() {
        return None;
    }
    let (instance, timetable) = encode::encode(&school, edited.as_ref(), id)?;
    let mut archive = Archive::new([instance]);
    archive.model = Model::Xestt;
    if let Some((timetable, edited)) = timetable.zip(edited) {
        let (mut group, mut solution) = (SolutionGroup::new("timetable"), StoredSolution::new(timetable));
        let cells = khe_platform::phrases::list(&edited.left_out, |place| place);
        solution.description = (!cells.is_empty()).then(|| format!("{LEFT_OUT}{cells}"));
        "The Timetable sheet of a workbook".clone_into(&mut group.metadata.description);
        group.solutions.push(solution);
        archive.groups.push(group);
    }
    Some(archive)
}

/// The times that a break follows, and its name.
pub(super) fn breaks(tables: &Tables<'_>) -> BTreeMap<TimeId, String> {
    let days = School::read(tables).week.days;
    days.iter()
        .flat_map(|day| day.breaks.iter().map(|it| (TimeId::new(day.times.start + it.after), it.name.clone())))
        .collect()
}

/// The `Timetable` sheet for a timetable of the instance that these tables give.
pub(super) fn result(tables: &Tables<'_>, timetable: &Timetable) -> Option<Content> {
    let school = School::read(tables);
    let locks = Vec::from_iter(locks(timetable.instance()).iter().map(|lock| (lock.event, lock.start)));
    timetable::rows(&school, timetable, &locks).filter(|_| !tables.faults.has_errors())
}
