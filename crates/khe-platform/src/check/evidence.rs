//! What the checker finds at one point of application, and the arithmetic that prices it.

use crate::instance::extension::{BadChanges, BadPair};
use crate::{CostFunction, EventId, EventPair, Limits, Polarity, ResourceId, TimeGroupId, TimeId};

/// A broken rule.
pub(super) struct Finding {
    /// The cost before the weight; above 0.
    pub(super) penalty: i64,
    pub(super) evidence: Evidence,
}

impl Finding {
    /// Gathers the evidence only if there is a penalty.
    pub(super) fn new(penalty: i64, evidence: impl FnOnce() -> Evidence) -> Option<Self> {
        (penalty > 0).then(|| Self { penalty, evidence: evidence() })
    }
}

/// Enough to put a violation in words without the timetable.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Evidence {
    NoResource { missing: i64, whole: u32, starts: Vec<TimeId> },
    NoTime { missing: i64, whole: u32 },
    BadSplit { durations: Vec<u32>, duration: Limits, amount: Limits },
    BadDistribution { duration: u32, count: i64, limits: Limits },
    UnwantedResources(Vec<Holding>),
    UnwantedStarts(Vec<(TimeId, u32)>),
    SplitAssignment { role: String, holdings: Vec<Holding> },
    BadSpread(Vec<GroupCount>),
    Unlinked(Vec<BrokenLink>),
    BadOrder { pair: EventPair, first_last: TimeId, second_start: TimeId, gap: i64 },
    Clashes(Vec<(TimeId, Vec<EventId>)>),
    Unavailable(Vec<(TimeId, Vec<EventId>)>),
    Idle { times: Vec<TimeId>, limits: Limits },
    BadCluster { active: Vec<(TimeGroupId, Polarity)>, of: Vec<(TimeGroupId, Polarity)>, carried: u32, limits: Limits },
    BadBusyTimes(Vec<GroupCount>),
    BadWorkloads { workloads: Vec<(Option<TimeGroupId>, f64)>, limits: Limits },
    BadRuns { runs: Vec<Run>, limits: Limits },
    BadCover { holdings: Vec<Holding>, limits: Limits },
    BadSeparations { named: Vec<BadPair>, count: i64 },
    BadChanges(BadChanges),
    Extension { predicate: String, time: Option<TimeId> },
    Encoded { time: Option<TimeId>, meets: Vec<(EventId, Option<TimeId>)> },
}

impl Evidence {
    pub(super) fn first_time(&self, start_of: impl Fn(TimeGroupId) -> Option<TimeId>) -> Option<TimeId> {
        match self {
            Self::NoResource { starts: times, .. } | Self::Idle { times, .. } => times.iter().min().copied(),
            Self::UnwantedStarts(starts) => starts.iter().map(|start| start.0).min(),
            Self::BadSpread(faults) | Self::BadBusyTimes(faults) => start_of(faults.first()?.group),
            Self::Unlinked(broken) => Some(broken.first()?.time),
            Self::BadOrder { second_start, .. } => Some(*second_start),
            Self::Clashes(busy) | Self::Unavailable(busy) => Some(busy.first()?.0),
            Self::BadCluster { active, .. } => start_of(active.first()?.0),
            Self::BadWorkloads { workloads, .. } => start_of(workloads.first()?.0?),
            Self::BadRuns { runs, .. } => start_of(runs.first()?.groups.first()?.0),
            Self::BadSeparations { named, .. } => Some(named.first()?.first.1),
            Self::BadChanges(BadChanges { all, crowded, hurried }) => {
                all.iter().chain(crowded.iter().flat_map(|it| &it.1)).chain(hurried).map(|change| change.time).min()
            }
            Self::Extension { time, .. } | Self::Encoded { time, .. } => *time,
            Self::NoTime { .. }
            | Self::BadSplit { .. }
            | Self::BadDistribution { .. }
            | Self::UnwantedResources(_)
            | Self::SplitAssignment { .. }
            | Self::BadCover { .. } => None,
        }
    }
}

/// A resource, and the duration for which it fills some slots.
pub(super) type Holding = (ResourceId, i64);

/// A count in one time group, which is outside its limits.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct GroupCount {
    pub(super) group: TimeGroupId,
    pub(super) count: i64,
    pub(super) limits: Limits,
}

/// A time at which only some of a group's events run.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct BrokenLink {
    pub(super) time: TimeId,
    pub(super) running: Vec<EventId>,
    pub(super) first_absent: EventId,
    pub(super) absent: usize,
}

/// Consecutive active time groups.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Run {
    /// How many of them lie before the cycle.
    pub(super) carried: u32,
    /// Those within it.
    pub(super) groups: Vec<(TimeGroupId, Polarity)>,
}

impl Run {
    pub(super) fn length(&self) -> i64 {
        i64::from(self.carried) + self.groups.len() as i64
    }
}

/// How far a count is outside its limits.
pub(super) fn outside(count: i64, limits: Limits) -> i64 {
    outside_with_open(count, 0, limits)
}

/// The same, when `open` more may yet be added to the count.
pub(super) fn outside_with_open(count: i64, open: i64, limits: Limits) -> i64 {
    (count - i64::from(limits.max)).max(i64::from(limits.min) - count - open).max(0)
}

/// The penalty for a deviation that is made of parts.
pub(super) fn penalty_of_parts(function: CostFunction, parts: impl Iterator<Item = i64>) -> i64 {
    if function.is_per_part() { parts.map(|part| function.apply(part)).sum() } else { function.apply(parts.sum()) }
}

/// Limits of which either may be missing.
pub(super) fn optional_limits(min: Option<u32>, max: Option<u32>) -> Limits {
    Limits::new(min.unwrap_or(0), max.unwrap_or(u32::MAX))
}
