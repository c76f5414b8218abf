//! How much the resources of a solution do, and how much more they could.

use crate::supply::workload_per_time;
use crate::{Availability, ResourceId, Solution, TaskId};

impl Solution {
    /// A task's share of its slot's workload, without its followers.
    pub fn task_workload(&self, task: TaskId) -> f64 {
        let (instance, task) = (self.instance(), self.task(task));
        let Some(meet) = task.meet().map(|meet| self.meet(meet)) else { return 0.0 };
        meet.event().map_or(0.0, |event| workload_per_time(instance, event, task.slot()) * f64::from(meet.duration()))
    }

    /// The total duration of the tasks that a resource holds.
    pub fn resource_duration(&self, resource: ResourceId) -> u32 {
        self.tasks_of(resource).filter_map(|task| self.task(task).meet()).map(|meet| self.meet(meet).duration()).sum()
    }

    /// The total workload of the tasks that a resource holds.
    pub fn resource_workload(&self, resource: ResourceId) -> f64 {
        self.tasks_of(resource).map(|task| self.task_workload(task)).sum()
    }
}

impl Availability {
    /// How many more times the resource can be busy. It is below 0 if the resource is overloaded.
    pub fn spare_times(&self, solution: &Solution) -> Option<i64> {
        Some(i64::from(self.max_busy_times?) - i64::from(solution.resource_duration(self.resource)))
    }

    /// How much more workload the resource can take. It is below 0 if the resource is overloaded.
    pub fn spare_workload(&self, solution: &Solution) -> Option<f64> {
        Some(f64::from(self.max_workload?) - solution.resource_workload(self.resource))
    }
}
