//! Schools and wards as workbooks: `.xlsx`, `.ods`, or a CSV file for each sheet.
//!
//! ```
//! use khe_import::workbook::Workbook;
//! use khe_platform::Solution;
//!
//! let lessons = b"Class,Subject,Periods,Teacher\n7A,Art,2,Lien\n";
//! let workbook = Workbook::from_csv("tiny", &[("Lessons.csv", lessons)])?;
//! let school = &workbook.read()?.archive.instances[0];
//!
//! let xlsx = workbook.with_results(&Solution::new(school).timetable())?;
//! let result = Workbook::open("result.xlsx", &xlsx)?.read()?;
//! assert!(result.archive.group("timetable").is_some());
//! # Ok::<(), khe_import::workbook::WorkbookError>(())
//! ```

mod importance;
mod school;
mod sheets;
mod version;
mod ward;
mod write;

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use khe_platform::{Archive, Timetable};

#[doc(hidden)]
pub use self::school::{Lock, left_out, locks};
pub use self::sheets::Fault;
use self::sheets::{Content, Faults, Place, Sheet, Tables, files, is_heading};
#[doc(hidden)]
pub use self::ward::RosterCells;

/// The cells of a workbook.
#[derive(Clone, Debug)]
pub struct Workbook {
    name: String,
    file: files::Opened,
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
        Self::new(name, files::read_folder(files, &[school::SHEETS, ward::SHEETS].concat()).map(Into::into))
    }

    fn new(name: &str, file: Result<files::Opened, Fault>) -> Result<Self, WorkbookError> {
        let file = file.and_then(|file| version::admit(&file.grids).map(|()| file));
        Ok(Self { name: name.to_owned(), file: file.map_err(|error| WorkbookError::new(name, error))? })
    }

    /// Whether a file starts like a spreadsheet program's, so that [`open`](Self::open) reads it or says why not.
    pub fn is_workbook(bytes: &[u8]) -> bool {
        files::is_workbook(bytes)
    }

    /// Whether it has a `Shifts` sheet. If not, it is a school.
    pub fn is_ward(&self) -> bool {
        self.file.grids.iter().any(|grid| is_heading(&grid.name, "Shifts"))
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
        let tables = Tables::new(&self.file.grids, self.sheets(), &faults);
        let id = Path::new(&self.name).file_stem().and_then(|it| it.to_str()).unwrap_or("workbook");
        let id = id.trim_matches(['<', '>']);
        let archive = if self.is_ward() { ward::read(&tables, id) } else { school::read(&tables, id) };
        match (archive, faults.into_lists()) {
            (Some(archive), (errors, warnings)) if errors.is_empty() => Ok(Imported { archive, warnings }),
            (_, (errors, warnings)) => Err(WorkbookError { file: self.name.clone(), errors, warnings }),
        }
    }

    /// An `.xlsx` file with this workbook's sheets, and the results for a timetable of what [`read`](Self::read) gave.
    ///
    /// # Errors
    /// If the workbook has errors, or the results do not fit into a sheet.
    pub fn with_results(&self, timetable: &Timetable) -> Result<Vec<u8>, WorkbookError> {
        let (faults, files::Opened { grids, names, .. }) = (Faults::default(), &self.file);
        let tables = Tables::new(grids, self.sheets(), &faults);
        let (noun, result, breaks) = match self.is_ward() {
            true => ("ward", ward::result(&tables, timetable), BTreeMap::new()),
            false => ("school", school::result(&tables, timetable), school::breaks(&tables)),
        };
        let Some(result) = result else {
            let misfit = Fault::new(Place::workbook(), "the timetable is not one of this workbook", "solve it again");
            return Err(self.read().err().unwrap_or_else(|| WorkbookError::new(&self.name, misfit)));
        };
        let source = write::Source { grids, names, sheets: self.sheets(), tables: &tables, noun, breaks };
        write::results(&source, timetable, &result).map_err(|error| unwritable(&self.name, &error))
    }

    /// Empty unless this is a ward with a `Roster` sheet.
    #[doc(hidden)]
    pub fn roster_cells(&self) -> RosterCells {
        RosterCells::new(&Tables::new(&self.file.grids, ward::SHEETS, &Faults::default()))
    }

    /// What [`with_results`](Self::with_results) cannot copy.
    pub fn losses(&self) -> Vec<Fault> {
        let drawings = Fault::new(Place::workbook(), "pictures and charts are not copied", "they stay in the input");
        let unreadable = self.file.grids.iter().filter_map(|grid| grid.unreadable.clone());
        unreadable.chain(self.file.has_drawings.then_some(drawings)).collect()
    }
}

fn unwritable(name: &str, error: &rust_xlsxwriter::XlsxError) -> WorkbookError {
    let cause = format!("the results do not fit into a workbook ({error})");
    WorkbookError::new(name, Fault::new(Place::workbook(), cause, "write an archive, a report or CSV"))
}

/// An `.xlsx` file with the grids and the problems of timetables from any source.
///
/// # Errors
/// If one has more times than a sheet has columns.
pub fn grids(timetables: &[&Timetable]) -> Result<Vec<u8>, WorkbookError> {
    write::grids(timetables).map_err(|error| unwritable(timetables.first().map_or("", |it| it.instance().id()), &error))
}

/// A workbook to start from, with a guide sheet, a note on each heading and drop-down lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Template {
    /// Lessons, teachers, classes and rooms.
    School,
    /// Shifts, cover, staff and requests.
    Ward,
}

impl Template {
    /// An `.xlsx` file with an invented school or ward.
    pub fn example(self) -> Vec<u8> {
        self.filled(&if self == Self::Ward { ward::example() } else { school::example() })
    }

    /// An `.xlsx` file with the headings alone.
    pub fn blank(self) -> Vec<u8> {
        self.filled(&[])
    }

    fn filled(self, contents: &[Content]) -> Vec<u8> {
        let (noun, sheets) = if self == Self::Ward { ("ward", ward::SHEETS) } else { ("school", school::SHEETS) };
        write::new(noun, sheets, contents).expect("the templates are within Excel's limits")
    }
}
