//! The tables of a workbook, found by the names of their sheets.

use std::ops::Range;

use super::declared::Sheet;
use super::faults::{Faults, Place};
use super::grid::Grid;
use super::header::has_needed_columns;
use super::restore::Spellings;
use super::table::{Found, Table};
use super::words::{is_heading, quoted, stem};

/// The table of each declared sheet that a workbook has.
#[derive(Debug)]
pub(crate) struct Tables<'a> {
    found: Vec<Found<'a>>,
    /// The sheets that are there but could not be read.
    faulty: Vec<&'static str>,
    spellings: Spellings,
    pub(crate) faults: &'a Faults,
}

impl<'a> Tables<'a> {
    /// Records an error for a needed sheet or column that is missing.
    pub(crate) fn new(grids: &'a [Grid], sheets: &[&'static Sheet], faults: &'a Faults) -> Self {
        let mut tables = Self { found: Vec::new(), faulty: Vec::new(), spellings: Spellings::default(), faults };
        let own = Vec::from_iter(grids.iter().filter(|grid| !sheets.iter().any(|it| is_heading(&grid.name, it.name))));
        for &sheet in sheets {
            let mut named = grids.iter().filter(|grid| is_heading(&grid.name, sheet.name));
            // A copy such as "Lessons (2)" is the user's own.
            let mut named = named.by_ref().filter(|grid| !grid.name.contains(['(', '[']));
            let Some(grid) = named.next().or_else(|| tables.stand_in(sheet, grids, &own)) else { continue };
            for other in named {
                let cause = format!("this sheet and {} are both taken for {}", quoted(&grid.name), sheet.name);
                faults.error(Place::sheet(&other.name), cause, "rename one of them");
            }
            if let Some(fault) = &grid.unreadable {
                faults.add(fault.clone());
            }
            let found = grid.unreadable.is_none().then(|| Found::new(sheet, grid, &mut tables.spellings, faults));
            match found.flatten() {
                Some(found) => tables.found.push(found),
                None if grid.cells.is_empty() && grid.unreadable.is_none() => {}
                None => tables.faulty.push(sheet.name),
            }
        }
        tables
    }

    /// Deals with a sheet that is missing. The only sheet of a workbook may have any name.
    fn stand_in(&self, sheet: &Sheet, grids: &'a [Grid], own: &[&'a Grid]) -> Option<&'a Grid> {
        let used = Vec::from_iter(grids.iter().filter(|grid| !grid.cells.is_empty() || grid.unreadable.is_some()));
        if let [only] = used[..]
            && sheet.is_needed
            && (has_needed_columns(sheet, only) || only.unreadable.is_some())
        {
            return Some(only);
        }
        let is_near = |grid: &&Grid| {
            let (written, declared) = (stem(&grid.name), stem(sheet.name));
            let is_slip = written.len() < 40 && strsim::osa_distance(&written, &declared) <= declared.len() / 4;
            is_slip || written.contains(&declared) && has_needed_columns(sheet, grid)
        };
        let copies = grids.iter().filter(|grid| is_heading(&grid.name, sheet.name));
        let near = copies.chain(own.iter().copied().filter(is_near)).next();
        let name = quoted(sheet.name);
        if sheet.is_needed {
            let mend = match near.or_else(|| own.iter().copied().find(|grid| has_needed_columns(sheet, grid))) {
                Some(grid) => format!("rename {} if that is meant", quoted(&grid.name)),
                None => "add it; `khe new school` and `khe new ward` write examples".to_owned(),
            };
            self.faults.error(Place::workbook(), format!("there is no sheet {name}"), mend);
        } else if let Some(grid) = near.filter(|_| !sheet.is_result) {
            self.faults.warn(Place::sheet(&grid.name), "this sheet is not read", format!("did you mean {name}?"));
        }
        None
    }

    /// `None` if the sheet is missing or empty, or if its header has an error.
    pub(crate) fn of(&self, sheet: &Sheet) -> Option<Table<'_>> {
        let found = self.found.iter().find(|it| it.sheet.name == sheet.name)?;
        Some(Table { found, spellings: &self.spellings, faults: self.faults })
    }

    pub(crate) fn in_grid(&self, grid: &Grid) -> Option<Table<'_>> {
        self.of(self.found.iter().find(|it| std::ptr::eq(it.grid, grid))?.sheet)
    }

    /// Where the sheet of this name lists its names: its name as written, the rows, and the column.
    pub(crate) fn list(&self, name: &str) -> Option<(&str, Range<u32>, u32)> {
        let Found { grid, layout, .. } = self.found.iter().find(|it| it.sheet.name == name)?;
        let last = layout.rows.last().map_or(layout.header, |it| it.0);
        Some((&grid.name, layout.header + 1..last + 1, layout.columns[0]?))
    }

    /// Whether the sheet is there but its header has an error, so that names which it may list cannot be checked.
    pub(crate) fn is_faulty(&self, sheet: &Sheet) -> bool {
        self.faulty.contains(&sheet.name)
    }
}
