//! Why a file cannot be converted.

use std::fmt;

pub(crate) type Result<T> = std::result::Result<T, ImportError>;

/// The first thing wrong with a file, or a rule of it that XESTT cannot express.
///
/// It displays as `ward.txt:12: what is wrong`, with any help on a second line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct ImportError {
    /// The name of the [`Source`](crate::Source).
    pub file: String,
    /// The line, from 1, unless the fault is with the file as a whole.
    pub line: Option<usize>,
    /// What is wrong.
    pub message: String,
    /// What to try.
    pub help: Option<String>,
}

impl ImportError {
    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}

impl fmt::Display for ImportError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        write!(f, "{}{line}: {}", self.file, self.message)?;
        self.help.iter().try_for_each(|help| write!(f, "\n  help: {help}"))
    }
}
