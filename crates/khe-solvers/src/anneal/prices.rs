//! What the search charges for each monitor, in units of its temperature.
//!
//! Hard cost has a price of its own, low enough for the search to pass through hard defects. Each defect that stands
//! earns a surcharge, which fades once it is mended, and all hard cost gets dearer while the search is astray: above
//! the least hard cost that it has known.

use khe_platform::{Constraint, IdVec, Instance, MonitorId, Price, Rule, Solution};

use super::days_off::DaysOff;
use super::schedule::Climate;

/// The price of a hard defect at the start and at the end of a cooling.
const HARD: (f64, f64) = (4.0, 6.0);
/// Its price while the least hard cost is being sought, or is fragile.
const CAREFUL_HARD: f64 = 9.0;
/// What soft cost counts for while the least hard cost is being sought.
const NEARLY_BLIND: f64 = 0.02;

/// The rise in the logarithm of all hard prices for each stretch spent astray.
const BOOST: f64 = 0.005;
const MOST_BOOST: f64 = 8.0;
/// More would drown the surcharges, which are what finds a lower hard cost.
const MOST_BOOST_SEEKING: f64 = 1.0;
/// How many times faster the boost falls again, at the start and at the end of a cooling. So a hot search may be astray
/// for three quarters of the time, and a cold one for a quarter.
const RELIEF: (f64, f64) = (3.0, 0.3);

/// Effort is charged at this share of the weight, on cluster constraints at least this many times the lightest.
const SLOPE: f64 = 0.3;
const STEEP: f64 = 10.0;

/// How a surcharge changes in one stretch.
#[derive(Clone, Copy)]
struct Pressure {
    rise: f32,
    growth: f32,
    fade: f32,
}

/// For the last few hard defects, which have to be forced out.
const FIRM: Pressure = Pressure { rise: 0.8, growth: 0.02, fade: 0.002 };
/// For more than [`FEW_HARD`] that cannot soon be mended. It stays below their price, so that one is
/// never traded for two.
const GENTLE: Pressure = Pressure { rise: 0.07, growth: 0.0, fade: 0.01 };
const FEW_HARD: usize = 5;
/// For the hard defects of a roster, as a share of their price, and the part of a cooling in which all are chased.
const WARD: Pressure = Pressure { rise: 0.2, growth: 0.02, fade: 0.01 };
const WARD_CHASE: f64 = 0.9;
/// For the last few soft defects, as a share of their price.
const NUDGE: Pressure = Pressure { rise: 0.007, growth: 0.0, fade: 0.01 };
const FEW_SOFT: usize = 12;
/// The same for defects whose weight is this many times the temperature, which would otherwise be there to stay.
const THAW: Pressure = Pressure { rise: 0.005, ..NUDGE };
const FROZEN: f64 = 3.0;
const FEW_FROZEN: usize = 150;

/// Days off are guarded if they weigh this share of the heaviest soft constraint, and this many times the lightest.
const HEAVY: (f64, f64) = (0.5, 50.0);
/// Below this share of the heaviest weight, it is too cold to pack for them.
const COLD: f64 = 0.1;

#[derive(Clone, Debug)]
struct Charged {
    monitor: MonitorId,
    weight: f32,
    effort: f32,
    surcharge: f32,
}

impl Charged {
    #[inline]
    fn press(&mut self, pressure: Pressure, scale: f32, stands: bool) {
        // Rounding down to 0 keeps clear of subnormal numbers, which are slow.
        self.surcharge = if self.surcharge > 1e-4 { self.surcharge * (1.0 - pressure.fade) * scale } else { 0.0 };
        if stands {
            self.surcharge += pressure.rise + (self.surcharge * pressure.growth).min(1e3);
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Prices {
    table: IdVec<MonitorId, Price>,
    hard: Vec<Charged>,
    soft: Vec<Charged>,
    soft_weights: (f64, f64),
    /// For a roster or a replan: what a hard defect costs on top, as a share of the greatest soft weight. Nearly every one of them
    /// would buy off a soft defect.
    ward_rate: Option<f64>,
    /// The logarithm of a factor on all hard prices.
    boost: f64,
    /// At the last update.
    temperature: f64,
    hard_defects: Vec<MonitorId>,
    soft_defects: Vec<MonitorId>,
    frozen_defects: usize,
    days_off: DaysOff,
}

impl Prices {
    pub(super) fn new(solution: &Solution, ward_rate: Option<f64>) -> Self {
        let constraint =
            |monitor| -> &Constraint { &solution.instance().constraints()[solution.monitor_constraint(monitor)] };
        let weight = |monitor| f64::from(constraint(monitor).weight);
        let attached = solution.monitors().filter(|&monitor| solution.is_attached(monitor));
        let (hard, soft): (Vec<_>, Vec<_>) = attached.partition(|&monitor| constraint(monitor).required);
        let range = |monitors: &[MonitorId]| {
            let weights = monitors.iter().map(|&monitor| weight(monitor));
            (weights.clone().reduce(f64::min).unwrap_or(1.0), weights.reduce(f64::max).unwrap_or(1.0))
        };
        let (soft_weights, least_hard) = (range(&soft), range(&hard).0);
        // A workload may be in minutes, and being one shift out is then one defect and not hundreds.
        let shift_workload = if ward_rate.is_some() { mean_workload(solution.instance()) } else { 1.0 };
        // Every hard defect has to go, so their weights count only by their fourth root.
        let hard_entry = |&monitor: &MonitorId| {
            let twins = solution.monitor_weight(monitor).hard as f64 / weight(monitor);
            let weight = twins * (weight(monitor) / least_hard).sqrt().sqrt();
            let is_workload = matches!(constraint(monitor).rule, Rule::LimitWorkload { .. });
            let weight = if is_workload { weight / shift_workload } else { weight };
            Charged { monitor, weight: weight as f32, effort: 0.0, surcharge: 0.0 }
        };
        let is_cluster = |monitor| matches!(constraint(monitor).rule, Rule::ClusterBusyTimes { .. });
        let heavy = f64::max(HEAVY.0 * soft_weights.1, HEAVY.1 * soft_weights.0);
        let soft_entry = |&monitor: &MonitorId| {
            let slope = if is_cluster(monitor) && weight(monitor) >= STEEP * soft_weights.0 { SLOPE } else { 0.0 };
            let weight = solution.monitor_weight(monitor).soft as f64;
            Charged { monitor, weight: weight as f32, effort: (weight * slope) as f32, surcharge: 0.0 }
        };
        Self {
            table: IdVec::filled(Price::default(), solution.monitors().len()),
            hard: hard.iter().map(hard_entry).collect(),
            soft: soft.iter().map(soft_entry).collect(),
            soft_weights,
            ward_rate,
            boost: 0.0,
            temperature: 0.0,
            hard_defects: Vec::new(),
            soft_defects: Vec::new(),
            frozen_defects: 0,
            days_off: DaysOff::new(soft.iter().copied().filter(|&it| is_cluster(it) && weight(it) >= heavy)),
        }
    }

    #[inline]
    pub(super) fn table(&self) -> &IdVec<MonitorId, Price> {
        &self.table
    }

    /// The least and the greatest weight of a soft constraint.
    pub(super) fn soft_weights(&self) -> (f64, f64) {
        self.soft_weights
    }

    pub(super) fn days_off(&mut self) -> &mut DaysOff {
        &mut self.days_off
    }

    /// Makes hard defects dear against a cost of this weight too.
    pub(super) fn admit_weight(&mut self, weight: f64) {
        self.soft_weights.1 = self.soft_weights.1.max(weight);
    }

    /// As of the last update.
    pub(super) fn hard_defects(&self) -> &[MonitorId] {
        &self.hard_defects
    }

    /// As of the last update; none while the least hard cost is being sought.
    #[inline]
    pub(super) fn soft_defects(&self) -> &[MonitorId] {
        &self.soft_defects
    }

    /// For when the search moves to another timetable than the one that earned them.
    pub(super) fn drop_surcharges(&mut self) {
        self.hard.iter_mut().for_each(|hard| hard.surcharge = 0.0);
    }

    /// Sets the prices for the next stretch of moves. `astray` says whether the whole of the last one was.
    pub(super) fn update(&mut self, solution: &mut Solution, climate: Climate, astray: bool) {
        let relief = RELIEF.0 * libm::pow(RELIEF.1 / RELIEF.0, climate.cooled);
        let most = if climate.seeking { MOST_BOOST_SEEKING } else { MOST_BOOST };
        self.boost = (self.boost + BOOST * if astray { 1.0 } else { -relief }).clamp(0.0, most);
        if climate.fresh {
            self.boost = 0.0;
        }
        self.update_hard(solution, climate, astray);
        self.update_soft(solution, climate);
    }

    fn school_base(&self, climate: Climate) -> f32 {
        let base = match climate {
            Climate { seeking: true, .. } => CAREFUL_HARD,
            // No single soft defect is then worth a hard one.
            Climate { fragile: true, .. } => CAREFUL_HARD + self.soft_weights.1 / climate.temperature,
            _ => HARD.0 + (HARD.1 - HARD.0) * climate.cooled,
        };
        (base * libm::exp(self.boost)) as f32
    }

    fn update_hard(&mut self, solution: &mut Solution, climate: Climate, astray: bool) {
        let (base, pressure, presses) = match self.ward_rate {
            Some(rate) => {
                let base = (HARD.0 + rate * self.soft_weights.1 / climate.temperature) as f32;
                (base, Pressure { rise: WARD.rise * base, ..WARD }, astray || climate.cooled < WARD_CHASE)
            }
            None => {
                let crowded = (climate.seeking || climate.fragile) && self.hard_defects.len() > FEW_HARD;
                (self.school_base(climate), if crowded { GENTLE } else { FIRM }, climate.seeking || astray)
            }
        };
        // Surcharges keep their worth against soft costs as those get dearer.
        let cooling = (std::mem::replace(&mut self.temperature, climate.temperature) / climate.temperature) as f32;
        self.hard_defects.clear();
        for hard in &mut self.hard {
            let is_defect = solution.monitor_cost(hard.monitor).hard > 0;
            self.hard_defects.extend(is_defect.then_some(hard.monitor));
            // Hard cost that a long search could not lower may be unavoidable. Chasing it would wreck the soft cost.
            hard.press(pressure, cooling, is_defect && presses);
            self.table[hard.monitor].penalty = hard.weight * (base + hard.surcharge);
        }
    }

    fn update_soft(&mut self, solution: &mut Solution, climate: Climate) {
        let base = (if climate.seeking { NEARLY_BLIND } else { 1.0 } / climate.temperature) as f32;
        let few = self.soft_defects.len() <= FEW_SOFT;
        let thaws = std::mem::take(&mut self.frozen_defects) <= FEW_FROZEN && self.ward_rate.is_none();
        let frozen = (FROZEN * climate.temperature) as f32;
        self.soft_defects.clear();
        for soft in &mut self.soft {
            let is_defect = !climate.seeking && solution.monitor_cost(soft.monitor).soft > 0;
            self.soft_defects.extend(is_defect.then_some(soft.monitor));
            let is_frozen = is_defect && soft.weight >= frozen;
            self.frozen_defects += usize::from(is_frozen);
            soft.press(if few { NUDGE } else { THAW }, 1.0, (is_defect && few) || (is_frozen && thaws));
            let (price, scale) = (&mut self.table[soft.monitor], base * (1.0 + soft.surcharge));
            (price.penalty, price.effort) = (soft.weight * scale, soft.effort * scale);
        }
        self.days_off.guard(solution, &mut self.table, climate.temperature < COLD * self.soft_weights.1);
    }
}

/// Of an open slot; at least 1.
fn mean_workload(instance: &Instance) -> f64 {
    let open = instance.events().ids().flat_map(|event| instance.slots(event)).filter(|it| it.preassigned.is_none());
    let (total, count) = open.fold((0.0, 0.0), |(total, count), slot| (total + f64::from(slot.workload), count + 1.0));
    f64::max(total / count, 1.0)
}
