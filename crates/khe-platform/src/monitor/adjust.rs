//! Ways in which a solver may bend one monitor for a while, to steer a search.

use super::kind::Kind;
use super::{Network, Reading, mark_dirty};
use crate::MonitorId;

/// A multiplier raises no penalty past this, so that the total cost cannot overflow.
const MOST_MULTIPLIED: i64 = 1 << 24;

/// How a monitor departs from its constraint. The default is not at all.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Adjustment {
    /// Multiplies its cost, but raises no value of the cost function past 2²⁴.
    pub multiplier: u32,
    /// Takes the place of the minimum of a cluster busy times monitor, as far as its maximum and its time groups allow.
    /// It can also lower that of a limit workload monitor.
    pub minimum: Option<u32>,
    /// The positions, in order, of time groups that will most likely stay free. Past a
    /// [cutoff](crate::Solution::set_cutoff) they count as free, and not as unsettled.
    pub free_groups: Vec<u32>,
}

impl Default for Adjustment {
    fn default() -> Self {
        Self { multiplier: 1, minimum: None, free_groups: Vec::new() }
    }
}

impl Network {
    pub(crate) fn can_adjust(&self, monitor: MonitorId) -> bool {
        self.has_cutoff(monitor) || matches!(self.monitors[monitor].kind, Kind::Workload { .. })
    }

    pub(crate) fn adjustment(&self, monitor: MonitorId) -> &Adjustment {
        &self.adjustments[self.monitors[monitor].adjustment as usize]
    }

    /// The number by which monitors and the journal know an adjustment. That of the default is 0.
    pub(crate) fn register(&mut self, adjustment: Adjustment) -> u32 {
        self.adjustments.insert_full(adjustment).0 as u32
    }

    pub(crate) fn is_adjusted(&self, monitor: MonitorId) -> bool {
        self.monitors[monitor].adjustment != 0
    }

    /// Returns the number of the adjustment that it had.
    pub(crate) fn set_adjustment<const NOTIFY: bool>(&mut self, monitor: MonitorId, new: u32) -> u32 {
        mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, monitor);
        std::mem::replace(&mut self.monitors[monitor].adjustment, new)
    }

    /// Evaluates a monitor that is detached or adjusted.
    #[cold]
    pub(super) fn read_adjusted(&self, id: MonitorId) -> Reading {
        let (monitor, adjustment) = (&self.monitors[id], self.adjustment(id));
        let penalty = match monitor.kind {
            _ if !monitor.attached => 0,
            Kind::Pattern { row, pattern, history, cutoff } => {
                self.tables.patterns[pattern as usize].read_adjusted(self.grid.words(row), history, cutoff, adjustment)
            }
            Kind::Workload { buckets, loads, .. } => {
                monitor.function.apply(self.workload_deviation(buckets, loads, adjustment.minimum.unwrap_or(u32::MAX)))
            }
            _ => unreachable!("no other kind can be adjusted"),
        };
        penalty.saturating_mul(adjustment.multiplier.into()).min(penalty.max(MOST_MULTIPLIED)).into()
    }
}
