//! Limits on the days, mornings and afternoons on which a teacher or a subgroup is busy.

use khe_platform::Polarity::{Negative, Positive};
use khe_platform::phrases::counted;

use super::Encoder;
use super::clause::{Clause, Outcome, Refusal};
use crate::error::Result;
use crate::fet::draft::{Bounds, Shape, Span, Terms};
use crate::fet::school::{Mode, Unit};

fn plural(unit: Unit) -> &'static str {
    match unit {
        Unit::Morning => "Mornings",
        Unit::Afternoon => "Afternoons",
        _ => "Days",
    }
}

pub(super) fn max_per_week<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number(&format!("Max_{}_Per_Week", plural(clause.unit)))?;
    at_most(encoder, clause, format!("At most {} a week", counted(max, clause.noun())), clause.periods(), max)
}

pub(super) fn max_in_interval<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (max, (periods, interval)) = (clause.number("Max_Days_Per_Week")?, clause.interval()?);
    at_most(encoder, clause, format!("Busy {interval} on at most {}", counted(max, clause.noun())), periods, max)
}

fn at_most<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>, name: String, spans: Vec<Span>, max: usize) -> Outcome {
    let (terms, count) = (clause.terms(name), spans.len());
    let shape = Shape::busy_in(spans, Bounds::at_most(max));
    for person in clause.people()? {
        if max < count.min(clause.school.members[person].activities.len()) {
            encoder.draft.add(&terms, person, shape.clone())?;
        }
    }
    Ok(())
}

pub(super) fn min_per_week<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let min = clause.number(&format!("Minimum_{}_Per_Week", plural(clause.unit)))?;
    let terms = clause.terms(format!("At least {} a week", counted(min, clause.noun())));
    for person in clause.people()?.into_iter().filter(|_| min > 0) {
        encoder.draft.add(&terms, person, Shape::busy_in(clause.periods(), Bounds::at_least(min)))?;
    }
    Ok(())
}

pub(super) fn max_three_running<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    if clause.school.week.mode != Mode::HalfDays {
        return Err(Refusal::Unsupported(super::table::NEEDS_HALF_DAYS));
    }
    let only_from_mornings = clause.element.flag("Allow_Afternoon_Morning_Afternoon_Morning_Exception", false)?;
    max_running(encoder, clause, 3, if only_from_mornings { 2 } else { 1 })
}

pub(super) fn max_two_running<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    max_running(encoder, clause, 2, 1)
}

pub(super) fn no_two_running<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    if clause.school.week.mode == Mode::HalfDays {
        return Err(Refusal::Unsupported("its meaning for half days is not known"));
    }
    max_running(encoder, clause, 1, 1)
}

fn max_running<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>, max: usize, step: usize) -> Outcome {
    let name = format!("At most {} in a row", counted(max, clause.noun()));
    let periods = clause.periods();
    // The people are looked up even if the week is too short for a run.
    clause.people()?;
    periods.windows(max + 1).step_by(step).try_for_each(|run| at_most(encoder, clause, name.clone(), run.to_vec(), max))
}

/// Limits the days on which each teacher works both in the morning and in the afternoon.
pub(super) fn behaviours(encoder: &mut Encoder<'_>) -> Result<()> {
    let (school, week) = (encoder.school, &encoder.school.week);
    let spans = |unit, polarity| week.periods(unit).into_iter().map(move |times| (Span::from_iter(times), polarity));
    let days = week.real_days.len();
    for teacher in school.teachers.values().filter(|it| school.members[it.resource].activities.len() > 1) {
        let Some(max) = teacher.whole_days.map(|max| max as usize).filter(|&max| max < days) else { continue };
        let name = match max {
            0 => "Either the morning or the afternoon of a day".to_owned(),
            _ => format!("Both the morning and the afternoon on at most {}", counted(max, "day")),
        };
        // A day counts 2 if both its halves are busy, and otherwise 1.
        let groups = spans(Unit::Day, Positive).chain(spans(Unit::RealDay, Negative)).collect();
        let shape = Shape::Cluster(groups, Bounds::at_most(days + max));
        encoder.draft.add(&Terms::hard("MorningsAfternoonsBehavior", name), teacher.resource, shape)?;
    }
    Ok(())
}
