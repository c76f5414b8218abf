//! An instance seen as a roster: on each day, each nurse has one duty or none.

mod duties;
mod forbidden;
mod grid;
mod matching;

use khe_platform::{Frame, Id, Instance, ResourceId, ResourceSet, Solution, TimeId};

pub(super) use self::duties::{Duties, DutyId};
use self::forbidden::Forbidden;
pub(super) use self::grid::Grid;
use super::tuning::TUNING;
use crate::model::{Facts, ward_days};

#[derive(Debug)]
pub(super) struct Roster {
    /// A nurse has at most one duty on each day. In a ward with no rule of one shift a day, the days are single times.
    days: Frame,
    /// The first time of each day, and lastly the end of the cycle.
    day_starts: Vec<TimeId>,
    /// The most days that a move changes in one run.
    pub(super) max_run: usize,
    /// The resources that some task can take.
    pub(super) nurses: Vec<ResourceId>,
    pub(super) duties: Duties,
    pub(super) forbidden: Forbidden,
}

impl Roster {
    /// `None` unless the instance is a ward, and hard constraints forbid all of `nurses` to clash.
    pub(super) fn new(blank: &Solution, hard: &Facts, nurses: ResourceSet) -> Option<Self> {
        let (instance, days) = (blank.instance(), ward_days(blank.instance())?);
        (!nurses.is_empty() && nurses.is_subset(&hard.exclusive())).then_some(())?;
        let per_calendar_day =
            if days.groups().len() == instance.times().len() { longest_calendar_day(instance) } else { 1 };
        let starts = days.groups().iter().filter_map(|day| day.nth(0));
        let day_starts: Vec<_> = starts.chain([TimeId::new(instance.times().len())]).collect();
        Some(Self {
            max_run: (TUNING.roster.max_run * per_calendar_day).min(days.groups().len()),
            duties: Duties::new(blank, &days),
            forbidden: Forbidden::new(hard, &days, &nurses),
            nurses: nurses.iter().collect(),
            days,
            day_starts,
        })
    }

    #[inline]
    pub(super) fn day_count(&self) -> usize {
        self.days.groups().len()
    }

    #[inline]
    pub(super) fn day_of(&self, time: TimeId) -> Option<usize> {
        self.days.index_of(time)
    }

    #[inline]
    pub(super) fn duties_on(&self, day: usize) -> std::ops::Range<DutyId> {
        self.duties.between(self.day_starts[day], self.day_starts[day + 1])
    }

    /// The duties that are at the same time of day as this one, but on `day`.
    #[inline]
    pub(super) fn duties_like(&self, duty: DutyId, day: usize) -> std::ops::Range<DutyId> {
        let duty = self.duties.get(duty);
        let time = self.day_starts[day].plus((duty.time.index() - self.day_starts[duty.day].index()) as u32);
        if time < self.day_starts[day + 1] { self.duties.between(time, time.plus(1)) } else { 0..0 }
    }
}

fn longest_calendar_day(instance: &Instance) -> usize {
    instance.times().iter().filter_map(|time| time.day).map(|day| instance.times_in(day).len()).max().unwrap_or(1)
}
