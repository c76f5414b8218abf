//! Sizes grids so that their text fits a sheet of A4 or Letter on its side, and none is cut off.

/// The width of a page in digits of the smallest type that is still easy to read, which is 6 points.
const PAGE: f64 = 195.0;
/// Longer words and names are broken over lines.
const LONGEST_WORD: usize = 10;
const LONGEST_NAME: usize = 20;

/// The widths of a table of names against times or days, in digits.
pub(super) struct Widths {
    names: f64,
    column: f64,
}

impl Widths {
    /// `texts` are those of the cells. The longest few of their words do not widen all the columns.
    pub(super) fn new<'a>(names: impl Iterator<Item = &'a str>, texts: impl Iterator<Item = &'a str>) -> Self {
        let mut lengths: Vec<_> = texts.map(longest_word).collect();
        lengths.sort_unstable();
        let word = lengths.get(lengths.len() * 19 / 20).map_or(0, |&length| length.min(LONGEST_WORD));
        let name = names.map(|name| name.chars().count()).max().unwrap_or(0).clamp(4, LONGEST_NAME);
        Self { names: name as f64 * 1.1 + 2.5, column: word.max(2) as f64 * 0.95 + 1.3 }
    }

    pub(super) fn at_least(self, column: f64) -> Self {
        Self { column: self.column.max(column), ..self }
    }

    pub(super) fn columns_on_page(&self) -> usize {
        ((PAGE - self.names) / self.column) as usize
    }

    /// The style sheet works out the size of the type from these.
    pub(super) fn style(&self, columns: usize) -> String {
        format!("--names:{:.0};--width:{:.0}", self.names, self.names + self.column * columns as f64)
    }
}

pub(super) fn longest_word(text: &str) -> usize {
    text.split([' ', '_', '-']).map(|word| word.chars().count()).max().unwrap_or(0)
}

/// The room for a week's grid, less its headings, in points.
const WEEK_WIDTH: f64 = 690.0;
const WEEK_HEIGHT: f64 = 440.0;

/// One cell of a week's grid.
pub(super) struct Cell {
    pub(super) first_row: usize,
    pub(super) rows: usize,
    /// The number of letters in each of its paragraphs.
    pub(super) paragraphs: Vec<usize>,
    pub(super) longest_word: usize,
}

/// The largest type in which a week's grid is likely to fit one page, and the height of a row with little in it.
pub(super) fn week_style(cells: &[Cell], columns: usize, rows: usize) -> String {
    let letters_in_line = |points: f64| ((WEEK_WIDTH / columns as f64 - 10.0) / (points * 0.68) - 1.5).max(1.0);
    let heights = |points: f64| {
        let letters = letters_in_line(points);
        let mut heights = vec![points * 1.6; rows];
        for cell in cells {
            let lines: f64 = cell.paragraphs.iter().map(|&length| (length as f64 / letters).ceil() + 0.25).sum();
            let height = (lines * points * 1.25 + 4.0) / cell.rows as f64;
            heights[cell.first_row..][..cell.rows].iter_mut().for_each(|row| *row = row.max(height));
        }
        heights
    };
    let word = cells.iter().map(|cell| cell.longest_word).max().unwrap_or(0) as f64;
    // Type gets smaller to keep words whole, but not very small.
    let keeps_words = |points: f64| points <= 8.0 || word <= letters_in_line(points) + 1.0;
    let fits = |&points: &f64| keeps_words(points) && heights(points).iter().sum::<f64>() <= WEEK_HEIGHT;
    let points = [11.0, 10.0, 9.0, 8.0, 7.0, 6.0].into_iter().find(fits).unwrap_or(5.0);
    let heights = heights(points);
    let fits = |&least: &u32| heights.iter().map(|row| row.max(least.into())).sum::<f64>() <= WEEK_HEIGHT;
    let least = (0..=90).rev().step_by(3).find(fits).unwrap_or(0);
    format!("--days:{columns};--type:{points}pt;--row:{least}pt")
}
