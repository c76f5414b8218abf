//! The penalty weight of each monitor, in units of the temperature. Moves are judged by these and not by the cost.
//!
//! A defect that persists gains weight until some move repairs it, as in the breakout method (Morris, 1993).

mod days_off;
mod extra_weight;
mod hard;
mod soft;

use khe_platform::{IdVec, MonitorId, Price, Solution};

use self::hard::HardPenalties;
use self::soft::SoftPenalties;
use super::schedule::CoolingState;
use crate::model::constraint_of;

/// The penalty weights, in the form that [`Solution::priced_change`] reads.
type Weights = IdVec<MonitorId, Price>;

/// How the present hard cost compares with the least that the search has found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum HardStatus {
    AtBest,
    /// The hard cost is above the best now, but was not for the whole of the last epoch.
    Above,
    /// The hard cost was above the best for the whole of the last epoch.
    Stuck,
}

impl HardStatus {
    /// Compares the hard cost now, and the lowest in the last epoch, with the best.
    pub(super) fn new(now: i64, lowest: i64, best: i64) -> Self {
        match (now > best, lowest > best) {
            (_, true) => Self::Stuck,
            (true, false) => Self::Above,
            (false, false) => Self::AtBest,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Penalties {
    weights: Weights,
    pub(super) hard: HardPenalties,
    pub(super) soft: SoftPenalties,
}

impl Penalties {
    /// A `local_premium` selects local repair, for a roster or a replan. There hard defects are repaired one by one,
    /// and nearly any of them could be traded for a soft defect. So each costs this share of the greatest soft weight
    /// on top of its base weight.
    pub(super) fn new(solution: &Solution, local_premium: Option<f64>) -> Self {
        let attached = solution.monitors().filter(|&monitor| solution.is_attached(monitor));
        let (hard, soft): (Vec<_>, Vec<_>) = attached.partition(|&monitor| constraint_of(solution, monitor).required);
        Self {
            weights: IdVec::filled(Price::default(), solution.monitors().len()),
            hard: HardPenalties::new(solution, &hard, local_premium),
            soft: SoftPenalties::new(solution, &soft, local_premium.is_none()),
        }
    }

    #[inline]
    pub(super) fn weights(&self) -> &Weights {
        &self.weights
    }

    /// Sets the penalty weights for the next epoch.
    pub(super) fn update(&mut self, solution: &mut Solution, cooling: CoolingState, status: HardStatus) {
        self.hard.update(solution, &mut self.weights, cooling, status, self.soft.weight_range().1);
        self.soft.update(solution, &mut self.weights, cooling, status);
    }
}

/// The weight of a monitor's constraint. Unlike the monitor's own weight, it is not multiplied for twins.
fn weight(solution: &Solution, monitor: MonitorId) -> f64 {
    f64::from(constraint_of(solution, monitor).weight)
}
