//! The date and the hours of each time, as far as they are known. Nothing here is guessed.
//!
//! XHSTT has no element for either, so an instance states them in names. A day's name holds its date, as in
//! `Fri 2027-03-05`. Hours such as `07:00-19:00` stand in a time's name, or are the name of a time group that has at
//! most one time a day. [`BellTimes`] take the place of an instance's own hours.

use std::collections::BTreeSet;
use std::str::FromStr;

use khe_platform::phrases::{counted, list};
use khe_platform::{IdVec, Instance, TimeId};

use crate::dates::{Date, MINUTES_IN_DAY, Period, TermError};
use crate::days::{Day, days};
use crate::weekdays;

/// The hours of each period of a day, written as `08:30-09:20,09:25-10:15`.
///
/// With days in front, as in `Wed,Fri=08:30-09:10,09:15-09:55`, they are for those days alone. A day goes by its id, its
/// name, its date or its weekday in English.
///
/// ```
/// assert!("Wed=08:30-09:10,09:15-09:55".parse::<khe_report::BellTimes>().is_ok());
/// assert!("Wed=half past eight".parse::<khe_report::BellTimes>().is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BellTimes {
    pub(crate) days: Option<String>,
    pub(crate) periods: Vec<Period>,
}

impl FromStr for BellTimes {
    type Err = TermError;

    fn from_str(text: &str) -> Result<Self, TermError> {
        let (days, periods) = text.rsplit_once('=').map_or((None, text), |(days, periods)| (Some(days), periods));
        Ok(Self {
            days: days.map(|days| days.trim().to_owned()),
            periods: periods.split(',').map(str::parse).collect::<Result<_, _>>()?,
        })
    }
}

/// The days that some bell times are for.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    /// The day that starts with this time.
    Day(TimeId),
    Weekday(i64),
    Every,
}

pub(crate) struct Clock {
    instance: Instance,
    dates: IdVec<TimeId, Option<Date>>,
    own_hours: IdVec<TimeId, Option<Period>>,
    bells: Vec<(Scope, Vec<Period>)>,
    hours: IdVec<TimeId, Option<Period>>,
}

impl Clock {
    /// What the instance itself states.
    pub(crate) fn of(instance: &Instance) -> Self {
        let (days, mut dates) = (days(instance), IdVec::filled(None, instance.times().len()));
        for (day, date) in days.iter().zip(own_dates(instance, &days).into_iter().flatten()) {
            day.times.iter().for_each(|&time| dates[time] = Some(date));
        }
        let hours = own_hours(instance, &days);
        Self { instance: instance.clone(), dates, own_hours: hours.clone(), bells: Vec::new(), hours }
    }

    /// The same with bell times. It is an error if they name no day, or do not fit theirs.
    pub(crate) fn new(instance: &Instance, bell_times: &[BellTimes]) -> Result<Self, TermError> {
        let (mut clock, days) = (Self::of(instance), days(instance));
        for bells in bell_times {
            for scope in clock.scopes(&days, bells.days.as_deref())? {
                match clock.bells.iter_mut().find(|known| known.0 == scope) {
                    Some((Scope::Every, periods)) => periods.extend(&bells.periods),
                    Some(_) => {
                        let days = bells.days.as_deref().unwrap_or_default();
                        return Err(TermError(format!("the hours of {days:?} are given twice")));
                    }
                    None => clock.bells.push((scope, bells.periods.clone())),
                }
            }
        }
        if !instance.is_roster() && !clock.bells.iter().all(|(_, periods)| periods.is_sorted_by_key(|it| it.start)) {
            return Err(TermError("the periods are out of order; write their times by the 24-hour clock".to_owned()));
        }
        let weekdays = clock.weekdays(&days);
        for (index, day) in days.iter().enumerate() {
            let hours = clock.hours_on(day, weekdays.as_ref().map(|weekdays| weekdays[index]))?;
            day.times.iter().zip(hours).for_each(|(&time, hours)| clock.hours[time] = hours);
        }
        Ok(clock)
    }

    /// Either every time has a date, or none has.
    pub(crate) fn date(&self, time: TimeId) -> Option<Date> {
        self.dates[time]
    }

    /// A period displays as `08:30–09:20`.
    pub(crate) fn hours(&self, time: TimeId) -> Option<Period> {
        self.hours[time]
    }

    /// The weekday of each day, if their dates, their names or the names of their first times tell it.
    pub(crate) fn weekdays(&self, days: &[Day]) -> Option<Vec<i64>> {
        let dated: Option<_> = days.iter().map(|day| Some(self.date(day.times[0])?.weekday())).collect();
        dated
            .or_else(|| weekdays::told_by(days.iter().map(|day| day.label)))
            .or_else(|| weekdays::told_by(days.iter().map(|day| self.instance.times()[day.times[0]].label())))
    }

    /// The hours of a day's times when it falls on a weekday. In a rotation it falls on several.
    pub(crate) fn hours_on(&self, day: &Day, weekday: Option<i64>) -> Result<Vec<Option<Period>>, TermError> {
        let scopes = [Some(Scope::Day(day.times[0])), weekday.map(Scope::Weekday), Some(Scope::Every)];
        let bells = scopes.into_iter().flatten().find_map(|scope| self.bells.iter().find(|known| known.0 == scope));
        let Some((_, periods)) = bells else { return Ok(day.times.iter().map(|&it| self.own_hours[it]).collect()) };
        let fitting = periods.get(..day.times.len()).ok_or_else(|| {
            let (given, id, count) = (counted(periods.len(), "period"), self.instance.id(), day.times.len());
            let day = if day.label.is_empty() { "the day" } else { day.label };
            TermError(format!("there are times for {given}, but {day} of {id:?} has {count}"))
        })?;
        Ok(fitting.iter().copied().map(Some).collect())
    }

    /// The weekdays that have bell times of their own.
    pub(crate) fn special_weekdays(&self) -> impl Iterator<Item = i64> {
        self.bells.iter().filter_map(|bells| if let Scope::Weekday(weekday) = bells.0 { Some(weekday) } else { None })
    }

    fn scopes(&self, days: &[Day], names: Option<&str>) -> Result<Vec<Scope>, TermError> {
        let Some(names) = names else { return Ok(vec![Scope::Every]) };
        let called = |name: &str| {
            let (lower, date) = (name.trim().to_lowercase(), name.parse::<Date>().ok());
            let is_called = |day: &&Day| {
                [day.label, day_id(&self.instance, day)].iter().any(|known| known.to_lowercase() == lower)
                    || date.is_some() && date == self.date(day.times[0])
            };
            let named: Vec<_> = days.iter().filter(is_called).map(|day| Scope::Day(day.times[0])).collect();
            if named.is_empty() { weekdays::in_english(name).map(|it| vec![Scope::Weekday(it)]) } else { Some(named) }
        };
        let unknown = |name: &str| {
            let (id, known) = (self.instance.id(), list(days, |day| format!("{:?}", day.label)));
            TermError(format!("{id:?} has no day {name:?}\n  help: name a weekday in English, or one of {known}"))
        };
        // A day's own name may hold a comma.
        let each = || names.split(',').map(|name| called(name).ok_or_else(|| unknown(name)));
        called(names).map_or_else(|| Ok(each().collect::<Result<Vec<_>, _>>()?.concat()), Ok)
    }
}

fn day_id<'a>(instance: &'a Instance, day: &Day) -> &'a str {
    instance.times()[day.times[0]].day.map_or("", |day| &instance.time_groups()[day].id)
}

fn own_dates(instance: &Instance, days: &[Day]) -> Option<Vec<Date>> {
    let date_in = |name: &str| {
        let numbers = name.split(|it: char| !it.is_ascii_digit() && it != '-').map(|it| it.trim_matches('-'));
        numbers.filter(|it| it.len() == "2027-03-05".len()).find_map(|it| it.parse::<Date>().ok())
    };
    days.iter().map(|day| date_in(day.label).or_else(|| date_in(day_id(instance, day)))).collect()
}

fn own_hours(instance: &Instance, days: &[Day]) -> IdVec<TimeId, Option<Period>> {
    let mut hours: IdVec<TimeId, _> = instance.times().iter().map(|time| hours_in(time.label())).collect();
    for (id, group) in instance.time_groups().entries() {
        let (times, mut seen) = (instance.times_in(id), BTreeSet::new());
        if let Ok(period) = group.label().parse()
            && times.iter().all(|&time| seen.insert(instance.times()[time].day))
        {
            times.iter().for_each(|&time| hours[time] = Some(period));
        }
    }
    // A school's hours that run backwards are by the 12-hour clock, or are no hours at all.
    let runs_forward = |day: &Day| {
        let known = || day.times.iter().filter_map(|&time| hours[time]);
        known().is_sorted_by_key(|it| it.start) && known().all(|it| it.end - it.start < MINUTES_IN_DAY / 2)
    };
    if instance.is_roster() || days.iter().all(runs_forward) { hours } else { IdVec::filled(None, hours.len()) }
}

/// The hours that stand in a name, by the 24-hour clock.
fn hours_in(name: &str) -> Option<Period> {
    let is_clock = |letter: char| letter.is_ascii_digit() || letter == ':' || letter == '.';
    name.match_indices(['-', '–']).find_map(|(position, dash)| {
        let (before, after) = (name[..position].trim_end(), name[position + dash.len()..].trim_start());
        let start = before.rsplit(|it| !is_clock(it)).next()?.trim_start_matches([':', '.']);
        let (end, rest) = after.split_at(after.find(|it| !is_clock(it)).unwrap_or(after.len()));
        let is_afternoon = rest.trim_start().to_lowercase().replace('.', "").starts_with("pm");
        format!("{start}-{end}").parse().ok().filter(|it: &Period| !is_afternoon || it.start >= 13 * 60)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hours_are_found_among_other_words_and_numbers() {
        let found = |name| hours_in(name).map(|hours| hours.to_string());
        assert_eq!(found("Fri 2027-03-05 N (21:00-07:00)").unwrap(), "21:00–07:00");
        assert_eq!(found("Daily_8.30 – 9.15").unwrap(), "08:30–09:15");
        assert_eq!(["Mon 1-2", "2027-03-05", "1:20-2:10 p.m.", "1.1-1.2"].map(found), [None, None, None, None]);
    }
}
