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
