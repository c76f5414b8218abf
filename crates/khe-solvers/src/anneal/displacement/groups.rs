//! A rule's time groups, looked up by time.

use std::ops::Range;

use khe_platform::{Id, Instance, TimeGroupId};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Groups {
    /// The times of each group, in order.
    pub(super) times: Vec<Vec<usize>>,
    at: Vec<Vec<(u32, u32)>>,
}

impl Groups {
    /// The groups, each moved later by `offset`.
    pub(super) fn new(instance: &Instance, groups: impl IntoIterator<Item = TimeGroupId>, offset: u32) -> Self {
        let moved = |group| Vec::from_iter(instance.times_in(group).iter().map(|time| time.plus(offset).index()));
        let (times, mut at) = (Vec::from_iter(groups.into_iter().map(moved)), vec![Vec::new(); instance.times().len()]);
        for (times, group) in times.iter().zip(0..) {
            times.iter().zip(0..).for_each(|(&time, position)| at[time].push((group, position)));
        }
        Self { times, at }
    }

    /// The groups that hold a time, each with the time's position in it.
    #[inline]
    pub(super) fn at(&self, time: usize) -> &[(u32, u32)] {
        self.at.get(time).map_or(&[], Vec::as_slice)
    }

    /// The groups that hold any of some times, once for each of them.
    pub(super) fn touching(&self, span: Range<usize>) -> impl Iterator<Item = usize> {
        span.flat_map(|time| self.at(time)).map(|&(group, _)| group as usize)
    }

    /// The positions of some times in a group.
    pub(super) fn positions(&self, group: usize, span: &Range<usize>) -> Range<usize> {
        let position = |time| self.times[group].partition_point(|&it| it < time);
        position(span.start)..position(span.end)
    }
}
