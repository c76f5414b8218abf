//! An input that is written again with a timetable in it: a FET file with locks, or a workbook with results.

use std::path::Path;

use anyhow::{Result, bail};
use khe_import::workbook::Workbook;
use khe_import::{Source, fet};
use khe_platform::Timetable;

use crate::messages::UsageError;
use crate::workbooks::is_spreadsheet_name;

pub(crate) enum Original {
    Fet { name: String, text: String },
    Workbook(Workbook),
}

impl Original {
    /// The solved file, and what to warn of.
    pub(crate) fn with_timetable(&self, timetable: &Timetable) -> Result<(Vec<u8>, Vec<String>)> {
        match self {
            Self::Fet { name, text } => {
                let mut exported = fet::write_locks(Source::new(name, text), timetable)?;
                Ok((exported.files.remove(0).1.into_bytes(), exported.warnings))
            }
            Self::Workbook(workbook) => {
                let warnings = workbook.losses().iter().map(ToString::to_string).collect();
                Ok((workbook.with_results(timetable)?, warnings))
            }
        }
    }

    /// What the solved file is, for a message.
    pub(crate) fn solved(&self) -> &'static str {
        match self {
            Self::Fet { .. } => "the school, with its timetable as locks,",
            Self::Workbook(workbook) if workbook.is_ward() => "the ward, with its roster,",
            Self::Workbook(_) => "the school, with its timetable,",
        }
    }
}

/// For a command that writes only archives. The file may well be a school's data.
pub(crate) fn refuse_other_format(path: Option<&Path>) -> Result<()> {
    let (name, format) = match path {
        Some(path) if is_fet_name(path) => (path.display(), "a FET file"),
        Some(path) if is_spreadsheet_name(path) => (path.display(), "a workbook"),
        _ => return Ok(()),
    };
    bail!(UsageError(format!("{name} is named as {format}, but would get an archive\n  help: name an .xml file")))
}

/// Whether a file that is to be written is named as a FET file.
pub(crate) fn is_fet_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("fet"))
}
