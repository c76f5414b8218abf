//! The repairs that move tasks (KHE14 paper, section 6).

use khe_platform::{MonitorId, Occupancy, ResourceId, ResourceSet, TaskId};
use smallvec::SmallVec;

use super::chain::Placed;
use super::{Chain, Flow};
use crate::kingston::tasks::{running_times, slot_tasks};

pub(super) type Tasks = SmallVec<[TaskId; 16]>;

impl Chain<'_> {
    /// Tries giving a task's tree each resource that `wanted` accepts, unassigning the tasks that it would clash with.
    pub fn move_task(&mut self, task: TaskId, wanted: impl Fn(ResourceId) -> bool) -> Flow {
        let task = self.solution.task_root(task);
        if !self.may_move_task(task) {
            return Flow::Continue(());
        }
        let (of_type, held) = (self.solution.task(task).resource_type(), self.solution.task(task).resource());
        let allowed = self.allowed_resources.iter().find(|allowed| allowed.0 == task).map(|allowed| &allowed.1);
        let candidates = self.model.instance.resources_of_type(of_type);
        let mut resources: Vec<ResourceId> = (candidates.iter().copied())
            .filter(|&it| Some(it) != held && wanted(it) && allowed.is_none_or(|allowed| allowed.contains(it)))
            .filter(|&it| self.solution.task_allows(task, it))
            .collect();
        self.context.spend(1 + candidates.len() as u64 / 16);
        self.shuffle(&mut resources);
        let name = if held.is_some() { "Ejecting task move" } else { "Ejecting task assignment" };
        resources.into_iter().try_for_each(|resource| self.move_tasks(name, &[task], resource))
    }

    /// One repair that gives several trees of tasks the same resource.
    pub(super) fn move_tasks(&mut self, name: &'static str, tasks: &[TaskId], resource: ResourceId) -> Flow {
        let max_ejections = self.max_ejections();
        match self.tasks_in_the_way(tasks, resource) {
            // Two short tasks may well cost less unassigned than one long one.
            Some(ejected) if ejected.len() <= max_ejections || self.length() == 1 => {
                let branches = if ejected.len() > max_ejections { ejected.len() } else { 1 };
                self.attempt(name, branches, |chain| chain.give(tasks, resource, &ejected))
            }
            _ => Flow::Continue(()),
        }
    }

    pub(super) fn give(&mut self, tasks: &[TaskId], resource: ResourceId, ejected: &[TaskId]) -> bool {
        self.placed.extend(tasks.iter().map(|&task| Placed::Task(task)));
        ejected.iter().all(|&task| self.solution.unassign_task(task).is_ok())
            && tasks.iter().all(|&task| self.solution.move_task(task, resource).is_ok())
    }

    /// The root tasks that must give up a resource before `tasks` can have it. `None` if one cannot, or the resource is
    /// unavailable.
    pub(super) fn tasks_in_the_way(&self, tasks: &[TaskId], resource: ResourceId) -> Option<Tasks> {
        let (solution, moves) = (&*self.solution, &self.model.moves);
        let mut ejected = Tasks::new();
        let mut eject = |task| {
            let root = solution.task_root(task);
            if !ejected.contains(&root) {
                ejected.push(root);
            }
            self.may_move_task(root).then_some(())
        };
        for time in tasks.iter().flat_map(|&task| running_times(solution, task)) {
            if moves.unavailable(resource).contains(time) {
                return None;
            }
            match solution.occupancy(resource, time) {
                Occupancy::Free => (),
                _ if !moves.is_exclusive(resource) => (),
                Occupancy::One(meet) => {
                    let mut held =
                        solution.meet(meet).tasks().filter(|&it| solution.task(it).resource() == Some(resource));
                    held.try_for_each(&mut eject)?;
                }
                Occupancy::Clash(_) => solution.tasks_at(resource, time).try_for_each(&mut eject)?,
            }
        }
        Some(ejected)
    }

    /// Tries taking its resource from a task's tree, and nothing else.
    pub(super) fn unassign_task(&mut self, task: TaskId) -> Flow {
        let task = self.solution.task_root(task);
        if self.may_move_task(task) {
            self.repair("Task unassignment", |it| it.unassign_task(task).is_ok())
        } else {
            Flow::Continue(())
        }
    }

    /// Whether a root is free to move, and not yet moved by this chain.
    pub(super) fn may_move_task(&self, id: TaskId) -> bool {
        let task = self.solution.task(id);
        self.may_move_tasks() && !task.is_fixed() && !task.is_preassigned() && !self.placed.contains(&Placed::Task(id))
    }

    pub(super) fn tasks_of(&self, monitor: MonitorId) -> Tasks {
        self.solution.monitor_slots(monitor).flat_map(|(event, slot)| slot_tasks(self.solution, event, slot)).collect()
    }

    pub(super) fn holder(&self, task: TaskId) -> Option<ResourceId> {
        self.solution.task(task).resource()
    }

    /// Whether a limit resources monitor is above its maximum.
    pub(super) fn has_too_many(&self, monitor: MonitorId, counted: &ResourceSet, most: Option<u32>) -> bool {
        let counts = |&task: &TaskId| self.holder(task).is_some_and(|resource| counted.contains(resource));
        let meets = self.tasks_of(monitor).into_iter().filter(counts).filter_map(|it| self.solution.task(it).meet());
        most.is_some_and(|most| meets.map(|meet| self.solution.meet(meet).duration()).sum::<u32>() > most)
    }

    /// The roots of some tasks, each once, in random order.
    pub(super) fn roots(&mut self, mut tasks: Tasks) -> Tasks {
        tasks.iter_mut().for_each(|task| *task = self.solution.task_root(*task));
        tasks.sort_unstable();
        tasks.dedup();
        self.shuffle(&mut tasks);
        tasks
    }
}
