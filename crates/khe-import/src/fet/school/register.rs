//! The things of one kind that a file defines by name, and the ids that they get.

use indexmap::IndexMap;

use crate::error::Result;
use crate::fet::xml::Element;
use crate::limits::MAX_FET_NAMES;
use crate::names::is_near;

pub(in crate::fet) struct Register<'a, T> {
    kind: &'static str,
    entries: IndexMap<&'a str, T>,
}

impl<'a, T> Register<'a, T> {
    pub(super) fn new(kind: &'static str) -> Self {
        Self { kind, entries: IndexMap::new() }
    }

    /// `name` is the element that holds the name.
    pub(super) fn define(&mut self, name: Element<'a>, value: T) -> Result<usize> {
        let kind = self.kind;
        match self.entries.insert_full(name.text()?, value) {
            (_, Some(_)) => Err(name.error(format!("{kind} {} is defined twice", name.value()?), "rename one")),
            (MAX_FET_NAMES, _) => {
                Err(name.error(format!("there are too many {kind}s"), format!("the limit is {MAX_FET_NAMES}")))
            }
            (index, _) => Ok(index),
        }
    }

    /// The position of the thing that an element names.
    pub(in crate::fet) fn find(&self, name: Element<'_>) -> Result<usize> {
        let (text, value, kind) = (name.text()?, name.value()?, self.kind);
        self.position(text).ok_or_else(|| {
            let alike = self.names().find(|known| known.trim().to_lowercase() == value.text.to_lowercase());
            let help = match alike.or_else(|| self.names().find(|known| is_near(text, known))) {
                Some(meant) if meant.trim() == value.text => format!("blanks count: did you mean {meant:?}?"),
                Some(meant) => format!("did you mean {meant:?}?"),
                None => format!("add it to the list of {kind}s, or correct the name"),
            };
            name.error(format!("{kind} {value} is not defined"), help)
        })
    }

    /// The position of the thing that a child names, unless the child is absent or blank.
    pub(in crate::fet) fn find_optional(&self, parent: Element<'_>, tag: &str) -> Result<Option<usize>> {
        let Some(name) = parent.optional(tag)? else { return Ok(None) };
        let text = name.text()?;
        if text.trim().is_empty() { Ok(self.position(text)) } else { self.find(name).map(Some) }
    }

    pub(in crate::fet) fn get(&self, name: Element<'_>) -> Result<&T> {
        Ok(&self.entries[self.find(name)?])
    }

    pub(in crate::fet) fn position(&self, name: &str) -> Option<usize> {
        self.entries.get_index_of(name)
    }

    pub(in crate::fet) fn name(&self, index: usize) -> &'a str {
        self.entries.get_index(index).map_or("", |entry| entry.0)
    }

    pub(in crate::fet) fn label(&self, index: usize) -> String {
        label(self.name(index))
    }

    pub(in crate::fet) fn names(&self) -> impl Iterator<Item = &'a str> {
        self.entries.keys().copied()
    }

    pub(in crate::fet) fn values(&self) -> impl Iterator<Item = &T> {
        self.entries.values()
    }

    pub(in crate::fet) fn len(&self) -> usize {
        self.entries.len()
    }
}

impl<T> std::ops::Index<usize> for Register<'_, T> {
    type Output = T;

    fn index(&self, index: usize) -> &T {
        &self.entries[index]
    }
}

impl<T> std::ops::IndexMut<usize> for Register<'_, T> {
    fn index_mut(&mut self, index: usize) -> &mut T {
        &mut self.entries[index]
    }
}

/// A name on one line, with single blanks.
pub(in crate::fet) fn label(name: &str) -> String {
    Vec::from_iter(name.split_whitespace()).join(" ")
}
