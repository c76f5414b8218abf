//! Changes to monitors that steer a solve (KHE guide, section 8.5).

use khe_platform::{Adjustment, Constraint, Cost, MonitorId, Rule, Solution};

use super::tasks::{heeds_cutoffs, watches};
use crate::model::{Facts, Rulebook, constraint_of};

/// Monitors that have been detached for a while.
#[derive(Debug)]
#[must_use = "`attach` them again, or call `Solution::restore_official_cost`"]
pub struct Detached(Vec<MonitorId>);

impl Detached {
    /// Attaches the monitors again.
    pub fn attach(self, solution: &mut Solution) {
        self.0.into_iter().for_each(|monitor| solution.set_attached(monitor, true));
    }
}

/// Detaches the monitors of constraints that weigh less than `least`, so that solvers attend to the others.
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// school.times.push(Time::new("Mon1"));
/// let chess = school.events.push(Event::new("Chess", 1));
/// school.constraints.push(Constraint::soft("Times", 3, Rule::AssignTime { events: Events::of([chess]) }));
/// let mut solution = Solution::new(&school.build()?);
///
/// let soft = khe_solvers::kingston::general::detach_low_cost_monitors(&mut solution, Cost::new(1, 0));
/// assert_eq!(solution.cost(), Cost::ZERO);
/// soft.attach(&mut solution);
/// assert_eq!(solution.cost(), Cost::new(0, 3));
/// # Ok::<(), BuildErrors>(())
/// ```
pub fn detach_low_cost_monitors(solution: &mut Solution, least: Cost) -> Detached {
    let weight = |monitor| constraint_of(solution, monitor).unit_cost();
    let light: Vec<_> = solution.monitors().filter(|&it| solution.is_attached(it) && weight(it) < least).collect();
    light.iter().for_each(|&monitor| solution.set_attached(monitor, false));
    Detached(light)
}

/// Monitors that have been [adjusted](Solution::adjust) for a while.
#[derive(Debug, Default)]
#[must_use = "`restore` them, or call `Solution::restore_official_cost`"]
pub struct Adjusted(Vec<(MonitorId, Adjustment)>);

impl Adjusted {
    /// Adjusts one more monitor, if it is of a kind that can be.
    pub fn adjust(&mut self, solution: &mut Solution, monitor: MonitorId, change: impl FnOnce(&mut Adjustment)) {
        let old = solution.adjustment(monitor).clone();
        if solution.adjust(monitor, change).is_ok() {
            self.0.push((monitor, old));
        }
    }

    /// Puts the monitors back as they were. Restore later adjustments first.
    pub fn restore(self, solution: &mut Solution) {
        for (monitor, old) in self.0.into_iter().rev() {
            solution.adjust(monitor, |it| *it = old).expect("it has been adjusted before");
        }
    }
}

/// Multiplies the cost of each cluster busy times constraint that `is_chosen`, so that solvers repair it first.
pub fn multiply_cluster_costs(
    solution: &mut Solution,
    multiplier: u32,
    is_chosen: impl Fn(&Constraint) -> bool,
) -> Adjusted {
    let (instance, mut adjusted) = (solution.instance().clone(), Adjusted::default());
    let clusters = instance.constraints().entries().filter(|(_, it)| matches!(it.rule, Rule::ClusterBusyTimes { .. }));
    for (id, _) in clusters.filter(|(_, constraint)| is_chosen(constraint)) {
        solution
            .monitors_of(id)
            .for_each(|monitor| adjusted.adjust(solution, monitor, |it| it.multiplier = multiplier));
    }
    adjusted
}

/// Tells monitors which of their time groups their resource is unavailable throughout, by hard or soft constraints.
///
/// Past a [cutoff](Solution::set_cutoff) the monitors then count those groups as free. So a sweep sees that a run begun
/// two days before a holiday will be short. Without cutoffs no cost changes.
pub fn propagate_unavailable_times(solution: &mut Solution) -> Adjusted {
    let (instance, mut adjusted) = (solution.instance().clone(), Adjusted::default());
    let unavailable = Facts::restrictions_from(&Rulebook::new(&instance), Cost::ZERO).never_busy();
    for (id, constraint) in instance.constraints().entries().filter(|(_, it)| heeds_cutoffs(&it.rule)) {
        let groups = constraint.rule.time_groups();
        for watch in watches(solution, id).collect::<Vec<_>>() {
            let is_free = |group| watch.times(&instance, group).all(|time| unavailable[watch.resource].contains(time));
            let free: Vec<u32> = groups.iter().zip(0..).filter(|it| is_free(*it.0)).map(|it| it.1).collect();
            if !free.is_empty() {
                adjusted.adjust(solution, watch.monitor, |it| it.free_groups = free);
            }
        }
    }
    adjusted
}
