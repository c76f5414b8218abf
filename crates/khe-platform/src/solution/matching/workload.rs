//! Limits on a resource's busy times, as demand nodes that use up the supply which the limits forbid.

use std::cmp::Reverse;

use indexmap::IndexMap;

use crate::supply::workload_per_time;
use crate::{Id, IdVec, MeetId, MonitorId, Point, ResourceId, Rule, RuleView, Solution, TaskId, TimeGroupId, TimeSet};

/// A resource may be busy at no more than `most` of some times.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WorkloadRequirement {
    /// The times.
    pub times: TimeSet,
    /// At how many of them it may be busy.
    pub most: u32,
    /// The monitor whose limit this is.
    pub origin: Option<MonitorId>,
}

impl WorkloadRequirement {
    /// One that comes from no monitor.
    pub fn new(times: TimeSet, most: u32) -> Self {
        Self { times, most, origin: None }
    }
}

impl Solution {
    /// The limits that the matching puts on a resource.
    pub fn workload_requirements(&self, resource: ResourceId) -> &[WorkloadRequirement] {
        self.matching.as_ref().map_or(&[], |matching| &matching.requirements[resource])
    }

    /// Replaces the limits that the matching puts on a resource, if it covers the resource.
    ///
    /// Their sets of times must nest or be disjoint. One that cuts across an earlier one is passed over, and so are
    /// times outside the cycle.
    pub fn set_workload_requirements(&mut self, resource: ResourceId, mut requirements: Vec<WorkloadRequirement>) {
        let cycle = TimeSet::below(self.instance().times().len());
        requirements.iter_mut().for_each(|requirement| requirement.times.intersect(&cycle));
        if let Some(matching) = self.settled_matching() {
            matching.set_requirements(resource, requirements);
        }
    }

    /// The number of times that the matching keeps free for a resource.
    pub fn workload_demand_count(&self, resource: ResourceId) -> usize {
        self.matching.as_ref().map_or(0, |matching| matching.workload_demand_count(resource))
    }
}

/// How many demand nodes each requirement needs, beyond those of the requirements inside it. Inner ones come first.
pub(super) fn free_times(requirements: &[WorkloadRequirement]) -> Vec<(&WorkloadRequirement, usize)> {
    // A year has a requirement for each day, so each looks only at those that it shares a time with.
    let mut forest: Vec<(&WorkloadRequirement, usize)> = Vec::new();
    let mut holders: Vec<Vec<usize>> = Vec::new();
    for new in requirements.iter().filter(|it| (it.most as usize) < it.times.len()) {
        let mut overlapping = new.times.iter().filter_map(|time| holders.get(time.index())).flatten();
        if overlapping
            .all(|&old| forest[old].0.times.is_subset(&new.times) || new.times.is_subset(&forest[old].0.times))
        {
            for time in new.times.iter().map(Id::index) {
                holders.resize(holders.len().max(time + 1), Vec::new());
                holders[time].push(forest.len());
            }
            forest.push((new, 0));
        }
    }
    forest.sort_by_cached_key(|(requirement, _)| requirement.times.len());
    // Each count is kept at one of its requirement's times, where all the requirements around it will find it.
    let mut counts = vec![0; holders.len()];
    for (WorkloadRequirement { times, most, .. }, count) in &mut forest {
        let inner: usize = times.iter().map(|time| counts[time.index()]).sum();
        *count = (times.len() - *most as usize).saturating_sub(inner);
        times.iter().take(1).for_each(|time| counts[time.index()] += *count);
    }
    forest
}

/// What the required constraints ask of each covered resource, weightiest first.
pub(super) fn requirements(
    solution: &Solution,
    is_covered: impl Fn(ResourceId) -> bool,
) -> Vec<(ResourceId, Vec<WorkloadRequirement>)> {
    let instance = solution.instance();
    let mut monitors: Vec<MonitorId> = solution.monitors().filter(|&it| solution.monitor_weight(it).hard > 0).collect();
    monitors.sort_by_key(|&monitor| Reverse(solution.monitor_weight(monitor)));
    let discounted: Vec<TaskId> = solution.tasks().filter(|&task| discount(solution, task) != 0.0).collect();
    let mut all: IdVec<ResourceId, Vec<WorkloadRequirement>> = IdVec::filled(Vec::new(), instance.resources().len());
    for monitor in monitors {
        let Point::Resource(resource, offset) = solution.monitor_point(monitor) else { continue };
        if !is_covered(resource) {
            continue;
        }
        let times_of = |&group: &TimeGroupId| instance.times_in(group).iter().map(|it| it.plus(offset)).collect();
        let mut require = |times: TimeSet, most: u32| {
            let origin = Some(monitor);
            // Single times nest within anything.
            let parts = if most == 0 { times.iter().map(|it| TimeSet::from_iter([it])).collect() } else { vec![times] };
            all[resource].extend(parts.into_iter().map(|times| WorkloadRequirement { times, most, origin }));
        };
        let rule = match instance.constraints()[solution.monitor_constraint(monitor)].view() {
            RuleView::Standard(rule) => rule,
            RuleView::SplitAssignmentsMaximum(_)
            | RuleView::IdleTimesWithHoles(_)
            | RuleView::ForbiddenSeparation(_)
            | RuleView::PlaceChanges(_) => continue,
        };
        match rule {
            Rule::AvoidUnavailableTimes { times, .. } => require(instance.selected_times(times).collect(), 0),
            Rule::LimitBusyTimes { time_groups, limits, .. } => {
                time_groups.iter().map(times_of).for_each(|times| require(times, limits.max));
            }
            Rule::LimitWorkload { time_groups, limits, .. } => {
                let extra = extra_times(solution, &discounted, resource, time_groups.is_empty());
                // The small addition makes up for rounding in sums of thirds and the like.
                let most = (f64::from(limits.max) + extra + 1e-6) as u32;
                let cycle = time_groups.is_empty().then(|| TimeSet::below(instance.times().len()));
                time_groups.iter().map(times_of).chain(cycle).for_each(|times| require(times, most));
            }
            _ => (),
        }
    }
    let covered = instance.resources().ids().filter(|&resource| is_covered(resource));
    covered.map(|resource| (resource, all[solution.first_twin(resource)].clone())).collect()
}

/// By how much the workload of one time of a task is less than 1.
fn discount(solution: &Solution, task: TaskId) -> f64 {
    let (instance, task) = (solution.instance(), solution.task(task));
    let event = task.meet().and_then(|meet| solution.meet(meet).event());
    event.map_or(0.0, |event| 1.0 - workload_per_time(instance, event, task.slot()))
}

/// The most by which a resource's busy times can exceed its workload. Of tasks that must run together, it can take
/// only one. Tasks that weigh more than their duration count only where they are certain to fall within the limit.
fn extra_times(solution: &Solution, discounted: &[TaskId], resource: ResourceId, whole_cycle: bool) -> f64 {
    let mut certain = 0.0;
    let mut possible: IndexMap<(Option<MeetId>, usize), f64> = IndexMap::new();
    for &task in discounted.iter().filter(|&&task| solution.task_allows(task, resource)) {
        let Some(id) = solution.task(task).meet() else { continue };
        let (meet, discount) = (solution.meet(id), discount(solution, task));
        if solution.task(task).is_preassigned() && whole_cycle {
            certain += discount * f64::from(meet.duration());
        } else if discount > 0.0 {
            let (mover, offset) = solution.meet_mover(id);
            let pinned = meet.time().filter(|_| solution.meet(mover).is_preassigned());
            let (within, start) = pinned.map_or((Some(mover), offset as usize), |time| (None, time.index()));
            for at in start..start + meet.duration() as usize {
                let best = possible.entry((within, at)).or_default();
                *best = best.max(discount);
            }
        }
    }
    certain + possible.values().sum::<f64>()
}
