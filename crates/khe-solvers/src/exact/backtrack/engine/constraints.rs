//! Adds variables and constraints to the engine. All are added before the search starts.

use super::Engine;
use super::branching::Equality;
use super::linear::Term;
use super::trail::{Literal, Reason};
use crate::model::sorted_distinct;

impl Engine {
    /// Returns the new variable's positive literal.
    pub(crate) fn add_variable(&mut self) -> Literal {
        self.sums.add_variable();
        self.clauses.add_variable();
        self.hall_sets.add_variable();
        self.brancher.add_variable();
        self.seen.grow(self.seen.len() + 1);
        self.used.grow(self.seen.len());
        self.grow(4);
        self.trail.add_variable()
    }

    fn grow(&mut self, size: usize) {
        self.size += size;
        self.trail.ticks += 12 * size as u64;
    }

    /// Adds a clause: one of the literals must hold.
    pub(crate) fn require(&mut self, literals: impl IntoIterator<Item = Literal>) {
        let literals = sorted_distinct(literals.into_iter().filter(|&literal| literal != Literal::FALSE));
        if literals.first() == Some(&Literal::TRUE) || literals.windows(2).any(|pair| pair[0] == !pair[1]) {
            return;
        }
        self.grow(literals.len());
        match literals[..] {
            [only] if self.trail.holds(only) => (),
            [only] if self.trail.is_unassigned(only) => self.trail.assign(only, Reason::None),
            [] | [_] => self.refute(&literals),
            _ => _ = self.clauses.add(&literals, 0),
        }
    }

    /// Limits a sum from above, and returns its index unless the limit is trivial. No weight may be negative.
    pub(crate) fn at_most(&mut self, terms: &[Term], mut limit: i64) -> Option<u32> {
        let mut sorted = terms.to_vec();
        sorted.sort_unstable();
        let mut terms = Vec::new();
        for same in sorted.chunk_by(|one, next| one.0.variable() == next.0.variable()) {
            let literal = Literal::positive(same[0].0.variable());
            let [if_true, if_false] =
                [literal, !literal].map(|way| same.iter().filter(|term| term.0 == way).map(|term| term.1).sum::<i64>());
            let certain = if literal == Literal::TRUE { if_true } else { if_true.min(if_false) };
            limit -= certain;
            if literal != Literal::TRUE && if_true != if_false {
                terms.push((if if_true > if_false { literal } else { !literal }, (if_true - if_false).abs()));
            }
        }
        if limit < 0 {
            self.refute(&terms.iter().map(|term| term.0).collect::<Vec<_>>());
        }
        if limit < 0 || terms.iter().map(|term| term.1).sum::<i64>() <= limit {
            return None;
        }
        terms.iter().filter(|term| term.1 > limit).for_each(|term| self.require([!term.0]));
        self.grow(terms.len());
        Some(self.sums.add(terms, limit))
    }

    pub(crate) fn at_least(&mut self, terms: &[Term], least: i64) -> Option<u32> {
        let opposites: Vec<_> = terms.iter().map(|&(literal, weight)| (!literal, weight)).collect();
        self.at_most(&opposites, terms.iter().map(|term| term.1).sum::<i64>() - least)
    }

    /// The sum must be from `least` to `most`, or with `allow_zero` may be 0.
    pub(crate) fn within(&mut self, terms: &[Term], least: i64, most: i64, allow_zero: bool) {
        self.at_most(terms, most);
        if allow_zero && least > 1 {
            let is_above_zero = self.any(terms.iter().filter(|term| term.1 > 0).map(|term| term.0));
            self.at_least(&[terms, &[(!is_above_zero, least)]].concat(), least);
        } else if !allow_zero && least > 0 {
            self.at_least(terms, least);
        }
    }

    /// The sum must equal `total`. While `when` holds, the search may branch on the sum's terms.
    pub(crate) fn exactly(&mut self, when: Literal, terms: &[Term], total: i64, difficulty: u32) {
        if let (Some(unmet), Some(surplus)) = (self.at_most(terms, total), self.at_least(terms, total)) {
            self.brancher.add_equality(when, Equality { unmet, surplus, difficulty });
        }
    }

    /// A literal that holds just when one or more of these do.
    pub(crate) fn any(&mut self, literals: impl IntoIterator<Item = Literal>) -> Literal {
        let literals: Vec<_> = literals.into_iter().filter(|&literal| literal != Literal::FALSE).collect();
        match literals[..] {
            [] => Literal::FALSE,
            [only] => only,
            _ if literals.contains(&Literal::TRUE) => Literal::TRUE,
            _ => {
                let any = self.add_variable();
                literals.iter().for_each(|&literal| self.require([!literal, any]));
                self.require(literals.into_iter().chain([!any]));
                any
            }
        }
    }

    /// A literal that holds just when all of these do.
    pub(crate) fn all(&mut self, literals: impl IntoIterator<Item = Literal>) -> Literal {
        !self.any(literals.into_iter().map(|literal| !literal))
    }

    /// As [`Self::any`], and no two of the literals may hold.
    pub(crate) fn one_of(&mut self, literals: &[Literal]) -> Literal {
        if literals.len() <= 1 {
            return self.any(literals.iter().copied());
        }
        let one = self.add_variable();
        self.at_most(&units(literals.iter().copied().chain([!one])), 1);
        self.require(literals.iter().copied().chain([!one]));
        one
    }

    /// Declares an event that runs at `duration` of these times, for [`Self::add_unary_resource`].
    pub(crate) fn add_activity(&mut self, duration: u32, runs: Vec<(usize, Literal)>) -> u32 {
        self.hall_sets.add_activity(duration, runs)
    }

    /// Propagates Hall sets among activities that other constraints already allow to run only one at a time.
    pub(crate) fn add_unary_resource(&mut self, users: Vec<u32>) {
        self.hall_sets.add_resource(users);
    }
}

/// Terms that count the literals that hold.
pub(crate) fn units(literals: impl IntoIterator<Item = Literal>) -> Vec<Term> {
    literals.into_iter().map(|literal| (literal, 1)).collect()
}
