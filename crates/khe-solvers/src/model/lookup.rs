//! Short questions about a solution that the platform answers only in several steps.

use khe_platform::{Constraint, EventId, MeetId, MonitorId, Point, Rule, Solution, TaskId, TimeId};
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
        Point::EventGroup(group) => instance.events_in(group).into(),
        Point::Pair(pair) => instance.pair_of(constraint_of(solution, monitor), pair)[..].into(),
        Point::Resource(..) => SmallVec::new(),
    }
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
