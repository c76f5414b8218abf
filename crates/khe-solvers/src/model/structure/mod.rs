//! Builds links, hard splits and hard domains into a solution, so that a search never has to find them.

mod links;
mod load;
mod splits;

use std::collections::BTreeMap;

use khe_platform::{Cost, EventId, IdSet, MeetId, Point, Rule, Solution, TaskId, Timetable};

pub(crate) use self::load::load;
use super::conditions::Rulebook;
use super::event_of;
use super::facts::Facts;
use super::replan::Anchor;
use crate::control::Budget;

/// Events that run at the same times. The meets of the first lead those of the others.
#[derive(Clone, Debug)]
pub(crate) struct Unit {
    pub(crate) events: Vec<EventId>,
    /// More than one way to split it has the least hard cost.
    pub(crate) resplittable: bool,
}

/// A timetable as a solution that is ready for a local search of your own.
///
/// Linked events follow one leader, splits that hard constraints settle are fixed, and bounds keep meets and tasks
/// to the times and resources that hard constraints allow. Assignments that go against this structure are left out.
/// Monitors that it holds at 0 are detached, so the cost is still the official one.
pub fn structured_solution(timetable: &Timetable) -> Solution {
    let (mut solution, units) =
        build(&Facts::restrictions(&Rulebook::new(timetable.instance())), None, &Budget::unlimited());
    load(&mut solution, &units, timetable);
    solution
}

/// A solution with that structure and only preassigned times and resources, and its units. With an anchor, what
/// it holds is not bounded, and events that it has at different times are not joined.
pub(crate) fn build(facts: &Facts, anchor: Option<&Anchor>, budget: &Budget) -> (Solution, Vec<Unit>) {
    let mut solution = Solution::new(facts.instance);
    let mut bounded = IdSet::default();
    let is_held = |event: EventId| anchor.is_some_and(|anchor| anchor.holds(event));
    let were_together = |one, other| {
        let spans = |event| {
            let mut spans: Vec<_> =
                anchor.iter().flat_map(|it| it.meets(event)).map(|it| (it.time, it.duration)).collect();
            spans.sort_unstable();
            spans
        };
        spans(one) == spans(other)
    };
    bound_tasks(&mut solution, facts, is_held);
    let mut units = Vec::new();
    for events in links::link(&mut solution, facts, were_together) {
        let mut unit = Unit { events, resplittable: false };
        let whole = only_meet(&solution, unit.events[0]);
        let is_free = !solution.meet(whole).is_preassigned();
        if is_free && unit.events.iter().copied().any(is_held) {
            unit.resplittable = true;
        } else if is_free && !budget.is_interrupted() {
            let outcome = splits::split(&mut solution, whole, &facts.starts_by_duration(&unit.events));
            unit.resplittable = outcome.resplittable;
            bounded.extend(unit.events.iter().copied().filter(|_| outcome.bounded));
        }
        units.push(unit);
    }
    detach_satisfied(&mut solution, &bounded);
    (solution, units)
}

/// Holds each open slot to its hard prefer resources constraints, unless that would leave it no resource or its event
/// is exempt.
fn bound_tasks(solution: &mut Solution, facts: &Facts, is_exempt: impl Fn(EventId) -> bool) {
    let mut bounds = BTreeMap::new();
    for event in facts.instance.events().ids().filter(|&event| !is_exempt(event)) {
        let slots = facts.instance.slots(event);
        for slot in (0..slots.len()).filter(|&slot| !facts.preferences(event, slot).is_empty()) {
            let bound =
                *bounds.entry((slots[slot].resource_type, facts.preferences(event, slot))).or_insert_with(|| {
                    let allowed = facts.candidates(event, slot);
                    (!allowed.is_empty()).then(|| solution.new_task_bound(allowed))
                });
            if let Some(bound) = bound {
                let task = task_of(solution, event, slot);
                solution.add_task_bound(task, bound).expect("an open task has no resource yet");
            }
        }
    }
}

/// The meet of an event that has not been split.
fn only_meet(solution: &Solution, event: EventId) -> MeetId {
    solution.meets_of(event).next().expect("every event has a meet")
}

/// The task in one slot of such an event.
pub(crate) fn task_of(solution: &Solution, event: EventId, slot: usize) -> TaskId {
    solution.meet(only_meet(solution, event)).task(slot)
}

/// `bounded` has the events whose bounds hold them to all their hard time rules.
fn detach_satisfied(solution: &mut Solution, bounded: &IdSet<EventId>) {
    let instance = solution.instance().clone();
    let is_bounded = |event: EventId| bounded.contains(event);
    let root = |solution: &Solution, event| solution.meet(solution.meet_root(only_meet(solution, event)).0).event();
    for monitor in solution.monitors() {
        let constraint = &instance.constraints()[solution.monitor_constraint(monitor)];
        let satisfied = match (&constraint.rule, solution.monitor_point(monitor)) {
            // An extension asks for more than its rule.
            _ if constraint.extension().is_some() => false,
            (Rule::LinkEvents { .. }, Point::EventGroup(group)) => {
                instance.events_in(group).windows(2).all(|pair| root(solution, pair[0]) == root(solution, pair[1]))
            }
            _ if !constraint.required => false,
            (Rule::PreferTimes { .. }, Point::Event(event)) => is_bounded(event),
            (Rule::PreferResources { .. }, Point::Slot(event, slot)) => {
                !solution.task_bounds(task_of(solution, event, slot)).is_empty()
            }
            (Rule::AvoidUnavailableTimes { .. }, Point::Resource(resource, _)) => {
                !instance.has_open_slots(instance.resources()[resource].resource_type)
                    && solution.tasks_of(resource).filter_map(|task| event_of(solution, task)).all(is_bounded)
            }
            _ => false,
        };
        if satisfied {
            debug_assert_eq!(solution.monitor_cost(monitor), Cost::ZERO);
            solution.set_attached(monitor, false);
        }
    }
}
