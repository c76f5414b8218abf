//! Prices on a nurse's relaxed counts, which steer the table towards rows that keep to them.

use super::counter::Counter;

/// They are multiples of this, so that sums of them are exact.
pub(crate) const GRAIN: f32 = 1.0 / 256.0;

#[derive(Clone)]
pub(crate) struct Multipliers {
    pub(super) values: Vec<f32>,
    /// The last change to each. It grows while it keeps its sign.
    steps: Vec<f32>,
    /// The size of a typical price.
    scale: f32,
}

impl Multipliers {
    pub(super) fn new(counters: usize, scale: f32) -> Self {
        Self { values: vec![0.0; counters], steps: vec![0.4 * scale; counters], scale }
    }

    /// The least that the counters can add to the table's price.
    pub(super) fn floor(&self, counters: &[Counter]) -> f32 {
        counters.iter().zip(&self.values).map(|(counter, &value)| net(counter, value, best_count(counter, value))).sum()
    }

    /// Moves each towards a value at which the table would give its counter the count that suits it best. Returns how
    /// much more than the floor the counters added with these counts.
    pub(super) fn adjust(&mut self, counters: &[Counter], counts: &[u32]) -> f32 {
        let mut slack = 0.0;
        for (((counter, &count), value), step) in counters.iter().zip(counts).zip(&mut self.values).zip(&mut self.steps)
        {
            let best = best_count(counter, *value);
            let loss = net(counter, *value, count) - net(counter, *value, best);
            if loss > 0.0 {
                slack += loss;
                let sign = if count > best { 1.0 } else { -1.0 };
                let size = step.abs() * if *step * sign > 0.0 { 1.5 } else { 0.5 };
                *step = sign * size.clamp(0.01 * self.scale, 3.0 * self.scale);
                let moved = ((*value + *step) / GRAIN).round() * GRAIN;
                // Where the count is within its limits, only 0 is right.
                *value = if moved * *value < 0.0 { 0.0 } else { moved };
            }
        }
        slack
    }
}

/// The part of a count's cost that its multiplier does not charge.
fn net(counter: &Counter, multiplier: f32, count: u32) -> f32 {
    counter.cost(count).map_or(f32::INFINITY, |cost| cost as f32 - multiplier * count as f32)
}

fn best_count(counter: &Counter, multiplier: f32) -> u32 {
    let nets = counter.allowed().map(|count| (net(counter, multiplier, count), count));
    nets.min_by(|one, other| one.0.total_cmp(&other.0)).map_or(0, |(_, count)| count)
}
