//! The last steps of resource assignment: filling in what is unassigned, and taking out what costs more than it saves
//! (KHE guide, section 12.11).

use khe_platform::{ResourceId, Solution};

use super::demand::needed_tasks;
use super::{TaskTreeOptions, allow_split_assignments, atomically, build_task_tree, clear_task_tree};
use crate::control::Context;
use crate::kingston::tasks::{Tasking, is_free_for, is_movable, running_times, time_set};
use crate::kingston::tuning::TUNING;
use crate::model::{assign_cheapest, trial_work, ward_days, whole_days};

/// Unassigns any run of up to `most` successive tasks of one resource whose absence lowers the cost.
///
/// Returns whether there was one.
pub fn try_task_unassignments(solution: &mut Solution, context: &mut Context, most: usize) -> bool {
    let start = solution.cost();
    for resource in solution.instance().resources().ids() {
        let mut tasks = solution.tasks_assigned_to(resource).to_vec();
        tasks.retain(|&task| is_movable(solution, task));
        tasks.sort_by_cached_key(|&task| (running_times(solution, task).min(), task));
        for run in (1..=most.min(tasks.len())).flat_map(|length| tasks.windows(length)) {
            if context.poll(run.len() as u64) {
                return solution.cost() < start;
            }
            let before = solution.cost();
            atomically(solution, false, |it| {
                run.iter().all(|&task| it.unassign_task(task).is_ok()) && it.cost() < before
            });
        }
    }
    solution.cost() < start
}

/// Gives each unassigned task the best of a few free resources, where that lowers the cost. It is for when time has
/// run out, so it takes no budget, and it leaves no matching and [no task tree or task bounds](clear_task_tree).
pub fn fill_resources(solution: &mut Solution) {
    fill_resources_in_time(solution, &mut Context::unlimited());
}

/// The same, but once the run is overdue each task of a school takes a free resource without a look at the cost.
pub(crate) fn fill_resources_in_time(solution: &mut Solution, context: &mut Context) {
    solution.end_matching();
    let mut taskings = Tasking::all(solution);
    taskings.retain(|tasking| !tasking.unassigned(solution).is_empty());
    if !taskings.is_empty() {
        build_task_tree(solution, &mut Context::unlimited(), &TaskTreeOptions::default());
    }
    for tasking in taskings {
        fill(solution, tasking, context);
        if allow_split_assignments(solution, tasking, true) {
            fill(solution, tasking, context);
        }
    }
    clear_task_tree(solution);
}

/// As [`fill_resources_in_time`], for one type and within the task tree that there is.
pub(super) fn fill(solution: &mut Solution, tasking: Tasking, context: &mut Context) {
    let (mut tasks, mut trials) = (tasking.unassigned(solution), TUNING.fill_resource_trials);
    let days = ward_days(solution.instance());
    if let Some(days) = &days {
        // Most of a ward's tasks are spare, and a trial takes long in a long cycle.
        tasks = needed_tasks(solution, tasking, &mut Context::unlimited(), days);
        tasks.retain(|&task| solution.task(task).resource().is_none());
        trials = (TUNING.ward_fill_work / trial_work(days) as usize / tasks.len().max(1))
            .clamp(1, TUNING.fill_resource_trials);
    }
    tasks.sort_by_cached_key(|&task| solution.task_domain(task).len());
    for (index, task) in tasks.into_iter().enumerate() {
        // Each task starts at another place, so that resources which are free but used up do not block them all.
        let domain: Vec<ResourceId> = solution.task_domain(task).iter().collect();
        let (early, late) = domain.split_at(index % domain.len().max(1));
        let day = days.as_ref().map(|days| whole_days(days, &time_set(solution, task)));
        let is_free = |&resource: &ResourceId| match &day {
            Some(day) => solution.busy_times(resource).is_disjoint(day),
            None => is_free_for(solution, task, resource),
        };
        let is_hasty = days.is_none() && context.is_overdue();
        let free = late.iter().chain(early).copied().filter(is_free);
        let free: Vec<ResourceId> = free.take(if is_hasty { 1 } else { trials }).collect();
        match free[..] {
            [resource] if is_hasty => _ = solution.move_task(task, resource),
            _ => assign_cheapest(solution, task, free),
        }
    }
}
