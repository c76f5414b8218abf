//! The rules on the timetable of one resource.

use std::collections::BTreeMap;

use super::evidence::{Evidence, Finding, GroupCount, Run, outside, outside_with_open, penalty_of_parts};
use super::lookup::{Lookup, Task};
use crate::{CostFunction, EventId, History, Limits, Polarity, ResourceId, TimeGroupId, TimeId};

/// A rule's history; all zero if it has none.
#[derive(Default)]
pub(super) struct Past {
    before: u32,
    after: i64,
    values: BTreeMap<ResourceId, u32>,
}

impl Past {
    pub(super) fn new(history: Option<&History>) -> Self {
        history.map_or_else(Self::default, |history| Self {
            before: history.before,
            after: history.after.into(),
            values: history.values.iter().copied().collect(),
        })
    }

    fn carried_by(&self, resource: ResourceId) -> u32 {
        self.values.get(&resource).copied().unwrap_or(0)
    }
}

/// One resource in one repeat of a rule.
pub(super) struct ResourceChecker<'a> {
    pub(super) lookup: &'a Lookup<'a>,
    pub(super) function: CostFunction,
    pub(super) resource: ResourceId,
    pub(super) offset: u32,
}

impl ResourceChecker<'_> {
    pub(super) fn avoid_clashes(&self) -> Option<Finding> {
        let timed_tasks = &self.lookup.timed_tasks[self.resource];
        let clashes = || timed_tasks.chunk_by(|one, next| one.0 == next.0).filter(|tasks| tasks.len() > 1);
        let penalty = penalty_of_parts(self.function, clashes().map(|tasks| tasks.len() as i64 - 1));
        Finding::new(penalty, || Evidence::Clashes(clashes().map(|tasks| self.events_at(tasks[0].0)).collect()))
    }

    pub(super) fn avoid_unavailable_times(&self, times: &[TimeId]) -> Option<Finding> {
        let busy = || times.iter().filter(|&&time| self.lookup.is_busy(self.resource, time));
        let penalty = self.function.apply(busy().count() as i64);
        Finding::new(penalty, || Evidence::Unavailable(busy().map(|&time| self.events_at(time)).collect()))
    }

    pub(super) fn limit_idle_times(&self, groups: &[TimeGroupId], limits: Limits) -> Option<Finding> {
        let mut times = Vec::new();
        for &group in groups {
            let mut busy = self.busy_times(group);
            let (Some(first), Some(last)) = (busy.next(), busy.next_back()) else { continue };
            let between = self.lookup.instance.times_in(group).iter().filter(|&&time| first < time && time < last);
            times.extend(between.filter(|&&time| !self.lookup.is_busy(self.resource, time)));
        }
        Finding::new(self.function.apply(outside(times.len() as i64, limits)), || Evidence::Idle { times, limits })
    }

    pub(super) fn cluster_busy_times(
        &self,
        groups: &[(TimeGroupId, Polarity)],
        limits: Limits,
        allow_zero: bool,
        past: &Past,
    ) -> Option<Finding> {
        let price = |count: i64, open: i64| if allow_zero && count == 0 { 0 } else { self.price(count, open, limits) };
        let active = || groups.iter().copied().filter(|&group| self.is_active(group));
        let carried = past.carried_by(self.resource);
        let paid_before = if past.before > 0 { price(carried.into(), past.after + groups.len() as i64) } else { 0 };
        let penalty = price(i64::from(carried) + active().count() as i64, past.after) - paid_before;
        Finding::new(penalty, || Evidence::BadCluster {
            active: active().collect(),
            of: groups.to_vec(),
            carried,
            limits,
        })
    }

    pub(super) fn limit_busy_times(&self, groups: &[TimeGroupId], limits: Limits, allow_zero: bool) -> Option<Finding> {
        let faults: Vec<GroupCount> = groups
            .iter()
            .map(|&group| GroupCount { group, count: self.busy_times(group).count() as i64, limits })
            .filter(|it| outside(it.count, limits) > 0 && !(allow_zero && it.count == 0))
            .collect();
        let penalty = penalty_of_parts(self.function, faults.iter().map(|fault| outside(fault.count, limits)));
        Finding::new(penalty, || Evidence::BadBusyTimes(faults))
    }

    /// Workloads are counted in parts of 1 / `scale`, which makes every one of them a whole number.
    pub(super) fn limit_workload(&self, groups: &[TimeGroupId], limits: Limits, allow_zero: bool) -> Option<Finding> {
        let instance = self.lookup.instance;
        let scale = instance.workload_scale();
        let per_time = |task: Task<'_>| {
            let workload = instance.slots(task.meet.event)[task.slot].workload;
            i128::from(workload) * scale / i128::from(instance.events()[task.meet.event].duration)
        };
        let in_group = |group| {
            self.busy_times(group).flat_map(|time| self.lookup.tasks_at(self.resource, time)).map(per_time).sum()
        };
        let mut workloads: Vec<(Option<TimeGroupId>, i128)> =
            groups.iter().map(|&group| (Some(group), in_group(group))).collect();
        if groups.is_empty() {
            let tasks = self.lookup.tasks[self.resource].iter();
            workloads.push((None, tasks.map(|&task| per_time(task) * i128::from(task.meet.duration)).sum()));
        }
        let deviation = |workload: i128| {
            let beyond = (workload - i128::from(limits.max) * scale).max(i128::from(limits.min) * scale - workload);
            if beyond <= 0 || (allow_zero && workload == 0) { 0 } else { ((beyond + scale - 1) / scale) as i64 }
        };
        workloads.retain(|&(_, workload)| deviation(workload) > 0);
        let penalty = self.function.apply(workloads.iter().map(|&(_, workload)| deviation(workload)).sum());
        Finding::new(penalty, || {
            let workloads = workloads.iter().map(|&(group, parts)| (group, parts as f64 / scale as f64)).collect();
            Evidence::BadWorkloads { workloads, limits }
        })
    }

    pub(super) fn limit_active_intervals(
        &self,
        groups: &[(TimeGroupId, Polarity)],
        limits: Limits,
        past: &Past,
    ) -> Option<Finding> {
        let (mut penalty, mut runs) = (0, Vec::new());
        let mut end_run = |run: Run, open: i64| {
            let paid_before = match run.carried {
                0 => 0,
                carried => self.price(carried.into(), past.after + groups.len() as i64, limits),
            };
            let due = if run.length() == 0 { 0 } else { self.price(run.length(), open, limits) - paid_before };
            if due > 0 {
                penalty += due;
                runs.push(run);
            }
        };
        let mut run = Run { carried: past.carried_by(self.resource), groups: Vec::new() };
        for &group in groups {
            if self.is_active(group) {
                run.groups.push(group);
            } else {
                end_run(run, 0);
                run = Run { carried: 0, groups: Vec::new() };
            }
        }
        end_run(run, past.after);
        Finding::new(penalty, || Evidence::BadRuns { runs, limits })
    }

    fn price(&self, count: i64, open: i64, limits: Limits) -> i64 {
        self.function.apply(outside_with_open(count, open, limits))
    }

    fn busy_times(&self, group: TimeGroupId) -> impl DoubleEndedIterator<Item = TimeId> {
        self.lookup.busy_times(self.resource, group, self.offset)
    }

    fn is_active(&self, (group, polarity): (TimeGroupId, Polarity)) -> bool {
        self.busy_times(group).next().is_some() == (polarity == Polarity::Positive)
    }

    fn events_at(&self, time: TimeId) -> (TimeId, Vec<EventId>) {
        (time, self.lookup.tasks_at(self.resource, time).map(|task| task.meet.event).collect())
    }
}
