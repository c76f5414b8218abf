//! An instance, with its times, resources and events.

use khe_platform::{Event, EventResource, Instance, Model};

use super::references::Target;
use super::xml::Xml;
use super::{Subject, constraint, metadata};
use crate::vocabulary::{EVENT_GROUP_TAGS, TIME_GROUP_TAGS};

pub(super) fn write(xml: &mut Xml, instance: &Instance, model: Model) {
    xml.element("Instance", |xml| {
        xml.attribute("Id", instance.id());
        metadata(xml, instance.metadata(), Subject::Instance);
        xml.element("Times", |xml| times(xml, instance));
        xml.element("Resources", |xml| resources(xml, instance));
        xml.element("Events", |xml| events(xml, instance, model));
        xml.element("Constraints", |xml| constraint::write_all(xml, instance));
    });
}

fn times(xml: &mut Xml, instance: &Instance) {
    let groups = TIME_GROUP_TAGS.into_iter().flat_map(|(tag, kind)| {
        instance.time_groups().iter().filter(move |group| group.kind == kind).map(move |group| (tag, group))
    });
    xml.optional_list("TimeGroups", groups, |xml, (tag, group)| xml.definition(tag, &group.id, &group.name, |_| ()));
    for time in instance.times().iter() {
        xml.definition("Time", &time.id, &time.name, |xml| {
            xml.reference(instance, "Week", time.week);
            xml.reference(instance, "Day", time.day);
            xml.optional_references(instance, &time.groups);
        });
    }
}

fn resources(xml: &mut Xml, instance: &Instance) {
    xml.list("ResourceTypes", instance.resource_types().iter(), |xml, resource_type| {
        xml.definition("ResourceType", &resource_type.id, &resource_type.name, |_| ());
    });
    xml.optional_list("ResourceGroups", instance.resource_groups().iter(), |xml, group| {
        xml.definition("ResourceGroup", &group.id, &group.name, |xml| {
            xml.reference(instance, "ResourceType", Some(group.resource_type));
        });
    });
    for resource in instance.resources().iter() {
        xml.definition("Resource", &resource.id, &resource.name, |xml| {
            xml.reference(instance, "ResourceType", Some(resource.resource_type));
            xml.optional_references(instance, &resource.groups);
        });
    }
}

fn events(xml: &mut Xml, instance: &Instance, model: Model) {
    let groups = EVENT_GROUP_TAGS.into_iter().flat_map(|(tag, kind)| {
        instance.event_groups().iter().filter(move |group| group.kind == kind).map(move |group| (tag, group))
    });
    xml.optional_list("EventGroups", groups, |xml, (tag, group)| xml.definition(tag, &group.id, &group.name, |_| ()));
    for event in instance.events().iter() {
        xml.element("Event", |xml| {
            xml.attribute("Id", &event.id);
            if let Some(color) = &event.color {
                xml.attribute("Color", color);
            }
            xml.leaf("Name", &event.name);
            xml.leaf("Duration", event.duration);
            xml.optional("Workload", event.workload);
            xml.reference(instance, "Course", event.course);
            xml.reference(instance, "Time", event.time);
            event_resources(xml, instance, event, model);
            xml.optional_references(instance, &event.resource_groups);
            xml.optional_references(instance, &event.groups);
        });
    }
}

/// XESTT's short form makes a ward's file much smaller, but it may only follow the long one.
fn event_resources(xml: &mut Xml, instance: &Instance, event: &Event, model: Model) {
    let first_type = instance.resource_types().ids().next();
    let can_be_short = |it: &EventResource| {
        model == Model::Xestt && it.role.is_some() && it.resource_type == first_type && it.workload.is_none()
    };
    let long_forms = event.resources.iter().rposition(|it| !can_be_short(it)).map_or(0, |last| last + 1);
    xml.optional_list("Resources", event.resources.iter().enumerate(), |xml, (position, needed)| {
        xml.element(if position < long_forms { "Resource" } else { "R" }, |xml| {
            if let Some(resource) = needed.resource {
                xml.attribute("Reference", resource.id(instance));
            }
            if position < long_forms {
                xml.optional("Role", needed.role.as_ref());
                xml.reference(instance, "ResourceType", needed.resource_type);
                xml.optional("Workload", needed.workload);
            } else {
                xml.text(needed.role.as_deref().unwrap_or_default());
            }
        });
    });
}
