//! When a search turns to the exact search, which solves some small and tight schools that defeat local search.

use super::Search;
use crate::anneal::tuning::TUNING;
use crate::control::Budget;
use crate::exact::backtrack;

impl Search<'_> {
    /// Looks for a feasible timetable, and continues from it if one is found.
    pub(super) fn search_exactly(&mut self, budget: &Budget) {
        let (model, mut context) = (self.mover.model, self.context(budget.share(TUNING.search.exact_share)));
        let found = backtrack::find(model.blank.instance(), TUNING.search.largest_exact_model, &mut context);
        self.mover.work += 1 + context.work();
        if let Some(mut found) = found.map(|timetable| model.solution_from(&timetable))
            && found.cost() < self.best().cost
        {
            self.adopt(found);
        }
    }
}
