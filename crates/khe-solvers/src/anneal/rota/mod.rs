//! An instance seen as a roster: on each day, each nurse has one duty or none.

mod bans;
mod duties;
mod rows;

use khe_platform::{Frame, Id, Instance, ResourceId, ResourceSet, TimeId};

use self::bans::Bans;
pub(super) use self::duties::{Duties, DutyId};
pub(super) use self::rows::Rows;
use super::model::Model;
use crate::model::days::ward_days;
use crate::model::facts::Facts;

/// The longest run that a move takes, in calendar days.
const LONGEST_RUN: usize = 7;

#[derive(Debug)]
pub(super) struct Rota {
    /// At most one duty fits in each. In a ward with no rule of one shift a day, they are single times.
    days: Frame,
    /// The first time of each day, and lastly the end of the cycle.
    day_starts: Vec<TimeId>,
    pub(super) longest_run: usize,
    /// The resources that some task can take.
    pub(super) nurses: Vec<ResourceId>,
    pub(super) duties: Duties,
    pub(super) bans: Bans,
}

impl Rota {
    /// `None` unless the instance is a ward, and each open task takes one time, is tied to no other, and is for
    /// resources that may not clash.
    pub(super) fn new(model: &Model, hard: &Facts) -> Option<Self> {
        let (instance, days) = (model.blank.instance(), ward_days(model.blank.instance())?);
        let is_short = |event| instance.events()[event].duration == 1 || model.events[event].open.is_empty();
        (model.ties.is_empty() && instance.events().ids().all(is_short)).then_some(())?;
        let nurses: ResourceSet = model.candidates.iter().flatten().copied().collect();
        (!nurses.is_empty() && nurses.is_subset(&hard.exclusive())).then_some(())?;
        let per_calendar_day =
            if days.groups().len() == instance.times().len() { longest_calendar_day(instance) } else { 1 };
        let starts = days.groups().iter().filter_map(|day| day.nth(0));
        let day_starts: Vec<_> = starts.chain([TimeId::new(instance.times().len())]).collect();
        Some(Self {
            longest_run: (LONGEST_RUN * per_calendar_day).min(days.groups().len()),
            duties: Duties::new(&model.blank, &days),
            bans: Bans::new(hard, &days, &nurses),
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
