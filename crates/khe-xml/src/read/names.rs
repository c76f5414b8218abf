//! Ids in a file, and references to them.

use std::collections::HashMap;

use khe_platform::{
    EventGroupId, EventId, Id, ResourceGroupId, ResourceId, ResourceTypeId, Selection, TimeGroupId, TimeId,
};

use super::reader::{Element, Reader, attribute, child, owner, quoted};

/// How a file speaks of one kind of thing.
pub(super) trait Named: Id {
    /// In messages.
    const KIND: &'static str;
    /// The tag of a list of them.
    const LIST: &'static str;
    /// The grammar entry for the items of that list.
    const ITEMS: &'static str;
}

macro_rules! named {
    ($($id:ty: $kind:literal, $tag:literal;)*) => {$(
        impl Named for $id {
            const KIND: &'static str = $kind;
            const LIST: &'static str = concat!($tag, "s");
            const ITEMS: &'static str = concat!("*", $tag);
        }
    )*};
}

named! {
    TimeGroupId: "time group", "TimeGroup";
    TimeId: "time", "Time";
    ResourceTypeId: "resource type", "ResourceType";
    ResourceGroupId: "resource group", "ResourceGroup";
    ResourceId: "resource", "Resource";
    EventGroupId: "event group", "EventGroup";
    EventId: "event", "Event";
}

/// The things of one kind that an instance defines.
pub(super) struct Table<'a, I> {
    ids: HashMap<&'a str, I>,
    /// Where each is defined, in order.
    pub(super) elements: Vec<Element<'a>>,
}

impl<I> Default for Table<'_, I> {
    fn default() -> Self {
        Self { ids: HashMap::new(), elements: Vec::new() }
    }
}

/// All that an instance defines.
#[derive(Default)]
pub(super) struct Names<'a> {
    pub(super) time_groups: Table<'a, TimeGroupId>,
    pub(super) times: Table<'a, TimeId>,
    pub(super) resource_types: Table<'a, ResourceTypeId>,
    pub(super) resource_groups: Table<'a, ResourceGroupId>,
    pub(super) resources: Table<'a, ResourceId>,
    pub(super) event_groups: Table<'a, EventGroupId>,
    pub(super) events: Table<'a, EventId>,
    pub(super) constraints: Table<'a, khe_platform::ConstraintId>,
}

impl Reader {
    /// Makes an element the next thing of its kind. Returns its id and its name, which by default is the id.
    pub(super) fn define<'a, I: Id>(&self, table: &mut Table<'a, I>, element: Element<'a>) -> (&'a str, String) {
        let next = I::new(table.elements.len());
        table.elements.push(element);
        let id = attribute(element, "Id");
        if let Some(id) = id {
            let first = *table.ids.entry(id).or_insert(next);
            if first != next {
                self.defined_twice(element, table.elements[first.index()]);
            }
        }
        let id = id.unwrap_or_default();
        (id, self.text(element, "Name").unwrap_or_else(|| id.to_owned()))
    }

    pub(super) fn defined_twice(&self, element: Element<'_>, first: Element<'_>) {
        // Finding a line takes a pass over the file.
        let is_listed = self.faults.borrow().has_room_at(element.range().start);
        let line = if is_listed { first.document().text_pos_at(first.range().start).row } else { 0 };
        let help = format!("the first is on line {line}; give each its own Id");
        self.fail(element, format!("{} is defined twice", owner(element)), help);
    }

    /// What an element's `Reference` names. The caller checks the rest of the element.
    pub(super) fn resolve<I: Named>(&self, table: &Table<'_, I>, element: Element<'_>) -> Option<I> {
        let id = attribute(element, "Reference")?;
        let found = table.ids.get(id).copied();
        if found.is_none() {
            self.undefined(element, I::KIND, id, table.ids.keys().copied());
        }
        found
    }

    pub(super) fn undefined<'c>(&self, at: Element<'_>, kind: &str, id: &str, known: impl Iterator<Item = &'c str>) {
        let help = match self.nearest(at, id, known) {
            Some(meant) => format!("did you mean {}?", quoted(meant)),
            None if kind == "instance" => "give the file that holds the instance as well".to_owned(),
            None => format!("define that {kind}, or refer to the Id of another"),
        };
        let referrer = owner(if kind == "instance" { at.parent_element().unwrap_or(at) } else { at });
        self.fail(at, format!("{referrer} refers to {kind} {}, which is not defined", quoted(id)), help);
    }

    /// What the child with this tag refers to, if there is one.
    pub(super) fn reference<I: Named>(&self, table: &Table<'_, I>, parent: Element<'_>, name: &str) -> Option<I> {
        self.bare_reference(table, child(parent, name)?)
    }

    /// What the items of the parent's list of this kind refer to.
    pub(super) fn references<I: Named>(&self, table: &Table<'_, I>, parent: Element<'_>) -> Vec<I> {
        self.items(parent, I::LIST, I::ITEMS).into_iter().filter_map(|item| self.bare_reference(table, item)).collect()
    }

    pub(super) fn selection<Group: Named, Item: Named>(
        &self,
        groups: &Table<'_, Group>,
        items: &Table<'_, Item>,
        parent: Element<'_>,
    ) -> Selection<Group, Item> {
        Selection { groups: self.references(groups, parent), items: self.references(items, parent) }
    }

    fn bare_reference<I: Named>(&self, table: &Table<'_, I>, element: Element<'_>) -> Option<I> {
        self.expect(element, &["@Reference"]);
        self.resolve(table, element)
    }
}
