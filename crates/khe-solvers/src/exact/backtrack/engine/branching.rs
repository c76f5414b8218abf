//! The two branching rules: the most constrained equality first, and variable move-to-front (VMTF).

use std::ops::Range;

use fixedbitset::FixedBitSet;

use super::linear::LinearConstraints;
use super::trail::{Literal, Trail};
use crate::control::Random;
use crate::exact::backtrack::memory::bytes;

/// A sum that must have an exact value, such as an event's duration. It is stated as two linear constraints.
#[derive(Clone)]
pub(super) struct Equality {
    /// The constraint whose slack is the weight that must still become true.
    pub(super) unmet: u32,
    /// The constraint whose slack is the weight that may still become false.
    pub(super) surplus: u32,
    /// Among equalities with the same surplus, the most difficult is chosen.
    pub(super) difficulty: u32,
}

#[derive(Clone, Default)]
pub(super) struct Brancher {
    equalities: Vec<Equality>,
    /// For each variable, the equalities that become active when it is true.
    triggered: Vec<Range<u32>>,
    /// The equalities that may be branched on.
    active: Vec<u32>,
    /// The variables that were true when they were last assigned.
    saved_phase: FixedBitSet,
    /// The VMTF queue: a linked list of the variables by their last part in a conflict. Variable 0 starts it.
    links: Vec<Link>,
    latest: u32,
    /// Every variable later than this one in the queue is assigned.
    cursor: u32,
    clock: u64,
}

#[derive(Clone, Copy)]
struct Link {
    earlier: u32,
    later: u32,
    stamp: u64,
}

impl Brancher {
    pub(super) fn memory(&self) -> usize {
        bytes(&self.equalities) + bytes(&self.triggered) + bytes(&self.active) + bytes(&self.links)
    }

    pub(super) fn add_variable(&mut self) {
        self.triggered.push(0..0);
        self.saved_phase.grow(self.triggered.len());
        self.links.push(Link { earlier: 0, later: 0, stamp: 0 });
        self.append(self.links.len() as u32 - 1);
        self.cursor = self.latest;
    }

    /// Equalities with the same `when` must be added one after another.
    pub(super) fn add_equality(&mut self, when: Literal, equality: Equality) {
        let index = self.equalities.len() as u32;
        self.equalities.push(equality);
        if when == Literal::TRUE {
            self.active.push(index);
        } else {
            let triggered = &mut self.triggered[when.variable()];
            *triggered = index - triggered.len() as u32..index + 1;
        }
    }

    #[inline]
    pub(super) fn notify(&mut self, literal: Literal) {
        if literal.is_positive() {
            self.active.extend(self.triggered[literal.variable()].clone());
        }
    }

    #[inline]
    pub(super) fn unassign(&mut self, literal: Literal, was_propagated: bool) {
        let variable = literal.variable();
        if was_propagated && literal.is_positive() {
            self.active.truncate(self.active.len() - self.triggered[variable].len());
        }
        self.saved_phase.set(variable, literal.is_positive());
        if self.links[variable].stamp > self.links[self.cursor as usize].stamp {
            self.cursor = variable as u32;
        }
    }

    /// Moves the variables of a conflict, which are all assigned, to the latest end of the queue.
    pub(super) fn bump(&mut self, variables: &mut [usize]) {
        variables.sort_unstable_by_key(|&variable| self.links[variable].stamp);
        for &variable in variables.iter() {
            if variable != 0 && variable as u32 != self.latest {
                let Link { earlier, later, .. } = self.links[variable];
                (self.links[earlier as usize].later, self.links[later as usize].earlier) = (later, earlier);
                self.append(variable as u32);
            }
        }
    }

    fn append(&mut self, variable: u32) {
        self.clock += 1;
        self.links[self.latest as usize].later = variable;
        self.links[variable as usize] = Link { earlier: self.latest, later: variable, stamp: self.clock };
        self.latest = variable;
    }

    /// An unassigned term of the unmet equality that has the least surplus.
    pub(super) fn most_constrained(
        &self,
        sums: &LinearConstraints,
        trail: &mut Trail,
        random: &mut Random,
    ) -> Option<Literal> {
        trail.ticks += self.active.len() as u64;
        let equalities = random.rotation(&self.active).map(|equality| &self.equalities[equality as usize]);
        let unmet = equalities.filter(|equality| sums.slack(equality.unmet) > 0);
        let equality = unmet.min_by_key(|equality| (sums.slack(equality.surplus), u32::MAX - equality.difficulty))?;
        let open = random.rotation(sums.terms(equality.unmet)).filter(|&(literal, _)| trail.is_unassigned(literal));
        open.max_by_key(|&(literal, weight)| (self.saved_phase[literal.variable()], weight)).map(|term| term.0)
    }

    /// The unassigned variable that was most recently in a conflict, in its saved phase.
    pub(super) fn latest_bumped(&mut self, trail: &mut Trail) -> Option<Literal> {
        while self.cursor != 0 {
            let literal = Literal::positive(self.cursor as usize);
            if trail.is_unassigned(literal) {
                return Some(if self.saved_phase[self.cursor as usize] { literal } else { !literal });
            }
            trail.ticks += 1;
            self.cursor = self.links[self.cursor as usize].earlier;
        }
        None
    }
}
