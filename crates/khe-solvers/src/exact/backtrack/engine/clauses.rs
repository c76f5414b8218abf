//! The model's clauses and the learnt ones, propagated with two watched literals.

use super::trail::{Literal, Reason, Trail};
use crate::exact::backtrack::memory::{bytes, nested_bytes};
use crate::exact::tuning::TUNING;

#[derive(Clone, Default)]
pub(super) struct Clauses {
    clauses: Vec<Clause>,
    /// The first two literals of a clause are watched: the clause cannot propagate until one of them is false.
    literals: Vec<Literal>,
    /// For each literal, the clauses that watch it. Each has a blocker: another literal, which satisfies it if true.
    watchers: Vec<Vec<(u32, Literal)>>,
    learnt: usize,
}

#[derive(Clone, Copy)]
struct Clause {
    start: u32,
    end: u32,
    /// The literal block distance: the number of decision levels in a learnt clause. It is 0 for the model's clauses.
    lbd: u32,
}

impl Clauses {
    pub(super) fn memory(&self) -> usize {
        bytes(&self.clauses) + bytes(&self.literals) + nested_bytes(&self.watchers)
    }

    /// Gives back the memory that dropped clauses took.
    pub(super) fn release(&mut self) {
        self.clauses.shrink_to_fit();
        self.literals.shrink_to_fit();
        self.watchers.iter_mut().for_each(Vec::shrink_to_fit);
    }

    pub(super) fn add_variable(&mut self) {
        self.watchers.extend([Vec::new(), Vec::new()]);
    }

    /// Adds a clause of two literals or more, and returns its index.
    pub(super) fn add(&mut self, literals: &[Literal], lbd: u32) -> u32 {
        let (clause, start) = (self.clauses.len() as u32, self.literals.len() as u32);
        self.literals.extend(literals);
        self.clauses.push(Clause { start, end: self.literals.len() as u32, lbd });
        self.watchers[literals[0].index()].push((clause, literals[1]));
        self.watchers[literals[1].index()].push((clause, literals[0]));
        self.learnt += usize::from(lbd > 0);
        clause
    }

    pub(super) fn literals(&self, clause: u32) -> &[Literal] {
        let Clause { start, end, .. } = self.clauses[clause as usize];
        &self.literals[start as usize..end as usize]
    }

    pub(super) fn learnt(&self) -> usize {
        self.learnt
    }

    /// Visits the clauses that watch a literal which has become false.
    #[inline]
    pub(super) fn propagate(&mut self, failed: Literal, trail: &mut Trail) -> Result<(), Reason> {
        let mut watchers = std::mem::take(&mut self.watchers[failed.index()]);
        let mut outcome = Ok(());
        trail.ticks += watchers.len() as u64;
        watchers.retain_mut(|(clause, blocker)| {
            if outcome.is_err() || trail.holds(*blocker) {
                return true;
            }
            let Clause { start, end, .. } = self.clauses[*clause as usize];
            let literals = &mut self.literals[start as usize..end as usize];
            if literals[0] == failed {
                literals.swap(0, 1);
            }
            *blocker = literals[0];
            if trail.holds(*blocker) {
                return true;
            }
            trail.ticks += 4 + literals.len() as u64 / 4;
            match (2..literals.len()).find(|&position| !trail.holds(!literals[position])) {
                Some(position) => {
                    literals.swap(1, position);
                    self.watchers[literals[1].index()].push((*clause, *blocker));
                    return false;
                }
                None if trail.holds(!*blocker) => outcome = Err(Reason::Clause(*clause)),
                None => trail.assign(*blocker, Reason::Clause(*clause)),
            }
            true
        });
        self.watchers[failed.index()] = watchers;
        outcome
    }

    /// Drops the learnt clauses of greatest literal block distance. The search must be at level 0.
    pub(super) fn reduce(&mut self, trail: &mut Trail) {
        let first = self.clauses.iter().position(|clause| clause.lbd > 0).unwrap_or(self.clauses.len());
        for &literal in &trail.literals {
            let reason = &mut trail.assignments[literal.variable()].reason;
            if matches!(*reason, Reason::Clause(clause) if clause as usize >= first) {
                *reason = Reason::None;
            }
        }
        let mut learnt: Vec<_> = (first..self.clauses.len())
            .rev()
            .map(|it| (self.clauses[it].lbd, self.literals(it as u32).to_vec()))
            .collect();
        learnt.sort_by_key(|&(lbd, _)| lbd);
        let always_kept = learnt.partition_point(|&(lbd, _)| lbd <= TUNING.search.always_kept_lbd);
        learnt.truncate(always_kept.max(learnt.len() / TUNING.search.kept_clauses_divisor));
        trail.ticks += (self.watchers.len() + self.literals.len()) as u64;
        self.literals.truncate(self.clauses.get(first).map_or(usize::MAX, |clause| clause.start as usize));
        self.clauses.truncate(first);
        self.watchers.iter_mut().for_each(|watchers| watchers.retain(|&(clause, _)| (clause as usize) < first));
        self.learnt = 0;
        learnt.iter().for_each(|(lbd, literals)| _ = self.add(literals, *lbd));
    }
}
