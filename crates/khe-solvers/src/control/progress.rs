//! What a running solver tells its caller.

use std::time::Duration;

use khe_platform::{Cost, Timetable};

pub(crate) const REPORT_EVERY: Duration = Duration::from_millis(100);

/// How far a solve has come.
pub struct Progress<'a> {
    pub(crate) best_cost: Cost,
    pub(crate) fraction: f64,
    pub(crate) best_timetable: &'a dyn Fn() -> Timetable,
}

impl Progress<'_> {
    /// The cost of the best timetable so far.
    pub fn best_cost(&self) -> Cost {
        self.best_cost
    }

    /// How much of the solve is done, from 0 to 1. With no limit, or with [`Solver::Khe`](crate::Solver::Khe) under a
    /// work limit, it counts only finished runs.
    pub fn fraction(&self) -> f64 {
        self.fraction
    }

    /// A copy of the best timetable so far. The search waits while it is made.
    pub fn best_timetable(&self) -> Timetable {
        (self.best_timetable)()
    }
}
