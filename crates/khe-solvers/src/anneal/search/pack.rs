//! When a search turns to packing: for hard cost that annealing is slow to lose, and for days off.

use khe_platform::{Cost, MonitorId};

use super::{Constructions, Search};
use crate::anneal::packing::{Packing, Rooms};
use crate::anneal::tuning::TUNING;

#[derive(Default)]
pub(super) enum PackingState {
    Untried,
    /// The packing in hand, and the progress at which it is given up.
    Running(Box<Packing>, f64),
    #[default]
    Over,
}

impl Search<'_> {
    /// Packs for a while, and continues from the result if that has less hard cost. Returns whether it packed.
    pub(super) fn pack_for_hard_cost(&mut self, progress: f64) -> bool {
        if progress < TUNING.packing.start {
            return false;
        }
        let least = self.mover.model.bound.hard;
        let (mut packing, mut deadline) = match std::mem::take(&mut self.hard_packing) {
            PackingState::Running(packing, deadline) => (packing, deadline),
            PackingState::Untried => match self.packing(&[], Rooms::Counted) {
                Some(packing) if packing.best_cost().hard > least => (packing, progress + TUNING.packing.trial_share),
                _ => return false,
            },
            PackingState::Over => return false,
        };
        let before = packing.best_cost().hard;
        self.mover.work += packing.search(TUNING.packing.batch_steps, &mut self.mover.random);
        let packed = packing.best_cost().hard;
        if packed < before.min(self.best().cost.hard) {
            let annealed = self.mover.solution.clone();
            let hard = self.load_packing(&packing).hard;
            if hard <= packed + TUNING.packing.max_hard_to_repair {
                // Packing knows nearly all the hard constraints here, so it will do better than a construction.
                self.constructions = Constructions::Over;
                deadline = progress + TUNING.packing.patience;
                self.state.schedule.note_packing(progress, self.state.best.cost.hard, packing.chooses_resources());
            }
            if packed == 0 && hard > 0 && packing.rooms() == Rooms::Counted {
                packing = self.packing(&[], Rooms::Chosen).unwrap_or(packing);
            }
            if hard > self.best().cost.hard {
                self.mover.resume(annealed);
            }
        }
        if is_before(progress, deadline) && packing.best_cost().hard > least {
            self.hard_packing = PackingState::Running(packing, deadline);
        }
        true
    }

    /// Packs for heavy days off, at first and whenever annealing has lost one for good. Returns whether it packed.
    pub(super) fn pack_for_days_off(&mut self, progress: f64) -> bool {
        let is_untried = matches!(self.days_off_packing, PackingState::Untried);
        if is_untried && !self.state.penalties.soft.days_off.need_packing() {
            return false;
        }
        let (mut packing, deadline) = match std::mem::take(&mut self.days_off_packing) {
            PackingState::Running(packing, deadline) => (packing, deadline),
            PackingState::Untried => {
                let day_limits = self.state.penalties.soft.days_off.monitors();
                let Some(packing) = self.packing(&day_limits, Rooms::Counted) else { return false };
                (packing, progress + TUNING.packing.days_off_share)
            }
            PackingState::Over => return false,
        };
        self.mover.work += packing.search(TUNING.packing.batch_steps, &mut self.mover.random);
        let is_met = packing.best_cost() <= Cost::new(self.mover.model.bound.hard, 0);
        if !is_met && is_before(progress, deadline) {
            self.days_off_packing = PackingState::Running(packing, deadline);
            return true;
        }
        let annealed = self.mover.solution.clone();
        if self.load_packing(&packing).hard > self.best().cost.hard + TUNING.packing.max_hard_to_repair {
            self.mover.resume(annealed);
        } else if is_met {
            self.days_off_packing = PackingState::Untried;
        }
        self.state.penalties.soft.days_off.note_packing(&mut self.mover.solution);
        true
    }

    fn packing(&mut self, day_limits: &[MonitorId], rooms: Rooms) -> Option<Box<Packing>> {
        self.mover.work += self.mover.solution.task_capacity() as u64;
        Packing::new(&self.mover.solution, day_limits, rooms).map(Box::new)
    }

    /// Moves to a packing's best solution, and returns its cost.
    fn load_packing(&mut self, packing: &Packing) -> Cost {
        let is_room = |solution: &_, task| {
            self.mover.model.slot_of(solution, task).is_some_and(|it| it.wanted && it.tie.is_none())
        };
        self.load(packing.best(is_room))
    }
}

fn is_before(progress: f64, deadline: f64) -> bool {
    progress < deadline.min(TUNING.packing.deadline)
}
