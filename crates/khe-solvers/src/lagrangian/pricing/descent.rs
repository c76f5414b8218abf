//! Improves a roster one nurse at a time, at the true cost of cover.

use super::search::Search;
use super::staff::Draft;
use crate::control::Budget;

impl Search<'_> {
    /// Goes on until no nurse can do better while the others stay as they are.
    pub(super) fn descend(&mut self, draft: &mut Draft, budget: &Budget) {
        let (staff, desk) = (self.staff, &mut self.desks[0]);
        let mut covers: Vec<_> = staff.members.iter().zip(&draft.rows).map(|(it, row)| it.covers_of(row)).collect();
        let mut counts = vec![0; staff.cover_costs.len() + 1];
        covers.iter().flatten().for_each(|&cover| counts[cover as usize] += 1);
        let mut unchanged = 0;
        for nurse in (0..staff.members.len()).cycle() {
            if unchanged == staff.members.len() || budget.is_interrupted() {
                return;
            }
            let member = &staff.members[nurse];
            covers[nurse].iter().for_each(|&cover| counts[cover as usize] -= 1);
            let worths: Vec<f32> = counts.iter().enumerate().map(|(cover, &count)| staff.worth(cover, count)).collect();
            member.price_choices(&worths, &mut desk.prices);
            unchanged += 1;
            let mut multipliers = self.traders[nurse].multipliers.clone();
            let effort = super::search::effort(Some(&draft.rows[nurse]), 0);
            for mut row in member.planner.plan(&desk.prices, &mut multipliers, effort, &mut desk.space) {
                let mut row_covers = member.covers_of(&row);
                let mut exchange = |draft: &mut Draft, covers: &mut Vec<Vec<u32>>| {
                    std::mem::swap(&mut draft.rows[nurse], &mut row);
                    std::mem::swap(&mut covers[nurse], &mut row_covers);
                };
                exchange(draft, &mut covers);
                let cost = staff.cost(draft.rows.iter().zip(covers.iter().map(Vec::as_slice)));
                if cost < draft.cost {
                    (draft.cost, unchanged) = (cost, 1);
                } else {
                    exchange(draft, &mut covers);
                }
            }
            covers[nurse].iter().for_each(|&cover| counts[cover as usize] += 1);
            desk.space.operations += 40 * counts.len() as u64;
        }
    }
}
