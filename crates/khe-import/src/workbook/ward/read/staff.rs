//! The sheet `Staff`.

use super::{Listed, check_order, filled, given, minutes, shifts_in, whole};
use crate::limits::{MAX_DAYS, MAX_STAFF};
use crate::workbook::sheets::{Register, Row, Tables};
use crate::workbook::ward::declared::{
    ALLOWED, MAX_HOURS, MAX_IN_A_ROW, MAX_NIGHTS, MAX_NIGHTS_IN_A_ROW, MAX_WEEKENDS, MIN_HOURS, MIN_IN_A_ROW, MIN_OFF,
    NAME, OFF_AFTER_NIGHTS, SKILLS, STAFF,
};
use crate::workbook::ward::model::{Person, hours};

const MOST_HOURS: f64 = 16_000.0;
const MOST_DAYS_AFTER_NIGHTS: u32 = 14;

/// The people, their names, and the names of their skills.
pub(super) fn read(tables: &Tables<'_>, shifts: &Listed) -> (Vec<Person>, Listed, Listed) {
    let (mut names, mut skills) = (Register::new("person", STAFF.name), Register::new("skill", STAFF.name));
    let (table, mut staff) = (filled(tables, &STAFF, "a row for each person"), Vec::new());
    for row in table.iter().flat_map(|table| table.rows()) {
        let person = person(row, shifts, &mut skills);
        if !person.name.is_empty() && names.define(row.get(&NAME), &person.name).is_some() {
            if staff.len() == MAX_STAFF {
                let cause = format!("there are more people than the limit of {MAX_STAFF}");
                row.get(&NAME).error(cause, "give each ward a workbook of its own");
            }
            staff.push(person);
        }
    }
    let is_known = table.is_some();
    (staff, Listed { names, is_known, nights: Vec::new() }, Listed { names: skills, is_known, nights: Vec::new() })
}

fn person(row: Row<'_>, shifts: &Listed, skills: &mut Register) -> Person {
    let count = |column| whole(row, column, 0..=MAX_DAYS as u32);
    let (cell, allowed) = (row.get(&SKILLS), row.get(&ALLOWED));
    let person = Person {
        name: row.need(&NAME).text().unwrap_or_default(),
        place: row.get(&NAME).place(),
        skills: cell.choices().concat().iter().map(|skill| skills.find_or_add(cell, skill)).collect(),
        allowed: given(allowed, shifts_in(allowed, shifts)),
        min_hours: minutes(row.get(&MIN_HOURS), MOST_HOURS),
        max_hours: minutes(row.get(&MAX_HOURS), MOST_HOURS),
        max_in_a_row: count(&MAX_IN_A_ROW),
        min_in_a_row: count(&MIN_IN_A_ROW),
        min_off: count(&MIN_OFF),
        max_weekends: count(&MAX_WEEKENDS),
        max_nights: count(&MAX_NIGHTS),
        max_nights_in_a_row: count(&MAX_NIGHTS_IN_A_ROW),
        off_after_nights: whole(row, &OFF_AFTER_NIGHTS, 0..=MOST_DAYS_AFTER_NIGHTS),
        requests: Default::default(),
        roster: Default::default(),
    };
    check_order(row, [(&MIN_HOURS, &person.min_hours), (&MAX_HOURS, &person.max_hours)], hours);
    check_order(row, [(&MIN_IN_A_ROW, &person.min_in_a_row), (&MAX_IN_A_ROW, &person.max_in_a_row)], |it| {
        it.to_string()
    });
    person
}
