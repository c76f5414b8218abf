//! How a search goes from mixtures to single rows.

/// The share of a cycle in which prices settle, before there is any loyalty.
const OPENING: f64 = 0.25;
/// From the end of the opening to the end of the cycle, in typical weights.
const LOYALTY: [f64; 2] = [0.002, 0.5];
/// From the start of the opening to its end, likewise.
const STIFFNESS: [f64; 2] = [1.0, 0.3];
/// Each cycle has twice as many rounds as the one before.
const FIRST_ROUNDS: f64 = 150.0;
/// A cycle is stretched if less than this share of another as long would fit after it.
const LEAST_SEQUEL: f64 = 0.7;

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
        let between = |[from, to]: [f64; 2], share: f64| from * libm::pow(to / from, share.min(1.0));
        let loyalty = if progress < OPENING { 0.0 } else { between(LOYALTY, (progress - OPENING) / (1.0 - OPENING)) };
        // Prices must outweigh loyalty, or nurses would settle on rows that leave cover short.
        let stiffness = between(STIFFNESS, progress / OPENING).max(2.0 * loyalty);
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
        let rounds = FIRST_ROUNDS * libm::exp2(number.into());
        let progress = if number == 0 { 0.0 } else { 0.7 * OPENING };
        Self { progress, pace: (1.0 - progress) / rounds, spent: None }
    }

    /// The progress of the next round, if there is one. `spent` is the share of the budget that has gone.
    pub(super) fn next(&mut self, spent: Option<f64>) -> Option<f64> {
        let left = 1.0 - self.progress;
        self.progress += match (std::mem::replace(&mut self.spent, spent), spent) {
            (Some(before), Some(now)) if (1.0 - before) * self.pace < (now - before) * (left + LEAST_SEQUEL) => {
                left * (now - before) / (1.0 - before)
            }
            _ => self.pace,
        };
        (self.progress < 1.0 && spent != Some(1.0)).then_some(self.progress)
    }
}
