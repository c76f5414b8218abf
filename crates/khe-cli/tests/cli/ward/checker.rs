//! Judges a roster from the cells of a workbook alone. It shares no logic with the encoding.

use std::collections::BTreeMap;

use jiff::civil::{Date, Time, Weekday};
use jiff::{ToSpan, Zoned};
use khe_testkit::Sheets;

use crate::row::Row;

/// For each cell whose rule is broken, its soft cost, or `None` if the rule is required.
pub(super) type Verdict = BTreeMap<String, Option<i64>>;

impl Row<'_> {
    fn number(self, heading: &str) -> Option<f64> {
        Some(self.text(heading)).filter(|it| !it.is_empty()).map(|it| it.parse().unwrap())
    }

    fn lists(self, heading: &str, name: &str) -> bool {
        self.text(heading).split(", ").any(|it| it == name)
    }
}

pub(super) struct Checker<'a> {
    sheets: &'a Sheets,
    dates: Vec<Date>,
    /// The same, from the first date of `Requests` if that is earlier.
    known: Vec<Date>,
    verdict: Verdict,
}

fn is_weekend(date: Date) -> bool {
    matches!(date.weekday(), Weekday::Saturday | Weekday::Sunday)
}

impl<'a> Checker<'a> {
    /// The sheets include `Roster`, with nothing below its people.
    pub(super) fn new(sheets: &'a Sheets) -> Self {
        let mut checker = Self { sheets, dates: Vec::new(), known: Vec::new(), verdict: Verdict::new() };
        let [first, last] = ["Start", "End"].map(|it| checker.rows("Ward")[0].text(it).parse::<Date>().unwrap());
        let earliest = checker.rows("Requests").first().map_or(first, |it| first.min(it.headings[1].parse().unwrap()));
        [checker.dates, checker.known] =
            [first, earliest].map(|from| from.series(1.day()).take_while(|&it| it <= last).collect());
        checker
    }

    pub(super) fn verdict(mut self) -> Verdict {
        self.cover();
        for person in self.rows("Staff") {
            self.totals(person);
            self.runs(person);
            self.rest(person);
            self.requests(person);
            self.whole_weekends(person);
        }
        self.verdict
    }

    /// Each person's paid hours, shifts, nights and weekends.
    pub(super) fn all_totals(&self) -> Vec<[f64; 4]> {
        self.rows("Staff").into_iter().map(|person| self.totals_of(person)).collect()
    }

    fn rows(&self, sheet: &'a str) -> Vec<Row<'a>> {
        let Some((_, rows)) = self.sheets.0.iter().find(|it| it.0 == sheet) else { return Vec::new() };
        (2..).zip(&rows[1..]).map(|(number, cells)| Row { sheet, number, headings: &rows[0], cells }).collect()
    }

    fn row(&self, sheet: &'a str, heading: &str, name: &str) -> Option<Row<'a>> {
        self.rows(sheet).into_iter().find(|row| row.text(heading) == name)
    }

    fn entry(&self, sheet: &'a str, person: Row<'_>, date: Date) -> &'a str {
        self.row(sheet, "Name", person.text("Name")).map_or("", |row| row.text(&date.to_string()))
    }

    fn entry_cell(&self, sheet: &'a str, person: Row<'_>, date: Date) -> String {
        self.row(sheet, "Name", person.text("Name")).unwrap().cell(&date.to_string())
    }

    /// The row of `Shifts` that a person works on a date.
    fn shift(&self, person: Row<'_>, date: Date) -> Option<Row<'a>> {
        let sheet = if date < self.dates[0] { "Requests" } else { "Roster" };
        self.row("Shifts", "Shift", self.entry(sheet, person, date).trim_end_matches('!'))
    }

    fn is_night(&self, person: Row<'_>, date: Date) -> bool {
        self.shift(person, date).is_some_and(|shift| shift.text("Night") == "yes")
    }

    fn span(&self, shift: Row<'_>, date: Date) -> [Zoned; 2] {
        let zone = Some(self.rows("Ward")[0].text("Time zone")).filter(|it| !it.is_empty()).unwrap_or("UTC");
        let [start, end] = ["Start", "End"].map(|it| shift.text(it).parse::<Time>().unwrap());
        let last = if end > start { date } else { date + 1.day() };
        [date.to_datetime(start), last.to_datetime(end)].map(|it| it.in_tz(zone).unwrap())
    }

    fn require(&mut self, holds: bool, cell: impl FnOnce(&Self) -> String) {
        if !holds {
            self.verdict.insert(cell(self), None);
        }
    }

    fn wish(&mut self, rule: &str, default: i64, misses: i64, cell: String) {
        let weight = match self.row("Rules", "Rule", rule).map(|row| row.text("Importance")) {
            None => default,
            Some("high") => 100,
            Some("medium") => 10,
            Some("low") => 1,
            Some("off") => 0,
            Some(number) => number.parse().unwrap(),
        };
        if weight * misses > 0 {
            *self.verdict.entry(cell).or_default().get_or_insert(0) += weight * misses;
        }
    }

    fn cover(&mut self) {
        let (rows, staff) = (self.rows("Cover"), self.rows("Staff"));
        for (date, shift) in self.dates.clone().into_iter().flat_map(|date| ["E", "L", "N", "D"].map(|it| (date, it))) {
            let weekday = date.strftime("%a").to_string();
            let rank = |row: Row<'_>| match row.text("Days") {
                _ if !row.lists("Shift", shift) => 0,
                "" => 1,
                "Mon-Fri" => 2 * usize::from(!is_weekend(date)),
                _ if row.lists("Days", &weekday) => 2,
                days => 3 * usize::from(days == date.to_string()),
            };
            for &row in &rows {
                let skill = row.text("Skill");
                if rank(row) == 0 || rows.iter().any(|&it| it.text("Skill") == skill && rank(it) > rank(row)) {
                    continue;
                }
                let counts = |person: &&Row<'_>| {
                    (skill.is_empty() || person.lists("Skills", skill))
                        && self.shift(**person, date).is_some_and(|it| it.text("Shift") == shift)
                };
                let (count, min) = (staff.iter().filter(counts).count() as f64, row.number("Min").unwrap());
                self.require(count >= min, |_| row.cell("Min"));
                self.require(row.number("Max").is_none_or(|max| count <= max), |_| row.cell("Max"));
                if let Some(wanted) = row.number("Wanted").filter(|&wanted| wanted > min) {
                    self.wish("Wanted cover", 100, (wanted - count) as i64, row.cell("Wanted"));
                }
            }
        }
    }

    fn totals_of(&self, person: Row<'_>) -> [f64; 4] {
        let worked = Vec::from_iter(self.dates.iter().filter_map(|&date| Some((date, self.shift(person, date)?))));
        let paid = |&(date, shift): &(Date, Row<'_>)| {
            let [start, end] = self.span(shift, date);
            shift.number("Hours").unwrap_or(end.duration_since(&start).as_secs_f64() / 3600.0)
        };
        let mut weekends =
            Vec::from_iter(worked.iter().filter(|it| is_weekend(it.0)).map(|it| it.0.iso_week_date().week()));
        weekends.dedup();
        let nights = worked.iter().filter(|it| self.is_night(person, it.0)).count();
        let hours = (worked.iter().map(paid).sum::<f64>() * 100.0).round() / 100.0;
        [hours, worked.len() as f64, nights as f64, weekends.len() as f64]
    }

    fn totals(&mut self, person: Row<'a>) {
        let [hours, _, nights, weekends] = self.totals_of(person);
        self.require(person.number("Min hours").is_none_or(|min| hours >= min), |_| person.cell("Min hours"));
        for (column, total) in [("Max hours", hours), ("Max nights", nights), ("Max weekends", weekends)] {
            self.require(person.number(column).is_none_or(|max| total <= max), |_| person.cell(column));
        }
        let mut shifts = self.dates.iter().filter_map(|&date| self.shift(person, date));
        let are_allowed = person.text("Shifts").is_empty() || shifts.all(|it| person.lists("Shifts", it.text("Shift")));
        self.require(are_allowed, |_| person.cell("Shifts"));
    }

    fn runs(&mut self, person: Row<'a>) {
        let (known, first) = (self.known.clone(), self.dates[0]);
        for run in known
            .chunk_by(|&one, &next| self.shift(person, one).is_some() == self.shift(person, next).is_some())
            .collect::<Vec<_>>()
        {
            let (is_work, last, length) = (self.shift(person, run[0]).is_some(), run[run.len() - 1], run.len() as f64);
            // A run that touches what is unknown may be longer. One that ended before yesterday is last month's affair.
            let is_judged = run[0] != known[0] && Some(&last) != known.last() && last + 1.day() >= first;
            let column = if is_work { "Min in a row" } else { "Min off in a row" };
            self.require(!is_judged || person.number(column).is_none_or(|min| length >= min), |_| person.cell(column));
            let is_short = person.number("Max in a row").is_none_or(|max| length <= max);
            self.require(!is_work || last < first || is_short, |_| person.cell("Max in a row"));
        }
        let mut nights = 0.0;
        for (index, &date) in known.iter().enumerate() {
            nights = if self.is_night(person, date) { nights + 1.0 } else { 0.0 };
            let is_short = person.number("Max nights in a row").is_none_or(|max| nights <= max);
            self.require(date < first || is_short, |_| person.cell("Max nights in a row"));
            let next = known[index + 1..].iter().position(|&it| self.shift(person, it).is_some());
            if let Some(days_off) = next.filter(|&it| nights > 0.0 && known[index + 1 + it] >= first) {
                let goes_on = self.is_night(person, known[index + 1]);
                let is_rested = person.number("Off after nights").is_none_or(|min| days_off as f64 >= min);
                self.require(goes_on || is_rested, |_| person.cell("Off after nights"));
            }
        }
    }

    fn rest(&mut self, person: Row<'a>) {
        let (ward, first) = (self.rows("Ward")[0], self.dates[0]);
        let spans = self.known.iter().filter_map(|&date| Some((date, self.span(self.shift(person, date)?, date))));
        let spans = Vec::from_iter(spans);
        for (index, (date, [_, end])) in spans.iter().enumerate() {
            for (_, [start, _]) in spans[index + 1..].iter().filter(|it| it.0 >= first) {
                let hours = start.duration_since(end).as_secs_f64() / 3600.0;
                self.require(hours >= ward.number("Min rest").unwrap_or(11.0), |checker| match *date < first {
                    true => checker.entry_cell("Requests", person, *date),
                    false => ward.cell("Min rest"),
                });
            }
        }
    }

    fn requests(&mut self, person: Row<'a>) {
        let leave_in = |checker: &Self, date: Date| {
            let mut sheets = ["Requests", "Roster"].into_iter().filter(|_| date >= checker.dates[0]);
            sheets.find(|sheet| checker.entry(sheet, person, date) == "leave")
        };
        for date in self.dates.clone() {
            let (shift, request) = (self.shift(person, date), self.entry("Requests", person, date));
            let is_met = shift.map_or("off", |it| it.text("Shift")) == request.trim_end_matches('!');
            if request.ends_with('!') {
                self.require(is_met, |checker| checker.entry_cell("Requests", person, date));
            } else if !["", "leave"].contains(&request) {
                self.wish("Requests", 10, i64::from(!is_met), self.entry_cell("Requests", person, date));
            }
            let touched = shift.map(|it| self.span(it, date)).map(|[_, end]| [date, (&end - 1.minute()).date()]);
            for date in touched.into_iter().flatten() {
                // A stretch of leave goes by its first cell.
                let stretch = date.series(-1.day()).map_while(|date| Some((date, leave_in(self, date)?))).last();
                if let Some((first, sheet)) = stretch {
                    self.require(false, |checker| checker.entry_cell(sheet, person, first));
                }
            }
        }
    }

    fn whole_weekends(&mut self, person: Row<'a>) {
        let is_sunday = |date: &&Date| date.weekday() == Weekday::Sunday && **date != self.known[0];
        let is_split =
            |date: &&Date| self.shift(person, **date).is_some() != self.shift(person, **date - 1.day()).is_some();
        let split = self.dates.iter().filter(is_sunday).filter(is_split).count() as i64;
        let cell = self.row("Rules", "Rule", "Whole weekends").map_or("Rules".to_owned(), |row| row.cell("Importance"));
        self.wish("Whole weekends", 10, split, cell);
    }
}
