//! Errors at byte offsets, which become lines and columns only when they are reported.

use crate::{MAX_ERRORS, ReadError, ReadErrors};

pub(super) struct Fault {
    pub(super) offset: usize,
    pub(super) message: String,
    pub(super) help: String,
}

impl Fault {
    pub(super) fn new(offset: usize, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { offset, message: message.into(), help: help.into() }
    }
}

/// The earliest faults of a file or a solution, and where the others are.
#[derive(Default)]
pub(super) struct Faults {
    /// In order of offset.
    pub(super) earliest: Vec<Fault>,
    /// Of all faults, in the order in which they were found.
    pub(super) offsets: Vec<usize>,
}

impl Faults {
    /// Whether a fault at this offset would be listed.
    pub(super) fn has_room_at(&self, offset: usize) -> bool {
        self.earliest.get(MAX_ERRORS - 1).is_none_or(|last| offset < last.offset)
    }

    pub(super) fn push(&mut self, fault: Fault) {
        self.offsets.push(fault.offset);
        let position = self.earliest.partition_point(|earlier| earlier.offset <= fault.offset);
        self.earliest.insert(position, fault);
        self.earliest.truncate(MAX_ERRORS);
    }

    pub(super) fn report(self, locator: &mut Locator<'_>, errors: &mut ReadErrors) {
        errors.omitted += self.offsets.len() - self.earliest.len();
        errors.errors.extend(self.earliest.into_iter().map(|fault| locator.locate(fault)));
    }
}

/// Finds lines and columns. It goes on from the last one found, so rising offsets take one pass in all.
pub(super) struct Locator<'a> {
    file: &'a str,
    text: &'a str,
    offset: usize,
    line: usize,
    column: usize,
}

impl<'a> Locator<'a> {
    pub(super) fn new(file: &'a str, text: &'a str) -> Self {
        Self { file, text, offset: 0, line: 1, column: 1 }
    }

    pub(super) fn locate(&mut self, fault: Fault) -> ReadError {
        let offset = fault.offset.min(self.text.len());
        if offset < self.offset {
            *self = Self::new(self.file, self.text);
        }
        for &byte in &self.text.as_bytes()[self.offset..offset] {
            match byte {
                b'\n' => (self.line, self.column) = (self.line + 1, 1),
                0x80..0xC0 => (), // The rest of a character.
                _ => self.column += 1,
            }
        }
        self.offset = offset;
        let Fault { message, help, .. } = fault;
        ReadError { file: self.file.to_owned(), line: self.line, column: self.column, message, help }
    }
}
