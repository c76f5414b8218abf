//! Nurses whose own rules cannot all be met, even if every shift were theirs to choose.

use super::nurse::{Nurse, NurseRule};
use super::schedules::{Ceiling, Reach, Search};
use crate::control::Context;
use crate::exact::tuning::TUNING;
use crate::model::ward::Term;

/// Why a nurse has no schedule.
pub(super) struct Impasse {
    /// The rules that take part, but for that of a [`Miss`].
    pub(super) rules: Vec<usize>,
    pub(super) kind: Kind,
}

pub(super) enum Kind {
    /// No schedule gets past this day.
    Stuck(usize),
    Misses(Miss),
}

/// A count that the other rules keep from its limit.
pub(super) struct Miss {
    pub(super) rule: usize,
    /// The count's position among the rule's terms.
    pub(super) term: usize,
    pub(super) limit: i64,
    /// How near to the limit the rules that take part let the count come.
    pub(super) nearest: i64,
    /// The same under all her rules, as far as that is known.
    pub(super) nearest_of_all: i64,
}

pub(super) enum Verdict {
    HasSchedule,
    HasNone(Impasse),
    Unknown,
}

/// A count that misses its limit is the best explanation, so those are tried first.
pub(super) fn check(nurse: &Nurse, most_states: usize, context: &mut Context) -> Verdict {
    for sign in [1, -1] {
        for (position, rule) in nurse.rules.iter().enumerate() {
            for term in 0..rule.terms.len() {
                if let Some(impasse) = check_count(nurse, (position, term), sign, most_states, context) {
                    return Verdict::HasNone(impasse);
                }
                if context.is_over() {
                    return Verdict::Unknown;
                }
            }
        }
    }
    let search = Search { nurse, gain: &|_, _| 0, most_states };
    // With few states, a long count would only make the search fail.
    let is_thorough = most_states >= TUNING.wards.thorough_states[0];
    match search.ceiling(None, |rule, _| is_thorough || !rule.has_long_count(), 0, context) {
        Some(ceiling) if ceiling.is_reached && is_thorough => Verdict::HasSchedule,
        Some(ceiling) => stuck(&search, ceiling, context).map_or(Verdict::Unknown, Verdict::HasNone),
        None => Verdict::Unknown,
    }
}

/// Tests a count against its minimum or, if `sign` is -1, against its maximum.
fn check_count(
    nurse: &Nurse,
    (rule, position): (usize, usize),
    sign: i64,
    most_states: usize,
    context: &mut Context,
) -> Option<Impasse> {
    let term = &nurse.rules[rule].terms[position];
    // A rule that repeats from day to day has no one count that a planner would know.
    let is_sole = nurse.rules[rule].terms.len() <= TUNING.wards.most_counts;
    let limit = if sign > 0 { term.least_sum() } else { term.most_sum() }.filter(|_| is_sole)?;
    let search = Search { nurse, gain: &|day, shift| sign * amount(term, day, shift), most_states };
    // Where a long minimum forces a count over its maximum, the test of that minimum has shown it.
    let heeds = |other: &NurseRule, _: &[u8]| sign > 0 || !other.has_long_count();
    let mut ceiling = search.ceiling(Some(rule), heeds, sign * limit, context)?;
    (ceiling.reach < Reach::AtMost(sign * limit)).then_some(())?;
    let first = ceiling.reach;
    search.shrink(&mut ceiling, sign * limit, context);
    let Reach::AtMost(nearest) = ceiling.reach else { return stuck(&search, ceiling, context) };

    let thorough = Search { most_states: most_states.max(TUNING.wards.shortfall_states), ..search };
    let of_all =
        context.share(TUNING.wards.shortfall_share, |it| thorough.ceiling(Some(rule), |_, _| true, i64::MIN, it));
    let nearest_of_all = match of_all.map_or(first, |it| it.reach.min(first)) {
        Reach::AtMost(gain) => sign * gain,
        Reach::Stuck(_) => sign * nearest,
    };
    let miss = Miss { rule, term: position, limit, nearest: sign * nearest, nearest_of_all };
    Some(Impasse { rules: ceiling.rules, kind: Kind::Misses(miss) })
}

fn stuck(search: &Search, mut ceiling: Ceiling, context: &mut Context) -> Option<Impasse> {
    matches!(ceiling.reach, Reach::Stuck(_)).then_some(())?;
    search.shrink(&mut ceiling, 0, context);
    let Reach::Stuck(day) = ceiling.reach else { return None };
    Some(Impasse { rules: ceiling.rules, kind: Kind::Stuck(day) })
}

/// What a day's shift adds to a plain sum.
pub(super) fn amount(term: &Term, day: usize, shift: u8) -> i64 {
    if term.days().contains(&day) { term.reading(day).amount(shift).into() } else { 0 }
}
