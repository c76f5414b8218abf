//! A complete search over decisions that are each assigned or cancelled. It knows nothing of timetables.

mod choice;
mod clauses;
mod learn;
mod state;
mod sums;
mod tight;
mod trail;

use self::choice::Chooser;
use self::clauses::Clauses;
pub(super) use self::state::units;
use self::sums::Sums;
pub(super) use self::sums::Term;
pub(super) use self::tight::MOST_TIMES;
use self::tight::TightSets;
pub(super) use self::trail::Literal;
use self::trail::{Reason, Trail};
use super::Verdict;
use crate::control::Context;

const TICKS_PER_WORK: u64 = 200;
/// Dead ends in the shortest attempt. Longer ones follow Luby's sequence.
const SHORTEST_ATTEMPT: u64 = 100;
/// Half the learnt clauses go when there are this many, and the number then grows by a tenth.
const FIRST_MEMORY: usize = 4000;

#[derive(Clone, Default)]
pub(super) struct Engine {
    trail: Trail,
    /// How much of the trail the sums and clauses have seen.
    checked: usize,
    sums: Sums,
    clauses: Clauses,
    tight_sets: TightSets,
    chooser: Chooser,
    is_refuted: bool,
    /// Scratch for learning, by decision.
    seen: Vec<bool>,
    /// The decisions that have had a part in a dead end.
    used: Vec<bool>,
    /// Roughly the terms stated, which measure its memory.
    size: usize,
    attempts: u64,
    dead_ends: u64,
    memory: usize,
    /// The assignments of the longest consistent trail so far, and its length.
    furthest: (Vec<Literal>, usize),
}

impl Engine {
    pub(super) fn new() -> Self {
        let mut engine = Self { memory: FIRST_MEMORY, ..Self::default() };
        let truth = engine.decision();
        engine.trail.take(truth, Reason::None);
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

    /// Searches until it has taken every decision, or knows that it cannot, or the budget is spent. It can be resumed.
    pub(super) fn search(&mut self, context: &mut Context) -> Verdict {
        while !self.is_refuted {
            if let Err(dead_end) = self.take_forced() {
                self.remember(self.trail.choices.last().copied().unwrap_or(0));
                self.dead_ends += 1;
                if self.learn(dead_end) && self.poll(context) {
                    return Verdict::Unknown;
                }
            } else if self.dead_ends >= SHORTEST_ATTEMPT * luby(self.attempts / 2) {
                self.start_again();
            } else if self.poll(context) {
                self.remember(self.trail.taken.len());
                return Verdict::Unknown;
            } else if let Some(choice) = self.choose(context) {
                self.trail.choices.push(self.trail.taken.len());
                self.trail.take(choice, Reason::None);
            } else {
                self.remember(self.trail.taken.len());
                return Verdict::Feasible;
            }
        }
        Verdict::Infeasible
    }

    /// Stiff decisions find timetables, and those from recent dead ends find proofs, so attempts take turns.
    fn choose(&mut self, context: &mut Context) -> Option<Literal> {
        let by_stiffness = self.attempts.is_multiple_of(2);
        let stiffest = by_stiffness.then(|| self.chooser.stiffest(&self.sums, &mut self.trail, &mut context.random));
        stiffest.flatten().or_else(|| self.chooser.most_blamed(&mut self.trail))
    }

    /// Tight sets are dear, so they are looked for only when nothing else is forced.
    fn take_forced(&mut self) -> Result<(), Reason> {
        loop {
            while let Some(&literal) = self.trail.taken.get(self.checked) {
                self.checked += 1;
                self.trail.ticks += 6;
                self.chooser.notice(literal);
                self.tight_sets.notice(literal);
                self.sums.count(literal, &mut self.trail)?;
                self.clauses.fail(!literal, &mut self.trail)?;
            }
            if !self.tight_sets.check_next(&mut self.trail)? {
                return Ok(());
            }
        }
    }

    /// Keeps this many choices, and what they force.
    fn go_back(&mut self, depth: usize) {
        let Some(&position) = self.trail.choices.get(depth) else { return };
        while let Some(literal) = self.trail.take_back(position) {
            let was_checked = self.trail.taken.len() < self.checked;
            if was_checked {
                self.sums.uncount(literal);
            }
            self.chooser.take_back(literal, was_checked);
        }
        self.checked = position;
        self.trail.choices.truncate(depth);
        self.tight_sets.rewind(position);
    }

    fn start_again(&mut self) {
        self.go_back(0);
        (self.attempts, self.dead_ends) = (self.attempts + 1, 0);
        if self.clauses.learnt() >= self.memory {
            self.clauses.forget(&mut self.trail);
            self.memory += self.memory / 10;
        }
    }

    /// How much of the trail rests on no choice.
    fn settled(&self) -> usize {
        self.trail.choices.first().copied().unwrap_or(self.trail.taken.len())
    }

    fn remember(&mut self, length: usize) {
        if length > self.furthest.1 {
            self.trail.ticks += length as u64;
            self.furthest = (self.trail.taken[..length].iter().copied().filter(|it| it.assigns()).collect(), length);
        }
    }

    /// How many decisions the longest consistent trail had.
    pub(super) fn progress(&self) -> usize {
        self.furthest.1
    }

    /// A test of whether an assignment was on that trail.
    pub(super) fn furthest(&self) -> impl Fn(Literal) -> bool + use<> {
        let mut assigned = vec![false; self.seen.len()];
        self.furthest.0.iter().chain([&Literal::TRUE]).for_each(|literal| assigned[literal.decision()] = true);
        move |literal| assigned[literal.decision()]
    }

    /// Rules out the way of taking every decision that was just found.
    pub(super) fn reject(&mut self) {
        let choices: Vec<_> = self.trail.choices.iter().map(|&position| !self.trail.taken[position]).collect();
        self.go_back(0);
        self.furthest.1 = 0;
        self.require(choices);
    }

    /// After a proof, whether a decision may have had a part in it.
    pub(super) fn was_used(&self, literal: Literal) -> bool {
        self.used[literal.decision()]
    }
}

/// 1, 1, 2, 1, 1, 2, 4...
fn luby(index: u64) -> u64 {
    let power = 1 << (index + 2).ilog2();
    if power == index + 2 { power / 2 } else { luby(index + 1 - power) }
}
