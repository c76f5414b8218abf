//! The `es_` options.

use super::{Schedules, WardOptions};
use crate::control::{Settings, Value, choices, options};

choices! {
    /// Which meets get Kempe moves.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum KempeUse: Value {
        /// All.
        Always = "true",
        /// None.
        Never = "false",
        /// Those with a preassigned resource that is busy for at least 80% of the cycle, which can hardly move without
        /// a swap.
        LargeLayers = "large_layers",
    }
}

options! {
    /// How ejection chains search.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct EjectionOptions: Settings {
        /// Run no ejection chains.
        pub off: bool => "es_off",
        /// Chain lengths to try: u is unlimited, + allows revisits.
        pub schedules: Schedules => "es_schedules",
        /// The most augments in one attempt on a defect.
        /// An augment is one call of an augment function.
        pub max_augments: usize = 120 => "es_max_augments",
        /// The most repairs in one attempt on a defect.
        pub max_repairs: Option<usize> => "es_max_repairs",
        /// The most defects that a chain may have open at once.
        /// Each attempt is first made with one.
        pub max_beam: usize = 2 => "es_max_beam",
        /// How often in a pass to try a defect with a hard cost.
        /// Each time the repairs come in a new order.
        pub hard_tries: usize = 4 => "es_hard_tries",
        /// Work only on so many of the costliest defects; unlimited is the same as -.
        /// They are chosen afresh in each pass.
        pub limit_defects: Option<usize> => ("es_limit_defects" where "unlimited" is "-"),
        /// Forget all visits before each first repair.
        pub fresh_visits: bool => "es_fresh_visits",
        /// Ignore defects that chains leave behind.
        pub no_promote_defects: bool => "es_no_promote_defects",
        /// Follow the most promising repairs first.
        /// All the repairs of a defect are then tried before any is followed.
        pub sort_repairs: bool => "es_sort_repairs",
        /// Kempe moves: true, false or large_layers.
        /// Kempe moves within a split, a merge or a change of resource are made regardless.
        pub kempe_moves: KempeUse = KempeUse::Always => "es_kempe_moves",
        /// Use basic meet moves, not ejecting ones.
        /// A basic move leaves its clashes in place.
        pub no_ejecting_moves: bool => "es_no_ejecting_moves",
        /// Try splitting a meet and moving one part.
        /// Only the first repair of a chain does so.
        pub split_moves: bool = true => "es_split_moves",
        /// Try rearranging the meets around a move.
        /// Only the first repair of a chain is such a [fuzzy meet move](crate::time::fuzzy_meet_move).
        pub fuzzy_moves: bool => "es_fuzzy_moves",
        /// Try node swaps before meet moves.
        pub nodes_before_meets: bool => "es_nodes_before_meets",
        /// Also move all that runs at one time together.
        /// A vizier node above the nodes under repair makes that possible.
        pub vizier_node: bool => "es_vizier_node",
        /// Repair earlier layers with each layer.
        pub layer_repair_long: bool => "es_layer_repair_long",
        /// Let resource repair move meets.
        pub repair_times: bool = true => "es_repair_times",
        /// How tasks move in a ward.
        pub ward: WardOptions => nested,
    }
}
