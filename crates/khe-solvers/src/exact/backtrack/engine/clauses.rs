//! Lists of literals of which one must hold: those of the model, and those learnt from dead ends.

use super::trail::{Literal, Reason, Trail};

/// A learnt clause that spans no more depths than this is kept for good.
const PRECIOUS_SPAN: u32 = 2;

#[derive(Clone, Default)]
pub(super) struct Clauses {
    clauses: Vec<Clause>,
    /// The first two literals of a clause are watched: nothing follows from it until one of them fails.
    literals: Vec<Literal>,
    /// For each literal, the clauses that watch it, each with another of its literals that may already hold.
    watchers: Vec<Vec<(u32, Literal)>>,
    learnt: usize,
}

#[derive(Clone, Copy)]
struct Clause {
    start: u32,
    end: u32,
    /// How many depths its literals had when it was learnt; 0 if it was not.
    span: u32,
}

impl Clauses {
    pub(super) fn add_decision(&mut self) {
        self.watchers.extend([Vec::new(), Vec::new()]);
    }

    /// It takes two literals or more.
    pub(super) fn add(&mut self, literals: &[Literal], span: u32) -> u32 {
        let (clause, start) = (self.clauses.len() as u32, self.literals.len() as u32);
        self.literals.extend(literals);
        self.clauses.push(Clause { start, end: self.literals.len() as u32, span });
        self.watchers[literals[0].index()].push((clause, literals[1]));
        self.watchers[literals[1].index()].push((clause, literals[0]));
        self.learnt += usize::from(span > 0);
        clause
    }

    pub(super) fn literals(&self, clause: u32) -> &[Literal] {
        let Clause { start, end, .. } = self.clauses[clause as usize];
        &self.literals[start as usize..end as usize]
    }

    pub(super) fn learnt(&self) -> usize {
        self.learnt
    }

    /// Takes what follows from a literal's failing.
    #[inline]
    pub(super) fn fail(&mut self, failed: Literal, trail: &mut Trail) -> Result<(), Reason> {
        let mut watchers = std::mem::take(&mut self.watchers[failed.index()]);
        let mut outcome = Ok(());
        trail.ticks += watchers.len() as u64;
        watchers.retain_mut(|(clause, hint)| {
            if outcome.is_err() || trail.holds(*hint) {
                return true;
            }
            let Clause { start, end, .. } = self.clauses[*clause as usize];
            let literals = &mut self.literals[start as usize..end as usize];
            if literals[0] == failed {
                literals.swap(0, 1);
            }
            *hint = literals[0];
            if trail.holds(*hint) {
                return true;
            }
            trail.ticks += 4 + literals.len() as u64 / 4;
            match (2..literals.len()).find(|&position| !trail.holds(!literals[position])) {
                Some(position) => {
                    literals.swap(1, position);
                    self.watchers[literals[1].index()].push((*clause, *hint));
                    return false;
                }
                None if trail.holds(!*hint) => outcome = Err(Reason::Clause(*clause)),
                None => trail.take(*hint, Reason::Clause(*clause)),
            }
            true
        });
        self.watchers[failed.index()] = watchers;
        outcome
    }

    /// Drops the less useful half of the learnt clauses. No choice may stand.
    pub(super) fn forget(&mut self, trail: &mut Trail) {
        let first = self.clauses.iter().position(|clause| clause.span > 0).unwrap_or(self.clauses.len());
        for &literal in &trail.taken {
            let reason = &mut trail.steps[literal.decision()].reason;
            if matches!(*reason, Reason::Clause(clause) if clause as usize >= first) {
                *reason = Reason::None;
            }
        }
        let mut later: Vec<_> = (first..self.clauses.len())
            .rev()
            .map(|it| (self.clauses[it].span, self.literals(it as u32).to_vec()))
            .collect();
        later.sort_by_key(|&(span, _)| span);
        later.truncate(later.partition_point(|&(span, _)| span <= PRECIOUS_SPAN).max(later.len() / 2));
        trail.ticks += (self.watchers.len() + self.literals.len()) as u64;
        self.literals.truncate(self.clauses.get(first).map_or(usize::MAX, |clause| clause.start as usize));
        self.clauses.truncate(first);
        self.watchers.iter_mut().for_each(|watchers| watchers.retain(|&(clause, _)| (clause as usize) < first));
        self.learnt = 0;
        later.iter().for_each(|(span, literals)| _ = self.add(literals, *span));
    }
}
