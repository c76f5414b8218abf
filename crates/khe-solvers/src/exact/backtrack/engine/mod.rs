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
use super::memory::bytes;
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
    /// About the number of terms in the constraints.
    size: usize,
    /// The most bytes that the engine may hold.
    pub(super) allowance: usize,
    /// The literals that have been learnt since the memory was last counted.
    uncounted: usize,
    /// The search has ended for want of memory.
    is_full: bool,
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

    /// The bytes that the engine holds. It takes a pass over the variables.
    pub(super) fn memory(&self) -> usize {
        let parts = [self.trail.memory(), self.sums.memory(), self.clauses.memory(), self.hall_sets.memory()];
        // Three sets have a bit for each variable.
        parts.iter().sum::<usize>() + self.brancher.memory() + bytes(&self.furthest.0) + 3 * self.seen.len() / 8
    }

    /// The least allowance with which a new engine is worth starting.
    pub(super) fn needed_memory(&self) -> usize {
        self.memory() / 100 * TUNING.search.room_percent
    }

    pub(super) fn is_full(&self) -> bool {
        self.is_full
    }

    /// Once enough has been learnt to matter, counts the memory, and drops learnt clauses if it is over the allowance.
    /// Says whether it is still over.
    fn runs_out_of_memory(&mut self) -> bool {
        // A learnt literal takes at most 16 bytes, so the allowance is passed by at most a 64th.
        if self.uncounted > self.allowance / 1024 && !self.is_full {
            self.uncounted = 0;
            if self.memory() > self.allowance {
                self.backjump(0);
                self.clauses.reduce(&mut self.trail);
                self.clauses.release();
                self.is_full = self.memory() > self.allowance;
            }
        }
        self.is_full
    }

    /// Charges the work done so far, and says whether the budget is spent.
    pub(super) fn poll(&mut self, context: &mut Context) -> bool {
        let work = self.trail.ticks / TICKS_PER_WORK;
        self.trail.ticks %= TICKS_PER_WORK;
        context.poll(work)
    }

    /// Searches until every variable is assigned, the problem is refuted, or the budget or the memory is spent. It can
    /// be resumed.
    pub(super) fn search(&mut self, context: &mut Context) -> Verdict {
        while !self.is_refuted {
            let propagation = self.propagate();
            if propagation == Ok(false) {
                if self.poll(context) {
                    return Verdict::Unknown;
                }
            } else if let Err(conflict) = propagation {
                self.record_progress(self.trail.decisions.last().copied().unwrap_or(0));
                self.conflicts += 1;
                if self.learn(conflict) && self.poll(context) {
                    return Verdict::Unknown;
                }
            } else if self.runs_out_of_memory() {
                return Verdict::Unknown;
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
    /// Returns `false` if it has stopped half way, because it is time to look at the budget.
    fn propagate(&mut self) -> Result<bool, Reason> {
        loop {
            while let Some(&literal) = self.trail.literals.get(self.propagated) {
                if self.trail.ticks > TUNING.search.ticks_between_polls {
                    return Ok(false);
                }
                self.propagated += 1;
                self.trail.ticks += 6;
                self.brancher.notify(literal);
                self.hall_sets.notify(literal);
                self.sums.propagate(literal, &mut self.trail)?;
                self.clauses.propagate(!literal, &mut self.trail)?;
            }
            if !self.hall_sets.check_next(&mut self.trail)? {
                return Ok(true);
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
        self.uncounted += decisions.len() + 1;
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
