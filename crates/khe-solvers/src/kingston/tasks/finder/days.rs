//! When things run, counted in days.

use std::ops::Range;

use khe_platform::{Frame, Solution, TaskId, TimeId};

use crate::kingston::tasks::members;

/// Successive days, as positions in a [`Frame`]. The default is none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Days {
    /// The first.
    pub start: usize,
    /// The one after the last.
    pub end: usize,
}

impl Days {
    /// The days of a range.
    pub fn new(range: Range<usize>) -> Self {
        Self { start: range.start, end: range.end }
    }

    /// One day.
    pub fn single(day: usize) -> Self {
        Self::new(day..day + 1)
    }

    /// From the first day that has one of some times to the last.
    pub fn of_times(frame: &Frame, times: impl IntoIterator<Item = TimeId>) -> Self {
        let days = times.into_iter().filter_map(|time| frame.index_of(time));
        days.map(Self::single).fold(Self::default(), Self::hull)
    }

    /// How many there are.
    pub fn len(self) -> usize {
        self.end.saturating_sub(self.start)
    }

    /// Whether there are none.
    pub fn is_empty(self) -> bool {
        self.end <= self.start
    }

    /// Each of them.
    pub fn iter(self) -> Range<usize> {
        self.start..self.end
    }

    /// Whether the two have a day in common.
    pub fn overlaps(self, other: Self) -> bool {
        self.start.max(other.start) < self.end.min(other.end)
    }

    /// Whether all of the other's days are among these.
    pub fn contains(self, other: Self) -> bool {
        other.is_empty() || (self.start <= other.start && other.end <= self.end)
    }

    /// The fewest successive days that contain both.
    #[must_use]
    pub(crate) fn hull(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other,
            (_, true) => self,
            _ => Self::new(self.start.min(other.start)..self.end.max(other.end)),
        }
    }

    /// These and some more on each side, as far as `bounds` go.
    pub(crate) fn grown(self, [before, after]: [usize; 2], bounds: Self) -> Self {
        Self::new(self.start.saturating_sub(before).max(bounds.start)..self.end.saturating_add(after).min(bounds.end))
    }
}

/// What runs on each of some days.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DailySchedule {
    days: Days,
    entries: Vec<Option<(TimeId, Option<TaskId>)>>,
    overlaps: bool,
}

impl DailySchedule {
    /// The schedule of some tasks and their followers.
    pub fn of_tasks(solution: &Solution, frame: &Frame, tasks: &[TaskId]) -> Self {
        let mut entries = Vec::new();
        for (task, meet) in tasks.iter().flat_map(|&task| members(solution, task)) {
            let times = (0..meet.duration()).filter_map(|later| Some(meet.time()?.plus(later)));
            entries.extend(times.map(|time| (time, Some(task))));
        }
        Self::new(frame, &entries)
    }

    /// The schedule of being busy at some times.
    pub fn of_times(frame: &Frame, times: impl IntoIterator<Item = TimeId>) -> Self {
        Self::new(frame, &Vec::from_iter(times.into_iter().map(|time| (time, None))))
    }

    /// The schedule of being free.
    pub fn free(days: Days) -> Self {
        Self { days, entries: vec![None; days.len()], overlaps: false }
    }

    fn new(frame: &Frame, entries: &[(TimeId, Option<TaskId>)]) -> Self {
        let mut schedule = Self::free(Days::of_times(frame, entries.iter().map(|entry| entry.0)));
        for &entry in entries {
            if let Some(day) = frame.index_of(entry.0) {
                schedule.overlaps |= schedule.entries[day - schedule.days.start].replace(entry).is_some();
            }
        }
        schedule
    }

    /// The days that it spans.
    pub fn days(&self) -> Days {
        self.days
    }

    /// Whether some day has two times or more, of which it shows only one.
    pub fn has_overlap(&self) -> bool {
        self.overlaps
    }

    /// The busy time of a day.
    pub fn time(&self, day: usize) -> Option<TimeId> {
        self.entry(day).map(|entry| entry.0)
    }

    /// The task that runs at that time. It may be a follower.
    pub fn task(&self, day: usize) -> Option<TaskId> {
        self.entry(day)?.1
    }

    fn entry(&self, day: usize) -> Option<(TimeId, Option<TaskId>)> {
        *self.entries.get(day.checked_sub(self.days.start)?)?
    }
}
