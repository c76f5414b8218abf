//! iCalendar, as RFC 5545 defines it.

mod cycle;
mod origin;
mod revision;
mod rooms;
mod schedule;
mod term;
mod text;
mod zone;

use std::time::SystemTime;

use khe_platform::{IdVec, Instance, Placement, ResourceId, TimeId, Timetable};
use uuid::Uuid;

pub use self::revision::{Calendar, CalendarError};
use self::schedule::{Schedule, Series};
pub use self::term::{Holiday, Rotation, Term, Weekdays};
use self::text::{INSTANCE, PRODUCT, escape, line, moment, stamp};
pub use self::zone::TimeZone;
use crate::dates::{Date, MINUTES_IN_DAY, Period, TermError};
use crate::days::without;
use crate::shown;

/// Our own, for the ids of entries. To change it would double every entry in users' calendars.
const NAMESPACE: Uuid = Uuid::from_u128(0x8f0c_52e4_6b1d_4a37_9c55_3d7e_a1b2_40c9);

/// A calendar for each resource that has something in the term. `now` is recorded as the time of writing.
///
/// An entry's id depends only on the ids of the instance, the resource and the event, and on the meet's rank in time
/// within its event. So importing a later version moves entries and does not repeat them. [`Calendar`] also cancels
/// those that are gone, and [`calendar_warnings`] tells what was guessed.
///
/// # Errors
/// If the term ends before it starts, or its periods, days or room types do not fit the instance.
pub fn calendars(timetable: &Timetable, term: &Term, now: SystemTime) -> Result<Vec<(ResourceId, String)>, TermError> {
    let owner = calendar_owner(timetable.instance());
    let instance = timetable.instance();
    let (schedule, room_types) = (Schedule::new(instance, term)?, rooms::types(instance, &term.room_types)?);
    let version = line("DTSTAMP", &stamp(now)) + &line("SEQUENCE", "0");
    let mut entries: IdVec<ResourceId, String> = IdVec::filled(String::new(), instance.resources().len());
    let mut meets: Vec<_> = timetable.placements().iter().collect();
    meets.sort_by_key(|meet| (meet.event, meet.time));
    for of_event in meets.chunk_by(|one, next| one.event == next.event) {
        let daily_spans =
            of_event.iter().flat_map(|&meet| daily_spans(instance, meet).into_iter().map(move |it| (meet, it)));
        for (rank, (meet, (first, last))) in daily_spans.enumerate() {
            let event = &instance.events()[meet.event];
            let mut held: Vec<_> = shown::held(instance, meet).collect();
            held.sort();
            held.dedup();
            let details = rooms::location(instance, &room_types, &held)
                + &line("DESCRIPTION", &escape(&attending(instance, meet, &held)));
            for (number, (series, hours)) in schedule.series(first, last).enumerate() {
                let when = when(series, hours, schedule.time_zone.as_ref());
                let is_moved = schedule.clock.date(first).is_some_and(|own| own != series.first);
                let summary = line("SUMMARY", &escape(title(instance, event.label(), first, is_moved)));
                // Only a rotation has further series.
                let rank = if number == 0 { rank.to_string() } else { format!("{rank}.{number}") };
                for &resource in &held {
                    let id = line("UID", &entry_id(&owner, &instance.resources()[resource].id, &event.id, &rank));
                    entries[resource] +=
                        &format!("BEGIN:VEVENT\r\n{id}{version}{when}{summary}{details}END:VEVENT\r\n");
                }
            }
        }
    }
    let zone = schedule.time_zone.map(|zone| zone.component(term.first, schedule.last)).unwrap_or_default();
    let calendar = |(resource, entries): (ResourceId, &String)| {
        let names =
            line("X-WR-CALNAME", &escape(instance.resources()[resource].label())) + &line(INSTANCE, &escape(&owner));
        let head = format!("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:{PRODUCT}\r\n");
        (resource, format!("{head}{names}{zone}{entries}END:VCALENDAR\r\n"))
    };
    Ok(entries.entries().filter(|(_, entries)| !entries.is_empty()).map(calendar).collect())
}

/// What [`calendars`] has to guess about weekdays and hours, and what looks like a slip in the term.
///
/// ```
/// use khe_platform::{InstanceBuilder, Time};
///
/// let mut school = InstanceBuilder::new("tiny");
/// school.times.push(Time::new("Mon1"));
/// let warnings = khe_report::calendar_warnings(&school.build()?, &khe_report::Term::new("2027-01-11".parse()?))?;
/// assert!(warnings[0].starts_with("the hours are made up"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the term ends before it starts, or its periods or days do not fit the instance.
pub fn calendar_warnings(instance: &Instance, term: &Term) -> Result<Vec<String>, TermError> {
    Ok(Schedule::new(instance, term)?.warnings)
}

/// The lines that say when an entry takes place.
fn when(series: &Series, hours: Period, zone: Option<&TimeZone>) -> String {
    let parameter = zone.map(|zone| format!(";TZID={}", zone.name())).unwrap_or_default();
    let local = |name: &str, date: Date, minutes: i64| line(&format!("{name}{parameter}"), &moment(date.at(minutes)));
    let mut lines = local("DTSTART", series.first, hours.start) + &local("DTEND", series.first, hours.end);
    if let Some((weeks, until)) = series.repeat {
        let end = until.at(MINUTES_IN_DAY) - jiff::SignedDuration::from_secs(1);
        // The standard wants the end of a rule in UTC if its start has a zone.
        let end = zone.map_or_else(|| moment(end), |zone| moment(zone.in_utc(end)) + "Z");
        lines += &line("RRULE", &format!("FREQ=WEEKLY;INTERVAL={weeks};UNTIL={end}"));
    }
    lines.extend(series.exceptions.iter().map(|&date| local("EXDATE", date, hours.start)));
    lines
}

fn entry_id(instance: &str, resource: &str, event: &str, rank: &str) -> String {
    Uuid::new_v5(&NAMESPACE, [instance, resource, event, rank].join("\0").as_bytes()).to_string()
}

/// An event's name. That of its day is left out of a shift, and where it holds a date from which the event was moved.
fn title<'a>(instance: &Instance, name: &'a str, time: TimeId, is_moved: bool) -> &'a str {
    let day = instance.times()[time].day.filter(|_| is_moved || instance.is_roster());
    let words = day.map(|day| &instance.time_groups()[day]).into_iter().flat_map(|day| [day.label(), &day.id]);
    let is_whole = |day: &&str| name.strip_prefix(day).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric));
    words.filter(is_whole).find_map(|day| without(name, day)).unwrap_or(name)
}

/// The first and last time of a meet on each day that it touches.
fn daily_spans(instance: &Instance, meet: &Placement) -> Vec<(TimeId, TimeId)> {
    let times: Vec<_> =
        meet.time.into_iter().flat_map(|start| (0..meet.duration).map(move |it| start.plus(it))).collect();
    let days = times.chunk_by(|&one, &next| instance.times()[one].day == instance.times()[next].day);
    days.map(|times| (times[0], times[times.len() - 1])).collect()
}

/// A line for each type of resource.
fn attending(instance: &Instance, meet: &Placement, held: &[ResourceId]) -> String {
    let each = held.iter().map(|&it| &instance.resources()[it]).map(|it| (it.resource_type, it.label()));
    let all = if instance.is_encoded() { shown::attending(instance, meet) } else { each.collect() };
    let of_type = |(id, resource_type): (_, &khe_platform::ResourceType)| {
        let names: Vec<_> = all.iter().filter(|it| it.0 == id).map(|it| it.1).collect();
        (!names.is_empty()).then(|| format!("{}: {}", resource_type.label(), names.join(", ")))
    };
    instance.resource_types().entries().filter_map(of_type).collect::<Vec<_>>().join("\n")
}

/// What the calendars of an instance say that they belong to. A workbook has the id of its file, and each repair is a new
/// file, so a ward with a name goes by that and its first date.
#[doc(hidden)]
pub fn calendar_owner(instance: &khe_platform::Instance) -> String {
    let name = &instance.metadata().name;
    let is_named = khe_platform::citations::is_ward_from_sheets(instance) && !name.is_empty() && name != instance.id();
    match Term::of(instance).filter(|_| is_named) {
        Some(term) => format!("{name} {}", term.first),
        None => instance.id().to_owned(),
    }
}
