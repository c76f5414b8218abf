//! Files as people save them.

use khe_platform::CostFunction::{Linear, Quadratic, Step, SumSquares, SumSteps};

use crate::{SCHOOL, edited, read};

#[track_caller]
fn check_same(bytes: impl AsRef<[u8]>) {
    assert_eq!(read(bytes), read(SCHOOL));
}

fn latin_1(text: &str) -> Vec<u8> {
    text.chars().map(|character| u8::try_from(character).unwrap()).collect()
}

#[test]
fn unicode_encodings() {
    check_same(format!("\u{FEFF}{SCHOOL}"));
    check_same(edited(&[("UTF-8", "UTF-16")]));
    for text in [SCHOOL.to_owned(), format!("\u{FEFF}{}", edited(&[("UTF-8", "UTF-16")]))] {
        check_same(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        check_same(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
}

#[test]
fn western_code_pages_declared_or_not() {
    for declared in ["ISO-8859-1", "Latin-1", "windows-1252", "UTF-8"] {
        check_same(latin_1(&edited(&[("UTF-8", declared)])));
    }
    let archive = read(latin_1(&edited(&[("Zoë", "O\u{92}Neil")]))).unwrap();
    assert_eq!(archive.instances[0].resources().first().unwrap().name, "O’Neil Smith");
}

#[test]
fn line_endings_and_preambles() {
    check_same(SCHOOL.replace('\n', "\r\n"));
    check_same(SCHOOL.replace('\n', "\r"));
    check_same(format!("\n  <!-- saved on Monday -->\n{SCHOOL}\u{1A}"));
    check_same(edited(&[("<High", "<!DOCTYPE HighSchoolTimetableArchive SYSTEM \"xhstt.dtd\"><High")]));
    check_same(edited(&[("<High", "<!DOCTYPE a [<!-- Zoë's --><!ENTITY z 'Zo&#235;'>]><High"), ("Zoë S", "&z; S")]));
    let namespaces = r#"Archive xmlns="urn:x" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="t">"#;
    check_same(edited(&[("Archive>", namespaces)]));
}

#[test]
fn padding_comments_and_case_in_values() {
    check_same(edited(&[
        ("<Duration>2<", "<Duration>\n <!-- a double --> 2.0\u{A0}<"),
        ("Zoë Smith", " Zoë<!-- née Jones --><![CDATA[ Smith]]>\n"),
        ("Reference=\"Smith\"", "Reference=' Smith '"),
        (">true<", ">True<"),
        (">false<", "> FALSE <"),
        ("Linear", "linear"),
    ]));
}

#[test]
fn children_out_of_order() {
    let moved = |name: &str, before: &str| {
        let close = format!("</{name}>");
        let part = &SCHOOL[SCHOOL.find(&format!("<{name}")).unwrap()..SCHOOL.find(&close).unwrap() + close.len()];
        edited(&[(part, ""), (before, &format!("{part}{before}"))])
    };
    check_same(moved("SolutionGroups", "<Instances>"));
    check_same(moved("Times", "</Instance>"));
    check_same(moved("LimitIdleTimesConstraint", "<AvoidClashesConstraint"));
    check_same(moved("Weight", "<Name>No clashes"));
}

#[test]
fn a_missing_name_is_the_id() {
    check_same(edited(&[("<Name>Mon1</Name>", "")]));
}

#[test]
fn old_cost_functions_become_modern_where_they_can() {
    let functions = |old| {
        let archive = read(edited(&[("Linear", old), ("Quadratic", old)])).unwrap();
        let [clashes, idle] = &**archive.instances[0].constraints() else { panic!("the school has two constraints") };
        (clashes.cost_function, idle.cost_function)
    };
    assert_eq!(
        ["Sum", "SquareSum", "StepSum", "SumSquares", "SumSteps"].map(functions),
        [(Linear, Linear), (Quadratic, Quadratic), (Step, Step), (SumSquares, Quadratic), (SumSteps, Step)]
    );
}
