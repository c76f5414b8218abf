//! Every solver on instances whose rules include extensions.

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::backtrack::{self, Verdict};
use khe_solvers::diagnosis::{diagnose, lower_bound};
use khe_solvers::kingston::dynamic::DynamicSolver;
use khe_solvers::{Budget, Context, Options, Replan, Settings, Solver, solve_runs, structured_solution};
use khe_testkit::{least_cost, random_extended_instance, random_ward, tiny_extended_instance};

fn options(solver: Solver) -> Options {
    let mut options = Options::default();
    (options.solver, options.threads) = (solver, 1);
    options
}

fn has_extension(instance: &Instance) -> bool {
    instance.constraints().iter().any(|constraint| constraint.extension().is_some())
}

#[test]
fn every_solver_knows_the_true_cost_and_claims_no_false_bound() {
    for (seed, instance) in (0..200).map(random_extended_instance).enumerate().filter(|it| has_extension(&it.1)) {
        let mut partitioned = options(Solver::Khe);
        partitioned.set("gs_resource_type_partitions", "true").unwrap();
        let mut replan = options(Solver::Auto);
        replan.replan = Some(Replan::new(khe_solvers::solve(&instance, &replan, Budget::work(100)).timetable()));
        let all = [options(Solver::Auto), options(Solver::Khe), options(Solver::Backtrack), partitioned, replan];
        let observer = |progress: &khe_solvers::Progress| {
            assert_eq!(evaluate(&progress.best_timetable()).cost(), progress.best_cost(), "seed {seed}");
        };
        let results = all.map(|options| solve_runs(&instance, &options, Budget::work(5_000), &observer));
        let least = results.iter().map(|runs| runs.first.cost).min().unwrap();
        for runs in results {
            assert_eq!(evaluate(&runs.first.timetable).cost(), runs.first.cost, "seed {seed}");
            assert!(runs.lower_bound <= least, "seed {seed}");
            let mut structured = structured_solution(&runs.first.timetable);
            assert_eq!(structured.cost(), evaluate(&structured.timetable()).cost(), "seed {seed}");
        }
    }
}

#[test]
fn verdicts_and_bounds_agree_with_brute_force() {
    let mut compared = 0;
    for (seed, instance) in (0..1500).map(tiny_extended_instance).enumerate().filter(|it| has_extension(&it.1)) {
        let Some(least) = least_cost(&instance, 5_000) else { continue };
        let expected = if least.hard == 0 { Verdict::Feasible } else { Verdict::Infeasible };
        let options = options(Solver::Auto);
        assert_eq!(backtrack::search(&instance, &options, Budget::unlimited()).verdict, expected, "seed {seed}");
        assert_eq!(diagnose(&instance, &options, Budget::work(50_000)).verdict, expected, "seed {seed}");
        assert!(lower_bound(&instance, Budget::unlimited()) <= least, "seed {seed}");
        compared += 1;
    }
    assert!(compared > 50, "{compared}");
}

/// Six lessons of History, one at each time, in four rooms that are each free at three of the times. No room is free
/// throughout, and only the Hall and the Lab between them are.
fn history(maximum: u32) -> Instance {
    let mut school = InstanceBuilder::new("history");
    let rooms = school.resource_types.push(ResourceType::new("Room"));
    let course = school.event_groups.push(EventGroup::new("History", EventGroupKind::Course));
    for period in 0..6 {
        let mut lesson = Event::new(format!("History{period}"), 1);
        (lesson.time, lesson.course) = (Some(school.times.push(Time::new(format!("T{period}")))), Some(course));
        lesson.resources.push(EventResource::open("Room", rooms));
        school.events.push(lesson);
    }
    for (room, closed) in [("Annex", [1, 3, 5]), ("Gym", [0, 1, 4]), ("Hall", [0, 1, 2]), ("Lab", [3, 4, 5])] {
        let resources = Resources::of([school.resources.push(Resource::new(room, rooms))]);
        let rule = Rule::AvoidUnavailableTimes { resources, times: Times::of(closed.map(TimeId::new)) };
        school.constraints.push(Constraint::hard(room, rule));
    }
    let rule = Rule::AssignResource { events: Events::of(school.events.ids()), role: "Room".to_owned() };
    school.constraints.push(Constraint::hard("Rooms", rule));
    school.constraints.push(Constraint::hard_extension("Few", SplitAssignmentsMaximum::new([course], "Room", maximum)));
    school.build().unwrap()
}

#[test]
fn every_solver_keeps_to_a_maximum_of_rooms_and_uses_it() {
    for solver in [Solver::Auto, Solver::Khe, Solver::Backtrack] {
        let timetable = khe_solvers::solve(&history(2), &options(solver), Budget::work(100_000)).timetable();
        let rooms: Vec<_> = timetable.placements().iter().map(|meet| meet.resources[0].map(Id::index)).collect();
        assert_eq!(rooms, [3, 3, 3, 2, 2, 2].map(Some), "{solver:?}");
    }
}

#[test]
fn a_maximum_that_cannot_be_met_is_named() {
    let mut school = history(2).to_builder();
    let rule = Rule::AvoidUnavailableTimes {
        resources: Resources::of([ResourceId::new(2)]),
        times: Times::of([TimeId::new(3)]),
    };
    school.constraints.push(Constraint::hard("Exam", rule));
    let diagnosis = diagnose(&school.build().unwrap(), &options(Solver::Auto), Budget::work(1_000_000));
    let message = &diagnosis.findings[0].message;
    assert!(message.contains("History may have at most 2 resources as Room"), "{message}");
}

#[test]
fn a_ward_with_a_maximum_is_never_called_optimal_without_it() {
    for seed in 0..10 {
        let mut ward = random_ward(seed, 5, 7).to_builder();
        let all = ward.event_groups.push(EventGroup::new("Continuity", EventGroupKind::Course));
        ward.events.iter_mut().for_each(|shift| shift.groups.push(all));
        let role = ward.events.iter().flat_map(|it| &it.resources).find_map(|it| it.role.clone()).unwrap();
        ward.constraints.push(Constraint::soft_extension("Few", 1000, SplitAssignmentsMaximum::new([all], role, 2)));
        let ward = ward.build().unwrap();
        assert!(DynamicSolver::new(&Solution::new(&ward), &mut Context::unlimited()).is_none(), "seed {seed}");
        let [short, long] =
            [200, 50_000].map(|work| solve_runs(&ward, &options(Solver::Auto), Budget::work(work), &|_| ()));
        assert!(short.lower_bound.max(long.lower_bound) <= long.first.cost.min(short.first.cost), "seed {seed}");
    }
}
