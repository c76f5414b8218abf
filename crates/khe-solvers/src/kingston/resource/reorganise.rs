//! Loosens a task tree, for when a split or unpreferred assignment is better than leaving tasks unassigned (KHE guide,
//! section 11.9).

use khe_platform::{Solution, TaskId, TaskTarget};

use crate::kingston::tasks::Tasking;

/// Frees the followers of a tasking's tasks, or of its unassigned ones. Each keeps its resource.
///
/// Returns whether there were any.
pub fn allow_split_assignments(solution: &mut Solution, tasking: Tasking, unassigned_only: bool) -> bool {
    let tasks = if unassigned_only { tasking.unassigned(solution) } else { tasking.tasks(solution) };
    let leaders: Vec<_> = tasks.into_iter().filter(|&task| !solution.task(task).followers().is_empty()).collect();
    leaders.iter().for_each(|&leader| drop(ungroup_tree(solution, leader)));
    !leaders.is_empty()
}

/// Takes all bounds off a tasking's tasks, or off its unassigned ones, and off their followers.
pub fn enlarge_domains(solution: &mut Solution, tasking: Tasking, unassigned_only: bool) {
    for root in if unassigned_only { tasking.unassigned(solution) } else { tasking.tasks(solution) } {
        for task in solution.task(root).followers().to_vec().into_iter().chain([root]) {
            remove_bounds(solution, task);
        }
    }
}

fn remove_bounds(solution: &mut Solution, task: TaskId) {
    while let Some(&bound) = solution.task_bounds(task).last() {
        solution.remove_task_bound(task, bound);
    }
}

/// Takes away all that [`build_task_tree`](super::build_task_tree) added. No resource changes.
///
/// It removes all task bounds and the leaders of movable tasks, the caller's too. To keep an assignment, fix the task.
pub fn clear_task_tree(solution: &mut Solution) {
    for tasking in Tasking::all(solution) {
        allow_split_assignments(solution, tasking, false);
    }
    Vec::from_iter(solution.tasks()).into_iter().for_each(|task| remove_bounds(solution, task));
}

/// Makes a root of every task in a tree, and removes those with no meet. Returns the rest.
pub(super) fn ungroup_tree(solution: &mut Solution, root: TaskId) -> Vec<TaskId> {
    let target = solution.task(root).resource().map_or(TaskTarget::None, TaskTarget::Resource);
    let mut tasks = solution.task(root).followers().to_vec();
    for &task in &tasks {
        solution.fix_task(task, false);
        solution.set_task_target(task, target).expect("a task may keep the resource that it has");
    }
    tasks.push(root);
    tasks.retain(|&task| solution.remove_task(task).is_err());
    tasks
}
