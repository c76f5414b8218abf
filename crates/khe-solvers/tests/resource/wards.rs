//! Grouping, requests, matching, time sweep and the stages, on wards.

use khe_platform::*;
use khe_solvers::ejection::EjectionOptions;
use khe_solvers::general::{multiply_cluster_costs, propagate_unavailable_times};
use khe_solvers::resource::*;
use khe_solvers::{Budget, Context, Settings};
use khe_testkit::{Dice, random_ward};

use crate::rota::{Rota, draw, everyone, groups, nurses, picture};

fn options(settings: &str) -> ResourceOptions {
    let mut options = ResourceOptions::default();
    for setting in settings.split_whitespace() {
        let (key, value) = setting.split_once('=').unwrap_or((setting, "true"));
        options.set(key, value).unwrap();
    }
    options
}

fn grouped(rota: Rota, settings: &str) -> Vec<String> {
    let mut solution = rota.solution();
    let grouping =
        group_by_constraints(&mut solution, nurses(), &mut Context::unlimited(), &options(settings).grouping);
    let made = groups(&solution);
    grouping.ungroup(&mut solution);
    assert!(groups(&solution).is_empty());
    made
}

/// After one plain pass, and whatever the settings add.
fn swept(mut solution: Solution, settings: &str) -> Vec<String> {
    let options = options(&format!("rs_time_sweep_redo_off rs_time_sweep_rematch_off {settings}"));
    let all = everyone(&solution);
    time_sweep(&mut solution, &all, &mut Context::unlimited(), &options.sweep, &EjectionOptions::default());
    assert_eq!(solution.cost(), check::evaluate(&solution.timetable()).cost());
    picture(&solution)
}

#[test]
fn whole_weekends_and_a_banned_succession_tie_nights_together_and_then_days() {
    let rota = || {
        let rota = Rota::new(4, "111", "122").cluster(5, None, "1en 2en-", [0, 1]).cluster(5, None, "1en- 2en", [0, 1]);
        rota.cluster(5, None, "1n 2e", [0, 1])
    };
    assert_eq!(grouped(rota(), ""), ["1e2e", "1n2n", "1n2n"]);
    assert!(grouped(rota(), "rs_group_by_rc_combinatorial_off").is_empty());
}

#[test]
fn a_tight_limit_on_weekends_makes_them_whole() {
    let rota = |count| Rota::new(count, "11011", "00000").cluster(5, None, "01en 34en", [0, 1]);
    assert_eq!(grouped(rota(2), ""), ["0e1e", "3e4e"]);
    assert!(grouped(rota(3), "").is_empty());
}

#[test]
fn runs_are_grouped_where_the_profile_rises_and_falls() {
    let rota = |night, limits| Rota::new(4, "000000", night).runs(5, None, "n", limits);
    assert_eq!(grouped(rota("012221", [2, 6]), ""), ["1n2n", "2n3n", "3n4n", "4n5n"]);
    assert_eq!(grouped(rota("111111", [3, 3]), ""), ["0n1n2n", "3n4n5n"]);
    assert!(grouped(rota("111111", [3, 3]), "rs_group_by_rc_profile_off").is_empty());
}

#[test]
fn grouping_by_resource_follows_runs_of_days() {
    let mut solution = Rota::new(2, "11111", "11111").solution();
    draw(&mut solution, &["en.ee", "n.nn."]);
    let grouping = group_by_resource(&mut solution, nurses());
    assert_eq!(groups(&solution), ["0e1n", "2n3n", "3e4e"]);
    grouping.ungroup(&mut solution);
    assert_eq!(picture(&solution), ["en.ee", "n.nn."]);
}

#[test]
fn run_limits_are_the_tightest_of_each_kind() {
    let rota = Rota::new(2, "11111", "11111").runs(1, None, "en", [2, 5]).runs(1, Some(1), "en", [1, 3]);
    let solution = rota.runs(1, None, "n", [3, 4]).runs(1, Some(0), "en-", [2, 2]).solution();
    let all = RunLimits::new(solution.instance(), &ward_days(solution.instance()).unwrap());
    let of = |it| {
        [all.busy_days(it), all.free_days(it), all.shift(it, 0), all.shift(it, 1)]
            .map(|it| [it.limits.min, it.limits.max])
    };
    assert_eq!(of(ResourceId::new(0)), [[2, 5], [2, 2], [0, 5], [3, 4]]);
    assert_eq!(of(ResourceId::new(1)), [[2, 3], [0, 5], [0, 5], [3, 4]]);
}

#[test]
fn minimums_rise_only_where_supply_is_tight_and_the_official_cost_comes_back() {
    for (count, supply, rise) in [(3, 6, 15), (4, 8, 0)] {
        let mut solution = Rota::new(count, "11011", "10010").cluster(5, None, "01en 34en", [0, 1]).solution();
        let balances = ClusterBalance::all(&solution, nurses(), &mut Context::unlimited());
        assert_eq!(Vec::from_iter(balances.iter().map(|it| (it.supply, it.demand))), [(supply, 6)]);
        let raised = raise_cluster_minimums(&mut solution, nurses(), &mut Context::unlimited());
        assert_eq!(solution.cost().soft, 60 + rise);
        let mark = solution.mark();
        let _ = multiply_cluster_costs(&mut solution, 3, |_| true);
        assert_eq!(solution.cost().soft, 60 + 3 * rise);
        solution.restore_official_cost();
        assert_eq!(solution.cost().soft, 60);
        solution.undo(mark);
        assert_eq!(solution.cost().soft, 60 + rise);
        raised.restore(&mut solution);
        assert_eq!(solution.cost().soft, 60);
    }
}

#[test]
fn requests_are_met_by_weight_and_those_with_a_choice_only_if_asked() {
    for (unforced_too, expected) in [(false, ["n..", "..."]), (true, ["n..", "..e"])] {
        let rota = Rota::new(2, "111", "100").cluster(1, Some(0), "0e", [1, 1]).cluster(2, Some(0), "0n", [1, 1]);
        let mut solution = rota.cluster(1, Some(1), "2en", [1, 1]).solution();
        assert!(assign_requested(&mut solution, nurses(), &mut Context::unlimited(), unforced_too));
        assert_eq!(picture(&solution), expected);
    }
}

#[test]
fn cutoffs_let_a_sweep_start_a_run_that_is_too_short_so_far() {
    let solution = || Rota::new(1, "1111", "0000").runs(20, None, "en", [3, 4]).solution();
    assert_eq!(swept(solution(), ""), ["eeee"]);
    assert_eq!(swept(solution(), "rs_time_sweep_cutoff_off"), ["...."]);
}

#[test]
fn a_sweep_foresees_a_day_off_by_lookahead_or_propagation() {
    let solution =
        || Rota::new(1, "1100", "0000").runs(50, None, "en", [3, 4]).cluster(99, None, "2en", [0, 0]).solution();
    assert_eq!(swept(solution(), ""), ["ee.."]);
    assert_eq!(swept(solution(), "rs_time_sweep_lookahead=2"), ["...."]);
    let mut told = solution();
    let _ = propagate_unavailable_times(&mut told);
    assert_eq!(swept(told, ""), ["...."]);
}

#[test]
fn a_sweep_keeps_what_is_there_unless_told_otherwise() {
    let solution = || {
        let mut solution = Rota::new(1, "11", "00").solution();
        draw(&mut solution, &["n."]);
        solution
    };
    assert_eq!(swept(solution(), ""), ["ne"]);
    assert_eq!(swept(solution(), "rs_time_sweep_preserve_existing_off"), ["ee"]);
}

#[test]
fn each_edge_adjustment_breaks_ties_its_own_way() {
    let only =
        |on| (1..=4).filter(|&it| it != on).map(|it| format!("rs_time_sweep_edge_adjust{it}_off ")).collect::<String>();
    for keen in 0..2 {
        let (other, two) = (1 - keen, || Rota::new(2, "01", "00"));
        let spare = two().cluster(1, Some(other), "0en 1en", [0, 1]).solution();
        assert_eq!(swept(spare, &only(1))[keen], ".e");
        assert_eq!(swept(two().runs(1, Some(other), "e", [0, 1]).solution(), &only(2))[keen], ".e");
        for (on, worker, expected) in [(3, other, ".e"), (4, keen, "ee")] {
            let mut solution = two().solution();
            draw(&mut solution, &["", "e"][1 - worker..]);
            assert_eq!(swept(solution, &only(on))[keen], expected);
        }
    }
}

#[test]
fn rematching_several_days_swaps_runs_that_no_single_day_would() {
    for (settings, expected) in
        [("rs_rematch_max_groups=1", ["ee", "nn"]), ("", ["nn", "ee"]), ("rs_rematch_select=intervals", ["nn", "ee"])]
    {
        let rota = Rota::new(2, "11", "11").runs(9, None, "e", [2, 2]).runs(9, None, "n", [2, 2]);
        let mut solution = rota.cluster(1, Some(0), "0e", [0, 0]).solution();
        draw(&mut solution, &["ee", "nn"]);
        let all = everyone(&solution);
        rematch(
            &mut solution,
            &all,
            &mut Context::unlimited(),
            &options(settings).rematch,
            &EjectionOptions::default(),
            false,
        );
        assert_eq!(picture(&solution), expected, "{settings}");
    }
}

/// The least cost of giving each nurse one of the tasks or none.
fn brute_force(solution: &mut Solution, nurses: &[ResourceId], tasks: &[TaskId]) -> Cost {
    let Some((&nurse, rest)) = nurses.split_first() else { return solution.cost() };
    let mut best = brute_force(solution, rest, tasks);
    for &task in tasks {
        let mark = solution.mark();
        if solution.task(task).resource().is_none() && solution.move_task(task, nurse).is_ok() {
            best = best.min(brute_force(solution, rest, tasks));
        }
        solution.undo(mark);
    }
    best
}

#[test]
fn the_matching_of_one_day_is_optimal() {
    let mut compared = 0;
    for seed in 0..120 {
        let ward = random_ward(seed, 3, 4);
        let has = |wanted: &str| ward.constraints().iter().any(|it| it.rule.type_name() == wanted);
        let has_step = ward
            .constraints()
            .iter()
            .any(|it| it.rule.type_name() == "LimitResources" && it.cost_function == CostFunction::Step);
        if has_step || (has("LimitResources") && has("PreferResources")) {
            continue;
        }
        let mut solution = Solution::new(&ward);
        let options = options("rs_rematch_ejection_off").rematch.matcher;
        let matcher =
            ResourceMatcher::new(&solution, &everyone(&solution), &options, &EjectionOptions::default()).unwrap();
        for day in ward_days(&ward).unwrap().groups().iter().cycle().take(6) {
            matcher.solve(&mut solution, &mut Context::unlimited(), day);
            let (found, mark) = (solution.cost(), solution.mark());
            let mut tasks = nurses().tasks(&solution);
            tasks.retain(|&it| day.contains(solution.meet(solution.task(it).meet().unwrap()).time().unwrap()));
            tasks.iter().for_each(|&task| solution.unassign_task(task).unwrap());
            let free: Vec<_> = ward.resources().ids().filter(|&it| solution.busy_times(it).is_disjoint(day)).collect();
            assert_eq!(found, brute_force(&mut solution, &free, &tasks), "{seed}");
            solution.undo(mark);
            compared += 1;
        }
    }
    assert!(compared > 300, "{compared}");
}

#[test]
fn the_stages_leave_a_plain_roster_at_its_official_cost_whatever_the_options_and_the_budget() {
    let mut defaults = ResourceOptions::default();
    let mut settings: Vec<_> =
        defaults.keys().iter().filter(|key| key.value() == "false").map(|key| key.name()).collect();
    settings.extend([
        "rs_multiplier=4:Cluster",
        "rs_time_sweep_lookahead=2",
        "rs_group_by_rc_max_days=5",
        "rs_constructor=requested_only",
    ]);
    settings.extend([
        "rs_rematch_select=intervals",
        "rs_rematch_select=defective_tasks",
        "rs_time_sweep_daily_time_limit=0",
    ]);
    let mut improved = 0;
    for seed in 0..120 {
        let (ward, chosen) = (random_ward(seed, 4, 7), Dice::new(seed).some(7, &settings));
        let options = options(&chosen.iter().map(|it| format!("{it} ")).collect::<String>());
        let limit = [0, 200, 2_000, 10_000][seed as usize % 4];
        let run = || {
            let (mut solution, mut context) = (Solution::new(&ward), Context::new(Budget::work(limit), seed, 0));
            assign_resources(&mut solution, &mut context, &options, &EjectionOptions::default());
            assert!(context.work() < limit + 500, "{seed}: {}", context.work());
            solution
        };
        let mut solution = run();
        assert_eq!(solution.timetable(), run().timetable(), "{seed}");
        assert_eq!(solution.cost(), check::evaluate(&solution.timetable()).cost(), "{seed}");
        assert!(
            solution.tasks().map(|it| solution.task(it)).all(|it| it.leader().is_none() && !it.is_fixed()),
            "{seed}"
        );
        improved += u32::from(solution.cost() < Solution::new(&ward).cost());
    }
    assert!(improved > 100, "{improved}");
}
