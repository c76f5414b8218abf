//! What to solve with.

use std::num::NonZero;

/// A method of solving.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Solver {
    /// The strongest general method: simulated annealing over times and resources together.
    #[default]
    Auto,
}

/// The choices that, with the instance and a work limit, settle which timetable comes out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The method.
    pub solver: Solver,
    /// Seeds every random choice. The default is 1.
    pub seed: u64,
    /// How many threads search; 0 counts as 1. The default is one for each core.
    pub threads: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self { solver: Solver::Auto, seed: 1, threads: std::thread::available_parallelism().map_or(1, NonZero::get) }
    }
}
