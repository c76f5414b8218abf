//! Writes a sheet with every cell at its address. A declared table also gets what helps in editing it.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use rust_xlsxwriter::{DataValidation, Format, Formula, IgnoreError, Note, Worksheet};

use super::{Result, cells, tables};
use crate::workbook::sheets::files::SHEET_SIZE;
use crate::workbook::sheets::{Choices, Column, Grid, Kind, Look, Stored, Table, Tables, Value};

/// In digits.
const WIDTHS: (usize, usize) = (6, 80);
/// In pixels.
const USUAL_HEIGHT: u32 = 20;
/// How many rows past the last have drop-down lists, and are offered in them.
const SPARE_ROWS: u32 = 1000;
/// Excel's limit on the text of a drop-down list.
const LONGEST_LIST: usize = 255;

/// `table` is the one in the sheet, if it has one, and `lists` are those from which its drop-down lists come.
pub(super) fn sheet(grid: &Grid, table: Option<Table<'_>>, lists: Option<&Tables<'_>>) -> Result<Worksheet> {
    let mut sheet = Worksheet::new();
    sheet.set_hidden(grid.is_hidden).set_print_fit_to_pages(1, 0).set_formula_result_default("");
    let columns = HashMap::from_iter(table.iter().flat_map(|table| table.columns()));
    let header = table.and_then(Table::header_row);
    for merged in grid.merged.iter().filter(|it| grid.cells.contains_key(&it.first())) {
        let ((top, left), (bottom, right)) = (merged.first(), (*merged.rows.end(), *merged.columns.end()));
        // The writer stores each covered cell. A range that it refuses, such as one that overlaps, stays unmerged.
        if u64::from(bottom.saturating_sub(top) + 1) * u64::from(right.saturating_sub(left) + 1) <= 1 << 16 {
            let format = cells::format(&grid.cells[&merged.first()].look);
            _ = sheet.merge_range(top, left as u16, bottom, right as u16, "", &format);
        }
    }
    let mut formats = HashMap::<Look, Format>::new();
    for (&(row, column), stored) in &grid.cells {
        let declared = columns.get(&column).filter(|_| header.is_some_and(|header| row > header));
        let of_text = declared.filter(|it| number_format(it.kind) == cells::TEXT).zip(table);
        let restored = of_text.and_then(|(column, table)| table.restored(column, stored));
        let restored = restored.map(|text| tables::stored(Value::Text(text.into()), &Arc::default()));
        let stored = dressed(restored.as_ref().unwrap_or(stored), declared.copied(), header == Some(row));
        if !formats.contains_key(&*stored.look) {
            formats.insert((*stored.look).clone(), cells::format(&stored.look));
        }
        cells::write(&mut sheet, (row, column as u16), &stored, &formats[&*stored.look])?;
    }
    let (widths, mut heights) = (widths(grid, header, &columns), BTreeMap::new());
    for (&column, &width) in &widths {
        sheet.set_column_width(column as u16, width as f64)?;
    }
    for (&(row, column), stored) in &grid.cells {
        let needed = cells::row_height(stored.text().unwrap_or_default(), widths[&column], &stored.look);
        if needed > USUAL_HEIGHT {
            heights.entry(row).and_modify(|it: &mut u32| *it = needed.max(*it)).or_insert(needed);
        }
    }
    for (row, height) in heights {
        sheet.set_row_height_pixels(row, height)?;
    }
    if let (Some(tables), Some(header)) = (lists, header) {
        let last = grid.cells.keys().next_back().map_or(0, |at| at.0);
        let rows = (header + 1, (last + SPARE_ROWS).min(SHEET_SIZE.0 - 1));
        if rows.0 <= rows.1 {
            help_editing(&mut sheet, tables, &columns, rows)?;
        }
    }
    Ok(sheet)
}

fn number_format(kind: Kind) -> &'static str {
    match kind {
        Kind::Name | Kind::Times | Kind::Split | Kind::Days | Kind::Yes => cells::TEXT,
        Kind::Clock => cells::CLOCK,
        Kind::Date => cells::DATE,
        Kind::Whole | Kind::Decimal => "",
    }
}

/// Text in a column of names is formatted as text, and a number from a CSV file is stored as one.
fn dressed(stored: &Stored, column: Option<&Column>, is_heading: bool) -> Stored {
    let mut stored = stored.clone();
    if is_heading && stored.look.fill.is_none() {
        stored.look = Arc::new(Look { number_format: stored.look.number_format.clone(), ..cells::heading() });
    }
    let mut format = cells::needed_format(&stored);
    if let (Some(column), Some(text), None) = (column, stored.text(), &stored.formula) {
        match text.parse::<u32>() {
            Ok(number) if number_format(column.kind).is_empty() => stored.value = Value::Number(number.into()),
            _ if number_format(column.kind) == cells::TEXT => format = cells::TEXT,
            _ => {}
        }
    }
    if stored.look.number_format.is_empty() && !format.is_empty() {
        format.clone_into(&mut Arc::make_mut(&mut stored.look).number_format);
    }
    stored
}

/// Wide enough for what each column holds. A title, which has its row to itself, may run on.
fn widths(grid: &Grid, header: Option<u32>, columns: &HashMap<u32, &Column>) -> BTreeMap<u32, usize> {
    let mut widths = BTreeMap::new();
    for (&(row, column), stored) in &grid.cells {
        let is_alone = grid.cells.range((row, 0)..=(row, u32::MAX)).nth(1).is_none();
        let length = match &stored.value {
            _ if is_alone && header.is_none_or(|header| row < header) => 0,
            Value::Text(text) => text.lines().map(|line| line.chars().count()).max().unwrap_or(0),
            _ if stored.look.is_upright => 0,
            Value::Date(_) => stored.look.number_format.len().clamp(10, 20),
            Value::Number(number) => number.to_string().len().min(12),
            _ => 6,
        };
        let is_typed = header == Some(row) && stored.text().is_some();
        let least = match columns.get(&column).map(|it| it.kind) {
            Some(Kind::Name | Kind::Times | Kind::Days | Kind::Date) if is_typed => 12,
            _ => WIDTHS.0,
        };
        // Upright headings are there to keep their columns narrow.
        let is_narrow =
            header.and_then(|header| grid.cells.get(&(header, column))).is_some_and(|it| it.look.is_upright);
        let wanted = if is_narrow { length.max(4) + length / 6 } else { (length + length / 12 + 2).max(least) };
        let width = widths.entry(column).or_insert(0);
        *width = wanted.min(WIDTHS.1).max(*width);
    }
    widths
}

/// Freezes the header, and gives each column its note, format and drop-down list for the rows from first to last.
fn help_editing(
    sheet: &mut Worksheet,
    tables: &Tables<'_>,
    columns: &HashMap<u32, &Column>,
    (first, last): (u32, u32),
) -> Result<()> {
    sheet.set_freeze_panes(first, u16::from(columns.contains_key(&0)))?.set_repeat_rows(first - 1, first - 1)?;
    for (&position, column) in BTreeMap::from_iter(columns) {
        let position = position as u16;
        if !column.note.is_empty() {
            let height = 20 * (column.note.len().div_ceil(42) as u32 + 1);
            let note = Note::new(column.note).add_author_prefix(false).set_width(300).set_height(height);
            sheet.insert_note(first - 1, position, &note)?;
        }
        let format = number_format(column.kind);
        if !format.is_empty() {
            sheet.set_column_format(position, &cells::plain().set_num_format(format))?;
        }
        if format == cells::TEXT {
            sheet.ignore_error_range(first, position, last, position, IgnoreError::NumberStoredAsText)?;
        }
        if let Some(list) = drop_down(column.choices, tables)? {
            // A cell may hold several names, or one that is not listed yet.
            sheet.add_data_validation(first, position, last, position, &list.show_error_message(false))?;
        }
    }
    Ok(())
}

fn drop_down(choices: Choices, tables: &Tables<'_>) -> Result<Option<DataValidation>> {
    Ok(match choices {
        Choices::Words(words) if words.join(",").len() <= LONGEST_LIST => {
            Some(DataValidation::new().allow_list_strings(words)?)
        }
        Choices::Sheet(name) => tables.list(name).map(|(sheet, rows, column)| {
            let (column, last) =
                (rust_xlsxwriter::utility::column_number_to_name(column as u16), rows.end + SPARE_ROWS);
            let (sheet, first, last) = (sheet.replace('\'', "''"), rows.start + 1, last.min(SHEET_SIZE.0));
            DataValidation::new()
                .allow_list_formula(Formula::new(format!("'{sheet}'!${column}${first}:${column}${last}")))
        }),
        _ => None,
    })
}
