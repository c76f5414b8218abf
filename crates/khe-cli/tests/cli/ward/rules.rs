//! Every column's rule, as the checker of cells judges it.

use std::collections::BTreeSet;

use khe_platform::Timetable;
use khe_platform::check::{evaluate, warnings};
use khe_testkit::{Dice, Sheets, random_ward_sheets, realistic_ward};

use super::checker::{Checker, Verdict};
use super::{instance, sheets, solved, with_roster, workbook};

/// What khe says of the sheet `Roster`, but for the rules that the checker does not price.
fn verdict(sheets: &Sheets) -> Verdict {
    let archive = workbook(sheets).read().unwrap().archive;
    let timetable: &Timetable = archive.groups[0].solutions[0].timetable().unwrap();
    assert_eq!(Vec::from_iter(warnings(timetable.instance()).into_iter().map(|it| it.message)), [""; 0]);
    let mut verdict = Verdict::new();
    for (id, cost) in evaluate(timetable).by_constraint() {
        let constraint = &timetable.instance().constraints()[id];
        if !["Fair", "OutsideCover"].iter().any(|it| constraint.id.starts_with(it)) {
            let total = verdict.entry(constraint.name.split_once(": ").unwrap().0.to_owned()).or_default();
            *total = (cost.hard == 0).then(|| total.unwrap_or(0) + cost.soft);
        }
    }
    verdict
}

#[test]
fn khe_and_the_checker_blame_the_same_cells_in_solved_and_edited_rosters() {
    let (mut feasible, mut blamed) = (0, BTreeSet::new());
    for seed in 0..24 {
        let (input, mut dice) = (random_ward_sheets(seed), Dice::new(seed));
        let mut sheets = with_roster(&input, &solved(&input, 20_000));
        for round in 0..3 {
            let expected = Checker::new(&sheets).verdict();
            assert_eq!(verdict(&sheets), expected, "seed {seed}, round {round}: {sheets:?}");
            feasible += usize::from(round == 0 && expected.values().all(Option::is_some));
            blamed.extend(expected.keys().map(|it| it.trim_end_matches(|it: char| it.is_ascii_digit()).to_owned()));
            let rows = &mut sheets.0.last_mut().unwrap().1;
            for _ in 0..3 + 40 * round {
                let (row, column) = (1 + dice.below(8), 1 + dice.below(rows[0].len() as u32 - 5));
                let entry = dice.pick(["", "", "E", "L", "N", "N", "N!", "off!", "leave"]).unwrap();
                rows[row as usize][column as usize] = entry.to_owned();
            }
        }
    }
    assert!(feasible >= 5, "only {feasible} wards had a roster");
    let staff = ('C'..='L').map(|column| format!("Staff!{column}"));
    let others = ["Ward!D", "Cover!B", "Cover!E", "Cover!F", "Rules!B", "Requests!B", "Requests!H"].map(String::from);
    assert_eq!(Vec::from_iter(staff.chain(others).filter(|it| !blamed.contains(it))), [""; 0], "never broken");
}

#[test]
fn a_month_is_rostered_within_every_rule_and_its_totals_add_up() {
    let input = realistic_ward(1, 30);
    let sheets = with_roster(&input, &solved(&input, 300_000));
    let totals = sheets.0.last().unwrap().1[1..].iter().map(|row| &row[row.len() - 4..]);
    let totals = Vec::from_iter(totals.map(|cells| [0, 1, 2, 3].map(|it| cells[it].parse::<f64>().unwrap())));
    assert_eq!(totals, Checker::new(&sheets).all_totals());
    let expected = Checker::new(&sheets).verdict();
    assert!(expected.values().all(Option::is_some), "{expected:?}");
    assert_eq!(verdict(&sheets), expected);
}

#[test]
fn hours_nights_and_weekends_are_shared_in_proportion_to_hours() {
    let input = sheets(&[
        ("Ward", "Start|End\n2027-02-01|2027-02-28"),
        ("Shifts", "Shift|Start|End|Night\nE|08:00|16:00\nN|22:00|06:00|yes"),
        ("Cover", "Shift|Min\nE|1\nN|1"),
        ("Staff", "Name|Max hours\nAnn|200\nBo|200\nCy|200\nDi|100\nEd|100"),
    ]);
    let sheets = with_roster(&input, &solved(&input, 300_000));
    for (index, [hours, _, nights, weekends]) in Checker::new(&sheets).all_totals().into_iter().enumerate() {
        let (share, fair) = if index < 3 { (2.0, 7.0..=7.0) } else { (1.0, 3.0..=4.0) };
        assert_eq!((hours, fair.contains(&nights), weekends), (56.0 * share, true, share), "person {index}");
    }
}

#[test]
fn an_instance_grows_in_step_with_its_staff() {
    let [small, large] = [30, 300]
        .map(|nurses| khe_xml::write(&khe_platform::Archive::new([instance(&realistic_ward(1, nurses))])).len());
    assert!(large < 11 * small, "{small} bytes, then {large}");
}

#[test]
fn ids_do_not_hang_on_the_order_of_rows() {
    let (sheets, mut reversed) = (realistic_ward(2, 20), realistic_ward(2, 20));
    reversed.0.iter_mut().filter(|it| it.0 != "Shifts").for_each(|(_, rows)| rows[1..].reverse());
    let [one, other] =
        [sheets, reversed].map(|it| Vec::from_iter(instance(&it).constraints().iter().map(|it| it.id.clone())));
    assert_eq!(one, other);
}
