//! Lines of words, in the order that the format fixes.

use std::iter::Peekable;

use crate::error::Result;
use crate::source::{Field, Source, exactly};

pub(super) struct Lines<'a> {
    lines: Peekable<std::vec::IntoIter<Field<'a>>>,
    /// The line last taken.
    pub(super) last: Field<'a>,
}

/// Brackets, commas and equals signs only separate.
pub(super) fn words(line: Field<'_>) -> Vec<Field<'_>> {
    let words = line.text.split(|it: char| it.is_whitespace() || "(),=".contains(it));
    words.filter(|word| !word.is_empty()).map(|word| line.part(word)).collect()
}

impl<'a> Lines<'a> {
    pub(super) fn new(source: Source<'a>) -> Result<Self> {
        Ok(Self { lines: source.lines()?.collect::<Vec<_>>().into_iter().peekable(), last: source.field(0, "") })
    }

    pub(super) fn peek(&mut self) -> Option<Field<'a>> {
        self.lines.peek().copied()
    }

    pub(super) fn next_starts_with(&mut self, keyword: &str) -> bool {
        self.peek().is_some_and(|line| words(line).first().is_some_and(|word| word.is(keyword)))
    }

    fn next(&mut self, form: &str) -> Result<Vec<Field<'a>>> {
        let ended =
            || self.last.error(format!("expected {form}, but the file ends")).help("check that it is not cut off");
        self.last = self.lines.next().ok_or_else(ended)?;
        Ok(words(self.last))
    }

    /// The next line, which has just so many words.
    pub(super) fn row<const N: usize>(&mut self, form: &str) -> Result<[Field<'a>; N]> {
        let words = self.next(form)?;
        exactly(self.last, &words, form)
    }

    /// The next line: so many words, then a count and that many more.
    pub(super) fn row_with_list<const N: usize>(&mut self, form: &str) -> Result<([Field<'a>; N], Vec<Field<'a>>)> {
        let mut words = self.next(form)?;
        let list = words.split_off(words.len().min(N + 1));
        let count = words.pop().unwrap_or(self.last);
        let head = exactly(self.last, &words, form)?;
        if count.text.parse() != Ok(list.len()) {
            return Err(count.error(format!("expected {form}, but the count is {count} for a list of {}", list.len())));
        }
        Ok((head, list))
    }

    /// The next line, which starts with the keyword and has just so many words after it.
    pub(super) fn keyword<const N: usize>(&mut self, keyword: &str) -> Result<[Field<'a>; N]> {
        let form = format!("\"{keyword}{}\"", " = ...".repeat(N));
        match self.next(&form)?.split_first() {
            Some((first, rest)) if first.is(keyword) => exactly(self.last, rest, &form),
            _ => Err(self.last.error(format!("expected {form}, but found {}", self.last))),
        }
    }

    /// As [`keyword`](Self::keyword), for the line that tells one kind of file from another.
    pub(super) fn opening<const N: usize>(&mut self, keyword: &str) -> Result<[Field<'a>; N]> {
        let help = "give the scenario, then the history, then the weeks, and each week's roster as a solution";
        self.keyword(keyword).map_err(|error| error.help(help))
    }

    /// `KEYWORD = n`.
    pub(super) fn count(&mut self, keyword: &str, max: usize) -> Result<usize> {
        let [count] = self.keyword(keyword)?;
        count.number(keyword, max)
    }

    /// As [`count`](Self::count), but not 0.
    pub(super) fn positive_count(&mut self, keyword: &str, max: usize) -> Result<usize> {
        match self.count(keyword, max)? {
            0 => Err(self.last.error(format!("{keyword} must be at least 1"))),
            count => Ok(count),
        }
    }

    pub(super) fn end(mut self, counted_by: &str) -> Result<()> {
        let Some(extra) = self.peek() else { return Ok(()) };
        let error = extra.error(format!("expected the end of the file, but found {extra}"));
        Err(error.help(format!("check the count of {counted_by}")))
    }
}
