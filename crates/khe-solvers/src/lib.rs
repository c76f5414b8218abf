//! Solvers for school timetabling (XHSTT) and nurse rostering (XESTT).
//!
//! [`solve`] takes an instance from nothing to a timetable within a [`Budget`]. It does no I/O.
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::{Budget, Options};
//!
//! let mut school = InstanceBuilder::new("tiny");
//! for id in ["Mon1", "Mon2"] {
//!     school.times.push(Time::new(id));
//! }
//! let teacher = school.resource_types.push(ResourceType::new("Teacher"));
//! let smith = school.resources.push(Resource::new("Smith", teacher));
//! let lessons = ["Maths", "Physics"].map(|id| {
//!     let mut lesson = Event::new(id, 1);
//!     lesson.resources.push(EventResource::preassigned(smith));
//!     school.events.push(lesson)
//! });
//! school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of(lessons) }));
//! school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of([smith]) }));
//!
//! let mut solution = khe_solvers::solve(&school.build()?, &Options::default(), Budget::work(10_000));
//! assert_eq!(solution.cost(), Cost::ZERO);
//! # Ok::<(), BuildErrors>(())
//! ```

mod anneal;
mod control;
mod driver;
mod exact;
pub mod kingston;
mod lagrangian;
mod model;

use khe_platform::{Instance, Solution};

pub use self::control::{Budget, Context, Key, Progress, SettingError, Settings, Value, choose};
pub use self::driver::{Options, Run, Runs, Solver, solve_runs};
pub use self::exact::{backtrack, diagnosis};
// The first release had these modules at the root.
#[doc(no_inline)]
pub use self::kingston::{dynamic, ejection, general, moves, resource, time};
pub use self::model::{Replan, structured_solution};

/// Solves an instance, and returns the best solution found when the budget runs out or no better one can exist. Solvers
/// other than the default may finish sooner. The cost is the official one, and meets and tasks have no leaders, bounds
/// or fixing.
///
/// # Panics
/// As [`solve_runs`].
pub fn solve(instance: &Instance, options: &Options, budget: Budget) -> Solution {
    solve_with_progress(instance, options, budget, &|_| ())
}

/// As [`solve`], calling `observer` from one of the solver's threads several times a second.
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
