//! A timetable in which some items have no time, and the others break no rule that is known.

use std::ops::Range;

use khe_platform::{Id, ResourceId};

use super::problem::Problem;
use super::tally::{Tallies, Tally};

/// Stands for no start, and for no item.
pub(super) const NONE: u32 = u32::MAX;

pub(super) struct Partial<'a> {
    pub(super) problem: &'a Problem,
    pub(super) starts: Vec<u32>,
    /// The room in each slot of each item that has a start.
    pub(super) rooms: Vec<Vec<ResourceId>>,
    /// For each resource and then each time, the item whose slot has the resource, if it must not clash.
    pub(super) holders: Vec<u32>,
    /// The state of each counted set.
    pub(super) tallies: Vec<Tallies<'a>>,
    /// What it costs to displace each item.
    pub(super) prices: Vec<f32>,
    /// The work so far, in small fractions of a unit.
    pub(super) ticks: usize,
}

impl<'a> Partial<'a> {
    pub(super) fn new(problem: &'a Problem) -> Self {
        let tallies = problem.sets.iter().map(|set| Tallies {
            each: set.limits.iter().map(|&limit| Tally::new(&problem.limits[limit])).collect(),
            counts: vec![0; problem.times],
            waiting: set.items.iter().map(|&(_, length)| length as i32).sum(),
        });
        Self {
            problem,
            starts: vec![NONE; problem.items.len()],
            rooms: vec![Vec::new(); problem.items.len()],
            holders: vec![NONE; problem.unavailable.len()],
            tallies: tallies.collect(),
            prices: vec![0.0; problem.items.len()],
            ticks: 0,
        }
    }

    /// So many times from an item's start, if it has one.
    #[inline]
    pub(super) fn span(&self, item: usize, length: usize) -> Option<Range<usize>> {
        let start = self.starts[item] as usize;
        (self.starts[item] != NONE).then(|| start..start + length)
    }

    pub(super) fn place(&mut self, item: usize, start: usize, rooms: &[ResourceId]) {
        self.starts[item] = start as u32;
        self.rooms[item].clear();
        self.rooms[item].extend(rooms);
        self.enter(item, start, 1, item as u32);
    }

    /// Returns the start that the item had.
    pub(super) fn remove(&mut self, item: usize) -> usize {
        let start = std::mem::replace(&mut self.starts[item], NONE) as usize;
        self.enter(item, start, -1, NONE);
        start
    }

    fn enter(&mut self, index: usize, start: usize, sign: i32, holder: u32) {
        let (problem, item) = (self.problem, &self.problem.items[index]);
        for &(set, length) in &item.sets {
            self.ticks += self.tallies[set].change(start..start + length, sign);
        }
        for room in self.rooms[index].iter().filter(|&&room| problem.exclusive.contains(room)) {
            self.holders[room.index() * problem.times + start..][..item.duration].fill(holder);
        }
    }
}
