//! Solution groups, solutions and reports.

use khe_platform::{Instance, Placement, RawElement, Report, ReportEntry, SolutionGroup, StoredSolution};

use super::references::Target;
use super::xml::Xml;
use super::{Subject, metadata};

pub(super) fn write_group(xml: &mut Xml, group: &SolutionGroup) {
    xml.element("SolutionGroup", |xml| {
        xml.attribute("Id", &group.id);
        metadata(xml, &group.metadata, Subject::SolutionGroup);
        group.solutions.iter().for_each(|it| solution(xml, it));
    });
}

fn solution(xml: &mut Xml, solution: &StoredSolution) {
    let timetable = match solution.timetable() {
        Ok(timetable) => timetable,
        Err(invalid) => return raw(xml, &invalid.content),
    };
    xml.referring("Solution", solution.instance_id(), |xml| {
        xml.optional("Description", solution.description.as_ref());
        xml.optional("RunningTime", solution.running_time.and_then(seconds));
        xml.optional_list("Events", timetable.placements(), |xml, it| meet(xml, timetable.instance(), it));
        if let Some(costs) = &solution.report {
            xml.element("Report", |xml| report(xml, costs));
        }
    });
}

/// One decimal, or as many more as it takes to lose nothing.
fn seconds(seconds: f64) -> Option<String> {
    let text = if seconds.fract() == 0.0 { format!("{seconds:.1}") } else { seconds.to_string() };
    (seconds.is_finite() && seconds >= 0.0).then_some(text)
}

/// Leaves out preassigned resources, which every reader fills in.
fn meet(xml: &mut Xml, instance: &Instance, meet: &Placement) {
    xml.referring("Event", meet.event.id(instance), |xml| {
        xml.leaf("Duration", meet.duration);
        xml.reference(instance, "Time", meet.time);
        let open =
            instance.slots(meet.event).iter().zip(&meet.resources).filter(|(slot, _)| slot.preassigned.is_none());
        let tasks = open.filter_map(|(slot, held)| held.zip(slot.role.as_ref()));
        xml.optional_list("Resources", tasks, |xml, (resource, role)| {
            xml.referring("Resource", resource.id(instance), |xml| xml.leaf("Role", role));
        });
    });
}

fn report(xml: &mut Xml, report: &Report) {
    xml.leaf("InfeasibilityValue", report.cost.hard);
    xml.leaf("ObjectiveValue", report.cost.soft);
    xml.optional_list("Resources", &report.resources, |xml, it| entry(xml, "Resource", it));
    xml.optional_list("Events", &report.events, |xml, it| entry(xml, "Event", it));
    xml.optional_list("EventGroups", &report.event_groups, |xml, it| entry(xml, "EventGroup", it));
}

fn entry(xml: &mut Xml, tag: &str, entry: &ReportEntry) {
    xml.referring(tag, &entry.id, |xml| {
        for charge in &entry.costs {
            xml.referring("Constraint", &charge.constraint, |xml| {
                xml.leaf("Cost", charge.cost);
                xml.optional("Description", charge.description.as_ref());
            });
        }
    });
}

fn raw(xml: &mut Xml, element: &RawElement) {
    xml.element(&element.name, |xml| {
        element.attributes.iter().for_each(|(name, value)| xml.attribute(name, value));
        xml.text(&element.text);
        element.children.iter().for_each(|child| raw(xml, child));
    });
}
