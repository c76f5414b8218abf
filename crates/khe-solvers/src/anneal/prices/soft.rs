//! A soft defect costs its weight over the temperature, with some help for those that would be there to stay.

use khe_platform::{IdVec, MonitorId, Price, Rule, Solution};

use super::days_off::DaysOff;
use super::surcharge::{Pressure, Surcharge};
use super::{Climate, Footing, constraint, weight};

/// What soft cost counts for while the least hard cost is being sought.
const NEARLY_BLIND: f64 = 0.02;

/// Effort is charged at this share of the weight, on cluster constraints at least this many times the lightest.
const SLOPE: f64 = 0.3;
const STEEP: f64 = 10.0;

/// For the last few defects, as a share of their price.
const NUDGE: Pressure = Pressure { rise: 0.007, growth: 0.0, fade: 0.01 };
const FEW: usize = 12;
/// The same for a school's defects whose price is at least [`FROZEN`].
const THAW: Pressure = Pressure { rise: 0.005, ..NUDGE };
const FROZEN: f64 = 3.0;
const FEW_FROZEN: usize = 150;
/// Frozen defects above this price have moves of their own.
const DEAR: f32 = 10.0;

/// A school's greatest weight is dominant if it is this many times the next.
const DOMINANCE: f64 = 8.0;
/// While a few dominant defects stand, a new one has only this price, so that they can wander until they cancel. Each
/// that stands is lifted back to its true price.
const LOOSE: f32 = 6.0;
const LIFT: Pressure = Pressure { rise: 0.3, growth: 0.05, fade: 0.01 };
/// So a dominant weight need only be melted as if it were this share of itself.
const DOMINANT_MELTING: f64 = 0.4;

/// Days off are guarded if they weigh this share of the heaviest soft constraint, and this many times the lightest.
const HEAVY: (f64, f64) = (0.5, 50.0);
/// Below this share of the heaviest weight, it is too cold to pack for them.
const COLD: f64 = 0.1;

#[derive(Clone, Debug)]
struct Charged {
    monitor: MonitorId,
    weight: f32,
    effort: f32,
    surcharge: Surcharge,
    /// Only for a dominant weight.
    lift: Option<Surcharge>,
}

#[derive(Clone, Debug)]
pub(in crate::anneal) struct SoftPrices {
    charged: Vec<Charged>,
    weights: (f64, f64),
    /// If the greatest weight is dominant, the next.
    runner_up: Option<f64>,
    thaws: bool,
    is_loose: bool,
    defects: Vec<MonitorId>,
    dear_defects: Vec<MonitorId>,
    frozen_defects: usize,
    /// Now, and the fewest that have gone with the least hard cost.
    dominant_defects: (usize, usize),
    pub(in crate::anneal) days_off: DaysOff,
}

impl SoftPrices {
    /// Only a search of a whole school `thaws`.
    pub(super) fn new(solution: &Solution, monitors: &[MonitorId], thaws: bool) -> Self {
        let weights = monitors.iter().map(|&monitor| weight(solution, monitor));
        let least = weights.clone().reduce(f64::min).unwrap_or(1.0);
        let most = weights.clone().reduce(f64::max).unwrap_or(1.0);
        let runner_up = weights.filter(|&it| it < most).reduce(f64::max).filter(|it| thaws && most >= DOMINANCE * it);
        let is_cluster_from = |monitor, lightest| {
            matches!(constraint(solution, monitor).rule, Rule::ClusterBusyTimes { .. })
                && weight(solution, monitor) >= lightest
        };
        let charge = |&monitor: &MonitorId| {
            let slope = if is_cluster_from(monitor, STEEP * least) { SLOPE } else { 0.0 };
            let lift = (runner_up.is_some() && weight(solution, monitor) == most).then(Surcharge::default);
            let weight = solution.monitor_weight(monitor).soft as f64;
            let (weight, effort) = (weight as f32, (weight * slope) as f32);
            Charged { monitor, weight, effort, surcharge: Surcharge::default(), lift }
        };
        let heavy = f64::max(HEAVY.0 * most, HEAVY.1 * least);
        Self {
            charged: monitors.iter().map(charge).collect(),
            weights: (least, most),
            runner_up,
            thaws,
            is_loose: false,
            defects: Vec::new(),
            dear_defects: Vec::new(),
            frozen_defects: 0,
            dominant_defects: (0, usize::MAX),
            days_off: DaysOff::new(monitors.iter().copied().filter(|&monitor| is_cluster_from(monitor, heavy))),
        }
    }

    /// The least and the greatest.
    pub(in crate::anneal) fn weights(&self) -> (f64, f64) {
        self.weights
    }

    /// The range of weights that a cooling has to pass through.
    pub(in crate::anneal) fn weights_to_melt(&self) -> (f64, f64) {
        (self.weights.0, self.weights.1 * if self.runner_up.is_some() { DOMINANT_MELTING } else { 1.0 })
    }

    /// Makes hard defects dear against a cost of this weight too.
    pub(in crate::anneal) fn admit_weight(&mut self, weight: f64) {
        self.weights.1 = self.weights.1.max(weight);
    }

    /// As of the last update; none while the least hard cost is being sought.
    #[inline]
    pub(in crate::anneal) fn defects(&self) -> &[MonitorId] {
        &self.defects
    }

    /// Those of them that the temperature will not mend.
    #[inline]
    pub(in crate::anneal) fn dear_defects(&self) -> &[MonitorId] {
        &self.dear_defects
    }

    /// Whether a search that is this far above its best soft cost is so by a dominant defect that has set.
    pub(in crate::anneal) fn has_set_badly(&self, excess: i64) -> bool {
        !self.is_loose && self.dominant_defects.0 > self.dominant_defects.1 && excess as f64 > 0.7 * self.weights.1
    }

    pub(super) fn update(
        &mut self,
        solution: &mut Solution,
        table: &mut IdVec<MonitorId, Price>,
        climate: Climate,
        footing: Footing,
    ) {
        let base = (if climate.seeking { NEARLY_BLIND } else { 1.0 } / climate.temperature) as f32;
        let few = self.defects.len() <= FEW;
        let thaws = std::mem::take(&mut self.frozen_defects) <= FEW_FROZEN && self.thaws;
        let (frozen, mut dominant_defects) = ((FROZEN * climate.temperature) as f32, 0);
        self.defects.clear();
        self.dear_defects.clear();
        for charged in &mut self.charged {
            let is_defect = !climate.seeking && solution.monitor_cost(charged.monitor).soft > 0;
            let (is_frozen, price) = (is_defect && charged.weight >= frozen, charged.weight * base);
            self.defects.extend(is_defect.then_some(charged.monitor));
            self.frozen_defects += usize::from(is_frozen);
            if is_frozen && (price > DEAR || charged.lift.is_some()) {
                self.dear_defects.push(charged.monitor);
            }
            charged.surcharge.press(if few { NUDGE } else { THAW }, 1.0, (is_defect && few) || (is_frozen && thaws));
            let mut scale = base * (1.0 + charged.surcharge.0);
            if let Some(lift) = &mut charged.lift {
                dominant_defects += usize::from(is_defect);
                lift.press(LIFT, 1.0, is_defect);
                lift.0 = lift.0.min(price);
                scale *= if self.is_loose { ((LOOSE + lift.0) / price).min(1.0) } else { 1.0 };
            }
            let price = &mut table[charged.monitor];
            (price.penalty, price.effort) = (charged.weight * scale, charged.effort * scale);
        }
        if !climate.seeking {
            self.note_dominant_defects(dominant_defects, climate.temperature, footing);
        }
        self.days_off.guard(solution, table, climate.temperature < COLD * self.weights.1);
    }

    fn note_dominant_defects(&mut self, count: usize, temperature: f64, footing: Footing) {
        let is_sound = footing == Footing::AtLeast;
        self.dominant_defects = (count, self.dominant_defects.1.min(if is_sound { count } else { usize::MAX }));
        // Any colder, and a lighter defect would cost more than a loose one.
        let is_warm = self.runner_up.is_some_and(|weight| weight < f64::from(LOOSE) * temperature);
        // A hard defect may be standing in for a dominant one.
        self.is_loose = is_warm && count <= FEW && (count > 0 || (self.is_loose && !is_sound));
    }
}
