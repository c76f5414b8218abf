//! A ward as its workbook states it. Days are numbered from 0 for `Start`, so last month's are negative.

use std::collections::BTreeMap;
use std::ops::Range;

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;

use super::declared::GOALS;
use crate::weekdays::{SATURDAY, WEEKDAYS};
use crate::workbook::importance::Importance;
use crate::workbook::sheets::Place;

pub(super) const MINUTES_IN_DAY: u32 = 24 * 60;
/// The words for leave that a roster prints.
pub(crate) const LEAVE: [&str; 3] = ["leave", "sick", "holiday"];

/// A value, with the cell that states it.
#[derive(Clone)]
pub(super) struct Given<T> {
    pub(super) value: T,
    pub(super) place: Place,
}

pub(super) struct Plan {
    pub(super) name: Option<String>,
    pub(super) dates: Dates,
    /// In minutes.
    pub(super) min_rest: Given<u32>,
    pub(super) shifts: Vec<Shift>,
    pub(super) staff: Vec<Person>,
    pub(super) cover: Vec<Cover>,
    /// How many days before `Start` it is known what was worked.
    pub(super) known_days: usize,
    /// In the order of [`Goal::ALL`].
    pub(super) goals: Vec<Given<Importance>>,
    pub(super) has_roster: bool,
}

impl Plan {
    pub(super) fn goal(&self, goal: Goal) -> &Given<Importance> {
        &self.goals[goal as usize]
    }

    pub(super) fn nights(&self) -> Vec<usize> {
        (0..self.shifts.len()).filter(|&shift| self.shifts[shift].is_night).collect()
    }

    /// When a shift starts and ends, in minutes that have really passed since some fixed moment.
    pub(super) fn span(&self, day: i64, shift: usize) -> Range<i64> {
        self.dates.instant(day, self.shifts[shift].start)..self.dates.instant(day, self.shifts[shift].end)
    }

    pub(super) fn paid_minutes(&self, day: usize, shift: usize) -> u32 {
        self.shifts[shift].paid.unwrap_or_else(|| self.span(day as i64, shift).count() as u32)
    }

    /// "E", "E or L".
    pub(super) fn shift_names(&self, shifts: &[usize], separator: &str) -> String {
        Vec::from_iter(shifts.iter().map(|&it| self.shifts[it].name.as_str())).join(separator)
    }
}

#[derive(Clone)]
pub(super) struct Dates {
    pub(super) first: Date,
    pub(super) days: usize,
    pub(super) zone: Option<TimeZone>,
}

impl Dates {
    pub(super) fn date(&self, day: i64) -> Date {
        self.first.saturating_add(SignedDuration::from_hours(24 * day))
    }

    pub(super) fn day(&self, date: Date) -> i64 {
        date.duration_since(self.first).as_hours() / 24
    }

    /// From 0 for Monday.
    pub(super) fn weekday(&self, day: i64) -> usize {
        self.date(day).weekday().to_monday_zero_offset() as usize
    }

    /// "Fri 2027-03-05".
    pub(super) fn name(&self, day: i64) -> String {
        format!("{} {}", &WEEKDAYS[self.weekday(day)][..3], self.date(day))
    }

    /// The days of each weekend, or of as much of it as the roster holds.
    pub(super) fn weekends(&self) -> Vec<Range<usize>> {
        let saturdays = (-1..self.days as i64).filter(|&day| self.weekday(day) == SATURDAY);
        saturdays.map(|day| day.max(0) as usize..self.days.min((day + 2) as usize)).collect()
    }

    fn instant(&self, day: i64, clock: u32) -> i64 {
        let local = DateTime::from(self.date(day)).saturating_add(SignedDuration::from_mins(clock.into()));
        let instant = self.zone.as_ref().unwrap_or(&TimeZone::UTC).to_timestamp(local);
        instant.expect("a workbook's dates are far from the ends of time").as_second().div_euclid(60)
    }
}

pub(super) struct Shift {
    pub(super) name: String,
    /// In minutes after the midnight at which its date begins. The end is after the start.
    pub(super) start: u32,
    pub(super) end: u32,
    pub(super) paid: Option<u32>,
    pub(super) is_night: bool,
}

/// A row of `Cover`, for one of its shifts.
pub(super) struct Cover {
    pub(super) shift: usize,
    pub(super) skill: Option<Skill>,
    /// The days on which no other row overrides it.
    pub(super) days: Vec<usize>,
    /// Its days in words, unless it is for all.
    pub(super) when: Option<String>,
    pub(super) min: Given<u32>,
    pub(super) wanted: Option<Given<u32>>,
    pub(super) max: Option<Given<u32>>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Skill {
    pub(super) name: String,
    pub(super) holders: Vec<usize>,
}

/// Hours are in minutes.
pub(super) struct Person {
    pub(super) name: String,
    pub(super) place: Place,
    pub(super) skills: Vec<usize>,
    pub(super) allowed: Option<Given<Vec<usize>>>,
    pub(super) min_hours: Option<Given<u32>>,
    pub(super) max_hours: Option<Given<u32>>,
    pub(super) max_in_a_row: Option<Given<u32>>,
    pub(super) min_in_a_row: Option<Given<u32>>,
    pub(super) min_off: Option<Given<u32>>,
    pub(super) max_weekends: Option<Given<u32>>,
    pub(super) max_nights: Option<Given<u32>>,
    pub(super) max_nights_in_a_row: Option<Given<u32>>,
    pub(super) off_after_nights: Option<Given<u32>>,
    /// By day, from the sheets `Requests` and `Roster`.
    pub(super) requests: BTreeMap<i64, Given<Entry>>,
    pub(super) roster: BTreeMap<i64, Given<Entry>>,
}

impl Person {
    pub(super) fn may_work(&self, shift: usize) -> bool {
        self.allowed.as_ref().is_none_or(|allowed| allowed.value.contains(&shift))
    }

    /// The shifts that were worked on a day before `Start`.
    pub(super) fn worked(&self, day: i64) -> &[usize] {
        self.requests.get(&day).map_or(&[], |entry| entry.value.shifts())
    }

    /// The cell that puts the person on leave.
    pub(super) fn leave(&self, day: i64) -> Option<&Given<Entry>> {
        let entries = [&self.requests, &self.roster].into_iter().filter_map(|sheet| sheet.get(&day));
        entries.into_iter().find(|entry| matches!(entry.value, Entry::Leave(_)))
    }
}

/// What a cell under a date holds.
#[derive(Clone, PartialEq)]
pub(super) enum Entry {
    /// With the word that was used for it.
    Leave(&'static str),
    /// With no shifts it is a day off. Several are a choice in a request, and are otherwise all worked.
    Duty { shifts: Vec<usize>, is_fixed: bool },
}

impl Entry {
    pub(super) fn shifts(&self) -> &[usize] {
        if let Self::Duty { shifts, .. } = self { shifts } else { &[] }
    }

    pub(super) fn is_fixed(&self) -> bool {
        matches!(self, Self::Duty { is_fixed: true, .. })
    }
}

/// A rule whose importance the sheet `Rules` sets.
#[derive(Clone, Copy)]
pub(super) enum Goal {
    WantedCover,
    Requests,
    WholeWeekends,
    FairHours,
    FairNights,
    FairWeekends,
    NoShiftsOutsideCover,
}

impl Goal {
    pub(super) const ALL: [Self; GOALS.len()] = [
        Self::WantedCover,
        Self::Requests,
        Self::WholeWeekends,
        Self::FairHours,
        Self::FairNights,
        Self::FairWeekends,
        Self::NoShiftsOutsideCover,
    ];

    pub(super) fn name(self) -> &'static str {
        GOALS[self as usize]
    }

    pub(super) fn default_importance(self) -> Importance {
        match self {
            Self::WantedCover => Importance::HIGH,
            Self::Requests | Self::WholeWeekends | Self::NoShiftsOutsideCover => Importance::MEDIUM,
            Self::FairHours | Self::FairNights | Self::FairWeekends => Importance::LOW,
        }
    }
}

/// Minutes as a number of hours, to two decimals: "7.5".
pub(super) fn hours(minutes: u32) -> String {
    ((f64::from(minutes) / 0.6).round() / 100.0).to_string()
}
