//! Where the cycle lies in real dates and hours.

use std::fmt;
use std::str::FromStr;
use std::time::SystemTime;

use jiff::civil::{self, DateTime, Time, Weekday};
use jiff::tz::TimeZone;
use jiff::{SignedDuration, Span, Timestamp};
use khe_platform::phrases::counted;
use khe_platform::{IdVec, Instance, TimeId};

use crate::days::{Day, days, longest};

const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const MINUTES_IN_DAY: i64 = 24 * 60;

/// Why a [`Term`], or a part of one, cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct TermError(String);

/// A day of the calendar, written as `2027-01-31`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(civil::Date);

impl Date {
    /// The first Monday after a moment, in UTC.
    pub fn monday_after(moment: SystemTime) -> Self {
        let today = utc(moment).date();
        Self(today.nth_weekday(1, Weekday::Monday).unwrap_or(today))
    }
}

pub(super) fn utc(moment: SystemTime) -> DateTime {
    TimeZone::UTC.to_datetime(Timestamp::try_from(moment).unwrap_or_default())
}

impl FromStr for Date {
    type Err = TermError;

    fn from_str(text: &str) -> Result<Self, TermError> {
        let date =
            civil::Date::strptime("%Y-%m-%d", text.trim()).ok().filter(|date| (1900..3000).contains(&date.year()));
        date.map(Self).ok_or_else(|| TermError("write a date as year-month-day, such as 2027-01-31".to_owned()))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The hours of a period or a shift, written as `08:30-09:20`. If it ends no later than it starts, it ends next day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    /// In minutes after midnight.
    start: i64,
    end: i64,
}

impl FromStr for Period {
    type Err = TermError;

    fn from_str(text: &str) -> Result<Self, TermError> {
        let minutes = |text: &str| {
            let (hour, minute) = text.trim().split_once([':', '.']).filter(|(_, minute)| minute.len() == 2)?;
            let (hour, minute) = (i64::from(hour.parse::<u8>().ok()?), i64::from(minute.parse::<u8>().ok()?));
            Some(hour * 60 + minute).filter(|&minutes| minute < 60 && minutes <= MINUTES_IN_DAY)
        };
        let hours = text.split_once(['-', '–']).and_then(|(start, end)| minutes(start).zip(minutes(end)));
        let (start, end) =
            hours.ok_or_else(|| TermError("write a period as start-end, such as 08:30-09:20".to_owned()))?;
        Ok(Self { start, end: if end > start { end } else { end + MINUTES_IN_DAY } })
    }
}

/// The days of the week on which the cycle's days fall, written as `mon,tue,thu,fri`. The first starts the week.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weekdays(Vec<i64>);

impl FromStr for Weekdays {
    type Err = TermError;

    fn from_str(text: &str) -> Result<Self, TermError> {
        let days: Option<Vec<_>> = text.split(',').map(weekday).collect();
        let days = days.filter(|days| days.iter().map(|day| (day - days[0]).rem_euclid(7)).is_sorted_by(|a, b| a < b));
        days.map(Self).ok_or_else(|| TermError("write days of one week in order, such as mon,tue,thu,fri".to_owned()))
    }
}

/// From 0 for Monday, for an English name or two letters or more of one.
fn weekday(name: &str) -> Option<i64> {
    let name = name.trim().to_lowercase();
    WEEKDAYS.iter().position(|day| name.len() >= 2 && day.starts_with(&name)).map(|day| day as i64)
}

/// The dates and hours of a timetable.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// A school's cycle starts in the week of this date, and a roster starts on it. Nothing is earlier.
    pub first: Date,
    /// A school's cycle repeats up to this date; with `None` it runs once. A roster never repeats.
    pub last: Option<Date>,
    /// One for each period of the longest day. With none, a school's start at 08:00 and last an hour, and a roster's
    /// start at 06:00 and last 8 hours, or less if the day needs it.
    pub periods: Vec<Period>,
    /// For a school. With `None`, they come from the days' English names, or else from their number.
    pub weekdays: Option<Weekdays>,
}

impl Term {
    /// One cycle, from this date.
    pub fn new(first: Date) -> Self {
        Self { first, last: None, periods: Vec::new(), weekdays: None }
    }
}

/// A term, worked out for one instance.
pub(super) struct Schedule {
    /// The first sitting of each time, if it has one in the term.
    pub(super) hours: IdVec<TimeId, Option<(DateTime, DateTime)>>,
    /// Every so many weeks, until this date.
    pub(super) repeat: Option<(i64, civil::Date)>,
}

impl Schedule {
    pub(super) fn new(instance: &Instance, term: &Term) -> Result<Self, TermError> {
        if let Some(last) = term.last.filter(|&last| last < term.first) {
            return Err(TermError(format!("the last date, {last}, is before the first, {}", term.first)));
        }
        let days = days(instance);
        let periods = periods(instance, longest(&days), term)?;
        let today = i64::from(term.first.0.weekday().to_monday_zero_offset());
        let Weekdays(week) = match &term.weekdays {
            _ if instance.is_roster() => Weekdays((today..today + 7).collect()),
            Some(weekdays) => weekdays.clone(),
            None => usual_weekdays(&days),
        };
        let (weeks, into_week) = (days.len().div_ceil(week.len()) as i64, |day: i64| (day - week[0]).rem_euclid(7));
        // A first date after the week's last school day belongs to the next week.
        let is_over = week.iter().all(|&day| into_week(day) < into_week(today));
        let week_start = if is_over { 7 } else { 0 } - into_week(today);
        let mut hours = IdVec::filled(None, instance.times().len());
        for (index, day) in days.iter().enumerate() {
            let offset = week_start + 7 * (index / week.len()) as i64 + into_week(week[index % week.len()]);
            let offset = Span::new().days(if offset < 0 { offset + 7 * weeks } else { offset });
            let date =
                term.first.0.checked_add(offset).ok().filter(|&date| term.last.is_none_or(|last| date <= last.0));
            let at = |minutes| date?.to_datetime(Time::midnight()).checked_add(SignedDuration::from_mins(minutes)).ok();
            day.times
                .iter()
                .zip(&periods)
                .for_each(|(&time, period)| hours[time] = at(period.start).zip(at(period.end)));
        }
        Ok(Self { hours, repeat: term.last.filter(|_| !instance.is_roster()).map(|last| (weeks, last.0)) })
    }
}

fn periods(instance: &Instance, count: usize, term: &Term) -> Result<Vec<Period>, TermError> {
    if term.periods.is_empty() {
        let (first, room) = if instance.is_roster() { (6 * 60, MINUTES_IN_DAY) } else { (8 * 60, 16 * 60) };
        let length = (room / count.max(1) as i64).clamp(1, if instance.is_roster() { 8 * 60 } else { 60 });
        let starts = (0..count as i64).map(|period| first + period * length);
        return Ok(starts.map(|start| Period { start, end: start + length }).collect());
    }
    if term.periods.len() < count {
        let (given, id) = (counted(term.periods.len(), "period"), instance.id());
        return Err(TermError(format!("there are times for {given}, but the longest day of {id:?} has {count}")));
    }
    if !instance.is_roster() && !term.periods.is_sorted_by_key(|period| period.start) {
        return Err(TermError("the periods are out of order; write their times by the 24-hour clock".to_owned()));
    }
    Ok(term.periods.clone())
}

fn usual_weekdays(days: &[Day]) -> Weekdays {
    let named = days.iter().map(|day| day.label).collect::<Vec<_>>().join(",").parse();
    let per_week = [5, 7, 6].into_iter().find(|&length| days.len().is_multiple_of(length)).unwrap_or(5);
    named.unwrap_or_else(|_| Weekdays((0..per_week as i64).collect()))
}
