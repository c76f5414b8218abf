//! Checks that an element holds what it should and nothing else.
//!
//! A grammar is a list of entries. `Name` is a child that comes once, `?Name` one that may be left out, and `*Name`
//! one that comes any number of times. `@Name` and `?@Name` are attributes. A final `!` marks what only XESTT has,
//! and a final `+` what only the extended root allows.

use roxmltree::NS_XML_URI;

use super::fault::Fault;
use super::reader::{Element, Reader, owner, quoted, tag};
use crate::vocabulary::{Dialect, EXTENDED_VERSION};

const SCHEMA_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// Whether an attribute speaks to XML tools rather than of timetables, as `xsi:schemaLocation` and `xml:lang` do.
pub(super) fn is_for_tools(attribute: &roxmltree::Attribute<'_, '_>) -> bool {
    matches!(attribute.namespace(), Some(SCHEMA_NAMESPACE | NS_XML_URI))
}

fn name_of(entry: &str) -> &str {
    let marks = entry.bytes().take_while(|byte| matches!(byte, b'?' | b'*' | b'@')).count();
    entry[marks..].strip_suffix(['!', '+']).unwrap_or(&entry[marks..])
}

fn is_attribute(entry: &str) -> bool {
    entry.starts_with('@') || entry.starts_with("?@")
}

/// What an element may hold, and which of that it was found to.
struct Tally<'g> {
    grammar: &'g [&'g str],
    /// One bit for each entry.
    seen: u32,
}

impl<'g> Tally<'g> {
    fn names(&self, attributes: bool) -> impl Iterator<Item = &'g str> {
        self.grammar.iter().filter(move |entry| is_attribute(entry) == attributes).map(|entry| name_of(entry))
    }

    /// The entry with this name, and whether it was seen before.
    fn see(&mut self, name: &str, attribute: bool) -> Option<(&'g str, bool)> {
        let index = self.grammar.iter().position(|entry| name_of(entry) == name && is_attribute(entry) == attribute)?;
        let again = self.seen & (1 << index) != 0;
        self.seen |= 1 << index;
        Some((self.grammar[index], again))
    }
}

impl Reader {
    /// Checks an element that holds no text.
    pub(super) fn expect(&self, element: Element<'_>, grammar: &[&str]) {
        self.expect_with_text(element, grammar);
        for node in element.children().filter(Element::is_text) {
            let text = node.text().unwrap_or_default();
            if !text.trim_ascii().is_empty() {
                let source = element.document().input_text().get(node.range()).unwrap_or_default();
                let start = node.range().start + source.len() - source.trim_ascii_start().len();
                let message = format!("{} has the stray text {}", place(element), quoted(text.trim_ascii()));
                let help = if grammar.contains(&"@Reference") && !element.has_attribute("Reference") {
                    format!("write <{} Reference={}/>", tag(element), quoted(text.trim_ascii()))
                } else {
                    "delete it, or make it a comment: <!-- like this -->".to_owned()
                };
                self.faults.borrow_mut().push(Fault::new(start, message, help));
            }
        }
    }

    /// Checks the attributes and children of an element.
    pub(super) fn expect_with_text(&self, element: Element<'_>, grammar: &[&str]) {
        let mut tally = Tally { grammar, seen: 0 };
        for attribute in element.attributes().filter(|attribute| !is_for_tools(attribute)) {
            let name = attribute.name();
            match tally.see(name, true).filter(|_| attribute.namespace().is_none()) {
                Some((entry, _)) => self.check_dialect(element, entry),
                None => self.unknown_attribute(element, name, &mut tally),
            }
        }
        for child in element.children().filter(Element::is_element) {
            match tally.see(tag(child), false) {
                Some((entry, true)) if !entry.starts_with('*') => {
                    let message = format!("{} has more than one <{}>", place(element), tag(child));
                    self.fail(child, message, "keep one, or join them");
                }
                Some((entry, _)) => self.check_dialect(child, entry),
                None => self.unknown_child(element, child, &mut tally),
            }
        }
        for (index, entry) in grammar.iter().enumerate() {
            if tally.seen & (1 << index) == 0 && !entry.starts_with(['?', '*']) {
                let (name, place) = (name_of(entry), place(element));
                if is_attribute(entry) {
                    self.fail(element, format!("{place} has no {name} attribute"), format!("add {name}=\"...\""));
                } else {
                    self.fail(
                        element,
                        format!("{place} has no <{name}>"),
                        format!("add <{name}> inside <{}>", tag(element)),
                    );
                }
            }
        }
    }

    fn check_dialect(&self, at: Element<'_>, entry: &str) {
        let (cause, root) = match entry.as_bytes().last() {
            Some(b'!') if self.dialect < Dialect::Xestt => ("only XESTT allows here", Dialect::Xestt.root_tag().into()),
            Some(b'+') if self.dialect < Dialect::Extended => (
                "neither XHSTT nor XESTT allows here",
                format!("{} Version=\"{EXTENDED_VERSION}\"", Dialect::Extended.root_tag()),
            ),
            _ => return,
        };
        let name = name_of(entry);
        let feature = if is_attribute(entry) { name.to_owned() } else { format!("<{name}>") };
        self.fail(
            at,
            format!("{} uses {feature}, which {cause}", owner(at)),
            format!("remove it, or rename the root element to <{root}>"),
        );
    }

    /// What a slip stands for counts as seen, here and below, so that one slip is one error.
    fn unknown_attribute(&self, element: Element<'_>, name: &str, tally: &mut Tally<'_>) {
        let help = match self.nearest(element, name, tally.names(true)) {
            Some(meant) => {
                tally.see(meant, true);
                format!("did you mean {meant}?")
            }
            None => expected(tally.names(true).map(str::to_owned).collect(), "attributes"),
        };
        self.fail(element, format!("{} has the unknown attribute {name}", place(element)), help);
    }

    fn unknown_child(&self, element: Element<'_>, child: Element<'_>, tally: &mut Tally<'_>) {
        let name = tag(child);
        let help = match self.nearest(child, name, tally.names(false)) {
            Some(meant) => {
                if super::reader::child(element, meant).is_none() {
                    tally.see(meant, false);
                }
                format!("did you mean <{meant}>?")
            }
            None => expected(tally.names(false).map(|name| format!("<{name}>")).collect(), "elements"),
        };
        let message = match tag(element) {
            "Constraints" => format!("<{name}> is not a known type of constraint"),
            _ => format!("{} has the unknown element <{name}>", place(element)),
        };
        self.fail(child, message, help);
    }
}

fn expected(names: Vec<String>, kind: &str) -> String {
    if names.is_empty() {
        format!("remove it: no {kind} belong here")
    } else {
        format!("expected {}", names.join(", "))
    }
}

/// `event "7A"` for that event, and `<Resources> of event "7A"` for a part of it.
fn place(element: Element<'_>) -> String {
    let is_named = match tag(element) {
        "Solution" => element.has_attribute("Reference"),
        _ => element.has_attribute("Id") && !element.has_attribute("Reference"),
    };
    if is_named || element.parent_element().is_none() {
        owner(element)
    } else {
        format!("<{}> of {}", tag(element), owner(element))
    }
}
