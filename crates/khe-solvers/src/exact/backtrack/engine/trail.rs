//! The decisions taken so far, in order, each with its reason.

use std::ops::Not;

/// One way to take a decision: to assign, or to cancel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::exact::backtrack) struct Literal(u32);

impl Literal {
    pub(in crate::exact::backtrack) const TRUE: Self = Self(0);
    pub(in crate::exact::backtrack) const FALSE: Self = Self(1);

    pub(super) fn assigning(decision: usize) -> Self {
        Self(decision as u32 * 2)
    }

    pub(super) fn decision(self) -> usize {
        self.0 as usize / 2
    }

    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    pub(super) fn assigns(self) -> bool {
        self.0.is_multiple_of(2)
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// What forced a decision, or found an inconsistency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reason {
    /// It was chosen, or holds whatever is chosen.
    None,
    Clause(u32),
    Sum(u32),
    TightSet(u32),
}

#[derive(Clone, Copy)]
pub(super) struct Step {
    /// How many unforced decisions stand up to and including it.
    pub(super) depth: u32,
    pub(super) position: u32,
    pub(super) reason: Reason,
}

#[derive(Clone, Default)]
pub(super) struct Trail {
    holds: Vec<bool>,
    /// By decision. Stale for one that is open.
    pub(super) steps: Vec<Step>,
    pub(super) taken: Vec<Literal>,
    /// The position of each unforced decision.
    pub(super) choices: Vec<usize>,
    /// Elementary steps not yet charged as work.
    pub(super) ticks: u64,
}

impl Trail {
    pub(super) fn add_decision(&mut self) -> Literal {
        self.holds.extend([false; 2]);
        self.steps.push(Step { depth: 0, position: 0, reason: Reason::None });
        Literal::assigning(self.steps.len() - 1)
    }

    #[inline]
    pub(super) fn holds(&self, literal: Literal) -> bool {
        self.holds[literal.index()]
    }

    #[inline]
    pub(super) fn is_open(&self, literal: Literal) -> bool {
        !self.holds(literal) && !self.holds(!literal)
    }

    #[inline]
    pub(super) fn step(&self, literal: Literal) -> Step {
        self.steps[literal.decision()]
    }

    #[inline]
    pub(super) fn take(&mut self, literal: Literal, reason: Reason) {
        self.holds[literal.index()] = true;
        self.steps[literal.decision()] =
            Step { depth: self.choices.len() as u32, position: self.taken.len() as u32, reason };
        self.taken.push(literal);
    }

    /// Takes back the last decision, if it lies at `position` or later.
    #[inline]
    pub(super) fn take_back(&mut self, position: usize) -> Option<Literal> {
        let literal = (self.taken.len() > position).then(|| self.taken.pop()).flatten()?;
        self.holds[literal.index()] = false;
        Some(literal)
    }
}
