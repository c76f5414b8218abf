//! The options that choose a solver and bound its search.

use std::fmt;
use std::time::Duration;

use anyhow::Result;
use clap::ValueEnum;
use khe_platform::Instance;
use khe_solvers::{Budget, Options, Solver};

use crate::messages::{self, UsageError};
use crate::settings::{self, Plan, Setting};
use crate::values;

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(60);

/// Displays as the parameters that a solution's description records.
#[derive(clap::Args, Clone)]
pub struct Search {
    /// Wall-clock time for each instance: 90, 90s, 5m, 1h, 5:0 or 1:0:0 [default: 60s, or none with --work-limit]
    #[arg(long, value_name = "DURATION", value_parser = values::duration)]
    time_limit: Option<Duration>,
    /// Search steps for each thread and instance, for a result that repeats on any machine; 1000000 is about a second or less
    #[arg(long, value_name = "N", value_parser = values::count)]
    work_limit: Option<u64>,
    /// Stop at the first timetable of hard cost 0, whatever its soft cost
    #[arg(long)]
    until_feasible: bool,
    /// How many threads search [default: one for each core]
    #[arg(long, value_name = "N", value_parser = values::threads)]
    threads: Option<usize>,
    /// The method
    #[arg(long, value_enum, default_value_t = Method::Auto)]
    solver: Method,
    /// How many times to solve each instance, within the one time limit [default: 1; for khe, one for each thread]
    #[arg(long, value_name = "N", value_parser = values::runs)]
    runs: Option<usize>,
    /// Set an option of the KHE algorithm; `khe solve --help` lists them
    #[arg(long = "set", value_name = "KEY=VALUE", value_parser = Setting::parse)]
    settings: Vec<Setting>,
    /// As in the C program, there is no default time limit, and one thread and one run.
    #[arg(skip)]
    classic: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// The strongest general method
    Auto,
    /// The published KHE algorithm alone
    Khe,
    /// The exact search: it meets the hard constraints or proves that nothing can, and ignores the soft ones
    Backtrack,
}

impl Search {
    /// The search of the C program's forms.
    pub(crate) fn classic(settings: Vec<Setting>) -> Self {
        Self {
            time_limit: None,
            work_limit: None,
            until_feasible: false,
            threads: None,
            solver: Method::Khe,
            runs: None,
            settings,
            classic: true,
        }
    }

    /// The same, with the KHE algorithm as the method.
    #[must_use]
    pub fn with_khe(&self) -> Self {
        Self { solver: Method::Khe, ..self.clone() }
    }

    /// The same, with more options set.
    #[must_use]
    pub fn with_settings(&self, more: &[Setting]) -> Self {
        Self { settings: [&self.settings, more].concat(), ..self.clone() }
    }

    /// The solver's options for one solve.
    pub fn options(&self, seed: u64) -> Options {
        self.plan(seed).options
    }

    /// Where an option and a key say the same thing, the option wins.
    pub(crate) fn plan(&self, seed: u64) -> Plan {
        let mut plan = Plan::default();
        if self.classic {
            (plan.options.threads, plan.options.runs) = (1, Some(1));
        }
        // An error is left for `check` to report.
        _ = plan.apply(&self.settings);
        let options = &mut plan.options;
        options.seed = seed;
        options.until_feasible = self.until_feasible;
        options.threads = self.threads.unwrap_or(options.threads);
        options.runs = self.runs.or(options.runs);
        options.solver = match self.solver {
            Method::Auto => Solver::Auto,
            Method::Khe => Solver::Khe,
            Method::Backtrack => Solver::Backtrack,
        };
        plan
    }

    /// Refuses settings that are wrong together or for one of the instances, and warns of any that the recipes ignore.
    pub fn check(&self, instances: &[Instance]) -> Result<()> {
        let mut plan = Plan::default();
        plan.apply(&self.settings).map_err(UsageError)?;
        if matches!(self.solver, Method::Khe) {
            let check = |instance| plan.options.khe.check_recipes(instance);
            instances.iter().try_for_each(check).map_err(|error| UsageError(error.to_string()))?;
            settings::idle_notes(&self.settings, &plan).into_iter().for_each(messages::warning);
        }
        Ok(())
    }

    /// A setting that the chosen solver does not read.
    pub(crate) fn idle_setting(&self) -> Option<&Setting> {
        self.settings.iter().find(|setting| !matches!(self.solver, Method::Khe) && setting.is_for_khe())
    }

    /// A fresh budget for one run.
    pub fn budget(&self) -> Budget {
        budget(self.time_limit(), self.work_limit)
    }

    pub(crate) fn has_work_limit(&self) -> bool {
        self.work_limit.is_some()
    }

    /// That of each instance, unless only work is limited.
    pub fn time_limit(&self) -> Option<Duration> {
        self.time_limit.or((self.work_limit.is_none() && !self.classic).then_some(DEFAULT_TIME_LIMIT))
    }
}

pub(crate) fn budget(time_limit: Option<Duration>, work_limit: Option<u64>) -> Budget {
    let budget = time_limit.map_or_else(Budget::unlimited, Budget::time);
    match work_limit {
        Some(work) => budget.with_work(work),
        None => budget,
    }
}

impl fmt::Display for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "threads={}", self.options(0).threads)?;
        if let Some(solver) = self.solver.to_possible_value() {
            write!(f, ", solver={}", solver.get_name())?;
        }
        if let Some(time) = self.time_limit() {
            write!(f, ", time_limit={}s", time.as_secs_f64())?;
        }
        if let Some(work) = self.work_limit {
            write!(f, ", work_limit={work}")?;
        }
        if self.until_feasible {
            write!(f, ", until_feasible=true")?;
        }
        if let Some(runs) = self.runs {
            write!(f, ", runs={runs}")?;
        }
        self.settings.iter().try_for_each(|setting| write!(f, ", {setting}"))
    }
}
