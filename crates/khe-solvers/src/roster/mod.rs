//! Nurse rostering by dynamic programming.

mod automaton;
mod planner;
mod pricing;
pub mod reassign;
mod ward;

use khe_platform::{Instance, Timetable};

use self::ward::Ward;
use crate::{Budget, Options, Progress, anneal};

/// The share of the budget that goes to annealing at the end.
const POLISH: f64 = 0.03;

/// Solves a ward by prices, and polishes the result. `None` if the instance does not fit that method.
pub(crate) fn solve(
    instance: &Instance,
    options: &Options,
    budget: &Budget,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Option<Timetable> {
    let report = |from: f64, share: f64, progress: &Progress| {
        observer(&Progress { fraction: from + share * progress.fraction, ..*progress });
    };
    let pricing = budget.share(1.0 - POLISH);
    let ward = Ward::new(instance, budget)?;
    let outcome = pricing::solve(&ward, options, &pricing, &|it| report(0.0, 1.0 - POLISH, it))?;
    if outcome.is_optimal || budget.is_interrupted() {
        return Some(outcome.timetable);
    }
    Some(anneal::polish(&outcome.timetable, options, &budget.share(POLISH), &|it| report(1.0 - POLISH, POLISH, it)))
}

fn gcd(one: u32, other: u32) -> u32 {
    if other == 0 { one } else { gcd(other, one % other) }
}
