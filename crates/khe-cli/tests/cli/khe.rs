use std::path::Path;

use insta::assert_snapshot;
use khe_platform::check::evaluate;

use crate::sandbox::{Sandbox, group_ids, newest};

#[test]
fn the_khe_algorithm_solves_the_school_the_same_way_each_time() {
    let sandbox = Sandbox::new();
    for file in ["a.xml", "b.xml"] {
        sandbox.ok(&format!("solve school.xml --solver khe --threads 2 --work-limit 500000 -o {file}"));
    }
    let timetables = newest(&sandbox.archive("a.xml"));
    assert_eq!(evaluate(&timetables[0]).cost().hard, 0);
    assert_eq!(timetables, newest(&sandbox.archive("b.xml")));
}

#[test]
fn the_best_runs_are_kept_in_order_and_the_first_apart() {
    let sandbox = Sandbox::new();
    sandbox.ok("solve impossible.xml --solver khe --threads 1 --work-limit 20000 --runs 3 --keep 2 -o out.xml \
         --set ps_first_soln_group=first --set ps_soln_group=best");
    let archive = sandbox.archive("out.xml");
    assert!(group_ids(&archive).ends_with(&["first", "best"]));
    let costs: Vec<_> = newest(&archive).iter().map(|timetable| evaluate(timetable).cost()).collect();
    assert!(costs.len() == 2 && costs.is_sorted());
    assert_snapshot!(archive.group("first").unwrap().solutions[0].description.as_ref().unwrap(), @"seed=1, threads=1, solver=khe, work_limit=20000, runs=3, ps_first_soln_group=first, ps_soln_group=best, bound=0,0, run=1");
}

#[test]
fn a_wrong_option_names_the_nearest_right_one() {
    let sandbox = Sandbox::new();
    let first_line = |option| {
        sandbox.run(&format!("solve two.xml --set {option}")).replace("\n\nFor more information, try '--help'.\n", " ")
    };
    let errors =
        ["es_max_beams=2", "es_kempe_moves=large", "es_schedules=0+", "ps_threads=0", "gs_time_limit"].map(first_line);
    assert_snapshot!(errors.join("\n"), @r#"
    error: invalid value 'es_max_beams=2' for '--set <KEY=VALUE>': there is no option "es_max_beams"; did you mean "es_max_beam"? [exit 2]
    error: invalid value 'es_kempe_moves=large' for '--set <KEY=VALUE>': es_kempe_moves cannot be "large": expected one of true, false, large_layers; did you mean "large_layers"? [exit 2]
    error: invalid value 'es_schedules=0+' for '--set <KEY=VALUE>': es_schedules cannot be "0+": expected a length above 0 or u, then + or -, as in 1+,u-; found "0+" [exit 2]
    error: invalid value 'ps_threads=0' for '--set <KEY=VALUE>': ps_threads cannot be "0": write a number from 1 to 1024 [exit 2]
    error: invalid value 'gs_time_limit' for '--set <KEY=VALUE>': gs_time_limit cannot be "true": expected a duration such as 90, 90s, 5m, 1h, 5:0 (minutes:seconds) or 1:0:0 (- is none) [exit 2]
    "#);
}

#[test]
fn an_option_that_the_solver_ignores_is_pointed_out() {
    let output = Sandbox::new().run("solve two.xml -q -i AssignTime --work-limit 1000 --set es_off -o out.xml");
    assert_snapshot!(output, @r#"
    warning: es_off=true has no effect on this solver
      help: add --solver khe
    [exit 0]
    "#);
}

#[test]
fn keeping_more_than_is_made_is_pointed_out() {
    assert_snapshot!(Sandbox::new().run("solve two.xml -q -i AssignTime --work-limit 1000 --keep 3 -o out.xml"), @r"
    warning: there are not 3 timetables to keep from 1 run
      help: raise --runs
    [exit 0]
    ");
}

#[test]
fn help_and_the_docs_list_every_option_with_its_default() {
    let help = Sandbox::new().ok("solve --help");
    let docs = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/solvers.md")).unwrap();
    let mut list = khe_cli::settings::list();
    list.iter().for_each(|[key, default, _]| assert!(help.contains(&format!("  {key}={default} ")), "{key}"));
    // One sentence covers the second and third sets of reassignment keys.
    list.retain(|[key, ..]| !["rs_reassign2_", "rs_reassign3_"].iter().any(|it| key.starts_with(it)));
    for [key, default, _] in &list {
        assert!(
            docs.contains(&format!("| `{key}` | `{default}` |")),
            "docs/solvers.md lacks {key} or its default, {default}"
        );
    }
    let is_option = |line: &&str| {
        ["ps_", "gs_", "gs`", "ts_", "ts`", "rs_", "rs`", "es_"].iter().any(|it| line.starts_with(&format!("| `{it}")))
    };
    assert_eq!(docs.lines().filter(is_option).count(), list.len());
}
