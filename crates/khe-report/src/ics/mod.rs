//! iCalendar, as RFC 5545 defines it.

mod term;

use std::time::SystemTime;

use jiff::civil::DateTime;
use khe_platform::{IdVec, Instance, Placement, ResourceId, TimeId, Timetable};
use uuid::Uuid;

use self::term::Schedule;
pub use self::term::{Date, Period, Term, TermError, Weekdays};

/// Our own, for the ids of entries. To change it would double every entry in users' calendars.
const NAMESPACE: Uuid = Uuid::from_u128(0x8f0c_52e4_6b1d_4a37_9c55_3d7e_a1b2_40c9);
/// The bytes in a line, before its end.
const LINE_LENGTH: usize = 75;

/// A calendar for each resource that has something in the term. Hours are local wherever it is opened. `now` is
/// recorded as the time of writing.
///
/// An entry's id depends only on the ids of the instance, the resource and the event, and on the meet's rank in time
/// within its event. So importing a later version moves entries and does not repeat them.
///
/// # Errors
/// If the term ends before it starts, or its periods do not fit the days.
pub fn calendars(timetable: &Timetable, term: &Term, now: SystemTime) -> Result<Vec<(ResourceId, String)>, TermError> {
    let instance = timetable.instance();
    let (schedule, stamp) = (Schedule::new(instance, term)?, format!("{}Z", moment(term::utc(now))));
    let mut entries: IdVec<ResourceId, String> = IdVec::filled(String::new(), instance.resources().len());
    let mut meets: Vec<_> = timetable.placements().iter().collect();
    meets.sort_by_key(|meet| (meet.event, meet.time));
    for of_event in meets.chunk_by(|one, next| one.event == next.event) {
        let daily_spans =
            of_event.iter().flat_map(|&meet| daily_spans(instance, meet).into_iter().map(move |it| (meet, it)));
        for (rank, (meet, (first, last))) in daily_spans.enumerate() {
            let (Some((start, _)), Some((_, end))) = (schedule.hours[first], schedule.hours[last]) else { continue };
            let event = &instance.events()[meet.event];
            let mut held: Vec<_> = meet.resources.iter().flatten().copied().collect();
            held.sort();
            held.dedup();
            let mut shared = [("DTSTAMP", stamp.clone()), ("DTSTART", moment(start)), ("DTEND", moment(end))].to_vec();
            if let Some((weeks, until)) = schedule.repeat {
                shared
                    .push(("RRULE", format!("FREQ=WEEKLY;INTERVAL={weeks};UNTIL={}T235959", until.strftime("%Y%m%d"))));
            }
            shared.extend([("SUMMARY", escape(event.label())), ("DESCRIPTION", escape(&attending(instance, &held)))]);
            let shared: String = shared.iter().map(|(name, value)| line(name, value)).collect();
            for resource in held {
                let key = [instance.id(), &instance.resources()[resource].id, &event.id, &rank.to_string()].join("\0");
                let id = line("UID", &Uuid::new_v5(&NAMESPACE, key.as_bytes()).to_string());
                entries[resource] += &format!("BEGIN:VEVENT\r\n{id}{shared}END:VEVENT\r\n");
            }
        }
    }
    let calendar = |(resource, entries): (ResourceId, &String)| {
        let name = line("X-WR-CALNAME", &escape(instance.resources()[resource].label()));
        let head = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//khe//timetable//EN\r\n";
        (resource, format!("{head}{name}{entries}END:VCALENDAR\r\n"))
    };
    Ok(entries.entries().filter(|(_, entries)| !entries.is_empty()).map(calendar).collect())
}

/// The first and last time of a meet on each day that it touches.
fn daily_spans(instance: &Instance, meet: &Placement) -> Vec<(TimeId, TimeId)> {
    let times: Vec<_> =
        meet.time.into_iter().flat_map(|start| (0..meet.duration).map(move |it| start.plus(it))).collect();
    let days = times.chunk_by(|&one, &next| instance.times()[one].day == instance.times()[next].day);
    days.map(|times| (times[0], times[times.len() - 1])).collect()
}

/// A line for each type of resource.
fn attending(instance: &Instance, held: &[ResourceId]) -> String {
    let of_type = |(id, resource_type): (_, &khe_platform::ResourceType)| {
        let members = held.iter().map(|&it| &instance.resources()[it]).filter(|it| it.resource_type == id);
        let names: Vec<_> = members.map(|resource| resource.label()).collect();
        (!names.is_empty()).then(|| format!("{}: {}", resource_type.label(), names.join(", ")))
    };
    instance.resource_types().entries().filter_map(of_type).collect::<Vec<_>>().join("\n")
}

fn moment(moment: DateTime) -> String {
    moment.strftime("%Y%m%dT%H%M%S").to_string()
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.replace("\r\n", "\n").chars() {
        match letter {
            '\\' | ';' | ',' => escaped.extend(['\\', letter]),
            '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => escaped += "\\n",
            _ if letter.is_control() => escaped.push(' '),
            _ => escaped.push(letter),
        }
    }
    escaped
}

/// Folded between characters.
fn line(name: &str, value: &str) -> String {
    let (mut folded, mut length) = (format!("{name}:"), name.len() + 1);
    for letter in value.chars() {
        if length + letter.len_utf8() > LINE_LENGTH {
            folded += "\r\n ";
            length = 1;
        }
        folded.push(letter);
        length += letter.len_utf8();
    }
    folded + "\r\n"
}
