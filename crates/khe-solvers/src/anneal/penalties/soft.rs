//! The penalty weights of soft constraints: each is the constraint's weight over the temperature, with adjustments for
//! defects that the temperature alone would no longer repair.

use khe_platform::{MonitorId, Rule, Solution};

use super::days_off::DaysOff;
use super::extra_weight::ExtraWeight;
use super::{CoolingState, HardStatus, Weights, weight};
use crate::anneal::tuning::TUNING;
use crate::model::constraint_of;

#[derive(Clone, Debug)]
struct SoftMonitor {
    monitor: MonitorId,
    weight: f32,
    /// The weight of each unit of effort. See [`khe_platform::Price`].
    effort: f32,
    /// A share of `weight`.
    extra: ExtraWeight,
    /// For a monitor of the dominant weight, what it has gained above the relaxed weight.
    dominant_extra: Option<ExtraWeight>,
}

#[derive(Clone, Debug, Default)]
pub(in crate::anneal) struct SoftPenalties {
    monitors: Vec<SoftMonitor>,
    weight_range: (f64, f64),
    /// The second greatest weight, if the greatest is dominant.
    second_weight: Option<f64>,
    /// Whether this is a search of a whole school. Only there do frozen and dominant defects get special weights.
    is_school: bool,
    /// Whether new dominant defects have the relaxed weight.
    is_relaxed: bool,
    defects: Vec<MonitorId>,
    heavy_defects: Vec<MonitorId>,
    frozen_defects: usize,
    dominant_defects: usize,
    /// The fewest dominant defects in any timetable that had the least hard cost so far.
    fewest_dominant: usize,
    pub(in crate::anneal) days_off: DaysOff,
}

impl SoftPenalties {
    pub(super) fn new(solution: &Solution, monitors: &[MonitorId], is_school: bool) -> Self {
        let (tuning, weights) = (&TUNING.soft, monitors.iter().map(|&monitor| weight(solution, monitor)));
        let least = weights.clone().reduce(f64::min).unwrap_or(1.0);
        let most = weights.clone().reduce(f64::max).unwrap_or(1.0);
        let second_weight = weights.filter(|&it| it < most).reduce(f64::max);
        let second_weight = second_weight.filter(|it| is_school && most >= tuning.dominance_ratio * it);
        let is_cluster_from = |monitor, lightest| {
            matches!(constraint_of(solution, monitor).rule, Rule::ClusterBusyTimes { .. })
                && weight(solution, monitor) >= lightest
        };
        let entry = |&monitor: &MonitorId| {
            let has_effort = is_cluster_from(monitor, tuning.effort_weight_ratio * least);
            let is_dominant = second_weight.is_some() && weight(solution, monitor) == most;
            let (weight, extra) = (solution.monitor_weight(monitor).soft as f64, ExtraWeight::default());
            let effort = if has_effort { (weight * tuning.effort_share) as f32 } else { 0.0 };
            SoftMonitor { monitor, weight: weight as f32, effort, extra, dominant_extra: is_dominant.then_some(extra) }
        };
        let protected = f64::max(TUNING.days_off.protected_from.0 * most, TUNING.days_off.protected_from.1 * least);
        Self {
            monitors: monitors.iter().map(entry).collect(),
            weight_range: (least, most),
            second_weight,
            is_school,
            fewest_dominant: usize::MAX,
            days_off: DaysOff::new(monitors.iter().copied().filter(|&monitor| is_cluster_from(monitor, protected))),
            ..Self::default()
        }
    }

    /// The least and the greatest weight of a soft constraint.
    pub(in crate::anneal) fn weight_range(&self) -> (f64, f64) {
        self.weight_range
    }

    /// The range of weights that a cooling has to pass through.
    pub(in crate::anneal) fn cooling_range(&self) -> (f64, f64) {
        let share = if self.second_weight.is_some() { TUNING.schedule.dominant_weight_share } else { 1.0 };
        (self.weight_range.0, self.weight_range.1 * share)
    }

    /// Counts a weight that no monitor has towards the greatest, so that hard defects outweigh it too.
    pub(in crate::anneal) fn include_weight(&mut self, weight: f64) {
        self.weight_range.1 = self.weight_range.1.max(weight);
    }

    /// The soft defects at the last update. The list is empty in the feasibility phase.
    #[inline]
    pub(in crate::anneal) fn defects(&self) -> &[MonitorId] {
        &self.defects
    }

    /// The soft defects that are too heavy for the temperature to repair.
    #[inline]
    pub(in crate::anneal) fn heavy_defects(&self) -> &[MonitorId] {
        &self.heavy_defects
    }

    /// Whether a frozen dominant defect is what keeps the soft cost `excess` above the best.
    pub(in crate::anneal) fn is_stuck_on_dominant(&self, excess: i64) -> bool {
        let is_far_above = excess as f64 > TUNING.soft.stuck_excess * self.weight_range.1;
        !self.is_relaxed && self.dominant_defects > self.fewest_dominant && is_far_above
    }

    pub(super) fn update(
        &mut self,
        solution: &mut Solution,
        weights: &mut Weights,
        cooling: CoolingState,
        status: HardStatus,
    ) {
        let (tuning, temperature) = (&TUNING.soft, cooling.temperature);
        let factor = if cooling.seeks_feasibility { tuning.feasibility_factor } else { 1.0 };
        let base = if cooling.breaks_out { 0.0 } else { (factor / temperature) as f32 };
        let few = self.defects.len() <= tuning.few_defects;
        let few_frozen = std::mem::take(&mut self.frozen_defects) <= tuning.max_frozen_defects && self.is_school;
        let update = if few { tuning.few_update } else { tuning.frozen_update };
        let (frozen_from, mut dominant_defects) = ((tuning.frozen_ratio * temperature) as f32, 0);
        self.defects.clear();
        self.heavy_defects.clear();
        for entry in &mut self.monitors {
            let is_defect = !cooling.seeks_feasibility && solution.monitor_cost(entry.monitor).soft > 0;
            let (is_frozen, penalty) = (is_defect && entry.weight >= frozen_from, entry.weight * base);
            self.defects.extend(is_defect.then_some(entry.monitor));
            self.frozen_defects += usize::from(is_frozen);
            if is_frozen && (penalty > tuning.heavy_weight || entry.dominant_extra.is_some()) {
                self.heavy_defects.push(entry.monitor);
            }
            entry.extra.update(update, 1.0, (is_defect && few) || (is_frozen && few_frozen));
            let mut scale = base * (1.0 + entry.extra.0);
            if let Some(extra) = &mut entry.dominant_extra {
                dominant_defects += usize::from(is_defect);
                extra.update(tuning.relaxed_update, 1.0, is_defect);
                extra.0 = extra.0.min(penalty);
                scale *= if self.is_relaxed { ((tuning.relaxed_weight + extra.0) / penalty).min(1.0) } else { 1.0 };
            }
            let weight = &mut weights[entry.monitor];
            (weight.penalty, weight.effort) = (entry.weight * scale, entry.effort * scale);
        }
        if !cooling.seeks_feasibility {
            self.note_dominant_defects(dominant_defects, temperature, status == HardStatus::AtBest);
        }
        let is_cold = temperature < TUNING.days_off.min_packing_temperature * self.weight_range.1;
        self.days_off.update(solution, weights, is_cold);
    }

    fn note_dominant_defects(&mut self, count: usize, temperature: f64, has_best_hard: bool) {
        self.dominant_defects = count;
        self.fewest_dominant = self.fewest_dominant.min(if has_best_hard { count } else { usize::MAX });
        // At a lower temperature, a defect of the second weight would cost more than a relaxed dominant defect.
        let is_warm = self.second_weight.is_some_and(|it| it < f64::from(TUNING.soft.relaxed_weight) * temperature);
        // The last dominant defect may only have turned into a hard defect, so the relaxation then goes on.
        let has_some = count > 0 || (self.is_relaxed && !has_best_hard);
        self.is_relaxed = is_warm && count <= TUNING.soft.few_defects && has_some;
    }
}
