//! Dates and hours, as people write them.

use std::fmt;
use std::str::FromStr;
use std::time::SystemTime;

use jiff::civil::{self, DateTime, Weekday};
use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};

pub(crate) const MINUTES_IN_DAY: i64 = 24 * 60;

/// Why a [`Term`](crate::Term), or a part of one, cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct TermError(pub(crate) String);

/// A day of the calendar, written as `2027-01-31`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(pub(crate) civil::Date);

impl Date {
    /// The first Monday after a moment, in UTC.
    pub fn monday_after(moment: SystemTime) -> Self {
        let today = utc(moment).date();
        Self(today.nth_weekday(1, Weekday::Monday).unwrap_or(today))
    }

    /// From 0 for Monday.
    pub(crate) fn weekday(self) -> i64 {
        self.0.weekday().to_monday_zero_offset().into()
    }

    pub(crate) fn plus(self, days: i64) -> Self {
        Self(self.0.saturating_add(SignedDuration::from_hours(24 * days)))
    }

    pub(crate) fn days_since(self, earlier: Self) -> i64 {
        self.0.duration_since(earlier.0).as_hours() / 24
    }

    /// What the clock shows so many minutes after this date's midnight, if it is not changed meanwhile.
    pub(crate) fn at(self, minutes: i64) -> DateTime {
        DateTime::from(self.0).saturating_add(SignedDuration::from_mins(minutes))
    }
}

pub(crate) fn utc(moment: SystemTime) -> DateTime {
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
    pub(crate) start: i64,
    pub(crate) end: i64,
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

impl fmt::Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let clock = |minutes: i64| format!("{:02}:{:02}", minutes / 60 % 24, minutes % 60);
        write!(f, "{}–{}", clock(self.start), clock(self.end))
    }
}
