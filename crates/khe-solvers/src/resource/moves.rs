//! Task moves that deal with the clashes which they would cause.

use khe_platform::{ResourceId, Solution, TaskId};
use smallvec::SmallVec;

use super::atomically;
use super::tasking::running_times;

/// What a task move does about the tasks that its resource already has at the same times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TaskMove {
    /// Nothing: they clash.
    Unchecked,
    /// It fails.
    Checked,
    /// It unassigns them.
    Ejecting,
    /// It gives them the resource that the moved tasks had, and so on back and forth.
    Kempe,
}

impl TaskMove {
    /// Gives a resource to all of some tasks, or changes nothing and returns `false`.
    ///
    /// It fails if there is no task, or one has the resource already. A Kempe move needs them all to have one resource.
    pub fn make(self, solution: &mut Solution, tasks: &[TaskId], resource: ResourceId) -> bool {
        if tasks.is_empty() || tasks.iter().any(|&task| solution.task(task).resource() == Some(resource)) {
            return false;
        }
        atomically(solution, false, |solution| match self {
            Self::Kempe => kempe(solution, tasks, resource).is_some(),
            Self::Ejecting => tasks.iter().all(|&task| eject(solution, task, resource).is_some()),
            Self::Checked | Self::Unchecked => tasks.iter().all(|&task| {
                (self == Self::Unchecked || tasks_in_the_way(solution, task, resource).is_empty())
                    && solution.move_task(task, resource).is_ok()
            }),
        })
    }
}

/// The [movers](Solution::task_mover) of what a resource holds at the times of a task and its followers.
pub fn tasks_in_the_way(solution: &Solution, task: TaskId, resource: ResourceId) -> SmallVec<[TaskId; 4]> {
    let busy = running_times(solution, task).filter(|&time| !solution.is_free(resource, time, 1));
    let held = busy.flat_map(|time| solution.tasks_at(resource, time)).map(|held| solution.task_mover(held));
    let mut movers: SmallVec<[TaskId; 4]> = held.filter(|&mover| mover != task).collect();
    movers.sort_unstable();
    movers.dedup();
    movers
}

fn eject(solution: &mut Solution, task: TaskId, resource: ResourceId) -> Option<SmallVec<[TaskId; 4]>> {
    let ejected = tasks_in_the_way(solution, task, resource);
    ejected.iter().try_for_each(|&other| solution.unassign_task(other)).ok()?;
    solution.move_task(task, resource).ok().map(|()| ejected)
}

fn kempe(solution: &mut Solution, tasks: &[TaskId], to: ResourceId) -> Option<()> {
    let from = solution.task(tasks[0]).resource()?;
    tasks.iter().all(|&task| solution.task(task).resource() == Some(from)).then_some(())?;
    // All leave first, so that none is in the way of a task coming the other way.
    tasks.iter().try_for_each(|&task| solution.unassign_task(task)).ok()?;
    let mut chain: Vec<(TaskId, ResourceId)> = tasks.iter().map(|&task| (task, to)).collect();
    let mut next = 0;
    while let Some(&(task, resource)) = chain.get(next) {
        for ejected in eject(solution, task, resource)? {
            chain.iter().all(|&(moved, _)| moved != ejected).then_some(())?;
            chain.push((ejected, if resource == to { from } else { to }));
        }
        next += 1;
    }
    Some(())
}
