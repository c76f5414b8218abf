//! Today's `khe` against what each release wrote, printed and accepted, as recorded in `testdata/releases`.

use std::fs;
use std::mem::discriminant;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::sandbox::{Sandbox, testdata, transcript};

/// These JSON keys hold wording or the findings of a search, which may improve. Only their form must stay.
const FREE_KEYS: [&str; 6] = ["message", "messages", "error", "losses", "findings", "warnings"];

fn releases() -> Vec<PathBuf> {
    let entries = fs::read_dir(testdata("releases")).unwrap().map(|entry| entry.unwrap().path());
    let folders: Vec<_> = entries.filter(|path| path.is_dir()).collect();
    assert!(!folders.is_empty());
    folders
}

fn read(path: &Path) -> String {
    let text = fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    assert!(!text.is_empty(), "{} is empty", path.display());
    text
}

#[test]
fn every_released_flag_and_value_is_accepted() {
    let sandbox = Sandbox::new();
    for release in releases() {
        for line in read(&release.join("flags.txt")).lines() {
            // A value may have spaces in it. The parser checks all that stands before `-h`, and then stops.
            let (command, flag) = line.find(" -").map_or((line, None), |at| (&line[..at], Some(&line[at + 1..])));
            let output = sandbox.command(command).args(flag).arg("-h").output().unwrap();
            assert!(output.status.success(), "{}: khe {line}\n{}", release.display(), transcript(&output));
        }
    }
}

#[test]
fn every_recorded_command_keeps_its_exit_status_and_its_json() {
    for release in releases() {
        let sandbox = Sandbox::copy_of(&release.join("archives"));
        for row in read(&release.join("commands.tsv")).lines() {
            let [status, json, line] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("bad row: {row}") };
            let (output, place) =
                (sandbox.command(line).output().unwrap(), format!("{}: khe {line}", release.display()));
            assert_eq!(output.status.code(), status.parse().ok(), "{place}\n{}", transcript(&output));
            if json != "-" {
                let old = serde_json::from_str(&read(&release.join("json").join(json))).unwrap();
                assert_kept(&old, &serde_json::from_slice(&output.stdout).unwrap(), false, &format!("{place}: "));
            }
        }
    }
}

/// Keys may be added. If `is_free`, values and the lengths of lists may change too, but not their types.
fn assert_kept(old: &Value, new: &Value, is_free: bool, place: &str) {
    assert_eq!(discriminant(old), discriminant(new), "{place} was {old}, and is {new}");
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (key, old) in old {
                let new = new.get(key).unwrap_or_else(|| panic!("{place}.{key} is gone"));
                assert_kept(old, new, is_free || FREE_KEYS.contains(&key.as_str()), &format!("{place}.{key}"));
            }
        }
        (Value::Array(old), Value::Array(new)) => {
            let fits = if is_free { old.is_empty() || !new.is_empty() } else { old.len() == new.len() };
            assert!(fits, "{place} had {} elements, and has {}", old.len(), new.len());
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                assert_kept(old, new, is_free, &format!("{place}[{index}]"));
            }
        }
        _ => assert!(is_free || old == new, "{place} was {old}, and is {new}"),
    }
}

#[test]
fn every_released_archive_is_written_back_whole() {
    for release in releases() {
        let sandbox = Sandbox::copy_of(&release.join("archives"));
        for entry in fs::read_dir(release.join("archives")).unwrap().map(Result::unwrap) {
            let name = entry.file_name().into_string().unwrap();
            let rewritten = sandbox.ok(&format!("-w {name}"));
            // The old content must stay in its order, but more may come between.
            let mut kept = content(&rewritten).into_iter();
            for part in content(&read(&entry.path())) {
                assert!(kept.any(|it| it == part), "{}: lost {part}", entry.path().display());
            }
            sandbox.write("rewritten.xml", &rewritten);
            let [before, after] = [name.as_str(), "rewritten.xml"].map(|file| {
                let output = sandbox.command(&format!("evaluate {file} --json")).output().unwrap();
                serde_json::from_slice(&output.stdout).unwrap()
            });
            assert_kept(&before, &after, false, &format!("{}, rewritten: ", entry.path().display()));
        }
    }
}

/// Each element with its text, and each attribute, after the path that leads to it. This does not use khe's reader,
/// which would be blind to its own losses.
fn content(xml: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let mut parts = Vec::new();
    for element in document.descendants().filter(roxmltree::Node::is_element) {
        let step = |it: roxmltree::Node| {
            let id = it.attribute("Id").or(it.attribute("Reference")).map(|id| format!("[{id}]"));
            format!("{}{}", it.tag_name().name(), id.unwrap_or_default())
        };
        let mut steps: Vec<_> = element.ancestors().map(step).collect();
        steps.reverse();
        let path = steps.join("/");
        parts.push(format!("{path} {:?}", element.text().unwrap_or_default().trim()));
        parts.extend(element.attributes().map(|it| format!("{path}@{}={:?}", it.name(), it.value())));
    }
    parts
}

#[test]
fn the_api_of_every_release_is_compiled() {
    for release in releases() {
        let file = format!("releases/{}/api.rs", release.file_name().unwrap().display());
        assert!(include_str!("../released_api.rs").contains(&file), "tests/released_api.rs does not include {file}");
    }
}
