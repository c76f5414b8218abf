use insta::assert_snapshot;

use crate::sandbox::Sandbox;

#[test]
fn merged_shards_equal_one_machine() {
    let sandbox = Sandbox::new();
    sandbox.ok("merge school.xml two.xml -o all.xml");
    let solutions = |file: &str| {
        let group = sandbox.archive(file).groups.pop().unwrap();
        Vec::from_iter(group.solutions.into_iter().map(|it| (it.timetable().unwrap().clone(), it.description)))
    };
    for (solver, shards) in [("auto", 4), ("khe", 2), ("auto", 11)] {
        let solve = format!("solve all.xml --runs 3 --work-limit 20000 --threads 2 --solver {solver}");
        sandbox.ok(&format!("{solve} -o one.xml"));
        let mut parts = Vec::new();
        for shard in (1..=shards).rev() {
            sandbox.ok(&format!("{solve} -o part-{shard}.xml --shard {shard}/{shards}"));
            parts.push(format!("part-{shard}.xml"));
        }
        sandbox.ok(&format!("merge {} -o merged.xml --keep 1", parts.join(" ")));
        assert_eq!(solutions("one.xml").len(), 3);
        assert!(solutions("merged.xml") == solutions("one.xml"), "{solver} on {shards}");
    }
}

#[test]
fn shards_count_from_one() {
    assert_snapshot!(Sandbox::new().run("solve school.xml -o out.xml --shard 0/4"), @r"
    error: invalid value '0/4' for '--shard <I/N>': write I/N, with I from 1 to N, such as 3/8

    For more information, try '--help'.
    [exit 2]
    ");
}

#[test]
fn merge_names_the_shards_that_are_missing() {
    let sandbox = Sandbox::new();
    for shard in 1..=3 {
        sandbox.ok(&format!("solve two.xml --work-limit 1000 --shard {shard}/3 -o {shard}.xml"));
    }
    assert_eq!(sandbox.run("merge 3.xml 1.xml 2.xml -o all.xml"), "[exit 0]");
    assert_eq!(sandbox.archive("all.xml").groups[2].metadata.description, "Made by khe solve");
    assert_snapshot!(sandbox.run("merge 2.xml -o some.xml"), @r#"
    warning: solution group "khe" lacks 2 shards: 1/3 and 3/3
      help: give merge the file of each shard
    [exit 0]
    "#);
    assert_eq!(sandbox.run("merge some.xml 1.xml 3.xml -o all.xml"), "[exit 0]");
}

#[test]
fn merge_warns_of_an_unfinished_solution_but_not_of_one_that_all_shards_inherited() {
    let sandbox = Sandbox::new();
    sandbox.ok("solve two.xml --work-limit 1000 -o cut.xml");
    let mut archive = sandbox.archive("cut.xml");
    *archive.groups[2].solutions[1].description.as_mut().unwrap() += ", unfinished";
    sandbox.write("cut.xml", &khe_xml::write(&archive));
    assert_snapshot!(sandbox.run("merge two.xml cut.xml -o all.xml"), @r#"
    warning: solution group "khe" of cut.xml is unfinished: its solve was stopped early, or is still running
      help: it may lack timetables, or hold poor ones; run that solve again, and then merge
    [exit 0]
    "#);
    for shard in 1..=2 {
        sandbox.ok(&format!("solve cut.xml --work-limit 1000 --shard {shard}/2 -o {shard}.xml"));
    }
    assert_eq!(sandbox.run("merge 1.xml 2.xml -o all.xml"), "[exit 0]");
}
