//! The days of the week, numbered from 0 for Monday.

pub(crate) const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
pub(crate) const SATURDAY: usize = 5;
