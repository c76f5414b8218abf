//! Trying a change to a solution, and then keeping or undoing it.

use khe_platform::{Mark, ResourceId, Solution, TaskId};

/// Makes a change, undoes it, and returns what the change found out.
pub(crate) fn trial<T>(solution: &mut Solution, change: impl FnOnce(&mut Solution) -> T) -> T {
    let mark = solution.mark();
    let outcome = change(solution);
    solution.undo(mark);
    outcome
}

/// Keeps the changes since a mark, or else undoes them. Returns `keep`.
pub(crate) fn keep_if(solution: &mut Solution, mark: Mark, keep: bool) -> bool {
    match keep {
        true => solution.keep(mark),
        false => solution.undo(mark),
    }
    keep
}

/// Gives a task the cheapest of some resources, if that lowers the cost.
pub(crate) fn assign_cheapest(solution: &mut Solution, task: TaskId, among: impl IntoIterator<Item = ResourceId>) {
    let before = solution.cost();
    let cost_with = |resource| trial(solution, |it| it.move_task(task, resource).ok().map(|()| (it.cost(), resource)));
    if let Some((_, resource)) = among.into_iter().filter_map(cost_with).min().filter(|&(cost, _)| cost < before) {
        solution.move_task(task, resource).expect("it has just been tried");
    }
}
