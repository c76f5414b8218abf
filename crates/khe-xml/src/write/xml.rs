//! The one place that writes markup, so that users' text stays text.

use std::borrow::Cow;
use std::fmt::Display;

use xmlwriter::{Indent, Options, XmlWriter};

pub(super) struct Xml(XmlWriter);

impl Xml {
    /// A whole file, with what `content` writes.
    pub(super) fn document(content: impl FnOnce(&mut Self)) -> String {
        let mut xml = Self(XmlWriter::new(Options { indent: Indent::Spaces(2), ..Options::default() }));
        content(&mut xml);
        let mut text = xml.0.end_document();
        text.insert_str(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        text
    }

    /// `content` writes any attributes first.
    pub(super) fn element(&mut self, tag: &str, content: impl FnOnce(&mut Self)) {
        self.0.start_element(tag);
        content(self);
        self.0.end_element();
        self.0.set_preserve_whitespaces(false);
    }

    pub(super) fn attribute(&mut self, name: &str, value: &str) {
        self.0.write_attribute(name, &escape(value, true));
    }

    /// Text, with no padding from here to the next end tag.
    pub(super) fn text(&mut self, text: &str) {
        if !text.is_empty() {
            self.0.set_preserve_whitespaces(true);
            self.0.write_text(&escape(text, false));
        }
    }

    pub(super) fn leaf(&mut self, tag: &str, value: impl Display) {
        self.element(tag, |xml| xml.text(&value.to_string()));
    }

    pub(super) fn optional(&mut self, tag: &str, value: Option<impl Display>) {
        if let Some(value) = value {
            self.leaf(tag, value);
        }
    }

    /// An element with an `Id` and a `Name`.
    pub(super) fn definition(&mut self, tag: &str, id: &str, name: &str, content: impl FnOnce(&mut Self)) {
        self.element(tag, |xml| {
            xml.attribute("Id", id);
            xml.leaf("Name", name);
            content(xml);
        });
    }

    /// An element with a `Reference`.
    pub(super) fn referring(&mut self, tag: &str, id: &str, content: impl FnOnce(&mut Self)) {
        self.element(tag, |xml| {
            xml.attribute("Reference", id);
            content(xml);
        });
    }

    /// An element around some items, even if there are none.
    pub(super) fn list<T>(
        &mut self,
        tag: &str,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T),
    ) {
        self.element(tag, |xml| items.into_iter().for_each(|item| write(xml, item)));
    }

    /// An element around some items, if there are any.
    pub(super) fn optional_list<T>(
        &mut self,
        tag: &str,
        items: impl IntoIterator<Item = T>,
        write: impl FnMut(&mut Self, T),
    ) {
        let mut items = items.into_iter().peekable();
        if items.peek().is_some() {
            self.list(tag, items, write);
        }
    }
}

/// A parser turns a bare carriage return into a line feed, and in an attribute any white space into a space.
fn escape(text: &str, in_attribute: bool) -> Cow<'_, str> {
    let replacement = |character| match character {
        '&' => Some("&amp;"),
        '<' => Some("&lt;"),
        '>' => Some("&gt;"),
        '\r' => Some("&#13;"),
        '"' => in_attribute.then_some("&quot;"),
        '\n' => in_attribute.then_some("&#10;"),
        '\t' => in_attribute.then_some("&#9;"),
        // XML has no way to write these.
        '\0'..' ' | '\u{FFFE}' | '\u{FFFF}' => Some("\u{FFFD}"),
        _ => None,
    };
    if text.chars().all(|character| replacement(character).is_none()) {
        return text.into();
    }
    let mut escaped = String::with_capacity(text.len() + 8);
    for character in text.chars() {
        match replacement(character) {
            Some(replacement) => escaped.push_str(replacement),
            None => escaped.push(character),
        }
    }
    escaped.into()
}
