//! What every school asks, breaks, and the times at which people and rooms are not available.

use std::collections::BTreeMap;

use super::Encoder;
use super::clause::{Clause, Outcome};
use crate::error::Result;
use crate::fet::draft::{Bounds, Shape, Span, Terms};
use crate::fet::school::{Kind, Mode, sorted};

/// The two basic constraints hold whether or not the file states them.
pub(super) fn stated_basics<'a>(_: &mut Encoder<'a>, _: &Clause<'a>) -> Outcome {
    Ok(())
}

pub(super) fn basics(encoder: &mut Encoder<'_>) -> Result<()> {
    let school = encoder.school;
    let time = |name| Terms::hard("BasicCompulsoryTime", name);
    let within_day = match encoder.is_break.contains(&true) {
        true => Terms::hard("BreakTimes", "An activity stays within its day and out of the breaks"),
        false => time("An activity stays within its day"),
    };
    let mut starts = BTreeMap::new();
    for (id, activity) in school.activities.entries() {
        encoder.draft.add(&time("Every activity has a time"), id, Shape::Timed)?;
        if activity.duration > 1 {
            encoder.draft.add(&time("An activity is not split"), id, Shape::Unsplit(activity.duration))?;
        }
        let starts = starts.entry(activity.duration).or_insert_with(|| encoder.starts(activity.duration));
        if starts.len() < school.week.time_count() {
            encoder.draft.add(&within_day, id, Shape::Starts(starts.clone()))?;
        }
    }
    for (id, member) in school.members.entries().filter(|(_, member)| !member.activities.is_empty()) {
        let (clashes, type_name) = match member.kind {
            Kind::Teacher => ("A teacher has one activity at a time", "TeacherNotAvailableTimes"),
            _ => ("Students have one activity at a time", "StudentsSetNotAvailableTimes"),
        };
        encoder.draft.add(&time(clashes), id, Shape::NoClashes)?;
        if let Some(times) = encoder.unavailable.get(&id).filter(|times| !times.is_empty()) {
            encoder.draft.add(&Terms::hard(type_name, "Not available times"), id, Shape::Unavailable(times.clone()))?;
        }
    }
    let one_at_a_time = Terms::hard("BasicCompulsorySpace", "A room holds one activity at a time");
    let mut real_rooms = school.rooms.values().filter(|room| !room.is_virtual);
    real_rooms.try_for_each(|room| encoder.draft.add(&one_at_a_time, room.resource, Shape::NoClashes))
}

/// In block planning an hour stands for a block, and the days for teachers who all work at once.
pub(super) fn blocks(encoder: &mut Encoder<'_>) -> Result<()> {
    let (school, week) = (encoder.school, &encoder.school.week);
    if week.mode != Mode::Blocks {
        return Ok(());
    }
    let shape =
        Shape::Busy((0..week.hours.len()).map(|hour| week.at_hours(hour..hour + 1)).collect(), Bounds::at_most(1));
    let terms = Terms::hard("BasicCompulsoryTime", "Students have one activity in each block");
    school.members_of(Kind::Subgroup).try_for_each(|subgroup| encoder.draft.add(&terms, subgroup, shape.clone()))?;
    let terms = Terms::hard("BasicCompulsorySpace", "A room holds one activity in each block");
    let mut real_rooms = school.rooms.values().filter(|room| !room.is_virtual);
    real_rooms.try_for_each(|room| encoder.draft.add(&terms, room.resource, shape.clone()))
}

pub(super) fn breaks<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    listed_times(clause, "Break_Time")?.into_iter().for_each(|time| encoder.is_break[time] = true);
    Ok(())
}

pub(super) fn people<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let times = listed_times(clause, "Not_Available_Time")?;
    for person in clause.people()? {
        let known = encoder.unavailable.entry(person).or_default();
        *known = sorted(known.iter().chain(&times).copied());
        encoder.draft.spend(known.len())?;
    }
    Ok(())
}

pub(super) fn room<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let room = clause.school.rooms.get(clause.element.child("Room")?)?;
    let times = listed_times(clause, "Not_Available_Time")?;
    if times.is_empty() {
        return Ok(());
    }
    // Several activities may share a virtual room, and each is charged.
    let is_per_activity = room.is_virtual && !clause.is_hard();
    let shape = if is_per_activity { Shape::Load(vec![times], Bounds::at_most(0)) } else { Shape::Unavailable(times) };
    Ok(encoder.draft.add(&clause.terms("A room's not available times"), room.resource, shape)?)
}

/// Old files give one day and a range of hours, whose end is excluded.
fn listed_times(clause: &Clause<'_>, tag: &str) -> Result<Span> {
    let (week, element) = (&clause.school.week, clause.element);
    let Some(start) = element.optional("Start_Hour")? else { return clause.times(tag) };
    let (day, end) = (week.days.find(element.child("Day")?)?, element.child("End_Hour")?);
    let end = if week.is_end_of_day(end.text()?) { week.hours.len() } else { week.hours.find(end)? };
    Ok((week.hours.find(start)?..end).map(|hour| day * week.hours.len() + hour).collect())
}
