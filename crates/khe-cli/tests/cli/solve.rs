use insta::assert_snapshot;
use khe_platform::check::evaluate;

use crate::sandbox::{Sandbox, group_ids, newest, preassigned_clash, testdata};

#[test]
fn the_example_school_gets_a_good_timetable_with_a_true_report() {
    let sandbox = Sandbox::new();
    let said = sandbox.run("solve school.xml -o out.xml --work-limit 3,000,000 --threads 2 --seed 7 --solver auto");
    let archive = sandbox.archive("out.xml");
    let stored = &archive.groups[0].solutions[0];
    let evaluation = evaluate(stored.timetable().unwrap());
    let cost = evaluation.cost();
    assert!(cost.hard == 0 && cost.soft <= 30, "{cost}");
    assert_eq!(stored.report, Some(evaluation.report()));
    assert_eq!(stored.description.as_deref(), Some("seed=7, threads=2, solver=auto, work_limit=3000000, bound=0,0"));
    assert!(stored.running_time.is_some());
    assert_eq!(archive.instances, sandbox.archive("school.xml").instances);
    assert!(said.starts_with(&format!("Riverbend: {cost} in ")), "{said}");
    assert!(said.ends_with("wrote solution group \"khe\" to out.xml\n[exit 0]"), "{said}");
}

#[test]
fn a_work_limit_repeats_and_ignores_earlier_solutions() {
    let sandbox = Sandbox::new();
    let solve = |input: &str, seed: u64| {
        sandbox.ok(&format!("solve {input} -o out.xml --work-limit 50000 --threads 2 --seed {seed}"));
        newest(&sandbox.archive("out.xml"))
    };
    let first = solve("school.xml", 1);
    assert!(first != solve("out.xml", 2));
    assert!(first == solve("out.xml", 1));
    assert_eq!(group_ids(&sandbox.archive("out.xml")), ["khe", "khe-2", "khe-3"]);
}

#[test]
fn a_time_limit_ends_a_search_that_would_go_on() {
    let written = Sandbox::new().ok("solve impossible.xml --time-limit 0:0.2 --threads 1");
    assert!(written.contains("seed=1, threads=1, solver=auto, time_limit=0.2s, bound="));
}

#[test]
fn hard_cost_is_no_failure_but_is_never_kept_quiet() {
    let sandbox = Sandbox::new();
    sandbox.write("full.xml", &preassigned_clash());
    assert_snapshot!(sandbox.run("solve full.xml -o out.xml --work-limit 1000 --quiet"), @r#"
    warning: the timetable of "AvoidClashes" breaks required constraints (hard cost 3), as every timetable must
        Smith is preassigned to Maths, Physics and Chess at once at Mon2. Move all but one, or give them another resource.
      help: `khe check` lists the conflicts, and what takes part in each
    [exit 0]
    "#);
}

#[test]
fn the_new_group_comes_last_under_the_id_asked_for() {
    let sandbox = Sandbox::new();
    let archive = khe_xml::read(sandbox.ok("solve two.xml --group Mine&Yours").as_bytes()).unwrap();
    assert_eq!(group_ids(&archive), ["Example", "Lee, Kim", "Mine&Yours"]);
    assert_eq!(archive.groups[..2], sandbox.archive("two.xml").groups);
    assert_eq!(newest(&archive).len(), 2);
    assert_snapshot!(sandbox.run("solve two.xml --group Example"), @r#"
    error: the archive already has a solution group "Example"
      help: choose another, such as --group "Example-2"
    [exit 1]
    "#);
}

#[test]
fn filters_choose_what_is_solved_and_written() {
    let sandbox = Sandbox::new();
    sandbox.ok("solve two.xml -o out.xml -i LinkEvents");
    let archive = sandbox.archive("out.xml");
    assert_eq!((archive.instances.len(), group_ids(&archive)), (1, vec!["Lee, Kim", "khe"]));
    assert_snapshot!(sandbox.run("solve two.xml -x LinkEvents,AssignTime"), @r"
    error: -i and -x leave no instance to solve
    [exit 1]
    ");
}

#[test]
fn bad_usage_has_status_2() {
    let sandbox = Sandbox::new();
    assert_snapshot!(sandbox.run("solve two.xml --time-limit soon"), @r"
    error: invalid value 'soon' for '--time-limit <DURATION>': expected a duration such as 90, 90s, 5m, 1h, 5:0 (minutes:seconds) or 1:0:0

    For more information, try '--help'.
    [exit 2]
    ");
    for options in ["--threads 0", "--work-limit 1.5", "--solver magic", "--group=", "--seed x", "--nonsense"] {
        let said = sandbox.run(&format!("solve two.xml {options}"));
        assert!(said.starts_with("error: ") && said.ends_with("[exit 2]"), "{said}");
    }
}

#[test]
fn a_wards_bound_is_in_the_closing_line_the_description_and_the_json() {
    let sandbox = Sandbox::new();
    let ward = std::fs::read_to_string(testdata("wards/maple.txt")).unwrap();
    sandbox.write("maple.txt", &ward.replace(",Night,1,100,", ",Night,3,100,"));
    sandbox.ok("import cq14 maple.txt -o maple.xml");
    let output = sandbox.command("solve maple.xml -o out.xml --work-limit 20000 --threads 1 --json").output().unwrap();
    let json: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let [soft, bound, gap] = ["/0/soft", "/0/bound/soft", "/0/gap/soft"].map(|it| json.pointer(it)?.as_i64());
    let [soft, bound, gap] = [soft, bound, gap].map(Option::unwrap);
    assert!(0 < bound && bound < soft && gap == soft - bound && json[0]["optimal"] == false, "{json}");
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(said.contains(&format!("\nmaple: lower bound hard 0, soft {bound}; gap {gap} (")), "{said}");
    let description = sandbox.archive("out.xml").groups[0].solutions[0].description.clone().unwrap();
    assert!(description.ends_with(&format!(", bound=0,{bound}")), "{description}");
    assert!(sandbox.run("solve maple.xml -o - --json").starts_with("error: --json takes standard output"));
}
