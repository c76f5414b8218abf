//! Too much workload, or too little.

use std::cmp::Ordering;

use khe_platform::{Limits, ResourceId, Solution, TaskId, TimeId};

use crate::kingston::ejection::rule_groups::RuleGroups;
use crate::kingston::ejection::task_repairs::Tasks;
use crate::kingston::ejection::{Chain, Flow};
use crate::kingston::tasks::{Watch, running_times};

/// Each time of a task carries an equal part of its slot's workload.
fn load_per_time(solution: &Solution, task: TaskId) -> f64 {
    let (instance, task) = (solution.instance(), solution.task(task));
    let event = task.meet().and_then(|meet| solution.meet(meet).event());
    event.map_or(0.0, |it| {
        f64::from(instance.slots(it)[task.slot()].workload) / f64::from(instance.events()[it].duration)
    })
}

/// Where one monitor finds its resource's workload outside the limits.
pub(in crate::kingston::ejection) struct WorkloadFaults<'a> {
    rule_groups: &'a RuleGroups,
    offset: u32,
    /// For each time group, or for the whole cycle, how the workload compares with the limits.
    sides: Vec<Ordering>,
}

impl<'a> WorkloadFaults<'a> {
    pub(in crate::kingston::ejection) fn new(chain: &Chain<'a>, watch: Watch, limits: Limits) -> Self {
        let Watch { monitor, resource, offset } = watch;
        let (solution, rule_groups) = (&*chain.solution, chain.model.rule_groups(chain.solution, monitor));
        let mut loads = vec![0.0; rule_groups.groups.len().max(1)];
        for task in solution.tasks_of(resource) {
            let Some(meet) = solution.task(task).meet().map(|meet| solution.meet(meet)) else { continue };
            let load = load_per_time(solution, task);
            for later in 0..meet.duration() {
                match meet.time() {
                    _ if rule_groups.groups.is_empty() => loads[0] += load,
                    Some(start) => rule_groups.at(start.plus(later), offset).for_each(|group| loads[group] += load),
                    None => (),
                }
            }
        }
        // The sums are of fractions, so one that is exactly at a limit may be off by a rounding error.
        let side = |load: f64| (load > f64::from(limits.max) + 1e-9).cmp(&(load < f64::from(limits.min) - 1e-9));
        Self { rule_groups, offset, sides: loads.into_iter().map(side).collect() }
    }

    pub(in crate::kingston::ejection) fn has_underload(&self) -> bool {
        self.sides.contains(&Ordering::Less)
    }

    /// Whether a task runs in a time group with too much workload.
    pub(in crate::kingston::ejection) fn is_over(&self, solution: &Solution, task: TaskId) -> bool {
        self.touches(Ordering::Greater, solution, task)
    }

    pub(in crate::kingston::ejection) fn is_under(&self, solution: &Solution, task: TaskId) -> bool {
        self.touches(Ordering::Less, solution, task)
    }

    fn touches(&self, side: Ordering, solution: &Solution, task: TaskId) -> bool {
        if self.rule_groups.groups.is_empty() {
            self.sides[0] == side
        } else {
            running_times(solution, task).any(|time| self.lies(side, time))
        }
    }

    fn lies(&self, side: Ordering, time: TimeId) -> bool {
        self.rule_groups.at(time, self.offset).any(|group| self.sides[group] == side)
    }
}

impl Chain<'_> {
    pub(super) fn augment_workload(&mut self, watch: Watch, limits: Limits) -> Flow {
        let (resource, faults) = (watch.resource, WorkloadFaults::new(self, watch, limits));
        for task in self.roots(self.solution.tasks_assigned_to(resource).into()) {
            if faults.is_over(self.solution, task) {
                self.move_task(task, |_| true)?;
                self.unassign_task(task)?;
            }
        }
        if faults.has_underload() {
            self.take_on_tasks(resource, |solution, task| faults.is_under(solution, task))?;
        }
        if !faults.rule_groups.groups.is_empty() {
            let leaves = |side, from, to| faults.lies(side, from) && !faults.lies(side, to);
            for meet in self.distinct(self.timed_meets(resource)) {
                let Some(from) = self.solution.meet(meet).time() else { continue };
                self.move_meet(meet, |to| leaves(Ordering::Greater, from, to) || leaves(Ordering::Less, to, from))?;
            }
        }
        Flow::Continue(())
    }

    /// Tries giving a resource each tree of tasks that it may have and that is `wanted`.
    pub(super) fn take_on_tasks(&mut self, resource: ResourceId, wanted: impl Fn(&Solution, TaskId) -> bool) -> Flow {
        if !self.may_move_tasks() {
            return Flow::Continue(());
        }
        let solution = &*self.solution;
        let suits = |&id: &TaskId| {
            let task = solution.task(id);
            task.leader().is_none()
                && task.resource() != Some(resource)
                && self.may_move_task(id)
                && solution.task_allows(id, resource)
                && wanted(solution, id)
        };
        let tasks: Tasks = solution.tasks().filter(suits).collect();
        self.context.spend(solution.task_capacity() as u64 / 64);
        self.roots(tasks).into_iter().try_for_each(|task| self.move_tasks("Ejecting task move", &[task], resource))
    }
}
