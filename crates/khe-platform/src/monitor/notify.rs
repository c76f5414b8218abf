//! Follows changes to meets and tasks: updates timetables and running totals at once, and marks monitors dirty.

use super::grid::Span;
use super::kind::{Buckets, Kind};
use super::{Network, mark_dirty};
use crate::parts::Parts;
use crate::{EventId, Id, Meet, MeetId, ResourceId, TaskId, TimeId};

/// One task's part in the running totals.
#[derive(Clone, Copy)]
struct Share {
    event: EventId,
    slot: usize,
    resource: ResourceId,
    time: Option<TimeId>,
    duration: u32,
}

impl Buckets {
    /// Adds a task's workload to the buckets of one repeat, and says whether it reached any.
    #[inline]
    pub(super) fn add_load(&self, loads: &mut [i128], offset: u32, span: Span, duration: u32, per_time: i128) -> bool {
        if self.by_time.is_none() {
            loads[0] += per_time * i128::from(duration);
            return true;
        }
        let mut reached = false;
        for &bucket in span.times().filter_map(|time| time.checked_sub(offset as usize)).flat_map(|it| self.at(it)) {
            loads[bucket as usize] += per_time;
            reached = true;
        }
        reached
    }
}

impl Network {
    /// The meet has moved to its present time from `from`.
    #[inline(always)]
    pub(crate) fn retime<const NOTIFY: bool>(&mut self, parts: &Parts, id: MeetId, from: Option<TimeId>) {
        let meet = &parts.meets[id];
        let Some(event) = meet.event else { return };
        self.shift_rows::<NOTIFY>(parts, id, event, Span::new(from, meet.duration));
        let watch = &self.watchers.events[event];
        for spread in &watch.spreads {
            let (buckets, counts) = (&self.tables.buckets[spread.buckets as usize], spread.counts as usize);
            let left = from.map_or(&[][..], |time| buckets.at(time.index()));
            let entered = meet.time.map_or(&[][..], |time| buckets.at(time.index()));
            left.iter().for_each(|&bucket| self.counts[counts + bucket as usize] -= 1);
            entered.iter().for_each(|&bucket| self.counts[counts + bucket as usize] += 1);
            if NOTIFY && !left.iter().eq(entered) {
                mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, spread.monitor);
            }
        }
        if NOTIFY {
            watch.on_time.iter().for_each(|&it| mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, it));
            if from.is_some() != meet.time.is_some() {
                watch.on_timed.iter().for_each(|&it| mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, it));
            }
        }
        if self.watchers.timed_totals {
            self.retime_totals::<NOTIFY>(parts, id, event, from);
        }
    }

    #[inline(never)]
    fn retime_totals<const NOTIFY: bool>(&mut self, parts: &Parts, id: MeetId, event: EventId, from: Option<TimeId>) {
        let meet = &parts.meets[id];
        if self.watchers.timed_workloads {
            self.replace_shares::<NOTIFY>(parts, meet, event, from, meet.duration);
        }
        self.follow_separations::<NOTIFY>(parts, id, event, from, meet.duration);
    }

    /// The meet has its present duration in place of `old`. One of the two is 0 only if the meet has no time.
    pub(crate) fn resize<const NOTIFY: bool>(&mut self, parts: &Parts, id: MeetId, old: u32) {
        let meet = &parts.meets[id];
        let Some(event) = meet.event else { return };
        if meet.time.is_some() {
            self.shift_rows::<NOTIFY>(parts, id, event, Span::new(meet.time, old));
            if self.watchers.timed_totals {
                self.follow_separations::<NOTIFY>(parts, id, event, meet.time, old);
            }
        }
        if self.watchers.totals {
            self.replace_shares::<NOTIFY>(parts, meet, event, meet.time, old);
        }
        if NOTIFY {
            let watch = &self.watchers.events[event];
            let of_slots = watch.open_slots.iter().flat_map(|&slot| &watch.slots[slot as usize].on_resource);
            let all = watch.on_duration.iter().chain(&watch.on_timed).chain(&watch.on_time).chain(of_slots);
            all.for_each(|&monitor| mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, monitor));
        }
    }

    /// The task has its present resource in place of `from`.
    #[inline]
    pub(crate) fn reassign<const NOTIFY: bool>(&mut self, parts: &Parts, task: TaskId, from: Option<ResourceId>) {
        let task = &parts.tasks[task];
        let Some(id) = task.meet else { return };
        let &Meet { event: Some(event), time, duration, .. } = &parts.meets[id] else { return };
        let (span, nowhere, slot) = (Span::new(time, duration), Span::default(), task.slot());
        for (resource, from, to, sign) in [(from, span, nowhere, -1), (task.resource, nowhere, span, 1)] {
            let Some(resource) = resource else { continue };
            self.grid.shift::<NOTIFY>(self.grid.row(resource), id, from, to);
            if self.watchers.totals {
                self.add_share::<NOTIFY>(Share { event, slot, resource, time, duration }, sign);
            }
        }
        if NOTIFY {
            for &monitor in &self.watchers.events[event].slots[slot].on_resource {
                mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, monitor);
            }
        }
    }

    #[inline(always)]
    fn shift_rows<const NOTIFY: bool>(&mut self, parts: &Parts, id: MeetId, event: EventId, from: Span) {
        let (meet, watch) = (&parts.meets[id], &self.watchers.events[event]);
        let to = Span::new(meet.time, meet.duration);
        for &row in &watch.rows {
            self.grid.shift::<NOTIFY>(row, id, from, to);
        }
        for &slot in &watch.open_slots {
            if let Some(resource) = parts.tasks[meet.task(slot as usize)].resource {
                self.grid.shift::<NOTIFY>(self.grid.row(resource), id, from, to);
            }
        }
    }

    /// Moves the shares of all a meet's tasks from its old time and duration to its present ones.
    #[inline(never)]
    fn replace_shares<const NOTIFY: bool>(
        &mut self,
        parts: &Parts,
        meet: &Meet,
        event: EventId,
        time: Option<TimeId>,
        duration: u32,
    ) {
        for (slot, task) in meet.tasks().enumerate() {
            if let Some(resource) = parts.tasks[task].resource {
                let old = Share { event, slot, resource, time, duration };
                self.add_share::<NOTIFY>(old, -1);
                self.add_share::<NOTIFY>(Share { time: meet.time, duration: meet.duration, ..old }, 1);
            }
        }
    }

    fn add_share<const NOTIFY: bool>(&mut self, share: Share, sign: i32) {
        let watch = &self.watchers.events[share.event].slots[share.slot];
        for &monitor in &watch.counters {
            if let Kind::LimitResources { resources, count, .. } = self.monitors[monitor].kind
                && self.tables.resource_sets[resources as usize].contains(share.resource)
            {
                let count = &mut self.counts[count as usize];
                *count = count.wrapping_add_signed(sign * share.duration as i32);
                mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, monitor);
            }
        }
        let (span, load) = (Span::new(share.time, share.duration), watch.load_per_time * i128::from(sign));
        for &monitor in &self.watchers.rows[self.grid.row(share.resource) as usize].workloads {
            if let Kind::Workload { buckets, offset, loads, .. } = self.monitors[monitor].kind
                && let loads = &mut self.loads[loads as usize..]
                && self.tables.buckets[buckets as usize].add_load(loads, offset, span, share.duration, load)
            {
                mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, monitor);
            }
        }
    }
}
