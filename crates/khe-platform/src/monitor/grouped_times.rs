//! Numbers the times of some time groups in a row, so that distances within a group are differences of numbers.

use smallvec::SmallVec;

use crate::{Id, Instance, TimeGroupId, TimeId};

/// The part of a meet that lies in one time group, in the numbers of [`GroupedTimes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Piece {
    /// The group's first number, which tells it from the others.
    pub(super) group: u32,
    pub(super) start: u32,
    /// One past its last number.
    pub(super) end: u32,
    pub(super) group_end: u32,
}

/// A time has one number for each group that it is in.
#[derive(Debug)]
pub(super) struct GroupedTimes {
    /// The time that each number stands for.
    times: Vec<TimeId>,
    /// The pieces of a meet that takes just this time.
    by_time: Vec<SmallVec<[Piece; 1]>>,
}

impl GroupedTimes {
    pub(super) fn new(instance: &Instance, groups: &[TimeGroupId]) -> Self {
        let (mut times, mut by_time) = (Vec::new(), vec![SmallVec::new(); instance.times().len()]);
        for members in groups.iter().map(|&group| instance.times_in(group)) {
            let (group, group_end) = (times.len() as u32, (times.len() + members.len()) as u32);
            for (time, start) in members.iter().zip(group..) {
                by_time[time.index()].push(Piece { group, start, end: start + 1, group_end });
            }
            times.extend_from_slice(members);
        }
        Self { times, by_time }
    }

    /// How many numbers there are.
    pub(super) fn len(&self) -> usize {
        self.times.len()
    }

    /// Visits a meet's piece in each group that it runs in.
    #[inline(always)]
    pub(super) fn for_each_piece(&self, start: TimeId, duration: u32, mut visit: impl FnMut(Piece)) {
        let end = start.plus(duration);
        for pieces in &self.by_time[start.index()..end.index()] {
            for &(mut piece) in pieces {
                if duration > 1 {
                    if piece.start > piece.group && self.times[piece.start as usize - 1] >= start {
                        continue;
                    }
                    while piece.end < piece.group_end && self.times[piece.end as usize] < end {
                        piece.end += 1;
                    }
                }
                visit(piece);
            }
        }
    }
}
