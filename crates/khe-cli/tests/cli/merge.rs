use insta::assert_snapshot;
use khe_platform::check::evaluate;

use crate::sandbox::{Sandbox, case, group_ids, newest};

#[test]
fn an_archive_merged_with_itself_is_unchanged() {
    let sandbox = Sandbox::new();
    sandbox.ok("merge two.xml two.xml -o out.xml");
    assert_eq!(sandbox.archive("out.xml"), sandbox.archive("two.xml"));
}

#[test]
fn groups_with_one_id_are_joined_and_the_best_are_kept() {
    let sandbox = Sandbox::new();
    for (work, file) in [(0, "poor.xml"), (100_000, "good.xml")] {
        sandbox.ok(&format!("solve school.xml --solver khe --threads 1 --work-limit {work} -o {file}"));
    }
    let [poor, good] = ["poor.xml", "good.xml"].map(|file| newest(&sandbox.archive(file)).remove(0));
    assert!(evaluate(&good).cost() < evaluate(&poor).cost());

    sandbox.ok("merge poor.xml good.xml poor.xml -o all.xml");
    assert_eq!(newest(&sandbox.archive("all.xml")), [poor, good.clone()]);
    sandbox.ok("merge all.xml two.xml --keep 1 -I khe -o all.xml");
    let archive = sandbox.archive("all.xml");
    assert_eq!((archive.instances.len(), group_ids(&archive), newest(&archive)), (3, vec!["khe"], vec![good]));
}

#[test]
fn two_different_instances_with_one_id_are_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("other.xml", &case("assign-time").replace("<Required>true", "<Required>false"));
    assert_snapshot!(sandbox.run("merge two.xml other.xml -o out.xml"), @r#"
    error: instance "AssignTime" of other.xml differs from the one in two.xml
      help: give one of them another Id
    [exit 1]
    "#);
    assert!(!sandbox.path("out.xml").exists());
}
