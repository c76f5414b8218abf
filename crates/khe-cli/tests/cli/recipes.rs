use insta::assert_snapshot;
use khe_platform::check::evaluate;
use khe_platform::{Archive, Cost};

use crate::sandbox::{Sandbox, newest, testdata};

const DEFAULT_RS: &str = "rs=gts!do rem rt(\n 30: rin!do rwp rcm @rps{rcg rig rwg rah} (rcx!rds, rfs, rrm, rec),\n \
                          10: (rrm, rec), 10: (red, rrm, rdv, rec), 1: re2)";

fn cost(archive: &Archive) -> Cost {
    evaluate(&newest(archive)[0]).cost()
}

#[test]
fn the_default_recipes_of_the_c_program_solve_a_school_and_a_ward() {
    let sandbox = Sandbox::new();
    sandbox.write("maple.txt", &std::fs::read_to_string(testdata("wards/maple.txt")).unwrap());
    sandbox.ok("import cq14 maple.txt -o ward.xml");
    for file in ["school.xml", "ward.xml"] {
        let line = format!("solve {file} --solver khe --threads 1 --work-limit 100000 -o out.xml --set gs=(gpu,ts,rs)");
        assert!(sandbox.command(&line).args(["--set", DEFAULT_RS]).output().unwrap().status.success());
        let written = sandbox.archive("out.xml");
        assert_eq!(cost(&written).hard, 0, "{file}");
        sandbox.ok(&line);
        assert_eq!(newest(&sandbox.archive("out.xml")), newest(&written), "{file}");
    }
}

#[test]
fn each_solve_gives_its_own_values_to_macros() {
    let line = "-r two.xml -n1 -X gs=@all{empty} mine=tnl -s -s all=@mine{} rs_eject_off es_limit_defects=unlimited";
    let archive = khe_xml::read(Sandbox::new().ok(line).as_bytes()).unwrap();
    let hard_costs = archive.groups.iter().map(|it| evaluate(it.solutions[0].timetable().unwrap()).cost().hard);
    assert_eq!(Vec::from_iter(hard_costs.map(|hard| hard > 0)), [true, false]);
}

#[test]
fn what_cannot_be_honoured_is_named() {
    let sandbox = Sandbox::new();
    let settings = [
        "rs=rt(rmc,rgl)",
        "rs=@a{} a=@b{} b=@a{}",
        "rs=rmc rps=rcg",
        "ts=rs rs=ts",
        "rs_drs_days=all",
        "ps_avail_mem=1000000",
        "gs_time_limit_consistency",
        "ps_use_cache",
        "rs=rmc rs_constructor=none ps_avail_mem=sysinfo gs_time_limit_consistency=false",
    ];
    let said = settings.map(|settings| {
        let output = sandbox.run(&format!("-s two.xml -n1 no_print {settings}"));
        Vec::from_iter(output.lines().filter(|line| !line.starts_with("AssignTime"))).join("\n")
    });
    assert_snapshot!(said.join("\n"), @r#"
    error: rs cannot be "rt(rmc,rgl)": at character 8, KHE's "rgl", which passes short runs on from the overloaded, is not built; the nearest is "rec"
    [exit 2]
    error: rs cannot be "@a{}": at character 1, the macros form a loop: a uses b uses a
    [exit 2]
    error: there is no option "rps"; did you mean "rs"?
      help: rps would be a macro if a recipe had @rps{...}
    [exit 2]
    error: ts cannot be "rs": the recipes form a loop: ts runs rs runs ts
    [exit 2]
    error: rs_drs_days=all is not supported; the nearest option is rs_drs_day_select
    [exit 2]
    error: ps_avail_mem=1000000 is not supported; khe sets no limit on memory; fewer ps_threads use less
    [exit 2]
    error: gs_time_limit_consistency=true is not supported; for a run that repeats exactly, use khe solve --work-limit
    [exit 2]
    error: ps_use_cache needs ps_soln_group or ps_first_soln_group
    [exit 2]
    warning: rs_constructor=none has no effect with gs or rs
      help: name rmc, rpk, rts or rrq in rs
    [exit 0]
    "#);
}
