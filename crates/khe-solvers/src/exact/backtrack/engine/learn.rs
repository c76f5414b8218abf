//! Conflict analysis, which learns a clause at the first unique implication point (UIP).

use super::Engine;
use super::trail::{Literal, Reason};

impl Engine {
    /// Learns a clause, backjumps to the level at which it propagates, and assigns its first literal. Returns `false`
    /// if the conflict is at level 0, which refutes the problem.
    pub(super) fn learn(&mut self, conflict: Reason) -> bool {
        let mut causes = Vec::new();
        self.explain(conflict, None, &mut causes);
        let level = causes.iter().map(|&cause| self.trail.assignment(cause).level).max().unwrap_or(0);
        if level == 0 {
            self.refute(&causes);
            return false;
        }
        let (mut involved, mut earlier) = (Vec::new(), Vec::new());
        let (mut unexplained, mut position) = (0, self.trail.literals.len());
        // Replace the causes at the conflict's level by their own causes, latest first, until one is left.
        let first_uip = loop {
            for cause in causes.drain(..) {
                let at = self.trail.assignment(cause).level;
                self.used.insert(cause.variable());
                if at > 0 && !self.seen.put(cause.variable()) {
                    involved.push(cause.variable());
                    if at == level { unexplained += 1 } else { earlier.push(cause) }
                }
            }
            let seen = self.trail.literals[..position].iter().rposition(|literal| self.seen[literal.variable()]);
            position = seen.expect("a cause at this level is unexplained");
            let latest = self.trail.literals[position];
            unexplained -= 1;
            if unexplained == 0 {
                break latest;
            }
            self.explain(self.trail.assignment(latest).reason, Some(latest), &mut causes);
        };
        earlier.retain(|&cause| !self.is_redundant(cause, &mut causes));
        involved.iter().for_each(|&variable| self.seen.remove(variable));
        self.trail.ticks += 8 * involved.len() as u64;
        self.brancher.bump(&mut involved);

        earlier.sort_by_key(|&cause| u32::MAX - self.trail.assignment(cause).level);
        let lbd = earlier
            .chunk_by(|&one, &next| self.trail.assignment(one).level == self.trail.assignment(next).level)
            .count();
        self.backjump(earlier.first().map_or(0, |&cause| self.trail.assignment(cause).level as usize));
        let clause: Vec<_> = [first_uip].into_iter().chain(earlier).map(|cause| !cause).collect();
        self.uncounted += clause.len() + 1;
        let reason = if lbd == 0 { Reason::None } else { Reason::Clause(self.clauses.add(&clause, lbd as u32 + 1)) };
        self.trail.assign(clause[0], reason);
        true
    }

    /// Whether the other literals of the learnt clause imply this one. `causes` is scratch space.
    fn is_redundant(&mut self, literal: Literal, causes: &mut Vec<Literal>) -> bool {
        let reason = self.trail.assignment(literal).reason;
        causes.clear();
        self.explain(reason, Some(literal), causes);
        let is_known = |&cause: &Literal| self.seen[cause.variable()] || self.trail.assignment(cause).level == 0;
        let follows = reason != Reason::None && causes.iter().all(is_known);
        if follows {
            causes.iter().for_each(|cause| self.used.insert(cause.variable()));
        }
        follows
    }

    /// Lists the literals that imply `forced`, or with `None` those that make the conflict.
    fn explain(&mut self, reason: Reason, forced: Option<Literal>, causes: &mut Vec<Literal>) {
        match reason {
            Reason::None => (),
            Reason::Clause(clause) => {
                causes.extend(self.clauses.literals(clause).iter().filter(|&&it| Some(it) != forced).map(|&it| !it));
            }
            Reason::Sum(sum) => self.sums.explain(sum, forced, &mut self.trail, causes),
            Reason::HallSet(found) => self.hall_sets.explain(found, causes),
        }
        self.trail.ticks += causes.len() as u64;
    }

    /// Records that these literals of level 0 cannot all hold, and marks the variables that they follow from as used.
    pub(super) fn refute(&mut self, literals: &[Literal]) {
        if std::mem::replace(&mut self.is_refuted, true) {
            return;
        }
        let mut causes = literals.to_vec();
        for position in (0..self.root_length()).rev() {
            causes.drain(..).for_each(|cause| self.used.insert(cause.variable()));
            let literal = self.trail.literals[position];
            if self.used[literal.variable()] {
                self.explain(self.trail.assignment(literal).reason, Some(literal), &mut causes);
            }
        }
    }
}
