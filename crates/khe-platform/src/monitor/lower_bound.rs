//! What preassigned resources make a monitor cost, wherever their events are put.

use super::Network;
use super::grid::Row;
use super::kind::{Kind, load_outside};
use super::pattern::Test;
use crate::parts::Parts;
use crate::{Cost, CostFunction, Limits, MonitorId};

impl Network {
    pub(crate) fn lower_bound(&self, parts: &Parts, monitor: MonitorId) -> Cost {
        let (monitor, instance) = (&self.monitors[monitor], &self.tables.instance);
        let slots = |row: Row| parts.preassigned_slots(self.grid.owner(row)).iter().copied();
        let demand = |row| slots(row).map(|(event, _)| i64::from(instance.events()[event].duration)).sum::<i64>();
        let times = instance.times().len() as i64;
        let deviation = match monitor.kind {
            Kind::Clashes { row } => demand(row) - times,
            Kind::Pattern { row, pattern, .. } => {
                let pattern = &self.tables.patterns[pattern as usize];
                if !matches!(pattern.test, Test::Unavailable | Test::Busy) {
                    return Cost::ZERO;
                }
                let size = |(_, mask): (usize, u64)| i64::from(mask.count_ones());
                let elsewhere = times - pattern.all_times.iter().copied().map(size).sum::<i64>();
                let within: i64 =
                    pattern.groups().map(|it| it.map(size).sum::<i64>().min(pattern.limits.max.into())).sum();
                demand(row).min(times) - elsewhere - within
            }
            Kind::Workload { row, buckets, .. } if self.tables.buckets[buckets as usize].by_time.is_none() => {
                let load = slots(row).map(|(event, slot)| i128::from(instance.slots(event)[slot].workload)).sum();
                load_outside(Limits::new(0, self.tables.buckets[buckets as usize].limits[0].max), load, 1)
            }
            Kind::Extension { monitor, .. } => self.tables.extensions[monitor as usize].least_deviation(instance),
            Kind::AssignResource { .. }
            | Kind::AssignTime { .. }
            | Kind::Split { .. }
            | Kind::Distribute { .. }
            | Kind::PreferResources { .. }
            | Kind::PreferTimes { .. }
            | Kind::SplitAssignments { .. }
            | Kind::Spread { .. }
            | Kind::Link { .. }
            | Kind::Order { .. }
            | Kind::Separation { .. }
            | Kind::Places { .. }
            | Kind::Workload { .. }
            | Kind::LimitResources { .. } => 0,
        };
        // The deviation could be spread thinly over many parts, where squaring adds nothing.
        let function =
            if monitor.function == CostFunction::SumSquares { CostFunction::Linear } else { monitor.function };
        monitor.weight * function.apply(deviation.max(0))
    }
}
