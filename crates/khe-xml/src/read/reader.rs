//! What the parts of the reader share for one file: its faults, and the way to word them.

use std::cell::{Cell, RefCell};

use roxmltree::Node;

use super::fault::{Fault, Faults};
use crate::vocabulary::Dialect;

/// Pairs of characters that may be compared in search of suggestions. It bounds the time that a broken file takes.
const SUGGESTION_BUDGET: usize = 100_000_000;

pub(super) type Element<'a> = Node<'a, 'a>;

/// Reading goes on after a fault, with a stand-in for what is missing, so that one run finds many.
pub(super) struct Reader {
    pub(super) dialect: Dialect,
    pub(super) faults: RefCell<Faults>,
    suggestion_budget: Cell<usize>,
}

impl Reader {
    pub(super) fn new(dialect: Dialect) -> Self {
        Self { dialect, faults: RefCell::default(), suggestion_budget: Cell::new(SUGGESTION_BUDGET) }
    }

    pub(super) fn fail(&self, at: Element<'_>, message: impl Into<String>, help: impl Into<String>) {
        self.faults.borrow_mut().push(Fault::new(at.range().start, message, help));
    }

    pub(super) fn fault_count(&self) -> usize {
        self.faults.borrow().offsets.len()
    }

    /// Runs `read`, and keeps its faults apart from the file's.
    pub(super) fn apart<T>(&self, read: impl FnOnce() -> T) -> (T, Faults) {
        let outer = self.faults.take();
        let value = read();
        (value, self.faults.replace(outer))
    }

    /// The candidate that `word` is most likely a slip for. There is none if the fault will not be listed anyway.
    pub(super) fn nearest<'c>(
        &self,
        at: Element<'_>,
        word: &str,
        candidates: impl IntoIterator<Item = &'c str>,
    ) -> Option<&'c str> {
        if !self.faults.borrow().has_room_at(at.range().start) {
            return None;
        }
        let word = word.to_lowercase();
        let mut best = None;
        for candidate in candidates {
            let work = (word.len() + 4).saturating_mul(candidate.len() + 4);
            self.suggestion_budget.set(self.suggestion_budget.get().checked_sub(work)?);
            let found = (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate);
            if found.0 <= (word.chars().count() / 3).max(1) && best.is_none_or(|best| found < best) {
                best = Some(found);
            }
        }
        best.map(|(_, candidate)| candidate)
    }
}

pub(super) fn tag<'a>(element: Element<'a>) -> &'a str {
    element.tag_name().name()
}

pub(super) fn child<'a>(parent: Element<'a>, name: &str) -> Option<Element<'a>> {
    parent.children().find(|&child| tag(child) == name)
}

pub(super) fn children<'a>(parent: Element<'a>, name: &'static str) -> impl Iterator<Item = Element<'a>> {
    parent.children().filter(move |&child| tag(child) == name)
}

/// An attribute's value, without padding.
pub(super) fn attribute<'a>(element: Element<'a>, name: &str) -> Option<&'a str> {
    element.attribute(name).map(str::trim_ascii)
}

/// The nearest thing around an element that has a name, as in `event "7A-Maths"`.
pub(super) fn owner(element: Element<'_>) -> String {
    let named = element.ancestors().find_map(|around| {
        let parent = around.parent_element().map_or("", tag);
        let (kind, id) = match (tag(around), attribute(around, "Id")) {
            ("Solution", _) => ("the solution to", attribute(around, "Reference")?),
            ("Event", None) if around.ancestors().nth(2).is_some_and(|it| tag(it) == "Solution") => {
                ("a meet of event", attribute(around, "Reference").filter(|_| around != element)?)
            }
            (_, id) if parent == "Constraints" => ("constraint", id?),
            ("Instance", id) => ("instance", id?),
            ("Week" | "Day" | "TimeGroup", id) => ("time group", id?),
            ("Time", id) => ("time", id?),
            ("ResourceType", id) => ("resource type", id?),
            ("ResourceGroup", id) => ("resource group", id?),
            ("Resource", id) => ("resource", id?),
            ("Course" | "EventGroup", id) => ("event group", id?),
            ("Event", id) => ("event", id?),
            ("SolutionGroup", id) => ("solution group", id?),
            _ => return None,
        };
        Some(format!("{kind} {}", quoted(id)))
    });
    named.unwrap_or_else(|| "the archive".to_owned())
}

/// Users' text for a message: in quotes, on one line, and not too long.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}
