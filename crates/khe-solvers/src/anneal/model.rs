//! What the moves need to know of an instance, worked out once and shared by all threads.

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::{
    Cost, EventId, IdVec, Instance, MeetId, MonitorId, Point, ResourceId, Rule, Solution, TaskId, TimeId, TimeSet,
    Timetable,
};

use super::rota::{Rota, Rows};
use crate::control::Budget;
use crate::model::conditions::Rulebook;
use crate::model::facts::Facts;
use crate::model::replan::Anchor;
use crate::model::structure;
use crate::model::structure::Unit;

/// A slot for which the search chooses resources.
#[derive(Clone, Debug)]
pub(super) struct OpenSlot {
    pub(super) slot: usize,
    candidates: usize,
    /// The list of slots that are meant to have the same resource as this one.
    pub(super) tie: Option<usize>,
    /// Some constraint asks for it to be filled.
    pub(super) wanted: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct EventFacts {
    /// The preassigned resources of its whole unit that should not clash, twins counting once. Only for a leader.
    pub(super) resources: Vec<ResourceId>,
    /// The hard spread events monitors of its whole unit, but for those that only repeat another. Only for a leader.
    pub(super) spreads: Vec<MonitorId>,
    /// Its own open slots.
    pub(super) open: Vec<OpenSlot>,
    /// For a leader: whether any event of its unit has an open slot, and whether one of those is tied.
    pub(super) unit_has_open: bool,
    pub(super) unit_has_ties: bool,
    pub(super) resplittable: bool,
    /// A hard constraint asks for it to have a time.
    pub(super) needs_time: bool,
}

#[derive(Debug)]
pub(super) struct Model {
    /// The structure, with nothing assigned.
    pub(super) blank: Solution,
    units: Vec<Unit>,
    pub(super) events: IdVec<EventId, EventFacts>,
    pub(super) ties: Vec<Vec<(EventId, usize)>>,
    pub(super) candidates: Vec<Vec<ResourceId>>,
    /// The events to which each resource is preassigned, once for each of their first meets.
    pub(super) events_of: IdVec<ResourceId, Vec<EventId>>,
    /// Whether some constraint limits each resource's workload.
    pub(super) limited: IdVec<ResourceId, bool>,
    /// The hard unavailable times of each resource.
    unavailable: IdVec<ResourceId, TimeSet>,
    pub(super) has_resplittable: bool,
    /// If the instance is a roster.
    pub(super) rota: Option<Rota>,
    /// No timetable costs less.
    pub(super) bound: Cost,
}

impl Model {
    pub(super) fn new(instance: &Instance, budget: &Budget) -> Self {
        Self::build(instance, None, true, budget)
    }

    /// A model with a place for all that an anchor pins, if that is not a roster's.
    pub(super) fn around(anchor: &Anchor, as_roster: bool, budget: &Budget) -> Self {
        Self::build(anchor.start.instance(), Some(anchor), as_roster, budget)
    }

    fn build(instance: &Instance, anchor: Option<&Anchor>, may_be_roster: bool, budget: &Budget) -> Self {
        let book = Rulebook::new(instance);
        let hard = Facts::restrictions(&book);
        let (blank, units) = structure::build(&hard, anchor, budget);
        let event_of = |task| blank.meet(blank.task(task).meet()?).event();
        let mut model = Self {
            events: IdVec::filled(EventFacts::default(), instance.events().len()),
            ties: Vec::new(),
            candidates: Vec::new(),
            events_of: instance.resources().ids().map(|it| blank.tasks_of(it).filter_map(event_of).collect()).collect(),
            limited: IdVec::filled(false, instance.resources().len()),
            unavailable: hard.unavailable(),
            has_resplittable: units.iter().any(|unit| unit.resplittable),
            rota: None,
            bound: Cost::ZERO,
            blank,
            units,
        };
        model.find_open_slots();
        let avoids_clashes = model.read_constraints();
        for unit in &model.units {
            let slots = unit.events.iter().flat_map(|&event| instance.slots(event));
            let held = slots.filter_map(|slot| slot.preassigned).map(|resource| model.blank.first_twin(resource));
            let mut resources: Vec<_> = held.filter(|&resource| avoids_clashes[resource]).collect();
            resources.sort_unstable();
            resources.dedup();
            let open = || unit.events.iter().flat_map(|&event| &model.events[event].open);
            let (has_open, has_ties) = (open().next().is_some(), open().any(|slot| slot.tie.is_some()));
            let leader = unit.events[0];
            let facts = &mut model.events[leader];
            (facts.resources, facts.resplittable) = (resources, unit.resplittable);
            (facts.unit_has_open, facts.unit_has_ties) = (has_open, has_ties);
        }
        model.find_spreads();
        model.rota = may_be_roster.then(|| Rota::new(&model, &hard)).flatten();
        model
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
                open.push(OpenSlot { slot: solution.task(task).slot(), candidates, tie: None, wanted: false });
            }
        }
    }

    /// Returns whether each resource is meant to avoid clashes, by a hard or a soft constraint.
    fn read_constraints(&mut self) -> IdVec<ResourceId, bool> {
        let (solution, instance) = (&self.blank, self.blank.instance());
        let mut avoids_clashes = IdVec::filled(false, instance.resources().len());
        let mut monitors: Vec<_> = solution.monitors().collect();
        // A slot keeps the first tie that it is given, which should be the dearest to break.
        monitors.sort_by_key(|&monitor| std::cmp::Reverse(solution.monitor_weight(monitor)));
        for monitor in monitors {
            let constraint = &instance.constraints()[solution.monitor_constraint(monitor)];
            match (&constraint.rule, solution.monitor_point(monitor)) {
                (Rule::AssignTime { .. }, Point::Event(event)) => self.events[event].needs_time |= constraint.required,
                (Rule::AvoidClashes { .. }, Point::Resource(resource, _)) => avoids_clashes[resource] = true,
                (Rule::LimitWorkload { .. }, Point::Resource(resource, _)) => self.limited[resource] = true,
                (Rule::AssignResource { .. }, Point::Slot(event, slot)) => {
                    self.events[event].open.iter_mut().filter(|it| it.slot == slot).for_each(|it| it.wanted = true);
                }
                (Rule::AvoidSplitAssignments { role, .. }, Point::EventGroup(group)) => {
                    let mut tied = Vec::new();
                    for &event in instance.events_in(group) {
                        let slot = instance.slot_with_role(event, role);
                        for open in &mut self.events[event].open {
                            if Some(open.slot) == slot && open.tie.is_none() {
                                open.tie = Some(self.ties.len());
                                tied.push((event, open.slot));
                            }
                        }
                    }
                    self.ties.push(tied);
                }
                _ => (),
            }
        }
        avoids_clashes
    }

    /// A timetable with the structure that the search works in.
    pub(super) fn solution_from(&self, timetable: &Timetable) -> Solution {
        let mut solution = self.blank.clone();
        match &self.rota {
            Some(rota) => Rows::load(rota, &mut solution, timetable),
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

    /// The open tasks of a leading meet and its followers.
    #[inline]
    pub(super) fn open_tasks<'a>(
        &'a self,
        solution: &Solution,
        leader: MeetId,
    ) -> impl Iterator<Item = (TaskId, &'a OpenSlot)> {
        let followers = solution.meet(leader).followers().iter().map(|&(follower, _)| follower);
        [leader].into_iter().chain(followers).flat_map(move |meet| {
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
