//! `report`, `export` and `completions`. `.ci/outputs.py` reads the same outputs with a browser and other parsers.

use std::fs;

use insta::assert_snapshot;

use crate::sandbox::{Sandbox, testdata};

fn awkward() -> Sandbox {
    let sandbox = Sandbox::new();
    fs::copy(testdata("awkward-names.xml"), sandbox.path("names.xml")).unwrap();
    sandbox
}

#[test]
fn a_report_after_a_solve_has_the_other_groups() {
    let sandbox = awkward();
    let plain = sandbox.ok("report names.xml");
    assert!(plain.contains("‼ Clash") && !plain.contains("Cost against time") && !plain.contains("Solution groups"));
    assert!(plain.contains("&quot;&gt;&lt;img src=x") && !plain.contains("<img") && !plain.contains("url(x)"));
    sandbox.ok("solve names.xml -o out.xml --report out.html --work-limit 10000");
    let solved = fs::read_to_string(sandbox.path("out.html")).unwrap();
    assert!(solved.contains("&lt;old&gt;") && solved.contains("All requirements met"));
    assert!(sandbox.ok("report out.xml").contains("All requirements met"));
    assert!(sandbox.ok("report out.xml --group <old>").contains("Requirements broken"));
}

#[test]
fn a_report_takes_bell_times_and_a_csv_can_be_a_grid() {
    let sandbox = awkward();
    assert!(sandbox.ok("report names.xml --period-times 8:30-9:20,9:25-10:15").contains("<span>09:25–</span>"));
    assert!(sandbox.run("report names.xml --period-times 8:30-9:20").contains("there are times for 1 period"));
    assert!(sandbox.ok("export names.xml --format csv --grid").contains(r#""'=SUM(1,2)","'=SUM(1,2)""#));
    assert!(sandbox.run("export names.xml --format ics -o cal --grid").contains("--grid is for --format csv"));
}

#[test]
fn csv_has_a_row_for_each_meet() {
    let text = awkward().ok("export names.xml --format csv");
    assert_snapshot!(text.strip_prefix('\u{feff}').unwrap().replace("\r\n", "¶\n"), @r#"
    "Instance","Event id","Event","Day","Start","Duration","'@Teacher"¶
    "../awkward","Sums","'=SUM(1,2)","Monday","Mon1",2,"Lee, ""Kim"" & <b>O'Hara</b>"¶
    "../awkward","Lines","Art; craft\design
    END:VEVENT","Tuesday","'+Tue1",1,"Иванова 先生 Émilie"¶
    "../awkward","Long","Обществознание и история мировой художественной культуры 世界の芸術文化の歴史と社会科学","Tuesday","'+Tue1",1,"Иванова 先生 Émilie"¶
    "../awkward","Image","""><img src=x onerror=""document.title='run'"">","","",1,"Lee, ""Kim"" & <b>O'Hara</b>"¶
    "#);
}

#[test]
fn a_calendar_repeats_a_school_s_week() {
    let sandbox = awkward();
    sandbox.ok("export names.xml --format ics -o cal --first-date 2027-01-09 --last-date 2027-03-26 --weekdays sun,thu --period-times 8:30-9:20,9:25-10:15");
    let text = fs::read_to_string(sandbox.path("cal/%2E.%2F..%2FLee.ics")).unwrap();
    assert_snapshot!(Vec::from_iter(text.split("\r\n").filter(|line| !line.starts_with("DTSTAMP:"))).join("\n"), @r#"
    BEGIN:VCALENDAR
    VERSION:2.0
    PRODID:-//khe//timetable//EN
    X-WR-CALNAME:Lee\, "Kim" & <b>O'Hara</b>
    X-KHE-INSTANCE:../awkward
    X-KHE-GIVEN:1\nfirst-date\nperiod-times\nweekdays\nlast-date\nfirst-date=20
     27-01-09\nperiod-times=8:30-9:20\,9:25-10:15\nweekdays=sun\,thu\nlast-date
     =2027-03-26
    BEGIN:VEVENT
    UID:209b01a3-3863-5b78-9d89-dfb5941eb920
    SEQUENCE:0
    DTSTART:20270110T083000
    DTEND:20270110T101500
    RRULE:FREQ=WEEKLY;INTERVAL=1;UNTIL=20270326T235959
    SUMMARY:=SUM(1\,2)
    DESCRIPTION:@Teacher: Lee\, "Kim" & <b>O'Hara</b>
    END:VEVENT
    END:VCALENDAR
    "#);
}

#[test]
fn a_roster_runs_once_and_its_nights_end_next_day() {
    let sandbox = Sandbox::new();
    fs::copy(testdata("wards/maple.txt"), sandbox.path("maple.txt")).unwrap();
    sandbox.ok("import cq14 maple.txt -o ward.xml");
    sandbox.ok("solve ward.xml -o ward.xml --work-limit 100000");
    sandbox.ok("export ward.xml --format ics -o cal --first-date 2027-02-28 --last-date 2027-02-28 --period-times 22:00-06:00,22:00-06:00,22:00-06:00");
    let files: Vec<_> =
        fs::read_dir(sandbox.path("cal")).unwrap().map(|it| fs::read_to_string(it.unwrap().path()).unwrap()).collect();
    assert!(!files.is_empty());
    for text in files {
        assert!(text.contains("DTSTART:20270228T220000\r\nDTEND:20270301T060000\r\nSUMMARY"), "{text}");
        assert_eq!(text.matches("BEGIN:VEVENT").count(), 1);
    }
}

#[test]
fn what_cannot_be_shown_is_refused_with_a_reason() {
    let sandbox = awkward();
    let said = [
        "report school.xml -o out.html",
        "report names.xml -o names.xml",
        "export names.xml --format ics",
        "export names.xml --format csv --first-date 2027-01-11",
        "export names.xml --format ics -o cal --period-times 8:30-9:20",
        "export names.xml --format ics -o cal --period-times 12:30-1:20,1:25-2:15",
        "export names.xml --format ics -o cal --first-date 2027-01-11 --last-date 2026-03-26",
    ];
    assert_snapshot!(said.map(|line| sandbox.run(line)).join("\n"), @r#"
    error: there is no timetable to show
      help: `khe solve` makes one, and `khe info` lists the solution groups
    [exit 1]
    error: names.xml is the archive itself
      help: name another file, such as report.html
    [exit 2]
    error: calendars are written to a folder
      help: name one, as in -o calendars
    [exit 2]
    error: dates and hours are for --format ics
    [exit 2]
    error: there are times for 1 period, but Monday of "../awkward" has 2
    [exit 2]
    error: the periods are out of order; write their times by the 24-hour clock
    [exit 2]
    error: the last date, 2026-03-26, is before the first, 2027-01-11
    [exit 2]
    "#);
    assert!(sandbox.run("export names.xml --format ics -o cal --first-date 01/02/2027").contains("year-month-day"));
    assert!(!sandbox.path("cal").exists() && !sandbox.path("out.html").exists());
}

#[test]
fn every_command_has_completions_and_an_example() {
    let sandbox = Sandbox::new();
    assert!(
        ["bash", "zsh", "fish"]
            .iter()
            .all(|shell| sandbox.ok(&format!("completions {shell}")).contains("change-penalty"))
    );
    for command in "solve evaluate info check report export diff import merge completions".split(' ') {
        assert!(
            sandbox.ok(&format!("{command} --help")).contains(&format!("Examples:\n  khe {command} ")),
            "{command}"
        );
    }
}

#[test]
fn an_export_warns_of_hard_cost_and_a_report_is_no_archive() {
    let sandbox = awkward();
    for format in ["csv", "csv --grid", "ics -o cal"] {
        let said = sandbox.run(&format!("export names.xml --format {format}"));
        assert!(said.contains("breaks required constraints (hard cost") && said.ends_with("[exit 0]"), "{said}");
    }
    sandbox.ok("report names.xml -o page.html");
    assert_snapshot!(sandbox.run("solve page.html"), @"
    error: page.html:1:1: this is a web page, and no archive
      help: name the XML file; a report cannot be read back
    [exit 1]
    ");
}
