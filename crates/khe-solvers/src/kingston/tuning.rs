//! The numbers that steer the KHE algorithm and are not options. Changing one changes its timetables.
//!
//! A *share* is a fraction of what is left of the current phase's budget. It has no effect without a limit.

use super::assignment::Weight;
use crate::control::tuning;

tuning! {
    // The general solver.
    /// The share for time assignment, when there are resources to assign after it.
    time_assignment_share: f64 = 0.8,
    /// How many starts the quick fill tries for a meet. A very large school then takes a fraction of a second.
    fill_start_trials: usize = 6,
    /// The last repair, with nothing built in, may do this multiple of the work before it.
    loosening_share: f64 = 0.25,
    /// It may always do this much work.
    min_loosening_work: u64 = 100_000,
    /// How many free resources the quick fill tries for a task.
    fill_resource_trials: usize = 8,
    /// In a large ward the quick fill tries fewer resources, to keep to about this much work.
    ward_fill_work: usize = 300_000,
    /// The soft weight of unevenness inside the wrapper `gem`.
    evenness_wrapper_weight: i64 = 5,

    // The layer tree.
    /// A search for a packing of meets into blocks gives up after backtracking this often.
    max_packing_backtracks: u32 = 1000,
    /// A search for a way to split an event gives up after this many steps.
    max_partition_steps: u32 = 20_000,
    /// That search tries only this many of the shortest durations, and of the longest.
    partition_extreme_durations: usize = 16,
    /// How many ever smaller minimums are tried for a distribute split events constraint that cannot be met.
    distribute_minimum_trials: usize = 8,
    /// Once time is up, an event is left whole rather than split into more meets than this.
    max_parts_when_late: usize = 64,
    /// Only layers that fill this much of their parent are coordinated, or form runarounds.
    nearly_full_layer_percent: u64 = 90,
    /// A runaround lasts at most its parent's duration divided by this.
    runaround_duration_divisor: u32 = 5,

    // Time assignment.
    /// The share for choosing resources' days and times off in advance.
    cluster_domains_share: f64 = 0.25,
    /// The share for one layer's repair is this, divided by the number of layers that are left.
    layer_repair_share_factor: f64 = 8.0,
    /// The greatest share for one layer's repair.
    max_layer_repair_share: f64 = 0.5,
    /// Elm multiplies the costs of a childless node by this. Other nodes' defects can often be repaired later, by
    /// moving one child.
    elm_childless_factor: Weight = 10,
    /// A layer with a larger graph is assigned greedily, since one matching would go too long without polling.
    elm_max_edges: usize = 250_000,
    /// Past this many nodes of a tree search, each further node tries only its first workable place.
    tree_search_max_nodes: usize = 10_000,

    // Ejection chains.
    /// A resource that is busy for this much of the cycle has a large layer, for `es_kempe_moves=large_layers`.
    large_layer_percent: usize = 80,
    /// How many competitors of an unmatched demand node are moved. Through workload limits nearly all nodes compete,
    /// and far ones seldom help.
    max_demand_competitors: usize = 24,
    /// The most placements tried in the search for other orders of one day's meets.
    max_reordering_placements: usize = 200,
    /// A limit over at least this many days is on a total, which a balancing move on another day could put right.
    min_days_of_total: usize = 7,
    /// An optimal move tries every subset of at most this many steps.
    max_optimal_move_steps: usize = 16,
    /// An unassigned task joins another's run only if it allows this much of the other's domain.
    compatible_domain_percent: usize = 50,

    // Resource assignment.
    /// Domains are tightened to partitions only for a resource type with at least this many.
    tighten_min_partitions: usize = 4,
    /// Those partitions must also average this many resources.
    tighten_min_partition_size: usize = 3,
    /// A partition that has this much of a task's domain gets the task.
    dominant_partition_percent: usize = 75,
    /// How many task groups resource packing tries both with and without. It takes the rest whenever they fit.
    packing_branch_depth: usize = 12,
    /// How many assignments the packing of one resource may try before it stops branching.
    packing_max_trials: u32 = 3000,
    /// Pair repair tries every combination of this many components, and any others one at a time.
    pair_exhaustive_components: usize = 9,
    /// In a school, the first stage's share of what the first two stages have for one type.
    school_first_stage_share: f64 = 0.6,
    /// The third stage's share. The rest is for trying unassignments.
    third_stage_share: f64 = 0.95,
    /// With `rs_group_by_resource`, the share for the first stage's repair before that grouping.
    ungrouped_repair_share: f64 = 0.5,
    /// The share for rematching in each round of repair.
    rematch_share: f64 = 0.2,

    // Wards.
    /// The share for each step that comes before a time sweep.
    preparation_share: f64 = 0.05,
    /// Grouping always heeds the constraints that span at most this many days.
    grouping_constraint_days: usize = 7,
    /// The share for a ward's first assignment. If that is cut short, filling in a large ward takes time too.
    ward_construction_share: f64 = 0.85,
    /// The share for a sweep's looking ahead or rematching, and again for its redoing. The rest is for every day to
    /// have its first matching, and for repair.
    sweep_extras_share: f64 = 0.2,
    /// A matching breaks ties by the resources' spare shifts, counting at most this many.
    max_spare_shifts: f64 = 400.0,
    /// What a spare shift weighs in a tie, where each other criterion counts in ones.
    spare_shift_tie_weight: u32 = 2,
    /// The share for the first stage's repair. A ward gains more from the last stage, when its tasks are ungrouped.
    ward_grouped_repair_share: f64 = 0.3,
    /// The share of each round for giving each nurse alone her best timetable.
    single_nurse_share: f64 = 0.3,
    /// How many partial rosters of each day that search keeps.
    single_nurse_table_limit: usize = 300,
    /// The share of each round for ejection chains, when dynamic programming follows them.
    ward_chains_share: f64 = 0.5,
    /// The share of each round for reassigning several nurses by dynamic programming.
    dynamic_repair_share: f64 = 0.5,
    /// On a day when a constraint has more states than this, dominance compares only its equal states.
    max_compared_states: usize = 200,

    // The words of recipes for wards.
    /// `rwp` acts only if the tasks take this much of all that the nurses may work.
    tight_workload_percent: u32 = 95,
    /// How many sets of open runs `rig` keeps for each day.
    interval_table_limit: usize = 60,
    /// On one day `rig` tries ending this many more runs than have to end.
    interval_extra_endings: usize = 3,
    /// The share of `rds` for dynamic programming. The rest is for its sweep.
    sequential_share: f64 = 0.5,
    /// How many partial rosters of each day that search keeps, unless `rs_drs_table_limit` is set.
    sequential_table_limit: usize = 100,
    /// It multiplies the nurse's own costs by this, so that they outweigh her rewards for cover.
    sequential_cost_factor: i64 = 256,
    /// Her reward for a task that all the remaining nurses are needed for. It is doubled for hard cover.
    sequential_cover_reward: usize = 128,
}
