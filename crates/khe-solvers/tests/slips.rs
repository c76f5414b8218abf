//! Every solver on instances that break the specification in ways that can still be scored.

use khe_platform::check::evaluate;
use khe_platform::*;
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

/// Returns the right verdict, unless the instance is too large for brute force.
fn compare_with_brute_force(instance: &Instance, case: &str) -> Option<Verdict> {
    let (least, options) = (least_cost(instance, 1_000)?, options(Solver::Auto));
    let expected = if least.hard == 0 { Verdict::Feasible } else { Verdict::Infeasible };
    assert_eq!(backtrack::search(instance, &options, Budget::unlimited()).verdict, expected, "{case}");
    assert_eq!(diagnose(instance, &options, Budget::work(50_000)).verdict, expected, "{case}");
    assert!(lower_bound(instance, Budget::unlimited()) <= least, "{case}");
    assert!(solve_runs(instance, &options, Budget::work(1_000), &|_| ()).lower_bound <= least, "{case}");
    Some(expected)
}

#[test]
fn verdicts_and_bounds_agree_with_brute_force() {
    let verdict = |seed| {
        let instance = with_slips(&if seed % 4 == 0 { random_ward(seed, 2, 2) } else { tiny_instance(seed) }, seed);
        compare_with_brute_force(&instance, &format!("seed {seed}"))
    };
    let verdicts: Vec<_> = seeds(150).filter_map(verdict).collect();
    assert!(verdicts.contains(&Verdict::Feasible) && verdicts.contains(&Verdict::Infeasible));
}

/// One nurse and three days, with a required rule on her working days or on their runs.
fn ward_with_history(limits: Limits, carried: u32, limits_runs: bool) -> Instance {
    let mut ward = InstanceBuilder::new("ward");
    let nurses = ward.resource_types.push(ResourceType::new("Nurse"));
    let (nurse, mut time_groups) = (ward.resources.push(Resource::new("Ida", nurses)), Vec::new());
    for id in ["Mon", "Tue", "Wed"] {
        let (mut time, mut shift) = (Time::new(id), Event::new(id, 1));
        time.day = Some(ward.time_groups.push(TimeGroup::new(id, TimeGroupKind::Day)));
        time_groups.extend(time.day.map(|day| (day, Polarity::Positive)));
        (shift.time, shift.resources) = (Some(ward.times.push(time)), vec![EventResource::open("Nurse", nurses)]);
        ward.events.push(shift);
    }
    let (resources, history) =
        (Resources::of([nurse]), Some(History { before: 2, after: 0, values: vec![(nurse, carried)] }));
    ward.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: resources.clone() }));
    let rule = if limits_runs {
        Rule::LimitActiveIntervals { resources, history, repeat: None, time_groups, limits }
    } else {
        Rule::ClusterBusyTimes { resources, history, repeat: None, time_groups, limits, allow_zero: false }
    };
    ward.constraints.push(Constraint::hard("Rule", rule));
    ward.build().unwrap()
}

#[test]
fn an_excess_is_free_while_the_cycle_before_has_paid_a_greater_shortfall() {
    for (limits_runs, carried) in [false, true].into_iter().flat_map(|runs| [(runs, 0), (runs, 2)]) {
        for limits in [(3, 0), (3, 2), (6, 1), (10, 0), (10, 1)].map(|(min, max)| Limits::new(min, max)) {
            let case = format!("{limits:?}, {carried} carried, runs: {limits_runs}");
            let verdict = compare_with_brute_force(&ward_with_history(limits, carried, limits_runs), &case);
            assert!(limits.min < 10 || verdict == Some(Verdict::Feasible), "{case}");
        }
    }
}
