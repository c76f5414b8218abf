//! Says whether a resource could have some tasks, and no others for a few days, at no cost.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use khe_platform::{ConstraintId, Cost, Frame, IdVec, MonitorId, ResourceId, Rule, Solution};

use super::tasker::Tasker;
use crate::control::Context;
use crate::kingston::tasks::{span, watches};
use crate::kingston::tuning::TUNING;
use crate::model::{trial_work, union};

pub(super) struct CostTest {
    /// Each resource's monitors that tie a few days together, by first day, with their last. Its requests for single
    /// days and its totals say nothing about which tasks belong together.
    monitors: IdVec<ResourceId, Vec<(u32, u32, MonitorId)>>,
    /// Sets of resources whose monitors come from the same constraints, so that one can stand for all.
    contracts: Vec<Vec<ResourceId>>,
    trial_work: u64,
}

impl CostTest {
    pub(super) fn new(solution: &Solution, context: &mut Context, days: &Frame, max_days: usize) -> Self {
        let instance = solution.instance();
        let mut monitors: IdVec<ResourceId, Vec<_>> = IdVec::filled(Vec::new(), instance.resources().len());
        let mut constraints: IdVec<ResourceId, Vec<ConstraintId>> = IdVec::filled(Vec::new(), monitors.len());
        for (id, constraint) in instance.constraints().entries() {
            let Some((first, last)) = span(instance, &constraint.rule) else { continue };
            for watch in watches(solution, id).filter(|_| !matches!(constraint.rule, Rule::LimitWorkload { .. })) {
                let [first, last] = [first, last].map(|time| days.index_of(time.plus(watch.offset)).unwrap_or(0));
                if first < last && last - first < max_days.max(TUNING.grouping_constraint_days) {
                    monitors[watch.resource].push((first as u32, last as u32, watch.monitor));
                    if constraints[watch.resource].last() != Some(&id) {
                        constraints[watch.resource].push(id);
                    }
                }
            }
        }
        monitors.iter_mut().for_each(|monitors| monitors.sort_unstable());
        context.spend(solution.monitors().len() as u64 / 16);
        let mut contracts: BTreeMap<_, Vec<_>> = BTreeMap::new();
        constraints.entries().for_each(|(resource, of)| contracts.entry(of).or_default().push(resource));
        Self { monitors, contracts: contracts.into_values().collect(), trial_work: trial_work(days) }
    }

    /// Whether a resource that is otherwise free could take a task of each class with no cost from the monitors that
    /// lie within the days.
    pub(super) fn is_costless(
        &self,
        solution: &mut Solution,
        context: &mut Context,
        tasker: &Tasker,
        classes: &[usize],
        days: &RangeInclusive<usize>,
    ) -> bool {
        let domain = tasker.joint_domain(classes);
        let is_held = classes.iter().any(|&class| tasker.classes[class].resource.is_some());
        let times = union(&tasker.days.groups()[days.clone()]);
        self.contracts.iter().any(|contract| {
            let suits =
                |&&it: &&ResourceId| domain.contains(it) && (is_held || solution.busy_times(it).is_disjoint(&times));
            let Some(&resource) = contract.iter().find(suits) else { return false };
            context.spend(self.trial_work + classes.len() as u64);
            let (monitors, mark) = (&self.monitors[resource], solution.mark());
            let later = &monitors[monitors.partition_point(|it| (it.0 as usize) < *days.start())..];
            let mut within =
                later.iter().take_while(|it| (it.0 as usize) < *days.end()).filter(|it| it.1 as usize <= *days.end());
            let is_costless =
                classes.iter().all(|&it| solution.move_task(tasker.classes[it].tasks[0], resource).is_ok())
                    && within.all(|it| solution.monitor_cost(it.2) == Cost::ZERO);
            solution.undo(mark);
            is_costless
        })
    }
}
