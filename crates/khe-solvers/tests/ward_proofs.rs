//! What is proved of wards, against brute force: lower bounds and conflicts.

use khe_platform::*;
use khe_solvers::{Budget, Options, solve_runs};
use khe_testkit::{least_roster_cost, random_ward};

/// A change to what is proved deserves a longer run, with `KHE_SEEDS` set.
fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("KHE_SEEDS").map_or(usual, |seeds| seeds.parse().unwrap())
}

fn options(threads: usize) -> Options {
    let mut options = Options::default();
    options.threads = threads;
    options
}

fn least_cost(ward: &Instance) -> Option<Cost> {
    least_roster_cost(ward, &Frame::common(ward).unwrap(), 30_000)
}

#[test]
fn the_bound_from_prices_is_reported_and_is_never_above_the_optimum() {
    let (mut tight, mut unmet) = (0, 0);
    for seed in seeds(200) {
        let ward = random_ward(seed, 2, 2 + seed as u32 % 2);
        let Some(least) = least_cost(&ward).filter(|least| least.hard == 0) else { continue };
        let runs = solve_runs(&ward, &options(1 + seed as usize % 2), Budget::work(300), &|_| ());
        assert!(runs.lower_bound <= least, "seed {seed}: {} against {least}", runs.lower_bound);
        tight += usize::from(runs.lower_bound == least && least > Cost::ZERO);
        unmet += usize::from(Cost::ZERO < runs.lower_bound && runs.lower_bound < runs.best[0].cost);
    }
    assert!(tight >= 20 && unmet >= 1, "{tight}, {unmet}");
}
