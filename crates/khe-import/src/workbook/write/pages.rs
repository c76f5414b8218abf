//! A sheet with a page for each class, teacher or room.

use khe_report::printed::{Page, Tone};
use rust_xlsxwriter::Worksheet;

use super::book::PAGE;
use super::tiles::{self, Painter, TALLEST_ROW};
use super::{Result, cells};

/// Excel takes little more than this many page breaks in a sheet.
pub(super) const MOST_PAGES: usize = 1000;
/// In pixels: the column of the periods, and what the title and the remark take of a page's height.
const FIRST_COLUMN: f64 = 96.0;
const AROUND: f64 = 70.0;
/// A row is not stretched past this to fill its page.
const TALL_ENOUGH: u32 = 130;

pub(super) fn sheet(school: &str, pages: &[Page]) -> Result<Worksheet> {
    let (mut sheet, mut painter) = (Worksheet::new(), Painter::default());
    let days = pages.iter().map(|page| page.size().1).max().unwrap_or(0).max(2) - 1;
    let across = ((PAGE.0 - FIRST_COLUMN) / days as f64).floor();
    sheet.set_column_width_pixels(0, FIRST_COLUMN as u32)?.set_column_range_width_pixels(
        1,
        days as u16,
        across as u32,
    )?;
    let (mut top, mut breaks) = (0, Vec::new());
    for page in pages {
        breaks.extend((top > 0).then_some(top));
        tiles::title(&mut sheet, top, &page.title, school)?;
        let (points, heights) = fitted(page, across);
        page.tiles.iter().try_for_each(|tile| painter.draw(&mut sheet, top + 1, tile, points))?;
        for height in heights {
            top += 1;
            sheet.set_row_height_pixels(top, height.min(TALLEST_ROW) as u32)?;
        }
        if !page.remark.is_empty() {
            let format = cells::plain().set_font_size(9).set_text_wrap();
            sheet.merge_range(top + 1, 0, top + 1, days as u16, cells::clipped(&page.remark), &format)?;
        }
        sheet.set_row_height_pixels(top + 1, 30)?;
        top += 2;
    }
    sheet.set_page_breaks(&breaks)?.set_print_fit_to_pages(1, 0);
    sheet.set_screen_gridlines(false).set_print_center_horizontally(true);
    Ok(sheet)
}

/// The largest type in which the grid fits its page, and the height of each row.
fn fitted(page: &Page, across: f64) -> (u16, Vec<f64>) {
    let room = PAGE.1 - AROUND;
    let width = |column: usize| if column == 0 { FIRST_COLUMN } else { across };
    let needed = |points: u16| {
        let mut heights = vec![0.0_f64; page.size().0];
        for tile in &page.tiles {
            let share = tiles::height(tile, tile.columns.clone().map(width).sum(), points) / tile.rows.len() as f64;
            heights[tile.rows.clone()].iter_mut().for_each(|height| *height = height.max(share));
        }
        (points, heights)
    };
    let mut is_period = vec![false; page.size().0];
    let periods = page.tiles.iter().filter(|it| !matches!(it.tone, Tone::Heading | Tone::Pause));
    periods.for_each(|tile| is_period[tile.rows.clone()].fill(true));
    let raised = |heights: &[f64], least: f64| {
        Vec::from_iter(
            heights.iter().zip(&is_period).map(|(&it, &is_period)| if is_period { it.max(least) } else { it }),
        )
    };
    let fits = |heights: &[f64]| heights.iter().sum::<f64>() <= room;
    // Rows of one height look best, but not at the price of small type.
    let fits_evenly = |heights: &[f64]| fits(&raised(heights, heights.iter().copied().fold(0.0, f64::max)));
    let even = (10..=13).rev().map(needed).find(|it| fits_evenly(&it.1));
    let (points, heights) =
        even.or_else(|| (6..=10).rev().map(needed).find(|it| fits(&it.1))).unwrap_or_else(|| needed(5));
    let mut levels = (0..=TALL_ENOUGH).rev().step_by(2).map(|least| raised(&heights, least.into()));
    (points, levels.find(|it| fits(it)).unwrap_or(heights))
}
