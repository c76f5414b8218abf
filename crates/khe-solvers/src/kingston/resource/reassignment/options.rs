//! The `rs_reassign` options.

use crate::control::{Settings, Value, choices, options};

choices! {
    /// Which sets of resources [`repair_by_reassignment`](super::repair_by_reassignment) tries.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum ReassignSelection: Value {
        /// None.
        #[default]
        None = "none",
        /// All.
        All = "all",
        /// Those that stand next to each other in the instance.
        Adjacent = "adjacent",
        /// Those in which some resource has a defect.
        Defective = "defective",
    }
}

choices! {
    /// Which of one resource's tasks stay together.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum ReassignGrouping: Value {
        /// None but leaders and their followers, so that the best reassignment is truly the best.
        #[default]
        Minimal = "minimal",
        /// Those on successive days, if all or none of them need assignment.
        Runs = "runs",
        /// All.
        Maximal = "maximal",
    }
}

choices! {
    /// How groups of tasks are given to resources.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum ReassignMethod: Value {
        /// In every way that gives no resource two on one day.
        #[default]
        Exhaustive = "exhaustive",
        /// One to each resource, by weighted matching. It suits maximal grouping, or a single day.
        Matching = "matching",
    }
}

/// How many resources are reassigned together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ResourceCount {
    /// So many, or all if there are fewer.
    Some(usize),
    /// All of the type.
    All,
}

impl Value for ResourceCount {
    fn parse(text: &str) -> Result<Self, String> {
        match text {
            "all" => Ok(Self::All),
            _ => usize::parse(text).map(Self::Some).map_err(|reason| format!("{reason}, or all")),
        }
    }

    fn show(&self) -> String {
        match self {
            Self::Some(count) => count.show(),
            Self::All => "all".to_owned(),
        }
    }
}

options! {
    /// The options of resource reassignment.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct ReassignOptions: Settings in ["rs_reassign_", "rs_reassign2_", "rs_reassign3_"] {
        /// The sets to reassign: none, all, adjacent or defective.
        pub select: ReassignSelection => "select",
        /// How many resources are in a set, or all.
        pub resources: ResourceCount = ResourceCount::Some(2) => "resources",
        /// Let unassigned tasks take part.
        /// They are treated as if one more resource held them.
        pub null: bool => "null",
        /// How many days to reassign at once.
        pub parts: usize = 14 => "parts",
        /// The first day to reassign, from 0.
        pub start: usize => "start",
        /// Days from the start of one span to the next; by default, a span's length.
        pub increment: Option<usize> => "increment",
        /// What stays together: minimal, runs or maximal.
        pub grouping: ReassignGrouping => "grouping",
        /// Leave out what reaches past the days.
        /// Runs are cut at the ends of the span.
        pub ignore_partial: bool => "ignore_partial",
        /// How to search: exhaustive or matching.
        pub method: ReassignMethod => "method",
        /// The most ways to try in one search.
        /// Only an exhaustive search counts them.
        pub max_assignments: usize = 1_000_000 => "max_assignments",
    }
}
