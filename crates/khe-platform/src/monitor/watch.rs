//! Which changes mark which monitors dirty. A detached monitor is on no list, so it takes no time.

use smallvec::SmallVec;

use super::Network;
use super::grid::{Grid, Row, Span};
use super::kind::Kind;
use super::separation::SeparationWatch;
use crate::parts::Parts;
use crate::{EventId, Id, IdVec, Instance, MonitorId};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct SpreadWatch {
    pub(super) monitor: MonitorId,
    pub(super) buckets: u32,
    pub(super) counts: u32,
}

#[derive(Clone, Debug, Default)]
pub(super) struct EventWatch {
    /// The timetables of its preassigned resources, twins counting once.
    pub(super) rows: SmallVec<[Row; 4]>,
    pub(super) open_slots: SmallVec<[u32; 4]>,
    pub(super) spreads: SmallVec<[SpreadWatch; 2]>,
    /// Marked dirty by every change of time or duration.
    pub(super) on_time: SmallVec<[MonitorId; 4]>,
    /// Marked dirty when a meet gains or loses its time, and by changes of duration.
    pub(super) on_timed: SmallVec<[MonitorId; 4]>,
    pub(super) on_duration: SmallVec<[MonitorId; 4]>,
    pub(super) slots: Vec<SlotWatch>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct SlotWatch {
    /// In units of 1 ÷ the instance's workload scale.
    pub(super) load_per_time: i128,
    /// Marked dirty by every change of resource or duration.
    pub(super) on_resource: SmallVec<[MonitorId; 4]>,
    /// Limit resources monitors, which keep a running total.
    pub(super) counters: SmallVec<[MonitorId; 4]>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct RowWatch {
    pub(super) clashes: SmallVec<[MonitorId; 4]>,
    pub(super) workloads: Vec<MonitorId>,
}

#[derive(Clone, Debug)]
pub(super) struct Watchers {
    pub(super) events: IdVec<EventId, EventWatch>,
    pub(super) rows: Vec<RowWatch>,
    /// For each chunk of the grid, the monitors that care whether certain of its times are busy.
    pub(super) chunks: Vec<Vec<(u64, MonitorId)>>,
    /// For each event, the forbidden separations that it has a part in.
    pub(super) separations: IdVec<EventId, Vec<SeparationWatch>>,
    /// For each row, the monitors that care which meet it has when. Empty until there is one.
    pub(super) on_meets: Vec<Vec<MonitorId>>,
    /// Some monitor has ever kept a running total, other than of a spread, that a move in time can change.
    pub(super) timed_totals: bool,
    /// Some monitor has ever counted workload by time, so a move in time can change it.
    pub(super) timed_workloads: bool,
    /// Some monitor has ever kept a running total that a change of duration alters.
    pub(super) totals: bool,
    /// Some monitor has ever charged clashes time by time, so their number alone does not settle its cost.
    pub(super) clashes_by_time: bool,
}

impl Watchers {
    pub(super) fn new(instance: &Instance, grid: &Grid) -> Self {
        let watch = |event: EventId| {
            let duration = i128::from(instance.events()[event].duration);
            let mut watch = EventWatch::default();
            for (slot, index) in instance.slots(event).iter().zip(0..) {
                match slot.preassigned {
                    Some(resource) if grid.first_twin(resource) == resource => watch.rows.push(grid.row(resource)),
                    Some(_) => (),
                    None => watch.open_slots.push(index),
                }
                let load_per_time = i128::from(slot.workload) * instance.workload_scale() / duration;
                watch.slots.push(SlotWatch { load_per_time, ..SlotWatch::default() });
            }
            watch
        };
        Self {
            events: instance.events().ids().map(watch).collect(),
            rows: vec![RowWatch::default(); grid.row_count()],
            chunks: vec![Vec::new(); grid.row_count() * grid.width],
            separations: IdVec::filled(Vec::new(), instance.events().len()),
            on_meets: Vec::new(),
            timed_totals: false,
            timed_workloads: false,
            totals: false,
            clashes_by_time: false,
        }
    }
}

/// Puts an entry on a `Vec` or a `SmallVec`, or takes it off.
macro_rules! list {
    ($list:expr, $entry:expr, $on:expr) => {{
        let (list, entry) = (&mut $list, $entry);
        if $on {
            list.push(entry);
        } else {
            list.retain(|listed| *listed != entry);
        }
    }};
}

impl Network {
    /// Returns whether it was attached before.
    pub(crate) fn set_attached<const NOTIFY: bool>(&mut self, parts: &Parts, monitor: MonitorId, on: bool) -> bool {
        let was = std::mem::replace(&mut self.monitors[monitor].attached, on);
        if was != on {
            self.subscribe(monitor, on);
            if on {
                self.recount(parts, monitor);
            }
            super::mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, monitor);
        }
        was
    }

    fn subscribe(&mut self, monitor: MonitorId, on: bool) {
        let (tables, watchers) = (&*self.tables, &mut self.watchers);
        let events = &mut watchers.events;
        match self.monitors[monitor].kind {
            Kind::AssignResource { event, slot } | Kind::PreferResources { event, slot, .. } => {
                list!(events[event].slots[slot as usize].on_resource, monitor, on);
            }
            Kind::AssignTime { event } => list!(events[event].on_timed, monitor, on),
            Kind::Split { event, .. } | Kind::Distribute { event, .. } => list!(events[event].on_duration, monitor, on),
            Kind::PreferTimes { event, .. } => list!(events[event].on_time, monitor, on),
            Kind::SplitAssignments { slots } | Kind::Extension { slots, .. } => {
                for &(event, slot) in &tables.slot_lists[slots as usize] {
                    list!(events[event].slots[slot as usize].on_resource, monitor, on);
                }
            }
            Kind::Spread { group, buckets, counts } => {
                for &event in tables.instance.events_in(group) {
                    list!(events[event].spreads, SpreadWatch { monitor, buckets, counts }, on);
                }
            }
            Kind::Link { group } => {
                for &event in tables.instance.events_in(group) {
                    list!(events[event].on_time, monitor, on);
                }
            }
            Kind::Order { first, second, .. } => {
                list!(events[first].on_time, monitor, on);
                list!(events[second].on_time, monitor, on);
            }
            Kind::Clashes { row } => {
                watchers.clashes_by_time |= self.monitors[monitor].function.is_per_part();
                list!(watchers.rows[row as usize].clashes, monitor, on);
            }
            Kind::Pattern { row, pattern, .. } => {
                for &(word, mask) in &tables.patterns[pattern as usize].all_times {
                    list!(watchers.chunks[row as usize * self.grid.width + word], (mask, monitor), on);
                }
            }
            Kind::Workload { row, buckets, .. } => {
                watchers.totals = true;
                watchers.timed_workloads |= tables.buckets[buckets as usize].by_time.is_some();
                watchers.timed_totals |= watchers.timed_workloads;
                list!(watchers.rows[row as usize].workloads, monitor, on);
            }
            Kind::Separation { separation, .. } => {
                watchers.timed_totals = true;
                for &(event, sides) in &tables.separations[separation as usize].events {
                    list!(watchers.separations[event], SeparationWatch { monitor, sides }, on);
                }
            }
            Kind::Places { row, slots, .. } => {
                watchers.on_meets.resize(watchers.rows.len(), Vec::new());
                list!(watchers.on_meets[row as usize], monitor, on);
                for &(event, slot) in &tables.slot_lists[slots as usize] {
                    list!(events[event].slots[slot as usize].on_resource, monitor, on);
                }
            }
            Kind::LimitResources { slots, .. } => {
                watchers.totals = true;
                for &(event, slot) in &tables.slot_lists[slots as usize] {
                    list!(events[event].slots[slot as usize].counters, monitor, on);
                }
            }
        }
    }

    /// Works out a monitor's running totals afresh, since they stood still while it was detached.
    fn recount(&mut self, parts: &Parts, monitor: MonitorId) {
        let tables = &*self.tables;
        match self.monitors[monitor].kind {
            Kind::Spread { group, buckets, counts } => {
                let buckets = &tables.buckets[buckets as usize];
                let counts = &mut self.counts[counts as usize..][..buckets.limits.len()];
                counts.fill(0);
                let meets = tables.instance.events_in(group).iter().flat_map(|&event| parts.meets_of(event));
                for &bucket in meets.filter_map(|meet| meet.time).flat_map(|time| buckets.at(time.index())) {
                    counts[bucket as usize] += 1;
                }
            }
            Kind::Workload { row, buckets, offset, loads } => {
                let buckets = &tables.buckets[buckets as usize];
                let loads = &mut self.loads[loads as usize..][..buckets.limits.len()];
                loads.fill(0);
                for task in parts.tasks_of(self.grid.owner(row)).map(|task| &parts.tasks[task]) {
                    let Some(meet) = task.meet.map(|meet| &parts.meets[meet]) else { continue };
                    let Some(event) = meet.event else { continue };
                    let load = self.watchers.events[event].slots[task.slot()].load_per_time;
                    buckets.add_load(loads, offset, Span::new(meet.time, meet.duration), meet.duration, load);
                }
            }
            Kind::LimitResources { slots, resources, count, .. } => {
                let counted = &tables.resource_sets[resources as usize];
                let held =
                    tables.slot_lists[slots as usize].iter().flat_map(|&(event, slot)| parts.holders(event, slot));
                let held = held.filter(|(_, held)| held.is_some_and(|resource| counted.contains(resource)));
                self.counts[count as usize] = held.map(|(duration, _)| duration).sum();
            }
            Kind::Separation { separation, counts, total } => {
                let counts = &mut self.counts[counts as usize..];
                self.loads[total as usize] = tables.separations[separation as usize].recount(parts, counts).into();
            }
            Kind::AssignResource { .. }
            | Kind::AssignTime { .. }
            | Kind::Split { .. }
            | Kind::Distribute { .. }
            | Kind::PreferResources { .. }
            | Kind::PreferTimes { .. }
            | Kind::SplitAssignments { .. }
            | Kind::Link { .. }
            | Kind::Order { .. }
            | Kind::Clashes { .. }
            | Kind::Pattern { .. }
            | Kind::Places { .. }
            | Kind::Extension { .. } => (),
        }
    }
}
