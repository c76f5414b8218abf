//! Every number that steers the annealer. A change to any of them changes its timetables.
//!
//! A *share of the run* is a fraction of the budget. *Odds* of n mean one time in n. Penalty weights are in units of
//! the temperature, so a move that adds a defect of penalty weight w is accepted with probability exp(-w).

use std::ops::Range;

use crate::control::tuning;

/// How the extra penalty weight of a monitor changes in one epoch.
#[derive(Clone, Copy)]
pub(super) struct WeightUpdate {
    /// The extra weight of a defect rises by this amount.
    pub(super) increase: f32,
    /// The extra weight of a defect also rises by this share of itself.
    pub(super) growth: f32,
    /// Every extra weight loses this share of itself.
    pub(super) decay: f32,
}

tuning! {
    /// How a solve is shared among coolings with more and with less built in.
    stages in StageTuning {
        /// With no limit in the budget, the first solve takes this much work, and each later one twice the last.
        first_work: u64 = 4_000_000,
        /// With soft links, a trial cooling with them built in and one without each take this share of the run.
        trial_share: f64 = 0.08,
        /// The polishes with less built in take this last share of the run.
        loosening_share: f64 = 0.02,
        /// Where soft links were built in, they take this share.
        soft_link_loosening_share: f64 = 0.08,
        /// The polish of a timetable with hard cost has everything built in for this share of its time.
        infeasible_polish_share: f64 = 0.5,
        /// An instance is small if it has at most this many periods to give times or resources to.
        small_periods: usize = 40,
        /// The first cooling of a small instance takes this share of the run.
        small_first_share: f64 = 0.2,
        /// A cooling from scratch with nothing built in takes this share of what is left.
        fresh_start_share: f64 = 0.2,
        /// Late acceptance takes this share of what is left then.
        late_acceptance_share: f64 = 0.9,
        /// The running stage takes this share of the time when the solve is asked to finish soon.
        finishing_share: f64 = 0.92,
    }

    /// The plain search for small instances.
    late_acceptance in LateAcceptanceTuning {
        /// Successive climbs compare a cost with that of this many steps ago.
        history_lengths: [usize; 6] = [16, 16, 64, 16, 16, 256],
        /// A climb ends when it has not improved for this many times its history.
        patience: usize = 8,
        /// With these odds a step makes one more change, again and again.
        further_change_odds: usize = 2,
        /// A step counts as this much work.
        step_work: u64 = 3,
        /// The repair of another method's timetable takes this much work.
        repair_work: u64 = 100_000,
    }

    /// The rounds, epochs and restarts of a search, and its use of the KHE algorithm.
    search in SearchTuning {
        /// The threads compare their results this many times in one cooling.
        rounds: u32 = 50,
        /// An epoch has this many moves.
        epoch_moves: usize = 2048,
        /// An epoch has at most this many moves for each period to be given a time or a resource.
        moves_per_period: usize = 32,
        /// An epoch has at least one move for this many monitors, or updating their weights would take most time.
        monitors_per_move: usize = 8,
        /// A hot search restarts from its best timetable when it has been stuck above it for this share of the run.
        hot_restart_after: f64 = 0.08,
        /// A cold search, or one on a tight instance, restarts when it has been stuck for this share of the run.
        cold_restart_after: f64 = 0.02,
        /// A search counts as cold from this fraction of a cooling.
        cold_from: f64 = 0.5,
        /// A construction by the KHE algorithm may start in this part of the run.
        construction_window: Range<f64> = 0.03..0.18,
        /// One construction may take this share of the run.
        construction_share: f64 = 0.12,
        /// Constructions use this beam width. Wider beams take two thirds of the time, and annealing makes up for them.
        construction_beam: usize = 1,
        /// Constructions vary widely, so they are repeated while annealing had this many times their hard cost or more.
        construction_advantage: i64 = 4,
        /// The exact search has a turn after this share of the run, if hard cost is left.
        exact_from: f64 = 0.2,
        /// That turn may take this share of the run.
        exact_share: f64 = 0.1,
        /// It is left out if its model would be larger than this, since local search does better on large schools.
        largest_exact_model: usize = 100_000,
        /// Ejection chains may take this last share of the run.
        final_repair_share: f64 = 0.03,
    }

    /// The temperature through a run.
    schedule in ScheduleTuning {
        /// A school cools from the first share of its greatest soft weight to the second share of its least.
        school_temperatures: (f64, f64) = (0.6, 0.13),
        /// A roster cools from the first share of its greatest soft weight to the second share of its least.
        roster_temperatures: (f64, f64) = (0.3, 0.2),
        /// A polish cools from the first to the second share of the least soft weight.
        polish_temperatures: (f64, f64) = (0.4, 0.13),
        /// A dominant weight counts as this share of itself in the first temperature, since it is relaxed later.
        dominant_weight_share: f64 = 0.4,
        /// The feasibility phase ends when hard cost has not fallen for this share of the run.
        feasibility_patience: f64 = 0.4,
        /// An instance is tight if its least hard cost took this share of the run to find.
        tight_after: f64 = 0.2,
        /// The feasibility phase ends after this share of the run at the latest.
        feasibility_deadline: f64 = 0.7,
        /// The pilot cooling takes this share of the run.
        pilot_share: f64 = 0.05,
        /// A cooling is planned over this many levels of temperature, evenly spaced in their logarithm.
        levels: usize = 32,
        /// A level's excess is its cost above the pilot's last, over that last cost plus this many least weights.
        excess_offset: f64 = 10.0,
        /// A level with this excess counts as half frozen.
        half_frozen_excess: f64 = 0.02,
        /// A frozen level gets this much time, where an unfrozen level gets up to 1 more.
        frozen_level_time: f64 = 0.3,
        /// A level's time is divided by 1 plus this multiple of its squared excess, so the hottest levels pass quickly.
        hot_level_discount: f64 = 0.1,
        /// In a run of fewer epochs than this, each epoch counts as several, so that the hard scale reacts in time.
        min_epochs: f64 = 10_000.0,
        /// One epoch counts as at most this many.
        max_epoch_scale: f64 = 12.0,
    }

    /// The turns of the feasibility phase in which only hard cost counts, and penalty weights lead the search.
    breakout in BreakoutTuning {
        /// A breakout begins when hard cost has not fallen for this share of the run.
        after: f64 = 0.015,
        /// It ends when hard cost has not fallen for this share of the run since it began.
        patience: f64 = 0.15,
        /// An epoch has at most this many moves, so that the weights react sooner.
        epoch_moves: usize = 256,
        /// This update is for every hard defect, however many there are.
        update: WeightUpdate = WeightUpdate { increase: 0.24, growth: 0.02, decay: 0.002 },
        /// A deep ejection moves at most this many meets.
        max_ejected: usize = 11,
    }

    /// The extra penalty weights of both hard and soft monitors.
    extra_weights in ExtraWeightTuning {
        /// An extra weight at or below this becomes 0, which keeps clear of slow subnormal numbers.
        negligible: f32 = 1e-4,
        /// [`WeightUpdate::growth`] adds at most this much in one epoch.
        max_growth: f32 = 1e3,
    }

    /// The penalty weights of hard constraints.
    hard in HardTuning {
        /// A hard defect's base weight rises from the first to the second through a cooling.
        base_weights: (f64, f64) = (4.0, 6.0),
        /// A hard defect has this base weight in the feasibility phase, and at least this on a tight instance.
        strict_base_weight: f64 = 9.0,
        /// The logarithm of the hard scale, a factor on all base weights, rises by this in each epoch spent stuck.
        log_scale_increase: f64 = 0.005,
        /// In other epochs that logarithm falls this many times as fast, at the start and at the end of a cooling. So a
        /// hot search may be stuck for three quarters of the time, and a cold one for a quarter.
        log_scale_decrease: (f64, f64) = (3.0, 0.3),
        /// The logarithm of the hard scale is at most this.
        max_log_scale: f64 = 8.0,
        /// In the feasibility phase it is at most this. More would swamp the extra weights, which find lower hard cost.
        max_feasibility_log_scale: f64 = 1.0,
        /// In a school, each unit of effort (see [`khe_platform::Price`]) costs this share of the defect's weight.
        effort_share: f32 = 0.6,
        /// Up to this many hard defects count as few.
        few_defects: usize = 5,
        /// This update forces out the last few hard defects of a school.
        fast_update: WeightUpdate = WeightUpdate { increase: 0.8, growth: 0.02, decay: 0.002 },
        /// This update is for many lasting defects. It stays below the base weight, so one is never traded for two.
        slow_update: WeightUpdate = WeightUpdate { increase: 0.07, growth: 0.0, decay: 0.01 },
        /// This update is for local repair, as in a roster or a replan. Its increase is a share of the base weight.
        local_update: WeightUpdate = WeightUpdate { increase: 0.2, growth: 0.02, decay: 0.01 },
        /// After this fraction of a cooling, local repair raises extra weights only while the search is stuck.
        local_update_until: f64 = 0.9,
        /// In a roster, a hard defect costs this share of the greatest soft weight on top of its base weight.
        roster_premium: f64 = 0.5,
        /// In the polish of a roster, a hard defect costs this share of the greatest soft weight on top.
        polish_premium: f64 = 1.0,
    }

    /// The penalty weights of soft constraints.
    soft in SoftTuning {
        /// Soft weights are multiplied by this in the feasibility phase.
        feasibility_factor: f64 = 0.02,
        /// A cluster busy times constraint is charged for effort if it weighs this many times the least soft weight.
        effort_weight_ratio: f64 = 10.0,
        /// Each unit of effort (see [`khe_platform::Price`]) costs this share of the constraint's weight.
        effort_share: f64 = 0.3,
        /// Up to this many soft defects, or dominant defects, count as few.
        few_defects: usize = 12,
        /// This update is for the last few soft defects. Their extra weights are shares of their own weights.
        few_update: WeightUpdate = WeightUpdate { increase: 0.007, growth: 0.0, decay: 0.01 },
        /// A defect is frozen when its weight is at least this many times the temperature.
        frozen_ratio: f64 = 3.0,
        /// A school's frozen defects gain extra weight while there are at most this many of them.
        max_frozen_defects: usize = 150,
        /// This update is for those frozen defects.
        frozen_update: WeightUpdate = WeightUpdate { increase: 0.005, growth: 0.0, decay: 0.01 },
        /// A frozen defect with a penalty weight above this is heavy, and has a share of the moves to itself.
        heavy_weight: f32 = 10.0,
        /// A school's greatest soft weight is dominant if it is at least this many times the next.
        dominance_ratio: f64 = 8.0,
        /// Dominant defects freeze early in the cooling. So while few remain, a new one has only this penalty weight,
        /// about that of a hard defect. They can then still move, and two can meet and cancel.
        relaxed_weight: f32 = 6.0,
        /// This update takes a dominant defect that stays in place from the relaxed weight back to its true weight.
        relaxed_update: WeightUpdate = WeightUpdate { increase: 0.3, growth: 0.05, decay: 0.01 },
        /// A search with a surplus dominant defect is stuck when it is this share of that weight above its best.
        stuck_excess: f64 = 0.7,
    }

    /// The penalty weights of heavy soft limits on busy days.
    days_off in DaysOffTuning {
        /// A protected limit weighs at least this share of the greatest soft weight and this multiple of the least.
        protected_from: (f64, f64) = (0.5, 50.0),
        /// Breaking a protected limit has at least this penalty weight, which is low enough for a day off to move.
        base_weight: f32 = 4.0,
        /// The extra weight of a limit rises by this in each epoch in which the limit is broken.
        increase: f32 = 1.0,
        /// The extra weight loses this share of itself in each epoch in which the limit is met.
        decay: f32 = 0.005,
        /// A limit whose extra weight reaches this counts as lost, and the school is packed again.
        lost_weight: f32 = 60.0,
        /// A lost limit that packing meets again is locked with this penalty weight.
        locked_weight: f32 = 1e6,
        /// Below this share of the greatest soft weight, it is too cold to recover from another packing.
        min_packing_temperature: f64 = 0.1,
    }

    /// How often a move starts from a defect, and how it is then aimed.
    focus in FocusTuning {
        /// This many parts of a school's moves follow a hint for a hard defect.
        hard_hint_share: usize = 1,
        /// This many parts start from any meet that is involved in a hard defect.
        hard_meet_share: usize = 1,
        /// This many parts start from any meet that is involved in a soft defect.
        soft_meet_share: usize = 2,
        /// This many parts follow a hint for a soft defect.
        soft_hint_share: usize = 6,
        /// This many parts follow a hint for a heavy soft defect.
        heavy_hint_share: usize = 2,
        /// This many parts start from a random meet.
        random_share: usize = 8,
        /// In the feasibility phase, the parts for a hint, for any meet in a hard defect, and at random are these.
        feasibility_shares: [usize; 3] = [10, 3, 18],
        /// A roster's moves start from a hard defect, from a soft defect and at random in these proportions.
        roster_shares: [usize; 3] = [3, 2, 5],
        /// With these odds, the hint for idle times moves an end of the day away, where it otherwise fills the gap.
        shorten_day_odds: usize = 3,
        /// With these odds, any meet may fill the gap, where it otherwise comes from an end of its day.
        any_filler_odds: usize = 4,
        /// With these odds, a time group that is below its minimum with one busy time is cleared and not filled.
        clear_group_odds: usize = 2,
        /// The hint for a link compares an event with at most this many of those linked to it.
        link_tries: usize = 8,
        /// This many random starts are tried for one that mends a forbidden separation or a change of place.
        start_tries: usize = 8,
    }

    /// What all moves share.
    moves in MoveTuning {
        /// For each of these that the acceptance threshold exceeds, a move may add one foreseen hard defect.
        tolerance_thresholds: [f64; 2] = [2.0, 5.0],
    }

    /// The moves of a school. Each kind is drawn in proportion to its share.
    school in SchoolTuning {
        /// This is the share of shift moves.
        shift_share: usize = 10,
        /// This is the share of swaps.
        swap_share: usize = 30,
        /// This is the share of Kempe moves.
        kempe_share: usize = 40,
        /// This is the share of star swaps.
        star_share: usize = 10,
        /// This is the share of ejection moves.
        eject_share: usize = 7,
        /// This is the share of splits and merges.
        resplit_share: usize = 5,
        /// This is the share of reassignments where no tasks are tied.
        reassign_share: usize = 10,
        /// This is their share where tasks are tied. Tied tasks keep their resources when their meets move.
        tied_reassign_share: usize = 100,
        /// A move draws at most this many starts in search of one that adds no hard spread defect.
        start_tries: usize = 4,
        /// With these odds a shift move takes the meet's time away, which can be the lesser evil.
        unassign_meet_odds: usize = 32,
        /// Out of that same number of shift moves, this many go to any time, and the rest to a free time.
        any_time_shifts: usize = 7,
        /// With these odds a meet that could be split is split, where it is otherwise merged with another.
        split_odds: usize = 2,
        /// With these odds both parts of a split stay where they are.
        split_in_place_odds: usize = 4,
        /// An exchange moves at most this many meets, since a longer chain is hardly ever accepted.
        max_chain_meets: usize = 10,
        /// An exchange widens its blocks at most this many times.
        max_widenings: usize = 3,
        /// With these odds an exchange may split meets to fit its blocks.
        chain_split_odds: usize = 2,
        /// With these odds such an exchange starts from one part of its first meet.
        partial_meet_odds: usize = 4,
        /// With these odds an exchange follows rooms too, as it always does for a meet with no preassigned resource.
        follow_rooms_odds: usize = 4,
        /// With these odds an exchange is with the adjacent time, which suits most spread and daily limits.
        adjacent_odds: usize = 10,
        /// With these odds an exchange does not merge the meets of one event that it has brought together.
        skip_merge_odds: usize = 8,
        /// An ejection move ejects at most this many meets.
        max_ejections: usize = 3,
        /// A meet tries this many starts in search of one at which it ejects just one other meet.
        ejection_tries: usize = 12,
        /// With these odds a tied task is reassigned alone, without the tasks tied to it.
        single_task_odds: usize = 4,
        /// With these odds a reassignment leaves open a task that some constraint wants filled.
        unassign_wanted_odds: usize = 32,
        /// With these odds a reassignment leaves open any other task.
        unassign_optional_odds: usize = 4,
        /// With these odds a reassignment looks for a free resource, where it otherwise takes any candidate.
        free_resource_odds: usize = 4,
        /// Where changes of place are limited, a reassignment takes the room of an adjacent meet with these odds.
        neighbours_place_odds: usize = 2,
        /// With these odds a free resource with a workload limit gives up one of its tasks in return.
        workload_swap_odds: usize = 2,
        /// With these odds displaced tasks look for a free resource before they take the one that was given up.
        displaced_free_odds: usize = 4,
        /// A reassignment displaces at most this many groups of tasks, since more are hardly ever accepted.
        max_displaced: usize = 3,
        /// A meet that finds no free room tries this many rooms whose occupant might change rooms.
        room_tries: usize = 4,
        /// When all rooms are assigned afresh, there are this many tries for each task.
        all_rooms_tries: usize = 20,
        /// With these odds such a try may evict several tasks, where it otherwise evicts at most one.
        multiple_eviction_odds: usize = 8,
    }

    /// The moves of a roster. Each kind is drawn in proportion to its share.
    roster in RosterTuning {
        /// This is the share of swaps.
        swap_share: usize = 25,
        /// This is the share of double swaps.
        double_swap_share: usize = 10,
        /// This is the share of changes.
        change_share: usize = 20,
        /// This is the share of transpositions.
        transpose_share: usize = 15,
        /// This is the share of slides.
        slide_share: usize = 5,
        /// A move changes runs of at most this many calendar days.
        max_run: usize = 7,
        /// A transposition exchanges runs of at most this many days.
        max_transposed_run: usize = 3,
        /// With these odds its second run is soon after the first, and with the same odds soon before it.
        nearby_run_odds: usize = 4,
        /// With these odds a transposition also changes the shift of the days that it moves.
        new_shift_odds: usize = 2,
        /// With these odds a change gives the nurse the run off.
        days_off_odds: usize = 4,
        /// A move draws this many duties in search of one that the nurse may work, and then takes any.
        duty_tries: usize = 3,
    }

    /// When a search turns to displacement, and how that searches.
    displacement in DisplacementTuning {
        /// Displacement is not tried if one of its tables would have more entries than this.
        max_size: usize = 3_000_000,
        /// Displacement has this share of the work in the feasibility phase.
        share: f64 = 0.4,
        /// It has this share while packing has its turn.
        share_beside_packing: f64 = 0.1,
        /// It takes this much work, about a millisecond's worth, before annealing has its turn.
        batch_work: u64 = 3000,
        /// An item may displace its own weight and a random surplus, whose mean is this multiple of that weight.
        mean_surplus: f32 = 1.5,
        /// An item starts with weight 1, and gains this much whenever it finds no free place.
        weight_increase: f32 = 0.06,
        /// Whenever an item is displaced from a start, doing so again costs this much more.
        price_increase: f32 = 0.025,
        /// The item may not return there for a random number of steps below this.
        tabu_tenure: usize = 10,
        /// Those gains decay after this many steps for each item.
        decay_interval: u64 = 80,
        /// A decay multiplies them by this.
        decay_factor: f32 = 0.8,
        /// Going against a heavy soft limit of one meet a day costs this much at first, about as much as two meets.
        wish_price: f32 = 2.0,
        /// Each restart multiplies that price by this.
        wish_factor: f32 = 0.7,
        /// The first restart comes after this many steps for each item.
        first_restart: u64 = 20,
        /// Each later one comes when the steps have grown by this percentage.
        restart_growth_percent: u64 = 70,
    }

    /// When a search turns to packing, and how packing searches.
    packing in PackingTuning {
        /// Packing starts after this share of the run, if hard cost is left.
        start: f64 = 0.01,
        /// Packing has this share of the run to beat annealing.
        trial_share: f64 = 0.06,
        /// Packing that has beaten annealing goes on for this share of the run after each gain.
        patience: f64 = 0.35,
        /// Packing ends after this share of the run at the latest.
        deadline: f64 = 0.7,
        /// One packing for days off may take this share of the run.
        days_off_share: f64 = 0.04,
        /// Packing knows only some constraints, and annealing is trusted to repair this much hard cost of the others.
        max_hard_to_repair: i64 = 5,
        /// Packing takes this many steps, a few milliseconds' worth, before the search looks at its budget again.
        batch_steps: u64 = 10_000,
        /// A step tries to move at most this many of the occupants of an overfull cell.
        max_occupants_tried: usize = 6,
        /// A variable may not return to its last value for a random number of steps below this.
        tabu_tenure: usize = 2,
        /// A cell of the lightest hard constraint has this base weight.
        base_weight: f32 = 3.0,
        /// Other base weights grow with the square root of the ratio of the hard costs, which is held to this range.
        cost_ratio_range: (f64, f64) = (0.5, 16.0),
        /// An overfull cell gains this much extra weight when no move improves.
        weight_increase: f32 = 1.0,
        /// It also gains once in this many steps. A task group that overlaps itself could seem to improve for ever.
        forced_increase_steps: u64 = 32,
        /// A decay multiplies all extra weights by this.
        decay_factor: f32 = 0.9,
        /// An extra weight that decays below this becomes 0.
        min_extra_weight: f32 = 0.4,
        /// This many increases pass between two decays, at the start and at the end of a cycle. The first, long memory
        /// finds a timetable that breaks nothing, and the second, short one finds the least that must be broken.
        decay_intervals: [(f64, f64); 2] = [(3000.0, 150.0), (50.0, 8.0)],
        /// The first cycle and the longest have these numbers of steps.
        cycle_steps: (u64, u64) = (150_000, 1_500_000),
        /// Each cycle has this percentage of the steps of the last.
        cycle_growth_percent: u64 = 150,
        /// One cycle in this many tries the memory that did not find the best packing so far.
        other_memory_period: u32 = 4,
        /// Packing is not tried if its table would have more entries, rows times times, than this.
        max_table_size: usize = 4_000_000,
        /// At most this many pools of resources get a row.
        max_pools: usize = 256,
        /// The unions of overlapping pools become pools too, while there are at most this many pools.
        max_pools_to_unite: usize = 16,
        /// Unions are formed this many times over.
        union_rounds: usize = 2,
    }

    /// The episodes of a replan.
    replan in ReplanTuning {
        /// This last share of the run has nothing built in, if there are links or hard cost is left.
        loosening_share: f64 = 0.15,
        /// An epoch has this many moves.
        epoch_moves: usize = 1024,
        /// The shortest episode has this many epochs, and the others have this number times a power of 2.
        min_episode_epochs: u64 = 24,
        /// With these odds an episode starts from the old timetable, and otherwise from the best so far.
        from_start_odds: usize = 2,
        /// One episode in this many, among them all the long ones, starts from the best whatever the odds.
        from_best_period: u64 = 4,
        /// A hard defect costs this multiple of the greater of a change and a soft defect on top of its base weight.
        hard_premium: f64 = 1.5,
        /// With no change penalty, a change still weighs this share of the least soft weight, or the timetable drifts.
        default_change_weight: f64 = 0.15,
        /// An episode's first temperature is drawn between these shares of a change's weight. Above about a third,
        /// changes spread through the whole timetable.
        first_temperatures: (f64, f64) = (0.12, 0.4),
        /// An episode's last temperature is this share of the lesser of a change's weight and the least soft weight.
        last_temperature: f64 = 0.12,
        /// For that temperature, the least soft weight counts as at least a change's weight divided by this.
        max_change_ratio: f64 = 20.0,
        /// With these odds a move may add more foreseen hard defects, since one repair often needs another first.
        lookahead_bonus_odds: usize = 4,
        /// The look-ahead of such a move sees an acceptance threshold that is higher by this.
        lookahead_bonus: f64 = 3.0,
        /// Once no lower cost is possible, at least this much work goes to taking back changes.
        min_revert_work: u64 = 1_000_000,
    }
}
