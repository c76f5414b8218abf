//! What the methods know of an instance.

mod conditions;
mod days;
mod facts;
mod history;
mod lookup;
mod replan;
pub(crate) mod structure;
mod support;
mod trial;
pub(crate) mod ward;

use khe_platform::{Instance, Timetable};

pub(crate) use self::conditions::{Condition, Rulebook};
pub use self::days::ward_days;
pub(crate) use self::days::{days_or_times, trial_work, union, whole_days};
pub(crate) use self::facts::{Facts, Shape, Shapes, exclusive_resources, forbidden_groups, hard_constraints};
pub(crate) use self::history::{HistoryCost, cluster_counts};
pub(crate) use self::lookup::{
    constraint_of, event_of, events_of, is_in_forbidden_pair, rule_of, second_events, times_from, with_followers,
};
pub use self::replan::Replan;
pub(crate) use self::replan::{Anchor, rank};
pub use self::structure::structured_solution;
pub(crate) use self::support::{Support, is_declined, support};
pub(crate) use self::trial::{assign_cheapest, keep_if, trial};

/// The same meets, as a timetable of another instance that has the same times, resources, events and slots.
pub(crate) fn retarget(instance: &Instance, timetable: &Timetable) -> Timetable {
    Timetable::new(instance, timetable.placements().to_vec()).expect("the two instances have the same ids")
}

/// Some items in order, each once.
pub(crate) fn sorted_distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort_unstable();
    items.dedup();
    items
}
