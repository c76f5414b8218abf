//! When each time of the cycle takes place, as series that calendar programs can repeat.

use khe_platform::{IdVec, Instance, TimeId};
use num_integer::gcd;

use super::cycle::Cycle;
use super::term::Term;
use super::zone::TimeZone;
use crate::clock::{BellTimes, Clock};
use crate::dates::{Date, MINUTES_IN_DAY, Period, TermError};
use crate::days::{days, longest};
use crate::weekdays;

/// The longest term for which a calendar lists single dates: those that a rotation skips, or the changes of the clocks.
const MOST_YEARS: i64 = 10;

/// The dates of one day of the cycle that fall on one weekday. Programs agree on weekly rules, and on little else.
pub(super) struct Series {
    pub(super) first: Date,
    /// Every so many weeks, until this date.
    pub(super) repeat: Option<(i64, Date)>,
    /// The dates of that rule on which the day does not fall.
    pub(super) exceptions: Vec<Date>,
    /// For each time of the day.
    pub(super) hours: Vec<Period>,
}

/// A term, worked out for one instance.
pub(super) struct Schedule {
    /// For each day, by first date.
    series: Vec<Vec<Series>>,
    /// The day of each time, and its position in that day.
    places: IdVec<TimeId, (usize, usize)>,
    pub(super) clock: Clock,
    pub(super) time_zone: Option<TimeZone>,
    /// No entry starts later.
    pub(super) last: Date,
    pub(super) warnings: Vec<String>,
    pub(super) has_made_up_hours: bool,
    /// The weekdays that the days can fall on, if they are a guess.
    pub(super) guessed_weekdays: Option<Vec<i64>>,
}

impl Schedule {
    pub(super) fn new(instance: &Instance, term: &Term) -> Result<Self, TermError> {
        if let Some(last) = term.last.filter(|&last| last < term.first) {
            return Err(TermError(format!("the last date, {last}, is before the first, {}", term.first)));
        }
        let usual = (!term.periods.is_empty()).then(|| BellTimes { days: None, periods: term.periods.clone() });
        let clock = Clock::new(instance, &Vec::from_iter(usual.into_iter().chain(term.bell_times.iter().cloned())))?;
        let time_zone = term.time_zone.clone().map(Ok).or_else(|| TimeZone::of(instance)).transpose()?;
        let days = days(instance);
        let Cycle { dates, weeks, weekdays, is_guess, mut warnings } = Cycle::new(instance, &days, &clock, term);
        if let Some(weekday) = clock.special_weekdays().find(|weekday| !weekdays.contains(weekday)) {
            let (name, id) = (weekdays::name(weekday), instance.id());
            return Err(TermError(format!("there are hours for {name}, but no day of {id:?} falls on one")));
        }
        let last = dates.iter().flatten().max().copied().unwrap_or(term.first);
        if (weeks.is_none() || time_zone.is_some()) && last.days_since(term.first) > 366 * MOST_YEARS {
            return Err(TermError(format!("{} to {last} is over the limit of {MOST_YEARS} years", term.first)));
        }
        let (made_up, mut is_made_up) = (made_up_hours(instance, longest(&days)), false);
        let (mut series, mut places) = (Vec::new(), IdVec::filled((0, 0), instance.times().len()));
        for (index, (day, mut dates)) in days.iter().zip(dates).enumerate() {
            day.times.iter().enumerate().for_each(|(position, &time)| places[time] = (index, position));
            dates.sort_by_key(|date| date.weekday());
            let mut of_day = Vec::new();
            for dates in dates.chunk_by(|one, next| one.weekday() == next.weekday()) {
                let known = clock.hours_on(day, Some(dates[0].weekday()))?;
                is_made_up |= known.contains(&None);
                let hours = known.iter().zip(&made_up).map(|(known, &made_up)| known.unwrap_or(made_up));
                of_day.push(Series::new(dates, weeks.zip(term.last), hours.collect()));
            }
            of_day.sort_by_key(|series| series.first);
            series.push(of_day);
        }
        if is_made_up {
            let example = Vec::from_iter(made_up.iter().map(|it| it.to_string().replace('–', "-"))).join(",");
            warnings.push(format!("the hours are made up\n  help: give the real ones, as in --period-times {example}"));
        }
        let guessed_weekdays = is_guess.then_some(weekdays);
        Ok(Self { series, places, clock, time_zone, last, warnings, has_made_up_hours: is_made_up, guessed_weekdays })
    }

    /// Each series of the times from `first` to `last` of one day, with their hours in it.
    pub(super) fn series(&self, first: TimeId, last: TimeId) -> impl Iterator<Item = (&Series, Period)> {
        let ((day, first), (_, last)) = (self.places[first], self.places[last]);
        self.series[day].iter().map(move |series| {
            // Made-up hours may come before the known ones of an earlier period.
            let (first, last) = (series.hours[first], series.hours[last]);
            (series, Period { start: first.start, end: last.end.max(first.end) })
        })
    }
}

impl Series {
    /// `regular` is the rule of a cycle of whole weeks. Any other gets the sparsest rule that holds its dates.
    fn new(dates: &[Date], regular: Option<(i64, Date)>, hours: Vec<Period>) -> Self {
        let (first, last) = (dates[0], dates[dates.len() - 1]);
        let weeks = dates.iter().fold(0, |weeks, date| gcd(weeks, date.days_since(first) / 7));
        let repeat = regular.or((weeks > 0).then_some((weeks, last)));
        let ruled = repeat.into_iter().flat_map(|(weeks, until)| {
            (0..).map(move |turn| first.plus(7 * weeks * turn)).take_while(move |&date| date <= until)
        });
        Self { first, repeat, exceptions: ruled.filter(|date| dates.binary_search(date).is_err()).collect(), hours }
    }
}

pub(super) fn made_up_hours(instance: &Instance, count: usize) -> Vec<Period> {
    let (first, room) = if instance.is_roster() { (6 * 60, MINUTES_IN_DAY) } else { (8 * 60, 16 * 60) };
    let length = (room / count.max(1) as i64).clamp(1, if instance.is_roster() { 8 * 60 } else { 60 });
    let starts = (0..count as i64).map(|period| first + period * length);
    starts.map(|start| Period { start, end: start + length }).collect()
}
