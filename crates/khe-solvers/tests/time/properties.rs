//! What holds on any instance.

use khe_platform::{Events, Limits, MeetTarget, Rule, Solution, Span, check};
use khe_solvers::ejection::EjectionOptions;
use khe_solvers::{Budget, Context, Settings, time};
use khe_testkit::{Dice, random_change, random_instance};

use crate::school::{ROOT, School};

fn solve(mut solution: Solution, seed: u64, work: u64, setting: (&str, &str)) -> Solution {
    let (mut context, mut options) = (Context::new(Budget::work(work), seed, 0), time::TimeOptions::default());
    options.set(setting.0, setting.1).unwrap();
    let mut tree = time::build_layer_tree(&mut solution, &mut context);
    time::assign_times(&mut solution, &mut tree, &mut context, &options, &EjectionOptions::default());
    assert!(context.work() < work + 2000, "seed {seed}");
    solution
}

#[test]
fn any_recipe_and_budget_leave_the_official_cost_and_repeat_exactly() {
    let settings = [
        ("ts_layer_repair_regular", "true"),
        ("ts_layer_repair", "none"),
        ("ts_layer_repair", "exp"),
        ("ts_layer_swap", "true"),
        ("ts_no_node_regularity", "true"),
        ("ts_cluster_meet_domains", "true"),
        ("ts", "(tec, tnl, tnm, tts, tcl, tbr, trt, tnl)"),
        ("ts", "tmd gti(tnf, 3:tnl, tnm, ttp tts, tdz)"),
    ];
    for seed in 0..168 {
        let (instance, setting) = (random_instance(seed), settings[seed as usize % settings.len()]);
        let run = || solve(Solution::new(&instance), seed, [0, 60, 600, 20_000][seed as usize / 8 % 4], setting);
        let mut solution = run();
        assert_eq!(solution.cost(), check::evaluate(&solution.timetable()).cost(), "seed {seed}");
        assert!(!solution.has_matching() && solution.timetable() == run().timetable(), "seed {seed}");
    }
}

#[test]
fn it_starts_from_any_solution_and_leaves_fixed_meets_alone() {
    for seed in 0..600 {
        let (mut solution, mut dice) = (Solution::new(&random_instance(seed)), Dice::new(seed));
        for _ in 0..80 {
            let _ = random_change(&mut solution, &mut dice);
        }
        let fixed = solution.meets().filter(|&it| solution.meet(it).is_fixed() && solution.meet(it).leader().is_none());
        let times: Vec<_> =
            fixed.filter_map(|it| Some((solution.meet(it).event()?, solution.meet(it).time()?))).collect();
        let mut solution = solve(solution, seed, 5000, ("ts_layer_repair", "all"));
        for (event, time) in times {
            // It may have been merged with a neighbour.
            let runs_then = |meet| Span::of(&solution, meet).offset_of(MeetTarget::Time(time)).is_some();
            assert!(solution.meets_of(event).any(runs_then), "seed {seed}");
        }
        solution.restore_official_cost();
        assert_eq!(solution.cost(), check::evaluate(&solution.timetable()).cost(), "seed {seed}");
    }
}

#[test]
fn every_meet_is_within_one_node_whatever_is_split_or_undone() {
    for seed in 0..300 {
        let (mut solution, mut dice) = (Solution::new(&random_instance(seed)), Dice::new(seed));
        let tree = time::build_layer_tree(&mut solution, &mut Context::unlimited());
        let check = |solution: &Solution| {
            let mut within = tree.meets_within(solution, ROOT);
            within.sort_unstable();
            assert_eq!(within, solution.meets().collect::<Vec<_>>(), "seed {seed}");
        };
        let mark = solution.mark();
        for &node in tree.children(ROOT) {
            match tree.meets(&solution, node)[..] {
                [a, b, ..] if dice.one_in(2) => _ = solution.merge_meets(a, b),
                [a, ..] => _ = solution.split_meet(a, 1),
                [] => panic!("a node is empty, seed {seed}"),
            }
        }
        check(&solution);
        solution.undo(mark);
        check(&solution);
    }
}

#[test]
fn a_very_long_cycle_and_event_stay_within_the_budget() {
    let mut school = School::new(2, 5000);
    let class = school.people::<1>();
    let [whole, _] = [(); 2].map(|()| school.lesson(4000, &class));
    let (duration, amount) = (Limits::new(1, 4000), Limits::new(1, 2));
    school.rule(0, Rule::SplitEvents { events: Events::of([whole]), duration, amount });
    let solution = solve(Solution::new(school.build().0.instance()), 1, 50_000, ("ts_layer_repair", "all"));
    let placed = solution.meets_of(whole).map(|it| (solution.meet(it).duration(), solution.meet(it).time().is_some()));
    assert_eq!(placed.collect::<Vec<_>>(), [(2000, true); 2]);
}
