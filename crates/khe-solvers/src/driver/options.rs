//! What to solve with.

use std::num::NonZero;
use std::thread::available_parallelism;
use std::time::Duration;

use crate::control::{Settings, options};
use crate::kingston::general::KheOptions;
use crate::model::Replan;

/// A method of solving.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Solver {
    /// The strongest general method: annealing for a school, and prices on cover for a ward.
    #[default]
    Auto,
    /// The published KHE algorithm alone. See [`general`](crate::general).
    Khe,
    /// The exact search for a timetable of hard cost 0. See [`backtrack`](crate::backtrack).
    Backtrack,
}

options! {
    /// The choices that, with the instance and a work limit, settle which timetable comes out.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct Options: Settings {
        /// The method.
        pub solver: Solver,
        /// Seeds every random choice. The default is 1.
        pub seed: u64 = 1,
        /// How many threads search; 0 counts as 1. The default is one for each core.
        pub threads: usize = available_parallelism().map_or(1, NonZero::get) => ("ps_threads", "The same as --threads"),
        /// How many times to solve; 0 counts as 1. The default is once, or for [`Solver::Khe`] once on each thread.
        pub runs: Option<usize> => ("ps_make", "The same as --runs"),
        /// How many of the best runs [`solve_runs`](crate::solve_runs) returns; 0 counts as 1, which is the default.
        pub keep: usize = 1 => ("ps_keep", "The same as --keep"),
        /// Stop at the first timetable of hard cost 0, whatever its soft cost, or at the least hard cost that is proved
        /// possible. With several runs, stop when [`keep`](Self::keep) of them have one.
        pub until_feasible: bool,
        /// Give every run the same diversifier.
        pub no_diversify: bool => "ps_no_diversify",
        /// If all times are preassigned, give the best run each type's best assignments; - is true with gs or rs.
        pub recombine: Option<bool> => "ps_recombine",
        /// Start no further run after this long.
        /// It is wall-clock time, even under a work limit.
        pub start_limit: Option<Duration> => "ps_time_limit",
        /// The diversifier of the first run.
        /// Each later run has the next.
        pub diversifier: usize => "gs_diversifier",
        /// Make only the runs with these indexes, as one of several machines. If that leaves none, the first is made.
        pub only_runs: Option<Vec<usize>>,
        /// Start from an old timetable and not from scratch. The search is then annealing, whatever `solver` says.
        pub replan: Option<Replan>,
        /// The options of the KHE algorithm.
        pub khe: KheOptions => nested,
    }
}

impl Options {
    /// How many runs there will be, unless the solve ends early.
    pub fn run_count(&self) -> usize {
        self.runs_of(self.solver != Solver::Khe || self.replan.is_some())
    }

    /// The same for a method that does, or does not, [use all threads](crate::Method::uses_threads) in one run.
    pub(super) fn runs_of(&self, uses_threads: bool) -> usize {
        self.runs.unwrap_or(if uses_threads { 1 } else { self.threads }).max(1)
    }
}
