//! Simulated annealing over times and resources together, on several threads. `docs/annealing.md` describes it.
//!
//! Each module uses only those above it in this list.
//!
//! | Module | Job |
//! |---|---|
//! | [`tuning`] | every number that steers the search |
//! | [`roster`], [`model`] | what the moves know of a ward, and of any instance |
//! | [`schedule`], [`penalties`] | the temperature, and the penalty weight of each monitor |
//! | [`moves`], [`focus`] | the moves, and how they are aimed at defects |
//! | [`step`], [`best`] | one annealing step, and the copy of the best timetable |
//! | [`packing`], [`displacement`] | two quicker searches, for hard rules alone |
//! | [`search`], [`mod@replan`] | one thread's search from scratch, or from an old timetable |
//! | [`cooling`], [`late_acceptance`] | one cooling on all threads, and a plain search for small instances |
//! | [`stages`] | the coolings of one solve, with more and with less built in |

mod best;
mod cooling;
mod displacement;
mod focus;
mod late_acceptance;
mod model;
mod moves;
mod packing;
mod penalties;
mod replan;
mod roster;
mod schedule;
mod search;
mod stages;
mod step;
mod tuning;

use khe_platform::Timetable;
use khe_platform::check::evaluate;

pub(crate) use self::replan::replan;
use self::stages::Stages;
use self::tuning::TUNING;
use crate::control::Job;

/// Anneals from scratch, and stops early at the job's goal. With no limit, it solves at ever greater length.
pub(crate) fn solve(job: &Job) -> Timetable {
    let mut stages = Stages::new(job.clone());
    for job in job.at_doubling_work(TUNING.stages.first_work) {
        stages.begin(job);
        stages.solve();
        if stages.is_over() {
            break;
        }
    }
    stages.into_best()
}

/// Anneals from `start` at a low temperature, and returns nothing worse. With no limit in the budget, it cools once.
pub(crate) fn polish(start: &Timetable, mut job: Job) -> Timetable {
    if job.budget.is_interrupted() {
        return start.clone();
    }
    if !job.budget.is_limited() {
        job.budget = job.budget.with_work(TUNING.stages.first_work);
    }
    let mut stages = Stages::new(job);
    stages.polish(start);
    stages.into_best()
}

/// Gives a small instance's timetable that has hard cost to the plain search, for a moment. The result is no worse.
pub(crate) fn repair_if_small(timetable: Timetable, job: &Job) -> Timetable {
    if model::open_periods(job.instance()) > TUNING.stages.small_periods || evaluate(&timetable).cost().hard == 0 {
        return timetable;
    }
    let work = TUNING.late_acceptance.repair_work.min(job.budget().work_limit().unwrap_or(u64::MAX));
    late_acceptance::search(&timetable, &Job { budget: job.budget().clone().with_work(work), ..job.clone() }).1
}

#[cfg(test)]
mod tests {
    use khe_testkit::{random_instance, random_ward};

    use super::model::Model;
    use super::*;
    use crate::control::Budget;
    use crate::model::structure::BuiltIn;

    #[test]
    fn a_polish_improves_rough_timetables_and_spoils_none() {
        let mut improved = 0;
        for seed in 0..40 {
            let instance = if seed % 4 == 0 { random_instance(seed) } else { random_ward(seed, 6, 14) };
            let start = solve(&Job::new(&instance, Budget::work(seed % 2 * 20_000), 1, 1));
            let before = evaluate(&start).cost();
            let after = evaluate(&polish(&start, Job::new(&instance, Budget::work(10_000), 1, 2))).cost();
            assert!(after <= before, "seed {seed}");
            improved += usize::from(after < before);
        }
        assert!(improved >= 18, "{improved}");
    }

    #[test]
    fn wards_are_rosters_and_schools_are_not() {
        let is_roster = |instance| Model::new(&instance, BuiltIn::Everything, &Budget::unlimited()).roster.is_some();
        assert!((0..20).all(|seed| is_roster(random_ward(seed, 4, 7)) && !is_roster(random_instance(seed))));
    }
}
