//! Says whether the hard constraints can be met, and if not, why not.
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::diagnosis::{Verdict, diagnose};
//! use khe_solvers::{Budget, Options};
//!
//! let mut school = InstanceBuilder::new("tiny");
//! for id in ["Mon1", "Mon2"] {
//!     school.times.push(Time::new(id));
//! }
//! let teacher = school.resource_types.push(ResourceType::new("Teacher"));
//! let smith = school.resources.push(Resource::new("Smith", teacher));
//! let mut maths = Event::new("Maths", 3);
//! maths.resources.push(EventResource::preassigned(smith));
//! let events = Events::of([school.events.push(maths)]);
//! school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events }));
//! school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of([smith]) }));
//!
//! let diagnosis = diagnose(&school.build()?, &Options::default(), Budget::work(100_000));
//! assert_eq!(diagnosis.verdict, Verdict::Infeasible);
//! assert!(diagnosis.findings[0].message.starts_with("Smith is needed for 3 periods (Maths), but has 2 free."));
//! # Ok::<(), BuildErrors>(())
//! ```

use khe_platform::Instance;

use super::method::Auto;
use super::{Method, Options};
use crate::control::{Budget, Job};
pub use crate::exact::backtrack::Verdict;
pub use crate::exact::diagnosis::{Diagnosis, Finding, lower_bound, quick_findings};

/// Counts, then looks in turn for a timetable and for a proof. Of the options it reads the seed and the threads.
///
/// A work limit sizes each phase, so the total can exceed it.
pub fn diagnose(instance: &Instance, options: &Options, budget: Budget) -> Diagnosis {
    let job = Job::new(instance, budget, options.seed, options.threads);
    crate::exact::diagnosis::diagnose(&job, &|job| Auto::default().solve(job).timetable)
}
