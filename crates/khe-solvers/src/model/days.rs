//! Tells a ward from a school, and finds its days.

use khe_platform::{Frame, Instance, Rule, TimeSet};

/// The days of an instance that is a ward, or `None` for a school.
///
/// In a ward every event has a preassigned time, and hard constraints allow each resource one shift a day. With one
/// shift a day no such constraint is needed, so then a rule that only XESTT has will do, and each time is a day.
pub fn ward_days(instance: &Instance) -> Option<Frame> {
    if instance.times().is_empty() || instance.events().iter().any(|event| event.time.is_none()) {
        return None;
    }
    let is_of_wards = |rule: &Rule| matches!(rule, Rule::LimitActiveIntervals { .. } | Rule::LimitResources { .. });
    let has_ward_rule = || instance.constraints().iter().any(|it| is_of_wards(&it.rule));
    Frame::common(instance).or_else(|| has_ward_rule().then(|| Frame::singletons(instance)))
}

/// A ward's days, or a school's single times. Either way a resource should have one task in each.
pub(crate) fn days_or_times(instance: &Instance) -> Frame {
    ward_days(instance).unwrap_or_else(|| Frame::singletons(instance))
}

/// All the times of the days that some times lie in.
pub(crate) fn whole_days(days: &Frame, times: &TimeSet) -> TimeSet {
    union(times.iter().filter_map(|time| days.index_of(time)).map(|day| &days.groups()[day]))
}

pub(crate) fn union<'a>(sets: impl IntoIterator<Item = &'a TimeSet>) -> TimeSet {
    let mut all = TimeSet::default();
    sets.into_iter().for_each(|set| all.unite(set));
    all
}

/// The work of trying one assignment. The monitors that span the cycle make it grow with the days.
pub(crate) fn trial_work(days: &Frame) -> u64 {
    1 + days.groups().len() as u64 / 24
}
