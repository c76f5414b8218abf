//! The numbers that steer the Lagrangian method.
//!
//! A *typical weight* is the geometric mean of the least and the greatest soft weight.

use crate::control::tuning;

tuning! {
    /// Annealing polishes the best roster in this last share of the budget.
    polish_share: f64 = 0.03,
    /// A replan begins with a quick repair by annealing, which has this share of the budget and at most this work.
    replan_repair: (f64, u64) = (0.05, 500_000),
    /// This method then has this share of the replan's budget, and annealing has the rest.
    replan_share: f64 = 0.5,
    /// Its work in a replan whose budget has no limit.
    unlimited_replan_work: u64 = 20_000_000,
    /// In a replan with no change penalty, up to this many changes weigh as much as one unit of soft cost.
    changes_per_cost: u32 = 32,
    /// Threads share one search if the pricing of a sweep takes this much work. Below it they would mostly wait for
    /// each other, so each runs a search of its own.
    min_work_to_share: u64 = 3_000,
    /// The least hard defect is priced at this many times the greatest soft weight.
    hard_cost_ratio: f64 = 10.0,
    /// The first pass has this many rounds.
    first_pass_rounds: f64 = 150.0,
    /// Each pass has this many times the rounds of the one before.
    pass_growth: f64 = 2.0,
    /// A pass is stretched to the end of the budget if less than this share of an equal pass would fit after it.
    min_next_pass: f64 = 0.7,
    /// This first share of a pass solves the relaxation, with no proximal term.
    relaxation_share: f64 = 0.25,
    /// Later passes start from converged prices, and so skip this share of the relaxation.
    warm_start_skip: f64 = 0.7,
    /// The descent starts from the best roster that a pass rounds after this share of it.
    keep_best_after: f64 = 0.5,
    /// The penalty parameter falls geometrically between these during the relaxation, in typical weights.
    penalty: [f64; 2] = [1.0, 0.3],
    /// The proximal weight rises geometrically between these during the rest of the pass, in typical weights.
    proximal_weight: [f64; 2] = [0.002, 0.5],
    /// The penalty parameter is at least this many times the proximal weight, or nurses would settle on schedules that
    /// leave cover short.
    min_penalty_ratio: f64 = 2.0,
    /// A round has this many sweeps. Every nurse rebalances her columns in each, and generates new ones in one.
    sweeps_per_round: usize = 20,
    /// In each sweep, a cover's multiplier moves this share of the way to its dual price.
    multiplier_step: f32 = 0.1,
    /// A cover's price follows this many breakpoints of its convex envelope, those nearest to its least cost.
    breakpoints: usize = 4,
    /// A nurse shifts weight between at most this many pairs of columns in a sweep.
    pairwise_steps: usize = 3,
    /// Each change of cover adds this to a step's curvature, because even a clamped price may start to move.
    base_curvature: f32 = 0.5,
    /// A column is dropped when it has had no weight for this many rounds.
    column_idle_rounds: u32 = 6,
    /// Up to this share of a typical weight is added at random to each choice's price, to break ties.
    price_noise: f64 = 0.001,
    /// A nurse's first schedule is sought this many times, with ever more effort, before the method declines.
    first_schedule_tries: u32 = 8,
    /// A larger table than this for each state is cut to a trust region. Many narrow searches gain more than a few wide
    /// ones.
    trust_region_cells: usize = 48,
    /// A trust region is not narrowed below this many counts on an axis.
    min_trust_region_width: i32 = 3,
    /// A trust region's axes are wide in proportion to this many times their greatest mean daily gain, or at least 1.
    trust_region_pace: usize = 2,
    /// The lower bound is given up if it needs a table of more cells than this for each state.
    bound_cells: usize = 4_000,
    /// A table has at most this many cells in all, which is 256 MB.
    max_table_cells: usize = 1 << 26,
    /// The beam search keeps this many labels for each day.
    beam_width: usize = 16,
    /// When a day's candidates exceed the first of these times the beam's width, they are cut to the second.
    beam_pruning: [usize; 2] = [3, 2],
    /// The beam search returns at most this many schedules.
    beam_schedules: usize = 2,
    /// The first step of a relaxed count's multiplier is this many typical weights.
    first_count_step: f32 = 0.4,
    /// A step is multiplied by the first of these while it keeps its sign, and by the second when it turns.
    count_step_factors: [f32; 2] = [1.5, 0.5],
    /// A step's size stays between these, in typical weights.
    count_step_range: [f32; 2] = [0.01, 3.0],
    /// A count over at most this many days goes into the automaton.
    short_count_days: usize = 7,
    /// A count can be an axis of the table only if no day adds more than this to it.
    max_axis_gain: u32 = 64,
    /// A count is relaxed if a day can add more than the first of these to it, it has more values than the second, and
    /// the nurse has several counts with soft costs.
    fine_count: (u32, usize) = (8, 100),
    /// A count that could be relaxed becomes a further axis only while each state has at most this many cells.
    max_axes_cells: usize = 400,
    /// The method declines a ward in which a count can exceed this.
    max_count: u32 = 1_000_000,
    /// The method declines a ward in which an automaton has more states than this on a day. Annealing is then quicker.
    max_states: usize = 5_000,
    /// A state's recurrence looks for a base among this many earlier states.
    bases_tried: usize = 256,
}
