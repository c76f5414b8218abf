//! Repairs by matching afresh the tasks of a few days at a time (KHE guide, section 12.7.5).

use std::collections::BTreeSet;

use khe_platform::{Cost, Occupancy, ResourceSet, Rule, Solution, TaskId, TimeId, TimeSet};

use super::{RematchOptions, RematchSelection, ResourceMatcher};
use crate::control::Context;
use crate::kingston::ejection::EjectionOptions;
use crate::kingston::resource::demand::task_monitors;
use crate::kingston::tasks::{running_times, time_set};
use crate::model::{union, ward_days};

/// Runs a [matching](ResourceMatcher) of some resources, all of one type, on each of many sets of times.
///
/// `backwards` starts from the end of the cycle. Returns whether the cost fell.
pub fn rematch(
    solution: &mut Solution,
    resources: &ResourceSet,
    context: &mut Context,
    options: &RematchOptions,
    ejection: &EjectionOptions,
    backwards: bool,
) -> bool {
    let select = match options.select {
        RematchSelection::Auto if ward_days(solution.instance()).is_some() => RematchSelection::Frame,
        RematchSelection::Auto => RematchSelection::None,
        select => select,
    };
    if options.off || select == RematchSelection::None || context.is_over() {
        return false;
    }
    let Some(matcher) = ResourceMatcher::new(solution, resources, &options.matcher, ejection) else { return false };
    let (mut sequences, mut longest) = (vec![matcher.days.groups().to_vec()], options.max_groups);
    match select {
        RematchSelection::DefectiveTasks => (sequences, longest) = (vec![defective_times(solution, &matcher)], 1),
        RematchSelection::Intervals => sequences.extend(interval_groups(solution)),
        _ => (),
    }
    if backwards {
        sequences.iter_mut().for_each(|sequence| sequence.reverse());
    }
    let (longest, sequences) = (longest.min(sequences.iter().map(Vec::len).max().unwrap_or(0)), &sequences);
    // Short sets go first, so that a small budget still reaches the whole cycle.
    let sets = (1..=longest).flat_map(|count| sequences.iter().flat_map(move |it| it.windows(count)).map(union));
    let mut seen = BTreeSet::new();
    matcher.solve_each(solution, context, sets.filter(|set| seen.insert(Vec::from_iter(set.iter()))))
}

/// The times of each task that has a clash, or a monitor with a cost.
fn defective_times(solution: &mut Solution, matcher: &ResourceMatcher) -> Vec<TimeSet> {
    let mut tasks = matcher.timeline.tasks(solution, &TimeSet::below(solution.instance().times().len()));
    tasks.retain(|&task| {
        let monitors: Vec<_> = task_monitors(solution, task).collect();
        clashes(solution, task) || monitors.into_iter().any(|it| solution.monitor_cost(it.0) > Cost::ZERO)
    });
    tasks.into_iter().map(|task| time_set(solution, task)).collect()
}

fn clashes(solution: &Solution, task: TaskId) -> bool {
    let Some(resource) = solution.task(task).resource() else { return false };
    running_times(solution, task).any(|time| matches!(solution.occupancy(resource, time), Occupancy::Clash(_)))
}

/// The distinct sequences of time groups of limit active intervals constraints.
fn interval_groups(solution: &Solution) -> Vec<Vec<TimeSet>> {
    let instance = solution.instance();
    let rules =
        instance.constraints().iter().map(|it| &it.rule).filter(|it| matches!(it, Rule::LimitActiveIntervals { .. }));
    let repeats = rules.flat_map(|rule| instance.repeat_offsets(rule).into_iter().map(|it| (rule.time_groups(), it)));
    let shifted = |times: &[TimeId], offset| times.iter().map(|time| time.plus(offset)).collect();
    let distinct = BTreeSet::from_iter(repeats).into_iter();
    distinct.map(|(groups, offset)| groups.iter().map(|&it| shifted(instance.times_in(it), offset)).collect()).collect()
}
