//! The monitor of a forbidden separation, which keeps its deviation as a running total.
//!
//! It counts how many first meets end, and how many second meets start, at each time of each time group. A meet that
//! moves reads the counts within the forbidden range, so the work does not grow with the event groups.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::grouped_times::{GroupedTimes, Piece};
use super::kind::Kind;
use super::{Network, mark_dirty};
use crate::parts::Parts;
use crate::{EventId, ForbiddenSeparation, Instance, MeetId, MonitorId, TimeId};

/// The event groups that an event is in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Sides {
    is_first: bool,
    is_second: bool,
}

#[derive(Debug)]
pub(super) struct Separation {
    times: Arc<GroupedTimes>,
    forbidden: RangeInclusive<i64>,
    /// The events of both groups, each once and in order.
    pub(super) events: Vec<(EventId, Sides)>,
}

impl Separation {
    pub(super) fn new(instance: &Instance, rule: &ForbiddenSeparation, times: Arc<GroupedTimes>) -> Self {
        let groups = [rule.first, rule.second].map(|group| instance.events_in(group));
        let mut events = groups.concat();
        events.sort_unstable();
        events.dedup();
        let with_sides = |event| {
            let [is_first, is_second] = groups.map(|members| members.binary_search(&event).is_ok());
            (event, Sides { is_first, is_second })
        };
        Self { times, forbidden: rule.range(), events: events.into_iter().map(with_sides).collect() }
    }

    /// How many counts it keeps: those of the first meets by their last time, then those of the second by their first.
    pub(super) fn counts(&self) -> usize {
        2 * self.times.len()
    }

    /// Fills in the counts afresh, and returns the deviation.
    pub(super) fn recount(&self, parts: &Parts, counts: &mut [u32]) -> i64 {
        counts[..self.counts()].fill(0);
        let mut deviation = 0;
        for &(event, sides) in &self.events {
            for id in parts.meet_ids_of(event) {
                let Some(start) = parts.meets[id].time else { continue };
                let (duration, earlier) = (parts.meets[id].duration, parts.meet_ids_of(event).filter(|&it| it < id));
                deviation += self.count::<true>(counts, sides, start, duration);
                deviation -= self.own_pairs(parts, earlier, sides, start, duration);
            }
        }
        deviation
    }

    /// Adds a meet to the counts, or takes it out. Returns the forbidden pairs that it makes with the other meets there.
    #[inline(always)]
    fn count<const ADD: bool>(&self, counts: &mut [u32], sides: Sides, start: TimeId, duration: u32) -> i64 {
        let mut pairs = 0;
        self.times.for_each_piece(start, duration, |piece| {
            let (last, first) = (piece.end as usize - 1, self.times.len() + piece.start as usize);
            if !ADD {
                counts[last] -= u32::from(sides.is_first);
                counts[first] -= u32::from(sides.is_second);
            }
            pairs += self.pairs_of(counts, sides, piece);
            if ADD {
                counts[last] += u32::from(sides.is_first);
                counts[first] += u32::from(sides.is_second);
            }
        });
        pairs
    }

    /// The forbidden pairs that a piece makes with all that the counts hold.
    #[inline(always)]
    fn pairs_of(&self, counts: &[u32], sides: Sides, piece: Piece) -> i64 {
        let (lasts, starts) = counts.split_at(self.times.len());
        let (least, most) = (*self.forbidden.start(), *self.forbidden.end());
        let (before, end) = (i64::from(piece.start) - 1, i64::from(piece.end));
        let as_first = if sides.is_first { sum_in_group(starts, piece, end + least, end + most) } else { 0 };
        as_first + if sides.is_second { sum_in_group(lasts, piece, before - most, before - least) } else { 0 }
    }

    /// The pairs that a meet would be charged for at a start.
    pub(super) fn pairs_at(&self, parts: &Parts, counts: &[u32], meet: MeetId, start: TimeId) -> i64 {
        let meet = &parts.meets[meet];
        let position = meet.event.and_then(|event| self.events.binary_search_by_key(&event, |it| it.0).ok());
        let Some((event, sides)) = position.map(|position| self.events[position]) else { return 0 };
        let mut pairs = 0;
        self.times.for_each_piece(start, meet.duration, |piece| pairs += self.pairs_of(counts, sides, piece));
        pairs - self.own_pairs(parts, parts.meet_ids_of(event), sides, start, meet.duration)
    }

    /// The pairs that a meet makes with other meets of its own event. The counts include them, but they cost nothing.
    #[inline]
    fn own_pairs(
        &self,
        parts: &Parts,
        others: impl Iterator<Item = MeetId>,
        sides: Sides,
        start: TimeId,
        duration: u32,
    ) -> i64 {
        if !(sides.is_first && sides.is_second) {
            return 0;
        }
        let is_forbidden = |first: Piece, second: Piece| {
            first.group == second.group && self.forbidden.contains(&(i64::from(second.start) - i64::from(first.end)))
        };
        let mut pairs = 0;
        for other in others.map(|other| &parts.meets[other]) {
            let Some(other_start) = other.time else { continue };
            self.times.for_each_piece(start, duration, |one| {
                self.times.for_each_piece(other_start, other.duration, |other| {
                    pairs += i64::from(is_forbidden(one, other)) + i64::from(is_forbidden(other, one));
                });
            });
        }
        pairs
    }
}

/// The total of the counts from one number to another, both included, as far as they lie in a piece's group.
#[inline(always)]
fn sum_in_group(counts: &[u32], piece: Piece, from: i64, to: i64) -> i64 {
    let (from, end) = (from.max(piece.group.into()), (to + 1).min(piece.group_end.into()));
    if from < end { counts[from as usize..end as usize].iter().sum::<u32>().into() } else { 0 }
}

/// One monitor's interest in one event.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct SeparationWatch {
    pub(super) monitor: MonitorId,
    pub(super) sides: Sides,
}

impl Network {
    /// The meet has its present time and duration in place of these.
    pub(super) fn follow_separations<const NOTIFY: bool>(
        &mut self,
        parts: &Parts,
        id: MeetId,
        event: EventId,
        old_start: Option<TimeId>,
        old_duration: u32,
    ) {
        let (meet, others) = (&parts.meets[id], || parts.meet_ids_of(event).filter(|&other| other != id));
        for &SeparationWatch { monitor, sides } in &self.watchers.separations[event] {
            let Kind::Separation { separation, counts, total } = self.monitors[monitor].kind else { continue };
            let (separation, counts) =
                (&self.tables.separations[separation as usize], &mut self.counts[counts as usize..]);
            let mut rise = 0;
            if let Some(start) = old_start {
                rise -= separation.count::<false>(counts, sides, start, old_duration);
                rise += separation.own_pairs(parts, others(), sides, start, old_duration);
            }
            if let Some(start) = meet.time {
                rise += separation.count::<true>(counts, sides, start, meet.duration);
                rise -= separation.own_pairs(parts, others(), sides, start, meet.duration);
            }
            if rise != 0 {
                self.loads[total as usize] += i128::from(rise);
                mark_dirty::<NOTIFY>(&mut self.monitors, &mut self.dirty, monitor);
            }
        }
    }
}
