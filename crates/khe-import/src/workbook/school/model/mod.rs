//! A school as its sheets describe it. Reading goes on past errors, and leaves out what is wrong.

mod bells;
mod blocks;
mod fewest;
mod joined;
mod lessons;
mod names;
mod people;
mod pupils;
mod rooms;
mod series;
mod times;
mod week;
mod wishes;

use std::cell::Cell as Counter;

pub(super) use self::lessons::{Lesson, Member, Need};
pub(super) use self::names::Listed;
pub(super) use self::people::{Class, Limit, Person, Room};
pub(super) use self::pupils::Pupils;
pub(super) use self::series::Series;
pub(super) use self::times::Given;
pub(super) use self::week::Week;
pub(super) use self::wishes::{Wish, Wishes};
use super::columns::{LESSONS, SUBJECT};
use crate::limits::MAX_SCHOOL_REFERENCES;
use crate::workbook::sheets::{Faults, Place, Register, Row, Sheet, Table, Tables};

pub(super) struct School<'a> {
    pub(super) faults: &'a Faults,
    pub(super) week: Week,
    pub(super) subjects: Register,
    pub(super) teachers: Listed<Person>,
    pub(super) classes: Listed<Class>,
    pub(super) rooms: Listed<Room>,
    pub(super) lessons: Vec<Lesson<'a>>,
    /// The name and the lessons of each block, in the order of their ids.
    pub(super) blocks: Vec<(String, Vec<usize>)>,
    pub(super) pupils: Vec<Pupils>,
    pub(super) series: Vec<Series>,
    pub(super) wishes: Wishes,
    references: Counter<usize>,
}

/// A sheet with headings alone, as a new workbook has, says as little as no sheet.
fn filled<'a>(tables: &'a Tables<'_>, sheet: &Sheet) -> Option<Table<'a>> {
    tables.of(sheet).filter(|table| table.rows().len() > 0)
}

fn rows<'a>(tables: &'a Tables<'_>, sheet: &Sheet) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
    tables.of(sheet).into_iter().flat_map(Table::rows)
}

impl<'a> School<'a> {
    pub(super) fn read(tables: &'a Tables<'_>) -> Self {
        let (week, mut subjects) = (Week::read(tables), Register::new("subject", LESSONS.name));
        for cell in rows(tables, &LESSONS).map(|row| row.need(&SUBJECT)) {
            cell.text().map(|name| subjects.find_or_add(cell, &name));
        }
        if filled(tables, &LESSONS).is_none() && !tables.faults.has_errors() {
            let mend = "fill in Class, Subject and Periods for each";
            tables.faults.error(Place::sheet(LESSONS.name), "there are no lessons", mend);
        }
        let mut rooms = people::rooms(tables, &week);
        let mut school = Self {
            faults: tables.faults,
            teachers: people::teachers(tables, &week, &subjects),
            classes: people::classes(tables, &week, &mut rooms),
            wishes: Wishes::read(tables),
            week,
            subjects,
            rooms,
            lessons: Vec::new(),
            blocks: Vec::new(),
            pupils: Vec::new(),
            series: Vec::new(),
            references: Counter::new(0),
        };
        school.read_lessons(tables);
        school.warn_of_joined_names();
        school.form_blocks();
        school.divide_classes();
        school.find_rooms();
        school.make_series();
        school.settle_periods();
        school.series.iter().for_each(|series| school.check_times(series));
        school
    }

    /// Counts references against the limit, and says whether they are still within it.
    pub(super) fn spend(&self, references: usize) -> bool {
        let before = self.references.replace(self.references.get().saturating_add(references));
        if before <= MAX_SCHOOL_REFERENCES && self.references.get() > MAX_SCHOOL_REFERENCES {
            let cause = format!("the rules would name over {MAX_SCHOOL_REFERENCES} times, lessons and resources");
            self.faults.error(Place::workbook(), cause, "split the school");
        }
        self.references.get() <= MAX_SCHOOL_REFERENCES
    }
}
