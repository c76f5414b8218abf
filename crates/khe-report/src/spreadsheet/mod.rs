//! CSV that a spreadsheet opens as it is.

mod grid;
mod text;

use csv::{QuoteStyle, Terminator, WriterBuilder};
use khe_platform::{Placement, Timetable};

use crate::shown;

/// Excel takes a file without it to be in the machine's own code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// A row for each meet, in order of time, with a column for each type of resource.
///
/// An apostrophe keeps a name from being read as a formula, whichever separator a spreadsheet splits at, or as
/// another number or a date.
pub fn csv(timetables: &[&Timetable]) -> String {
    let mut types = Vec::new();
    for (_, resource_type) in timetables.iter().flat_map(|timetable| shown::types(timetable.instance())) {
        if !types.contains(&resource_type.label()) {
            types.push(resource_type.label());
        }
    }
    let headings = ["Instance", "Event id", "Event", "Day", "Start", "Duration"].iter().chain(&types);
    let mut rows = vec![headings.map(|&heading| heading.to_owned()).collect()];
    for timetable in timetables {
        let mut meets: Vec<_> = timetable.placements().iter().collect();
        meets.sort_by_key(|meet| (meet.time.is_none(), meet.time, meet.event));
        rows.extend(meets.into_iter().map(|meet| row(timetable, meet, &types)));
    }
    write(&rows)
}

/// The grid that people pin up: a ward's nurses by days, with the cover of each shift, or a school's resources by times.
///
/// Several timetables stand one below another, each under its instance's id. Names stay text, as in [`csv()`].
///
/// ```
/// use khe_platform::*;
///
/// let mut ward = InstanceBuilder::new("ward");
/// let nurse = ward.resource_types.push(ResourceType::new("Nurse"));
/// let mut night = Event::new("Night", 1);
/// night.time = Some(ward.times.push(Time::new("Monday")));
/// night.resources.push(EventResource::preassigned(ward.resources.push(Resource::new("Ada", nurse))));
/// ward.events.push(night);
///
/// let grid = khe_report::csv_grid(&[&Timetable::new(&ward.build()?, Vec::new())?]);
/// assert!(grid.lines().nth(1).is_some_and(|row| row.starts_with("\"Ada\"")));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn csv_grid(timetables: &[&Timetable]) -> String {
    let mut rows = Vec::new();
    for timetable in timetables {
        if timetables.len() > 1 {
            rows.extend((!rows.is_empty()).then(Vec::new));
            rows.push(vec![text::name(timetable.instance().id())]);
        }
        rows.extend(if timetable.instance().is_roster() { grid::ward(timetable) } else { grid::school(timetable) });
    }
    write(&rows)
}

/// Short rows are filled with empty cells.
fn write(rows: &[Vec<String>]) -> String {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut builder = WriterBuilder::new();
    let mut writer = builder.quote_style(QuoteStyle::NonNumeric).terminator(Terminator::CRLF).from_writer(Vec::new());
    for row in rows {
        let cells = (0..width).map(|column| row.get(column).map(|it| text::without_formulas(it)).unwrap_or_default());
        writer.write_record(cells).expect("the rows are of one length");
    }
    let bytes = writer.into_inner().expect("a vector takes any write");
    format!("{BYTE_ORDER_MARK}{}", String::from_utf8_lossy(&bytes))
}

fn row(timetable: &Timetable, meet: &Placement, types: &[&str]) -> Vec<String> {
    let instance = timetable.instance();
    let (event, time) = (&instance.events()[meet.event], meet.time.map(|time| &instance.times()[time]));
    let day = time.and_then(|time| time.day).map_or("", |day| instance.time_groups()[day].label());
    let (start, duration) = (time.map_or("", |time| time.label()), meet.duration.to_string());
    let attending = shown::attending(instance, meet);
    let of_type = |&label: &&str| {
        let held = attending.iter().filter(|it| instance.resource_types()[it.0].label() == label);
        text::name(&held.map(|it| it.1).collect::<Vec<_>>().join(", "))
    };
    let names = [instance.id(), &event.id, event.label()].map(text::name);
    names.into_iter().chain([day, start, &duration].map(str::to_owned)).chain(types.iter().map(of_type)).collect()
}
