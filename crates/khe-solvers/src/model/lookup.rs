//! Short questions about a solution that the platform answers only in several steps.

use khe_platform::{Constraint, EventId, Instance, MeetId, MonitorId, Point, Rule, RuleView, Solution, TaskId, TimeId};
use smallvec::{SmallVec, smallvec};

#[inline]
pub(crate) fn constraint_of(solution: &Solution, monitor: MonitorId) -> &Constraint {
    &solution.instance().constraints()[solution.monitor_constraint(monitor)]
}

#[inline]
pub(crate) fn rule_of(solution: &Solution, monitor: MonitorId) -> &Rule {
    &constraint_of(solution, monitor).rule
}

/// The events that a monitor watches. A resource's monitor has none.
pub(crate) fn events_of(solution: &Solution, monitor: MonitorId) -> SmallVec<[EventId; 8]> {
    let instance = solution.instance();
    match solution.monitor_point(monitor) {
        Point::Event(event) | Point::Slot(event, _) => smallvec![event],
        Point::EventGroup(group) => {
            let second = second_events(instance, constraint_of(solution, monitor).view());
            instance.events_in(group).iter().chain(second).copied().collect()
        }
        Point::Pair(pair) => instance.pair_of(constraint_of(solution, monitor), pair)[..].into(),
        Point::Resource(..) => SmallVec::new(),
    }
}

/// The events that a rule reads beside those of its point of application.
pub(crate) fn second_events<'a>(instance: &'a Instance, rule: RuleView) -> &'a [EventId] {
    match rule {
        RuleView::ForbiddenSeparation(rule) => instance.events_in(rule.second),
        RuleView::Standard(_)
        | RuleView::SplitAssignmentsMaximum(_)
        | RuleView::IdleTimesWithHoles(_)
        | RuleView::PlaceChanges(_) => &[],
    }
}

/// Whether the monitor of a forbidden separation charges for a pair that has this meet.
pub(crate) fn is_in_forbidden_pair(solution: &Solution, monitor: MonitorId, meet: MeetId) -> bool {
    solution.rise_if_moved(monitor, meet, None) < 0
}

/// The event of a task's meet.
pub(crate) fn event_of(solution: &Solution, task: TaskId) -> Option<EventId> {
    solution.meet(solution.task(task).meet()?).event()
}

/// A leader meet and then its followers.
#[inline]
pub(crate) fn with_followers(solution: &Solution, leader: MeetId) -> impl Iterator<Item = MeetId> {
    [leader].into_iter().chain(solution.meet(leader).followers().iter().map(|&(follower, _)| follower))
}

/// The times that a meet of this duration fills.
#[inline]
pub(crate) fn times_from(start: TimeId, duration: u32) -> impl Iterator<Item = TimeId> + Clone {
    (0..duration).map(move |later| start.plus(later))
}
