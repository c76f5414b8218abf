//! Fills one resource at a time as full as it will go, as in bin packing (KHE guide, section 12.4.3). This suits
//! teachers with workload limits.

use std::cmp::Reverse;

use khe_platform::{Cost, ResourceId, Solution, TaskId};

use super::TaskGroup;
use crate::control::Context;
use crate::kingston::tasks::{Tasking, assign, cost_with, members};
use crate::kingston::tuning::TUNING;

/// Assigns resources to a tasking's unassigned tasks, keeping the invariant.
///
/// Resources go in order of how hard they are to use up: those with the least demand for their supply first. Each
/// gets the set of tasks that lowers the cost most, found by a bounded search. Returns whether anything was assigned.
pub fn pack_resources(solution: &mut Solution, tasking: Tasking, context: &mut Context) -> bool {
    let mut groups = TaskGroup::divide_neediest_first(solution, &tasking.unassigned(solution));
    context.random.shuffle(&mut groups);
    // Tasks that are left over will be split, and may need their meets moved. So tasks whose meets are hard to move go
    // first.
    groups.sort_by_cached_key(|group| Reverse(group.tasks().iter().map(|&task| immobility(solution, task)).max()));
    let mut waiting: Vec<(ResourceId, Vec<usize>)> = Vec::new();
    for resource in solution.instance().resources_of_type(tasking.resource_type()).to_vec() {
        let suits = |&index: &usize| {
            groups[index].domain().contains(resource)
                && !context.is_over()
                && cost_with(solution, context, groups[index].tasks()[0], resource).is_some()
        };
        waiting.push((resource, (0..groups.len()).filter(suits).collect()));
    }
    context.random.shuffle(&mut waiting);
    let mut changed = false;
    while !context.poll(waiting.len() as u64) {
        for (_, open) in &mut waiting {
            open.retain(|&index| groups[index].unassigned(solution).next().is_some());
        }
        let excess_demand = |&position: &usize| {
            let (resource, open) = &waiting[position];
            open.iter().map(|&index| i64::from(groups[index].duration())).sum::<i64>() - supply(solution, *resource)
        };
        let Some(position) = (0..waiting.len()).min_by_key(excess_demand) else { break };
        let (resource, open) = waiting.swap_remove(position);
        let tasks: Vec<TaskId> = open.iter().filter_map(|&index| groups[index].unassigned(solution).next()).collect();
        let mut search = Search { resource, taken: Vec::new(), best: (solution.cost(), Vec::new()), trials: 0 };
        search.extend(solution, context, &tasks, 0);
        for task in search.best.1 {
            changed |= assign(solution, context, task, resource);
        }
    }
    changed
}

/// The times for which a resource could still be assigned.
fn supply(solution: &Solution, resource: ResourceId) -> i64 {
    let used = solution.workload_demand_count(resource) + solution.busy_times(resource).len();
    solution.instance().times().len() as i64 - used as i64
}

/// The most tixels that would have to move with one of a task's meets.
fn immobility(solution: &Solution, task: TaskId) -> u32 {
    let tixels = |meet| solution.meet(meet).duration() * solution.meet(meet).tasks().len() as u32;
    let meets = members(solution, task).filter_map(|(member, _)| solution.task(member).meet());
    let with_followers =
        |mover| tixels(mover) + solution.meet(mover).followers().iter().map(|it| tixels(it.0)).sum::<u32>();
    meets.map(|meet| with_followers(solution.meet_mover(meet).0)).max().unwrap_or(0)
}

struct Search {
    resource: ResourceId,
    taken: Vec<TaskId>,
    best: (Cost, Vec<TaskId>),
    trials: u32,
}

impl Search {
    /// Tries the subsets of `tasks`, and leaves the solution as it was.
    fn extend(&mut self, solution: &mut Solution, context: &mut Context, tasks: &[TaskId], mut depth: usize) {
        let (mark, taken) = (solution.mark(), self.taken.len());
        for (index, &task) in tasks.iter().enumerate() {
            self.trials += 1;
            if context.is_over() {
                break;
            } else if !assign(solution, context, task, self.resource) {
                continue;
            }
            self.taken.push(task);
            if solution.cost() < self.best.0 {
                self.best = (solution.cost(), self.taken.clone());
            }
            if depth < TUNING.packing_branch_depth {
                depth += 1;
                self.extend(solution, context, &tasks[index + 1..], depth);
                if self.trials > TUNING.packing_max_trials {
                    break;
                }
                solution.rewind(&mark);
                self.taken.truncate(taken);
            }
        }
        solution.undo(mark);
        self.taken.truncate(taken);
    }
}
