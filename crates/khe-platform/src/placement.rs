//! A meet as plain data.

use crate::{EventId, ResourceId, TimeId};

/// One meet of a [`Timetable`](crate::Timetable).
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Placement {
    /// The event that it is part of.
    pub event: EventId,
    /// How many times it takes.
    pub duration: u32,
    /// When it starts, if it has been given a time.
    pub time: Option<TimeId>,
    /// The resource in each of the event's [slots](crate::Instance::slots). Slots past the end of the list have none.
    pub resources: Vec<Option<ResourceId>>,
}
