//! Writes one cell so that it reads back as it was. Text never becomes a formula.

use jiff::civil::{Date, DateTime};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Formula, Worksheet};

use super::Result;
use crate::workbook::sheets::{Look, Stored, Value};

pub(super) const TEXT: &str = "@";
pub(super) const DATE: &str = "yyyy-mm-dd";
pub(super) const CLOCK: &str = "hh:mm";
pub(super) const HEADING_FILL: u32 = 0xDD_E5_F0;
pub(super) const BAD_FILL: u32 = 0xFF_C7_CE;
pub(super) const RULE_COLOUR: u32 = 0xA0_A0_A0;
/// The most characters that Excel takes in a cell.
const LONGEST_TEXT: usize = 32_767;

/// Every system has this font or one of the same widths, on which the page breaks depend.
pub(super) fn plain() -> Format {
    Format::new().set_font_name("Arial").set_font_size(10)
}

/// The pixels that a row needs for a text in a column of so many digits. Not every program works that out itself.
pub(super) fn row_height(text: &str, digits: usize, look: &Look) -> u32 {
    let wrapped = || text.lines().map(|line| line.chars().count().div_ceil(digits.max(1)).max(1)).sum();
    let lines: usize = if look.is_wrapped { wrapped() } else { 1 };
    let line = u32::from(look.points.unwrap_or(10)) * 17 / 10;
    if look.is_upright { 118 } else { (lines.min(30) as u32 * line + 3).min(540) }
}

pub(super) fn heading() -> Look {
    Look { is_bold: true, has_border: true, fill: Some(HEADING_FILL), ..Look::default() }
}

pub(super) fn format(look: &Look) -> Format {
    let mut format = match look.number_format.as_str() {
        "" => plain(),
        // This one stands for the short date of the reader's own country.
        "mm-dd-yy" => plain().set_num_format_index(14),
        code => plain().set_num_format(code),
    };
    type Setter = fn(Format) -> Format;
    let switches: [(bool, Setter); 7] = [
        (look.is_bold, Format::set_bold),
        (look.is_italic, Format::set_italic),
        (look.is_struck, Format::set_font_strikethrough),
        (look.is_wrapped, Format::set_text_wrap),
        (look.is_centred, |it| it.set_align(FormatAlign::Center)),
        (look.is_upright, |it| it.set_rotation(90)),
        (look.has_border, |it| it.set_border(FormatBorder::Thin).set_border_color(RULE_COLOUR)),
    ];
    format = switches.into_iter().filter(|it| it.0).fold(format, |format, (_, set)| set(format));
    format = look.points.into_iter().fold(format, Format::set_font_size);
    format = look.colour.into_iter().fold(format, Format::set_font_color);
    look.fill.into_iter().fold(format, Format::set_background_color).set_align(FormatAlign::VerticalCenter)
}

/// As much of a text as a cell holds.
pub(super) fn clipped(text: &str) -> &str {
    text.char_indices().nth(LONGEST_TEXT).map_or(text, |(end, _)| &text[..end])
}

/// Days since Excel's day 0.
pub(super) fn serial(date: DateTime) -> f64 {
    date.duration_since(Date::constant(1899, 12, 30).into()).as_secs_f64() / 86_400.0
}

/// The number format that a value needs if its look has none.
pub(super) fn needed_format(stored: &Stored) -> &'static str {
    match &stored.value {
        Value::Date(_) => DATE,
        Value::Time(_) => CLOCK,
        // Editing the cell would otherwise make a formula of it.
        Value::Text(text) if text.starts_with(['=', '+', '-', '@']) && stored.formula.is_none() => TEXT,
        _ => "",
    }
}

pub(super) fn write(sheet: &mut Worksheet, (row, column): (u32, u16), stored: &Stored, format: &Format) -> Result<()> {
    let number = match stored.value {
        Value::Number(number) | Value::Time(number) => Some(number),
        Value::Date(date) => Some(serial(date)),
        _ => None,
    };
    let result = match &stored.value {
        // A formula's saved text would be taken for a number.
        Value::Text(text) if text.parse::<f64>().is_ok() => None,
        Value::Text(text) | Value::Error(text) => Some(if text.is_empty() { " " } else { clipped(text) }.to_owned()),
        Value::Truth(truth) => Some(truth.to_string().to_uppercase()),
        Value::Uncalculated => Some(String::new()),
        _ => Some(number.unwrap_or_default().to_string()),
    };
    // Brackets name another file or a table of Excel's, which the copy lacks.
    match (stored.formula.as_deref().filter(|it| !it.contains('[')).zip(result), &stored.value) {
        (Some((formula, result)), _) => {
            sheet.write_formula_with_format(row, column, Formula::new(formula).set_result(result), format)
        }
        (_, Value::Text(text) | Value::Error(text)) => {
            sheet.write_string_with_format(row, column, clipped(text), format)
        }
        (_, Value::Truth(truth)) => sheet.write_boolean_with_format(row, column, *truth, format),
        (_, Value::Uncalculated) => sheet.write_blank(row, column, format),
        _ => sheet.write_number_with_format(row, column, number.unwrap_or_default(), format),
    }?;
    Ok(())
}

/// A pale colour for each number, of which neighbours differ most.
pub(super) fn tint(number: usize) -> u32 {
    let hue = (45 + number * 137) % 360;
    let channel = |centre: usize| {
        let distance = ((hue + 540 - centre) % 360).abs_diff(180);
        255 - (distance.clamp(60, 120) - 60) as u32 * 36 / 60
    };
    channel(0) << 16 | channel(120) << 8 | channel(240)
}
