//! Limits on the hours that a teacher or a subgroup has, of all activities or of those with a tag.

use khe_platform::ResourceId;
use khe_platform::phrases::counted;

use super::Encoder;
use super::clause::{Clause, Outcome};
use crate::error::Result;
use crate::fet::draft::{Bounds, Shape, Span};
use crate::fet::school::{Mode, Unit, label};

/// The rule's tag if it has one, and words for it.
fn tag(clause: &Clause<'_>) -> Result<(Option<usize>, String)> {
    let tag = clause.row_name.starts_with("ActivityTag").then(|| clause.tag("Activity_Tag")).transpose()?;
    Ok((tag, tag.map(|tag| format!(" tagged {}", clause.school.tags.label(tag))).unwrap_or_default()))
}

/// For each person with at least `least` of the hours that the rule counts, a resource that is busy in just those.
fn counters<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>, least: usize) -> Result<Vec<ResourceId>> {
    let ((tag, tagged), mut counters) = (tag(clause)?, Vec::new());
    for person in clause.people()? {
        let member = &clause.school.members[person];
        let activities = tag.map_or_else(|| member.activities.clone(), |tag| clause.tagged(person, tag));
        encoder.draft.spend(member.activities.len())?;
        // FET asks no minimum of someone who never has the tag.
        if encoder.hours(&activities) >= least.max(usize::from(tag.is_some())) {
            let name = || format!("{} (activities{tagged})", label(member.name));
            let is_all = activities.len() == member.activities.len();
            counters.push(if is_all { person } else { encoder.draft.named_tracker(&activities, name()) });
        }
    }
    Ok(counters)
}

pub(super) fn max_daily<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Maximum_Hours_Daily")?;
    at_most(encoder, clause, max, clause.periods(), &format!("each {}", clause.noun()))
}

pub(super) fn max_in_interval<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (periods, interval) = clause.interval()?;
    at_most(
        encoder,
        clause,
        clause.number("Maximum_Hours_Daily")?,
        periods,
        &format!("{interval} each {}", clause.noun()),
    )
}

pub(super) fn max_in_all<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Maximum_Hours_Per_All_Afternoons")?;
    at_most(encoder, clause, max, vec![clause.periods().concat()], "in all afternoons together")
}

fn at_most<'a>(
    encoder: &mut Encoder<'a>,
    clause: &Clause<'a>,
    max: usize,
    mut spans: Vec<Span>,
    when: &str,
) -> Outcome {
    let terms = clause.terms(format!("At most {}{} {when}", counted(max, "hour"), tag(clause)?.1)).once();
    spans.retain(|span| span.len() > max);
    let least = if spans.is_empty() { usize::MAX } else { max + 1 };
    // FET counts one breach for each day, so a soft rule takes a constraint for each.
    let together = if clause.is_hard() { spans.len().max(1) } else { 1 };
    for counter in counters(encoder, clause, least)? {
        for spans in spans.chunks(together) {
            encoder.draft.add(&terms, counter, Shape::Busy(spans.to_vec(), Bounds::at_most(max)))?;
        }
    }
    Ok(())
}

pub(super) fn max_continuously<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Maximum_Hours_Continuously")?;
    let terms = clause.terms(format!("At most {}{} in a row", counted(max, "hour"), tag(clause)?.1)).once();
    let days = clause.periods();
    let too_long = |day: &Span| {
        let unbroken = day.windows(max + 1).filter(|run| run.iter().all(|&time| !encoder.is_break[time]));
        Vec::from_iter(unbroken.map(<[usize]>::to_vec))
    };
    let runs = Vec::from_iter(days.iter().map(too_long));
    let shapes = match runs.concat() {
        all if all.is_empty() => Vec::new(),
        all if clause.is_hard() => vec![Shape::Busy(all, Bounds::at_most(max))],
        _ => days
            .into_iter()
            .zip(runs)
            .filter(|(_, runs)| !runs.is_empty())
            .map(|(day, _)| Shape::Runs(day, max))
            .collect(),
    };
    for counter in counters(encoder, clause, if shapes.is_empty() { usize::MAX } else { max + 1 })? {
        shapes.iter().try_for_each(|shape| encoder.draft.add(&terms, counter, shape.clone()))?;
    }
    Ok(())
}

fn allows_empty(clause: &Clause<'_>, flag: &str, is_for_teachers: bool, default: bool) -> Result<bool> {
    let allows = clause.element.flag(flag, default || is_for_teachers)?;
    if is_for_teachers && !allows {
        clause.element.warn(format!("<{flag}> is false for teachers, which FET refuses, and is taken as true"));
    }
    Ok(allows || is_for_teachers)
}

pub(super) fn min_daily<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (min, (tag, tagged)) = (clause.number("Minimum_Hours_Daily")?, tag(clause)?);
    let is_for_teachers = clause.binds_teachers() && tag.is_none();
    let least_days = clause.element.optional_number("Minimum_Days_With_Tag")?;
    let may_be_empty = allows_empty(clause, "Allow_Empty_Days", is_for_teachers, least_days.is_some())?;
    let is_halved = clause.unit == Unit::Day && clause.school.week.mode == Mode::HalfDays && tag.is_none();
    at_least(encoder, clause, min, may_be_empty || is_halved)?;
    let days = clause.periods_of(if is_halved { Unit::RealDay } else { clause.unit });
    let least_days = if is_halved && !may_be_empty { days.len() } else { least_days.unwrap_or(0) as usize };
    if least_days > 0 {
        let terms = clause.terms(format!("Activities{tagged} on at least {}", counted(least_days, "day")));
        let shape = Shape::busy_in(days, Bounds::at_least(least_days.min(clause.school.week.time_count() + 1)));
        for counter in counters(encoder, clause, 0)? {
            encoder.draft.add(&terms, counter, shape.clone())?;
        }
    }
    Ok(())
}

pub(super) fn min_per_half<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let half = if clause.unit == Unit::Morning { "Morning" } else { "Afternoon" };
    let may_be_empty = allows_empty(clause, &format!("Allow_Empty_{half}s"), clause.binds_teachers(), false)?;
    at_least(encoder, clause, clause.number(&format!("Minimum_Hours_Per_{half}"))?, may_be_empty)
}

fn at_least<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>, min: usize, may_be_empty: bool) -> Outcome {
    let unless = if may_be_empty { " that has any" } else { "" };
    let terms =
        clause.terms(format!("At least {}{} each {}{unless}", counted(min, "hour"), tag(clause)?.1, clause.noun()));
    let shape = Shape::Busy(clause.periods(), Bounds::at_least(min).or_zero(may_be_empty));
    let least = if min <= usize::from(may_be_empty) { usize::MAX } else { usize::from(may_be_empty) };
    for counter in counters(encoder, clause, least)? {
        encoder.draft.add(&terms, counter, shape.clone())?;
    }
    Ok(())
}
