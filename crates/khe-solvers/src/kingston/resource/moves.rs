//! Task moves that deal with the clashes which they would cause (KHE guide, section 12.3).

use khe_platform::{Frame, ResourceId, Solution, TaskId, TimeId};
use smallvec::SmallVec;

use super::atomically;
use crate::kingston::tasks::running_times;

type Movers = SmallVec<[TaskId; 4]>;

/// Finds the tasks that keep a resource from a task.
type FindClashes<'a> = &'a dyn Fn(&Solution, TaskId, ResourceId) -> Movers;

/// What a task move does about the tasks that its resource already has at the same times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
        self.make_with(solution, tasks, resource, &|it, task, to| held_at(it, task, to, running_times(it, task)))
    }

    /// As [`make`](Self::make), but tasks are in each other's way whenever they share a group of the frame: in a ward,
    /// a day.
    pub fn make_in(self, solution: &mut Solution, tasks: &[TaskId], resource: ResourceId, frame: &Frame) -> bool {
        self.make_with(solution, tasks, resource, &|solution, task, resource| {
            let days = running_times(solution, task).filter_map(|time| frame.index_of(time));
            let times = days.flat_map(|day| frame.groups()[day].iter());
            held_at(solution, task, resource, times.chain(running_times(solution, task)))
        })
    }

    fn make_with(
        self,
        solution: &mut Solution,
        tasks: &[TaskId],
        resource: ResourceId,
        find_clashes: FindClashes,
    ) -> bool {
        if tasks.is_empty() || tasks.iter().any(|&task| solution.task(task).resource() == Some(resource)) {
            return false;
        }
        atomically(solution, false, |solution| match self {
            Self::Kempe => kempe(solution, tasks, resource, find_clashes).is_some(),
            Self::Ejecting => tasks.iter().all(|&task| eject(solution, task, resource, find_clashes).is_some()),
            Self::Checked | Self::Unchecked => tasks.iter().all(|&task| {
                (self == Self::Unchecked || find_clashes(solution, task, resource).is_empty())
                    && solution.move_task(task, resource).is_ok()
            }),
        })
    }
}

/// The [movers](Solution::task_mover) of the other tasks that a resource holds at some times.
fn held_at(solution: &Solution, task: TaskId, resource: ResourceId, times: impl Iterator<Item = TimeId>) -> Movers {
    let busy = times.filter(|&time| !solution.is_free(resource, time, 1));
    let held = busy.flat_map(|time| solution.tasks_at(resource, time)).map(|held| solution.task_mover(held));
    let mut movers: Movers = held.filter(|&mover| mover != task).collect();
    movers.sort_unstable();
    movers.dedup();
    movers
}

fn eject(solution: &mut Solution, task: TaskId, resource: ResourceId, find_clashes: FindClashes) -> Option<Movers> {
    let ejected = find_clashes(solution, task, resource);
    ejected.iter().try_for_each(|&other| solution.unassign_task(other)).ok()?;
    solution.move_task(task, resource).ok().map(|()| ejected)
}

fn kempe(solution: &mut Solution, tasks: &[TaskId], to: ResourceId, find_clashes: FindClashes) -> Option<()> {
    let from = solution.task(tasks[0]).resource()?;
    tasks.iter().all(|&task| solution.task(task).resource() == Some(from)).then_some(())?;
    // All leave first, so that none is in the way of a task coming the other way.
    tasks.iter().try_for_each(|&task| solution.unassign_task(task)).ok()?;
    let mut chain: Vec<(TaskId, ResourceId)> = tasks.iter().map(|&task| (task, to)).collect();
    let mut next = 0;
    while let Some(&(task, resource)) = chain.get(next) {
        for ejected in eject(solution, task, resource, find_clashes)? {
            chain.iter().all(|&(moved, _)| moved != ejected).then_some(())?;
            chain.push((ejected, if resource == to { from } else { to }));
        }
        next += 1;
    }
    Some(())
}
