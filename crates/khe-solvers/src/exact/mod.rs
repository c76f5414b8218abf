//! The methods that prove things: backtracking, lower bounds and diagnosis.

pub mod backtrack;
pub mod diagnosis;
