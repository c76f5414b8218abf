//! Schools as workbooks.

mod checker;
mod edits;
mod reading;
mod rules;
mod words;

use std::io::Cursor;

use calamine::{Reader, Xlsx};
use khe_import::workbook::Workbook;
use khe_platform::{Archive, Timetable};
use khe_solvers::{Budget, Options};
use khe_testkit::Sheets;

use crate::sandbox::Sandbox;

fn workbook(sheets: &Sheets) -> Workbook {
    let files = sheets.csv();
    Workbook::from_csv("school", &Vec::from_iter(files.iter().map(|it| (it.0.as_str(), it.1.as_bytes())))).unwrap()
}

fn archive(sheets: &Sheets) -> Archive {
    workbook(sheets).read().unwrap_or_else(|error| panic!("{error}")).archive
}

fn solve(sheets: &Sheets, work: u64) -> Timetable {
    let mut options = Options::default();
    options.threads = 1;
    khe_solvers::solve(&archive(sheets).instances[0], &options, Budget::work(work)).timetable()
}

/// The cells of a workbook's sheet `Timetable`.
fn timetable_rows(xlsx: &[u8]) -> Vec<Vec<String>> {
    let range = Xlsx::new(Cursor::new(xlsx)).unwrap().worksheet_range("Timetable").unwrap();
    range.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect()
}

/// The input, and last the sheet `Timetable` of its result.
fn with_result(input: &Sheets, timetable: &Timetable) -> Sheets {
    let mut sheets = input.clone();
    sheets.0.push(("Timetable".to_owned(), timetable_rows(&workbook(input).with_results(timetable).unwrap())));
    sheets
}

/// The timetable that the sheet `Timetable` holds.
fn edited(sheets: &Sheets) -> Timetable {
    archive(sheets).groups[0].solutions[0].timetable().unwrap().clone()
}

impl Sandbox {
    fn write_sheets(&self, folder: &str, sheets: &Sheets) {
        std::fs::create_dir_all(self.path(folder)).unwrap();
        sheets.csv().iter().for_each(|(name, text)| self.write(&format!("{folder}/{name}"), text));
    }
}
