//! The tools for tasks that resource assignment and the ejection chains share.

pub(crate) mod classes;
pub(super) mod finder;
pub(super) mod invariant;
pub(super) mod rules;
pub(super) mod tasking;
