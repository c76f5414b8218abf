//! Single solves, scored by the checker.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use khe_platform::check::evaluate;
use khe_platform::{Cost, Instance};
use khe_solvers::{Budget, Options};

/// Solves once, and fails if the search and the checker disagree on the cost.
pub(crate) fn solve(instance: &Instance, options: &Options, budget: Budget) -> Result<(Cost, Duration)> {
    let started = Instant::now();
    let mut solution = khe_solvers::solve(instance, options, budget);
    let time = started.elapsed();
    let (claimed, cost) = (solution.cost(), evaluate(&solution.timetable()).cost());
    ensure!(claimed == cost, "{}, seed {}: the search says {claimed}, the checker {cost}", instance.id(), options.seed);
    Ok((cost, time))
}

/// The middle value. Costs have no mean, so of two middle ones it is the worse.
pub(crate) fn median<T: Copy + Ord>(values: &[T]) -> T {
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
