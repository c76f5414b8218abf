//! Greedily assigns the times and resources that the search left open.

use khe_platform::{Solution, Timetable};

use crate::control::{Budget, Context};
use crate::exact::tuning::TUNING;
use crate::kingston::general::fill_times_in_time;
use crate::model::assign_cheapest;

/// Assigns what it can, one thing at a time, without raising the cost. It goes on for a moment after `budget` ends.
pub(super) fn finish(timetable: &Timetable, budget: &Budget) -> Timetable {
    let context = &mut Context::new(budget.clone(), 1, 0);
    let (mut solution, mut work) = (Solution::from_timetable(timetable), 0);
    fill_times_in_time(&mut solution, context);
    let tasks: Vec<_> = solution.meets().flat_map(|meet| solution.meet(meet).tasks()).collect();
    for task in tasks {
        if work >= TUNING.search.finishing_work || context.is_overdue() {
            break;
        }
        if solution.task(task).resource().is_none() {
            let candidates = solution.task_domain(task);
            assign_cheapest(&mut solution, task, candidates.iter().take_while(|_| !context.is_overdue()));
            work += candidates.len() as u64;
        }
    }
    solution.timetable()
}
