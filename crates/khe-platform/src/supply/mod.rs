//! What can be learnt about resources from the instance alone: which are alike, and how much each can do.

mod partitions;
mod similarity;

pub use partitions::Partitions;
pub use similarity::Similarity;
