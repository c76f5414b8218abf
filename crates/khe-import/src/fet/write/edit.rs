//! Adds and removes elements in the text of a file, and leaves every other byte as it is.

use std::ops::Range;

use crate::fet::xml::Element;

pub(super) struct Editor<'a> {
    text: &'a str,
    root: Element<'a>,
    line_end: &'static str,
    /// What takes the place of each range.
    edits: Vec<(Range<usize>, String)>,
}

impl<'a> Editor<'a> {
    pub(super) fn new(text: &'a str, root: Element<'a>) -> Self {
        let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
        let edits = Vec::from_iter(foreign_encoding(text).map(|range| (range, "UTF-8".to_owned())));
        Self { text, root, line_end, edits }
    }

    /// Removes an element, with its lines if it has them to itself.
    pub(super) fn remove(&mut self, element: Range<usize>) {
        let range = match self.indent(element.start).filter(|_| self.text[element.end..].starts_with(self.line_end)) {
            Some(indent) => element.start - indent.len()..element.end + self.line_end.len(),
            None => element,
        };
        self.edits.push((range, String::new()));
    }

    /// Adds elements to the end of a list, indented like its first. A list that is missing is made.
    pub(super) fn append(&mut self, list_tag: &str, tag: &str, elements: &[Vec<(&str, String)>]) {
        if elements.is_empty() {
            return;
        }
        let (list, end) = (self.root.all(list_tag).last(), self.line_end);
        let first = list.and_then(|list| list.children().next());
        let indent = |element: Option<Element<'_>>| self.indent(element?.range().start);
        let outer = indent(first).unwrap_or_default();
        let inner = indent(first.and_then(|it| it.children().next())).map_or(format!("{outer}\t"), str::to_owned);
        let mut added = String::new();
        for fields in elements {
            let fields = fields.iter().map(|(tag, text)| format!("{inner}<{tag}>{}</{tag}>{end}", escaped(text)));
            added += &format!("{outer}<{tag}>{end}{}{outer}</{tag}>{end}", String::from_iter(fields));
        }
        let edit = match list.map(Element::range) {
            Some(range) if self.text[range.clone()].ends_with("/>") => {
                (range.end - 2..range.end, format!(">{end}{added}</{list_tag}>"))
            }
            Some(range) => (self.before_end_tag(range), added),
            None => (self.before_end_tag(self.root.range()), format!("<{list_tag}>{end}{added}</{list_tag}>{end}")),
        };
        self.edits.push(edit);
    }

    pub(super) fn finish(mut self) -> String {
        self.edits.sort_by_key(|(range, _)| range.start);
        let (mut edited, mut done) = (String::new(), 0);
        for (range, new) in &self.edits {
            edited += &self.text[done..range.start];
            edited += new;
            done = range.end;
        }
        edited + &self.text[done..]
    }

    /// The blanks before a position, if nothing else stands before it on its line.
    fn indent(&self, position: usize) -> Option<&'a str> {
        let before = self.text[..position].trim_end_matches([' ', '\t']);
        before.ends_with('\n').then(|| &self.text[before.len()..position])
    }

    fn before_end_tag(&self, element: Range<usize>) -> Range<usize> {
        let end_tag = self.text[..element.end].rfind("</").unwrap_or(element.end);
        let position = end_tag - self.indent(end_tag).map_or(0, str::len);
        position..position
    }
}

/// Where the XML declaration names an encoding other than UTF-8.
fn foreign_encoding(text: &str) -> Option<Range<usize>> {
    let declaration = &text[..text.find("?>").filter(|_| text.starts_with("<?xml"))?];
    let keyword = declaration.find("encoding")?;
    let start = keyword + declaration[keyword..].find(['"', '\''])? + 1;
    let end = start + declaration[start..].find(['"', '\''])?;
    (!declaration[start..end].eq_ignore_ascii_case("UTF-8")).then_some(start..end)
}

fn escaped(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&apos;"), ('\r', "&#13;")];
    entities.iter().fold(text.to_owned(), |text, (letter, entity)| text.replace(*letter, entity))
}
