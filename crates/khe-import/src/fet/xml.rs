//! A walk over the XML of a FET file. It notes which elements were read, so that it can warn of the others.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::Range;

use roxmltree::{Document, Node};

use super::spelling;
use crate::error::{ImportError, Result};
use crate::format::Format;
use crate::names::is_near;
use crate::source::{Field, Source};

const MOST_WARNINGS: usize = 20;

pub(super) struct File<'a> {
    pub(super) source: Source<'a>,
    document: Document<'a>,
    line_ends: Vec<usize>,
    is_read: Vec<Cell<bool>>,
    /// The lines to which each warning applies.
    warnings: RefCell<BTreeMap<String, Vec<usize>>>,
}

impl<'a> File<'a> {
    pub(super) fn parse(source: Source<'a>) -> Result<Self> {
        Format::Fet.admit(source)?;
        let document = crate::markup::parse(source, "a file that FET saved").map_err(|error| match error.help {
            None if error.line.is_some() => error.help("mend the XML there; & and < in a name are &amp; and &lt;"),
            _ => error,
        })?;
        let line_ends = source.text()?.match_indices('\n').map(|(offset, _)| offset).collect();
        let is_read = document.descendants().map(|_| Cell::new(false)).collect();
        Ok(Self { source, document, line_ends, is_read, warnings: RefCell::default() })
    }

    pub(super) fn root(&self) -> Element<'_> {
        Element { file: self, node: self.document.root_element() }
    }

    /// The warnings so far, and one for each kind of element that nothing has read.
    pub(super) fn warnings(&self) -> Vec<String> {
        let mut parents = vec![self.root()];
        while let Some(parent) = parents.pop() {
            for child in parent.children() {
                if child.is_read().get() {
                    parents.push(child);
                } else if !spelling::is_for_display(child.tag()) {
                    child.warn(format!("<{}> is not known in <{}>, and is ignored", child.tag(), parent.tag()));
                }
            }
        }
        let warnings = self.warnings.borrow();
        let mut found = Vec::from_iter(warnings.iter().map(|(text, lines)| (lines.iter().min(), text, lines.len())));
        found.sort_unstable();
        let name = self.source.name();
        let worded = found.iter().take(MOST_WARNINGS).map(|&(line, text, count)| {
            let times = if count > 1 { format!(" ({count} times)") } else { String::new() };
            format!("{name}:{}: {text}{times}", line.unwrap_or(&1))
        });
        let more = found.get(MOST_WARNINGS).map(|(line, ..)| {
            format!("{name}:{}: {} more warnings start here", line.unwrap_or(&1), found.len() - MOST_WARNINGS)
        });
        worded.chain(more).collect()
    }
}

#[derive(Clone, Copy)]
pub(super) struct Element<'a> {
    file: &'a File<'a>,
    node: Node<'a, 'a>,
}

impl<'a> Element<'a> {
    /// As the file spells it.
    pub(super) fn tag(self) -> &'a str {
        self.node.tag_name().name()
    }

    pub(super) fn attribute(self, name: &str) -> Option<&'a str> {
        self.node.attribute(name)
    }

    /// Where it stands in the text, in bytes.
    pub(super) fn range(self) -> Range<usize> {
        self.node.range()
    }

    pub(super) fn line(self) -> usize {
        1 + self.file.line_ends.partition_point(|&end| end < self.range().start)
    }

    pub(super) fn error(self, message: impl Into<String>, help: impl Into<String>) -> ImportError {
        ImportError { line: Some(self.line()), ..self.file.source.error(message) }.help(help)
    }

    pub(super) fn warn(self, message: String) {
        self.file.warnings.borrow_mut().entry(message).or_default().push(self.line());
    }

    fn is_read(self) -> &'a Cell<bool> {
        &self.file.is_read[self.node.id().get_usize()]
    }

    /// Marks it and all that it holds as read.
    pub(super) fn pass_over(self) {
        self.node.descendants().for_each(|node| Self { node, ..self }.is_read().set(true));
    }

    /// Marks it as read.
    pub(super) fn enter(self) -> Self {
        self.is_read().set(true);
        self
    }

    pub(super) fn children(self) -> impl Iterator<Item = Self> {
        self.node.children().filter(Node::is_element).map(move |node| Self { node, ..self })
    }

    /// The children that are `tag`, in any of its spellings.
    pub(super) fn all(self, tag: &str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| spelling::field(child.tag()) == tag).map(Self::enter)
    }

    /// The items of a list that may be absent.
    pub(super) fn items(self, list: &str, item: &str) -> impl Iterator<Item = Self> {
        self.all(list).flat_map(move |list| list.all(item))
    }

    /// The children that are `tag`. Their number must be the one in `count`, if that is there.
    pub(super) fn counted(self, count: &str, tag: &str) -> Result<Vec<Self>> {
        let items = Vec::from_iter(self.all(tag));
        match self.optional(count)? {
            Some(stated) if stated.number()? as usize != items.len() => {
                let (number, found) = (stated.number()?, items.len());
                let message = format!("<{}> is {number}, but <{}> has {found} <{tag}>", stated.tag(), self.tag());
                Err(stated.error(message, "correct the number, or look for an item that is missing or misspelt"))
            }
            _ => Ok(items),
        }
    }

    pub(super) fn optional(self, tag: &str) -> Result<Option<Self>> {
        let mut found = self.all(tag);
        match (found.next(), found.next()) {
            (_, Some(second)) => Err(second.error(format!("<{}> has <{tag}> twice", self.tag()), "remove one")),
            (first, None) => Ok(first),
        }
    }

    pub(super) fn child(self, tag: &str) -> Result<Self> {
        self.optional(tag)?.ok_or_else(|| {
            let help = match self.children().find(|it| !it.is_read().get() && is_near(it.tag(), tag)) {
                Some(near) => format!("is <{}> on line {} meant to be it?", near.tag(), near.line()),
                None => format!("add <{tag}>"),
            };
            self.error(format!("<{}> has no <{tag}>", self.tag()), help)
        })
    }

    /// Exactly as written, since FET trims no name.
    pub(super) fn text(self) -> Result<&'a str> {
        let mut texts = self.node.children().filter(Node::is_text).filter_map(|node| node.text());
        match (texts.next(), texts.next(), self.children().next()) {
            (text, None, None) => Ok(text.unwrap_or_default()),
            _ => Err(self.error(format!("<{}> holds more than one value", self.tag()), "leave only its text in it")),
        }
    }

    /// Its text without blanks around it, which displays in quotes.
    pub(super) fn value(self) -> Result<Field<'a>> {
        Ok(self.file.source.field(self.range().start, self.text()?))
    }

    pub(super) fn number(self) -> Result<u32> {
        let value = self.value()?;
        value.text.parse().map_err(|_| {
            self.error(format!("<{}> is {value}", self.tag()), format!("write a whole number from 0 to {}", u32::MAX))
        })
    }

    /// The number in a child, if that is there and not blank.
    pub(super) fn optional_number(self, tag: &str) -> Result<Option<u32>> {
        match self.optional(tag)? {
            Some(child) if !child.value()?.text.is_empty() => child.number().map(Some),
            _ => Ok(None),
        }
    }

    pub(super) fn flag(self, tag: &str, default: bool) -> Result<bool> {
        let Some(child) = self.optional(tag)? else { return Ok(default) };
        let value = child.value()?;
        match value.text.to_ascii_lowercase().as_str() {
            "true" | "yes" | "1" => Ok(true),
            "false" | "no" | "0" => Ok(false),
            _ => Err(child.error(format!("<{}> is {value}", child.tag()), "write true or false")),
        }
    }

    /// Whether an activity or a constraint is switched on. Nothing else of one that is off is looked at.
    pub(super) fn is_active(self) -> Result<bool> {
        let is_active = self.flag("Active", true)?;
        if !is_active {
            self.pass_over();
        }
        Ok(is_active)
    }
}
