//! The `Timetable` sheet, in both directions.

mod matching;
mod read;

use khe_platform::{EventId, Id, Placement, TimeId, Timetable};

pub(super) use self::read::{Edited, Part};
use super::columns::TIMETABLE;
use super::model::School;
use crate::workbook::sheets::Content;

/// A row for each meet, by class and then by time. `None` if the timetable is of another school.
pub(super) fn rows(school: &School<'_>, timetable: &Timetable, locks: &[(EventId, TimeId)]) -> Option<Content> {
    let (instance, week) = (timetable.instance(), &school.week);
    let is_same = instance.events().iter().map(|it| &it.id).eq(school.series.iter().map(|it| &it.id));
    if !is_same || instance.times().len() != week.time_count() {
        return None;
    }
    let lesson = |meet: &Placement| &school.lessons[school.series[meet.event.index()].lesson];
    let mut meets = Vec::from_iter(timetable.placements());
    meets.sort_by_key(|meet| (lesson(meet).members[0].class, meet.time.is_none(), meet.time, meet.event));
    let locks = std::collections::HashSet::<_>::from_iter(locks);
    let row = |meet: &Placement| {
        let lesson = lesson(meet);
        let names = |slots: &[Option<_>]| {
            Vec::from_iter(slots.iter().flatten().map(|&it| instance.resources()[it].label())).join(", ")
        };
        // An event's slots are its teachers, then its rooms, then its classes.
        let (teachers, rest) = meet.resources.split_at_checked(lesson.teachers.len())?;
        let start = meet.time.map(|time| week.split(time.index()));
        let is_locked = meet.time.is_some_and(|time| locks.contains(&(meet.event, time)));
        Some(vec![
            school.class_words(&lesson.members),
            school.subjects.name(lesson.subject).to_owned(),
            names(teachers),
            names(rest.get(..lesson.rooms.len())?),
            start.map(|(day, _)| day.label.clone()).unwrap_or_default(),
            start.map(|(_, period)| week.periods[period].clone()).unwrap_or_default(),
            meet.duration.to_string(),
            if is_locked { "yes" } else { "" }.to_owned(),
        ])
    };
    Some(Content::new(&TIMETABLE, meets.into_iter().map(row).collect::<Option<_>>()?))
}
