//! What is wrong with a workbook, and where.

use std::cell::RefCell;
use std::fmt;
use std::sync::Arc;

use indexmap::IndexSet;

/// A cell's address, or a whole sheet. It displays as `Lessons!C14`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Place {
    sheet: Arc<str>,
    /// The row and the column, from 0.
    at: Option<(u32, u32)>,
}

impl Place {
    pub(crate) fn cell(sheet: &Arc<str>, row: u32, column: u32) -> Self {
        Self { sheet: Arc::clone(sheet), at: Some((row, column)) }
    }

    pub(crate) fn sheet(name: &str) -> Self {
        Self { sheet: name.into(), at: None }
    }

    /// The workbook as a whole.
    pub(crate) fn workbook() -> Self {
        Self::sheet("")
    }

    /// The cell in this one's row and another's column.
    pub(crate) fn under(&self, heading: &Self) -> Self {
        Self { sheet: Arc::clone(&self.sheet), at: self.at.zip(heading.at).map(|(row, column)| (row.0, column.1)) }
    }

    fn address(&self) -> Option<String> {
        let (row, column) = self.at?;
        let digits = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
        let letters: Vec<_> = digits.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
        Some(format!("{}{}", String::from_iter(letters.iter().rev()), u64::from(row) + 1))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sheet)?;
        self.address().iter().try_for_each(|address| write!(f, "!{address}"))
    }
}

/// An error or a warning. It displays as `Lessons!C14: no teacher is called "Smiht"; did you mean "Smith"?`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fault {
    place: Place,
    cause: String,
    mend: String,
}

impl Fault {
    pub(crate) fn new(place: Place, cause: impl Into<String>, mend: impl Into<String>) -> Self {
        Self { place, cause: cause.into(), mend: mend.into() }
    }

    /// The sheet, unless the fault is with the workbook as a whole.
    pub fn sheet(&self) -> Option<&str> {
        Some(&*self.place.sheet).filter(|sheet| !sheet.is_empty())
    }

    /// The cell, as `C14`, unless the fault is with a whole sheet.
    pub fn cell(&self) -> Option<String> {
        self.place.address()
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// What to do about it.
    pub fn mend(&self) -> &str {
        &self.mend
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.sheet().is_some() {
            write!(f, "{}: ", self.place)?;
        }
        write!(f, "{}{}{}", self.cause, if self.mend.is_empty() { "" } else { "; " }, self.mend)
    }
}

/// Collects the errors and warnings of one reading. One that is recorded twice is listed once.
#[derive(Debug, Default)]
pub(crate) struct Faults {
    errors: RefCell<IndexSet<Fault>>,
    warnings: RefCell<IndexSet<Fault>>,
}

impl Faults {
    /// The cause and the mend are clauses that start in lower case and have no full stop.
    pub(crate) fn error(&self, place: Place, cause: impl Into<String>, mend: impl Into<String>) {
        self.add(Fault::new(place, cause, mend));
    }

    pub(crate) fn add(&self, error: Fault) {
        self.errors.borrow_mut().insert(error);
    }

    pub(crate) fn warn(&self, place: Place, cause: impl Into<String>, mend: impl Into<String>) {
        self.warnings.borrow_mut().insert(Fault::new(place, cause, mend));
    }

    pub(crate) fn has_errors(&self) -> bool {
        !self.errors.borrow().is_empty()
    }

    /// The errors and the warnings, each by sheet and then by row.
    pub(crate) fn into_lists(self) -> (Vec<Fault>, Vec<Fault>) {
        let sorted = |faults: RefCell<IndexSet<Fault>>| {
            let mut faults = Vec::from_iter(faults.into_inner());
            faults.sort_by(|one, other| one.place.cmp(&other.place));
            faults
        };
        (sorted(self.errors), sorted(self.warnings))
    }
}
