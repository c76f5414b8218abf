//! Workbooks on the command line.

use std::fs;

use khe_import::workbook::Workbook;

use crate::sandbox::{Sandbox, testdata};

const QUICK: &str = "--work-limit 20000 --threads 1 -q";

fn costs(sandbox: &Sandbox, file: &str) -> Vec<(i64, i64)> {
    let json: serde_json::Value = serde_json::from_str(&sandbox.ok(&format!("evaluate {file} --json"))).unwrap();
    let cost = |it: &serde_json::Value| (it["hard"].as_i64().unwrap(), it["soft"].as_i64().unwrap());
    json.as_array().unwrap().iter().map(cost).collect()
}

#[test]
fn a_new_workbook_is_solved_and_its_result_costs_what_the_archive_does() {
    let sandbox = Sandbox::new();
    for kind in ["school", "ward"] {
        sandbox.ok(&format!("new {kind}"));
        sandbox.ok(&format!("solve {kind}.xlsx -o result.xlsx {QUICK}"));
        sandbox.ok(&format!("solve {kind}.xlsx -o result.xml {QUICK}"));
        fs::rename(sandbox.path("result.xlsx"), sandbox.path("told-by-content")).unwrap();
        assert_eq!(costs(&sandbox, "told-by-content"), costs(&sandbox, "result.xml"));
    }
}

#[test]
fn no_command_writes_over_a_workbook_or_misnames_a_file() {
    let sandbox = Sandbox::new();
    sandbox.ok("new school --blank");
    fs::create_dir(sandbox.path("csv")).unwrap();
    sandbox.write("csv/Lessons.csv", "Class,Subject,Periods\n7A,Art,2\n");
    let files = || ["school.xlsx", "csv/Lessons.csv"].map(|it| fs::read(sandbox.path(it)).unwrap());
    let before = files();
    let lines = [
        "new ward -o school.xlsx",
        "new ward -o ward.ods",
        "solve school.xlsx -o school.xlsx",
        "solve school.xlsx -o timetable.xlsx",
        "solve csv -o csv/Lessons.csv",
        "solve csv -o timetable.ods",
        "solve csv -o timetable.xlsx --keep 2",
        "solve school.xml -o school.xlsx",
        "export school.xlsx --format xlsx -o school.xlsx",
        "import sheet csv -o school.xlsx",
        "import sheet school.xml",
    ];
    insta::assert_snapshot!(lines.map(|line| format!("$ khe {line}\n{}", sandbox.run(line))).join("\n"));
    assert_eq!(files(), before);
}

#[test]
fn any_archive_is_exported_as_grids() {
    let sandbox = Sandbox::new();
    for file in ["fet/hillside.fet", "wards/maple.txt", "awkward-names.xml"] {
        fs::copy(testdata(file), sandbox.path("input")).unwrap();
        sandbox.ok(&format!("solve input -o solved.xml {QUICK}"));
        sandbox.ok("export solved.xml --format xlsx -o grids.xlsx");
        assert!(Workbook::open("grids", &fs::read(sandbox.path("grids.xlsx")).unwrap()).is_ok());
    }
    sandbox.ok("export two.xml --format xlsx -o two.xlsx");
    assert!(sandbox.run("info two.xlsx").contains("there is no sheet \"Lessons\""));
}

#[test]
fn the_samples_of_the_first_format_open_whole() {
    let sandbox = Sandbox::copy_of(&testdata("workbooks/format-1"));
    for file in ["timetable.xlsx", "roster.xlsx"] {
        assert!(!sandbox.run(&format!("info {file}")).contains("warning"));
        // A lesson or a shift that was lost in reading would have hard cost.
        assert!(matches!(costs(&sandbox, file)[..], [(0, _)]));
    }
}
