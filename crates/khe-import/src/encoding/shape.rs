//! A rule apart from what it applies to.

use khe_platform::{
    Constraint, EventGroupId, EventId, EventPair, Events, IdleTimesWithHoles, Limits, PlaceChanges, Polarity,
    ResourceId, Resources, Rule, TimeGroupId, Times,
};

use super::ROOM;

/// Some times, in order.
pub(crate) type Span = Vec<usize>;

pub(crate) fn has_holes(times: &[usize]) -> bool {
    times.windows(2).any(|pair| pair[0] + 1 != pair[1])
}

/// What counts as one place.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Place {
    Room,
    Building,
}

/// A limit on changes of place.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Changes {
    Daily(usize),
    InAll(usize),
    /// The fewest hours between activities in different places.
    Apart(usize),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Bounds {
    min: u32,
    max: u32,
    allow_zero: bool,
}

impl Bounds {
    pub(crate) fn at_most(max: usize) -> Self {
        Self { min: 0, max: max as u32, allow_zero: false }
    }

    pub(crate) fn at_least(min: usize) -> Self {
        Self { min: min as u32, max: khe_platform::limits::MAX_AMOUNT, allow_zero: false }
    }

    pub(crate) fn between(min: usize, max: usize) -> Self {
        Self { min: min as u32, ..Self::at_most(max) }
    }

    pub(crate) fn or_zero(self, allow_zero: bool) -> Self {
        Self { allow_zero, ..self }
    }

    /// A minimum alone gets the largest amount that can occur as its maximum.
    fn limits(self, largest: usize) -> Limits {
        Limits::new(self.min, if self.min > 0 { self.max.min(self.min.max(largest as u32)) } else { self.max })
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Subject {
    Resource(ResourceId),
    Event(EventId),
    Group(EventGroupId),
    Pair(EventId, EventId),
}

impl From<ResourceId> for Subject {
    fn from(resource: ResourceId) -> Self {
        Self::Resource(resource)
    }
}

impl From<EventId> for Subject {
    fn from(event: EventId) -> Self {
        Self::Event(event)
    }
}

impl From<EventGroupId> for Subject {
    fn from(group: EventGroupId) -> Self {
        Self::Group(group)
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    NoClashes,
    Unavailable(Span),
    /// The most idle times in all the spans together.
    Idle(Vec<Span>, usize),
    /// How many of the spans are active.
    Cluster(Vec<(Span, Polarity)>, Bounds),
    /// How many times of each span are busy.
    Busy(Vec<Span>, Bounds),
    /// The workload in each span, or in all if there is none. Activities that overlap count apart.
    Load(Vec<Span>, Bounds),
    /// The longest run of busy times.
    Runs(Span, usize),
    Changes(Place, Vec<Span>, Changes),
    Timed,
    Unsplit(usize),
    /// The lengths of an event's shortest and longest parts, and how many parts it has.
    Split(usize, usize, usize),
    /// A length, and how many parts have it.
    Parts(usize, usize),
    Starts(Span),
    /// Where the parts of one length may start.
    StartsOfLength(usize, Span),
    /// A group's events have one resource in a role.
    Keeps(String),
    Filled(String),
    Prefers(String, Vec<ResourceId>),
    /// For how many hours some resources hold some roles of an event.
    Holds(Vec<String>, Vec<ResourceId>, usize),
    /// How many events of a group start in each span.
    Spread(Vec<Span>, Bounds),
    Linked,
    /// The most times between the events of a pair.
    Ordered(Option<usize>),
}

impl Shape {
    /// A count of the spans in which a resource is busy.
    pub(crate) fn busy_in(spans: impl IntoIterator<Item = Span>, bounds: Bounds) -> Self {
        Self::Cluster(spans.into_iter().map(|span| (span, Polarity::Positive)).collect(), bounds)
    }

    /// How many times and resources it names.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Unavailable(span) | Self::Runs(span, _) | Self::Starts(span) | Self::StartsOfLength(_, span) => {
                span.len()
            }
            Self::Idle(spans, _)
            | Self::Busy(spans, _)
            | Self::Load(spans, _)
            | Self::Spread(spans, _)
            | Self::Changes(_, spans, _) => spans.iter().map(|span| span.len() + 1).sum(),
            Self::Cluster(spans, _) => spans.iter().map(|(span, _)| span.len() + 1).sum(),
            Self::Prefers(_, resources) | Self::Holds(_, resources, _) => resources.len(),
            Self::NoClashes
            | Self::Timed
            | Self::Unsplit(_)
            | Self::Split(..)
            | Self::Parts(..)
            | Self::Keeps(_)
            | Self::Filled(_)
            | Self::Linked
            | Self::Ordered(_) => 0,
        }
    }

    /// A constraint that has yet to be given its id, name and weight. `places` are those of a limit on changes.
    pub(crate) fn constraint(
        &self,
        subjects: &[Subject],
        places: Resources,
        mut group: impl FnMut(&[usize]) -> TimeGroupId,
    ) -> Constraint {
        let (mut resources, mut events, mut groups, mut pairs) =
            (Resources::default(), Events::default(), vec![], vec![]);
        for &subject in subjects {
            match subject {
                Subject::Resource(resource) => resources.items.push(resource),
                Subject::Event(event) => events.items.push(event),
                Subject::Group(group) => groups.push(group),
                Subject::Pair(first, second) => pairs.push((first, second)),
            }
        }
        let mut each = |spans: &[Span]| Vec::from_iter(spans.iter().map(|span| group(span)));
        let (history, repeat) = (None, None);
        let up_to = |max: usize| Limits::new(0, max as u32);
        let rule = match self {
            Self::NoClashes => Rule::AvoidClashes { resources },
            Self::Unavailable(span) => {
                Rule::AvoidUnavailableTimes { resources, times: Times::of_groups([group(span)]) }
            }
            Self::Idle(spans, max) if spans.iter().any(|span| has_holes(span)) => {
                return Constraint::hard_extension("", IdleTimesWithHoles::new(resources, each(spans), up_to(*max)));
            }
            Self::Changes(_, spans, limit) => {
                let mut rule = PlaceChanges::new(resources, ROOM, places, each(spans));
                match *limit {
                    Changes::Daily(max) => rule.maximum_per_time_group = Some(max as u32),
                    Changes::InAll(max) => rule.maximum = Some(max as u32),
                    Changes::Apart(min) => rule.min_separation = min as u32,
                }
                return Constraint::hard_extension("", rule);
            }
            Self::Idle(spans, max) => Rule::LimitIdleTimes { resources, time_groups: each(spans), limits: up_to(*max) },
            Self::Cluster(spans, bounds) => {
                let time_groups = spans.iter().map(|(span, polarity)| (group(span), *polarity)).collect();
                let (limits, allow_zero) = (bounds.limits(spans.len()), bounds.allow_zero);
                Rule::ClusterBusyTimes { resources, history, repeat, time_groups, limits, allow_zero }
            }
            Self::Busy(spans, bounds) => {
                let limits = bounds.limits(spans.iter().map(Vec::len).max().unwrap_or(0));
                let allow_zero = bounds.allow_zero || bounds.min == 0;
                Rule::LimitBusyTimes { resources, repeat, time_groups: each(spans), limits, allow_zero }
            }
            Self::Load(spans, bounds) => {
                let (limits, allow_zero) = (Limits::new(bounds.min, bounds.max), bounds.allow_zero);
                Rule::LimitWorkload { resources, repeat, time_groups: each(spans), limits, allow_zero }
            }
            Self::Runs(span, max) => {
                let time_groups = span.iter().map(|&time| (group(&[time]), Polarity::Positive)).collect();
                Rule::LimitActiveIntervals { resources, history, repeat, time_groups, limits: up_to(*max) }
            }
            Self::Timed => Rule::AssignTime { events },
            Self::Unsplit(duration) => {
                let duration = Limits::new(*duration as u32, *duration as u32);
                Rule::SplitEvents { events, duration, amount: Limits::new(1, 1) }
            }
            Self::Starts(span) => {
                Rule::PreferTimes { events, preferred: Times::of_groups([group(span)]), duration: None }
            }
            Self::Split(shortest, longest, count) => {
                let duration = Limits::new(*shortest as u32, *longest as u32);
                Rule::SplitEvents { events, duration, amount: Limits::new(*count as u32, *count as u32) }
            }
            Self::Parts(length, count) => {
                let limits = Limits::new(*count as u32, *count as u32);
                Rule::DistributeSplitEvents { events, duration: *length as u32, limits }
            }
            Self::StartsOfLength(length, span) => {
                Rule::PreferTimes { events, preferred: Times::of_groups([group(span)]), duration: Some(*length as u32) }
            }
            Self::Keeps(role) => Rule::AvoidSplitAssignments { groups, role: role.clone() },
            Self::Filled(role) => Rule::AssignResource { events, role: role.clone() },
            Self::Prefers(role, preferred) => {
                Rule::PreferResources { events, preferred: Resources::of(preferred.clone()), role: role.clone() }
            }
            Self::Holds(roles, counted, hours) => {
                let (counted, hours) = (Resources::of(counted.clone()), Some(*hours as u32));
                Rule::LimitResources { events, counted, min: hours, max: hours, roles: roles.clone() }
            }
            Self::Spread(spans, bounds) => {
                let limits = Limits::new(bounds.min, bounds.max);
                Rule::SpreadEvents { groups, time_groups: each(spans).into_iter().map(|it| (it, limits)).collect() }
            }
            Self::Linked => Rule::LinkEvents { groups },
            Self::Ordered(max) => {
                let max_separation = max.map(|max| max as u32);
                let pair = |(first, second)| EventPair { first, second, min_separation: None, max_separation };
                Rule::OrderEvents { pairs: pairs.into_iter().map(pair).collect() }
            }
        };
        Constraint::hard("", rule)
    }
}
