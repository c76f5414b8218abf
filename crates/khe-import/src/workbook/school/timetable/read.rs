//! Reads the rows of `Timetable` as the user has left them.

use std::collections::{BTreeMap, HashMap};

use khe_platform::phrases::counted;

use super::matching::{Written, seat, share_out};
use crate::encoding::sorted;
use crate::limits::MAX_SCHOOL_PERIODS;
use crate::workbook::school::columns::*;
use crate::workbook::school::model::{Listed, Member, Need, School};
use crate::workbook::sheets::{Cell, Column, Place, Row, Table, fold, quoted};

/// One part of a series.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub(crate) start: Option<usize>,
    pub(crate) length: usize,
    /// Who fills each of the lesson's needs.
    pub(crate) teachers: Vec<Option<usize>>,
    pub(crate) rooms: Vec<Option<usize>>,
    /// The cell that locks it.
    pub(crate) lock: Option<Place>,
}

pub(crate) struct Edited {
    /// The parts of each series, which add up to its periods.
    pub(crate) parts: Vec<Vec<Part>>,
    /// The cells that hold more than `Lessons` asks for.
    pub(crate) left_out: Vec<Place>,
}

/// A name or a time that the school does not have.
struct Unknown<'a> {
    cell: Cell<'a>,
    cause: String,
    mend: String,
    is_locked: bool,
}

struct Reader<'s, 'a> {
    school: &'s School<'a>,
    table: Table<'a>,
    unknown: Vec<Unknown<'a>>,
    left_out: Vec<Place>,
}

impl Edited {
    pub(crate) fn read<'a>(school: &School<'a>, table: Table<'a>) -> Self {
        // A row of Lessons with an error is missing from the school, and so would seem to be unknown here.
        let has_errors = school.faults.has_errors();
        let mut reader = Reader { school, table, unknown: Vec::new(), left_out: Vec::new() };
        let mut alike = BTreeMap::<_, (Vec<usize>, Vec<Written<'_>>)>::new();
        for (index, series) in school.series.iter().enumerate() {
            let lesson = &school.lessons[series.lesson];
            alike.entry((lesson.members.clone(), lesson.subject)).or_default().0.push(index);
        }
        for row in table.rows() {
            let (key, written) = (reader.lesson(row), reader.written(row));
            match key.map(|key| alike.get_mut(&key)) {
                Some(Some((_, rows))) => rows.push(written),
                _ if has_errors => (),
                Some(None) => {
                    reader.leave_out(row, row.get(&SUBJECT), "no row of Lessons has this class and subject".to_owned())
                }
                None => reader.left_out.push(row.place()),
            }
        }
        if has_errors {
            return Self { parts: Vec::new(), left_out: Vec::new() };
        }
        reader.report_unknown();
        let (shares, surplus) = share_out(school, alike.into_values().collect());
        for (series, written) in surplus {
            let lesson = &school.lessons[school.series[series].lesson];
            let (periods, place) = (counted(lesson.periods(), "period"), lesson.row.get(&PERIODS).place());
            let cause = format!("with this row {} has more than the {periods} of {place}", lesson.name);
            reader.leave_out(written.row, written.row.get(&SUBJECT), cause);
        }
        let parts = shares.iter().enumerate().map(|(series, rows)| reader.parts(series, rows)).collect();
        Self { parts, left_out: sorted(reader.left_out) }
    }
}

impl<'a> Reader<'_, 'a> {
    fn note(&mut self, row: Row<'a>, column: &Column, (cause, mend): (String, String)) {
        self.unknown.push(Unknown { cell: row.get(column), cause, mend, is_locked: row.get(&LOCKED).yes() });
    }

    /// What stands once is a slip. What stands in several rows was in the school when the timetable was made.
    fn report_unknown(&self) {
        let mut counts = HashMap::<_, usize>::new();
        self.unknown.iter().for_each(|it| *counts.entry(fold(&it.cause)).or_default() += 1);
        let mut seen = std::collections::HashSet::new();
        for Unknown { cell, cause, mend, is_locked } in &self.unknown {
            let count = counts[&fold(cause)];
            if count == 1 || *is_locked {
                cell.error(cause, mend);
            } else if seen.insert(cause) {
                cell.warn(format!("{cause}, so the {count} rows that have it are read without it"), mend);
            }
        }
    }

    fn leave_out(&mut self, row: Row<'_>, cell: Cell<'_>, cause: String) {
        self.left_out.push(cell.place());
        match row.get(&LOCKED).yes() {
            true => cell.error(cause, "unlock the row, or change Lessons to suit it"),
            false => cell.warn(format!("{cause}, so it is left out"), "delete it, or change Lessons to suit it"),
        }
    }

    fn no_such<T>(names: &Listed<T>, noun: &str, name: &str) -> (String, String) {
        let meant = names.register.nearest(name).map(|meant| format!("did you mean {}?", quoted(meant)));
        (
            format!("no {noun} is called {}", quoted(name)),
            meant.unwrap_or_else(|| format!("name a {noun} of the school")),
        )
    }

    fn lesson(&mut self, row: Row<'a>) -> Option<(Vec<Member>, usize)> {
        let (school, cell, subject) = (self.school, row.need(&PART_CLASS), row.need(&SUBJECT));
        let mut members = Vec::new();
        for name in school.classes.choices(cell).concat() {
            members.push(school.member_called(cell, &name));
            if members.last() == Some(&None) {
                self.note(row, &PART_CLASS, Self::no_such(&school.classes, "class", &name));
            }
        }
        let name = subject.text()?;
        // A subject that is no longer taught is like any other row that no lesson asks for.
        let subject = school.subjects.try_find(subject, &name).unwrap_or(usize::MAX);
        Some((sorted(members.into_iter().collect::<Option<Vec<_>>>()?), subject))
    }

    /// `None` if the sheet has no such column.
    fn names<T: Default>(&mut self, row: Row<'a>, column: &Column, names: &Listed<T>) -> Option<Vec<usize>> {
        let (cell, mut found) = (row.get(column), Vec::new());
        for choices in names.choices(cell) {
            if choices.len() > 1 {
                cell.error("a timetable has no choice left to make", "name one, or empty the cell for khe to choose");
            }
            match names.register.try_find(cell, &choices[0]) {
                Some(index) => found.push(index),
                None if choices[0] == "?" => (),
                None => self.note(row, column, Self::no_such(names, &column.name.to_lowercase(), &choices[0])),
            }
        }
        self.table.has(column).then_some(found)
    }

    fn written(&mut self, row: Row<'a>) -> Written<'a> {
        let (school, lock) = (self.school, row.get(&LOCKED));
        let length = row.get(&LENGTH).whole(1..=MAX_SCHOOL_PERIODS as u32).unwrap_or(1) as usize;
        let (teachers, rooms) =
            (self.names(row, &PART_TEACHER, &school.teachers), self.names(row, &PART_ROOM, &school.rooms));
        let lock = lock.yes().then(|| lock.place());
        Written { row, start: self.start(row, length, lock.is_some()), length, teachers, rooms, lock }
    }

    fn start(&mut self, row: Row<'a>, length: usize, is_locked: bool) -> Option<usize> {
        let week = &self.school.week;
        if !is_locked && row.get(&PART_DAY).is_empty() && row.get(&PART_PERIOD).is_empty() {
            return None;
        }
        let (day, period) = (row.need(&PART_DAY).text(), row.need(&PART_PERIOD).text());
        let day = day.and_then(|name| match week.days_called(&name).as_deref() {
            Some(&[day]) => Some(&week.days[day]),
            Some(days) => {
                let mend = format!("write one, such as {}", quoted(&week.days[days[0]].label));
                self.note(row, &PART_DAY, (format!("{} stands for several days", quoted(&name)), mend));
                None
            }
            None => {
                self.note(row, &PART_DAY, week.no_such_day(&name));
                None
            }
        });
        let name = period?;
        let Some(period) = week.period_called(&name) else {
            self.note(row, &PART_PERIOD, week.no_such_period(&name));
            return None;
        };
        let day = day?;
        if period + length > day.times.len() {
            let cause = format!(
                "this part runs past the end of {}, which has {}",
                day.label,
                counted(day.times.len(), "period")
            );
            match is_locked {
                true => row.get(&PART_PERIOD).error(cause, "start it earlier"),
                false => {
                    row.get(&PART_PERIOD).warn(format!("{cause}, so it is read as having no time"), "start it earlier")
                }
            }
            return None;
        }
        Some(day.times.start + period)
    }

    fn seated(&mut self, row: Row<'_>, column: &Column, needs: &[Need], names: Option<&[usize]>) -> Vec<Option<usize>> {
        if names.is_some_and(|names| names.len() > needs.len()) {
            let noun = column.name.to_lowercase();
            let asked = if needs.is_empty() { format!("no {noun}") } else { counted(needs.len(), &noun) };
            self.leave_out(row, row.get(column), format!("this lesson asks for {asked}, and here is one more"));
        }
        seat(needs, names)
    }

    /// The periods that no row has are given parts with no time.
    fn parts(&mut self, series: usize, rows: &[Written<'_>]) -> Vec<Part> {
        let lesson = &self.school.lessons[self.school.series[series].lesson];
        let (mut parts, mut missing) = (Vec::new(), lesson.parts.clone());
        for Written { row, start, length, teachers, rooms, lock } in rows {
            let teachers = self.seated(*row, &PART_TEACHER, &lesson.teachers, teachers.as_deref());
            let rooms = self.seated(*row, &PART_ROOM, &lesson.rooms, rooms.as_deref());
            parts.push(Part { start: *start, length: *length, teachers, rooms, lock: lock.clone() });
            missing.iter().position(|it| it == length).map(|at| missing.remove(at));
        }
        let mut rest = lesson.periods() - parts.iter().map(|part| part.length).sum::<usize>();
        let mut missing = missing.into_iter();
        while rest > 0 {
            let length = missing.next().unwrap_or(1).min(rest);
            let (teachers, rooms) = (seat(&lesson.teachers, None), seat(&lesson.rooms, None));
            parts.push(Part { start: None, length, teachers, rooms, lock: None });
            rest -= length;
        }
        parts
    }
}
