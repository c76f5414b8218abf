//! The tasks, run on a folder of small cases.

use std::fs;
use std::path::{MAIN_SEPARATOR, Path};
use std::process::Command;

use tempfile::TempDir;

fn cases() -> TempDir {
    let folder = TempDir::new().unwrap();
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../testdata/constraints");
    for name in ["assign-time.xml", "link-events.xml"] {
        fs::copy(source.join(name), folder.path().join(name)).unwrap();
    }
    folder
}

/// Whether the task succeeded, and all that it printed, with each run of spaces made one and `/` in paths.
fn xtask(folder: &TempDir, line: &str) -> (bool, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_xtask")).current_dir(folder).args(line.split(' ')).output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap().replace(MAIN_SEPARATOR, "/");
    (output.status.success(), text.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" "))
}

#[test]
fn bench_sets_costs_beside_the_published_ones_or_the_best_in_the_file() {
    let folder = cases();
    let file = folder.path().join("assign-time.xml");
    fs::write(&file, fs::read_to_string(&file).unwrap().replace("\"AssignTime\"", "\"NL-KP-05\"")).unwrap();
    let (ok, text) = xtask(&folder, "bench . --work-limit 10000 --threads 1 --seeds 4,5 --tsv out.tsv");
    assert!(ok && text.contains("best known on 2 of 2") && text.contains("KHE14x8 on 1 of 1"), "{text}");
    let table = fs::read_to_string(folder.path().join("out.tsv")).unwrap();
    let without_seconds = |line: &str| {
        let cells: Vec<_> = line.split('\t').collect();
        [&cells[..2], &cells[3..]].concat().join(" ")
    };
    let expected = [
        "instance cost best known reported reported bound KHE14 KHE14x8 KHE24x24 seed 4 seed 5",
        "NL-KP-05 0,0 0,425 0,399 0,89 18,5189 8,6250 2,1466 0,0 0,0",
        "LinkEvents 0,0 2,0 - - - - - 0,0 0,0",
    ];
    assert_eq!(table.lines().map(without_seconds).collect::<Vec<_>>(), expected);
}

#[test]
fn verify_fails_on_a_wrong_cost_and_on_one_that_is_not_listed() {
    let folder = cases();
    let verify = |rows: &[(&str, u32)]| {
        let mut table = "file\tinstance\tgroup\tindex\tconstraint\thard\tsoft\n".to_owned();
        for (constraint, hard) in rows {
            table += &format!("assign-time.xml\tAssignTime\tExample\t0\t{constraint}\t{hard}\t0\n");
        }
        fs::write(folder.path().join("expected-costs.tsv"), table).unwrap();
        xtask(&folder, "verify .")
    };
    let (ok, text) = verify(&[("*", 6), ("HasTime", 6)]);
    assert!(ok && text.contains("| . | 1 | 1 | 2 | 0 |"), "{text}");
    let (ok, text) = verify(&[("*", 7), ("HasTime", 6)]);
    assert!(!ok && text.contains("expected hard 7, soft 0, found hard 6, soft 0"), "{text}");
    let (ok, text) = verify(&[("*", 6)]);
    assert!(!ok && text.contains("constraint HasTime: expected no row"), "{text}");
}

#[test]
fn regress_wants_a_figure_for_each_instance() {
    let (ok, text) = xtask(&cases(), "regress assign-time.xml");
    assert!(!ok && text.contains("no figure for AssignTime\n"), "{text}");
}

#[test]
fn footprint_has_a_row_for_each_file() {
    let (ok, text) = xtask(&cases(), "footprint . --time-limit 0.1");
    let labels: Vec<_> = text.lines().skip(2).filter_map(|line| line.split(' ').nth(1)).collect();
    assert!(ok, "{text}");
    assert_eq!(labels, ["assign-time.xml", "link-events.xml", "most"]);
}

#[test]
fn ablate_compares_each_variant_with_the_defaults() {
    let (ok, text) = xtask(&cases(), "ablate . --work-limit 10000 --threads 1");
    assert!(ok && text.contains("| gs_matching_off | seconds | ts_no_node_regularity | seconds | es_off |"), "{text}");
    assert!(text.contains("- defaults: 0,0 in all") && text.contains("solver=khe"), "{text}");
}

#[test]
fn chains_counts_augments_and_repairs() {
    // With no time solver before them, the chains have to assign everything.
    let (ok, text) = xtask(&cases(), "chains assign-time.xml --work-limit 10000 --threads 1 --set ts=tec");
    assert!(ok && text.contains("| Assign time: Ejecting meet assignment |") && text.contains("100.0"), "{text}");
}

/// A folder with these example wards, each under another name.
fn copies_of_wards(copies: &[(&str, &str)]) -> TempDir {
    let (folder, source) = (TempDir::new().unwrap(), Path::new(env!("CARGO_MANIFEST_DIR")).join("../testdata/wards"));
    for (from, to) in copies.iter().map(|(from, to)| (source.join(from), folder.path().join(to))) {
        fs::create_dir_all(to.parent().unwrap()).unwrap();
        fs::copy(from, to).unwrap();
    }
    folder
}

/// The example wards, laid out as the three families of benchmarks are.
fn wards(birch_cost: u32) -> TempDir {
    let folder = copies_of_wards(&[
        ("maple.txt", "a/maple.txt"),
        ("inrc1/birch.xml", "b/instances/birch.xml"),
        ("inrc1/birch-roster.xml", "b/solutions/birch.xml"),
        ("inrc2/Sc-cedar.txt", "c/cedar/Sc-cedar.txt"),
        ("inrc2/H0-cedar-0.txt", "c/cedar/H0-cedar-0.txt"),
        ("inrc2/WD-cedar-0.txt", "c/cedar/WD-cedar-0.txt"),
        ("inrc2/Sol-cedar-0-0.txt", "c/solutions/cedar_0_0-0/week0.txt"),
        ("inrc2/Sol-cedar-0-1.txt", "c/solutions/cedar_0_0-0/week1.txt"),
    ]);
    for (family, name, cost) in [("a", "maple", 1), ("b", "birch", birch_cost), ("c", "cedar_0_0-0", 300)] {
        let table = format!("instance\tbest_known\n{name}\t{cost}\n");
        fs::write(folder.path().join(family).join("best-known.tsv"), table).unwrap();
    }
    folder
}

#[test]
fn verify_holds_rosters_to_their_published_costs() {
    let (ok, text) = xtask(&wards(50), "verify .");
    assert!(ok && text.contains("| ./a | 1 | 0 |\n| ./b | 1 | 0 |\n| ./c | 1 | 0 |"), "{text}");
    let (ok, text) = xtask(&wards(49), "verify .");
    assert!(!ok && text.contains("birch: as imported: expected hard 0, soft 49, found hard 0, soft 50"), "{text}");
}

#[test]
fn bench_gives_the_gaps_of_the_chosen_families() {
    let (ok, text) = xtask(&wards(50), "bench . --family cq14,inrc1 --work-limit 100000 --threads 1");
    assert!(ok && text.contains("- Curtois-Qu 1-21: ") && !text.contains("cedar"), "{text}");
    assert!(text.contains("- INRC-2010: hard cost 0 on 1 of 1, with a mean gap of -"), "{text}");
    let (ok, text) = xtask(&wards(50), "bench . -i cedar_0_0-0 --work-limit 1000 --threads 1");
    assert!(ok && text.contains("- INRC-II four-week: ") && !text.contains("maple"), "{text}");
    let (ok, text) = xtask(&wards(50), "regress . --figures new.tsv --update --add beech");
    assert!(!ok && text.contains("there is no benchmark \"beech\""), "{text}");
}

#[test]
fn bench_knows_the_published_wards_by_their_file_names() {
    let folder = copies_of_wards(&[
        ("maple.txt", "instances1_24/Instance3.txt"),
        ("inrc1/birch-roster.xml", "inrc/best/sprint01.xml"),
        ("inrc1/birch.xml", "inrc/sprint/sprint01.xml"),
        ("maple.txt", "inrc/sprint/sprint01.txt"),
    ]);
    let (ok, text) = xtask(&folder, "bench . --work-limit 1000 --threads 1 --tsv out.tsv");
    assert!(ok, "{text}");
    let table = fs::read_to_string(folder.path().join("out.tsv")).unwrap();
    let best_known = Vec::from_iter(table.lines().map(|line| Vec::from_iter(line.split('\t').step_by(2).take(2))));
    assert_eq!(best_known, [["instance", "best known"], ["Instance3", "1001"], ["sprint01", "56"]]);
}

#[test]
fn plot_draws_each_cost_and_keeps_names_as_text() {
    let folder = TempDir::new().unwrap();
    for (name, cost) in [("short.tsv", "2,90"), ("long.tsv", "0,31")] {
        fs::write(folder.path().join(name), format!("instance\tcost\tbest known\n<A&B>\t{cost}\t0,30\n")).unwrap();
    }
    let (ok, text) = xtask(&folder, "plot 1m=long.tsv 1s=short.tsv -o plot.svg");
    assert!(ok, "{text}");
    let svg = fs::read_to_string(folder.path().join("plot.svg")).unwrap();
    for shown in [">&lt;A&amp;B&gt;<", ">best known 30<", ">2,90<", ">31<", ">60 s<", "points=\"26.0,38.0 186.0,"] {
        assert!(svg.contains(shown), "{shown} in {svg}");
    }
    let (ok, text) = xtask(&folder, "plot 60s=long.tsv 1m=short.tsv -o plot.svg");
    assert!(!ok && text.contains("the same time limit"), "{text}");
}
