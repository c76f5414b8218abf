//! What a user says of a timetable's dates and hours.

use std::str::FromStr;
use std::time::SystemTime;

use khe_platform::Instance;

use super::zone::TimeZone;
use crate::clock::{BellTimes, Clock};
use crate::dates::{Date, Period, TermError};
use crate::days::days;
use crate::weekdays;

/// The days of the week on which the cycle's days fall, written as `mon,tue,thu,fri`. The first starts the week.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weekdays(pub(super) Vec<i64>);

impl FromStr for Weekdays {
    type Err = TermError;

    fn from_str(text: &str) -> Result<Self, TermError> {
        let days: Option<Vec<_>> = text.split(',').map(weekdays::in_english).collect();
        let days = days.filter(|days| days.iter().map(|day| (day - days[0]).rem_euclid(7)).is_sorted_by(|a, b| a < b));
        days.map(Self).ok_or_else(|| TermError("write days of one week in order, such as mon,tue,thu,fri".to_owned()))
    }
}

/// A date with no school, written as `2027-05-17`, or several, as `2027-02-22..2027-02-26` with both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Holiday {
    pub(super) first: Date,
    pub(super) last: Date,
}

impl FromStr for Holiday {
    type Err = TermError;

    fn from_str(text: &str) -> Result<Self, TermError> {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let (first, last) = (first.parse()?, last.parse()?);
        if last < first {
            return Err(TermError(format!("the holiday ends on {last}, before it starts on {first}")));
        }
        Ok(Self { first, last })
    }
}

/// What moves a school's cycle on, and so what a holiday does to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rotation {
    /// The calendar does, so a holiday's lessons are dropped.
    Calendar,
    /// Each school day does, so the day after a holiday has the lessons that the holiday would have had.
    SchoolDays,
    /// Each week with a school day does, so week B follows week A across a week's holiday.
    SchoolWeeks,
}

/// The dates and hours of a timetable.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// A cycle of whole weeks starts in the week of this date, and a rotation or a roster on it. Nothing is earlier.
    pub first: Date,
    /// A school's cycle repeats up to this date; with `None` it runs once. A roster never repeats.
    pub last: Option<Date>,
    /// One for each period of the longest day. With none, the hours are the instance's own. Failing those, a school's
    /// start at 08:00 and last an hour, and a roster's start at 06:00 and last 8 hours, or less if the day needs it.
    pub periods: Vec<Period>,
    /// For a school. With `None`, they come from the days' names, or else from their number. Days that do not fill
    /// whole weeks of them are a rotation.
    pub weekdays: Option<Weekdays>,
    /// The hours of days that differ from `periods`. Those that name no day continue `periods`.
    pub bell_times: Vec<BellTimes>,
    /// For a school. A roster's shifts are worked on holidays too.
    pub holidays: Vec<Holiday>,
    /// For a school. With `None`, a cycle of whole weeks goes by the calendar, and any other by school days.
    pub rotation: Option<Rotation>,
    /// With `None`, it is the one in the instance's remarks. Failing that, hours are local wherever they are read.
    pub time_zone: Option<TimeZone>,
    /// The ids or names of the resource types that are places. With none, they are those called rooms or the like.
    pub room_types: Vec<String>,
}

impl Term {
    /// One cycle, from this date.
    pub fn new(first: Date) -> Self {
        let (last, periods, weekdays, bell_times, holidays, rotation, time_zone, room_types) = Default::default();
        Self { first, last, periods, weekdays, bell_times, holidays, rotation, time_zone, room_types }
    }

    /// One cycle on the instance's own dates, if the names of its days state them.
    pub fn of(instance: &Instance) -> Option<Self> {
        let clock = Clock::of(instance);
        instance.times().ids().filter_map(|time| clock.date(time)).min().map(Self::new)
    }

    /// One cycle from the Monday after a moment, or from the weekday after that on which a roster says it starts.
    pub fn after(moment: SystemTime, instance: &Instance) -> Self {
        let weekdays = Clock::of(instance).weekdays(&days(instance)).filter(|_| instance.is_roster());
        Self::new(Date::monday_after(moment).plus(weekdays.and_then(|it| it.first().copied()).unwrap_or(0)))
    }

    pub(super) fn is_holiday(&self, date: Date) -> bool {
        self.holidays.iter().any(|holiday| (holiday.first..=holiday.last).contains(&date))
    }
}
