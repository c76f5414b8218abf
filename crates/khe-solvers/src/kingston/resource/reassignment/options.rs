//! The `rs_reassign` options.

use crate::control::settings::{Value, words};
use crate::control::{Key, Settings};

/// Which sets of resources [`repair_by_reassignment`](super::repair_by_reassignment) tries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReassignSelection {
    /// None.
    #[default]
    None,
    /// All.
    All,
    /// Those that stand next to each other in the instance.
    Adjacent,
    /// Those in which some resource has a defect.
    Defective,
}

words!(ReassignSelection {
    "none" => ReassignSelection::None,
    "all" => ReassignSelection::All,
    "adjacent" => ReassignSelection::Adjacent,
    "defective" => ReassignSelection::Defective,
});

/// Which of one resource's tasks stay together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReassignGrouping {
    /// None but leaders and their followers, so that the best reassignment is truly the best.
    #[default]
    Minimal,
    /// Those on successive days, if all or none of them need assignment.
    Runs,
    /// All.
    Maximal,
}

words!(ReassignGrouping {
    "minimal" => ReassignGrouping::Minimal,
    "runs" => ReassignGrouping::Runs,
    "maximal" => ReassignGrouping::Maximal,
});

/// How groups of tasks are dealt out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReassignMethod {
    /// In every way that gives no resource two on one day.
    #[default]
    Exhaustive,
    /// One to each resource, by weighted matching. It suits maximal grouping, or a single day.
    Matching,
}

words!(ReassignMethod { "exhaustive" => ReassignMethod::Exhaustive, "matching" => ReassignMethod::Matching });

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

/// The options of resource reassignment. The fields are the `rs_reassign_` keys of the same names.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReassignOptions {
    /// Which sets of resources to try.
    pub select: ReassignSelection,
    /// How many resources are in each.
    pub resources: ResourceCount,
    /// Let unassigned tasks take part, as if one more resource held them.
    pub null: bool,
    /// How many days to reassign at once.
    pub parts: usize,
    /// The first day of the first span.
    pub start: usize,
    /// From the start of one span to that of the next; by default, their length.
    pub increment: Option<usize>,
    /// Which tasks stay together.
    pub grouping: ReassignGrouping,
    /// Leave out tasks that reach outside the span, and cut runs at its ends.
    pub ignore_partial: bool,
    /// How groups are dealt out.
    pub method: ReassignMethod,
    /// The most ways that one exhaustive search tries.
    pub max_assignments: usize,
}

impl Default for ReassignOptions {
    fn default() -> Self {
        Self {
            select: ReassignSelection::default(),
            resources: ResourceCount::Some(2),
            null: false,
            parts: 14,
            start: 0,
            increment: None,
            grouping: ReassignGrouping::default(),
            ignore_partial: false,
            method: ReassignMethod::default(),
            max_assignments: 1_000_000,
        }
    }
}

macro_rules! keys {
    ($options:expr, $prefix:literal) => {{
        let it = $options;
        vec![
            Key::new(
                concat!($prefix, "_select"),
                &mut it.select,
                "The sets to reassign: none, all, adjacent or defective",
            ),
            Key::new(concat!($prefix, "_resources"), &mut it.resources, "How many resources are in a set, or all"),
            Key::new(concat!($prefix, "_null"), &mut it.null, "Let unassigned tasks take part"),
            Key::new(concat!($prefix, "_parts"), &mut it.parts, "How many days to reassign at once"),
            Key::new(concat!($prefix, "_start"), &mut it.start, "The first day to reassign, from 0"),
            Key::new(concat!($prefix, "_increment"), &mut it.increment, "Days between starts, if not as many as that"),
            Key::new(concat!($prefix, "_grouping"), &mut it.grouping, "What stays together: minimal, runs or maximal"),
            Key::new(
                concat!($prefix, "_ignore_partial"),
                &mut it.ignore_partial,
                "Leave out what reaches past the days",
            ),
            Key::new(concat!($prefix, "_method"), &mut it.method, "exhaustive or matching"),
            Key::new(
                concat!($prefix, "_max_assignments"),
                &mut it.max_assignments,
                "The most ways to try in one search",
            ),
        ]
    }};
}

impl Settings for ReassignOptions {
    fn keys(&mut self) -> Vec<Key<'_>> {
        keys!(self, "rs_reassign")
    }
}

impl ReassignOptions {
    /// The keys of three reassignments that run one after another.
    pub(crate) fn keys_of_three([first, second, third]: &mut [Self; 3]) -> Vec<Key<'_>> {
        [first.keys(), keys!(second, "rs_reassign2"), keys!(third, "rs_reassign3")].into_iter().flatten().collect()
    }
}
