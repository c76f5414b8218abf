//! Pairs the whole meets that differ.

use std::collections::HashMap;

use super::meet::{Meet, take_pairs};
use super::periods::{Difference, differences};

/// An old meet that is gone and a new meet of the same event, or one of the two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    /// The position of the old meet.
    pub before: Option<usize>,
    /// The position of the new meet.
    pub after: Option<usize>,
    /// What became of the old meet's periods, and which of the new meet's are added. There may be none after a split or
    /// a merge.
    pub differences: Vec<Difference>,
    /// The event's label.
    pub(super) label: String,
}

/// The meets that differ, by event. Events come in the order of `new`, and then those that only `old` has.
pub fn compare(old: &[Meet], new: &[Meet], is_roster: bool) -> Vec<Pair> {
    let (mut positions, mut events) = (HashMap::new(), Vec::<[Vec<usize>; 2]>::new());
    for (side, meets) in [(1, new), (0, old)] {
        for (index, meet) in meets.iter().enumerate() {
            let position = *positions.entry(&meet.event.id).or_insert(events.len());
            events.resize_with(events.len().max(position + 1), Default::default);
            events[position][side].push(index);
        }
    }
    events.into_iter().flat_map(|event| compare_event([old, new], event, is_roster)).collect()
}

fn compare_event([old, new]: [&[Meet]; 2], [mut before, mut after]: [Vec<usize>; 2], is_roster: bool) -> Vec<Pair> {
    let is_same = |one: &Meet, other: &Meet| {
        (&one.times, one.duration) == (&other.times, other.duration) && one.is_staffed_as(other, is_roster)
    };
    take_pairs(&mut before, &mut after, |&one, &other| is_same(&old[one], &new[other]));
    // A shift that nobody works concerns nobody.
    if is_roster
        && before.iter().map(|&it| &old[it]).chain(after.iter().map(|&it| &new[it])).all(|it| it.holders.is_empty())
    {
        return Vec::new();
    }
    let found = differences([old, new], [&before, &after], is_roster);

    let likenesses: [fn(&Meet, &Meet) -> bool; 3] = [
        |one, other| one.times.first() == other.times.first(),
        |one, other| one.duration == other.duration,
        |_, _| true,
    ];
    let mut sides = Vec::new();
    for is_alike in likenesses {
        let alike = take_pairs(&mut before, &mut after, |&one, &other| is_alike(&old[one], &new[other]));
        sides.extend(alike.into_iter().map(|(one, other)| (Some(one), Some(other))));
    }
    sides.extend(before.into_iter().map(|it| (Some(it), None)).chain(after.into_iter().map(|it| (None, Some(it)))));
    let pair = |(before, after): (Option<usize>, Option<usize>)| {
        let is_own = |[from, to]: [Option<usize>; 2]| if from.is_some() { from == before } else { to == after };
        let differences = found.iter().filter(|(meets, _)| is_own(*meets)).map(|(_, it)| it.clone()).collect();
        let meet = after.map(|it| &new[it]).or(before.map(|it| &old[it])).expect("a pair has a meet");
        Pair { before, after, differences, label: meet.event.label.clone() }
    };
    sides.into_iter().map(pair).collect()
}
