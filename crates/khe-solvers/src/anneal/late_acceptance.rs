//! A plain search for small instances, which can reach every timetable and judges each by its true cost.
//!
//! Annealing's moves avoid clashes, fill rooms and merge neighbours, and its penalty weights blur those of hard rules.
//! The best timetable of a small instance, above all of an infeasible one, may be just what they steer away from. This
//! search makes blind changes, and keeps those that are no worse than the cost some steps ago: late acceptance hill
//! climbing (Burke and Bykov, 2017).

use khe_platform::{Cost, Id, MeetId, Solution, TaskId, TimeId, Timetable};

use super::tuning::TUNING;
use crate::control::{Job, Random};
use crate::model::keep_if;

/// Returns a timetable that is no worse than `start`. The job must have a limit.
pub(super) fn search(start: &Timetable, job: &Job) -> (Cost, Timetable) {
    let (tuning, mut context) = (&TUNING.late_acceptance, job.context());
    let (mut solution, random) = (Solution::from_timetable(start), &mut Random::new(job.seed(), u64::MAX));
    let mut best = (solution.cost(), start.clone());
    for &length in tuning.history_lengths.iter().cycle() {
        // With no history yet, the first steps are a random walk away from the last climb.
        let (mut history, mut least, mut idle) = (vec![Cost::new(i64::MAX, 0); length], None, 0);
        for step in (0..length).cycle() {
            if best.0 <= job.goal() || context.poll(tuning.step_work) {
                return best;
            }
            let (before, mark) = (solution.cost(), solution.mark());
            change(&mut solution, random);
            while random.one_in(tuning.further_change_odds) {
                change(&mut solution, random);
            }
            let is_kept = solution.cost() <= before.max(history[step]);
            keep_if(&mut solution, mark, is_kept);
            let cost = solution.cost();
            history[step] = cost;
            if cost < best.0 {
                best = (cost, solution.timetable());
            }
            (least, idle) = if least.is_none_or(|least| cost < least) { (Some(cost), 0) } else { (least, idle + 1) };
            if idle > tuning.patience * length {
                break;
            }
        }
        job.report_best(context.work(), (best.0, 0), best.0, || best.1.clone());
    }
    best
}

/// Changes the time, the split or a resource of a random meet. A change that is refused does nothing.
fn change(solution: &mut Solution, random: &mut Random) -> Option<()> {
    let meet = random.pick(&Vec::from_iter(solution.meets()))?;
    match random.below(4) {
        0 => change_resource(solution, meet, random),
        1 if random.one_in(2) => merge(solution, meet, random),
        1 => {
            let first = 1 + random.below(solution.meet(meet).duration() as usize - 1) as u32;
            solution.split_meet(meet, first).ok().map(|_| ())
        }
        _ if solution.meet(meet).is_preassigned() => change_resource(solution, meet, random),
        _ => change_time(solution, meet, random),
    }
}

fn change_time(solution: &mut Solution, meet: MeetId, random: &mut Random) -> Option<()> {
    match random.below(solution.instance().times().len() + 1).checked_sub(1) {
        Some(time) => solution.move_meet(meet, TimeId::new(time)).ok(),
        None => solution.unassign_meet(meet).ok(),
    }
}

fn change_resource(solution: &mut Solution, meet: MeetId, random: &mut Random) -> Option<()> {
    let task = random.pick(&open_tasks(solution, meet))?;
    let resources = solution.instance().resources_of_type(solution.task(task).resource_type());
    match resources.get(random.below(resources.len() + 1)) {
        Some(&resource) => solution.move_task(task, resource).ok(),
        None => solution.unassign_task(task).ok(),
    }
}

/// Merges another meet of the event into this one, which keeps its resources and gets a new time.
fn merge(solution: &mut Solution, meet: MeetId, random: &mut Random) -> Option<()> {
    let other = random.one_of(solution.meets_of(solution.meet(meet).event()?).filter(|&other| other != meet))?;
    for (kept, merged) in open_tasks(solution, meet).into_iter().zip(open_tasks(solution, other)) {
        solution.set_task_target(merged, solution.task(kept).target()).ok()?;
    }
    solution.unassign_meet(meet).ok()?;
    solution.unassign_meet(other).ok()?;
    solution.merge_meets(meet, other).ok()?;
    change_time(solution, meet, random)
}

fn open_tasks(solution: &Solution, meet: MeetId) -> Vec<TaskId> {
    solution.meet(meet).tasks().filter(|&task| !solution.task(task).is_preassigned()).collect()
}
