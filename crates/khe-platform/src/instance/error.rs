//! Why an instance cannot be built.

use crate::{ConstraintId, EventGroupId, EventId, ResourceGroupId, ResourceId, ResourceTypeId, TimeGroupId, TimeId};

/// The part of an instance that an error is about. A reader maps it to a place in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the variants are named after the entities")]
#[non_exhaustive]
pub enum Entity {
    Instance,
    TimeGroup(TimeGroupId),
    Time(TimeId),
    ResourceType(ResourceTypeId),
    ResourceGroup(ResourceGroupId),
    Resource(ResourceId),
    EventGroup(EventGroupId),
    Event(EventId),
    Constraint(ConstraintId),
}

/// One thing wrong with an instance.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct BuildError {
    /// Where.
    pub entity: Entity,
    /// What, naming the entity by its id.
    pub message: String,
    /// What to try.
    pub help: String,
}

/// Everything found wrong with an instance.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .errors.iter().map(|error| format!("{error}\n  help: {}", error.help)).collect::<Vec<_>>().join("\n"))]
#[non_exhaustive]
pub struct BuildErrors {
    /// At least one.
    pub errors: Vec<BuildError>,
}
