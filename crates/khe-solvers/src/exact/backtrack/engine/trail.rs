//! The trail: the literals that have been assigned, in order, each with its reason.

use std::ops::Not;

use crate::exact::backtrack::memory::bytes;

/// A Boolean variable or its negation. Variable 0 is always true.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Literal(u32);

impl Literal {
    pub(crate) const TRUE: Self = Self(0);
    pub(crate) const FALSE: Self = Self(1);

    pub(super) fn positive(variable: usize) -> Self {
        Self(variable as u32 * 2)
    }

    pub(super) fn variable(self) -> usize {
        self.0 as usize / 2
    }

    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    pub(super) fn is_positive(self) -> bool {
        self.0.is_multiple_of(2)
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// The constraint that propagated a literal, or that is in conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reason {
    /// The literal is a decision, or holds at level 0.
    None,
    Clause(u32),
    Sum(u32),
    HallSet(u32),
}

#[derive(Clone, Copy)]
pub(super) struct Assignment {
    /// The decision level: how many decisions are on the trail up to and including this literal.
    pub(super) level: u32,
    pub(super) position: u32,
    pub(super) reason: Reason,
}

#[derive(Clone, Default)]
pub(super) struct Trail {
    /// Whether each literal is true. Propagation reads little else, and a `FixedBitSet` adds a tenth to its
    /// instructions.
    holds: Vec<bool>,
    /// Each variable's last assignment, which is stale while the variable is unassigned.
    pub(super) assignments: Vec<Assignment>,
    pub(super) literals: Vec<Literal>,
    /// The position of each decision in `literals`.
    pub(super) decisions: Vec<usize>,
    /// Elementary steps not yet charged as work.
    pub(super) ticks: u64,
}

impl Trail {
    pub(super) fn memory(&self) -> usize {
        bytes(&self.holds) + bytes(&self.assignments) + bytes(&self.literals) + bytes(&self.decisions)
    }

    pub(super) fn add_variable(&mut self) -> Literal {
        self.holds.extend([false; 2]);
        self.assignments.push(Assignment { level: 0, position: 0, reason: Reason::None });
        Literal::positive(self.assignments.len() - 1)
    }

    #[inline]
    pub(super) fn holds(&self, literal: Literal) -> bool {
        self.holds[literal.index()]
    }

    #[inline]
    pub(super) fn is_unassigned(&self, literal: Literal) -> bool {
        !self.holds(literal) && !self.holds(!literal)
    }

    #[inline]
    pub(super) fn assignment(&self, literal: Literal) -> Assignment {
        self.assignments[literal.variable()]
    }

    #[inline]
    pub(super) fn assign(&mut self, literal: Literal, reason: Reason) {
        self.holds[literal.index()] = true;
        self.assignments[literal.variable()] =
            Assignment { level: self.decisions.len() as u32, position: self.literals.len() as u32, reason };
        self.literals.push(literal);
    }

    /// Unassigns the last literal, if it lies at `position` or later.
    #[inline]
    pub(super) fn pop(&mut self, position: usize) -> Option<Literal> {
        let literal = (self.literals.len() > position).then(|| self.literals.pop()).flatten()?;
        self.holds[literal.index()] = false;
        Some(literal)
    }
}
