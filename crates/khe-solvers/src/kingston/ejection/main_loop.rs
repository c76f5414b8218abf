//! Goes over the defects again and again until no chain succeeds (KHE guide, section 13.3).

use std::cmp::Reverse;
use std::collections::BTreeMap;

use khe_platform::{Cost, Demand, Id, IdSet, MonitorId, NodeId};

use super::open_defects::{OpenDefect, OpenDefects};
use super::schedule::Schedule;
use super::{Chain, Defect};
use crate::model::event_of;

impl Chain<'_> {
    /// Returns whether the solution improved.
    pub(super) fn run(&mut self) -> bool {
        let mut start = self.scope.start.clone();
        let mut improved = false;
        self.record_limits();
        for round in &self.ejector.options.schedules.0 {
            improved |= self.run_round(round, &mut start);
        }
        improved
    }

    fn run_round(&mut self, schedules: &[Schedule], start: &mut IdSet<MonitorId>) -> bool {
        let mut improvements = 0;
        // The number of improvements when each defect last failed. A defect is tried again only after another
        // improvement.
        let mut failures = BTreeMap::new();
        loop {
            let before = improvements;
            for open in self.sorted_defects(start) {
                if self.context.is_over() {
                    return improvements > 0;
                }
                if failures.get(&open.key) == Some(&improvements) || !self.is_defect(open.defect) {
                    continue;
                }
                let mark = self.solution.mark();
                if self.repair_defect(open, schedules) {
                    improvements += 1;
                    if !self.ejector.options.no_promote_defects {
                        let trace = self.solution.trace(&mark);
                        start.extend(trace.iter().filter(|it| it.after > it.before).map(|it| it.monitor));
                    }
                    self.record_limits();
                    self.context.offer_draft(self.solution);
                } else {
                    failures.insert(open.key, improvements);
                }
                self.solution.keep(mark);
            }
            if improvements == before {
                return improvements > 0;
            }
        }
    }

    /// Makes the scheduled attempts on a defect. A plain chain gets further than a beam with the same number of
    /// augments, so it goes first.
    fn repair_defect(&mut self, open: OpenDefect, schedules: &[Schedule]) -> bool {
        let options = &self.ejector.options;
        let tries = if open.potential.hard > 0 { options.hard_tries.max(1) } else { 1 };
        for round in 0..tries {
            for &schedule in schedules {
                // One repair alone has no use for a beam, and fails the same way in any order.
                let is_chain = schedule.max_length != Some(1);
                if ((is_chain || round == 0) && self.improve(open, schedule, 1))
                    || (is_chain && options.max_beam > 1 && self.improve(open, schedule, options.max_beam))
                {
                    return true;
                }
            }
            if self.context.is_over() {
                break;
            }
        }
        false
    }

    /// The defects to work on, costliest first.
    fn sorted_defects(&mut self, start: &IdSet<MonitorId>) -> Vec<OpenDefect> {
        let mut by_cause = BTreeMap::new();
        let mut note = |open: OpenDefect| {
            by_cause.entry(open.key).or_insert(OpenDefect { potential: Cost::ZERO, ..open }).potential +=
                open.potential;
        };
        self.context.spend(start.len() as u64 / 32);
        for monitor in start.iter() {
            if self.is_defect(Defect::Monitor(monitor)) {
                let (floor, cost) = (self.solution.monitor_lower_bound(monitor), self.solution.monitor_cost(monitor));
                let mut open_defects = OpenDefects::default();
                self.add_rise(&mut open_defects, monitor, floor, cost);
                open_defects.list.into_iter().for_each(&mut note);
            }
        }
        if let Some((events, setup)) = self.scope.demand.as_ref().zip(self.solution.matching_setup()) {
            for demand in self.solution.demand_defects().to_vec() {
                let event = match *self.solution.demand(demand) {
                    Demand::Task { task, .. } => event_of(self.solution, task),
                    Demand::Workload { .. } => None,
                };
                if event.is_none_or(|event| events.contains(event)) {
                    note(self.demand_defect(demand, setup.weight));
                }
            }
        }
        let mut defects: Vec<OpenDefect> = by_cause.into_values().collect();
        self.shuffle(&mut defects);
        defects.sort_by_key(|open| Reverse(open.potential));
        defects.truncate(self.ejector.options.limit_defects.unwrap_or(usize::MAX));
        defects
    }

    fn is_defect(&mut self, defect: Defect) -> bool {
        match defect {
            Defect::Monitor(monitor) => {
                let cost = self.solution.monitor_cost(monitor);
                cost > Cost::ZERO && cost > self.solution.monitor_lower_bound(monitor)
            }
            Defect::Demand(demand) => self.solution.is_unmatched(demand),
        }
    }

    /// Notes what the next chain must not make worse.
    fn record_limits(&mut self) {
        self.ceilings = (0..=self.ejector.limits.len()).map(|limit| self.limited_cost(limit)).collect();
        for (ceiling, limit) in self.ceilings.iter_mut().zip(&self.ejector.limits) {
            *ceiling = limit.most.unwrap_or(*ceiling);
        }
        let invariant = self.scope.resources.is_some_and(|scope| scope.invariant);
        self.unmatched_ceiling = invariant.then(|| self.solution.unmatched_demand());
        let tree = self.scope.times.filter(|scope| scope.preserve_regularity).and_then(|scope| scope.tree);
        if let Some(tree) = tree.filter(|tree| !tree.zones().is_empty()) {
            let nodes = (0..tree.capacity()).map(NodeId::new);
            self.irregularity = nodes.map(|node| tree.irregularity(self.solution, node)).collect();
            self.context.spend(tree.capacity() as u64 / 16);
        }
    }

    pub(super) fn is_within_limits(&mut self) -> bool {
        (0..self.ceilings.len()).all(|limit| self.limited_cost(limit) <= self.ceilings[limit])
            && self.unmatched_ceiling.is_none_or(|most| {
                self.context.spend(10);
                self.solution.unmatched_demand() <= most
            })
    }

    /// The cost under one of the ejector's limits. One more limit follows the last: the assign time monitors may not
    /// rise.
    fn limited_cost(&mut self, limit: usize) -> Cost {
        let monitors = match self.ejector.limits.get(limit) {
            Some(limit) => &limit.monitors,
            None if self.may_move_meets() => &self.model.assign_time_monitors,
            None => return Cost::ZERO,
        };
        self.context.spend(monitors.len() as u64 / 128);
        monitors.iter().map(|&monitor| self.solution.monitor_cost(monitor)).sum()
    }
}
