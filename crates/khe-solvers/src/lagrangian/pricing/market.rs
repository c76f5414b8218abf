//! A price for each cover, which rises while it is short of nurses and falls while it has too many.

use khe_platform::Cost;

use super::scale::Scale;

/// A cover's cost is steered by this many of its corners, those nearest to its least.
const CORNERS: usize = 4;

/// The convex outline of a cover's cost.
#[derive(Clone, Copy)]
struct Demand {
    counts: [f32; CORNERS],
    /// What a nurse saves, just below each of those counts.
    worths: [f32; CORNERS],
    /// And above the last.
    floor: f32,
}

impl Demand {
    /// `costs` are by count. Past them, each nurse is a hard defect.
    fn new(costs: &[Cost], scale: &Scale) -> Self {
        let mut corners: Vec<(f64, f64)> = Vec::new();
        let slope = |from: (f64, f64), to: (f64, f64)| (to.1 - from.1) / (to.0 - from.0);
        for point in (0..).map(f64::from).zip(costs.iter().map(|&cost| scale.value(cost))) {
            while corners.last_chunk().is_some_and(|&[before, last]| slope(before, last) >= slope(last, point)) {
                corners.pop();
            }
            corners.push(point);
        }
        let mut worths: Vec<f64> = corners.windows(2).map(|pair| -slope(pair[0], pair[1])).collect();
        worths.push(worths.last().map_or(0.0, |worth| worth.min(0.0)) - scale.hard);
        let (cheapest, edges) = (worths.partition_point(|&worth| worth > 0.0), corners.len() - 1);
        let first = cheapest.saturating_sub(CORNERS / 2 + 1).min(edges.saturating_sub(CORNERS));
        let end = edges.min(first + CORNERS);
        let mut demand = Self { counts: [0.0; CORNERS], worths: [f32::MIN; CORNERS], floor: worths[end] as f32 };
        for edge in first..end {
            (demand.counts[edge - first], demand.worths[edge - first]) =
                (corners[edge + 1].0 as f32, worths[edge] as f32);
        }
        demand
    }
}

#[derive(Clone)]
struct Stall {
    demand: Demand,
    /// The price when supply meets demand: a Lagrange multiplier.
    anchor: f32,
    /// Nurses, counting each row by its weight.
    supply: f32,
    /// Whether a change in supply would change the price.
    is_elastic: bool,
}

/// After the ward's covers comes one that stands for none, whose price is always 0.
#[derive(Clone)]
pub(super) struct Market {
    stalls: Vec<Stall>,
    prices: Vec<f32>,
    /// How far a price moves for each nurse too few or too many.
    stiffness: f32,
}

impl Market {
    pub(super) fn new(costs: &[Vec<Cost>], scale: &Scale) -> Self {
        let none = Demand { counts: [0.0; CORNERS], worths: [f32::MIN; CORNERS], floor: 0.0 };
        let demands = costs.iter().map(|costs| Demand::new(costs, scale)).chain([none]);
        let stalls: Vec<_> =
            demands.map(|demand| Stall { demand, anchor: 0.0, supply: 0.0, is_elastic: false }).collect();
        let mut market = Self { prices: vec![0.0; stalls.len()], stalls, stiffness: 0.0 };
        market.settle(0.0, scale.typical as f32);
        market
    }

    #[inline]
    pub(super) fn prices(&self) -> &[f32] {
        &self.prices
    }

    pub(super) fn anchors(&self) -> impl Iterator<Item = f32> {
        self.stalls.iter().map(|stall| stall.anchor)
    }

    pub(super) fn stiffness(&self) -> f32 {
        self.stiffness
    }

    #[inline]
    pub(super) fn is_elastic(&self, cover: u32) -> bool {
        self.stalls[cover as usize].is_elastic
    }

    /// Moves each anchor a share of the way to its price.
    pub(super) fn settle(&mut self, share: f32, stiffness: f32) {
        self.stiffness = stiffness;
        for (stall, price) in self.stalls.iter_mut().zip(&mut self.prices) {
            stall.anchor += share * (*price - stall.anchor);
            *price = stall.price(stiffness);
        }
    }

    #[inline]
    pub(super) fn supply(&mut self, cover: u32, amount: f32) {
        let stall = &mut self.stalls[cover as usize];
        stall.supply += amount;
        self.prices[cover as usize] = stall.price(self.stiffness);
    }
}

impl Stall {
    #[inline]
    fn price(&mut self, stiffness: f32) -> f32 {
        let Demand { counts, worths, floor } = self.demand;
        let (mut price, mut is_capped) = (floor, false);
        for (count, worth) in counts.into_iter().zip(worths) {
            let offer = self.anchor + stiffness * (count - self.supply);
            let offer = if offer < worth { offer } else { worth };
            price = if offer > price { offer } else { price };
        }
        worths.into_iter().for_each(|worth| is_capped |= price == worth);
        self.is_elastic = (price > floor) & !is_capped;
        price
    }
}
