//! The tools for meets that time assignment and the ejection chains share.

pub(super) mod meet_set;
pub(super) mod search;
pub(super) mod splits;
pub(super) mod trial;
