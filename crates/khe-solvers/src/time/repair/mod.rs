//! Improving a time assignment by other means than ejection chains.

mod meet_set;
mod node_matching;
mod search;
mod tree_search;

pub use meet_set::{Fuzziness, fuzzy_meet_move, reassign_meets};
pub use node_matching::repair_by_node_matching;
pub use tree_search::{reassign_resource_times, repair_by_tree_search};
