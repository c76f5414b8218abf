//! Locked rows of `Timetable`. They are rules too, so that a fresh solve keeps their times and `check` knows of them.

use khe_platform::{EventId, Id, Instance, Rule, TimeId};

use super::declare::{TEACHER, role};
use super::draft::{Draft, Terms};
use crate::encoding::{ROOM, Shape};
use crate::workbook::school::timetable::Edited;

const LOCKED: &str = "Locked";

/// A locked row of a school's `Timetable` sheet.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lock<'a> {
    pub event: EventId,
    pub start: TimeId,
    /// As `Timetable!H5`.
    pub cell: &'a str,
}

/// The locks of an instance that was read from a workbook, even if it has been stored as an archive since.
#[doc(hidden)]
pub fn locks(instance: &Instance) -> Vec<Lock<'_>> {
    let locked = instance.constraints().iter().filter(|it| instance.is_encoded() && it.id.starts_with(LOCKED));
    let locks = locked.filter_map(|constraint| {
        let Rule::SpreadEvents { groups, time_groups } = &constraint.rule else { return None };
        let (event, start) =
            (instance.events_in(*groups.first()?).first()?, instance.times_in(time_groups.first()?.0).first()?);
        Some(Lock { event: *event, start: *start, cell: constraint.name.split_once(": ")?.0 })
    });
    locks.collect()
}

impl Draft<'_, '_> {
    pub(super) fn add_locks(&mut self, edited: &Edited) {
        let school = self.school;
        for (index, (series, parts)) in school.series.iter().zip(&edited.parts).enumerate() {
            let (event, lesson) = (EventId::new(index), &school.lessons[series.lesson]);
            for part in parts {
                let (Some(place), Some(start)) = (&part.lock, part.start) else { continue };
                let (at, name) = (school.week.label(start), &lesson.name);
                let terms = |words: &str| {
                    Terms::required(
                        &format!("{} at {at}", series.id),
                        LOCKED,
                        place,
                        format!("{name} is locked {words}"),
                    )
                };
                self.require_start(&terms(&format!("at {at}")), event, start, part.length);
                // A constraint is about all the parts of an event, which share their teachers but may differ in rooms.
                let teachers = part
                    .teachers
                    .iter()
                    .enumerate()
                    .filter_map(|(at, it)| Some((role(TEACHER, at), self.teachers[(*it)?])));
                let is_kept =
                    |at: usize| parts.iter().all(|other| other.lock.is_some() && other.rooms[at] == part.rooms[at]);
                let rooms = part.rooms.iter().enumerate().filter(|it| is_kept(it.0));
                let rooms = rooms.filter_map(|(at, it)| Some((role(ROOM, at), self.rooms[(*it)?])));
                for (role, resource) in Vec::from_iter(teachers.chain(rooms)) {
                    let slots = &self.declared.events[event].resources;
                    if slots.iter().any(|slot| slot.role.as_ref() == Some(&role) && slot.resource.is_none()) {
                        let terms = terms(&format!("with {}", self.declared.resources[resource].name));
                        self.add(&terms, event, &Shape::Prefers(role, vec![resource]));
                    }
                }
            }
        }
    }
}
