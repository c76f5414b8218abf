//! Deals out again, in the best way, what a few resources have on some days.

mod deal;
mod options;

use khe_platform::{Cost, IdVec, MonitorId, Point, ResourceId, Solution};

use self::deal::Deal;
pub use self::options::{ReassignGrouping, ReassignMethod, ReassignOptions, ReassignSelection, ResourceCount};
use crate::control::Context;
use crate::kingston::tasks::finder::{Days, TaskFinder, TaskSearch, TaskSet};
use crate::kingston::tasks::tasking::Tasking;
use crate::model::days::ward_days;

/// Calls [`reassign`] once for each set of resources and span of days that the options select. Returns whether the
/// cost fell. It does nothing unless the instance [is a ward](ward_days).
///
/// ```
/// use khe_platform::*;
/// use khe_solvers::kingston::resource::{ReassignOptions, Tasking, repair_by_reassignment};
/// use khe_solvers::{Context, Settings};
///
/// let mut roster = Solution::new(&khe_testkit::random_ward(2, 4, 7));
/// let (nurses, before) = (Tasking::all(&roster)[0], roster.cost());
/// let mut options = ReassignOptions::default();
/// options.set("rs_reassign_select", "all")?;
/// options.set("rs_reassign_null", "true")?;
/// options.set("rs_reassign_parts", "1")?;
/// assert!(repair_by_reassignment(&mut roster, nurses, &mut Context::unlimited(), &options, false));
/// assert!(roster.cost() < before);
/// # Ok::<(), khe_solvers::SettingError>(())
/// ```
pub fn repair_by_reassignment(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ReassignOptions,
    invariant: bool,
) -> bool {
    let is_on = options.select != ReassignSelection::None && !context.is_over();
    let Some(frame) = is_on.then(|| ward_days(solution.instance())).flatten() else { return false };
    context.spend(solution.task_capacity() as u64 / 2);
    let (finder, monitors) = (TaskFinder::new(solution, tasking, &frame), monitors_by_resource(solution));
    let resources = solution.instance().resources_of_type(tasking.resource_type()).to_vec();
    let size = match options.resources {
        ResourceCount::Some(count) => count.min(resources.len()),
        ResourceCount::All => resources.len(),
    };
    let (mut chosen, mut improved) = (Vec::from_iter(0..size), false);
    while !context.poll(1) {
        let mut holders: Vec<_> = chosen.iter().map(|&index| Some(resources[index])).collect();
        let mut own = holders.iter().flatten().flat_map(|&resource| &monitors[resource]);
        if options.select != ReassignSelection::Defective || own.any(|&it| solution.monitor_cost(it) > Cost::ZERO) {
            holders.extend(options.null.then_some(None));
            for days in spans(options, frame.groups().len()) {
                improved |= reassign(solution, context, &finder, &holders, days, options, invariant);
            }
        }
        if !advance(&mut chosen, resources.len(), options.select == ReassignSelection::Adjacent) {
            break;
        }
    }
    improved
}

/// Lowers the cost by dealing the tasks that some resources have on some days out again among them, or changes nothing
/// and returns `false`. Tasks that do not need assignment may also be unassigned.
///
/// Each holder is listed once. `None` brings in some unassigned tasks, and lets any task go unassigned. Of the options
/// it reads those from `grouping` on. With `invariant` it does not add to the unmatched demand.
pub fn reassign(
    solution: &mut Solution,
    context: &mut Context,
    finder: &TaskFinder,
    holders: &[Option<ResourceId>],
    days: Days,
    options: &ReassignOptions,
    invariant: bool,
) -> bool {
    if context.poll(2 * holders.len() as u64) {
        return false;
    }
    let search = TaskSearch { ignore_preassigned: true, ignore_partial: options.ignore_partial, separate_needs: true };
    let groups_of = |&holder: &Option<ResourceId>| -> Vec<TaskSet> {
        let all = || finder.tasks_in(solution, holder, days, search);
        match options.grouping {
            ReassignGrouping::Minimal => all().tasks().iter().map(|&task| finder.set_of([task])).collect(),
            ReassignGrouping::Runs => finder.runs_in(solution, holder, days, search),
            ReassignGrouping::Maximal => vec![all()],
        }
    };
    let groups = holders.iter().flat_map(groups_of).filter(|group| !group.tasks().is_empty()).collect();
    Deal::new(solution, finder, holders, groups).improve(solution, context, options, invariant)
}

fn spans(options: &ReassignOptions, days: usize) -> impl Iterator<Item = Days> {
    let length = options.parts.min(days);
    let starts = (options.start..days + 1 - length).step_by(options.increment.unwrap_or(length).max(1));
    starts.map(move |start| Days::new(start..start + length))
}

/// Goes on to the next rising sequence of numbers below `count`, if there is one.
fn advance(chosen: &mut [usize], count: usize, adjacent: bool) -> bool {
    let size = chosen.len();
    let Some(last) = (0..size).rfind(|&index| chosen[index] + size - index < count) else { return false };
    let from = if adjacent { 0 } else { last };
    let first = chosen[from] + 1;
    chosen[from..].iter_mut().zip(first..).for_each(|(number, next)| *number = next);
    true
}

fn monitors_by_resource(solution: &Solution) -> IdVec<ResourceId, Vec<MonitorId>> {
    let mut monitors: IdVec<ResourceId, Vec<MonitorId>> =
        IdVec::filled(Vec::new(), solution.instance().resources().len());
    for monitor in solution.monitors() {
        if let Point::Resource(resource, _) = solution.monitor_point(monitor) {
            monitors[resource].push(monitor);
        }
    }
    monitors
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sets_are_all_combinations_or_the_adjacent_ones() {
        let sets = |adjacent| {
            let next = |set: &[usize; 2]| Some(*set).and_then(|mut it| advance(&mut it, 4, adjacent).then_some(it));
            Vec::from_iter(std::iter::successors(Some([0, 1]), next))
        };
        assert_eq!(sets(false), [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]]);
        assert_eq!(sets(true), [[0, 1], [1, 2], [2, 3]]);
    }

    #[test]
    fn spans_lie_within_the_cycle() {
        let starts = |options, days| Vec::from_iter(spans(&options, days).map(|it| (it.start, it.end)));
        assert_eq!(starts(ReassignOptions::default(), 30), [(0, 14), (14, 28)]);
        assert_eq!(starts(ReassignOptions::default(), 5), [(0, 5)]);
        let sliding = ReassignOptions { parts: 3, start: 1, increment: Some(2), ..ReassignOptions::default() };
        assert_eq!(starts(sliding, 7), [(1, 4), (3, 6)]);
    }
}
