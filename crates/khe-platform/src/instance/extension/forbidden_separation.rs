//! Forbidden separation: its validation, size and check.

use std::ops::{Bound, RangeBounds, RangeInclusive};

use super::{Breach, Extension, ExtensionRule, Fault, Meets, Monitors, Stay};
use crate::instance::size::{Size, Totals};
use crate::instance::validate::Validator;
use crate::{EventGroupId, EventId, Instance, Point, Rule, TimeGroupId, TimeId};

/// The most pairs that a message names.
const MOST_NAMED: usize = 3;

/// Within each time group, no meet of one event group is followed at certain distances by a meet of another.
///
/// A meet is in a time group if it runs at any of the group's times, and only those times count. The *separation* of
/// two meets is the number of the group's times from the end of the first to the start of the second. It is 0 if the
/// second follows at once, and negative if it starts before the first has ended.
///
/// The deviation is the number of pairs of meets, of different events, whose separation is in the range. A pair counts
/// in each time group that holds both, and in each order that the event groups allow. The one point of application
/// is the first event group.
///
/// | To say | Time groups | Forbid |
/// |---|---|---|
/// | the first ends the day | the days | `0..` |
/// | the first comes first, if both are on one day | the days | `..0` |
/// | two periods lie between them | the days | `0..2` |
/// | they never overlap | one for each time | `..` |
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// let monday = school.time_groups.push(TimeGroup::new("Monday", TimeGroupKind::Day));
/// let [sport, maths] = ["Sport", "Maths"].map(|id| {
///     let (mut time, mut lesson) = (Time::new(id), Event::new(id, 1));
///     time.day = Some(monday);
///     let course = school.event_groups.push(EventGroup::new(id, EventGroupKind::Course));
///     (lesson.time, lesson.course) = (Some(school.times.push(time)), Some(course));
///     school.events.push(lesson);
///     course
/// });
/// let rest = ForbiddenSeparation::new(sport, maths, [monday], 0..2);
/// school.constraints.push(Constraint::soft_extension("Rest", 5, rest));
///
/// assert_eq!(Solution::new(&school.build()?).cost(), Cost::new(0, 5));
/// # Ok::<(), BuildErrors>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ForbiddenSeparation {
    /// The events from whose ends the separation is counted.
    pub first: EventGroupId,
    /// The events to whose starts it is counted. The two groups may share events.
    pub second: EventGroupId,
    /// The time groups, which may have holes.
    pub time_groups: Vec<TimeGroupId>,
    /// The least separation that is forbidden, unless there is no least.
    pub from: Option<i32>,
    /// The greatest, unless there is no greatest. The builder refuses one below `from`.
    pub to: Option<i32>,
}

impl ForbiddenSeparation {
    /// The rule that forbids a range of separations.
    pub fn new(
        first: EventGroupId,
        second: EventGroupId,
        time_groups: impl IntoIterator<Item = TimeGroupId>,
        forbidden: impl RangeBounds<i32>,
    ) -> Self {
        let included = |bound: Bound<&i32>, inwards| match bound {
            Bound::Included(&end) => Some(end),
            Bound::Excluded(end) => Some(end.saturating_add(inwards)),
            Bound::Unbounded => None,
        };
        let (from, to) = (included(forbidden.start_bound(), 1), included(forbidden.end_bound(), -1));
        Self { first, second, time_groups: time_groups.into_iter().collect(), from, to }
    }

    /// The forbidden separations. An open end lies beyond any that can occur.
    #[doc(hidden)]
    pub fn range(&self) -> RangeInclusive<i64> {
        self.from.unwrap_or(i32::MIN).into()..=self.to.unwrap_or(i32::MAX).into()
    }
}

impl From<ForbiddenSeparation> for Extension {
    fn from(rule: ForbiddenSeparation) -> Self {
        Self::ForbiddenSeparation(rule)
    }
}

/// Two meets at a forbidden separation, each as its event and its start.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BadPair {
    pub(crate) first: (EventId, TimeId),
    pub(crate) second: (EventId, TimeId),
    pub(crate) separation: i64,
    pub(crate) overlaps: bool,
}

impl ExtensionRule for ForbiddenSeparation {
    fn standard_equal(&self) -> Option<Rule> {
        None
    }

    fn relaxation(&self) -> Rule {
        Rule::OrderEvents { pairs: Vec::new() }
    }

    fn validate(&self, validator: &mut Validator<'_>) {
        validator.known(&validator.declared.event_groups, [&self.first, &self.second]);
        validator.known(&validator.declared.time_groups, &self.time_groups);
        if let Some((from, to)) = self.from.zip(self.to).filter(|(from, to)| from > to) {
            validator.fail(
                format!("forbids the separations from {from} to {to}, which are none"),
                "lower the first, or raise the last",
            );
        }
    }

    fn size(&self, totals: &Totals<'_>) -> Size {
        let instance = totals.instance;
        let meets = |group| instance.events_in(group).iter().map(|&it| f64::from(instance.events()[it].duration));
        let pairs = meets(self.first).sum::<f64>() * meets(self.second).sum::<f64>();
        let times = instance.times().len() as f64 + 2.0 * totals.count_times(&self.time_groups);
        let expansion = totals.count_events(&[self.first, self.second]) + times;
        Size { points: 1.0, expansion, deviation: pairs * self.time_groups.len() as f64 }
    }

    fn points(&self, _: &Instance) -> Vec<Point> {
        vec![Point::EventGroup(self.first)]
    }

    fn pair(&self, _: &Instance, _: usize) -> Option<[EventId; 2]> {
        None
    }

    fn monitors(&self, _: &Instance) -> Monitors<'_> {
        Monitors::Separation(self)
    }

    fn check(&self, instance: &Instance, meets: &dyn Meets) -> Vec<Breach> {
        let (mut count, mut named, range) = (0, Vec::new(), self.range());
        for times in self.time_groups.iter().map(|&group| instance.times_in(group)) {
            let [firsts, seconds] = [self.first, self.second].map(|group| {
                let members = instance.events_in(group).iter().flat_map(|&event| meets.of_event(event));
                let mut stays: Vec<_> = members.filter_map(|meet| Stay::of(meet, times)).collect();
                stays.sort_by_key(|stay| stay.start);
                stays
            });
            for first in &firsts {
                let from = seconds.partition_point(|second| second.start - first.end < *range.start());
                let to = seconds.partition_point(|second| second.start - first.end <= *range.end());
                for second in seconds[from..to].iter().filter(|second| second.event != first.event) {
                    count += 1;
                    if named.len() < MOST_NAMED {
                        named.push(BadPair {
                            first: (first.event, first.time),
                            second: (second.event, second.time),
                            separation: second.start - first.end,
                            overlaps: second.start < first.end && first.start < second.end,
                        });
                    }
                }
            }
        }
        let fault = Fault::Separations { named, count };
        Vec::from_iter((count > 0).then_some(Breach { point: Point::EventGroup(self.first), deviation: count, fault }))
    }
}
