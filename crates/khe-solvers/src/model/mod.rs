//! What the methods know of an instance.

pub(crate) mod conditions;
pub(crate) mod days;
pub(crate) mod facts;
pub(crate) mod history;
pub(crate) mod replan;
pub(crate) mod structure;
pub(crate) mod support;
pub(crate) mod ward;

use khe_platform::{Instance, Timetable};

pub use self::replan::Replan;
pub use self::structure::structured_solution;

/// The same meets, as a timetable of another instance that has the same times, resources, events and slots.
pub(crate) fn retarget(instance: &Instance, timetable: &Timetable) -> Timetable {
    Timetable::new(instance, timetable.placements().to_vec()).expect("the two instances have the same ids")
}
