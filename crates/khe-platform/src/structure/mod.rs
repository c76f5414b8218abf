//! Structures that guide time assignment: the layer tree with its layers and zones, and frames.
//!
//! They lie beside a [`Solution`](crate::Solution), not in it, and name events and times rather than meets. So no
//! split, merge or undo of an event's meets can leave them out of date, and a move pays nothing for them.

mod frame;
mod layer;
mod rearrange;
mod tree;
mod zones;

pub use frame::Frame;
pub use layer::Layer;
pub use tree::{LayerTree, Span};
pub use zones::Zones;
