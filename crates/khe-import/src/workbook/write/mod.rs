//! Writes `.xlsx` files: a new workbook, a workbook with its results, and the grids of any timetable.

mod book;
mod cells;
mod guide;
mod inputs;
mod master;
mod notes;
mod pages;
mod problems;
mod tables;
mod tiles;

use std::collections::BTreeMap;

use khe_platform::{TimeId, Timetable};
use khe_report::printed::Printout;
use rust_xlsxwriter::XlsxError;

use self::book::Book;
use super::sheets::{Content, Faults, Grid, Sheet, Tables, is_heading};
use super::version;

type Result<T> = std::result::Result<T, XlsxError>;

/// The sheets that a solve writes beside `Timetable` or `Roster`.
const RESULTS: [&str; 5] = ["By class", "By teacher", "By room", "Master", "Problems"];

/// What the writer needs of a workbook that was read.
pub(super) struct Source<'a> {
    pub(super) grids: &'a [Grid],
    pub(super) names: &'a [(String, String)],
    pub(super) sheets: &'static [&'static Sheet],
    pub(super) tables: &'a Tables<'a>,
    /// `school` or `ward`.
    pub(super) noun: &'static str,
    /// The times that a break follows, and its name.
    pub(super) breaks: BTreeMap<TimeId, String>,
}

/// The guide, and each input sheet with its content if there is any.
pub(super) fn new(noun: &str, sheets: &'static [&'static Sheet], contents: &[Content]) -> Result<Vec<u8>> {
    let content = |sheet: &&'static Sheet| {
        let given = contents.iter().find(|it| it.sheet.name == sheet.name);
        given.map_or_else(|| tables::grid(&Content::new(sheet, Vec::new())), tables::grid)
    };
    let grids = Vec::from_iter(sheets.iter().filter(|it| !it.is_result).map(content));
    let (mut book, faults) = (Book::default(), Faults::default());
    let guide = guide::grid(noun, sheets);
    book.add(&guide.name, inputs::sheet(&guide, None, None)?);
    let tables = Tables::new(&grids, sheets, &faults);
    for grid in &grids {
        book.add(&grid.name, inputs::sheet(grid, tables.in_grid(grid), Some(&tables))?);
    }
    book.finish(&[])
}

/// The results first, and then every sheet of the input but its own earlier results.
pub(super) fn results(source: &Source<'_>, timetable: &Timetable, result: &Content) -> Result<Vec<u8>> {
    let old = source.tables.of(result.sheet);
    let is_replaced = |grid: &Grid| {
        let is_result = |name: &&str| grid.name.trim().eq_ignore_ascii_case(name);
        is_heading(&grid.name, result.sheet.name) && !grid.name.contains(['(', '['])
            || RESULTS.iter().any(is_result)
                && source.grids.iter().any(|it| version::cell_of(it).is_some())
                && old.is_some()
    };
    let (mut book, faults, printout) = (Book::default(), Faults::default(), Printout::new(timetable, &source.breaks));
    let mut grid = tables::grid(result);
    old.iter().for_each(|&old| notes::carry_over(old, result, &mut grid));
    let grids = [grid];
    let written = Tables::new(&grids, &[result.sheet], &faults);
    let mut sheet = inputs::sheet(&grids[0], written.of(result.sheet), Some(source.tables))?;
    tables::set_up_result(&mut sheet, result, &printout)?;
    book.add(result.sheet.name, sheet);
    if result.sheet.dated.is_none() {
        add_grids(&mut book, "", &printout)?;
    }
    book.add("Problems", problems::sheet(&printout)?);
    book.mark_as_results();
    for grid in source.grids.iter().filter(|grid| !is_replaced(grid)) {
        book.add(&grid.name, inputs::sheet(grid, source.tables.in_grid(grid), Some(source.tables))?);
    }
    if source.grids.iter().all(|grid| version::cell_of(grid).is_none()) {
        let guide = guide::grid(source.noun, source.sheets);
        book.add(&guide.name, inputs::sheet(&guide, None, None)?);
    }
    book.finish(source.names)
}

/// With several timetables, the name of each sheet starts with the number of its own.
pub(super) fn grids(timetables: &[&Timetable]) -> Result<Vec<u8>> {
    let mut book = Book::default();
    for (index, timetable) in timetables.iter().enumerate() {
        let prefix = if timetables.len() > 1 { format!("{} ", index + 1) } else { String::new() };
        let printout = Printout::new(timetable, &BTreeMap::new());
        add_grids(&mut book, &prefix, &printout)?;
        book.add(&format!("{prefix}Problems"), problems::sheet(&printout)?);
    }
    let guide = guide::of_grids();
    book.add(&guide.name, inputs::sheet(&guide, None, None)?);
    book.finish(&[])
}

fn add_grids(book: &mut Book, prefix: &str, printout: &Printout) -> Result<()> {
    for (name, all) in &printout.weeks {
        for some in all.chunks(pages::MOST_PAGES) {
            book.add(&format!("{prefix}{name}"), pages::sheet(&printout.title, some)?);
        }
    }
    book.add(&format!("{prefix}{}", printout.overview.title), master::sheet(&printout.title, &printout.overview)?);
    Ok(())
}
