//! Begins a roster one nurse after another, for a time sweep to finish.

use khe_platform::{ResourceSet, Solution, TaskId};

use super::{ResourceOptions, atomically};
use crate::control::Context;
use crate::kingston::dynamic::roster_in_turn;
use crate::kingston::tasks::Tasking;

/// Rosters the least flexible nurses by dynamic programming, and returns those for whom there was time. There are none
/// if the instance does not suit dynamic programming.
pub(super) fn roster_least_flexible(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ResourceOptions,
) -> ResourceSet {
    let groups = open_groups(solution, tasking);
    let rostered = roster_in_turn(solution, tasking, context, &options.sequential, &options.dynamic.pruning);
    groups.iter().for_each(|group| close_group(solution, group));
    rostered
}

/// Each follower of one group, with its leader.
type Group = Vec<(TaskId, TaskId)>;

/// Takes the unassigned groups apart. Dynamic programming assigns only single tasks, and sees for itself which belong
/// together.
fn open_groups(solution: &mut Solution, tasking: Tasking) -> Vec<Group> {
    let mut groups = Vec::new();
    for root in tasking.unassigned(solution) {
        let link = |&task: &TaskId| Some((task, solution.task(task).leader()?));
        let group: Group = solution.task(root).followers().iter().filter_map(link).collect();
        if !group.is_empty()
            && atomically(solution, false, |it| group.iter().all(|link| it.unassign_task(link.0).is_ok()))
        {
            groups.push(group);
        }
    }
    groups
}

/// Puts a group together again, unless its tasks have gone different ways.
fn close_group(solution: &mut Solution, group: &Group) {
    if group.iter().all(|&(task, leader)| solution.task(task).resource() == solution.task(leader).resource()) {
        atomically(solution, false, |it| group.iter().all(|&(task, leader)| it.assign_task(task, leader).is_ok()));
    }
}
