//! Brings dirty monitors up to date, saving what they read before so that an undo need not evaluate them.

use super::kind::Kind;
use super::{Network, Reading, mark_dirty};
use crate::parts::Parts;
use crate::{Cost, IdVec, MonitorId};

/// The state of the monitors at a mark.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Checkpoint {
    saved: usize,
    pub(crate) cost: Cost,
}

/// One monitor's part in a [trace](crate::Solution::trace).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The monitor.
    pub monitor: MonitorId,
    /// Its cost at the mark.
    pub before: Cost,
    /// Its cost now.
    pub after: Cost,
}

/// What a search charges for one monitor, in place of its weight. Neither part may be negative.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Price {
    /// For each unit of the cost function.
    pub penalty: f32,
    /// For each unit of effort. A cluster busy times monitor that is over its maximum stays at one cost until a whole
    /// time group is cleared, which gives a search nothing to follow. Its effort is the number of busy times in its
    /// emptiest group, less 1, multiplied by the units that clearing the group would save. If it has negative groups, it
    /// has an effort only where it is hard and they hold the positive ones, as days hold their halves. Other monitors
    /// have none.
    pub effort: f32,
}

impl Price {
    #[inline]
    fn of(self, reading: Reading) -> f64 {
        f64::from(self.penalty) * reading.penalty as f64 + f64::from(self.effort) * f64::from(reading.effort)
    }
}

impl Network {
    #[inline]
    pub(crate) fn flush(&mut self, parts: &Parts) -> Cost {
        if !self.dirty.is_empty() || !self.grid.is_untouched() {
            self.evaluate_dirty(parts);
        }
        self.cost
    }

    fn evaluate_dirty(&mut self, parts: &Parts) {
        self.collect_clashes();
        self.collect_patterns();
        while let Some(monitor) = self.dirty.pop() {
            self.store(monitor, self.read(parts, monitor));
        }
    }

    pub(crate) fn flush_priced(
        &mut self,
        parts: &Parts,
        since: Checkpoint,
        prices: &IdVec<MonitorId, Price>,
        limit: f64,
    ) -> Option<f64> {
        let mut change = 0.0;
        if self.saved.len() > since.saved {
            for (monitor, before) in self.first_readings(since) {
                change += prices[monitor].of(self.monitors[monitor].reading) - prices[monitor].of(before);
            }
        }
        // Clashes come first on the list, as they are the cheapest to evaluate and the likeliest to settle it.
        self.collect_clashes();
        self.collect_patterns();
        // At best every dirty monitor falls to 0. From there the change can only rise.
        change -= self.dirty.iter().map(|&monitor| prices[monitor].of(self.monitors[monitor].reading)).sum::<f64>();
        self.fresh.clear();
        for &monitor in &self.dirty {
            let reading = self.read(parts, monitor);
            change += prices[monitor].of(reading);
            if change > limit {
                return None;
            }
            self.fresh.push(reading);
        }
        while let (Some(monitor), Some(reading)) = (self.dirty.pop(), self.fresh.pop()) {
            self.store(monitor, reading);
        }
        (change <= limit).then_some(change)
    }

    #[inline]
    fn collect_clashes(&mut self) {
        for (was, _, clashes) in self.grid.changes() {
            if clashes != was.clashes || (self.watchers.clashes_by_time && clashes > 0) {
                for &monitor in &self.watchers.rows[was.row as usize].clashes {
                    mark_dirty::<true>(&mut self.monitors, &mut self.dirty, monitor);
                }
            }
        }
    }

    #[inline]
    fn collect_patterns(&mut self) {
        for (was, busy, _) in self.grid.changes().filter(|(was, busy, _)| was.busy != *busy) {
            for &(times, monitor) in &self.watchers.chunks[was.chunk as usize] {
                if times & (was.busy ^ busy) != 0 {
                    mark_dirty::<true>(&mut self.monitors, &mut self.dirty, monitor);
                }
            }
        }
        if !self.watchers.on_meets.is_empty() {
            self.collect_meet_readers();
        }
        self.grid.forget_changes();
    }

    /// Two meets may have changed places, and left the busy times as they were.
    #[inline(never)]
    fn collect_meet_readers(&mut self) {
        for (was, ..) in self.grid.changes() {
            for &monitor in &self.watchers.on_meets[was.row as usize] {
                mark_dirty::<true>(&mut self.monitors, &mut self.dirty, monitor);
            }
        }
        // These take the longest, so they go last, where a priced flush has often stopped already.
        let mut quick = 0;
        for position in 0..self.dirty.len() {
            if !matches!(self.monitors[self.dirty[position]].kind, Kind::Places { .. }) {
                self.dirty.swap(quick, position);
                quick += 1;
            }
        }
    }

    #[inline(always)]
    fn store(&mut self, id: MonitorId, reading: Reading) {
        let monitor = &mut self.monitors[id];
        monitor.dirty = false;
        if monitor.reading != reading {
            if self.saving {
                self.saved.push((id, monitor.reading));
            }
            let rise = self.set_reading(id, reading);
            self.cost += rise;
        }
    }

    /// Returns how much the monitor's cost rose.
    #[inline(always)]
    fn set_reading(&mut self, id: MonitorId, reading: Reading) -> Cost {
        let monitor = &mut self.monitors[id];
        let before = std::mem::replace(&mut monitor.reading, reading).penalty;
        if !self.groups.is_empty() {
            self.groups.monitor_changed(id, monitor.weight * before, monitor.weight * reading.penalty);
        }
        monitor.weight * (reading.penalty - before)
    }

    #[inline]
    pub(crate) fn checkpoint(&mut self, parts: &Parts) -> Checkpoint {
        let cost = self.flush(parts);
        self.saving = true;
        Checkpoint { saved: self.saved.len(), cost }
    }

    /// The meets and tasks are back as they were at the checkpoint, when nothing was dirty.
    #[inline]
    pub(crate) fn restore(&mut self, checkpoint: Checkpoint) {
        self.grid.forget_changes();
        for monitor in self.dirty.drain(..) {
            self.monitors[monitor].dirty = false;
        }
        while self.saved.len() > checkpoint.saved
            && let Some((monitor, reading)) = self.saved.pop()
        {
            self.set_reading(monitor, reading);
        }
        self.cost = checkpoint.cost;
    }

    /// No checkpoint is left.
    #[inline]
    pub(crate) fn forget(&mut self) {
        self.saved.clear();
        self.saving = false;
    }

    /// What each monitor that has changed since a checkpoint read then.
    fn first_readings(&self, since: Checkpoint) -> Vec<(MonitorId, Reading)> {
        let mut readings = self.saved[since.saved..].to_vec();
        readings.sort_by_key(|&(monitor, _)| monitor);
        readings.dedup_by_key(|&mut (monitor, _)| monitor);
        readings
    }

    pub(crate) fn trace(&self, since: Checkpoint) -> Vec<Change> {
        let change = |(monitor, was): (MonitorId, Reading)| Change {
            monitor,
            before: self.weight(monitor) * was.penalty,
            after: self.cost_of(monitor),
        };
        self.first_readings(since).into_iter().map(change).filter(|change| change.before != change.after).collect()
    }
}
