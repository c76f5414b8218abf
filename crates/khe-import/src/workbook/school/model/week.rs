//! The days and their periods.

use std::ops::Range;

use super::{filled, rows};
use crate::limits::{MAX_SCHOOL_DAYS, MAX_SCHOOL_PERIODS};
use crate::weekdays::{SATURDAY, WEEKDAYS};
use crate::workbook::school::columns::{DAY, DAY_PERIODS, DAYS, WEEK};
use crate::workbook::sheets::{Place, Tables, fold, quoted};

#[derive(Clone, Debug, Default)]
pub(crate) struct Day {
    /// As its row has it: `Mon`.
    pub(super) name: String,
    /// With its week if another day has the same name: `Mon A`.
    pub(crate) label: String,
    pub(crate) week: usize,
    /// The numbers of its periods in the whole cycle.
    pub(crate) times: Range<usize>,
    /// The hours of each period that has some, as `08:30-09:20`.
    pub(crate) hours: Vec<(usize, String)>,
    pub(crate) breaks: Vec<Break>,
    /// The first period after lunch, or else from noon on, if `Periods` tells. It may be past the day's end.
    pub(super) afternoon: Option<usize>,
    /// The cell that gives its length.
    pub(crate) place: Option<Place>,
}

#[derive(Clone, Debug)]
pub(crate) struct Break {
    /// The period that it follows.
    pub(crate) after: usize,
    pub(crate) name: String,
    /// The cell that puts it there.
    pub(crate) place: Place,
}

/// The cycle: a week, or the weeks of a fortnight.
#[derive(Debug, Default)]
pub(crate) struct Week {
    pub(crate) days: Vec<Day>,
    /// The names of the weeks. There is one even if none is named.
    pub(crate) weeks: Vec<String>,
    /// The names of a day's periods.
    pub(crate) periods: Vec<String>,
    /// While no sheet has said how long the days are, the least that they may be.
    pub(super) open_from: Option<usize>,
    /// The days could not be read, so that a day's name cannot be checked.
    pub(super) is_faulty: bool,
}

impl Week {
    pub(super) fn read(tables: &Tables<'_>) -> Self {
        let periods = (1..=MAX_SCHOOL_PERIODS).map(|number| number.to_string()).collect();
        let mut week = Self { periods, is_faulty: tables.is_faulty(&DAYS), ..Self::default() };
        week.read_days(tables);
        if week.days.is_empty() {
            let day = |name: &&str| Day { name: name[..3].to_owned(), ..Day::default() };
            (week.days, week.open_from) = (WEEKDAYS[..SATURDAY].iter().map(day).collect(), Some(1));
            week.is_faulty |= filled(tables, &DAYS).is_some();
            week.set_length(MAX_SCHOOL_PERIODS);
        }
        week.weeks.resize(week.weeks.len().max(1), String::new());
        week.label_days();
        week.read_bells(tables);
        week
    }

    fn read_days(&mut self, tables: &Tables<'_>) {
        let weeks_of = |row: crate::workbook::sheets::Row<'_>| {
            let short = |name: String| without_word_week(&name).to_owned();
            Vec::from_iter(row.get(&WEEK).choices().concat().into_iter().map(short))
        };
        for name in rows(tables, &DAYS).flat_map(weeks_of) {
            if self.weeks.len() <= MAX_SCHOOL_DAYS && self.week_called(&name).is_none() {
                self.weeks.push(name);
            }
        }
        for row in rows(tables, &DAYS) {
            let (cell, periods) = (row.need(&DAY), row.need(&DAY_PERIODS));
            let length = periods.whole(1..=MAX_SCHOOL_PERIODS as u32).map_or(MAX_SCHOOL_PERIODS, |it| it as usize);
            let Some(name) = cell.text() else { continue };
            let mut weeks = Vec::from_iter(weeks_of(row).iter().filter_map(|name| self.week_called(name)));
            if weeks.is_empty() {
                weeks.extend(0..self.weeks.len().max(1));
            }
            for week in weeks {
                if self.days.len() == MAX_SCHOOL_DAYS {
                    self.is_faulty = true;
                    return cell.error(format!("there are over {MAX_SCHOOL_DAYS} days"), "list one week or fortnight");
                }
                if self.days.iter().any(|day| day.week == week && fold(&day.name) == fold(&name)) {
                    let mend = "keep one row, or put A and B under Week for a fortnight";
                    cell.error(format!("the day {} is already listed", quoted(&name)), mend);
                    continue;
                }
                let place = Some(periods.place());
                self.days.push(Day { name: name.clone(), week, times: 0..length, place, ..Day::default() });
            }
        }
        self.days.sort_by_key(|day| day.week);
        self.number_times();
    }

    fn label_days(&mut self) {
        let label = |day: &Day| match &self.weeks[day.week] {
            _ if self.days.iter().all(|it| it.week == day.week || fold(&it.name) != fold(&day.name)) => {
                day.name.clone()
            }
            // "Mon 1" would be a period.
            week if week.starts_with(|it: char| it.is_ascii_digit()) => format!("{} week {week}", day.name),
            week => format!("{} {week}", day.name),
        };
        let labels = Vec::from_iter(self.days.iter().map(label));
        self.days.iter_mut().zip(labels).for_each(|(day, label)| day.label = label);
    }

    pub(super) fn set_length(&mut self, periods: usize) {
        self.days.iter_mut().for_each(|day| day.times = 0..periods);
        self.number_times();
    }

    pub(super) fn number_times(&mut self) {
        let mut next = 0;
        for day in &mut self.days {
            day.times = next..next + day.times.len();
            next = day.times.end;
        }
    }

    pub(super) fn week_called(&self, name: &str) -> Option<usize> {
        self.weeks.iter().position(|it| !it.is_empty() && fold(it) == fold(without_word_week(name)))
    }

    pub(crate) fn longest_day(&self) -> usize {
        self.days.iter().map(|day| day.times.len()).max().unwrap_or(0)
    }

    pub(crate) fn time_count(&self) -> usize {
        self.days.last().map_or(0, |day| day.times.end)
    }

    /// The days of one week, or of all.
    pub(crate) fn days_of(&self, week: Option<usize>) -> impl Iterator<Item = &Day> + Clone {
        self.days.iter().filter(move |day| week.is_none_or(|week| day.week == week))
    }

    /// The day of a time, and its period in that day.
    pub(crate) fn split(&self, time: usize) -> (&Day, usize) {
        let day = &self.days[self.days.partition_point(|day| day.times.end <= time)];
        (day, time - day.times.start)
    }

    pub(crate) fn label(&self, time: usize) -> String {
        let (day, period) = self.split(time);
        format!("{} {}", day.label, self.periods[period])
    }

    /// ` in week A`, or nothing if there is only one.
    pub(crate) fn in_week(&self, week: Option<usize>) -> String {
        week.filter(|_| self.weeks.len() > 1).map(|week| format!(" in week {}", self.weeks[week])).unwrap_or_default()
    }
}

impl Day {
    /// Whether a part that starts in a period ends before the next break and the night.
    pub(crate) fn holds(&self, period: usize, length: usize) -> bool {
        let spans = |pause: &Break| (period..period + length - 1).contains(&pause.after);
        period + length <= self.times.len() && !self.breaks.iter().any(spans)
    }
}

/// `A` for `Week A`.
fn without_word_week(name: &str) -> &str {
    name.split_once(' ').filter(|(word, _)| word.eq_ignore_ascii_case("week")).map_or(name, |(_, rest)| rest)
}
