//! Forbidden patterns: the hard rules that one or two days decide, so that a move which breaks them need not be made.

use khe_platform::{Frame, Id, IdVec, Polarity, ResourceId, ResourceSet, Rule, TimeId, TimeSet};

use crate::model::{Facts, hard_constraints};

#[derive(Debug)]
pub(in crate::anneal) struct Forbidden {
    unavailable: IdVec<ResourceId, TimeSet>,
    /// For each time, the times of the next day that no nurse may work after it, as distances from it.
    successors: IdVec<TimeId, TimeSet>,
}

impl Forbidden {
    pub(super) fn new(hard: &Facts, days: &Frame, nurses: &ResourceSet) -> Self {
        let instance = hard.instance;
        let mut forbidden = Self {
            unavailable: hard.never_busy(),
            successors: IdVec::filled(TimeSet::default(), instance.times().len()),
        };
        for rule in hard_constraints(instance).map(|constraint| &constraint.rule) {
            let Some(resources) = rule.resources() else { continue };
            let resources: ResourceSet = instance.selected_resources(resources).collect();
            let groups: Vec<_> = rule.time_groups().into_iter().map(|group| instance.times_in(group)).collect();
            // `across` says whether the rule limits the number of busy groups, and not the busy times in each.
            let (most, across) = match rule {
                Rule::ClusterBusyTimes { time_groups, limits, .. }
                    if time_groups.iter().all(|&(_, polarity)| polarity == Polarity::Positive) =>
                {
                    (limits.max, true)
                }
                Rule::LimitBusyTimes { limits, .. } => (limits.max, false),
                _ => continue,
            };
            if most == 1 && nurses.is_subset(&resources) {
                for offset in instance.repeat_offsets(rule) {
                    forbidden.forbid_successions(days, &groups, offset, across);
                }
            }
        }
        forbidden
    }

    fn forbid_successions(&mut self, days: &Frame, groups: &[&[TimeId]], offset: u32, across: bool) {
        let mut times = Vec::new();
        for (group, members) in groups.iter().enumerate() {
            let members = members.iter().map(|time| time.plus(offset));
            times.extend(members.filter_map(|time| Some((days.index_of(time)?, time, group))));
        }
        times.sort_unstable();
        let by_day: Vec<_> = times.chunk_by(|a, b| a.0 == b.0).collect();
        for pair in by_day.windows(2).filter(|pair| pair[0][0].0 + 1 == pair[1][0].0) {
            for &(_, first, group) in pair[0] {
                let ruled_out = pair[1].iter().filter(|&&(_, _, other)| (group != other) == across);
                self.successors[first].extend(ruled_out.map(|&(_, second, _)| distance(first, second)));
            }
        }
    }

    #[inline]
    pub(in crate::anneal) fn is_unavailable(&self, nurse: ResourceId, time: TimeId) -> bool {
        self.unavailable[nurse].contains(time)
    }

    /// Whether no nurse may work `second` after `first`, which is on the day before.
    #[inline]
    pub(in crate::anneal) fn is_bad_succession(&self, first: TimeId, second: TimeId) -> bool {
        self.successors[first].contains(distance(first, second))
    }
}

#[inline]
fn distance(first: TimeId, second: TimeId) -> TimeId {
    TimeId::new(second.index() - first.index())
}
