//! Reads the constraints on when resources are busy.

use khe_platform::{
    ConstraintId, Instance, Limits, MonitorId, Point, Polarity, ResourceId, Rule, Solution, TimeGroupId, TimeId,
};

/// A monitor of one resource, in one repeat of its constraint.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Watch {
    pub(crate) monitor: MonitorId,
    pub(crate) resource: ResourceId,
    pub(crate) offset: u32,
}

impl Watch {
    /// One of its constraint's time groups, as it lies in this repeat.
    pub(crate) fn times(self, instance: &Instance, group: TimeGroupId) -> impl Iterator<Item = TimeId> + Clone {
        instance.times_in(group).iter().map(move |time| time.plus(self.offset))
    }
}

/// A constraint's monitors, if it applies to resources.
pub(crate) fn watches(solution: &Solution, constraint: ConstraintId) -> impl Iterator<Item = Watch> {
    solution.monitors_of(constraint).map_while(|monitor| match solution.monitor_point(monitor) {
        Point::Resource(resource, offset) => Some(Watch { monitor, resource, offset }),
        _ => None,
    })
}

/// The first and the last time of a rule's time groups.
pub(crate) fn span(instance: &Instance, rule: &Rule) -> Option<(TimeId, TimeId)> {
    let groups = rule.time_groups();
    let times = groups.iter().map(|&group| instance.times_in(group));
    Some((*times.clone().filter_map(<[_]>::first).min()?, *times.filter_map(<[_]>::last).max()?))
}

/// The active time groups that a resource brings from before the cycle.
pub(crate) fn history_of(rule: &Rule, resource: ResourceId) -> u32 {
    rule.history().into_iter().flat_map(|history| &history.values).find(|it| it.0 == resource).map_or(0, |it| it.1)
}

pub(crate) fn all_are(polarity: Polarity, groups: &[(TimeGroupId, Polarity)]) -> bool {
    groups.iter().all(|group| group.1 == polarity)
}

/// In how many of its time groups a cluster busy times rule lets a resource be busy, if they have one polarity.
pub(crate) fn busy_group_limits(rule: &Rule, resource: ResourceId) -> Option<Limits> {
    let Rule::ClusterBusyTimes { time_groups, limits, allow_zero, history, .. } = rule else { return None };
    let (past, after) = (history_of(rule, resource), history.as_ref().map_or(0, |it| it.after));
    let min = if *allow_zero { 0 } else { limits.min.saturating_sub(past + after) };
    let (max, count) = (limits.max.saturating_sub(past), time_groups.len() as u32);
    if all_are(Polarity::Positive, time_groups) {
        return Some(Limits::new(min, max));
    }
    all_are(Polarity::Negative, time_groups).then(|| Limits::new(count.saturating_sub(max), count.saturating_sub(min)))
}

/// Whether a cutoff can change what a rule's monitors cost.
pub(crate) fn heeds_cutoffs(rule: &Rule) -> bool {
    match rule {
        Rule::ClusterBusyTimes { time_groups, limits, .. } => {
            limits.min > 0 || !all_are(Polarity::Positive, time_groups)
        }
        Rule::LimitActiveIntervals { .. } => true,
        _ => false,
    }
}
