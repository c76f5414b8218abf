//! CSV that a spreadsheet opens as it is.

use std::borrow::Cow;

use csv::{QuoteStyle, Terminator, WriterBuilder};
use khe_platform::{Placement, Timetable};

/// Excel takes a file without it to be in the machine's own code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// A row for each meet, in order of time, with a column for each type of resource.
///
/// A name that a spreadsheet would run as a formula gets an apostrophe in front.
pub fn csv(timetables: &[&Timetable]) -> String {
    let mut types = Vec::new();
    for resource_type in timetables.iter().flat_map(|timetable| timetable.instance().resource_types().iter()) {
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
    // Quotes keep a name whole even where the list separator is a semicolon.
    let mut builder = WriterBuilder::new();
    let mut writer = builder.quote_style(QuoteStyle::NonNumeric).terminator(Terminator::CRLF).from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.iter().map(|cell| as_text(cell).into_owned())).expect("the rows are of one length");
    }
    let bytes = writer.into_inner().expect("a vector takes any write");
    format!("{BYTE_ORDER_MARK}{}", String::from_utf8_lossy(&bytes))
}

fn row(timetable: &Timetable, meet: &Placement, types: &[&str]) -> Vec<String> {
    let instance = timetable.instance();
    let (event, time) = (&instance.events()[meet.event], meet.time.map(|time| &instance.times()[time]));
    let day = time.and_then(|time| time.day).map_or("", |day| instance.time_groups()[day].label());
    let (start, duration) = (time.map_or("", |time| time.label()), meet.duration.to_string());
    let of_type = |&label: &&str| {
        let held = meet.resources.iter().flatten().map(|&resource| &instance.resources()[resource]);
        let held = held.filter(|resource| instance.resource_types()[resource.resource_type].label() == label);
        held.map(|resource| resource.label()).collect::<Vec<_>>().join(", ")
    };
    let fixed = [instance.id(), &event.id, event.label(), day, start, &duration].map(str::to_owned);
    fixed.into_iter().chain(types.iter().map(of_type)).collect()
}

fn as_text(cell: &str) -> Cow<'_, str> {
    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula || cell.starts_with(['\t', '\r', '\n']) { format!("'{cell}").into() } else { cell.into() }
}
