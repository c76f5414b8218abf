//! Chooses among assignments that cost the same, so as to leave most room for later ones.

use std::ops::Range;

use khe_platform::{Frame, Id, IdVec, ResourceId, Rule, Solution, TimeId};

use super::MatcherOptions;
use crate::kingston::tasks::{busy_group_limits, watches};
use crate::kingston::tuning::TUNING;

#[derive(Clone, Debug)]
pub(super) struct TieBreaker {
    off: [bool; 4],
    /// The most busy times and workload that limits over the whole cycle allow. This is rougher than an
    /// [`Availability`](khe_platform::Availability), which takes too long to find for a year of shifts.
    most: IdVec<ResourceId, (f64, f64)>,
    workload_per_time: f64,
    /// Where each day starts, and lastly where the cycle ends.
    day_starts: Vec<usize>,
}

impl TieBreaker {
    pub(super) fn new(solution: &Solution, days: &Frame, options: &MatcherOptions) -> Self {
        let instance = solution.instance();
        let mut most = IdVec::filled((f64::INFINITY, f64::INFINITY), instance.resources().len());
        for (id, constraint) in instance.constraints().entries() {
            let (rule, groups) = (&constraint.rule, constraint.rule.time_groups());
            let covered: usize = groups.iter().map(|&group| instance.times_in(group).len()).sum();
            if covered != instance.times().len() && !(groups.is_empty() && matches!(rule, Rule::LimitWorkload { .. })) {
                continue;
            }
            let in_all = |max: u32| f64::from(max) * groups.len().max(1) as f64;
            for watch in watches(solution, id) {
                let (times, workload): &mut (f64, f64) = &mut most[watch.resource];
                match (rule, busy_group_limits(rule, watch.resource)) {
                    (Rule::LimitWorkload { limits, .. }, _) => *workload = workload.min(in_all(limits.max)),
                    (Rule::LimitBusyTimes { limits, .. }, _) => *times = times.min(in_all(limits.max)),
                    (_, Some(limits)) => *times = times.min(limits.max.into()),
                    _ => (),
                }
            }
        }
        let rates = instance.events().entries().filter_map(|(id, event)| {
            Some(f64::from(instance.slots(id).first()?.workload) / f64::from(event.duration))
        });
        let workload_per_time = rates.clone().sum::<f64>() / rates.count().max(1) as f64;
        let starts = days.groups().iter().filter_map(|day| day.nth(0)).map(Id::index);
        let day_starts = starts.chain([instance.times().len()]).collect();
        Self {
            off: options.edge_adjust_off,
            most,
            day_starts,
            workload_per_time: workload_per_time.max(f64::MIN_POSITIVE),
        }
    }

    /// Lower for a resource that has more shifts to spare.
    pub(super) fn of_resource(&self, solution: &Solution, resource: ResourceId) -> u32 {
        if self.off[0] {
            return 0;
        }
        let (times, workload) = self.most[resource];
        let spare_times = times - f64::from(solution.resource_duration(resource));
        let spare = spare_times.min((workload - solution.resource_workload(resource)) / self.workload_per_time);
        TUNING.spare_shift_tie_weight * (TUNING.max_spare_shifts - spare.clamp(0.0, TUNING.max_spare_shifts)) as u32
    }

    /// For a resource that has just been given a task that starts at `time`: lower if that brings fewer limits to their
    /// maximum, if it follows fewer busy days, and if it repeats the shift of the day before.
    pub(super) fn of_assignment(&self, solution: &Solution, resource: ResourceId, time: TimeId) -> u32 {
        let day = self.day_starts.partition_point(|&start| start <= time.index()) - 1;
        let times_of = |day: usize| self.day_starts[day]..self.day_starts[day + 1];
        let is_busy = |times: Range<usize>| !solution.is_free(resource, TimeId::new(times.start), times.len() as u32);
        let repeats = || {
            let same_shift = times_of(day.checked_sub(1)?).nth(time.index() - self.day_starts[day])?;
            is_busy(same_shift..same_shift + 1).then_some(())
        };
        let maxima = if self.off[1] { 0 } else { solution.maxima_reached(resource, time) };
        let run =
            if self.off[2] { 0 } else { (0..day).rev().map(times_of).take_while(|it| is_busy(it.clone())).count() };
        (maxima + run + usize::from(!self.off[3] && repeats().is_none())) as u32
    }
}
