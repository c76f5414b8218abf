//! One thread's search from scratch, or polish: epochs of annealing, with turns of other methods.

mod displace;
mod exact;
mod khe;
mod pack;

use std::sync::OnceLock;

use khe_platform::{Cost, Solution, Timetable};

use self::displace::DisplacementState;
use self::khe::Constructions;
use self::pack::PackingState;
use super::best::Best;
use super::displacement::Problem;
use super::model::Model;
use super::moves::Mover;
use super::penalties::{HardStatus, Penalties};
use super::schedule::{CoolingState, Schedule};
use super::step::Neighbourhood;
use super::tuning::TUNING;
use crate::control::{Budget, Context, Random};

/// The moves between two polls of the budget.
const POLL_INTERVAL: usize = 256;

/// What a search copies from another between rounds, besides the solution.
#[derive(Clone)]
struct State {
    best: Best,
    penalties: Penalties,
    schedule: Schedule,
    /// The least hard cost in the last epoch.
    lowest_hard: i64,
    /// The progress at which the search last had no reason to restart from its best.
    stuck_since: f64,
}

pub(super) struct Search<'a> {
    mover: Mover<'a>,
    neighbourhood: Neighbourhood,
    state: State,
    constructions: Constructions,
    displacement: DisplacementState<'a>,
    hard_packing: PackingState,
    days_off_packing: PackingState,
    /// Whether the exact search is still to have its turn.
    may_search_exactly: bool,
    /// Whether the search returns to its best timetable when it has been stuck above it for long.
    restarts: bool,
    /// Whether ejection chains have had their turn at the end of this cooling.
    is_repaired: bool,
    /// The least cost since [`Self::take_score`].
    recent: Cost,
}

impl<'a> Search<'a> {
    /// A search from scratch, or a polish of `start`. The searches of one model share the `problem` for displacement.
    pub(super) fn new(
        model: &'a Model,
        problem: &'a OnceLock<Option<Problem>>,
        start: Option<&Timetable>,
        random: Random,
    ) -> Self {
        let solution = start.map_or_else(|| model.blank.clone(), |start| model.solution_from(start));
        let mut mover = Mover::new(model, solution, random);
        if start.is_none() {
            mover.assign_all();
        }
        let premium = if start.is_some() { TUNING.hard.polish_premium } else { TUNING.hard.roster_premium };
        let best = Best::new(&mut mover);
        let penalties = Penalties::new(&mover.solution, model.roster.is_some().then_some(premium));
        let schedule = match (start, &model.roster) {
            (None, None) => Schedule::for_school(penalties.soft.cooling_range(), model.bound),
            (None, Some(_)) => Schedule::for_roster(penalties.soft.weight_range()),
            (Some(_), _) => Schedule::for_polish(penalties.soft.weight_range()),
        };
        let is_new_school = start.is_none() && model.roster.is_none();
        let packing = || if is_new_school { PackingState::Untried } else { PackingState::Over };
        Self {
            neighbourhood: Neighbourhood::new(&mover),
            mover,
            recent: best.cost,
            state: State { lowest_hard: best.cost.hard, best, penalties, schedule, stuck_since: 0.0 },
            constructions: if is_new_school { Constructions::Untried } else { Constructions::Over },
            displacement: if is_new_school { DisplacementState::Untried(problem) } else { DisplacementState::Over },
            may_search_exactly: is_new_school && model.bound.hard == 0,
            hard_packing: packing(),
            days_off_packing: packing(),
            restarts: is_new_school || start.is_some(),
            is_repaired: false,
        }
    }

    pub(super) fn work(&self) -> u64 {
        self.mover.work
    }

    pub(super) fn best(&self) -> &Best {
        &self.state.best
    }

    /// Whether the search can find no better timetable than its best so far.
    pub(super) fn is_finished(&self) -> bool {
        self.best().cost <= self.mover.model.bound || self.neighbourhood.is_empty()
    }

    /// How well the search has done since the last call. Lower is better.
    pub(super) fn take_score(&mut self) -> (i64, Cost) {
        (self.best().cost.hard, std::mem::replace(&mut self.recent, Cost::new(i64::MAX, 0)))
    }

    /// Takes over the solution and state of another search, but keeps its own random stream.
    pub(super) fn copy_from(&mut self, other: &Self) {
        self.state.clone_from(&other.state);
        self.mover.copy_from(&other.mover);
    }

    /// A copy that only anneals, and leaves this search as it is.
    pub(super) fn fork(&self) -> Self {
        let mover = Mover::new(self.mover.model, self.mover.solution.clone(), Random::new(self.work(), 0));
        Self {
            neighbourhood: Neighbourhood::new(&mover),
            mover,
            state: self.state.clone(),
            constructions: Constructions::Over,
            displacement: DisplacementState::Over,
            may_search_exactly: false,
            hard_packing: PackingState::Over,
            days_off_packing: PackingState::Over,
            ..*self
        }
    }

    /// Does the next piece of work. `progress` is the share of the run that has passed.
    pub(super) fn advance(&mut self, progress: f64, budget: &Budget) {
        let is_infeasible = self.best().cost.hard > self.mover.model.bound.hard;
        if is_infeasible && self.displace() {
            return;
        }
        if is_infeasible && progress >= TUNING.search.exact_from && std::mem::take(&mut self.may_search_exactly) {
            return self.search_exactly(budget);
        }
        let has_packed =
            if is_infeasible { self.pack_for_hard_cost(progress) } else { self.pack_for_days_off(progress) };
        if has_packed {
            return;
        }
        let may_construct = TUNING.search.construction_window.contains(&progress) && is_infeasible;
        let ending = progress >= 1.0 - TUNING.search.final_repair_share && self.mover.model.roster.is_none();
        let is_repaired = std::mem::replace(&mut self.is_repaired, ending);
        match self.constructions {
            Constructions::Untried if may_construct => self.construct(self.best().cost.hard, budget),
            Constructions::Ahead { annealed } if may_construct => self.construct(annealed, budget),
            _ if ending && !is_repaired => self.repair_best(budget),
            _ => self.epoch(progress, budget),
        }
    }

    /// Sets the temperature and the penalty weights, and makes a few milliseconds' worth of moves.
    fn epoch(&mut self, progress: f64, budget: &Budget) {
        let best_hard = self.best().cost.hard;
        let cooling = self.state.schedule.advance(progress, best_hard, self.mover.solution.cost().soft);
        self.restart_if_stuck(progress, cooling);
        let (mover, state) = (&mut self.mover, &mut self.state);
        let hard = mover.solution.cost().hard;
        state.penalties.update(&mut mover.solution, cooling, HardStatus::new(hard, state.lowest_hard, best_hard));
        state.lowest_hard = hard;
        (mover.keeps_times, mover.breaks_out) = (best_hard == 0, cooling.breaks_out);
        if mover.model.has_resplittable {
            mover.refresh();
        }
        self.neighbourhood.focus.seeks_feasibility = cooling.seeks_feasibility;
        self.neighbourhood.begin_epoch(mover, &state.penalties);
        let monitors = mover.solution.monitors().len();
        let moves = if cooling.breaks_out { TUNING.breakout.epoch_moves } else { TUNING.search.epoch_moves };
        let moves = moves.min(mover.model.periods.max(1) * TUNING.search.moves_per_period);
        for count in 1..=moves.max(monitors / TUNING.search.monitors_per_move) {
            self.step();
            if self.is_finished() || (count % POLL_INTERVAL == 0 && budget.is_interrupted()) {
                break;
            }
        }
    }

    /// When the search is cold or the instance is tight, the timetable freezes around a new hard or dominant defect.
    /// Repairing that defect then costs more than a restart from the best timetable.
    fn restart_if_stuck(&mut self, progress: f64, cooling: CoolingState) {
        let (best, state) = (self.best().cost, &mut self.state);
        let is_stuck = state.lowest_hard > best.hard
            || state.penalties.soft.is_stuck_on_dominant(self.mover.solution.cost().soft - best.soft);
        if self.restarts && is_stuck && !cooling.breaks_out && (cooling.is_tight || !cooling.seeks_feasibility) {
            let is_cold = cooling.is_tight || cooling.fraction >= TUNING.search.cold_from;
            let patience = if is_cold { TUNING.search.cold_restart_after } else { TUNING.search.hot_restart_after };
            if progress <= state.stuck_since + patience {
                return;
            }
            state.best.restore(&mut self.mover);
            // The extra weights would only drive out again the defects that the best timetable cannot do without.
            if best.hard > 0 && self.mover.model.roster.is_none() {
                state.penalties.hard.reset_extra_weights();
            }
        }
        state.stuck_since = progress;
    }

    /// A context for another method.
    fn context(&mut self, budget: Budget) -> Context {
        Context::new(budget, self.mover.random.below(1 << 20) as u64, 0)
    }

    /// Continues from a solution that is the new best.
    fn adopt(&mut self, solution: Solution) {
        self.mover.resume(solution);
        self.state.best.record(&mut self.mover);
    }

    /// Moves to a solution, fills the rooms that it lacks, and returns its cost. It may become the search's best too.
    fn load(&mut self, solution: Solution) -> Cost {
        self.mover.resume(solution);
        self.mover.assign_all_rooms();
        let cost = self.mover.solution.cost();
        if cost < self.best().cost {
            self.state.penalties.hard.reset_extra_weights();
            self.mover.work += self.state.best.record(&mut self.mover);
        }
        cost
    }

    fn step(&mut self) {
        let (mover, state) = (&mut self.mover, &mut self.state);
        if self.neighbourhood.step(mover, &state.penalties, &()).is_some() {
            let cost = mover.solution.cost();
            state.lowest_hard = state.lowest_hard.min(cost.hard);
            self.recent = self.recent.min(cost);
            if cost < state.best.cost {
                mover.work += state.best.record(mover);
            }
        }
    }
}
