//! Too much workload, or too little.

use khe_platform::{Limits, MonitorId, ResourceId, Solution, TaskId, TimeId};

use crate::ejection::task_repairs::{Tasks, times_of};
use crate::ejection::{Chain, Flow};

/// Each time of a task carries an equal part of its slot's workload.
fn load_per_time(solution: &Solution, task: TaskId) -> f64 {
    let (instance, task) = (solution.instance(), solution.task(task));
    let event = task.meet().and_then(|meet| solution.meet(meet).event());
    event.map_or(0.0, |it| {
        f64::from(instance.slots(it)[task.slot()].workload) / f64::from(instance.events()[it].duration)
    })
}

impl Chain<'_> {
    pub(super) fn augment_workload(
        &mut self,
        monitor: MonitorId,
        resource: ResourceId,
        offset: u32,
        limits: Limits,
    ) -> Flow {
        let calendar = self.model.calendar(self.solution, monitor);
        let mut loads = vec![0.0; calendar.groups.len().max(1)];
        for task in self.solution.tasks_of(resource) {
            let Some(meet) = self.solution.task(task).meet().map(|meet| self.solution.meet(meet)) else { continue };
            let load = load_per_time(self.solution, task);
            for later in 0..meet.duration() {
                match meet.time() {
                    _ if calendar.groups.is_empty() => loads[0] += load,
                    Some(start) => calendar.at(start.plus(later), offset).for_each(|group| loads[group] += load),
                    None => (),
                }
            }
        }
        // The sums are of fractions, so one that is exactly at a limit may be a hair off.
        let is_over = |group: usize| loads[group] > f64::from(limits.max) + 1e-9;
        let is_under = |group: usize| loads[group] < f64::from(limits.min) - 1e-9;
        let lies = |test: &dyn Fn(usize) -> bool, time: TimeId| calendar.at(time, offset).any(test);
        let touches = |test: &dyn Fn(usize) -> bool, solution: &Solution, task| {
            if calendar.groups.is_empty() { test(0) } else { times_of(solution, task).any(|time| lies(test, time)) }
        };
        for task in self.roots(self.solution.tasks_assigned_to(resource).into()) {
            if touches(&is_over, self.solution, task) {
                self.move_task(task, |_| true)?;
                self.unassign_task(task)?;
            }
        }
        if (0..loads.len()).any(is_under) {
            self.take_on_tasks(resource, |solution, task| touches(&is_under, solution, task))?;
        }
        if !calendar.groups.is_empty() {
            for meet in self.distinct(self.timed_meets(resource)) {
                let Some(from) = self.solution.meet(meet).time() else { continue };
                self.move_meet(meet, |to| {
                    (lies(&is_over, from) && !lies(&is_over, to)) || (lies(&is_under, to) && !lies(&is_under, from))
                })?;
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
