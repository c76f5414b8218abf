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
