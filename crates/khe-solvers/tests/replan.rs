//! Solves that start from an old timetable.

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::{Budget, Options, Replan, Run, solve_runs};
use khe_testkit::{Dice, random_change, random_instance, random_ward};

/// One that breaks every kind of rule, and has no regard for links or domains.
fn scrambled(instance: &Instance, dice: &mut Dice) -> Timetable {
    let mut solution = Solution::new(instance);
    (0..300).for_each(|_| _ = random_change(&mut solution, dice));
    solution.timetable()
}

fn replanned(replan: &Replan) -> Run {
    let mut options = Options::default();
    (options.threads, options.replan) = (2, Some(replan.clone()));
    solve_runs(replan.start.instance(), &options, Budget::work(30_000), &|_| ()).first
}

fn is_at_pinned_time(replan: &Replan, meet: &Placement) -> bool {
    meet.time.is_some_and(|start| (0..meet.duration).any(|later| replan.pinned_times.contains(&start.plus(later))))
}

#[test]
fn pinned_meets_never_move_and_the_rest_improves() {
    let mut improved = 0;
    for seed in 0..120 {
        let instance = if seed % 3 == 0 { random_ward(seed, 5, 7) } else { random_instance(seed) };
        let mut dice = Dice::new(seed);
        let mut replan = Replan::new(scrambled(&instance, &mut dice));
        replan.pinned_events = dice.some(4, instance.events().ids());
        replan.pinned_resources = dice.some(8, instance.resources().ids());
        replan.pinned_times = dice.some(8, instance.times().ids());
        replan.change_penalty = dice.below(3) * 5;
        let (old, run) = (&replan.start, replanned(&replan));
        for meet in old.placements().iter().filter(|meet| meet.time.is_some()) {
            let mut staying: Vec<_> = meet.resources.iter().flatten().collect();
            if !replan.pinned_events.contains(&meet.event) && !is_at_pinned_time(&replan, meet) {
                let is_pinned = |resource: &&ResourceId| replan.pinned_resources.contains(resource);
                if !staying.iter().any(is_pinned) {
                    continue;
                }
                staying.retain(|resource| is_pinned(resource) || !instance.is_roster());
            }
            let is_same = |new: &&Placement| {
                (instance.is_roster() || new.event == meet.event)
                    && (new.time, new.duration) == (meet.time, meet.duration)
            };
            let now: Vec<_> = run.timetable.placements().iter().filter(is_same).collect();
            let stays = |&resource: &&ResourceId| now.iter().any(|new| new.resources.contains(&Some(*resource)));
            assert!(!now.is_empty() && staying.iter().all(stays), "seed {seed}: {meet:?}");
        }
        let at_pinned_times = |timetable: &Timetable| {
            let meets = timetable.placements().iter().filter(|meet| is_at_pinned_time(&replan, meet));
            meets
                .map(|meet| if instance.is_roster() { meet.resources.iter().flatten().count() } else { 1 })
                .sum::<usize>()
        };
        assert_eq!(at_pinned_times(&run.timetable), at_pinned_times(old), "seed {seed}");
        let (before, penalty) = (evaluate(old).cost(), i64::from(replan.change_penalty) * run.changes as i64);
        assert_eq!(run.cost, evaluate(&run.timetable).cost(), "seed {seed}");
        assert!(run.cost + Cost::new(0, penalty) <= before, "seed {seed}");
        improved += usize::from(run.cost < before);
    }
    assert!(improved > 100, "{improved}");
}

#[test]
fn a_great_penalty_changes_nothing_for_the_sake_of_soft_cost() {
    for seed in 0..10 {
        let mut builder = random_ward(seed, 5, 7).to_builder();
        builder.constraints.iter_mut().for_each(|constraint| constraint.required = false);
        let mut replan = Replan::new(scrambled(&builder.build().unwrap(), &mut Dice::new(seed)));
        assert!(replanned(&replan).changes > 0, "seed {seed}");
        replan.change_penalty = u32::MAX;
        assert_eq!(replanned(&replan).changes, 0, "seed {seed}");
    }
}

#[test]
fn a_replan_in_which_everything_is_pinned_needs_no_limit_to_end() {
    let instance = random_ward(1, 5, 7);
    let free = Replan::new(scrambled(&instance, &mut Dice::new(1)));
    let mut pinned = [free.clone(), free.clone(), free.clone()];
    pinned[0].pinned_events = instance.events().ids().collect();
    pinned[1].pinned_resources = instance.resources().ids().collect();
    pinned[2].pinned_times = instance.times().ids().collect();
    for mut replan in pinned {
        assert!(replan.pins_everything());
        let mut options = Options::default();
        options.replan = Some(replan.clone());
        assert_eq!(solve_runs(&instance, &options, Budget::unlimited(), &|_| ()).first.changes, 0);
        _ = (replan.pinned_events.pop(), replan.pinned_resources.pop(), replan.pinned_times.pop());
        assert!(!replan.pins_everything());
    }
}

const NURSES: u32 = 4;
const DAYS: u32 = 6;

/// For each nurse, the days that she works, one bit each.
type Rows = Vec<u32>;

/// A ward of one shift a day that wants two nurses. Each must work three days, in runs of at least two, and have her
/// days off in such runs too. So no shift can be handed over alone.
fn tight_ward(dice: &mut Dice) -> InstanceBuilder {
    let mut ward = InstanceBuilder::new("tight");
    let kind = ward.resource_types.push(ResourceType::new("Nurse"));
    let nurses = Resources::of((0..NURSES).map(|it| ward.resources.push(Resource::new(format!("N{it}"), kind))));
    let (roles, mut days) = (Vec::from_iter((0..NURSES).map(|it| format!("R{it}"))), Vec::new());
    for day in 0..DAYS {
        let (mut time, mut shift) = (Time::new(format!("T{day}")), Event::new(format!("S{day}"), 1));
        time.day = Some(ward.time_groups.push(TimeGroup::new(format!("D{day}"), TimeGroupKind::Day)));
        days.extend(time.day);
        shift.time = Some(ward.times.push(time));
        shift.resources.extend(roles.iter().map(|role| EventResource::open(role, kind)));
        ward.events.push(shift);
    }
    let events = Events::of(ward.events.ids());
    let cover = |min, max| Rule::LimitResources {
        events: events.clone(),
        counted: nurses.clone(),
        min,
        max,
        roles: roles.clone(),
    };
    let groups = |polarity| days.iter().map(|&day| (day, polarity)).collect();
    let runs = |polarity| Rule::LimitActiveIntervals {
        resources: nurses.clone(),
        history: Some(History { before: 0, after: 2, values: Vec::new() }),
        repeat: None,
        time_groups: groups(polarity),
        limits: Limits::new(2, DAYS),
    };
    let total = Rule::ClusterBusyTimes {
        resources: nurses.clone(),
        history: None,
        repeat: None,
        time_groups: groups(Polarity::Positive),
        limits: Limits::new(3, 3),
        allow_zero: false,
    };
    let rules =
        [Rule::AvoidClashes { resources: nurses.clone() }, runs(Polarity::Positive), runs(Polarity::Negative), total];
    for (index, rule) in rules.into_iter().enumerate() {
        ward.constraints.push(Constraint::hard(format!("Rule{index}"), rule));
    }
    ward.constraints.push(Constraint::soft("Under", 100, cover(Some(2), None)));
    ward.constraints.push(Constraint::soft("Over", 1, cover(None, Some(2))));
    for nurse in ward.resources.ids() {
        let wish = Rule::AvoidUnavailableTimes {
            resources: Resources::of([nurse]),
            times: Times::of(dice.pick(ward.times.ids())),
        };
        ward.constraints.push(Constraint::soft(format!("Wish{}", nurse.index()), 1 + dice.below(4), wish));
    }
    ward
}

fn roster(ward: &Instance, rows: &[u32]) -> Timetable {
    let shift = |event: EventId| {
        let works = |(nurse, row): (usize, &u32)| (row >> event.index() & 1 == 1).then(|| ResourceId::new(nurse));
        Placement { event, duration: 1, time: None, resources: rows.iter().enumerate().map(works).collect() }
    };
    Timetable::new(ward, ward.events().ids().map(shift).collect()).unwrap()
}

/// Every roster with no hard cost, and its soft cost.
fn legal_rosters(ward: &Instance) -> Vec<(Rows, i64)> {
    let mut rosters = vec![Rows::new()];
    for nurse in ward.resources().ids() {
        let is_hers = |it: &check::Violation| it.cost.hard > 0 && it.point == Point::Resource(nurse, 0);
        let is_legal = |&row: &u32| !evaluate(&roster(ward, &[row; NURSES as usize])).violations().iter().any(is_hers);
        let rows = (0..1 << DAYS).filter(|row: &u32| row.count_ones() == 3).filter(is_legal);
        rosters = rows.flat_map(|row| rosters.iter().map(move |rows| [&rows[..], &[row]].concat())).collect();
    }
    rosters.into_iter().map(|rows| (rows.clone(), evaluate(&roster(ward, &rows)).cost().soft)).collect()
}

fn changes(old: &Rows, new: &Rows) -> i64 {
    let only_in =
        |one: &Rows, other: &Rows, day: u32| one.iter().zip(other).filter(|&(a, b)| (a & !b) >> day & 1 == 1).count();
    (0..DAYS).map(|day| only_in(old, new, day).max(only_in(new, old, day)) as i64).sum()
}

#[test]
fn a_sick_nurse_is_covered_as_cheaply_as_brute_force_can() {
    let mut chains = 0;
    for seed in 0..24 {
        let mut dice = Dice::new(seed);
        let mut ward = tight_ward(&mut dice);
        let (old, _) = legal_rosters(&ward.clone().build().unwrap()).into_iter().min_by_key(|it| it.1).unwrap();
        let sick = dice.below(NURSES) as usize;
        let day = dice.pick(ward.times.ids().filter(|day| old[sick] >> day.index() & 1 == 1));
        let absence =
            Rule::AvoidUnavailableTimes { resources: Resources::of([ResourceId::new(sick)]), times: Times::of(day) };
        ward.constraints.push(Constraint::hard("Sick", absence));
        let solvable = ward.clone().build().unwrap();
        // Every other ward also has a nurse for whom no schedule is legal, which must not hinder the others.
        let hard = seed as i64 % 2;
        if hard > 0 {
            let kind = ward.resources[ResourceId::new(0)].resource_type;
            let resources = Resources::of([ward.resources.push(Resource::new("Away", kind))]);
            let (times, limits) = (Times::of(ward.times.ids()), Limits::new(1, DAYS));
            let away = Rule::AvoidUnavailableTimes { resources: resources.clone(), times };
            let duty = Rule::LimitWorkload { resources, repeat: None, time_groups: vec![], limits, allow_zero: false };
            ward.constraints.push(Constraint::hard("Duty", duty));
            let away = ward.constraints.push(Constraint::hard("Away", away));
            ward.constraints[away].weight = 100;
        }

        let (mut replan, ward) = (Replan::new(roster(&ward.build().unwrap(), &old)), solvable);
        replan.change_penalty = [0, 1, 10, 5_000][seed as usize / 2 % 4];
        replan.pinned_resources = dice.some(8, ward.resources().ids().filter(|it| it.index() != sick));
        replan.pinned_times = dice.some(10, ward.times().ids().filter(|&it| Some(it) != day));
        let keeps_pins = |new: &Rows| {
            let keeps_day = |day: &TimeId| old.iter().zip(new).all(|(old, new)| (old ^ new) >> day.index() & 1 == 0);
            replan.pinned_resources.iter().all(|it| old[it.index()] == new[it.index()])
                && replan.pinned_times.iter().all(keeps_day)
        };
        let penalty = i64::from(replan.change_penalty);
        let allowed = legal_rosters(&ward).into_iter().filter(|(new, _)| keeps_pins(new));
        let Some((least, new)) = allowed.map(|(new, soft)| (soft + penalty * changes(&old, &new), new)).min() else {
            continue;
        };
        let run = replanned(&replan);
        assert_eq!(run.cost + Cost::new(0, penalty * run.changes as i64), Cost::new(hard, least), "seed {seed}");
        chains += usize::from(changes(&old, &new) > 2);
    }
    assert!(chains >= 10, "{chains}");
}
