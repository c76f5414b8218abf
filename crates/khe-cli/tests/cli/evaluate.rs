use std::collections::BTreeSet;
use std::fs::{self, File};

use insta::assert_snapshot;
use khe_platform::RuleKind;
use serde_json::Value;

use crate::sandbox::{Sandbox, case, testdata, transcript};

#[test]
fn each_type_of_constraint_costs_what_its_case_works_out() {
    let sandbox = Sandbox::new();
    let mut files: Vec<_> = fs::read_dir(testdata("constraints")).unwrap().map(|entry| entry.unwrap().path()).collect();
    files.sort();
    let mut types = BTreeSet::new();
    for file in &files {
        fs::copy(file, sandbox.path("case.xml")).unwrap();
        let archive = sandbox.archive("case.xml");
        types.insert(archive.instances[0].constraints().first().unwrap().kind());
        let scored: Value = serde_json::from_str(&sandbox.ok("evaluate case.xml --json")).unwrap();
        let cost = format!("Cost: hard {}, soft {}.", scored[0]["hard"], scored[0]["soft"]);
        let description = archive.groups[0].solutions[0].description.as_deref().unwrap();
        assert!(description.trim_start().starts_with(&cost), "{}: {cost}", file.display());
    }
    assert_eq!(Vec::from_iter(types), RuleKind::ALL, "each kind of rule has a case");
    let mut output = sandbox.command("evaluate --details").args(files).output().unwrap();
    // Each case has only its own constraint, so it is warned of the others that it lacks.
    output.stderr.clear();
    assert_snapshot!("details", transcript(&output));
}

#[test]
fn costs_come_as_a_table_or_as_json() {
    let sandbox = Sandbox::new();
    assert_snapshot!(sandbox.run("evaluate two.xml"), @r"
    instance    group     hard  soft
    AssignTime  Example      6     0
    LinkEvents  Lee, Kim     2     0
    warning: LinkEvents: No constraint asks for a time for French and German, so a solver may give none. Add an assign time constraint.
    [exit 0]
    ");
    assert_snapshot!(sandbox.run("evaluate two.xml --json -i AssignTime"), @r#"
    [
      {
        "instance": "AssignTime",
        "group": "Example",
        "hard": 6,
        "soft": 0,
        "constraints": [
          {
            "id": "HasTime",
            "hard": 6,
            "soft": 0
          }
        ]
      }
    ]
    [exit 0]
    "#);
    assert_snapshot!(sandbox.run("evaluate school.xml --json"), @r"
    []
    warning: there are no solutions to evaluate
      help: `khe solve` makes one
    [exit 0]
    ");
}

#[test]
fn an_invalid_solution_does_not_hide_the_others() {
    let sandbox = Sandbox::new();
    sandbox
        .write("bad.xml", &case("order-events").replace(r#"<Time Reference="Tue1"/>"#, r#"<Time Reference="Tue7"/>"#));
    assert_snapshot!(sandbox.run("evaluate bad.xml two.xml"), @r#"
    instance     group     hard  soft
    OrderEvents  Example      -     -  invalid: bad.xml:58:62: a meet of event "Practical" refers to time "Tue7", which is not defined; help: did you mean "Tue1"?
    AssignTime   Example      6     0
    LinkEvents   Lee, Kim     2     0
    warning: OrderEvents: No constraint asks for a time for Theory and Practical, so a solver may give none. Add an assign time constraint.
    warning: LinkEvents: No constraint asks for a time for French and German, so a solver may give none. Add an assign time constraint.
    error: 1 invalid solution could not be scored
    [exit 1]
    "#);
    let output = sandbox.command("evaluate bad.xml two.xml --json").output().unwrap();
    let scored: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert!(scored[0]["error"].as_str().unwrap().contains("Tue7") && scored[0].get("hard").is_none());
    assert_eq!((scored[1]["hard"].as_i64(), output.status.code()), (Some(6), Some(1)));
}

#[test]
fn a_bare_solution_group_is_scored_beside_its_instance() {
    let sandbox = Sandbox::new();
    let whole = case("assign-time");
    sandbox.write("bare.xml", &whole[whole.find("<SolutionGroup ").unwrap()..whole.find("</SolutionGroups>").unwrap()]);
    assert_snapshot!(sandbox.run("evaluate bare.xml two.xml bare.xml -i AssignTime"), @r"
    instance    group    hard  soft
    AssignTime  Example     6     0
    AssignTime  Example     6     0
    AssignTime  Example     6     0
    [exit 0]
    ");
    assert_snapshot!(sandbox.run("evaluate bare.xml"), @r#"
    instance    group    hard  soft
    AssignTime  Example     -     -  invalid: bare.xml:7:7: solution group "Example" refers to instance "AssignTime", which is not defined; help: give the file that holds the instance as well
    error: 1 invalid solution could not be scored
    [exit 1]
    "#);
}

#[test]
fn two_files_may_hold_the_same_instance() {
    assert_eq!(Sandbox::new().ok("evaluate two.xml two.xml").matches("LinkEvents").count(), 2);
}

#[test]
fn filters_take_ids_with_commas_and_suggest_for_misspelt_ones() {
    let sandbox = Sandbox::new();
    let only = |flag| transcript(&sandbox.command("evaluate two.xml").args([flag, "Lee, Kim"]).output().unwrap());
    assert_eq!(only("-I"), sandbox.run("evaluate two.xml -x AssignTime"));
    assert_eq!(only("-X"), sandbox.run("evaluate two.xml -i AssignTime,LinkEvents -I Example"));
    assert_snapshot!(sandbox.run("evaluate two.xml -i AssignTime,linkevent"), @r#"
    error: there is no instance "linkevent"
      help: did you mean "LinkEvents"?
    [exit 1]
    "#);
    assert_snapshot!(sandbox.run("evaluate two.xml -X Zzz"), @r#"
    error: there is no solution group "Zzz"
      help: the input has "Example", "Lee, Kim"
    [exit 1]
    "#);
}

#[test]
fn a_dash_is_standard_input() {
    let sandbox = Sandbox::new();
    let output = sandbox.command("evaluate -").stdin(File::open(sandbox.path("two.xml")).unwrap()).output().unwrap();
    assert_eq!(transcript(&output), sandbox.run("evaluate two.xml"));
    assert_snapshot!(sandbox.run("evaluate - -"), @r"
    error: - is given twice, but standard input can be read only once
    [exit 2]
    ");
}
