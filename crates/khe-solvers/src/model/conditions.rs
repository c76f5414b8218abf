//! The constraints of an instance, cut into conditions that can be dropped one at a time.
//!
//! A *scope* is a sorted list of conditions. A timetable that meets a scope meets every part of it, so whatever is
//! proved impossible of a part is impossible of the whole.

use khe_platform::{
    Constraint, ConstraintId, EventId, IdSet, IdVec, Instance, Point, ResourceId, ResourceSet, ResourceTypeId, Rule,
    RuleView, TimeSet,
};

use super::support::{Support, support};
use super::{second_events, sorted_distinct, ward_days};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Condition {
    /// The event starts at its preassigned time. No timetable can break this, but a timetabler can.
    Preassigned(EventId),
    /// The constraint costs nothing at the point.
    Holds(ConstraintId, Point),
}

impl Condition {
    pub(crate) fn constraint(self) -> Option<ConstraintId> {
        match self {
            Self::Preassigned(_) => None,
            Self::Holds(constraint, _) => Some(constraint),
        }
    }

    /// The resource whose timetable it is about.
    pub(crate) fn resource(self) -> Option<ResourceId> {
        match self {
            Self::Holds(_, Point::Resource(resource, _)) => Some(resource),
            _ => None,
        }
    }

    /// The event that it is about, if it is about one alone.
    pub(crate) fn event(self) -> Option<EventId> {
        match self {
            Self::Preassigned(event) | Self::Holds(_, Point::Event(event) | Point::Slot(event, _)) => Some(event),
            Self::Holds(..) => None,
        }
    }
}

/// An instance, with its constraints' selections spelt out once for all scopes.
pub(crate) struct Rulebook {
    pub(crate) instance: Instance,
    /// The preferred or unavailable times of each constraint that has any.
    pub(crate) times: IdVec<ConstraintId, TimeSet>,
    /// The preferred or counted resources of each constraint that has any.
    pub(crate) resources: IdVec<ConstraintId, ResourceSet>,
    pub(crate) of_type: IdVec<ResourceTypeId, ResourceSet>,
    /// The slots to which each resource is preassigned.
    pub(crate) slots_of: IdVec<ResourceId, Vec<(EventId, usize)>>,
    /// Preassigned times hold in every scope, and are no conditions.
    pub(crate) has_given_times: bool,
}

impl Rulebook {
    pub(crate) fn new(instance: &Instance) -> Self {
        let times = |constraint: &Constraint| match &constraint.rule {
            Rule::PreferTimes { preferred: times, .. } | Rule::AvoidUnavailableTimes { times, .. } => {
                instance.selected_times(times).collect()
            }
            _ => TimeSet::default(),
        };
        let resources = |constraint: &Constraint| match &constraint.rule {
            Rule::PreferResources { preferred: resources, .. } | Rule::LimitResources { counted: resources, .. } => {
                instance.selected_resources(resources).collect()
            }
            _ => ResourceSet::default(),
        };
        let mut slots_of = IdVec::filled(Vec::new(), instance.resources().len());
        for event in instance.events().ids() {
            for (position, slot) in instance.slots(event).iter().enumerate() {
                slot.preassigned.into_iter().for_each(|resource| slots_of[resource].push((event, position)));
            }
        }
        let members = |resource_type| instance.resources_of_type(resource_type).iter().copied().collect();
        Self {
            instance: instance.clone(),
            times: instance.constraints().iter().map(times).collect(),
            resources: instance.constraints().iter().map(resources).collect(),
            of_type: instance.resource_types().ids().map(members).collect(),
            slots_of,
            has_given_times: false,
        }
    }

    /// The same for a diagnosis. A school may move a preassigned lesson, but the times of a ward's shifts are given.
    pub(crate) fn for_diagnosis(instance: &Instance) -> Self {
        Self { has_given_times: instance.is_roster() || ward_days(instance).is_some(), ..Self::new(instance) }
    }

    /// What a timetable of hard cost 0 meets.
    pub(crate) fn hard_scope(&self) -> Vec<Condition> {
        self.scope(|constraint| constraint.required)
    }

    /// The preassigned times, and the chosen constraints but for those of weight 0 and those that are relaxed.
    pub(crate) fn scope(&self, is_chosen: impl Fn(&Constraint) -> bool) -> Vec<Condition> {
        let preassigned = self.instance.events().entries().filter(|it| it.1.time.is_some() && !self.has_given_times);
        let mut scope: Vec<_> = preassigned.map(|(event, _)| Condition::Preassigned(event)).collect();
        for (id, constraint) in self.instance.constraints().entries().filter(|it| it.1.weight > 0 && is_chosen(it.1)) {
            if support(constraint.kind()).exact_search == Support::Exact {
                scope.extend(self.instance.points_of(constraint).into_iter().map(|point| Condition::Holds(id, point)));
            }
        }
        sorted_distinct(scope)
    }

    /// What a constraint really asks for.
    pub(crate) fn view(&self, constraint: ConstraintId) -> RuleView<'_> {
        self.instance.constraints()[constraint].view()
    }

    /// A constraint's standard rule. For an extension this is a relaxation, so only what it implies may be inferred.
    pub(crate) fn rule(&self, constraint: ConstraintId) -> &Rule {
        &self.instance.constraints()[constraint].rule
    }

    pub(crate) fn rule_of(&self, condition: Condition) -> Option<&Rule> {
        condition.constraint().map(|constraint| self.rule(constraint))
    }

    /// The events that a condition is about.
    pub(crate) fn events(&self, condition: Condition) -> impl Iterator<Item = EventId> + '_ {
        let (group, pair) = match condition {
            Condition::Holds(_, Point::EventGroup(group)) => (self.instance.events_in(group), None),
            Condition::Holds(id, Point::Pair(pair)) => {
                (&[][..], Some(self.instance.pair_of(&self.instance.constraints()[id], pair)))
            }
            _ => (&[][..], None),
        };
        let second = condition.constraint().map_or(&[][..], |id| second_events(&self.instance, self.view(id)));
        condition.event().into_iter().chain(group.iter().chain(second).copied()).chain(pair.into_iter().flatten())
    }

    pub(crate) fn preassigned(&self, event: EventId) -> impl Iterator<Item = ResourceId> + '_ {
        self.instance.slots(event).iter().filter_map(|slot| slot.preassigned)
    }

    /// The part of a scope that is about any of these events or resources.
    pub(crate) fn about(
        &self,
        scope: &[Condition],
        events: &IdSet<EventId>,
        resources: &ResourceSet,
    ) -> Vec<Condition> {
        let is_about = |condition: &Condition| match condition.resource() {
            Some(resource) => resources.contains(resource),
            None => self.events(*condition).any(|event| events.contains(event)),
        };
        scope.iter().copied().filter(is_about).collect()
    }
}
