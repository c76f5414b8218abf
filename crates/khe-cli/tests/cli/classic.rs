use insta::assert_snapshot;
use khe_platform::Archive;

use crate::sandbox::{Sandbox, case, group_ids};

#[track_caller]
fn printed(line: &str) -> Archive {
    khe_xml::read(Sandbox::new().ok(line).as_bytes()).unwrap()
}

fn instance_ids(archive: &Archive) -> Vec<&str> {
    archive.instances.iter().map(|instance| instance.id()).collect()
}

#[test]
fn s_solves_into_a_named_group() {
    for form in ["-s", "-S", "-so", "-So"] {
        let archive = printed(&format!("{form} two.xml -X ps_soln_group=KHE gs_matching_off ps_make=2"));
        assert_eq!((group_ids(&archive), archive.groups[0].solutions.len()), (vec!["KHE"], 2));
        let description = archive.groups[0].solutions[0].description.as_ref().unwrap();
        assert!(description.contains("threads=1, solver=khe") && !description.contains("time_limit"), "{description}");
        assert_eq!(description.contains("gs_resource_type_partitions=true"), form.contains('S'));
    }
    assert_eq!(Sandbox::new().ok("-s two.xml no_print"), "");
}

#[test]
fn r_makes_a_group_for_each_solve() {
    let archive = printed("-r two.xml -n1 ps_soln_group=Example -s es_off -s -s ps_soln_group=Other");
    assert_eq!(instance_ids(&archive), ["AssignTime"]);
    assert_eq!(group_ids(&archive), ["Example", "Example-2", "Example-3", "Other"]);
    let is_off = |group: usize| archive.groups[group].solutions[0].description.as_ref().unwrap().contains("es_off");
    assert!(is_off(1) && !is_off(2));
}

#[test]
fn w_rewrites_what_the_filters_leave() {
    assert_eq!(printed("-w two.xml"), Sandbox::new().archive("two.xml"));
    assert_eq!(instance_ids(&printed("-w two.xml -xAssignTime")), ["LinkEvents"]);
    assert_eq!(group_ids(&printed("-w two.xml -iAssignTime,LinkEvents -IExample")), ["Example"]);
}

#[test]
fn e_and_m_undo_each_other() {
    let sandbox = Sandbox::new();
    sandbox.ok("-e two.xml");
    assert_eq!(group_ids(&sandbox.archive("LinkEvents.xml")), ["Lee, Kim"]);
    let merged = khe_xml::read(sandbox.ok("-m Both AssignTime.xml LinkEvents.xml school.xml -n0").as_bytes()).unwrap();
    let two = sandbox.archive("two.xml");
    assert_eq!((merged.id.as_deref(), merged.instances, merged.groups), (Some("Both"), two.instances, two.groups));
}

#[test]
fn e_stays_in_its_folder_and_spares_its_input() {
    let sandbox = Sandbox::new();
    sandbox.write("odd.xml", &case("assign-time").replace("\"AssignTime\"", "\"a/b\""));
    sandbox.ok("-e odd.xml");
    assert_eq!(instance_ids(&sandbox.archive("a_b.xml")), ["a/b"]);
    std::fs::rename(sandbox.path("two.xml"), sandbox.path("LinkEvents.xml")).unwrap();
    assert_snapshot!(sandbox.run("-e LinkEvents.xml"), @r#"
    error: LinkEvents.xml is the input, and would lose the rest of its contents
      help: run this in another folder
    [exit 1]
    "#);
}

#[test]
fn v_is_the_version() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.ok("-v"), sandbox.ok("--version"));
}

#[test]
fn mistakes_are_usage_errors() {
    let sandbox = Sandbox::new();
    let lines =
        ["-s", "-s two.xml es_of", "-s two.xml es_off -X", "-r two.xml", "-w two.xml -n", "-w two.xml -i", "-m Id"];
    let errors =
        lines.map(|line| sandbox.run(line).replace("\n  help: `khe --help` lists the forms", "").replace('\n', " "));
    assert_snapshot!(errors.join("\n"), @r#"
    error: the name of an archive is missing [exit 2]
    error: there is no option "es_of"; did you mean "es_off"? [exit 2]
    error: "-X" is not KEY=VALUE; filters go straight after the archive [exit 2]
    error: -r needs a -s for each solve [exit 2]
    error: -n needs a count, as in -n3 [exit 2]
    error: -i needs ids, as in -iA,B [exit 2]
    error: the name of an archive is missing [exit 2]
    "#);
}
