//! A table that is to be written.

use jiff::civil::Date;

use super::declared::Sheet;

/// The rows of a declared sheet.
///
/// A row has a text for each declared column in their order, then for each date, then for each computed column. It
/// may end early. The writer stores a text as its column's kind: `7.5` as a number, `08:30` as a time, `2027-03-01`
/// as a date.
#[derive(Clone, Debug)]
pub(crate) struct Content {
    pub(crate) sheet: &'static Sheet,
    pub(crate) dates: Vec<Date>,
    pub(crate) rows: Vec<Vec<String>>,
    /// The rows below the table, after an empty one. The first is their heading, and starts with [`Sheet::footer`].
    pub(crate) footer: Vec<Vec<String>>,
}

impl Content {
    pub(crate) fn new(sheet: &'static Sheet, rows: Vec<Vec<String>>) -> Self {
        Self { sheet, dates: Vec::new(), rows, footer: Vec::new() }
    }

    /// From a line for each row, with `|` between its cells.
    pub(crate) fn of_lines(sheet: &'static Sheet, lines: &str) -> Self {
        let lines = lines.lines().filter(|line| !line.trim().is_empty());
        Self::new(sheet, lines.map(|line| line.split('|').map(|cell| cell.trim().to_owned()).collect()).collect())
    }
}
