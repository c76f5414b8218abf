//! The hard facts of an instance: what its constraints require of each event, slot and resource.
//!
//! Every method learns here who must not clash, when a resource is unavailable, where a meet may start and who may fill
//! a slot. [`Facts::restrictions`] has just those, and [`Facts::new`] has all that a list of conditions requires.

mod shapes;

use khe_platform::{
    Constraint, ConstraintId, Cost, EventId, IdVec, Instance, Point, Polarity, ResourceId, ResourceSet, Rule, RuleView,
    TimeGroupId, TimeId, TimeSet,
};
use smallvec::SmallVec;

pub(crate) use self::shapes::{Shape, Shapes};
use super::conditions::{Condition, Rulebook};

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
    is_spread: bool,
    /// Empty until something is said of one of them.
    slots: Vec<SlotFacts>,
}

#[derive(Clone, Default)]
pub(crate) struct SlotFacts {
    pub(crate) is_required: bool,
    /// A joint condition, or one on changes of place, looks at who fills it.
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
        let given = instance.events().ids().filter(|_| book.has_given_times).map(Condition::Preassigned);
        for condition in given.chain(scope.iter().copied()) {
            match condition {
                Condition::Preassigned(event) => {
                    (facts.events[event].is_timed, facts.events[event].start) = (true, instance.events()[event].time);
                }
                Condition::Holds(constraint, point) => facts.note(constraint, point),
            }
        }
        facts
    }

    /// The times and resources that hard constraints rule out, whatever else is assigned.
    pub(crate) fn restrictions(book: &'a Rulebook) -> Self {
        Self::restrictions_from(book, Cost::new(1, 0))
    }

    /// The same, taking every constraint of at least this weight as hard.
    pub(crate) fn restrictions_from(book: &'a Rulebook, least_weight: Cost) -> Self {
        let restricts = |constraint: &Constraint| {
            use Rule::*;
            let rule = match constraint.view() {
                RuleView::Standard(rule) => rule,
                RuleView::SplitAssignmentsMaximum(_)
                | RuleView::IdleTimesWithHoles(_)
                | RuleView::ForbiddenSeparation(_)
                | RuleView::PlaceChanges(_) => return false,
            };
            matches!(
                rule,
                AvoidClashes { .. } | AvoidUnavailableTimes { .. } | PreferTimes { .. } | PreferResources { .. }
            ) || !forbidden_groups(rule).is_empty()
        };
        let mut facts = Self::new(book, &[]);
        for (id, constraint) in book.instance.constraints().entries() {
            if constraint.weight > 0 && constraint.unit_cost() >= least_weight && restricts(constraint) {
                book.instance.points(&constraint.rule).into_iter().for_each(|point| facts.note(id, point));
            }
        }
        facts
    }

    /// About the work that making one takes.
    pub(crate) fn work(book: &Rulebook, scope: &[Condition]) -> u64 {
        (scope.len() + book.instance.events().len() + book.instance.resources().len()) as u64 / 16 + 1
    }

    fn note(&mut self, constraint: ConstraintId, point: Point) {
        let rule = match self.book.view(constraint) {
            RuleView::Standard(rule) => rule,
            RuleView::SplitAssignmentsMaximum(_) | RuleView::ForbiddenSeparation(_) => {
                return self.note_joint(constraint, point);
            }
            // Its relaxation is a limit on idle times too, which is all that matters here.
            RuleView::IdleTimesWithHoles(_) => self.book.rule(constraint),
            RuleView::PlaceChanges(_) => return self.note_places(constraint, point),
        };
        match (rule, point) {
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
            for slot in self.counted_slots(constraint, event) {
                let slot = self.slot_mut(event, slot);
                slot.is_counted = true;
                slot.is_drawn |= matches!(rule, Rule::LimitResources { min: Some(1..), .. });
            }
        }
    }

    /// One more meet never mends a change of place, so the resource does not want work.
    fn note_places(&mut self, constraint: ConstraintId, point: Point) {
        let Point::Resource(resource, offset) = point else { unreachable!("it applies to resources") };
        self.resources[resource].limits.push((constraint, offset));
        let events: Vec<_> = if self.instance.has_open_slots(self.instance.resources()[resource].resource_type) {
            self.instance.events().ids().collect()
        } else {
            self.book.slots_of[resource].iter().map(|&(event, _)| event).collect()
        };
        for event in events {
            self.counted_slots(constraint, event).for_each(|slot| self.slot_mut(event, slot).is_counted = true);
        }
    }

    /// The slots of an event whose roles a constraint counts.
    pub(crate) fn counted_slots(
        &self,
        constraint: ConstraintId,
        event: EventId,
    ) -> impl Iterator<Item = usize> + use<'a> {
        let roles = match self.book.view(constraint) {
            RuleView::Standard(Rule::AvoidSplitAssignments { role, .. }) => std::slice::from_ref(role),
            RuleView::Standard(Rule::LimitResources { roles, .. }) => roles,
            RuleView::Standard(_) | RuleView::IdleTimesWithHoles(_) | RuleView::ForbiddenSeparation(_) => &[],
            RuleView::PlaceChanges(rule) => std::slice::from_ref(&rule.role),
            RuleView::SplitAssignmentsMaximum(rule) => std::slice::from_ref(&rule.role),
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

    /// The resources that must not clash.
    pub(crate) fn exclusive(&self) -> ResourceSet {
        self.resources.entries().filter(|(_, facts)| facts.avoids_clashes).map(|(resource, _)| resource).collect()
    }

    /// The times that avoid unavailable times constraints forbid each resource.
    pub(crate) fn unavailable(&self) -> IdVec<ResourceId, TimeSet> {
        self.resources.iter().map(|facts| facts.unavailable.clone()).collect()
    }

    /// The same, with the times that limits of 0 forbid. Wards state leave in that way.
    pub(crate) fn never_busy(&self) -> IdVec<ResourceId, TimeSet> {
        let mut forbidden = self.unavailable();
        for (resource, facts) in self.resources.entries() {
            for &(constraint, offset) in &facts.limits {
                let groups = forbidden_groups(self.book.rule(constraint)).into_iter();
                forbidden[resource].extend(groups.flat_map(|it| self.instance.times_in(it)).map(|it| it.plus(offset)));
            }
        }
        forbidden
    }

    /// The times at which no preassigned resource of these events is unavailable.
    pub(crate) fn available_times(&self, events: &[EventId]) -> TimeSet {
        let mut available = TimeSet::below(self.instance.times().len());
        for resource in events.iter().flat_map(|&event| self.book.preassigned(event)) {
            available.subtract(&self.resources[resource].unavailable);
        }
        available
    }

    /// Takes out of `starts` those that prefer times constraints forbid an event's meets of this duration.
    fn keep_preferred_starts(&self, event: EventId, duration: u32, starts: &mut TimeSet) {
        for &constraint in &self.events[event].shaping {
            if let Rule::PreferTimes { duration: only, .. } = self.book.rule(constraint)
                && only.is_none_or(|only| only == duration)
            {
                starts.intersect(&self.book.times[constraint]);
            }
        }
    }

    /// Where meets of these events, running together, may start. Entry 0 is for duration 1. The list ends at their
    /// duration, or earlier where no longer meet could fit.
    pub(crate) fn starts_by_duration(&self, events: &[EventId]) -> Vec<TimeSet> {
        let available = self.available_times(events);
        let (mut fits, mut starts) = (available.clone(), Vec::new());
        for duration in 1..=self.instance.events()[events[0]].duration {
            fits.intersect_shifted(&available, duration - 1);
            if fits.is_empty() {
                break;
            }
            let mut allowed = fits.clone();
            events.iter().for_each(|&event| self.keep_preferred_starts(event, duration, &mut allowed));
            starts.push(allowed);
        }
        starts
    }

    /// The prefer resources constraints on a slot.
    pub(crate) fn preferences(&self, event: EventId, slot: usize) -> &[ConstraintId] {
        self.slot(event, slot).map_or(&[], |slot| &slot.preferences)
    }

    /// Who may fill a slot.
    pub(crate) fn candidates(&self, event: EventId, slot: usize) -> ResourceSet {
        let declared = &self.instance.slots(event)[slot];
        if let Some(resource) = declared.preassigned {
            return ResourceSet::from_iter([resource]);
        }
        let mut candidates = self.book.of_type[declared.resource_type].clone();
        for &constraint in self.preferences(event, slot) {
            candidates.intersect(&self.book.resources[constraint]);
        }
        candidates
    }
}

/// The constraints that a feasible timetable must meet.
pub(crate) fn hard_constraints(instance: &Instance) -> impl Iterator<Item = &Constraint> {
    instance.constraints().iter().filter(|constraint| constraint.required && constraint.weight > 0)
}

/// The resources that hard constraints forbid to clash.
pub(crate) fn exclusive_resources(instance: &Instance) -> ResourceSet {
    Facts::restrictions(&Rulebook::new(instance)).exclusive()
}

/// The time groups in which a rule allows no busy time at all.
pub(crate) fn forbidden_groups(rule: &Rule) -> Vec<TimeGroupId> {
    match rule {
        Rule::LimitBusyTimes { time_groups, limits, .. } if limits.max == 0 => time_groups.clone(),
        Rule::ClusterBusyTimes { time_groups, limits, .. } if limits.max == 0 && limits.min == 0 => {
            time_groups.iter().filter(|(_, polarity)| *polarity == Polarity::Positive).map(|it| it.0).collect()
        }
        _ => Vec::new(),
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
