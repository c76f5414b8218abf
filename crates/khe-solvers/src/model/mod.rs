//! What the methods know of an instance.

mod conditions;
mod days;
mod facts;
mod history;
mod replan;
pub(crate) mod structure;
mod support;
pub(crate) mod ward;

use khe_platform::{Instance, Timetable};

pub(crate) use self::conditions::{Condition, Rulebook};
pub use self::days::ward_days;
pub(crate) use self::days::{days_or_times, trial_work, union, whole_days};
pub(crate) use self::facts::{Facts, Shapes, exclusive_resources, forbidden_groups, hard_constraints};
pub(crate) use self::history::{HistoryCost, cluster_counts};
pub use self::replan::Replan;
pub(crate) use self::replan::{Anchor, rank};
pub use self::structure::structured_solution;
pub(crate) use self::support::{Support, is_declined, support};

/// The same meets, as a timetable of another instance that has the same times, resources, events and slots.
pub(crate) fn retarget(instance: &Instance, timetable: &Timetable) -> Timetable {
    Timetable::new(instance, timetable.placements().to_vec()).expect("the two instances have the same ids")
}
