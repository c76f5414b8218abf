//! The numbers that steer the Lagrangian method.

/// The settings of the method. A *typical weight* is the geometric mean of the least and the greatest soft weight.
pub(super) struct Tuning {
    /// Annealing polishes the best roster in this last share of the budget.
    pub(super) polish_share: f64,
    /// Threads share one search if the pricing of a sweep takes this much work. Below it they would mostly wait for
    /// each other, so each runs a search of its own.
    pub(super) min_work_to_share: u64,
    /// The least hard defect is priced at this many times the greatest soft weight.
    pub(super) hard_cost_ratio: f64,
    /// The first pass has this many rounds.
    pub(super) first_pass_rounds: f64,
    /// Each pass has this many times the rounds of the one before.
    pub(super) pass_growth: f64,
    /// A pass is stretched to the end of the budget if less than this share of an equal pass would fit after it.
    pub(super) min_next_pass: f64,
    /// This first share of a pass solves the relaxation, with no proximal term.
    pub(super) relaxation_share: f64,
    /// Later passes start from converged prices, and so skip this share of the relaxation.
    pub(super) warm_start_skip: f64,
    /// The descent starts from the best roster that a pass rounds after this share of it.
    pub(super) keep_best_after: f64,
    /// The penalty parameter falls geometrically between these during the relaxation, in typical weights.
    pub(super) penalty: [f64; 2],
    /// The proximal weight rises geometrically between these during the rest of the pass, in typical weights.
    pub(super) proximal_weight: [f64; 2],
    /// The penalty parameter is at least this many times the proximal weight, or nurses would settle on schedules that
    /// leave cover short.
    pub(super) min_penalty_ratio: f64,
    /// A round has this many sweeps. Every nurse rebalances her columns in each, and generates new ones in one.
    pub(super) sweeps_per_round: usize,
    /// In each sweep, a cover's multiplier moves this share of the way to its dual price.
    pub(super) multiplier_step: f32,
    /// A cover's price follows this many breakpoints of its convex envelope, those nearest to its least cost.
    pub(super) breakpoints: usize,
    /// A nurse shifts weight between at most this many pairs of columns in a sweep.
    pub(super) pairwise_steps: usize,
    /// Each change of cover adds this to a step's curvature, because even a clamped price may start to move.
    pub(super) base_curvature: f32,
    /// A column is dropped when it has had no weight for this many rounds.
    pub(super) column_idle_rounds: u32,
    /// Up to this share of a typical weight is added at random to each choice's price, to break ties.
    pub(super) price_noise: f64,
    /// A nurse's first schedule is sought this many times, with ever more effort, before the method declines.
    pub(super) first_schedule_tries: u32,
    /// A larger table than this for each state is cut to a trust region. Many narrow searches gain more than a few wide
    /// ones.
    pub(super) trust_region_cells: usize,
    /// A trust region is not narrowed below this many counts on an axis.
    pub(super) min_trust_region_width: i32,
    /// A trust region's axes are wide in proportion to this many times their greatest mean daily gain, or at least 1.
    pub(super) trust_region_pace: usize,
    /// The lower bound is given up if it needs a table of more cells than this for each state.
    pub(super) bound_cells: usize,
    /// A table has at most this many cells in all, which is 256 MB.
    pub(super) max_table_cells: usize,
    /// The beam search keeps this many labels for each day.
    pub(super) beam_width: usize,
    /// When a day's candidates exceed the first of these times the beam's width, they are cut to the second.
    pub(super) beam_pruning: [usize; 2],
    /// The beam search returns at most this many schedules.
    pub(super) beam_schedules: usize,
    /// The first step of a relaxed count's multiplier is this many typical weights.
    pub(super) first_count_step: f32,
    /// A step is multiplied by the first of these while it keeps its sign, and by the second when it turns.
    pub(super) count_step_factors: [f32; 2],
    /// A step's size stays between these, in typical weights.
    pub(super) count_step_range: [f32; 2],
    /// A count over at most this many days goes into the automaton.
    pub(super) short_count_days: usize,
    /// A count can be an axis of the table only if no day adds more than this to it.
    pub(super) max_axis_gain: u32,
    /// A count that could be relaxed becomes a further axis only while each state has at most this many cells.
    pub(super) max_axes_cells: usize,
    /// The method declines a ward in which a count can exceed this.
    pub(super) max_count: u32,
    /// The method declines a ward in which an automaton has more states than this on a day. Annealing is then quicker.
    pub(super) max_states: usize,
    /// A state's recurrence looks for a base among this many earlier states.
    pub(super) bases_tried: usize,
}

pub(super) const TUNING: Tuning = Tuning {
    polish_share: 0.03,
    min_work_to_share: 3_000,
    hard_cost_ratio: 10.0,
    first_pass_rounds: 150.0,
    pass_growth: 2.0,
    min_next_pass: 0.7,
    relaxation_share: 0.25,
    warm_start_skip: 0.7,
    keep_best_after: 0.5,
    penalty: [1.0, 0.3],
    proximal_weight: [0.002, 0.5],
    min_penalty_ratio: 2.0,
    sweeps_per_round: 20,
    multiplier_step: 0.1,
    breakpoints: 4,
    pairwise_steps: 3,
    base_curvature: 0.5,
    column_idle_rounds: 6,
    price_noise: 0.001,
    first_schedule_tries: 8,
    trust_region_cells: 48,
    min_trust_region_width: 3,
    trust_region_pace: 2,
    bound_cells: 4_000,
    max_table_cells: 1 << 26,
    beam_width: 16,
    beam_pruning: [3, 2],
    beam_schedules: 2,
    first_count_step: 0.4,
    count_step_factors: [1.5, 0.5],
    count_step_range: [0.01, 3.0],
    short_count_days: 7,
    max_axis_gain: 64,
    max_axes_cells: 400,
    max_count: 1_000_000,
    max_states: 5_000,
    bases_tried: 256,
};
