//! What a school's cells mean, and what is said of wrong ones.

use calamine::{Reader, Xlsx, open_workbook};
use khe_platform::{Instance, Rule};
use khe_testkit::Sheets;

use super::{archive, workbook};
use crate::sandbox::Sandbox;

fn faults(all: &[(&str, &str)]) -> String {
    let (errors, warnings) = match workbook(&Sheets::of(all)).read() {
        Ok(imported) => (Vec::new(), imported.warnings),
        Err(error) => (error.errors, error.warnings),
    };
    errors
        .iter()
        .map(|it| format!("error: {it}\n"))
        .chain(warnings.iter().map(|it| format!("warning: {it}\n")))
        .collect()
}

fn instance(all: &[(&str, &str)]) -> Instance {
    archive(&Sheets::of(all)).instances.remove(0)
}

#[test]
fn one_run_lists_every_error_with_its_cell_cause_and_mend() {
    let lessons = "Class|Subject|Periods|Teacher|Split|Room|Block|Times|Fixed|Week
        7A|Maths|4|Smiht|2+1|Lba
        7C|Art|two|?
        7A Boyz|Sport|2|Smith, Smith|two
        7A / 7B|Music|1||||||Mon
        7A|Drama|3||3
        7A|Latin|2|||||Thr, Mon 9, Tue 4, 3-1, Tue-Mon
        7A|Greek|2||2||||Mon 2
        7A|Ethics|1||||||Mon 1, Tue 1
        7A|French|2|Smith|||Options
        7A|German|3|Smith|||Options
        7A|Science|1|||Lab
        7B|Maths|1
        7B|Choir|1|||||||C
        |History|1";
    insta::assert_snapshot!(faults(&[
        ("Lessons", lessons),
        ("Days", "Day|Periods\nMon|4\nTue|3\nMon|4"),
        ("Periods", "Period|Start|End|Break after\n1|08:30|09:20\n2|09:10|10:00|yes\n3||11:00\n3\n9"),
        ("Teachers", "Teacher|Away|Max per day|Min per day|Subjects\nSmith|Mon / Tue|2|3|Mahts\nsmith"),
        ("Classes", "Class|Size|Home room|Groups\n7A|30||Boys, Girls; Boys, Red\n7B|30|L1\n8A||R9"),
        ("Rooms", "Room|Kind|Size\nL1|Lab|20\nL2|Lab|24"),
        ("Rules", "Rule|Importance\nEven day's|often\nNo homework|high"),
    ]));
}

#[test]
fn likely_slips_get_warnings() {
    let lessons = "Class|Subject|Periods|Teacher|Block|Fixed
        7A|Maths|2|Ng||Mon 1
        7A|Art|1|ng|Optoins
        7A Boys|Sport|1
        7A|Latin|0
        7A|Music|1
        7A|Music|1";
    insta::assert_snapshot!(faults(&[("Lessons", lessons)]));
}

#[test]
fn names_that_are_joined_in_other_ways_are_shown_as_khe_reads_them() {
    let lessons = "Class|Subject|Periods|Teacher|Split|Room
        7/1|Maths|1|Mrs Adams||Lab 1
        7/2|Maths|1|Mr O'Neill||Lab 2
        7/1 & 7/2|Art|1|Mrs Adams OR Mr O'Neill||Lab 1/Lab 2
        7/1/7/2|Music|1|Mrs Adams and Mr O'Neill||Lab 1; Lab 2
        7/1 Boys + 7/2 Boys|Sport|1|Adams
        7/1 and 7/2 Red|Drama|4|Mr O’Neill|double
        7/1, 7/2 Girls|Sport|1
        All|Assembly|1";
    let listed = faults(&[
        ("Lessons", lessons),
        ("Teachers", "Teacher|Away\nMrs Adams|Mon 1, 2\nMr O'Neill|Fri afternoon, Mon and Tue 1, Wed & Thr"),
        ("Classes", "Class|Groups\n7/1|Boys, Girls\n7/2|Boys, Girls"),
        ("Rooms", "Room|Kind\nLab 1|Lab\nLab 2|Lab"),
    ]);
    insta::assert_snapshot!(format!("{listed}\n{}", faults(&[("Lessons", lessons)])));
}

#[test]
fn all_is_every_listed_class_unless_one_has_that_name() {
    let classes = |listed: &str| {
        let instance =
            instance(&[("Lessons", "Class|Subject|Periods|Split\nAll|Choir|3|Double+1"), ("Classes", listed)]);
        instance.events().iter().next().unwrap().id.clone()
    };
    assert_eq!(classes("Class\n7A\n7B"), "7A, 7B Choir");
    assert_eq!(classes("Class\n7A\nAll"), "All Choir");
}

#[test]
fn a_warning_that_cells_share_is_printed_once_and_a_break_keeps_its_name() {
    let sandbox = Sandbox::new();
    let lessons = "Class|Subject|Periods|Teacher\n7A|Art|1|Ng\n7A|Music|1|NG\n7A|Latin|1|NG\n7A|Greek|1|NG";
    let periods = "Period|Break after\n1|yes\n2\nLunch\n3";
    sandbox.write_sheets("school", &Sheets::of(&[("Lessons", lessons), ("Periods", periods)]));
    let said = sandbox.run("solve school -o out.xlsx --until-feasible --threads 1");
    assert!(said.matches("warning").count() == 1 && said.contains("way (also in D4 and D5)"), "{said}");
    let page = open_workbook::<Xlsx<_>, _>(sandbox.path("out.xlsx")).unwrap().worksheet_range("By class").unwrap();
    let first_cells = Vec::from_iter(page.rows().skip(2).take(5).map(|row| row[0].to_string()));
    assert_eq!(first_cells, ["1", "Break", "2", "Lunch", "3"]);
}

#[test]
fn lessons_alone_get_the_fewest_periods_that_hold_them() {
    let periods = |rows: &str| {
        let lessons = format!("Class|Subject|Periods|Teacher|Split|Room|Block|Times|Fixed\n{rows}");
        instance(&[("Lessons", &lessons)]).times().len() / 5
    };
    assert_eq!(periods("7A|Maths|5\n7A|Art|5"), 2);
    assert_eq!(periods("7A|Maths|6|Ng\n7B|Maths|5|Ng"), 3);
    assert_eq!(periods("7A|Sport|6|||Gym\n7B|Sport|5|||Gym / Field\n8A|Sport|5|||Field"), 2);
    assert_eq!(periods("7A|French|5||||Options\n7A|German|5||||Options"), 1);
    assert_eq!(periods("7A|Art|12||2+2+2+2+2+2"), 4);
    assert_eq!(periods("7A|Art|2|||||Mon\n7A|Music|1|||||Mon"), 3);
    assert_eq!(periods("7A|Art|2||2||||Tue 5"), 6);
}

#[test]
fn days_and_periods_are_read_as_people_write_them() {
    let away_by = |days: &str, periods: &str, text: &str| {
        let (lessons, teachers) = ("Class|Subject|Periods\n7A|Art|1", format!("Teacher|Away\nNg|{text}"));
        let instance = instance(&[("Lessons", lessons), ("Days", days), ("Periods", periods), ("Teachers", &teachers)]);
        let times = instance.constraints().iter().find_map(|it| match &it.rule {
            Rule::AvoidUnavailableTimes { times, .. } => Some(instance.selected_times(times)),
            _ => None,
        });
        Vec::from_iter(times.unwrap().map(|time| instance.times()[time].label())).join(", ")
    };
    let away = |days, text| away_by(days, "Period", text);
    let week = "Day|Periods\nMon|3\nTue|2\nWed|3";
    assert_eq!(away(week, "Tuesday and Wed"), "Tue 1, Tue 2, Wed 1, Wed 2, Wed 3");
    assert_eq!(away(week, "Mon 1 & 3 & Tue 2"), "Mon 1, Mon 3, Tue 2");
    assert_eq!(away_by(week, "Period\n1\nLunch\n2\n3", "Monday afternoon, Tue a.m."), "Mon 2, Mon 3, Tue 1");
    assert_eq!(away_by(week, "Period|Start\n1|10:00\n2|11:00\n3|12:00", "afternoons"), "Mon 3, Wed 3");
    assert_eq!(away(week, "3"), "Mon 3, Wed 3");
    assert_eq!(away(week, "tuesday; Wed2 – 3"), "Tue 1, Tue 2, Wed 2, Wed 3");
    assert_eq!(away(week, "Mon - Wed 1"), "Mon 1, Tue 1, Wed 1");
    assert_eq!(away("Day|Periods\nDay 1|2\nDay 12|2", "Day 1 2, Day 12"), "Day 1 2, Day 12 1, Day 12 2");
    let fortnight = "Day|Periods|Week\nMon|1|A\nTue|1|A\nMon|1|B\nTue|1|B";
    assert_eq!(away(fortnight, "Mon"), "Mon A 1, Mon B 1");
    assert_eq!(away(fortnight, "Tue A 1, B Mon"), "Tue A 1, Mon B 1");
    assert_eq!(away(fortnight, "Week B"), "Mon B 1, Tue B 1");
}

#[test]
fn a_fortnight_counts_periods_in_each_week_unless_a_row_says_otherwise() {
    let lessons = "Class|Subject|Periods|Week\n7A|Art|2\n7A|Music|1|B\n7A|Maths|3|any";
    let instance = instance(&[("Lessons", lessons), ("Days", "Day|Periods|Week\nMon|3|A, B\nTue|3|A, B")]);
    let events = Vec::from_iter(instance.events().iter().map(|it| (it.id.as_str(), it.duration)));
    assert_eq!(events, [("7A Art in week A", 2), ("7A Art in week B", 2), ("7A Music in week B", 1), ("7A Maths", 3)]);
}

#[test]
fn sorting_the_rows_changes_no_id() {
    let rows = ["7A|Science|2|Ng, J.|Lab", "7A|Science|2|Roy", "7B, 7A|Art|1|Roy|7A"];
    let ids = |rows: &[&str]| {
        let lessons = format!("Class|Subject|Periods|Teacher|Room\n{}", rows.join("\n"));
        let instance = instance(&[("Lessons", &lessons), ("Teachers", "Teacher\nRoy\nNg, J.")]);
        let held = |event| {
            let mut ids = Vec::from_iter(
                instance.slots(event).iter().map(|it| &instance.resources()[it.preassigned.unwrap()].id),
            );
            ids.sort();
            format!("{}: {ids:?}", instance.events()[event].id)
        };
        let all = instance.events().ids().map(held).chain(instance.constraints().iter().map(|it| it.id.clone()));
        std::collections::BTreeSet::from_iter(all)
    };
    assert_eq!(ids(&rows), ids(&[rows[2], rows[1], rows[0]]));
    assert!(ids(&rows).contains(r#"7A Science: ["7A", "Lab", "Ng, J."]"#));
}

#[test]
fn bell_times_reach_the_report_and_the_calendars() {
    let sandbox = Sandbox::new();
    let sheets = Sheets::of(&[
        (
            "Lessons",
            "Class|Subject|Periods|Split|Block|Fixed\n7A|Art|2|2||Mon 1\n7A|French|1||Options|Wed 2\n7A|German|1||Options",
        ),
        ("Periods", "Period|Start|End|Day\n1|11:30|12:15\n2|12:20|1:05\n2|12:30|13:00|Wed"),
    ]);
    sandbox.write_sheets("bells", &sheets);
    sandbox.ok("solve bells -o bells.xlsx --until-feasible --threads 1");
    sandbox.ok("export bells.xlsx --format ics --first-date 2027-03-01 -o calendars");
    let calendar = std::fs::read_to_string(sandbox.path("calendars/7A.ics")).unwrap();
    for line in ["DTSTART:20270301T113000", "DTEND:20270301T130500", "DTSTART:20270303T123000", "French", "German"] {
        assert!(calendar.contains(line), "{line} is not in {calendar}");
    }
    sandbox.ok("report bells.xlsx -o bells.html");
    let page = std::fs::read_to_string(sandbox.path("bells.html")).unwrap();
    assert!(page.contains("13:05") && !page.contains("khe:aux"));
}
