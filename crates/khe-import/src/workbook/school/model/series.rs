//! A lesson's parts in one week, and the starts that are fixed for them.

use khe_platform::phrases::counted;

use super::School;
use super::lessons::Lesson;
use super::times::{Item, When, bits};
use crate::workbook::school::columns::{FIXED, TIMES};
use crate::workbook::sheets::quoted;

/// The parts that a row of `Lessons` has in one week. Each series is one event.
#[derive(Clone, Debug)]
pub(crate) struct Series {
    pub(crate) id: String,
    pub(crate) lesson: usize,
    /// `None` if its parts may be in any week.
    pub(crate) week: Option<usize>,
    /// The day and the period at which each of its first parts starts.
    pub(crate) fixed: Vec<(usize, usize)>,
}

impl School<'_> {
    pub(super) fn make_series(&mut self) {
        let mut ids = crate::encoding::Ids::default();
        for (index, lesson) in self.lessons.iter().enumerate() {
            let items = self.week.items(lesson.row.get(&FIXED), false);
            let first = self.series.len();
            for &week in &lesson.weeks {
                let id = ids.claim(&format!("{}{}", lesson.id, self.week.in_week(week)), "lesson");
                let fixed = self.starts(lesson, week, &items).unwrap_or_default();
                self.series.push(Series { id, lesson: index, week, fixed });
            }
            let is_used = |item: &&Item| {
                let mut weeks = self.week.days_in(item).map(|day| self.week.days[day].week);
                weeks.any(|week| self.series[first..].iter().any(|it| it.week.is_none_or(|own| own == week)))
            };
            if let Some(item) = items.iter().find(|item| !is_used(item)) {
                let cause = format!("{} is in a week in which this row is not taught", quoted(&item.text));
                lesson.row.get(&FIXED).error(cause, "name another day, or change Week");
            }
        }
    }

    /// A range such as `Mon 1-2` is filled by the next parts.
    fn starts(&self, lesson: &Lesson<'_>, week: Option<usize>, items: &[Item]) -> Option<Vec<(usize, usize)>> {
        let (cell, mut starts, count) = (lesson.row.get(&FIXED), Vec::new(), counted(lesson.parts.len(), "part"));
        let fail = |cause: String, mend: &str| {
            cell.error(cause, mend);
            None
        };
        for item in items {
            let Some(periods) = &item.periods else {
                return fail(
                    format!("{} has no period", quoted(&item.text)),
                    "write a start such as Mon 3, or put days under Times",
                );
            };
            for day in self.week.days_in(item).filter(|&it| week.is_none_or(|week| self.week.days[it].week == week)) {
                let mut period = periods.start;
                while period < periods.end {
                    let Some(length) = lesson.parts.get(starts.len()) else {
                        return fail(
                            format!("there are more starts than the row's {count}"),
                            "give one start for each part",
                        );
                    };
                    starts.push((day, period));
                    period += length;
                }
                if periods.len() > 1 && period != periods.end {
                    let cause = format!("the parts {} do not fit {}", lesson.split_words(), quoted(&item.text));
                    return fail(cause, "give the start of each part, in the order of Split");
                }
            }
        }
        if (1..lesson.parts.len()).contains(&starts.len()) {
            let cause = format!("this fixes {} of the row's {count}, and khe places the rest", starts.len());
            cell.warn(cause, "give a start for each part to fix them all");
        }
        Some(starts)
    }

    /// The periods of each day in which a series may run.
    pub(crate) fn open_to(&self, series: &Series) -> When {
        let times = self.lessons[series.lesson].times.as_ref();
        let of_day = |(index, day): (usize, &super::week::Day)| match series.week {
            Some(week) if week != day.week => 0,
            _ => bits(0..day.times.len()) & times.map_or(u64::MAX, |times| times.when.0[index]),
        };
        When(self.week.days.iter().enumerate().map(of_day).collect())
    }

    /// Records what no timetable could mend within the row itself.
    pub(super) fn check_times(&self, series: &Series) {
        let (lesson, week) = (&self.lessons[series.lesson], &self.week);
        let longest = lesson.parts.iter().copied().max().unwrap_or(1);
        if !week.days_of(series.week).any(|day| (0..day.times.len()).any(|period| day.holds(period, longest))) {
            let cause = format!("no day has {} in a row without a break", counted(longest, "period"));
            self.faults.error(lesson.split.clone(), cause, "split it into shorter parts, or move a break in Periods");
            return;
        }
        if week.weeks.len() > 1 && self.open_to(series).0.iter().all(|&bits| bits == 0) {
            let cause = format!("none of these times is{}, and Periods counts each week", week.in_week(series.week));
            lesson.row.get(&TIMES).error(cause, "add a time, or say under Week in which week the row is taught");
        }
        for (&(day, period), &length) in series.fixed.iter().zip(&lesson.parts) {
            let day = &week.days[day];
            if !day.holds(period, length) {
                let what = if period + length > day.times.len() { "the end of the day" } else { "a break" };
                let start = format!("{} {}", day.label, week.periods[period]);
                let cause = format!("a part of {} from {start} would run past {what}", counted(length, "period"));
                lesson.row.get(&FIXED).error(cause, "give the start of each part, in the order of Split");
            }
        }
    }
}
