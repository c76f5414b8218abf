//! Nurse rostering by dynamic programming.

mod automaton;
mod planner;
mod pricing;

use khe_platform::check::evaluate;
use khe_platform::{Cost, Instance, Timetable};

use crate::anneal;
use crate::control::{Budget, Progress};
use crate::driver::Options;
use crate::model::ward::Ward;

/// The share of the budget that goes to annealing at the end.
const POLISH: f64 = 0.03;

/// Solves a ward by prices, and polishes the result. It stops at `bound`, and also returns that or a higher one. `None`
/// if the instance does not fit that method.
pub(crate) fn solve(
    instance: &Instance,
    options: &Options,
    budget: &Budget,
    bound: Cost,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Option<(Timetable, Cost)> {
    let report = |from: f64, share: f64, progress: &Progress| {
        observer(&Progress { fraction: from + share * progress.fraction, ..*progress });
    };
    let pricing = budget.share(1.0 - POLISH);
    let ward = Ward::new(instance, budget)?;
    let outcome = pricing::solve(&ward, options, &pricing, bound, &|it| report(0.0, 1.0 - POLISH, it))?;
    if outcome.is_optimal {
        let cost = evaluate(&outcome.timetable).cost();
        return Some((outcome.timetable, cost));
    }
    let report = |progress: &Progress| report(1.0 - POLISH, POLISH, progress);
    Some((anneal::polish(&outcome.timetable, options, &budget.share(POLISH), &report), bound))
}
