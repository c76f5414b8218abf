//! Frames: the cycle as a sequence of groups of times.

use crate::{Id, Instance, ResourceSet, Rule, TimeGroupId, TimeId, TimeSet};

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

    /// The groups that divide up the cycle, and in each of which hard limit busy times constraints let every resource
    /// be busy at most once, if there are such. In a ward they are the days.
    pub fn common(instance: &Instance) -> Option<Self> {
        let mut candidates: Vec<(Self, ResourceSet)> = Vec::new();
        for constraint in instance.constraints().iter().filter(|it| it.required && it.weight > 0) {
            let Rule::LimitBusyTimes { resources, time_groups, limits, .. } = &constraint.rule else { continue };
            if limits.max != 1 {
                continue;
            }
            let mut groups: Vec<TimeSet> = Vec::new();
            for offset in instance.repeat_offsets(&constraint.rule) {
                let shifted =
                    |&group: &TimeGroupId| instance.times_in(group).iter().map(|it| it.plus(offset)).collect();
                groups.extend(time_groups.iter().map(shifted));
            }
            groups.sort_by_key(|group| group.nth(0));
            let (frame, limited) = (Self::new(groups), instance.selected_resources(resources));
            match candidates.iter_mut().find(|(known, _)| *known == frame) {
                Some((_, all)) => all.extend(limited),
                None => candidates.push((frame, limited.collect())),
            }
        }
        candidates.retain(|(_, limited)| limited.len() == instance.resources().len());
        candidates.into_iter().map(|(frame, _)| frame).find(|it| it.is_disjoint() && it.covers(instance.times().len()))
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
