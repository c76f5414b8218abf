//! The annealer on generated instances with all 18 constraint types.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex};

use khe_platform::*;
use khe_solvers::{Budget, Options, Replan, Solver, solve, solve_with_progress};
use khe_testkit::random_instance;

fn options(seed: u64, threads: usize) -> Options {
    let mut options = Options::default();
    (options.seed, options.threads) = (seed, threads);
    options
}

#[test]
fn the_cost_that_it_works_with_is_the_official_one() {
    for seed in 0..100 {
        let reported = Mutex::new(Vec::new());
        let observer = |progress: &khe_solvers::Progress| {
            assert_eq!(check::evaluate(&progress.best_timetable()).cost(), progress.best_cost(), "seed {seed}");
            reported.lock().unwrap().push(progress.best_cost());
        };
        let mut solution =
            solve_with_progress(&random_instance(seed), &options(seed, 1), Budget::work(20_000), &observer);
        let reported = reported.into_inner().unwrap();
        assert!(reported.is_sorted_by(|earlier, later| earlier >= later));
        assert_eq!(reported.last(), Some(&solution.cost()));
    }
}

#[test]
fn searching_beats_the_first_placing() {
    let total =
        |work| (0..20).map(|it| solve(&random_instance(it), &options(1, 1), Budget::work(work)).cost()).sum::<Cost>();
    let (placed, searched) = (total(0), total(50_000));
    assert!(searched.hard * 3 < placed.hard * 2, "{searched} against {placed}");
}

#[test]
fn a_work_limit_gives_the_same_timetable_every_time() {
    let instance = random_instance(7);
    let run = |seed| solve(&instance, &options(seed, 3), Budget::work(100_000)).timetable();
    assert_eq!(run(1), run(1));
    assert_ne!(run(1), run(2));
}

#[test]
fn a_raised_flag_ends_an_unlimited_solve() {
    let instance = random_instance(3);
    let solution = solve(&instance, &options(1, 2), Budget::unlimited().with_stop(Arc::new(AtomicBool::new(true))));
    let timed = |solution: &Solution| solution.meets().filter(|&meet| solution.meet(meet).time().is_some()).count();
    assert!(timed(&solution) > timed(&Solution::new(&instance)));
}

#[test]
fn an_instance_with_nothing_to_decide_ends_at_once() {
    let instance = InstanceBuilder::new("empty").build().unwrap();
    assert_eq!(solve(&instance, &options(1, 2), Budget::unlimited()).cost(), Cost::ZERO);
}

#[test]
fn a_structured_solution_has_the_official_cost_and_holds_its_own_timetable() {
    for seed in 0..50 {
        let solved = solve(&random_instance(seed), &options(seed, 1), Budget::work(2_000));
        let mut structured = khe_solvers::structured_solution(&solved.timetable());
        let times =
            |it: &Solution| it.timetable().placements().iter().map(|it| (it.event, it.time)).collect::<Vec<_>>();
        assert_eq!(
            times(&khe_solvers::structured_solution(&structured.timetable())),
            times(&structured),
            "seed {seed}"
        );
        assert_eq!(structured.cost(), check::evaluate(&structured.timetable()).cost());
    }
}

#[test]
fn a_ward_with_a_second_type_of_resource_stops_at_its_hard_bound() {
    // One nurse, and one day with two places.
    let mut ward = InstanceBuilder::new("ward");
    let [nurses, _] = ["Nurse", "Bed"].map(|id| ward.resource_types.push(ResourceType::new(id)));
    let resources = Resources::of([ward.resources.push(Resource::new("Ada", nurses))]);
    for (day, places) in [("Mon", 1), ("Tue", 2), ("Wed", 1)] {
        let time = ward.times.push(Time::new(day));
        for place in 0..places {
            let mut shift = Event::new(format!("{day}{place}"), 1);
            (shift.time, shift.resources) = (Some(time), vec![EventResource::open("Nurse", nurses)]);
            ward.events.push(shift);
        }
    }
    let events = Events::of(ward.events.ids());
    ward.constraints.push(Constraint::hard("Cover", Rule::AssignResource { events, role: "Nurse".to_owned() }));
    ward.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources }));
    let ward = ward.build().unwrap();
    assert_eq!(khe_solvers::diagnosis::lower_bound(&ward, Budget::work(100_000)), Cost::new(1, 0));
    assert_eq!(solve(&ward, &options(1, 1), Budget::unlimited()).cost(), Cost::new(1, 0));
}

#[test]
fn a_replan_is_one_run_whatever_the_solver() {
    let mut options = options(1, 4);
    options.solver = Solver::Khe;
    options.replan = Some(Replan::new(Solution::new(&random_instance(1)).timetable()));
    assert_eq!(options.run_count(), 1);
}
