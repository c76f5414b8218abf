//! Holds each nurse to long shifts or to short ones, where a mixture would waste hours that the ward cannot spare.

use std::collections::BTreeSet;

use khe_platform::{Availability, Frame, ResourceId, ResourceSet, Solution, TaskId};

use super::demand::needed_tasks;
use super::{TaskBounds, atomically};
use crate::control::Context;
use crate::kingston::tasks::{Tasking, members};
use crate::kingston::tuning::TUNING;
use crate::model::ward_days;

/// Workloads that differ by less than this are the same.
const TOLERANCE: f64 = 1e-6;

/// Bounds the tasks of each workload to the nurses who are chosen for it.
///
/// It does nothing unless the tasks that need a nurse have just two workloads, they take nearly all that the nurses may
/// work, and the nurses can be divided so that each workload has enough of them, in all and on each day.
pub(super) fn pack_workloads(solution: &mut Solution, tasking: Tasking, context: &mut Context) -> Option<TaskBounds> {
    let instance = solution.instance().clone();
    let days = ward_days(&instance)?;
    let needed = single_tasks(solution, needed_tasks(solution, tasking, context, &days));
    let mut loads: Vec<f64> = needed.iter().map(|&task| solution.task_workload(task)).collect();
    let demand: f64 = loads.iter().sum();
    loads.sort_by(f64::total_cmp);
    loads.dedup_by(|a, b| (*a - *b).abs() < TOLERANCE);
    let loads: [f64; 2] = loads.try_into().ok().filter(|loads: &[f64; 2]| loads[0] > 0.0)?;
    let kind_of = |solution: &Solution, task| {
        loads.iter().position(|load| (load - solution.task_workload(task)).abs() < TOLERANCE)
    };
    let wanted =
        [0, 1].map(|kind| Vec::from_iter(needed.iter().copied().filter(|&it| kind_of(solution, it) == Some(kind))));

    let nurses = instance.resources_of_type(tasking.resource_type());
    let (mut supply, mut capacities) = (0.0, Vec::new());
    for &nurse in nurses {
        (!context.poll((instance.constraints().len() + needed.len()) as u64 / 8)).then_some(())?;
        let availability = Availability::new(&instance, nurse);
        let hours = f64::from(availability.max_workload?);
        supply += hours;
        let held: BTreeSet<_> = solution.tasks_of(nurse).filter_map(|task| kind_of(solution, task)).collect();
        capacities.push([0, 1].map(|kind| {
            let open = wanted[kind].iter().filter(|&&task| solution.task_allows(task, nurse));
            let open_days = BTreeSet::from_iter(open.filter_map(|&task| day_of(solution, &days, task))).len();
            let shifts = availability.max_busy_times.map_or(open_days, |most| open_days.min(most as usize));
            (!held.contains(&(1 - kind))).then(|| shifts.min((hours / loads[kind] + TOLERANCE) as usize))
        }));
    }
    (demand * 100.0 >= supply * f64::from(TUNING.tight_workload_percent)).then_some(())?;
    (!context.poll((nurses.len() * wanted[1].len()) as u64 / 64)).then_some(())?;
    let kinds = divide(&capacities, [wanted[0].len(), wanted[1].len()])?;
    let teams = [0, 1].map(|kind| nurses.iter().zip(&kinds).filter(|it| *it.1 == kind).map(|it| *it.0).collect());
    (0..2).all(|kind| can_cover(solution, &days, &wanted[kind], &teams[kind])).then_some(())?;

    let mut bounds = TaskBounds::default();
    let ids = teams.map(|team| bounds.register(solution, team));
    let tasks = single_tasks(solution, tasking.tasks(solution));
    let bound =
        |it: &mut Solution, task| kind_of(it, task).is_none_or(|kind| it.add_task_bound(task, ids[kind]).is_ok());
    atomically(solution, true, |it| tasks.iter().all(|&task| bound(it, task))).then_some(bounds)
}

/// Some tasks and their followers.
fn single_tasks(solution: &Solution, roots: Vec<TaskId>) -> Vec<TaskId> {
    roots.into_iter().flat_map(|root| members(solution, root).map(|(task, _)| task)).collect()
}

fn day_of(solution: &Solution, days: &Frame, task: TaskId) -> Option<usize> {
    days.index_of(solution.meet(solution.task(task).meet()?).time()?)
}

/// Whether a team has someone for each task, and enough nurses for the tasks of each day.
fn can_cover(solution: &Solution, days: &Frame, tasks: &[TaskId], team: &ResourceSet) -> bool {
    let mut counts = vec![0; days.groups().len()];
    tasks.iter().filter_map(|&task| day_of(solution, days, task)).for_each(|day| counts[day] += 1);
    let has_nurse = |&task: &TaskId| team.iter().any(|nurse: ResourceId| solution.task_allows(task, nurse));
    counts.iter().all(|&count| count <= team.len()) && tasks.iter().all(has_nurse)
}

/// Chooses workload 0 or 1 for each nurse, so that the nurses' capacities reach the numbers of tasks of both. A nurse
/// cannot have a workload for which she has no capacity.
///
/// It is a knapsack problem: for each capacity for workload 1, a table has the greatest capacity for workload 0.
fn divide(capacities: &[[Option<usize>; 2]], tasks: [usize; 2]) -> Option<Vec<usize>> {
    // An entry has that greatest capacity, the last nurse's workload, and the entry before it.
    type Entry = Option<(usize, usize, usize)>;
    let mut tables: Vec<Vec<Entry>> = vec![vec![Some((0, 0, 0))]];
    for &[light, heavy] in capacities {
        let mut next: Vec<Entry> = vec![None; tasks[1] + 1];
        for (from, entry) in tables.last()?.iter().enumerate() {
            let &Some((total, ..)) = entry else { continue };
            let light = light.map(|more| (from, (total + more, 0, from)));
            let heavy = heavy.map(|more| ((from + more).min(tasks[1]), (total, 1, from)));
            light.into_iter().chain(heavy).for_each(|(to, entry)| next[to] = next[to].max(Some(entry)));
        }
        tables.push(next);
    }
    let mut at = tasks[1];
    tables.last()?.get(at)?.filter(|entry| entry.0 >= tasks[0])?;
    let mut kinds = Vec::new();
    for table in tables[1..].iter().rev() {
        let (_, kind, from) = table[at]?;
        kinds.push(kind);
        at = from;
    }
    kinds.reverse();
    Some(kinds)
}
