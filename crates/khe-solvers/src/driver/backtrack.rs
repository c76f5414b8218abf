//! An exact search for a timetable that meets the hard constraints. It takes no notice of soft ones.
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::backtrack::{self, Verdict};
//! use khe_solvers::{Budget, Options};
//!
//! // Two periods of Maths do not fit into one time.
//! let mut school = InstanceBuilder::new("tiny");
//! school.times.push(Time::new("Mon1"));
//! let events = Events::of([school.events.push(Event::new("Maths", 2))]);
//! school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: events.clone() }));
//! let whole = Rule::SplitEvents { events, duration: Limits::new(2, 2), amount: Limits::new(1, 1) };
//! school.constraints.push(Constraint::hard("Double", whole));
//!
//! let outcome = backtrack::search(&school.build()?, &Options::default(), Budget::unlimited());
//! assert_eq!(outcome.verdict, Verdict::Infeasible);
//! # Ok::<(), BuildErrors>(())
//! ```

use khe_platform::Instance;

use super::Options;
use crate::control::{Budget, Job};
pub use crate::exact::backtrack::{MAX_MEMORY, Outcome, Verdict};

/// Searches until it finds a timetable of hard cost 0, proves that there is none, or runs out of budget or of
/// [memory](MAX_MEMORY). Of the options it reads the seed and the threads, each of which searches in an order of
/// its own.
pub fn search(instance: &Instance, options: &Options, budget: Budget) -> Outcome {
    crate::exact::backtrack::solve(&Job::new(instance, budget, options.seed, options.threads))
}
