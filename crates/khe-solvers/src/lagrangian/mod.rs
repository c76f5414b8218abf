//! Nurse rostering by dynamic programming.

mod automaton;
mod planner;
mod pricing;

use khe_platform::check::evaluate;
use khe_platform::{Cost, Timetable};

use crate::anneal;
use crate::control::Job;
use crate::model::ward::Ward;

/// The share of the budget that goes to annealing at the end.
const POLISH: f64 = 0.03;

/// Solves a ward by prices, and polishes the result. It stops at the job's lower bound, and also returns that or a
/// higher one. `None` if the instance does not fit the method.
pub(crate) fn solve(job: &Job) -> Option<(Timetable, Cost)> {
    let pricing = job.part(0.0, 1.0 - POLISH);
    let outcome = pricing::solve(&Ward::new(job.instance(), job.budget())?, &pricing)?;
    if outcome.is_optimal {
        let cost = evaluate(&outcome.timetable).cost();
        return Some((outcome.timetable, cost));
    }
    Some((anneal::polish(&outcome.timetable, job.part(1.0 - POLISH, POLISH)), job.lower_bound()))
}
