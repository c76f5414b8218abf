//! What a calendar tells of the export that wrote it: its instance, and which of its dates and hours were given.

use khe_platform::Instance;

use super::entry_id;
use super::revision::{Calendar, value};
use super::schedule::{Schedule, made_up_hours};
use super::term::Term;
use super::text::{GIVEN, INSTANCE, escape, unescape};
use crate::dates::{Date, MINUTES_IN_DAY, TermError};
use crate::days::{days, longest};

/// The first line of the record of what was given.
const VERSION: &str = "1";

#[doc(hidden)]
impl Calendar {
    /// The id of its instance. The calendars of version 0.1 do not say.
    pub fn instance(&self) -> Option<String> {
        value(&self.properties, INSTANCE).map(unescape)
    }

    /// Whether it is of the instance with this id, if it says.
    pub fn is_of(&self, instance: &str) -> Option<bool> {
        value(&self.properties, INSTANCE).map(|id| id == escape(instance))
    }

    /// Whether an entry's id shows that it was written for a resource of this instance, when that had the id `id`.
    pub fn has_entry_of(&self, instance: &Instance, id: &str, resource: &str) -> bool {
        let mut meets = instance.events().iter().flat_map(|it| (0..it.duration).map(move |rank| (&it.id, rank)));
        let known = std::collections::HashSet::<_>::from_iter(self.ids());
        meets.any(|(event, rank)| known.contains(entry_id(id, resource, event, &rank.to_string()).as_str()))
    }

    /// The lines that [`Self::recording`] was given.
    pub fn record(&self) -> Option<Vec<String>> {
        let text = unescape(value(&self.properties, GIVEN)?);
        let mut lines = text.lines();
        (lines.next() == Some(VERSION)).then(|| lines.map(str::to_owned).collect())
    }

    /// This calendar as one of an instance, with a record of what was given.
    #[must_use]
    pub fn recording(mut self, instance: &str, given: &[String]) -> Self {
        self.properties.retain(|line| !line.starts_with(INSTANCE) && !line.starts_with(GIVEN));
        let record = [&[VERSION.to_owned()], given].concat().join("\n");
        self.properties.extend([format!("{INSTANCE}:{}", escape(instance)), format!("{GIVEN}:{}", escape(&record))]);
        self
    }

    /// Whether any entry is not cancelled.
    pub fn is_in_force(&self) -> bool {
        self.in_force().next().is_some()
    }
}

#[doc(hidden)]
impl Term {
    /// The options for what neither this term nor the instance settles, but for its dates.
    pub fn unsettled(&self, instance: &Instance) -> Result<Vec<&'static str>, TermError> {
        let schedule = Schedule::new(instance, self)?;
        Ok(chosen([
            ("period-times", schedule.has_made_up_hours),
            ("weekdays", schedule.guessed_weekdays.is_some()),
            ("time-zone", schedule.time_zone.is_none()),
        ]))
    }

    /// For calendars with no record: the options that they must have had, if this term is all guessed.
    pub fn evident_in(&self, instance: &Instance, earlier: &[&Calendar]) -> Result<Vec<&'static str>, TermError> {
        let entries = || earlier.iter().flat_map(|calendar| calendar.in_force());
        let moments = |name: &'static str| entries().filter_map(move |lines| date_and_minutes(value(lines, name)?));
        let hours = made_up_hours(instance, longest(&days(instance)));
        let is_made_up =
            |minutes| hours.iter().any(|it| [it.start, it.end].map(|it| it % MINUTES_IN_DAY).contains(&minutes));
        let weekdays = Schedule::new(instance, self)?.guessed_weekdays;
        let is_other_day = |date: Date| weekdays.as_ref().is_some_and(|guess| !guess.contains(&date.weekday()));
        let monday = self.first.plus(-self.first.weekday());
        let start = moments("DTSTART").map(|it| it.0).min();
        Ok(chosen([
            ("first-date", start.is_some_and(|start| !(0..7).contains(&start.days_since(monday)))),
            ("last-date", entries().any(|lines| value(lines, "RRULE").is_some())),
            ("period-times", moments("DTSTART").chain(moments("DTEND")).any(|it| !is_made_up(it.1))),
            ("weekdays", moments("DTSTART").any(|it| is_other_day(it.0))),
            ("time-zone", entries().flatten().any(|line| line.starts_with("DTSTART;TZID="))),
        ]))
    }
}

fn chosen<const N: usize>(options: [(&'static str, bool); N]) -> Vec<&'static str> {
    options.into_iter().filter_map(|(name, is_chosen)| is_chosen.then_some(name)).collect()
}

fn date_and_minutes(moment: &str) -> Option<(Date, i64)> {
    let moment: jiff::civil::DateTime = moment.parse().ok()?;
    Some((moment.date().to_string().parse().ok()?, i64::from(moment.hour()) * 60 + i64::from(moment.minute())))
}
