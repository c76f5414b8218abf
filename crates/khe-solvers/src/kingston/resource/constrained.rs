//! Assigns next the task that has the fewest resources left (KHE guide, section 12.4.2). With the matching, it is all
//! that rooms usually need.

use std::collections::BTreeSet;

use khe_platform::{IdVec, ResourceId, ResourceSet, Solution, TaskId};

use super::TaskGroup;
use crate::control::Context;
use crate::kingston::tasks::{Tasking, assign, cost_with, is_free_for, members, slot_tasks};

/// Assigns resources to a tasking's unassigned tasks, keeping the invariant. A task that no resource would make
/// cheaper stays unassigned.
///
/// Of the cheapest resources, a task gets one that the rest of its event has. Returns whether anything was assigned.
pub fn assign_most_constrained_first(solution: &mut Solution, tasking: Tasking, context: &mut Context) -> bool {
    let mut groups = TaskGroup::divide_neediest_first(solution, &tasking.unassigned(solution));
    context.random.shuffle(&mut groups);
    let mut wanting: IdVec<ResourceId, Vec<usize>> = IdVec::filled(Vec::new(), solution.instance().resources().len());
    let mut suitable: Vec<ResourceSet> = Vec::new();
    for (index, group) in groups.iter().enumerate() {
        let suits = |&resource: &ResourceId| cost_with(solution, context, group.tasks()[0], resource).is_some();
        suitable.push(group.domain().iter().filter(suits).collect());
        suitable[index].iter().for_each(|resource| wanting[resource].push(index));
        if context.is_over() {
            return false;
        }
    }
    // Longer tasks go first among equals: the matching does not know that their times need the same resource.
    let entry = |solution: &Solution, group: &TaskGroup, suitable: &ResourceSet, index: usize| {
        let slack = suitable.len() as i64 - group.unassigned(solution).count() as i64;
        (slack, -i64::from(group.duration()), index)
    };
    let mut entries: Vec<_> = (0..groups.len()).map(|at| entry(solution, &groups[at], &suitable[at], at)).collect();
    let mut queue: BTreeSet<_> = entries.iter().copied().collect();
    let mut changed = false;
    while let Some((.., index)) = queue.pop_first().filter(|_| !context.is_over()) {
        let Some(task) = groups[index].unassigned(solution).next() else { continue };
        let Some(resource) = best_resource(solution, context, task, &suitable[index]) else { continue };
        changed |= assign(solution, context, task, resource);
        queue.insert(entries[index]);
        let has_limits = solution.workload_requirements(resource).iter().any(|it| it.most > 0);
        for &other in &wanting[resource] {
            let group = &groups[other];
            if (has_limits || !group.times().is_disjoint(groups[index].times())) && queue.remove(&entries[other]) {
                let Some(task) = group.unassigned(solution).next() else { continue };
                if suitable[other].contains(resource) && cost_with(solution, context, task, resource).is_none() {
                    suitable[other].remove(resource);
                }
                entries[other] = entry(solution, group, &suitable[other], other);
                queue.insert(entries[other]);
            }
        }
        queue.insert(entries[index]);
    }
    changed
}

fn best_resource(
    solution: &mut Solution,
    context: &mut Context,
    task: TaskId,
    among: &ResourceSet,
) -> Option<ResourceId> {
    let slots =
        members(solution, task).filter_map(|(member, meet)| Some((meet.event()?, solution.task(member).slot())));
    let siblings = slots.flat_map(|(event, slot)| slot_tasks(solution, event, slot));
    let used_by_event: ResourceSet = siblings.filter_map(|sibling| solution.task(sibling).resource()).collect();
    let candidates: Vec<ResourceId> = among.iter().collect();
    let rank = |resource| {
        let cost = cost_with(solution, context, task, resource)?;
        Some(((cost, !is_free_for(solution, task, resource), !used_by_event.contains(resource)), resource))
    };
    candidates.into_iter().filter_map(rank).min_by_key(|&(rank, _)| rank).map(|(_, resource)| resource)
}
