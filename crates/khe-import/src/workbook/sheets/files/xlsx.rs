//! Excel's format.

use std::io::Cursor;
use std::sync::Arc;

use calamine::{DataRef, HorizontalAlignment, Reader, SheetType, SheetVisible, Style, TextRotation, Xlsx, XlsxError};
use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

use super::{Opened, Tally, damaged};
use crate::workbook::sheets::faults::Fault;
use crate::workbook::sheets::grid::{Grid, Look, Merged, Stored, Value};

type File<'a> = Xlsx<Cursor<&'a [u8]>>;

pub(super) fn read(bytes: &[u8]) -> Result<Opened, Fault> {
    let mut file = File::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut tally, mut grids, mut looks) = (Tally::default(), Vec::new(), Vec::new());
    for sheet in file.sheets_metadata().to_vec().iter().filter(|it| it.typ == SheetType::WorkSheet) {
        let mut grid = tally.sheet(&sheet.name)?;
        grid.is_hidden = sheet.visible != SheetVisible::Visible;
        read_cells(&mut file, &mut grid, &mut tally, &mut looks)?;
        add_formulas(&mut file, &mut grid, &mut tally)?;
        let merged = file.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?;
        grid.merged =
            merged.iter().map(|it| Merged { rows: it.start.0..=it.end.0, columns: it.start.1..=it.end.1 }).collect();
        grids.push(grid);
    }
    Ok(Opened { names: file.defined_names().to_vec(), ..grids.into() })
}

fn read_cells(
    file: &mut File<'_>,
    grid: &mut Grid,
    tally: &mut Tally,
    looks: &mut Vec<Arc<Look>>,
) -> Result<(), Fault> {
    let epoch = if file.has_1904_epoch() { Date::constant(1904, 1, 1) } else { Date::constant(1899, 12, 30) };
    let mut reader = match file.worksheet_cells_reader(&grid.name) {
        Err(XlsxError::NotAWorksheet(_)) => return Ok(()),
        reader => reader.map_err(damaged)?,
    };
    if looks.is_empty() {
        looks.extend(reader.styles().iter().map(|style| Arc::new(look(style))));
    }
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        let look = looks.get(style).cloned().unwrap_or_default();
        if let Some(value) = value(cell.get_value(), &look, epoch) {
            tally.put(grid, cell.get_position(), Stored { value, formula: None, look })?;
        }
    }
    Ok(())
}

fn add_formulas(file: &mut File<'_>, grid: &mut Grid, tally: &mut Tally) -> Result<(), Fault> {
    let Ok(mut reader) = file.worksheet_cells_reader(&grid.name) else { return Ok(()) };
    while let Some(cell) = reader.next_cell_with_formula().map_err(damaged)? {
        let Some(formula) = cell.formula.filter(|it| !it.is_empty()) else { continue };
        let unsaved = || Stored { value: Value::Uncalculated, formula: None, look: Arc::default() };
        let saved = grid.cells.remove(&cell.pos).inspect(|_| tally.cells -= 1);
        tally.put(grid, cell.pos, Stored { formula: Some(formula.into()), ..saved.unwrap_or_else(unsaved) })?;
    }
    Ok(())
}

fn value(data: &DataRef<'_>, look: &Look, epoch: Date) -> Option<Value> {
    Some(match data {
        DataRef::Empty => return None,
        DataRef::Int(number) => Value::Number(*number as f64),
        DataRef::Float(number) => Value::Number(*number),
        DataRef::String(text) | DataRef::DurationIso(text) => Value::Text(text.as_str().into()),
        DataRef::SharedString(text) => Value::Text((*text).into()),
        DataRef::Bool(truth) => Value::Truth(*truth),
        DataRef::Error(error) => Value::Error(error.to_string().into()),
        DataRef::DateTimeIso(text) => {
            text.trim_end_matches('Z').parse().map_or_else(|_| Value::Text(text.as_str().into()), Value::Date)
        }
        DataRef::DateTime(moment) => {
            let (days, format) = (moment.as_f64(), look.number_format.to_lowercase());
            let is_clock = format.contains('h') && !format.contains(['d', 'y']);
            let since = SignedDuration::try_from_secs_f64((days * 86_400.0).round());
            match since.and_then(|since| DateTime::from(epoch).checked_add(since)) {
                _ if moment.is_duration() || is_clock || days < 1.0 => Value::Time(days),
                Ok(date) => Value::Date(date),
                Err(_) => Value::Number(days),
            }
        }
    })
}

fn look(style: &Style) -> Look {
    let rgb = |colour: calamine::Color| colour.to_argb() & 0xFF_FFFF;
    let (font, alignment) = (style.font.as_ref(), style.alignment.as_ref());
    let format = style.number_format.as_ref().map(|it| it.format_code.clone());
    Look {
        number_format: format.filter(|it| !it.eq_ignore_ascii_case("general")).unwrap_or_default(),
        is_shown: false,
        is_bold: font.is_some_and(|it| it.is_bold()),
        is_italic: font.is_some_and(|it| it.is_italic()),
        is_struck: font.is_some_and(|it| it.has_strikethrough()),
        is_wrapped: alignment.is_some_and(|it| it.wrap_text),
        is_centred: alignment.is_some_and(|it| it.horizontal == HorizontalAlignment::Center),
        is_upright: alignment.is_some_and(|it| it.text_rotation == TextRotation::Degrees(90)),
        has_border: style.borders.as_ref().is_some_and(|it| it.has_visible_borders()),
        points: font.and_then(|it| it.size).map(|size| size.round() as u16),
        colour: font.and_then(|it| it.color).map(rgb),
        fill: style.fill.as_ref().filter(|it| it.is_visible()).and_then(|it| it.get_color()).map(rgb),
    }
}
