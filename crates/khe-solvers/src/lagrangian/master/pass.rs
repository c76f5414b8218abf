//! A pass takes a search from fractional mixes to single columns, by changing two parameters from round to round.

use crate::lagrangian::tuning::TUNING;

/// The parameters of one round.
#[derive(Clone, Copy)]
pub(super) struct Parameters {
    /// The penalty parameter: how far a dual price moves for each nurse too few or too many.
    pub(super) penalty: f32,
    /// The proximal weight: what a column earns for each day of its overlap with its nurse's mix.
    pub(super) proximal: f32,
}

impl Parameters {
    /// `progress` through a pass runs from 0 to 1, and `typical` is the size of a typical weight.
    pub(super) fn at(progress: f64, typical: f64) -> Self {
        let between = |[from, to]: [f64; 2], share: f64| from * libm::pow(to / from, share.min(1.0));
        let split = TUNING.relaxation_share;
        let fixing = (progress - split) / (1.0 - split);
        let proximal = if progress < split { 0.0 } else { between(TUNING.proximal_weight, fixing) };
        let penalty = between(TUNING.penalty, progress / split).max(TUNING.min_penalty_ratio * proximal);
        Self { penalty: (penalty * typical) as f32, proximal: (proximal * typical) as f32 }
    }
}

/// The progress of one pass. The pass is squeezed if the budget would run out first, and stretched if it would leave
/// too little for another.
pub(super) struct Pass {
    progress: f64,
    /// The progress of one round, unless the pass is being fitted to the budget.
    step: f64,
    /// The share of the budget that was spent before the last round.
    spent: Option<f64>,
}

impl Pass {
    /// The pass with this number, counted from 0.
    pub(super) fn new(number: i32) -> Self {
        let rounds = TUNING.first_pass_rounds * libm::pow(TUNING.pass_growth, number.into());
        let progress = if number == 0 { 0.0 } else { TUNING.warm_start_skip * TUNING.relaxation_share };
        Self { progress, step: (1.0 - progress) / rounds, spent: None }
    }

    /// The progress of the next round, if there is one. `spent` is the share of the budget that has gone.
    pub(super) fn next(&mut self, spent: Option<f64>) -> Option<f64> {
        let left = 1.0 - self.progress;
        let wanted = left + TUNING.min_next_pass;
        self.progress += match (std::mem::replace(&mut self.spent, spent), spent) {
            (Some(before), Some(now)) if (1.0 - before) * self.step < (now - before) * wanted => {
                left * (now - before) / (1.0 - before)
            }
            _ => self.step,
        };
        (self.progress < 1.0 && spent != Some(1.0)).then_some(self.progress)
    }
}
