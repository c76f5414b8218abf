//! One nurse's mixture of rows.

use super::market::Market;
use super::staff::Member;
use crate::lagrangian::planner::Row;

/// A row is dropped when it has been unused for this many rounds.
const MOST_IDLE: u32 = 6;

#[derive(Clone)]
pub(super) struct Entry {
    pub(super) row: Row,
    /// As [`Member::covers_of`].
    pub(super) covers: Vec<u32>,
    /// Its share of the mixture.
    pub(super) weight: f32,
    /// The number of days on which it agrees with each entry.
    agreements: Vec<f32>,
    /// And with the mixture.
    kinship: f32,
    /// At the prices when the nurse last traded.
    price: f32,
    /// How many times in a row it has been found unused.
    idle: u32,
}

/// The weights add up to 1.
#[derive(Clone, Default)]
pub(super) struct Pool {
    entries: Vec<Entry>,
}

impl Pool {
    pub(super) fn in_use(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| entry.weight > 0.0)
    }

    pub(super) fn heaviest(&self) -> Option<&Entry> {
        self.entries.iter().max_by(|one, other| one.weight.total_cmp(&other.weight))
    }

    /// The first row takes all the weight, and later ones none.
    pub(super) fn add(&mut self, row: Row, member: &Member, market: &mut Market) {
        if let Some(known) = self.entries.iter_mut().find(|entry| entry.row.choices == row.choices) {
            known.idle = 0;
            return;
        }
        let (covers, days) = (member.covers_of(&row), row.choices.len() as f32);
        let mut entry = Entry { row, covers, weight: 0.0, agreements: Vec::new(), kinship: 0.0, price: 0.0, idle: 0 };
        for other in &mut self.entries {
            let agreement = other.row.choices.iter().zip(&entry.row.choices).filter(|(a, b)| a == b).count() as f32;
            other.agreements.push(agreement);
            entry.agreements.push(agreement);
            entry.kinship += other.weight * agreement;
        }
        entry.agreements.push(days);
        if self.entries.is_empty() {
            (entry.weight, entry.kinship) = (1.0, days);
            entry.covers.iter().for_each(|&cover| market.supply(cover, 1.0));
        }
        self.entries.push(entry);
    }

    /// Drops the rows that have long been unused.
    pub(super) fn prune(&mut self) {
        for index in (0..self.entries.len()).rev() {
            let entry = &mut self.entries[index];
            entry.idle = if entry.weight > 0.0 { 0 } else { entry.idle + 1 };
            if entry.idle >= MOST_IDLE {
                self.entries.swap_remove(index);
                self.entries.iter_mut().for_each(|entry| _ = entry.agreements.swap_remove(index));
            }
        }
    }

    /// Shifts weight from the dearest rows in use to the cheapest. A row earns `loyalty` for each day on which it agrees
    /// with the mixture. Returns a count of the work done.
    pub(super) fn trade(&mut self, market: &mut Market, loyalty: f32) -> u64 {
        if self.entries.len() < 2 {
            return 0;
        }
        for entry in &mut self.entries {
            entry.price = entry.row.cost as f32 - total(market.prices(), &entry.covers) - loyalty * entry.kinship;
        }
        let mut passes = self.entries.len();
        for _ in 0..3 {
            // Those that have traded have no price, and compare as neither dearer nor cheaper.
            let (mut cheapest, mut dearest) = ((f32::INFINITY, 0), (f32::NEG_INFINITY, 0));
            for (index, entry) in self.entries.iter().enumerate() {
                cheapest = if entry.price < cheapest.0 { (entry.price, index) } else { cheapest };
                dearest = if entry.price > dearest.0 && entry.weight > 0.0 { (entry.price, index) } else { dearest };
            }
            if dearest.0 <= cheapest.0 {
                break;
            }
            self.shift_weight(dearest.1, cheapest.1, market, loyalty);
            (self.entries[dearest.1].price, self.entries[cheapest.1].price) = (f32::NAN, f32::NAN);
            passes += 12;
        }
        (passes * (self.entries[0].covers.len() + 8)) as u64
    }

    /// Moves as much as would make the two rows' prices meet.
    fn shift_weight(&mut self, from: usize, to: usize, market: &mut Market, loyalty: f32) {
        let [dear, cheap] = self.entries.get_disjoint_mut([from, to]).expect("their prices differ");
        let mut gap = (dear.row.cost - cheap.row.cost) as f32 + loyalty * (cheap.kinship - dear.kinship);
        let changes = || dear.covers.iter().zip(&cheap.covers).filter(|(old, new)| old != new);
        let mut resistance = 0.0;
        for (&old, &new) in changes() {
            gap += market.prices()[new as usize] - market.prices()[old as usize];
            // A price at a limit may leave it, so every change resists a little.
            resistance += 0.5 + f32::from(u8::from(market.is_elastic(old)) + u8::from(market.is_elastic(new)));
        }
        if gap <= 0.0 {
            return;
        }
        let amount = (gap / (market.stiffness() * resistance)).min(dear.weight);
        for (&old, &new) in changes() {
            market.supply(old, -amount);
            market.supply(new, amount);
        }
        dear.weight -= amount;
        cheap.weight += amount;
        self.entries.iter_mut().for_each(|it| it.kinship += amount * (it.agreements[to] - it.agreements[from]));
    }
}

/// In four strands, which the processor adds side by side.
#[inline]
fn total(prices: &[f32], covers: &[u32]) -> f32 {
    let (fours, rest) = covers.as_chunks::<4>();
    let add = |sums: [f32; 4], four: &[u32; 4]| std::array::from_fn(|it| sums[it] + prices[four[it] as usize]);
    let [a, b, c, d] = fours.iter().fold([0.0; 4], add);
    rest.iter().fold((a + b) + (c + d), |sum, &cover| sum + prices[cover as usize])
}
