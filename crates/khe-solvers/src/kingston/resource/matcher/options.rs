//! The options of resource matching, time sweep and rematching.

use std::time::Duration;

use crate::control::settings::words;
use crate::control::{Key, Settings};

/// The choices of a [`ResourceMatcher`](super::ResourceMatcher).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct MatcherOptions {
    /// Do not break ties in favour of, in turn: the resource with most shifts to spare; bringing fewest limits to
    /// their maximum; the shortest run of busy days; the shift of the day before.
    pub edge_adjust_off: [bool; 4],
    /// Do not follow a matching with chains from the limit resources defects that it may have misjudged.
    pub ejection_off: bool,
}

/// The keys of a [`MatcherOptions`], with a prefix.
macro_rules! matcher_keys {
    ($prefix:literal, $options:expr) => {{
        let MatcherOptions { edge_adjust_off: [spare, maxima, run, repeat], ejection_off } = $options;
        [
            Key::new(concat!($prefix, "edge_adjust1_off"), spare, "No ties broken by spare shifts"),
            Key::new(concat!($prefix, "edge_adjust2_off"), maxima, "No ties broken by limits reached"),
            Key::new(concat!($prefix, "edge_adjust3_off"), run, "No ties broken by the run of busy days"),
            Key::new(concat!($prefix, "edge_adjust4_off"), repeat, "No ties broken by yesterday's shift"),
            Key::new(concat!($prefix, "ejection_off"), ejection_off, "No chains after a matching"),
        ]
    }};
}

/// The options of [`time_sweep`](super::time_sweep). The fields are the `rs_time_sweep_` keys of the same names.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SweepOptions {
    /// For each matching.
    pub matcher: MatcherOptions,
    /// A limit on each day's looking ahead or rematching. A plain matching of the day is always finished.
    pub daily_time_limit: Option<Duration>,
    /// How many days to look ahead.
    pub lookahead: usize,
    /// Feel free to change the assignments that there are at the start.
    pub preserve_existing_off: bool,
    /// Let monitors charge for days that are not yet assigned.
    pub cutoff_off: bool,
    /// Do not go over the days again at the end.
    pub redo_off: bool,
    /// Do not rematch the last few days after each day.
    pub rematch_off: bool,
    /// The most days to rematch together.
    pub rematch_max_groups: usize,
    /// Sweep first with the resources that have the highest workload limits, and then with the rest.
    pub two_phase: bool,
}

impl Default for SweepOptions {
    fn default() -> Self {
        Self {
            matcher: MatcherOptions::default(),
            daily_time_limit: None,
            lookahead: 0,
            preserve_existing_off: false,
            cutoff_off: false,
            redo_off: false,
            rematch_off: false,
            rematch_max_groups: 7,
            two_phase: false,
        }
    }
}

impl Settings for SweepOptions {
    #[rustfmt::skip]
    fn keys(&mut self) -> Vec<Key<'_>> {
        let mut keys = vec![
            Key::new("rs_time_sweep_daily_time_limit", &mut self.daily_time_limit, "A limit on each day's lookahead or rematching"),
            Key::new("rs_time_sweep_lookahead", &mut self.lookahead, "How many days to look ahead"),
            Key::new("rs_time_sweep_preserve_existing_off", &mut self.preserve_existing_off, "Let the sweep change earlier assignments"),
            Key::new("rs_time_sweep_cutoff_off", &mut self.cutoff_off, "Charge for days not yet reached"),
            Key::new("rs_time_sweep_redo_off", &mut self.redo_off, "Sweep only once"),
            Key::new("rs_time_sweep_rematch_off", &mut self.rematch_off, "Do not rematch the last days after each day"),
            Key::new("rs_time_sweep_rematch_max_groups", &mut self.rematch_max_groups, "The most days that the sweep rematches"),
            Key::new("rs_time_sweep_two_phase", &mut self.two_phase, "Sweep first with those who can work most"),
        ];
        keys.extend(matcher_keys!("rs_time_sweep_", &mut self.matcher));
        keys
    }
}

/// Which sets of times [`rematch`](super::rematch) tries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RematchSelection {
    /// `Frame` in a ward, and none in a school.
    #[default]
    Auto,
    /// None.
    None,
    /// The times of each task that has a defect.
    DefectiveTasks,
    /// Each few days in a row. In a school, each few times.
    Frame,
    /// Those, and each few time groups in a row of a limit active intervals constraint.
    Intervals,
}

words!(RematchSelection {
    "auto" => RematchSelection::Auto,
    "none" => RematchSelection::None,
    "defective_tasks" => RematchSelection::DefectiveTasks,
    "frame" => RematchSelection::Frame,
    "intervals" => RematchSelection::Intervals,
});

/// The options of [`rematch`](super::rematch).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RematchOptions {
    /// For each matching.
    pub matcher: MatcherOptions,
    /// Do nothing.
    pub off: bool,
    /// Which sets of times to try.
    pub select: RematchSelection,
    /// The most days or time groups in a set.
    pub max_groups: usize,
}

impl Default for RematchOptions {
    fn default() -> Self {
        Self { matcher: MatcherOptions::default(), off: false, select: RematchSelection::Auto, max_groups: 7 }
    }
}

impl Settings for RematchOptions {
    fn keys(&mut self) -> Vec<Key<'_>> {
        let mut keys = vec![
            Key::new("rs_rematch_off", &mut self.off, "Skip repair by rematching"),
            Key::new("rs_rematch_select", &mut self.select, "auto, none, defective_tasks, frame or intervals"),
            Key::new("rs_rematch_max_groups", &mut self.max_groups, "The most days to rematch together"),
        ];
        keys.extend(matcher_keys!("rs_rematch_", &mut self.matcher));
        keys
    }
}
