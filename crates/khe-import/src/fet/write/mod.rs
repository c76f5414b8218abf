//! Writes a timetable into its school's file, as locks.

use std::collections::HashMap;
use std::ops::Range;

use khe_platform::check::evaluate;
use khe_platform::phrases::{counted, list};
use khe_platform::{EventId, Id, IdVec, Placement, Timetable};

use self::edit::Editor;
use super::draft::{ROOM, declare, set_role};
use super::school::{AUXILIARY, SPACE_RULES, School, TIME_RULES, sorted, weight};
use super::xml::{Element, File};
use super::{left_out, spelling};
use crate::{ExportError, Exported, ImportError, Source};

mod edit;

const START_LOCK: &str = "ActivityPreferredStartingTime";
const ROOM_LOCK: &str = "ActivityPreferredRoom";

/// Where and when an activity is. Rooms are positions in the file's list.
#[derive(Default)]
struct Place {
    start: Option<usize>,
    room: Option<usize>,
    real_rooms: Vec<usize>,
}

/// The original file with a lock on the start and the room of each activity, in the spelling of its version.
///
/// All else is kept byte for byte, but a removable lock that the timetable contradicts is taken out, and a declared
/// encoding becomes UTF-8. The one file is named as FET names a solved file.
///
/// # Errors
/// If the original cannot be read, or the timetable is not of that school.
pub fn write_locks(original: Source<'_>, timetable: &Timetable) -> Result<Exported, ExportError> {
    let unreadable = |error: ImportError| ExportError(error.to_string());
    let file = File::parse(original).map_err(unreadable)?;
    let school = School::read(&file).map_err(unreadable)?;
    let mut places = places(&school, timetable).map_err(|difference| {
        let (id, name) = (timetable.instance().id(), original.name());
        let help = "give the FET file that the instance was imported from";
        ExportError(format!("{id:?} is not the school in {name}: {difference}\n  help: {help}"))
    })?;
    let mut warnings = warnings(&school, timetable, &places);
    let mut editor = Editor::new(original.text().map_err(unreadable)?, school.root);
    for range in settle_old_locks(&school, &mut places, &mut warnings).map_err(unreadable)? {
        editor.remove(range);
    }
    add_locks(&school, &places, &mut editor);
    let mark = if original.has_byte_order_mark() { "\u{FEFF}" } else { "" };
    let name = format!("{}_data_and_timetable.fet", original.stem().trim_end_matches("_data_and_timetable"));
    Ok(Exported { files: vec![(name, format!("{mark}{}", editor.finish()))], warnings })
}

/// The place of each activity, or the first way in which the timetable's school differs.
fn places(school: &School<'_>, timetable: &Timetable) -> Result<IdVec<EventId, Place>, String> {
    let (instance, declared) = (timetable.instance(), declare(school));
    if !instance.times().iter().map(|time| &time.id).eq(declared.times.iter().map(|time| &time.id)) {
        return Err("their days or hours differ".to_owned());
    }
    let mut meets: HashMap<&str, Vec<&Placement>> = HashMap::new();
    for placement in timetable.placements() {
        meets.entry(&instance.events()[placement.event].id).or_default().push(placement);
    }
    let rooms: HashMap<&str, usize> =
        school.rooms.values().enumerate().map(|(index, room)| (&*school.members[room.resource].id, index)).collect();
    let mut places = IdVec::default();
    for activity in school.activities.iter() {
        let differs = |what: &str| format!("activity {} {what}", activity.number);
        let parts = meets.remove(activity.id().as_str()).ok_or_else(|| differs("is not in the timetable"))?;
        if parts.iter().map(|part| part.duration as usize).sum::<usize>() != activity.duration {
            return Err(differs("has another duration"));
        }
        // A timetable with hard cost may split an activity, which then has no one start to be locked at.
        let (meet, is_whole) = (parts[0], parts.len() == 1);
        let people = instance.slots(meet.event).iter().filter(|slot| slot.role.is_none());
        let people = people.filter_map(|slot| Some(&instance.resources()[slot.preassigned?].id));
        if sorted(people.filter(|id| !id.starts_with(AUXILIARY)))
            != sorted(activity.people().map(|it| &school.members[it].id))
        {
            return Err(differs("has other teachers or students"));
        }
        let room_in = |role: &str| {
            let held = instance.slot_with_role(meet.event, role).and_then(|slot| meet.resources[slot]);
            let id = held.map(|room| &instance.resources()[room].id).filter(|id| !id.starts_with(AUXILIARY));
            let room = |id: &String| {
                rooms.get(id.as_str()).copied().ok_or_else(|| differs(&format!("is in the unknown room {id:?}")))
            };
            id.map(room).transpose()
        };
        let mut place = Place {
            start: meet.time.filter(|_| is_whole).map(Id::index),
            room: room_in(ROOM)?,
            real_rooms: Vec::new(),
        };
        if let Some(room) = place.room.map(|room| &school.rooms[room]) {
            let each = (0..room.sets.len()).map(|set| room_in(&set_role(&school.members[room.resource].id, set)));
            place.real_rooms = each.collect::<Result<Option<_>, _>>()?.unwrap_or_default();
        }
        places.push(place);
    }
    meets.keys().min().map_or(Ok(places), |id| Err(format!("the file has no activity for the event {id:?}")))
}

fn warnings(school: &School<'_>, timetable: &Timetable, places: &IdVec<EventId, Place>) -> Vec<String> {
    let untimed = Vec::from_iter(places.entries().filter(|(_, place)| place.start.is_none()).map(|(id, _)| id));
    let (hard, mut warnings) = (evaluate(timetable).cost().hard, Vec::new());
    if !untimed.is_empty() {
        let names = list(&untimed, |&it| school.activities[it].label());
        warnings.push(format!("no time is locked for {names}, which the timetable splits or leaves without one"));
    }
    if hard > 0 {
        warnings.push(format!("the timetable has hard cost {hard}, so FET will refuse it"));
    }
    warnings.extend(left_out(timetable.instance()).map(|rules| format!("FET also checks what was left out: {rules}")));
    warnings
}

/// Drops from `places` what the file locks already, and returns the removable locks that contradict them.
fn settle_old_locks(
    school: &School<'_>,
    places: &mut IdVec<EventId, Place>,
    warnings: &mut Vec<String>,
) -> Result<Vec<Range<usize>>, ImportError> {
    let (mut stale, mut overruled, mut settled) = (Vec::new(), Vec::new(), Vec::new());
    for lock in school.constraints()? {
        let type_name = spelling::constraint_type(lock.tag().trim_start_matches("Constraint"));
        if ![START_LOCK, ROOM_LOCK].contains(&type_name.as_str()) || weight(lock)?.is_some() {
            continue;
        }
        let Some(activity) = school.find_activity(lock.child("Activity_Id")?)? else { continue };
        let (place, is_start) = (&places[activity], type_name == START_LOCK);
        let Some((agrees, is_whole)) = compare(school, lock, is_start, place)? else { continue };
        if !agrees && !lock.flag("Permanently_Locked", true)? {
            stale.push(lock.range());
        } else if !agrees || is_whole {
            settled.push((activity, is_start));
            overruled.extend((!agrees).then_some(lock.line()));
        }
    }
    for (activity, is_start) in settled {
        if is_start { places[activity].start = None } else { places[activity].room = None }
    }
    if !overruled.is_empty() {
        let (count, lines) = (counted(overruled.len(), "permanent lock"), list(&overruled, usize::to_string));
        warnings.push(format!("the timetable contradicts {count}, which the file keeps (line {lines})"));
    }
    Ok(stale)
}

/// Whether a lock agrees with a place, and whether it says all of it. A day or an hour alone is no lock.
fn compare(
    school: &School<'_>,
    lock: Element<'_>,
    is_start: bool,
    place: &Place,
) -> Result<Option<(bool, bool)>, ImportError> {
    if is_start {
        let week = &school.week;
        let locked = week.days.find_optional(lock, "Day")?.zip(week.hours.find_optional(lock, "Hour")?);
        return Ok(locked.map(|locked| (place.start.map(|start| week.split(start)) == Some(locked), true)));
    }
    let real = sorted(lock.all("Real_Room").map(|name| school.rooms.find(name)).collect::<Result<Vec<_>, _>>()?);
    let is_whole = real == sorted(place.real_rooms.iter().copied());
    Ok(Some((place.room == Some(school.rooms.find(lock.child("Room")?)?) && (is_whole || real.is_empty()), is_whole)))
}

fn add_locks(school: &School<'_>, places: &IdVec<EventId, Place>, editor: &mut Editor<'_>) {
    let [day_tag, hour_tag] =
        if has_short_names(school) { ["Day", "Hour"] } else { ["Preferred_Day", "Preferred_Hour"] };
    let (mut starts, mut rooms) = (Vec::new(), Vec::new());
    for (activity, place) in school.activities.iter().zip(places.iter()) {
        let lock = |fields: Vec<(&'static str, String)>| {
            let head = [("Weight_Percentage", "100".to_owned()), ("Activity_Id", activity.number.to_string())];
            let tail = [("Permanently_Locked", "false"), ("Active", "true"), ("Comments", "")];
            Vec::from_iter(head.into_iter().chain(fields).chain(tail.map(|(tag, text)| (tag, text.to_owned()))))
        };
        if let Some((day, hour)) = place.start.map(|start| school.week.split(start)) {
            let (day, hour) = (school.week.days.name(day), school.week.hours.name(hour));
            starts.push(lock(vec![(day_tag, day.to_owned()), (hour_tag, hour.to_owned())]));
        }
        if let Some(room) = place.room {
            let mut fields = vec![("Room", school.rooms.name(room).to_owned())];
            let count = place.real_rooms.len();
            fields.extend((count > 0).then(|| ("Number_of_Real_Rooms", count.to_string())));
            fields.extend(place.real_rooms.iter().map(|&real| ("Real_Room", school.rooms.name(real).to_owned())));
            rooms.push(lock(fields));
        }
    }
    editor.append(TIME_RULES, &format!("Constraint{START_LOCK}"), &starts);
    editor.append(SPACE_RULES, &format!("Constraint{ROOM_LOCK}"), &rooms);
}

/// FET 7.4 writes the short names. For an earlier version 7, the file's own rules tell.
fn has_short_names(school: &School<'_>) -> bool {
    let is_long = |field: Element<'_>| spelling::field(field.tag()) != field.tag();
    let mut fields = school.root.all(TIME_RULES).flat_map(Element::children).flat_map(Element::children);
    school.version.number >= (7, 4)
        || school.version.number.0 == 7 && !fields.any(|it| is_long(it) || it.children().any(is_long))
}
