//! The Lagrangian lower bound.
//!
//! At any prices, let each nurse take her cheapest schedule and each cover its cheapest count, as if the two need not
//! agree. A real roster is one such choice, in which the payments cancel out, so no roster costs less.

use super::search::Search;
use crate::control::Budget;
use crate::lagrangian::pricing::RESOLUTION;
use crate::lagrangian::tuning::TUNING;

impl Search<'_> {
    /// A bound on the soft cost of rosters with no hard cost, at the present multipliers. `None` if none is proved.
    pub(super) fn lower_bound(&mut self, budget: &Budget) -> Option<i64> {
        let (problem, space) = (self.problem, &mut self.spaces[0]);
        let duals: Vec<f32> = self.duals.multipliers().map(|it| (it / RESOLUTION).round() * RESOLUTION).collect();
        let mut bound = 0.0;
        for (costs, &price) in problem.cover_costs.iter().zip(&duals) {
            let allowed = (0..).zip(costs).filter(|(_, cost)| cost.hard == 0);
            bound +=
                allowed.map(|(count, cost)| cost.soft as f64 + f64::from(price) * f64::from(count)).reduce(f64::min)?;
        }
        for (block, state) in problem.blocks.iter().zip(&self.nurses) {
            block.price_choices(&duals, space);
            bound += f64::from(block.pricer.lower_bound(&state.multipliers, TUNING.bound_cells, space)?);
            if budget.is_interrupted() {
                return None;
            }
        }
        let cost_unit = problem.scale.cost_unit;
        problem.ward.holds_every_roster().then(|| (bound / cost_unit as f64).ceil() as i64 * cost_unit)
    }
}
