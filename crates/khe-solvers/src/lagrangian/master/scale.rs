//! The sizes of an instance's weights, which are the units of the method's tuning.

use khe_platform::{Cost, Instance};
use num_integer::gcd;

use crate::lagrangian::tuning::TUNING;

#[derive(Clone, Copy)]
pub(super) struct Scale {
    /// The geometric mean of the least and the greatest soft weight.
    pub(super) typical: f64,
    /// The price of the least hard defect.
    pub(super) hard: f64,
    least_hard_weight: f64,
    /// Every soft cost is a multiple of this.
    pub(super) cost_unit: i64,
}

impl Scale {
    pub(super) fn new(instance: &Instance) -> Self {
        let weights = |required: bool| {
            instance.constraints().iter().filter(move |it| it.required == required && it.weight > 0).map(|it| it.weight)
        };
        let [least, greatest] = [weights(false).min(), weights(false).max()].map(|it| f64::from(it.unwrap_or(1)));
        Self {
            typical: (least * greatest).sqrt(),
            hard: TUNING.hard_cost_ratio * greatest,
            least_hard_weight: weights(true).min().unwrap_or(1).into(),
            cost_unit: weights(false).fold(0, gcd).max(1).into(),
        }
    }

    /// A cost as one number.
    pub(super) fn value(&self, cost: Cost) -> f64 {
        cost.soft as f64 + self.hard * cost.hard as f64 / self.least_hard_weight
    }
}
