//! Solves, scored by the checker.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use khe_cli::filter::Filter;
use khe_cli::search::Search;
use khe_platform::check::evaluate;
use khe_platform::{Cost, Instance, Timetable};
use khe_solvers::{Budget, Options};

use crate::sheet::Sheet;
use crate::tsv;

/// The options of a task that solves each instance once for each seed, and makes a table.
#[derive(clap::Args)]
pub(crate) struct Trials {
    #[command(flatten)]
    pub(crate) search: Search,
    /// One run for each of these seeds, one run at a time
    #[arg(long, value_name = "N,...", value_delimiter = ',', default_value = "1")]
    pub(crate) seeds: Vec<u64>,
    /// Also write the table to this file, as TSV
    #[arg(long, value_name = "FILE")]
    tsv: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) filter: Filter,
}

impl Trials {
    pub(crate) fn sheet(
        &self,
        headings: &[impl AsRef<str>],
        ids: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Sheet> {
        Sheet::start(headings, ids, self.tsv.as_deref())
    }

    pub(crate) fn solve(&self, instance: &Instance, search: &Search) -> Result<Vec<Run>> {
        self.seeds.iter().map(|&seed| solve(instance, &search.options(seed), search.budget())).collect()
    }

    /// A column for each seed, if there are several.
    pub(crate) fn seed_headings(&self) -> impl Iterator<Item = String> {
        self.seeds.iter().filter(|_| self.seeds.len() > 1).map(|seed| format!("seed {seed}"))
    }

    pub(crate) fn seed_cells(&self, runs: &[Run]) -> impl Iterator<Item = String> {
        runs.iter().zip(self.seed_headings()).map(|(run, _)| tsv::cost_cell(run.cost))
    }

    /// The first line of the notes under the table.
    pub(crate) fn caption(&self, search: &Search) -> String {
        let seeds = self.seeds.iter().map(u64::to_string).collect::<Vec<_>>().join(", ");
        format!("Costs are hard,soft: the median over seeds {seeds}, with {search}.\n")
    }
}

pub(crate) struct Run {
    pub(crate) cost: Cost,
    pub(crate) time: Duration,
    pub(crate) timetable: Timetable,
}

/// Solves once, and fails if the search and the checker disagree on the cost.
pub(crate) fn solve(instance: &Instance, options: &Options, budget: Budget) -> Result<Run> {
    let started = Instant::now();
    let mut solution = khe_solvers::solve(instance, options, budget);
    let time = started.elapsed();
    let timetable = solution.timetable();
    let (claimed, cost) = (solution.cost(), evaluate(&timetable).cost());
    ensure!(claimed == cost, "{}, seed {}: the search says {claimed}, the checker {cost}", instance.id(), options.seed);
    Ok(Run { cost, time, timetable })
}

pub(crate) fn medians(runs: &[Run]) -> (Cost, Duration) {
    let (costs, times): (Vec<_>, Vec<_>) = runs.iter().map(|run| (run.cost, run.time)).unzip();
    (median(&costs), median(&times))
}

/// The middle value. Costs have no mean, so of two middle ones it is the worse.
fn median<T: Copy + Ord>(values: &[T]) -> T {
    let mut sorted = values.to_vec();
    sorted.sort();
    sorted[sorted.len() / 2]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_median_never_flatters() {
        assert_eq!(median(&[9, 1, 5]), 5);
        assert_eq!(median(&[Cost::new(1, 0), Cost::new(0, 70)]), Cost::new(1, 0));
    }
}
