use khe_platform::Solution;
use khe_platform::check::evaluate;
use khe_testkit::random_ward;

use super::*;
use crate::control::{Budget, Context};
use crate::driver::Options;
use crate::kingston::dynamic::{DynamicSolver, Pruning};

fn options(threads: usize) -> Options {
    Options { threads, ..Options::default() }
}

/// How much cheaper the best of all rosters is.
fn excess(timetable: &Timetable) -> Cost {
    let (mut solution, context) = (Solution::from_timetable(timetable), &mut Context::unlimited());
    let nurses: Vec<_> = solution.instance().resources().ids().collect();
    let pruning = Pruning { solution_limit: 0, ..Pruning::default() };
    let solver = DynamicSolver::new(&solution, context).unwrap();
    let outcome = solver.reassign(&mut solution, context, &nurses, 0..solver.day_count(), &pruning);
    assert!(outcome.is_complete);
    outcome.gain
}

#[test]
fn a_roster_that_is_called_optimal_is_so() {
    let mut proved = 0;
    for seed in 0..80 {
        let ward = Ward::new(&random_ward(seed, 3, 7), &Budget::unlimited()).unwrap();
        let outcome = solve(&ward, &Job::new(&ward.instance, Budget::work(20_000), 1, 1));
        if let Some(outcome) = outcome.filter(|it| it.is_optimal) {
            assert_eq!(excess(&outcome.timetable), Cost::ZERO, "seed {seed}");
            proved += 1;
        }
    }
    assert!(proved >= 15, "{proved}");
}

#[test]
fn most_small_wards_get_their_optimum() {
    let solve = |seed| crate::solve(&random_ward(seed, 3, 7), &options(1), Budget::work(100_000)).timetable();
    let optimal = (0..20).filter(|&seed| excess(&solve(seed)) == Cost::ZERO).count();
    assert!(optimal >= 18, "{optimal}");
}

#[test]
fn a_work_limit_settles_the_roster() {
    for seed in 0..10 {
        let instance = random_ward(seed, 8, 14);
        let solve = || crate::solve(&instance, &options(3), Budget::work(20_000)).timetable();
        assert_eq!(solve(), solve(), "seed {seed}");
    }
}

#[test]
fn threads_that_share_the_pricing_repeat_exactly_and_know_the_official_cost() {
    let (budget, mut compared) = (Budget::unlimited(), 0);
    for seed in 0..20 {
        let ward = Ward::new(&random_ward(seed, 6, 14), &budget).unwrap();
        let Some(problem) = Problem::new(&ward, &budget) else { continue };
        let Some(start) = Search::new(&problem, seed, &budget) else { continue };
        let run = || {
            let mut search = start.fork(seed, 1);
            search.spaces.resize_with(3, Workspace::default);
            (0..10).for_each(|round| {
                search.round(Parameters::at(f64::from(round) / 10.0, problem.scale.typical), &budget)
            });
            let candidate = search.rounded(None).unwrap();
            (problem.timetable(&candidate), candidate.cost, search.work())
        };
        let (timetable, cost, work) = run();
        assert_eq!(run(), (timetable.clone(), cost, work), "seed {seed}");
        if cost.hard == 0 {
            assert_eq!(evaluate(&timetable).cost(), cost, "seed {seed}");
            compared += 1;
        }
    }
    assert!(compared >= 3, "{compared}");
}
