//! What an extension gives the builder, the monitors and the checker, and what it sees of them.

use std::fmt::Debug;
use std::panic::RefUnwindSafe;

use super::{BadChanges, BadPair, ForbiddenSeparation, IdleTimesWithHoles, PlaceChanges};
use crate::instance::size::{Size, Totals};
use crate::instance::validate::Validator;
use crate::{EventId, Instance, Limits, Placement, Point, ResourceId, Rule, TimeId};

/// All that the platform needs of one extension. No method has a default, so that none can be forgotten.
///
/// [`monitors`](Self::monitors) and [`check`](Self::check) must share no logic, so that each can test the other.
pub(crate) trait ExtensionRule {
    /// The standard rule that means exactly the same, if there is one. A constraint then holds that rule alone.
    fn standard_equal(&self) -> Option<Rule>;

    /// The nearest standard rule that costs no more than this one in any timetable.
    fn relaxation(&self) -> Rule;

    /// Reports each id that is not defined and each value that is out of range. The methods below may assume none.
    fn validate(&self, validator: &mut Validator<'_>);

    /// Upper bounds that let the builder refuse an instance which would exhaust memory or overflow a cost.
    fn size(&self, totals: &Totals<'_>) -> Size;

    /// Its points of application, each as often as it is charged.
    fn points(&self, instance: &Instance) -> Vec<Point>;

    /// The two events that [`Point::Pair`] with this position stands for, if the rule applies to pairs.
    fn pair(&self, instance: &Instance, position: usize) -> Option<[EventId; 2]>;

    /// How a solution keeps its cost.
    fn monitors(&self, instance: &Instance) -> Monitors<'_>;

    /// Finds from scratch the points at which a timetable breaks it, in their order.
    fn check(&self, instance: &Instance, meets: &dyn Meets) -> Vec<Breach>;
}

/// A rule brings its own monitors, unless it needs the resources' timetables or running totals to be quick. Then it
/// names a kind of monitor that the network has for it.
pub(crate) enum Monitors<'a> {
    /// One for each of its points, in their order.
    Own(Vec<(Point, Box<dyn ExtensionMonitor>)>),
    IdleTimes(&'a IdleTimesWithHoles),
    Separation(&'a ForbiddenSeparation),
    Places(&'a PlaceChanges),
}

/// An extension at one point of application. It never changes, and all copies of a solution share it.
///
/// The bounds keep the auto traits that `Solution` has.
pub(crate) trait ExtensionMonitor: Debug + Send + Sync + RefUnwindSafe {
    /// All that its deviation depends on. It is evaluated again only when one of these changes.
    fn inputs(&self) -> Inputs;

    /// Its deviation now.
    fn deviation(&self, solution: &dyn Assignments) -> i64;

    /// A deviation that it cannot go below once every meet has a time. 0 is always right.
    fn least_deviation(&self, instance: &Instance) -> i64;
}

/// The parts of a solution that a monitor reads. A rule that reads others adds a field here.
pub(crate) struct Inputs {
    /// The resources and durations of the tasks of these slots.
    pub(crate) slots: Vec<(EventId, u32)>,
}

/// A solution as a monitor sees it. There is a method for each field of [`Inputs`].
pub(crate) trait Assignments {
    /// Visits the resource of each of a slot's tasks that has one.
    fn for_each_resource(&self, event: EventId, slot: u32, visit: &mut dyn FnMut(ResourceId));
}

/// A timetable as the checker sees it.
pub(crate) trait Meets {
    fn of_event(&self, event: EventId) -> &[&Placement];

    /// The meets in which a resource fills a slot, each once.
    fn of_resource(&self, resource: ResourceId) -> Vec<&Placement>;
}

/// A meet within one time group, as the checker sees it.
pub(super) struct Stay {
    pub(super) event: EventId,
    /// When the meet starts.
    pub(super) time: TimeId,
    /// How many of the group's times come before the meet's start, and before its end.
    pub(super) start: i64,
    pub(super) end: i64,
}

impl Stay {
    /// `None` unless the meet runs at one of the group's `times`.
    pub(super) fn of(meet: &Placement, times: &[TimeId]) -> Option<Self> {
        let time = meet.time?;
        let [start, end] = [time, time.plus(meet.duration)].map(|edge| times.partition_point(|&it| it < edge) as i64);
        (start < end).then_some(Self { event: meet.event, time, start, end })
    }
}

/// A point at which the checker finds an extension broken.
pub(crate) struct Breach {
    pub(crate) point: Point,
    /// Above 0.
    pub(crate) deviation: i64,
    pub(crate) fault: Fault,
}

/// What is wrong: in words, or as what the checker needs to name lessons and times in its own way.
pub(crate) enum Fault {
    Words {
        /// The rest of a sentence that starts with the point's name. A pair's is its second event's.
        predicate: String,
        /// The first time at which it is broken, if it is broken at some times more than at others.
        time: Option<TimeId>,
    },
    Idle {
        times: Vec<TimeId>,
        limits: Limits,
    },
    /// The first few pairs, and how many there are.
    Separations {
        named: Vec<BadPair>,
        count: i64,
    },
    Places(BadChanges),
}
