//! Supply against demand in the time groups of cluster busy times constraints, such as the weekends (KHE guide, section
//! 8.5.4).

use std::cmp::Reverse;
use std::collections::BTreeMap;

use khe_platform::{Frame, IdVec, MonitorId, Polarity, ResourceId, Rule, Solution, TaskId, TimeId, TimeSet};

use super::demand::needed_tasks;
use crate::control::Context;
use crate::kingston::adjustments::Adjusted;
use crate::kingston::tasks::{Tasking, all_are, busy_group_limits, running_times, watches};
use crate::model::{days_or_times, rule_of};

/// Some disjoint time groups, in only so many of which cluster busy times constraints let resources be busy.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClusterBalance {
    /// The times of each group.
    pub groups: Vec<Vec<TimeId>>,
    /// The monitors that set those limits.
    pub monitors: Vec<MonitorId>,
    /// The most times that all resources together can be busy in the groups, at one a day.
    pub supply: u64,
    /// The times in the groups of the tasks that it would cost something to leave unassigned.
    pub demand: u64,
}

impl ClusterBalance {
    /// One for each list of time groups that a constraint on a tasking's resources limits. If the budget runs out
    /// there are none.
    pub fn all(solution: &Solution, tasking: Tasking, context: &mut Context) -> Vec<Self> {
        let days = days_or_times(solution.instance());
        let needed = needed_tasks(solution, tasking, context, &days);
        Self::given(solution, tasking, context, &days, &needed)
    }

    pub(super) fn given(
        solution: &Solution,
        tasking: Tasking,
        context: &mut Context,
        days: &Frame,
        needed: &[TaskId],
    ) -> Vec<Self> {
        let instance = solution.instance();
        let resources = instance.resources_of_type(tasking.resource_type());
        let mut limited: BTreeMap<_, Vec<(MonitorId, ResourceId, u32)>> = BTreeMap::new();
        for (id, constraint) in instance.constraints().entries() {
            let (rule, groups) = (&constraint.rule, constraint.rule.time_groups());
            let mut by_offset: BTreeMap<u32, Vec<_>> = BTreeMap::new();
            for watch in watches(solution, id).filter(|it| resources.binary_search(&it.resource).is_ok()) {
                let Some(limits) = busy_group_limits(rule, watch.resource) else { break };
                if (limits.max as usize) < groups.len() {
                    by_offset.entry(watch.offset).or_default().push((watch.monitor, watch.resource, limits.max));
                }
            }
            by_offset
                .into_iter()
                .for_each(|(offset, all)| limited.entry((groups.clone(), offset)).or_default().extend(all));
            if context.poll(1 + solution.monitors_of(id).len() as u64 / 16) {
                return Vec::new();
            }
        }
        let mut wanted: IdVec<TimeId, u64> = IdVec::filled(0, instance.times().len());
        needed.iter().flat_map(|&task| running_times(solution, task)).for_each(|time| wanted[time] += 1);
        let mut all = Vec::new();
        for ((groups, offset), limits) in limited {
            let groups: Vec<Vec<_>> =
                groups.iter().map(|&it| instance.times_in(it).iter().map(|it| it.plus(offset)).collect()).collect();
            let times = groups.iter().flatten();
            if context.poll(2 + (times.clone().count() + limits.len()) as u64 / 8) {
                return Vec::new();
            }
            if TimeSet::from_iter(times.clone().copied()).len() < times.clone().count() {
                continue;
            }
            let day_count = |group: &Vec<TimeId>| group.chunk_by(|&a, &b| days.index_of(a) == days.index_of(b)).count();
            let mut sizes: Vec<u64> = groups.iter().map(|group| day_count(group) as u64).collect();
            sizes.sort_unstable_by_key(|&size| Reverse(size));
            let mut most: IdVec<ResourceId, u32> = IdVec::filled(u32::MAX, instance.resources().len());
            limits.iter().for_each(|&(_, resource, max)| most[resource] = most[resource].min(max));
            let supply = resources.iter().flat_map(|&resource| sizes.iter().take(most[resource] as usize)).sum();
            let demand = times.map(|&time| wanted[time]).sum();
            all.push(Self { groups, monitors: limits.iter().map(|it| it.0).collect(), supply, demand });
        }
        all
    }

    /// Whether the demand takes the whole supply, so that each resource must be busy as much as it may.
    pub fn is_tight(&self) -> bool {
        self.demand >= self.supply
    }
}

/// Where supply is [tight](ClusterBalance::is_tight), raises the minimum of each monitor with positive time groups
/// to its maximum. Supply that goes unused then has a cost of its own, which a search can see.
pub fn raise_cluster_minimums(solution: &mut Solution, tasking: Tasking, context: &mut Context) -> Adjusted {
    let mut adjusted = Adjusted::default();
    for balance in ClusterBalance::all(solution, tasking, context).into_iter().filter(ClusterBalance::is_tight) {
        for monitor in balance.monitors {
            if let Rule::ClusterBusyTimes { time_groups, limits, .. } = rule_of(solution, monitor)
                && let (true, max) = (all_are(Polarity::Positive, time_groups), limits.max)
            {
                adjusted.adjust(solution, monitor, |it| it.minimum = Some(max));
            }
        }
    }
    adjusted
}
