//! Greedily assigns the times and resources that the search left open.

use std::time::Instant;

use khe_platform::{Solution, Timetable};

use crate::control::Budget;
use crate::exact::tuning::TUNING;
use crate::kingston::general::fill_times_until;
use crate::model::assign_cheapest;

/// Assigns what it can, one thing at a time, without raising the cost. It goes on for a moment after `budget` ends.
pub(super) fn finish(timetable: &Timetable, budget: &Budget) -> Timetable {
    let mut interrupted = None;
    let mut is_late = || {
        interrupted = interrupted.or_else(|| budget.is_interrupted().then(Instant::now));
        interrupted.is_some_and(|since| since.elapsed() > TUNING.search.finishing_time)
    };
    is_late();
    let (mut solution, mut work) = (Solution::from_timetable(timetable), 0);
    fill_times_until(&mut solution, &mut is_late);
    let tasks: Vec<_> = solution.meets().flat_map(|meet| solution.meet(meet).tasks()).collect();
    for task in tasks {
        if work >= TUNING.search.finishing_work || is_late() {
            break;
        }
        if solution.task(task).resource().is_none() {
            let candidates = solution.task_domain(task);
            assign_cheapest(&mut solution, task, candidates.iter().take_while(|_| !is_late()));
            work += candidates.len() as u64;
        }
    }
    solution.timetable()
}
