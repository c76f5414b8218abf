//! Where a search calls on the KHE algorithm: to construct a timetable early on, and to repair the best at the end.

use super::Search;
use crate::anneal::tuning::TUNING;
use crate::control::Budget;
use crate::kingston::ejection::{EjectionOptions, TimeScope, repair_times};
use crate::kingston::general::{KheOptions, general_solve};

/// Whether another construction is worth trying.
#[derive(Clone, Copy)]
pub(super) enum Constructions {
    Untried,
    /// The last construction was far better than `annealed`, the hard cost that annealing had reached.
    Ahead {
        annealed: i64,
    },
    Over,
}

impl Search<'_> {
    /// Builds a timetable with the KHE algorithm, and continues from that timetable if it has less hard cost. The
    /// algorithm's layers and matching find room for scarce resources where annealing does not.
    pub(super) fn construct(&mut self, annealed: i64, budget: &Budget) {
        let (model, mut options) = (self.mover.model, KheOptions::default());
        options.ejection.max_beam = TUNING.search.construction_beam;
        let mut context = self.context(budget.share(TUNING.search.construction_share));
        let mut built = model.solution_from(&general_solve(model.blank.instance(), &mut context, &options));
        self.mover.work += 1 + context.work();
        let far_ahead = built.cost().hard <= annealed / TUNING.search.construction_advantage;
        self.constructions = if far_ahead { Constructions::Ahead { annealed } } else { Constructions::Over };
        if built.cost().hard < self.best().cost.hard {
            self.state.penalties.hard.reset_extra_weights();
            self.adopt(built);
        }
    }

    /// Runs ejection chains on the best timetable. They find long repairs that cold annealing no longer reaches.
    pub(super) fn repair_best(&mut self, budget: &Budget) {
        let model = self.mover.model;
        let mut context = self.context(budget.share(TUNING.search.final_repair_share));
        let mut solution = model.solution_from(&self.best().timetable(model));
        repair_times(&mut solution, &mut context, &EjectionOptions::default(), &TimeScope::default());
        self.mover.work += context.work();
        let mut repaired = model.solution_from(&solution.timetable());
        if repaired.cost() < self.best().cost {
            self.adopt(repaired);
        }
    }
}
