//! The tools for tasks that resource assignment and the ejection chains share.

mod classes;
mod finder;
mod invariant;
mod rules;
mod tasking;

pub use self::classes::{ClassTask, TaskClass, TaskClasses};
pub use self::finder::{
    DailySchedule, Days, Exchange, ExchangeKind, TaskFinder, TaskSearch, TaskSet, Transfer, WidenedTaskSet,
};
pub use self::invariant::atomically;
pub(crate) use self::invariant::{assign, cost_with, is_free_for};
pub(crate) use self::rules::{Watch, all_are, busy_group_limits, heeds_cutoffs, history_of, span, watches};
pub use self::tasking::Tasking;
pub(crate) use self::tasking::{
    all_of_type, is_movable, listed_resources, members, running_times, slot_tasks, time_set, total_duration,
    total_workload, watched_tasks,
};
