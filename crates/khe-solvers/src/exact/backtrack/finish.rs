//! Greedily assigns the times and resources that the search left open.

use khe_platform::{Solution, TaskId, Timetable};

use crate::control::Context;
use crate::kingston::general::fill_times;

/// Assigns what it can, one thing at a time, without raising the cost.
pub(super) fn finish(timetable: &Timetable, context: &mut Context) -> Timetable {
    let mut solution = Solution::from_timetable(timetable);
    fill_times(&mut solution);
    let tasks: Vec<_> = solution.meets().flat_map(|meet| solution.meet(meet).tasks()).collect();
    for task in tasks {
        if solution.task(task).resource().is_none() && !context.is_over() {
            context.spend(fill_task(&mut solution, task));
        }
    }
    solution.timetable()
}

/// Gives a task its cheapest resource, if that lowers the cost. Returns the work done.
fn fill_task(solution: &mut Solution, task: TaskId) -> u64 {
    let (before, mark, candidates) = (solution.cost(), solution.mark(), solution.task_domain(task).clone());
    let cost_with = |resource| {
        let cost = solution.move_task(task, resource).ok().map(|()| solution.cost());
        solution.rewind(&mark);
        Some((cost?, resource))
    };
    if let Some((_, resource)) = candidates.iter().filter_map(cost_with).min().filter(|&(cost, _)| cost < before) {
        solution.move_task(task, resource).expect("it has had that resource");
    }
    solution.keep(mark);
    candidates.len() as u64
}
