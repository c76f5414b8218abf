//! The numbers that steer the exact search, the lower bounds and the diagnosis.

use std::time::Duration;

/// The settings of the exact methods. They change how soon a proof is found, and never whether it holds.
pub(super) struct Tuning {
    pub(super) search: Search,
    pub(super) bounds: Bounds,
    pub(super) diagnosis: Diagnosis,
}

/// The settings of the clause-learning search. A model's size is about the number of terms in its constraints.
pub(super) struct Search {
    /// No larger model is searched, and all threads together hold no more. This size takes about a gigabyte.
    pub(super) largest_model: usize,
    /// Threads search this long before their verdicts are compared. Under a work limit it counts as work.
    pub(super) round: Duration,
    /// The greedy finish may take this much work after the budget is spent.
    pub(super) finishing_work: u64,
    /// The search restarts after this many conflicts, times the next number of the Luby sequence.
    pub(super) restart_conflicts: u64,
    /// The learnt clauses are first reduced when there are this many.
    pub(super) first_learnt_limit: usize,
    /// After each reduction, that limit grows by itself divided by this.
    pub(super) learnt_limit_growth_divisor: usize,
    /// A reduction keeps one in this many learnt clauses, those of least literal block distance.
    pub(super) kept_clauses_divisor: usize,
    /// A learnt clause whose literal block distance is at most this is never dropped.
    pub(super) always_kept_lbd: u32,
    /// In an event's difficulty, which breaks ties in branching, a period of its longest meet counts as this many
    /// slots.
    pub(super) difficulty_per_period: u32,
}

/// The settings of the lower bound that is found before a solve.
pub(super) struct Bounds {
    /// The bound may take this share of the solve's budget.
    pub(super) share: f64,
    /// The bound may take this much work when the solve has no limit.
    pub(super) unlimited_work: u64,
    /// Counting hard conflicts may take this many times as much. It ends by itself, and can save a futile search.
    pub(super) counting_factor: u32,
    /// The bound uses the exact search only on models up to this size.
    pub(super) largest_model: usize,
}

/// The settings of the diagnosis. A share is of the budget that the enclosing step has left.
pub(super) struct Diagnosis {
    /// When the budget has no limit, the first try gets this much work.
    pub(super) first_try_work: u64,
    /// Each later try gets this many times the work of the one before.
    pub(super) try_growth: u64,
    /// The first counting checks may take this share.
    pub(super) counting_share: f64,
    /// Once counting has proved a conflict, all later steps get only this share, so that the answer comes soon.
    pub(super) share_after_proof: f64,
    /// Shrinking the counted cores by counting, and counting further ones, may take this share.
    pub(super) counting_shrink_share: f64,
    /// Shrinking the counted cores with the exact search may take this share.
    pub(super) exact_shrink_share: f64,
    /// Each round gives the first share to local search, and the second to the exact searches.
    pub(super) rounds: [(f64, f64); 3],
    /// The neighbourhoods of defects may take this share of a round's exact searches.
    pub(super) neighbourhoods_share: f64,
    /// That share is cut into at most this many parts, since a few long searches prove more than many short ones.
    pub(super) most_budget_parts: usize,
    /// A neighbourhood with open slots is first searched without the choice of resources, for this share.
    pub(super) times_only_share: f64,
    /// A satisfiable neighbourhood grows by its number of events divided by this.
    pub(super) neighbourhood_growth_divisor: usize,
    /// One search of the whole scope may take this share.
    pub(super) whole_scope_share: f64,
    /// Shrinking a core that the exact search found may take this share.
    pub(super) new_core_share: f64,
    /// One exact test of a subset of a core may take this share.
    pub(super) subset_share: f64,
    /// Each pass of shrinking drops chunks that are this many times shorter than those of the pass before.
    pub(super) chunk_divisor: usize,
    /// The whole scope is searched only if its model is at most this size.
    pub(super) largest_whole_model: usize,
    /// A neighbourhood or a subset of a core is searched only if its model is at most this size.
    pub(super) largest_part_model: usize,
}

pub(super) const TUNING: Tuning = Tuning {
    search: Search {
        largest_model: 24_000_000,
        round: Duration::from_millis(100),
        finishing_work: 400_000,
        restart_conflicts: 100,
        first_learnt_limit: 4000,
        learnt_limit_growth_divisor: 10,
        kept_clauses_divisor: 2,
        always_kept_lbd: 2,
        difficulty_per_period: 4,
    },
    bounds: Bounds { share: 0.01, unlimited_work: 500_000, counting_factor: 10, largest_model: 50_000 },
    diagnosis: Diagnosis {
        first_try_work: 10_000_000,
        try_growth: 4,
        counting_share: 0.5,
        share_after_proof: 0.12,
        counting_shrink_share: 0.6,
        exact_shrink_share: 0.2,
        rounds: [(0.01, 0.04), (0.08, 0.15), (0.45, 1.0)],
        neighbourhoods_share: 0.6,
        most_budget_parts: 10,
        times_only_share: 0.5,
        neighbourhood_growth_divisor: 2,
        whole_scope_share: 0.6,
        new_core_share: 0.6,
        subset_share: 0.2,
        chunk_divisor: 4,
        largest_whole_model: 6_000_000,
        largest_part_model: 3_000_000,
    },
};
