//! Time zones, from the copy of the IANA database that is built in, so that every system writes the same.

use std::str::FromStr;

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::{self, Dst, Offset};
use khe_platform::Instance;

use super::text::{escape, line, moment};
use crate::dates::{Date, TermError};

/// A time zone, written by its IANA name, as `Europe/Oslo`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TimeZone(String);

impl FromStr for TimeZone {
    type Err = TermError;

    fn from_str(text: &str) -> Result<Self, TermError> {
        let text = text.trim();
        if let Some(name) = tz::db().get(text).ok().as_ref().and_then(tz::TimeZone::iana_name) {
            return Ok(Self(name.to_owned()));
        }
        let city = |name: &str| name.rsplit('/').next().unwrap_or(name).replace(' ', "_").to_lowercase();
        let help = match tz::db().available().find(|known| city(known.as_str()) == city(text)) {
            Some(meant) => format!("did you mean {meant}?"),
            None => "write its IANA name, such as Europe/Oslo or America/New_York".to_owned(),
        };
        Err(TermError(format!("no time zone is called {text:?}; {help}")))
    }
}

impl TimeZone {
    /// The one that an instance's remarks state, as `Time zone: Europe/Oslo`.
    pub(super) fn of(instance: &Instance) -> Option<Result<Self, TermError>> {
        let (_, rest) = instance.metadata().remarks.as_ref()?.split_once("Time zone:")?;
        let zone = rest.split_whitespace().next()?.trim_end_matches([';', ',', '.']).parse();
        Some(zone.map_err(|error| TermError(format!("in the remarks of {:?}, {error}", instance.id()))))
    }

    pub(super) fn name(&self) -> &str {
        &self.0
    }

    fn rules(&self) -> tz::TimeZone {
        tz::db().get(&self.0).expect("the name came from the database")
    }

    fn instant(&self, local: DateTime) -> Timestamp {
        self.rules().to_timestamp(local).expect("a date is far from the ends of time")
    }

    pub(super) fn in_utc(&self, local: DateTime) -> DateTime {
        Offset::UTC.to_datetime(self.instant(local))
    }

    /// A `VTIMEZONE` with every change of the clocks from a year before `first` to a year after `last`.
    pub(super) fn component(&self, first: Date, last: Date) -> String {
        let (rules, [from, to]) = (self.rules(), [first.plus(-366), last.plus(366)].map(|it| self.instant(it.at(0))));
        let at_first = rules.to_offset_info(from);
        let mut offset = at_first.offset();
        // Cancelled entries of earlier terms must have an offset too.
        let long_ago = jiff::civil::date(1970, 1, 1).at(0, 0, 0, 0).min(offset.to_datetime(from));
        let mut parts = observance(long_ago, [offset, offset], at_first.dst(), at_first.abbreviation());
        for change in rules.following(from).take_while(|change| change.timestamp() <= to) {
            let start = offset.to_datetime(change.timestamp());
            parts += &observance(start, [offset, change.offset()], change.dst(), change.abbreviation());
            offset = change.offset();
        }
        format!("BEGIN:VTIMEZONE\r\n{}{parts}END:VTIMEZONE\r\n", line("TZID", &self.0))
    }
}

/// `start` is by the clocks before the change.
fn observance(start: DateTime, offsets: [Offset; 2], dst: Dst, name: &str) -> String {
    let kind = if dst.is_dst() { "DAYLIGHT" } else { "STANDARD" };
    let [from, to] = offsets.map(|offset| {
        let (sign, seconds) = (if offset.is_negative() { '-' } else { '+' }, offset.seconds().abs());
        let rest = if seconds % 60 == 0 { String::new() } else { format!("{:02}", seconds % 60) };
        format!("{sign}{:02}{:02}{rest}", seconds / 3600, seconds / 60 % 60)
    });
    let (start, name) = (moment(start), line("TZNAME", &escape(name)));
    format!("BEGIN:{kind}\r\nDTSTART:{start}\r\nTZOFFSETFROM:{from}\r\nTZOFFSETTO:{to}\r\n{name}END:{kind}\r\n")
}
