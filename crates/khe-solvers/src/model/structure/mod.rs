//! Builds links, hard splits and hard domains into a solution, so that a search never has to find them.

mod links;
mod load;
mod splits;

use std::collections::BTreeMap;

use khe_platform::{Cost, EventId, IdSet, MeetId, Point, Rule, Solution, TaskId, Timetable};

pub(crate) use self::links::Joined;
pub(crate) use self::load::load;
use super::conditions::Rulebook;
use super::facts::Facts;
use super::replan::Anchor;
use super::{event_of, rule_of};
use crate::control::Budget;

/// Events that run at the same times. The meets of the first lead those of the others.
#[derive(Clone, Debug)]
pub(crate) struct Unit {
    pub(crate) events: Vec<EventId>,
    /// Whether a search may change how it is split.
    pub(crate) resplittable: bool,
}

/// Which rules a structure holds. Each level holds less than the one before, and the last shuts out no timetable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum BuiltIn {
    /// Soft links as well as the hard rules.
    Everything,
    /// Hard links, hard splits and hard domains.
    HardRules,
    HardLinks,
    Nothing,
}

pub(crate) struct Structure {
    /// It has only preassigned times and resources.
    pub(crate) solution: Solution,
    pub(crate) units: Vec<Unit>,
    pub(crate) joined: Joined,
    /// The events whose bounds hold them to all their hard time rules.
    bounded: IdSet<EventId>,
    badly_split: IdSet<EventId>,
}

/// A timetable as a solution that is ready for a local search of your own.
///
/// Linked events follow one leader, splits that hard constraints settle are fixed, and bounds keep meets and tasks
/// to the times and resources that hard constraints allow. Assignments that go against this structure are left out.
/// Monitors that it holds at 0 are detached, so the cost is still the official one.
pub fn structured_solution(timetable: &Timetable) -> Solution {
    let book = Rulebook::new(timetable.instance());
    let Structure { mut solution, units, .. } =
        build(&Facts::restrictions(&book), BuiltIn::Everything, None, &Budget::unlimited());
    load(&mut solution, &units, timetable);
    solution
}

/// With an anchor, what it holds is not bounded, and events that it has at different times are not joined.
pub(crate) fn build(facts: &Facts, built_in: BuiltIn, anchor: Option<&Anchor>, budget: &Budget) -> Structure {
    let builder = Builder { facts, built_in, anchor, budget };
    let mut structure = builder.build(|_| ());
    // Linked events share one split, which their own hard rules may not agree on. They can still run at the same times.
    let is_strained = |unit: &&Unit| unit.events.len() > 1 && structure.split_defects(&unit.events) > 0;
    let strained: Vec<_> = structure.units.iter().filter(is_strained).collect();
    if built_in <= BuiltIn::HardRules && !strained.is_empty() && !budget.is_interrupted() {
        let apart = builder.build(|event| event);
        let disagrees = |unit: &&Unit| apart.split_defects(&unit.events) < structure.split_defects(&unit.events);
        let parted: IdSet<_> = strained.into_iter().filter(disagrees).flat_map(|it| it.events.clone()).collect();
        if !parted.is_empty() {
            structure = builder.build(|event| parted.contains(event).then(|| apart.durations(event)));
        }
    }
    detach_satisfied(&mut structure.solution, &structure.bounded);
    structure
}

struct Builder<'a> {
    facts: &'a Facts<'a>,
    built_in: BuiltIn,
    anchor: Option<&'a Anchor>,
    budget: &'a Budget,
}

impl Builder<'_> {
    /// Only linked events of one `class` are joined.
    fn build<K: Ord>(&self, class: impl Fn(EventId) -> K) -> Structure {
        let Self { facts, built_in, anchor, budget } = *self;
        let (mut solution, mut units, mut bounded) = (Solution::new(facts.instance), Vec::new(), IdSet::default());
        let is_unbounded = |event| built_in > BuiltIn::HardRules || anchor.is_some_and(|anchor| anchor.holds(event));
        let old_spans = |event| {
            let mut spans =
                Vec::from_iter(anchor.iter().flat_map(|it| it.meets(event)).map(|it| (it.time, it.duration)));
            spans.sort_unstable();
            spans
        };
        bound_tasks(&mut solution, facts, is_unbounded);
        let (linked, joined) = links::link(&mut solution, facts, built_in, |event| (old_spans(event), class(event)));
        for events in linked {
            let mut unit = Unit { events, resplittable: false };
            let whole = only_meet(&solution, unit.events[0]);
            let is_free = !solution.meet(whole).is_preassigned();
            if is_free && unit.events.iter().copied().any(is_unbounded) {
                unit.resplittable = anchor.is_some() || solution.meet(whole).duration() > 1;
            } else if is_free && !budget.is_interrupted() {
                let outcome = splits::split(&mut solution, whole, &facts.starts_by_duration(&unit.events));
                unit.resplittable = outcome.resplittable;
                bounded.extend(unit.events.iter().copied().filter(|_| outcome.bounded));
            }
            units.push(unit);
        }
        Structure { badly_split: badly_split(&mut solution), solution, units, joined, bounded }
    }
}

impl Structure {
    /// How many of these events break a hard rule by how they are split, or were left with nowhere to go.
    fn split_defects(&self, events: &[EventId]) -> usize {
        let is_unbounded =
            |event| self.solution.instance().events()[event].time.is_none() && !self.bounded.contains(event);
        events.iter().filter(|&&event| self.badly_split.contains(event) || is_unbounded(event)).count()
    }

    fn durations(&self, event: EventId) -> Vec<u32> {
        self.solution.meets_of(event).map(|meet| self.solution.meet(meet).duration()).collect()
    }
}

/// The events whose splits break a hard rule.
fn badly_split(solution: &mut Solution) -> IdSet<EventId> {
    let monitors = solution.monitors();
    let event = |monitor| match (rule_of(solution, monitor), solution.monitor_point(monitor)) {
        (Rule::SplitEvents { .. } | Rule::DistributeSplitEvents { .. }, Point::Event(event)) => {
            (solution.monitor_cost(monitor).hard > 0).then_some(event)
        }
        _ => None,
    };
    monitors.filter_map(event).collect()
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
