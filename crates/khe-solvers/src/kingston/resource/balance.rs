//! Supply against demand for one type of resource (KHE guide, sections 11.4.1 and 11.4.4).

use std::collections::BTreeMap;

use khe_platform::{Availability, Cost, Instance, Point, ResourceSet, Rule, Solution};

use crate::kingston::tasks::{Tasking, members, total_duration};
use crate::model::rule_of;

/// Divides resources into those with the highest limits on both busy times and workload, and the rest.
///
/// It is `None` if either part would be empty.
pub fn classify_by_workload(instance: &Instance, resources: &ResourceSet) -> Option<(ResourceSet, ResourceSet)> {
    let limits = |resource| {
        let availability = Availability::new(instance, resource);
        (resource, availability.max_busy_times.unwrap_or(u32::MAX), availability.max_workload.unwrap_or(u32::MAX))
    };
    let all: Vec<_> = resources.iter().map(limits).collect();
    let highest = (all.iter().map(|it| it.1).max()?, all.iter().map(|it| it.2).max()?);
    let high: ResourceSet = all.iter().filter(|it| (it.1, it.2) == highest).map(|it| it.0).collect();
    let mut rest = resources.clone();
    rest.subtract(&high);
    (!high.is_empty() && !rest.is_empty()).then_some((high, rest))
}

/// What the resources of one type have left to give, and what its unassigned tasks want, in times.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Balance {
    /// The spare times of the resources. One that is overloaded has none.
    pub supply: u64,
    /// The total duration of the unassigned tasks, by the assign resource weight that each task carries, most first.
    pub demands: Vec<(Cost, u64)>,
}

impl Balance {
    /// Counts both sides as the solution stands.
    pub fn new(solution: &Solution, tasking: Tasking) -> Self {
        let instance = solution.instance();
        let spare = |&resource| {
            let most = Availability::new(instance, resource).max_busy_times.unwrap_or(instance.times().len() as u32);
            u64::from(most.saturating_sub(solution.resource_duration(resource)))
        };
        let mut weights: BTreeMap<_, Cost> = BTreeMap::new();
        for monitor in solution.monitors().filter(|&it| matches!(rule_of(solution, it), Rule::AssignResource { .. })) {
            *weights.entry(solution.monitor_point(monitor)).or_default() += solution.monitor_weight(monitor);
        }
        let mut demands: BTreeMap<Cost, u64> = BTreeMap::new();
        for task in tasking.unassigned(solution) {
            let gains = members(solution, task).filter_map(|(member, meet)| {
                let weight = weights.get(&Point::Slot(meet.event()?, solution.task(member).slot()))?;
                Some(*weight * i64::from(meet.duration()))
            });
            *demands.entry(gains.sum()).or_default() += u64::from(total_duration(solution, task));
        }
        Self {
            supply: instance.resources_of_type(tasking.resource_type()).iter().map(spare).sum(),
            demands: demands.into_iter().rev().collect(),
        }
    }

    /// The total duration of the unassigned tasks.
    pub fn demand(&self) -> u64 {
        self.demands.iter().map(|&(_, duration)| duration).sum()
    }

    /// What wasting some supply would cost: the weight of the last task that the supply reaches, taking the heaviest
    /// first. It is 0 if there is supply to spare.
    pub fn marginal_cost(&self) -> Cost {
        let mut used = 0;
        let exhausts = |&&(_, duration): &&(Cost, u64)| {
            used += duration;
            used >= self.supply
        };
        self.demands.iter().find(exhausts).map_or(Cost::ZERO, |&(weight, _)| weight)
    }
}
