//! How a search goes from mixtures to single rows.

use crate::roster::knob;

/// The numbers of one round.
#[derive(Clone, Copy)]
pub(super) struct Climate {
    /// How far a price moves for each nurse too few or too many.
    pub(super) stiffness: f32,
    /// What a row earns for each day on which it agrees with its nurse's mixture.
    pub(super) loyalty: f32,
}

impl Climate {
    /// `progress` through a cycle runs from 0 to 1, and `typical` is the size of a typical weight.
    pub(super) fn at(progress: f64, typical: f64) -> Self {
        let open = knob("RF", 0.25);
        let between = |from: f64, to: f64, share: f64| from * libm::pow(to / from, share.min(1.0));
        let loyalty = if progress < open {
            0.0
        } else {
            between(knob("G0", 0.002), knob("G1", 0.5), (progress - open) / (1.0 - open))
        };
        let stiffness = between(knob("R0", 1.0), knob("R1", 0.3), progress / open).max(knob("RG", 2.0) * loyalty);
        Self { stiffness: (stiffness * typical) as f32, loyalty: (loyalty * typical) as f32 }
    }
}

/// The progress of one cycle. It is squeezed if the budget would run out first, and stretched if that would leave too
/// little for another.
pub(super) struct Cycle {
    progress: f64,
    /// In a round, unless the budget says otherwise.
    pace: f64,
    /// The share of the budget that was spent before the last round.
    spent: Option<f64>,
}

impl Cycle {
    /// One that goes on from where prices have settled leaves out most of the time that takes.
    pub(super) fn new(number: i32) -> Self {
        let rounds = knob("CAP", 150.0) * libm::pow(knob("GROW", 2.0), number.into());
        let progress = if number == 0 { 0.0 } else { knob("RE", 0.7) * knob("RF", 0.25) };
        Self { progress, pace: (1.0 - progress) / rounds, spent: None }
    }

    /// The progress of the next round, if there is one. `spent` is the share of the budget that has gone.
    pub(super) fn next(&mut self, spent: Option<f64>) -> Option<f64> {
        let left = 1.0 - self.progress;
        self.progress += match (std::mem::replace(&mut self.spent, spent), spent) {
            (Some(before), Some(now)) if (1.0 - before) * self.pace < (now - before) * (left + knob("ST", 0.7)) => {
                left * (now - before) / (1.0 - before)
            }
            _ => self.pace,
        };
        (self.progress < 1.0 && spent != Some(1.0)).then_some(self.progress)
    }
}
