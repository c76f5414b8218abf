//! Nurse rostering by column generation on an augmented Lagrangian. `docs/prices.md` explains the method.
//!
//! `master` combines the nurses' schedules and puts dual prices on cover. `pricing` finds one nurse's cheapest
//! schedules at those prices, as shortest paths through her `automaton`.

mod automaton;
mod master;
mod pricing;
mod replan;
mod tuning;

use khe_platform::check::evaluate;
use khe_platform::{Cost, Instance, Timetable};

pub(crate) use self::replan::replan;
use self::tuning::TUNING;
use crate::anneal;
use crate::control::Job;
use crate::model::ward::Ward;
use crate::model::ward_days;

/// Whether the method will try an instance. It may still find that some nurse does not fit.
pub(crate) fn takes(instance: &Instance) -> bool {
    ward_days(instance).is_some() && Ward::can_model(instance)
}

/// Solves a ward, and polishes the result by annealing. It stops at the job's goal, and returns its lower bound or a
/// higher one with the timetable. `None` if the instance does not fit the method.
pub(crate) fn solve(job: &Job) -> Option<(Timetable, Cost)> {
    takes(job.instance()).then_some(())?;
    let polish = TUNING.polish_share;
    let main_part = job.part(0.0, 1.0 - polish);
    let outcome = master::solve(&Ward::new(job.instance(), job.budget())?, &main_part)?;
    if outcome.is_optimal {
        let cost = evaluate(&outcome.timetable).cost();
        return Some((outcome.timetable, cost));
    }
    if job.budget().is_interrupted() || (job.until_feasible && evaluate(&outcome.timetable).cost() <= job.goal()) {
        return Some((outcome.timetable, outcome.lower_bound));
    }
    let last_part = Job { lower_bound: outcome.lower_bound, ..job.part(1.0 - polish, polish) };
    Some((anneal::polish(&outcome.timetable, last_part), outcome.lower_bound))
}
