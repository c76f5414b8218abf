//! Keeps monitors from charging for days that a sweep has not reached.

use khe_platform::{MonitorId, ResourceSet, Rule, Solution, TimeId};

use crate::kingston::adjustments::Adjusted;
use crate::kingston::resource::requests::forced_times;
use crate::kingston::tasks::{heeds_cutoffs, span, watches};

/// The cutoffs of some resources' monitors. [`lift`](Self::lift) them when done.
pub(in crate::kingston::resource) struct Cutoffs {
    /// Each monitor, with its first and last time.
    monitors: Vec<(MonitorId, TimeId, TimeId)>,
    settled: Option<TimeId>,
    /// Limit workload monitors have no cutoff, so their minimums are set to 0. Otherwise resources would take all the
    /// work that they can from the first day on.
    workloads: Adjusted,
}

impl Cutoffs {
    /// At first no time is settled. Requests for particular times are never cut off.
    pub(in crate::kingston::resource) fn new(solution: &mut Solution, resources: &ResourceSet) -> Self {
        let (instance, mut monitors, mut workloads) = (solution.instance().clone(), Vec::new(), Adjusted::default());
        for (id, constraint) in instance.constraints().entries() {
            let rule = &constraint.rule;
            let mine = watches(solution, id).filter(|watch| resources.contains(watch.resource));
            if matches!(rule, Rule::LimitWorkload { limits, .. } if limits.min > 0) {
                for watch in mine.collect::<Vec<_>>() {
                    workloads.adjust(solution, watch.monitor, |it| it.minimum = Some(0));
                }
            } else if heeds_cutoffs(rule)
                && let Some((first, last)) = span(&instance, rule)
            {
                let unrequested = mine.filter(|&watch| forced_times(&instance, rule, watch).is_empty());
                monitors.extend(unrequested.map(|it| (it.monitor, first.plus(it.offset), last.plus(it.offset))));
            }
        }
        monitors.iter().for_each(|it| solution.set_cutoff(it.0, Some(0)).expect(HEEDS));
        Self { monitors, settled: None, workloads }
    }

    /// Makes `last` the last settled time. Returns the work that it took.
    pub(in crate::kingston::resource) fn settle(&mut self, solution: &mut Solution, last: TimeId) -> u64 {
        let old = self.settled.replace(last);
        let (low, high) = (old.min(Some(last)), old.max(Some(last)));
        let crossed = self.monitors.iter().filter(|it| Some(it.1) <= high && low < Some(it.2));
        crossed.map(|it| solution.set_cutoff_time(it.0, last).expect(HEEDS)).count() as u64
    }

    pub(in crate::kingston::resource) fn lift(self, solution: &mut Solution) {
        self.monitors.iter().for_each(|it| solution.set_cutoff(it.0, None).expect(HEEDS));
        self.workloads.restore(solution);
    }
}

const HEEDS: &str = "only monitors that heed cutoffs are listed";
