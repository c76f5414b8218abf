//! The options of the dynamic programmes.

use std::num::NonZero;
use std::ops::RangeInclusive;
use std::time::Duration;

use crate::control::settings::words;
use crate::control::{Key, Settings, Value};

/// When one partial roster makes another needless. If the search finishes, the choice affects only its time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dominance {
    /// Never.
    None,
    /// It costs no more, and every constraint is in the same state.
    Weak,
    /// As `Strong`, comparing only those that agree wherever states must be equal.
    Medium,
    /// It costs no more, and no constraint can ever cost it more. All pairs are compared.
    Strong,
    /// As `Strong`, searching a trie of signatures.
    Trie,
    /// Its lead covers the most that the constraints can ever cost it more. All pairs are compared.
    StrongWithTradeoff,
    /// As `StrongWithTradeoff`, searching a trie of signatures.
    #[default]
    TrieWithTradeoff,
}

words!(Dominance {
    "none" => Dominance::None,
    "weak" => Dominance::Weak,
    "medium" => Dominance::Medium,
    "strong" => Dominance::Strong,
    "trie" => Dominance::Trie,
    "strongt" => Dominance::StrongWithTradeoff,
    "triet" => Dominance::TrieWithTradeoff,
});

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

/// What keeps one search small. By default, the strongest dominance and no limit. A search that needs a table of over
/// 256 MB is given up regardless.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pruning {
    /// The test among all partial rosters of a day.
    pub dominance: Dominance,
    /// The test among those with one parent.
    pub cache: Cache,
    /// Give up after making this many partial rosters, each day's placings of the nurses included. 0 is no limit.
    pub solution_limit: usize,
    /// Keep only this many of the most promising partial rosters of each day, so that the best may be missed.
    pub table_limit: Option<usize>,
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

/// The options of [`repair_dynamically`](super::repair_dynamically).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DynamicOptions {
    /// Do nothing.
    pub off: bool,
    /// A limit on the whole repair.
    pub time_limit: Option<Duration>,
    /// The most reassignments to try.
    pub solve_limit: Option<usize>,
    /// For each of them.
    pub pruning: Pruning,
    /// How many nurses each takes.
    pub resource_count: usize,
    /// Which days each takes.
    pub days: DaySelection,
}

impl Default for DynamicOptions {
    fn default() -> Self {
        Self {
            off: false,
            time_limit: Some(Duration::from_secs(60)),
            solve_limit: Some(1000),
            pruning: Pruning { solution_limit: 100_000, ..Pruning::default() },
            resource_count: 3,
            days: DaySelection::Random(const { NonZero::new(7).unwrap() }),
        }
    }
}

impl Settings for DynamicOptions {
    #[rustfmt::skip]
    fn keys(&mut self) -> Vec<Key<'_>> {
        let pruning = &mut self.pruning;
        vec![
            Key::new("rs_drs_off", &mut self.off, "Skip a ward's repair by dynamic programming"),
            Key::new("rs_drs_time_limit", &mut self.time_limit, "A limit on that repair"),
            Key::new("rs_drs_solve_limit", &mut self.solve_limit, "The most reassignments that it tries"),
            Key::new("rs_drs_soln_limit", &mut pruning.solution_limit, "The most partial rosters in each; 0 is no limit"),
            Key::new("rs_drs_table_limit", &mut pruning.table_limit, "The most that it keeps for each day"),
            Key::new("rs_drs_dom_kind", &mut pruning.dominance, "none, weak, medium, strong, trie, strongt or triet"),
            Key::new("rs_drs_cache_dom_kind", &mut pruning.cache, "The same among those with one parent, or nocache or same"),
            Key::new("rs_drs_resource_count", &mut self.resource_count, "How many nurses each reassignment takes"),
            Key::new("rs_drs_day_select", &mut self.days, "Its days: all, all:7, random:7, or a list such as 0-13;14-27"),
        ]
    }
}
