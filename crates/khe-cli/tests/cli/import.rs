use std::fs::{self, File};

use insta::assert_snapshot;
use khe_platform::check::evaluate;

use crate::sandbox::{Sandbox, newest, testdata};

const CEDAR: &str = "Sc-cedar.txt H0-cedar-0.txt WD-cedar-0.txt WD-cedar-0.txt";

fn wards() -> Sandbox {
    let sandbox = Sandbox::new();
    let entries = ["wards", "wards/inrc1", "wards/inrc2"].map(|folder| fs::read_dir(testdata(folder)).unwrap());
    for entry in entries.into_iter().flatten().map(Result::unwrap).filter(|entry| entry.path().is_file()) {
        fs::copy(entry.path(), sandbox.path(entry.file_name().to_str().unwrap())).unwrap();
    }
    sandbox
}

#[test]
fn two_commands_lead_from_a_benchmark_file_to_a_roster() {
    let sandbox = wards();
    assert_snapshot!(sandbox.run("import cq14 maple.txt -o maple.xml"), @"
    wrote maple, with 8 nurses and 42 shifts, to maple.xml
    [exit 0]
    ");
    sandbox.ok("solve maple.xml -o roster.xml --threads 1 --work-limit 1000000");
    assert_eq!(evaluate(&newest(&sandbox.archive("roster.xml"))[0]).cost().hard, 0);
    assert_snapshot!(sandbox.ok("info maple.xml"));
}

#[test]
fn imported_rosters_are_explained_in_the_words_of_a_ward() {
    let sandbox = wards();
    let rosters = "--solution Sol-cedar-0-0.txt --solution Sol-cedar-0-1.txt";
    let commands = [
        "import inrc1 birch.xml --solution birch-roster.xml -o 1.xml",
        &format!("import inrc2 {CEDAR} {rosters} -o 2.xml"),
        "evaluate 1.xml 2.xml --details",
    ];
    assert_snapshot!(commands.map(|line| sandbox.run(line)).join("\n"));
}

#[test]
fn other_encodings_and_standard_input_give_the_same_archive() {
    let sandbox = wards();
    let text = fs::read_to_string(sandbox.path("birch.xml")).unwrap().replace('\n', "\r\n");
    let utf16: Vec<u8> = format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    fs::write(sandbox.path("utf16.xml"), utf16).unwrap();
    let piped = sandbox.command("import inrc1 - -q").stdin(File::open(sandbox.path("utf16.xml")).unwrap()).output();
    assert_eq!(String::from_utf8(piped.unwrap().stdout).unwrap(), sandbox.ok("import inrc1 birch.xml"));
}

#[test]
fn a_failed_import_says_why_and_writes_nothing() {
    let sandbox = wards();
    File::create(sandbox.path("huge.txt")).unwrap().set_len(1 << 25).unwrap();
    let commands = [
        "import cq14 birch.xml -o out.xml",
        "import inrc1 maple.txt -o out.xml",
        "import inrc1 birch-roster.xml -o out.xml",
        "import inrc2 H0-cedar-0.txt Sc-cedar.txt WD-cedar-0.txt -o out.xml",
        "import cq14 huge.txt -o out.xml",
        "import inrc1 birch.xml -o birch.xml",
    ];
    assert_snapshot!(commands.map(|line| sandbox.run(line)).join("\n"));
    assert!(!sandbox.path("out.xml").exists());
}

#[test]
fn every_command_says_how_to_import_a_benchmark_of_several_files() {
    let sandbox = wards();
    let commands =
        ["solve ? -o out.xml", "evaluate two.xml ?", "info ?", "check ?", "report ?", "diff ? a b", "merge ?", "-w ?"];
    for command in commands.into_iter().chain(["export ? --format csv"]) {
        let said = sandbox.run(&command.replace('?', "Sc-cedar.txt"));
        assert!(said.contains("`khe import inrc2 SCENARIO") && said.ends_with("[exit 1]"), "{said}");
    }
}

#[test]
fn every_command_reads_a_benchmark_of_one_file_as_its_import() {
    let sandbox = wards();
    for (format, file) in [("cq14", "maple.txt"), ("inrc1", "birch.xml")] {
        sandbox.ok(&format!("import {format} {file} -o ward.xml --skip-unsupported"));
        for command in ["info ? --json", "merge ? --skip-unsupported", "-w ? --skip-unsupported"] {
            assert_eq!(sandbox.ok(&command.replace('?', file)), sandbox.ok(&command.replace('?', "ward.xml")));
        }
        sandbox.ok(&format!("solve {file} -o roster.xml --work-limit 100 --threads 1"));
        let mut roster = sandbox.archive("roster.xml");
        assert_eq!(std::mem::take(&mut roster.instances), sandbox.archive("ward.xml").instances);
        sandbox.write("bare.xml", &khe_xml::write(&roster));
        assert_eq!(sandbox.ok(&format!("evaluate {file} bare.xml")), sandbox.ok("evaluate roster.xml"));
    }
}

#[test]
fn no_archive_takes_the_place_of_a_file_of_another_format() {
    let sandbox = wards();
    let before = fs::read(sandbox.path("birch.xml")).unwrap();
    for line in ["solve birch.xml -o ./birch.xml", "merge two.xml birch.xml -o birch.xml", "-e birch.xml"] {
        let said = sandbox.run(line);
        assert!(said.contains("would be replaced by an archive") && said.ends_with("[exit 2]"), "{said}");
    }
    assert_eq!(fs::read(sandbox.path("birch.xml")).unwrap(), before);
}

#[test]
fn formats_are_told_by_content_and_other_spellings_name_the_one_that_is_read() {
    let sandbox = wards();
    sandbox.write("json", r#"{ "id": "cedar", "numberOfWeeks": 2 }"#);
    sandbox.write("week", "<!-- <fet> --><WeekData><Scenario>cedar</Scenario><Requirements/></WeekData>");
    sandbox.write("text", "////\r\nSCHEDULING_PERIOD;\r\n////\r\nbirch, 2024-02-26, 2024-03-03;");
    sandbox.write("ros", "<SchedulingPeriod><Shift ID='D'><Duration>480</Duration></Shift></SchedulingPeriod>");
    sandbox.write("fet", "<?xml version='1.0'?>\n<fet version='6'/>");
    let commands = [
        "info birch-roster.xml",
        "info WD-cedar-0.txt",
        "info fet",
        "info json",
        "import inrc2 Sc-cedar.txt H0-cedar-0.txt week",
        "import inrc1 text",
        "import cq14 ros",
        "import inrc1 school.xml",
    ];
    assert_snapshot!(commands.map(|line| sandbox.run(line)).join("\n"));
}

#[test]
fn exported_rosters_import_again_at_the_same_cost() {
    let sandbox = wards();
    let cost = |name: &str| evaluate(&newest(&sandbox.archive(name))[0]).cost();
    // This history is of the second week, and its name holds no number.
    let later = fs::read_to_string(sandbox.path("H0-cedar-0.txt")).unwrap().replace("0 cedar", "1 cedar");
    sandbox.write("later.txt", &later);
    for (format, files, output, solutions) in [
        ("inrc1", "birch.xml", "roster.xml", "roster.xml"),
        ("inrc2", CEDAR, "all", "all/sol-week0.txt --solution all/sol-week1.txt"),
        ("inrc2", CEDAR, "all", "all/sol-week0.txt all/sol-week1.txt"),
        ("inrc2", CEDAR, "all", "all"),
        ("inrc2", "Sc-cedar.txt later.txt WD-cedar-0.txt", "rest", "rest/sol-week1.txt"),
    ] {
        sandbox.ok(&format!("import {format} {files} -o ward.xml"));
        sandbox.ok("solve ward.xml -o ward.xml --threads 1 --work-limit 100000");
        let said = sandbox.run(&format!("export ward.xml --format {format} -o {output}"));
        assert!(!said.contains("warning") && said.ends_with("[exit 0]"), "{said}");
        sandbox.ok(&format!("import {format} {files} --solution {solutions} -o again.xml"));
        assert_eq!(cost("again.xml"), cost("ward.xml"));
    }
    let commands = ["ward.xml --format inrc1", "ward.xml --format inrc2", "two.xml --format inrc1"];
    assert_snapshot!(commands.map(|line| sandbox.run(&format!("export {line}"))).join("\n"), @r#"
    error: "cedar" is not an INRC-2010 ward
      help: the format is for wards made by `khe import inrc1`
    [exit 1]
    error: each week has a file, so they go in a folder
      help: name one, as in -o weeks
    [exit 2]
    error: the format holds one ward, but there are 2
      help: choose one with -i ID
    [exit 2]
    "#);
}
