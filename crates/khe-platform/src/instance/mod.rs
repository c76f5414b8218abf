//! The problem to be solved, which never changes once it is built.

mod builder;
mod constraint;
mod entities;
mod error;
pub(crate) mod extension;
mod kind;
mod rule;
mod size;
mod validate;

use std::sync::Arc;

pub use builder::InstanceBuilder;
pub use constraint::Constraint;
pub use entities::{
    Event, EventGroup, EventGroupKind, EventResource, Metadata, Resource, ResourceGroup, ResourceType, Slot, Time,
    TimeGroup, TimeGroupKind, is_auxiliary,
};
pub use error::{BuildError, BuildErrors, Entity};
pub use extension::{
    Extension, ForbiddenSeparation, IdleTimesWithHoles, PlaceChanges, RuleView, SplitAssignmentsMaximum,
};
pub use kind::RuleKind;
pub use rule::{EventPair, Events, History, Point, Polarity, Resources, Rule, Selection, Times};

use crate::{
    ConstraintId, EventGroupId, EventId, Id, IdVec, ResourceGroupId, ResourceId, ResourceTypeId, TimeGroupId, TimeId,
};

/// One school or ward: times, resources, events and constraints, all checked by [`InstanceBuilder::build`].
///
/// A clone shares the data, so it is cheap and may go to another thread.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance(Arc<Data>);

#[derive(Debug, PartialEq, Eq)]
struct Data {
    declared: InstanceBuilder,
    group_times: IdVec<TimeGroupId, Vec<TimeId>>,
    type_resources: IdVec<ResourceTypeId, Vec<ResourceId>>,
    group_resources: IdVec<ResourceGroupId, Vec<ResourceId>>,
    group_events: IdVec<EventGroupId, Vec<EventId>>,
    slots: IdVec<EventId, Vec<Slot>>,
    has_open_slots: IdVec<ResourceTypeId, bool>,
    workload_scale: i128,
    is_roster: bool,
    is_encoded: bool,
}

impl Instance {
    /// What solutions refer to it by.
    pub fn id(&self) -> &str {
        &self.0.declared.id
    }

    /// Its name and origin.
    pub fn metadata(&self) -> &Metadata {
        &self.0.declared.metadata
    }

    /// The times, in chronological order.
    pub fn times(&self) -> &IdVec<TimeId, Time> {
        &self.0.declared.times
    }

    /// The time groups, weeks and days included.
    pub fn time_groups(&self) -> &IdVec<TimeGroupId, TimeGroup> {
        &self.0.declared.time_groups
    }

    /// The resource types.
    pub fn resource_types(&self) -> &IdVec<ResourceTypeId, ResourceType> {
        &self.0.declared.resource_types
    }

    /// The resource groups.
    pub fn resource_groups(&self) -> &IdVec<ResourceGroupId, ResourceGroup> {
        &self.0.declared.resource_groups
    }

    /// The resources.
    pub fn resources(&self) -> &IdVec<ResourceId, Resource> {
        &self.0.declared.resources
    }

    /// The event groups, courses included.
    pub fn event_groups(&self) -> &IdVec<EventGroupId, EventGroup> {
        &self.0.declared.event_groups
    }

    /// The events.
    pub fn events(&self) -> &IdVec<EventId, Event> {
        &self.0.declared.events
    }

    /// The constraints.
    pub fn constraints(&self) -> &IdVec<ConstraintId, Constraint> {
        &self.0.declared.constraints
    }

    /// The members of a time group, in order.
    pub fn times_in(&self, group: TimeGroupId) -> &[TimeId] {
        &self.0.group_times[group]
    }

    /// The members of a resource group, in order.
    pub fn resources_in(&self, group: ResourceGroupId) -> &[ResourceId] {
        &self.0.group_resources[group]
    }

    /// The resources of a type, in order.
    pub fn resources_of_type(&self, resource_type: ResourceTypeId) -> &[ResourceId] {
        &self.0.type_resources[resource_type]
    }

    /// The members of an event group, in order.
    pub fn events_in(&self, group: EventGroupId) -> &[EventId] {
        &self.0.group_events[group]
    }

    /// An event's slots: its declared resources, then the members of its resource groups.
    pub fn slots(&self, event: EventId) -> &[Slot] {
        &self.0.slots[event]
    }

    /// Whether any slot of a type is not preassigned, so that solvers have resources of the type to assign.
    pub fn has_open_slots(&self, resource_type: ResourceTypeId) -> bool {
        self.0.has_open_slots[resource_type]
    }

    /// Whether people would call its events shifts: each takes one preassigned time, and there is one type of resource.
    /// It shapes messages, reports and calendars, and what a replan counts as a change. It has no bearing on costs.
    pub fn is_roster(&self) -> bool {
        self.0.is_roster
    }

    /// Whether an importer has [made up](is_auxiliary) some of its resources or groups. Its constraints then encode the
    /// rules of another format, and their names say more to a reader than their fields do.
    pub fn is_encoded(&self) -> bool {
        self.0.is_encoded
    }

    /// The position among an event's slots of the one with this role.
    pub fn slot_with_role(&self, event: EventId, role: &str) -> Option<usize> {
        self.slots(event).iter().position(|slot| slot.role.as_deref() == Some(role))
    }

    /// The selected times, each as often as it is reached.
    pub fn selected_times<'a>(&'a self, times: &'a Times) -> impl Iterator<Item = TimeId> + 'a {
        times.groups.iter().flat_map(|&group| self.times_in(group)).chain(&times.items).copied()
    }

    /// The selected resources, each as often as it is reached.
    pub fn selected_resources<'a>(&'a self, resources: &'a Resources) -> impl Iterator<Item = ResourceId> + 'a {
        resources.groups.iter().flat_map(|&group| self.resources_in(group)).chain(&resources.items).copied()
    }

    /// The selected events, each as often as it is reached.
    pub fn selected_events<'a>(&'a self, events: &'a Events) -> impl Iterator<Item = EventId> + 'a {
        events.groups.iter().flat_map(|&group| self.events_in(group)).chain(&events.items).copied()
    }

    /// How many places later a rule's times lie in each of its repeats that fits the cycle; `[0]` if it has none.
    pub fn repeat_offsets(&self, rule: &Rule) -> Vec<u32> {
        let Some(repeat) = rule.effective_repeat() else { return vec![0] };
        let starts = self.times_in(repeat);
        let latest = rule.time_groups().iter().filter_map(|&group| self.times_in(group).last().copied()).max();
        starts
            .iter()
            .map(|start| start.0 - starts[0].0)
            .filter(|&offset| latest.is_none_or(|time| time.plus(offset).index() < self.times().len()))
            .collect()
    }

    /// The points of application of one of its constraints, each as often as it is charged. Those of a constraint with
    /// an [extension](Constraint::extension) are the extension's.
    pub fn points_of(&self, constraint: &Constraint) -> Vec<Point> {
        match constraint.extension() {
            Some(extension) => extension.as_rule().points(self),
            None => self.points(&constraint.rule),
        }
    }

    /// The first and the second event of a constraint's [`Point::Pair`].
    ///
    /// # Panics
    /// If the constraint has no such point.
    #[doc(hidden)]
    pub fn pair_of(&self, constraint: &Constraint, position: usize) -> [EventId; 2] {
        let pair = match (constraint.extension(), &constraint.rule) {
            (Some(extension), _) => extension.as_rule().pair(self, position),
            (None, Rule::OrderEvents { pairs }) => pairs.get(position).map(|pair| [pair.first, pair.second]),
            (None, _) => None,
        };
        pair.expect("the point is one of the constraint's")
    }

    /// A standard rule's points of application, each as often as it is charged. For a constraint, which may have an
    /// extension, use [`points_of`](Self::points_of).
    pub fn points(&self, rule: &Rule) -> Vec<Point> {
        match rule {
            Rule::AssignResource { events, role } | Rule::PreferResources { events, role, .. } => self
                .selected_events(events)
                .filter_map(|event| Some((event, self.slot_with_role(event, role)?)))
                .filter(|&(event, slot)| self.slots(event)[slot].preassigned.is_none())
                .map(|(event, slot)| Point::Slot(event, slot))
                .collect(),
            Rule::AssignTime { events } | Rule::PreferTimes { events, .. } => self
                .selected_events(events)
                .filter(|&event| self.events()[event].time.is_none())
                .map(Point::Event)
                .collect(),
            Rule::SplitEvents { events, .. } | Rule::DistributeSplitEvents { events, .. } => {
                self.selected_events(events).map(Point::Event).collect()
            }
            Rule::AvoidSplitAssignments { groups, .. }
            | Rule::SpreadEvents { groups, .. }
            | Rule::LinkEvents { groups } => groups.iter().copied().map(Point::EventGroup).collect(),
            Rule::OrderEvents { pairs } => (0..pairs.len()).map(Point::Pair).collect(),
            Rule::LimitResources { events, .. } => {
                let groups = events.groups.iter().copied().map(Point::EventGroup);
                groups.chain(events.items.iter().copied().map(Point::Event)).collect()
            }
            Rule::AvoidClashes { resources }
            | Rule::AvoidUnavailableTimes { resources, .. }
            | Rule::LimitIdleTimes { resources, .. }
            | Rule::ClusterBusyTimes { resources, .. }
            | Rule::LimitBusyTimes { resources, .. }
            | Rule::LimitWorkload { resources, .. }
            | Rule::LimitActiveIntervals { resources, .. } => {
                let offsets = self.repeat_offsets(rule);
                self.selected_resources(resources)
                    .flat_map(|resource| offsets.iter().map(move |&offset| Point::Resource(resource, offset)))
                    .collect()
            }
        }
    }

    /// A common denominator of every slot's workload per time. It is 1 if no constraint limits workloads.
    pub fn workload_scale(&self) -> i128 {
        self.0.workload_scale
    }

    /// A builder that holds all of this instance, to make a changed copy from.
    pub fn to_builder(&self) -> InstanceBuilder {
        self.0.declared.clone()
    }
}
