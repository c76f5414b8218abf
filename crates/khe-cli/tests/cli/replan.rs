use std::fs;

use insta::assert_snapshot;
use khe_platform::check::evaluate;
use khe_platform::{Constraint, Resources, Rule, Times, Timetable};

use crate::sandbox::{Sandbox, group_ids, newest, testdata};

#[test]
fn a_new_absence_is_met_with_few_changes_and_none_to_what_is_pinned() {
    let sandbox = Sandbox::new();
    sandbox.ok("solve school.xml -o old.xml --work-limit 1000000 --threads 2 --group old");
    let mut archive = sandbox.archive("old.xml");
    let (old, mut school) = (newest(&archive).remove(0), archive.instances[0].to_builder());
    let named = |id: &str| old.instance().resources().entries().find(|it| it.1.id == id).unwrap().0;
    let (absent, pinned) = (named("Eriksen"), named("Abbott"));
    let lesson = old.placements().iter().find(|meet| meet.resources.contains(&Some(absent))).unwrap();
    let rule = Rule::AvoidUnavailableTimes { resources: Resources::of([absent]), times: Times::of(lesson.time) };
    school.constraints.push(Constraint::hard("Absence", rule));
    archive.instances[0] = school.build().unwrap();
    sandbox.write("edited.xml", &khe_xml::write(&archive));

    sandbox
        .ok("solve edited.xml -o new.xml --from old --pin Abbott --change-penalty 50 --work-limit 1000000 --threads 2");
    let new = newest(&sandbox.archive("new.xml")).remove(0);
    assert_eq!(evaluate(&new).cost().hard, 0);
    let moved = |timetable: &Timetable| {
        Vec::from_iter(timetable.placements().iter().filter(|it| !old.placements().contains(it)).cloned())
    };
    assert!((1..=6).contains(&moved(&new).len()), "{:?}", moved(&new));
    assert!(moved(&new).iter().all(|meet| !meet.resources.contains(&Some(pinned))));
    let diff: serde_json::Value = serde_json::from_str(&sandbox.ok("diff new.xml old khe --json")).unwrap();
    assert_eq!(diff[0]["changes"].as_array().unwrap().len(), moved(&new).len());
}

/// Since its solution was made, one event has grown, one has gone and one has come, and a time is gone.
fn edited() -> Sandbox {
    let sandbox = Sandbox::new();
    let text = fs::read_to_string(testdata("awkward-names.xml")).unwrap();
    let (instance, solution) = text.split_once("<SolutionGroups>").unwrap();
    let instance = instance.replace("\"Long\"", "\"Short\"").replace("\"Tue1\"", "\"Tue0\"");
    let instance = instance.replace("=SUM(1,2)</Name><Duration>2", "Sums</Name><Duration>3");
    let instance = instance
        .replace("Обществознание и история мировой художественной культуры 世界の芸術文化の歴史と社会科学", "Short");
    sandbox.write("edited.xml", &format!("{instance}<SolutionGroups>{solution}"));
    sandbox
}

#[test]
fn what_still_fits_of_an_invalid_solution_is_kept_and_so_is_the_solution() {
    let sandbox = edited();
    assert_snapshot!(sandbox.run("solve edited.xml -o out.xml --from <old> --pin Sums --work-limit 50000 --threads 1 -q"), @r#"
    warning: not all of the timetable in "<old>" fits "../awkward" as it is now:
        time "Tue1" is gone
        event "Long" is gone
        event "Sums" is 1 period longer
        there is no time yet for "Sums", "Lines", "Short" and "Image"
    warning: ../awkward: The colour of Sums is not a web colour. Write a name such as red, or #RRGGBB.
    [exit 0]
    "#);
    let archive = sandbox.archive("out.xml");
    assert_eq!(group_ids(&archive), ["<old>", "khe"]);
    assert_eq!(archive.groups[0], sandbox.archive("edited.xml").groups[0]);
    assert_snapshot!(sandbox.run("diff out.xml <old> khe"), @r#"
    ../awkward: 5 meets changed, 2 resources affected
      <old>: hard 4, soft 0
        edited since: time "Tue1" is gone
        edited since: event "Long" is gone
        edited since: event "Sums" is 1 period longer
      khe: hard 0, soft 0

    Changes
      Sums is placed at Tue2
      Art; craft\design END:VEVENT moves from Tue1 to Mon1
      Short is placed at Mon2
      "><img src=x onerror="document.title='run'"> is placed at +Tue1
      Long at Tue1 is cancelled

    Lee, "Kim" & <b>O'Hara</b>
      Sums is placed at Tue2
      "><img src=x onerror="document.title='run'"> is placed at +Tue1

    Иванова 先生 Émilie
      Art; craft\design END:VEVENT moves from Tue1 to Mon1
      Short is placed at Mon2
    [exit 0]
    "#);
}

#[test]
fn mistakes_are_found_before_solving() {
    let sandbox = edited();
    let said = [
        "solve edited.xml -o out.xml --from old",
        "solve edited.xml -o out.xml --from <old> --pin Sum",
        "solve edited.xml -o out.xml --from <old> --solver khe",
        "solve two.xml -o out.xml --from Example",
        "solve edited.xml -o out.xml --report out.xml",
        "diff edited.xml <old> new",
    ];
    assert_snapshot!(said.map(|line| sandbox.run(line)).join("\n"), @r#"
    error: there is no solution group "old"
      help: did you mean "<old>"?
    [exit 1]
    error: there is no event, resource or time group "Sum"
      help: did you mean "Sums"?
    [exit 1]
    error: only --solver auto can start --from a timetable
    [exit 2]
    warning: not all of the timetable in "Example" fits "AssignTime" as it is now:
        there is no time yet for "Maths"
    error: solution group "Example" has no timetable of "LinkEvents" to start from
      help: leave that instance out with -x
    [exit 1]
    error: the report and the archive need a file each
    [exit 2]
    error: there is no solution group "new"
      help: the input has "<old>"
    [exit 1]
    "#);
    assert!(sandbox.run("solve edited.xml -o out.xml --pin Sums").ends_with("[exit 2]"));
    assert!(!sandbox.path("out.xml").exists());
}

#[test]
fn a_duration_that_a_spreadsheet_wrote_still_fits() {
    let sandbox = edited();
    let text = fs::read_to_string(sandbox.path("edited.xml")).unwrap();
    let (plain, decimal) = ("<Duration>2</Duration><Time", "<Duration>2.0</Duration><Time");
    assert!(text.contains(plain));
    sandbox.write("decimal.xml", &text.replace(plain, decimal));
    let replan = |name| sandbox.run(&format!("solve {name} -o out.xml --from <old> --work-limit 1000 --threads 1 -q"));
    assert_eq!(replan("decimal.xml"), replan("edited.xml"));
}

#[test]
fn the_runs_of_a_replan_are_not_dealt_among_machines() {
    assert_snapshot!(edited().run("solve edited.xml --from <old> --shard 1/2 --runs 2"), @r"
    error: --shard cannot deal out several runs --from a timetable, since `khe merge` does not count changes
      help: leave out --runs or --shard
    [exit 2]
    ");
}

/// Uma has worked on Monday and Tuesday of the second week, in a ward where nobody works a single day.
fn ward_with_new_leave() -> Sandbox {
    let sandbox = Sandbox::new();
    let ward = |leave: &str| {
        let staff = "Uma,D=14,6720,0,14,2,1,2\nVal,D=14,6720,0,14,1,1,2\nWyn,D=14,6720,0,14,1,1,2";
        let cover = String::from_iter((0..14).map(|day| format!("{day},D,1,100,1\n")));
        format!(
            "SECTION_HORIZON\n14\nSECTION_SHIFTS\nD,480,\nSECTION_STAFF\n{staff}\nSECTION_DAYS_OFF\n{leave}\n\
             SECTION_SHIFT_ON_REQUESTS\nSECTION_SHIFT_OFF_REQUESTS\nSECTION_COVER\n{cover}"
        )
    };
    sandbox.write("before.txt", &ward("Uma,6,9\nVal,7,8\nWyn,7,8"));
    sandbox.write("after.txt", &ward("Uma,6,8,9"));
    sandbox.ok("solve before.txt -o old.xml --work-limit 50000 --threads 1");
    sandbox
}

#[test]
fn the_rules_that_conflict_with_a_pinned_week_are_named() {
    let sandbox = ward_with_new_leave();
    let replan = |pin: &str| {
        sandbox.run(&format!(
            "solve after.txt -o new.xml --from-file old.xml --work-limit 50000 --threads 1 -q --pin {pin}"
        ))
    };
    assert_snapshot!(["..2Mon", "Week1", "..week1", "Week2", "Week1..Week2", "Week3"].map(replan).join("\n"), @r#"
    warning: the timetable of "after" breaks required constraints (hard cost 1), for lack of room around the pin on "2Mon"
        DaysOff: Uma works the D shift on week 2 Tue, but is unavailable then
        mending that would break MinConsecutiveShifts: Uma has a run of 1 working day (week 2 Mon), but must have at least 2 in a row
      help: leave "2Mon" out of --pin: a short replan then reaches hard cost 0
    [exit 0]
    [exit 0]
    [exit 0]
    warning: the timetable of "after" breaks required constraints (hard cost 1), because of the pin on "Week2"
        DaysOff: Uma works the D shift on week 2 Tue, but is unavailable then (held by the pin on "Week2")
      help: pin less: more time cannot mend what is pinned
    [exit 0]
    warning: everything in "after" is pinned, so its timetable stays as it is
      help: --pin names what must not change, so leave out what may
    warning: the timetable of "after" breaks required constraints (hard cost 1), because of the pin on "2Tue"
        DaysOff: Uma works the D shift on week 2 Tue, but is unavailable then (held by the pin on "2Tue")
      help: pin less: more time cannot mend what is pinned
    [exit 0]
    error: there is no event, resource or time group "Week3"
      help: did you mean "Week2"?
    [exit 1]
    "#);
}
