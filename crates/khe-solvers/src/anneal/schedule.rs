//! The temperature through a run.
//!
//! A school's run starts with a feasibility phase, which nearly ignores soft cost. A quick pilot cooling then shows at
//! which temperatures this instance's soft cost is decided, and the main cooling spends its time there.

use khe_platform::Cost;

use super::tuning::TUNING;

const LEVELS: usize = TUNING.schedule.levels;

/// Each `start` is the progress at which the phase began.
#[derive(Clone, Debug)]
enum Phase {
    Feasibility,
    /// `samples` has the total soft cost seen at each level, and the number of epochs that make up the total.
    Pilot {
        start: f64,
        samples: Box<[(f64, f64); LEVELS]>,
    },
    /// `ends` has the fraction of the phase that has passed at the end of each level.
    Main {
        start: f64,
        ends: Box<[f64; LEVELS]>,
    },
}

/// What the schedule says of one epoch.
#[derive(Clone, Copy, Debug)]
pub(super) struct CoolingState {
    pub(super) temperature: f64,
    /// How far the present cooling has come, from 0 to 1.
    pub(super) fraction: f64,
    /// Whether this is the feasibility phase.
    pub(super) seeks_feasibility: bool,
    /// Whether that phase has stalled, and so takes a turn of breakout.
    pub(super) breaks_out: bool,
    /// Whether the least hard cost is above 0 or was difficult to reach, and so would be difficult to reach again.
    pub(super) is_tight: bool,
    /// Whether a phase starts with this epoch.
    pub(super) starts_phase: bool,
    /// How many epochs this one counts as. A short run on a large school has few epochs for the weights to react in.
    pub(super) epoch_scale: f64,
}

impl CoolingState {
    /// An ordinary epoch of a cooling.
    pub(super) fn at(temperature: f64, fraction: f64) -> Self {
        Self {
            temperature,
            fraction,
            seeks_feasibility: false,
            breaks_out: false,
            is_tight: false,
            starts_phase: false,
            epoch_scale: 1.0,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Schedule {
    phase: Phase,
    /// The first and the last temperature of a cooling.
    temperatures: (f64, f64),
    least_weight: f64,
    /// The least hard cost so far, and the progress at which it was found.
    best_hard: i64,
    best_found: f64,
    /// The cost that ends the search. No timetable has a lower hard cost.
    goal: Cost,
    /// Whether the present turn of the feasibility phase is a breakout, and the progress at which it began.
    turn: (bool, f64),
    /// Whether packing chose resources to reach the least hard cost, which annealing could not do again.
    is_packed: bool,
    /// The progress at the last epoch.
    progress: f64,
}

impl Schedule {
    /// All three phases. `least` and `most` are the range of the soft weights, here and below.
    pub(super) fn for_school((least, most): (f64, f64), goal: Cost) -> Self {
        let (first, last) = TUNING.schedule.school_temperatures;
        Self { phase: Phase::Feasibility, goal, ..Self::geometric((first * most, last * least), least) }
    }

    /// One geometric cooling. A roster's hard defects are local, and are repaired on the way down.
    pub(super) fn for_roster((least, most): (f64, f64)) -> Self {
        let (first, last) = TUNING.schedule.roster_temperatures;
        Self::geometric((first * most, last * least), least)
    }

    /// One geometric cooling, too cold to lose the shape of a good timetable.
    pub(super) fn for_polish((least, _): (f64, f64)) -> Self {
        let (first, last) = TUNING.schedule.polish_temperatures;
        Self::geometric((first * least, last * least), least)
    }

    fn geometric(temperatures: (f64, f64), least_weight: f64) -> Self {
        let ends = Box::new(std::array::from_fn(|level| (level + 1) as f64 / LEVELS as f64));
        let (phase, best_hard, is_packed) = (Phase::Main { start: 0.0, ends }, i64::MAX, false);
        Self {
            phase,
            temperatures,
            least_weight,
            best_hard,
            best_found: 0.0,
            goal: Cost::ZERO,
            turn: (false, 0.0),
            is_packed,
            progress: 0.0,
        }
    }

    /// Notes the least hard cost after a packing, and whether that packing chose resources.
    pub(super) fn note_packing(&mut self, progress: f64, best_hard: i64, chose_resources: bool) {
        self.note_hard_cost(progress, best_hard);
        self.is_packed |= chose_resources;
    }

    pub(super) fn seeks_feasibility(&self) -> bool {
        matches!(self.phase, Phase::Feasibility)
    }

    fn note_hard_cost(&mut self, progress: f64, best_hard: i64) {
        if best_hard < self.best_hard {
            (self.best_hard, self.best_found) = (best_hard, progress);
        }
    }

    /// Moves on to the next epoch. `progress` runs from 0 to 1. `soft` is the present soft cost.
    pub(super) fn advance(&mut self, progress: f64, best_hard: i64, soft: i64) -> CoolingState {
        let tuning = &TUNING.schedule;
        self.note_hard_cost(progress, best_hard);
        let deadline = (self.best_found + tuning.feasibility_patience).min(tuning.feasibility_deadline);
        // If any soft cost will do, there is nothing to keep time for.
        let gives_up = progress > deadline && self.goal.soft < i64::MAX;
        let next = match &self.phase {
            Phase::Feasibility if best_hard <= self.goal.hard || gives_up => {
                Some(Phase::Pilot { start: progress, samples: Box::new([(0.0, 0.0); LEVELS]) })
            }
            Phase::Pilot { start, samples } if progress >= start + tuning.pilot_share => {
                Some(Phase::Main { start: progress, ends: Box::new(self.plan(samples)) })
            }
            _ => None,
        };
        let starts_phase = next.map(|next| self.phase = next).is_some();
        let (fraction, depth) = match &mut self.phase {
            Phase::Feasibility => (0.0, 0.0),
            Phase::Pilot { start, samples } => {
                let fraction = (progress - *start) / tuning.pilot_share;
                let (total, count) = &mut samples[((fraction * LEVELS as f64) as usize).min(LEVELS - 1)];
                (*total, *count) = (*total + soft as f64, *count + 1.0);
                (fraction, fraction)
            }
            Phase::Main { start, ends } => {
                let fraction = (progress - *start) / (1.0 - *start);
                let level = ends.partition_point(|&end| end <= fraction).min(LEVELS - 1);
                let begin = level.checked_sub(1).map_or(0.0, |previous| ends[previous]);
                (fraction, (level as f64 + (fraction - begin) / (ends[level] - begin)) / LEVELS as f64)
            }
        };
        let epoch_share = progress - std::mem::replace(&mut self.progress, progress);
        let seeks_feasibility = self.seeks_feasibility();
        CoolingState {
            temperature: geometric(self.temperatures, depth),
            fraction,
            seeks_feasibility,
            breaks_out: seeks_feasibility && self.is_breakout_turn(progress),
            is_tight: self.is_packed || self.best_hard > 0 || self.best_found > tuning.tight_after,
            starts_phase,
            epoch_scale: (epoch_share * tuning.min_epochs).clamp(1.0, tuning.max_epoch_scale),
        }
    }

    /// Ordinary annealing and breakout take turns, each for as long as it lowers the hard cost.
    fn is_breakout_turn(&mut self, progress: f64) -> bool {
        let (breaks_out, began) = self.turn;
        let patience = if breaks_out { TUNING.breakout.patience } else { TUNING.breakout.after };
        if progress > began.max(self.best_found) + patience {
            self.turn = (!breaks_out, progress);
        }
        self.turn.0
    }

    /// Shares out the main cooling among the levels, by the excess of the pilot's cost at each over its last cost.
    /// Where the excess is great, nothing is decided yet. Where there is none, little is left to decide.
    fn plan(&self, samples: &[(f64, f64); LEVELS]) -> [f64; LEVELS] {
        let (tuning, mut least) = (&TUNING.schedule, f64::INFINITY);
        let costs = samples.map(|(total, count)| {
            least = if count > 0.0 { least.min(total / count) } else { least };
            least
        });
        let (scale, mut total) = (least + tuning.excess_offset * self.least_weight, 0.0);
        let ends = costs.map(|cost| {
            let excess = if cost.is_finite() { (cost - least) / scale } else { 1.0 };
            let unfrozen = excess / (excess + tuning.half_frozen_excess);
            total += (tuning.frozen_level_time + unfrozen) / (1.0 + tuning.hot_level_discount * excess * excess);
            total
        });
        ends.map(|end| end / total)
    }
}

/// The value at `fraction` of the way along a geometric progression from `first` to `last`.
pub(super) fn geometric((first, last): (f64, f64), fraction: f64) -> f64 {
    first * libm::pow(last / first, fraction)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn states(best_hard: i64, soft_at: impl Fn(f64) -> i64) -> Vec<CoolingState> {
        let (mut schedule, mut soft) = (Schedule::for_school((1.0, 1000.0), Cost::ZERO), soft_at(f64::MAX));
        let mut next = |step| {
            let state = schedule.advance(f64::from(step) / 10_000.0, best_hard, soft);
            soft = soft_at(state.temperature);
            state
        };
        (0..10_000).map(&mut next).collect()
    }

    #[test]
    fn the_main_cooling_skips_temperatures_that_decide_nothing() {
        let states = states(0, |temperature| if temperature > 1.0 { 1000 } else { 20 });
        let main = &states[600..];
        assert!(main.is_sorted_by(|a, b| a.temperature >= b.temperature));
        assert!(main.iter().filter(|state| state.temperature < 1.0).count() > main.len() * 8 / 10);
        assert!(main[main.len() - 1].temperature < TUNING.schedule.school_temperatures.1 * 1.01);
    }

    #[test]
    fn hard_cost_that_will_not_fall_is_given_up() {
        let states = states(12, |_| 0);
        assert!(states[3900].seeks_feasibility && !states[4100].seeks_feasibility && states[4100].is_tight);
        let breakouts = [100, 200, 1600, 1700, 1900, 4100].map(|step| states[step].breaks_out);
        assert_eq!(breakouts, [false, true, true, false, true, false]);
    }
}
