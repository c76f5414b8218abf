//! Sessions, and methods from outside the crate.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::{Budget, Job, Method, Options, Progress, Replan, Session, Solved, Solver};
use khe_testkit::{random_instance, random_ward};

fn options(solver: Solver, threads: usize) -> Options {
    let mut options = Options::default();
    (options.solver, options.threads) = (solver, threads);
    options
}

/// Thirty lessons of one teacher in twelve times. No bound sees that clashes cost their square, so an unlimited solve
/// never ends by itself.
fn endless_school() -> Instance {
    let mut school = InstanceBuilder::new("endless");
    (0..12).for_each(|time| _ = school.times.push(Time::new(format!("T{time}"))));
    let teachers = school.resource_types.push(ResourceType::new("Teacher"));
    let smith = school.resources.push(Resource::new("Smith", teachers));
    for lesson in 0..30 {
        let mut lesson = Event::new(format!("L{lesson}"), 1);
        lesson.resources.push(EventResource::preassigned(smith));
        school.events.push(lesson);
    }
    school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of(school.events.ids()) }));
    let mut clashes = Constraint::soft("Clashes", 1, Rule::AvoidClashes { resources: Resources::of([smith]) });
    clashes.cost_function = CostFunction::Quadratic;
    school.constraints.push(clashes);
    school.build().unwrap()
}

fn first_progress(session: &Session) -> Progress<'static> {
    loop {
        let has_ended = session.wait_for(Duration::from_millis(1));
        match session.progress() {
            Some(progress) => return progress,
            None => assert!(!has_ended),
        }
    }
}

#[test]
fn watching_changes_no_result_and_ends_on_it() {
    for seed in 0..12 {
        let instance = if seed % 2 == 0 { random_instance(seed) } else { random_ward(seed, 5, 14) };
        for solver in [Solver::Auto, Solver::Khe, Solver::Backtrack] {
            let options = options(solver, 2);
            let session = Session::start(&instance, &options, Budget::work(10_000));
            while !session.wait_for(Duration::from_millis(1)) {
                session.progress().inspect(|it| assert_eq!(evaluate(&it.best_timetable()).cost(), it.best_cost()));
            }
            let (last, runs) = (session.progress().unwrap(), session.wait());
            assert_eq!((last.fraction(), last.lower_bound()), (1.0, runs.lower_bound));
            assert!(last.best_cost() <= runs.best[0].cost, "seed {seed}, {solver:?}");
            let unwatched = khe_solvers::solve(&instance, &options, Budget::work(10_000));
            assert_eq!(Solution::from_timetable(&runs.best[0].timetable).timetable(), unwatched.timetable());
        }
    }
}

#[test]
fn a_preview_finishes_a_copy_and_changes_no_result() {
    let (instance, options) = (random_instance(1), options(Solver::Auto, 1));
    let session = Session::start(&instance, &options, Budget::work(200_000));
    while !session.wait_for(Duration::from_millis(10)) {
        session.preview(Duration::from_millis(2));
    }
    let unwatched = khe_solvers::solve(&instance, &options, Budget::work(200_000));
    assert_eq!(Solution::from_timetable(&session.wait().best[0].timetable).timetable(), unwatched.timetable());
}

#[test]
fn a_running_solve_shows_its_timetable_and_stops() {
    let session = Session::start(&endless_school(), &options(Solver::Auto, 2), Budget::unlimited());
    let shown = first_progress(&session);
    assert_eq!(evaluate(&shown.best_timetable()).cost(), shown.best_cost());
    assert!(!session.wait_for(Duration::from_millis(20)));
    session.stop();
    assert!(session.wait().best[0].cost <= shown.best_cost());
}

#[test]
fn a_request_to_finish_ends_any_budget_and_starts_no_further_run() {
    let hour = Duration::from_secs(3600);
    for budget in [Budget::unlimited(), Budget::time(hour), Budget::work(u64::MAX)] {
        let mut options = options(Solver::Auto, 1);
        (options.runs, options.keep) = (Some(3), 3);
        let session = Session::start(&endless_school(), &options, budget);
        first_progress(&session);
        session.finish_within(Duration::from_millis(50));
        assert_eq!(session.wait().best.len(), 1);
    }
}

/// Follows its budget to the end, and notes how much of it was spent at each look.
struct Follower(Arc<Mutex<Vec<f64>>>);

impl Method for Follower {
    fn solve(&self, job: &Job) -> Solved {
        let timetable = Solution::new(job.instance()).timetable();
        while !job.budget().is_interrupted() {
            job.report(0, || timetable.clone());
            std::thread::sleep(Duration::from_millis(1));
            self.0.lock().unwrap().extend(job.spent(0));
        }
        self.0.lock().unwrap().extend(job.spent(0));
        Solved::new(timetable)
    }
}

#[test]
fn a_method_is_led_through_the_rest_of_its_schedule() {
    let (spent, budget) = (Arc::<Mutex<Vec<f64>>>::default(), Budget::time(Duration::from_secs(1_000_000)));
    let session = Session::start_with(Follower(spent.clone()), &endless_school(), &options(Solver::Auto, 1), budget);
    assert_eq!(first_progress(&session).best_cost(), Cost::new(30, 0));
    session.finish_within(Duration::from_millis(50));
    session.wait();
    let spent = spent.lock().unwrap();
    assert!(spent.is_sorted() && spent.last() == Some(&1.0), "{spent:?}");
}

#[test]
fn dropping_a_session_ends_its_threads() {
    let spent = Arc::default();
    drop(Session::start_with(
        Follower(Arc::clone(&spent)),
        &endless_school(),
        &Options::default(),
        Budget::unlimited(),
    ));
    assert_eq!(Arc::strong_count(&spent), 1);
}

/// Gives each run's timetable one more time than the last one's.
struct Counter {
    runs: AtomicUsize,
    uses_threads: bool,
}

impl Method for Counter {
    fn solve(&self, job: &Job) -> Solved {
        assert_eq!(job.threads(), if self.uses_threads { 3 } else { 1 });
        let mut solution = Solution::new(job.instance());
        let meets: Vec<_> = solution.meets().take(1 + self.runs.fetch_add(1, Ordering::SeqCst)).collect();
        meets.into_iter().zip(0..).for_each(|(meet, time)| solution.move_meet(meet, TimeId::new(time)).unwrap());
        let mut solved = Solved::new(solution.timetable());
        solved.lower_bound = Cost::new(0, 7);
        solved
    }

    fn uses_threads(&self) -> bool {
        self.uses_threads
    }
}

#[test]
fn a_method_of_one_thread_is_run_on_each_and_the_best_run_wins() {
    for (uses_threads, hard) in [(false, 27), (true, 29)] {
        let (method, options) = (Counter { runs: 0.into(), uses_threads }, options(Solver::Auto, 3));
        let runs = Session::start_with(method, &endless_school(), &options, Budget::unlimited()).wait();
        assert_eq!((runs.best[0].cost, runs.lower_bound), (Cost::new(hard, 0), Cost::new(0, 7)));
    }
}

struct Stranger;

impl Method for Stranger {
    fn solve(&self, _: &Job) -> Solved {
        Solved::new(Solution::new(&random_instance(1)).timetable())
    }
}

#[test]
#[should_panic(expected = "the timetable is of another instance")]
fn a_panic_reaches_the_caller() {
    Session::start_with(Stranger, &endless_school(), &Options::default(), Budget::unlimited()).wait();
}

#[test]
fn a_method_gives_way_to_a_replan() {
    let (school, mut options) = (endless_school(), options(Solver::Auto, 1));
    options.replan = Some(Replan::new(Solution::new(&school).timetable()));
    assert!(Session::start_with(Stranger, &school, &options, Budget::work(50_000)).wait().best[0].cost.hard < 30);
}
