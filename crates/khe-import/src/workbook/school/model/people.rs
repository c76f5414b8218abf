//! The sheets `Teachers`, `Classes` and `Rooms`.

use super::names::Listed;
use super::rows;
use super::times::Given;
use super::week::Week;
use crate::workbook::school::columns::*;
use crate::workbook::sheets::{Cell, Place, Register, Row, Tables, fold, quoted, split_list};

/// The most that a size or a limit may be.
pub(super) const MOST: u32 = 100_000;

/// A number, and the cell that gives it.
pub(crate) type Limit = Option<(usize, Place)>;

/// What a teacher asks for. A class asks for some of it.
#[derive(Debug, Default)]
pub(crate) struct Person {
    pub(crate) away: Option<Given>,
    pub(crate) prefers_free: Option<Given>,
    pub(crate) max_per_day: Limit,
    pub(crate) min_per_day: Limit,
    pub(crate) max_in_a_row: Limit,
    pub(crate) max_days: Limit,
    pub(crate) max_gaps: Limit,
    pub(crate) max_periods: Limit,
    pub(super) subjects: Vec<usize>,
}

#[derive(Debug, Default)]
pub(crate) struct Class {
    pub(crate) limits: Person,
    pub(super) size: Limit,
    pub(super) home: Option<(usize, Place)>,
    /// The names of the groups in each division.
    pub(super) divisions: Vec<Vec<String>>,
}

#[derive(Debug, Default)]
pub(crate) struct Room {
    pub(crate) away: Option<Given>,
    pub(crate) building: Option<String>,
    pub(super) kinds: Vec<String>,
    pub(super) size: Limit,
}

pub(super) fn limit(cell: Cell<'_>) -> Limit {
    Some((cell.whole(0..=MOST)? as usize, cell.place()))
}

fn daily_limits(row: Row<'_>, week: &Week) -> Person {
    let (max_per_day, min_per_day) = (limit(row.get(&MAX_PER_DAY)), limit(row.get(&MIN_PER_DAY)));
    if let (Some((max, place)), Some((min, _))) = (&max_per_day, &min_per_day)
        && min > max
    {
        let cause = format!("Min per day is {min}, which is above the Max per day of {max} in {place}");
        row.get(&MIN_PER_DAY).error(cause, "change one of them");
    }
    Person { away: week.given(row.get(&AWAY)), max_per_day, min_per_day, ..Person::default() }
}

pub(super) fn teachers(tables: &Tables<'_>, week: &Week, subjects: &Register) -> Listed<Person> {
    let mut teachers = Listed::new("teacher", tables, &TEACHERS);
    for row in rows(tables, &TEACHERS) {
        let cell = row.get(&SUBJECTS);
        let subject = |name: &String| {
            subjects.try_find(cell, name).or_else(|| {
                let mend = format!("did you mean {}?", quoted(subjects.nearest(name)?));
                cell.warn(format!("no lesson has the subject {}", quoted(name)), mend);
                None
            })
        };
        // A subject's own name may have a comma or a slash.
        let whole = cell.text().filter(|text| subjects.get(text).is_some());
        let names = whole.map_or_else(|| cell.choices().concat(), |whole| vec![whole]);
        let teacher = Person {
            prefers_free: week.given(row.get(&PREFERS_FREE)),
            max_in_a_row: limit(row.get(&MAX_IN_A_ROW)),
            max_days: limit(row.get(&MAX_DAYS)),
            max_gaps: limit(row.get(&MAX_GAPS)),
            max_periods: limit(row.get(&MAX_PERIODS)),
            subjects: names.iter().filter_map(subject).collect(),
            ..daily_limits(row, week)
        };
        teachers.define(row.need(&TEACHER_NAME), teacher);
    }
    teachers
}

pub(super) fn classes(tables: &Tables<'_>, week: &Week, rooms: &mut Listed<Room>) -> Listed<Class> {
    let mut classes = Listed::new("class", tables, &CLASSES);
    for row in rows(tables, &CLASSES) {
        let cell = row.get(&HOME_ROOM);
        let home = match &rooms.choices(cell).concat()[..] {
            [] => None,
            [name] => rooms.mention(cell, name).map(|room| (room, cell.place())),
            _ => {
                cell.error("a class has one home room", "name one, and put any choice under Room in Lessons");
                None
            }
        };
        let (limits, size) = (daily_limits(row, week), limit(row.get(&CLASS_SIZE)));
        classes.define(row.need(&CLASS_NAME), Class { limits, size, home, divisions: divisions(row.get(&GROUPS)) });
    }
    classes
}

fn divisions(cell: Cell<'_>) -> Vec<Vec<String>> {
    let text = cell.text().unwrap_or_default();
    let divisions = Vec::from_iter(text.split(';').map(split_list).filter(|groups| !groups.is_empty()));
    let mut seen = std::collections::HashSet::new();
    for name in divisions.iter().flatten() {
        if name.contains(" / ") {
            cell.error(format!("{} is no group's name", quoted(name)), "write groups as Boys, Girls; French, German");
        } else if !seen.insert(fold(name)) {
            cell.error(format!("the group {} stands twice", quoted(name)), "give each group a name of its own");
        }
    }
    if let [one, _, ..] = &Vec::from_iter(divisions.iter().filter(|groups| groups.len() == 1))[..] {
        let cause = format!("{} is a division by itself, so no other group can meet while it does", quoted(&one[0]));
        cell.warn(cause, "put commas between the groups of one division");
    }
    divisions
}

pub(super) fn rooms(tables: &Tables<'_>, week: &Week) -> Listed<Room> {
    let (mut rooms, mut buildings) = (Listed::new("room", tables, &ROOMS), Register::new("building", ROOMS.name));
    for row in rows(tables, &ROOMS) {
        let cell = row.get(&BUILDING);
        let building = cell.text().map(|name| buildings.find_or_add(cell, &name));
        let room = Room {
            away: week.given(row.get(&AWAY)),
            building: building.map(|building| buildings.name(building).to_owned()),
            kinds: row.get(&ROOM_KIND).choices().concat(),
            size: limit(row.get(&ROOM_SIZE)),
        };
        rooms.define(row.need(&ROOM_NAME), room);
    }
    rooms
}
