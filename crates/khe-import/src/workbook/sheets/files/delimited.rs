//! A folder of CSV files.

use std::collections::HashSet;
use std::sync::Arc;

use csv::{ReaderBuilder, StringRecord};

use super::{Tally, too_large};
use crate::limits::MAX_WORKBOOK_BYTES;
use crate::workbook::sheets::declared::Sheet;
use crate::workbook::sheets::faults::{Fault, Place};
use crate::workbook::sheets::grid::{Grid, Look, Stored, Value};
use crate::workbook::sheets::words::{is_heading, stem};

/// How many rows are tried with each delimiter.
const SAMPLE_ROWS: usize = 50;

/// Reads each file as the sheet of its name. The declared headings tell which delimiter a file uses.
pub(crate) fn read_folder(files: &[(&str, &[u8])], sheets: &[&Sheet]) -> Result<Vec<Grid>, Fault> {
    if files.iter().map(|(_, bytes)| bytes.len()).sum::<usize>() > MAX_WORKBOOK_BYTES {
        return Err(too_large());
    }
    let headings = HashSet::from_iter(sheets.iter().flat_map(|sheet| sheet.columns).map(|column| stem(column.name)));
    let stems = Vec::from_iter(files.iter().map(|(name, _)| name.rsplit_once('.').map_or(*name, |it| it.0)));
    let prefix = prefix(&stems, sheets);
    let (mut tally, mut grids) = (Tally::default(), Vec::new());
    for ((name, bytes), stem) in files.iter().zip(stems) {
        let mut grid = tally.sheet(stem.strip_prefix(prefix).unwrap_or(stem).trim())?;
        match khe_xml::decode(&khe_xml::Source::new(*name, bytes)) {
            Ok(text) => read_cells(&text, &headings, &mut grid, &mut tally)?,
            Err(error) => {
                let cause = format!("line {} of {name} cannot be read: {}", error.line, error.message);
                grid.unreadable = Some(Fault::new(Place::sheet(&grid.name), cause, "save it as CSV in UTF-8"));
            }
        }
        grids.push(grid);
    }
    Ok(grids)
}

/// What stands before the sheet's name in `school-Lessons.csv`, as spreadsheet programs name the files.
fn prefix<'a>(stems: &[&'a str], sheets: &[&Sheet]) -> &'a str {
    let parts = stems.iter().map(|stem| stem.split_at(stem.rfind(['-', '_']).map_or(0, |at| at + 1)));
    let needed = parts.filter(|(_, name)| sheets.iter().any(|it| it.is_needed && is_heading(name, it.name)));
    needed.map(|(prefix, _)| prefix).min_by_key(|prefix| prefix.len()).unwrap_or_default()
}

fn records(text: &str, delimiter: u8) -> impl Iterator<Item = StringRecord> {
    let reader =
        ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    reader.into_records().map_while(Result::ok)
}

fn delimiter(text: &str, headings: &HashSet<String>) -> u8 {
    let score = |delimiter: &u8| {
        let named = |record: &StringRecord| record.iter().take(100).filter(|it| headings.contains(&stem(it))).count();
        records(text, *delimiter).take(SAMPLE_ROWS).map(|record| (named(&record), record.len())).max()
    };
    // The last wins a tie.
    [b'|', b'\t', b';', b','].into_iter().max_by_key(score).unwrap_or(b',')
}

fn read_cells(text: &str, headings: &HashSet<String>, grid: &mut Grid, tally: &mut Tally) -> Result<(), Fault> {
    let (text, delimiter) = match text.as_bytes() {
        [b's', b'e', b'p', b'=', stated @ 0..0x80, b'\n', ..] => (&text[6..], *stated),
        _ => (text, delimiter(text, headings)),
    };
    let [typed, shown] = [false, true].map(|is_shown| Arc::new(Look { is_shown, ..Look::default() }));
    let mut row = 0_u32;
    let mut records = records(text, delimiter).peekable();
    while let Some(record) = records.next() {
        let rest = text.get(record.position().map_or(0, |it| it.byte() as usize)..).unwrap_or_default();
        // The parser passes over empty lines, which a spreadsheet shows as rows.
        row += rest.bytes().take_while(|&byte| byte == b'\n').count() as u32;
        let is_open = record.iter().next_back().is_some_and(|it| it.contains('\n')) && records.peek().is_none();
        if is_open && rest.bytes().filter(|&byte| byte == b'"').count() % 2 == 1 {
            let place = grid.place((row, record.len() as u32 - 1));
            grid.unreadable = Some(Fault::new(place, "a quotation mark opens here and never closes", "close it"));
        }
        for (column, field) in (0..).zip(&record).filter(|(_, field)| !field.is_empty()) {
            // Programs write ="007" to keep a name from becoming a number.
            let quoted = field.strip_prefix("=\"").and_then(|it| it.strip_suffix('"'));
            let (field, look) = quoted.map_or((field, &shown), |text| (text, &typed));
            let is_error =
                ["#REF!", "#N/A", "#NAME?", "#VALUE!", "#DIV/0!", "#NV", "#BEZUG!", "#WERT!"].contains(&field);
            let value = if is_error { Value::Error(field.into()) } else { Value::Text(field.into()) };
            tally.put(grid, (row, column), Stored { value, formula: None, look: Arc::clone(look) })?;
        }
        row += 1;
    }
    Ok(())
}
