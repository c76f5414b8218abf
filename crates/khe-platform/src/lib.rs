//! Instances, solutions and costs for school timetabling (XHSTT) and nurse rostering (XESTT).
//!
//! | To | Use |
//! |---|---|
//! | describe a school or a ward | [`InstanceBuilder`], which makes an [`Instance`] |
//! | hold a solution as plain data, and score it from scratch | [`Timetable`] and [`check::evaluate`] |
//! | change a solution and see its cost at once | [`Solution`] |
//! | hold what a file holds | [`Archive`] |
//!
//! A solution splits each event into [meets](Meet), and each meet has a [task](Task) for each resource that it needs.
//! A solver marks the solution, changes it, reads the cost, and keeps or undoes the change:
//!
//! ```
//! use khe_platform::*;
//!
//! let mut school = InstanceBuilder::new("tiny");
//! let [early, late] = ["Mon1", "Mon2"].map(|id| school.times.push(Time::new(id)));
//! let events = Events::of([school.events.push(Event::new("Maths", 1))]);
//! school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: events.clone() }));
//! let mornings = Rule::PreferTimes { events, preferred: Times::of([early]), duration: None };
//! school.constraints.push(Constraint::soft("Mornings", 5, mornings));
//!
//! let mut solution = Solution::new(&school.build()?);
//! let maths = solution.meets().next().unwrap();
//! for time in [early, late] {
//!     let (before, mark) = (solution.cost(), solution.mark());
//!     solution.move_meet(maths, time)?;
//!     if solution.cost() < before { solution.keep(mark) } else { solution.undo(mark) }
//! }
//! assert_eq!(solution.meet(maths).time(), Some(early));
//! assert_eq!(check::evaluate(&solution.timetable()).cost(), Cost::ZERO);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod archive;
pub mod check;
#[doc(hidden)]
pub mod citations;
mod cost;
mod ids;
mod instance;
pub mod limits;
mod monitor;
mod parts;
#[doc(hidden)]
pub mod phrases;
mod placement;
mod refusal;
mod report;
mod set;
mod solution;
mod structure;
mod supply;
mod timetable;

pub use archive::*;
pub use cost::{Cost, CostFunction, Limits};
pub use ids::*;
pub use instance::*;
pub use monitor::{Adjustment, Change, Member, Occupancy, Price};
pub use parts::{Meet, Task};
pub use placement::Placement;
pub use refusal::Refusal;
pub use report::{Report, ReportEntry, ReportedCost};
pub use set::{IdSet, ResourceSet, TimeSet};
pub use solution::*;
pub use structure::{Frame, Layer, LayerTree, Span, Zones};
pub use supply::*;
pub use timetable::{Timetable, TimetableError};
