//! The meets of a solution as a file states them: by ids, whether or not an instance has those.

use khe_platform::{InvalidSolution, Placement, RawElement, StoredSolution, Timetable};

use crate::read::digits;

/// One meet.
#[derive(Clone, Debug)]
pub struct StatedMeet<'a> {
    /// Its event's id.
    pub event: &'a str,
    /// Its duration, if it has one. That is 0 if it cannot be read.
    pub duration: Option<u32>,
    /// The id of the time at which it starts.
    pub time: Option<&'a str>,
    /// The id of each resource, and its role.
    pub tasks: Vec<(&'a str, &'a str)>,
}

/// The meets of a solution, valid or not, in the file's order.
pub fn stated_meets(solution: &StoredSolution) -> Vec<StatedMeet<'_>> {
    solution.timetable().map_or_else(of_invalid, of_valid)
}

fn of_valid(timetable: &Timetable) -> Vec<StatedMeet<'_>> {
    let instance = timetable.instance();
    let stated = |meet: &Placement| {
        let tasks = instance.slots(meet.event).iter().zip(&meet.resources);
        let tasks = tasks.filter_map(|(slot, &held)| Some((&*instance.resources()[held?].id, slot.role.as_deref()?)));
        StatedMeet {
            event: &instance.events()[meet.event].id,
            duration: Some(meet.duration),
            time: meet.time.map(|time| &*instance.times()[time].id),
            tasks: tasks.collect(),
        }
    };
    timetable.placements().iter().map(stated).collect()
}

pub(crate) fn of_invalid(invalid: &InvalidSolution) -> Vec<StatedMeet<'_>> {
    let stated = |meet| {
        let tasks = children(meet, "Resources").flat_map(|tasks| children(tasks, "Resource"));
        StatedMeet {
            event: reference(meet),
            duration: text(meet, "Duration").map(|text| digits(text).parse().unwrap_or(0)),
            time: children(meet, "Time").next().map(reference),
            tasks: tasks.map(|task| (reference(task), text(task, "Role").unwrap_or_default())).collect(),
        }
    };
    children(&invalid.content, "Events").flat_map(|events| children(events, "Event")).map(stated).collect()
}

fn children<'a>(parent: &'a RawElement, name: &'a str) -> impl Iterator<Item = &'a RawElement> {
    parent.children.iter().filter(move |child| child.name == name)
}

fn text<'a>(parent: &'a RawElement, name: &'a str) -> Option<&'a str> {
    children(parent, name).next().map(|child| child.text.trim_ascii())
}

fn reference(element: &RawElement) -> &str {
    element.attributes.iter().find(|(name, _)| name == "Reference").map_or("", |(_, value)| value.trim_ascii())
}
