//! Putting an instance together.

use std::sync::Arc;

use super::{BuildErrors, Data, Instance, size, validate};
use crate::{
    Constraint, ConstraintId, Event, EventGroup, EventGroupId, EventId, Id, IdVec, Metadata, Resource, ResourceGroup,
    ResourceGroupId, ResourceId, ResourceType, ResourceTypeId, Slot, Time, TimeGroup, TimeGroupId, TimeId,
};

/// The declarations of an instance. Push to its lists in any order, then [`build`](Self::build) it.
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// school.times.push(Time::new("Mon1"));
/// let teacher = school.resource_types.push(ResourceType::new("Teacher"));
/// let smith = school.resources.push(Resource::new("Smith", teacher));
/// let mut maths = Event::new("Maths", 1);
/// maths.resources.push(EventResource::preassigned(smith));
/// let maths = school.events.push(maths);
/// school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of([maths]) }));
///
/// let instance = school.build()?;
/// assert_eq!(instance.slots(maths)[0].preassigned, Some(smith));
/// # Ok::<(), BuildErrors>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct InstanceBuilder {
    /// What solutions will refer to it by.
    pub id: String,
    /// Its name and origin.
    pub metadata: Metadata,
    /// Weeks, days and other time groups.
    pub time_groups: IdVec<TimeGroupId, TimeGroup>,
    /// Times, in chronological order.
    pub times: IdVec<TimeId, Time>,
    /// Resource types.
    pub resource_types: IdVec<ResourceTypeId, ResourceType>,
    /// Resource groups.
    pub resource_groups: IdVec<ResourceGroupId, ResourceGroup>,
    /// Resources.
    pub resources: IdVec<ResourceId, Resource>,
    /// Courses and other event groups.
    pub event_groups: IdVec<EventGroupId, EventGroup>,
    /// Events.
    pub events: IdVec<EventId, Event>,
    /// Constraints.
    pub constraints: IdVec<ConstraintId, Constraint>,
}

impl InstanceBuilder {
    /// An instance with nothing in it yet.
    pub fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), ..Self::default() }
    }

    /// Checks the declarations and freezes them.
    ///
    /// # Errors
    /// Lists what is inconsistent, or past one of the [`limits`](crate::limits).
    pub fn build(self) -> Result<Instance, BuildErrors> {
        validate::declarations(&self)?;
        let group_times = members(
            self.time_groups.len(),
            self.times.iter().map(|time| time.week.iter().chain(&time.day).chain(&time.groups)),
        );
        let type_resources =
            members(self.resource_types.len(), self.resources.iter().map(|resource| [&resource.resource_type]));
        let group_resources =
            members(self.resource_groups.len(), self.resources.iter().map(|resource| &resource.groups));
        let group_events =
            members(self.event_groups.len(), self.events.iter().map(|event| event.course.iter().chain(&event.groups)));
        validate::idle_time_groups(&self, &group_times)?;
        size::check_demand(&self, &group_resources)?;
        let slots = self.events.iter().map(|event| self.slots(event, &group_resources)).collect();
        let workload_scale = size::workload_scale(&self, &slots)?;
        let mut has_open_slots = IdVec::filled(false, self.resource_types.len());
        for slot in slots.iter().flatten() {
            has_open_slots[slot.resource_type] |= slot.preassigned.is_none();
        }
        let is_shift = |event: &Event| event.time.is_some() && event.duration == 1;
        let is_roster = self.resource_types.len() == 1 && !self.events.is_empty() && self.events.iter().all(is_shift);
        let is_encoded = self.resources.iter().any(Resource::is_auxiliary)
            || self.time_groups.iter().any(TimeGroup::is_auxiliary)
            || self.event_groups.iter().any(EventGroup::is_auxiliary);
        let data = Data {
            declared: self,
            group_times,
            type_resources,
            group_resources,
            group_events,
            slots,
            has_open_slots,
            workload_scale,
            is_roster,
            is_encoded,
        };
        let instance = Instance(Arc::new(data));
        size::check_constraints(&instance)?;
        Ok(instance)
    }

    fn slots(&self, event: &Event, group_resources: &IdVec<ResourceGroupId, Vec<ResourceId>>) -> Vec<Slot> {
        let workload = event.workload.unwrap_or(event.duration);
        let type_of = |resource: ResourceId| self.resources[resource].resource_type;
        let declared = event.resources.iter().map(|declared| Slot {
            preassigned: declared.resource,
            role: declared.role.clone(),
            resource_type: declared.resource_type.or(declared.resource.map(type_of)).expect("validated"),
            workload: declared.workload.unwrap_or(workload),
        });
        let grouped = event.resource_groups.iter().flat_map(|&group| &group_resources[group]).map(|&resource| Slot {
            preassigned: Some(resource),
            role: None,
            resource_type: type_of(resource),
            workload,
        });
        declared.chain(grouped).collect()
    }
}

/// Turns each item's list of groups into each group's list of items. Naming a group twice makes a member once.
fn members<'a, Group: Id, Item: Id>(
    group_count: usize,
    groups_of_items: impl Iterator<Item = impl IntoIterator<Item = &'a Group>>,
) -> IdVec<Group, Vec<Item>> {
    let mut members: IdVec<Group, Vec<Item>> = IdVec::filled(Vec::new(), group_count);
    for (index, groups) in groups_of_items.enumerate() {
        let item = Item::new(index);
        for &group in groups {
            if members[group].last() != Some(&item) {
                members[group].push(item);
            }
        }
    }
    members
}
