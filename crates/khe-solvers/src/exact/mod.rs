//! The methods that prove things: backtracking, lower bounds and diagnosis.

pub(crate) mod backtrack;
pub(crate) mod diagnosis;
mod tuning;
