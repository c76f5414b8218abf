//! Turns the monitors that a repair has made dearer into defects to go on with.

use std::cmp::Reverse;

use khe_platform::{Cost, Demand, DemandId, Id, Mark, MonitorId, Point};
use smallvec::SmallVec;

use super::{Chain, Defect, DefectKind};

/// A defect, standing for all that have the same cause.
#[derive(Clone, Copy, Debug)]
pub(super) struct Opening {
    pub(super) defect: Defect,
    /// Names the cause. Visits are marked on this.
    pub(super) key: usize,
    /// What removing the cause would save.
    pub(super) potential: Cost,
}

#[derive(Debug, Default)]
pub(super) struct Openings {
    /// Greatest potential first.
    pub(super) list: SmallVec<[Opening; 8]>,
    /// Each monitor behind them, with its key and the cost to bring it back to. Only beams need this.
    members: Vec<(usize, MonitorId, Cost)>,
}

/// What a key can stand for.
#[derive(Clone, Copy)]
enum Cause {
    Group,
    UnassignedMeet,
    UnassignedTask,
    Demand,
}

fn key(cause: Cause, id: impl Id) -> usize {
    id.index() * 4 + cause as usize
}

impl Openings {
    pub(super) fn potential(&self) -> Cost {
        self.list.iter().map(|opening| opening.potential).sum()
    }

    /// The monitors behind all openings but the first.
    pub(super) fn carried(&self) -> Vec<(MonitorId, Cost)> {
        let is_carried = |key| self.list[1..].iter().any(|opening| opening.key == key);
        self.members.iter().filter(|member| is_carried(member.0)).map(|&(_, monitor, cost)| (monitor, cost)).collect()
    }

    fn add(&mut self, defect: Defect, key: usize, potential: Cost) {
        match self.list.iter_mut().find(|opening| opening.key == key) {
            Some(opening) => opening.potential += potential,
            None => self.list.push(Opening { defect, key, potential }),
        }
    }

    fn sort(&mut self) {
        self.list.sort_by_key(|opening| Reverse(opening.potential));
    }
}

impl Chain<'_> {
    /// The monitors that cost more than at `mark`, or than `carried` says. Only that rise can be hoped for: what a
    /// monitor cost before has resisted repair already.
    pub(super) fn monitor_openings(&mut self, mark: &Mark, carried: &[(MonitorId, Cost)]) -> Openings {
        let mut openings = Openings::default();
        let trace = self.solution.trace(mark);
        self.context.spend(trace.len() as u64 / 4);
        for change in trace.iter().filter(|change| change.after > change.before) {
            if carried.iter().all(|&(monitor, _)| monitor != change.monitor) {
                self.open(&mut openings, change.monitor, change.before, change.after);
            }
        }
        for (index, &(monitor, before)) in carried.iter().enumerate() {
            let now = self.solution.monitor_cost(monitor);
            if now > before && !carried[..index].contains(&(monitor, before)) {
                self.open(&mut openings, monitor, before, now);
            }
        }
        openings.sort();
        openings
    }

    /// Adds the rise of one monitor. That of an assign time or assign resource monitor is shared out among the
    /// leaders that have to be assigned.
    pub(super) fn open(&self, openings: &mut Openings, monitor: MonitorId, before: Cost, now: Cost) {
        let solution = &*self.solution;
        let mut add = |key, potential| {
            openings.add(Defect::Monitor(monitor), key, potential);
            if self.width > 1 {
                openings.members.push((key, monitor, before));
            }
        };
        let mut left = now - before;
        let (event, slot) = match (self.model.kinds[monitor], solution.monitor_point(monitor)) {
            (DefectKind::AssignTime, Point::Event(event)) => (event, None),
            (DefectKind::AssignResource, Point::Slot(event, slot)) => (event, Some(slot)),
            _ => return add(key(Cause::Group, self.model.groups[monitor]), left),
        };
        let mut last = None;
        for id in solution.meets_of(event) {
            let meet = solution.meet(id);
            let cause = match slot.map(|slot| meet.task(slot)) {
                None if meet.time().is_none() => key(Cause::UnassignedMeet, solution.meet_root(id).0),
                Some(task) if solution.task(task).resource().is_none() => {
                    key(Cause::UnassignedTask, solution.task_root(task))
                }
                _ => continue,
            };
            let share = left.min(solution.monitor_weight(monitor) * i64::from(meet.duration()));
            if share > Cost::ZERO {
                add(cause, share);
                (left, last) = (left - share, Some(cause));
            }
        }
        if let Some(cause) = last.filter(|_| left > Cost::ZERO) {
            add(cause, left);
        }
    }

    /// Adds the demand that has gone unmatched since `mark`. If a hard monitor of a resource has risen too, the two
    /// are most likely one fault, and the monitor is the better guide to it.
    pub(super) fn add_demand_opening(&mut self, openings: &mut Openings, mark: &Mark, before: Cost) {
        if self.scope.demand.is_none() {
            return;
        }
        self.context.spend(3);
        let rise = self.demand_cost() - before;
        if rise <= Cost::ZERO {
            return;
        }
        let is_same_fault = |opening: &&mut Opening| {
            matches!(opening.defect, Defect::Monitor(it) if self.model.kinds[it].shows_as_demand())
                && opening.potential.hard > 0
        };
        if let Some(opening) = openings.list.iter_mut().find(is_same_fault) {
            opening.potential += rise;
        } else if let Some(&demand) = self.solution.new_demand_defects(mark).first() {
            openings.list.push(self.demand_opening(demand, rise));
        }
        openings.sort();
    }

    pub(super) fn demand_opening(&self, demand: DemandId, potential: Cost) -> Opening {
        let meet = match self.solution.demand(demand) {
            Demand::Task { task, .. } => self.solution.task(*task).meet(),
            Demand::Workload { .. } => None,
        };
        // Workload nodes are numbered after the meets.
        let id =
            meet.map_or(self.solution.meet_capacity() + demand.index(), |it| self.solution.meet_mover(it).0.index());
        Opening { defect: Defect::Demand(demand), key: key(Cause::Demand, DemandId::new(id)), potential }
    }
}
