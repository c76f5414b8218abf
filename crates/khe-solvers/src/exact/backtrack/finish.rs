//! Greedily assigns the times and resources that the search left open.

use khe_platform::{Solution, Timetable};

use crate::control::Context;
use crate::kingston::general::fill_times;
use crate::model::assign_cheapest;

/// Assigns what it can, one thing at a time, without raising the cost.
pub(super) fn finish(timetable: &Timetable, context: &mut Context) -> Timetable {
    let mut solution = Solution::from_timetable(timetable);
    fill_times(&mut solution);
    let tasks: Vec<_> = solution.meets().flat_map(|meet| solution.meet(meet).tasks()).collect();
    for task in tasks {
        if solution.task(task).resource().is_none() && !context.is_over() {
            let candidates = solution.task_domain(task);
            assign_cheapest(&mut solution, task, candidates.iter());
            context.spend(candidates.len() as u64);
        }
    }
    solution.timetable()
}
