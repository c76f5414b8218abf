//! The options that choose a solver and bound its search.

use std::fmt;
use std::time::Duration;

use clap::ValueEnum;
use khe_solvers::{Budget, Options, Solver};

use crate::values;

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(60);

/// Displays as the parameters that a solution's description records.
#[derive(clap::Args)]
pub struct Search {
    /// Wall-clock time for each instance: 90, 90s, 5m, 1h, 5:0 or 1:0:0 [default: 60s, or none with --work-limit]
    #[arg(long, value_name = "DURATION", value_parser = values::duration)]
    time_limit: Option<Duration>,
    /// Search steps for each thread and instance, for a result that repeats on any machine; 1000000 is about a second or less
    #[arg(long, value_name = "N", value_parser = values::count)]
    work_limit: Option<u64>,
    /// How many threads search [default: one for each core]
    #[arg(long, value_name = "N", value_parser = values::threads)]
    threads: Option<usize>,
    /// The method
    #[arg(long, value_enum, default_value_t = Method::Auto)]
    solver: Method,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// The strongest general method
    Auto,
}

impl Search {
    /// The solver's options for one run.
    pub fn options(&self, seed: u64) -> Options {
        let mut options = Options::default();
        options.seed = seed;
        options.threads = self.threads();
        options.solver = match self.solver {
            Method::Auto => Solver::Auto,
        };
        options
    }

    /// A fresh budget for one run.
    pub fn budget(&self) -> Budget {
        let budget = self.time_limit().map_or_else(Budget::unlimited, Budget::time);
        match self.work_limit {
            Some(work) => budget.with_work(work),
            None => budget,
        }
    }

    fn time_limit(&self) -> Option<Duration> {
        self.time_limit.or(self.work_limit.is_none().then_some(DEFAULT_TIME_LIMIT))
    }

    fn threads(&self) -> usize {
        self.threads.unwrap_or_else(|| Options::default().threads)
    }
}

impl fmt::Display for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "threads={}", self.threads())?;
        if let Some(solver) = self.solver.to_possible_value() {
            write!(f, ", solver={}", solver.get_name())?;
        }
        if let Some(time) = self.time_limit() {
            write!(f, ", time_limit={}s", time.as_secs_f64())?;
        }
        if let Some(work) = self.work_limit {
            write!(f, ", work_limit={work}")?;
        }
        Ok(())
    }
}
