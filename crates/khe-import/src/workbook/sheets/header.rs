//! Finds the table in a sheet: its header, what each column holds, and the rows of data.

use std::collections::{BTreeMap, BTreeSet};

use super::declared::Sheet;
use super::faults::{Faults, Place};
use super::grid::{Grid, Stored, Value};
use super::totals::Sums;
use super::values::looks_like_date;
use super::words::{fold, is_heading, nearest, quoted, stem, tidy};
use crate::limits::MAX_WORKBOOK_CELLS;
use crate::weekdays::WEEKDAYS;

/// How many rows that are not empty are searched for the header.
const MAX_TITLE_ROWS: usize = 50;

/// A cell with a value, which may be that of the merged cell that covers it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Filled<'a> {
    /// Where the value is stored.
    pub(super) at: (u32, u32),
    pub(super) stored: &'a Stored,
}

/// The cells of a row by column, or of a column by row if the table lies on its side.
pub(super) type Line<'a> = BTreeMap<u32, Filled<'a>>;

/// Where a sheet's table is.
#[derive(Debug)]
pub(super) struct Layout<'a> {
    /// The headings run down a column.
    pub(super) is_turned: bool,
    pub(super) header: u32,
    /// The position of each declared column.
    pub(super) columns: Vec<Option<u32>>,
    /// The headings that are dates.
    pub(super) dates: Line<'a>,
    /// The headings of the user's own columns.
    pub(super) own: Line<'a>,
    pub(super) rows: Vec<(u32, Line<'a>)>,
}

/// `None` if merged cells cover more than the limit.
fn lines(grid: &Grid, is_turned: bool) -> Option<BTreeMap<u32, Line<'_>>> {
    let mut lines = BTreeMap::<u32, Line<'_>>::new();
    let mut put = |(row, column): (u32, u32), filled| {
        let (line, position) = if is_turned { (column, row) } else { (row, column) };
        lines.entry(line).or_default().insert(position, filled);
    };
    let filled = |at: (u32, u32)| grid.cells.get(&at).filter(|it| !it.is_blank()).map(|stored| Filled { at, stored });
    grid.cells.iter().filter(|(_, it)| !it.is_blank()).for_each(|(&at, stored)| put(at, Filled { at, stored }));
    let merged = grid.merged.iter().filter_map(|merged| Some((merged, filled(merged.first())?)));
    let size = |range: &std::ops::RangeInclusive<u32>| range.size_hint().0;
    let covered = merged.clone().map(|(it, _)| size(&it.rows).saturating_mul(size(&it.columns)));
    if covered.fold(grid.cells.len(), usize::saturating_add) > MAX_WORKBOOK_CELLS {
        return None;
    }
    for (merged, first) in merged {
        merged.rows.clone().for_each(|row| merged.columns.clone().for_each(|column| put((row, column), first)));
    }
    Some(lines)
}

fn is_date(stored: &Stored) -> bool {
    matches!(stored.value, Value::Date(_)) || stored.text().is_some_and(|text| looks_like_date(&tidy(text)))
}

/// The number of different cells, in which a merged cell counts once.
fn distinct(line: &Line<'_>) -> usize {
    BTreeSet::from_iter(line.values().map(|it| it.at)).len()
}

/// The declared column that a heading names.
fn column_of(sheet: &Sheet, heading: &str) -> Option<usize> {
    let written = stem(heading);
    let named = sheet.columns.iter().position(|column| stem(column.name) == written);
    named.or_else(|| sheet.columns.iter().position(|column| column.aliases.iter().any(|it| stem(it) == written)))
}

/// The line that names the most columns, and how many it names.
fn best_header(sheet: &Sheet, lines: &BTreeMap<u32, Line<'_>>) -> Option<(u32, usize)> {
    let named =
        |line: &Line<'_>| BTreeSet::from_iter(line.values().filter_map(|it| column_of(sheet, it.stored.text()?)));
    let scores = Vec::from_iter(lines.iter().take(MAX_TITLE_ROWS).map(|(&at, line)| (at, named(line).len(), line)));
    let most = scores.iter().map(|it| it.1).max().filter(|&most| most > 0)?;
    // A title such as "Teachers" names a column too, but stands alone above the header.
    let best = Vec::from_iter(scores.iter().filter(|it| it.1 == most));
    let is_title = |line: &Line<'_>| {
        distinct(line) == 1 && line.values().all(|it| it.stored.text().is_some_and(|it| is_heading(it, sheet.name)))
    };
    let header = if is_title(best[0].2) { best.get(1).unwrap_or(&best[0]) } else { &best[0] };
    // Of a header of several rows, that with the dates counts.
    let has_dates = |line: &Line<'_>| sheet.dated.is_some() && line.values().any(|it| is_date(it.stored));
    let header = best.iter().find(|it| has_dates(it.2)).unwrap_or(header);
    Some((header.0, most))
}

/// Whether a sheet of any name has the columns that this one needs.
pub(super) fn has_needed_columns(sheet: &Sheet, grid: &Grid) -> bool {
    Layout::find(sheet, grid, &Faults::default()).is_some()
}

impl<'a> Layout<'a> {
    /// `None` if the sheet is empty, or after an error.
    pub(super) fn find(sheet: &Sheet, grid: &'a Grid, faults: &Faults) -> Option<Self> {
        let whole = || Place::sheet(&grid.name);
        let Some(mut all) = lines(grid, false) else {
            let cause = format!("its merged cells cover more than the limit of {MAX_WORKBOOK_CELLS} cells");
            faults.error(whole(), cause, "unmerge them");
            return None;
        };
        let (mut best, mut is_turned) = (best_header(sheet, &all), false);
        if let Some(turned) = sheet.is_single.then(|| lines(grid, true)).flatten() {
            let other = best_header(sheet, &turned);
            if other.map(|it| it.1) > best.map(|it| it.1) {
                (all, best, is_turned) = (turned, other, true);
            }
        }
        let Some((header, _)) = best else {
            if !all.is_empty() || sheet.is_needed {
                let needed = Vec::from_iter(sheet.columns.iter().filter(|it| it.is_needed).map(|it| it.name));
                let mend = format!("put a row above the data that names the columns: {}", needed.join(", "));
                faults.error(whole(), "the sheet has no row of headings", mend);
            }
            return None;
        };
        let mut below = all.split_off(&header);
        let headings = below.remove(&header)?;
        let columns = vec![None; sheet.columns.len()];
        let mut layout = Self { is_turned, header, columns, dates: Line::new(), own: Line::new(), rows: Vec::new() };
        let reader = Reader { sheet, grid, faults, headings };
        reader.name_columns(&mut layout);
        if !reader.has_needed(&layout) {
            return None;
        }
        reader.review_titles(&layout, &all);
        reader.take_rows(&mut layout, below);
        Some(layout)
    }
}

struct Reader<'r, 'a> {
    sheet: &'r Sheet,
    grid: &'a Grid,
    faults: &'r Faults,
    headings: Line<'a>,
}

impl<'a> Reader<'_, 'a> {
    fn name_columns(&self, layout: &mut Layout<'a>) {
        let mut unknown = Vec::new();
        for (&position, &heading) in &self.headings {
            let text = heading.stored.text().map(tidy).unwrap_or_default();
            if let Some(index) = column_of(self.sheet, &text) {
                match layout.columns[index].map(|first| self.headings[&first].at) {
                    None => layout.columns[index] = Some(position),
                    Some(first) if first == heading.at => {}
                    Some(first) => self.faults.error(
                        self.grid.place(heading.at),
                        format!("the column {} is already in {}", quoted(&text), self.grid.place(first)),
                        "keep one, and write several names in a cell as A, B",
                    ),
                }
            } else if self.sheet.dated.is_some() && is_date(heading.stored) {
                layout.dates.insert(position, heading);
            } else if !self.sheet.computed.iter().any(|it| is_heading(&text, it)) {
                layout.own.insert(position, heading);
                unknown.extend((!fold(&text).starts_with("note")).then_some((heading, text)));
            }
        }
        let absent = self.sheet.columns.iter().zip(&layout.columns).filter(|it| it.1.is_none()).map(|it| it.0.name);
        for (heading, text) in unknown {
            let place = self.grid.place(heading.at);
            let is_numeric = heading.stored.text().is_none() || text.contains(|it: char| it.is_ascii_digit());
            if self.sheet.dated.is_some() && is_numeric {
                let mend =
                    "write the whole date, as 2027-03-05, or start the heading with Note if the column is your own";
                self.faults.error(place, "this heading is not a date", mend);
                continue;
            }
            let all = || self.sheet.columns.iter().map(|it| it.name);
            let closest = || all().min_by_key(|name| strsim::osa_distance(&fold(&quoted(&text)), &fold(&quoted(name))));
            let mend = match (nearest(&text, absent.clone()).or_else(|| nearest(&text, all())), closest()) {
                (Some(meant), _) => format!("did you mean {}?", quoted(meant)),
                (_, closest) => format!(
                    "the nearest is {}; start the heading with Note if the column is your own",
                    quoted(closest.unwrap_or_default())
                ),
            };
            self.faults.warn(place, format!("the column {} is not known, so it is not read", quoted(&text)), mend);
        }
    }

    fn has_needed(&self, layout: &Layout<'a>) -> bool {
        let columns = self.sheet.columns.iter().zip(&layout.columns);
        let missing = Vec::from_iter(columns.filter(|(column, at)| column.is_needed && at.is_none()).map(|it| it.0));
        for column in &missing {
            let is_near = |it: &&Filled<'_>| it.stored.text().is_some_and(|it| nearest(it, [column.name]).is_some());
            let (heading, mend) = match layout.own.values().find(is_near) {
                Some(near) => (Some(near), "correct this heading"),
                None => (self.headings.values().next(), "add it to this row"),
            };
            let place = self.grid.place(heading.map_or((0, 0), |it| it.at));
            self.faults.error(place, format!("there is no column {}", quoted(column.name)), mend);
        }
        missing.is_empty()
    }

    /// Warns of a row above the header that fills the columns as data would.
    fn review_titles(&self, layout: &Layout<'a>, above: &BTreeMap<u32, Line<'a>>) {
        let columns = self.sheet.columns.iter().zip(&layout.columns);
        let needed = Vec::from_iter(columns.filter(|it| it.0.is_needed).filter_map(|it| *it.1));
        for line in above.values() {
            let is_full = distinct(line) >= needed.len().max(2)
                && needed
                    .iter()
                    .all(|at| line.get(at).is_some_and(|it| it.stored.value != self.headings[at].stored.value));
            if let Some(first) = line.values().next().filter(|_| is_full) {
                let mend = "move it below them if it is data";
                self.faults.warn(self.grid.place(first.at), "this row is above the headings, so it is not read", mend);
            }
        }
    }

    fn take_rows(&self, layout: &mut Layout<'a>, lines: BTreeMap<u32, Line<'a>>) {
        let read = BTreeSet::from_iter(layout.columns.iter().flatten().chain(layout.dates.keys()).copied());
        let (mut sums, mut strays) = (Sums::default(), BTreeSet::new());
        for (index, line) in lines {
            let Some(&first) = line.values().next() else { continue };
            let label = first.stored.text().unwrap_or_default();
            let follows_gap = layout.rows.last().map_or(layout.header, |it| it.0) + 1 < index;
            let is_footer = |footer: &str| fold(label) == fold(footer) && (follows_gap || label.trim() == footer);
            if self.sheet.footer.is_some_and(is_footer) {
                break;
            }
            if self.repeats_header(&line) || self.names_weekdays(layout, &line) {
                continue;
            }
            let cells = line.iter().filter(|(position, _)| read.contains(position));
            if !sums.admit(&cells.map(|(&at, &it)| (at, it)).collect(), layout.columns[0]) {
                continue;
            }
            if distinct(&line) == 1 && line.keys().filter(|it| read.contains(it)).count() >= read.len().clamp(2, 3) {
                let cause = "this merged cell spans the table, so it is taken for a title and not read";
                self.faults.warn(self.grid.place(first.at), cause, "unmerge it if it is data");
                continue;
            }
            for (&position, filled) in &line {
                let is_copy = position > 0 && line.get(&(position - 1)).is_some_and(|it| it.at == filled.at);
                let is_headed = read.contains(&position)
                    || self.headings.get(&position).is_some_and(|it| it.at.1 == position || layout.is_turned)
                    || layout.own.contains_key(&position);
                if !is_headed && !is_copy && strays.insert(position) {
                    let cause = "this column has no heading, so it is not read";
                    self.faults.warn(
                        self.grid.place(filled.at),
                        cause,
                        "give it one, or head it Note if it is your own",
                    );
                }
            }
            if line.keys().any(|it| read.contains(it)) {
                if first.stored.look.is_struck {
                    let mend = "delete the row if it no longer holds";
                    self.faults.warn(
                        self.grid.place(first.at),
                        "this is struck through, but is read all the same",
                        mend,
                    );
                }
                layout.rows.push((index, line));
            }
        }
    }

    /// As at the top of each printed page, or under a heading that is merged over two rows.
    fn repeats_header(&self, line: &Line<'a>) -> bool {
        let is_same = |(position, it): (&u32, &Filled<'_>)| {
            self.headings.get(position).is_some_and(|heading| heading.stored.value == it.stored.value)
        };
        line.len() == self.headings.len() && line.iter().all(is_same)
    }

    /// Whether the row only names the weekday of each date above it.
    fn names_weekdays(&self, layout: &Layout<'a>, line: &Line<'a>) -> bool {
        let is_weekday = |it: &Filled<'_>| {
            let is_named = |text: &str| WEEKDAYS.iter().any(|day| day.to_lowercase().starts_with(&fold(text)));
            is_date(it.stored) || it.stored.text().is_some_and(is_named)
        };
        let mut own = line.iter().filter(|(at, it)| self.headings.get(at).is_none_or(|heading| heading.at != it.at));
        layout.rows.is_empty() && own.all(|(at, it)| layout.dates.contains_key(at) && is_weekday(it))
    }
}
