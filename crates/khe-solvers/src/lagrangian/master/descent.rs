//! Improves a roster one nurse at a time, at the true cost of cover.

use std::mem::replace;

use super::problem::Candidate;
use super::search::Search;
use crate::control::Budget;
use crate::lagrangian::pricing::Effort;

impl Search<'_> {
    /// Reschedules each nurse in turn, until none can do better while the others stay as they are.
    pub(super) fn descend(&mut self, roster: &mut Candidate, budget: &Budget) {
        let (problem, space) = (self.problem, &mut self.spaces[0]);
        let mut covers: Vec<_> =
            problem.blocks.iter().zip(&roster.schedules).map(|(it, schedule)| it.covers_of(schedule)).collect();
        let mut counts = vec![0; problem.cover_costs.len() + 1];
        covers.iter().flatten().for_each(|&cover| counts[cover as usize] += 1);
        let mut unchanged = 0;
        for nurse in (0..problem.blocks.len()).cycle() {
            if unchanged == problem.blocks.len() || budget.is_interrupted() {
                return;
            }
            let block = &problem.blocks[nurse];
            covers[nurse].iter().for_each(|&cover| counts[cover as usize] -= 1);
            let savings: Vec<f32> =
                counts.iter().enumerate().map(|(cover, &count)| problem.saving(cover, count)).collect();
            block.price_choices(&savings, space);
            unchanged += 1;
            let mut multipliers = self.nurses[nurse].multipliers.clone();
            let effort = Effort::new(Some(&roster.schedules[nurse]), 0);
            for schedule in block.pricer.solve(&mut multipliers, effort, space) {
                let old_covers = replace(&mut covers[nurse], block.covers_of(&schedule));
                let old = replace(&mut roster.schedules[nurse], schedule);
                let cost = problem.cost(roster.schedules.iter().zip(covers.iter().map(Vec::as_slice)));
                if cost < roster.cost {
                    (roster.cost, unchanged) = (cost, 1);
                } else {
                    (roster.schedules[nurse], covers[nurse]) = (old, old_covers);
                }
            }
            covers[nurse].iter().for_each(|&cover| counts[cover as usize] += 1);
            space.operations += 40 * counts.len() as u64;
        }
    }
}
