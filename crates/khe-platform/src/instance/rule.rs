//! The 18 standard rules, as a file declares them.

use super::RuleKind;
use crate::{EventGroupId, EventId, Limits, ResourceGroupId, ResourceId, TimeGroupId, TimeId};

/// Items named through their groups, or one by one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection<Group, Item> {
    /// Groups, all of whose members are meant.
    pub groups: Vec<Group>,
    /// Single items.
    pub items: Vec<Item>,
}

impl<Group, Item> Selection<Group, Item> {
    /// The members of some groups.
    pub fn of_groups(groups: impl IntoIterator<Item = Group>) -> Self {
        Self { groups: groups.into_iter().collect(), items: Vec::new() }
    }

    /// Some single items.
    pub fn of(items: impl IntoIterator<Item = Item>) -> Self {
        Self { groups: Vec::new(), items: items.into_iter().collect() }
    }
}

impl<Group, Item> Default for Selection<Group, Item> {
    fn default() -> Self {
        Self { groups: Vec::new(), items: Vec::new() }
    }
}

/// Some times.
pub type Times = Selection<TimeGroupId, TimeId>;
/// Some resources.
pub type Resources = Selection<ResourceGroupId, ResourceId>;
/// Some events.
pub type Events = Selection<EventGroupId, EventId>;

/// Whether being busy or being free makes a time group active.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Polarity {
    /// Active when the resource is busy in it.
    #[default]
    Positive,
    /// Active when the resource is free all through it.
    Negative,
}

/// What happened before this cycle, and how much comes after it (XESTT).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct History {
    /// The number of time groups before the cycle.
    pub before: u32,
    /// The number after it.
    pub after: u32,
    /// Active time groups that each resource brings with it, at most `before`. It is 0 for those not listed.
    pub values: Vec<(ResourceId, u32)>,
}

/// Two events, the second of which should start after the first ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EventPair {
    /// The earlier event.
    pub first: EventId,
    /// The later event.
    pub second: EventId,
    /// The fewest times between them; 0 if absent.
    pub min_separation: Option<u32>,
    /// The most; unlimited if absent.
    pub max_separation: Option<u32>,
}

/// What a constraint asks for.
///
/// Where `events` or `resources` says what a rule applies to, something reached twice is charged twice. `repeat` is
/// XESTT's `AppliesToTimeGroup`: the rule applies once for each time of that group, moved later by that time's
/// distance from the group's first.
///
/// The list is that of the two formats, so it never grows. Any other rule is an [`Extension`](crate::Extension).
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant explains its fields")]
pub enum Rule {
    /// The events' open slots with this role are given resources.
    AssignResource { events: Events, role: String },
    /// The events are given times.
    AssignTime { events: Events },
    /// Each event has a number of meets within `amount`, each with a duration within `duration`.
    SplitEvents { events: Events, duration: Limits, amount: Limits },
    /// Each event has a number of meets of this duration within `limits`.
    DistributeSplitEvents { events: Events, duration: u32, limits: Limits },
    /// The events' open slots with this role take only `preferred` resources.
    PreferResources { events: Events, preferred: Resources, role: String },
    /// The events' meets, or only those of one duration, start at `preferred` times.
    PreferTimes { events: Events, preferred: Times, duration: Option<u32> },
    /// Each group has the same resource in this role throughout.
    AvoidSplitAssignments { groups: Vec<EventGroupId>, role: String },
    /// The number of each group's meets that start in each time group is within its limits.
    SpreadEvents { groups: Vec<EventGroupId>, time_groups: Vec<(TimeGroupId, Limits)> },
    /// The events of each group run at the same times.
    LinkEvents { groups: Vec<EventGroupId> },
    /// The events of each pair come in order.
    OrderEvents { pairs: Vec<EventPair> },
    /// The resources do one thing at a time.
    AvoidClashes { resources: Resources },
    /// The resources are free at these times.
    AvoidUnavailableTimes { resources: Resources, times: Times },
    /// Each resource's total of free times between busy ones of the same time group is within `limits`.
    LimitIdleTimes { resources: Resources, time_groups: Vec<TimeGroupId>, limits: Limits },
    /// Each resource's number of active time groups is within `limits`, or is 0 with `allow_zero`.
    ClusterBusyTimes {
        resources: Resources,
        history: Option<History>,
        repeat: Option<TimeGroupId>,
        time_groups: Vec<(TimeGroupId, Polarity)>,
        limits: Limits,
        allow_zero: bool,
    },
    /// Each resource's busy times in each time group are within `limits`, or are 0 with `allow_zero` (as in XHSTT).
    LimitBusyTimes {
        resources: Resources,
        repeat: Option<TimeGroupId>,
        time_groups: Vec<TimeGroupId>,
        limits: Limits,
        allow_zero: bool,
    },
    /// Each resource's workload is within `limits`, or is 0 with `allow_zero`: in each time group, or in all if
    /// `time_groups` is empty. In that case `repeat` has no effect.
    LimitWorkload {
        resources: Resources,
        repeat: Option<TimeGroupId>,
        time_groups: Vec<TimeGroupId>,
        limits: Limits,
        allow_zero: bool,
    },
    /// Each run of active time groups of each resource has a length within `limits` (XESTT).
    LimitActiveIntervals {
        resources: Resources,
        history: Option<History>,
        repeat: Option<TimeGroupId>,
        time_groups: Vec<(TimeGroupId, Polarity)>,
        limits: Limits,
    },
    /// In each listed event group, and each listed event, the duration for which `counted` resources hold these roles
    /// is within `min` and `max` (XESTT).
    LimitResources { events: Events, counted: Resources, min: Option<u32>, max: Option<u32>, roles: Vec<String> },
}

impl Rule {
    /// The name of the type, as in the files but without `Constraint`.
    pub fn type_name(&self) -> &'static str {
        RuleKind::of_rule(self).type_name()
    }

    /// The resources that it applies to, if it applies to resources.
    pub fn resources(&self) -> Option<&Resources> {
        match self {
            Self::AvoidClashes { resources }
            | Self::AvoidUnavailableTimes { resources, .. }
            | Self::LimitIdleTimes { resources, .. }
            | Self::ClusterBusyTimes { resources, .. }
            | Self::LimitBusyTimes { resources, .. }
            | Self::LimitWorkload { resources, .. }
            | Self::LimitActiveIntervals { resources, .. } => Some(resources),
            _ => None,
        }
    }

    /// The events that it applies to, if it names them by a selection.
    pub fn events(&self) -> Option<&Events> {
        match self {
            Self::AssignResource { events, .. }
            | Self::AssignTime { events }
            | Self::SplitEvents { events, .. }
            | Self::DistributeSplitEvents { events, .. }
            | Self::PreferResources { events, .. }
            | Self::PreferTimes { events, .. }
            | Self::LimitResources { events, .. } => Some(events),
            _ => None,
        }
    }

    /// The time group over which it repeats, if any.
    pub fn repeat(&self) -> Option<TimeGroupId> {
        match self {
            Self::ClusterBusyTimes { repeat, .. }
            | Self::LimitBusyTimes { repeat, .. }
            | Self::LimitWorkload { repeat, .. }
            | Self::LimitActiveIntervals { repeat, .. } => *repeat,
            _ => None,
        }
    }

    /// The same, unless the rule is a workload over the whole cycle, which has no times that a repeat could move.
    pub(crate) fn effective_repeat(&self) -> Option<TimeGroupId> {
        self.repeat().filter(|_| !matches!(self, Self::LimitWorkload { time_groups, .. } if time_groups.is_empty()))
    }

    /// Its history, if any.
    pub fn history(&self) -> Option<&History> {
        match self {
            Self::ClusterBusyTimes { history, .. } | Self::LimitActiveIntervals { history, .. } => history.as_ref(),
            _ => None,
        }
    }

    /// The time groups that it counts in, in order. Preferred and unavailable times are not among them.
    pub fn time_groups(&self) -> Vec<TimeGroupId> {
        match self {
            Self::SpreadEvents { time_groups, .. } => time_groups.iter().map(|&(group, _)| group).collect(),
            Self::ClusterBusyTimes { time_groups, .. } | Self::LimitActiveIntervals { time_groups, .. } => {
                time_groups.iter().map(|&(group, _)| group).collect()
            }
            Self::LimitIdleTimes { time_groups, .. }
            | Self::LimitBusyTimes { time_groups, .. }
            | Self::LimitWorkload { time_groups, .. } => time_groups.clone(),
            _ => Vec::new(),
        }
    }
}

/// Where a constraint applies: one point of application.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Point {
    /// An event.
    Event(EventId),
    /// An event's slot, by its position in [`Instance::slots`](crate::Instance::slots).
    Slot(EventId, usize),
    /// An event group.
    EventGroup(EventGroupId),
    /// The pair of events at this position among a constraint's pairs.
    Pair(usize),
    /// A resource, and how many places later the constraint's times lie in this repeat.
    Resource(ResourceId, u32),
}
