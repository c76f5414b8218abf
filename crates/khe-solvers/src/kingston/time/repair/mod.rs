//! Improving a time assignment by other means than ejection chains.

mod node_matching;
mod tree_search;

pub use crate::kingston::meets::meet_set::{Fuzziness, fuzzy_meet_move, reassign_meets};
pub use node_matching::repair_by_node_matching;
pub use tree_search::{reassign_resource_times, repair_by_tree_search};
