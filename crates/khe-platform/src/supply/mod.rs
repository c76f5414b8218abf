//! What can be learnt about resources from the instance alone: which are alike, and how much each can do.

mod availability;
mod partitions;
mod similarity;

pub(crate) use availability::workload_per_time;
pub use availability::{Availability, Cap};
pub use partitions::Partitions;
pub use similarity::Similarity;
