//! The penalty weight that a monitor gains while it is a defect, and loses again once it is repaired.

use crate::anneal::tuning::{TUNING, WeightUpdate};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ExtraWeight(pub(super) f32);

impl ExtraWeight {
    /// Ends an epoch: the weight decays, is multiplied by `scale`, and then rises if `is_violated`.
    #[inline]
    pub(super) fn update(&mut self, update: WeightUpdate, scale: f32, is_violated: bool) {
        self.0 = if self.0 > TUNING.extra_weights.negligible { self.0 * (1.0 - update.decay) * scale } else { 0.0 };
        if is_violated {
            self.0 += update.increase + (self.0 * update.growth).min(TUNING.extra_weights.max_growth);
        }
    }
}
