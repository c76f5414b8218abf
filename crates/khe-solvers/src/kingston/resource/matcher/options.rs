//! The options of resource matching, time sweep and rematching.

use std::time::Duration;

use crate::control::{Settings, Value, choices, options};

options! {
    /// The choices of a [`ResourceMatcher`](super::ResourceMatcher).
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct MatcherOptions in ["rs_time_sweep_", "rs_rematch_"] {
        /// Do not break ties in favour of, in turn: the resource with most shifts to spare; bringing fewest limits to
        /// their maximum; the shortest run of busy days; the shift of the day before.
        pub edge_adjust_off: [bool; 4] => [
            ("edge_adjust1_off", "No ties broken by spare shifts"),
            ("edge_adjust2_off", "No ties broken by limits reached"),
            ("edge_adjust3_off", "No ties broken by the run of busy days"),
            ("edge_adjust4_off", "No ties broken by yesterday's shift")
        ],
        /// No chains after a matching.
        /// They start from the limit resources defects that the matching may have misjudged.
        pub ejection_off: bool => "ejection_off",
    }
}

options! {
    /// The options of [`time_sweep`](super::time_sweep).
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct SweepOptions: Settings {
        /// A limit on each day's lookahead or rematching.
        /// A plain matching of the day is always finished.
        pub daily_time_limit: Option<Duration> => "rs_time_sweep_daily_time_limit",
        /// How many days to look ahead.
        pub lookahead: usize => "rs_time_sweep_lookahead",
        /// Let the sweep change earlier assignments.
        pub preserve_existing_off: bool => "rs_time_sweep_preserve_existing_off",
        /// Charge for days not yet reached.
        pub cutoff_off: bool => "rs_time_sweep_cutoff_off",
        /// Sweep only once.
        pub redo_off: bool => "rs_time_sweep_redo_off",
        /// Do not rematch the last days after each day.
        pub rematch_off: bool => "rs_time_sweep_rematch_off",
        /// The most days that the sweep rematches.
        pub rematch_max_groups: usize = 7 => "rs_time_sweep_rematch_max_groups",
        /// Sweep first with those who can work most.
        /// A second sweep assigns the resources with lower workload limits.
        pub two_phase: bool => "rs_time_sweep_two_phase",
        /// The options of each matching.
        pub matcher: MatcherOptions => nested,
    }
}

choices! {
    /// Which sets of times [`rematch`](super::rematch) tries.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum RematchSelection: Value {
        /// `Frame` in a ward, and none in a school.
        #[default]
        Auto = "auto",
        /// None.
        None = "none",
        /// The times of each task that has a defect.
        DefectiveTasks = "defective_tasks",
        /// Each few days in a row. In a school, each few times.
        Frame = "frame",
        /// Those, and each few time groups in a row of a limit active intervals constraint.
        Intervals = "intervals",
    }
}

options! {
    /// The options of [`rematch`](super::rematch).
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct RematchOptions: Settings {
        /// Skip repair by rematching.
        pub off: bool => "rs_rematch_off",
        /// The times to rematch: auto, none, defective_tasks, frame or intervals.
        pub select: RematchSelection => "rs_rematch_select",
        /// The most days to rematch together.
        /// For intervals, it counts time groups.
        pub max_groups: usize = 7 => "rs_rematch_max_groups",
        /// The options of each matching.
        pub matcher: MatcherOptions => (nested with prefix 1),
    }
}
