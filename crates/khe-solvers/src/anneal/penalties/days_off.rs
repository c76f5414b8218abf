//! Soft limits on busy days that outweigh nearly all else. They shape the whole timetable, so packing meets them first,
//! and their penalty weights then protect them.

use khe_platform::{MonitorId, Solution};

use super::Weights;
use crate::anneal::tuning::TUNING;

#[derive(Clone, Debug, Default)]
pub(in crate::anneal) struct DaysOff {
    /// The limits that the search may break for a while, each with its extra weight.
    protected: Vec<(MonitorId, f32)>,
    /// The limits that were lost and met again, which the search may no longer break.
    locked: Vec<MonitorId>,
    is_packed: bool,
    /// A packing disturbs the whole timetable, so it is too late for one once the greatest weights have frozen.
    is_cold: bool,
}

impl DaysOff {
    pub(super) fn new(monitors: impl Iterator<Item = MonitorId>) -> Self {
        Self { protected: monitors.map(|monitor| (monitor, 0.0)).collect(), ..Self::default() }
    }

    pub(in crate::anneal) fn monitors(&self) -> Vec<MonitorId> {
        self.protected.iter().map(|&(monitor, _)| monitor).chain(self.locked.iter().copied()).collect()
    }

    /// Whether the limits have not been packed yet, or one of them has been lost since.
    pub(in crate::anneal) fn need_packing(&self) -> bool {
        !self.is_cold && self.protected.iter().any(|&(_, extra)| !self.is_packed || is_lost(extra))
    }

    /// Gives up the limits that a packing did not meet, and locks those that it met after they had been lost.
    pub(in crate::anneal) fn note_packing(&mut self, solution: &mut Solution) {
        self.locked.extend(self.protected.extract_if(.., |&mut (_, extra)| is_lost(extra)).map(|it| it.0));
        self.locked.retain(|&monitor| solution.monitor_cost(monitor).soft == 0);
        self.protected.retain(|&(monitor, _)| solution.monitor_cost(monitor).soft == 0);
        self.is_packed = true;
    }

    /// Raises the penalty weights of the limits for the next epoch.
    pub(super) fn update(&mut self, solution: &mut Solution, weights: &mut Weights, is_cold: bool) {
        let tuning = &TUNING.days_off;
        self.is_cold = is_cold;
        for (monitor, extra) in self.protected.iter_mut().filter(|_| self.is_packed) {
            *extra = match solution.monitor_cost(*monitor).soft {
                0 if *extra < tuning.increase => 0.0,
                0 => *extra * (1.0 - tuning.decay),
                _ => (*extra + tuning.increase).min(tuning.lost_weight),
            };
            weights[*monitor].penalty = weights[*monitor].penalty.max(tuning.base_weight + *extra);
        }
        self.locked.iter().for_each(|&monitor| weights[monitor].penalty = tuning.locked_weight);
    }
}

fn is_lost(extra_weight: f32) -> bool {
    extra_weight >= TUNING.days_off.lost_weight
}
