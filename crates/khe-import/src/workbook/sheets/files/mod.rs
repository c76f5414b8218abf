//! From the bytes of a file to the cells of its sheets, within the limits.

mod delimited;
mod ods;
mod open_formula;
mod xlsx;

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

pub(crate) use self::delimited::read_folder;
use super::faults::{Fault, Place};
use super::grid::{Grid, Stored};
use crate::limits::{MAX_WORKBOOK_BYTES, MAX_WORKBOOK_CELLS, MAX_WORKBOOK_SHEETS};

/// The rows and the columns that a sheet of Excel has.
pub(crate) const SHEET_SIZE: (u32, u32) = (1 << 20, 1 << 14);
const ZIP: &[u8] = b"PK\x03\x04";
/// The container of `.xls` files, and of those with a password.
const COMPOUND: &[u8] = b"\xD0\xCF\x11\xE0";
const SAVE_AGAIN: &str = "open it in a spreadsheet program, and save it as .xlsx or .ods";

type Package<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// What a file holds.
#[derive(Clone, Debug)]
pub(crate) struct Opened {
    pub(crate) grids: Vec<Grid>,
    /// The names that formulas may use, and what each stands for.
    pub(crate) names: Vec<(String, String)>,
    /// Whether it has pictures or charts, which are not read.
    pub(crate) has_drawings: bool,
}

impl From<Vec<Grid>> for Opened {
    fn from(grids: Vec<Grid>) -> Self {
        Self { grids, names: Vec::new(), has_drawings: false }
    }
}

fn fault(cause: impl Into<String>, mend: &str) -> Fault {
    Fault::new(Place::workbook(), cause, mend)
}

fn damaged(error: impl std::fmt::Display) -> Fault {
    fault(format!("the workbook is damaged or cut off ({error})"), SAVE_AGAIN)
}

fn too_large() -> Fault {
    let cause = format!("unpacked, the workbook is over the limit of {} MiB", MAX_WORKBOOK_BYTES >> 20);
    fault(cause, "copy the tables to a new workbook, without pictures and other sheets")
}

/// What a workbook has used of the limits.
#[derive(Default)]
struct Tally {
    cells: usize,
    sheets: usize,
    bytes: usize,
}

impl Tally {
    fn sheet(&mut self, name: &str) -> Result<Grid, Fault> {
        self.sheets += 1;
        if self.sheets > MAX_WORKBOOK_SHEETS {
            let cause = format!("the workbook has more sheets than the limit of {MAX_WORKBOOK_SHEETS}");
            return Err(fault(cause, "move your own sheets to another workbook"));
        }
        Ok(Grid::new(name))
    }

    /// Counts so many copies of a cell. A text that is stored once and used often counts each time.
    fn count(&mut self, grid: &Grid, stored: &Stored, copies: usize) -> Result<(), Fault> {
        let length = stored.text().map_or(0, str::len) + stored.formula.as_deref().map_or(0, str::len);
        self.cells = self.cells.saturating_add(copies);
        self.bytes = self.bytes.saturating_add(length.saturating_mul(copies));
        if self.cells > MAX_WORKBOOK_CELLS {
            let cause = format!("with this sheet, the workbook has more cells than the limit of {MAX_WORKBOOK_CELLS}");
            return Err(Fault::new(Place::sheet(&grid.name), cause, "delete what is not needed"));
        }
        if self.bytes > MAX_WORKBOOK_BYTES { Err(too_large()) } else { Ok(()) }
    }

    fn put(&mut self, grid: &mut Grid, at: (u32, u32), stored: Stored) -> Result<(), Fault> {
        self.count(grid, &stored, 1)?;
        refuse_outside(grid, at)?;
        grid.cells.insert(at, stored);
        Ok(())
    }
}

fn refuse_outside(grid: &Grid, (row, column): (u32, u32)) -> Result<(), Fault> {
    let (rows, columns) = SHEET_SIZE;
    if row < rows && column < columns {
        return Ok(());
    }
    let cause = format!("the sheet is over the limit of {rows} rows and {columns} columns");
    Err(Fault::new(Place::sheet(&grid.name), cause, "delete what is not needed"))
}

/// Whether a file starts like a spreadsheet program's. A damaged one counts, so that the error can say so.
pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    let is_spreadsheet = |name: &[u8]| name.starts_with(b"xl/") || name == ods::CONTENT.as_bytes();
    let has_sheets = |mut package: Package<'_>| {
        (0..package.len()).any(|index| package.by_index_raw(index).is_ok_and(|it| is_spreadsheet(it.name_raw())))
    };
    bytes.starts_with(COMPOUND)
        || bytes.starts_with(ZIP) && ZipArchive::new(Cursor::new(bytes)).map_or(true, has_sheets)
}

pub(crate) fn read(bytes: &[u8]) -> Result<Opened, Fault> {
    if bytes.starts_with(COMPOUND) {
        let mend = "save it as .xlsx or .ods, without a password";
        return Err(fault("this is a file of Excel 97-2003, or one with a password", mend));
    }
    if !bytes.starts_with(ZIP) {
        return Err(fault("this is not an .xlsx or .ods file", SAVE_AGAIN));
    }
    let mut package = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    refuse_if_large(&mut package)?;
    if package.index_for_name("xl/workbook.bin").is_some() {
        return Err(fault("this is a binary workbook (.xlsb)", SAVE_AGAIN));
    }
    let has_drawings = (0..package.len()).any(|index| {
        let folders = ["xl/media/", "xl/charts/", "Pictures/", "Object "].map(str::as_bytes);
        package.by_index_raw(index).is_ok_and(|part| folders.iter().any(|it| part.name_raw().starts_with(it)))
    });
    let opened = match package.index_for_name(ods::CONTENT) {
        Some(_) => Opened::from(ods::read(&mut package)?),
        None => xlsx::read(bytes)?,
    };
    Ok(Opened { has_drawings, ..opened })
}

/// The sizes that a package states are checked first, and then that it keeps to them.
fn refuse_if_large(package: &mut Package<'_>) -> Result<(), Fault> {
    let mut total = 0_u64;
    for index in 0..package.len() {
        total = total.saturating_add(package.by_index_raw(index).map_err(damaged)?.size());
    }
    if total > MAX_WORKBOOK_BYTES as u64 {
        return Err(too_large());
    }
    for index in 0..package.len() {
        let part = package.by_index(index).map_err(damaged)?;
        let stated = part.size();
        if io::copy(&mut part.take(stated + 1), &mut io::sink()).map_err(damaged)? > stated {
            return Err(damaged("a part is larger than it says"));
        }
    }
    Ok(())
}
