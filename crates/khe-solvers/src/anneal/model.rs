//! What the moves need to know of an instance, worked out once and shared by all threads.

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::{
    Cost, Event, EventId, IdVec, Instance, MeetId, MonitorId, Point, ResourceId, ResourceSet, Rule, RuleView, Solution,
    TaskId, TimeId, TimeSet, Timetable,
};

use super::roster::{Grid, Roster};
use crate::control::Budget;
use crate::model::structure::{self, BuiltIn, Joined, Structure, Unit};
use crate::model::{Anchor, Facts, Rulebook, constraint_of, event_of, is_declined, sorted_distinct, with_followers};

/// A slot for which the search chooses resources.
#[derive(Clone, Debug)]
pub(super) struct OpenSlot {
    pub(super) slot: usize,
    /// The position of the slot's candidates in [`Model::candidates`].
    candidates: usize,
    /// The position in [`Model::ties`] of the slots that should have the same resource as this one.
    pub(super) tie: Option<usize>,
    /// Whether the tie allows a few resources, and not just one.
    pub(super) is_loosely_tied: bool,
    /// Whether some constraint asks for the slot to be filled.
    pub(super) wanted: bool,
    /// Whether it says where a meet is, for a limit on changes of place.
    pub(super) is_place: bool,
}

/// What the moves know of one event. A unit is a set of linked events, and only its leader has the facts about it.
#[derive(Clone, Debug, Default)]
pub(super) struct EventFacts {
    /// The unit's preassigned resources that should not clash. Twins count once.
    pub(super) resources: Vec<ResourceId>,
    /// The unit's hard spread events monitors, without those that only repeat another.
    pub(super) spreads: Vec<MonitorId>,
    /// The event's own open slots.
    pub(super) open: Vec<OpenSlot>,
    /// Whether any event of the unit has an open slot, and whether one of those slots is tied.
    pub(super) unit_has_open: bool,
    pub(super) unit_has_ties: bool,
    /// Whether the search may change how the unit is split.
    pub(super) resplittable: bool,
    /// Whether a hard constraint asks for the event to have a time.
    pub(super) needs_time: bool,
}

#[derive(Debug)]
pub(super) struct Model {
    /// A solution with the links, splits and domains built in, and nothing assigned.
    pub(super) blank: Solution,
    units: Vec<Unit>,
    pub(super) joined: Joined,
    pub(super) events: IdVec<EventId, EventFacts>,
    /// Each tie lists the slots that an avoid split assignments constraint wants to have one resource.
    pub(super) ties: Vec<Vec<(EventId, usize)>>,
    /// The distinct domains of the open slots.
    candidates: Vec<Vec<ResourceId>>,
    /// The events to which each resource is preassigned, once for each of their meets in the blank solution.
    pub(super) events_of: IdVec<ResourceId, Vec<EventId>>,
    /// The resources whose workload some constraint limits.
    pub(super) workload_limited: ResourceSet,
    /// The hard unavailable times of each resource.
    unavailable: IdVec<ResourceId, TimeSet>,
    pub(super) has_resplittable: bool,
    /// See [`open_periods`].
    pub(super) periods: usize,
    /// The instance as a roster, if it can be annealed as one.
    pub(super) roster: Option<Roster>,
    /// A search ends at this cost or below. No timetable has less hard cost.
    pub(super) bound: Cost,
}

impl Model {
    /// Only a model with everything built in can be a roster's.
    pub(super) fn new(instance: &Instance, built_in: BuiltIn, budget: &Budget) -> Self {
        Self::build(instance, built_in, None, built_in == BuiltIn::Everything, budget)
    }

    /// A model that can hold all that an anchor pins, unless it is a roster's. Without `as_roster` it never is.
    pub(super) fn around(anchor: &Anchor, built_in: BuiltIn, as_roster: bool, budget: &Budget) -> Self {
        Self::build(anchor.start.instance(), built_in, Some(anchor), as_roster, budget)
    }

    fn build(
        instance: &Instance,
        built_in: BuiltIn,
        anchor: Option<&Anchor>,
        may_be_roster: bool,
        budget: &Budget,
    ) -> Self {
        let book = Rulebook::new(instance);
        let hard = Facts::restrictions(&book);
        let Structure { solution: blank, units, joined, .. } = structure::build(&hard, built_in, anchor, budget);
        let event_of = |task| event_of(&blank, task);
        let mut model = Self {
            events: IdVec::filled(EventFacts::default(), instance.events().len()),
            ties: Vec::new(),
            candidates: Vec::new(),
            events_of: instance.resources().ids().map(|it| blank.tasks_of(it).filter_map(event_of).collect()).collect(),
            workload_limited: ResourceSet::default(),
            unavailable: hard.unavailable(),
            has_resplittable: units.iter().any(|unit| unit.resplittable),
            periods: open_periods(instance),
            roster: None,
            bound: Cost::ZERO,
            blank,
            units,
            joined,
        };
        model.find_open_slots();
        let avoids_clashes = model.read_constraints();
        for unit in &model.units {
            let slots = unit.events.iter().flat_map(|&event| instance.slots(event));
            let preassigned =
                slots.filter_map(|slot| slot.preassigned).map(|resource| model.blank.first_twin(resource));
            let resources = sorted_distinct(preassigned.filter(|&resource| avoids_clashes.contains(resource)));
            let open = || unit.events.iter().flat_map(|&event| &model.events[event].open);
            let (has_open, has_ties) = (open().next().is_some(), open().any(|slot| slot.tie.is_some()));
            let leader = unit.events[0];
            let facts = &mut model.events[leader];
            (facts.resources, facts.resplittable) = (resources, unit.resplittable);
            (facts.unit_has_open, facts.unit_has_ties) = (has_open, has_ties);
        }
        model.find_spreads();
        model.roster = may_be_roster.then(|| model.as_roster(&hard)).flatten();
        model
    }

    /// `None` unless the instance is a ward in which each open task takes one time, and the roster moves
    /// support every rule.
    fn as_roster(&self, hard: &Facts) -> Option<Roster> {
        let is_short = |(id, event): (EventId, &Event)| event.duration == 1 || self.events[id].open.is_empty();
        (!is_declined(hard.instance, |it| it.roster_moves) && hard.instance.events().entries().all(is_short))
            .then_some(())?;
        Roster::new(&self.blank, hard, self.candidates.iter().flatten().copied().collect())
    }

    fn find_spreads(&mut self) {
        let (solution, instance) = (&self.blank, self.blank.instance());
        let mut leaders: IdVec<EventId, EventId> = instance.events().ids().collect();
        self.units.iter().for_each(|unit| unit.events.iter().for_each(|&event| leaders[event] = unit.events[0]));
        let mut seen = BTreeSet::new();
        for monitor in solution.monitors().filter(|&monitor| solution.monitor_weight(monitor).hard > 0) {
            let constraint = solution.monitor_constraint(monitor);
            if let Rule::SpreadEvents { .. } = instance.constraints()[constraint].rule
                && let Point::EventGroup(group) = solution.monitor_point(monitor)
                && let spread = instance.events_in(group).iter().map(|&event| leaders[event]).collect::<BTreeSet<_>>()
                && seen.insert((constraint, spread.clone()))
            {
                spread.into_iter().for_each(|leader| self.events[leader].spreads.push(monitor));
            }
        }
    }

    fn find_open_slots(&mut self) {
        let (solution, mut lists) = (&self.blank, BTreeMap::new());
        for event in solution.instance().events().ids() {
            let Some(meet) = solution.meets_of(event).next() else { continue };
            for task in solution.meet(meet).tasks().filter(|&task| !solution.task(task).is_preassigned()) {
                let key = (solution.task(task).resource_type(), solution.task_bounds(task));
                let candidates = *lists.entry(key).or_insert_with(|| {
                    self.candidates.push(solution.task_domain(task).iter().collect());
                    self.candidates.len() - 1
                });
                let open = &mut self.events[event].open;
                open.push(OpenSlot {
                    slot: solution.task(task).slot(),
                    candidates,
                    tie: None,
                    is_loosely_tied: false,
                    wanted: false,
                    is_place: false,
                });
            }
        }
    }

    /// Notes what the constraints ask of events, slots and workloads. Returns the resources that should avoid clashes,
    /// by a hard or a soft constraint.
    fn read_constraints(&mut self) -> ResourceSet {
        let solution = &self.blank;
        let mut avoids_clashes = ResourceSet::default();
        let mut monitors: Vec<_> = solution.monitors().collect();
        // A slot keeps the first tie that it is given, which should be the costliest to break.
        monitors.sort_by_key(|&monitor| std::cmp::Reverse(solution.monitor_weight(monitor)));
        for monitor in monitors {
            let constraint = constraint_of(solution, monitor);
            let is_loose = match (constraint.view(), solution.monitor_point(monitor)) {
                (RuleView::SplitAssignmentsMaximum(_), _) => true,
                (RuleView::IdleTimesWithHoles(_) | RuleView::ForbiddenSeparation(_), _) => continue,
                (RuleView::PlaceChanges(_), _) => {
                    for (event, slot) in solution.monitor_slots(monitor) {
                        self.events[event].open.iter_mut().for_each(|it| it.is_place |= it.slot == slot);
                    }
                    continue;
                }
                (RuleView::Standard(Rule::AvoidSplitAssignments { .. }), _) => false,
                (RuleView::Standard(rule), point) => {
                    match (rule, point) {
                        (Rule::AssignTime { .. }, Point::Event(it)) => {
                            self.events[it].needs_time |= constraint.required
                        }
                        (Rule::AvoidClashes { .. }, Point::Resource(resource, _)) => avoids_clashes.insert(resource),
                        (Rule::LimitWorkload { .. }, Point::Resource(it, _)) => self.workload_limited.insert(it),
                        (Rule::AssignResource { .. }, Point::Slot(event, slot)) => {
                            self.events[event].open.iter_mut().for_each(|it| it.wanted |= it.slot == slot);
                        }
                        _ => (),
                    }
                    continue;
                }
            };
            let mut tied = Vec::new();
            for (event, slot) in solution.monitor_slots(monitor) {
                for open in self.events[event].open.iter_mut().filter(|it| it.slot == slot && it.tie.is_none()) {
                    (open.tie, open.is_loosely_tied) = (Some(self.ties.len()), is_loose);
                    tied.push((event, slot));
                }
            }
            self.ties.push(tied);
        }
        avoids_clashes
    }

    /// Loads a timetable into the structure that the search works in.
    pub(super) fn solution_from(&self, timetable: &Timetable) -> Solution {
        let mut solution = self.blank.clone();
        match &self.roster {
            Some(roster) => Grid::load(roster, &mut solution, timetable),
            None => structure::load(&mut solution, &self.units, timetable),
        }
        solution
    }

    /// Whether no hard constraint keeps a resource from any time of a span.
    #[inline]
    pub(super) fn is_available(&self, resource: ResourceId, start: TimeId, duration: u32) -> bool {
        (0..duration).all(|later| !self.unavailable[resource].contains(start.plus(later)))
    }

    #[inline]
    pub(super) fn candidates(&self, slot: &OpenSlot) -> &[ResourceId] {
        &self.candidates[slot.candidates]
    }

    #[inline]
    pub(super) fn facts(&self, solution: &Solution, meet: MeetId) -> &EventFacts {
        &self.events[solution.meet(meet).event().expect("annealing makes no meet without an event")]
    }

    /// The open tasks of a leader meet and its followers.
    #[inline]
    pub(super) fn open_tasks<'a>(
        &'a self,
        solution: &Solution,
        leader: MeetId,
    ) -> impl Iterator<Item = (TaskId, &'a OpenSlot)> {
        with_followers(solution, leader).flat_map(move |meet| {
            self.facts(solution, meet).open.iter().map(move |open| (solution.meet(meet).task(open.slot), open))
        })
    }

    /// The open slot that a task fills, unless it is preassigned.
    #[inline]
    pub(super) fn slot_of(&self, solution: &Solution, task: TaskId) -> Option<&OpenSlot> {
        let task = solution.task(task);
        self.facts(solution, task.meet()?).open.iter().find(|open| open.slot == task.slot())
    }
}

/// The size of the search: the periods of all events that need a time, and of all open slots.
pub(super) fn open_periods(instance: &Instance) -> usize {
    let periods = |(id, event): (EventId, &Event)| {
        let open_slots = instance.slots(id).iter().filter(|slot| slot.preassigned.is_none()).count();
        event.duration as usize * (usize::from(event.time.is_none()) + open_slots)
    };
    instance.events().entries().map(periods).sum()
}
