//! What the report's grids and its list of defects say, as plain cells that a spreadsheet can take.

mod overview;
mod weeks;

use std::collections::BTreeMap;
use std::ops::Range;

use khe_platform::{TimeId, Timetable};

use super::kinds::amount;
use super::view::View;
use crate::clock::Clock;

/// Everything that is printed of a timetable.
pub struct Printout {
    /// The name of the school or ward.
    pub title: String,
    /// The name of a sheet, such as `By class`, and its pages. A ward has none.
    pub weeks: Vec<(String, Vec<Page>)>,
    /// The master timetable, or the roster.
    pub overview: Page,
    /// The names of a ward's shifts. The remark of its roster gives their hours.
    pub shifts: Vec<String>,
    /// The dearest kinds come first.
    pub problems: Vec<Problem>,
    /// What looks wrong though it costs nothing.
    pub warnings: Vec<String>,
}

/// A broken rule.
pub struct Problem {
    /// Whether the rule is required.
    pub is_hard: bool,
    /// What is wrong, as a sentence.
    pub text: String,
    /// The name of the constraint.
    pub rule: String,
    /// Hard or soft, as the rule is.
    pub cost: i64,
}

/// A grid.
#[derive(Default)]
pub struct Page {
    /// Whose it is.
    pub title: String,
    /// They do not overlap.
    pub tiles: Vec<Tile>,
    /// What to say below it.
    pub remark: String,
    /// How many rows are headings.
    pub heading_rows: usize,
    /// The columns at which a printed page may start.
    pub column_starts: Vec<usize>,
    /// The rows at which one should.
    pub row_starts: Vec<usize>,
}

/// A cell, which may span several rows or columns.
pub struct Tile {
    /// From 0.
    pub rows: Range<usize>,
    /// From 0.
    pub columns: Range<usize>,
    /// Each line, which is not empty, and whether it is bold.
    pub lines: Vec<(String, bool)>,
    /// How it is shaded.
    pub tone: Tone,
}

/// What a cell stands for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Tone {
    /// A day, a period or a name.
    Heading,
    /// A free period.
    Free,
    /// A lesson or a shift. Those of one number have one colour.
    Lesson(usize),
    /// A clash, a lesson at a forbidden time, or too little cover.
    Bad,
    /// A time at which there can be no lesson.
    Away,
    /// A break.
    Pause,
}

impl Page {
    /// Its rows and columns.
    pub fn size(&self) -> (usize, usize) {
        self.tiles.iter().fold((0, 0), |size, it| (size.0.max(it.rows.end), size.1.max(it.columns.end)))
    }

    fn span(&mut self, rows: Range<usize>, columns: Range<usize>, tone: Tone, mut lines: Vec<(String, bool)>) {
        lines.retain(|line| !line.0.is_empty());
        self.tiles.push(Tile { rows, columns, lines, tone });
    }

    /// One cell, with a bold and a plain line.
    fn put(&mut self, (row, column): (usize, usize), tone: Tone, bold: &str, plain: &str) {
        self.span(row..row + 1, column..column + 1, tone, vec![(bold.to_owned(), true), (plain.to_owned(), false)]);
    }
}

impl Printout {
    /// With the bell times that the instance states. A break is shown where those leave a gap, and after each time
    /// of `breaks`, under the name that it has there.
    pub fn new(timetable: &Timetable, breaks: &BTreeMap<TimeId, String>) -> Self {
        let instance = timetable.instance();
        let view = View::new(0, timetable, Clock::of(instance), &[]);
        let problem = |&position: &usize| {
            let violation = &view.evaluation.violations()[position];
            let constraint = &instance.constraints()[violation.constraint];
            Problem {
                is_hard: constraint.required,
                text: format!("{}.", violation.describe(instance)),
                rule: if constraint.name.is_empty() { &constraint.id } else { &constraint.name }.clone(),
                cost: amount(violation.cost),
            }
        };
        let bookings = view.double_bookings.iter().map(|&(resource, time)| view.double_booking(resource, time));
        let (weeks, overview) = match &view.roster {
            Some(roster) => (Vec::new(), overview::roster(&view, roster)),
            None => {
                let lessons = weeks::Lessons::new(&view, breaks);
                (lessons.sheets(), overview::master(&lessons))
            }
        };
        Self {
            title: view.title().to_owned(),
            weeks,
            overview,
            shifts: view.roster.as_ref().map(|it| it.shifts.clone()).unwrap_or_default(),
            problems: view.kinds.iter().flat_map(|kind| &kind.violations).map(problem).collect(),
            warnings: view.warnings.iter().cloned().chain(bookings).collect(),
        }
    }
}
