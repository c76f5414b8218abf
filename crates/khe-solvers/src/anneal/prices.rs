//! What the search charges for each monitor, in units of its temperature.
//!
//! Soft costs cool from the scale of the largest soft weight to that of the smallest. Hard costs have a temperature
//! of their own, and each hard defect that stands earns a surcharge, which fades once it is mended.

use khe_platform::{Cost, IdVec, MonitorId, Price, Rule, Solution};

use crate::knob;

#[derive(Clone, Debug)]
struct Tuning {
    soft_start: f64,
    soft_end: f64,
    hard_start: f64,
    hard_end: f64,
    blind: f64,
    blind_share: f64,
    rise: f32,
    growth: f32,
    fade: f32,
    slope: f64,
    boost: f64,
    patience: f64,
}

#[derive(Clone, Debug)]
struct Hard {
    monitor: MonitorId,
    /// All hard weights count alike, but for the twins that a monitor serves.
    twins: f32,
    surcharge: f32,
}

#[derive(Clone, Debug)]
struct Soft {
    monitor: MonitorId,
    weight: f32,
    effort: f32,
}

#[derive(Clone, Debug)]
pub(super) struct Prices {
    pub(super) table: IdVec<MonitorId, Price>,
    hard: Vec<Hard>,
    soft: Vec<Soft>,
    /// The soft temperature at the start and at the end.
    soft_range: (f64, f64),
    /// The logarithm of a factor on all hard prices.
    boost: f64,
    /// How far the run had come at the last update.
    progress: f64,
    /// The best hard cost, and how far the run had come when it was found.
    record: (i64, f64),
    tuning: Tuning,
}

fn between((start, end): (f64, f64), progress: f64) -> f64 {
    start * libm::pow(end / start, progress)
}

impl Prices {
    pub(super) fn new(solution: &Solution) -> Self {
        let tuning = Tuning {
            soft_start: knob("K0", 0.5),
            soft_end: knob("K1", 0.15),
            hard_start: knob("H0", 0.25),
            hard_end: knob("H1", 0.12),
            blind: knob("BLIND", 0.02),
            blind_share: knob("PHASE", 0.15),
            rise: knob("INC", 0.3) as f32,
            growth: knob("MUL", 0.02) as f32,
            fade: knob("FADE", 0.002) as f32,
            slope: knob("SLOPE", 0.3),
            boost: knob("BOOST", 20.0),
            patience: knob("PATIENCE", 0.1),
        };
        let constraint = |monitor| &solution.instance().constraints()[solution.monitor_constraint(monitor)];
        let attached = solution.monitors().filter(|&monitor| solution.is_attached(monitor));
        let (hard, soft): (Vec<_>, Vec<_>) = attached.partition(|&monitor| constraint(monitor).required);
        let weights = || soft.iter().map(|&monitor| f64::from(constraint(monitor).weight));
        let (least, most) = (weights().reduce(f64::min).unwrap_or(1.0), weights().reduce(f64::max).unwrap_or(1.0));
        let hard_entry = |monitor| {
            let twins = solution.monitor_weight(monitor).hard / i64::from(constraint(monitor).weight);
            Hard { monitor, twins: twins as f32, surcharge: 0.0 }
        };
        let soft_entry = |&monitor: &MonitorId| {
            let weight = solution.monitor_weight(monitor).soft as f64;
            let steep = matches!(constraint(monitor).rule, Rule::ClusterBusyTimes { .. })
                && f64::from(constraint(monitor).weight) >= knob("STEEP", 10.0) * least;
            Soft { monitor, weight: weight as f32, effort: if steep { (weight * tuning.slope) as f32 } else { 0.0 } }
        };
        Self {
            table: IdVec::filled(Price::default(), solution.monitors().len()),
            hard: hard.into_iter().map(hard_entry).collect(),
            soft: soft.iter().map(soft_entry).collect(),
            soft_range: (tuning.soft_start * most, tuning.soft_end * least),
            boost: 0.0,
            progress: 0.0,
            record: (i64::MAX, 0.0),
            tuning,
        }
    }

    /// Sets the prices for the next stretch of moves, and lists the hard defects.
    ///
    /// `progress` runs from 0 to 1, and `lowest_hard` is the least hard cost seen in the last stretch.
    pub(super) fn update(
        &mut self,
        solution: &mut Solution,
        progress: f64,
        (best, lowest_hard): (Cost, i64),
        defects: &mut Vec<MonitorId>,
    ) {
        let tuning = &self.tuning;
        if best.hard < self.record.0 {
            self.record = (best.hard, progress);
        }
        // Hard cost that has not fallen for long may be unavoidable, and chasing it would wreck the soft cost.
        let settled = best.hard == 0 || progress > tuning.blind_share.max(self.record.1 + tuning.patience);
        let step = (progress - self.progress).max(0.0);
        if settled {
            let direction = if lowest_hard > best.hard { 1.0 } else { -3.0 };
            self.boost = (self.boost + step * tuning.boost * direction).clamp(0.0, 3.0);
        }
        let mut soft_scale = 1.0 / between(self.soft_range, progress);
        let cooling = soft_scale * between(self.soft_range, self.progress);
        let mut hard_scale = libm::exp(self.boost) / between((tuning.hard_start, tuning.hard_end), progress);
        if best.hard > 0 && progress < tuning.blind_share {
            (soft_scale, hard_scale) = (soft_scale * tuning.blind, 1.0 / 0.15);
        }
        self.progress = progress;

        let keep = (1.0 - tuning.fade) * cooling as f32;
        let chasing = !settled || lowest_hard > best.hard;
        defects.clear();
        for hard in &mut self.hard {
            hard.surcharge = if hard.surcharge > 1e-4 { hard.surcharge * keep } else { 0.0 };
            if solution.monitor_cost(hard.monitor).hard > 0 {
                defects.push(hard.monitor);
                if chasing {
                    hard.surcharge += tuning.rise + (hard.surcharge * tuning.growth).min(1e3);
                }
            }
            self.table[hard.monitor].penalty = hard.twins * (hard_scale as f32 + hard.surcharge);
        }
        for soft in &self.soft {
            let price = &mut self.table[soft.monitor];
            (price.penalty, price.effort) = (soft.weight * soft_scale as f32, soft.effort * soft_scale as f32);
        }
    }
}
