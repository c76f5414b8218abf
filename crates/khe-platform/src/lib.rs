//! Instances, solutions and costs for school timetabling (XHSTT) and nurse rostering (XESTT).

mod archive;
pub mod check;
mod cost;
mod ids;
mod instance;
pub mod limits;
mod matching;
mod monitor;
mod report;
mod set;
mod solution;
mod structure;
mod supply;
mod timetable;

pub use archive::*;
pub use cost::{Cost, CostFunction};
pub use ids::*;
pub use instance::*;
pub use matching::*;
pub use monitor::{Change, Member, Price};
pub use report::{Report, ReportEntry, ReportedCost};
pub use set::{IdSet, ResourceSet, TimeSet};
pub use solution::*;
pub use structure::{Frame, Layer, LayerTree, Span, Zones};
pub use supply::*;
pub use timetable::{Placement, Timetable, TimetableError};
