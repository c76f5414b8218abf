//! Gives resources the tasks that they ask for (KHE guide, section 12.4.1).

use std::cmp::Reverse;

use khe_platform::{BestPaths, Cost, Instance, ResourceId, Rule, Solution, TimeGroupId, TimeSet};

use super::atomically;
use super::matcher::Cutoffs;
use super::timeline::Timeline;
use crate::control::Context;
use crate::kingston::tasks::{TaskClasses, Tasking, Watch, all_of_type, busy_group_limits, heeds_cutoffs, watches};
use crate::model::rule_of;

/// Meets the limit busy times and cluster busy times constraints that ask for a resource to be busy at a particular
/// time, heaviest first, each with the task that suits best. Returns whether it assigned any.
///
/// With `unforced_too` it goes on to the minimums that leave a choice of times. A request is passed over if meeting it
/// would cost more than it saves. Nothing is fixed.
pub fn assign_requested(solution: &mut Solution, tasking: Tasking, context: &mut Context, unforced_too: bool) -> bool {
    let (instance, mut requests) = (solution.instance().clone(), Vec::new());
    let resources = all_of_type(&instance, tasking.resource_type());
    for (id, constraint) in instance.constraints().entries().filter(|(_, it)| may_request(&it.rule)) {
        let asks = |watch: &Watch| resources.contains(watch.resource) && minimum(&constraint.rule, watch.resource) > 0;
        requests.extend(watches(solution, id).filter(asks));
    }
    if requests.is_empty() || context.poll(requests.len() as u64) {
        return false;
    }
    requests.sort_by_key(|watch| Reverse(solution.monitor_weight(watch.monitor)));
    let (timeline, mut changed) = (Timeline::new(solution, tasking), false);
    // The days around a request are still empty, which is no reason to refuse it.
    let cutoffs = Cutoffs::new(solution, &resources);
    for &watch in &requests {
        for time in forced_times(&instance, rule_of(solution, watch.monitor), watch).iter() {
            changed |= grant(solution, context, &timeline, watch, TimeSet::from_iter([time]));
        }
    }
    cutoffs.lift(solution);
    for &watch in requests.iter().filter(|_| unforced_too) {
        loop {
            let times = wanted_times(solution, watch);
            if !grant(solution, context, &timeline, watch, times) {
                break;
            }
            changed = true;
        }
    }
    changed
}

/// A quick test that spares a look at each monitor of most constraints.
fn may_request(rule: &Rule) -> bool {
    matches!(rule, Rule::LimitBusyTimes { allow_zero: false, .. }) || heeds_cutoffs(rule)
}

/// How many busy times in each time group, or how many busy time groups, a rule asks of a resource.
fn minimum(rule: &Rule, resource: ResourceId) -> usize {
    match rule {
        Rule::LimitBusyTimes { limits, allow_zero: false, .. } => limits.min as usize,
        _ => busy_group_limits(rule, resource).map_or(0, |limits| limits.min as usize),
    }
}

/// The times at which a monitor has a cost unless its resource is busy.
pub(super) fn forced_times(instance: &Instance, rule: &Rule, watch: Watch) -> TimeSet {
    let (min, groups) = (minimum(rule, watch.resource), rule.time_groups());
    let is_forced = |&&group: &&TimeGroupId| match rule {
        Rule::LimitBusyTimes { .. } => instance.times_in(group).len() <= min,
        _ => groups.len() <= min && instance.times_in(group).len() == 1,
    };
    groups.iter().filter(is_forced).flat_map(|&group| watch.times(instance, group)).collect()
}

/// The times at which being busy would bring a resource nearer to a monitor's minimum.
fn wanted_times(solution: &Solution, watch: Watch) -> TimeSet {
    let (instance, rule) = (solution.instance(), rule_of(solution, watch.monitor));
    let (min, groups) = (minimum(rule, watch.resource), rule.time_groups());
    let busy = |group| watch.times(instance, group).filter(|&time| !solution.is_free(watch.resource, time, 1)).count();
    let busy_groups = groups.iter().filter(|&&group| busy(group) > 0).count();
    let is_short = |&&group: &&TimeGroupId| match rule {
        Rule::LimitBusyTimes { .. } => busy(group) < min,
        _ => busy_groups < min && busy(group) == 0,
    };
    groups.iter().filter(is_short).flat_map(|&group| watch.times(instance, group)).collect()
}

/// If the monitor has a cost, gives its resource the cheapest task at one of the times, where that lowers the total.
pub(super) fn grant(
    solution: &mut Solution,
    context: &mut Context,
    timeline: &Timeline,
    watch: Watch,
    mut times: TimeSet,
) -> bool {
    if solution.monitor_cost(watch.monitor) == Cost::ZERO || context.is_over() {
        return false;
    }
    times.subtract(&solution.busy_times(watch.resource));
    let tasks = timeline.tasks(solution, &times);
    context.spend(tasks.len() as u64 / 4);
    let (mark, mut best) = (solution.mark(), BestPaths::new(1));
    for class in TaskClasses::new(solution, &tasks).classes() {
        if !context.poll(4) && atomically(solution, true, |it| class.assign(it, watch.resource).is_some()) {
            best.offer(solution, &mark);
            solution.rewind(&mark);
        }
    }
    let gain = best.paths().first().filter(|path| path.cost() < solution.cost_at(&mark));
    let granted = gain.is_some_and(|path| solution.redo(path).is_ok());
    solution.keep(mark);
    granted
}
