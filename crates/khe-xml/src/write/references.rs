//! References from one part of an instance to another.

use khe_platform::{
    EventGroupId, EventId, Instance, ResourceGroupId, ResourceId, ResourceTypeId, Selection, TimeGroupId, TimeId,
};

use super::xml::Xml;

/// Something that a file can refer to.
pub(super) trait Target: Copy {
    const TAG: &'static str;
    const LIST: &'static str;

    fn id(self, instance: &Instance) -> &str;
}

macro_rules! targets {
    ($($id:ty: $tag:literal in $list:ident;)*) => {$(
        impl Target for $id {
            const TAG: &'static str = $tag;
            const LIST: &'static str = concat!($tag, "s");

            fn id(self, instance: &Instance) -> &str {
                &instance.$list()[self].id
            }
        }
    )*};
}

targets! {
    TimeGroupId: "TimeGroup" in time_groups;
    TimeId: "Time" in times;
    ResourceTypeId: "ResourceType" in resource_types;
    ResourceGroupId: "ResourceGroup" in resource_groups;
    ResourceId: "Resource" in resources;
    EventGroupId: "EventGroup" in event_groups;
    EventId: "Event" in events;
}

impl Xml {
    /// A reference, if there is anything to refer to.
    pub(super) fn reference<T: Target>(&mut self, instance: &Instance, tag: &str, target: Option<T>) {
        if let Some(target) = target {
            self.referring(tag, target.id(instance), |_| ());
        }
    }

    /// A list that the format needs even when it is empty.
    pub(super) fn references<T: Target>(&mut self, instance: &Instance, targets: &[T]) {
        self.list(T::LIST, targets, |xml, &target| xml.reference(instance, T::TAG, Some(target)));
    }

    pub(super) fn optional_references<T: Target>(&mut self, instance: &Instance, targets: &[T]) {
        if !targets.is_empty() {
            self.references(instance, targets);
        }
    }

    pub(super) fn selection<Group: Target, Item: Target>(
        &mut self,
        instance: &Instance,
        chosen: &Selection<Group, Item>,
    ) {
        self.optional_references(instance, &chosen.groups);
        self.optional_references(instance, &chosen.items);
    }
}
