//! Solves that end at the first timetable of hard cost 0.

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::{Budget, Options, Replan, Runs, Solver, solve_runs};
use khe_testkit::random_ward;

/// So much that a solve which spent it would never be seen to end.
const ENDLESS_WORK: u64 = 1 << 50;

/// Eight classes and eight teachers meet once each way, in nine times. No bound sees that the wish for mornings cannot
/// be met, so only feasibility ends a solve.
fn school() -> Instance {
    let mut school = InstanceBuilder::new("school");
    let times: Vec<_> = (0..9).map(|time| school.times.push(Time::new(format!("T{time}")))).collect();
    let people = school.resource_types.push(ResourceType::new("Person"));
    let all: Vec<_> = (0..16).map(|it| school.resources.push(Resource::new(format!("P{it}"), people))).collect();
    for number in 0..64 {
        let mut lesson = Event::new(format!("L{number}"), 1);
        lesson.resources.extend([all[number / 8], all[8 + number % 8]].map(EventResource::preassigned));
        school.events.push(lesson);
    }
    let events = Events::of(school.events.ids());
    school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: events.clone() }));
    school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of(all) }));
    let mornings = Rule::PreferTimes { events, preferred: Times::of(times[..4].iter().copied()), duration: None };
    school.constraints.push(Constraint::soft("Mornings", 1, mornings));
    school.build().unwrap()
}

fn solve(instance: &Instance, edit: impl Fn(&mut Options)) -> Runs {
    let mut options = Options::default();
    (options.threads, options.until_feasible) = (3, true);
    edit(&mut options);
    let [first, again] = [(); 2].map(|()| solve_runs(instance, &options, Budget::work(ENDLESS_WORK), &|_| ()));
    let timetables = |runs: &Runs| Vec::from_iter(runs.best.iter().map(|run| run.timetable.clone()));
    assert_eq!((timetables(&first), first.lower_bound), (timetables(&again), again.lower_bound));
    assert!(first.best.iter().all(|run| evaluate(&run.timetable).cost().hard == 0));
    first
}

#[test]
fn every_solver_stops_at_the_same_feasible_timetable_each_time() {
    for solver in [Solver::Auto, Solver::Khe, Solver::Backtrack] {
        for seed in 1..=2 {
            let runs = solve(&school(), |options| (options.solver, options.seed) = (solver, seed));
            assert!(runs.lower_bound <= Cost::new(0, 32), "the optimum is soft 32");
        }
    }
}

#[test]
fn as_many_feasible_runs_are_made_as_are_to_be_kept() {
    let runs = solve(&school(), |options| (options.runs, options.keep) = (Some(50), 2));
    assert_eq!(runs.best.iter().map(|run| run.index).max(), Some(1));
    assert!(runs.best.len() == 2 && runs.best[0].cost <= runs.best[1].cost);
}

#[test]
fn a_ward_is_not_called_optimal_for_being_feasible() {
    let mut improved = 0;
    for seed in 0..3 {
        let ward = random_ward(seed, 6, 14);
        let mut options = Options::default();
        options.threads = 1;
        let best = khe_solvers::solve(&ward, &options, Budget::work(30_000)).cost();
        if best.hard == 0 {
            let runs = solve(&ward, |_| ());
            assert!(runs.lower_bound <= best, "seed {seed}");
            improved += usize::from(best < runs.best[0].cost);
        }
    }
    assert!(improved > 0);
}

#[test]
fn a_replan_mends_what_is_broken_and_leaves_a_feasible_timetable_alone() {
    let school = school();
    let feasible = solve(&school, |_| ()).best.remove(0).timetable;
    let kept = solve(&school, |options| options.replan = Some(Replan::new(feasible.clone())));
    assert_eq!((&kept.best[0].timetable, kept.best[0].changes), (&feasible, 0));

    let mut meets = feasible.placements().to_vec();
    meets[0].time = meets[1].time;
    let broken = Timetable::new(&school, meets).unwrap();
    assert!(solve(&school, |options| options.replan = Some(Replan::new(broken.clone()))).best[0].changes > 0);
}
