//! A FET file, to which a timetable is added as locks.

use std::path::Path;

use anyhow::Result;
use khe_import::{Source, fet};
use khe_platform::Timetable;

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

/// Whether a file that is to be written is named as a FET file.
pub(crate) fn is_fet_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("fet"))
}
