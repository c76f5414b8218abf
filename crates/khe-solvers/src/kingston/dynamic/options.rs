//! The options of dynamic programming.

use std::num::NonZero;
use std::ops::RangeInclusive;
use std::time::Duration;

use crate::control::{Settings, Value, choices, options};

choices! {
    /// When one partial roster makes another needless. If the search finishes, the choice affects only its time.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum Dominance: Value {
        /// Never.
        None = "none",
        /// It costs no more, and every constraint is in the same state.
        Weak = "weak",
        /// As `Strong`, comparing only those that agree wherever states must be equal.
        Medium = "medium",
        /// It costs no more, and no constraint can ever cost it more. All pairs are compared.
        Strong = "strong",
        /// As `Strong`, searching a trie of signatures.
        Trie = "trie",
        /// It is cheaper by at least the most that the constraints can ever cost it more. All pairs are compared.
        StrongWithTradeoff = "strongt",
        /// As `StrongWithTradeoff`, searching a trie of signatures.
        #[default]
        TrieWithTradeoff = "triet",
    }
}

/// Whether the extensions of one partial roster are first compared among themselves, and how.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cache {
    /// They are not.
    #[default]
    Off,
    /// As in the main table.
    Same,
    /// By this test.
    With(Dominance),
}

impl Value for Cache {
    fn parse(text: &str) -> Result<Self, String> {
        match text {
            "nocache" => Ok(Self::Off),
            "same" => Ok(Self::Same),
            _ => Dominance::parse(text).map(Self::With).map_err(|reason| format!("{reason} (or nocache or same)")),
        }
    }

    fn show(&self) -> String {
        match self {
            Self::Off => "nocache".to_owned(),
            Self::Same => "same".to_owned(),
            Self::With(dominance) => dominance.show(),
        }
    }
}

options! {
    /// What keeps one search small. By default, the strongest dominance and no limit. A search that needs a table of
    /// over 256 MB is given up regardless.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Pruning {
        /// The most partial rosters in one reassignment; 0 is no limit.
        /// The search is then given up. Each day's placings of the nurses count too.
        pub solution_limit: usize => "rs_drs_soln_limit",
        /// The most partial rosters to keep for each day.
        /// The most promising are kept, so the best roster may be missed.
        pub table_limit: Option<usize> => "rs_drs_table_limit",
        /// The dominance test: none, weak, medium, strong, trie, strongt or triet.
        /// It is made among all the partial rosters of a day.
        pub dominance: Dominance => "rs_drs_dom_kind",
        /// The test among partial rosters with one parent: as above, nocache or same.
        pub cache: Cache => "rs_drs_cache_dom_kind",
    }
}

impl Pruning {
    pub(super) fn cache_dominance(&self) -> Option<Dominance> {
        match self.cache {
            Cache::Off => None,
            Cache::Same => Some(self.dominance),
            Cache::With(dominance) => Some(dominance),
        }
    }

    /// Whether any test looks at states that differ.
    pub(super) fn compares_states(&self) -> bool {
        self.cache_dominance()
            .into_iter()
            .chain([self.dominance])
            .any(|it| !matches!(it, Dominance::None | Dominance::Weak))
    }
}

/// The days that each choice of nurses is reassigned over. Days count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DaySelection {
    /// `all`: the whole cycle.
    All,
    /// `all:7`: one block of this many days after another.
    Blocks(NonZero<usize>),
    /// `random:7`: one interval of this many days, placed at random.
    Random(NonZero<usize>),
    /// `0-6;5-6,12-13`: each of these sets of intervals in turn.
    Listed(Vec<Vec<RangeInclusive<usize>>>),
}

impl Value for DaySelection {
    fn parse(text: &str) -> Result<Self, String> {
        let interval = |text: &str| {
            let (first, last) = text.split_once('-')?;
            Some(first.parse().ok()?..=last.parse().ok()?).filter(|interval| !interval.is_empty())
        };
        let set = |text: &str| text.split(',').map(interval).collect();
        match text.split_once(':') {
            Some(("all", length)) => length.parse().ok().map(Self::Blocks),
            Some(("random", length)) => length.parse().ok().map(Self::Random),
            _ if text == "all" => Some(Self::All),
            _ => text.split(';').map(set).collect::<Option<_>>().map(Self::Listed),
        }
        .ok_or_else(|| "expected all, all:7, random:7, or intervals such as 0-13;14-27 or 5-6,12-13".to_owned())
    }

    fn show(&self) -> String {
        let interval = |interval: &RangeInclusive<usize>| format!("{}-{}", interval.start(), interval.end());
        let set = |set: &Vec<_>| set.iter().map(interval).collect::<Vec<_>>().join(",");
        match self {
            Self::All => "all".to_owned(),
            Self::Blocks(length) => format!("all:{length}"),
            Self::Random(length) => format!("random:{length}"),
            Self::Listed(sets) => sets.iter().map(set).collect::<Vec<_>>().join(";"),
        }
    }
}

options! {
    /// The options of [`repair_dynamically`](super::repair_dynamically).
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct DynamicOptions: Settings {
        /// Skip a ward's repair by dynamic programming.
        pub off: bool => "rs_drs_off",
        /// A limit on the repair by dynamic programming.
        pub time_limit: Option<Duration> = Some(Duration::from_secs(60)) => "rs_drs_time_limit",
        /// The most reassignments in that repair.
        pub solve_limit: Option<usize> = Some(1000) => "rs_drs_solve_limit",
        /// What keeps each reassignment small.
        pub pruning: Pruning = Pruning { solution_limit: 100_000, ..Pruning::default() } => nested,
        /// How many nurses each reassignment takes.
        pub resource_count: usize = 3 => "rs_drs_resource_count",
        /// The days to reassign: all, all:7, random:7, or a list such as 0-13;14-27.
        pub days: DaySelection = DaySelection::Random(const { NonZero::new(7).unwrap() }) => "rs_drs_day_select",
    }
}

/// A number from 0 to 1, kept to six decimal places. [`Value::parse`] makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fraction {
    millionths: u32,
}

impl Fraction {
    /// This fraction of a count, to the nearest whole number.
    pub(super) fn of(self, count: usize) -> usize {
        ((count as u64 * u64::from(self.millionths) + 500_000) / 1_000_000) as usize
    }
}

impl Value for Fraction {
    fn parse(text: &str) -> Result<Self, String> {
        let number = text.parse::<f64>().ok().filter(|number| (0.0..=1.0).contains(number));
        Ok(Self { millionths: (number.ok_or("expected a number from 0 to 1")? * 1e6).round() as u32 })
    }

    fn show(&self) -> String {
        (f64::from(self.millionths) / 1e6).to_string()
    }
}

options! {
    /// The options of the recipe item [`rds`](crate::kingston::recipe::Item::DynamicSequential).
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct SequentialOptions {
        /// The share of the nurses that rds rosters before its sweep.
        pub fraction: Fraction = Fraction { millionths: 600_000 } => "rs_drs_seq_frac",
        /// How many days rds rosters at a time.
        pub days: NonZero<usize> = const { NonZero::new(28).unwrap() } => "rs_drs_seq_days",
        /// How many nurses rds rosters at a time.
        pub resources: NonZero<usize> = NonZero::<usize>::MIN => "rs_drs_seq_resources",
    }
}
