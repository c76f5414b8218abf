//! The tools for meets that time assignment and the ejection chains share.

mod meet_set;
mod search;
mod splits;
mod trial;

pub use self::meet_set::{Fuzziness, fuzzy_meet_move, reassign_meets};
pub(crate) use self::search::{Choice, Problem, movable};
pub use self::splits::{SplitAnalyser, SplitSuggestions, merge_adjacent_meets};
pub(crate) use self::trial::{Evaluator, assign, clashes, if_cheaper, work_of};
