//! Files that cannot be read, and what is said about them.

use insta::assert_snapshot;
use khe_xml::{MAX_DOCTYPE_BYTES, MAX_ERRORS, MAX_FILE_BYTES};

use crate::{SCHOOL, edited, read};

#[track_caller]
fn errors(bytes: impl AsRef<[u8]>) -> String {
    read(bytes).expect_err("the file is refused").to_string()
}

/// The errors of one edited school after another.
#[track_caller]
fn errors_of_each(edits: &[(&str, &str)]) -> String {
    edits.iter().map(|&edit| errors(edited(&[edit]))).collect::<Vec<_>>().join("\n\n")
}

#[test]
fn files_that_are_no_archive() {
    let files: [&[u8]; 7] = [
        b" \n",
        b"teacher,class\n",
        b"PK\x03\x04",
        b"<html/>",
        b"<Instance/>",
        b"<HighSchoolTimeTableArchive/>",
        b"<HighSchoolTimetableArchive/>\n<HighSchoolTimetableArchive/>",
    ];
    assert_snapshot!(files.map(errors).join("\n"));
}

#[test]
fn a_file_cut_off_anywhere_says_so() {
    for length in 1..SCHOOL.trim_end().len() {
        let said = errors(&SCHOOL.as_bytes()[..length]);
        assert!(said.contains("cut off"), "after {length} bytes: {said}");
    }
}

#[test]
fn malformed_markup() {
    assert_snapshot!(errors_of_each(&[
        ("Zoë Smith", "Zoë & Smith"),
        ("Zoë Smith", "Zoë&nbsp;Smith"),
        ("</Duration>", "</duration>"),
        ("Id=\"Mon1\"", "Id=Mon1"),
        ("Monday", "Mon\u{B}day"),
        ("UTF-8", "EBCDIC"),
    ]));
}

#[test]
fn text_in_an_unknown_code_page_is_not_guessed() {
    let (before, after) = SCHOOL.split_once("Zoë").unwrap();
    assert_snapshot!(errors([before.as_bytes(), b"\xCC\xE1\xF1\xDF\xE1", after.as_bytes()].concat()), @r#"
    school.xml:12:36: the text here is not valid UTF-8
      help: save the file as UTF-8; an XML file may instead name its encoding in its declaration
    "#);
}

#[test]
fn several_errors_come_at_once_in_order() {
    let text = edited(&[
        ("Reference=\"Smith\"", "Reference=\"Smiht\""),
        ("<Duration>1</Duration>", "<Duratoin>1</Duratoin>"),
        ("<Weight>1<", "<Weight>-1<"),
    ]);
    assert_snapshot!(errors(format!("\r\n{}", text.replace('\n', "\r\n"))));
}

#[test]
fn nothing_is_skipped_in_silence() {
    assert_snapshot!(errors_of_each(&[
        ("<Event Id=\"8B-Art\"", "<Event Id=\"8B-Art\" Colour=\"red\""),
        ("<Duration>1</Duration>", "<Duration>1</Duration><Duration>2</Duration>"),
        ("<Duration>1</Duration>", "<Duration unit=\"h\">1<b/></Duration>"),
        ("<Duration>1</Duration>", ""),
        ("<Constraints>", "<Constraints>\n  to do"),
        ("<Constraints>", "<Constraints><AvoidClashConstraint Id=\"x\"/>"),
        ("<Day Reference=\"Mon\"/>", "<Day>Mon</Day>"),
        ("<Event Id=\"8B-Art\"", "<Event Id=\"7A-Maths\""),
        ("<SolutionGroups>", "<SolutionGroups><SolutionGroup Id=\"draft\"/>"),
        ("<Role>Tutor</Role>", ""),
    ]));
}

#[test]
fn bad_values() {
    assert_snapshot!(errors_of_each(&[
        ("<Duration>2<", "<Duration>0<"),
        ("<Duration>2<", "<Duration>99999999999999999999<"),
        ("<Duration>2<", "<Duration>1.000<"),
        ("<Weight>1<", "<Weight>1001<"),
        (">true<", ">yes<"),
        ("Linear", "Lineer"),
    ]));
}

#[test]
fn xestt_features_need_the_xestt_root() {
    let ward = include_str!("ward.xml").replace("EmployeeScheduleArchive", "HighSchoolTimetableArchive");
    assert_snapshot!(errors(ward));
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let found = read(edited(&[("<Constraints>", &format!("<Constraints>{}", "<X/>".repeat(500)))])).unwrap_err();
    assert_eq!((found.errors.len(), found.omitted), (MAX_ERRORS, 500 - MAX_ERRORS));
    assert!(found.to_string().ends_with("\nand 480 more"));
}

#[test]
fn files_past_the_limits() {
    let attributes: String = (0..40).map(|index| format!(" a{index}=''")).collect();
    let events: String =
        (0..5_000).map(|index| format!("<Event Id='{index}'><Duration>1</Duration></Event>")).collect();
    let solutions = "<Solution Reference='school'/>".repeat(20_001);
    let said = [
        errors(vec![0; MAX_FILE_BYTES + 1]),
        errors("<a>".repeat(100_000)),
        errors(format!("<a{attributes}/>")),
        errors(format!("<!DOCTYPE a [{}]><a/>", " ".repeat(MAX_DOCTYPE_BYTES))),
        errors("<!DOCTYPE a [<!ENTITY x 'ha'><!ENTITY y '&x;&x;'>]><a>&y;</a>"),
        errors(format!("<!DOCTYPE a [<!ENTITY x '{}'>]><a>{}</a>", "x".repeat(10_000), "&x;".repeat(10_000))),
        errors(edited(&[
            ("<Events>", &format!("<Events>{events}")),
            ("<Solution ", &format!("{solutions}<Solution ")),
        ])),
    ];
    assert_snapshot!(said.join("\n"));
}
