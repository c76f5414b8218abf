//! FET files, through every command. `.ci/fet.py` has FET itself judge the same schools.

use std::fs;

use insta::assert_snapshot;
use serde_json::Value;

use crate::sandbox::{Sandbox, testdata};

const QUICKLY: &str = "--until-feasible --work-limit 5000000 --threads 1";
const END_OF_TIME_RULES: &str = "</Time_Constraints_List>";

fn schools() -> Sandbox {
    Sandbox::copy_of(&testdata("fet"))
}

fn text(sandbox: &Sandbox, name: &str) -> String {
    fs::read_to_string(sandbox.path(name)).unwrap()
}

fn scores(sandbox: &Sandbox, file: &str) -> [Value; 3] {
    let scored: Value = serde_json::from_str(&sandbox.ok(&format!("evaluate {file} --json"))).unwrap();
    ["hard", "soft", "fet_soft_total"].map(|key| scored[0][key].clone())
}

fn rule(name: &str, weight: u32, fields: &str) -> String {
    format!("<Constraint{name}><Weight_Percentage>{weight}</Weight_Percentage>{fields}</Constraint{name}>\n")
}

fn lock(activity: u32, day: &str, hour: &str) -> String {
    let start = format!("<Preferred_Day>{day}</Preferred_Day><Preferred_Hour>{hour}</Preferred_Hour>");
    let fields = format!("<Activity_Id>{activity}</Activity_Id>{start}<Permanently_Locked>false</Permanently_Locked>");
    rule("ActivityPreferredStartingTime", 100, &fields)
}

/// Two days of three hours. Class 1A, which is all of its year, has Art twice, and half of it has Latin.
pub(crate) fn tiny(rules: &[String]) -> String {
    let named = |tag: &str, names: &[&str]| {
        let items = String::from_iter(names.iter().map(|name| format!("<{tag}><Name>{name}</Name></{tag}>")));
        format!("<{tag}s_List>{items}</{tag}s_List>\n")
    };
    let activities = [(1, "Art", "Ada", "1A"), (2, "Art", "Ada", "1A"), (3, "Latin", "Bo", "1Ax")].map(
        |(id, subject, teacher, students)| {
            format!(
                "<Activity><Id>{id}</Id><Subject>{subject}</Subject><Teacher>{teacher}</Teacher>\
                 <Students>{students}</Students><Duration>1</Duration></Activity>\n"
            )
        },
    );
    format!(
        "<fet version='6.8.5'>\n{}{}{}{}<Students_List><Year><Name>First</Name><Group><Name>1A</Name>\
         <Subgroup><Name>1Ax</Name></Subgroup><Subgroup><Name>1Ay</Name></Subgroup></Group></Year></Students_List>\n\
         <Activities_List>\n{}</Activities_List>\n<Time_Constraints_List>\n{}{END_OF_TIME_RULES}\n</fet>\n",
        named("Day", &["Mon", "Tue"]),
        named("Hour", &["H1", "H2", "H3"]),
        named("Subject", &["Art", "Latin"]),
        named("Teacher", &["Ada", "Bo"]),
        activities.concat(),
        rules.concat(),
    )
}

/// Rules whose encodings need trackers, and groups of times and of events.
fn encoded_rules() -> Vec<String> {
    let ids =
        |first: u32, second: u32| format!("<Activity_Id>{first}</Activity_Id><Activity_Id>{second}</Activity_Id>");
    let apart = format!("<Consecutive_If_Same_Day>true</Consecutive_If_Same_Day>{}<MinDays>1</MinDays>", ids(1, 2));
    let early = "<Max_Beginnings_At_Second_Hour>0</Max_Beginnings_At_Second_Hour>";
    vec![
        rule("MinDaysBetweenActivities", 95, &apart),
        rule("ActivitiesSameStartingDay", 100, &ids(1, 3)),
        rule("StudentsEarlyMaxBeginningsAtSecondHour", 100, early),
    ]
}

#[test]
fn a_solved_file_is_the_original_with_locks_and_scores_as_the_solve_said() {
    let sandbox = schools();
    for school in ["hillside", "riverside"] {
        let original = format!("\u{FEFF}{}", text(&sandbox, &format!("{school}.fet")).replace('\n', "\r\n"));
        sandbox.write("school.fet", &original);
        let said = sandbox.ok(&format!("solve school.fet -o solved.fet --report page.html --json {QUICKLY}"));
        let said: Value = serde_json::from_str(&said).unwrap();
        assert_eq!((&said[0]["hard"], &said[0]["optimal"]), (&0.into(), &false.into()));
        assert_eq!(scores(&sandbox, "solved.fet"), ["hard", "soft", "fet_soft_total"].map(|key| said[0][key].clone()));

        let solved = text(&sandbox, "solved.fet");
        let mut lines = solved.split_inclusive('\n');
        assert!(original.split_inclusive('\n').all(|kept| lines.any(|line| line == kept)));
        let page = text(&sandbox, "page.html");
        assert!(page.contains("soft total") && !page.contains("khe:aux") && !page.contains("Warnings"));
        assert!(!sandbox.run("evaluate solved.fet").contains("warning"));
    }
}

#[test]
fn import_solve_and_export_write_what_one_solve_does() {
    let sandbox = schools();
    sandbox.write("tiny.fet", &tiny(&encoded_rules()));
    sandbox.ok("import fet tiny.fet -o tiny.xml --plain");
    sandbox.ok(&format!("solve tiny.xml -o tiny.xml {QUICKLY}"));
    sandbox.ok(&format!("solve tiny.fet -o solved.FET --plain {QUICKLY}"));
    assert_eq!(sandbox.ok("export tiny.xml --format fet --original tiny.fet"), text(&sandbox, "solved.FET"));
    assert_eq!(scores(&sandbox, "tiny.xml"), scores(&sandbox, "solved.FET"));
}

#[test]
fn every_output_speaks_of_the_schools_own_things() {
    let sandbox = schools();
    let with_locks = |locks: [String; 3]| tiny(&[encoded_rules(), locks.to_vec()].concat());
    sandbox.write("bad.fet", &with_locks([lock(1, "Mon", "H1"), lock(2, "Mon", "H3"), lock(3, "Tue", "H2")]));
    sandbox.write("good.fet", &with_locks([lock(1, "Mon", "H1"), lock(2, "Tue", "H1"), lock(3, "Mon", "H2")]));
    let commands = [
        "evaluate bad.fet --details",
        "evaluate bad.fet good.fet",
        "check bad.fet --work-limit 100000 --threads 1",
        "diff bad.fet good.fet",
        "export good.fet --format csv",
        "export good.fet --format csv --grid",
        "import fet bad.fet --locks-as-solution -o bad.xml",
        "export bad.xml --format fet --original bad.fet -o same.fet",
    ];
    let said = commands.map(|line| format!("$ {line}\n{}", sandbox.run(line))).join("\n");
    assert_snapshot!(said.replace(['\r', '\u{FEFF}'], ""));
    assert_eq!(text(&sandbox, "same.fet"), text(&sandbox, "bad.fet"));

    sandbox.ok("export good.fet --format ics -o calendars --first-date 2027-01-11");
    let calendars = fs::read_dir(sandbox.path("calendars")).unwrap().map(|entry| entry.unwrap().file_name());
    let mut calendars = Vec::from_iter(calendars);
    calendars.sort();
    assert_eq!(calendars, ["1Ax.ics", "1Ay.ics", "Ada.ics", "Bo.ics"]);
    let page = sandbox.ok("report bad.fet");
    let grids = page.split("<section class=\"timetable\"").skip(1).map(|grid| grid.split('"').nth(3).unwrap());
    assert_eq!(Vec::from_iter(grids), ["Ada", "Bo", "First", "1A", "1Ax", "1Ay"]);
    let others = [page, sandbox.ok("info bad.fet"), sandbox.run("check bad.fet --json --work-limit 100000")];
    assert!(others.iter().all(|output| !output.contains("khe:aux")));
}

fn times(tag: &str, times: &[(&str, &str)]) -> String {
    times.iter().map(|(day, hour)| format!("<{tag}><Day>{day}</Day><Hour>{hour}</Hour></{tag}>")).collect()
}

#[test]
fn breaks_are_marked_in_every_grid_and_so_is_a_lesson_in_one() {
    let sandbox = schools();
    let breaks = rule("BreakTimes", 100, &times("Break_Time", &[("Mon", "H2"), ("Tue", "H2")]));
    sandbox.write("tiny.fet", &tiny(&[breaks, lock(1, "Mon", "H1"), lock(2, "Tue", "H1"), lock(3, "Mon", "H2")]));
    sandbox.ok("import fet tiny.fet --locks-as-solution -o tiny.xml");
    for file in ["tiny.fet", "tiny.xml"] {
        let page = sandbox.ok(&format!("report {file}"));
        // Latin is in four of the six grids.
        assert_eq!([">Break</span>", "<em>✕ Break</em>"].map(|mark| page.matches(mark).count()), [8, 4]);
        assert!(!page.contains("khe:aux"));
    }
}

#[test]
fn half_days_are_shown_under_their_day_with_the_schools_own_hours() {
    let sandbox = schools();
    for (halves, days, hour) in [
        (["Mon1", "Mon2", "Tue1", "Tue2"], ["Mon", "Tue"], "H1"),
        (["Mon_m", "Mon_a", "Tue_m", "Tue_a"], ["Mon", "Tue"], "H1"),
        (["Mon am", "Mon pm", "Tue am", "Tue pm"], ["Mon", "Tue"], "pm H1"),
        (["Day 1", "Day 2", "Day 3", "Day 4"], ["Day 1 / Day 2", "Day 3 / Day 4"], "H1"),
    ] {
        let listed = |days: &[&str]| String::from_iter(days.iter().map(|it| format!("<Day><Name>{it}</Name></Day>")));
        let school = tiny(&[1, 2, 3].map(|id| lock(id, halves[id as usize], "H1")))
            .replace(&listed(&["Mon", "Tue"]), &listed(&halves))
            .replace("<Days_List>", "<Mode>Mornings_Afternoons</Mode><Days_List>")
            .replace("<Days_List>", "<Institution_Name>Default institution</Institution_Name><Days_List>");
        sandbox.write("halves.fet", &school);
        let page = sandbox.ok("report halves.fet");
        assert!(page.contains(&days.map(|day| format!("<th scope=\"col\">{day}</th>")).concat()), "{halves:?}");
        assert!(page.contains(&format!("<tr class=\"afternoon\"><th scope=\"row\">{hour}</th>")), "{halves:?}");
        assert!(!page.contains("Default institution"));
    }
}

#[test]
fn an_impossible_school_is_told_which_of_its_rules_and_locks_conflict() {
    let sandbox = schools();
    let ada = |name, limit| rule(name, 100, &format!("<Teacher_Name>Ada</Teacher_Name>{limit}"));
    let in_room = |id| rule("ActivityPreferredRoom", 100, &format!("<Activity_Id>{id}</Activity_Id><Room>Ada</Room>"));
    let own_room = format!(
        "<Rooms_List><Room><Name>Ada</Name></Room></Rooms_List>\
         <Space_Constraints_List>{}{}</Space_Constraints_List></fet>",
        in_room(1),
        in_room(2)
    );
    let pair = "<First_Activity_Id>1</First_Activity_Id><Second_Activity_Id>3</Second_Activity_Id>";
    let clash = [lock(1, "Mon", "H1"), lock(2, "Mon", "H1")];
    let schools = [
        tiny(&[
            ada("TeacherMaxDaysPerWeek", "<Max_Days_Per_Week>1</Max_Days_Per_Week>"),
            ada("TeacherMaxHoursDaily", "<Maximum_Hours_Daily>1</Maximum_Hours_Daily>"),
        ]),
        tiny(&[
            rule("ActivityEndsStudentsDay", 100, "<Activity_Id>1</Activity_Id>"),
            rule("TwoActivitiesConsecutive", 100, pair),
        ]),
        tiny(&[lock(1, "Mon", "H1"), lock(1, "Tue", "H1")]),
        tiny(&clash).replace("</fet>", &own_room),
    ];
    let reasons = schools.map(|school| {
        sandbox.write("school.fet", &school);
        sandbox.run("check school.fet --work-limit 100000 --threads 1").lines().nth(1).unwrap().trim().to_owned()
    });
    assert_snapshot!(reasons.join("\n"));
}

#[test]
fn hundreds_of_subgroups_are_shown_through_their_groups() {
    let sandbox = schools();
    let subgroups = String::from_iter((0..300).map(|it| format!("<Subgroup><Name>S{it}</Name></Subgroup>")));
    let rules = [encoded_rules(), vec![lock(1, "Mon", "H2"), lock(2, "Tue", "H1"), lock(3, "Mon", "H3")]].concat();
    sandbox.write("many.fet", &tiny(&rules).replace("</Group>", &(subgroups + "</Group>")));
    let page = sandbox.ok("report many.fet");
    assert_eq!(page.matches("<section class=\"timetable\"").count(), 4);
    assert!(page.contains("302 subgroups are shown through their groups") && page.contains("S299 breaks the rule"));
    let mut targets = page.split("href=\"#").skip(1).map(|link| link.split('"').next().unwrap());
    assert!(targets.all(|id| page.contains(&format!("id=\"{id}\""))));
}

#[test]
fn last_terms_locks_are_hard_unless_they_are_replanned() {
    let sandbox = schools();
    let locks = [lock(1, "Mon", "H1"), lock(2, "Tue", "H1"), lock(3, "Mon", "H2")];
    let away = "<Teacher>Bo</Teacher><Not_Available_Time><Day>Mon</Day><Hour>H2</Hour></Not_Available_Time>";
    let rules = [encoded_rules(), vec![rule("TeacherNotAvailableTimes", 100, away)]].concat();
    sandbox.write("old.fet", &tiny(&locks));
    sandbox.write("new.fet", &tiny(&rules));
    sandbox.write("edited.fet", &tiny(&[rules, locks.to_vec()].concat()));
    let limits = "--work-limit 1000000 --threads 1";
    let said = sandbox.run(&format!("solve edited.fet -o stuck.fet {limits}"));
    assert!(said.contains("every activity of \"edited\" is locked") && said.contains("FET will refuse it"), "{said}");

    sandbox.ok(&format!("solve new.fet --from-file old.fet -o one.fet {limits}"));
    sandbox.ok(&format!("solve edited.fet --from locks -o edited.fet {limits}"));
    for replanned in ["one.fet", "edited.fet"] {
        let changes = sandbox.ok(&format!("diff old.fet {replanned}"));
        assert!(changes.contains("1 meet changed") && changes.contains("#3 moves from Mon H2 to Mon H3"), "{changes}");
        assert_eq!(scores(&sandbox, replanned)[0], 0);
    }
}

#[test]
fn locks_are_scored_if_they_place_every_activity_or_when_asked() {
    let sandbox = schools();
    let locks = [lock(1, "Mon", "H1"), lock(2, "Mon", "H1"), lock(3, "Tue", "H2")];
    sandbox.write("fixed.fet", &tiny(&locks).replace("Locked>false", "Locked>true"));
    assert_eq!(scores(&sandbox, "fixed.fet")[0], 3, "Ada and both subgroups clash");
    sandbox.write("some.fet", &tiny(&locks[..1]));
    assert!(sandbox.run("evaluate some.fet").contains("--locks-as-solution takes them"));
    assert_eq!(scores(&sandbox, "some.fet --locks-as-solution")[0], 2, "two activities have no time");
}

#[test]
fn what_is_skipped_is_said_in_the_warning_the_report_and_the_description() {
    let sandbox = schools();
    sandbox.write("odd.fet", &tiny(&[rule("TeachersLikeMondays", 100, "")]));
    for command in ["info", "check", "evaluate", "solve", "merge", "import fet", "-w"] {
        let said = sandbox.run(&format!("{command} odd.fet"));
        assert!(said.contains("--skip-unsupported") && said.ends_with("[exit 1]"), "{said}");
    }
    let skipped = "ConstraintTeachersLikeMondays (1 rule, line 13)";
    for line in ["import fet odd.fet -o odd.xml", "-w odd.fet", "solve odd.fet -o solved.fet --work-limit 100"] {
        let said = sandbox.run(&format!("{line} --skip-unsupported"));
        assert!(said.split("warning").skip(1).any(|it| it.contains(skipped)) && said.ends_with("[exit 0]"), "{said}");
    }
    assert!(sandbox.run(&format!("solve odd.xml -o odd.xml --report odd.html {QUICKLY}")).contains(skipped));
    assert!(text(&sandbox, "odd.html").contains(skipped));
    let archive = sandbox.archive("odd.xml");
    assert!(archive.groups[0].solutions[0].description.as_ref().unwrap().contains(skipped));
}

#[test]
fn what_cannot_be_written_as_asked_is_refused_before_solving() {
    let sandbox = schools();
    sandbox.write("tiny", &tiny(&[]));
    sandbox.ok(&format!("solve tiny -o tiny.xml {QUICKLY}"));
    let commands = [
        "solve tiny -o tiny",
        "solve tiny.xml -o hillside.fet",
        "solve tiny -o out.fet --runs 2 --keep 2",
        "import fet tiny -o hillside.fet",
        "merge tiny.xml -o hillside.fet",
        "export tiny.xml --format fet -o out.fet",
        "export tiny.xml --format csv --original tiny",
        "export tiny.xml --format fet --original tiny.xml -o out.fet",
        "export tiny.xml --format fet --original hillside.fet -o out.fet",
        "report hillside.fet",
    ];
    assert_snapshot!(commands.map(|line| format!("$ {line}\n{}", sandbox.run(line))).join("\n"));
    assert!(!sandbox.path("out.fet").exists() && text(&sandbox, "tiny") == tiny(&[]));
    assert_eq!(text(&sandbox, "hillside.fet"), fs::read_to_string(testdata("fet/hillside.fet")).unwrap());
}

#[test]
fn the_docs_list_just_the_supported_types() {
    let docs = fs::read_to_string(testdata("../docs/fet.md")).unwrap();
    let rows = docs.lines().skip_while(|line| *line != "| Kind | Types |").skip(2).take_while(|line| !line.is_empty());
    let mut listed = Vec::from_iter(rows.flat_map(|row| row.split('|').nth(2).unwrap().split(',')).map(str::trim));
    let types =
        khe_import::fet::supported_types().map(|it| format!("{}{}", it.name, if it.may_be_soft { "†" } else { "" }));
    let mut supported = Vec::from_iter(types);
    listed.sort_unstable();
    supported.sort_unstable();
    assert_eq!(listed, supported);
}
