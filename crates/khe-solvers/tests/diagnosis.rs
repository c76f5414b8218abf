//! The exact search, the diagnosis and the lower bound, against brute force and on schools with known conflicts.

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::backtrack::{self, Verdict};
use khe_solvers::diagnosis::{Finding, diagnose, lower_bound, quick_findings};
use khe_solvers::{Budget, Options, Solver, solve_runs};
use khe_testkit::{least_cost, random_instance, random_ward, tiny_instance};

fn options(threads: usize) -> Options {
    let mut options = Options::default();
    options.threads = threads;
    options
}

#[test]
fn verdicts_and_bounds_agree_with_brute_force() {
    // A change to the model or the cheap checks deserves a longer run.
    let seeds = std::env::var("KHE_SEEDS").map_or(1500, |seeds| seeds.parse().unwrap());
    let (mut feasible, mut infeasible, mut tight) = (0, 0, 0);
    for seed in 0..seeds {
        let instance = tiny_instance(seed);
        let Some(least) = least_cost(&instance, 5_000) else { continue };
        let expected = if least.hard == 0 { Verdict::Feasible } else { Verdict::Infeasible };
        let outcome = backtrack::search(&instance, &options(1), Budget::unlimited());
        assert_eq!(outcome.verdict, expected, "seed {seed}");
        assert_eq!(evaluate(&outcome.timetable).cost().hard == 0, least.hard == 0, "seed {seed}");
        let diagnosis = diagnose(&instance, &options(1), Budget::work(50_000));
        assert_eq!((diagnosis.verdict, diagnosis.findings.is_empty()), (expected, least.hard == 0), "seed {seed}");
        for finding in &diagnosis.findings {
            let blamed = only(&instance, &finding.constraints);
            assert!(least_cost(&blamed, 5_000).unwrap().hard > 0, "seed {seed}: {finding:?}");
        }
        let bound = lower_bound(&instance, Budget::unlimited());
        assert!(bound <= least && (bound.hard > 0) == (least.hard > 0), "seed {seed}: {bound} against {least}");
        *(if least.hard == 0 { &mut feasible } else { &mut infeasible }) += 1;
        tight += usize::from(bound == least && least > Cost::ZERO);
    }
    assert!(feasible > 300 && infeasible > 300 && tight > 100, "{feasible}, {infeasible}, {tight}");
}

fn only(instance: &Instance, kept: &[ConstraintId]) -> Instance {
    let mut builder = instance.to_builder();
    builder.constraints = kept.iter().map(|&it| instance.constraints()[it].clone()).collect();
    builder.build().unwrap()
}

/// Keeps, as hard, the constraints that a good timetable of a larger instance happens to meet.
#[test]
fn what_a_timetable_meets_is_never_called_impossible() {
    for seed in 0..120 {
        let instance = if seed % 3 == 0 { random_ward(seed, 4, 7) } else { random_instance(seed) };
        let evaluation = evaluate(&khe_solvers::solve(&instance, &options(1), Budget::work(5_000)).timetable());
        assert!(lower_bound(&instance, Budget::work(20_000)) <= evaluation.cost(), "seed {seed}");
        let mut builder = instance.to_builder();
        builder.constraints.iter_mut().for_each(|constraint| constraint.required = true);
        evaluation.by_constraint().for_each(|(broken, _)| builder.constraints[broken].required = false);
        let met = builder.build().unwrap();
        assert_eq!(quick_findings(&met, Budget::unlimited()), [], "seed {seed}");
        let outcome = backtrack::search(&met, &options(1), Budget::work(3_000_000));
        assert_eq!((outcome.verdict, evaluate(&outcome.timetable).cost().hard), (Verdict::Feasible, 0), "seed {seed}");
    }
}

/// Days of `periods`, in which all must have times and rooms, and nobody may clash.
struct School(InstanceBuilder);

impl School {
    fn new(days: &[&str], periods: u32) -> Self {
        let mut school = InstanceBuilder::new("school");
        for day in days {
            let group = school.time_groups.push(TimeGroup::new(*day, TimeGroupKind::Day));
            for period in 1..=periods {
                let time = school.times.push(Time::new(format!("{day}{period}")));
                school.times[time].day = Some(group);
            }
        }
        school.resource_types.push(ResourceType::new("teacher"));
        school.resource_types.push(ResourceType::new("room"));
        let mut school = Self(school);
        school.lesson("Chess", 1, &["Coach"]);
        school
    }

    fn resources(&mut self, ids: &[&str]) -> Resources {
        Resources::of(ids.iter().map(|&id| {
            let known = self.0.resources.entries().find(|it| it.1.id == id).map(|it| it.0);
            let resource_type = ResourceTypeId::new(id.starts_with("Lab").into());
            known.unwrap_or_else(|| self.0.resources.push(Resource::new(id, resource_type)))
        }))
    }

    fn lesson(&mut self, id: &str, duration: u32, teachers: &[&str]) -> EventId {
        let mut event = Event::new(id, duration);
        event.resources.extend(self.resources(teachers).items.into_iter().map(EventResource::preassigned));
        self.0.events.push(event)
    }

    fn require(&mut self, id: &str, rule: Rule) {
        self.0.constraints.push(Constraint::hard(id, rule));
    }

    fn ring(&mut self, name: &str, size: usize) {
        for index in 0..size {
            let [one, next] = [index, (index + 1) % size].map(|it| format!("{name}T{it}"));
            self.lesson(&format!("{name}{index}"), 1, &[&one, &next]);
        }
    }

    fn build(mut self) -> Instance {
        let events = Events::of(self.0.events.ids());
        self.require("Rooms", Rule::AssignResource { events: events.clone(), role: "room".to_owned() });
        self.require("Times", Rule::AssignTime { events });
        self.require("Clashes", Rule::AvoidClashes { resources: Resources::of(self.0.resources.ids()) });
        self.0.build().unwrap()
    }

    /// Each finding's message, and under it the ids that it names.
    fn findings(self) -> String {
        let school = self.build();
        let describe = |finding: &Finding| {
            let events = finding.events.iter().map(|&it| school.events()[it].id.as_str());
            let resources = finding.resources.iter().map(|&it| school.resources()[it].id.as_str());
            let constraints = finding.constraints.iter().map(|&it| school.constraints()[it].id.as_str());
            format!("{}\n  {}\n", finding.message, Vec::from_iter(events.chain(resources).chain(constraints)).join(" "))
        };
        diagnose(&school, &options(2), Budget::work(2_000_000)).findings.iter().map(describe).collect()
    }
}

#[test]
fn independent_conflicts_are_all_listed_the_largest_first() {
    let mut school = School::new(&["Mon"], 2);
    school.ring("Ring", 3);
    school.lesson("Art", 3, &["Lee"]);
    let mut science = Vec::new();
    for id in ["Physics", "Biology", "Chemistry"] {
        science.push(school.lesson(id, 2, &[]));
        school.0.events.last_mut().unwrap().resources.push(EventResource::open("room", ResourceTypeId::new(1)));
    }
    let (preferred, _) = (school.resources(&["Lab1", "Lab2"]), school.resources(&["Lab3"]));
    school.require("Labs", Rule::PreferResources { events: Events::of(science), preferred, role: "room".to_owned() });
    insta::assert_snapshot!(school.findings(), @r"
    Physics, Biology and Chemistry need 6 room periods, but Lab1 and Lab2 have 4 free between them. Free 2 more, or let 2 periods use another room.
      Physics Biology Chemistry Lab1 Lab2 Labs Rooms Times Clashes
    There is no way, in the 2 times of the cycle, to have all this: Ring0, Ring1 and Ring2 must have a time; RingT0, RingT1 and RingT2 can do only one thing at a time. Dropping any one of these removes the conflict.
      Ring0 Ring1 Ring2 RingT0 RingT1 RingT2 Times Clashes
    Lee is needed for 3 periods (Art), but has 2 free. Free 1 more, or take 1 period away from Lee.
      Art Lee Times Clashes
    ");
}

#[test]
fn days_and_workloads_limit_a_teacher() {
    let mut school = School::new(&["Mon", "Tue", "Wed"], 3);
    school.lesson("Art", 5, &["Lee"]);
    school.lesson("Music", 4, &["Kim"]);
    let (lee, kim, days) = (school.resources(&["Lee"]), school.resources(&["Kim"]), school.0.time_groups.ids());
    let (limits, allow_zero) = (Limits::new(0, 2), false);
    let time_groups = days.clone().collect();
    school.require(
        "ShortDays",
        Rule::LimitBusyTimes { resources: lee.clone(), repeat: None, time_groups, limits, allow_zero },
    );
    let time_groups = days.map(|day| (day, Polarity::Positive)).collect();
    school.require(
        "TwoDays",
        Rule::ClusterBusyTimes { resources: lee, history: None, repeat: None, time_groups, limits, allow_zero },
    );
    school
        .require("Load", Rule::LimitWorkload { resources: kim, repeat: None, time_groups: vec![], limits, allow_zero });
    insta::assert_snapshot!(school.findings(), @r"
    Music needs 4 units of workload, but Kim has room for 2. Raise a limit by 2, or give that much to another teacher.
      Music Kim Load
    Lee is needed for 5 periods (Art), but has 4 free, given the limits on busy times and days. Free 1 more, or take 1 period away from Lee.
      Art Lee ShortDays TwoDays Times Clashes
    ");
}

#[test]
fn a_limit_is_told_with_its_time_groups_and_its_exemption() {
    let mut school = School::new(&["Mon", "Tue"], 3);
    school.lesson("Art", 1, &["Lee"]);
    school.lesson("Music", 1, &["Kim"]);
    let (days, limits) = (Vec::from_iter(school.0.time_groups.ids()), Limits::new(2, 3));
    let (resources, time_groups, repeat, allow_zero) = (school.resources(&["Lee"]), days.clone(), None, true);
    school.require("Worthwhile", Rule::LimitBusyTimes { resources, repeat, time_groups, limits, allow_zero });
    let resources = school.resources(&["Kim"]);
    school.require("Load", Rule::LimitWorkload { resources, repeat, time_groups: days, limits, allow_zero });
    insta::assert_snapshot!(school.findings(), @r"
    There is no way, in the 6 times of the cycle, to have all this: Lee must be busy at 2 to 3 times (or none) in each of Mon and Tue; Art must have a time. Dropping any one of these removes the conflict.
      Art Lee Worthwhile Times
    There is no way, in the 6 times of the cycle, to have all this: Kim must have 2 to 3 units (or none) of workload in each of Mon and Tue; Music must have a time. Dropping any one of these removes the conflict.
      Music Kim Load Times
    ");
}

#[test]
fn events_that_fail_alone_and_clashing_preassignments_are_named() {
    let mut school = School::new(&["Mon", "Tue"], 3);
    for id in ["Assembly", "Choir"] {
        let event = school.lesson(id, 1, &["Lee"]);
        school.0.events[event].time = Some(TimeId::new(0));
    }
    let events = Events::of([school.lesson("Doubles", 3, &["Kim"])]);
    school.require("Twos", Rule::SplitEvents { events, duration: Limits::new(2, 2), amount: Limits::new(1, 9) });
    let (events, first) = (Events::of([school.lesson("Swim", 1, &["Roy"])]), Times::of([TimeId::new(0)]));
    school.require("Early", Rule::PreferTimes { events, preferred: first.clone(), duration: None });
    let resources = school.resources(&["Roy"]);
    school.require("Late", Rule::AvoidUnavailableTimes { resources, times: first });
    let course = school.0.event_groups.push(EventGroup::new("Maths", EventGroupKind::Course));
    for id in ["Maths1", "Maths2", "Maths3"] {
        let event = school.lesson(id, 1, &["Ann"]);
        school.0.events[event].course = Some(course);
    }
    let time_groups = school.0.time_groups.ids().map(|day| (day, Limits::new(0, 1))).collect();
    school.require("Daily", Rule::SpreadEvents { groups: vec![course], time_groups });
    insta::assert_snapshot!(school.findings(), @r"
    Maths needs at least 3 lessons, but its spread allows only 2 at the times open to it. Allow 1 more, or make its lessons longer.
      Maths1 Maths2 Maths3 Daily Times
    Lee is preassigned to Assembly and Choir at once at Mon1. Move all but one, or give them another teacher.
      Assembly Choir Lee Clashes
    Doubles lasts 3 periods, and no way to split it is allowed: Doubles must come as 1 to 9 lessons of 2 periods. Change its duration, or relax one of these.
      Doubles Twos
    There is no time for Swim: Swim may start only at Mon1; Roy must be free at Mon1; Swim must have a time. Allow it another time.
      Swim Roy Early Late Times
    ");
}

#[test]
fn slips_are_warnings_and_no_verdict() {
    let mut school = School::new(&["Mon"], 2);
    school.0.constraints.push(Constraint::hard("Idle", Rule::AssignTime { events: Events::of(school.0.events.ids()) }));
    school.0.constraints.last_mut().unwrap().weight = 0;
    let diagnosis = diagnose(&school.0.build().unwrap(), &options(1), Budget::unlimited());
    assert_eq!(diagnosis.verdict, Verdict::Feasible);
    insta::assert_snapshot!(Vec::from_iter(diagnosis.warnings.into_iter().map(|it| it.message)).join("\n"), @r"
    No constraint asks for a time for Chess, so a solver may give none. Add an assign time constraint.
    No constraint keeps Coach from being in two places at once. Add an avoid clashes constraint.
    A required constraint of weight 0 has no effect: Idle. Give it a weight of 1 or more.
    ");
}

#[test]
fn a_search_that_is_cut_short_repeats_and_places_every_lesson_that_it_can() {
    // Every two of 13 lessons share a teacher, and there are 12 times. No one teacher shows that.
    let mut school = School::new(&["Mon", "Tue"], 6);
    for lesson in 0..13 {
        let others = (0..13).filter(|&other| other != lesson);
        let teachers: Vec<_> = others.map(|other| format!("T{}-{}", other.min(lesson), other.max(lesson))).collect();
        school.lesson(&format!("L{lesson}"), 1, &Vec::from_iter(teachers.iter().map(String::as_str)));
    }
    let school = school.build();
    let [one, again] = [0; 2].map(|_| backtrack::search(&school, &options(2), Budget::work(150_000)));
    assert_eq!((one.verdict, evaluate(&one.timetable).cost().hard), (Verdict::Unknown, 1));
    assert!(one.timetable == again.timetable);
}

#[test]
fn a_solve_with_no_limit_stops_at_the_lower_bound() {
    let mut school = School::new(&["Mon"], 4);
    school.lesson("Art", 3, &["Lee"]);
    let (resources, times) = (school.resources(&["Lee"]), Times::of(school.0.times.ids().skip(1)));
    school.0.constraints.push(Constraint::soft("Away", 7, Rule::AvoidUnavailableTimes { resources, times }));
    let runs = solve_runs(&school.build(), &options(2), Budget::unlimited(), &|_| ());
    assert_eq!((runs.best[0].cost, runs.lower_bound), (Cost::new(0, 14), Cost::new(0, 14)));
}

#[test]
fn a_proof_by_backtracking_is_a_lower_bound() {
    let mut school = School::new(&["Mon"], 2);
    school.ring("Ring", 5);
    let mut options = options(2);
    options.solver = Solver::Backtrack;
    assert_eq!(solve_runs(&school.build(), &options, Budget::unlimited(), &|_| ()).lower_bound, Cost::new(1, 0));
}
