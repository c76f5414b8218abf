//! An output file that somebody else writes to while khe runs.

use std::fs::{self, File};
use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::process::Stdio;
use std::time::Duration;

use insta::assert_snapshot;
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::sandbox::{Sandbox, case, group_ids, newest, transcript};

const SOLVE: &str = "solve pipe -o a.xml -q --work-limit 1000 --threads 1";

fn text(sandbox: &Sandbox, name: &str) -> String {
    fs::read_to_string(sandbox.path(name)).unwrap()
}

/// Runs a command that reads `input` from the named pipe `pipe`. The pipe holds it up until `change` is done.
fn run_during(sandbox: &Sandbox, line: &str, input: &str, change: impl FnOnce()) -> String {
    let _ = nix::unistd::mkfifo(&sandbox.path("pipe"), nix::sys::stat::Mode::S_IRWXU);
    let child = sandbox.command(line).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut pipe = File::options().write(true).open(sandbox.path("pipe")).unwrap();
    change();
    pipe.write_all(input.as_bytes()).unwrap();
    drop(pipe);
    transcript(&child.wait_with_output().unwrap())
}

/// Solves a tiny school into `a.xml`, which becomes `edited` meanwhile.
fn solve_during_edit(sandbox: &Sandbox, edited: impl AsRef<[u8]>) -> String {
    sandbox.write("a.xml", &case("assign-time"));
    run_during(sandbox, SOLVE, &case("assign-time"), || fs::write(sandbox.path("a.xml"), edited).unwrap())
}

#[test]
fn an_edit_that_leaves_the_cost_alone_is_joined_with_its_comments_and_layout() {
    let (sandbox, school) = (Sandbox::new(), case("assign-time").replace("\r\n", "\n"));
    let renamed = school.replace("<Name>Maths</Name>", "<Name>Sums</Name><!-- ask Kim -->");
    let [start, end] = ["<SolutionGroups>", "</HighSchool"].map(|it| renamed.find(it).unwrap());
    let edits = [
        format!("\u{FEFF}{}", renamed.replace('\n', "\r\n")),
        [&renamed[..start], &renamed[end..]].concat(),
        [&renamed[..start], "<SolutionGroups/>", &renamed[end..]].concat(),
    ];
    for edited in edits {
        assert_eq!(
            solve_during_edit(&sandbox, &edited),
            "warning: a.xml was changed while khe ran; the change is kept, and the new solutions are added to it\n[exit 0]"
        );
        let instances = &edited[..edited.find("</Instances>").unwrap()];
        assert!(instances.contains("ask Kim") && text(&sandbox, "a.xml").starts_with(instances));
        let (before, mut after) = (khe_xml::read(edited.as_bytes()).unwrap(), sandbox.archive("a.xml"));
        assert_eq!((newest(&after).len(), after.groups.pop().unwrap().id.as_str()), (1, "khe"));
        assert_eq!(after, before);
    }
}

#[test]
fn an_edit_that_cannot_be_joined_is_left_alone_and_the_result_goes_beside_it() {
    let (sandbox, school) = (Sandbox::new(), case("assign-time"));
    let edits = [
        school.replacen("<Duration>3<", "<Duration>4<", 1).into_bytes(),
        school
            .replace("</Event></Events>", "</Event><Event Id='Art'><Duration>1</Duration></Event></Events>")
            .replace(r#"<Event Reference="Maths"/>"#, "<Event Reference='Maths'/><Event Reference='Art'/>")
            .into_bytes(),
        case("link-events").into_bytes(),
        school.as_bytes()[..school.len() / 2].to_vec(),
        format!("\u{FEFF}{school}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    let mut said = Vec::new();
    sandbox.write("a.xml", "");
    fs::set_permissions(sandbox.path("a.xml"), fs::Permissions::from_mode(0o600)).unwrap();
    for (edited, beside) in edits.iter().zip(["solved", "solved-2", "solved-3", "solved-4", "solved-5"]) {
        said.push(solve_during_edit(&sandbox, edited));
        assert!(fs::read(sandbox.path("a.xml")).unwrap() == *edited, "{said:?}");
        assert_eq!(group_ids(&sandbox.archive(&format!("a.{beside}.xml"))), ["Example", "khe"]);
    }
    assert_eq!(fs::metadata(sandbox.path("a.solved.xml")).unwrap().permissions().mode() & 0o777, 0o600);
    assert_snapshot!(said.join("\n"));
}

#[test]
fn the_group_of_a_second_solve_stays_even_in_a_file_that_it_made() {
    let sandbox = Sandbox::new();
    sandbox.write("input.xml", &case("assign-time"));
    let said = run_during(&sandbox, SOLVE, &case("assign-time"), || {
        sandbox.ok("solve input.xml -o a.xml --seed 2 --work-limit 1000");
    });
    assert_snapshot!(said, @r#"
    warning: a.xml was changed while khe ran; the change is kept, and the new solutions are added to it
    warning: a.xml now has another solution group "khe", so this one is "khe-2"
    [exit 0]
    "#);
    let archive = sandbox.archive("a.xml");
    assert_eq!(group_ids(&archive), ["Example", "khe", "khe-2"]);
    assert!(archive.groups[1].solutions[0].description.as_ref().unwrap().starts_with("seed=2"));
}

#[test]
fn a_file_that_is_deleted_or_saved_unchanged_is_written_in_silence() {
    let sandbox = Sandbox::new();
    assert_eq!(solve_during_edit(&sandbox, case("assign-time")), "[exit 0]");
    let delete = || fs::remove_file(sandbox.path("a.xml")).unwrap();
    assert_eq!(run_during(&sandbox, SOLVE, &case("assign-time"), delete), "[exit 0]");
    assert_eq!(group_ids(&sandbox.archive("a.xml")), ["Example", "khe"]);
}

#[test]
fn solves_that_run_together_in_one_file_each_leave_one_finished_group() {
    let sandbox = Sandbox::new();
    let start = |seed| {
        let line = format!("solve two.xml -o two.xml --work-limit 1000 --threads 1 --save-every 0 --seed {seed}");
        sandbox.command(&line).stderr(Stdio::null()).spawn().unwrap()
    };
    for mut child in [1, 2, 3, 4, 5, 6].map(start) {
        assert!(child.wait().unwrap().success());
    }
    let (archive, mut seeds) = (sandbox.archive("two.xml"), String::new());
    for group in &archive.groups[2..] {
        assert_eq!((group.solutions.len(), group.metadata.description.as_str()), (2, "Made by khe solve"));
        seeds += &group.solutions[0].description.as_ref().unwrap()["seed=".len()..][..1];
    }
    assert!(seeds.len() == 6 && "123456".chars().all(|seed| seeds.contains(seed)), "{seeds}");
}

#[test]
fn periodic_saves_keep_an_edit_and_leave_no_draft_behind() {
    let sandbox = Sandbox::new();
    let line = "solve impossible.xml -o impossible.xml --save-every 0 --time-limit 1m --threads 1";
    let mut child = sandbox.command(line).stderr(Stdio::null()).spawn().unwrap();
    while !text(&sandbox, "impossible.xml").contains("unfinished") {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::sleep(Duration::from_millis(10));
    }
    // The lock keeps the edit out of the instant between khe's last look at the file and its rename.
    let folder = File::open(sandbox.path("")).unwrap();
    folder.lock().unwrap();
    sandbox.write("edited.xml", &(text(&sandbox, "impossible.xml") + "<!-- checked on Monday -->"));
    fs::rename(sandbox.path("edited.xml"), sandbox.path("impossible.xml")).unwrap();
    folder.unlock().unwrap();
    kill(Pid::from_raw(child.id() as i32), Signal::SIGINT).unwrap();
    assert!(child.wait().unwrap().success());
    assert!(text(&sandbox, "impossible.xml").ends_with("<!-- checked on Monday -->"));
    let archive = sandbox.archive("impossible.xml");
    assert_eq!(group_ids(&archive), [group_ids(&sandbox.archive("school.xml")), vec!["khe"]].concat());
    assert_eq!(archive.groups.last().unwrap().metadata.description, "Made by khe solve");
}

#[test]
fn merge_adds_its_groups_to_an_edited_input_and_goes_beside_any_other_file() {
    let (sandbox, school) = (Sandbox::new(), case("assign-time"));
    let (edited, more) = (format!("{school}<!-- mine -->"), school.replace(r#"Id="Example""#, r#"Id="More""#));
    // The pipe is read after `a.xml`.
    let merge = |line| {
        sandbox.write("a.xml", &school);
        run_during(&sandbox, line, &more, || sandbox.write("a.xml", &edited))
    };
    assert!(merge("merge a.xml pipe -o a.xml").contains("the change is kept"));
    assert!(text(&sandbox, "a.xml").ends_with("<!-- mine -->"));
    assert_eq!(group_ids(&sandbox.archive("a.xml")), ["Example", "More"]);

    assert_snapshot!(merge("merge a.xml pipe -X Example -o a.xml"));
    assert_eq!((text(&sandbox, "a.xml"), group_ids(&sandbox.archive("a.merged.xml"))), (edited, vec!["More"]));
}

#[test]
fn a_fet_file_that_is_edited_meanwhile_is_left_alone() {
    let (sandbox, school) = (Sandbox::new(), crate::fet::tiny(&[]));
    sandbox.write("a.fet", &school);
    let edited = school.replace("Latin", "Greek");
    let said = run_during(&sandbox, &SOLVE.replace("a.xml", "a.fet"), &school, || sandbox.write("a.fet", &edited));
    assert!(said.contains("the result goes to a.solved.fet") && said.ends_with("[exit 0]"), "{said}");
    assert_eq!(text(&sandbox, "a.fet"), edited);
    assert_eq!(text(&sandbox, "a.solved.fet").matches("<Permanently_Locked>").count(), 3);
}

#[test]
fn a_long_solve_saves_a_fet_file_as_it_goes() {
    let sandbox = Sandbox::copy_of(&crate::sandbox::testdata("fet"));
    let line = "solve hillside.fet -o solved.fet -q --time-limit 1h --threads 1 --save-every 0.05";
    let mut child = sandbox.command(line).spawn().unwrap();
    while !sandbox.path("solved.fet").exists() {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::sleep(Duration::from_millis(10));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(sandbox.ok("evaluate solved.fet --locks-as-solution").contains("FET's soft total"));
}
