//! Going on from a repair that has not yet reached the goal: as a chain, a beam or a tree.

use khe_platform::{Cost, Mark};

use super::{Chain, Goal, LONGEST};
use crate::kingston::ejection::openings::Openings;

impl Chain<'_> {
    /// The fewest new defects whose removal would reach the goal, if the beam is wide enough for them.
    pub(super) fn beam(&mut self, mark: &Mark, demand_before: Cost) -> Option<Openings> {
        let (width, target) = (self.width, self.goal.target);
        let carried = std::mem::take(&mut self.goal.carried);
        let mut openings = self.monitor_openings(mark, &carried);
        self.goal.carried = carried;
        openings.list.retain(|opening| !self.is_visited(opening.key));
        // Most repairs are hopeless whatever the matching says, and asking it is the dearest part.
        openings.list.truncate(width);
        if self.solution.cost() - openings.potential() >= target {
            return None;
        }
        self.add_demand_opening(&mut openings, mark, demand_before);
        openings.list.retain(|opening| !self.is_visited(opening.key));
        let mut hope = self.cost();
        let needed = openings.list.iter().take(width).position(|opening| {
            hope -= opening.potential;
            hope < target
        })?;
        openings.list.truncate(needed + 1);
        Some(openings)
    }

    pub(super) fn follow(&mut self, beam: Openings) -> bool {
        self.refresh_visits();
        let goal =
            Goal { target: self.goal.target, partial: self.goal.partial, carried: beam.carried(), ..Goal::default() };
        self.augment(beam.list[0], goal)
    }

    /// Repairs the new defects one after another. Each chain may count on those after it to remove theirs.
    pub(super) fn branch(&mut self, mark: &Mark, demand_before: Cost, branches: usize) -> bool {
        for left in (1..=branches.min(LONGEST)).rev() {
            let mut openings = self.monitor_openings(mark, &[]);
            self.add_demand_opening(&mut openings, mark, demand_before);
            openings.list.truncate(left);
            let Some(&first) = openings.list.first() else { break };
            if self.cost() - openings.potential() >= self.goal.target || !self.may_grow() {
                break;
            }
            // A defect that turns out not to matter must not be excused twice, so each chain has to lower the cost.
            let target = self.cost().min(self.goal.target + openings.potential() - first.potential);
            let partial = self.goal.partial || openings.list.len() > 1;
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
