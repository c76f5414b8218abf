//! The names of one kind of thing.

use std::cell::Cell as Counter;

use indexmap::IndexMap;

use super::cell::Cell;
use super::faults::Place;
use super::words::{fold, nearest, quoted};

/// How many names are compared in all with unknown ones, so that a sheet full of slips is still refused quickly.
const MAX_COMPARISONS: usize = 500_000;

/// Numbers names from 0 in the order that they come. Two that differ only in case or spaces are one, with a warning.
#[derive(Clone, Debug)]
pub(crate) struct Register {
    noun: &'static str,
    sheet: &'static str,
    /// The first spelling of each name, and where it stands.
    names: IndexMap<String, (String, Place)>,
    comparisons: Counter<usize>,
}

impl Register {
    /// For example, of each `teacher`, whom the sheet `Teachers` lists.
    pub(crate) fn new(noun: &'static str, sheet: &'static str) -> Self {
        Self { noun, sheet, names: IndexMap::new(), comparisons: Counter::new(0) }
    }

    /// Adds a name that its sheet lists. It is an error if it is there already.
    pub(crate) fn define(&mut self, cell: Cell<'_>, name: &str) -> Option<usize> {
        if let Some(index) = self.get(name) {
            let cause = format!("the {} {} is already listed in {}", self.noun, quoted(name), self.place(index));
            cell.error(cause, "keep one row, or give them different names");
            return None;
        }
        Some(self.find_or_add(cell, name))
    }

    /// For names that no sheet lists.
    pub(crate) fn find_or_add(&mut self, cell: Cell<'_>, name: &str) -> usize {
        self.try_find(cell, name).unwrap_or_else(|| self.names.insert_full(fold(name), (name.into(), cell.place())).0)
    }

    /// It is an error if there is no such name.
    pub(crate) fn find(&self, cell: Cell<'_>, name: &str) -> Option<usize> {
        self.try_find(cell, name).or_else(|| {
            let mend = match self.nearest(name).or_else(|| self.with_same_words(name)) {
                Some(meant) => format!("did you mean {}?", quoted(meant)),
                None => format!("add it to the sheet {}, or correct it here", self.sheet),
            };
            cell.error(format!("no {} is called {}", self.noun, quoted(name)), mend);
            None
        })
    }

    /// Warns of another spelling, but records no error.
    pub(crate) fn try_find(&self, cell: Cell<'_>, name: &str) -> Option<usize> {
        let (index, _, (first, place)) = self.names.get_full(&fold(name))?;
        if first != name {
            let cause = format!("{} is taken to be the {} {} of {place}", quoted(name), self.noun, quoted(first));
            cell.warn(cause, "write both the same way");
        }
        Some(index)
    }

    /// Records nothing.
    pub(crate) fn get(&self, name: &str) -> Option<usize> {
        self.names.get_index_of(&fold(name))
    }

    pub(crate) fn nearest(&self, name: &str) -> Option<&str> {
        self.comparisons.set(self.comparisons.get() + self.len());
        (self.comparisons.get() <= MAX_COMPARISONS).then(|| nearest(name, self.names())).flatten()
    }

    /// The only name that has all the words of a written one, or no others: `Mrs Adams` for `Adams`, and the reverse.
    fn with_same_words(&self, written: &str) -> Option<&str> {
        if self.comparisons.get() > MAX_COMPARISONS {
            return None;
        }
        let words =
            |name: &str| Vec::from_iter(name.split([' ', ',', '.']).filter(|it| !it.is_empty()).take(8).map(fold));
        let within = |some: &[String], all: &[String]| !some.is_empty() && some.iter().all(|word| all.contains(word));
        let written = words(written);
        let mut found = self.names().filter(|name| within(&written, &words(name)) || within(&words(name), &written));
        found.next().filter(|_| found.next().is_none())
    }

    pub(crate) fn name(&self, index: usize) -> &str {
        &self.names[index].0
    }

    /// Where the name first stands.
    pub(crate) fn place(&self, index: usize) -> &Place {
        &self.names[index].1
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.names.values().map(|(name, _)| name.as_str())
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }
}
