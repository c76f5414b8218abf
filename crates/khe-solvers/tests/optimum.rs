//! The solvers against brute force, on tiny schools.

use khe_platform::{Cost, Instance};
use khe_solvers::{Budget, Options, Solver, solve};
use khe_testkit::{least_cost, tiny_instance, trade_off_school};

/// The first `count` schools that have at most `most` timetables, each with its seed and its least cost.
fn solved(school: fn(u64) -> Instance, count: usize, most: usize) -> impl Iterator<Item = (u64, Instance, Cost)> {
    let solve = move |seed| {
        let instance = school(seed);
        // Brute force would split a preassigned event into meets that all start together, which no solver does.
        instance.events().iter().all(|event| event.time.is_none() || event.duration == 1).then_some(())?;
        least_cost(&instance, most).map(|least| (seed, instance, least))
    };
    (0..).filter_map(solve).take(count)
}

/// The seed, the cost found and the least cost, wherever the two differ.
fn misses(schools: impl Iterator<Item = (u64, Instance, Cost)>, work: u64) -> Vec<(u64, Cost, Cost)> {
    let mut options = Options::default();
    options.threads = 1;
    let found = schools.map(|(seed, school, least)| (seed, solve(&school, &options, Budget::work(work)).cost(), least));
    found.filter(|(_, found, least)| found != least).collect()
}

#[test]
fn it_finds_the_optimum_where_links_splits_orders_and_wishes_disagree() {
    assert_eq!(misses(solved(trade_off_school, 80, 3_000), 50_000), []);
}

#[test]
fn it_finds_the_optimum_under_rules_of_every_type() {
    assert_eq!(misses(solved(tiny_instance, 60, 1_000), 50_000), []);
}

#[test]
fn the_khe_algorithm_solves_every_feasible_school() {
    let mut options = Options::default();
    (options.solver, options.threads) = (Solver::Khe, 1);
    for (seed, school, _) in solved(trade_off_school, 80, 3_000).filter(|(_, _, least)| least.hard == 0) {
        assert_eq!(solve(&school, &options, Budget::work(200_000)).cost().hard, 0, "seed {seed}");
    }
}

#[test]
#[ignore = "takes minutes; run it with --release"]
fn it_finds_the_optimum_of_a_thousand_schools_of_each_kind() {
    let found = [trade_off_school, tiny_instance].map(|school| misses(solved(school, 1_000, 100_000), 200_000));
    assert_eq!(found, [[], []]);
}
