//! The extended root, and the rules that only it allows.

use insta::assert_snapshot;
use khe_platform::{Extension, Model, Rule};
use khe_xml::write;

use crate::read;

const SAMPLE: &str = include_str!("../../../../testdata/constraints/split-assignments-maximum.xml");
const HOLES: &str = include_str!("../../../../testdata/constraints/idle-times-with-holes.xml");
const SEPARATION: &str = include_str!("../../../../testdata/constraints/forbidden-separation.xml");
const PLACES: &str = include_str!("../../../../testdata/constraints/place-changes.xml");
const ROOT: &str = "<ExtendedTimetableArchive Version=\"1\">";

fn with_root(tag: &str) -> String {
    SAMPLE.replace(ROOT, &format!("<{tag}>")).replace("ExtendedTimetableArchive", tag)
}

#[test]
fn a_maximum_is_read_as_an_extension_and_written_under_the_extended_root() {
    let archive = read(SAMPLE).unwrap();
    let extension = archive.instances[0].constraints().first().unwrap().extension();
    assert!(matches!(extension, Some(Extension::SplitAssignmentsMaximum(rule)) if rule.maximum == 2));
    assert_eq!(archive.model, Model::Xestt);
    let text = write(&archive);
    assert!(text.contains(ROOT) && text.contains("<Maximum>2</Maximum>"), "{text}");
}

#[test]
fn an_archive_that_needs_no_extension_is_written_as_a_standard_one() {
    for maximum in ["", "<Maximum>1</Maximum>"] {
        let archive = read(SAMPLE.replace("<Maximum>2</Maximum>", maximum)).unwrap();
        let constraint = archive.instances[0].constraints().first().unwrap();
        assert!(matches!(&constraint.rule, Rule::AvoidSplitAssignments { groups, .. } if groups.len() == 1));
        let text = write(&archive);
        assert!(text.contains("<EmployeeScheduleArchive>") && !text.contains("<Maximum>"), "{text}");
    }
}

#[test]
fn idle_times_need_the_extended_root_only_to_allow_holes() {
    let no_hole = HOLES
        .replace("<Day Reference=\"Mon\"/></Time>", "<TimeGroups><TimeGroup Reference=\"Open\"/></TimeGroups></Time>");
    let archive = read(no_hole.replace(">true</AllowHoles>", ">false</AllowHoles>")).unwrap();
    assert!(write(&archive).contains("<EmployeeScheduleArchive>"));
    assert!(write(&read(HOLES).unwrap()).contains(ROOT));
}

#[test]
fn faults_in_the_school_rules_are_named_with_their_place() {
    let standard = |file: &str| file.replace(" Version=\"1\"", "").replace("ExtendedTimetable", "EmployeeSchedule");
    let files = [
        standard(HOLES),
        standard(SEPARATION),
        standard(PLACES),
        HOLES.replace("<AllowHoles>true</AllowHoles>", ""),
        SEPARATION.replace("<From>0<", "<From>2<"),
        SEPARATION.replace("<From>0<", "<From>-1.5<"),
        SEPARATION.replace("<From>0<", "<From>-3000000000<"),
        SEPARATION.replace("<SecondEventGroup Reference=\"Theory\"/>", ""),
        SEPARATION.replace("<FirstEventGroup Reference=\"Sports", "<FirstEventGroup Reference=\"Sprots"),
        PLACES.replace("<MinSeparation>", "<Resources><Resource Reference=\"Lab\"/></Resources><MinSeparation>"),
        PLACES.replace("<MinSeparation>2", "<MinSeparation>-2"),
    ];
    assert_snapshot!(files.map(|file| read(file).unwrap_err().to_string()).join("\n"));
}

#[test]
fn faults_are_named_with_their_place() {
    let files = [
        with_root("HighSchoolTimetableArchive"),
        with_root("EmployeeScheduleArchive"),
        SAMPLE.replace(">2</Maximum>", ">0</Maximum>"),
        SAMPLE.replace(">2</Maximum>", ">two</Maximum>"),
        SAMPLE.replace(" Version=\"1\"", ""),
        SAMPLE.replace("Version=\"1\"", "Version=\"one\""),
        SAMPLE.replace("Version=\"1\"", "Version=\"2\"").replace("Maximum>", "Limit>"),
    ];
    assert_snapshot!(files.map(|file| read(file).unwrap_err().to_string()).join("\n"));
}
