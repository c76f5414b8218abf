use std::collections::BTreeSet;

use khe_platform::*;
use khe_solvers::ejection::*;
use khe_solvers::resource::Tasking;
use khe_solvers::{Budget, Context, Settings};
use khe_testkit::{Dice, random_ward};

/// A roster with clashes, and some grouped and fixed tasks.
fn scrambled_ward(seed: u64) -> Solution {
    let (mut solution, mut dice) = (Solution::new(&random_ward(seed, 5, 9)), Dice::new(seed));
    let tasks = Tasking::all(&solution)[0].tasks(&solution);
    for (index, &task) in tasks.iter().enumerate() {
        let _ = match dice.below(30) {
            0 => solution.assign_task(task, tasks[index.saturating_sub(5)]),
            1..15 => solution.move_task(task, ResourceId::new(dice.below(5) as usize)),
            _ => Ok(()),
        };
        solution.fix_task(task, dice.one_in(40));
    }
    solution
}

/// The cost of each of some wards after repair, and what the chains did.
fn repaired(settings: &[(&str, &str)]) -> (Vec<Cost>, Statistics) {
    let (mut options, mut statistics) = (EjectionOptions::default(), Statistics::default());
    settings.iter().for_each(|(key, value)| options.set(key, value).unwrap());
    let repair = |seed| {
        let (mut solution, mut context) = (scrambled_ward(seed), Context::new(Budget::work(20_000), seed, 0));
        let before = solution.cost();
        let improved = repair_resources(&mut solution, &mut context, &options, &ResourceScope::default());
        assert_eq!(solution.cost().cmp(&before), false.cmp(&improved), "seed {seed}, {settings:?}");
        assert_eq!(solution.cost(), check::evaluate(&solution.timetable()).cost(), "seed {seed}, {settings:?}");
        statistics.absorb(context.resource_chains());
        solution.cost()
    };
    ((0..16).map(repair).collect(), statistics)
}

fn names(statistics: &Statistics) -> BTreeSet<&'static str> {
    statistics.repairs().map(|(_, name, _)| name).collect()
}

#[test]
fn every_kind_of_defect_in_a_ward_yields_and_every_repair_helps() {
    use DefectKind::*;
    let (_, statistics) = repaired(&[]);
    let kinds: BTreeSet<_> = statistics.augments().filter(|(_, count)| count.successful > 0).map(|it| it.0).collect();
    let of_nurses = [AvoidClashes, AvoidUnavailableTimes, ClusterBusyTimes, LimitBusyTimes, LimitWorkload];
    let others = [LimitActiveIntervals, AssignResource, PreferResources, LimitResources];
    assert_eq!(kinds, of_nurses.into_iter().chain(others).collect());
    let helpful: BTreeSet<_> = statistics.repairs().filter(|it| it.2.successful > 0).map(|it| it.1).collect();
    assert_eq!(helpful, ["Balanced move", "Task set move", "Task set swap"].into());
}

#[test]
fn every_ward_option_changes_the_search() {
    let usual = repaired(&[]);
    for setting in [
        ("es_widening_off", "true"),
        ("es_widening_max", "2"),
        ("es_full_widening_on", "true"),
        ("es_balancing_max", "1"),
        ("es_task_seq_swaps_off", "true"),
        ("es_no_limit_busy_sequences", "true"),
        ("es_cheapest_first_off", "true"),
        ("es_sample_max", "5"),
    ] {
        assert_ne!(repaired(&[setting]), usual, "{setting:?}");
    }
    assert!(!names(&repaired(&[("es_reversing_off", "true")]).1).contains("Task set swap"));
    assert!(!names(&repaired(&[("es_balancing_off", "true")]).1).contains("Balanced move"));
    let optimal = repaired(&[("es_optimal_on", "true")]);
    assert!(names(&optimal.1).contains("Optimal move"));
    assert_ne!(repaired(&[("es_optimal_on", "true"), ("es_optimal_width", "2")]), optimal);
}

#[test]
fn the_cover_limits_of_one_shift_are_one_defect() {
    let mut ward = InstanceBuilder::new("ward");
    let nurses = ward.resource_types.push(ResourceType::new("Nurse"));
    let ann = ward.resources.push(Resource::new("Ann", nurses));
    let mut shift = Event::new("Mon", 1);
    shift.time = Some(ward.times.push(Time::new("Mon")));
    shift.resources.push(EventResource::open("Nurse", nurses));
    let (events, counted) = (Events::of([ward.events.push(shift)]), Resources::of([ann]));
    let rule = Rule::LimitResources { events, counted, min: Some(1), max: None, roles: vec!["Nurse".into()] };
    ["Least", "Ideal"].into_iter().for_each(|id| _ = ward.constraints.push(Constraint::soft(id, 1, rule.clone())));
    let instance = ward.build().unwrap();
    for (off, defects) in [(false, 1), (true, 2)] {
        let (mut options, mut context) = (EjectionOptions::default(), Context::unlimited());
        options.set("es_schedules", "1+").unwrap();
        options.ward.group_limit_resources_off = off;
        let mut ejector = Ejector::new(options);
        ejector.set_augment(DefectKind::LimitResources, |_, _| Flow::Continue(()));
        ejector.repair_resources(&mut Solution::new(&instance), &mut context, &ResourceScope::default());
        assert_eq!(context.resource_chains().augments().map(|it| it.1.total).sum::<u64>(), defects);
    }
}

/// Two nurses share four days, on each of which one must work, and dislike runs of any length but two.
#[test]
fn widening_finds_what_no_single_move_can() {
    let mut ward = InstanceBuilder::new("ward");
    let nurses = ward.resource_types.push(ResourceType::new("Nurse"));
    let [ann, bob] = ["Ann", "Bob"].map(|id| ward.resources.push(Resource::new(id, nurses)));
    let mut time_groups = Vec::new();
    for id in ["Mon", "Tue", "Wed", "Thu"] {
        let (mut time, mut shift) = (Time::new(id), Event::new(id, 1));
        time.day = Some(ward.time_groups.push(TimeGroup::new(id, TimeGroupKind::Day)));
        time_groups.extend(time.day.map(|day| (day, Polarity::Positive)));
        shift.time = Some(ward.times.push(time));
        shift.resources.push(EventResource::open("Nurse", nurses));
        ward.events.push(shift);
    }
    let (resources, limits) = (Resources::of([ann, bob]), Limits::new(2, 2));
    let runs = Rule::LimitActiveIntervals { resources, history: None, repeat: None, time_groups, limits };
    let cover = Rule::AssignResource { events: Events::of(ward.events.ids()), role: "Nurse".into() };
    let runs = ward.constraints.push(Constraint::soft("Runs", 1, runs));
    ward.constraints[runs].cost_function = CostFunction::Step;
    ward.constraints.push(Constraint::hard("Cover", cover));
    let instance = ward.build().unwrap();
    for (widening_off, expected) in [(true, Cost::new(0, 1)), (false, Cost::ZERO)] {
        let (mut solution, mut options) = (Solution::new(&instance), EjectionOptions::default());
        Tasking::new(nurses).tasks(&solution).into_iter().for_each(|task| solution.move_task(task, ann).unwrap());
        options.ward.widening_off = widening_off;
        repair_resources(&mut solution, &mut Context::unlimited(), &options, &ResourceScope::default());
        assert_eq!(solution.cost(), expected);
    }
}
