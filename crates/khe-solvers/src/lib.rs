//! Solvers for school timetabling (XHSTT) and nurse rostering (XESTT).
//!
//! [`solve`] takes an instance from nothing to a timetable within a [`Budget`]. It does no I/O.
//!
//! | To | Use |
//! |---|---|
//! | solve a school by simulated annealing, or a ward by Lagrangian relaxation | [`solve`] with [`Solver::Auto`] |
//! | watch a solve, ask it to finish soon, or stop it | [`Session`] |
//! | change an old timetable as little as possible | [`Replan`] |
//! | run Kingston's KHE algorithm, or any of its parts | [`Solver::Khe`] and [`kingston`] |
//! | prove that the hard constraints can be met, or say why not | [`diagnosis`] and [`backtrack`] |
//! | run a method of your own | [`Method`] |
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

pub use self::control::{Budget, Context, Job, Key, Progress, SettingError, Settings, Value, choose};
pub use self::driver::{
    Method, Options, Run, Runs, Session, Solved, Solver, backtrack, diagnosis, solve, solve_runs, solve_with_progress,
};
// The first release had these modules at the root.
#[doc(no_inline)]
pub use self::kingston::{dynamic, ejection, general, moves, resource, time};
pub use self::model::{Replan, structured_solution};
