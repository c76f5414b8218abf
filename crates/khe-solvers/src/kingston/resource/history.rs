//! Extends the runs that history leaves too short, before other assignments take the tasks that they need.

use khe_platform::{Polarity, Rule, Solution, TaskId, TimeGroupId, TimeSet};

use super::matcher::Cutoffs;
use super::requests::grant;
use super::timeline::Timeline;
use crate::control::Context;
use crate::kingston::tasks::{Tasking, Watch, all_are, all_of_type, history_of, is_movable, watches};
use crate::model::ward_days;

/// A run of busy time groups that began before the cycle.
struct ShortRun {
    watch: Watch,
    /// The time groups in which it must go on to reach its minimum.
    wanted: Vec<TimeSet>,
}

/// Gives each nurse whose run is too short the cheapest tasks that lengthen it, as far as each lowers the cost of the
/// days up to its own. Returns the tasks of those runs, which it has fixed.
pub(super) fn assign_by_history(solution: &mut Solution, tasking: Tasking, context: &mut Context) -> Vec<TaskId> {
    let (mut runs, mut fixed) = (short_runs(solution, tasking), Vec::new());
    if runs.is_empty() || ward_days(solution.instance()).is_none() || context.poll(runs.len() as u64) {
        return fixed;
    }
    // A run of one shift leaves less choice than a run of busy days, and lengthens that run too.
    runs.sort_by_key(|run| run.wanted[0].len());
    let timeline = Timeline::new(solution, tasking);
    let mut cutoffs = Cutoffs::new(solution, &all_of_type(solution.instance(), tasking.resource_type()));
    for step in 0.. {
        runs.retain(|run| step < run.wanted.len());
        let Some(last) = runs.iter().filter_map(|run| run.wanted[step].iter().last()).max() else { break };
        context.spend(cutoffs.settle(solution, last) / 4);
        runs.retain(|ShortRun { watch, wanted }| {
            if solution.busy_times(watch.resource).is_disjoint(&wanted[step]) {
                grant(solution, context, &timeline, *watch, wanted[step].clone());
            }
            let held: Vec<_> = wanted[step].iter().flat_map(|time| solution.tasks_at(watch.resource, time)).collect();
            for &task in &held {
                let root = solution.task_root(task);
                if is_movable(solution, root) {
                    solution.fix_task(root, true);
                    fixed.push(root);
                }
            }
            !held.is_empty()
        });
    }
    cutoffs.lift(solution);
    fixed
}

fn short_runs(solution: &Solution, tasking: Tasking) -> Vec<ShortRun> {
    let (instance, mut runs) = (solution.instance(), Vec::new());
    for (id, constraint) in instance.constraints().entries() {
        let Rule::LimitActiveIntervals { time_groups, limits, history: Some(_), .. } = &constraint.rule else {
            continue;
        };
        for watch in watches(solution, id).filter(|_| all_are(Polarity::Positive, time_groups)) {
            let past = history_of(&constraint.rule, watch.resource);
            let is_mine = instance.resources()[watch.resource].resource_type == tasking.resource_type();
            let times = |&(group, _): &(TimeGroupId, _)| watch.times(instance, group).collect();
            let wanted: Vec<TimeSet> =
                time_groups.iter().take(limits.min.saturating_sub(past) as usize).map(times).collect();
            if is_mine && past > 0 && !wanted.is_empty() {
                runs.push(ShortRun { watch, wanted });
            }
        }
    }
    runs
}
