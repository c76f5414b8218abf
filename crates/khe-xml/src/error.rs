//! Why a file cannot be read.

use std::fmt;

/// One thing wrong with a file.
///
/// It displays as `school.xml:212:9: what is wrong`, with the help on a second line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct ReadError {
    /// The name of the [`Source`](crate::Source); may be empty.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
    /// What is wrong.
    pub message: String,
    /// What to try.
    pub help: String,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.file.is_empty() {
            write!(f, "{}:", self.file)?;
        }
        write!(f, "{}:{}: {}\n  help: {}", self.line, self.column, self.message, self.help)
    }
}

/// What is wrong with some files, in the order of their lines.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct ReadErrors {
    /// At least one, and at most [`MAX_ERRORS`](crate::MAX_ERRORS) for each file.
    pub errors: Vec<ReadError>,
    /// How many more were found.
    pub omitted: usize,
}

impl fmt::Display for ReadErrors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let listed: Vec<String> = self.errors.iter().map(ReadError::to_string).collect();
        f.write_str(&listed.join("\n"))?;
        if self.omitted > 0 { write!(f, "\nand {} more", self.omitted) } else { Ok(()) }
    }
}
