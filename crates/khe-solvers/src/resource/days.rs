//! Tells a ward from a school.

use khe_platform::{Frame, Instance, Rule};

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
