//! What a written workbook holds, as another reader sees it.

use std::io::Cursor;

use calamine::{Reader, Xlsx};
use khe_import::workbook::{Template, Workbook};
use khe_platform::Timetable;

use super::{read, sheet, xlsx};

fn open(bytes: &[u8]) -> Xlsx<Cursor<&[u8]>> {
    Xlsx::new(Cursor::new(bytes)).unwrap()
}

fn lines(bytes: &[u8], name: &str) -> String {
    let range = open(bytes).worksheet_range(name).unwrap();
    let line =
        |row: &[calamine::Data]| Vec::from_iter(row.iter().map(|it| it.to_string().replace('\n', " ~ "))).join("|");
    range.rows().map(|row| line(row).trim_end_matches(['|', ' ']).to_owned() + "\n").collect()
}

/// The workbook written again, with the timetable that it holds.
fn rewritten(bytes: &[u8]) -> Vec<u8> {
    let workbook = Workbook::open("school.xlsx", bytes).unwrap();
    let archive = workbook.read().unwrap().archive;
    let timetable: &Timetable = archive.groups[0].solutions[0].timetable().unwrap();
    workbook.with_results(timetable).unwrap()
}

fn school() -> Vec<u8> {
    let timetable = "Class | Subject | Teacher | Room | Day | Period | Length | Locked | Note
        7/1 | Maths | '=1+1 | '007 | Tue | 3 | 1 | | test day
        7/1 | Art | Lien | | Tue | 3 | 1
        7/1 | Maths | '=1+1 | '007 | Mon | 1 | 2 | yes";
    xlsx([
        sheet(
            "Lessons",
            "Class | Subject | Periods | Split | Teacher | Room | Note\n7/1 | Maths | 3 | 2+1 | '=1+1 | '007 | ask\n7/1 | Art | 1 | | Lien",
        ),
        sheet("Days", "Day | Periods\nMon | 2\nTue | 3"),
        sheet(
            "Periods",
            "Period | Start | End | Break after\n1 | 8:00 | 8:45\n2 | 8:45 | 9:30 | yes\n3 | 9:50 | 10:35",
        ),
        sheet("Budget", "Paint | 12.5\nTwice | =B1*2@25"),
        sheet("Master", "A sheet of our own"),
        sheet("Timetable", timetable),
    ])
}

#[test]
fn a_result_has_its_grids_and_problems() {
    let result = rewritten(&school());
    let sheets = ["Timetable", "By class", "By room", "Master", "Problems"];
    insta::assert_snapshot!(String::from_iter(sheets.map(|name| format!("== {name}\n{}", lines(&result, name)))));
}

#[test]
fn a_result_keeps_the_input_and_reads_as_it_did() {
    let (input, result) = (school(), rewritten(&school()));
    for name in ["Lessons", "Days", "Periods", "Budget"] {
        assert_eq!(lines(&result, name), lines(&input, name));
    }
    assert_eq!(lines(&result, "Master (2)"), "A sheet of our own\n");
    for name in open(&result).sheet_names() {
        let formulas = open(&result).worksheet_formula(&name).unwrap();
        let formulas = Vec::from_iter(formulas.used_cells().map(|it| it.2.as_str()));
        assert_eq!(formulas, if name == "Budget" { &["B1*2"][..] } else { &[] });
    }
    let again = rewritten(&result);
    assert_eq!(open(&again).sheet_names(), open(&result).sheet_names());
    assert_eq!(lines(&again, "Timetable"), lines(&result, "Timetable"));
    assert_eq!(read(&again).unwrap(), read(&result).unwrap());
}

#[test]
fn a_blank_workbook_has_the_sheets_and_headings_of_the_example() {
    for template in [Template::School, Template::Ward] {
        let (example, blank) = (template.example(), template.blank());
        assert_eq!(read(&example).unwrap().warnings, []);
        assert_eq!(open(&blank).sheet_names(), open(&example).sheet_names());
        for name in open(&blank).sheet_names() {
            assert!(lines(&example, &name).starts_with(lines(&blank, &name).trim_end()), "{name}");
        }
        assert!(lines(&blank, "Guide").ends_with("khe workbook format|1\n"));
    }
}
