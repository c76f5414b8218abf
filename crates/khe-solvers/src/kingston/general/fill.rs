//! Quickly gives times to the meets that a solver has left unassigned.

use std::cmp::Reverse;

use khe_platform::{Id, IdVec, MeetId, Solution, TimeId, TimeSet};

use crate::control::Context;
use crate::kingston::tuning::TUNING;
use crate::model::{trial, with_followers};

/// Gives each meet with no time the cheapest of a few starts at which its resources are free, unless that would raise
/// the cost. Without a matching it is quick, so it takes no budget.
pub fn fill_times(solution: &mut Solution) {
    fill_times_in_time(solution, &mut Context::unlimited());
}

/// The same, but once the run is overdue each meet takes a free start without a look at the cost.
pub(crate) fn fill_times_in_time(solution: &mut Solution, context: &mut Context) {
    let is_waiting = |&meet: &MeetId| solution.meet(meet).time().is_none() && solution.meet(meet).leader().is_none();
    let mut meets: Vec<MeetId> = solution.meets().filter(is_waiting).collect();
    if meets.is_empty() {
        return;
    }
    let size = |meet: MeetId| {
        (solution.meet(meet).followers().len(), solution.meet(meet).duration(), solution.meet(meet).tasks().len())
    };
    meets.sort_by_key(|&meet| Reverse(size(meet)));
    // Tasks that will want a resource at each time. The cost cannot see yet that there may be too many.
    let mut open_tasks: IdVec<TimeId, usize> = IdVec::filled(0, solution.instance().times().len());
    solution.meets().for_each(|meet| add_open_tasks(solution, meet, &mut open_tasks));
    for meet in meets {
        let starts = freest_starts(solution, meet);
        // Successive meets look at different starts, or the early times would fill first.
        let turn = meet.index() * TUNING.fill_start_trials % starts.len().max(1);
        if context.is_overdue() {
            _ = starts.nth(turn).map(|start| solution.move_meet(meet, start));
            continue;
        }
        let mut starts: Vec<TimeId> = starts.iter().collect();
        starts.rotate_left(turn);
        starts.sort_by_key(|&start| open_tasks[start]);
        let before = solution.cost();
        let cost_at = |&start| trial(solution, |it| it.move_meet(meet, start).ok().map(|()| (it.cost(), start)));
        let best = starts.iter().take(TUNING.fill_start_trials).filter_map(cost_at).min_by_key(|&(cost, _)| cost);
        if let Some((_, start)) = best.filter(|&(cost, _)| cost <= before) {
            solution.move_meet(meet, start).expect("it has been there");
            with_followers(solution, meet).for_each(|member| add_open_tasks(solution, member, &mut open_tasks));
        }
    }
}

fn add_open_tasks(solution: &Solution, meet: MeetId, open_tasks: &mut IdVec<TimeId, usize>) {
    let meet = solution.meet(meet);
    let Some(start) = meet.time() else { return };
    let open = meet.tasks().filter(|&task| solution.task(task).resource().is_none()).count();
    (0..meet.duration()).for_each(|later| open_tasks[start.plus(later)] += open);
}

/// A meet's domain, narrowed by each resource in turn for as long as that leaves a start.
fn freest_starts(solution: &Solution, meet: MeetId) -> TimeSet {
    let mut starts = solution.meet(meet).domain().clone();
    for &(member, offset) in [(meet, 0)].iter().chain(solution.meet(meet).followers()) {
        let member = solution.meet(member);
        for resource in member.tasks().filter_map(|task| solution.task(task).resource()) {
            let (mut free, busy) = (starts.clone(), solution.busy_times(resource));
            (offset..offset + member.duration()).for_each(|later| free.subtract_shifted(&busy, later));
            if !free.is_empty() {
                starts = free;
            }
        }
    }
    starts
}
