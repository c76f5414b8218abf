//! Frames: the cycle as a sequence of groups of times.

use std::collections::BTreeMap;

use crate::{Id, Instance, Polarity, ResourceSet, Rule, TimeGroupId, TimeId, TimeSet};

/// A sequence of sets of times, usually the days.
///
/// ```
/// use khe_platform::{Frame, Id, TimeId};
/// let day = |first: usize| (first..first + 3).map(TimeId::new).collect();
/// let frame = Frame::new(vec![day(0), day(3)]);
/// assert_eq!(frame.index_of(TimeId::new(4)), Some(1));
/// assert!(frame.is_disjoint() && frame.covers(6) && !frame.covers(7));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    groups: Vec<TimeSet>,
    index_of: Vec<Option<usize>>,
}

impl Frame {
    /// A frame of these groups, in this order.
    pub fn new(groups: Vec<TimeSet>) -> Self {
        let mut index_of = Vec::new();
        for (index, group) in groups.iter().enumerate() {
            for time in group.iter() {
                index_of.resize(index_of.len().max(time.index() + 1), None);
                index_of[time.index()].get_or_insert(index);
            }
        }
        Self { groups, index_of }
    }

    /// A frame of some of an instance's time groups.
    pub fn of_groups(instance: &Instance, groups: &[TimeGroupId]) -> Self {
        Self::new(groups.iter().map(|&group| instance.times_in(group).iter().copied().collect()).collect())
    }

    /// One group for each time.
    pub fn singletons(instance: &Instance) -> Self {
        Self::new(instance.times().ids().map(|time| TimeSet::from_iter([time])).collect())
    }

    /// The stretches of times that divide up the cycle, and in each of which hard constraints let every resource be
    /// busy at most once, if there are such. In a ward they are the days.
    pub fn common(instance: &Instance) -> Option<Self> {
        let mut limited: BTreeMap<(usize, usize), ResourceSet> = BTreeMap::new();
        for constraint in instance.constraints().iter().filter(|it| it.required && it.weight > 0) {
            let (stretches, Some(resources)) =
                (exclusive_stretches(instance, &constraint.rule), constraint.rule.resources())
            else {
                continue;
            };
            let resources: ResourceSet = instance.selected_resources(resources).collect();
            for offset in instance.repeat_offsets(&constraint.rule) {
                for &(start, end) in &stretches {
                    limited.entry((start + offset as usize, end + offset as usize)).or_default().unite(&resources);
                }
            }
        }
        limited.retain(|_, resources| resources.len() == instance.resources().len());
        let (mut groups, mut start) = (Vec::new(), 0);
        while start < instance.times().len() {
            let (&(_, end), _) = limited.range((start, 0)..(start + 1, 0)).next_back()?;
            groups.push((start..end).map(TimeId::new).collect());
            start = end;
        }
        (!groups.is_empty()).then(|| Self::new(groups))
    }

    /// Its groups.
    pub fn groups(&self) -> &[TimeSet] {
        &self.groups
    }

    /// The position of the first group that holds a time.
    #[inline]
    pub fn index_of(&self, time: TimeId) -> Option<usize> {
        self.index_of.get(time.index()).copied().flatten()
    }

    /// Whether no time is in two groups.
    pub fn is_disjoint(&self) -> bool {
        self.groups.iter().map(TimeSet::len).sum::<usize>() == self.index_of.iter().flatten().count()
    }

    /// Whether each of the first `times` times is in a group.
    pub fn covers(&self, times: usize) -> bool {
        (0..times).all(|time| self.index_of(TimeId::new(time)).is_some())
    }
}

/// The start and end of each unbroken stretch of times in which a rule lets a resource be busy only once.
fn exclusive_stretches(instance: &Instance, rule: &Rule) -> Vec<(usize, usize)> {
    let stretch = |times: &[TimeId]| {
        let is_unbroken = times.windows(2).all(|pair| pair[0].plus(1) == pair[1]);
        times.first().filter(|_| is_unbroken).map(|first| (first.index(), first.index() + times.len()))
    };
    match rule {
        Rule::LimitBusyTimes { time_groups, limits, .. } if limits.max == 1 => {
            time_groups.iter().filter_map(|&group| stretch(instance.times_in(group))).collect()
        }
        Rule::ClusterBusyTimes { time_groups, limits, history: None, .. } if limits.max == 1 => {
            let single = |&(group, polarity)| match (instance.times_in(group), polarity) {
                (&[time], Polarity::Positive) => Some(time),
                _ => None,
            };
            let mut times: Vec<TimeId> = time_groups.iter().filter_map(single).collect();
            times.sort();
            stretch(&times).into_iter().collect()
        }
        _ => Vec::new(),
    }
}
