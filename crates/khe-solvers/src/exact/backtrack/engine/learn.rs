//! Works out which choices led to a dead end, so that the search goes back past the others and never returns.

use super::Engine;
use super::trail::{Literal, Reason};

impl Engine {
    /// Learns a clause, goes back to the depth at which it forces a decision, and takes that. `false` if the dead end
    /// rests on no choice.
    pub(super) fn learn(&mut self, dead_end: Reason) -> bool {
        let mut causes = Vec::new();
        self.explain(dead_end, None, &mut causes);
        let depth = causes.iter().map(|&cause| self.trail.step(cause).depth).max().unwrap_or(0);
        if depth == 0 {
            self.refute(&causes);
            return false;
        }
        let (mut blamed, mut earlier) = (Vec::new(), Vec::new());
        let (mut unexplained, mut position) = (0, self.trail.taken.len());
        // Replace causes at that depth by their own causes, latest first, until one is left.
        let turning_point = loop {
            for cause in causes.drain(..) {
                let at = self.trail.step(cause).depth;
                self.used[cause.decision()] = true;
                if at > 0 && !std::mem::replace(&mut self.seen[cause.decision()], true) {
                    blamed.push(cause.decision());
                    if at == depth { unexplained += 1 } else { earlier.push(cause) }
                }
            }
            let seen = self.trail.taken[..position].iter().rposition(|literal| self.seen[literal.decision()]);
            position = seen.expect("a cause at this depth is unexplained");
            let latest = self.trail.taken[position];
            unexplained -= 1;
            if unexplained == 0 {
                break latest;
            }
            self.explain(self.trail.step(latest).reason, Some(latest), &mut causes);
        };
        earlier.retain(|&cause| !self.follows_from_seen(cause, &mut causes));
        blamed.iter().for_each(|&decision| self.seen[decision] = false);
        self.trail.ticks += 8 * blamed.len() as u64;
        self.chooser.blame(&mut blamed);

        earlier.sort_by_key(|&cause| u32::MAX - self.trail.step(cause).depth);
        let span = earlier.chunk_by(|&one, &next| self.trail.step(one).depth == self.trail.step(next).depth).count();
        self.go_back(earlier.first().map_or(0, |&cause| self.trail.step(cause).depth as usize));
        let clause: Vec<_> = [turning_point].into_iter().chain(earlier).map(|cause| !cause).collect();
        let reason = if span == 0 { Reason::None } else { Reason::Clause(self.clauses.add(&clause, span as u32 + 1)) };
        self.trail.take(clause[0], reason);
        true
    }

    fn follows_from_seen(&mut self, literal: Literal, causes: &mut Vec<Literal>) -> bool {
        let reason = self.trail.step(literal).reason;
        causes.clear();
        self.explain(reason, Some(literal), causes);
        let is_known = |&cause: &Literal| self.seen[cause.decision()] || self.trail.step(cause).depth == 0;
        let follows = reason != Reason::None && causes.iter().all(is_known);
        if follows {
            causes.iter().for_each(|cause| self.used[cause.decision()] = true);
        }
        follows
    }

    /// Lists the literals that force `forced`, or with `None` that make a dead end.
    fn explain(&mut self, reason: Reason, forced: Option<Literal>, causes: &mut Vec<Literal>) {
        match reason {
            Reason::None => (),
            Reason::Clause(clause) => {
                causes.extend(self.clauses.literals(clause).iter().filter(|&&it| Some(it) != forced).map(|&it| !it));
            }
            Reason::Sum(sum) => self.sums.explain(sum, forced, &mut self.trail, causes),
            Reason::TightSet(found) => self.tight_sets.explain(found, causes),
        }
        self.trail.ticks += causes.len() as u64;
    }

    /// Records that these literals, which rest on no choice, cannot all hold, and traces what they do rest on.
    pub(super) fn refute(&mut self, literals: &[Literal]) {
        if std::mem::replace(&mut self.is_refuted, true) {
            return;
        }
        let mut causes = literals.to_vec();
        for position in (0..self.settled()).rev() {
            causes.drain(..).for_each(|cause| self.used[cause.decision()] = true);
            let literal = self.trail.taken[position];
            if self.used[literal.decision()] {
                self.explain(self.trail.step(literal).reason, Some(literal), &mut causes);
            }
        }
    }
}
