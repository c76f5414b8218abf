//! Chooses a method, runs it, and keeps the best results.

mod options;
pub(crate) mod runs;

pub use self::options::{Options, Solver};
pub use self::runs::{Run, Runs, solve_runs};
