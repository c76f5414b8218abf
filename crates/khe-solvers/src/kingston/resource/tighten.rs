//! Commits tasks that several faculties could take to the one with most to spare, to guide time assignment (KHE guide,
//! section 11.4.3).

use std::cmp::Reverse;

use khe_platform::{IdVec, PartitionId, Partitions, ResourceSet, Solution, TaskId};

use super::{TaskBounds, atomically};
use crate::control::Context;
use crate::kingston::tasks::{Tasking, total_duration, total_workload};
use crate::kingston::tuning::TUNING;

/// Narrows the domain of each task that spans [partitions](Partitions::infer) to one of them, keeping the invariant.
///
/// Time assignment then keeps such tasks away from that partition's busy times. [Remove](TaskBounds::remove) the
/// bounds before resources are assigned. Types with fewer than 4 partitions, or under 3 resources to each, are left.
pub fn tighten_to_partitions(solution: &mut Solution, context: &mut Context) -> TaskBounds {
    let mut bounds = TaskBounds::default();
    let taskings = Tasking::all(solution);
    if !taskings.is_empty() {
        let partitions = Tasking::partitions(solution, &taskings);
        for tasking in taskings {
            let count = partitions.of_type(tasking.resource_type()).count();
            let resources = solution.instance().resources_of_type(tasking.resource_type()).len();
            if count >= TUNING.tighten_min_partitions && count * TUNING.tighten_min_partition_size <= resources {
                tighten_tasking(solution, tasking, &partitions, &mut bounds, context);
            }
        }
    }
    bounds
}

/// [`tighten_to_partitions`] for one tasking and any partitions, however many.
pub(crate) fn tighten_tasking(
    solution: &mut Solution,
    tasking: Tasking,
    partitions: &Partitions,
    bounds: &mut TaskBounds,
    context: &mut Context,
) {
    let times = solution.instance().times().len();
    let supply = |partition| -> f64 {
        partitions.members(partition).iter().map(|it| (times - solution.workload_demand_count(it)) as f64).sum()
    };
    let mut spare: IdVec<PartitionId, f64> = partitions.ids().map(supply).collect();
    let mut spanning = Vec::new();
    for task in solution.tasks().filter(|&task| solution.task(task).leader().is_none()) {
        if solution.task(task).resource_type() == tasking.resource_type() {
            let domain = solution.task_domain(task);
            match partitions.holding(&domain) {
                Some(partition) => spare[partition] -= total_workload(solution, task),
                None => spanning.push((task, dominant(solution, task, &domain, partitions), domain)),
            }
        }
    }
    spanning.sort_by_key(|(task, dominant, _)| (dominant.is_none(), Reverse(total_duration(solution, *task))));
    let mut registered = IdVec::filled(None, spare.len());
    for (task, dominant, domain) in spanning {
        let touched = || partitions.ids().filter(|&it| !partitions.members(it).is_disjoint(&domain)).collect();
        let mut choices: Vec<PartitionId> = dominant.map_or_else(touched, |partition| vec![partition]);
        let average = |partition| spare[partition] / partitions.members(partition).len() as f64;
        choices.sort_by(|&a, &b| average(b).total_cmp(&average(a)));
        for partition in choices {
            if context.poll(5) {
                return;
            }
            let bound = *registered[partition]
                .get_or_insert_with(|| bounds.register(solution, partitions.members(partition).clone()));
            if atomically(solution, true, |solution| solution.add_task_bound(task, bound).is_ok()) {
                spare[partition] -= total_workload(solution, task);
                break;
            }
        }
    }
}

/// The partition of a task's resource, or else one that has most of its domain. The few qualified teachers
/// of other faculties are not to be relied on.
fn dominant(solution: &Solution, task: TaskId, domain: &ResourceSet, partitions: &Partitions) -> Option<PartitionId> {
    let share = |partition| domain.iter().filter(|&resource| partitions.of(resource) == partition).count();
    let dominates = |&it: &PartitionId| share(it) * 100 >= domain.len() * TUNING.dominant_partition_percent;
    let assigned = solution.task(task).resource().map(|resource| partitions.of(resource));
    assigned.or_else(|| domain.iter().map(|it| partitions.of(it)).find(dominates))
}
