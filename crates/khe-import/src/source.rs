//! Input text, and pieces of it that know where they came from.

use std::fmt;
use std::path::Path;

use khe_platform::limits::{MAX_AMOUNT, MAX_WEIGHT};

use crate::error::{ImportError, Result};
use crate::limits::MAX_FILE_BYTES;
use crate::weekdays::WEEKDAYS;

/// The text of a file, and what errors call it.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    name: &'a str,
    text: &'a str,
    has_byte_order_mark: bool,
}

impl<'a> Source<'a> {
    /// The text may start with a byte-order mark, and its lines may end in CRLF.
    pub fn new(name: &'a str, text: &'a str) -> Self {
        Self { name, text: text.trim_start_matches('\u{FEFF}'), has_byte_order_mark: text.starts_with('\u{FEFF}') }
    }

    pub(crate) fn has_byte_order_mark(self) -> bool {
        self.has_byte_order_mark
    }

    pub(crate) fn name(self) -> &'a str {
        self.name
    }

    /// The name without its folders and extension.
    pub(crate) fn stem(self) -> &'a str {
        Path::new(self.name).file_stem().and_then(|stem| stem.to_str()).unwrap_or("ward").trim_matches(['<', '>'])
    }

    pub(crate) fn error(self, message: impl Into<String>) -> ImportError {
        ImportError { file: self.name.to_owned(), line: None, message: message.into(), help: None }
    }

    pub(crate) fn text(self) -> Result<&'a str> {
        if self.text.len() > MAX_FILE_BYTES {
            return Err(self.error(format!("the file is over the limit of {} MiB", MAX_FILE_BYTES >> 20)));
        }
        if self.text.trim().is_empty() { Err(self.error("the file is empty")) } else { Ok(self.text) }
    }

    pub(crate) fn field(self, offset: usize, text: &'a str) -> Field<'a> {
        Field { source: self, offset, text: text.trim() }
    }

    /// The lines that are neither blank nor comments.
    pub(crate) fn lines(self) -> Result<impl Iterator<Item = Field<'a>>> {
        let lines = self.text()?.split_inclusive('\n').scan(0, move |end, line| {
            *end += line.len();
            Some(self.field(*end - line.len(), line))
        });
        Ok(lines.filter(|line| !line.text.is_empty() && !line.text.starts_with('#')))
    }
}

/// A line, a part of one or a value in XML, with no blanks around it. It displays in quotes.
#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    source: Source<'a>,
    /// Of somewhere on its line.
    offset: usize,
    pub(crate) text: &'a str,
}

impl<'a> Field<'a> {
    pub(crate) fn error(self, message: impl Into<String>) -> ImportError {
        let line = 1 + self.source.text.bytes().take(self.offset).filter(|&byte| byte == b'\n').count();
        ImportError { line: Some(line), ..self.source.error(message) }
    }

    /// Other text on the same line.
    pub(crate) fn part(self, text: &'a str) -> Self {
        self.source.field(self.offset, text)
    }

    pub(crate) fn split(self, separator: char) -> impl Iterator<Item = Self> {
        self.text.split(separator).map(move |text| self.part(text))
    }

    pub(crate) fn is(self, keyword: &str) -> bool {
        self.text.eq_ignore_ascii_case(keyword)
    }

    /// A whole number up to `max`. One benchmark writes 0 as `-0`.
    pub(crate) fn number(self, what: &str, max: usize) -> Result<usize> {
        let number = self.text.parse::<i64>().ok().and_then(|number| usize::try_from(number).ok());
        number
            .filter(|&number| number <= max)
            .ok_or_else(|| self.error(format!("{what} is {self}, but must be a whole number from 0 to {max}")))
    }

    /// A limit of a rule.
    pub(crate) fn amount(self, what: &str) -> Result<u32> {
        Ok(self.number(what, MAX_AMOUNT as usize)? as u32)
    }

    pub(crate) fn weight(self, rule: &str) -> Result<u32> {
        match self.text.parse::<u64>() {
            Ok(weight) if weight > MAX_WEIGHT.into() => Err(self
                .cannot_encode(rule, format!("its weight is {weight}, and XESTT allows at most {MAX_WEIGHT}"))
                .help("scale all the weights down")),
            _ => Ok(self.number(&format!("the weight of {rule}"), MAX_WEIGHT as usize)? as u32),
        }
    }

    pub(crate) fn cannot_encode(self, rule: &str, reason: impl fmt::Display) -> ImportError {
        self.error(format!("{rule} cannot be encoded: {reason}"))
    }

    pub(crate) fn flag(self, what: &str) -> Result<bool> {
        match self.text.to_ascii_lowercase().as_str() {
            "1" | "true" => Ok(true),
            "0" | "false" => Ok(false),
            _ => Err(self.error(format!("{what} is {self}, but must be 0, 1, false or true"))),
        }
    }

    /// From 0 for `Monday` or `Mon`.
    pub(crate) fn weekday(self) -> Result<usize> {
        let position = WEEKDAYS.iter().position(|name| self.is(name) || self.is(&name[..3]));
        position.ok_or_else(|| self.error(format!("{self} is no day of the week")).help("write Monday or Mon"))
    }
}

impl fmt::Display for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.text.char_indices().nth(60) {
            Some((end, _)) => write!(f, "{:?}...", &self.text[..end]),
            None => write!(f, "{:?}", self.text),
        }
    }
}

/// The fields of a line that must have just so many.
pub(crate) fn exactly<'a, const N: usize>(line: Field<'a>, fields: &[Field<'a>], form: &str) -> Result<[Field<'a>; N]> {
    fields.try_into().map_err(|_| line.error(format!("expected {form}, but found {line}")))
}
