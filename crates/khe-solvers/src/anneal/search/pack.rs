//! When a search turns to packing: for hard cost that annealing is slow to lose, and for days off.

use khe_platform::{Cost, MonitorId};

use super::{Constructions, Search};
use crate::anneal::packing::{Packing, Rooms};

/// When packing starts if hard cost is left, and the share of the run that it has to beat annealing.
const START: f64 = 0.01;
const TRIAL: f64 = 0.06;
/// Once it has, it goes on for this share after each gain, but not past the second.
const PATIENCE: f64 = 0.35;
const LATEST: f64 = 0.7;
/// The share of the run that one search for days off may take.
const DAYS_OFF_SHARE: f64 = 0.04;
/// The hard cost that annealing is trusted to mend after a packing, which knows only some constraints.
const MOST_TO_MEND: i64 = 5;
/// A few milliseconds' worth.
const STEPS: u64 = 10_000;

#[derive(Default)]
pub(super) enum Packings {
    Untried,
    /// With the progress at which it is given up.
    Going(Box<Packing>, f64),
    #[default]
    Over,
}

impl Search<'_> {
    /// Packs for a while, and carries on from the result if that has less hard cost. `false` if it is not time to.
    pub(super) fn pack_for_hard_cost(&mut self, progress: f64) -> bool {
        if progress < START {
            return false;
        }
        let least = self.mover.model.bound.hard;
        let (mut packing, mut deadline) = match std::mem::take(&mut self.for_hard_cost) {
            Packings::Going(packing, deadline) => (packing, deadline),
            Packings::Untried => match self.packing(&[], Rooms::Counted) {
                Some(packing) if packing.best_cost().hard > least => (packing, progress + TRIAL),
                _ => return false,
            },
            Packings::Over => return false,
        };
        let before = packing.best_cost().hard;
        self.mover.work += packing.search(STEPS, &mut self.mover.random);
        let packed = packing.best_cost().hard;
        if packed < before.min(self.best().cost.hard) {
            let annealed = self.mover.solution.clone();
            let hard = self.take_over(&packing).hard;
            if hard <= packed + MOST_TO_MEND {
                // It knows nearly all that is hard here, and so will do better than a construction.
                (self.constructions, deadline) = (Constructions::Over, LATEST.min(progress + PATIENCE));
                self.course.schedule.note_packing(progress, self.course.best.cost.hard, packing.has_posts());
            }
            if packed == 0 && hard > 0 && packing.rooms() == Rooms::Counted {
                packing = self.packing(&[], Rooms::Chosen).unwrap_or(packing);
            }
            if hard > self.best().cost.hard {
                self.mover.resume(annealed);
            }
        }
        if is_before(progress, deadline) && packing.best_cost().hard > least {
            self.for_hard_cost = Packings::Going(packing, deadline);
        }
        true
    }

    /// Packs for the heavily weighted days off: at first, and again whenever annealing has lost one and cannot find it.
    /// `false` if it is not time to.
    pub(super) fn pack_for_days_off(&mut self, progress: f64) -> bool {
        let is_untried = matches!(self.for_days_off, Packings::Untried);
        if is_untried && !self.course.prices.soft.days_off.want_packing() {
            return false;
        }
        let (mut packing, deadline) = match std::mem::take(&mut self.for_days_off) {
            Packings::Going(packing, deadline) => (packing, deadline),
            Packings::Untried => {
                let wishes = self.course.prices.soft.days_off.monitors();
                let Some(packing) = self.packing(&wishes, Rooms::Counted) else { return false };
                (packing, progress + DAYS_OFF_SHARE)
            }
            Packings::Over => return false,
        };
        self.mover.work += packing.search(STEPS, &mut self.mover.random);
        let is_met = packing.best_cost() <= Cost::new(self.mover.model.bound.hard, 0);
        if !is_met && is_before(progress, deadline) {
            self.for_days_off = Packings::Going(packing, deadline);
            return true;
        }
        let annealed = self.mover.solution.clone();
        if self.take_over(&packing).hard > self.best().cost.hard + MOST_TO_MEND {
            self.mover.resume(annealed);
        } else if is_met {
            self.for_days_off = Packings::Untried;
        }
        self.course.prices.soft.days_off.settle(&mut self.mover.solution);
        true
    }

    fn packing(&mut self, wishes: &[MonitorId], rooms: Rooms) -> Option<Box<Packing>> {
        self.mover.work += self.mover.solution.task_capacity() as u64;
        Packing::new(&self.mover.solution, wishes, rooms).map(Box::new)
    }

    /// Moves to a packing's best, which may become the search's, and returns its cost.
    fn take_over(&mut self, packing: &Packing) -> Cost {
        let is_room = |solution: &_, task| {
            self.mover.model.slot_of(solution, task).is_some_and(|it| it.wanted && it.tie.is_none())
        };
        self.mover.resume(packing.best(is_room));
        self.mover.pick_all_rooms();
        let cost = self.mover.solution.cost();
        if cost < self.best().cost {
            self.course.prices.hard.drop_surcharges();
            self.mover.work += self.course.best.record(&mut self.mover);
        }
        cost
    }
}

/// With no limit, progress starts again at each cooling, so a late deadline might never come.
fn is_before(progress: f64, deadline: f64) -> bool {
    progress < deadline.min(LATEST)
}
