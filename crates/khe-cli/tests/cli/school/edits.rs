//! A timetable that is edited by hand, evaluated and repaired.

use khe_platform::check::evaluate;
use khe_testkit::Sheets;

use super::{edited, solve, timetable_rows, with_result};
use crate::sandbox::Sandbox;

const ROWS: &str = "Class|Subject|Teacher|Room|Day|Period|Length|Locked
    7A|Maths|Ng|R1|Mon|1|1
    7A|Art|Lien|Studio|Mon|2|2
    7A|Maths|Ng|R1|Tue|1|1
    7A|French|Roy|R1|Tue|2|1
    7A|German|Lien|R2|Tue|2|1
    7B|Science|Roy|L1|Mon|1|1
    7B|Maths|Ng|R2|Mon|2|1
    7B|Science|Roy|L1|Tue|1|1";

/// Has the school as `old`, and as `new` with these replacements in its timetable.
fn sandbox(replacements: &[(&str, &str)]) -> Sandbox {
    let lessons = "Class|Subject|Periods|Teacher|Split|Room|Block
        7A|Maths|2|Ng
        7A|Art|2|Lien|2|Studio
        7A|French|1|Roy||R1|Options
        7A|German|1|Lien||R2|Options
        7B|Science|2|Roy||Lab
        7B|Maths|1|Ng";
    let (sandbox, mut rows) = (Sandbox::new(), ROWS.to_owned());
    for (old, new) in replacements {
        assert!(rows.contains(old));
        rows = rows.replacen(old, new, 1);
    }
    for (folder, rows) in [("old", ROWS), ("new", &rows)] {
        let sheets = Sheets::of(&[
            ("Lessons", lessons),
            ("Days", "Day|Periods\nMon|4\nTue|4"),
            ("Teachers", "Teacher|Away|Max periods\nNg||3\nLien|Tue 4\nRoy"),
            ("Classes", "Class|Home room\n7A|R1\n7B|R2"),
            ("Rooms", "Room|Kind\nR1\nR2\nStudio\nL1|Lab\nL2|Lab"),
            ("Timetable", rows),
        ]);
        sandbox.write_sheets(folder, &sheets);
    }
    sandbox
}

const REPAIR: &str = "solve new --from timetable -o mended.xlsx --work-limit 20000 --threads 1 -q";

#[test]
fn evaluate_says_what_each_kind_of_edit_breaks() {
    let edits: [&[_]; 9] = [
        &[],
        &[("Studio|Mon|2", "Studio|Tue|3")],
        &[("Ng|R1|Tue|1", "Ng|R1|Mon|2"), ("L1|Tue", "L2|Tue")],
        &[("Roy|L1|Mon", "Ng|Studio|Mon")],
        &[("7B|Maths|Ng|R2|Mon|2|1", ""), ("R2|Tue|2", "R2|Tue|3")],
        &[("7B|Maths|Ng|R2|Mon|2|1", "7B|Maths|Ng|R2|Mon|2|1\n7B|Maths|Ng|R2|Mon|2|1\n7B|Latin|Ng|R2|Mon|3|1")],
        &[("Studio|Mon|2|2", "Studio|Mon|2|1\n7A|Art|Lien||Mon|3|1")],
        &[("Studio|Mon|2", "Studio|Mon|4")],
        &[("Ng|R1|Mon|1", "Nq|R1|Mno|9"), ("Tue|1|1", "||1|yes")],
    ];
    insta::assert_snapshot!(edits.map(|edit| sandbox(edit).run("evaluate new --details")).join("\n\n"));
}

#[test]
fn a_repair_keeps_locked_rows_and_changes_little_else() {
    let sandbox = sandbox(&[("Ng|R2|Mon|2|1", "Ng|R2|Mon|1|1|yes"), ("L1|Tue|1|1", "L2|Tue|1|1|x")]);
    sandbox.ok(REPAIR);
    let rows = timetable_rows(&std::fs::read(sandbox.path("mended.xlsx")).unwrap());
    let locked = Vec::from_iter(rows.iter().filter(|row| row[7] == "yes").map(|row| row.join("|")));
    assert_eq!(locked, ["7B|Maths|Ng|R2|Mon|1|1|yes", "7B|Science|Roy|L2|Tue|1|1|yes"]);
    insta::assert_snapshot!(sandbox.run("diff old mended.xlsx"));
}

#[test]
fn a_repair_undoes_what_is_not_allowed_and_restores_what_is_missing() {
    let sandbox = sandbox(&[("Roy|L1|Mon", "Ng|Studio|Mon"), ("7A|Art|Lien|Studio|Mon|2|2", "7A|Maths|Ng|R1|Mon|1|1")]);
    sandbox.ok(REPAIR);
    assert!(sandbox.ok("diff old mended.xlsx").contains(" 0 meets changed"));
}

#[test]
fn a_lock_that_cannot_be_kept_is_named() {
    let sandbox = sandbox(&[("Studio|Mon|2|2", "Studio|Tue|3|2|yes")]);
    let repair = sandbox.run(REPAIR);
    assert!(
        repair.contains("because of the lock in Timetable!H3\n    Teachers!B3: Lien has 7A Art at Tue 4"),
        "{repair}"
    );
    insta::assert_snapshot!(sandbox.run("check new --work-limit 20000 --threads 1"));
}

#[test]
fn rows_of_one_class_and_subject_find_their_own_lessons_in_any_order() {
    let lessons = "Class|Subject|Periods|Teacher|Split|Room|Block|Times
        7A|Science|2|Ng|2|Lab
        7A|Science|2|Ng||||Mon
        7A|Science|1|Ng
        7A|Maths|3|?|||Sets
        7A|Maths|3|?|||Sets";
    let input = Sheets::of(&[
        ("Lessons", lessons),
        ("Days", "Day|Periods\nMon|3\nTue|3\nWed|3"),
        ("Teachers", "Teacher|Subjects\nNg\nRoy|Maths\nLien|Maths"),
        ("Rules", "Rule|Importance\nA subject once a day|off"),
    ]);
    let mut sheets = with_result(&input, &solve(&input, 20_000));
    for _ in 0..10 {
        assert_eq!(evaluate(&edited(&sheets)).cost().hard, 0);
        let rows = &mut sheets.0.last_mut().unwrap().1[1..];
        rows.rotate_left(3);
        rows.swap(0, 1);
    }
}
