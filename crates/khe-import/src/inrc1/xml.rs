//! A strict walk over XML: an element that is not expected is an error, since it might be a rule.

use roxmltree::{Document, Node};

use crate::error::Result;
use crate::names::is_near;
use crate::source::{Field, Source};

pub(super) fn parse(source: Source<'_>) -> Result<Document<'_>> {
    crate::markup::parse(source, "an INRC-2010 file in the XML format")
}

#[derive(Clone, Copy)]
pub(super) struct Element<'a> {
    source: Source<'a>,
    node: Node<'a, 'a>,
}

impl<'a> Element<'a> {
    pub(super) fn root(source: Source<'a>, document: &'a Document<'a>, expected: &str) -> Result<Self> {
        let root = Self { source, node: document.root_element() };
        if root.tag().is(expected) {
            return Ok(root);
        }
        let error = root.tag().error(format!("the root element is <{}>, not <{expected}>", root.tag().text));
        Err(error.help("an INRC-2010 instance is a <SchedulingPeriod>, and a roster is a <Solution>"))
    }

    pub(super) fn tag(self) -> Field<'a> {
        self.field(self.node.tag_name().name())
    }

    fn field(self, text: &'a str) -> Field<'a> {
        self.source.field(self.node.range().start, text)
    }

    fn children(self) -> impl Iterator<Item = Self> {
        self.node.children().filter(Node::is_element).map(move |node| Self { node, ..self })
    }

    fn texts(self) -> impl Iterator<Item = &'a str> {
        self.node.children().filter(Node::is_text).filter_map(|it| it.text()).filter(|it| !it.trim().is_empty())
    }

    /// Checks that it holds no text, and no elements but these.
    pub(super) fn only(self, tags: &[&str]) -> Result<Self> {
        let parent = self.tag().text;
        if let Some(text) = self.texts().next().map(|text| self.field(text)) {
            return Err(text.error(format!("<{parent}> holds the stray text {text}")));
        }
        let Some(stray) = self.children().map(Self::tag).find(|it| !tags.iter().any(|tag| it.is(tag))) else {
            return Ok(self);
        };
        let help = match tags.iter().find(|tag| is_near(stray.text, tag)) {
            Some(meant) => format!("did you mean <{meant}>?"),
            None => format!("expected <{}>", tags.join(">, <")),
        };
        Err(stray.error(format!("<{}> does not belong in <{parent}>", stray.text)).help(help))
    }

    pub(super) fn all(self, tag: &str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.tag().is(tag))
    }

    pub(super) fn optional(self, tag: &str) -> Result<Option<Self>> {
        match self.all(tag).nth(1) {
            Some(second) => Err(second.tag().error(format!("<{}> has <{tag}> twice", self.tag().text))),
            None => Ok(self.all(tag).next()),
        }
    }

    pub(super) fn child(self, tag: &str) -> Result<Self> {
        self.optional(tag)?.ok_or_else(|| self.tag().error(format!("<{}> has no <{tag}>", self.tag().text)))
    }

    /// The items of a list that may be absent.
    pub(super) fn list(self, tag: &str, item: &str) -> Result<Vec<Self>> {
        self.optional(tag)?.map_or(Ok(Vec::new()), |list| Ok(list.only(&[item])?.children().collect()))
    }

    /// The texts of the items of a list that may be absent.
    pub(super) fn values(self, tag: &str, item: &str) -> Result<Vec<Field<'a>>> {
        self.list(tag, item)?.into_iter().map(Self::text).collect()
    }

    pub(super) fn text(self) -> Result<Field<'a>> {
        if self.children().next().is_some() || self.texts().nth(1).is_some() {
            return Err(self.tag().error(format!("<{}> must hold one value and nothing else", self.tag().text)));
        }
        Ok(self.field(self.texts().next().unwrap_or_default()))
    }

    /// The text of a child.
    pub(super) fn value(self, tag: &str) -> Result<Field<'a>> {
        self.child(tag)?.text()
    }

    pub(super) fn optional_attribute(self, name: &str) -> Option<Field<'a>> {
        self.node.attributes().find(|it| it.name().eq_ignore_ascii_case(name)).map(|it| self.field(it.value()))
    }

    pub(super) fn attribute(self, name: &str) -> Result<Field<'a>> {
        let missing = || self.tag().error(format!("<{}> has no attribute {name}", self.tag().text));
        self.optional_attribute(name).ok_or_else(missing)
    }
}
