//! A solution that can be changed, and that knows its cost at every moment.

mod bounds;
mod execute;
mod journal;
mod matching;
mod meets;
mod monitors;
mod occupancy;
mod split;
mod tasks;
mod workload;

pub use bounds::MeetBound;
pub use journal::{BestPaths, Mark, Path};
pub use matching::{
    Demand, HallSet, MatchingKind, MatchingScope, MatchingSetup, Tixel, Unevenness, WorkloadRequirement,
};
pub use meets::MeetTarget;
pub use tasks::TaskTarget;

use self::bounds::Registry;
use self::journal::{Journal, Step};
use self::matching::Matching;
use crate::monitor::Network;
use crate::parts::{Meet, Parts, Task};
use crate::{
    Cost, EventId, Instance, MeetBoundId, MeetId, Placement, ResourceId, ResourceSet, TaskBoundId, TaskId, Timetable,
};

/// Meets and tasks with their assignments, a journal of changes, and the monitors that keep the cost.
///
/// A change only acts. To try one, make a [mark](Self::mark), change, read the [cost](Self::cost), and then
/// [undo](Self::undo) or [keep](Self::keep). The [crate's front page](crate) has an example.
#[derive(Clone, Debug)]
pub struct Solution {
    instance: Instance,
    parts: Parts,
    network: Network,
    journal: Journal,
    meet_bounds: Registry<MeetBoundId, MeetBound>,
    task_bounds: Registry<TaskBoundId, ResourceSet>,
    /// Empty between public calls.
    stale_domains: Vec<MeetId>,
    matching: Option<Box<Matching>>,
}

impl Solution {
    /// A solution with one meet for each event, and only preassigned times and resources.
    pub fn new(instance: &Instance) -> Self {
        Self::from_timetable(&Timetable::new(instance, Vec::new()).expect("no meet can be at fault"))
    }

    /// A solution with the meets of a timetable, none of which has a leader or a bound, or is fixed.
    pub fn from_timetable(timetable: &Timetable) -> Self {
        let instance = timetable.instance().clone();
        let parts = Parts::new(&instance);
        let mut solution = Self {
            network: Network::new(&instance, &parts),
            instance,
            parts,
            journal: Journal::default(),
            meet_bounds: Registry::new(),
            task_bounds: Registry::new(),
            stale_domains: Vec::new(),
            matching: None,
        };
        for placement in timetable.placements() {
            let meet = solution.unused_place(Some(placement.event));
            solution.step(Step::Duration(meet, placement.duration));
            solution.step(Step::Time(meet, placement.time));
            for (task, &resource) in solution.meet(meet).tasks().zip(&placement.resources) {
                if solution.task(task).resource != resource {
                    solution.step(Step::Resource(task, resource));
                }
            }
        }
        solution.refresh_domains();
        solution.cost();
        solution
    }

    /// The meets of its events as plain data, by event and then by time.
    pub fn timetable(&self) -> Timetable {
        let place = |meet: &Meet| {
            let resources = meet.tasks().map(|task| self.task(task).resource).collect();
            Some(Placement { event: meet.event?, duration: meet.duration, time: meet.time, resources })
        };
        let mut placements: Vec<_> = self.meets().filter_map(|meet| place(self.meet(meet))).collect();
        placements.sort_by_key(|placement| (placement.event, placement.time));
        Timetable::new(&self.instance, placements).expect("no change makes a solution invalid")
    }

    /// The instance that it solves.
    #[inline]
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// The total cost of the attached monitors. Reading it evaluates those that changes have left dirty, once each.
    #[inline]
    pub fn cost(&mut self) -> Cost {
        self.network.flush(&self.parts)
    }

    /// A meet.
    #[inline]
    pub fn meet(&self, meet: MeetId) -> &Meet {
        &self.parts.meets[meet]
    }

    /// A task.
    #[inline]
    pub fn task(&self, task: TaskId) -> &Task {
        &self.parts.tasks[task]
    }

    /// All meets.
    pub fn meets(&self) -> impl Iterator<Item = MeetId> {
        self.parts.meets.ids().filter(|&meet| self.meet(meet).duration > 0)
    }

    /// All tasks.
    pub fn tasks(&self) -> impl Iterator<Item = TaskId> {
        self.parts.tasks.ids().filter(|&task| self.parts.is_in_use(task))
    }

    /// The meets of an event, in no order of time.
    #[inline]
    pub fn meets_of(&self, event: EventId) -> impl Iterator<Item = MeetId> + Clone {
        self.parts.meet_ids_of(event)
    }

    /// The tasks that a resource holds, preassigned ones included.
    pub fn tasks_of(&self, resource: ResourceId) -> impl Iterator<Item = TaskId> {
        self.parts.tasks_of(resource)
    }

    /// The tasks that a resource has been given, which are not preassigned. An undo may change their order.
    #[inline]
    pub fn tasks_assigned_to(&self, resource: ResourceId) -> &[TaskId] {
        self.parts.assigned_tasks(resource)
    }

    /// The length of a vector that any meet id can index. Only meets with no event can make it grow.
    pub fn meet_capacity(&self) -> usize {
        self.parts.meets.len()
    }

    /// The length of a vector that any task id can index. Only tasks with no meet can make it grow.
    pub fn task_capacity(&self) -> usize {
        self.parts.tasks.len()
    }
}
