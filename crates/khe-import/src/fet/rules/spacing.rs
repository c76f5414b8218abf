//! How near and how far apart some activities are, in days, terms or hours.

use khe_platform::EventId;
use khe_platform::phrases::counted;

use super::Encoder;
use super::clause::{Clause, Outcome, Refusal};
use super::gaps::starts_and_ends;
use crate::error::Result;
use crate::fet::draft::{Bounds, Shape, Span, Terms};
use crate::fet::school::{Mode, Unit};

/// Every run of so many periods, as its times. With `cut_short`, also those that reach past either end, so that two
/// periods at a distance d share `length` − d runs.
fn runs(periods: &[Span], length: usize, cut_short: bool) -> Vec<Span> {
    if !cut_short {
        return periods.windows(length.min(periods.len())).map(<[Span]>::concat).collect();
    }
    (1..periods.len() + length)
        .map(|end| periods[end.saturating_sub(length)..end.min(periods.len())].concat())
        .collect()
}

pub(super) fn min_days<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (min, activities, days) = (clause.number("MinDays")?, clause.activities()?, clause.periods());
    let must_touch = clause.element.flag("Consecutive_If_Same_Day", false)?;
    if !clause.is_hard() && min > days.len() {
        return Err(Refusal::Unsupported("it asks for more days than the week has"));
    }
    if activities.len() < 2 || min == 0 {
        return Ok(());
    }
    let terms = clause.terms(format!("At least {} between activities", counted(min, clause.noun())));
    let apart = Shape::Spread(runs(&days, min, !clause.is_hard()), Bounds::at_most(1));
    // With at most two on a day, the days that have two are as many as the pairs that share a day.
    let lists = if min == 1 { vec![activities.clone()] } else { encoder.whole_or_pairs(clause)? };
    for list in lists.iter().filter(|_| clause.weight != Some(0)) {
        let group = encoder.draft.event_group(list);
        encoder.draft.add(&terms, group, apart.clone())?;
    }
    if clause.is_hard() {
        return Ok(());
    }
    if activities.len() > 2 {
        let name = format!("At most two on a {} of activities that should be on different ones", clause.noun());
        let group = encoder.draft.event_group(&activities);
        encoder.draft.add(&Terms::hard(clause.type_name, name), group, Shape::Spread(days, Bounds::at_most(2)))?;
    }
    if must_touch {
        touch_on_one_day(encoder, clause, &activities)?;
    }
    Ok(())
}

fn touch_on_one_day<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>, activities: &[EventId]) -> Result<()> {
    let terms = Terms::hard(clause.type_name, "Consecutive if on the same day");
    let tracker = encoder.draft.tracker(activities);
    // A break between two activities is idle too, as FET wants here.
    encoder.draft.add(&terms, tracker, Shape::Idle(clause.periods(), 0))?;
    if !clause.school.all_share_someone(activities) {
        encoder.draft.add(&terms, tracker, Shape::NoClashes)?;
    }
    if clause.unit == Unit::RealDay && clause.school.week.mode == Mode::HalfDays {
        let noons = clause.school.week.periods(Unit::Morning).into_iter().map(|it| vec![it.end - 1, it.end]);
        encoder.draft.add(&terms, tracker, Shape::Busy(noons.collect(), Bounds::at_most(1)))?;
    }
    Ok(())
}

pub(super) fn max_days<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (max, days) =
        (clause.number(if clause.unit == Unit::Term { "MaxTerms" } else { "MaxDays" })?, clause.periods());
    let terms = clause.terms(format!("At most {} between activities", counted(max, clause.noun())));
    encoder.draft.spend(days.len() * clause.school.week.time_count())?;
    let shape = Shape::Cluster(starts_and_ends(&days).collect(), Bounds::at_most(days.len() + max + 1));
    for list in encoder.whole_or_pairs(clause)?.iter().filter(|_| max + 1 < days.len()) {
        let tracker = encoder.draft.tracker(list);
        encoder.draft.add(&terms, tracker, shape.clone())?;
    }
    Ok(())
}

pub(super) fn min_gaps<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (min, activities, school) = (clause.number("MinGaps")?, clause.activities()?, clause.school);
    let terms = clause.terms(format!("At least {} between activities on a {}", counted(min, "hour"), clause.noun()));
    let are_short = activities.iter().all(|&activity| encoder.duration(activity) == 1);
    let lists = if are_short { encoder.whole_or_pairs(clause)? } else { encoder.pairs(&activities)? };
    if !clause.is_hard() && min > school.week.hours.len() {
        return Err(Refusal::Unsupported("it asks for more hours than a day has"));
    }
    let is_uneven = |pair: &&Vec<EventId>| {
        let [first, second] = [pair[0], pair[1]].map(|activity| school.activities[activity].duration);
        !clause.is_hard() && first != second && !school.all_share_someone(pair)
    };
    let (uneven, lists): (Vec<_>, Vec<_>) = lists.iter().filter(|_| min > 0).partition(is_uneven);
    let listed = clause.listed_in(clause.element)?;
    for pair in uneven {
        let is_swapped = listed.iter().find(|activity| pair.contains(activity)) == Some(&pair[1]);
        let [earlier, later] = if is_swapped { [pair[1], pair[0]] } else { [pair[0], pair[1]] };
        // FET counts from the end of the one that starts first, or of the one listed later if they start together.
        for (first, second, head_start) in [(later, earlier, 0), (earlier, later, 1)] {
            let least = head_start - encoder.duration(first) as i32;
            for most in least..min as i32 {
                encoder.forbid(&terms, [&[first], &[second]], &clause.periods(), least..=most)?;
            }
        }
    }
    for list in lists {
        let hours = encoder.hours(&list[..2]);
        let in_day =
            |day: Span| runs(&Vec::from_iter(day.iter().map(|&it| vec![it])), hours + min - 1, !clause.is_hard());
        encoder.draft.spend(school.week.time_count() * school.week.hours.len().min(hours + min))?;
        let (spans, bounds) = (clause.periods().into_iter().flat_map(in_day).collect(), Bounds::at_most(hours - 1));
        let shape =
            if school.all_share_someone(list) { Shape::Busy(spans, bounds) } else { Shape::Load(spans, bounds) };
        let tracker = encoder.draft.tracker(list);
        encoder.draft.add(&terms, tracker, shape)?;
    }
    Ok(())
}

pub(super) fn max_gaps<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("MaxGaps")?;
    let terms = clause.terms(format!("At most {} between activities on a {}", counted(max, "hour"), clause.noun()));
    for pair in encoder.pairs(&clause.activities()?)? {
        let tracker = encoder.draft.tracker(&pair);
        encoder.draft.add(&terms, tracker, Shape::Idle(clause.periods(), max))?;
    }
    Ok(())
}
