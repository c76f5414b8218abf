//! Every solver on instances that break the specification in ways that can still be scored.

use khe_platform::check::evaluate;
use khe_solvers::backtrack::{self, Verdict};
use khe_solvers::diagnosis::{diagnose, lower_bound};
use khe_solvers::{Budget, Options, Replan, Settings, Solver, solve_runs};
use khe_testkit::{least_cost, random_instance, random_ward, tiny_instance, with_slips};

fn options(solver: Solver) -> Options {
    let mut options = Options::default();
    (options.solver, options.threads) = (solver, 1);
    options
}

/// A change to how limits are read deserves a longer run.
fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..usual * std::env::var("KHE_SEED_FACTOR").map_or(1, |factor| factor.parse().unwrap())
}

#[test]
fn every_solver_knows_the_true_cost_and_claims_no_false_bound() {
    for seed in seeds(16) {
        let instance = with_slips(&if seed % 2 == 0 { random_instance(seed) } else { random_ward(seed, 3, 6) }, seed);
        let mut partitioned = options(Solver::Khe);
        partitioned.set("gs_resource_type_partitions", "true").unwrap();
        let mut replan = options(Solver::Auto);
        replan.replan = Some(Replan::new(khe_solvers::solve(&instance, &replan, Budget::work(100)).timetable()));
        let all = [options(Solver::Auto), options(Solver::Khe), options(Solver::Backtrack), partitioned, replan];
        let results = all.map(|options| solve_runs(&instance, &options, Budget::work(2_000), &|_| ()));
        let least = results.iter().map(|runs| runs.first.cost).min().unwrap();
        for runs in results {
            assert_eq!(evaluate(&runs.first.timetable).cost(), runs.first.cost, "seed {seed}");
            assert!(runs.lower_bound <= least, "seed {seed}");
        }
    }
}

#[test]
fn verdicts_and_bounds_agree_with_brute_force() {
    let mut verdicts = Vec::new();
    for seed in seeds(150) {
        let instance = with_slips(&if seed % 4 == 0 { random_ward(seed, 2, 2) } else { tiny_instance(seed) }, seed);
        let Some(least) = least_cost(&instance, 1_000) else { continue };
        let expected = if least.hard == 0 { Verdict::Feasible } else { Verdict::Infeasible };
        let options = options(Solver::Auto);
        assert_eq!(backtrack::search(&instance, &options, Budget::unlimited()).verdict, expected, "seed {seed}");
        assert_eq!(diagnose(&instance, &options, Budget::work(50_000)).verdict, expected, "seed {seed}");
        assert!(lower_bound(&instance, Budget::unlimited()) <= least, "seed {seed}");
        assert!(solve_runs(&instance, &options, Budget::work(2_000), &|_| ()).lower_bound <= least, "seed {seed}");
        verdicts.push(expected);
    }
    assert!(verdicts.contains(&Verdict::Feasible) && verdicts.contains(&Verdict::Infeasible));
}
