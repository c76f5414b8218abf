//! The shape of a person's day: its gaps, its start, its span and the rest after it.

use khe_platform::Polarity::{self, Negative, Positive};
use khe_platform::ResourceId;
use khe_platform::phrases::counted;

use super::Encoder;
use super::clause::{Clause, Outcome};
use crate::error::Result;
use crate::fet::draft::{Bounds, Shape, Span, Terms, has_holes};
use crate::fet::school::Unit;

const ONE_MORE: &str = "Allow_One_Day_Exception_of_Plus_One";

/// Some days, and the most that they may have together.
type Limit = (Vec<Span>, usize);

/// Each start and each end of a list of periods. A resource is busy in as many as there are periods, plus the number
/// from its first busy period to its last, or else in none.
pub(super) fn starts_and_ends(periods: &[Span]) -> impl Iterator<Item = (Span, Polarity)> {
    (0..periods.len()).flat_map(|index| [&periods[..=index], &periods[index..]].map(|part| (part.concat(), Positive)))
}

fn singly(times: &[usize]) -> Vec<Span> {
    times.iter().map(|&time| vec![time]).collect()
}

impl<'a> Encoder<'a> {
    /// Limits a resource's gaps on some days together. Breaks and its unavailable times are no gaps.
    pub(super) fn limit_gaps(
        &mut self,
        terms: &Terms<'a>,
        resource: ResourceId,
        days: &[Span],
        max: usize,
    ) -> Result<()> {
        let mut open = Vec::from_iter(days.iter().map(|day| self.open(resource, day)));
        open.retain(|times| times.len() > 2);
        if open.iter().map(|times| times.len() - 2).sum::<usize>() <= max {
            return Ok(());
        }
        if !self.is_plain || !open.iter().any(|times| has_holes(times)) {
            return self.draft.add(terms, resource, Shape::Idle(open, max));
        }
        let (groups, offset) = self.gap_sum(&open)?;
        self.draft.add(terms, resource, Shape::Cluster(groups, Bounds::at_most(offset + max)))
    }

    /// Groups of which a fixed number are active, and one more for each gap in the open times of some days.
    pub(super) fn gap_sum(&mut self, open: &[Span]) -> Result<(Vec<(Span, Polarity)>, usize)> {
        self.draft.spend(open.iter().map(|times| times.len() * times.len()).sum())?;
        let mut groups = Vec::new();
        for times in open {
            let each = singly(times);
            groups.extend(starts_and_ends(&each));
            groups.extend(each.into_iter().flat_map(|time| [(time, Negative), (times.clone(), Negative)]));
        }
        Ok((groups, 2 * open.iter().map(Vec::len).sum::<usize>()))
    }
}

/// The limits, and any words for the exception, that say "at most `max` on each day, but perhaps one more on one".
fn daily_limits(clause: &Clause<'_>, max: usize) -> Result<(Vec<Limit>, &'static str)> {
    let (days, has_exception) = (clause.periods(), clause.element.flag(ONE_MORE, false)?);
    let mut limits = Vec::from_iter(days.iter().map(|day| (vec![day.clone()], max + usize::from(has_exception))));
    for (index, first) in days.iter().enumerate().filter(|_| has_exception) {
        limits.extend(days[index + 1..].iter().map(|second| (vec![first.clone(), second.clone()], 2 * max + 1)));
    }
    Ok((limits, if has_exception { ", or one more once a week" } else { "" }))
}

fn gaps(max: usize) -> String {
    if max == 0 { "No gaps".to_owned() } else { format!("At most {}", counted(max, "gap")) }
}

fn limit_each<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>, name: String, limits: &[Limit]) -> Outcome {
    let terms = clause.terms(name);
    for person in clause.people()?.into_iter().filter(|&it| clause.school.members[it].activities.len() > 1) {
        limits.iter().try_for_each(|(days, max)| encoder.limit_gaps(&terms, person, days, *max))?;
    }
    Ok(())
}

pub(super) fn per_week<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Max_Gaps")?;
    limit_each(encoder, clause, format!("{} in a week", gaps(max)), &[(clause.periods(), max)])
}

pub(super) fn none<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    limit_each(encoder, clause, format!("No gaps in any {}", clause.noun()), &[(clause.periods(), 0)])
}

pub(super) fn per_day<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Max_Gaps")?;
    let (mut limits, except) = daily_limits(clause, max)?;
    if max == 0 {
        return none(encoder, clause);
    }
    if !except.is_empty() {
        // FET grants the extra gap only if another day has one fewer.
        let days = clause.periods();
        limits.push((days.clone(), max * days.len()));
    }
    let in_return = if except.is_empty() { "" } else { " if another day has fewer" };
    limit_each(encoder, clause, format!("{} each {}{except}{in_return}", gaps(max), clause.noun()), &limits)
}

pub(super) fn per_two_halves<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Max_Gaps")?;
    let limits = Vec::from_iter(clause.periods_of(Unit::Day).chunks(2).map(|halves| (halves.to_vec(), max)));
    limit_each(encoder, clause, format!("{} in a morning and its afternoon", gaps(max)), &limits)
}

pub(super) fn early<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = if clause.row_name == "Early" { 0 } else { clause.number("Max_Beginnings_At_Second_Hour")? };
    let start = |hour: &str| format!("Each {} begins at its first{hour} hour", clause.noun());
    let limits = match max {
        0 => vec![(clause.terms(start("")), 1, 0)],
        _ => {
            let name = format!("{}, except on at most {}", start(""), counted(max, clause.noun()));
            vec![(clause.terms(start(" or second")), 2, 0), (clause.terms(name), 1, max)]
        }
    };
    let days = clause.periods();
    for person in clause.busy_people()? {
        for (terms, hours, max) in &limits {
            // A day counts 2 if it is busy but not in its first hours, and otherwise 1.
            let open = days.iter().map(|day| encoder.open(person, day)).filter(|open| open.len() > *hours);
            let groups = Vec::from_iter(open.flat_map(|open| [(open[..*hours].to_vec(), Negative), (open, Positive)]));
            if *max < groups.len() / 2 {
                let bounds = Bounds::at_most(groups.len() / 2 + max);
                encoder.draft.add(terms, person, Shape::Cluster(groups, bounds))?;
            }
        }
    }
    Ok(())
}

pub(super) fn max_span<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Max_Span")?;
    let (limits, except) = daily_limits(clause, max)?;
    let terms = clause.terms(format!("A span of at most {} each {}{except}", counted(max, "hour"), clause.noun()));
    let people = clause.busy_people()?;
    for (days, max) in limits {
        let hours: usize = days.iter().map(Vec::len).sum();
        encoder.draft.spend(hours * hours)?;
        let groups = days.iter().flat_map(|day| Vec::from_iter(starts_and_ends(&singly(day))));
        let shape = Shape::Cluster(groups.collect(), Bounds::at_most(hours + max));
        people
            .iter()
            .filter(|_| max < hours)
            .try_for_each(|&person| encoder.draft.add(&terms, person, shape.clone()))?;
    }
    Ok(())
}

pub(super) fn rest_overnight<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let days = clause.periods();
    let nights = days.len() - usize::from(!clause.element.flag("Circular", true)?);
    rest(encoder, clause, days.iter().zip(days.iter().cycle().skip(1)).take(nights), "one day and the next")
}

pub(super) fn rest_at_noon<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (mornings, afternoons) = (clause.periods_of(Unit::Morning), clause.periods_of(Unit::Afternoon));
    rest(encoder, clause, mornings.iter().zip(&afternoons), "morning and afternoon")
}

fn rest<'a, 's>(
    encoder: &mut Encoder<'a>,
    clause: &Clause<'a>,
    pairs: impl Iterator<Item = (&'s Span, &'s Span)>,
    between: &str,
) -> Outcome {
    let (min, people) = (clause.number("Minimum_Resting_Hours")?, clause.busy_people()?);
    let terms = clause.terms(format!("At least {} of rest between {between}", counted(min, "hour")));
    for (earlier, later) in pairs.filter(|_| min > 0) {
        // Each hour of rest leaves one more of these ends and starts free.
        let most = min.min(earlier.len());
        let groups = (1..=most).flat_map(|hours| [earlier[earlier.len() - hours..].to_vec(), later[..hours].to_vec()]);
        let shape = Shape::busy_in(groups, Bounds::at_most((2 * most).saturating_sub(min)));
        people.iter().try_for_each(|&person| encoder.draft.add(&terms, person, shape.clone()))?;
    }
    Ok(())
}
