//! Each person's fair share of the hours, the nights and the weekends.
//!
//! A rule that compared people would tie their schedules together, which the Lagrangian method cannot price. So the
//! shares are worked out in advance, from what `Cover` asks for, and each is a limit on one person.

use std::collections::BTreeMap;

use khe_platform::limits::{MAX_AMOUNT, MAX_WEIGHT};
use khe_platform::phrases::counted;
use khe_platform::{CostFunction, Limits};

use super::{Encoder, modal};
use crate::ward::{Price, Series};
use crate::workbook::ward::model::{Given, Goal, Person, hours};

/// Hours cost once they are this many shifts from the share, that many times the rule's importance. A cost for each
/// unit of workload would hang on the unit, and a few minutes could outweigh a request.
const HOURS_STEPS: [u32; 5] = [1, 2, 4, 8, 16];

/// One person's claim on a total.
struct Claim {
    weight: f64,
    least: f64,
    most: f64,
}

/// Divides a total in proportion to the weights, as nearly as each claim's limits allow.
fn shares(total: f64, claims: &[Claim]) -> Vec<f64> {
    let at = |rate: f64| claims.iter().map(move |it| (rate * it.weight).min(it.most).max(it.least));
    let lightest = claims.iter().map(|it| it.weight).filter(|&it| it > 0.0).fold(f64::MAX, f64::min);
    let (mut low, mut high) = (0.0, total / lightest);
    for _ in 0..80 {
        let middle = (low + high) / 2.0;
        *(if at(middle).sum::<f64>() < total { &mut low } else { &mut high }) = middle;
    }
    // A whole share must not look like a little more or less than that.
    at(high).map(|share| (share * 1e6).round() / 1e6).collect()
}

fn limit(given: &Option<Given<u32>>) -> f64 {
    given.as_ref().map_or(f64::INFINITY, |it| it.value.into())
}

/// The most of some days that runs of a limited length can fill, with so many days between them.
fn in_runs(days: usize, longest: &Option<Given<u32>>, pause: &Option<Given<u32>>) -> f64 {
    let Some(longest) = longest.as_ref().map(|it| it.value as usize) else { return days as f64 };
    let period = longest + pause.as_ref().map_or(1, |it| it.value.max(1) as usize);
    (days / period * longest + longest.min(days % period)) as f64
}

impl Encoder<'_> {
    pub(super) fn fairness(&mut self) {
        let plan = self.plan;
        let stated = Vec::from_iter(plan.staff.iter().map(|it| {
            it.max_hours.as_ref().or(it.min_hours.as_ref().filter(|min| min.value > 0)).map(|hours| hours.value)
        }));
        // Someone whose hours are not stated counts as full time.
        let full_time = stated.iter().flatten().copied().fold(1, u32::max);
        let weights = Vec::from_iter(stated.iter().map(|it| f64::from(it.unwrap_or(full_time))));
        let needs = self.needs();
        self.fair_hours(&needs, &weights);
        self.fair_nights(&needs, &weights);
        self.fair_weekends(&needs, &weights);
    }

    /// How many people each shift should have, by day and shift.
    fn needs(&self) -> BTreeMap<(usize, usize), u32> {
        let (mut needs, heeds_wanted) = (BTreeMap::new(), self.price(Goal::WantedCover).is_some());
        for cover in &self.plan.cover {
            let wanted = cover.wanted.as_ref().filter(|_| heeds_wanted).map_or(0, |it| it.value);
            for &day in &cover.days {
                let need = needs.entry((day, cover.shift)).or_default();
                *need = wanted.max(cover.min.value).max(*need);
            }
        }
        needs
    }

    /// Whether a person may work on each day, in one of some shifts that is needed then.
    fn able(
        &self,
        person: &Person,
        needs: &BTreeMap<(usize, usize), u32>,
        counts: impl Fn(usize) -> bool,
    ) -> Vec<bool> {
        let is_able = |day: usize| {
            let mut shifts = needs.range((day, 0)..(day + 1, 0)).map(|it| it.0.1);
            person.leave(day as i64).is_none() && shifts.any(|shift| counts(shift) && person.may_work(shift))
        };
        (0..self.plan.dates.days).map(is_able).collect()
    }

    fn fair_hours(&mut self, needs: &BTreeMap<(usize, usize), u32>, weights: &[f64]) {
        let (plan, Some(price)) = (self.plan, self.price(Goal::FairHours)) else { return };
        let total: f64 =
            needs.iter().map(|(&(day, shift), &it)| f64::from(it) * f64::from(self.paid[day][shift])).sum();
        if total == 0.0 {
            return;
        }
        let mean_shift = total / needs.values().map(|&it| f64::from(it)).sum::<f64>();
        let claim = |(person, &weight): (&Person, &f64)| {
            let stretches = self.able(person, needs, |_| true);
            let stretches = stretches.split(|able| !able);
            let days: f64 = stretches.map(|it| in_runs(it.len(), &person.max_in_a_row, &person.min_off)).sum();
            let allowed = (0..plan.shifts.len()).filter(|&shift| person.may_work(shift));
            let longest = allowed.map(|shift| self.paid[0][shift]).max().unwrap_or(0);
            let least = person.min_hours.as_ref().map_or(0.0, |it| it.value.into());
            Claim { weight, least, most: limit(&person.max_hours).min(days * f64::from(longest)) }
        };
        let claims = Vec::from_iter(plan.staff.iter().zip(weights).map(claim));
        let unit = f64::from(self.unit);
        for (index, share) in shares(total, &claims).into_iter().enumerate() {
            let (person, claim) = (&plan.staff[index], &claims[index]);
            for steps in HOURS_STEPS {
                let reach = mean_shift * f64::from(steps);
                let min = (((share - reach) / unit).floor() + 1.0).max(0.0).min((share / unit).floor());
                let max = (((share + reach) / unit).ceil() - 1.0).max((share / unit).ceil());
                let price = match price {
                    Price::Soft(weight) => Price::Soft((weight * steps).min(MAX_WEIGHT)),
                    Price::Hard(_) if steps > 1 => break,
                    hard => hard,
                };
                if min * unit <= claim.least && (max + 1.0) * unit > limit(&person.max_hours) {
                    break;
                }
                let (share, reach) = (hours((share / 6.0).round() as u32 * 6), counted(steps, "shift"));
                let words = format!("{} be less than {reach} from a fair share of {share} hours", modal(price));
                let words = format!("{} {words}", person.name);
                let terms = self.stated("FairHours", price, &format!("{}:{steps}", person.name), &person.place, &words);
                let limits = Limits::new((min as u32).min(MAX_AMOUNT), max as u32);
                self.ward.minutes(index, terms.with_function(CostFunction::Step), limits);
            }
        }
    }

    fn fair_nights(&mut self, needs: &BTreeMap<(usize, usize), u32>, weights: &[f64]) {
        let (plan, Some(nights)) = (self.plan, self.nights.clone()) else { return };
        let is_night = |shift: usize| plan.shifts[shift].is_night;
        let total = needs.iter().filter(|it| is_night(it.0.1)).map(|it| f64::from(*it.1)).sum();
        let claim = |(person, &weight): (&Person, &f64)| {
            let stretches = self.able(person, needs, is_night);
            let runs = |days: &[bool]| in_runs(days.len(), &person.max_nights_in_a_row, &person.off_after_nights);
            let most = stretches.split(|able| !able).map(runs).sum::<f64>().min(limit(&person.max_nights));
            Claim { weight, least: 0.0, most }
        };
        let mut claims = Vec::from_iter(plan.staff.iter().zip(weights).map(claim));
        // Someone who works only nights needs enough of them for their hours.
        let longest = plan.nights().iter().map(|&shift| self.paid[0][shift]).fold(1, u32::max);
        let works_days = |person: &Person| (0..plan.shifts.len()).any(|it| !is_night(it) && person.may_work(it));
        for (claim, person) in claims.iter_mut().zip(&plan.staff).filter(|it| !works_days(it.1)) {
            claim.least = person.min_hours.as_ref().map_or(0, |it| it.value.div_ceil(longest)).into();
        }
        self.fair_count(Goal::FairNights, "FairNights", "night", &shares(total, &claims), &nights);
    }

    fn fair_weekends(&mut self, needs: &BTreeMap<(usize, usize), u32>, weights: &[f64]) {
        let (plan, weekends) = (self.plan, self.plan.dates.weekends());
        let on = |day: usize| needs.range((day, 0)..(day + 1, 0)).map(|it| f64::from(*it.1)).sum::<f64>();
        let total = weekends.iter().map(|days| days.clone().map(on).fold(0.0, f64::max)).sum();
        let claim = |(person, &weight): (&Person, &f64)| {
            let able = self.able(person, needs, |_| true);
            let free = weekends.iter().filter(|days| able[(*days).clone()].contains(&true)).count();
            Claim { weight, least: 0.0, most: limit(&person.max_weekends).min(free as f64) }
        };
        let claims = Vec::from_iter(plan.staff.iter().zip(weights).map(claim));
        self.fair_count(Goal::FairWeekends, "FairWeekends", "weekend", &shares(total, &claims), &self.weekends.clone());
    }

    /// A share may be rounded either way. The cost is quadratic, so that what is left over is spread too.
    fn fair_count(&mut self, goal: Goal, rule: &'static str, noun: &str, shares: &[f64], series: &Series) {
        let Some(price) = self.price(goal).filter(|_| shares.iter().any(|&share| share > 0.0)) else { return };
        for (index, share) in shares.iter().enumerate() {
            let (min, max) = (share.floor() as u32, share.ceil() as u32);
            let amount = if min == max { counted(max, noun) } else { format!("{min} or {max} {noun}s") };
            let words = format!("{} work a fair share of {amount}", modal(price));
            let terms = self.personal(rule, price, index, &self.plan.staff[index].place, &words);
            self.ward.count(&[index], terms.with_function(CostFunction::Quadratic), Limits::new(min, max), series);
        }
    }
}
