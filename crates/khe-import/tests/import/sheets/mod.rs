//! What schools and wards share as workbooks: files, tables, cells, limits and results.

mod files;
mod results;
mod untidy;

use khe_import::workbook::{Imported, Workbook, WorkbookError};
use rust_xlsxwriter::{Format, Formula, Worksheet};

const LESSONS: &str = "Class,Subject,Periods,Teacher\n7A,Maths,3,Müller\n7A,Art,2,Lien\n7B,Maths,3,Müller\n";

fn folder(files: &[(&str, &str)]) -> Result<Workbook, WorkbookError> {
    Workbook::from_csv("school", &Vec::from_iter(files.iter().map(|(name, text)| (*name, text.as_bytes()))))
}

/// A sheet with a line for each row and `|` between cells.
///
/// A cell is a number if it looks like one, `7@000` with a format, `=A1@7` a formula with its value, or `'7` text.
fn sheet(name: &str, lines: &str) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name(name).unwrap();
    for (row, line) in (0..).zip(lines.lines()) {
        for (column, cell) in (0..).zip(line.split('|').map(str::trim)).filter(|it| !it.1.is_empty()) {
            let (value, more) = cell.split_once('@').unwrap_or((cell, "General"));
            match value.parse::<f64>() {
                Ok(number) => sheet.write_with_format(row, column, number, &Format::new().set_num_format(more)),
                _ if value.starts_with('=') => sheet.write(row, column, Formula::new(value).set_result(more)),
                _ => sheet.write(row, column, value.trim_start_matches('\'')),
            }
            .unwrap();
        }
    }
    sheet
}

fn xlsx(sheets: impl IntoIterator<Item = Worksheet>) -> Vec<u8> {
    let mut file = rust_xlsxwriter::Workbook::new();
    sheets.into_iter().for_each(|sheet| file.push_worksheet(sheet));
    file.save_to_buffer().unwrap()
}

fn read(bytes: &[u8]) -> Result<Imported, WorkbookError> {
    Workbook::open("school.xlsx", bytes)?.read()
}

/// The instance as text, without the addresses of the cells that it came from.
fn essence(imported: &Imported) -> String {
    let is_address = |word: &&str| word.split_once('!').is_some_and(|it| it.1.contains(char::is_numeric));
    let text = khe_xml::write(&imported.archive);
    Vec::from_iter(text.split([' ', '<', '>']).filter(|word| !is_address(word))).join(" ")
}

/// Each error and then each warning, on a line of its own.
fn faults(outcome: Result<Imported, WorkbookError>) -> String {
    let (errors, warnings) = outcome.map_or_else(|it| (it.errors, it.warnings), |it| (Vec::new(), it.warnings));
    let errors = errors.iter().map(|it| format!("error: {it}\n"));
    errors.chain(warnings.iter().map(|it| format!("warning: {it}\n"))).collect()
}
