//! Hard cost has a price low enough for the search to pass through. Each defect that stands earns a surcharge, and all
//! hard cost gets dearer while the search is astray.

use khe_platform::{IdVec, Instance, MonitorId, Price, Rule, Solution};

use super::surcharge::{Pressure, Surcharge};
use super::{Climate, Footing, constraint, weight};

/// The price of a hard defect at the start and at the end of a cooling.
const HARD: (f64, f64) = (4.0, 6.0);
/// Its price while the least hard cost is being sought, or is fragile.
const CAREFUL_HARD: f64 = 9.0;

/// The rise in the logarithm of all hard prices for each stretch spent astray.
const BOOST: f64 = 0.005;
const MOST_BOOST: f64 = 8.0;
/// More would drown the surcharges, which are what finds a lower hard cost.
const MOST_BOOST_SEEKING: f64 = 1.0;
/// How many times faster the boost falls again, at the start and at the end of a cooling. So a hot search may be astray
/// for three quarters of the time, and a cold one for a quarter.
const RELIEF: (f64, f64) = (3.0, 0.3);

/// For the last few hard defects, which have to be forced out.
const FIRM: Pressure = Pressure { rise: 0.8, growth: 0.02, fade: 0.002 };
/// For more than [`FEW`] that cannot soon be mended. It stays below their price, so that one is never traded for two.
const GENTLE: Pressure = Pressure { rise: 0.07, growth: 0.0, fade: 0.01 };
const FEW: usize = 5;
/// For local defects, as a share of their price, and the part of a cooling in which all are chased.
const LOCAL: Pressure = Pressure { rise: 0.2, growth: 0.02, fade: 0.01 };
const LOCAL_CHASE: f64 = 0.9;

#[derive(Clone, Debug)]
struct Charged {
    monitor: MonitorId,
    weight: f32,
    surcharge: Surcharge,
    /// Its part of a hard cost that a long search could not lower. Chasing that would wreck the soft cost.
    excused: i64,
}

#[derive(Clone, Debug)]
pub(in crate::anneal) struct HardPrices {
    charged: Vec<Charged>,
    local_rate: Option<f64>,
    /// The logarithm of a factor on all of them.
    boost: f64,
    /// At the last update.
    temperature: f64,
    defects: Vec<MonitorId>,
}

impl HardPrices {
    pub(super) fn new(solution: &Solution, monitors: &[MonitorId], local_rate: Option<f64>) -> Self {
        let least = monitors.iter().map(|&monitor| weight(solution, monitor)).reduce(f64::min).unwrap_or(1.0);
        // A workload may be in minutes, and being one shift out is then one defect and not hundreds.
        let shift_workload = if local_rate.is_some() { mean_workload(solution.instance()) } else { 1.0 };
        let charge = |&monitor: &MonitorId| {
            let twins = solution.monitor_weight(monitor).hard as f64 / weight(solution, monitor);
            // Every hard defect has to go, so their weights count only by their fourth root.
            let weight = twins * (weight(solution, monitor) / least).sqrt().sqrt();
            let is_workload = matches!(constraint(solution, monitor).rule, Rule::LimitWorkload { .. });
            let weight = if is_workload { weight / shift_workload } else { weight };
            Charged { monitor, weight: weight as f32, surcharge: Surcharge::default(), excused: 0 }
        };
        let charged = monitors.iter().map(charge).collect();
        Self { charged, local_rate, boost: 0.0, temperature: 0.0, defects: Vec::new() }
    }

    /// As of the last update.
    #[inline]
    pub(in crate::anneal) fn defects(&self) -> &[MonitorId] {
        &self.defects
    }

    /// For when the search moves to another timetable than the one that earned them.
    pub(in crate::anneal) fn drop_surcharges(&mut self) {
        self.charged.iter_mut().for_each(|charged| charged.surcharge = Surcharge::default());
    }

    pub(super) fn update(
        &mut self,
        solution: &mut Solution,
        table: &mut IdVec<MonitorId, Price>,
        climate: Climate,
        footing: Footing,
        heaviest_soft: f64,
    ) {
        let astray = footing == Footing::Astray;
        self.update_boost(climate, astray);
        let (base, pressure, presses) = match self.local_rate {
            Some(rate) => {
                let base = (HARD.0 + rate * heaviest_soft / climate.temperature) as f32;
                (base, Pressure { rise: LOCAL.rise * base, ..LOCAL }, astray || climate.cooled < LOCAL_CHASE)
            }
            None => {
                let crowded = (climate.seeking || climate.fragile) && self.defects.len() > FEW;
                (self.base(climate, heaviest_soft), if crowded { GENTLE } else { FIRM }, climate.seeking || astray)
            }
        };
        // Surcharges keep their worth against soft costs as those get dearer.
        let cooling = (std::mem::replace(&mut self.temperature, climate.temperature) / climate.temperature) as f32;
        let excuses = !climate.seeking && self.local_rate.is_none();
        self.defects.clear();
        for charged in &mut self.charged {
            let cost = solution.monitor_cost(charged.monitor).hard;
            self.defects.extend((cost > 0).then_some(charged.monitor));
            if !excuses || footing == Footing::AtLeast {
                charged.excused = if excuses { cost } else { 0 };
            }
            charged.surcharge.press(pressure, cooling, presses && cost > charged.excused);
            table[charged.monitor].penalty = charged.weight * (base + charged.surcharge.0);
        }
    }

    fn update_boost(&mut self, climate: Climate, astray: bool) {
        let relief = RELIEF.0 * libm::pow(RELIEF.1 / RELIEF.0, climate.cooled);
        let most = if climate.seeking { MOST_BOOST_SEEKING } else { MOST_BOOST };
        self.boost = (self.boost + BOOST * climate.pace * if astray { 1.0 } else { -relief }).clamp(0.0, most);
        if climate.fresh {
            self.boost = 0.0;
        }
        if climate.fresh && climate.fragile {
            self.drop_surcharges();
        }
    }

    fn base(&self, climate: Climate, heaviest_soft: f64) -> f32 {
        let base = match climate {
            Climate { seeking: true, .. } => CAREFUL_HARD,
            // No single soft defect is then worth a hard one.
            Climate { fragile: true, .. } => CAREFUL_HARD + heaviest_soft / climate.temperature,
            _ => HARD.0 + (HARD.1 - HARD.0) * climate.cooled,
        };
        (base * libm::exp(self.boost)) as f32
    }
}

/// Of an open slot; at least 1.
fn mean_workload(instance: &Instance) -> f64 {
    let open = instance.events().ids().flat_map(|event| instance.slots(event)).filter(|it| it.preassigned.is_none());
    let (total, count) = open.fold((0.0, 0.0), |(total, count), slot| (total + f64::from(slot.workload), count + 1.0));
    f64::max(total / count, 1.0)
}

#[cfg(test)]
mod tests {
    use khe_platform::*;

    use super::{Climate, Footing};
    use crate::anneal::prices::Prices;

    #[test]
    fn a_search_that_strays_chases_only_the_defects_that_it_could_do_without() {
        let mut school = InstanceBuilder::new("tiny");
        let time = school.times.push(Time::new("Mon1"));
        let events = ["Stuck", "Strayed"].map(|id| school.events.push(Event::new(id, 1)));
        school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of(events) }));
        let mut solution = Solution::new(&school.build().unwrap());
        let strayed = solution.meets_of(events[1]).next().unwrap();
        solution.move_meet(strayed, time).unwrap();
        let stuck = solution.defects().next().unwrap();

        let mut prices = Prices::new(&solution, None);
        let climate = Climate { temperature: 1.0, seeking: false, fragile: true, cooled: 0.5, fresh: false, pace: 1.0 };
        prices.update(&mut solution, climate, Footing::AtLeast);
        solution.unassign_meet(strayed).unwrap();
        (0..10).for_each(|_| prices.update(&mut solution, climate, Footing::Astray));
        let chased = prices.hard.charged.iter().filter(|it| it.surcharge.0 > 0.0).map(|it| it.monitor);
        assert_eq!(Vec::from_iter(chased), Vec::from_iter(solution.defects().filter(|&it| it != stuck)));
    }
}
