//! An instance, with its times, resources and events.

use khe_platform::limits::{MAX_AMOUNT, MAX_DURATION};
use khe_platform::{
    BuildErrors, Entity, Event, EventGroup, EventResource, Id, Instance, InstanceBuilder, Resource, ResourceGroup,
    ResourceType, ResourceTypeId, Time, TimeGroup,
};

use super::constraint;
use super::names::Names;
use super::reader::{Element, Reader, attribute, child, children, tag};
use super::values::text_of;
use crate::vocabulary::{EVENT_GROUP_TAGS, TIME_GROUP_TAGS};

/// An instance, and the means to read solutions to it.
pub(super) struct Known<'a> {
    pub(super) instance: Instance,
    pub(super) names: Names<'a>,
    pub(super) element: Element<'a>,
    /// Meets and tasks in a solution that splits no event.
    pub(super) parts: usize,
    /// The most that one more meet adds.
    pub(super) parts_per_meet: usize,
}

impl<'a> Known<'a> {
    fn new(instance: Instance, names: Names<'a>, element: Element<'a>) -> Self {
        let sizes = instance.events().ids().map(|event| 1 + instance.slots(event).len());
        let (parts, parts_per_meet) = (sizes.clone().sum(), sizes.max().unwrap_or(0));
        Self { instance, names, element, parts, parts_per_meet }
    }
}

/// Returns nothing only after recording a fault.
pub(super) fn read<'a>(reader: &Reader, element: Element<'a>) -> Option<Known<'a>> {
    let faults_before = reader.fault_count();
    reader.expect(element, &["@Id", "?MetaData", "Times", "Resources", "Events", "Constraints"]);
    let mut builder = InstanceBuilder::new(attribute(element, "Id").unwrap_or_default());
    builder.metadata = reader.metadata(element).unwrap_or_default();
    let mut parts = Parts { reader, builder, names: Names::default() };
    // With a section missing, every reference into it would be one more error.
    parts.times(child(element, "Times")?);
    parts.resources(child(element, "Resources")?);
    let is_founded = reader.fault_count() == faults_before;
    parts.events(child(element, "Events")?);
    let Parts { mut builder, mut names, .. } = parts;
    builder.constraints = constraint::read_all(reader, &mut names, child(element, "Constraints")?);
    // Stand-ins among times and resources would make the builder blame the events and constraints that use them.
    if !is_founded {
        return None;
    }
    match builder.build() {
        Ok(instance) => (reader.fault_count() == faults_before).then(|| Known::new(instance, names, element)),
        Err(errors) => {
            place_errors(reader, &names, element, errors, faults_before);
            None
        }
    }
}

/// Leaves out errors on entities that already have a fault: they come from its stand-in.
fn place_errors(reader: &Reader, names: &Names<'_>, instance: Element<'_>, errors: BuildErrors, faults_before: usize) {
    let mut faulty = reader.faults.borrow().offsets[faults_before..].to_vec();
    faulty.sort_unstable();
    for error in errors.errors {
        let element = match error.entity {
            Entity::TimeGroup(id) => names.time_groups.elements[id.index()],
            Entity::Time(id) => names.times.elements[id.index()],
            Entity::ResourceType(id) => names.resource_types.elements[id.index()],
            Entity::ResourceGroup(id) => names.resource_groups.elements[id.index()],
            Entity::Resource(id) => names.resources.elements[id.index()],
            Entity::EventGroup(id) => names.event_groups.elements[id.index()],
            Entity::Event(id) => names.events.elements[id.index()],
            Entity::Constraint(id) => names.constraints.elements[id.index()],
            _ => instance,
        };
        let next_fault = faulty.get(faulty.partition_point(|&offset| offset < element.range().start));
        if next_fault.is_none_or(|offset| !element.range().contains(offset)) {
            reader.fail(element, error.message, error.help);
        }
    }
}

struct Parts<'r, 'a> {
    reader: &'r Reader,
    builder: InstanceBuilder,
    names: Names<'a>,
}

impl<'a> Parts<'_, 'a> {
    fn times(&mut self, section: Element<'a>) {
        let (reader, names) = (self.reader, &mut self.names);
        reader.expect(section, &["?TimeGroups", "*Time"]);
        if let Some(list) = child(section, "TimeGroups") {
            reader.expect(list, &["*Week", "*Day", "*TimeGroup"]);
            for (element, kind) in by_kind(reader, list, &TIME_GROUP_TAGS) {
                let (id, name) = reader.define(&mut names.time_groups, element);
                let group = self.builder.time_groups.push(TimeGroup::new(id, kind));
                self.builder.time_groups[group].name = name;
            }
        }
        for element in children(section, "Time") {
            reader.expect(element, &["@Id", "?Name", "?Week", "?Day", "?TimeGroups"]);
            let (id, name) = reader.define(&mut names.times, element);
            let mut time = Time::new(id);
            time.name = name;
            time.week = reader.reference(&names.time_groups, element, "Week");
            time.day = reader.reference(&names.time_groups, element, "Day");
            time.groups = reader.references(&names.time_groups, element);
            self.builder.times.push(time);
        }
    }

    fn resources(&mut self, section: Element<'a>) {
        let (reader, names) = (self.reader, &mut self.names);
        reader.expect(section, &["?ResourceTypes", "?ResourceGroups", "*Resource"]);
        for element in reader.items(section, "ResourceTypes", "*ResourceType") {
            reader.expect(element, &["@Id", "?Name"]);
            let (id, name) = reader.define(&mut names.resource_types, element);
            let resource_type = self.builder.resource_types.push(ResourceType::new(id));
            self.builder.resource_types[resource_type].name = name;
        }
        let type_of = |element| {
            reader.reference(&names.resource_types, element, "ResourceType").unwrap_or(ResourceTypeId::new(0))
        };
        for element in reader.items(section, "ResourceGroups", "*ResourceGroup") {
            reader.expect(element, &["@Id", "?Name", "ResourceType"]);
            let (id, name) = reader.define(&mut names.resource_groups, element);
            let group = self.builder.resource_groups.push(ResourceGroup::new(id, type_of(element)));
            self.builder.resource_groups[group].name = name;
        }
        for element in children(section, "Resource") {
            reader.expect(element, &["@Id", "?Name", "ResourceType", "?ResourceGroups"]);
            let (id, name) = reader.define(&mut names.resources, element);
            let mut resource = Resource::new(id, type_of(element));
            resource.name = name;
            resource.groups = reader.references(&names.resource_groups, element);
            self.builder.resources.push(resource);
        }
    }

    fn events(&mut self, section: Element<'a>) {
        let reader = self.reader;
        reader.expect(section, &["?EventGroups", "*Event"]);
        if let Some(list) = child(section, "EventGroups") {
            reader.expect(list, &["*Course", "*EventGroup"]);
            for (element, kind) in by_kind(reader, list, &EVENT_GROUP_TAGS) {
                let (id, name) = reader.define(&mut self.names.event_groups, element);
                let group = self.builder.event_groups.push(EventGroup::new(id, kind));
                self.builder.event_groups[group].name = name;
            }
        }
        for element in children(section, "Event") {
            let event = self.event(element);
            self.builder.events.push(event);
        }
    }

    fn event(&mut self, element: Element<'a>) -> Event {
        const GRAMMAR: [&str; 10] = [
            "@Id",
            "?@Color",
            "?Name",
            "Duration",
            "?Workload",
            "?Course",
            "?Time",
            "?Resources",
            "?ResourceGroups",
            "?EventGroups",
        ];
        let reader = self.reader;
        reader.expect(element, &GRAMMAR);
        let (id, name) = reader.define(&mut self.names.events, element);
        let mut event = Event::new(id, reader.number_in(element, "Duration", 1..=MAX_DURATION).unwrap_or(1));
        event.name = name;
        event.color = attribute(element, "Color").map(str::to_owned);
        event.workload = reader.number_in(element, "Workload", 0..=MAX_AMOUNT);
        event.course = reader.reference(&self.names.event_groups, element, "Course");
        event.time = reader.reference(&self.names.times, element, "Time");
        if let Some(list) = child(element, "Resources") {
            reader.expect(list, &["*Resource", "*R!"]);
            event.resources = list.children().filter_map(|item| self.event_resource(item)).collect();
        }
        event.resource_groups = reader.references(&self.names.resource_groups, element);
        event.groups = reader.references(&self.names.event_groups, element);
        event
    }

    fn event_resource(&self, element: Element<'_>) -> Option<EventResource> {
        let reader = self.reader;
        let mut needed = EventResource::default();
        match tag(element) {
            "Resource" => {
                reader.expect(element, &["?@Reference", "?Role", "?ResourceType", "?Workload"]);
                needed.role = reader.text(element, "Role");
                needed.resource_type = reader.reference(&self.names.resource_types, element, "ResourceType");
                needed.workload = reader.number_in(element, "Workload", 0..=MAX_AMOUNT);
            }
            "R" => {
                reader.expect_with_text(element, &["?@Reference"]);
                needed.role = Some(text_of(element));
                needed.resource_type = self.builder.resource_types.ids().next();
            }
            _ => return None,
        }
        needed.resource = reader.resolve(&self.names.resources, element);
        // Some exporters give every preassigned resource an empty role, which would then clash with itself.
        needed.role.take_if(|role| role.is_empty() && needed.resource.is_some());
        Some(needed)
    }
}

/// The time groups or event groups of a list, checked, and in the order in which they are written.
fn by_kind<'a, Kind: Copy>(
    reader: &Reader,
    list: Element<'a>,
    tags: &[(&'static str, Kind)],
) -> Vec<(Element<'a>, Kind)> {
    let groups = tags.iter().flat_map(|&(name, kind)| children(list, name).map(move |element| (element, kind)));
    groups.inspect(|&(element, _)| reader.expect(element, &["@Id", "?Name"])).collect()
}
