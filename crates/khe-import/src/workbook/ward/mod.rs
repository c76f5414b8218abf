//! A ward's sheets, and their encoding as an instance.

use khe_platform::{Archive, Timetable};

use super::sheets::{Content, Place, Sheet, Tables};

/// Every sheet that is read, in the order in which a new workbook has them, and `Roster`.
pub(super) const SHEETS: &[&Sheet] = &[];

/// The instance with this id, and the solution group `timetable` if there is a `Roster` sheet. `None` after an error.
pub(super) fn read(tables: &Tables<'_>, _id: &str) -> Option<Archive> {
    tables.faults.error(Place::workbook(), "a ward cannot be read yet", "");
    None
}

/// The rows of the example that `khe new ward` writes.
pub(super) fn example() -> Vec<Content> {
    Vec::new()
}

/// The `Roster` sheet for a timetable of the instance that these tables give.
pub(super) fn result(_tables: &Tables<'_>, _timetable: &Timetable) -> Option<Content> {
    None
}
