//! What holds for any recipe.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use khe_platform::check::evaluate;
use khe_platform::{Cost, Instance, Solution};
use khe_solvers::general::general_solve;
use khe_solvers::kingston::recipe::Recipe;
use khe_solvers::{Budget, Context};
use khe_testkit::{Dice, random_extended_instance, random_ward};

use crate::{options, solve_within};

const ITEMS: &str = "empty gpu tcl tbr trt tpa tnl tnl tec tnf tdz tnm tts red rrq rmc rpk rcx rfs rts rds rds rdv rrm \
                     rec re2 rrs rrp";
const WRAPPERS: &str = "do skip gdl gti gts gem tnp ttp tmd rt rem rin rwp rsm rcm rcg rwg rig rgr rah";

fn random_recipe(dice: &mut Dice, depth: u32, items: &str) -> String {
    let word = |dice: &mut Dice, words: &str| {
        let count = if dice.one_in(6) { 2 } else { 1 };
        Vec::from_iter((0..count).map(|_| dice.pick(words.split_whitespace()).unwrap())).join("!")
    };
    match dice.below(5) {
        _ if depth == 0 => word(dice, items),
        0 | 1 => format!("{} {}", word(dice, WRAPPERS), random_recipe(dice, depth - 1, items)),
        2 if dice.one_in(3) => format!("@unset{{{}}}", random_recipe(dice, depth - 1, items)),
        _ => {
            let count = 2 + dice.below(2);
            let step = |_| {
                let (weight, depth) = (dice.pick(["", "", "", "*:", "0:", "3:", "40:"]).unwrap(), dice.below(depth));
                format!("{weight}{}", random_recipe(dice, depth, items))
            };
            format!("({})", Vec::from_iter((0..count).map(step)).join(", "))
        }
    }
}

fn instance(seed: u64) -> Instance {
    if seed.is_multiple_of(2) { random_extended_instance(seed) } else { random_ward(seed, 4, 7) }
}

#[test]
fn a_random_recipe_keeps_its_limit_hears_a_stop_and_repeats_exactly() {
    let mut improved = 0;
    for seed in 0..100 {
        let (instance, mut dice) = (instance(seed), Dice::new(seed));
        let [gs, ts, rs] =
            [" ts ts rs rs", " rs", ""].map(|more| random_recipe(&mut dice, 4, &(ITEMS.to_owned() + more)));
        assert_eq!(gs.parse::<Recipe>().unwrap().to_string().parse(), gs.parse::<Recipe>());
        let gs = format!("({gs}, ts, rs)");
        let fixed = [("rs_multiplier", "3:1"), ("rs_reassign_select", "all")];
        let settings = [[("gs", gs.as_str()), ("ts", &ts), ("rs", &rs)].as_slice(), &fixed].concat();
        let limit = dice.pick([0, 300, 3_000, 8_000]).unwrap();
        let (timetable, work) = solve_within(&instance, &settings, Budget::work(limit));
        assert!(work < limit + 2_000, "seed {seed}: {work} of {limit}, {settings:?}");
        assert_eq!(timetable, solve_within(&instance, &settings, Budget::work(limit)).0, "seed {seed}");
        let stopped = Budget::unlimited().with_stop(Arc::new(AtomicBool::new(true)));
        assert!(solve_within(&instance, &settings, stopped).1 < 2_000, "seed {seed}");
        improved += u32::from(evaluate(&timetable).cost() < Solution::new(&instance).cost());
    }
    assert!(improved > 60, "{improved}");
}

#[test]
fn a_wrapper_leaves_nothing_behind() {
    for (seed, wrapper) in (0..80).zip(WRAPPERS.split_whitespace().flat_map(|it| [it; 2]).cycle()) {
        let instance = instance(seed);
        let [plain, wrapped] = ["do", wrapper].map(|wrapper| {
            let gs = format!("(tpa, {wrapper} empty, *:rrq)");
            solve_within(
                &instance,
                &[("gs", &gs), ("rs_multiplier", "9:1"), ("rs_requested_nonforced_on", "true")],
                Budget::unlimited(),
            )
            .0
        });
        // The assignments that `rah` makes stay, though they are no longer fixed.
        assert!(plain == wrapped || wrapper == "rah", "seed {seed}: {wrapper}");
    }
}

#[test]
fn the_default_recipes_make_whole_timetables_even_with_no_time() {
    let mut gain = Cost::ZERO;
    for seed in 0..8 {
        let instance = instance(seed);
        let cost = |limit| evaluate(&solve_within(&instance, &[("gs", "(gpu, ts, rs)")], Budget::work(limit)).0).cost();
        assert!(cost(0) < Solution::new(&instance).cost(), "seed {seed}");
        gain += cost(0) - cost(20_000);
    }
    assert!(gain > Cost::ZERO);
}

#[test]
fn a_loop_that_was_not_checked_is_left_out() {
    let instance = instance(1);
    let [looping, plain] = ["(rts, ts)", "(rts, empty)"].map(|rs| {
        general_solve(&instance, &mut Context::unlimited(), &options(&[("gs", "ts"), ("ts", "rs"), ("rs", rs)]))
    });
    assert_eq!(looping, plain);
}
