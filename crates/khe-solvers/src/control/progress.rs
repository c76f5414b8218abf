//! How far a solve has come: written by the searches, and read by whoever watches.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use khe_platform::{Cost, Timetable};

pub(crate) const REPORT_EVERY: Duration = Duration::from_millis(100);
/// After copying a timetable, the searches run for this many times as long before they copy another.
const RUN_PER_COPY: u32 = 100;

/// How far a solve has come.
#[derive(Clone, Debug)]
pub struct Progress<'a> {
    best: Incumbent,
    fraction: f64,
    lower_bound: Cost,
    /// The lifetime is part of the released type.
    lifetime: std::marker::PhantomData<&'a ()>,
}

impl Progress<'_> {
    /// The cost of the best timetable so far.
    pub fn best_cost(&self) -> Cost {
        self.best.cost
    }

    /// How much of the solve is done, from 0 to 1. With no limit, or with [`Solver::Khe`](crate::Solver::Khe) under a
    /// work limit, it counts only finished runs.
    pub fn fraction(&self) -> f64 {
        self.fraction
    }

    /// A cost that no timetable of the instance is below, as far as is proved so far.
    pub fn lower_bound(&self) -> Cost {
        self.lower_bound
    }

    /// A copy of the best timetable so far.
    pub fn best_timetable(&self) -> Timetable {
        Timetable::clone(&self.best.timetable)
    }
}

/// What a solve minimises: the cost, with any penalty for changes, and then the number of changes.
pub(crate) type Rank = (Cost, usize);

/// The best timetable that any search has reported.
#[derive(Clone, Debug)]
struct Incumbent {
    rank: Rank,
    cost: Cost,
    timetable: Arc<Timetable>,
}

/// The progress of one solve, shared by its threads. Nothing on it steers a search but the lower bound, which is
/// only read between runs.
#[derive(Debug, Default)]
pub(crate) struct Board {
    /// If nobody watches, no timetable is copied.
    is_watched: bool,
    state: Mutex<State>,
}

#[derive(Debug, Default)]
struct State {
    best: Option<Incumbent>,
    fraction: f64,
    lower_bound: Cost,
    next_copy: Option<Instant>,
    /// The time for a preview that has been asked for, until some search takes it on.
    preview: Option<Duration>,
}

impl Board {
    pub(crate) fn watched() -> Self {
        Self { is_watched: true, ..Self::default() }
    }

    /// `None` until there is a timetable.
    pub(crate) fn progress(&self) -> Option<Progress<'static>> {
        let state = self.state();
        let (best, fraction, lower_bound) = (state.best.clone()?, state.fraction, state.lower_bound);
        Some(Progress { best, fraction, lower_bound, lifetime: std::marker::PhantomData })
    }

    pub(crate) fn lower_bound(&self) -> Cost {
        self.state().lower_bound
    }

    pub(crate) fn raise_bound(&self, proved: Cost) {
        let mut state = self.state();
        state.lower_bound = proved.max(state.lower_bound);
    }

    pub(crate) fn advance(&self, fraction: f64) {
        let mut state = self.state();
        state.fraction = state.fraction.max(fraction).min(1.0);
    }

    pub(crate) fn ask_for_preview(&self, time: Duration) {
        self.state().preview = Some(time);
    }

    pub(crate) fn take_preview(&self) -> Option<Duration> {
        self.state().preview.take()
    }

    /// Calls `copy` and keeps its timetable if that is the best, unless a copy was made just now. `least_rank` is one
    /// that the timetable is known not to beat.
    pub(crate) fn offer(&self, least_rank: Rank, copy: impl FnOnce() -> (Rank, Cost, Timetable)) {
        let (started, mut state) = (Instant::now(), self.state());
        if !self.would_keep(&state, least_rank) || state.next_copy.is_some_and(|next| started < next) {
            return;
        }
        state.next_copy = Some(started + REPORT_EVERY);
        // Other threads must not wait for the copy.
        drop(state);
        let (rank, cost, timetable) = copy();
        self.state().next_copy = Some(started + REPORT_EVERY.max(started.elapsed() * RUN_PER_COPY));
        self.keep(rank, cost, || timetable);
    }

    /// Keeps a timetable if it is the best.
    pub(crate) fn keep(&self, rank: Rank, cost: Cost, timetable: impl FnOnce() -> Timetable) {
        let mut state = self.state();
        if self.would_keep(&state, rank) {
            state.best = Some(Incumbent { rank, cost, timetable: Arc::new(timetable()) });
        }
    }

    fn would_keep(&self, state: &State, rank: Rank) -> bool {
        self.is_watched && state.best.as_ref().is_none_or(|best| rank < best.rank)
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
