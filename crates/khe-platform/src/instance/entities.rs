//! Times, resources and events, as a file declares them.

use crate::{EventGroupId, ResourceGroupId, ResourceId, ResourceTypeId, TimeGroupId, TimeId};

/// Who made an archive, an instance or a solution group, and when. Text that a file lacks is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Metadata {
    /// The name of an archive or instance.
    pub name: String,
    /// Who contributed it.
    pub contributor: String,
    /// When, in any form.
    pub date: String,
    /// The country of an instance.
    pub country: String,
    /// What it is.
    pub description: String,
    /// Where a solution group was published.
    pub publication: Option<String>,
    /// Anything else.
    pub remarks: Option<String>,
}

/// Whether an id or a role starts with `khe:aux:`, which marks what an importer has made up to encode a rule. Such a
/// thing counts as any other does, but nothing that is written for people shows it.
///
/// ```
/// assert!(khe_platform::is_auxiliary("khe:aux:tracker-1") && !khe_platform::is_auxiliary("Smith"));
/// ```
pub fn is_auxiliary(id: &str) -> bool {
    id.starts_with("khe:aux:")
}

/// Declares an entity that has an id and a name, with a constructor that names it after its id.
macro_rules! entity {
    (
        $(#[$doc:meta])* $name:ident
        needs { $($(#[$needed_doc:meta])* $needed:ident: $needed_type:ty,)* }
        has { $($(#[$field_doc:meta])* $field:ident: $field_type:ty,)* }
    ) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub struct $name {
            /// What files refer to it by. Unique among its kind.
            pub id: String,
            /// What people call it.
            pub name: String,
            $($(#[$needed_doc])* pub $needed: $needed_type,)*
            $($(#[$field_doc])* pub $field: $field_type,)*
        }

        impl $name {
            /// One whose name is its id, with nothing optional set.
            pub fn new(id: impl Into<String>, $($needed: $needed_type),*) -> Self {
                let id = id.into();
                Self { name: id.clone(), id, $($needed,)* $($field: Default::default(),)* }
            }

            /// Whether an importer has [made it up](is_auxiliary).
            pub fn is_auxiliary(&self) -> bool {
                is_auxiliary(&self.id)
            }

            /// Its name, or its id if it has none.
            pub fn label(&self) -> &str {
                if self.name.is_empty() { &self.id } else { &self.name }
            }
        }
    };
}

/// What a time group stands for. It has no bearing on costs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeGroupKind {
    /// A week.
    Week,
    /// A day.
    Day,
    /// Any other set of times.
    Other,
}

/// What an event group stands for. It has no bearing on costs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EventGroupKind {
    /// The events of one subject for one class.
    Course,
    /// Any other set of events.
    Other,
}

entity! {
    /// A set of times. The times name the groups that they are in.
    TimeGroup
    needs {
        /// Week, day or other.
        kind: TimeGroupKind,
    }
    has {}
}

entity! {
    /// One indivisible period.
    Time
    needs {}
    has {
        /// Its week.
        week: Option<TimeGroupId>,
        /// Its day.
        day: Option<TimeGroupId>,
        /// The other groups that it is in.
        groups: Vec<TimeGroupId>,
    }
}

entity! {
    /// A kind of resource, such as teacher, class or room.
    ResourceType
    needs {}
    has {}
}

entity! {
    /// A set of resources, as a rule of one type. The resources name the groups that they are in.
    ResourceGroup
    needs {
        /// The type that its members should have. One of another type is still a member, and keeps its own type.
        resource_type: ResourceTypeId,
    }
    has {}
}

entity! {
    /// Someone or something that attends events.
    Resource
    needs {
        /// Its type.
        resource_type: ResourceTypeId,
    }
    has {
        /// The groups that it is in.
        groups: Vec<ResourceGroupId>,
    }
}

entity! {
    /// A set of events. The events name the groups that they are in.
    EventGroup
    needs {
        /// Course or other.
        kind: EventGroupKind,
    }
    has {}
}

entity! {
    /// A lesson, a meeting or a shift. A solution may split it into several meets.
    Event
    needs {
        /// How many times it takes in all; at least 1.
        duration: u32,
    }
    has {
        /// A web colour name or `#RRGGBB`.
        color: Option<String>,
        /// Its workload, if that is not its duration.
        workload: Option<u32>,
        /// Its course.
        course: Option<EventGroupId>,
        /// Its preassigned start.
        time: Option<TimeId>,
        /// The resources that it has or needs.
        resources: Vec<EventResource>,
        /// Groups whose members are all preassigned to it.
        resource_groups: Vec<ResourceGroupId>,
        /// The other groups that it is in.
        groups: Vec<EventGroupId>,
    }
}

/// A resource that an event has or needs, as declared. See [`Slot`] for the form with defaults filled in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct EventResource {
    /// The resource, if it is preassigned.
    pub resource: Option<ResourceId>,
    /// What constraints and solutions call it. Needed unless it is preassigned, and unique within the event.
    pub role: Option<String>,
    /// The type of resource. Needed unless it is preassigned.
    pub resource_type: Option<ResourceTypeId>,
    /// Its workload, if that is not the event's.
    pub workload: Option<u32>,
}

impl EventResource {
    /// A resource that always attends.
    pub fn preassigned(resource: ResourceId) -> Self {
        Self { resource: Some(resource), ..Self::default() }
    }

    /// A resource for the solver to choose.
    pub fn open(role: impl Into<String>, resource_type: ResourceTypeId) -> Self {
        Self { role: Some(role.into()), resource_type: Some(resource_type), ..Self::default() }
    }
}

/// One resource that an event has or needs, with defaults filled in. Each meet of the event has a task for it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Slot {
    /// The resource, if it is preassigned.
    pub preassigned: Option<ResourceId>,
    /// Its role.
    pub role: Option<String>,
    /// The type of resource.
    pub resource_type: ResourceTypeId,
    /// Its workload over the whole event.
    pub workload: u32,
}
