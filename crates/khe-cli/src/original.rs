//! A FET file, to which a timetable is added as locks.

use std::path::Path;

use anyhow::{Result, bail};
use khe_import::{Source, fet};
use khe_platform::Timetable;

use crate::messages::UsageError;

pub(crate) struct Original {
    name: String,
    text: String,
}

impl Original {
    pub(crate) fn new(name: &str, text: &str) -> Self {
        Self { name: name.to_owned(), text: text.to_owned() }
    }

    /// The text of the solved file, and what to warn of.
    pub(crate) fn with_locks(&self, timetable: &Timetable) -> Result<(String, Vec<String>)> {
        let mut exported = fet::write_locks(Source::new(&self.name, &self.text), timetable)?;
        Ok((exported.files.remove(0).1, exported.warnings))
    }
}

/// For a command that writes only archives. The file may well be a school's data.
pub(crate) fn refuse_fet_name(path: Option<&Path>) -> Result<()> {
    let Some(name) = path.filter(|path| is_fet_name(path)).map(Path::display) else { return Ok(()) };
    bail!(UsageError(format!("{name} is named as a FET file, but would get an archive\n  help: name an .xml file")))
}

/// Whether a file that is to be written is named as a FET file.
pub(crate) fn is_fet_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("fet"))
}
