//! The numbers that steer the exact search, the lower bounds and the diagnosis.
//!
//! They change how soon a proof is found, and never whether it holds.

use std::time::Duration;

use crate::control::tuning;

tuning! {
    /// The settings of the clause-learning search. A model's size is about the number of terms in its constraints.
    search in Search {
        /// A model that is reckoned to be larger is not even begun, since it could hardly fit in the memory.
        largest_model: usize = 16_000_000,
        /// An engine needs this percentage of its first memory, to have room for what it learns.
        room_percent: usize = 130,
        /// While a model is built, its memory is counted each time that its size has grown by this much.
        size_between_counts: usize = 250_000,
        /// Propagation stops for a look at the budget after this many elementary steps.
        ticks_between_polls: u64 = 5_000_000,
        /// Threads search this long before their verdicts are compared. Under a work limit it counts as work.
        round: Duration = Duration::from_millis(100),
        /// The greedy finish may take this much work after the budget is spent.
        finishing_work: u64 = 400_000,
        /// The search restarts after this many conflicts, times the next number of the Luby sequence.
        restart_conflicts: u64 = 100,
        /// The learnt clauses are first reduced when there are this many.
        first_learnt_limit: usize = 4000,
        /// After each reduction, that limit grows by itself divided by this.
        learnt_limit_growth_divisor: usize = 10,
        /// A reduction keeps one in this many learnt clauses, those of least literal block distance.
        kept_clauses_divisor: usize = 2,
        /// A learnt clause whose literal block distance is at most this is never dropped.
        always_kept_lbd: u32 = 2,
        /// In an event's difficulty, which breaks ties in branching, a period of its longest meet counts as this many
        /// slots.
        difficulty_per_period: u32 = 4,
    }

    /// The settings of the lower bound that is found before a solve.
    bounds in Bounds {
        /// The bound may take this share of the solve's budget.
        share: f64 = 0.01,
        /// The bound may take this much work when the solve has no limit.
        unlimited_work: u64 = 500_000,
        /// The bound may take at most this much work in a solve until feasible.
        until_feasible_work: u64 = 10_000,
        /// Counting hard conflicts may take this many times as much. It ends by itself, and can save a futile search.
        counting_factor: u32 = 10,
        /// The bound uses the exact search only on models up to this size.
        largest_model: usize = 50_000,
    }

    /// The settings of the checks of a ward. A number of states is that of one nurse's rules on one day.
    wards in Wards {
        /// The quick checks may take this share of the diagnosis, or of a lower bound.
        quick_share: f64 = 0.15,
        /// The thorough checks may take this share.
        thorough_share: f64 = 0.12,
        /// Each check but the last may take this share of what is left of those.
        step_share: f64 = 0.5,
        /// The quick checks try every nurse with the first of these numbers of states, and then with the second.
        quick_states: [usize; 2] = [1, 64],
        /// Likewise the thorough checks.
        thorough_states: [usize; 2] = [2_000, 50_000],
        /// Likewise each test of cover over a stretch of days.
        cover_states: [usize; 2] = [64, 2_000],
        /// Once a count is known to miss its limit, this many states may serve to find by how much.
        shortfall_states: usize = 5_000,
        /// That may take this share.
        shortfall_share: f64 = 0.1,
        /// The search of one nurse's schedules keeps at most this many states over all days, at 8 bytes each.
        most_labels: usize = 4_000_000,
        /// The counts of a rule are tested one by one only if it has at most this many.
        most_counts: usize = 120,
        /// Cover is tested in every window of up to this many days.
        longest_window: usize = 14,
        /// Those windows may take this share of the tests of cover.
        windows_share: f64 = 0.6,
        /// Listing what is to be tested may take this share.
        listing_share: f64 = 0.4,
        /// In one stretch of days, at most this many pools of nurses are tested.
        most_pools: usize = 16,
        /// One check lists no more shortages of cover once their proofs have this many conditions in all.
        most_conditions: usize = 2_000_000,
    }

    /// The settings of the diagnosis. A share is of the budget that the enclosing step has left.
    diagnosis in Diagnosis {
        /// When the budget has no limit, the first try gets this much work.
        first_try_work: u64 = 10_000_000,
        /// Each later try gets this many times the work of the one before.
        try_growth: u64 = 4,
        /// The first counting checks may take this share.
        counting_share: f64 = 0.5,
        /// A flow network of the counting checks has at most this many edges, which take about 300 MB.
        most_edges: usize = 6_000_000,
        /// Once counting has proved a conflict, all later steps get only this share, so that the answer comes soon.
        share_after_proof: f64 = 0.12,
        /// Shrinking the counted cores by counting, and counting further ones, may take this share.
        counting_shrink_share: f64 = 0.6,
        /// Shrinking the counted cores with the exact search may take this share.
        exact_shrink_share: f64 = 0.2,
        /// Each round gives the first share to local search, and the second to the exact searches.
        rounds: [(f64, f64); 3] = [(0.01, 0.04), (0.08, 0.15), (0.45, 1.0)],
        /// The neighbourhoods of defects may take this share of a round's exact searches.
        neighbourhoods_share: f64 = 0.6,
        /// That share is cut into at most this many parts, since a few long searches prove more than many short ones.
        most_budget_parts: usize = 10,
        /// A neighbourhood with open slots is first searched without the choice of resources, for this share.
        times_only_share: f64 = 0.5,
        /// A satisfiable neighbourhood grows by its number of events divided by this.
        neighbourhood_growth_divisor: usize = 2,
        /// One search of the whole scope may take this share.
        whole_scope_share: f64 = 0.6,
        /// Shrinking a core that the exact search found may take this share.
        new_core_share: f64 = 0.6,
        /// One exact test of a subset of a core may take this share.
        subset_share: f64 = 0.2,
        /// Each pass of shrinking drops chunks that are this many times shorter than those of the pass before.
        chunk_divisor: usize = 4,
        /// The whole scope is searched only if its model is at most this size.
        largest_whole_model: usize = 6_000_000,
        /// A neighbourhood or a subset of a core is searched only if its model is at most this size.
        largest_part_model: usize = 3_000_000,
    }
}
