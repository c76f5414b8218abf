//! Lagrange multipliers on a nurse's relaxed counts, which steer the table towards schedules that keep to the counts.

use super::counter::Counter;
use crate::lagrangian::tuning::TUNING;

/// Multipliers are multiples of this, so that their sums are exact.
pub(crate) const RESOLUTION: f32 = 1.0 / 256.0;

#[derive(Clone)]
pub(crate) struct Multipliers {
    pub(super) values: Vec<f32>,
    /// The last change to each multiplier.
    steps: Vec<f32>,
    /// The size of a typical weight.
    scale: f32,
}

impl Multipliers {
    pub(super) fn new(counters: usize, scale: f32) -> Self {
        Self { values: vec![0.0; counters], steps: vec![TUNING.first_count_step * scale; counters], scale }
    }

    /// The least that the relaxed counters can add to a price from the table.
    pub(super) fn dual_value(&self, counters: &[Counter]) -> f32 {
        counters.iter().zip(&self.values).map(|(counter, &value)| net(counter, value, best_count(counter, value))).sum()
    }

    /// Takes a subgradient step for each counter whose count is not the best at its multiplier. Returns how much more
    /// than the [dual value](Self::dual_value) the counters add at these counts.
    pub(super) fn adjust(&mut self, counters: &[Counter], counts: &[u32]) -> f32 {
        let ([grow, shrink], [least, most]) = (TUNING.count_step_factors, TUNING.count_step_range);
        let mut slack = 0.0;
        for (((counter, &count), value), step) in counters.iter().zip(counts).zip(&mut self.values).zip(&mut self.steps)
        {
            let best = best_count(counter, *value);
            let loss = net(counter, *value, count) - net(counter, *value, best);
            if loss > 0.0 {
                slack += loss;
                let sign = if count > best { 1.0 } else { -1.0 };
                let size = step.abs() * if *step * sign > 0.0 { grow } else { shrink };
                *step = sign * size.clamp(least * self.scale, most * self.scale);
                let moved = ((*value + *step) / RESOLUTION).round() * RESOLUTION;
                // A step stops at 0, which is the only right multiplier for a count that lies within its limits.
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
