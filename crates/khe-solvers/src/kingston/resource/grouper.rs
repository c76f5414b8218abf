//! Groups tasks by the resources that they have now, in a way that can be undone and redone (KHE guide, section 11.7).

use khe_platform::{Refusal, ResourceId, Solution, TaskId, TaskTarget};

/// Remembers which tasks had the same resource, so that they can be made to move as one, whatever they have later.
#[derive(Clone, Debug, Default)]
pub struct TaskGrouper {
    /// The first task of each group is its leader.
    groups: Vec<(ResourceId, Vec<TaskId>)>,
}

impl TaskGrouper {
    /// Adds a task to the group of its present resource, and says whether it is the first there, which will lead.
    ///
    /// A task is passed over if it has been added before, or is not assigned directly to a resource.
    pub fn add(&mut self, solution: &Solution, task: TaskId) -> bool {
        let TaskTarget::Resource(resource) = solution.task(task).target() else { return false };
        if self.groups.iter().any(|(_, tasks)| tasks.contains(&task)) {
            return false;
        }
        let Some((_, tasks)) = self.groups.iter_mut().find(|(of, _)| *of == resource) else {
            self.groups.push((resource, vec![task]));
            return true;
        };
        tasks.push(task);
        false
    }

    /// The leader of each group.
    pub fn leaders(&self) -> impl Iterator<Item = TaskId> {
        self.groups.iter().map(|(_, tasks)| tasks[0])
    }

    /// Assigns each task to the leader of its group.
    ///
    /// # Errors
    /// If one is fixed or gone, or does not allow its leader's resource. Then nothing changes.
    pub fn group(&self, solution: &mut Solution) -> Result<(), Refusal> {
        self.retarget(solution, |_, leader| TaskTarget::Task(leader))
    }

    /// Gives each task its leader's own target.
    ///
    /// # Errors
    /// As for [`group`](Self::group).
    pub fn ungroup(&self, solution: &mut Solution) -> Result<(), Refusal> {
        self.retarget(solution, |solution, leader| solution.task(leader).target())
    }

    fn retarget(&self, solution: &mut Solution, to: impl Fn(&Solution, TaskId) -> TaskTarget) -> Result<(), Refusal> {
        let mut outcome = Ok(());
        super::atomically(solution, false, |solution| {
            let mut followers = self.groups.iter().flat_map(|(_, tasks)| tasks[1..].iter().map(|&it| (it, tasks[0])));
            outcome = followers.try_for_each(|(task, leader)| solution.set_task_target(task, to(solution, leader)));
            outcome.is_ok()
        });
        outcome
    }
}
