//! The rules that cannot be encoded exactly, and how they are told.

use std::fmt;

use khe_platform::Instance;
use khe_platform::phrases::counted;

use crate::{ImportError, Source};

const HEADING: &str = "Left out of the FET file: ";
const MOST_LINES: usize = 20;

/// The rules of one type that cannot be encoded, for one reason.
///
/// It displays as `ConstraintX (2 rules, lines 40, 52): the reason`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// The type, as the file spells it.
    pub type_name: String,
    /// Why it cannot be encoded.
    pub reason: String,
    /// The line on which each rule starts, from 1.
    pub lines: Vec<usize>,
}

impl fmt::Display for Skipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.lines.len();
        let lines = Vec::from_iter(self.lines.iter().take(MOST_LINES).map(usize::to_string)).join(", ");
        let more = if count > MOST_LINES { format!(" and {} more", count - MOST_LINES) } else { String::new() };
        let noun = if count == 1 { "line" } else { "lines" };
        write!(f, "{} ({}, {noun} {lines}{more}): {}", self.type_name, counted(count, "rule"), self.reason)
    }
}

/// What [`read`](super::read) left out of an instance, as one line from its remarks. It survives saving as XESTT.
pub fn left_out(instance: &Instance) -> Option<&str> {
    instance.metadata().remarks.as_deref()?.lines().find_map(|line| line.trim().strip_prefix(HEADING))
}

pub(super) fn remarks(skipped: &[Skipped]) -> Option<String> {
    let each = Vec::from_iter(skipped.iter().map(Skipped::to_string));
    (!each.is_empty()).then(|| format!("{HEADING}{}", each.join("; ")))
}

pub(super) fn error(source: Source<'_>, skipped: &[Skipped]) -> ImportError {
    let count: usize = skipped.iter().map(|it| it.lines.len()).sum();
    let each = String::from_iter(skipped.iter().map(|it| format!("\n  {it}")));
    let error = source.error(format!("{} cannot be encoded exactly:{each}", counted(count, "rule")));
    let line = skipped.iter().flat_map(|it| &it.lines).min().copied();
    ImportError { line, ..error }.help("--skip-unsupported goes on without them, but FET may then reject the timetable")
}
