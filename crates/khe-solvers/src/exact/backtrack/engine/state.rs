//! Stating a problem to the engine. All of it comes before the search.

use super::Engine;
use super::choice::Need;
use super::sums::Term;
use super::trail::{Literal, Reason};

impl Engine {
    pub(in crate::exact::backtrack) fn decision(&mut self) -> Literal {
        self.sums.add_decision();
        self.clauses.add_decision();
        self.tight_sets.add_decision();
        self.chooser.add_decision();
        self.seen.push(false);
        self.used.push(false);
        self.grow(4);
        self.trail.add_decision()
    }

    fn grow(&mut self, size: usize) {
        self.size += size;
        self.trail.ticks += 12 * size as u64;
    }

    /// One of the literals must hold.
    pub(in crate::exact::backtrack) fn require(&mut self, literals: impl IntoIterator<Item = Literal>) {
        let mut literals: Vec<_> = literals.into_iter().filter(|&literal| literal != Literal::FALSE).collect();
        literals.sort_unstable();
        literals.dedup();
        if literals.first() == Some(&Literal::TRUE) || literals.windows(2).any(|pair| pair[0] == !pair[1]) {
            return;
        }
        self.grow(literals.len());
        match literals[..] {
            [only] if self.trail.holds(only) => (),
            [only] if self.trail.is_open(only) => self.trail.take(only, Reason::None),
            [] | [_] => self.refute(&literals),
            _ => _ = self.clauses.add(&literals, 0),
        }
    }

    /// Returns the sum that watches the limit, if one is needed. No weight is negative.
    pub(in crate::exact::backtrack) fn at_most(&mut self, terms: &[Term], mut limit: i64) -> Option<u32> {
        let mut sorted = terms.to_vec();
        sorted.sort_unstable();
        let mut terms = Vec::new();
        for same in sorted.chunk_by(|one, next| one.0.decision() == next.0.decision()) {
            let literal = Literal::assigning(same[0].0.decision());
            let [assigned, cancelled] =
                [literal, !literal].map(|way| same.iter().filter(|term| term.0 == way).map(|term| term.1).sum::<i64>());
            let certain = if literal == Literal::TRUE { assigned } else { assigned.min(cancelled) };
            limit -= certain;
            if literal != Literal::TRUE && assigned != cancelled {
                terms.push((if assigned > cancelled { literal } else { !literal }, (assigned - cancelled).abs()));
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

    pub(in crate::exact::backtrack) fn at_least(&mut self, terms: &[Term], least: i64) -> Option<u32> {
        let opposites: Vec<_> = terms.iter().map(|&(literal, weight)| (!literal, weight)).collect();
        self.at_most(&opposites, terms.iter().map(|term| term.1).sum::<i64>() - least)
    }

    /// The sum must be from `least` to `most`, or with `allow_zero` may be 0.
    pub(in crate::exact::backtrack) fn within(&mut self, terms: &[Term], least: i64, most: i64, allow_zero: bool) {
        self.at_most(terms, most);
        if allow_zero && least > 1 {
            let is_above_zero = self.any(terms.iter().filter(|term| term.1 > 0).map(|term| term.0));
            self.at_least(&[terms, &[(!is_above_zero, least)]].concat(), least);
        } else if !allow_zero && least > 0 {
            self.at_least(terms, least);
        }
    }

    /// The sum must be `total`, and once `when` holds the search sets out to make it so.
    pub(in crate::exact::backtrack) fn need(&mut self, when: Literal, terms: &[Term], total: i64, difficulty: u32) {
        if let (Some(unmet), Some(spare)) = (self.at_most(terms, total), self.at_least(terms, total)) {
            self.chooser.add_need(when, Need { unmet, spare, difficulty });
        }
    }

    /// A literal that holds just when one or more of these do.
    pub(in crate::exact::backtrack) fn any(&mut self, literals: impl IntoIterator<Item = Literal>) -> Literal {
        let literals: Vec<_> = literals.into_iter().filter(|&literal| literal != Literal::FALSE).collect();
        match literals[..] {
            [] => Literal::FALSE,
            [only] => only,
            _ if literals.contains(&Literal::TRUE) => Literal::TRUE,
            _ => {
                let any = self.decision();
                literals.iter().for_each(|&literal| self.require([!literal, any]));
                self.require(literals.into_iter().chain([!any]));
                any
            }
        }
    }

    /// The same, and no two of them may hold.
    pub(in crate::exact::backtrack) fn one_of(&mut self, literals: &[Literal]) -> Literal {
        if literals.len() <= 1 {
            return self.any(literals.iter().copied());
        }
        let one = self.decision();
        self.at_most(&units(literals.iter().copied().chain([!one])), 1);
        self.require(literals.iter().copied().chain([!one]));
        one
    }

    /// Declares an event that runs at `duration` of these times, for [`Self::item`].
    pub(in crate::exact::backtrack) fn activity(&mut self, duration: u32, runs: Vec<(usize, Literal)>) -> u32 {
        self.tight_sets.add_activity(duration, runs)
    }

    /// Looks for tight sets among activities of which sums already allow one at a time.
    pub(in crate::exact::backtrack) fn item(&mut self, users: Vec<u32>) {
        self.tight_sets.add_item(users);
    }
}

/// Terms that count the literals that hold.
pub(in crate::exact::backtrack) fn units(literals: impl IntoIterator<Item = Literal>) -> Vec<Term> {
    literals.into_iter().map(|literal| (literal, 1)).collect()
}
