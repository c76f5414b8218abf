//! Invalid solutions, and solutions in other files than their instances.

use insta::assert_snapshot;
use khe_platform::{Archive, Cost, check};
use khe_xml::{Source, read_all, read_each};

use crate::{SCHOOL, edited, read};

const BARE_GROUP: &[u8] = br#"<SolutionGroup Id="mine"><Solution Reference="school"/></SolutionGroup>"#;

fn validity(archive: &Archive) -> Vec<bool> {
    archive.groups.iter().flat_map(|group| &group.solutions).map(|it| it.timetable().is_ok()).collect()
}

#[test]
fn an_invalid_solution_is_explained_kept_and_hides_no_other() {
    let task = r#"<Resource Reference="Smith"><Role>Tutor</Role></Resource>"#;
    let edits = [
        ("<Solution Reference=\"school\">", "<Solution Reference=\"shcool\">"),
        ("<Solution Reference=\"school\">", "<Solution>"),
        ("<Event Reference=\"8B-Art\">", "<Event Reference=\"8B-Arts\">"),
        ("<Time Reference=\"Mon1\"/>", "<Time Reference=\"Mon2\"/>"),
        ("<Time Reference=\"Mon1\"/>", "<Duration>1</Duration>"),
        ("<Time Reference=\"Mon1\"/>", "early <When xmlns:a='urn:a' a:b='&lt;'/><Time Reference=\"Mon9\"/>"),
        ("</Events>\n      </Solution>", "</Events><RunningTime>NaN</RunningTime></Solution>"),
        (task, &task.replace("Tutor", "Tuter")),
        (task, &task.repeat(2)),
    ];
    let said = edits.map(|edit| {
        let archive = read(edited(&[edit])).unwrap();
        assert_eq!(validity(&archive), [false, true]);
        assert_eq!(read(khe_xml::write(&archive)).unwrap(), archive);
        archive.groups[0].solutions[0].timetable().unwrap_err().to_string()
    });
    assert_snapshot!(said.join("\n"));
}

#[test]
fn a_solution_written_without_its_instance_comes_back_whole() {
    let mut solutions = read(SCHOOL).unwrap();
    let school = khe_xml::write(&Archive::new(std::mem::take(&mut solutions.instances)));
    let orphans = read(khe_xml::write(&solutions)).unwrap();
    assert_eq!(validity(&orphans), [false, false]);
    assert_eq!(orphans.groups[0].solutions[0].instance_id(), "school");

    let orphans = khe_xml::write(&orphans);
    let joined = read_all(&[Source::new("a", orphans.as_bytes()), Source::new("b", school.as_bytes())]).unwrap();
    assert_eq!(joined, read(SCHOOL).unwrap());
    assert_eq!(check::evaluate(joined.groups[0].solutions[0].timetable().unwrap()).cost(), Cost::new(1, 0));
}

#[test]
fn a_bare_group_finds_its_instance_in_either_order() {
    let (group, school) = (Source::new("mine.xml", BARE_GROUP), Source::new("school.xml", SCHOOL.as_bytes()));
    assert_eq!(validity(&read_all(&[group.clone(), school.clone()]).unwrap()), [true; 3]);
    assert_eq!(validity(&read_all(&[school, group.clone()]).unwrap()), [true; 3]);
    let alone = read_all(&[group]).unwrap();
    assert_snapshot!(alone.groups[0].solutions[0].timetable().unwrap_err(), @r#"
    mine.xml:1:26: solution group "mine" refers to instance "school", which is not defined
      help: give the file that holds the instance as well
    "#);
}

#[test]
fn files_that_share_an_instance_are_joined() {
    let school = Source::new("school.xml", SCHOOL.as_bytes());
    let joined = read_all(&[school.clone(), school]).unwrap();
    assert_eq!((joined.instances.len(), joined.groups.len(), validity(&joined).len()), (1, 1, 4));
}

#[test]
fn different_instances_with_one_id_can_only_be_read_apart() {
    let changed = edited(&[("<Weight>1<", "<Weight>5<")]);
    let sources = [Source::new("old.xml", SCHOOL.as_bytes()), Source::new("new.xml", changed.as_bytes())];
    assert_snapshot!(read_all(&sources).unwrap_err(), @r#"
    new.xml:4:5: instance "school" differs from the one in old.xml
      help: give one of them another Id, or read the files one at a time
    "#);
    assert_eq!(read_each(&sources).unwrap(), [read(SCHOOL).unwrap(), read(&changed).unwrap()]);
}
