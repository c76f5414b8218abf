//! Wards as workbooks.

mod checker;
mod rules;
mod typed;
mod words;

use std::io::Cursor;

use calamine::{Data, DataType, Reader, Xlsx};
use khe_import::workbook::Workbook;
use khe_platform::Instance;
use khe_solvers::{Budget, Options};
use khe_testkit::Sheets;

/// From the name of each sheet, and a line for each row with `|` between its cells.
fn sheets(all: &[(&str, &str)]) -> Sheets {
    Sheets::of(all)
}

fn workbook(sheets: &Sheets) -> Workbook {
    let files = sheets.csv();
    Workbook::from_csv("ward", &Vec::from_iter(files.iter().map(|it| (it.0.as_str(), it.1.as_bytes())))).unwrap()
}

fn instance(sheets: &Sheets) -> Instance {
    workbook(sheets).read().unwrap_or_else(|error| panic!("{error}")).archive.instances.remove(0)
}

/// The workbook that a solve writes.
fn solved(sheets: &Sheets, work: u64) -> Vec<u8> {
    let mut options = Options::default();
    options.threads = 1;
    let timetable = khe_solvers::solve(&instance(sheets), &options, Budget::work(work)).timetable();
    workbook(sheets).with_results(&timetable).unwrap()
}

/// The cells of a workbook's sheet `Roster`, with the cover below.
fn roster(xlsx: &[u8]) -> Vec<Vec<String>> {
    let text = |cell: &Data| match cell.get_datetime().map(|it| it.to_ymd_hms_milli()) {
        Some((year, month, day, ..)) => format!("{year}-{month:02}-{day:02}"),
        None => cell.to_string(),
    };
    let range = Xlsx::new(Cursor::new(xlsx)).unwrap().worksheet_range("Roster").unwrap();
    range.rows().map(|row| row.iter().map(text).collect()).collect()
}

/// The input, and last the people's rows of a result.
fn with_roster(input: &Sheets, xlsx: &[u8]) -> Sheets {
    let mut sheets = input.clone();
    sheets.0.push(("Roster".to_owned(), roster(xlsx).into_iter().take_while(|row| !row[0].is_empty()).collect()));
    sheets
}
