//! What holds on any instance.

use khe_platform::{EventResource, Id, Solution, TimeId};
use khe_solvers::ejection::EjectionOptions;
use khe_solvers::resource::*;
use khe_solvers::{Budget, Context, Settings};
use khe_testkit::{Dice, random_change, random_instance};

/// Meets split at random, and most of them with times.
fn timed(seed: u64) -> Solution {
    let (mut solution, mut dice) = (Solution::new(&random_instance(seed)), Dice::new(seed));
    for meet in solution.meets().collect::<Vec<_>>() {
        let _ = solution.split_meet(meet, 1 + dice.below(2));
    }
    for meet in solution.meets().collect::<Vec<_>>() {
        let _ = solution.move_meet(meet, TimeId::new(dice.below(solution.instance().times().len() as u32) as usize));
    }
    solution
}

#[test]
fn no_part_raises_the_cost_or_the_unmatched_demand() {
    type Part = fn(&mut Solution, Tasking, &mut Context) -> bool;
    let parts: [Part; 5] = [
        assign_most_constrained_first,
        pack_resources,
        find_split_assignments,
        |solution, tasking, context| repair_pairs(solution, tasking, context, PairSelection::All, true).successes > 0,
        |solution, tasking, context| {
            repair_pairs(solution, tasking, context, PairSelection::Splits, true).successes > 0
        },
    ];
    let mut gains = [0; 5];
    for seed in 0..300 {
        let (mut solution, mut context) = (timed(seed), Context::new(Budget::unlimited(), seed, 0));
        prepare_resources(&mut solution, &mut context, &ResourceOptions::default());
        for tasking in Tasking::all(&solution) {
            for index in (0..parts.len()).cycle().skip(seed as usize % 3).take(parts.len()) {
                let (cost, unmatched) = (solution.cost(), solution.unmatched_demand());
                let gained = parts[index](&mut solution, tasking, &mut context);
                assert!(solution.cost() <= cost && solution.unmatched_demand() <= unmatched, "{seed}, part {index}");
                assert_eq!(gained, solution.cost() < cost, "{seed}, part {index}");
                gains[index] += u32::from(gained);
            }
        }
    }
    assert!(gains[..4].iter().all(|&count| count > 0), "{gains:?}");
}

#[test]
fn tasks_of_one_class_differ_only_by_their_own_costs() {
    let mut compared = 0;
    for seed in 0..300 {
        // Twin slots with like constraints are rare by chance, so every open slot gets one with none.
        let mut school = random_instance(seed).to_builder();
        for event in school.events.iter_mut() {
            let open = event.resources.iter().filter(|it| it.resource.is_none()).filter_map(|it| it.resource_type);
            let spares: Vec<_> =
                open.enumerate().map(|(at, of)| EventResource::open(format!("spare{at}"), of)).collect();
            event.resources.extend(spares);
        }
        let (mut solution, mut dice) = (Solution::new(&school.build().unwrap()), Dice::new(seed));
        (0..60).for_each(|_| _ = random_change(&mut solution, &mut dice));
        let tasks: Vec<_> = Tasking::all(&solution).iter().flat_map(|it| it.unassigned(&solution)).collect();
        let classes = TaskClasses::new(&solution, &tasks);
        for (position, class) in classes.classes().iter().enumerate() {
            assert!(class.tasks().is_sorted_by_key(ClassTask::rise));
            assert!(class.tasks().iter().all(|it| classes.position_of(it.task) == Some(position)));
            for resource in class.domain().iter() {
                let mark = solution.mark();
                let rest = class.tasks().iter().map(|it| {
                    solution.rewind(&mark);
                    solution.move_task(it.task, resource).unwrap();
                    solution.cost() - it.rise()
                });
                let rest: Vec<_> = rest.collect();
                solution.undo(mark);
                assert!(rest.iter().all(|&cost| cost == rest[0]), "{seed}");
                compared += rest.len() - 1;
            }
        }
    }
    assert!(compared > 100, "{compared}");
}

#[test]
fn the_stages_leave_a_plain_solution_whatever_the_options_and_the_budget() {
    let settings = [
        ("rs_constructor", "auto"),
        ("rs_constructor", "none"),
        ("rs_constructor", "resource_packing"),
        ("rs_pair_select", "partitions"),
        ("rs_invariant", "true"),
        ("rs_task_tree_prefer_soft", "true"),
        ("gs_matching_off", "true"),
    ];
    for seed in 0..140 {
        let (key, value) = settings[seed as usize % settings.len()];
        let mut options = ResourceOptions::default();
        options.set(key, value).unwrap();
        let run = || {
            let (mut solution, work) = (timed(seed), [20, 300, 20_000][seed as usize % 3]);
            let mut context = Context::new(Budget::work(work), seed, 0);
            assign_resources(&mut solution, &mut context, &options, &EjectionOptions::default());
            solution
        };
        let mut solution = run();
        assert_eq!(solution.timetable(), run().timetable(), "{seed}");
        assert!(solution.cost() <= timed(seed).cost(), "{seed}");
        assert_eq!(solution.cost(), Solution::from_timetable(&solution.timetable()).cost(), "{seed}");
        for task in solution.tasks() {
            let plain = solution.task(task);
            assert!(plain.meet().is_some() && plain.leader().is_none() && !plain.is_fixed(), "{seed}");
            assert!(solution.task_bounds(task).is_empty(), "{seed}");
        }
    }
}
