//! The `es_` options that only wards heed.

use crate::control::{Key, Settings};

/// How chains move tasks in a ward. The fields are the `es_` keys of the same names.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WardOptions {
    /// Do not move the tasks of the days around with a task.
    pub widening_off: bool,
    /// The most days that a widened move spans.
    pub widening_max: usize,
    /// Also swap everything from the start of the cycle up to a task, and from it to the end.
    pub full_widening_on: bool,
    /// Never swap: what the receiver has on the same days is unassigned.
    pub reversing_off: bool,
    /// Do not follow a move with one of the same length the other way, on other days.
    pub balancing_off: bool,
    /// The most such second moves to try with one move.
    pub balancing_max: usize,
    /// Neither reverse nor balance a move of more than one day.
    pub task_seq_swaps_off: bool,
    /// In place of widening, swap whichever of the days around give the least cost.
    pub optimal_on: bool,
    /// How many days around that is.
    pub optimal_width: usize,
    /// Repair limit busy times defects one task at a time.
    pub no_limit_busy_sequences: bool,
    /// Do not treat the limit resources monitors of the same events as one defect.
    pub group_limit_resources_off: bool,
    /// Do not try all the repairs of a defect before following any, and then follow the cheapest first.
    pub cheapest_first_off: bool,
    /// The most moves and swaps to try on a defect that a repair has caused. They come in random order.
    pub sample_max: Option<usize>,
}

impl Default for WardOptions {
    fn default() -> Self {
        Self {
            widening_off: false,
            widening_max: 4,
            full_widening_on: false,
            reversing_off: false,
            balancing_off: false,
            balancing_max: 12,
            task_seq_swaps_off: false,
            optimal_on: false,
            optimal_width: 6,
            no_limit_busy_sequences: false,
            group_limit_resources_off: false,
            cheapest_first_off: false,
            sample_max: Some(300),
        }
    }
}

impl Settings for WardOptions {
    #[rustfmt::skip]
    fn keys(&mut self) -> Vec<Key<'_>> {
        vec![
            Key::new("es_widening_off", &mut self.widening_off, "Do not move the days around with a task"),
            Key::new("es_widening_max", &mut self.widening_max, "The most days that a widened move spans"),
            Key::new("es_full_widening_on", &mut self.full_widening_on, "Also swap to the start or the end of the cycle"),
            Key::new("es_reversing_off", &mut self.reversing_off, "Unassign what is in a move's way, and never swap"),
            Key::new("es_balancing_off", &mut self.balancing_off, "Do not move as many days back elsewhere"),
            Key::new("es_balancing_max", &mut self.balancing_max, "The most ways to balance one move"),
            Key::new("es_task_seq_swaps_off", &mut self.task_seq_swaps_off, "Reverse and balance only moves of one day"),
            Key::new("es_optimal_on", &mut self.optimal_on, "Swap the best subset of the days around, and do not widen"),
            Key::new("es_optimal_width", &mut self.optimal_width, "How many days around an optimal move looks at, up to 16"),
            Key::new("es_no_limit_busy_sequences", &mut self.no_limit_busy_sequences, "Repair limit busy times defects by single tasks"),
            Key::new("es_group_limit_resources_off", &mut self.group_limit_resources_off, "Treat the cover limits of a shift as separate defects"),
            Key::new("es_cheapest_first_off", &mut self.cheapest_first_off, "Order repairs as in a school, and not by their cost"),
            Key::new("es_sample_max", &mut self.sample_max, "The most moves and swaps to try on each later defect of a chain"),
        ]
    }
}
