//! A school as an instance.
//!
//! Each row of `Lessons` is an event for each of its weeks. Each constraint's name starts with the cell that it comes
//! from, and its id with the names in that cell's row, so that sorting a sheet changes no id.

mod declare;
mod draft;
mod lessons;
mod locks;
mod people;

use khe_platform::{EventId, Id, Instance, Placement, TimeId, Timetable};

use self::draft::Draft;
pub use self::locks::{Lock, locks};
use super::model::School;
use super::timetable::{Edited, Part};
use crate::workbook::sheets::Place;

/// The instance, and the timetable of the edited rows. `None` after an error.
pub(super) fn encode(school: &School<'_>, edited: Option<&Edited>, id: &str) -> Option<(Instance, Option<Timetable>)> {
    let mut draft = Draft::new(school, id);
    draft.declare(edited);
    draft.add_lesson_rules();
    draft.add_people_rules();
    edited.iter().for_each(|edited| draft.add_locks(edited));
    let placements = edited.map(|edited| {
        let meets = edited.parts.iter().enumerate().flat_map(|(event, parts)| std::iter::repeat(event).zip(parts));
        Vec::from_iter(meets.map(|(event, part)| draft.placement(EventId::new(event), part)))
    });
    let refuse = |cause: &str, mend: &str| school.faults.error(Place::workbook(), cause, mend);
    if school.faults.has_errors() {
        return None;
    }
    let instance = draft.declared.build().map_err(|it| refuse(&it.errors[0].message, &it.errors[0].help)).ok()?;
    let timetable = placements.map(|placements| Timetable::new(&instance, placements)).transpose();
    Some((instance, timetable.map_err(|error| refuse(&error.message, "")).ok()?))
}

impl Draft<'_, '_> {
    fn placement(&self, event: EventId, part: &Part) -> Placement {
        let teachers = part.teachers.iter().map(|teacher| teacher.map(|it| self.teachers[it]));
        let resources = teachers.chain(part.rooms.iter().map(|room| room.map(|it| self.rooms[it]))).collect();
        Placement { event, duration: part.length as u32, time: part.start.map(TimeId::new), resources }
    }
}
