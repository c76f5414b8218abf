//! When a search turns to displacement: side by side with annealing, until a timetable is feasible.

use std::sync::OnceLock;

use super::{PackingState, Search};
use crate::anneal::displacement::{Displacement, Problem};
use crate::anneal::tuning::TUNING;

pub(super) enum DisplacementState<'a> {
    /// The first thread that needs the problem makes it for all.
    Untried(&'a OnceLock<Option<Problem>>),
    /// The search in hand, and the thread's work at which its next turn is due.
    Running(Box<Displacement<'a>>, u64),
    Over,
}

impl Search<'_> {
    /// Displaces for a while, unless displacement has had its share of the work. Returns whether it did.
    pub(super) fn displace(&mut self) -> bool {
        let (tuning, model) = (&TUNING.displacement, self.mover.model);
        if !self.state.schedule.seeks_feasibility() || model.bound.hard > 0 {
            self.displacement = DisplacementState::Over;
        }
        if let DisplacementState::Untried(problem) = self.displacement {
            let problem = problem.get_or_init(|| Problem::new(model)).as_ref();
            let search = problem.and_then(|problem| Displacement::new(problem, &mut self.mover.random));
            self.displacement =
                search.map_or(DisplacementState::Over, |it| DisplacementState::Running(Box::new(it), 0));
        }
        let DisplacementState::Running(search, next_turn) = &mut self.displacement else { return false };
        let is_packing = matches!(self.hard_packing, PackingState::Running(..));
        let share = if is_packing { tuning.share_beside_packing } else { tuning.share };
        if self.mover.work < *next_turn {
            return false;
        }
        let work = search.search(tuning.batch_work, &mut self.mover.random);
        *next_turn += (work as f64 / share) as u64;
        self.mover.work += work;
        if search.unplaced() == 0 {
            let mut placed = model.blank.clone();
            search.fill(&mut placed);
            self.displacement = DisplacementState::Over;
            // Displacement knows only some of the hard rules. Annealing is trusted to repair a little of the others.
            if placed.cost().hard < self.best().cost.hard.min(TUNING.packing.max_hard_to_repair + 1) {
                self.load(placed);
            }
        }
        true
    }
}
