//! What the command line says of a ward's workbook, and how it repairs an edited roster.

use std::fs;

use khe_testkit::Sheets;

use super::{roster, sheets};
use crate::sandbox::Sandbox;

const WEEK: &str = "Name|2027-03-01|2027-03-02|2027-03-03|2027-03-04|2027-03-05|2027-03-06|2027-03-07";
const STAFF: &str = "Name|Skills|Shifts|Min hours|Max hours|Max in a row|Max weekends|Max nights|Off after nights";

/// A week with two shifts and five people, some of whose sheets are replaced.
pub(super) fn ward(changes: &[(&str, &str)]) -> Sheets {
    let usual = [
        ("Ward", "Start|End|Min rest\n2027-03-01|2027-03-07|11"),
        ("Shifts", "Shift|Start|End|Hours|Night\nE|07:00|15:00|7.5\nN|21:00|07:00||yes"),
        ("Cover", "Shift|Min|Max\nE|1|2\nN|1|1"),
        ("Staff", "Name\nAnn\nBo\nCy\nDi\nEd"),
    ];
    let kept = usual.into_iter().filter(|it| changes.iter().all(|change| change.0 != it.0));
    sheets(&Vec::from_iter(kept.chain(changes.iter().copied())))
}

/// Holds the folder `ward`.
pub(super) fn sandbox(changes: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    fs::create_dir(sandbox.path("ward")).unwrap();
    ward(changes).csv().iter().for_each(|(name, text)| sandbox.write(&format!("ward/{name}"), text));
    sandbox
}

#[test]
fn one_run_lists_every_error_with_its_cell_and_its_mend() {
    let sandbox = sandbox(&[
        ("Ward", "Start|End|Time zone|Min rest\n2027-03-01|2027-03-07|Oslo|long\n2027-04-01|2027-04-30"),
        ("Shifts", "Shift|Start|End|Hours\nEarly|07:00|15:00|9\nN|21:00|\noff|08:00|09:00\nn|25:00|07:00"),
        (
            "Cover",
            "Shift|Min|Days|Skill|Wanted|Max\nErly|1\nN|3|Mon-Fry|||2\nN|1|2027-03-04..2027-03-02|Senor\n\
             N|2|2028-03-01||1\nEarly||Sat\nEarly|1|Fri-Mon\nEarly|2|Sunday",
        ),
        ("Staff", "Name|Skills|Shifts|Min hours|Max hours|Max in a row\nAnn|Senior|X|40|30\nBo||N|||2.5\nann"),
        ("Requests", "Name|2027-02-28|2027-03-01|2027-03-20\nAnne|N\nAnn|N / Early|leeve|off\nBo||Early\nBo||N, Early"),
        ("Rules", "Rule|Importance\nFair nihgts|low\nRequests|hihg\nrequests|2000\nTea|off"),
        ("Roster", "Name|2027-02-28|2027-03-01|2027-03-02\nAnn|N|N / Early|Z\nZed"),
    ]);
    insta::assert_snapshot!(sandbox.run("info ward"));
}

#[test]
fn check_names_the_cells_of_an_impossible_ward() {
    let staff = |rows: &str| format!("{STAFF}\n{}", rows.replace(';', "\n"));
    let requests = |rows: &str| format!("{WEEK}\n{}", rows.replace(';', "\n"));
    let senior = "Shift|Min|Skill\nE|1\nN|1\nN|1|Senior";
    let cases: [&[(&str, &str)]; 11] = [
        &[("Staff", &staff("Ann|||45||3;Bo;Cy;Di")), ("Requests", &requests("Ann||||leave|leave"))],
        &[("Staff", &staff("Ann|Senior;Bo|Senior|E;Cy;Di")), ("Cover", senior), ("Requests", &requests("Ann|||leave"))],
        &[("Staff", &staff("Ann||||30;Bo||||30;Cy||||30;Di||||22.5"))],
        &[("Staff", &staff("Ann|||||||2;Bo|||||||2;Cy|||||||2;Di||E"))],
        &[("Staff", &staff("Ann||||||0;Bo||||||0;Cy||||||0;Di"))],
        &[("Staff", &staff("Ann|||45;Bo|||45;Cy|||45;Di|||45;Ed|||45"))],
        &[("Requests", &requests("Ann||N!|E!"))],
        &[("Requests", &requests("Ann||N!;Bo||N!"))],
        &[("Staff", &staff("Ann||||||||2;Bo;Cy;Di")), ("Requests", "Name|2027-02-28|2027-03-02\nAnn|N|E!")],
        &[("Cover", "Shift|Min|Days\nE|1\nN|1\nE|5|2027-03-03")],
        &[("Staff", &staff("Ann||||15;Bo;Cy;Di")), ("Roster", &requests("Ann|N!|N!;Bo;Cy;Di"))],
    ];
    let said = cases.map(|changes| sandbox(changes).run("check ward --work-limit 300000 --threads 1"));
    insta::assert_snapshot!(said.join("\n\n"));
}

#[test]
fn an_edited_roster_is_told_what_it_breaks_and_repaired_around_its_locks() {
    let sandbox = sandbox(&[
        ("Staff", &format!("{STAFF}\nAnn||E\nBo||||25\nCy\nDi\nEd")),
        ("Rules", "Rule|Importance\nFair hours|off\nFair nights|off\nFair weekends|off"),
        ("Requests", &format!("{WEEK}\nCy|||||leave")),
        ("Roster", &format!("{WEEK}\nAnn|E|E|E|N\nBo|N|N|N\nCy||||N||E|E\nDi|off!|||E!|E, N|sick\nEd||||||N|N")),
    ]);
    let said = sandbox.run("evaluate ward --details");
    sandbox.ok("solve ward --from timetable -o repaired.xlsx --work-limit 200000 --threads 1");
    let repaired = roster(&fs::read(sandbox.path("repaired.xlsx")).unwrap());
    let repaired = Vec::from_iter(repaired.iter().map(|row| row.join("|"))).join("\n");
    let after = [sandbox.run("evaluate repaired.xlsx"), sandbox.run("diff ward repaired.xlsx")].join("\n");
    insta::assert_snapshot!(format!("{said}\n{repaired}\n{after}"));
}

#[test]
fn if_a_rule_must_give_way_it_is_not_leave_or_a_lock() {
    let sandbox = sandbox(&[
        ("Staff", &format!("{STAFF}\nAnn|||60\nBo\nCy\nDi\nEd")),
        ("Roster", &format!("{WEEK}\nAnn|leave|leave|leave|leave|leave\nBo|N!|E!\nCy\nDi\nEd")),
    ]);
    for from in ["", " --from timetable"] {
        sandbox.run(&format!("solve ward -o out.xlsx --work-limit 200000 --threads 1{from}"));
        let rows = roster(&fs::read(sandbox.path("out.xlsx")).unwrap());
        assert_eq!(rows[1][1..8], ["leave", "leave", "leave", "leave", "leave", "N", "N"]);
        assert_eq!(rows[2][1..3], ["N!", "E!"]);
    }
}

#[test]
fn a_change_of_the_clocks_reaches_hours_rest_and_calendars() {
    let sandbox = sandbox(&[
        ("Ward", "Start|End|Time zone|Min rest\n27.3.2027|28.3.2027|Europe/Oslo|16"),
        ("Cover", "Shift|Min|Days\nE|0\nN|0\nN|1|Sat"),
        ("Staff", "Name|Min hours\nAnn|10\nBo"),
        ("Rules", "Rule|Importance\nFair hours|off\nFair nights|off\nFair weekends|off\nWhole weekends|off"),
        ("Roster", "Name|27.3.2027|28.3.2027\nAnn|N\nBo|E|E"),
    ]);
    insta::assert_snapshot!(sandbox.run("evaluate ward --details"));
    sandbox.ok("export ward --format ics -o calendars");
    let calendar = fs::read_to_string(sandbox.path("calendars/Ann.ics")).unwrap();
    assert!(calendar.contains("DTSTART;TZID=Europe/Oslo:20270327T210000"), "{calendar}");
    assert!(calendar.contains("DTEND;TZID=Europe/Oslo:20270328T070000"), "{calendar}");
}

#[test]
fn the_example_is_solved_with_no_warning() {
    let sandbox = Sandbox::new();
    sandbox.ok("new ward -o ward.xlsx");
    let said = sandbox.run("solve ward.xlsx -o roster.xlsx --until-feasible --work-limit 1000000 --threads 1");
    assert!(said.contains("hard 0,") && !said.contains("warning"), "{said}");
    let said = sandbox.run("evaluate roster.xlsx --details");
    assert!(said.contains("hard 0,") && !said.contains("warning"), "{said}");
}

#[test]
fn diff_names_the_cells_of_the_new_roster_wherever_they_are() {
    let sandbox = sandbox(&[("Roster", &format!("{WEEK}\nAnn|E\nBo||N\nCy\nDi\nEd"))]);
    fs::create_dir(sandbox.path("new")).unwrap();
    let moved = ward(&[("Roster", "March\nName|2027-03-02|2027-03-01\nCy||E\nBo|N\nann")]);
    moved.csv().iter().for_each(|(name, text)| sandbox.write(&format!("new/{name}"), text));
    let said = sandbox.run("diff ward new");
    assert!(said.contains("1 shift changed, 2 nurses affected"), "{said}");
    assert!(said.contains("Roster!C3, Roster!C5: Mon 2027-03-01 E: Cy in place of Ann"), "{said}");
}

#[test]
fn calendars_follow_a_named_ward_from_file_to_file_but_not_into_another_week() {
    let rows = format!("{WEEK}\nAnn|E|E\nBo|N\nCy\nDi\nEd");
    let sandbox = sandbox(&[("Ward", "Start|End|Name\n2027-03-01|2027-03-07|Elm"), ("Roster", &rows)]);
    sandbox.ok("export ward --format ics -o calendars");
    sandbox.ok("export ward --format xlsx -o repaired.xlsx");
    let said = sandbox.run("export repaired.xlsx --format ics -o calendars");
    assert!(said.contains("0 new, 0 changed, 0 cancelled"), "{said}");

    sandbox.ok("export repaired.xlsx --format ics -o fresh");
    let ids = |folder: &str| {
        let text = fs::read_to_string(sandbox.path(&format!("{folder}/Ann.ics"))).unwrap();
        Vec::from_iter(text.lines().filter(|it| it.starts_with("UID")).map(str::to_owned))
    };
    assert_eq!((ids("fresh").len(), ids("fresh")), (2, ids("calendars")));

    sandbox.write("ward/Ward.csv", "Start,End,Name\n2027-03-02,2027-03-08,Elm\n");
    let said = sandbox.run("export ward --format ics -o calendars");
    assert!(said.contains("is a calendar of \"Elm 2027-03-01\", not of \"Elm 2027-03-02\""), "{said}");
}

#[test]
fn a_conflict_that_is_cut_short_shows_each_kind_of_rule() {
    let rows = ('A'..='N').map(|name| format!("\n{name}|172|5|1|{}", if name < 'G' { "S" } else { "" }));
    let sandbox = sandbox(&[
        ("Ward", "Start|End\n2027-03-01|2027-03-21"),
        ("Shifts", "Shift|Start|End\nE|07:00|15:00\nL|14:00|22:00\nN|21:30|07:30"),
        ("Cover", "Shift|Min|Skill\nE, L, N|2\nE, L, N|1|S"),
        ("Staff", &format!("Name|Max hours|Max in a row|Max weekends|Skills{}", String::from_iter(rows))),
    ]);
    let said = sandbox.run("check ward --work-limit 300000 --threads 1");
    for words in ["at most 172 hours", "at most 5 days in a row", "at most 1 weekend", "more demands"] {
        assert!(said.contains(words), "{said}");
    }
}
