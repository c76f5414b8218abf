//! Builds a roster one nurse after another, and finishes it one day after another.

use khe_platform::{Solution, TaskId};

use super::{ResourceOptions, atomically, time_sweep};
use crate::control::Context;
use crate::kingston::dynamic::roster_in_turn;
use crate::kingston::ejection::EjectionOptions;
use crate::kingston::tasks::{Tasking, all_of_type};
use crate::kingston::tuning::TUNING;
use crate::model::ward_days;

/// Rosters the least flexible nurses by dynamic programming, and the others by a time sweep. The sweep also takes any
/// nurse for whom time runs out, and everyone if the instance does not suit dynamic programming.
pub(super) fn assign_sequentially(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ResourceOptions,
    ejection: &EjectionOptions,
) {
    let mut rest = all_of_type(solution.instance(), tasking.resource_type());
    if ward_days(solution.instance()).is_some() {
        let groups = open_groups(solution, tasking);
        let roster =
            |it: &mut Context| roster_in_turn(solution, tasking, it, &options.sequential, &options.dynamic.pruning);
        rest.subtract(&context.share(TUNING.sequential_share, roster));
        groups.iter().for_each(|group| close_group(solution, group));
    }
    time_sweep(solution, &rest, context, &options.sweep, ejection);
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
