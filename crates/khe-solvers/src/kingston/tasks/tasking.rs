//! The tasks that one call of a resource solver works on, and what a task amounts to with its followers (KHE guide,
//! section 5.5).

use std::cmp::Reverse;

use khe_platform::{
    EventId, Instance, Meet, MonitorId, Partitions, ResourceSet, ResourceTypeId, RuleKind, Solution, TaskId, TimeId,
    TimeSet,
};

use crate::model::times_from;

/// The movable tasks of one type of resource.
///
/// It lists them afresh each time, so it stays valid through splits, merges, regrouping and undoing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tasking {
    resource_type: ResourceTypeId,
}

impl Tasking {
    /// The tasking of one type.
    pub fn new(resource_type: ResourceTypeId) -> Self {
        Self { resource_type }
    }

    /// One for each type that has open slots, hardest first: by how many courses must not be split.
    pub fn all(solution: &Solution) -> Vec<Self> {
        let instance = solution.instance();
        let mut all: Vec<_> =
            instance.resource_types().ids().filter(|&it| instance.has_open_slots(it)).map(Self::new).collect();
        all.sort_by_cached_key(|tasking| Reverse(tasking.split_monitors(solution).len()));
        all
    }

    /// Its type of resource.
    pub fn resource_type(self) -> ResourceTypeId {
        self.resource_type
    }

    /// The tasks that have no leader, and are neither fixed nor preassigned.
    pub fn tasks(self, solution: &Solution) -> Vec<TaskId> {
        let is_mine = |&task: &TaskId| solution.task(task).resource_type() == self.resource_type;
        solution.tasks().filter(is_mine).filter(|&task| is_movable(solution, task)).collect()
    }

    /// Those of its tasks that have no resource.
    pub fn unassigned(self, solution: &Solution) -> Vec<TaskId> {
        self.tasks(solution).into_iter().filter(|&task| solution.task(task).resource().is_none()).collect()
    }

    /// The inferred partitions of the types of some taskings.
    pub(crate) fn partitions(solution: &Solution, taskings: &[Self]) -> Partitions {
        Partitions::infer_for(solution.instance(), |it| taskings.contains(&Self::new(it)))
    }

    /// The avoid split assignments monitors of its type.
    pub(crate) fn split_monitors(self, solution: &Solution) -> Vec<MonitorId> {
        let instance = solution.instance();
        let is_mine = |(event, slot): (EventId, usize)| instance.slots(event)[slot].resource_type == self.resource_type;
        let splits = instance.constraints().entries().filter(|(_, it)| it.kind() == RuleKind::AvoidSplitAssignments);
        let monitors = splits.flat_map(|(id, _)| solution.monitors_of(id));
        monitors.filter(|&monitor| solution.monitor_slots(monitor).any(is_mine)).collect()
    }
}

pub(crate) fn is_movable(solution: &Solution, task: TaskId) -> bool {
    let is_free = |&member: &TaskId| !solution.task(member).is_preassigned();
    let root = solution.task(task);
    root.leader().is_none() && !root.is_fixed() && is_free(&task) && root.followers().iter().all(is_free)
}

/// The tasks whose resources a monitor watches.
pub(crate) fn watched_tasks(solution: &Solution, monitor: MonitorId) -> Vec<TaskId> {
    solution.monitor_slots(monitor).flat_map(|(event, slot)| slot_tasks(solution, event, slot)).collect()
}

/// The resources that a monitor prefers or counts.
pub(crate) fn listed_resources(solution: &Solution, monitor: MonitorId) -> &ResourceSet {
    solution.monitor_resources(monitor).expect("it prefers or limits resources")
}

pub(crate) fn slot_tasks(solution: &Solution, event: EventId, slot: usize) -> impl Iterator<Item = TaskId> {
    solution.meets_of(event).map(move |meet| solution.meet(meet).task(slot))
}

/// A task and its followers, each with its meet. Those with no meet are left out.
pub(crate) fn members(solution: &Solution, task: TaskId) -> impl Iterator<Item = (TaskId, &Meet)> + Clone {
    let all = std::iter::once(task).chain(solution.task(task).followers().iter().copied());
    all.filter_map(|member| Some((member, solution.meet(solution.task(member).meet()?))))
}

/// The times at which a task or a follower runs.
pub(crate) fn running_times(solution: &Solution, task: TaskId) -> impl Iterator<Item = TimeId> {
    let timed = members(solution, task).filter_map(|(_, meet)| Some((meet.time()?, meet.duration())));
    timed.flat_map(|(start, duration)| times_from(start, duration))
}

pub(crate) fn time_set(solution: &Solution, task: TaskId) -> TimeSet {
    running_times(solution, task).collect()
}

pub(crate) fn total_duration(solution: &Solution, task: TaskId) -> u32 {
    members(solution, task).map(|(_, meet)| meet.duration()).sum()
}

pub(crate) fn total_workload(solution: &Solution, task: TaskId) -> f64 {
    members(solution, task).map(|(member, _)| solution.task_workload(member)).sum()
}

pub(crate) fn all_of_type(instance: &Instance, resource_type: ResourceTypeId) -> ResourceSet {
    instance.resources_of_type(resource_type).iter().copied().collect()
}
