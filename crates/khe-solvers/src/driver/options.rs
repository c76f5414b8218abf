//! What to solve with.

use std::num::NonZero;
use std::time::Duration;

use crate::control::{Key, Settings};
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
    /// How many times to solve; 0 counts as 1. The default is once, or for [`Solver::Khe`] once on each thread.
    pub runs: Option<usize>,
    /// How many of the best runs [`solve_runs`](crate::solve_runs) returns; 0 counts as 1, which is the default.
    pub keep: usize,
    /// The diversifier of the first run. Each later run has the next.
    pub diversifier: usize,
    /// Give every run the same diversifier.
    pub no_diversify: bool,
    /// Start no further run after this much wall-clock time.
    pub start_limit: Option<Duration>,
    /// Make only the runs with these indexes, as one of several machines. If that leaves none, the first is made.
    pub only_runs: Option<Vec<usize>>,
    /// Start from an old timetable and not from scratch. The search is then annealing, whatever `solver` says.
    pub replan: Option<Replan>,
    /// The options of the KHE algorithm.
    pub khe: KheOptions,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            solver: Solver::Auto,
            seed: 1,
            threads: std::thread::available_parallelism().map_or(1, NonZero::get),
            runs: None,
            keep: 1,
            diversifier: 0,
            no_diversify: false,
            start_limit: None,
            only_runs: None,
            replan: None,
            khe: KheOptions::default(),
        }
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

impl Settings for Options {
    fn keys(&mut self) -> Vec<Key<'_>> {
        let mut keys = vec![
            Key::new("ps_threads", &mut self.threads, "The same as --threads"),
            Key::new("ps_make", &mut self.runs, "The same as --runs"),
            Key::new("ps_keep", &mut self.keep, "The same as --keep"),
            Key::new("ps_no_diversify", &mut self.no_diversify, "Give every run the same diversifier"),
            Key::new("ps_time_limit", &mut self.start_limit, "Start no further run after this long"),
            Key::new("gs_diversifier", &mut self.diversifier, "The diversifier of the first run"),
        ];
        keys.extend(self.khe.keys());
        keys
    }
}
