//! One nurse's columns in the restricted master, and their weights.

use super::duals::Duals;
use super::problem::Block;
use crate::lagrangian::pricing::Schedule;
use crate::lagrangian::tuning::TUNING;

#[derive(Clone, Default)]
pub(super) struct Column {
    pub(super) schedule: Schedule,
    /// The covers that the schedule supplies, from [`Block::covers_of`].
    pub(super) covers: Vec<u32>,
    /// The column's share of the nurse's mix.
    pub(super) weight: f32,
    /// For each of the nurse's columns, the number of days on which it makes the same choice as this one.
    overlaps: Vec<f32>,
    /// The mean of `overlaps`, weighted by the mix.
    overlap: f32,
    /// The cost less the dual prices earned and the proximal reward, when the nurse last rebalanced.
    reduced_cost: f32,
    /// For how many rounds in a row the column has had no weight.
    idle: u32,
}

/// One nurse's columns, whose weights add up to 1.
#[derive(Clone, Default)]
pub(super) struct ColumnPool {
    columns: Vec<Column>,
}

impl ColumnPool {
    pub(super) fn in_use(&self) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(|column| column.weight > 0.0)
    }

    pub(super) fn heaviest(&self) -> Option<&Column> {
        self.columns.iter().max_by(|one, other| one.weight.total_cmp(&other.weight))
    }

    /// Adds a column unless the pool has it. The first column takes all the weight, and later ones start with none.
    pub(super) fn add(&mut self, schedule: Schedule, block: &Block, duals: &mut Duals) {
        if let Some(known) = self.columns.iter_mut().find(|column| column.schedule.choices == schedule.choices) {
            known.idle = 0;
            return;
        }
        let (covers, days) = (block.covers_of(&schedule), schedule.choices.len() as f32);
        let mut column = Column { schedule, covers, ..Column::default() };
        for other in &mut self.columns {
            let pairs = other.schedule.choices.iter().zip(&column.schedule.choices);
            let overlap = pairs.filter(|(a, b)| a == b).count() as f32;
            other.overlaps.push(overlap);
            column.overlaps.push(overlap);
            column.overlap += other.weight * overlap;
        }
        column.overlaps.push(days);
        if self.columns.is_empty() {
            (column.weight, column.overlap) = (1.0, days);
            column.covers.iter().for_each(|&cover| duals.add_supply(cover, 1.0));
        }
        self.columns.push(column);
    }

    /// Drops the columns that have long had no weight.
    pub(super) fn prune(&mut self) {
        for index in (0..self.columns.len()).rev() {
            let column = &mut self.columns[index];
            column.idle = if column.weight > 0.0 { 0 } else { column.idle + 1 };
            if column.idle >= TUNING.column_idle_rounds {
                self.columns.swap_remove(index);
                self.columns.iter_mut().for_each(|column| _ = column.overlaps.swap_remove(index));
            }
        }
    }

    /// Shifts weight from the dearest columns in use to the cheapest, in pairwise steps. A column earns `proximal` for
    /// each day of its overlap with the mix. Returns a count of the work done.
    pub(super) fn rebalance(&mut self, duals: &mut Duals, proximal: f32) -> u64 {
        if self.columns.len() < 2 {
            return 0;
        }
        for column in &mut self.columns {
            let earned = total(duals.prices(), &column.covers);
            column.reduced_cost = column.schedule.cost as f32 - earned - proximal * column.overlap;
        }
        let mut scans = self.columns.len();
        for _ in 0..TUNING.pairwise_steps {
            // A column that has been in a step gets a reduced cost of NaN, so it is neither dearest nor cheapest again.
            let (mut cheapest, mut dearest) = ((f32::INFINITY, 0), (f32::NEG_INFINITY, 0));
            for (index, &Column { reduced_cost, weight, .. }) in self.columns.iter().enumerate() {
                cheapest = if reduced_cost < cheapest.0 { (reduced_cost, index) } else { cheapest };
                dearest = if reduced_cost > dearest.0 && weight > 0.0 { (reduced_cost, index) } else { dearest };
            }
            if dearest.0 <= cheapest.0 {
                break;
            }
            self.shift_weight(dearest.1, cheapest.1, duals, proximal);
            (self.columns[dearest.1].reduced_cost, self.columns[cheapest.1].reduced_cost) = (f32::NAN, f32::NAN);
            scans += 12;
        }
        (scans * (self.columns[0].covers.len() + 8)) as u64
    }

    /// Moves the weight that would about make the two columns' reduced costs equal, or all that `from` has.
    fn shift_weight(&mut self, from: usize, to: usize, duals: &mut Duals, proximal: f32) {
        let [dear, cheap] = self.columns.get_disjoint_mut([from, to]).expect("their prices differ");
        let mut gap = (dear.schedule.cost - cheap.schedule.cost) as f32 + proximal * (cheap.overlap - dear.overlap);
        let changes = || dear.covers.iter().zip(&cheap.covers).filter(|(old, new)| old != new);
        let mut curvature = 0.0;
        for (&old, &new) in changes() {
            gap += duals.prices()[new as usize] - duals.prices()[old as usize];
            let unclamped = u8::from(duals.is_unclamped(old)) + u8::from(duals.is_unclamped(new));
            curvature += TUNING.base_curvature + f32::from(unclamped);
        }
        if gap <= 0.0 {
            return;
        }
        let amount = (gap / (duals.penalty() * curvature)).min(dear.weight);
        for (&old, &new) in changes() {
            duals.add_supply(old, -amount);
            duals.add_supply(new, amount);
        }
        dear.weight -= amount;
        cheap.weight += amount;
        self.columns.iter_mut().for_each(|it| it.overlap += amount * (it.overlaps[to] - it.overlaps[from]));
    }
}

/// Sums the covers' prices in four partial sums, which the processor adds in parallel.
#[inline]
fn total(prices: &[f32], covers: &[u32]) -> f32 {
    let (fours, rest) = covers.as_chunks::<4>();
    let add = |sums: [f32; 4], four: &[u32; 4]| std::array::from_fn(|it| sums[it] + prices[four[it] as usize]);
    let [a, b, c, d] = fours.iter().fold([0.0; 4], add);
    rest.iter().fold((a + b) + (c + d), |sum, &cover| sum + prices[cover as usize])
}
