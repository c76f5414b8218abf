//! A conflict-driven clause learning (CDCL) solver for clauses and linear constraints over Boolean variables. It knows
//! nothing of timetables.

mod branching;
mod clauses;
mod constraints;
mod hall;
mod learn;
mod linear;
mod trail;

use fixedbitset::FixedBitSet;

use self::branching::Brancher;
use self::clauses::Clauses;
pub(super) use self::constraints::units;
use self::hall::HallSets;
pub(super) use self::hall::MOST_TIMES;
use self::linear::LinearConstraints;
pub(super) use self::linear::Term;
pub(super) use self::trail::Literal;
use self::trail::{Reason, Trail};
use super::Verdict;
use crate::control::Context;
use crate::exact::tuning::TUNING;

/// This many elementary steps make one unit of the budget's work.
const TICKS_PER_WORK: u64 = 200;

#[derive(Clone, Default)]
pub(super) struct Engine {
    trail: Trail,
    /// How many literals of the trail have been propagated.
    propagated: usize,
    sums: LinearConstraints,
    clauses: Clauses,
    hall_sets: HallSets,
    brancher: Brancher,
    is_refuted: bool,
    /// The variables that the present conflict analysis has visited.
    seen: FixedBitSet,
    /// The variables that have taken part in any conflict.
    used: FixedBitSet,
    /// About the number of terms in the constraints, which measures the engine's memory.
    size: usize,
    restarts: u64,
    conflicts: u64,
    learnt_limit: usize,
    /// The positive literals of the longest trail without a conflict so far, and that trail's length.
    furthest: (Vec<Literal>, usize),
}

impl Engine {
    pub(super) fn new() -> Self {
        let mut engine = Self { learnt_limit: TUNING.search.first_learnt_limit, ..Self::default() };
        let truth = engine.add_variable();
        engine.trail.assign(truth, Reason::None);
        engine
    }

    pub(super) fn size(&self) -> usize {
        self.size
    }

    /// Charges the work done so far, and says whether the budget is spent.
    pub(super) fn poll(&mut self, context: &mut Context) -> bool {
        let work = self.trail.ticks / TICKS_PER_WORK;
        self.trail.ticks %= TICKS_PER_WORK;
        context.poll(work)
    }

    /// Searches until every variable is assigned, the problem is refuted, or the budget is spent. It can be resumed.
    pub(super) fn search(&mut self, context: &mut Context) -> Verdict {
        while !self.is_refuted {
            if let Err(conflict) = self.propagate() {
                self.record_progress(self.trail.decisions.last().copied().unwrap_or(0));
                self.conflicts += 1;
                if self.learn(conflict) && self.poll(context) {
                    return Verdict::Unknown;
                }
            } else if self.conflicts >= TUNING.search.restart_conflicts * luby(self.restarts / 2) {
                self.restart();
            } else if self.poll(context) {
                self.record_progress(self.trail.literals.len());
                return Verdict::Unknown;
            } else if let Some(decision) = self.decide(context) {
                self.trail.decisions.push(self.trail.literals.len());
                self.trail.assign(decision, Reason::None);
            } else {
                self.record_progress(self.trail.literals.len());
                return Verdict::Feasible;
            }
        }
        Verdict::Infeasible
    }

    /// Branching on slack finds timetables, and branching on recent conflicts finds proofs, so restarts alternate them.
    fn decide(&mut self, context: &mut Context) -> Option<Literal> {
        let is_by_slack = self.restarts.is_multiple_of(2);
        let most_constrained =
            is_by_slack.then(|| self.brancher.most_constrained(&self.sums, &mut self.trail, &mut context.random));
        most_constrained.flatten().or_else(|| self.brancher.latest_bumped(&mut self.trail))
    }

    /// Propagates to a fixed point or a conflict. Hall sets are costly, so they wait until nothing else propagates.
    fn propagate(&mut self) -> Result<(), Reason> {
        loop {
            while let Some(&literal) = self.trail.literals.get(self.propagated) {
                self.propagated += 1;
                self.trail.ticks += 6;
                self.brancher.notify(literal);
                self.hall_sets.notify(literal);
                self.sums.propagate(literal, &mut self.trail)?;
                self.clauses.propagate(!literal, &mut self.trail)?;
            }
            if !self.hall_sets.check_next(&mut self.trail)? {
                return Ok(());
            }
        }
    }

    /// Undoes every assignment above a decision level.
    fn backjump(&mut self, level: usize) {
        let Some(&position) = self.trail.decisions.get(level) else { return };
        while let Some(literal) = self.trail.pop(position) {
            let was_propagated = self.trail.literals.len() < self.propagated;
            if was_propagated {
                self.sums.undo(literal);
            }
            self.brancher.unassign(literal, was_propagated);
        }
        self.propagated = position;
        self.trail.decisions.truncate(level);
        self.hall_sets.rewind(position);
    }

    fn restart(&mut self) {
        self.backjump(0);
        (self.restarts, self.conflicts) = (self.restarts + 1, 0);
        if self.clauses.learnt() >= self.learnt_limit {
            self.clauses.reduce(&mut self.trail);
            self.learnt_limit += self.learnt_limit / TUNING.search.learnt_limit_growth_divisor;
        }
    }

    /// How many literals of the trail are at decision level 0.
    fn root_length(&self) -> usize {
        self.trail.decisions.first().copied().unwrap_or(self.trail.literals.len())
    }

    fn record_progress(&mut self, length: usize) {
        if length > self.furthest.1 {
            self.trail.ticks += length as u64;
            self.furthest =
                (self.trail.literals[..length].iter().copied().filter(|it| it.is_positive()).collect(), length);
        }
    }

    /// The length of the longest trail without a conflict.
    pub(super) fn progress(&self) -> usize {
        self.furthest.1
    }

    /// A test of whether a variable was true on the longest trail without a conflict.
    pub(super) fn furthest(&self) -> impl Fn(Literal) -> bool + use<> {
        let assigned: FixedBitSet = self.furthest.0.iter().chain([&Literal::TRUE]).map(|it| it.variable()).collect();
        move |literal| assigned[literal.variable()]
    }

    /// Adds a clause that blocks the solution that was just found.
    pub(super) fn reject(&mut self) {
        let decisions: Vec<_> = self.trail.decisions.iter().map(|&position| !self.trail.literals[position]).collect();
        self.backjump(0);
        self.furthest.1 = 0;
        self.require(decisions);
    }

    /// After a refutation, whether a literal's variable may have taken part in the proof.
    pub(super) fn was_used(&self, literal: Literal) -> bool {
        self.used[literal.variable()]
    }
}

/// The Luby sequence: 1, 1, 2, 1, 1, 2, 4...
fn luby(index: u64) -> u64 {
    let power = 1 << (index + 2).ilog2();
    if power == index + 2 { power / 2 } else { luby(index + 1 - power) }
}
