//! The dates and hours that an export was given, which a later one must not replace with guesses unnoticed.

use std::path::Path;
use std::str::FromStr;

use anyhow::{Result, bail};
use clap::ValueEnum;
use khe_platform::Instance;
use khe_report::{Calendar, Term};

use super::Dates;
use crate::messages::{self, UsageError};

/// An option's value, and its text for the record.
#[derive(Clone, PartialEq)]
pub(super) struct Typed<T> {
    pub(super) value: T,
    text: String,
}

impl<T: FromStr> FromStr for Typed<T> {
    type Err = T::Err;

    fn from_str(text: &str) -> Result<Self, T::Err> {
        Ok(Self { value: text.parse()?, text: text.to_owned() })
    }
}

/// The options that an export may go without, and guess nothing.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum Dispensable {
    LastDate,
    Holidays,
    Rotation,
    TimeZone,
}

/// One option in one export.
struct Setting {
    name: &'static str,
    values: Vec<String>,
    /// Whether the option or the instance leaves nothing open.
    is_settled: bool,
}

pub(super) struct Given(Vec<Setting>);

impl Given {
    pub(super) fn new(dates: &Dates, instance: &Instance, term: &Term) -> Result<Self> {
        fn texts<T>(values: &[Typed<T>]) -> Vec<String> {
            values.iter().map(|it| it.text.clone()).collect()
        }
        let mut open = term.unsettled(instance)?;
        open.extend(dates.first_date.map(Term::new).or_else(|| Term::of(instance)).is_none().then_some("first-date"));
        let of_all = [
            ("first-date", Vec::from_iter(dates.first_date.map(|it| it.to_string()))),
            ("period-times", texts(&dates.period_times)),
            ("time-zone", texts(dates.time_zone.as_slice())),
        ];
        let rotation = dates.rotation.and_then(|it| it.to_possible_value()).map(|it| it.get_name().to_owned());
        let of_schools = [
            ("weekdays", texts(dates.weekdays.as_slice())),
            ("last-date", Vec::from_iter(dates.last_date.map(|it| it.to_string()))),
            ("holidays", Vec::from_iter(Some(texts(&dates.holidays).join(",")).filter(|it| !it.is_empty()))),
            ("rotation", Vec::from_iter(rotation)),
        ];
        // No instance has these of its own.
        open.extend(of_schools[1..].iter().filter(|it| it.1.is_empty()).map(|it| it.0));
        let options = of_all.into_iter().chain(of_schools.into_iter().filter(|_| !instance.is_roster()));
        Ok(Self(options.map(|(name, values)| Setting { name, values, is_settled: !open.contains(&name) }).collect()))
    }

    /// A line with the name of each option that is settled, and one as `name=value` for each value.
    pub(super) fn record(&self) -> Vec<String> {
        let settled = self.0.iter().filter(|it| it.is_settled).map(|it| it.name.to_owned());
        let values = self.0.iter().flat_map(|it| it.values.iter().map(|value| format!("{}={value}", it.name)));
        settled.chain(values).collect()
    }

    /// Refuses to leave open what the earlier export had, by its `record`. If version 0.1 has all the options that are
    /// left out, it only warns, since that version's scripts must keep working.
    pub(super) fn refuse_losses(&self, record: &[String], dropped: &[Dispensable], folder: &Path) -> Result<()> {
        let (mut repeats, mut dispensable) = (Vec::new(), Vec::new());
        for Setting { name, values, .. } in self.0.iter().filter(|it| !it.is_settled) {
            let earlier = Vec::from_iter(record.iter().filter_map(|it| it.strip_prefix(name)?.strip_prefix('=')));
            let is_lost = record.iter().any(|it| it == name) || values.is_empty() && !earlier.is_empty();
            let option = Dispensable::from_str(name, false).ok();
            if !is_lost || option.is_some_and(|it| dropped.contains(&it)) {
                continue;
            }
            dispensable.extend(option.map(|_| *name));
            repeats.extend(earlier.is_empty().then(|| format!("--{name}")));
            repeats.extend(earlier.iter().map(|value| format!("--{name} {}", quoted(value))));
        }
        if repeats.is_empty() {
            return Ok(());
        }
        let (folder, repeats) = (folder.display(), repeats.join(" "));
        if dispensable.iter().all(|&name| name == "last-date") {
            messages::warning(format_args!(
                "the calendars in {folder} had dates or hours that this export is not given, and now lose them\n  \
                 help: to get them back, export again with {repeats}"
            ));
            return Ok(());
        }
        bail!(UsageError(format!(
            "the calendars in {folder} have dates or hours that this export is not given, so nothing is written\n  \
             help: repeat {repeats}, or export to another folder\n  \
             help: to go without on purpose, add --drop {}",
            dispensable.join(",")
        )))
    }
}

/// The record of the calendars that are to be updated. For those that have none, it is what their entries show.
pub(super) fn earlier_record(earlier: &[&Calendar], instance: &Instance, term: &Term) -> Result<Vec<String>> {
    let (mut record, mut unrecorded) = (Vec::new(), Vec::new());
    for &calendar in earlier.iter().filter(|it| it.is_in_force()) {
        unrecorded.extend(calendar.record().is_none().then_some(calendar));
        for line in calendar.record().unwrap_or_default() {
            record.extend((!record.contains(&line)).then_some(line));
        }
    }
    record.extend(term.evident_in(instance, &unrecorded)?.into_iter().map(str::to_owned));
    Ok(record)
}

/// As a shell needs it.
pub(super) fn quoted(value: &str) -> String {
    let is_plain = value.chars().all(|letter| letter.is_alphanumeric() || "/._-:,=+".contains(letter));
    if is_plain { value.to_owned() } else { format!("{value:?}") }
}
