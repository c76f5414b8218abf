//! One wide table of everybody against all times, which is printed whole days at a time.

use khe_report::printed::Page;
use rust_xlsxwriter::Worksheet;

use super::Result;
use super::book::PAGE;
use super::pages::MOST_PAGES;
use super::tiles::{self, Painter, TALLEST_ROW};

const POINTS: u16 = 9;
/// The table is not printed smaller than this, unless one day would not fit.
const LEAST_SCALE: f64 = 0.6;

pub(super) fn sheet(school: &str, page: &Page) -> Result<Worksheet> {
    let (mut sheet, mut painter, (rows, columns)) = (Worksheet::new(), Painter::default(), page.size());
    tiles::title(&mut sheet, 0, &page.title, &format!("{school}      {}", page.remark))?;
    let (mut first, mut other) = (70.0_f64, 34.0_f64);
    for tile in page.tiles.iter().filter(|it| it.columns.len() == 1) {
        for (text, _) in &tile.lines {
            let longest_word =
                text.split_inclusive([' ', '–']).map(|it| tiles::width(it.trim_end(), POINTS)).fold(0.0, f64::max);
            match tile.columns.start {
                0 => first = first.max(tiles::width(text, POINTS) + 12.0).min(170.0),
                _ => other = other.max(longest_word + 6.0).min(84.0),
            }
        }
    }
    let mut heights = vec![20.0_f64; rows];
    for tile in &page.tiles {
        let across = if tile.columns.start == 0 { first } else { other * tile.columns.len() as f64 };
        heights[tile.rows.start] = heights[tile.rows.start].max(tiles::height(tile, across, POINTS));
        painter.draw(&mut sheet, 1, tile, POINTS)?;
    }
    for (row, height) in (1..).zip(heights) {
        sheet.set_row_height_pixels(row, height.min(TALLEST_ROW) as u32)?;
    }
    sheet.set_column_width_pixels(0, first as u32)?;
    sheet.set_column_range_width_pixels(1, columns.max(2) as u16 - 1, other as u32)?;
    let breaks = breaks(&page.column_starts, columns, ((PAGE.0 / LEAST_SCALE - first) / other) as usize);
    let edges = [&[1], &breaks[..], &[columns.max(1) as u32]].concat();
    let widest = edges.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap_or(0);
    let scale = (100.0 * PAGE.0 / (first + other * f64::from(widest))).clamp(30.0, 100.0);
    let sections = Vec::from_iter(page.row_starts.iter().take(MOST_PAGES).map(|&row| row as u32 + 1));
    let headings = page.heading_rows as u32;
    sheet.set_print_scale(scale as u16).set_vertical_page_breaks(&breaks)?.set_page_breaks(&sections)?;
    sheet.set_freeze_panes(headings + 1, 1)?.set_repeat_rows(1, headings)?.set_repeat_columns(0, 0)?;
    sheet.set_screen_gridlines(false);
    Ok(sheet)
}

/// The columns that start pages, so that a page has at most `most` if it can. `starts` are those that may.
fn breaks(starts: &[usize], end: usize, most: usize) -> Vec<u32> {
    let (mut breaks, mut page) = (Vec::new(), 1);
    for (&start, &next) in starts.iter().zip(starts.iter().skip(1).chain([&end])) {
        if start > page && next - page > most && breaks.len() < MOST_PAGES {
            breaks.push(start as u32);
            page = start;
        }
    }
    breaks
}
