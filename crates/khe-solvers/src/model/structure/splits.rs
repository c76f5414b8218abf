//! Chooses how a unit is first split, and which durations its meets may ever have.

use khe_platform::{Cost, MeetBound, MeetId, Solution, TimeSet};

use crate::model::{sorted_distinct, trial};

/// Beyond this many meets over all the ways tried, the rest are left to the search.
const MOST_MEETS_TRIED: usize = 2_000;

pub(super) struct Outcome {
    pub(super) resplittable: bool,
    /// The meets were bounded by the given starts.
    pub(super) bounded: bool,
}

/// Splits an unassigned meet in the way that its monitors find cheapest, and bounds the parts. `starts[0]` is where
/// a part of duration 1 may start, and so on.
pub(super) fn split(solution: &mut Solution, whole: MeetId, starts: &[TimeSet]) -> Outcome {
    let (event, total) = (solution.meet(whole).event(), solution.meet(whole).duration());
    let all: Vec<u32> = (1..=total.min(solution.instance().times().len().max(1) as u32)).rev().collect();
    let can_start = |duration: u32| starts.get(duration as usize - 1).is_some_and(|starts| !starts.is_empty());
    let placeable: Vec<u32> = all.iter().copied().filter(|&duration| can_start(duration)).collect();
    let mut ways = Ways::new(total, &placeable);
    // With nowhere to go it is left unbounded, for its monitors to find the least harm.
    let bounded = !ways.partitions.is_empty();
    if !bounded {
        ways = Ways::new(total, &all);
    }
    let cost_of = |solution: &mut Solution, parts: &[u32]| {
        cut(solution, whole, parts);
        solution.cost()
    };
    let costs: Vec<Cost> = ways.partitions.iter().map(|parts| trial(solution, |it| cost_of(it, parts))).collect();
    // Of equally cheap ways, the one with the most parts is the easiest to place.
    let by_merit = |&index: &usize| (costs[index], std::cmp::Reverse(ways.partitions[index].len()));
    let best = (0..costs.len()).min_by_key(by_merit).expect("parts of duration 1 make up any meet");
    let least_hard = || ways.partitions.iter().zip(&costs).filter(|(_, cost)| cost.hard == costs[best].hard);
    if bounded {
        let mut usable = vec![!ways.complete; total as usize + 1];
        least_hard().flat_map(|(parts, _)| parts).for_each(|&duration| usable[duration as usize] = true);
        let bound = (1..=total).fold(MeetBound::default(), |bound, duration| {
            let allowed = starts.get(duration as usize - 1).filter(|_| usable[duration as usize]);
            bound.with_duration(duration, allowed.cloned().unwrap_or_default())
        });
        let bound = solution.new_meet_bound(bound);
        solution.add_meet_bound(whole, bound).expect("it has no time yet");
    }
    cut(solution, whole, &ways.partitions[best]);
    let resplittable = !ways.complete || least_hard().count() > 1;
    for meet in event.into_iter().flat_map(|event| solution.meets_of(event)).collect::<Vec<_>>() {
        solution.fix_split(meet, !resplittable);
    }
    Outcome { resplittable, bounded }
}

fn cut(solution: &mut Solution, mut meet: MeetId, parts: &[u32]) {
    for &duration in &parts[..parts.len() - 1] {
        meet = solution.split_meet(meet, duration).expect("a meet with no time can be split");
    }
}

/// Ways to write a duration as a sum, each with its longest part first.
struct Ways {
    partitions: Vec<Vec<u32>>,
    complete: bool,
}

impl Ways {
    /// `durations` are those that parts may have, longest first.
    fn new(total: u32, durations: &[u32]) -> Self {
        let mut ways = Self { partitions: Vec::new(), complete: true };
        let mut allowance = MOST_MEETS_TRIED;
        ways.extend(&mut Vec::new(), total, durations, &mut allowance);
        if !ways.complete {
            // Limits on durations and amounts, if they can be met at all, are met by parts of nearly equal length.
            let shortest_first = durations.iter().rev().take(16);
            let amounts = sorted_distinct(shortest_first.map(|&it| total.div_ceil(it)).chain(1..=total.min(64)));
            let even =
                |amount: u32| (0..amount).map(|part| total / amount + u32::from(part < total % amount)).collect();
            let allowed = |parts: &Vec<u32>| parts.iter().all(|part| durations.contains(part));
            ways.partitions.extend(amounts.into_iter().map(even).filter(allowed));
        }
        ways
    }

    fn extend(&mut self, parts: &mut Vec<u32>, rest: u32, durations: &[u32], allowance: &mut usize) {
        if rest == 0 {
            *allowance = allowance.saturating_sub(parts.len());
            self.partitions.push(parts.clone());
        }
        for (index, &duration) in durations.iter().enumerate().filter(|&(_, &duration)| duration <= rest) {
            if *allowance == 0 {
                self.complete = false;
                return;
            }
            *allowance -= 1;
            parts.push(duration);
            self.extend(parts, rest - duration, &durations[index..], allowance);
            parts.pop();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_events_are_split_in_every_way() {
        let ways = Ways::new(5, &[3, 2, 1]);
        assert!(ways.complete);
        assert_eq!(ways.partitions, [&[3, 2][..], &[3, 1, 1], &[2, 2, 1], &[2, 1, 1, 1], &[1; 5]]);
        assert!(Ways::new(5, &[2]).partitions.is_empty());
    }

    #[test]
    fn long_events_still_get_even_splits() {
        let ways = Ways::new(100, &(1..=100).rev().collect::<Vec<_>>());
        assert!(!ways.complete);
        assert!(ways.partitions.contains(&vec![2; 50]) && ways.partitions.contains(&vec![1; 100]));
    }
}
