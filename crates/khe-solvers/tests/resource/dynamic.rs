//! The dynamic programmes against brute force, with the checker as the judge.

use std::collections::BTreeMap;

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::dynamic::*;
use khe_solvers::resource::Tasking;
use khe_solvers::{Budget, Context, Settings, Value};
use khe_testkit::{Dice, random_ward};

const KINDS: [&str; 7] = ["none", "weak", "medium", "strong", "trie", "strongt", "triet"];

fn pruning(kind: &str, cache: &str) -> Pruning {
    let mut pruning = Pruning::default();
    (pruning.dominance, pruning.cache) = (Value::parse(kind).unwrap(), Value::parse(cache).unwrap());
    pruning
}

fn solver(solution: &Solution) -> DynamicSolver {
    DynamicSolver::new(solution, &mut Context::unlimited()).expect("generated wards fit")
}

fn checked(solution: &Solution) -> Cost {
    evaluate(&solution.timetable()).cost()
}

fn nurses(solution: &Solution) -> Vec<ResourceId> {
    solution.instance().resources().ids().collect()
}

fn tasks_by_day(solution: &Solution) -> Vec<Vec<TaskId>> {
    let days = Frame::common(solution.instance()).unwrap();
    let mut tasks = vec![Vec::new(); days.groups().len()];
    for task in solution.tasks() {
        let time = solution.meet(solution.task(task).meet().unwrap()).time().unwrap();
        tasks[days.index_of(time).unwrap()].push(task);
    }
    tasks
}

fn held(solution: &Solution, tasks: &[TaskId], nurse: ResourceId) -> Option<TaskId> {
    tasks.iter().copied().find(|&task| solution.task(task).resource() == Some(nurse))
}

/// Any tasks at all are held, dear or cheap. A few are fixed, and a few have domains of their own.
fn random_roster(instance: &Instance, dice: &mut Dice) -> Solution {
    let mut solution = Solution::new(instance);
    for tasks in tasks_by_day(&solution) {
        for &task in &tasks {
            if dice.one_in(8) && !solution.task(task).is_preassigned() {
                let bound = solution.new_task_bound(dice.some(2, nurses(&solution)).into_iter().collect());
                solution.add_task_bound(task, bound).unwrap();
            }
        }
        for nurse in nurses(&solution) {
            let task = dice.pick(tasks.clone()).unwrap();
            if !dice.one_in(3)
                && held(&solution, &tasks, nurse).or(solution.task(task).resource().and(Some(task))).is_none()
            {
                let _ = solution.move_task(task, nurse);
            }
        }
        dice.some(12, tasks).into_iter().for_each(|task| solution.fix_task(task, true));
    }
    solution
}

/// A nurse, and the tasks of one day.
type Cell<'a> = (ResourceId, &'a [TaskId]);

/// Shows `visit` every way to give each cell one of its tasks or none.
fn every_roster(solution: &Solution, cells: &[Cell], visit: &mut dyn FnMut(&Solution)) {
    fn fill(solution: &mut Solution, cells: &[Cell], visit: &mut dyn FnMut(&Solution)) {
        let Some((&(nurse, tasks), rest)) = cells.split_first() else { return visit(solution) };
        fill(solution, rest, visit);
        for &task in tasks {
            let is_free = held(solution, tasks, nurse).is_none() && solution.task(task).resource().is_none();
            if is_free && solution.move_task(task, nurse).is_ok() {
                fill(solution, rest, visit);
                solution.unassign_task(task).unwrap();
            }
        }
    }
    let mut solution = solution.clone();
    for &(nurse, tasks) in cells {
        let _ = held(&solution, tasks, nurse).map(|task| solution.unassign_task(task));
    }
    fill(&mut solution, cells, visit);
}

/// With a limit on cover over all its events, which no single day settles.
fn with_total_cover(instance: &Instance, dice: &mut Dice) -> Instance {
    let mut ward = instance.to_builder();
    let group = ward.event_groups.push(EventGroup::new("All", EventGroupKind::Other));
    ward.events.iter_mut().for_each(|event| event.groups.push(group));
    let (events, counted, wanted) = (Events::of_groups([group]), Resources::of(ward.resources.ids()), dice.below(8));
    let rule =
        Rule::LimitResources { events, counted, min: Some(wanted), max: Some(wanted), roles: vec!["Role1".into()] };
    ward.constraints.push(Constraint::soft("Total", 3, rule));
    ward.build().unwrap()
}

#[test]
fn reassignment_equals_brute_force_under_every_kind_of_dominance() {
    let mut improved = 0;
    for seed in 0..120 {
        let (mut dice, mut instance) = (Dice::new(seed), random_ward(seed, 4, 7));
        if seed % 4 == 0 {
            instance = with_total_cover(&instance, &mut dice);
        } else if seed % 4 == 1 {
            let slipped = khe_testkit::with_slips(&instance, seed);
            let is_supported = DynamicSolver::new(&Solution::new(&slipped), &mut Context::unlimited()).is_some();
            instance = if is_supported { slipped } else { instance };
        }
        let start = random_roster(&instance, &mut dice);
        let (tasks, open) = (tasks_by_day(&start), &nurses(&start)[..1 + seed as usize % 3]);
        let (mut days, mut size) = (Vec::new(), 1);
        for day in (0..12).map(|_| dice.below(7) as usize) {
            let is_open = |&&task: &&TaskId| start.task(task).resource().is_none_or(|it| open.contains(&it));
            let ways = (1 + tasks[day].iter().filter(is_open).count()).pow(open.len() as u32);
            if !days.contains(&day) && size * ways <= 3000 {
                days.push(day);
                size *= ways;
            }
        }
        let cells: Vec<Cell> = days
            .iter()
            .flat_map(|&day| open.iter().map(move |&it| (it, day)))
            .map(|(it, day)| (it, &tasks[day][..]))
            .collect();
        let (before, mut least) = (checked(&start), checked(&start));
        every_roster(&start, &cells, &mut |roster| least = least.min(checked(roster)));
        improved += usize::from(least < before);

        let solver = solver(&start);
        for (kind, cache) in
            KINDS.map(|kind| (kind, "nocache")).into_iter().chain([("weak", "triet"), ("trie", "same")])
        {
            let (mut solution, context) = (start.clone(), &mut Context::unlimited());
            let outcome = solver.reassign(&mut solution, context, open, days.clone(), &pruning(kind, cache));
            assert_eq!((checked(&solution), outcome.gain), (least, before - least), "seed {seed}, {kind}");
            assert!(outcome.is_complete);
            for (day, tasks) in tasks.iter().enumerate() {
                for nurse in nurses(&start).into_iter().filter(|it| !open.contains(it) || !days.contains(&day)) {
                    assert_eq!(held(&solution, tasks, nurse), held(&start, tasks, nurse), "seed {seed}");
                }
            }
        }
    }
    assert!(improved > 80, "{improved}");
}

#[test]
fn stronger_dominance_finds_the_same_cost_with_smaller_tables() {
    let mut totals = [0; 6];
    for seed in 0..60 {
        let start = random_roster(&random_ward(seed, 4, 10), &mut Dice::new(seed));
        let (solver, open) = (solver(&start), &nurses(&start)[..2]);
        let solve = |kind| {
            solver.reassign(&mut start.clone(), &mut Context::unlimited(), open, 0..10, &pruning(kind, "nocache"))
        };
        let outcomes: Vec<_> = KINDS[1..].iter().map(|kind| solve(kind)).collect();
        for (total, outcome) in totals.iter_mut().zip(&outcomes) {
            assert_eq!((outcome.gain, outcome.is_complete), (outcomes[0].gain, true), "seed {seed}");
            *total += outcome.table_sizes.iter().sum::<usize>();
        }
    }
    let [weak, medium, strong, trie, strong_tradeoff, trie_tradeoff] = totals;
    assert_eq!((medium, trie, trie_tradeoff), (strong, strong, strong_tradeoff));
    assert!(strong * 2 < weak && strong_tradeoff * 2 < strong, "{totals:?}");
}

#[test]
fn a_limit_ends_a_search_without_spoiling_the_solution() {
    let start = random_roster(&random_ward(5, 4, 14), &mut Dice::new(5));
    let solve = |budget, change: fn(&mut Pruning)| {
        let (mut solution, mut pruning) = (start.clone(), pruning("none", "nocache"));
        change(&mut pruning);
        let outcome =
            solver(&start).reassign(&mut solution, &mut Context::new(budget, 1, 0), &nurses(&start), 0..99, &pruning);
        assert!(!outcome.is_complete);
        assert_eq!(checked(&solution), checked(&start) - outcome.gain);
        outcome
    };
    assert_eq!(solve(Budget::work(2000), |_| ()).gain, Cost::ZERO);
    assert_eq!(solve(Budget::unlimited(), |it| it.solution_limit = 20_000).gain, Cost::ZERO);
    let narrow = solve(Budget::unlimited(), |it| it.table_limit = Some(10));
    assert!(narrow.gain > Cost::ZERO && narrow.table_sizes.iter().all(|&size| size <= 10));
}

#[test]
fn a_nurse_gets_her_best_timetable_for_each_number_of_assignments() {
    for seed in 0..60 {
        // With no cover and no other nurse, the whole cost is hers.
        let mut ward = random_ward(seed, 1, 4).to_builder();
        let is_cover = |rule: &Rule| matches!(rule, Rule::AssignResource { .. } | Rule::LimitResources { .. });
        ward.constraints.iter_mut().filter(|it| is_cover(&it.rule)).for_each(|it| it.weight = 0);
        let mut start = random_roster(&ward.build().unwrap(), &mut Dice::new(seed));
        let (tasks, nurse, mut least) = (tasks_by_day(&start), nurses(&start)[0], BTreeMap::new());
        let cells: Vec<Cell> = tasks.iter().map(|tasks| (nurse, &tasks[..])).collect();
        every_roster(&start, &cells, &mut |roster| {
            let cost = checked(roster);
            least.entry(roster.tasks_of(nurse).count()).and_modify(|it| *it = cost.min(*it)).or_insert(cost);
        });

        let (solver, before, mut narrow) = (solver(&start), start.timetable(), TimetableLimits::default());
        (narrow.assignments, narrow.cost) = (2..=3, least.get(&2).copied().unwrap_or_default());
        for (kind, limits) in KINDS.into_iter().flat_map(|it| [(it, TimetableLimits::default()), (it, narrow.clone())])
        {
            let context = &mut Context::unlimited();
            let found = solver.timetables(&mut start, context, nurse, &limits, &pruning(kind, "nocache")).unwrap();
            let mut expected: Vec<_> = least.clone().into_iter().collect();
            expected.retain(|(count, cost)| limits.assignments.contains(count) && *cost <= limits.cost);
            assert_eq!(found.iter().map(|it| (it.assignments, it.cost)).collect::<Vec<_>>(), expected, "seed {seed}");
            assert_eq!(start.timetable(), before);
            for timetable in &found {
                let mut solution = start.clone();
                timetable.adopt(&mut solution).unwrap();
                assert_eq!(
                    (solution.tasks_of(nurse).count(), checked(&solution)),
                    (timetable.assignments, timetable.cost)
                );
            }
            assert_eq!(NurseTimetable::best(&found, Cost::new(1_000_000, 0)), found.last());
        }
    }
}

#[test]
fn repair_keeps_to_its_options() {
    let start = random_roster(&random_ward(3, 5, 14), &mut Dice::new(3));
    // The days and the nurses that have changed.
    let repair = |settings: &[(&str, &str)]| {
        let (mut solution, mut options) = (start.clone(), DynamicOptions::default());
        for (key, value) in [("solve_limit", "20")].iter().chain(settings) {
            options.set(&format!("rs_drs_{key}"), value).unwrap();
        }
        let fell = repair_dynamically(&mut solution, Tasking::all(&start)[0], &mut Context::unlimited(), &options);
        assert_eq!(fell, checked(&solution) < checked(&start));
        let (tasks, all) = (tasks_by_day(&start), nurses(&start));
        let differs = |day: usize, nurse| held(&solution, &tasks[day], nurse) != held(&start, &tasks[day], nurse);
        let days: Vec<_> = (0..14).filter(|&day| all.iter().any(|&nurse| differs(day, nurse))).collect();
        (days, all.iter().filter(|&&nurse| (0..14).any(|day| differs(day, nurse))).count())
    };
    assert_eq!(repair(&[("off", "true")]).1, 0);
    assert_eq!(repair(&[("time_limit", "0")]).1, 0);
    assert_eq!(repair(&[("solve_limit", "1"), ("resource_count", "3"), ("day_select", "all:7")]).1, 3);
    assert_eq!(repair(&[("solve_limit", "5"), ("resource_count", "1"), ("day_select", "all")]).1, 5);
    assert_eq!(repair(&[("day_select", "1-2,5-5;12-40")]).0, [1, 2, 5, 12, 13]);
    let (days, _) = repair(&[("solve_limit", "1"), ("day_select", "random:3")]);
    assert!(days[days.len() - 1] - days[0] < 3);
}

#[test]
fn day_selections_read_back_and_bad_ones_are_refused() {
    for text in ["all", "all:7", "random:3", "0-13;14-27", "5-6,12-13"] {
        assert_eq!(DaySelection::parse(text).unwrap().show(), text);
    }
    for text in ["", "all:0", "random", "random:x", "3", "4-2", "0-1;", "some:3"] {
        assert!(DaySelection::parse(text).is_err(), "{text}");
    }
}
