//! What a scope says of each event, slot and resource.

use khe_platform::{
    ConstraintId, EventId, IdVec, Instance, Point, Polarity, ResourceId, ResourceSet, Rule, TimeId, TimeSet,
};
use smallvec::SmallVec;

use super::{Condition, Rulebook};

pub(crate) struct Facts<'a> {
    pub(crate) book: &'a Rulebook,
    pub(crate) instance: &'a Instance,
    pub(crate) events: IdVec<EventId, EventFacts>,
    pub(crate) resources: IdVec<ResourceId, ResourceFacts>,
    /// The conditions that bear on several events or slots together.
    pub(crate) joint: Vec<(ConstraintId, Point)>,
}

#[derive(Clone, Default)]
pub(crate) struct EventFacts {
    /// All of it must have a time.
    pub(crate) is_timed: bool,
    pub(crate) start: Option<TimeId>,
    /// A link or a spread minimum may be met by giving it a time.
    pub(crate) is_drawn: bool,
    /// Its split events, distribute split events and prefer times constraints.
    pub(crate) shaping: Vec<ConstraintId>,
    pub(super) is_spread: bool,
    /// Empty until something is said of one of them.
    slots: Vec<SlotFacts>,
}

#[derive(Clone, Default)]
pub(crate) struct SlotFacts {
    pub(crate) is_required: bool,
    /// A joint condition looks at who fills it.
    pub(crate) is_counted: bool,
    /// It can help to reach a minimum of cover.
    pub(crate) is_drawn: bool,
    preferences: SmallVec<[ConstraintId; 2]>,
}

#[derive(Clone, Default)]
pub(crate) struct ResourceFacts {
    pub(crate) avoids_clashes: bool,
    pub(crate) unavailable: TimeSet,
    /// Its other constraints, each with the offset of a repeat.
    pub(crate) limits: Vec<(ConstraintId, u32)>,
    /// Doing more may mend one of those.
    pub(crate) wants_work: bool,
}

impl ResourceFacts {
    pub(crate) fn is_unconstrained(&self) -> bool {
        !self.avoids_clashes && self.unavailable.is_empty() && self.limits.is_empty()
    }
}

impl<'a> Facts<'a> {
    pub(crate) fn new(book: &'a Rulebook, scope: &[Condition]) -> Self {
        let instance = &book.instance;
        let mut facts = Self {
            book,
            instance,
            events: IdVec::filled(EventFacts::default(), instance.events().len()),
            resources: IdVec::filled(ResourceFacts::default(), instance.resources().len()),
            joint: Vec::new(),
        };
        for &condition in scope {
            match condition {
                Condition::Preassigned(event) => {
                    (facts.events[event].is_timed, facts.events[event].start) = (true, instance.events()[event].time);
                }
                Condition::Holds(constraint, point) => facts.note(constraint, point),
            }
        }
        facts
    }

    /// About the work that making one takes.
    pub(crate) fn work(book: &Rulebook, scope: &[Condition]) -> u64 {
        (scope.len() + book.instance.events().len() + book.instance.resources().len()) as u64 / 16 + 1
    }

    fn note(&mut self, constraint: ConstraintId, point: Point) {
        match (self.book.rule(constraint), point) {
            (Rule::AssignTime { .. }, Point::Event(event)) => self.events[event].is_timed = true,
            (Rule::AssignResource { .. }, Point::Slot(event, slot)) => self.slot_mut(event, slot).is_required = true,
            (Rule::PreferResources { .. }, Point::Slot(event, slot)) => {
                self.slot_mut(event, slot).preferences.push(constraint);
            }
            (
                Rule::SplitEvents { .. } | Rule::DistributeSplitEvents { .. } | Rule::PreferTimes { .. },
                Point::Event(event),
            ) => self.events[event].shaping.push(constraint),
            (Rule::AvoidClashes { .. }, Point::Resource(resource, _)) => self.resources[resource].avoids_clashes = true,
            (Rule::AvoidUnavailableTimes { .. }, Point::Resource(resource, _)) => {
                self.resources[resource].unavailable.unite(&self.book.times[constraint]);
            }
            (rule, Point::Resource(resource, offset)) => {
                self.resources[resource].limits.push((constraint, offset));
                self.resources[resource].wants_work |= wants_work(rule);
            }
            _ => self.note_joint(constraint, point),
        }
    }

    fn note_joint(&mut self, constraint: ConstraintId, point: Point) {
        self.joint.push((constraint, point));
        let book = self.book;
        let rule = book.rule(constraint);
        for event in book.events(Condition::Holds(constraint, point)) {
            let facts = &mut self.events[event];
            match rule {
                Rule::LinkEvents { .. } => facts.is_drawn = true,
                Rule::SpreadEvents { time_groups, .. } => {
                    facts.is_spread = true;
                    facts.is_drawn |= time_groups.iter().any(|(_, limits)| limits.min > 0);
                }
                _ => (),
            }
            for slot in self.counted_slots(rule, event) {
                let slot = self.slot_mut(event, slot);
                slot.is_counted = true;
                slot.is_drawn |= matches!(rule, Rule::LimitResources { min: Some(1..), .. });
            }
        }
    }

    /// The slots of an event whose roles a joint rule names.
    pub(crate) fn counted_slots(&self, rule: &'a Rule, event: EventId) -> impl Iterator<Item = usize> + use<'a> {
        let roles = match rule {
            Rule::AvoidSplitAssignments { role, .. } => std::slice::from_ref(role),
            Rule::LimitResources { roles, .. } => roles,
            _ => &[],
        };
        let slots = self.instance.slots(event);
        (0..slots.len()).filter(move |&slot| slots[slot].role.as_ref().is_some_and(|role| roles.contains(role)))
    }

    fn slot_mut(&mut self, event: EventId, slot: usize) -> &mut SlotFacts {
        let slots = &mut self.events[event].slots;
        slots.resize(self.instance.slots(event).len(), SlotFacts::default());
        &mut slots[slot]
    }

    pub(crate) fn slot(&self, event: EventId, slot: usize) -> Option<&SlotFacts> {
        self.events[event].slots.get(slot)
    }

    /// The open slots of an event that must be filled.
    pub(crate) fn required_slots(&self, event: EventId) -> impl Iterator<Item = usize> + '_ {
        self.events[event].slots.iter().enumerate().filter(|(_, slot)| slot.is_required).map(|(position, _)| position)
    }

    /// The most that a resource's workload may be over the whole cycle.
    pub(crate) fn most_workload(&self, resource: ResourceId) -> Option<i64> {
        let most = |&(constraint, _): &_| match self.book.rule(constraint) {
            Rule::LimitWorkload { time_groups, limits, .. } if time_groups.is_empty() => Some(i64::from(limits.max)),
            _ => None,
        };
        self.resources[resource].limits.iter().filter_map(most).min()
    }

    /// Who may fill a slot.
    pub(crate) fn candidates(&self, event: EventId, slot: usize) -> ResourceSet {
        let declared = &self.instance.slots(event)[slot];
        if let Some(resource) = declared.preassigned {
            return ResourceSet::from_iter([resource]);
        }
        let mut candidates = self.book.of_type[declared.resource_type].clone();
        for &constraint in self.slot(event, slot).iter().flat_map(|slot| &slot.preferences) {
            candidates.intersect(&self.book.resources[constraint]);
        }
        candidates
    }
}

fn wants_work(rule: &Rule) -> bool {
    match rule {
        Rule::LimitBusyTimes { limits, .. } | Rule::LimitWorkload { limits, .. } => limits.min > 0,
        Rule::ClusterBusyTimes { limits, time_groups, .. } => {
            limits.min > 0 || time_groups.iter().any(|&(_, polarity)| polarity == Polarity::Negative)
        }
        _ => true,
    }
}
