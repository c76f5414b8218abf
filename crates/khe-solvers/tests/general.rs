//! The whole KHE algorithm, on generated instances.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::general::{KheOptions, general_solve, partition_resource_types};
use khe_solvers::{Budget, Context, Options, Runs, Settings, Solver, solve_runs};
use khe_testkit::{Dice, random_change, random_instance};

fn runs(instance: &Instance, solver: Solver, settings: &[(&str, &str)], budget: Budget) -> Runs {
    let mut options = Options::default();
    options.solver = solver;
    settings.iter().for_each(|(key, value)| options.set(key, value).unwrap());
    solve_runs(instance, &options, budget, &|_| ())
}

fn timetables(runs: &Runs) -> Vec<(usize, &Timetable)> {
    runs.best.iter().map(|run| (run.index, &run.timetable)).collect()
}

#[test]
fn every_switch_works_with_any_others() {
    let switches: Vec<_> =
        KheOptions::default().keys().iter().filter(|key| key.value() == "false").map(|key| key.name()).collect();
    let mut improved = 0;
    for seed in 0..150 {
        let (instance, mut options) = (random_instance(seed), KheOptions::default());
        Dice::new(seed).some(6, &switches).iter().for_each(|key| options.set(key, "true").unwrap());
        let timetable = general_solve(&instance, &mut Context::new(Budget::work(30_000), seed, 0), &options);
        assert_eq!(timetable.instance(), &instance);
        improved += u32::from(evaluate(&timetable).cost() < Solution::new(&instance).cost());
    }
    assert!(improved > 100, "{improved}");
}

#[test]
fn every_default_reads_back() {
    let mut options = Options::default();
    let defaults: Vec<_> = options.keys().iter().map(|key| (key.name(), key.value())).collect();
    for (index, (key, value)) in defaults.iter().enumerate() {
        assert!(defaults[..index].iter().all(|(earlier, _)| earlier != key), "{key} is declared twice");
        options.set(key, value).unwrap();
    }
    assert_eq!(options, Options::default());
}

#[test]
fn under_a_work_limit_the_runs_do_not_depend_on_the_threads() {
    for seed in 0..6 {
        let instance = random_instance(seed);
        let [one, three] = ["1", "3"].map(|threads| {
            runs(
                &instance,
                Solver::Khe,
                &[("ps_threads", threads), ("ps_make", "4"), ("ps_keep", "3")],
                Budget::work(20_000),
            )
        });
        assert_eq!(timetables(&one), timetables(&three));
        assert_eq!((one.best.len(), one.first.index), (3, 0));
        assert!(one.best.is_sorted_by_key(|run| run.cost) && one.best[0].cost <= one.first.cost);
    }
}

#[test]
fn runs_differ_by_their_diversifiers_alone() {
    let mut differing = [0, 0];
    for (seed, solver) in (0..12).zip([Solver::Khe, Solver::Auto].into_iter().cycle()) {
        let instance = random_instance(seed);
        let two = |key, value| {
            runs(
                &instance,
                solver,
                &[("ps_threads", "1"), ("ps_make", "2"), ("ps_keep", "2"), (key, value)],
                Budget::work(2_000),
            )
        };
        let (same, diverse, shifted) =
            (two("ps_no_diversify", "true"), two("gs_diversifier", "0"), two("gs_diversifier", "1"));
        assert_eq!(same.best[0].timetable, same.best[1].timetable);
        differing[seed as usize % 2] += u32::from(diverse.best[0].timetable != diverse.best[1].timetable);
        assert!(diverse.best.iter().any(|run| run.index == 1 && run.timetable == shifted.first.timetable));
    }
    assert!(differing.iter().all(|&count| count >= 3), "{differing:?}");
}

#[test]
fn with_no_time_at_all_everything_is_still_filled_in() {
    let mut school = InstanceBuilder::new("school");
    (0..4).for_each(|time| _ = school.times.push(Time::new(time.to_string())));
    let rooms = school.resource_types.push(ResourceType::new("Room"));
    let hall = school.resources.push(Resource::new("Hall", rooms));
    let lessons = ["Drama", "Dance"].map(|id| {
        let mut lesson = Event::new(id, 1);
        lesson.resources.push(EventResource::open("Room", rooms));
        school.events.push(lesson)
    });
    for rule in [
        Rule::AssignTime { events: Events::of(lessons) },
        Rule::AssignResource { events: Events::of(lessons), role: "Room".to_owned() },
        Rule::PreferResources {
            events: Events::of(lessons),
            preferred: Resources::of([hall]),
            role: "Room".to_owned(),
        },
    ] {
        school.constraints.push(Constraint::hard(rule.type_name(), rule));
    }
    let instance = school.build().unwrap();
    for budget in [Budget::work(0), Budget::unlimited().with_stop(Arc::new(AtomicBool::new(true)))] {
        assert_eq!(runs(&instance, Solver::Khe, &[], budget).best[0].cost, Cost::ZERO);
    }
}

#[test]
fn partitioning_resource_types_changes_no_cost() {
    let mut divided = 0;
    for seed in 0..80 {
        // Each open slot gets one resource to itself, so that the types fall apart.
        let (original, mut dice) = (random_instance(seed), Dice::new(seed));
        let mut school = original.to_builder();
        school.constraints.iter_mut().for_each(|it| it.required &= !matches!(it.rule, Rule::PreferResources { .. }));
        for event in original.events().ids() {
            for slot in original.slots(event).iter().filter(|slot| slot.preassigned.is_none()) {
                let preferred =
                    Resources::of(dice.pick(original.resources_of_type(slot.resource_type).iter().copied()));
                let rule =
                    Rule::PreferResources { events: Events::of([event]), preferred, role: slot.role.clone().unwrap() };
                school.constraints.push(Constraint::hard(format!("only-{}", school.constraints.len()), rule));
            }
        }
        let instance = school.build().unwrap();
        let mut solution = Solution::new(&partition_resource_types(&instance));
        divided += u32::from(solution.instance().resource_types().len() > instance.resource_types().len());
        (0..100).for_each(|_| _ = random_change(&mut solution, &mut dice));
        let timetable = Timetable::new(&instance, solution.timetable().placements().to_vec()).unwrap();
        assert_eq!(evaluate(&timetable).cost(), solution.cost(), "seed {seed}");
    }
    assert!(divided > 40, "{divided}");
}
