//! Shares out a course that no one resource can take among as few as possible (KHE guide, section 12.4.4).

use khe_platform::{ResourceId, ResourceSet, Solution, TaskId};

use super::atomically;
use super::reorganise::ungroup_tree;
use crate::control::Context;
use crate::kingston::tasks::{Tasking, is_free_for, total_duration};
use crate::model::trial;

/// Breaks up each unassigned task that has followers, and assigns what it can of them while keeping the invariant.
///
/// Forced choices go first. Then each independent part gets the best pair of resources, until none fits. Returns
/// whether the cost fell.
pub fn find_split_assignments(solution: &mut Solution, tasking: Tasking, context: &mut Context) -> bool {
    let start = solution.cost();
    let mut leaders = tasking.unassigned(solution);
    leaders.retain(|&task| !solution.task(task).followers().is_empty());
    leaders.sort_by_cached_key(|&task| solution.task_domain(task).len());
    for leader in leaders {
        if context.is_overdue() {
            break;
        }
        let mut tasks = ungroup_tree(solution, leader);
        tasks.sort_by_key(|&task| std::cmp::Reverse(total_duration(solution, task)));
        let before = solution.cost();
        atomically(solution, true, |solution| {
            while !context.is_over() && assign_some(solution, context, &tasks) {}
            solution.cost() < before
        });
    }
    solution.cost() < start
}

/// Returns whether it assigned any.
fn assign_some(solution: &mut Solution, context: &mut Context, tasks: &[TaskId]) -> bool {
    let mut open: Vec<(TaskId, ResourceSet)> = tasks.iter().map(|&it| (it, fitting(solution, context, it))).collect();
    open.retain(|(_, resources)| !resources.is_empty());
    open.sort_by_key(|(_, resources)| resources.len());
    let Some((_, fewest)) = open.first() else { return false };
    let (part, resources) = component(&open);
    // The task with the fewest choices comes first in its part, and one of the pair must be for it.
    if let (Some(forced), 1) = (fewest.nth(0), fewest.len()) {
        return give(solution, context, &part, forced);
    }
    let mut best = None;
    let mark = solution.mark();
    for first in fewest.iter() {
        give(solution, context, &part, first);
        let is_whole = part.iter().all(|&task| solution.task(task).resource().is_some());
        let with_first = solution.mark();
        for second in resources.iter().filter(|&second| second == first || !is_whole) {
            give(solution, context, &part, second);
            let trial = (solution.cost(), first, second);
            best = Some(best.unwrap_or(trial).min(trial));
            solution.rewind(&with_first);
        }
        solution.keep(with_first);
        solution.rewind(&mark);
        if context.is_over() {
            break;
        }
    }
    solution.keep(mark);
    best.is_some_and(|(_, first, second)| {
        give(solution, context, &part, first) | give(solution, context, &part, second)
    })
}

/// The tasks that compete with the first, directly or not, and all their resources.
fn component(open: &[(TaskId, ResourceSet)]) -> (Vec<TaskId>, ResourceSet) {
    let (mut part, mut resources) = (vec![open[0].0], open[0].1.clone());
    let mut rest = Vec::from_iter(&open[1..]);
    while let Some(position) = rest.iter().position(|(_, own)| !own.is_disjoint(&resources)) {
        let (task, more) = rest.remove(position);
        part.push(*task);
        resources.unite(more);
    }
    (part, resources)
}

fn fitting(solution: &mut Solution, context: &mut Context, task: TaskId) -> ResourceSet {
    let domain = solution.task_domain(task);
    domain.iter().filter(|&resource| trial(solution, |it| give(it, context, &[task], resource))).collect()
}

/// Gives a resource to each unassigned task that it can. An equal cost will do, since the first task may only just
/// pay for the split.
fn give(solution: &mut Solution, context: &mut Context, tasks: &[TaskId], resource: ResourceId) -> bool {
    let mut any = false;
    for &task in tasks {
        if solution.task(task).resource().is_none() && is_free_for(solution, task, resource) {
            if context.poll(1) {
                break;
            }
            let before = solution.cost();
            any |= atomically(solution, true, |it| it.move_task(task, resource).is_ok() && it.cost() <= before);
        }
    }
    any
}
