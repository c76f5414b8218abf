//! The dates on which each day of the cycle falls.

use khe_platform::Instance;
use khe_platform::phrases::{counted, list};

use super::term::{Rotation, Term, Weekdays};
use crate::clock::Clock;
use crate::dates::Date;
use crate::days::Day;
use crate::weekdays;

/// A term, worked out for the days of one instance.
pub(super) struct Cycle {
    /// For each day, in order.
    pub(super) dates: Vec<Vec<Date>>,
    /// Its length, if it repeats after whole weeks whatever the holidays.
    pub(super) weeks: Option<i64>,
    /// The weekdays that its days can fall on.
    pub(super) weekdays: Vec<i64>,
    /// Whether those are a guess.
    pub(super) is_guess: bool,
    /// What was guessed, or looks like a slip.
    pub(super) warnings: Vec<String>,
}

/// How a school's days lie in the week.
enum Pattern {
    /// The week and the weekday of each. Weeks start on the first day's weekday.
    Weeks(Vec<(i64, i64)>),
    /// They take these weekdays in turn.
    InTurn(Vec<i64>),
}

impl Cycle {
    pub(super) fn new(instance: &Instance, days: &[Day], clock: &Clock, term: &Term) -> Self {
        let own: Option<Vec<Date>> = days.iter().map(|day| clock.date(day.times[0])).collect();
        let named = clock.weekdays(days);
        if instance.is_roster() || days.is_empty() {
            return Self::of_roster(days, own, named, term);
        }
        // A school with dates is a cycle like any other if the term asks for more than those dates.
        let is_term = |own: &Vec<Date>| {
            let is_plain = term.weekdays.is_none() && term.rotation.is_none();
            is_plain && own.iter().min() == Some(&term.first) && term.last.as_ref() <= own.iter().max()
        };
        let mut cycle = match own.filter(is_term) {
            Some(own) => Self::once(own.into_iter().map(|date| Some(date).filter(|&it| !term.is_holiday(it))), term),
            None => Self::of_school(instance, days, named, term),
        };
        let end = term.last.or(cycle.dates.iter().flatten().max().copied()).unwrap_or(term.first);
        let outside = Vec::from_iter(term.holidays.iter().filter(|it| it.last < term.first || it.first > end));
        if !outside.is_empty() {
            let (first, dates) = (term.first, list(&outside, |holiday| holiday.first));
            cycle.warnings.push(format!("the term, {first} to {end}, does not hold the holiday of {dates}"));
        }
        cycle
    }

    fn once(dates: impl Iterator<Item = Option<Date>>, term: &Term) -> Self {
        let within = |date: Option<Date>| Vec::from_iter(date.filter(|&it| term.last.is_none_or(|last| it <= last)));
        Self {
            dates: dates.map(within).collect(),
            weeks: None,
            weekdays: (0..7).collect(),
            is_guess: false,
            warnings: Vec::new(),
        }
    }

    fn of_roster(days: &[Day], own: Option<Vec<Date>>, named: Option<Vec<i64>>, term: &Term) -> Self {
        let (first, start) = (term.first, own.iter().flatten().min().copied());
        let offsets: Vec<i64> = match (own.zip(start), &named) {
            (Some((own, start)), _) => own.iter().map(|date| date.days_since(start)).collect(),
            // A clinic's Monday follows its Friday.
            (None, Some(named)) if !named.windows(2).any(|pair| pair[0] == pair[1]) => in_sequence(named),
            (None, _) => (0..days.len() as i64).collect(),
        };
        let mut cycle = Self::once(offsets.into_iter().map(|offset| Some(first.plus(offset))), term);
        match (start, named.and_then(|named| named.first().copied())) {
            (Some(start), _) if start != first => cycle.warnings.push(format!(
                "the roster is moved to {first} from its own first date, {start}\n  help: leave out --first-date"
            )),
            (None, Some(weekday)) if weekday != first.weekday() => cycle.warnings.push(format!(
                "the roster starts on a {}, but {first} is a {}, so its weekends are out of place",
                weekdays::name(weekday),
                weekdays::name(first.weekday())
            )),
            _ => (),
        }
        if !term.holidays.is_empty() {
            cycle.warnings.push("a roster's shifts are worked on holidays too, so none is left out".to_owned());
        }
        cycle
    }

    fn of_school(instance: &Instance, days: &[Day], named: Option<Vec<i64>>, term: &Term) -> Self {
        let (pattern, guess) = Pattern::new(instance, days, named, term.weekdays.as_ref());
        let (weekdays, is_guess, warnings) = (pattern.weekdays(), guess.is_some(), Vec::from_iter(guess));
        match pattern {
            Pattern::Weeks(places) if term.rotation != Some(Rotation::SchoolDays) => {
                let weeks = places.iter().map(|place| place.0 + 1).max().unwrap_or(1);
                let dates = by_weeks(&places, weeks, &weekdays, term);
                let is_regular = weeks == 1 || term.rotation != Some(Rotation::SchoolWeeks);
                Self { dates, weeks: is_regular.then_some(weeks), weekdays, is_guess, warnings }
            }
            _ => Self { dates: in_turn(days.len(), &weekdays, term), weeks: None, weekdays, is_guess, warnings },
        }
    }
}

impl Pattern {
    /// With a warning if it is a guess.
    fn new(
        instance: &Instance,
        days: &[Day],
        named: Option<Vec<i64>>,
        given: Option<&Weekdays>,
    ) -> (Self, Option<String>) {
        let count = days.len();
        let (pattern, is_guess) = match (given, named) {
            (Some(Weekdays(week)), _) if count.is_multiple_of(week.len()) => (Self::filling(count, week), false),
            (Some(Weekdays(week)), None) => (Self::InTurn(week.clone()), false),
            (Some(Weekdays(week)), Some(named)) if !named.iter().all(|day| week.contains(day)) => {
                (if count < week.len() { Self::filling(count, week) } else { Self::InTurn(week.clone()) }, false)
            }
            (_, Some(named)) => Self::named(instance, days, &named),
            (None, None) => match [5, 7, 6].into_iter().find(|&length| count.is_multiple_of(length) || count < 5) {
                Some(length) => (Self::filling(count, &Vec::from_iter(0..length as i64)), true),
                None => (Self::InTurn((0..5).collect()), true),
            },
        };
        let guess = is_guess.then(|| {
            let how = match &pattern {
                Self::Weeks(places) if places.iter().all(|place| place.0 == 0) => "fall on".to_owned(),
                Self::Weeks(places) => format!("fill {} weeks of", places.iter().map(|it| it.0 + 1).max().unwrap_or(1)),
                Self::InTurn(_) => "rotate through".to_owned(),
            };
            let names = Vec::from_iter(pattern.weekdays().into_iter().map(weekdays::name)).join(", ");
            format!(
                "the weekdays are guessed: the cycle's {} taken to {how} {names}\n  \
                 help: give the real ones, as in --weekdays mon,tue,wed,thu,fri",
                counted(count, "day") + if count == 1 { " is" } else { " are" }
            )
        });
        (pattern, guess)
    }

    fn filling(count: usize, week: &[i64]) -> Self {
        Self::Weeks((0..count).map(|index| ((index / week.len()) as i64, week[index % week.len()])).collect())
    }

    /// With whether the weeks are a guess.
    fn named(instance: &Instance, days: &[Day], named: &[i64]) -> (Self, bool) {
        let mut declared = Vec::new();
        let by_declaration = days.iter().map(|day| {
            let week = instance.times()[day.times[0]].week;
            declared.extend((!declared.contains(&week)).then_some(week));
            declared.iter().position(|&known| known == week).unwrap_or(0) as i64
        });
        let with_weekdays = |weeks: Vec<i64>| Vec::from_iter(weeks.into_iter().zip(named.iter().copied()));
        let places = with_weekdays(by_declaration.collect());
        if places.iter().enumerate().all(|(index, place)| !places[..index].contains(place)) {
            return (Self::Weeks(places), false);
        }
        let mut seen = [0; 7];
        let by_repeats = Vec::from_iter(named.iter().map(|&weekday| {
            seen[weekday as usize] += 1;
            seen[weekday as usize] - 1
        }));
        let by_order = Vec::from_iter(in_sequence(named).into_iter().map(|offset| offset / 7));
        let is_in_order = by_order.iter().max() == by_repeats.iter().max();
        (Self::Weeks(with_weekdays(if is_in_order { by_order } else { by_repeats })), !is_in_order)
    }

    /// The first starts the week.
    fn weekdays(&self) -> Vec<i64> {
        match self {
            Self::InTurn(week) => week.clone(),
            Self::Weeks(places) => {
                let week = (0..7).map(|offset| (places[0].1 + offset) % 7);
                week.filter(|&weekday| places.iter().any(|place| place.1 == weekday)).collect()
            }
        }
    }
}

/// The days from the first of these weekdays to each, if each is the next of its name.
fn in_sequence(weekdays: &[i64]) -> Vec<i64> {
    let steps = weekdays.windows(2).map(|pair| (pair[1] - pair[0] - 1).rem_euclid(7) + 1);
    let sums = steps.scan(0, |sum, step| {
        *sum += step;
        Some(*sum)
    });
    [0].into_iter().chain(sums).take(weekdays.len()).collect()
}

/// Each date from the term's first, up to its last if it has one.
fn dates_of(term: &Term) -> impl Iterator<Item = Date> {
    (0..).map(|offset| term.first.plus(offset)).take_while(|&date| term.last.is_none_or(|last| date <= last))
}

/// Whether the cycle waits for the whole week of this date.
fn is_week_off(date: Date, weekdays: &[i64], term: &Term) -> bool {
    let into_week = |weekday: i64| (weekday - weekdays[0]).rem_euclid(7);
    let mut week = weekdays.iter().map(|&weekday| date.plus(into_week(weekday) - into_week(date.weekday())));
    term.rotation == Some(Rotation::SchoolWeeks) && week.all(|date| term.is_holiday(date))
}

fn by_weeks(places: &[(i64, i64)], weeks: i64, weekdays: &[i64], term: &Term) -> Vec<Vec<Date>> {
    let into_week = |weekday: i64| (weekday - weekdays[0]).rem_euclid(7);
    let today = into_week(term.first.weekday());
    // A first date after the week's last school day belongs to the next week.
    let mut position = if weekdays.iter().all(|&day| into_week(day) < today) { today - 7 } else { today };
    let (end, mut dates) = (position + 7 * weeks, vec![Vec::new(); places.len()]);
    for date in dates_of(term) {
        if position >= 0 && is_week_off(date, weekdays, term) {
            continue;
        } else if term.last.is_none() && position >= end {
            break;
        }
        let place = (position.div_euclid(7) % weeks, date.weekday());
        if let Some(day) = places.iter().position(|&it| it == place).filter(|_| !term.is_holiday(date)) {
            dates[day].push(date);
        }
        position += 1;
    }
    dates
}

fn in_turn(count: usize, weekdays: &[i64], term: &Term) -> Vec<Vec<Date>> {
    let waits = |date: Date| match term.rotation {
        None | Some(Rotation::SchoolDays) => term.is_holiday(date),
        Some(_) => is_week_off(date, weekdays, term),
    };
    let turns = dates_of(term).filter(|&date| weekdays.contains(&date.weekday()) && !waits(date));
    let mut dates = vec![Vec::new(); count];
    for (turn, date) in turns.take(if term.last.is_some() { usize::MAX } else { count }).enumerate() {
        dates[turn % count].extend((!term.is_holiday(date)).then_some(date));
    }
    dates
}
