//! The penalty weights of hard constraints, which are low enough for the search to pass through infeasible timetables.
//!
//! Each defect that persists gains extra weight, and all base weights are scaled up while the search is stuck.

use khe_platform::{Instance, MonitorId, Rule, Solution};

use super::extra_weight::ExtraWeight;
use super::{CoolingState, HardStatus, Weights, weight};
use crate::anneal::schedule::geometric;
use crate::anneal::tuning::{TUNING, WeightUpdate};
use crate::model::constraint_of;

#[derive(Clone, Debug)]
struct HardMonitor {
    monitor: MonitorId,
    /// The monitor's weight relative to the other hard monitors.
    weight: f32,
    extra: ExtraWeight,
    /// The monitor's part of a hard cost that the feasibility phase could not lower. That part gains no extra weight,
    /// since trying to repair it would ruin the soft cost.
    tolerated: i64,
}

#[derive(Clone, Debug)]
pub(in crate::anneal) struct HardPenalties {
    monitors: Vec<HardMonitor>,
    /// See [`super::Penalties::new`].
    local_premium: Option<f64>,
    /// The logarithm of the hard scale, a factor on all base weights.
    log_scale: f64,
    /// The temperature at the last update.
    temperature: f64,
    defects: Vec<MonitorId>,
}

impl HardPenalties {
    pub(super) fn new(solution: &Solution, monitors: &[MonitorId], local_premium: Option<f64>) -> Self {
        let least = monitors.iter().map(|&monitor| weight(solution, monitor)).reduce(f64::min).unwrap_or(1.0);
        // A workload may be in minutes. Being one shift out should then count as one defect and not as hundreds.
        let shift_workload = if local_premium.is_some() { mean_workload(solution.instance()) } else { 1.0 };
        let entry = |&monitor: &MonitorId| {
            let twins = solution.monitor_weight(monitor).hard as f64 / weight(solution, monitor);
            // Every hard defect has to go, so the constraints' weights count only by their fourth root.
            let weight = twins * (weight(solution, monitor) / least).sqrt().sqrt();
            let is_workload = matches!(constraint_of(solution, monitor).rule, Rule::LimitWorkload { .. });
            let weight = if is_workload { weight / shift_workload } else { weight };
            HardMonitor { monitor, weight: weight as f32, extra: ExtraWeight::default(), tolerated: 0 }
        };
        let monitors = monitors.iter().map(entry).collect();
        Self { monitors, local_premium, log_scale: 0.0, temperature: 0.0, defects: Vec::new() }
    }

    /// The hard defects at the last update.
    #[inline]
    pub(in crate::anneal) fn defects(&self) -> &[MonitorId] {
        &self.defects
    }

    /// Forgets the extra weights, for when the search leaves the timetable in which they were gained.
    pub(in crate::anneal) fn reset_extra_weights(&mut self) {
        self.monitors.iter_mut().for_each(|entry| entry.extra = ExtraWeight::default());
    }

    pub(super) fn update(
        &mut self,
        solution: &mut Solution,
        weights: &mut Weights,
        cooling: CoolingState,
        status: HardStatus,
        greatest_soft: f64,
    ) {
        let (tuning, is_stuck) = (&TUNING.hard, status == HardStatus::Stuck);
        self.update_scale(cooling, is_stuck);
        if cooling.starts_phase && cooling.is_tight {
            self.reset_extra_weights();
        }
        let (base, update, increases) = if let Some(premium) = self.local_premium {
            let base = (tuning.base_weights.0 + premium * greatest_soft / cooling.temperature) as f32;
            let update = WeightUpdate { increase: tuning.local_update.increase * base, ..tuning.local_update };
            (base, update, is_stuck || cooling.fraction < tuning.local_update_until)
        } else if cooling.breaks_out {
            (tuning.strict_base_weight as f32, TUNING.breakout.update, true)
        } else {
            let has_many = (cooling.seeks_feasibility || cooling.is_tight) && self.defects.len() > tuning.few_defects;
            let update = if has_many { tuning.slow_update } else { tuning.fast_update };
            (self.base_weight(cooling, greatest_soft), update, cooling.seeks_feasibility || is_stuck)
        };
        // Soft penalty weights rise as the temperature falls, and the extra weights keep pace with them.
        let scale = (std::mem::replace(&mut self.temperature, cooling.temperature) / cooling.temperature) as f32;
        let tolerates = !cooling.seeks_feasibility && self.local_premium.is_none();
        let effort_share = if self.local_premium.is_none() { tuning.effort_share } else { 0.0 };
        self.defects.clear();
        for entry in &mut self.monitors {
            let cost = solution.monitor_cost(entry.monitor).hard;
            self.defects.extend((cost > 0).then_some(entry.monitor));
            if !tolerates || status == HardStatus::AtBest {
                entry.tolerated = if tolerates { cost } else { 0 };
            }
            entry.extra.update(update, scale, increases && cost > entry.tolerated);
            let weight = &mut weights[entry.monitor];
            weight.penalty = entry.weight * (base + entry.extra.0);
            weight.effort = effort_share * weight.penalty;
        }
    }

    fn update_scale(&mut self, cooling: CoolingState, is_stuck: bool) {
        let tuning = &TUNING.hard;
        let direction = if is_stuck { 1.0 } else { -geometric(tuning.log_scale_decrease, cooling.fraction) };
        let most = if cooling.seeks_feasibility { tuning.max_feasibility_log_scale } else { tuning.max_log_scale };
        let next = self.log_scale + tuning.log_scale_increase * cooling.epoch_scale * direction;
        self.log_scale = if cooling.starts_phase { 0.0 } else { next.clamp(0.0, most) };
    }

    fn base_weight(&self, cooling: CoolingState, greatest_soft: f64) -> f32 {
        let ((first, last), strict) = (TUNING.hard.base_weights, TUNING.hard.strict_base_weight);
        let base = match cooling {
            CoolingState { seeks_feasibility: true, .. } => strict,
            // On a tight instance, no single soft defect is worth a hard one.
            CoolingState { is_tight: true, .. } => strict + greatest_soft / cooling.temperature,
            _ => first + (last - first) * cooling.fraction,
        };
        (base * libm::exp(self.log_scale)) as f32
    }
}

/// The mean workload of an open slot, or 1 if that is more.
fn mean_workload(instance: &Instance) -> f64 {
    let open = instance.events().ids().flat_map(|event| instance.slots(event)).filter(|it| it.preassigned.is_none());
    let (total, count) = open.fold((0.0, 0.0), |(total, count), slot| (total + f64::from(slot.workload), count + 1.0));
    f64::max(total / count, 1.0)
}

#[cfg(test)]
mod tests {
    use khe_platform::*;

    use super::{CoolingState, HardStatus};
    use crate::anneal::penalties::Penalties;

    #[test]
    fn a_stuck_search_adds_weight_only_to_the_defects_that_its_best_does_not_have() {
        let mut school = InstanceBuilder::new("tiny");
        let time = school.times.push(Time::new("Mon1"));
        let events = ["Old", "New"].map(|id| school.events.push(Event::new(id, 1)));
        school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of(events) }));
        let mut solution = Solution::new(&school.build().unwrap());
        let meet = solution.meets_of(events[1]).next().unwrap();
        solution.move_meet(meet, time).unwrap();
        let old_defect = solution.defects().next().unwrap();

        let mut penalties = Penalties::new(&solution, None);
        let cooling = CoolingState { is_tight: true, ..CoolingState::at(1.0, 0.5) };
        penalties.update(&mut solution, cooling, HardStatus::AtBest);
        solution.unassign_meet(meet).unwrap();
        (0..10).for_each(|_| penalties.update(&mut solution, cooling, HardStatus::Stuck));
        let weighted = penalties.hard.monitors.iter().filter(|it| it.extra.0 > 0.0).map(|it| it.monitor);
        assert_eq!(Vec::from_iter(weighted), Vec::from_iter(solution.defects().filter(|&it| it != old_defect)));
    }
}
