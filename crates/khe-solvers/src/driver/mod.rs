//! Chooses a method, runs it, and keeps the best results.

pub mod backtrack;
pub mod diagnosis;
mod method;
mod options;
mod recombine;
mod runs;
mod session;

use khe_platform::{Instance, Solution};

pub use self::method::{Method, Solved};
pub use self::options::{Options, Solver};
pub use self::runs::{Run, Runs};
pub use self::session::Session;
use crate::control::{Budget, Progress, REPORT_EVERY};

/// Solves an instance, and returns the best solution found when the budget runs out or no better one can exist. Solvers
/// other than the default may finish sooner. The cost is the official one, and meets and tasks have no leaders, bounds
/// or fixing.
///
/// # Panics
/// As [`solve_runs`].
pub fn solve(instance: &Instance, options: &Options, budget: Budget) -> Solution {
    let runs = runs::make_runs(&*method::chosen(options), instance, options, budget, Default::default());
    Solution::from_timetable(&runs.best[0].timetable)
}

/// As [`solve`], calling `observer` several times a second, and once at the end.
///
/// # Panics
/// As [`solve_runs`].
pub fn solve_with_progress(
    instance: &Instance,
    options: &Options,
    budget: Budget,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Solution {
    Solution::from_timetable(&solve_runs(instance, options, budget, observer).best[0].timetable)
}

/// Solves an instance [`runs`](Options::runs) times. They share the budget's time, and each has its whole work limit.
///
/// Runs of the KHE algorithm go side by side, one on each thread. Other runs take all threads in turn. No run is
/// started once time is up or enough have met the lower bound. `observer` is called several times a second, and once
/// at the end.
///
/// # Panics
/// If the options [replan](Options::replan) a timetable of another instance.
pub fn solve_runs(
    instance: &Instance,
    options: &Options,
    budget: Budget,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Runs {
    let session = Session::start(instance, options, budget);
    loop {
        let has_ended = session.wait_for(REPORT_EVERY);
        session.progress().iter().for_each(observer);
        if has_ended {
            return session.wait();
        }
    }
}
