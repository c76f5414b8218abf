//! The sizes of an instance's weights, by which the method sets its own numbers.

use khe_platform::{Cost, Instance};
use num_integer::gcd;

/// How many times dearer a hard defect is than the dearest soft one.
const HARD_RATIO: f64 = 10.0;

#[derive(Clone, Copy)]
pub(super) struct Scale {
    /// Midway between the least soft weight and the greatest, by ratio.
    pub(super) typical: f64,
    /// The price of the least hard defect.
    pub(super) hard: f64,
    least_hard_weight: f64,
    /// Every soft cost is a multiple of this.
    pub(super) grain: i64,
}

impl Scale {
    pub(super) fn new(instance: &Instance) -> Self {
        let weights = |required: bool| {
            instance.constraints().iter().filter(move |it| it.required == required && it.weight > 0).map(|it| it.weight)
        };
        let [least, greatest] = [weights(false).min(), weights(false).max()].map(|it| f64::from(it.unwrap_or(1)));
        Self {
            typical: (least * greatest).sqrt(),
            hard: HARD_RATIO * greatest,
            least_hard_weight: weights(true).min().unwrap_or(1).into(),
            grain: weights(false).fold(0, gcd).max(1).into(),
        }
    }

    /// A cost as one number.
    pub(super) fn value(&self, cost: Cost) -> f64 {
        cost.soft as f64 + self.hard * cost.hard as f64 / self.least_hard_weight
    }
}
