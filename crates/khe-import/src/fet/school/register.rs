//! The things of one kind that a file defines by name, and the ids that they get.

use std::collections::HashMap;

use indexmap::IndexMap;

use crate::error::Result;
use crate::fet::xml::Element;
use crate::limits::MAX_FET_NAMES;
use crate::names::is_near;

/// What starts the id of everything that is made up to encode a rule.
pub(in crate::fet) const AUXILIARY: &str = "khe:aux:";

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

/// Gives out ids. FET lets a teacher and a room share a name, and XESTT does not.
#[derive(Default)]
pub(in crate::fet) struct Ids {
    /// How many others have wanted each id.
    taken: HashMap<String, usize>,
}

impl Ids {
    /// The name itself if it is free, or else the name with its kind and, if need be, a number.
    pub(in crate::fet) fn claim(&mut self, name: &str, kind: &str) -> String {
        let name = label(name);
        let wanted =
            if name.is_empty() || name.starts_with(AUXILIARY) { label(&format!("{kind} {name}")) } else { name };
        let mut id = wanted.clone();
        while self.taken.contains_key(&id) {
            let others = self.taken.entry(wanted.clone()).or_default();
            *others += 1;
            id = if *others == 1 { format!("{wanted} ({kind})") } else { format!("{wanted} ({kind} {others})") };
        }
        self.taken.insert(id.clone(), 0);
        id
    }
}

/// The items in order, each once.
pub(in crate::fet) fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort_unstable();
    items.dedup();
    items
}
