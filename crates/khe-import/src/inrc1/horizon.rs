//! Dates and clock times.

use std::time::{Duration, UNIX_EPOCH};

use crate::error::Result;
use crate::limits::MAX_DAYS;
use crate::source::Field;
use crate::weekdays::WEEKDAYS;

const DAY: u64 = 24 * 60 * 60;

#[derive(Clone, Copy)]
pub(super) struct Horizon {
    /// In days since 1970.
    start: u64,
    pub(super) days: usize,
}

impl Horizon {
    pub(super) fn new(first: Field<'_>, last: Field<'_>) -> Result<Self> {
        let start = date(first)?;
        match date(last)?.checked_sub(start).map(|between| between as usize + 1) {
            Some(days @ ..=MAX_DAYS) => Ok(Self { start, days }),
            Some(days) => Err(last.error(format!("the horizon has {days} days, over the limit of {MAX_DAYS}"))),
            None => Err(last.error(format!("the end date {last} is before the start date {first}"))),
        }
    }

    pub(super) fn day(self, field: Field<'_>) -> Result<usize> {
        let day = date(field)?.checked_sub(self.start).map(|day| day as usize).filter(|&day| day < self.days);
        day.ok_or_else(|| {
            field.error(format!("{field} is outside the horizon, {} to {}", self.date(0), self.date(self.days - 1)))
        })
    }

    pub(super) fn weekday(self, day: usize) -> usize {
        // 1970 began on a Thursday.
        (self.start as usize + 3 + day) % 7
    }

    /// As in "Fri 2010-01-01".
    pub(super) fn name(self, day: usize) -> String {
        format!("{} {}", &WEEKDAYS[self.weekday(day)][..3], self.date(day))
    }

    fn date(self, day: usize) -> String {
        let midnight = UNIX_EPOCH + Duration::from_secs((self.start + day as u64) * DAY);
        humantime::format_rfc3339_seconds(midnight).to_string()[..10].to_owned()
    }
}

fn seconds_since_1970(date: &str, time: &str) -> Option<u64> {
    let instant = humantime::parse_rfc3339(&format!("{date}T{time}Z")).ok().filter(|_| date.len() == 10)?;
    Some(instant.duration_since(UNIX_EPOCH).ok()?.as_secs())
}

fn date(field: Field<'_>) -> Result<u64> {
    let error = || field.error(format!("{field} is no date")).help("write it as 2010-01-31, in 1970 or later");
    Ok(seconds_since_1970(field.text, "00:00:00").ok_or_else(error)? / DAY)
}

/// When a shift starts and ends, in seconds after midnight.
pub(super) fn hours(start: Field<'_>, end: Field<'_>) -> Result<[u32; 2]> {
    let seconds = |field: Field<'_>| {
        let forms = [field.text.to_owned(), format!("{}:00", field.text)].map(|it| it.replace("24:00:00", "00:00:00"));
        let seconds = forms.iter().find_map(|time| seconds_since_1970("1970-01-01", time));
        seconds.ok_or_else(|| field.error(format!("{field} is no time of day")).help("write it as 06:30:00"))
    };
    Ok([seconds(start)? as u32, seconds(end)? as u32])
}

pub(super) fn is_date(text: &str) -> bool {
    seconds_since_1970(text, "00:00:00").is_some()
}
