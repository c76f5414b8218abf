//! The meets that a scope lets an event have.

use khe_platform::{EventId, Limits, Rule, TimeSet};

use super::Facts;
use crate::model::union;

pub(crate) struct Shapes {
    /// That of the whole event.
    duration: u32,
    /// How many meets it may have in all.
    pub(crate) amount: Limits,
    /// No two of its meets can run at once.
    pub(crate) is_sequential: bool,
    /// Shortest first.
    pub(crate) kinds: Vec<Shape>,
}

/// The meets of one duration.
pub(crate) struct Shape {
    pub(crate) duration: u32,
    /// How many there may be. The minimum can be above the maximum.
    pub(crate) count: Limits,
    pub(crate) starts: TimeSet,
}

impl Facts<'_> {
    /// Where no condition can tell a meet from its pieces, only meets of duration 1 are listed.
    pub(crate) fn shapes(&self, event: EventId) -> Shapes {
        let (facts, whole) = (&self.events[event], self.instance.events()[event].duration);
        let rules = || facts.shaping.iter().map(|&constraint| self.book.rule(constraint));
        let (mut lengths, mut amount) = (Limits::new(1, whole), Limits::new(1, whole));
        for rule in rules() {
            if let Rule::SplitEvents { duration, amount: allowed, .. } = rule {
                (lengths, amount) = (narrowed(lengths, *duration), narrowed(amount, *allowed));
            }
        }
        let is_sequential = amount.max <= 1 || self.book.preassigned(event).any(|it| self.resources[it].avoids_clashes);
        match facts.start {
            // All its meets start together.
            Some(_) if is_sequential => amount.max = amount.max.min(1),
            None if facts.shaping.is_empty() && !facts.is_spread => lengths.max = 1,
            _ => (),
        }
        let leaves_a_split = |duration: u32| {
            let rest = u64::from(whole - duration);
            let others = amount.min.saturating_sub(1).max(u32::from(rest > 0));
            let most = u64::from(amount.max.saturating_sub(1)) * u64::from(lengths.max);
            (u64::from(others) * u64::from(lengths.min)..=most).contains(&rest)
        };
        let mut kinds: Vec<_> = (lengths.min..=lengths.max)
            .filter(|&duration| leaves_a_split(duration))
            .map(|duration| Shape::new(duration, Limits::new(0, amount.max.min(whole / duration))))
            .collect();
        for rule in rules() {
            if let Rule::DistributeSplitEvents { duration, limits, .. } = *rule {
                let position = kinds.partition_point(|kind| kind.duration < duration);
                if kinds.get(position).is_none_or(|kind| kind.duration != duration) {
                    kinds.insert(position, Shape::new(duration, Limits::new(0, 0)));
                }
                kinds[position].count = narrowed(kinds[position].count, limits);
            }
        }
        self.find_starts(event, &mut kinds);
        Shapes { duration: whole, amount, is_sequential, kinds }
    }

    fn find_starts(&self, event: EventId, kinds: &mut [Shape]) {
        let facts = &self.events[event];
        let free = self.available_times(&[event]);
        let (mut starts, mut length) = (facts.start.map_or_else(|| free.clone(), |it| TimeSet::from_iter([it])), 0);
        for kind in kinds.iter_mut().filter(|kind| kind.count.max > 0) {
            (length..kind.duration).for_each(|offset| starts.intersect_shifted(&free, offset));
            (length, kind.starts) = (kind.duration, starts.clone());
            self.keep_preferred_starts(event, kind.duration, &mut kind.starts);
        }
    }
}

impl Shape {
    fn new(duration: u32, count: Limits) -> Self {
        Self { duration, count, starts: TimeSet::default() }
    }
}

impl Shapes {
    /// At most the fewest meets that it can have. `None` proves that no split is allowed, or with `timed`, none whose
    /// meets all have a start.
    pub(crate) fn fewest_meets(&self, timed: bool) -> Option<u32> {
        let most = |kind: &Shape| if timed && kind.starts.is_empty() { 0 } else { kind.count.max };
        let (mut rest, mut meets) = (self.duration, 0);
        for kind in &self.kinds {
            rest =
                rest.checked_sub(kind.count.min.checked_mul(kind.duration).filter(|_| kind.count.min <= most(kind))?)?;
            meets += kind.count.min;
        }
        let mut fewest = vec![u32::MAX; rest as usize + 1];
        fewest[0] = meets;
        for length in self.kinds.iter().filter(|&kind| most(kind) > kind.count.min).map(|kind| kind.duration as usize) {
            for total in length..fewest.len() {
                fewest[total] = fewest[total].min(fewest[total - length].saturating_add(1));
            }
        }
        Some(fewest[rest as usize].max(self.amount.min)).filter(|&fewest| fewest <= self.amount.max)
    }

    pub(crate) fn starts(&self) -> TimeSet {
        union(self.kinds.iter().map(|kind| &kind.starts))
    }

    /// The times at which it can be running.
    pub(crate) fn running_times(&self) -> TimeSet {
        let (mut running, mut seen) = (TimeSet::default(), TimeSet::default());
        let mut longest = Vec::new();
        for kind in self.kinds.iter().rev() {
            let mut starts = kind.starts.clone();
            starts.subtract(&seen);
            seen.unite(&starts);
            longest.extend(starts.iter().map(|start| (start, kind.duration)));
        }
        longest.sort_unstable();
        let mut covered = None;
        for (start, duration) in longest {
            let later = (0..duration).rev().map(|offset| start.plus(offset));
            running.extend(later.take_while(|&time| Some(time) > covered));
            covered = covered.max(Some(start.plus(duration - 1)));
        }
        running
    }

    /// About the work that it takes to make and read them.
    pub(crate) fn work(&self) -> u64 {
        self.kinds.iter().map(|kind| (kind.starts.len() as u64 + u64::from(self.duration)) / 64 + 1).sum()
    }
}

fn narrowed(one: Limits, other: Limits) -> Limits {
    Limits::new(one.min.max(other.min), one.max.min(other.max))
}
