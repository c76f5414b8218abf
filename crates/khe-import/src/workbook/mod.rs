//! Schools and wards as workbooks: `.xlsx`, `.ods`, or a CSV file for each sheet.
#![allow(dead_code, unused_imports)]

mod school;
mod sheets;
mod ward;

use std::fmt;
use std::path::Path;

use khe_platform::Archive;

pub use self::sheets::Fault;
use self::sheets::{Faults, Grid, Sheet, Tables, files, is_heading};

/// The cells of a workbook.
#[derive(Clone, Debug)]
pub struct Workbook {
    name: String,
    grids: Vec<Grid>,
}

/// A converted school or ward.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Imported {
    /// One instance, and the solution group `timetable` if the workbook has a `Timetable` or `Roster` sheet.
    pub archive: Archive,
    /// What was passed over or taken on trust.
    pub warnings: Vec<Fault>,
}

/// Everything that is wrong with a workbook. It displays with a line for each error.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct WorkbookError {
    /// The name of the workbook.
    pub file: String,
    /// At least one, by sheet and then by row.
    pub errors: Vec<Fault>,
    /// These may explain the errors, as a misspelt heading would.
    pub warnings: Vec<Fault>,
}

impl WorkbookError {
    fn new(file: &str, error: Fault) -> Self {
        Self { file: file.to_owned(), errors: vec![error], warnings: Vec::new() }
    }
}

impl fmt::Display for WorkbookError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let [error] = &self.errors[..] {
            return write!(f, "{}: {error}", self.file);
        }
        write!(f, "{} has {} errors:", self.file, self.errors.len())?;
        self.errors.iter().try_for_each(|error| write!(f, "\n  {error}"))
    }
}

impl Workbook {
    /// Opens an `.xlsx` or `.ods` file, told by its content. The name is for messages and for the instance's id.
    ///
    /// # Errors
    /// If the file is damaged, of another format, or past the [`limits`](crate::limits).
    pub fn open(name: &str, bytes: &[u8]) -> Result<Self, WorkbookError> {
        Self::new(name, files::read(bytes))
    }

    /// Takes the name and the bytes of a CSV file for each sheet, such as `Lessons.csv` or `school-Lessons.csv`.
    ///
    /// # Errors
    /// If they are past the [`limits`](crate::limits).
    pub fn from_csv(name: &str, files: &[(&str, &[u8])]) -> Result<Self, WorkbookError> {
        Self::new(name, files::read_folder(files, &[school::SHEETS, ward::SHEETS].concat()))
    }

    fn new(name: &str, grids: Result<Vec<Grid>, Fault>) -> Result<Self, WorkbookError> {
        Ok(Self { name: name.to_owned(), grids: grids.map_err(|error| WorkbookError::new(name, error))? })
    }

    /// Whether it has a `Shifts` sheet. If not, it is a school.
    pub fn is_ward(&self) -> bool {
        self.grids.iter().any(|grid| is_heading(&grid.name, "Shifts"))
    }

    fn sheets(&self) -> &'static [&'static Sheet] {
        if self.is_ward() { ward::SHEETS } else { school::SHEETS }
    }

    /// Converts the school or ward. The id of its instance is the workbook's name, less folders and extension.
    ///
    /// # Errors
    /// With every cell that is wrong.
    pub fn read(&self) -> Result<Imported, WorkbookError> {
        let faults = Faults::default();
        let tables = Tables::new(&self.grids, self.sheets(), &faults);
        let id = Path::new(&self.name).file_stem().and_then(|it| it.to_str()).unwrap_or("workbook");
        let id = id.trim_matches(['<', '>']);
        let archive = if self.is_ward() { ward::read(&tables, id) } else { school::read(&tables, id) };
        match (archive, faults.into_lists()) {
            (Some(archive), (errors, warnings)) if errors.is_empty() => Ok(Imported { archive, warnings }),
            (_, (errors, warnings)) => Err(WorkbookError { file: self.name.clone(), errors, warnings }),
        }
    }
}
