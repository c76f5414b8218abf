//! The sheets with a column for each date: `Requests` and `Roster`.

use std::collections::BTreeMap;

use khe_platform::phrases::list;

use super::{Listed, negated};
use crate::limits::MAX_DAYS;
use crate::workbook::sheets::{Cell, Table, Tables, fold, nearest, quoted, split_choices, split_list};
use crate::workbook::ward::declared::{PERSON, REQUESTS, ROSTER};
use crate::workbook::ward::model::{Dates, Entry, Given, LEAVE, Person};

/// A shift may have any of these names but the first, and is then what the word means. So it is with `LEAVE`.
const OFF: [&str; 6] = ["off", "free", "dayoff", "restday", "-", "–"];
/// Other words for leave, folded, each with the one that a roster prints.
const KINDS_OF_LEAVE: [(&str, &str); 12] = [
    ("al", "leave"),
    ("a/l", "leave"),
    ("annualleave", "leave"),
    ("onleave", "leave"),
    ("studyleave", "leave"),
    ("maternityleave", "leave"),
    ("paternityleave", "leave"),
    ("parentalleave", "leave"),
    ("vacation", "holiday"),
    ("holidays", "holiday"),
    ("sickleave", "sick"),
    ("offsick", "sick"),
];

/// Whether a shift of this name could not be told from the other things that a cell may hold.
pub(super) fn is_reserved(name: &str) -> bool {
    name.ends_with('!') || [LEAVE[0], OFF[0]].contains(&fold(name).as_str())
}

pub(super) struct Reader<'a> {
    pub(super) tables: &'a Tables<'a>,
    pub(super) dates: Option<&'a Dates>,
    pub(super) shifts: &'a Listed,
    pub(super) people: &'a Listed,
}

impl Reader<'_> {
    /// Returns how many days before `Start` the sheet reaches.
    pub(super) fn requests(&self, staff: &mut [Person]) -> usize {
        let Some(table) = self.tables.of(&REQUESTS) else { return 0 };
        let (days, mut has_warned) = (self.dates.map_or(0, |it| it.days as i64), false);
        self.each_entry(table, |person, day, cell, entry| {
            let person = &mut staff[person];
            // Leave on the day after the last still rules out the last night.
            if day > days || day == days && !matches!(entry, Entry::Leave(_)) {
                if !std::mem::replace(&mut has_warned, true) {
                    let cause = "this date is after End, so neither this cell nor others like it are read";
                    cell.warn(cause, "change End in the sheet Ward if they belong to this roster");
                }
                return;
            }
            let is_both = entry.shifts().len() > 1 && cell.list().len() > 1;
            if day >= 0 && is_both {
                cell.error("nobody works two shifts on one day", "write A / B, with the spaces, for one of the two");
            } else if day < 0 && entry.shifts().len() > 1 && !is_both {
                cell.error("this date is before Start, so it cannot hold a choice", "write the shift that was worked");
            } else if let Some(allowed) = person.allowed.as_ref().filter(|_| day >= 0 && !entry.shifts().is_empty())
                && !entry.shifts().iter().any(|&shift| person.may_work(shift))
            {
                let cause = format!("{} does not allow {} this shift", allowed.place, person.name);
                cell.warn(cause, "allow it there, or take it out here");
            }
            put(&mut person.requests, day, cell, entry);
        });
        let first = self.dates.zip(table.dates().next()).map_or(0, |(dates, first)| dates.day(first.0));
        (-first).clamp(0, MAX_DAYS as i64) as usize
    }

    /// Returns whether there is such a sheet.
    pub(super) fn roster(&self, staff: &mut [Person]) -> bool {
        let Some(table) = self.tables.of(&ROSTER) else { return false };
        let (days, mut has_warned) = (0..self.dates.map_or(0, |it| it.days as i64), false);
        let listed = self.each_entry(table, |person, day, cell, entry| {
            if entry.shifts().len() > 1 && cell.list().len() == 1 {
                cell.error("a roster cannot hold a choice", "write one shift here, and the choice in Requests");
            } else if days.contains(&day) {
                put(&mut staff[person].roster, day, cell, entry);
            } else if !std::mem::replace(&mut has_warned, true) {
                let cause = "this date is not between Start and End, so neither this cell nor others like it are read";
                cell.warn(cause, "copy last month's final days to Requests, where they carry over");
            }
        });
        let absent = Vec::from_iter(staff.iter().zip(listed).filter(|it| !it.1).map(|it| &it.0.name));
        if !absent.is_empty() {
            let cause = format!("there is no row for {}, which is read as no shifts", list(&absent, |it| it));
            self.tables.faults.warn(table.place(), cause, "the next solve adds it");
        }
        if let Some(dates) = self.dates {
            let present = Vec::from_iter(table.dates().map(|it| dates.day(it.0)));
            let absent = Vec::from_iter(days.filter(|day| present.binary_search(day).is_err()));
            if !absent.is_empty() {
                let absent = list(&absent, |&day| dates.date(day));
                let cause = format!("there is no column for {absent}, which is read as no shifts");
                self.tables.faults.warn(table.place(), cause, "the next solve adds it");
            }
        }
        true
    }

    /// Visits each cell that holds something, with its person and day. Returns whether each person has a row.
    fn each_entry(&self, table: Table<'_>, mut visit: impl FnMut(usize, i64, Cell<'_>, Entry)) -> Vec<bool> {
        let mut listed = vec![false; self.people.names.len()];
        for row in table.rows() {
            let name = row.need(&PERSON);
            let person = name.text().and_then(|text| self.people.find(name, &text));
            person.into_iter().for_each(|person| listed[person] = true);
            for (date, cell) in row.dated() {
                if let (Some(entry), Some(person), Some(dates)) = (self.entry(cell), person, self.dates) {
                    visit(person, dates.day(date), cell, entry);
                }
            }
        }
        listed
    }

    fn entry(&self, cell: Cell<'_>) -> Option<Entry> {
        let text = cell.text()?;
        let (bare, is_fixed) = (text.trim_end_matches(['!', ' ']), text.ends_with('!'));
        if let Some(shift) = self.shifts.names.try_find(cell, bare) {
            return Some(Entry::Duty { shifts: vec![shift], is_fixed });
        }
        let word = fold(bare);
        let mut words = LEAVE.map(|it| (it, it)).into_iter().chain(KINDS_OF_LEAVE);
        if let Some((_, word)) = words.find(|it| it.0 == word) {
            return Some(Entry::Leave(word));
        }
        if word.is_empty() || OFF.contains(&word.as_str()) {
            return Some(Entry::Duty { shifts: Vec::new(), is_fixed });
        }
        let names = split_list(bare).into_iter().flat_map(|part| split_choices(&part));
        let names = names.flat_map(|name| match self.shifts.names.get(&name) {
            Some(_) => vec![name],
            None => split_choices(&name.replace(" or ", " / ")),
        });
        let found = Vec::from_iter(names.map(|name| self.shift(cell, name.trim_end_matches('!'))));
        let mut shifts: Vec<_> = found.into_iter().collect::<Option<_>>()?;
        shifts.sort_unstable();
        shifts.dedup();
        Some(Entry::Duty { shifts, is_fixed })
    }

    fn shift(&self, cell: Cell<'_>, name: &str) -> Option<usize> {
        let names = &self.shifts.names;
        let found = names.try_find(cell, name);
        if found.is_none() && self.shifts.is_known {
            // The nearest name to "not N" is the opposite of what was meant.
            if negated(name).is_some() {
                let cause = format!("{} rules a shift out, which a cell under a date cannot do", quoted(name));
                cell.error(
                    cause,
                    "write off, or the shifts that would do, as A / B; for every date, use Shifts in Staff",
                );
                return None;
            }
            let mut longer = names.names().filter(|it| fold(it).starts_with(&fold(name)));
            let only_longer = longer.next().filter(|_| longer.next().is_none());
            let mend = match only_longer.or_else(|| nearest(name, [LEAVE[0], OFF[0]])).or_else(|| names.nearest(name)) {
                Some(meant) => format!("did you mean {}?", quoted(meant)),
                None => {
                    let some = Vec::from_iter(names.names().take(7));
                    format!("write leave, off, or one of the shifts {}", list(&some, |it| it))
                }
            };
            cell.error(format!("no shift is called {}", quoted(name)), mend);
        }
        found
    }
}

/// A person may have several rows, if they do not disagree.
fn put(entries: &mut BTreeMap<i64, Given<Entry>>, day: i64, cell: Cell<'_>, entry: Entry) {
    let first = entries.entry(day).or_insert_with(|| Given { value: entry.clone(), place: cell.place() });
    if first.value != entry {
        cell.error(format!("{} holds something else for the same person and date", first.place), "keep one of them");
    }
}
