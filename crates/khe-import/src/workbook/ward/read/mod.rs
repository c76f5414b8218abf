//! From a ward's tables to its [`Plan`]. Every sheet is read whatever is wrong with the others.

mod cover;
mod days;
mod entries;
mod review;
mod staff;

use jiff::tz;

use super::declared::{
    END, FIRST_DATE, HOURS, LAST_DATE, MIN_REST, NIGHT, SHIFT, SHIFTS, START, TIME_ZONE, WARD, WARD_NAME,
};
use super::declared::{IMPORTANCE, RULE, RULES};
use super::model::{Dates, Given, Goal, MINUTES_IN_DAY, Plan, Shift, hours};
use crate::limits::{MAX_DAYS, MAX_ROSTER_CELLS, MAX_SHIFT_TYPES};
use crate::workbook::importance;
use crate::workbook::sheets::{Cell, Column, Place, Register, Row, Sheet, Table, Tables, fold, is_heading, quoted};

const DEFAULT_REST: u32 = 11 * 60;
const LONGEST_REST_HOURS: f64 = 168.0;

/// The names that a sheet lists.
struct Listed {
    names: Register,
    /// If not, the sheet has an error of its own, and no name can be called unknown.
    is_known: bool,
    /// Of shifts, those that are nights.
    nights: Vec<usize>,
}

impl Listed {
    fn find(&self, cell: Cell<'_>, name: &str) -> Option<usize> {
        self.is_known.then(|| self.names.find(cell, name)).flatten()
    }
}

/// `None` after an error.
pub(super) fn plan(tables: &Tables<'_>) -> Option<Plan> {
    let (dates, name, min_rest) = match filled(tables, &WARD, "the dates of the roster") {
        Some(table) => ward(table),
        None => (None, None, None),
    };
    let (shifts, shift_names) = shifts(tables);
    let (mut staff, people, skills) = staff::read(tables, &shift_names);
    let dates = dates.filter(|dates| {
        let (people, days) = (staff.len(), dates.days);
        if people * days > MAX_ROSTER_CELLS {
            let cause = format!("{people} people on {days} days are over the limit of {MAX_ROSTER_CELLS} roster cells");
            tables.faults.error(Place::sheet(WARD.name), cause, "plan a shorter time, or fewer people at once");
        }
        people * days <= MAX_ROSTER_CELLS
    });
    let cover = cover::read(tables, dates.as_ref(), &shift_names, &skills, &staff);
    let reader = entries::Reader { tables, dates: dates.as_ref(), shifts: &shift_names, people: &people };
    let (known_days, has_roster) = (reader.requests(&mut staff), reader.roster(&mut staff));
    let goals = Goal::ALL.map(|goal| (goal.name(), goal.default_importance()));
    let goals = importance::read(tables, &RULES, [&RULE, &IMPORTANCE], &goals);
    let goals = goals.into_iter().map(|(value, place)| Given { value, place }).collect();
    (!tables.faults.has_errors()).then_some(())?;
    let plan = Plan { name, dates: dates?, min_rest: min_rest?, shifts, staff, cover, known_days, goals, has_roster };
    review::warn(&plan, tables.faults);
    Some(plan)
}

/// The table of a sheet that needs at least one row.
fn filled<'a>(tables: &'a Tables<'_>, sheet: &Sheet, what: &str) -> Option<Table<'a>> {
    let table = tables.of(sheet)?;
    if table.rows().len() == 0 {
        tables.faults.error(table.place(), "the sheet has nothing under its headings", format!("fill in {what}"));
        return None;
    }
    Some(table)
}

fn given<T>(cell: Cell<'_>, value: Option<T>) -> Option<Given<T>> {
    value.map(|value| Given { value, place: cell.place() })
}

fn whole(row: Row<'_>, column: &Column, range: std::ops::RangeInclusive<u32>) -> Option<Given<u32>> {
    given(row.get(column), row.get(column).whole(range))
}

/// The minutes of a cell that holds hours.
fn minutes(cell: Cell<'_>, most_hours: f64) -> Option<Given<u32>> {
    given(cell, cell.decimal(0.0..=most_hours).map(|hours| (hours * 60.0).round() as u32))
}

/// It is an error if a row's lower limit is above its upper one.
fn check_order(row: Row<'_>, limits: [(&Column, &Option<Given<u32>>); 2], show: impl Fn(u32) -> String) {
    if let [(lower, Some(low)), (upper, Some(high))] = limits
        && low.value > high.value
    {
        let (low_text, high_text) = (show(low.value), show(high.value));
        let cause = format!("{} is {low_text}, but {} in {} is only {high_text}", lower.name, upper.name, high.place);
        row.get(lower).error(cause, "correct one of the two");
    }
}

fn ward(table: Table<'_>) -> (Option<Dates>, Option<String>, Option<Given<u32>>) {
    let mut rows = table.rows();
    let Some(row) = rows.next() else { return (None, None, None) };
    for other in rows {
        other.get(&FIRST_DATE).error("a workbook holds one ward, but this is a second", "keep one, and delete this");
    }
    let (first, last) = (row.need(&FIRST_DATE).date(), row.need(&LAST_DATE).date());
    let zone = zone(row.get(&TIME_ZONE));
    let dates = first.zip(last).and_then(|(first, last)| {
        let days = Dates { first, days: 0, zone: None }.day(last) + 1;
        if days < 1 {
            row.get(&LAST_DATE).error(format!("End is {last}, which is before Start, {first}"), "correct one of them");
        } else if days > MAX_DAYS as i64 {
            let cause = format!("from {first} to {last} there are {days} days, over the limit of {MAX_DAYS}");
            row.get(&LAST_DATE).error(cause, "check the years, or plan a shorter time");
        }
        (1..=MAX_DAYS as i64).contains(&days).then_some(Dates { first, days: days as usize, zone })
    });
    let place = if table.has(&MIN_REST) { row.get(&MIN_REST).place() } else { table.place() };
    let rest = minutes(row.get(&MIN_REST), LONGEST_REST_HOURS).unwrap_or(Given { value: DEFAULT_REST, place });
    (dates, row.get(&WARD_NAME).text(), Some(rest))
}

fn zone(cell: Cell<'_>) -> Option<tz::TimeZone> {
    let name = cell.text()?;
    if let Err(error) = name.parse::<khe_report::TimeZone>() {
        let error = error.to_string();
        let (cause, mend) = error.rsplit_once("; ").unwrap_or((&error, ""));
        cell.error(cause, mend);
    }
    tz::db().get(&name).ok()
}

fn shifts(tables: &Tables<'_>) -> (Vec<Shift>, Listed) {
    let (mut shifts, mut names) = (Vec::new(), Register::new("shift", SHIFTS.name));
    let Some(table) = filled(tables, &SHIFTS, "a row for each shift") else {
        return (shifts, Listed { names, is_known: false, nights: Vec::new() });
    };
    let marks_nights = table.rows().any(|row| !row.get(&NIGHT).is_empty());
    for row in table.rows() {
        let (start, end) = (row.need(&START).clock().unwrap_or(0), row.need(&END).clock().unwrap_or(0));
        let start = start % MINUTES_IN_DAY;
        let end = if end > start { end } else { end + MINUTES_IN_DAY };
        let paid = minutes(row.get(&HOURS), 48.0).map(|it| it.value);
        if let Some(paid) = paid.filter(|&paid| paid > end - start) {
            let cause = format!("the shift is paid for {} hours, but lasts {}", hours(paid), hours(end - start));
            row.get(&HOURS).warn(cause, "correct Hours, Start or End if that is not meant");
        }
        // With no cell to say so, a night is a shift that is still running at three in the morning.
        let is_night = match marks_nights {
            true => row.get(&NIGHT).yes(),
            false => [180, 180 + MINUTES_IN_DAY].iter().any(|it| (start..end).contains(it)),
        };
        let cell = row.need(&SHIFT);
        let Some(name) = cell.text() else { continue };
        if entries::is_reserved(&name) {
            let cause = format!("a shift cannot be called {}, which means something else in Requests", quoted(&name));
            cell.error(cause, "give it another name");
        }
        match names.define(cell, &name) {
            // Solvers keep the shifts of a day, and the day off, as the bits of one word.
            Some(index) if index + 1 == MAX_SHIFT_TYPES => {
                cell.error(format!("there are more shifts than the limit of {index}"), "join shifts that are alike");
            }
            Some(_) => shifts.push(Shift { name, start, end, paid, is_night }),
            None => {}
        }
    }
    let nights = (0..shifts.len()).filter(|&shift| shifts[shift].is_night).collect();
    (shifts, Listed { names, is_known: true, nights })
}

/// The shifts of a cell such as `E, L` or `not N`, in the order of the sheet `Shifts`.
fn shifts_in(cell: Cell<'_>, shifts: &Listed) -> Option<Vec<usize>> {
    let text = cell.text()?;
    let mut found = match shifts.names.try_find(cell, &text) {
        Some(shift) => vec![shift],
        None if text.eq_ignore_ascii_case("all") => (0..shifts.names.len()).collect(),
        None => {
            let names = cell.choices().concat();
            let is_unknown = |name: &&String| shifts.names.get(name).is_none();
            if names.first().filter(is_unknown).is_some_and(|first| negated(first).is_some()) {
                let names = names.iter().map(|name| negated(name).unwrap_or(name));
                let barred = Vec::from_iter(names.flat_map(|name| barred(cell, name, shifts)));
                return Some((0..shifts.names.len()).filter(|shift| !barred.contains(shift)).collect());
            }
            let find = |name: &String| {
                if is_unknown(&name) && negated(name).is_some() {
                    let cause = format!("{} follows shifts that are allowed", quoted(name));
                    cell.error(cause, "list either the shifts that are allowed or those that are not");
                    return None;
                }
                shifts.find(cell, name)
            };
            names.iter().filter_map(find).collect()
        }
    };
    found.sort_unstable();
    found.dedup();
    Some(found)
}

/// What follows the first word of `no nights` or `not N`.
fn negated(text: &str) -> Option<&str> {
    let starts = ["no ", "not ", "never ", "except ", "all but ", "all except "];
    starts
        .iter()
        .find_map(|start| text.split_at_checked(start.len()).filter(|it| it.0.eq_ignore_ascii_case(start)))
        .map(|it| it.1)
}

/// The shifts that a word after `no` stands for: one by its name, or all the nights.
fn barred(cell: Cell<'_>, name: &str, shifts: &Listed) -> Vec<usize> {
    let exact = shifts.names.get(name);
    if exact.is_none() && is_heading(name, "night") && !shifts.nights.is_empty() {
        return shifts.nights.clone();
    }
    let plural = || shifts.names.names().position(|it| fold(name) == fold(it) + "s");
    Vec::from_iter(exact.or_else(plural).or_else(|| shifts.find(cell, name)))
}
