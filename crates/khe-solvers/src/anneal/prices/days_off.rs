//! Limits on busy days that outweigh nearly all else. They shape the whole timetable, so they are met first and kept.

use khe_platform::{IdVec, MonitorId, Price, Solution};

/// The least price of breaking one, in units of the temperature. It is low enough for a day off to move.
const PRICE: f32 = 4.0;
/// What is added for each stretch that it stays broken, and the share of that which then fades in each.
const RISE: f32 = 1.0;
const FADE: f32 = 0.005;
/// One whose surcharge reaches this has been lost. Once found again, it is never let go.
const LOST: f32 = 60.0;
const LOCKED: f32 = 1e6;

#[derive(Clone, Debug, Default)]
pub(in crate::anneal) struct DaysOff {
    /// Each with its surcharge.
    guarded: Vec<(MonitorId, f32)>,
    locked: Vec<MonitorId>,
    is_packed: bool,
    /// A packing disturbs everything, so it is too late for one once those weights have frozen.
    is_cold: bool,
}

impl DaysOff {
    pub(super) fn new(monitors: impl Iterator<Item = MonitorId>) -> Self {
        Self { guarded: monitors.map(|monitor| (monitor, 0.0)).collect(), ..Self::default() }
    }

    pub(in crate::anneal) fn monitors(&self) -> Vec<MonitorId> {
        self.guarded.iter().map(|&(monitor, _)| monitor).chain(self.locked.iter().copied()).collect()
    }

    pub(in crate::anneal) fn want_packing(&self) -> bool {
        !self.is_cold && self.guarded.iter().any(|&(_, surcharge)| !self.is_packed || surcharge >= LOST)
    }

    /// After a packing: gives up those that it did not meet, and locks those that had been lost.
    pub(in crate::anneal) fn settle(&mut self, solution: &mut Solution) {
        self.locked.extend(self.guarded.extract_if(.., |&mut (_, surcharge)| surcharge >= LOST).map(|it| it.0));
        self.locked.retain(|&monitor| solution.monitor_cost(monitor).soft == 0);
        self.guarded.retain(|&(monitor, _)| solution.monitor_cost(monitor).soft == 0);
        self.is_packed = true;
    }

    /// Raises the prices for the next stretch.
    pub(super) fn guard(&mut self, solution: &mut Solution, table: &mut IdVec<MonitorId, Price>, is_cold: bool) {
        self.is_cold = is_cold;
        for (monitor, surcharge) in self.guarded.iter_mut().filter(|_| self.is_packed) {
            *surcharge = match solution.monitor_cost(*monitor).soft {
                0 if *surcharge < RISE => 0.0,
                0 => *surcharge * (1.0 - FADE),
                _ => (*surcharge + RISE).min(LOST),
            };
            table[*monitor].penalty = table[*monitor].penalty.max(PRICE + *surcharge);
        }
        self.locked.iter().for_each(|&monitor| table[monitor].penalty = LOCKED);
    }
}
