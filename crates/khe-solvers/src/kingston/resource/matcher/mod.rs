//! Assigns all the tasks of a day at once, by a weighted matching of resources to tasks (KHE guide, section 12.7).

mod cutoffs;
mod lookahead;
mod options;
mod rematch;
mod sweep;
mod ties;

use fixedbitset::FixedBitSet;
use khe_platform::{Cost, Frame, MonitorId, ResourceId, ResourceSet, Solution, TimeSet};

pub(super) use self::cutoffs::Cutoffs;
use self::lookahead::Lookahead;
pub use self::options::{MatcherOptions, RematchOptions, RematchSelection, SweepOptions};
pub use self::rematch::rematch;
pub use self::sweep::time_sweep;
use self::ties::TieBreaker;
use super::atomically;
use super::demand::{Demand, Kind};
use super::timeline::Timeline;
use crate::control::Context;
use crate::kingston::assignment::{Assignment, Weight, weight};
use crate::kingston::ejection::{EjectionOptions, Ejector};
use crate::kingston::tasks::Tasking;
use crate::model::{days_or_times, trial_work, whole_days};

/// Gives some resources, all of one type, the best choice of the tasks that run at a set of times.
///
/// Each resource gets one task, or all that one resource had at those times. On one day of a ward the result is
/// optimal, unless a limit resources constraint has a step for its cost function, or shares tasks with a constraint
/// that names other resources.
/// If there is a global tixel matching, it keeps the invariant.
///
/// A matcher is valid until a meet moves. Tasks that are fixed, or that other resources have, stay as they are in the
/// matching. The chains that follow it may change any task that is not fixed, on any day, unless
/// [`ejection_off`](MatcherOptions::ejection_off) is set.
#[derive(Clone)]
pub struct ResourceMatcher {
    resources: ResourceSet,
    days: Frame,
    timeline: Timeline,
    ties: TieBreaker,
    ejector: Option<Ejector>,
    trial_work: u64,
}

impl ResourceMatcher {
    /// It is `None` if there is no resource.
    pub fn new(
        solution: &Solution,
        resources: &ResourceSet,
        options: &MatcherOptions,
        ejection: &EjectionOptions,
    ) -> Option<Self> {
        let instance = solution.instance();
        let tasking = Tasking::new(instance.resources()[resources.nth(0)?].resource_type);
        let days = days_or_times(instance);
        Some(Self {
            resources: resources.clone(),
            timeline: Timeline::new(solution, tasking),
            ties: TieBreaker::new(solution, &days, options),
            ejector: (!options.ejection_off).then(|| Ejector::new(ejection.clone())),
            trial_work: trial_work(&days),
            days,
        })
    }

    /// Reassigns the tasks that run at any of the times, if that lowers the cost. Returns whether it did.
    pub fn solve(&self, solution: &mut Solution, context: &mut Context, times: &TimeSet) -> bool {
        let before = solution.cost();
        atomically(solution, true, |it| self.reassign(it, context, times, &[]).is_some() && it.cost() < before)
    }

    /// As [`solve`](Self::solve), but judges each assignment by the best that its resource could then do in the
    /// sets of times `ahead`, each of which is a day. The cost may rise, as those days are left as they are.
    ///
    /// It returns `false`, and changes nothing, if there is nothing to assign or the budget runs out.
    pub fn solve_looking_ahead(
        &self,
        solution: &mut Solution,
        context: &mut Context,
        times: &TimeSet,
        ahead: &[TimeSet],
    ) -> bool {
        atomically(solution, false, |solution| self.reassign(solution, context, times, ahead).is_some())
    }

    /// Solves each set of times in turn, while the budget lasts.
    fn solve_each(&self, solution: &mut Solution, context: &mut Context, sets: impl Iterator<Item = TimeSet>) -> bool {
        let before = solution.cost();
        for times in sets {
            if context.is_over() {
                break;
            }
            self.solve(solution, context, &times);
            context.offer_draft(solution);
        }
        solution.cost() < before
    }

    fn reassign(
        &self,
        solution: &mut Solution,
        context: &mut Context,
        times: &TimeSet,
        ahead: &[TimeSet],
    ) -> Option<()> {
        let demand = self.demand(solution, context, times)?;
        for unit in demand.units.iter().filter(|unit| unit.holder.is_some()) {
            unit.tasks.iter().try_for_each(|&task| solution.unassign_task(task)).ok()?;
        }
        let mut resources: Vec<ResourceId> = self.resources.iter().collect();
        context.random.shuffle(&mut resources);
        let lookahead = Lookahead::new(solution, self, ahead);
        let reaches: Vec<_> = demand.kinds.iter().map(|kind| whole_days(&self.days, &kind.times)).collect();
        let mut rows = Vec::new();
        for &resource in &resources {
            rows.push(self.edges(solution, context, &demand, &reaches, resource, &lookahead)?);
        }
        let edge = |solution: &Solution, row: usize, unit: usize| {
            let unit = &demand.units[unit];
            // No edge is above 0, which stands for leaving the resource free.
            rows[row][unit.kind]
                .map_or(0, |(cost, tie)| scaled(cost + unit.own_cost(solution, resources[row]), tie).min(0))
        };
        let is_wanted = |&unit: &usize| (0..rows.len()).any(|row| edge(solution, row, unit) < 0);
        let columns: Vec<usize> = (0..demand.units.len()).filter(is_wanted).collect();
        context.spend((rows.len() * demand.units.len()) as u64 / 64);
        let mut assignment = Assignment::new(columns.len());
        for row in 0..rows.len() {
            assignment.add_row(columns.iter().map(|&unit| edge(solution, row, unit)));
            (!context.poll(std::mem::take(&mut assignment.steps) as u64 / 200)).then_some(())?;
        }
        for (row, &resource) in resources.iter().enumerate() {
            if let (Some(column), Some(..0)) = (assignment.column_of(row), assignment.weight_of(row)) {
                let tasks = &demand.units[columns[column]].tasks;
                atomically(solution, true, |it| tasks.iter().all(|&task| it.move_task(task, resource).is_ok()));
            }
        }
        self.repair_limits(solution, context, &demand.limits);
        Some(())
    }

    fn demand(&self, solution: &Solution, context: &mut Context, times: &TimeSet) -> Option<Demand> {
        let mut tasks = self.timeline.tasks(solution, times);
        tasks.retain(|&task| solution.task(task).resource().is_none_or(|it| self.resources.contains(it)));
        (!context.poll(2 + tasks.len() as u64 / 2)).then_some(())?;
        let day_of = |time| self.days.index_of(time);
        let is_long = times.nth(0).map(day_of) != times.iter().last().map(day_of);
        let mut demand = Demand::new(solution, &tasks, self.resources.len(), is_long);
        // Over several days, a resource that takes one spare task can take no other task, which seldom pays.
        demand.units.retain(|unit| !is_long || unit.is_needed || unit.holder.is_some());
        (!demand.units.is_empty()).then_some(demand)
    }

    /// What giving a resource each kind of unit would cost, and how to break a tie. `None` if the budget runs out.
    fn edges(
        &self,
        solution: &mut Solution,
        context: &mut Context,
        demand: &Demand,
        reaches: &[TimeSet],
        resource: ResourceId,
        lookahead: &Lookahead,
    ) -> Option<Vec<Option<(Cost, u32)>>> {
        let (busy, unmatched) = (solution.busy_times(resource), solution.unmatched_demand());
        let if_free = lookahead.best_change(0, solution, context, resource)?;
        let resource_tie = self.ties.of_resource(solution, resource);
        let mut edges = vec![None; demand.kinds.len()];
        let mut tried = FixedBitSet::with_capacity(demand.kinds.len());
        for unit in &demand.units {
            let kind = &demand.kinds[unit.kind];
            let is_possible = kind.domain.contains(resource) && busy.is_disjoint(&reaches[unit.kind]);
            if !(is_possible || unit.holder == Some(resource)) || tried.put(unit.kind) {
                continue;
            }
            (!context.poll(self.trial_work + kind.sample.0.len() as u64 / 2)).then_some(())?;
            let (before, mark) = (unshared_cost(solution, kind), solution.mark());
            let moved = kind.sample.0.iter().all(|&task| solution.move_task(task, resource).is_ok());
            if moved && solution.unmatched_demand() <= unmatched {
                let cost = unshared_cost(solution, kind) - before - kind.sample.1 - if_free;
                let tie = resource_tie
                    + kind.times.nth(0).map_or(0, |time| self.ties.of_assignment(solution, resource, time));
                edges[unit.kind] =
                    lookahead.best_change(0, solution, context, resource).map(|later| (cost + later, tie));
            }
            solution.undo(mark);
        }
        (!context.is_over()).then_some(edges)
    }

    /// Sharing out limit resources monitors is exact while they all count the same resources. Otherwise chains may do
    /// better.
    fn repair_limits(&self, solution: &mut Solution, context: &mut Context, limits: &[MonitorId]) {
        let Some(ejector) = &self.ejector else { return };
        if limits.windows(2).any(|two| solution.monitor_resources(two[0]) != solution.monitor_resources(two[1])) {
            ejector.repair_monitors(solution, context, limits);
        }
    }
}

/// The solution's cost without a kind's limit resources monitors, which its units' shares stand for.
fn unshared_cost(solution: &mut Solution, kind: &Kind) -> Cost {
    cost_without(solution, kind.limits.keys().copied())
}

fn cost_without(solution: &mut Solution, monitors: impl Iterator<Item = MonitorId>) -> Cost {
    solution.cost() - monitors.map(|monitor| solution.monitor_cost(monitor)).sum()
}

/// Leaves room below a soft unit for the ties of thousands of edges. A change of 0 comes out above 0.
fn scaled(cost: Cost, tie: u32) -> Weight {
    let cost = Cost::new(cost.hard.clamp(-1 << 30, 1 << 30), cost.soft.clamp(-1 << 32, 1 << 32));
    (weight(cost) << 16) + 1 + Weight::from(tie.min(1000))
}
