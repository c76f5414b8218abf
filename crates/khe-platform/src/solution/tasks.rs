//! Giving tasks resources and leaders.

use super::journal::Step;
use crate::parts::Task;
use crate::{Id, Refusal, ResourceId, ResourceTypeId, Solution, TaskId};

/// What a task is assigned to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TaskTarget {
    /// Nothing.
    None,
    /// A resource.
    Resource(ResourceId),
    /// Another task.
    Task(TaskId),
}

impl Task {
    /// What it is assigned to.
    #[inline]
    pub fn target(&self) -> TaskTarget {
        match (self.leader, self.resource) {
            (Some(leader), _) => TaskTarget::Task(leader),
            (None, Some(resource)) => TaskTarget::Resource(resource),
            (None, None) => TaskTarget::None,
        }
    }
}

impl Solution {
    /// Gives a task a resource, in place of any resource or leader that it had. Its followers get it too.
    ///
    /// # Errors
    /// If it is fixed, or does not [allow](Self::task_allows) the resource.
    #[inline]
    pub fn move_task(&mut self, task: TaskId, resource: ResourceId) -> Result<(), Refusal> {
        self.retarget_task(task, None, Some(resource))
    }

    /// Takes away a task's resource or leader.
    ///
    /// # Errors
    /// If it is fixed or preassigned.
    #[inline]
    pub fn unassign_task(&mut self, task: TaskId) -> Result<(), Refusal> {
        self.retarget_task(task, None, None)
    }

    /// Assigns a task to another. From then on it has its leader's resource.
    ///
    /// # Errors
    /// If it is fixed, is of another type, would be its own leader, or does not allow the leader's resource.
    pub fn assign_task(&mut self, task: TaskId, leader: TaskId) -> Result<(), Refusal> {
        let (follower, target) = (self.existing_task(task)?, self.existing_task(leader)?);
        if follower.resource_type != target.resource_type {
            return Err(Refusal::Mismatch);
        }
        if task == leader || follower.followers.contains(&leader) {
            return Err(Refusal::Cycle);
        }
        self.retarget_task(task, Some(leader), target.resource)
    }

    /// Moves, unassigns or assigns a task, as the target says.
    ///
    /// # Errors
    /// As for those three.
    pub fn set_task_target(&mut self, task: TaskId, target: TaskTarget) -> Result<(), Refusal> {
        match target {
            TaskTarget::None => self.unassign_task(task),
            TaskTarget::Resource(resource) => self.move_task(task, resource),
            TaskTarget::Task(leader) => self.assign_task(task, leader),
        }
    }

    /// Gives each of two tasks the other's target.
    ///
    /// # Errors
    /// If either move is refused.
    pub fn swap_tasks(&mut self, a: TaskId, b: TaskId) -> Result<(), Refusal> {
        let (of_a, of_b) = (self.task(a).target(), self.task(b).target());
        self.attempt(|solution| {
            solution.set_task_target(a, of_b)?;
            solution.set_task_target(b, of_a)
        })
    }

    /// Fixes a task's assignment, or frees it.
    pub fn fix_task(&mut self, task: TaskId, fixed: bool) {
        if self.existing_task(task).is_ok_and(|task| task.fixed != fixed) {
            self.step(Step::TaskFixed(task, fixed));
        }
    }

    /// The task at the top of a task's tree.
    #[inline]
    pub fn task_root(&self, mut task: TaskId) -> TaskId {
        while let Some(leader) = self.task(task).leader {
            task = leader;
        }
        task
    }

    /// The first task from this one upwards that is not fixed to a leader. Moving that is the way to move this one.
    #[inline]
    pub fn task_mover(&self, mut task: TaskId) -> TaskId {
        while let Some(leader) = self.task(task).leader.filter(|_| self.task(task).fixed) {
            task = leader;
        }
        task
    }

    /// Makes a task with no meet, to lead others.
    pub fn add_task(&mut self, resource_type: ResourceTypeId) -> TaskId {
        let tasks = &mut self.parts.tasks;
        let mut spare = (self.parts.first_spare_task..tasks.len()).map(TaskId::new);
        let unused = spare.find(|&task| !tasks[task].in_use && tasks[task].resource_type == resource_type);
        let task = unused.unwrap_or_else(|| tasks.push(Task::new(None, 0, resource_type, None)));
        self.step(Step::TaskInUse(task, true));
        task
    }

    /// Removes a task that [`add_task`](Self::add_task) made.
    ///
    /// # Errors
    /// If it has a meet or followers.
    pub fn remove_task(&mut self, task: TaskId) -> Result<(), Refusal> {
        let removed = self.existing_task(task)?;
        if removed.meet.is_some() || !removed.followers.is_empty() {
            return Err(Refusal::InUse);
        }
        self.retire_task(task);
        self.step(Step::TaskInUse(task, false));
        Ok(())
    }

    #[inline]
    fn retarget_task(&mut self, task: TaskId, leader: Option<TaskId>, to: Option<ResourceId>) -> Result<(), Refusal> {
        let moved = self.existing_task(task)?;
        if moved.fixed {
            return Err(Refusal::Fixed);
        }
        let (changes, had_leader) = (moved.resource != to, moved.leader.is_some());
        if changes && (moved.preassigned || moved.followers.iter().any(|&it| self.task(it).preassigned)) {
            return Err(Refusal::Preassigned);
        }
        if to.is_some_and(|resource| !self.task_allows(task, resource)) {
            return Err(Refusal::OutsideDomain);
        }
        if had_leader {
            self.step(Step::TaskLeader(task, None));
        }
        if changes {
            self.step(Step::Resource(task, to));
        }
        if leader.is_some() {
            self.step(Step::TaskLeader(task, leader));
        }
        Ok(())
    }

    #[inline]
    pub(super) fn existing_task(&self, task: TaskId) -> Result<&Task, Refusal> {
        if self.parts.is_in_use(task) { Ok(self.task(task)) } else { Err(Refusal::Gone) }
    }
}
