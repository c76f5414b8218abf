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

#[cfg(test)]
mod tests {
    use std::sync::OnceLock;

    use khe_testkit::campus;

    use super::*;
    use crate::anneal::model::Model;
    use crate::control::Random;
    use crate::model::structure::BuiltIn;

    #[test]
    fn the_search_goes_on_from_what_the_exact_search_finds() {
        let (model, problem) =
            (Model::new(campus(1, 2).instance(), BuiltIn::Everything, &Budget::unlimited()), OnceLock::new());
        let mut search = Search::new(&model, &problem, None, Random::new(1, 0));
        assert!(search.best().cost.hard > 0);
        search.search_exactly(&Budget::work(10_000_000));
        assert_eq!((search.best().cost.hard, search.mover.solution.cost().hard), (0, 0));
    }
}
