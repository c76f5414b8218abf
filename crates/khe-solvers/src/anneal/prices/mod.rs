//! What the search charges for each monitor, in units of its temperature.

mod days_off;
mod hard;
mod soft;
mod surcharge;

use khe_platform::{Constraint, IdVec, MonitorId, Price, Solution};

use self::hard::HardPrices;
use self::soft::SoftPrices;
use super::schedule::Climate;

/// How a search's hard cost stands against the least that it has known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Footing {
    AtLeast,
    /// Above it now, but not for the whole of the last stretch.
    Above,
    Astray,
}

impl Footing {
    /// From the hard cost now, the lowest in the last stretch, and the least known.
    pub(super) fn new(now: i64, lowest: i64, least: i64) -> Self {
        match (now > least, lowest > least) {
            (_, true) => Self::Astray,
            (true, false) => Self::Above,
            (false, false) => Self::AtLeast,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Prices {
    table: IdVec<MonitorId, Price>,
    pub(super) hard: HardPrices,
    pub(super) soft: SoftPrices,
}

impl Prices {
    /// `local_rate` is for a roster or a replan, where hard defects are mended one by one and nearly each would buy off
    /// a soft one. It is what they then cost on top, as a share of the greatest soft weight.
    pub(super) fn new(solution: &Solution, local_rate: Option<f64>) -> Self {
        let attached = solution.monitors().filter(|&monitor| solution.is_attached(monitor));
        let (hard, soft): (Vec<_>, Vec<_>) = attached.partition(|&monitor| constraint(solution, monitor).required);
        Self {
            table: IdVec::filled(Price::default(), solution.monitors().len()),
            hard: HardPrices::new(solution, &hard, local_rate),
            soft: SoftPrices::new(solution, &soft, local_rate.is_none()),
        }
    }

    #[inline]
    pub(super) fn table(&self) -> &IdVec<MonitorId, Price> {
        &self.table
    }

    /// Sets the prices for the next stretch of moves.
    pub(super) fn update(&mut self, solution: &mut Solution, climate: Climate, footing: Footing) {
        self.hard.update(solution, &mut self.table, climate, footing, self.soft.weights().1);
        self.soft.update(solution, &mut self.table, climate, footing);
    }
}

fn constraint(solution: &Solution, monitor: MonitorId) -> &Constraint {
    &solution.instance().constraints()[solution.monitor_constraint(monitor)]
}

/// That of its constraint, which twins do not multiply.
fn weight(solution: &Solution, monitor: MonitorId) -> f64 {
    f64::from(constraint(solution, monitor).weight)
}
