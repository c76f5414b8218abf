//! What the importers of schools share in putting a school's rules as constraints.

pub(crate) mod bells;
mod ids;
mod shape;

pub(crate) use self::ids::Ids;
pub(crate) use self::shape::{Bounds, Changes, Place, Shape, Span, Subject, has_holes};

/// How the id of anything starts that is made up to encode a rule.
pub(crate) const AUXILIARY: &str = "khe:aux:";
/// The role of a lesson's room.
pub(crate) const ROOM: &str = "Room";

/// The items in order, each once.
pub(crate) fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort_unstable();
    items.dedup();
    items
}
