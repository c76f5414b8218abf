//! The slots that displacement fills, and the hard rules on what fills them. "Room" stands for any such resource.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexSet;
use khe_platform::{
    ConstraintId, EventId, Id, IdVec, Limits, MonitorId, Point, ResourceId, ResourceSet, Rule, RuleView, TaskId,
};

use super::groups::Groups;
use super::problem::Items;
use crate::anneal::model::Model;
use crate::model::{constraint_of, event_of, sorted_distinct};

/// A task that must be filled, or a preassigned one that a rule on rooms has to see.
pub(super) struct Slot {
    pub(super) task: TaskId,
    /// Each room with its zone. The slot's rules treat the rooms of one zone alike.
    pub(super) candidates: Vec<(ResourceId, usize)>,
    /// Positions in [`Problem::room_rules`](super::Problem::room_rules).
    pub(super) rules: Vec<usize>,
}

pub(super) struct RoomRule {
    /// Each is an item, and a position among its slots.
    pub(super) slots: Vec<(usize, usize)>,
    pub(super) demand: Demand,
}

pub(super) enum Demand {
    /// The slots have at most this many different rooms.
    Variety(usize),
    /// The slots, which are of one item, have a number of these rooms within the limits.
    Quota(ResourceSet, Limits),
    Changes(Arc<Changes>),
}

/// Limits on changes of place.
pub(super) struct Changes {
    pub(super) place_of: IdVec<ResourceId, Option<u32>>,
    pub(super) groups: Groups,
    pub(super) most: Option<u32>,
    pub(super) most_in_group: Option<u32>,
    pub(super) least_separation: usize,
}

/// Collects the slots and their rules.
pub(super) struct Slots<'a> {
    model: &'a Model,
    items: &'a Items,
    /// The tasks of each item.
    tasks: Vec<Vec<TaskId>>,
    /// The resources that some task may be given.
    candidates: ResourceSet,
    rules: Vec<RoomRule>,
    changes: BTreeMap<ConstraintId, Arc<Changes>>,
}

impl<'a> Slots<'a> {
    /// Starts with the slots that these monitors want filled.
    pub(super) fn new(model: &'a Model, items: &'a Items, monitors: &[MonitorId]) -> Self {
        let (candidates, rules, changes) = Default::default();
        let mut slots = Self { model, items, tasks: vec![Vec::new(); items.meets.len()], candidates, rules, changes };
        let solution = &model.blank;
        for &monitor in monitors {
            if let (Rule::AssignResource { .. }, Point::Slot(event, slot)) =
                (&constraint_of(solution, monitor).rule, solution.monitor_point(monitor))
            {
                for (item, task) in slots.tasks_in(event, slot) {
                    slots.position(item, task);
                    slots.rooms_for(task).into_iter().for_each(|room| slots.candidates.insert(room));
                }
            }
        }
        slots
    }

    pub(super) fn is_candidate(&self, resource: ResourceId) -> bool {
        self.candidates.contains(resource)
    }

    /// The tasks of an event's slot, each with its item.
    fn tasks_in(&self, event: EventId, slot: usize) -> Vec<(usize, TaskId)> {
        let solution = &self.model.blank;
        let task = |meet| {
            let item = self.items.meets.binary_search(&solution.meet_root(meet).0).ok()?;
            Some((item, solution.meet(meet).task(slot)))
        };
        solution.meets_of(event).filter_map(task).collect()
    }

    fn rooms_for(&self, task: TaskId) -> Vec<ResourceId> {
        match self.model.slot_of(&self.model.blank, task) {
            Some(open) => self.model.candidates(open).to_vec(),
            None => Vec::from_iter(self.model.blank.task(task).resource()),
        }
    }

    /// The position of a task among an item's, which it joins if it is new.
    fn position(&mut self, item: usize, task: TaskId) -> usize {
        let tasks = &mut self.tasks[item];
        tasks.iter().position(|&it| it == task).unwrap_or_else(|| {
            tasks.push(task);
            tasks.len() - 1
        })
    }

    /// Takes in a monitor if it is of a rule on rooms.
    pub(super) fn add(&mut self, monitor: MonitorId) {
        let (solution, instance) = (&self.model.blank, self.model.blank.instance());
        let mut watched = Vec::from_iter(solution.monitor_slots(monitor));
        let demand = match (constraint_of(solution, monitor).view(), solution.monitor_point(monitor)) {
            (RuleView::Standard(Rule::AvoidSplitAssignments { .. }), _) => Demand::Variety(1),
            (RuleView::SplitAssignmentsMaximum(rule), _) => Demand::Variety(rule.maximum as usize),
            (RuleView::Standard(Rule::LimitResources { min, max, .. }), _) => {
                let Some(&(event, _)) = watched.first() else { return };
                let (duration, counted) = (instance.events()[event].duration, solution.monitor_resources(monitor));
                let is_of_one_item = watched.iter().all(|it| it.0 == event) && self.items.of_event[event].len() == 1;
                let Some(counted) = counted.filter(|_| is_of_one_item) else { return };
                let (min, max) = (min.unwrap_or(0).div_ceil(duration), max.unwrap_or(u32::MAX) / duration);
                Demand::Quota(counted.clone(), Limits::new(min, max))
            }
            (RuleView::PlaceChanges(rule), Point::Resource(resource, _)) => {
                let events = solution.tasks_of(resource).filter_map(|task| event_of(solution, task));
                let slots = events.filter_map(|event| Some((event, instance.slot_with_role(event, &rule.role)?)));
                watched = sorted_distinct(slots);
                let changes = self.changes.entry(solution.monitor_constraint(monitor)).or_insert_with(|| {
                    let mut place_of = IdVec::filled(None, instance.resources().len());
                    rule.placed(instance).for_each(|(room, place)| place_of[room] = Some(place));
                    let groups = Groups::new(instance, rule.time_groups.iter().copied(), 0);
                    let (most, most_in_group) = (rule.maximum, rule.maximum_per_time_group);
                    Arc::new(Changes {
                        place_of,
                        groups,
                        most,
                        most_in_group,
                        least_separation: rule.min_separation as usize,
                    })
                });
                Demand::Changes(changes.clone())
            }
            _ => return,
        };
        let mut slots = Vec::new();
        for (item, task) in Vec::from_iter(watched.into_iter().flat_map(|(event, slot)| self.tasks_in(event, slot))) {
            // A slot that may stay open does.
            if solution.task(task).is_preassigned() || self.tasks[item].contains(&task) {
                slots.push((item, self.position(item, task)));
            }
        }
        self.rules.push(RoomRule { slots, demand });
    }

    /// The slots of each item, in the order in which they are to be filled, and the rules.
    pub(super) fn finish(mut self, exclusive: &ResourceSet) -> (Vec<Vec<Slot>>, Vec<RoomRule>) {
        let solution = &self.model.blank;
        for room in Vec::from_iter(self.candidates.iter().filter(|&room| exclusive.contains(room))) {
            for task in solution.tasks_of(room) {
                let Some(event) = event_of(solution, task) else { continue };
                for (item, task) in self.tasks_in(event, solution.task(task).slot()) {
                    self.position(item, task);
                }
            }
        }
        let slot = |&task: &TaskId| Slot { task, candidates: Vec::new(), rules: Vec::new() };
        let mut slots = Vec::from_iter(self.tasks.iter().map(|tasks| Vec::from_iter(tasks.iter().map(slot))));
        for (index, rule) in self.rules.iter().enumerate() {
            rule.slots.iter().for_each(|&(item, slot)| slots[item][slot].rules.push(index));
        }
        for slots in &mut slots {
            slots.iter_mut().for_each(|slot| slot.candidates = self.in_zones(slot));
            // A slot that is in many quotas decides what the others may take.
            let quotas = |slot: &Slot| {
                slot.rules.iter().filter(|&&it| matches!(self.rules[it].demand, Demand::Quota(..))).count()
            };
            slots.sort_by_key(|slot| (std::cmp::Reverse(quotas(slot)), slot.candidates.len()));
        }
        for (item, slot) in self.rules.iter_mut().flat_map(|rule| &mut rule.slots) {
            let task = self.tasks[*item][*slot];
            *slot = slots[*item].iter().position(|it| it.task == task).expect("sorting loses none");
        }
        (slots, self.rules)
    }

    fn in_zones(&self, slot: &Slot) -> Vec<(ResourceId, usize)> {
        let mut zones = IndexSet::new();
        let in_zone = |room: ResourceId| {
            let view = |&rule: &usize| match &self.rules[rule].demand {
                Demand::Variety(_) => Some(room.index() as u32),
                Demand::Quota(counted, _) => Some(counted.contains(room).into()),
                Demand::Changes(changes) => changes.place_of[room],
            };
            (room, zones.insert_full(Vec::from_iter(slot.rules.iter().map(view))).0)
        };
        self.rooms_for(slot.task).into_iter().map(in_zone).collect()
    }
}
