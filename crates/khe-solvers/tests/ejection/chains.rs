use std::collections::BTreeSet;

use khe_platform::*;
use khe_solvers::ejection::*;
use khe_solvers::{Budget, Context, Settings};

use crate::{scrambled, state};

const VARIANTS: [&[(&str, &str)]; 6] = [
    &[],
    &[("es_max_beam", "3"), ("es_kempe_moves", "large_layers")],
    &[("es_sort_repairs", "true"), ("es_fresh_visits", "true"), ("es_max_beam", "1")],
    &[("es_no_ejecting_moves", "true"), ("es_schedules", "1+;3+")],
    &[("es_repair_times", "false"), ("es_kempe_moves", "false"), ("es_max_repairs", "50")],
    &[("es_limit_defects", "2"), ("es_no_promote_defects", "true"), ("es_fuzzy_moves", "true")],
];

fn options(seed: u64) -> EjectionOptions {
    let mut options = EjectionOptions::default();
    VARIANTS[seed as usize % VARIANTS.len()].iter().for_each(|(key, value)| options.set(key, value).unwrap());
    options
}

fn context(seed: u64) -> Context {
    Context::new(Budget::work(20_000), seed, 0)
}

fn repair_both(ejector: &Ejector, solution: &mut Solution, context: &mut Context) -> bool {
    context.share(0.5, |context| ejector.repair_times(solution, context, &TimeScope::default()))
        | ejector.repair_resources(solution, context, &ResourceScope::default())
}

#[test]
fn chains_lower_the_true_cost_and_every_kind_of_defect_yields_to_them() {
    let mut statistics = Statistics::default();
    for seed in 0..90 {
        let (mut solution, mut context) = (scrambled(seed), context(seed));
        if seed % 4 == 0 {
            solution.begin_matching(MatchingSetup::default());
        }
        let ejector = Ejector::new(options(seed));
        let before = solution.guided_cost();
        let improved = context.share(0.5, |it| ejector.repair_times(&mut solution, it, &TimeScope::default()));
        assert_eq!(solution.guided_cost().cmp(&before), false.cmp(&improved), "seed {seed}");
        let before = solution.cost();
        let improved = ejector.repair_resources(&mut solution, &mut context, &ResourceScope::default());
        assert_eq!(solution.cost().cmp(&before), false.cmp(&improved), "seed {seed}");
        assert_eq!(solution.cost(), check::evaluate(&solution.timetable()).cost(), "seed {seed}");
        statistics.absorb(context.time_chains());
        statistics.absorb(context.resource_chains());
    }
    let repaired: BTreeSet<_> =
        statistics.augments().filter(|(_, count)| count.successful > 0).map(|it| it.0).collect();
    assert_eq!(repaired, DefectKind::ALL.iter().copied().collect());
    assert!(statistics.repairs_per_improvement.keys().any(|&length| length > 2));
}

#[test]
fn a_failed_chain_leaves_the_solution_exactly_as_it_was() {
    let mut repairs = 0;
    for seed in 0..60 {
        let (mut solution, mut context) = (scrambled(seed), context(seed));
        solution.begin_matching(MatchingSetup::default());
        let mut ejector = Ejector::new(options(seed));
        // No chain can end within this limit, though every one is followed.
        ejector.add_limit([], Some(Cost::new(-1, 0)));
        let before = (state(&solution), solution.cost(), solution.demand_defects().to_vec());
        assert!(!repair_both(&ejector, &mut solution, &mut context));
        assert_eq!((state(&solution), solution.cost(), solution.demand_defects().to_vec()), before, "seed {seed}");
        repairs += context.time_chains().repairs().map(|(.., count)| count.total).sum::<u64>();
    }
    assert!(repairs > 10_000, "{repairs}");
}

#[test]
fn limits_and_the_invariant_hold() {
    for seed in 0..40 {
        let mut solution = scrambled(seed);
        solution.begin_matching(MatchingSetup::default());
        let guarded: Vec<_> = solution.monitors().step_by(3).collect();
        let total = |solution: &mut Solution| guarded.iter().map(|&it| solution.monitor_cost(it)).sum::<Cost>();
        let mut ejector = Ejector::new(options(seed));
        ejector.add_limit(guarded.iter().copied(), None);
        let mut scope = ResourceScope::default();
        scope.invariant = true;
        let before = (total(&mut solution), solution.unmatched_demand());
        ejector.repair_resources(&mut solution, &mut context(seed), &scope);
        assert!(total(&mut solution) <= before.0 && solution.unmatched_demand() <= before.1, "seed {seed}");
    }
}

#[test]
fn time_repair_leaves_resources_alone_and_resource_repair_times() {
    for seed in 0..30 {
        let (mut solution, mut options) = (scrambled(seed), EjectionOptions::default());
        options.repair_times = false;
        let times = |it: &Solution| it.meets().map(|meet| it.meet(meet).target()).collect::<Vec<_>>();
        let before = times(&solution);
        repair_resources(&mut solution, &mut context(seed), &options, &ResourceScope::default());
        assert_eq!(times(&solution), before);

        let held = |it: &Solution| {
            let timetable = it.timetable();
            timetable.placements().iter().map(|meet| (meet.event, meet.resources.clone())).collect::<BTreeSet<_>>()
        };
        let before = held(&solution);
        repair_times(&mut solution, &mut context(seed), &options, &TimeScope::default());
        assert_eq!(held(&solution), before);
    }
}

#[test]
fn the_same_work_gives_the_same_repairs() {
    for seed in 0..12 {
        let run = || {
            let mut solution = scrambled(seed);
            repair_both(&Ejector::new(options(seed)), &mut solution, &mut context(seed));
            state(&solution)
        };
        assert_eq!(run(), run());
    }
}
