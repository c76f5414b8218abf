//! What is asked of the way that an event is split, and the finest split that satisfies it.

use std::collections::BTreeMap;

use khe_platform::{Id, Limits, MeetBound, TimeSet};

use crate::kingston::tuning::TUNING;
use crate::model::sorted_distinct;

/// The durations of an event's meets, longest first.
pub(super) type Partition = Vec<u32>;

const ANY: Limits = Limits::new(0, u32::MAX);

pub(super) fn narrow(limits: &mut Limits, to: Limits) {
    *limits = Limits::new(limits.min.max(to.min), limits.max.min(to.max));
}

/// Where meets may start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Starts {
    times: usize,
    any_duration: TimeSet,
    by_duration: BTreeMap<u32, TimeSet>,
}

impl Starts {
    pub(super) fn anywhere(times: usize) -> Self {
        Self { times, any_duration: TimeSet::below(times), by_duration: BTreeMap::new() }
    }

    pub(super) fn restrict(&mut self, duration: Option<u32>, to: &TimeSet) {
        match duration {
            Some(duration) => self.by_duration.entry(duration).or_insert_with(|| to.clone()).intersect(to),
            None => self.any_duration.intersect(to),
        }
    }

    pub(super) fn absorb(&mut self, other: &Self) {
        self.restrict(None, &other.any_duration);
        other.by_duration.iter().for_each(|(&duration, times)| self.restrict(Some(duration), times));
    }

    pub(super) fn of(&self, duration: u32) -> TimeSet {
        let mut starts = TimeSet::below((self.times + 1).saturating_sub(duration as usize));
        [&self.any_duration].into_iter().chain(self.by_duration.get(&duration)).for_each(|it| starts.intersect(it));
        starts
    }

    /// `None` if it allows everything.
    pub(super) fn bound(&self) -> Option<MeetBound> {
        let fitting = self.by_duration.iter().filter(|&(&duration, _)| duration as usize <= self.times);
        let bound = MeetBound::starting_within(self.any_duration.clone());
        (*self != Self::anywhere(self.times))
            .then(|| fitting.fold(bound, |bound, (&duration, times)| bound.with_duration(duration, times.clone())))
    }
}

/// The requirements on one class of events.
#[derive(Clone, Debug)]
pub(super) struct Needs {
    pub(super) total: u32,
    pub(super) amount: Limits,
    pub(super) duration: Limits,
    counts: BTreeMap<u32, Limits>,
    /// What hard constraints allow.
    pub(super) allowed: Starts,
    /// What hard and soft constraints allow.
    pub(super) preferred: Starts,
    /// The splits that its events have already, which can only be split further.
    pub(super) existing: Vec<Partition>,
}

impl Needs {
    pub(super) fn new(total: u32, times: usize) -> Self {
        let anywhere = Starts::anywhere(times);
        let (allowed, preferred) = (anywhere.clone(), anywhere);
        Self { total, amount: ANY, duration: ANY, counts: BTreeMap::new(), allowed, preferred, existing: Vec::new() }
    }

    pub(super) fn limit_count(&mut self, duration: u32, limits: Limits) {
        narrow(self.counts.entry(duration).or_insert(ANY), limits);
    }

    pub(super) fn absorb(&mut self, other: &Self) {
        narrow(&mut self.amount, other.amount);
        narrow(&mut self.duration, other.duration);
        other.counts.iter().for_each(|(&duration, &limits)| self.limit_count(duration, limits));
        self.allowed.absorb(&other.allowed);
        self.preferred.absorb(&other.preferred);
        self.existing.extend_from_slice(&other.existing);
    }

    /// The durations that a meet may have, shortest first.
    pub(super) fn durations(&self) -> impl Iterator<Item = u32> {
        let latest_start = self.preferred.any_duration.nth(0).map_or(0, |first| self.preferred.times - first.index());
        let longest = self.duration.max.min(self.total).min(latest_start as u32);
        let can_start = |it: &u32| !self.preferred.by_duration.contains_key(it) || !self.preferred.of(*it).is_empty();
        (self.duration.min.max(1)..=longest).filter(|&it| self.count(it).max > 0).filter(can_start)
    }

    fn count(&self, duration: u32) -> Limits {
        self.counts.get(&duration).copied().unwrap_or(ANY)
    }

    /// Of the partitions that meet these needs and into which each of `holds` packs, the one with the fewest parts of
    /// the greatest duration, then of the next, and so on.
    pub(super) fn finest(&self, holds: &[Partition]) -> Option<Partition> {
        let durations: Vec<u32> = self.durations().collect();
        if self.counts.iter().any(|(duration, limits)| limits.min > 0 && !durations.contains(duration)) {
            return None;
        }
        let needed: Vec<u32> = self.counts.iter().filter(|(_, limits)| limits.min > 0).map(|(&it, _)| it).collect();
        let (mut parts, mut steps) = (Vec::new(), TUNING.max_partition_steps);
        // Longer parts are let in one duration at a time. Trying only the shortest and the longest durations up to that
        // one keeps the search shallow.
        for (index, &longest) in durations.iter().enumerate() {
            if steps > 0 && Some(&longest) >= needed.last() && self.total.div_ceil(longest) <= self.amount.max {
                let few = TUNING.partition_extreme_durations;
                let extremes = [&durations[..index.min(few)], &durations[index.saturating_sub(few)..=index], &needed];
                if self.extend(&mut parts, self.total, &sorted_distinct(extremes.concat()), holds, &mut steps) {
                    return Some(parts);
                }
            }
        }
        None
    }

    fn extend(
        &self,
        parts: &mut Partition,
        rest: u32,
        durations: &[u32],
        holds: &[Partition],
        steps: &mut u32,
    ) -> bool {
        let amount = parts.len() as u32;
        let Some((&duration, shorter)) = durations.split_last() else {
            return rest == 0
                && (self.amount.min..=self.amount.max).contains(&amount)
                && self.existing.iter().all(|existing| packs(parts, existing))
                && holds.iter().all(|held| packs(held, parts));
        };
        let hopeless = amount + rest.div_ceil(duration) > self.amount.max || amount + rest < self.amount.min;
        if hopeless || *steps == 0 {
            return false;
        }
        *steps -= 1;
        let limits = self.count(duration);
        let fewest = if shorter.is_empty() { limits.min.max(rest / duration) } else { limits.min };
        for count in fewest..=limits.max.min(rest / duration) {
            parts.resize((amount + count) as usize, duration);
            if self.extend(parts, rest - count * duration, shorter, holds, steps) {
                return true;
            }
        }
        parts.truncate(amount as usize);
        false
    }
}

pub(crate) fn packs(parts: &[u32], bins: &[u32]) -> bool {
    packing(parts, bins).is_some()
}

/// A bin for each of `parts`, which come longest first, such that none overflows.
pub(super) fn packing(parts: &[u32], bins: &[u32]) -> Option<Vec<usize>> {
    if parts.iter().sum::<u32>() > bins.iter().sum() {
        return None;
    }
    let (mut room, mut chosen) = (bins.to_vec(), Vec::with_capacity(parts.len()));
    let (mut first, mut backtracks) = (0, 0);
    while let Some(&part) = parts.get(chosen.len()) {
        // Bins with the same room left are interchangeable, so a retry skips them.
        let untried = |bin: usize| first == 0 || !room[..bin].contains(&room[bin]);
        if let Some(bin) = (first..room.len()).find(|&bin| room[bin] >= part && untried(bin)) {
            room[bin] -= part;
            chosen.push(bin);
            first = 0;
        } else {
            let bin = chosen.pop().filter(|_| backtracks < TUNING.max_packing_backtracks)?;
            room[bin] += parts[chosen.len()];
            (first, backtracks) = (bin + 1, backtracks + 1);
        }
    }
    Some(chosen)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packing_may_split_bins_but_not_parts() {
        assert!(packs(&[2, 1, 1], &[2, 2, 2]));
        assert!(!packs(&[3, 1, 1, 1], &[2, 2, 1, 1]) && !packs(&[2, 2, 1, 1], &[3, 1, 1, 1]));
        assert_eq!(packing(&[3, 2, 2], &[4, 3]), Some(vec![1, 0, 0]));
    }

    #[test]
    fn each_need_makes_the_finest_partition_coarser() {
        let mut needs = Needs::new(6, 30);
        assert_eq!(needs.finest(&[]).unwrap(), [1; 6]);
        needs.amount = Limits::new(4, 4);
        assert_eq!(needs.finest(&[]).unwrap(), [2, 2, 1, 1]);
        assert_eq!(needs.finest(&[vec![3]]).unwrap(), [3, 1, 1, 1]);
        needs.limit_count(2, Limits::new(0, 1));
        assert_eq!(needs.finest(&[]).unwrap(), [3, 1, 1, 1]);
        needs.preferred.restrict(Some(3), &TimeSet::default());
        assert_eq!(needs.finest(&[]), None);
    }
}
