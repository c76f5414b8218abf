//! What each kind of monitor knows, and how it works out its penalty.

use smallvec::SmallVec;

use super::grid::Row;
use super::pattern::Pattern;
use super::places::Places;
use super::separation::Separation;
use super::{Network, Reading, outside, penalty_of_parts};
use crate::instance::extension::{Assignments, ExtensionMonitor};
use crate::parts::Parts;
use crate::{
    ConstraintId, CostFunction, EventGroupId, EventId, Id, IdVec, Instance, Limits, MeetId, MonitorId, Point,
    ResourceId, ResourceSet, TimeId, TimeSet,
};

/// Bare numbers index the [`Tables`], except that `counts`, `count`, `loads` and `total` index the running totals.
#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    AssignResource { event: EventId, slot: u32 },
    AssignTime { event: EventId },
    Split { event: EventId, duration: Limits, amount: Limits },
    Distribute { event: EventId, duration: u32, limits: Limits },
    PreferResources { event: EventId, slot: u32, resources: u32 },
    PreferTimes { event: EventId, times: u32, duration: Option<u32> },
    SplitAssignments { slots: u32 },
    Spread { group: EventGroupId, buckets: u32, counts: u32 },
    Link { group: EventGroupId },
    Order { first: EventId, second: EventId, separation: Limits },
    Clashes { row: Row },
    Pattern { row: Row, pattern: u32, history: u32, cutoff: u32 },
    Workload { row: Row, buckets: u32, offset: u32, loads: u32 },
    LimitResources { slots: u32, resources: u32, count: u32, limits: Limits },
    Separation { separation: u32, counts: u32, total: u32 },
    Places { row: Row, places: u32, slots: u32 },
    Extension { monitor: u32, slots: u32 },
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Origin {
    pub(crate) constraint: ConstraintId,
    pub(crate) point: Point,
}

/// The time groups of a spread events or limit workload constraint, each of which has a running total.
#[derive(Debug)]
pub(super) struct Buckets {
    pub(super) limits: Vec<Limits>,
    pub(super) allow_zero: bool,
    /// The buckets that each time is in. `None` for a workload over the whole cycle, which has one bucket and counts
    /// meets that have no time too.
    pub(super) by_time: Option<Vec<SmallVec<[u32; 2]>>>,
}

impl Buckets {
    #[inline]
    pub(super) fn at(&self, time: usize) -> &[u32] {
        self.by_time.as_ref().and_then(|by_time| by_time.get(time)).map_or(&[], |buckets| buckets)
    }
}

/// What never changes, and is shared by all copies of a solution.
#[derive(Debug)]
pub(super) struct Tables {
    pub(super) instance: Instance,
    pub(super) origins: IdVec<MonitorId, Origin>,
    pub(super) patterns: Vec<Pattern>,
    pub(super) buckets: Vec<Buckets>,
    pub(super) time_sets: Vec<TimeSet>,
    pub(super) resource_sets: Vec<ResourceSet>,
    pub(super) slot_lists: Vec<Vec<(EventId, u32)>>,
    pub(super) separations: Vec<Separation>,
    pub(super) places: Vec<Places>,
    pub(super) extensions: Vec<Box<dyn ExtensionMonitor>>,
}

impl Assignments for Parts {
    fn for_each_resource(&self, event: EventId, slot: u32, visit: &mut dyn FnMut(ResourceId)) {
        self.holders(event, slot).filter_map(|(_, held)| held).for_each(visit);
    }
}

impl Network {
    /// Evaluates a monitor. The commonest kinds are inlined into the flush.
    #[inline(always)]
    pub(super) fn read(&self, parts: &Parts, id: MonitorId) -> Reading {
        let monitor = &self.monitors[id];
        if !monitor.attached | (monitor.adjustment != 0) {
            return self.read_adjusted(id);
        }
        let function = monitor.function;
        match monitor.kind {
            Kind::Pattern { row, pattern, history, cutoff } => {
                let pattern = &self.tables.patterns[pattern as usize];
                if self.grid.width == 1 {
                    pattern.read_short(self.grid.only_word(row), history, cutoff)
                } else {
                    pattern.read_long(self.grid.words(row), history, cutoff)
                }
            }
            Kind::Clashes { row } if !function.is_per_part() => function.apply(self.grid.clashes(row).into()).into(),
            Kind::Spread { buckets, counts, .. } => {
                let totals = self.tables.buckets[buckets as usize].limits.iter().zip(&self.counts[counts as usize..]);
                penalty_of_parts(function, totals.map(|(&limits, &count)| outside(limits, count))).into()
            }
            ref kind => self.rarer_penalty(parts, kind, function).into(),
        }
    }

    #[inline]
    pub(crate) fn spread_rise(&self, monitor: MonitorId, from: Option<TimeId>, to: TimeId) -> i32 {
        let monitor = &self.monitors[monitor];
        let (Kind::Spread { buckets, counts, .. }, true) = (monitor.kind, monitor.attached) else { return 0 };
        let buckets = &self.tables.buckets[buckets as usize];
        let (left, entered) = (from.map_or(&[][..], |time| buckets.at(time.index())), buckets.at(to.index()));
        let state = |&bucket: &u32| (self.counts[(counts + bucket) as usize], buckets.limits[bucket as usize]);
        let entering = |(count, limits): (u32, Limits)| i32::from(count >= limits.max) - i32::from(count < limits.min);
        let leaving = |(count, limits): (u32, Limits)| i32::from(count <= limits.min) - i32::from(count > limits.max);
        // The time groups are nearly always days, so each time is in just one.
        if let ([left], [entered]) = (left, entered) {
            return if left == entered { 0 } else { entering(state(entered)) + leaving(state(left)) };
        }
        let gained = entered.iter().filter(|&bucket| left.iter().all(|it| it != bucket)).map(state).map(entering);
        let lost = left.iter().filter(|&bucket| entered.iter().all(|it| it != bucket)).map(state).map(leaving);
        gained.sum::<i32>() + lost.sum::<i32>()
    }

    pub(crate) fn rise_if_moved(&self, parts: &Parts, monitor: MonitorId, meet: MeetId, start: Option<TimeId>) -> i64 {
        match self.monitors[monitor].kind {
            _ if !self.monitors[monitor].attached => 0,
            Kind::Separation { separation, counts, .. } => {
                let (separation, counts) =
                    (&self.tables.separations[separation as usize], &self.counts[counts as usize..]);
                let pairs = |start: Option<_>| start.map_or(0, |start| separation.pairs_at(parts, counts, meet, start));
                pairs(start) - pairs(parts.meets[meet].time)
            }
            Kind::Places { row, places, .. } => {
                self.tables.places[places as usize].rise(parts, &self.grid, row, meet, start)
            }
            _ => 0,
        }
    }

    pub(crate) fn bad_place_changes(&self, parts: &Parts, monitor: MonitorId) -> Vec<[MeetId; 2]> {
        let Kind::Places { row, places, .. } = self.monitors[monitor].kind else { return Vec::new() };
        self.tables.places[places as usize].bad_changes(parts, &self.grid, row)
    }

    #[inline(never)]
    fn rarer_penalty(&self, parts: &Parts, kind: &Kind, function: CostFunction) -> i64 {
        let tables = &*self.tables;
        let duration_held = |event, slot, is_wrong: &dyn Fn(Option<ResourceId>) -> bool| {
            parts
                .holders(event, slot)
                .filter(|&(_, held)| is_wrong(held))
                .map(|(duration, _)| i64::from(duration))
                .sum()
        };
        let deviation: i64 = match *kind {
            Kind::Pattern { .. } | Kind::Spread { .. } => unreachable!("`read` keeps these to itself"),
            Kind::Clashes { row } => return penalty_of_parts(function, self.grid.clashes_by_time(row).map(i64::from)),
            Kind::AssignResource { event, slot } => duration_held(event, slot, &|held| held.is_none()),
            Kind::PreferResources { event, slot, resources } => {
                let preferred = &tables.resource_sets[resources as usize];
                duration_held(event, slot, &|held| held.is_some_and(|resource| !preferred.contains(resource)))
            }
            Kind::AssignTime { event } => {
                parts.meets_of(event).filter(|meet| meet.time.is_none()).map(|meet| i64::from(meet.duration)).sum()
            }
            Kind::PreferTimes { event, times, duration } => parts
                .meets_of(event)
                .filter(|meet| duration.is_none_or(|duration| meet.duration == duration))
                .filter(|meet| meet.time.is_some_and(|time| !tables.time_sets[times as usize].contains(time)))
                .map(|meet| i64::from(meet.duration))
                .sum(),
            Kind::Split { event, duration, amount } => {
                let misfits = parts.meets_of(event).filter(|meet| outside(duration, meet.duration) > 0).count();
                misfits as i64 + outside(amount, parts.meets_of(event).count() as u32)
            }
            Kind::Distribute { event, duration, limits } => {
                outside(limits, parts.meets_of(event).filter(|meet| meet.duration == duration).count() as u32)
            }
            Kind::SplitAssignments { slots } => distinct_holders(parts, &tables.slot_lists[slots as usize]).max(1) - 1,
            Kind::Link { group } => unlinked_times(parts, tables.instance.events_in(group)),
            Kind::Order { first, second, separation } => order_deviation(parts, first, second, separation).unwrap_or(0),
            Kind::Workload { buckets, loads, .. } => self.workload_deviation(buckets, loads, u32::MAX),
            Kind::LimitResources { count, limits, .. } => outside(limits, self.counts[count as usize]),
            Kind::Separation { total, .. } => self.loads[total as usize] as i64,
            Kind::Places { row, places, .. } => tables.places[places as usize].deviation(parts, &self.grid, row),
            Kind::Extension { monitor, .. } => tables.extensions[monitor as usize].deviation(parts),
        };
        function.apply(deviation)
    }

    /// No minimum counts as more than `highest_minimum`.
    #[inline]
    pub(super) fn workload_deviation(&self, buckets: u32, loads: u32, highest_minimum: u32) -> i64 {
        let (buckets, scale) = (&self.tables.buckets[buckets as usize], self.tables.instance.workload_scale());
        let totals = buckets.limits.iter().zip(&self.loads[loads as usize..]);
        let charged = totals.filter(|&(_, &load)| load != 0 || !buckets.allow_zero);
        charged.map(|(it, &load)| load_outside(Limits::new(it.min.min(highest_minimum), it.max), load, scale)).sum()
    }
}

/// How far a workload, in units of 1 ÷ `scale`, is outside its limits, rounded up.
pub(super) fn load_outside(limits: Limits, load: i128, scale: i128) -> i64 {
    let excess = (i128::from(limits.min) * scale - load).max(load - i128::from(limits.max) * scale);
    if excess > 0 { ((excess + scale - 1) / scale) as i64 } else { 0 }
}

fn distinct_holders(parts: &Parts, slots: &[(EventId, u32)]) -> i64 {
    let mut seen: SmallVec<[ResourceId; 8]> = SmallVec::new();
    for &(event, slot) in slots {
        for resource in parts.holders(event, slot).filter_map(|(_, held)| held) {
            if !seen.contains(&resource) {
                seen.push(resource);
            }
        }
    }
    seen.len() as i64
}

fn unlinked_times(parts: &Parts, events: &[EventId]) -> i64 {
    let running = |event: EventId| -> TimeSet {
        let timed = parts.meets_of(event).filter_map(|meet| Some((meet.time?, meet.duration)));
        timed.flat_map(|(start, duration)| (0..duration).map(move |later| start.plus(later))).collect()
    };
    let Some((&first, others)) = events.split_first() else { return 0 };
    let mut all = running(first);
    let mut some = all.clone();
    for times in others.iter().map(|&event| running(event)) {
        all.intersect(&times);
        some.unite(&times);
    }
    (some.len() - all.len()) as i64
}

/// `None` if a meet has no time.
fn order_deviation(parts: &Parts, first: EventId, second: EventId, separation: Limits) -> Option<i64> {
    let end = parts.meets_of(first).try_fold(0, |end, meet| Some(meet.time?.plus(meet.duration).index().max(end)))?;
    let start = parts.meets_of(second).try_fold(usize::MAX, |start, meet| Some(meet.time?.index().min(start)))?;
    let gap = start as i64 - end as i64;
    Some((i64::from(separation.min) - gap).max(gap - i64::from(separation.max)).max(0))
}
