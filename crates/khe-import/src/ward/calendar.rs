//! The times of a ward, and groups of them that are declared when first asked for.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use khe_platform::{Event, EventId, Id, IdVec, Time, TimeGroup, TimeGroupId, TimeGroupKind, TimeId};

use crate::names::Names;
use crate::weekdays::WEEKDAYS;

pub(crate) struct Calendar {
    first_weekday: usize,
    /// Ids such as `2Tue`, for the Tuesday of the second week.
    day_ids: Vec<String>,
    day_names: Vec<String>,
    shifts: Vec<String>,
    times: IdVec<TimeId, Time>,
    groups: IdVec<TimeGroupId, TimeGroup>,
    /// By days and shift types.
    known: HashMap<(Vec<usize>, Vec<usize>), TimeGroupId>,
    taken_ids: HashSet<String>,
}

impl Calendar {
    /// Days with no dates, from a Monday.
    pub(crate) fn undated(days: usize, shifts: &Names<'_>) -> Self {
        Self::new(0, (0..days).map(|day| format!("week {} {}", day / 7 + 1, &WEEKDAYS[day % 7][..3])).collect(), shifts)
    }

    pub(crate) fn new(first_weekday: usize, day_names: Vec<String>, shifts: &Names<'_>) -> Self {
        let since_monday = first_weekday..first_weekday + day_names.len();
        let day_ids = since_monday.map(|day| format!("{}{}", day / 7 + 1, &WEEKDAYS[day % 7][..3])).collect();
        Self::with_ids(first_weekday, day_ids, day_names, shifts.iter().map(str::to_owned).collect())
    }

    pub(crate) fn with_ids(
        first_weekday: usize,
        day_ids: Vec<String>,
        day_names: Vec<String>,
        shifts: Vec<String>,
    ) -> Self {
        let (times, groups, known, taken_ids) = Default::default();
        let mut calendar = Self { first_weekday, day_ids, day_names, shifts, times, groups, known, taken_ids };
        let weeks: Vec<_> = (1..=(first_weekday + calendar.days()).div_ceil(7))
            .map(|week| calendar.declare(format!("Week{week}"), format!("week {week}"), TimeGroupKind::Week))
            .collect();
        for day in 0..calendar.days() {
            let (id, name) = (calendar.day_ids[day].clone(), calendar.day_names[day].clone());
            let group = calendar.declare(id.clone(), name.clone(), TimeGroupKind::Day);
            calendar.known.insert((vec![day], calendar.all_shifts()), group);
            for shift in &calendar.shifts {
                let mut time = Time::new(format!("{id}:{shift}"));
                time.name = format!("{name} {shift}");
                (time.week, time.day) = (Some(weeks[(first_weekday + day) / 7]), Some(group));
                calendar.times.push(time);
            }
        }
        calendar
    }

    pub(crate) fn days(&self) -> usize {
        self.day_ids.len()
    }

    pub(crate) fn all_shifts(&self) -> Vec<usize> {
        (0..self.shifts.len()).collect()
    }

    pub(crate) fn weekday(&self, day: usize) -> usize {
        (self.first_weekday + day) % 7
    }

    /// Of the time, and of the event, of a shift.
    pub(super) fn index(&self, day: usize, shift: usize) -> usize {
        day * self.shifts.len() + shift
    }

    pub(super) fn day_name(&self, day: usize) -> &str {
        &self.day_names[day]
    }

    pub(super) fn shift_names(&self, shifts: &[usize], separator: &str) -> String {
        shifts.iter().map(|&shift| self.shifts[shift].as_str()).collect::<Vec<_>>().join(separator)
    }

    /// One for each time, with no tasks yet.
    pub(super) fn events(&self) -> IdVec<EventId, Event> {
        let event = |(id, time): (TimeId, &Time)| {
            let mut event = Event::new(&time.id, 1);
            (event.name, event.time) = (time.name.clone(), Some(id));
            event
        };
        self.times.entries().map(event).collect()
    }

    pub(super) fn into_parts(self) -> (IdVec<TimeId, Time>, IdVec<TimeGroupId, TimeGroup>) {
        (self.times, self.groups)
    }

    /// The days of each weekend, or of as much of it as the horizon holds.
    pub(crate) fn weekends(&self, first_weekday: usize, length: usize) -> Vec<Range<usize>> {
        // Counted from a week before day 0, since a weekend may have begun by then.
        let starts = (0..self.days() + 7).filter(|&day| self.weekday(day) == first_weekday);
        let clip = |day: usize| day.saturating_sub(7).min(self.days());
        starts.map(|start| clip(start)..clip(start + length)).filter(|days| !days.is_empty()).collect()
    }

    /// These shift types on these days.
    pub(crate) fn group(&mut self, days: Range<usize>, shifts: &[usize]) -> TimeGroupId {
        self.intern(days.clone().collect(), shifts, |calendar| {
            let label = |days_as: &[String], to: &str, on: &str, or: &str| {
                let mut label = days_as[days.start].clone();
                if days.len() > 1 {
                    label += &format!("{to}{}", days_as[days.end - 1]);
                }
                if shifts.len() < calendar.shifts.len() {
                    label += &format!("{on}{}", calendar.shift_names(shifts, or));
                }
                label
            };
            (label(&calendar.day_ids, "-", ":", "+"), label(&calendar.day_names, " to ", " ", "/"))
        })
    }

    pub(crate) fn day(&mut self, day: usize) -> TimeGroupId {
        self.group(day..day + 1, &self.all_shifts())
    }

    /// What repeats a constraint from each of these days. One day needs no repeat.
    pub(super) fn repeat(&mut self, days: &[usize]) -> Option<TimeGroupId> {
        let [first, _, ..] = *days else { return None };
        Some(self.intern(days.to_vec(), &[0], |calendar| {
            let (id, name) = (&calendar.day_ids[first], &calendar.day_names[first]);
            (format!("Starts:{id}x{}", days.len()), format!("{} starting days from {name}", days.len()))
        }))
    }

    /// States a shift type's hours, in minutes after midnight, where reports and calendars look for them.
    pub(crate) fn set_hours(&mut self, shift: usize, start: u32, end: u32) {
        let name = [start, end].map(|minutes| format!("{:02}:{:02}", minutes / 60, minutes % 60)).join("-");
        let group = self.declare(format!("Hours:{}", self.shifts[shift]), name, TimeGroupKind::Other);
        for day in 0..self.days() {
            let time = TimeId::new(self.index(day, shift));
            self.times[time].groups.push(group);
        }
    }

    fn intern(
        &mut self,
        days: Vec<usize>,
        shifts: &[usize],
        id_and_name: impl FnOnce(&Self) -> (String, String),
    ) -> TimeGroupId {
        let key = (days, shifts.to_vec());
        if let Some(&group) = self.known.get(&key) {
            return group;
        }
        let (id, name) = id_and_name(self);
        let group = self.declare(id, name, TimeGroupKind::Other);
        for &day in &key.0 {
            for &shift in shifts {
                let time = TimeId::new(self.index(day, shift));
                self.times[time].groups.push(group);
            }
        }
        self.known.insert(key, group);
        group
    }

    fn declare(&mut self, mut id: String, name: String, kind: TimeGroupKind) -> TimeGroupId {
        // A shift type may itself be called "E+L".
        while !self.taken_ids.insert(id.clone()) {
            id.push('_');
        }
        let mut group = TimeGroup::new(id, kind);
        group.name = name;
        self.groups.push(group)
    }
}
