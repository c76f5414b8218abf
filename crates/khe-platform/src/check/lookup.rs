//! A timetable, indexed by event and by resource.

use fixedbitset::FixedBitSet;

use crate::instance::extension::Meets;
use crate::{EventId, Id, IdVec, Instance, Placement, ResourceId, TimeGroupId, TimeId, Timetable};

/// One slot of one meet.
#[derive(Clone, Copy)]
pub(super) struct Task<'a> {
    pub(super) meet: &'a Placement,
    pub(super) slot: usize,
}

pub(super) struct Lookup<'a> {
    pub(super) instance: &'a Instance,
    pub(super) meets: IdVec<EventId, Vec<&'a Placement>>,
    pub(super) tasks: IdVec<ResourceId, Vec<Task<'a>>>,
    /// Each resource's tasks once for each time at which they run, in order of time.
    pub(super) timed_tasks: IdVec<ResourceId, Vec<(TimeId, Task<'a>)>>,
    busy: IdVec<ResourceId, FixedBitSet>,
}

impl<'a> Lookup<'a> {
    pub(super) fn new(timetable: &'a Timetable) -> Self {
        let instance = timetable.instance();
        let resources = instance.resources().len();
        let mut lookup = Self {
            instance,
            meets: IdVec::filled(Vec::new(), instance.events().len()),
            tasks: IdVec::filled(Vec::new(), resources),
            timed_tasks: IdVec::filled(Vec::new(), resources),
            busy: IdVec::filled(FixedBitSet::with_capacity(instance.times().len()), resources),
        };
        for meet in timetable.placements() {
            lookup.meets[meet.event].push(meet);
            for (slot, &held) in meet.resources.iter().enumerate() {
                let Some(resource) = held else { continue };
                lookup.tasks[resource].push(Task { meet, slot });
                for time in times_of(meet) {
                    lookup.timed_tasks[resource].push((time, Task { meet, slot }));
                    lookup.busy[resource].insert(time.index());
                }
            }
        }
        for timed_tasks in lookup.timed_tasks.iter_mut() {
            timed_tasks.sort_by_key(|&(time, task)| (time, task.meet.event));
        }
        lookup
    }

    pub(super) fn is_busy(&self, resource: ResourceId, time: TimeId) -> bool {
        self.busy[resource][time.index()]
    }

    /// The times at which a resource is busy in a group that has been moved `offset` places later.
    pub(super) fn busy_times(
        &self,
        resource: ResourceId,
        group: TimeGroupId,
        offset: u32,
    ) -> impl DoubleEndedIterator<Item = TimeId> {
        let busy = &self.busy[resource];
        self.instance.times_in(group).iter().map(move |time| time.plus(offset)).filter(|&time| busy[time.index()])
    }

    pub(super) fn tasks_at(&self, resource: ResourceId, time: TimeId) -> impl Iterator<Item = Task<'a>> {
        let timed_tasks = &self.timed_tasks[resource];
        let first = timed_tasks.partition_point(|entry| entry.0 < time);
        timed_tasks[first..].iter().take_while(move |entry| entry.0 == time).map(|entry| entry.1)
    }
}

impl Meets for Lookup<'_> {
    fn of_event(&self, event: EventId) -> &[&Placement] {
        &self.meets[event]
    }

    fn of_resource(&self, resource: ResourceId) -> Vec<&Placement> {
        let mut meets: Vec<_> = self.tasks[resource].iter().map(|task| task.meet).collect();
        meets.dedup_by(|one, other| std::ptr::eq(*one, *other));
        meets
    }
}

/// The times at which a meet runs.
pub(super) fn times_of(meet: &Placement) -> impl Iterator<Item = TimeId> {
    meet.time.map_or(0..0, |start| start.index()..start.index() + meet.duration as usize).map(TimeId::new)
}
