//! The ids of one kind of thing that a file defines.

use indexmap::IndexSet;

use crate::error::Result;
use crate::limits::MAX_ID_BYTES;
use crate::source::Field;

pub(crate) struct Names<'a> {
    kind: &'static str,
    limit: usize,
    ids: IndexSet<&'a str>,
}

impl<'a> Names<'a> {
    pub(crate) fn new(kind: &'static str, limit: usize) -> Self {
        Self { kind, limit, ids: IndexSet::new() }
    }

    pub(crate) fn define(&mut self, id: Field<'a>) -> Result<usize> {
        let (kind, limit) = (self.kind, self.limit);
        if id.text.is_empty() || id.text.len() > MAX_ID_BYTES || id.text.contains(char::is_control) {
            let help = format!("an id is 1 to {MAX_ID_BYTES} bytes of printable text");
            return Err(id.error(format!("{id} cannot be the id of a {kind}")).help(help));
        }
        match self.ids.insert_full(id.text) {
            (_, false) => Err(id.error(format!("{kind} {id} is defined twice"))),
            (index, _) if index == limit => Err(id.error(format!("there are more {kind}s than the limit of {limit}"))),
            (index, _) => Ok(index),
        }
    }

    pub(crate) fn find(&self, id: Field<'_>) -> Result<usize> {
        self.ids.get_index_of(id.text).ok_or_else(|| {
            let error = id.error(format!("{} {id} is not defined", self.kind));
            match self.iter().find(|known| id.is(known)).or_else(|| self.iter().find(|it| is_near(id.text, it))) {
                Some(meant) => error.help(format!("did you mean {meant:?}?")),
                None => error,
            }
        })
    }

    /// `None` for the keyword, unless that is an id too.
    pub(crate) fn find_or(&self, keyword: &str, id: Field<'_>) -> Result<Option<usize>> {
        if id.is(keyword) && !self.has(id) { Ok(None) } else { self.find(id).map(Some) }
    }

    pub(crate) fn find_all<'f>(&self, ids: impl IntoIterator<Item = Field<'f>>) -> Result<Vec<usize>> {
        let mut found = ids.into_iter().map(|id| self.find(id)).collect::<Result<Vec<_>>>()?;
        found.sort_unstable();
        found.dedup();
        Ok(found)
    }

    pub(crate) fn has(&self, id: Field<'_>) -> bool {
        self.ids.contains(id.text)
    }

    pub(crate) fn id(&self, index: usize) -> &'a str {
        self.ids[index]
    }

    pub(crate) fn len(&self) -> usize {
        self.ids.len()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &'a str> {
        self.ids.iter().copied()
    }
}

/// Whether one word could be a slip for the other. Short words are all alike, so they never are.
pub(crate) fn is_near(written: &str, known: &str) -> bool {
    (4..=MAX_ID_BYTES).contains(&written.len()) && strsim::osa_distance(written, known) <= written.len() / 4
}
