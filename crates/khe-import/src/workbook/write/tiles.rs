//! Draws the cells of a printed grid, and estimates the room that they need.

use std::collections::HashMap;

use khe_report::printed::{Tile, Tone};
use rust_xlsxwriter::{Format, FormatAlign, Worksheet};

use super::{Result, cells};
use crate::workbook::sheets::Look;

/// The mean width of a letter and the height of a line, in pixels for each point of the font's size.
const LETTER: f64 = 0.72;
const LINE: f64 = 1.72;
/// The most pixels that Excel allows a row.
pub(super) const TALLEST_ROW: f64 = 540.0;

/// Second lines are smaller than first ones.
fn smaller(points: u16) -> u16 {
    points - points / 6
}

/// The pixels that a text needs across.
pub(super) fn width(text: &str, points: u16) -> f64 {
    let letters: usize = text.chars().map(|it| if it >= '\u{2E80}' { 2 } else { 1 }).sum();
    letters as f64 * f64::from(points) * LETTER
}

/// The pixels that a tile needs down, if it is so wide. Lines break between words.
pub(super) fn height(tile: &Tile, across: f64, points: u16) -> f64 {
    let of_line = |(text, is_bold): &(String, bool)| {
        let points = if *is_bold { points } else { smaller(points) };
        let (room, mut lines, mut used) = ((across - 6.0).max(10.0), 1.0, 0.0);
        for word in text.split_inclusive(' ') {
            let needed = width(word.trim_end(), points);
            if used > 0.0 && used + needed > room {
                (lines, used) = (lines + 1.0, 0.0);
            }
            lines += (needed / room).ceil().max(1.0) - 1.0;
            used += needed % room + width(" ", points);
        }
        lines * f64::from(points) * LINE
    };
    tile.lines.iter().map(of_line).sum::<f64>() + 4.0
}

/// Keeps the formats, of which a sheet needs few.
#[derive(Default)]
pub(super) struct Painter(HashMap<(Tone, u16), [Format; 2]>);

impl Painter {
    /// Draws a tile whose row 0 is at `top`.
    pub(super) fn draw(&mut self, sheet: &mut Worksheet, top: u32, tile: &Tile, points: u16) -> Result<()> {
        let formats = self.0.entry((tile.tone, points)).or_insert_with(|| formats(tile.tone, points));
        let format = |is_bold: bool| &formats[usize::from(is_bold)];
        let (row, column) = (top + tile.rows.start as u32, u16::try_from(tile.columns.start).unwrap_or(u16::MAX));
        if tile.rows.len() * tile.columns.len() > 1 {
            let right = u16::try_from(tile.columns.end - 1).unwrap_or(u16::MAX);
            sheet.merge_range(row, column, top + tile.rows.end as u32 - 1, right, "", format(false))?;
        }
        let mut room = 30_000_usize;
        let fits = |line: &&(String, bool)| room.checked_sub(line.0.len() + 1).map(|left| room = left).is_some();
        match Vec::from_iter(tile.lines.iter().take_while(fits))[..] {
            [] => sheet.write_blank(row, column, format(false)),
            [(text, is_bold)] => sheet.write_string_with_format(row, column, text, format(*is_bold)),
            ref lines => {
                let ending = |index: usize| if index + 1 < lines.len() { "\n" } else { "" };
                let texts = Vec::from_iter(lines.iter().enumerate().map(|(index, it)| it.0.clone() + ending(index)));
                let runs = Vec::from_iter(lines.iter().zip(&texts).map(|(it, text)| (format(it.1), text.as_str())));
                sheet.write_rich_string_with_format(row, column, &runs, format(false))
            }
        }?;
        Ok(())
    }
}

/// For plain and for bold lines.
fn formats(tone: Tone, points: u16) -> [Format; 2] {
    let fill = match tone {
        Tone::Heading => Some(cells::HEADING_FILL),
        Tone::Lesson(number) => Some(cells::tint(number)),
        Tone::Bad => Some(cells::BAD_FILL),
        Tone::Away => Some(0xD9_D9_D9),
        Tone::Pause => Some(0xF0_F0_F0),
        Tone::Free => None,
    };
    [(smaller(points), false), (points, true)].map(|(points, is_bold)| {
        let look = Look { is_wrapped: true, is_centred: true, has_border: true, ..Look::default() };
        cells::format(&Look { is_bold, fill, points: Some(points), ..look }).set_align(FormatAlign::VerticalCenter)
    })
}

/// Writes a page's title in its first row.
pub(super) fn title(sheet: &mut Worksheet, row: u32, name: &str, school: &str) -> Result<()> {
    let large = cells::plain().set_bold().set_font_size(18);
    let small = cells::plain().set_font_size(11).set_font_color(0x55_55_55);
    let [name, school] = [name, school].map(|text| String::from_iter(text.chars().take(500)) + "   ");
    sheet.write_rich_string(row, 0, &[(&large, &name), (&small, &school)])?.set_row_height_pixels(row, 38)?;
    Ok(())
}
