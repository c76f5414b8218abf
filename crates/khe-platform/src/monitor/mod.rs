//! The monitor network, which keeps a solution's cost up to date.
//!
//! A change updates timetables and running totals at once (`notify`), and marks dirty the monitors that are listed
//! for it (`watch`). Reading the cost evaluates each dirty monitor once (`flush`, `kind`, `pattern`).

mod activity;
mod adjust;
mod build;
mod flush;
mod grid;
mod grouped_times;
mod groups;
mod kind;
mod lower_bound;
mod notify;
mod pattern;
mod places;
mod popcount;
mod separation;
mod watch;

use std::ops::Range;
use std::sync::Arc;

use indexmap::IndexSet;

pub use adjust::Adjustment;
pub(crate) use flush::Checkpoint;
pub use flush::{Change, Price};
pub use grid::Occupancy;
pub use groups::Member;

use self::grid::Grid;
use self::kind::{Kind, Origin, Tables};
use self::pattern::{Pattern, Test};
use crate::{ConstraintId, Cost, CostFunction, EventId, Id, IdVec, Limits, MonitorId, ResourceId, ResourceSet, TimeId};

pub(crate) const NO_CUTOFF: u32 = u32::MAX;

/// What a monitor found when it was last evaluated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Reading {
    /// The value of the cost function, before the weight.
    penalty: i64,
    /// See [`Price::effort`].
    effort: u32,
}

impl From<i64> for Reading {
    #[inline]
    fn from(penalty: i64) -> Self {
        Self { penalty, effort: 0 }
    }
}

#[derive(Clone, Debug)]
struct Monitor {
    reading: Reading,
    weight: Cost,
    kind: Kind,
    function: CostFunction,
    attached: bool,
    /// Its place among the network's adjustments.
    adjustment: u32,
    /// It is on the network's dirty list.
    dirty: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Network {
    tables: Arc<Tables>,
    monitors: IdVec<MonitorId, Monitor>,
    watchers: watch::Watchers,
    grid: Grid,
    /// Running totals of spread events, limit resources and forbidden separation monitors.
    counts: Vec<u32>,
    /// Running totals of workload, in units of 1 ÷ the instance's workload scale, and of pairs at a forbidden separation.
    loads: Vec<i128>,
    /// The sum of the monitors' costs as last evaluated.
    cost: Cost,
    dirty: Vec<MonitorId>,
    /// Readings of dirty monitors, held back until a priced flush knows that it will finish.
    fresh: Vec<Reading>,
    /// Overwritten readings, oldest first, while `saving`.
    saved: Vec<(MonitorId, Reading)>,
    saving: bool,
    groups: groups::Groups,
    /// Every adjustment ever made, after the default.
    adjustments: IndexSet<Adjustment>,
}

/// Marks a monitor dirty. It takes fields, not the network, so that callers can be reading a list of watchers.
#[inline(always)]
fn mark_dirty<const NOTIFY: bool>(
    monitors: &mut IdVec<MonitorId, Monitor>,
    dirty: &mut Vec<MonitorId>,
    monitor: MonitorId,
) {
    if NOTIFY && !std::mem::replace(&mut monitors[monitor].dirty, true) {
        dirty.push(monitor);
    }
}

/// How far a count is below its minimum or above its maximum.
#[inline]
fn outside(limits: Limits, count: u32) -> i64 {
    limits.min.saturating_sub(count).max(count.saturating_sub(limits.max)).into()
}

#[inline]
fn penalty_of_parts(function: CostFunction, deviations: impl Iterator<Item = i64>) -> i64 {
    if function.is_per_part() {
        deviations.map(|deviation| function.apply(deviation)).sum()
    } else {
        function.apply(deviations.sum())
    }
}

impl Network {
    pub(crate) fn len(&self) -> usize {
        self.monitors.len()
    }

    #[inline]
    pub(crate) fn grid(&self) -> &Grid {
        &self.grid
    }

    #[inline]
    pub(crate) fn origin(&self, monitor: MonitorId) -> Origin {
        self.tables.origins[monitor]
    }

    #[inline]
    pub(crate) fn weight(&self, monitor: MonitorId) -> Cost {
        self.monitors[monitor].weight
    }

    /// As last evaluated.
    #[inline]
    pub(crate) fn cost_of(&self, monitor: MonitorId) -> Cost {
        self.weight(monitor) * self.monitors[monitor].reading.penalty
    }

    pub(crate) fn is_attached(&self, monitor: MonitorId) -> bool {
        self.monitors[monitor].attached
    }

    fn pattern(&self, monitor: MonitorId) -> Option<&Pattern> {
        let Kind::Pattern { pattern, .. } = self.monitors[monitor].kind else { return None };
        Some(&self.tables.patterns[pattern as usize])
    }

    /// The positions of a constraint's monitors.
    pub(crate) fn monitors_of(&self, constraint: ConstraintId) -> Range<usize> {
        let origins = &self.tables.origins;
        origins.partition_point(|it| it.constraint < constraint)
            ..origins.partition_point(|it| it.constraint <= constraint)
    }

    pub(crate) fn slot_monitors(&self, event: EventId, slot: usize) -> impl Iterator<Item = MonitorId> {
        let watch = &self.watchers.events[event].slots[slot];
        watch.on_resource.iter().chain(&watch.counters).copied()
    }

    pub(crate) fn monitor_slots(&self, monitor: MonitorId) -> impl Iterator<Item = (EventId, usize)> {
        let (one, many) = match self.monitors[monitor].kind {
            Kind::AssignResource { event, slot } | Kind::PreferResources { event, slot, .. } => {
                (Some((event, slot)), &[][..])
            }
            Kind::SplitAssignments { slots }
            | Kind::LimitResources { slots, .. }
            | Kind::Extension { slots, .. }
            | Kind::Places { slots, .. } => (None, &self.tables.slot_lists[slots as usize][..]),
            Kind::AssignTime { .. }
            | Kind::Split { .. }
            | Kind::Distribute { .. }
            | Kind::PreferTimes { .. }
            | Kind::Spread { .. }
            | Kind::Link { .. }
            | Kind::Order { .. }
            | Kind::Separation { .. }
            | Kind::Clashes { .. }
            | Kind::Pattern { .. }
            | Kind::Workload { .. } => (None, &[][..]),
        };
        one.into_iter().chain(many.iter().copied()).map(|(event, slot)| (event, slot as usize))
    }

    pub(crate) fn monitor_resources(&self, monitor: MonitorId) -> Option<&ResourceSet> {
        match self.monitors[monitor].kind {
            Kind::PreferResources { resources, .. } | Kind::LimitResources { resources, .. } => {
                Some(&self.tables.resource_sets[resources as usize])
            }
            _ => None,
        }
    }

    pub(crate) fn maxima_reached(&self, resource: ResourceId, time: TimeId) -> usize {
        let row = self.grid.row(resource);
        let chunk = &self.watchers.chunks[row as usize * self.grid.width + time.index() / 64];
        let is_full = |&&(times, monitor): &&(u64, MonitorId)| {
            let Kind::Pattern { pattern, history, .. } = self.monitors[monitor].kind else { return false };
            times >> (time.index() % 64) & 1 == 1
                && self.tables.patterns[pattern as usize].is_at_maximum(self.grid.words(row), history, time)
        };
        chunk.iter().filter(is_full).count()
    }

    pub(crate) fn has_cutoff(&self, monitor: MonitorId) -> bool {
        self.pattern(monitor).is_some_and(|pattern| matches!(pattern.test, Test::Cluster | Test::Intervals))
    }

    pub(crate) fn is_cut_off(&self, monitor: MonitorId) -> bool {
        matches!(self.monitors[monitor].kind, Kind::Pattern { cutoff, .. } if cutoff != NO_CUTOFF)
    }

    pub(crate) fn first_group_after(&self, monitor: MonitorId, time: TimeId) -> Option<u32> {
        self.pattern(monitor)?.first_group_after(time)
    }

    /// Returns the cutoff that it had.
    pub(crate) fn set_cutoff<const NOTIFY: bool>(&mut self, monitor: MonitorId, new: u32) -> u32 {
        mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, monitor);
        match &mut self.monitors[monitor].kind {
            Kind::Pattern { cutoff, .. } => std::mem::replace(cutoff, new),
            _ => NO_CUTOFF,
        }
    }
}
