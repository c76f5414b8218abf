//! Going on from a repair that has not yet reached the goal: as a chain, a beam or a tree (KHE guide, sections 13.5.3
//! and 13.5.5).

use khe_platform::{Cost, Mark};

use super::{Chain, Goal, MAX_LENGTH};
use crate::kingston::ejection::open_defects::OpenDefects;

impl Chain<'_> {
    /// The fewest new defects whose removal would reach the goal, if the beam is wide enough for them.
    pub(super) fn beam(&mut self, mark: &Mark, demand_before: Cost) -> Option<OpenDefects> {
        let (width, target) = (self.width, self.goal.target);
        let carried = std::mem::take(&mut self.goal.carried);
        let mut open_defects = self.risen_monitors(mark, &carried);
        self.goal.carried = carried;
        open_defects.list.retain(|open| !self.is_visited(open.key));
        // Most repairs are hopeless whatever the matching says, and updating the matching is the slowest step.
        open_defects.list.truncate(width);
        if self.solution.cost() - open_defects.potential() >= target {
            return None;
        }
        self.add_risen_demand(&mut open_defects, mark, demand_before);
        open_defects.list.retain(|open| !self.is_visited(open.key));
        let mut best_case = self.cost();
        let needed = open_defects.list.iter().take(width).position(|open| {
            best_case -= open.potential;
            best_case < target
        })?;
        open_defects.list.truncate(needed + 1);
        Some(open_defects)
    }

    pub(super) fn follow(&mut self, beam: OpenDefects) -> bool {
        self.refresh_visits();
        let goal =
            Goal { target: self.goal.target, partial: self.goal.partial, carried: beam.carried(), ..Goal::default() };
        self.augment(beam.list[0], goal)
    }

    /// Repairs the new defects one after another. Each chain may assume that the later chains will remove their
    /// defects.
    pub(super) fn branch(&mut self, mark: &Mark, demand_before: Cost, branches: usize) -> bool {
        for left in (1..=branches.min(MAX_LENGTH)).rev() {
            let mut open_defects = self.risen_monitors(mark, &[]);
            self.add_risen_demand(&mut open_defects, mark, demand_before);
            open_defects.list.truncate(left);
            let Some(&first) = open_defects.list.first() else { break };
            if self.cost() - open_defects.potential() >= self.goal.target || !self.may_grow() {
                break;
            }
            // A defect that turns out not to matter must not be discounted twice, so each chain has to lower the cost.
            let target = self.cost().min(self.goal.target + open_defects.potential() - first.potential);
            let partial = self.goal.partial || open_defects.list.len() > 1;
            self.visit += u64::from(self.length == 1);
            if !self.augment(first, Goal { target, partial, ..Goal::default() }) {
                break;
            }
            if self.has_reached(self.goal.target, self.goal.partial) {
                return true;
            }
        }
        false
    }

    fn refresh_visits(&mut self) {
        self.visit += u64::from(self.length == 1 && self.ejector.options.fresh_visits);
    }

    fn is_visited(&self, key: usize) -> bool {
        let is_fresh = self.length == 1 && self.ejector.options.fresh_visits;
        !is_fresh && self.visits.get(key) == Some(&self.visit)
    }
}
