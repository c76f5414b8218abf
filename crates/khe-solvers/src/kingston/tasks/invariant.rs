//! The resource assignment invariant: no change may add to the unmatched demand (KHE guide, section 12.2).

use khe_platform::{Cost, ResourceId, Solution, TaskId};

use super::tasking::members;
use crate::control::Context;
use crate::model::{keep_if, trial};

/// Makes a change and keeps it only if it says that it succeeded and, with `invariant`, the
/// [unmatched demand](Solution::unmatched_demand) has not grown. Returns whether it was kept.
pub fn atomically(solution: &mut Solution, invariant: bool, change: impl FnOnce(&mut Solution) -> bool) -> bool {
    let (mark, unmatched) = (solution.mark(), solution.unmatched_demand());
    let kept = change(solution) && (!invariant || solution.unmatched_demand() <= unmatched);
    keep_if(solution, mark, kept)
}

/// Assigns a resource if that lowers the cost and keeps the invariant.
pub(crate) fn assign(solution: &mut Solution, context: &mut Context, task: TaskId, resource: ResourceId) -> bool {
    context.spend(1 + solution.task(task).followers().len() as u64 / 2);
    let before = solution.cost();
    atomically(solution, true, |solution| solution.move_task(task, resource).is_ok() && solution.cost() < before)
}

/// The cost after [`assign`], if that would succeed. Nothing changes.
pub(crate) fn cost_with(solution: &mut Solution, context: &mut Context, task: TaskId, to: ResourceId) -> Option<Cost> {
    trial(solution, |solution| assign(solution, context, task, to).then(|| solution.cost()))
}

/// Whether a resource is free whenever a task or a follower runs.
pub(crate) fn is_free_for(solution: &Solution, task: TaskId, resource: ResourceId) -> bool {
    members(solution, task)
        .all(|(_, meet)| meet.time().is_none_or(|start| solution.is_free(resource, start, meet.duration())))
}
