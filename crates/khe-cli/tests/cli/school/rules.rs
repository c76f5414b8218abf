//! Every column's rule, against a checker that reads only cells.

use std::collections::BTreeSet;

use khe_platform::check::evaluate;
use khe_testkit::{Dice, Sheets, random_school_sheets, realistic_school};

use super::checker::{Verdict, judge};
use super::{archive, edited, solve, with_result};

fn verdict_of_khe(sheets: &Sheets) -> Verdict {
    let timetable = edited(sheets);
    let evaluation = evaluate(&timetable);
    let hard = evaluation.by_constraint().filter(|(_, cost)| cost.hard > 0);
    let cell = |(id, _)| timetable.instance().constraints()[id].name.split(':').next().unwrap().to_owned();
    Verdict { broken: hard.map(cell).collect(), soft: evaluation.cost().soft }
}

/// Returns the cells that are broken.
#[track_caller]
fn agree(sheets: &Sheets, case: &str) -> BTreeSet<String> {
    let (expected, found) = (judge(sheets), verdict_of_khe(sheets));
    // Where a lesson is in the wrong parts or a block has come apart, the manual does not say what else counts.
    let is_apart =
        |cell: &String| ["Lessons!C", "Lessons!E", "Lessons!G", "Lessons!J"].iter().any(|it| cell.starts_with(it));
    if expected.broken.iter().any(is_apart) {
        let missed = Vec::from_iter(expected.broken.iter().filter(|it| is_apart(it) && !found.broken.contains(*it)));
        assert!(missed.is_empty(), "{case}: khe misses {missed:?} in {found:?}");
    } else {
        assert_eq!(
            found,
            expected,
            "{case}\n{}",
            String::from_iter(sheets.csv().into_iter().map(|it| it.1.replace('"', "")))
        );
    }
    expected.broken
}

/// Moves, re-rooms, hands over, deletes or reorders rows, as a person might.
fn edit(rows: &mut Vec<Vec<String>>, dice: &mut Dice) {
    let at = 1 + dice.below(rows.len() as u32 - 1) as usize;
    match dice.below(10) {
        0 => _ = rows.remove(at),
        1 => rows[1..].reverse(),
        2 | 3 if !rows[at][3].is_empty() => {
            rows[at][3] = dice.pick(["R1", "R2", "L1", "L2", "Hall"]).unwrap().to_owned()
        }
        4 if rows[at][2].len() > 1 && !rows[at][2].contains(',') => {
            rows[at][2] = dice.pick(["Ada", "Bo", "Cy", "Di"]).unwrap().to_owned();
        }
        _ if !rows[at][4].is_empty() => {
            let length: u32 = rows[at][6].parse().unwrap();
            rows[at][4].replace_range(..3, dice.pick(["Mon", "Tue", "Wed", "Thu"]).unwrap());
            if rows[at][4].len() > 3 && dice.one_in(4) {
                rows[at][4].replace_range(4.., dice.pick(["A", "B"]).unwrap());
            }
            rows[at][5] = (1 + dice.below(6 - length)).to_string();
        }
        _ => (),
    }
}

#[test]
fn the_cells_alone_give_the_same_verdict_on_solved_and_edited_timetables() {
    let (mut columns, mut feasible) = (BTreeSet::new(), 0);
    // A longer run can be asked for.
    for seed in 0..std::env::var("KHE_SCHOOLS").map_or(16, |count| count.parse().unwrap()) {
        let (input, mut dice) = (random_school_sheets(seed), Dice::new(seed));
        let timetable = solve(&input, 2_500);
        let solved = with_result(&input, &timetable);
        feasible += usize::from(agree(&solved, &format!("seed {seed}")).is_empty());
        if evaluate(&timetable).cost().hard == 0 {
            assert_eq!(evaluate(&edited(&solved)).cost(), evaluate(&timetable).cost(), "seed {seed}");
        }
        for round in 0..5 {
            let mut sheets = solved.clone();
            (0..=2 * round).for_each(|_| edit(&mut sheets.0.last_mut().unwrap().1, &mut dice));
            let broken = agree(&sheets, &format!("seed {seed}, round {round}"));
            columns.extend(broken.iter().map(|cell| cell.trim_end_matches(char::is_numeric).to_owned()));
        }
    }
    assert!(feasible > 0);
    // Each of these columns has been seen broken.
    let expected = "Classes!A Classes!C Classes!D Classes!E Classes!F Lessons!C Lessons!D Lessons!F Lessons!G Lessons!H \
                    Lessons!I Periods!B Rooms!A Rooms!E Rules!B Teachers!A Teachers!B Teachers!D Teachers!E Teachers!F \
                    Teachers!G Teachers!H Teachers!I";
    assert_eq!(Vec::from_iter(expected.split(' ').filter(|it| !columns.contains(*it))), [""; 0]);
}

#[test]
fn the_realistic_school_has_two_teachers_for_each_class() {
    let sheets = realistic_school(1, 40);
    let instance = &archive(&sheets).instances[0];
    let shown =
        |kind| instance.resources_of_type(kind).iter().filter(|&&it| !instance.resources()[it].is_auxiliary()).count();
    assert_eq!(Vec::from_iter(instance.resource_types().ids().map(shown))[..2], [80, 40]);
}
