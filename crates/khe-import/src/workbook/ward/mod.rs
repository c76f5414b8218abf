//! A ward's sheets, and their encoding as an instance. `docs/ward.md` says what each column means.

mod declared;
mod encode;
mod example;
mod model;
mod read;
mod roster;

use khe_platform::{Archive, Timetable};

use self::declared::{COVER, REQUESTS, ROSTER, RULES, SHIFTS, STAFF, WARD};
pub(super) use self::model::LEAVE;
pub use self::roster::RosterCells;
use super::sheets::{Content, Place, Sheet, Tables};

/// Every sheet that is read, in the order in which a new workbook has them, and `Roster`.
pub(super) const SHEETS: &[&Sheet] = &[&WARD, &SHIFTS, &COVER, &STAFF, &REQUESTS, &RULES, &ROSTER];

/// The instance with this id, and the solution group `timetable` if there is a `Roster` sheet. `None` after an error.
pub(super) fn read(tables: &Tables<'_>, id: &str) -> Option<Archive> {
    let plan = read::plan(tables)?;
    let instance = encode::instance(&plan, id).map_err(|error| {
        let mend = "plan a shorter time, or fewer people at once";
        tables.faults.error(Place::workbook(), error.message, mend);
    });
    let instance = instance.ok()?;
    let roster = plan.has_roster.then(|| ("The sheet Roster".to_owned(), roster::placements(&plan, &instance)));
    let mut archive = crate::ward::archive(instance, Vec::from_iter(roster));
    archive.groups.iter_mut().for_each(|group| "timetable".clone_into(&mut group.id));
    Some(archive)
}

/// The rows of the example that `khe new ward` writes.
pub(super) fn example() -> Vec<Content> {
    example::contents()
}

/// The `Roster` sheet for a timetable of the instance that these tables give.
pub(super) fn result(tables: &Tables<'_>, timetable: &Timetable) -> Option<Content> {
    roster::content(&read::plan(tables)?, timetable)
}
