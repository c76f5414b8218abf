use insta::assert_snapshot;
use khe_platform::*;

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

#[test]
fn capital_e_gathers_the_instances_of_one_prefix() {
    let sandbox = Sandbox::new();
    let ids = ["North-1", "North.2", "South", "North-3"];
    let mut archive = Archive::default();
    for id in ids {
        let one = khe_xml::read(case("assign-time").replace("\"AssignTime\"", &format!("{id:?}")).as_bytes()).unwrap();
        archive.instances.extend(one.instances);
        archive.groups = one.groups;
    }
    sandbox.write("all.xml", &khe_xml::write(&archive));
    sandbox.ok("-E all.xml");
    let north = sandbox.archive("North.xml");
    assert_eq!((instance_ids(&north), north.groups.len()), (vec!["North-1", "North.2", "North-3"], 0));
    assert_eq!(instance_ids(&sandbox.archive("South.xml")), ["South"]);
}

#[test]
fn a_extends_split_constraints_along_links() {
    let mut school = InstanceBuilder::new("school");
    (0..2).for_each(|time| _ = school.times.push(Time::new(format!("t{time}"))));
    let events = ["a", "b", "c", "d"].map(|id| school.events.push(Event::new(id, 2)));
    let links = [[0, 1], [1, 2]].map(|pair| {
        let group = school.event_groups.push(EventGroup::new(format!("g{}", pair[0]), EventGroupKind::Other));
        pair.iter().for_each(|&at| school.events[events[at]].groups.push(group));
        group
    });
    let singles =
        Rule::SplitEvents { events: Events::of([events[0]]), duration: Limits::new(1, 1), amount: Limits::new(1, 2) };
    let no_double =
        Rule::DistributeSplitEvents { events: Events::of([events[3]]), duration: 2, limits: Limits::new(0, 0) };
    for rule in [Rule::LinkEvents { groups: links.to_vec() }, singles, no_double] {
        school.constraints.push(Constraint::hard(rule.type_name(), rule));
    }
    let mut archive = Archive::new([school.build().unwrap()]);
    archive.groups.push(SolutionGroup::new("whole"));
    archive.groups[0].solutions.push(StoredSolution::new(Solution::new(&archive.instances[0]).timetable()));
    let sandbox = Sandbox::new();
    sandbox.write("linked.xml", &khe_xml::write(&archive));
    let extended = khe_xml::read(sandbox.ok("-a linked.xml").as_bytes()).unwrap();
    let hard_cost =
        |archive: &Archive| check::evaluate(archive.groups[0].solutions[0].timetable().unwrap()).cost().hard;
    assert_eq!([hard_cost(&archive), hard_cost(&extended)], [2, 4]);
}

#[test]
fn c_is_silent_and_u_is_the_usage() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.run("-c two.xml"), "[exit 0]");
    let output = sandbox.command("-u").output().unwrap();
    assert_eq!((output.status.code(), output.stdout.len()), (Some(1), 0));
    assert!(String::from_utf8(output.stderr).unwrap().contains("khe -s ARCHIVE"));
}

#[test]
fn a_cache_spares_the_instances_that_are_solved_and_unchanged() {
    let sandbox = Sandbox::new();
    let mut archive = sandbox.archive("two.xml");
    archive.id = Some("Both".to_owned());
    sandbox.write("two.xml", &khe_xml::write(&archive));
    // The recipe in a description shows which command made the solution.
    let is_from_cache = |filter: &str, ts: &str| {
        let output = sandbox.ok(&format!("-s two.xml {filter} ps_use_cache ps_soln_group=Mine ts={ts}"));
        let archive = khe_xml::read(output.as_bytes()).unwrap();
        assert_eq!(archive, sandbox.archive("tmp_Both.xml"));
        let solutions = archive.group("Mine").unwrap().solutions.iter();
        Vec::from_iter(solutions.map(|it| !it.description.as_ref().unwrap().contains(&format!("ts={ts}"))))
    };
    assert_eq!(is_from_cache("-n1", "tnl"), [false]);
    assert_eq!(is_from_cache("-n2", "tec"), [true, false]);
    sandbox.write("two.xml", &khe_xml::write(&archive).replacen("<Weight>1<", "<Weight>7<", 1));
    assert_eq!(is_from_cache("-n2", "tts"), [true, false]);
}
