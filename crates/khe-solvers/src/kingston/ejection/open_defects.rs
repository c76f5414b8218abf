//! Turns the monitors that a repair has made costlier into the defects that the chain can repair next (KHE guide,
//! section 13.7.3).

use std::cmp::Reverse;

use khe_platform::{Cost, Demand, DemandId, Id, Mark, MonitorId, Point};
use smallvec::SmallVec;

use super::{Chain, Defect, DefectKind};

/// A defect, standing for all that have the same cause.
#[derive(Clone, Copy, Debug)]
pub(super) struct OpenDefect {
    pub(super) defect: Defect,
    /// Identifies the cause. Visits are marked by this key.
    pub(super) key: usize,
    /// What removing the cause would save.
    pub(super) potential: Cost,
}

#[derive(Debug, Default)]
pub(super) struct OpenDefects {
    /// Greatest potential first.
    pub(super) list: SmallVec<[OpenDefect; 8]>,
    /// Each monitor behind the defects, with its key and the cost to bring it back to. Only beams need this.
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

impl OpenDefects {
    pub(super) fn potential(&self) -> Cost {
        self.list.iter().map(|open| open.potential).sum()
    }

    /// The monitors behind all defects but the first.
    pub(super) fn carried(&self) -> Vec<(MonitorId, Cost)> {
        let is_carried = |key| self.list[1..].iter().any(|open| open.key == key);
        self.members.iter().filter(|member| is_carried(member.0)).map(|&(_, monitor, cost)| (monitor, cost)).collect()
    }

    fn add(&mut self, defect: Defect, key: usize, potential: Cost) {
        match self.list.iter_mut().find(|open| open.key == key) {
            Some(open) => open.potential += potential,
            None => self.list.push(OpenDefect { defect, key, potential }),
        }
    }

    fn sort(&mut self) {
        self.list.sort_by_key(|open| Reverse(open.potential));
    }
}

impl Chain<'_> {
    /// The monitors that cost more than at `mark`, or than `carried` says. Only that rise counts as potential, because
    /// the cost that a monitor had before has already resisted repair.
    pub(super) fn risen_monitors(&mut self, mark: &Mark, carried: &[(MonitorId, Cost)]) -> OpenDefects {
        let mut open_defects = OpenDefects::default();
        let trace = self.solution.trace(mark);
        self.context.spend(trace.len() as u64 / 4);
        for change in trace.iter().filter(|change| change.after > change.before) {
            if carried.iter().all(|&(monitor, _)| monitor != change.monitor) {
                self.add_rise(&mut open_defects, change.monitor, change.before, change.after);
            }
        }
        for (index, &(monitor, before)) in carried.iter().enumerate() {
            let now = self.solution.monitor_cost(monitor);
            if now > before && !carried[..index].contains(&(monitor, before)) {
                self.add_rise(&mut open_defects, monitor, before, now);
            }
        }
        open_defects.sort();
        open_defects
    }

    /// Adds the rise of one monitor. The rise of an assign time or assign resource monitor is shared out among the
    /// leaders that have to be assigned.
    pub(super) fn add_rise(&self, open_defects: &mut OpenDefects, monitor: MonitorId, before: Cost, now: Cost) {
        let solution = &*self.solution;
        let mut add = |key, potential| {
            open_defects.add(Defect::Monitor(monitor), key, potential);
            if self.width > 1 {
                open_defects.members.push((key, monitor, before));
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
    pub(super) fn add_risen_demand(&mut self, open_defects: &mut OpenDefects, mark: &Mark, before: Cost) {
        if self.scope.demand.is_none() {
            return;
        }
        self.context.spend(3);
        let rise = self.demand_cost() - before;
        if rise <= Cost::ZERO {
            return;
        }
        let is_same_fault = |open: &&mut OpenDefect| {
            matches!(open.defect, Defect::Monitor(it) if self.model.kinds[it].shows_as_demand())
                && open.potential.hard > 0
        };
        if let Some(open) = open_defects.list.iter_mut().find(is_same_fault) {
            open.potential += rise;
        } else if let Some(&demand) = self.solution.new_demand_defects(mark).first() {
            open_defects.list.push(self.demand_defect(demand, rise));
        }
        open_defects.sort();
    }

    pub(super) fn demand_defect(&self, demand: DemandId, potential: Cost) -> OpenDefect {
        let meet = match self.solution.demand(demand) {
            Demand::Task { task, .. } => self.solution.task(*task).meet(),
            Demand::Workload { .. } => None,
        };
        // Workload nodes are numbered after the meets.
        let id =
            meet.map_or(self.solution.meet_capacity() + demand.index(), |it| self.solution.meet_mover(it).0.index());
        OpenDefect { defect: Defect::Demand(demand), key: key(Cause::Demand, DemandId::new(id)), potential }
    }
}
