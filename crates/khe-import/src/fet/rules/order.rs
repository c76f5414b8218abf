//! Activities that follow one another, or that begin or end someone's day.

use indexmap::IndexMap;
use khe_platform::{EventId, Polarity};

use super::Encoder;
use super::clause::{Clause, Outcome};

use crate::error::Result;
use crate::fet::draft::{Bounds, Shape, Span, Subject, Terms};
use crate::fet::school::sorted;

const FIELDS: [&str; 3] = ["First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"];

/// The first so many of a rule's activities, if all are active.
fn named(clause: &Clause<'_>, count: usize) -> Result<Option<Vec<EventId>>> {
    let activities = clause.named(&FIELDS[..count])?;
    if activities.as_ref().is_some_and(|activities| sorted(activities).len() < count) {
        return Err(clause.element.error("the rule names one activity twice", "name different activities"));
    }
    Ok(activities)
}

pub(super) fn ordered<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let Some(&[first, second]) = named(clause, 2)?.as_deref() else { return Ok(()) };
    let terms = clause.terms("One activity before the other").once();
    Ok(encoder.draft.add(&terms, Subject::Pair(first, second), Shape::Ordered(None))?)
}

pub(super) fn ordered_sets<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let set = |tag| clause.activities_in(clause.element.child(tag)?);
    let (firsts, seconds) = (set("First_Activities_Ids_Set")?, set("Second_Activities_Ids_Set")?);
    let terms = clause.terms("One set of activities before the other").once();
    encoder.draft.spend(firsts.len().saturating_mul(seconds.len()))?;
    for (first, second) in firsts.iter().flat_map(|first| seconds.iter().map(move |second| (*first, *second))) {
        encoder.draft.add(&terms, Subject::Pair(first, second), Shape::Ordered(None))?;
    }
    Ok(())
}

pub(super) fn ordered_if_same_day<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let Some(&[first, second]) = named(clause, 2)?.as_deref() else { return Ok(()) };
    let terms = clause.terms("One activity before the other, if on the same day");
    encoder.forbid(&terms, [&[first], &[second]], &clause.periods(), ..0)
}

fn days_less_breaks(encoder: &Encoder<'_>, clause: &Clause<'_>) -> Vec<Span> {
    let mut days = clause.periods();
    days.iter_mut().for_each(|day| day.retain(|&time| !encoder.is_break[time]));
    days.retain(|day| !day.is_empty());
    days
}

pub(super) fn consecutive<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let Some(&[first, second]) = named(clause, 2)?.as_deref() else { return Ok(()) };
    let (terms, days) = (clause.terms("One activity straight after the other"), days_less_breaks(encoder, clause));
    if !clause.is_hard() {
        // The three constraints exclude each other, so one breach is charged once.
        encoder.forbid(&terms, [&[first], &[second]], &days, 1..)?;
        encoder.forbid(&terms, [&[first], &[second]], &days, ..0)?;
        let tracker = encoder.draft.tracker(&[first, second]);
        return Ok(encoder.draft.add(&terms, tracker, Shape::busy_in(clause.periods(), Bounds::at_most(1)))?);
    }
    let longest_break = days.iter().flat_map(|day| day.windows(2)).map(|pair| pair[1] - pair[0] - 1).max().unwrap_or(0);
    encoder.draft.add(&terms, Subject::Pair(first, second), Shape::Ordered(Some(longest_break)))?;
    if longest_break > 0 {
        return Ok(one_block(encoder, clause, &terms, &[first, second])?);
    }
    let starts = encoder.starts(encoder.hours(&[first, second]));
    Ok(encoder.allow_starts(&terms, first, starts)?)
}

pub(super) fn grouped<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let count = if clause.row_name.starts_with("Three") { 3 } else { 2 };
    let terms = clause.terms("Activities next to each other");
    match named(clause, count)?.as_deref() {
        None => Ok(()),
        Some(activities) if clause.is_hard() => Ok(one_block(encoder, clause, &terms, activities)?),
        Some(activities) => Ok(soft_block(encoder, clause, terms, activities)?),
    }
}

/// Puts some activities on one day, with nothing but breaks between them.
fn one_block<'a>(
    encoder: &mut Encoder<'a>,
    clause: &Clause<'a>,
    terms: &Terms<'a>,
    activities: &[EventId],
) -> Result<()> {
    let (tracker, days) = (encoder.draft.tracker(activities), clause.periods());
    if !clause.school.all_share_someone(activities) {
        encoder.draft.add(terms, tracker, Shape::NoClashes)?;
    }
    encoder.limit_gaps(terms, tracker, &days, 0)?;
    encoder.draft.add(terms, tracker, Shape::busy_in(days, Bounds::at_most(1)))
}

/// Charges some activities once unless they are one block, by one count that is least just when they are.
fn soft_block<'a>(
    encoder: &mut Encoder<'a>,
    clause: &Clause<'a>,
    terms: Terms<'a>,
    activities: &[EventId],
) -> Result<()> {
    let (tracker, days) = (encoder.draft.tracker(activities), days_less_breaks(encoder, clause));
    let ((mut groups, offset), open) = (encoder.gap_sum(&days)?, days.concat());
    // An overlap leaves one more time free, and a second day is one more busy day.
    groups.extend(open.iter().map(|&time| (vec![time], Polarity::Negative)));
    groups.extend(days.into_iter().map(|day| (day, Polarity::Positive)));
    let least = offset + open.len().saturating_sub(encoder.hours(activities)) + 1;
    encoder.draft.add(&terms.once(), tracker, Shape::Cluster(groups, Bounds::at_most(least)))
}

/// The rules by which some activities begin or end the day of their students or of their teachers.
pub(super) fn edge_of_day<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (school, (activities, which)) = (clause.school, clause.chosen()?);
    let (ends, is_for_teachers) = (clause.row_name.contains("End"), clause.row_name.contains("Teachers"));
    let (verb, whose) = (if ends { "Ends" } else { "Begins" }, if is_for_teachers { "teachers" } else { "students" });
    let terms = clause.terms(format!("{verb} the {whose}' {}{which}", clause.noun())).once();
    // Hard rules on activities of the same people can share a constraint. A soft one charges each activity once.
    let mut alike: IndexMap<_, Vec<EventId>> = IndexMap::new();
    for id in activities {
        let activity = &school.activities[id];
        let people = if is_for_teachers { &activity.teachers } else { &activity.subgroups };
        alike.entry((people, (!clause.is_hard()).then_some(id))).or_default().push(id);
    }
    for ((people, _), own) in alike {
        let others = Vec::from_iter(people.iter().flat_map(|&person| &school.members[person].activities).copied());
        encoder.draft.spend(others.len())?;
        let others = sorted(others);
        let (first, second) = if ends { (&own, &others) } else { (&others, &own) };
        encoder.forbid(&terms, [first, second], &clause.periods(), 0..)?;
    }
    Ok(())
}
