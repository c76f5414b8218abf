use std::fs::File;

use insta::assert_snapshot;

use crate::sandbox::{Sandbox, case, transcript};

#[test]
fn an_archive_is_described() {
    let sandbox = Sandbox::new();
    assert_snapshot!("school", sandbox.run("info school.xml"));
    assert_snapshot!("groups", sandbox.run("info two.xml -x AssignTime"));
    sandbox.write("ward.xml", &case("limit-resources"));
    assert_snapshot!("json", sandbox.run("info ward.xml --json"));
}

#[test]
fn bad_input_is_named_with_its_cause() {
    let sandbox = Sandbox::new();
    sandbox.write("typo.xml", &case("avoid-clashes").replacen(r#"Reference="Smith""#, r#"Reference="Smiht""#, 1));
    assert_snapshot!(sandbox.run("info typo.xml"), @r#"
    error: typo.xml:29:22: event "Maths" refers to resource "Smiht", which is not defined
      help: did you mean "Smith"?
    [exit 1]
    "#);
    assert_snapshot!(sandbox.run("info ."), @r"
    error: cannot read .: it is a folder with no CSV files
      help: name a file in it, or put a CSV file there for each sheet
    [exit 1]
    ");
    let missing = sandbox.run("info missing.xml");
    assert!(missing.starts_with("error: cannot read missing.xml: ") && missing.ends_with("[exit 1]"), "{missing}");
}

#[test]
fn an_oversized_file_is_refused_unread() {
    let sandbox = Sandbox::new();
    File::create(sandbox.path("huge.xml")).unwrap().set_len(khe_xml::MAX_FILE_BYTES as u64 + 1).unwrap();
    assert_snapshot!(sandbox.run("info huge.xml"), @r"
    error: cannot read huge.xml: it is over the limit of 1024 MiB
      help: split it into smaller archives
    [exit 1]
    ");
}

#[test]
fn colour_is_for_those_who_want_it() {
    let sandbox = Sandbox::new();
    let is_coloured = |variables: &[&str]| {
        let output = sandbox.command("info .").envs(variables.iter().map(|name| (name, "1"))).output().unwrap();
        transcript(&output).contains('\x1b')
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_pipe_ends_each_command_quietly() {
    let sandbox = Sandbox::new();
    for line in [
        "info two.xml",
        "info two.xml --json",
        "evaluate two.xml -i AssignTime --details",
        "solve two.xml -i AssignTime -q",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(transcript(&sandbox.command(line).stdout(writer).output().unwrap()), "[exit 0]", "{line}");
    }
}

#[test]
fn a_closed_pipe_hides_no_verdict() {
    let sandbox = Sandbox::new();
    sandbox.write("full.xml", &crate::sandbox::preassigned_clash());
    let bad = crate::sandbox::case("order-events").replace(r#"<Time Reference="Tue1"/>"#, r#"<Time Reference="X"/>"#);
    sandbox.write("bad.xml", &bad);
    for (line, status) in [("check full.xml", 3), ("check full.xml --json", 3), ("evaluate bad.xml", 1)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(sandbox.command(line).stdout(writer).output().unwrap().status.code(), Some(status), "{line}");
    }
}
