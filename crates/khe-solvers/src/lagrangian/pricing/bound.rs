//! A cost that no roster can beat.
//!
//! At any prices, let each nurse take her cheapest row and each cover its cheapest count, as if the two need not agree.
//! A real roster is one such choice, in which the payments cancel out.

use super::search::Search;
use crate::control::Budget;
use crate::lagrangian::planner::GRAIN;

/// The bound is not worth a table with more cells than this for each state.
const MAX_CELLS: usize = 4_000;

impl Search<'_> {
    /// On the soft cost of rosters with no hard cost, at the market's anchors. `None` if it cannot be proved.
    pub(super) fn lower_bound(&mut self, budget: &Budget) -> Option<i64> {
        let (staff, desk) = (self.staff, &mut self.desks[0]);
        let prices: Vec<f32> = self.market.anchors().map(|anchor| (anchor / GRAIN).round() * GRAIN).collect();
        let mut bound = 0.0;
        for (costs, &price) in staff.cover_costs.iter().zip(&prices) {
            let allowed = (0..).zip(costs).filter(|(_, cost)| cost.hard == 0);
            bound +=
                allowed.map(|(count, cost)| cost.soft as f64 + f64::from(price) * f64::from(count)).reduce(f64::min)?;
        }
        for (member, trader) in staff.members.iter().zip(&self.traders) {
            member.price_choices(&prices, &mut desk.prices);
            bound += f64::from(member.planner.floor(&desk.prices, &trader.multipliers, MAX_CELLS, &mut desk.space)?);
            if budget.is_interrupted() {
                return None;
            }
        }
        let grain = staff.scale.grain;
        staff.ward.holds_every_roster().then(|| (bound / grain as f64).ceil() as i64 * grain)
    }
}
