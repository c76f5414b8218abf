//! Sets of interchangeable tasks (KHE guide, section 11.10). Assigning to a set, and not to a task, spares a search
//! their symmetry.

use std::collections::BTreeMap;

use khe_platform::{ResourceId, ResourceSet, Solution, TaskId, TimeSet};

use crate::kingston::tasks::{members, time_set, total_duration, total_workload};
use crate::model::trial;

/// Tasks that, with their followers, have the same times, workloads and domain.
///
/// A group describes the solution that it was made from, and is out of date once meets move.
#[derive(Clone, Debug)]
pub struct TaskGroup {
    tasks: Vec<TaskId>,
    domain: ResourceSet,
    times: TimeSet,
    duration: u32,
    workload: f64,
    is_sorted: bool,
}

impl TaskGroup {
    /// Divides tasks into the fewest groups. A task with a meet that has no time is in a group of its own.
    pub fn divide(solution: &Solution, tasks: &[TaskId]) -> Vec<Self> {
        let (mut groups, mut positions) = (Vec::<Self>::new(), BTreeMap::new());
        for &task in tasks {
            let mut shape: Vec<_> = members(solution, task)
                .map(|(member, meet)| (meet.time(), meet.duration(), solution.task_workload(member).to_bits()))
                .collect();
            shape.sort_unstable();
            let alone = shape.iter().any(|(time, ..)| time.is_none()).then_some(task);
            let domain = solution.task_domain(task);
            let position = *positions.entry((shape, alone, Vec::from_iter(domain.iter()))).or_insert(groups.len());
            if position == groups.len() {
                let (duration, workload) = (total_duration(solution, task), total_workload(solution, task));
                let times = time_set(solution, task);
                groups.push(Self { tasks: Vec::new(), domain, times, duration, workload, is_sorted: false });
            }
            groups[position].tasks.push(task);
        }
        groups
    }

    /// Its tasks, of which there is at least one.
    pub fn tasks(&self) -> &[TaskId] {
        &self.tasks
    }

    /// The domain of each task.
    pub fn domain(&self) -> &ResourceSet {
        &self.domain
    }

    /// The times at which each task runs.
    pub fn times(&self) -> &TimeSet {
        &self.times
    }

    /// The duration of each task with its followers.
    pub fn duration(&self) -> u32 {
        self.duration
    }

    /// The workload of each task with its followers.
    pub fn workload(&self) -> f64 {
        self.workload
    }

    /// Its tasks that have no resource, in the order in which to assign them.
    pub fn unassigned(&self, solution: &Solution) -> impl Iterator<Item = TaskId> {
        self.tasks.iter().copied().filter(|&task| solution.task(task).resource().is_none())
    }

    /// Puts first the tasks that gain most from a resource, as their constraints may differ. Only the first call acts.
    fn sort_by_gain(&mut self, solution: &mut Solution, resource: ResourceId) {
        if !std::mem::replace(&mut self.is_sorted, true) && self.tasks.len() > 1 {
            let cost_with = |&task: &TaskId| trial(solution, |it| (it.move_task(task, resource).is_err(), it.cost()));
            self.tasks.sort_by_cached_key(cost_with);
        }
    }

    /// Groups whose first task is one that gains most from a resource, so that it can be tried for them all.
    pub(super) fn divide_neediest_first(solution: &mut Solution, tasks: &[TaskId]) -> Vec<Self> {
        let mut groups = Self::divide(solution, tasks);
        for group in &mut groups {
            if let Some(resource) = group.domain().nth(0) {
                group.sort_by_gain(solution, resource);
            }
        }
        groups
    }

    /// Gives a resource to the first unassigned task, and returns that task.
    pub fn assign(&mut self, solution: &mut Solution, resource: ResourceId) -> Option<TaskId> {
        self.sort_by_gain(solution, resource);
        let task = self.unassigned(solution).next()?;
        solution.move_task(task, resource).ok().map(|()| task)
    }

    /// Takes a resource away from a task that has it, and returns that task.
    pub fn unassign(&self, solution: &mut Solution, resource: ResourceId) -> Option<TaskId> {
        let task = self.tasks.iter().copied().find(|&task| solution.task(task).resource() == Some(resource))?;
        solution.unassign_task(task).ok().map(|()| task)
    }
}
