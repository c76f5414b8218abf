//! A dual price for each cover, which rises while the cover is short of nurses and falls while it has too many.

use khe_platform::Cost;

use super::scale::Scale;
use crate::lagrangian::tuning::TUNING;

const BREAKPOINTS: usize = TUNING.breakpoints;

/// The lower convex envelope of a cover's cost, as a function of its number of nurses.
#[derive(Clone, Copy)]
struct Envelope {
    /// The numbers of nurses at the breakpoints.
    counts: [f32; BREAKPOINTS],
    /// What one more nurse saves, just below each breakpoint.
    savings: [f32; BREAKPOINTS],
    /// What one more nurse saves above the last breakpoint.
    last_saving: f32,
}

impl Envelope {
    /// The envelope of a cover that never has a cost.
    const FREE: Self = Self { counts: [0.0; BREAKPOINTS], savings: [f32::MIN; BREAKPOINTS], last_saving: 0.0 };

    /// `costs` has the cost of each number of nurses. Each nurse beyond those is a hard defect.
    fn new(costs: &[Cost], scale: &Scale) -> Self {
        let mut hull: Vec<(f64, f64)> = Vec::new();
        let slope = |from: (f64, f64), to: (f64, f64)| (to.1 - from.1) / (to.0 - from.0);
        for point in (0..).map(f64::from).zip(costs.iter().map(|&cost| scale.value(cost))) {
            while hull.last_chunk().is_some_and(|&[before, last]| slope(before, last) >= slope(last, point)) {
                hull.pop();
            }
            hull.push(point);
        }
        let mut savings: Vec<f64> = hull.windows(2).map(|pair| -slope(pair[0], pair[1])).collect();
        savings.push(savings.last().map_or(0.0, |saving| saving.min(0.0)) - scale.hard);
        let (cheapest, edges) = (savings.partition_point(|&saving| saving > 0.0), hull.len() - 1);
        let first = cheapest.saturating_sub(BREAKPOINTS / 2 + 1).min(edges.saturating_sub(BREAKPOINTS));
        let end = edges.min(first + BREAKPOINTS);
        let mut envelope = Self { last_saving: savings[end] as f32, ..Self::FREE };
        for edge in first..end {
            (envelope.counts[edge - first], envelope.savings[edge - first]) =
                (hull[edge + 1].0 as f32, savings[edge] as f32);
        }
        envelope
    }
}

#[derive(Clone)]
struct CoverDual {
    envelope: Envelope,
    /// The Lagrange multiplier, which is the price when the supply is exactly at a breakpoint.
    multiplier: f32,
    /// The number of nurses, counting each column by its weight.
    supply: f32,
    /// Whether the price lies strictly between two savings, so that a change in supply would change it.
    is_unclamped: bool,
}

/// The prices of the ward's covers, and after them of one dummy cover, whose price is always 0.
#[derive(Clone)]
pub(super) struct Duals {
    covers: Vec<CoverDual>,
    prices: Vec<f32>,
    /// The penalty parameter: how far a price moves for each nurse too few or too many.
    penalty: f32,
}

impl Duals {
    pub(super) fn new(costs: &[Vec<Cost>], scale: &Scale) -> Self {
        let envelopes = costs.iter().map(|costs| Envelope::new(costs, scale)).chain([Envelope::FREE]);
        let dual = |envelope| CoverDual { envelope, multiplier: 0.0, supply: 0.0, is_unclamped: false };
        let covers: Vec<_> = envelopes.map(dual).collect();
        let mut duals = Self { prices: vec![0.0; covers.len()], covers, penalty: 0.0 };
        duals.update_multipliers(0.0, scale.typical as f32);
        duals
    }

    #[inline]
    pub(super) fn prices(&self) -> &[f32] {
        &self.prices
    }

    pub(super) fn multipliers(&self) -> impl Iterator<Item = f32> {
        self.covers.iter().map(|dual| dual.multiplier)
    }

    pub(super) fn penalty(&self) -> f32 {
        self.penalty
    }

    #[inline]
    pub(super) fn is_unclamped(&self, cover: u32) -> bool {
        self.covers[cover as usize].is_unclamped
    }

    /// Moves each multiplier a share of the way to its price, and sets the penalty parameter.
    pub(super) fn update_multipliers(&mut self, share: f32, penalty: f32) {
        self.penalty = penalty;
        for (dual, price) in self.covers.iter_mut().zip(&mut self.prices) {
            dual.multiplier += share * (*price - dual.multiplier);
            *price = dual.price(penalty);
        }
    }

    #[inline]
    pub(super) fn add_supply(&mut self, cover: u32, amount: f32) {
        let dual = &mut self.covers[cover as usize];
        dual.supply += amount;
        self.prices[cover as usize] = dual.price(self.penalty);
    }
}

impl CoverDual {
    /// The multiplier plus the penalty on the shortfall, clamped to the slopes of the envelope.
    #[inline]
    fn price(&mut self, penalty: f32) -> f32 {
        let Envelope { counts, savings, last_saving } = self.envelope;
        let (mut price, mut is_capped) = (last_saving, false);
        for (count, saving) in counts.into_iter().zip(savings) {
            let trial = self.multiplier + penalty * (count - self.supply);
            let trial = if trial < saving { trial } else { saving };
            price = if trial > price { trial } else { price };
        }
        savings.into_iter().for_each(|saving| is_capped |= price == saving);
        self.is_unclamped = (price > last_saving) & !is_capped;
        price
    }
}
