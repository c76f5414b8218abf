//! Redistributes, in the best way, the tasks that a few resources have on some days (KHE guide, section 12.10).

mod options;
mod search;

use khe_platform::{Cost, IdVec, MonitorId, Point, ResourceId, Solution};

pub use self::options::{ReassignGrouping, ReassignMethod, ReassignOptions, ReassignSelection, ResourceCount};
use self::search::Reassignment;
use crate::control::Context;
use crate::kingston::tasks::{Days, TaskFinder, TaskSearch, TaskSet, Tasking};
use crate::model::ward_days;

/// Calls [`reassign`] once for each set of resources and span of days that the options select. Returns whether the
/// cost fell. It does nothing unless the instance [is a ward](ward_days).
///
/// ```
/// use khe_platform::*;
/// use khe_solvers::kingston::resource::{ReassignOptions, Tasking, repair_by_reassignment};
/// use khe_solvers::{Context, Settings};
///
/// // One night needs a nurse, and neither nurse has it.
/// let mut ward = InstanceBuilder::new("ward");
/// let nurse = ward.resource_types.push(ResourceType::new("Nurse"));
/// let nurses = Resources::of(["Ada", "Bo"].map(|id| ward.resources.push(Resource::new(id, nurse))));
/// let mut night = Event::new("Night", 1);
/// night.time = Some(ward.times.push(Time::new("Mon")));
/// night.resources.push(EventResource::open("Nurse", nurse));
/// let events = Events::of([ward.events.push(night)]);
/// let cover = Rule::LimitResources { events, counted: nurses, min: Some(1), max: None, roles: vec!["Nurse".into()] };
/// ward.constraints.push(Constraint::hard("Cover", cover));
///
/// let (mut roster, mut options) = (Solution::new(&ward.build()?), ReassignOptions::default());
/// options.set("rs_reassign_select", "all")?;
/// options.set("rs_reassign_null", "true")?;
/// assert!(repair_by_reassignment(&mut roster, Tasking::new(nurse), &mut Context::unlimited(), &options, false));
/// assert_eq!(roster.cost(), Cost::ZERO);
/// # Ok::<(), Box<dyn std::error::Error>>(())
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

/// Lowers the cost by redistributing among some resources the tasks that they have on some days, or changes nothing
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
    Reassignment::new(solution, finder, holders, groups).improve(solution, context, options, invariant)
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
