use insta::assert_snapshot;
use khe_platform::check::evaluate;

use crate::sandbox::{Sandbox, case, newest, preassigned_clash};

fn with_clash() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("full.xml", &preassigned_clash());
    sandbox
}

#[test]
fn the_example_school_is_feasible() {
    assert_snapshot!(Sandbox::new().run("check school.xml --work-limit 10000000"), @r"
    Riverbend: feasible: a timetable that meets the hard constraints was found
    [exit 0]
    ");
}

#[test]
fn a_proof_ends_with_status_3_and_says_what_to_change() {
    assert_snapshot!(Sandbox::new().run("check impossible.xml --work-limit 5000000 --threads 1"), @r"
    Riverbend: infeasible: no timetable meets the hard constraints (3 conflicts)
      1. Vidal is needed for 12 periods (Year7 French, Year8 French, Year9 French and Year10 French), but has 5 free (Mon6, Tue6, Wed6, Thu6 and Fri6). Free 7 more, or take 7 periods away from Vidal.
         constraints: AssignTimes, NoClashes and FridayOff
         events: Year7-French and Year8-French
         resources: Vidal
      2. Weber is needed for 12 periods (Year7 German, Year8 German, Year9 German and Year10 German), but has 5 free (Mon6, Tue6, Wed6, Thu6 and Fri6). Free 7 more, or take 7 periods away from Weber.
         constraints: AssignTimes, NoClashes and FridayOff
         events: Year7-German and Year8-German
         resources: Weber
      3. Zamora is needed for 12 periods (Year7 Spanish, Year8 Spanish, Year9 Spanish and Year10 Spanish), but has 5 free (Mon6, Tue6, Wed6, Thu6 and Fri6). Free 7 more, or take 7 periods away from Zamora.
         constraints: AssignTimes, NoClashes and FridayOff
         events: Year7-Spanish and Year8-Spanish
         resources: Zamora
    [exit 3]
    ");
}

#[test]
fn json_names_only_what_takes_part() {
    assert_snapshot!(with_clash().run("check full.xml --json --work-limit 100000"), @r#"
    [
      {
        "instance": "AvoidClashes",
        "verdict": "infeasible",
        "findings": [
          {
            "message": "Smith is preassigned to Maths, Physics and Chess at once at Mon2. Move all but one, or give them another resource.",
            "resources": [
              "Smith"
            ],
            "events": [
              "Maths",
              "Physics"
            ],
            "constraints": [
              "NoClashes"
            ]
          }
        ],
        "warnings": []
      }
    ]
    [exit 3]
    "#);
}

#[test]
fn with_no_time_the_verdict_is_unknown() {
    let said = Sandbox::new().run("check school.xml --work-limit 1 --threads 1");
    assert!(said.starts_with("Riverbend: unknown: ") && said.ends_with("[exit 0]"), "{said}");
}

#[test]
fn slips_are_warnings_and_filters_choose_instances() {
    let sandbox = Sandbox::new();
    sandbox.write("links.xml", &case("link-events"));
    assert_snapshot!(sandbox.run("check two.xml -x AssignTime"), @r"
    LinkEvents: feasible: a timetable that meets the hard constraints was found
    warning: LinkEvents: No constraint asks for a time for French and German, so a solver may give none. Add an assign time constraint.
    [exit 0]
    ");
    assert_eq!(sandbox.run("check links.xml"), sandbox.run("check two.xml -x AssignTime"));
}

#[test]
fn backtracking_says_which_of_three_things_happened() {
    let sandbox = with_clash();
    let says = |file: &str, work: u32, words: &str| {
        let said = sandbox.run(&format!("solve {file} -o out.xml --solver backtrack --work-limit {work} --threads 2"));
        assert!(said.lines().next().unwrap().ends_with(words) && said.ends_with("[exit 0]"), "{said}");
        evaluate(&newest(&sandbox.archive("out.xml"))[0]).cost().hard
    };
    assert_eq!(says("school.xml", 20_000_000, "(found)"), 0);
    assert!(says("full.xml", 1000, "(proved impossible)") > 0);
    assert!(says("school.xml", 1, "(out of time)") > 0);
}

#[test]
fn leave_that_a_nurses_contract_does_not_allow_is_told_by_check_and_by_solve() {
    let (sandbox, cover) = (Sandbox::new(), String::from_iter((0..10).map(|day| format!("{day},Long,1,50,1\n"))));
    let staff = "Ida,Long=10,4200,3600,4,1,1,2\nJon,Long=10,4200,3600,4,1,1,2\nKit,Long=10,4200,3600,2,1,1,2";
    let head = format!("SECTION_HORIZON\n10\nSECTION_SHIFTS\nLong,600,\nSECTION_STAFF\n{staff}\n");
    sandbox.write("elm.txt", &format!("{head}SECTION_DAYS_OFF\nIda,2,3,4,5,9\nKit,0,1,2\nSECTION_COVER\n{cover}"));
    sandbox.ok("import cq14 elm.txt -o elm.xml");
    assert_snapshot!(sandbox.run("check elm.xml --work-limit 200000 --threads 1"));
    let said = sandbox.run("solve elm.xml -o out.xml --work-limit 500000 --threads 1");
    assert!(
        said.contains("lower bound hard 2, soft 0") && said.contains("\n    Ida must work at least 3600"),
        "{said}"
    );
}
