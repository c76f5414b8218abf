//! Solutions and their reports. A fault in one makes that solution invalid, and no more.

use khe_platform::limits::MAX_DURATION;
use khe_platform::{
    Cost, InvalidSolution, Placement, RawElement, Report, ReportEntry, ReportedCost, StoredSolution, Timetable,
};

use super::fault::Locator;
use super::grammar::is_for_tools;
use super::instance::Known;
use super::reader::{Element, Reader, attribute, child, children, owner, quoted, tag};
use super::values::text_of;

/// `find` gives the instance with an id, or records a fault.
pub(super) fn read<'k>(
    reader: &Reader,
    locator: &mut Locator<'_>,
    element: Element<'_>,
    find: impl FnOnce(&str) -> Option<&'k Known<'k>>,
) -> StoredSolution {
    let instance_id = attribute(element, "Reference");
    let ((description, running_time, report, timetable), faults) = reader.apart(|| {
        reader.expect(element, &["@Reference", "?Description", "?RunningTime", "?Events", "?Report"]);
        (
            reader.text(element, "Description"),
            running_time(reader, element),
            child(element, "Report").map(|element| report(reader, element)),
            instance_id.and_then(find).and_then(|known| timetable(reader, known, element)),
        )
    });
    let mut solution = match (faults.earliest.into_iter().next(), timetable) {
        (None, Some(timetable)) => StoredSolution::new(timetable),
        (fault, _) => {
            let error = locator.locate(fault.expect("only a fault leaves a solution with no timetable"));
            let mut invalid = InvalidSolution::new(instance_id.unwrap_or_default(), error.message, raw(element));
            if faults.offsets.len() > 1 {
                invalid.message += &format!(" (the first of {} faults in this solution)", faults.offsets.len());
            }
            (invalid.file, invalid.line, invalid.column, invalid.help) =
                (error.file, error.line, error.column, error.help);
            StoredSolution::invalid(invalid)
        }
    };
    (solution.description, solution.running_time, solution.report) = (description, running_time, report);
    solution
}

fn running_time(reader: &Reader, solution: Element<'_>) -> Option<f64> {
    let element = child(solution, "RunningTime")?;
    let text = Some(reader.leaf(element)).filter(|text| !text.is_empty())?;
    let seconds = text.trim().parse::<f64>().ok().filter(|seconds| seconds.is_finite() && *seconds >= 0.0);
    if seconds.is_none() {
        let message = format!("{} has RunningTime {}, which is not a number of seconds", owner(element), quoted(&text));
        reader.fail(element, message, "write a number such as 12.5");
    }
    seconds
}

fn timetable(reader: &Reader, known: &Known<'_>, solution: Element<'_>) -> Option<Timetable> {
    let faults_before = reader.fault_count();
    let meets = reader.items(solution, "Events", "*Event");
    let placements = meets.iter().filter_map(|&meet| placement(reader, known, meet)).collect();
    if reader.fault_count() > faults_before {
        return None;
    }
    let help = "correct the meet, or check that the solution is for this version of the instance";
    Timetable::new(&known.instance, placements)
        .map_err(|error| reader.fail(meets.get(error.placement).copied().unwrap_or(solution), error.message, help))
        .ok()
}

fn placement(reader: &Reader, known: &Known<'_>, meet: Element<'_>) -> Option<Placement> {
    let Known { instance, names, .. } = known;
    reader.expect(meet, &["@Reference", "?Duration", "?Time", "?Resources"]);
    let event = reader.resolve(&names.events, meet)?;
    let duration = reader.number_in(meet, "Duration", 1..=MAX_DURATION).unwrap_or(instance.events()[event].duration);
    let time = reader.reference(&names.times, meet, "Time");
    let mut resources = vec![None; instance.slots(event).len()];
    for task in reader.items(meet, "Resources", "*Resource") {
        reader.expect(task, &["@Reference", "Role"]);
        let resource = reader.resolve(&names.resources, task);
        let Some(role) = reader.text(task, "Role") else { continue };
        match instance.slot_with_role(event, &role) {
            Some(slot) if resources[slot].is_some() => {
                reader.fail(task, format!("{} fills role {} twice", owner(task), quoted(&role)), "keep one of them");
            }
            Some(slot) => resources[slot] = resource,
            None => {
                let roles = instance.slots(event).iter().filter_map(|slot| slot.role.as_deref());
                let help = match reader.nearest(task, &role, roles) {
                    Some(meant) => format!("did you mean {}?", quoted(meant)),
                    None => "use a role that the instance gives this event".to_owned(),
                };
                reader.fail(task, format!("{} fills role {}, which the event lacks", owner(task), quoted(&role)), help);
            }
        }
    }
    Some(Placement { event, duration, time, resources })
}

fn report(reader: &Reader, element: Element<'_>) -> Report {
    reader.expect(element, &["InfeasibilityValue", "ObjectiveValue", "?Resources", "?Events", "?EventGroups"]);
    let amount = |parent, name| reader.number_in(parent, name, 0..=i64::MAX).unwrap_or(0);
    let reference = |element| attribute(element, "Reference").unwrap_or_default().to_owned();
    let cost = |element| {
        reader.expect(element, &["@Reference", "Cost", "?Description"]);
        let description = reader.text(element, "Description");
        ReportedCost { constraint: reference(element), cost: amount(element, "Cost"), description }
    };
    let entry = |element| {
        reader.expect(element, &["@Reference", "*Constraint"]);
        ReportEntry { id: reference(element), costs: children(element, "Constraint").map(cost).collect() }
    };
    let entries = |list, items| reader.items(element, list, items).into_iter().map(entry).collect();
    Report {
        cost: Cost::new(amount(element, "InfeasibilityValue"), amount(element, "ObjectiveValue")),
        resources: entries("Resources", "*Resource"),
        events: entries("Events", "*Event"),
        event_groups: entries("EventGroups", "*EventGroup"),
    }
}

/// The limit on nesting bounds the recursion.
fn raw(element: Element<'_>) -> RawElement {
    let mut attributes = Vec::new();
    for (index, attribute) in element.attributes().filter(|attribute| !is_for_tools(attribute)).enumerate() {
        let mut name = attribute.name().to_owned();
        if let Some(namespace) = attribute.namespace() {
            // The prefix that the file used may be declared outside the solution.
            attributes.push((format!("xmlns:n{index}"), namespace.to_owned()));
            name = format!("n{index}:{name}");
        }
        attributes.push((name, attribute.value().to_owned()));
    }
    let children = element.children().filter(Element::is_element).map(raw).collect();
    RawElement { name: tag(element).to_owned(), attributes, text: text_of(element), children }
}
