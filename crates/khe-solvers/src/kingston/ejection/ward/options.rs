//! The `es_` options that only wards heed.

use crate::control::{Settings, options};

options! {
    /// How chains move tasks in a ward.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct WardOptions: Settings {
        /// Do not move the days around with a task.
        pub widening_off: bool => "es_widening_off",
        /// The most days that a widened move spans.
        pub widening_max: usize = 4 => "es_widening_max",
        /// The same for swaps alone, in place of es_widening_max.
        pub swap_widening_max: Option<usize> => "es_swap_widening_max",
        /// The same for moves that are not swaps.
        pub move_widening_max: Option<usize> => "es_move_widening_max",
        /// Also swap to the start or the end of the cycle.
        pub full_widening_on: bool => "es_full_widening_on",
        /// Unassign what is in a move's way, and never swap.
        pub reversing_off: bool => "es_reversing_off",
        /// Do not move as many days back elsewhere.
        /// Balancing follows a move with one of the same length the other way, on other days.
        pub balancing_off: bool => "es_balancing_off",
        /// The most ways to balance one move.
        pub balancing_max: usize = 12 => "es_balancing_max",
        /// Reverse and balance only moves of one day.
        pub task_seq_swaps_off: bool => "es_task_seq_swaps_off",
        /// Swap the best subset of the days around, and do not widen.
        pub optimal_on: bool => "es_optimal_on",
        /// How many days around an optimal move looks at, up to 16.
        pub optimal_width: usize = 6 => "es_optimal_width",
        /// Repair limit busy times defects by single tasks.
        pub no_limit_busy_sequences: bool => "es_no_limit_busy_sequences",
        /// Treat the cover limits of a shift as separate defects.
        /// Otherwise the limit resources monitors of the same events are one defect.
        pub group_limit_resources_off: bool => "es_group_limit_resources_off",
        /// Order repairs as in a school, and not by their cost.
        /// Otherwise all the repairs of a defect are tried before any is followed, and the cheapest is followed first.
        pub cheapest_first_off: bool => "es_cheapest_first_off",
        /// The most moves and swaps to try on each later defect of a chain.
        /// They come in random order.
        pub sample_max: Option<usize> = Some(300) => "es_sample_max",
    }
}

impl WardOptions {
    /// The most days that a widened swap, or a widened move, spans.
    pub(super) fn widest(&self, is_swap: bool) -> usize {
        let own = if is_swap { self.swap_widening_max } else { self.move_widening_max };
        if self.widening_off { 0 } else { own.unwrap_or(self.widening_max) }
    }
}
