//! The rows of the grid that people pin up.

use std::collections::BTreeMap;

use khe_platform::{ResourceId, TimeId, Timetable};

use super::text::name;
use crate::days::days;
use crate::roster::{Cover, Request, Roster};
use crate::shown;

/// Nurses by days, and then the cover of each shift.
pub(super) fn ward(timetable: &Timetable) -> Vec<Vec<String>> {
    let (roster, instance) = (Roster::new(timetable), timetable.instance());
    let row = |first: String, cells: Vec<String>, last: String| [vec![first], cells, vec![last]].concat();
    let kind = instance.resource_types().iter().map(|it| it.label()).collect();
    let mut rows = vec![row(kind, roster.days.iter().map(|day| day.label.to_owned()).collect(), "Shifts".to_owned())];
    for (id, nurse) in instance.resources().entries() {
        let cell = |day| match roster.worked(id, day) {
            [] if roster.requests(id, day).iter().any(Request::is_leave) => "leave".to_owned(),
            times => name(&Vec::from_iter(times.iter().map(|&time| roster.shift_name(time))).join(" + ")),
        };
        let total: usize = (0..roster.days.len()).map(|day| roster.worked(id, day).len()).sum();
        rows.push(row(name(nurse.label()), (0..roster.days.len()).map(cell).collect(), total.to_string()));
    }
    rows.push(Vec::new());
    for cover in &roster.cover {
        let skill = cover.skill.as_ref().map(|skill| format!(" {skill}")).unwrap_or_default();
        let label = |what: &str| format!("{}{skill} {what}", roster.shifts[cover.shift]);
        let cells = |text: fn(&Cover) -> String| {
            cover.days.iter().map(|it| it.as_ref().map(text).unwrap_or_default()).collect()
        };
        let total: u32 = cover.days.iter().flatten().map(|it| it.count).sum();
        rows.push(row(label("on duty"), cells(|it| it.count.to_string()), total.to_string()));
        if cover.has_wants() {
            rows.push(row(label("wanted"), cells(|it| it.wanted_text().replace('–', " to ")), String::new()));
        }
    }
    rows
}

/// Resources by times.
pub(super) fn school(timetable: &Timetable) -> Vec<Vec<String>> {
    let instance = timetable.instance();
    let mut lessons: BTreeMap<(ResourceId, TimeId), Vec<&str>> = BTreeMap::new();
    for (meet, start) in timetable.placements().iter().filter_map(|meet| Some((meet, meet.time?))) {
        for &resource in meet.resources.iter().flatten() {
            for offset in 0..meet.duration {
                lessons.entry((resource, start.plus(offset))).or_default().push(instance.events()[meet.event].label());
            }
        }
    }
    let days = days(instance);
    let times = || days.iter().flat_map(|day| day.times.iter().map(|&time| (day.label, time)));
    let row = |start: [&str; 2], cell: &dyn Fn(&str, TimeId) -> String| {
        start.map(name).into_iter().chain(times().map(|(day, time)| cell(day, time))).collect()
    };
    let mut rows = vec![
        row(["", ""], &|day, _| day.to_owned()),
        row(["Type", "Name"], &|_, time| instance.times()[time].label().to_owned()),
    ];
    for (id, kind) in shown::types(instance) {
        for resource in shown::of_type(instance, id) {
            let cell =
                |_: &str, time| lessons.get(&(resource, time)).map(|it| name(&it.join(" + "))).unwrap_or_default();
            rows.push(row([kind.label(), instance.resources()[resource].label()], &cell));
        }
    }
    rows
}
