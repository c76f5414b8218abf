//! The `Periods` sheet: the names of the periods, their hours, and the breaks.

use std::collections::BTreeMap;

use super::rows;
use super::week::{Break, Day, Week};
use crate::encoding::{bells, sorted};
use crate::limits::MAX_SCHOOL_PERIODS;
use crate::workbook::school::columns::{BELLS, BREAK_AFTER, END, OWN_DAY, PERIOD, START};
use crate::workbook::sheets::{Cell, Place, Row, Tables, fold, quoted};

const NOON: u32 = 12 * 60;
/// After the morning, an earlier time than this is one of the afternoon by the 12-hour clock.
const DAWN: u32 = 7 * 60;

/// A row, and the break after it.
type Bell<'a> = (Row<'a>, Option<Break>);

/// Whether a row of this name is a break between two periods.
fn is_break(name: &str) -> bool {
    ["break", "lunch", "recess", "pause"].iter().any(|word| fold(name).contains(word))
}

fn clock(minutes: u32) -> String {
    format!("{:02}:{:02}", minutes / 60, minutes % 60)
}

impl Week {
    pub(super) fn read_bells(&mut self, tables: &Tables<'_>) {
        let named = Vec::from_iter(rows(tables, &BELLS).filter_map(|row| Some((row, row.need(&PERIOD).text()?))));
        self.name_periods(named.iter().map(|it| it.1.as_str()).filter(|name| !is_break(name)));
        // The key is the day, if the row has one, and the period.
        let (mut bells, mut previous) = (BTreeMap::<(Option<usize>, usize), Bell<'_>>::new(), Vec::new());
        for (row, name) in &named {
            let cell = row.get(&PERIOD);
            if is_break(name) {
                for &(day, after) in &previous {
                    let pause = Break { after, name: name.clone(), place: cell.place() };
                    bells.entry((day, after)).and_modify(|bell| bell.1 = Some(pause));
                }
                continue;
            }
            let Some(period) = self.periods.iter().position(|it| fold(it) == fold(name)) else {
                cell.error(format!("a day has at most {MAX_SCHOOL_PERIODS} periods"), "number them from 1");
                continue;
            };
            let (days, pause) = (row.get(&OWN_DAY), row.get(&BREAK_AFTER));
            let days = if days.is_empty() { vec![None] } else { self.whole_days(days).into_iter().map(Some).collect() };
            previous = days.into_iter().map(|day| (day, period)).collect();
            for &key in &previous {
                let pause =
                    pause.yes().then(|| Break { after: period, name: "Break".to_owned(), place: pause.place() });
                if let Some((first, _)) = bells.insert(key, (*row, pause)) {
                    let cause = format!("period {} is already listed in {}", quoted(name), first.get(&PERIOD).place());
                    cell.error(cause, "keep one row, or say under Day which day each is for");
                }
            }
        }
        self.take_lengths(&bells);
        let mut used = Vec::new();
        for (index, day) in self.days.iter_mut().enumerate() {
            let bell = |period| Some((period, bells.get(&(Some(index), period)).or(bells.get(&(None, period)))?));
            let own = Vec::from_iter((0..day.times.len()).filter_map(bell));
            day.breaks = own.iter().filter_map(|(_, bell)| bell.1.clone()).collect();
            day.hours = hours(own.iter().map(|(period, bell)| (*period, bell.0)));
            day.afternoon = afternoon(day);
            used.extend(own.iter().map(|(_, bell)| bell.0.number()));
        }
        for (row, _) in bells.values().filter(|bell| !used.contains(&bell.0.number())) {
            row.get(&PERIOD).warn("no day uses this row", "delete it, or give a day more periods in Days");
        }
    }

    /// Periods that are numbered keep their numbers, even from 0. Any others come in the order of their rows.
    fn name_periods<'a>(&mut self, names: impl Iterator<Item = &'a str> + Clone) {
        let numbers: Option<Vec<usize>> = names.clone().map(|name| name.parse().ok()).collect();
        let first = usize::from(numbers.as_ref().is_none_or(|numbers| !numbers.contains(&0)));
        let own = names.filter(|_| numbers.is_none()).map(str::to_owned);
        self.periods.clear();
        for name in own.chain((first..first + MAX_SCHOOL_PERIODS).map(|number| number.to_string())) {
            if self.periods.len() < MAX_SCHOOL_PERIODS && !self.periods.iter().any(|it| fold(it) == fold(&name)) {
                self.periods.push(name);
            }
        }
    }

    /// With no `Days` sheet, a full list of periods says how long each day is.
    fn take_lengths(&mut self, bells: &BTreeMap<(Option<usize>, usize), Bell<'_>>) {
        let usual = sorted(bells.keys().filter(|key| key.0.is_none()).map(|key| key.1));
        let Some(last) = bells.keys().map(|key| key.1).max().filter(|_| self.open_from.is_some()) else { return };
        if usual.last().is_none_or(|&last| last + 1 != usual.len()) {
            self.open_from = Some(last + 1);
            return;
        }
        for (index, day) in self.days.iter_mut().enumerate() {
            let own = bells.keys().filter(|key| key.0 == Some(index)).map(|key| key.1 + 1);
            day.times = 0..own.fold(usual.len(), usize::max);
        }
        self.open_from = None;
        self.number_times();
    }
}

fn afternoon(day: &Day) -> Option<usize> {
    let after_lunch = day.breaks.iter().find(|it| fold(&it.name).contains("lunch")).map(|it| it.after + 1);
    let by_clock = || day.hours.iter().take_while(|(_, hours)| *hours < clock(NOON)).count();
    after_lunch.or_else(|| (day.hours.len() == day.times.len()).then(by_clock))
}

/// The hours of those periods of one day that have a start.
fn hours<'a>(rows: impl Iterator<Item = (usize, Row<'a>)>) -> Vec<(usize, String)> {
    let (mut stated, mut latest) = (Vec::new(), None::<(u32, Place)>);
    let mut next = |cell: Cell<'_>, may_be_equal: bool| {
        let mut time = cell.clock()?;
        if let Some((before, place)) = &latest {
            time += if time < DAWN && *before >= DAWN { NOON } else { 0 };
            if time < before + u32::from(!may_be_equal) {
                let cause = format!("{} does not come after the {} of {place}", clock(time), clock(*before));
                cell.error(cause, "give the periods times that follow one another");
                return None;
            }
        }
        latest = Some((time, cell.place()));
        Some(clock(time.min(2 * NOON - 1)))
    };
    for (period, row) in rows {
        let start = if row.get(&END).is_empty() { row.get(&START) } else { row.need(&START) };
        match (next(start, true), next(row.get(&END), false)) {
            (Some(start), Some(end)) => stated.push((period, format!("{start}-{end}"), row)),
            (Some(start), None) => stated.push((period, start, row)),
            (None, _) => (),
        }
    }
    if stated.iter().any(|it| !it.1.contains('-')) {
        match bells::periods(&Vec::from_iter(stated.iter().map(|it| it.1.clone()))) {
            Some(whole) => stated.iter_mut().zip(whole).for_each(|(it, hours)| it.1 = hours),
            None => stated.iter().for_each(|it| _ = it.2.need(&END)),
        }
    }
    stated.into_iter().map(|(period, hours, _)| (period, hours)).collect()
}
