//! Limit idle times over time groups that need not be consecutive: its validation, size and check.

use super::{Breach, Extension, ExtensionRule, Fault, Meets, Monitors};
use crate::instance::size::{Size, Totals};
use crate::instance::validate::Validator;
use crate::{EventId, Instance, Limits, Point, ResourceId, Resources, Rule, TimeGroupId, TimeId, TimeSet};

/// [`Rule::LimitIdleTimes`] over time groups that may have holes, such as days without their breaks.
///
/// A time is idle if it is in a group, the resource is free then, and it is busy at an earlier and a later time of that
/// group. A time outside the group is never idle, and being busy then makes no other time idle. If no group has a
/// hole, prefer the standard rule, which other programs can read.
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// let open = school.time_groups.push(TimeGroup::new("Lessons", TimeGroupKind::Other));
/// let times = ["First", "Lunch", "Second", "Third"].map(|id| school.times.push(Time::new(id)));
/// [0, 2, 3].into_iter().for_each(|period| school.times[times[period]].groups.push(open));
/// let teachers = school.resource_types.push(ResourceType::new("Teacher"));
/// let smith = school.resources.push(Resource::new("Smith", teachers));
/// for (id, time) in [("Maths", times[0]), ("Physics", times[3])] {
///     let mut lesson = Event::new(id, 1);
///     (lesson.time, lesson.resources) = (Some(time), vec![EventResource::preassigned(smith)]);
///     school.events.push(lesson);
/// }
/// let no_gaps = IdleTimesWithHoles::new(Resources::of([smith]), [open], Limits::new(0, 0));
/// school.constraints.push(Constraint::soft_extension("NoGaps", 1, no_gaps));
///
/// assert_eq!(Solution::new(&school.build()?).cost(), Cost::new(0, 1));
/// # Ok::<(), BuildErrors>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IdleTimesWithHoles {
    /// The resources, each of which is a point of application.
    pub resources: Resources,
    /// The groups, over which the idle times are added up.
    pub time_groups: Vec<TimeGroupId>,
    /// The totals that cost nothing. The deviation is the distance from them.
    pub limits: Limits,
}

impl IdleTimesWithHoles {
    /// The rule with these fields.
    pub fn new(resources: Resources, time_groups: impl IntoIterator<Item = TimeGroupId>, limits: Limits) -> Self {
        Self { resources, time_groups: time_groups.into_iter().collect(), limits }
    }

    fn idle_times(&self, instance: &Instance, meets: &dyn Meets, resource: ResourceId) -> Vec<TimeId> {
        let timed = meets.of_resource(resource).into_iter().filter_map(|meet| Some((meet.time?, meet.duration)));
        let busy: TimeSet =
            timed.flat_map(|(start, duration)| (0..duration).map(move |later| start.plus(later))).collect();
        let mut idle = Vec::new();
        for times in self.time_groups.iter().map(|&group| instance.times_in(group)) {
            let is_busy = |time: &TimeId| busy.contains(*time);
            if let (Some(first), Some(last)) = (times.iter().position(is_busy), times.iter().rposition(is_busy)) {
                idle.extend(times[first..last].iter().filter(|time| !is_busy(time)));
            }
        }
        idle
    }
}

impl From<IdleTimesWithHoles> for Extension {
    fn from(rule: IdleTimesWithHoles) -> Self {
        Self::IdleTimesWithHoles(rule)
    }
}

impl ExtensionRule for IdleTimesWithHoles {
    /// Only the instance can tell whether a group has a hole.
    fn standard_equal(&self) -> Option<Rule> {
        None
    }

    fn relaxation(&self) -> Rule {
        super::no_limit_on(&self.resources)
    }

    fn validate(&self, validator: &mut Validator<'_>) {
        validator.resources(&self.resources);
        validator.known(&validator.declared.time_groups, &self.time_groups);
        validator.amount("minimum", Some(self.limits.min));
    }

    fn size(&self, totals: &Totals<'_>) -> Size {
        let (points, times) = (totals.count_resources(&self.resources), totals.count_times(&self.time_groups));
        let expansion = times + points * self.time_groups.len().max(1) as f64;
        Size { points, expansion, deviation: times + f64::from(self.limits.min) }
    }

    fn points(&self, instance: &Instance) -> Vec<Point> {
        instance.selected_resources(&self.resources).map(|resource| Point::Resource(resource, 0)).collect()
    }

    fn pair(&self, _: &Instance, _: usize) -> Option<[EventId; 2]> {
        None
    }

    fn monitors(&self, _: &Instance) -> Monitors<'_> {
        Monitors::IdleTimes(self)
    }

    fn check(&self, instance: &Instance, meets: &dyn Meets) -> Vec<Breach> {
        let breach = |resource| {
            let (times, limits) = (self.idle_times(instance, meets, resource), self.limits);
            let count = times.len() as i64;
            let deviation = (count - i64::from(limits.max)).max(i64::from(limits.min) - count);
            let fault = Fault::Idle { times, limits };
            (deviation > 0).then_some(Breach { point: Point::Resource(resource, 0), deviation, fault })
        };
        instance.selected_resources(&self.resources).filter_map(breach).collect()
    }
}
