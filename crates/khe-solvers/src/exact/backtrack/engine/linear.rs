//! Linear (pseudo-Boolean) constraints, each an upper limit on a weighted sum of literals, propagated by their slack.

use std::cmp::Reverse;
use std::ops::Range;

use super::trail::{Literal, Reason, Trail};
use crate::exact::backtrack::memory::{bytes, nested_bytes};

/// A literal, and what it adds to a sum if it holds.
pub(crate) type Term = (Literal, i64);

#[derive(Clone, Default)]
pub(super) struct LinearConstraints {
    slacks: Vec<Slack>,
    /// Each sum's limit, and its terms, heaviest first.
    sums: Vec<(i64, Range<usize>)>,
    terms: Vec<Term>,
    /// The sums that each literal adds to, and how much.
    uses: Vec<Vec<(u32, i64)>>,
}

/// How far a sum is below its limit, and the weight of its heaviest term.
#[derive(Clone, Copy)]
struct Slack {
    slack: i64,
    heaviest: i64,
}

impl LinearConstraints {
    pub(super) fn memory(&self) -> usize {
        bytes(&self.slacks) + bytes(&self.sums) + bytes(&self.terms) + nested_bytes(&self.uses)
    }

    pub(super) fn add_variable(&mut self) {
        self.uses.extend([Vec::new(), Vec::new()]);
    }

    /// Adds a sum and returns its index. A variable may be in only one of the terms, and weights are above 0.
    pub(super) fn add(&mut self, mut terms: Vec<Term>, limit: i64) -> u32 {
        let sum = self.sums.len() as u32;
        terms.sort_by_key(|&(_, weight)| Reverse(weight));
        terms.iter().for_each(|&(literal, weight)| self.uses[literal.index()].push((sum, weight)));
        self.slacks.push(Slack { slack: limit, heaviest: terms[0].1 });
        self.sums.push((limit, self.terms.len()..self.terms.len() + terms.len()));
        self.terms.extend(terms);
        sum
    }

    #[inline]
    pub(super) fn slack(&self, sum: u32) -> i64 {
        self.slacks[sum as usize].slack
    }

    pub(super) fn terms(&self, sum: u32) -> &[Term] {
        &self.terms[self.sums[sum as usize].1.clone()]
    }

    /// Falsifies the terms that no longer fit once `literal` is true. All the literal's sums are updated even after a
    /// conflict, so that [`Self::undo`] is the exact inverse.
    #[inline]
    pub(super) fn propagate(&mut self, literal: Literal, trail: &mut Trail) -> Result<(), Reason> {
        let mut outcome = Ok(());
        trail.ticks += 2 * self.uses[literal.index()].len() as u64;
        for &(sum, weight) in &self.uses[literal.index()] {
            let state = &mut self.slacks[sum as usize];
            state.slack -= weight;
            let Slack { slack, heaviest } = *state;
            if slack < 0 {
                outcome = outcome.and(Err(Reason::Sum(sum)));
            } else if slack < heaviest && outcome.is_ok() {
                for &(other, _) in self.terms(sum).iter().take_while(|&&(_, weight)| weight > slack) {
                    trail.ticks += 1;
                    if trail.is_unassigned(other) {
                        trail.assign(!other, Reason::Sum(sum));
                    }
                }
            }
        }
        outcome
    }

    #[inline]
    pub(super) fn undo(&mut self, literal: Literal) {
        self.uses[literal.index()].iter().for_each(|&(sum, weight)| self.slacks[sum as usize].slack += weight);
    }

    /// Lists enough earlier literals to force `forced`, or with `None` to overflow the sum.
    pub(super) fn explain(&self, sum: u32, forced: Option<Literal>, trail: &mut Trail, causes: &mut Vec<Literal>) {
        let (mut room, terms) = (self.sums[sum as usize].0, self.terms(sum));
        let before = forced.map_or(u32::MAX, |forced| trail.assignment(forced).position);
        room -= terms.iter().find(|&&(literal, _)| Some(!literal) == forced).map_or(0, |&(_, weight)| weight);
        trail.ticks += terms.len() as u64;
        for &(literal, weight) in terms {
            if room >= 0 && trail.holds(literal) && trail.assignment(literal).position < before {
                causes.push(literal);
                room -= weight;
            }
        }
    }
}
