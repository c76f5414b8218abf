//! How long a solver may run.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// A time limit, a work limit and a stop flag, any of which ends a solve. The clock runs from when it is made.
///
/// Work is a count of each thread's own steps, about a million a second or more. Under a work limit the clock steers
/// nothing, so the same instance, [`Options`](crate::Options) and limit give the same timetable on any machine, unless
/// the time limit or the flag cuts the run short.
///
/// ```
/// use std::time::Duration;
/// let budget = khe_solvers::Budget::work(5_000_000).with_time(Duration::from_secs(60));
/// assert!(!budget.is_interrupted());
/// ```
#[derive(Clone, Debug)]
pub struct Budget {
    start: Instant,
    time: Option<Duration>,
    work: Option<u64>,
    stop: Option<Arc<AtomicBool>>,
}

impl Budget {
    /// No limit: the default solver runs until no better solution can exist, or until a stop flag is raised.
    pub fn unlimited() -> Self {
        Self { start: Instant::now(), time: None, work: None, stop: None }
    }

    /// A limit on wall-clock time.
    pub fn time(limit: Duration) -> Self {
        Self::unlimited().with_time(limit)
    }

    /// A limit on each thread's work.
    pub fn work(limit: u64) -> Self {
        Self::unlimited().with_work(limit)
    }

    /// The same, with this time limit.
    #[must_use]
    pub fn with_time(self, limit: Duration) -> Self {
        Self { time: Some(limit), ..self }
    }

    /// The same, with this work limit.
    #[must_use]
    pub fn with_work(self, limit: u64) -> Self {
        Self { work: Some(limit), ..self }
    }

    /// The same, ending as soon as `flag` is true.
    #[must_use]
    pub fn with_stop(self, flag: Arc<AtomicBool>) -> Self {
        Self { stop: Some(flag), ..self }
    }

    /// Whether the time is up or the flag is raised.
    pub fn is_interrupted(&self) -> bool {
        self.stop.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
            || self.time.is_some_and(|limit| self.start.elapsed() >= limit)
    }

    /// The same, with one of `parts` equal parts of the time that is left.
    pub(crate) fn with_time_shared(&self, parts: usize) -> Self {
        let time =
            self.time.map(|limit| limit.saturating_sub(self.start.elapsed()) / parts.try_into().unwrap_or(u32::MAX));
        Self { start: Instant::now(), time, ..self.clone() }
    }

    pub(crate) fn work_limit(&self) -> Option<u64> {
        self.work
    }

    pub(crate) fn deadline(&self) -> Option<Instant> {
        self.start.checked_add(self.time?)
    }

    /// A budget, starting now, for this share of the whole. Under a work limit only the work is shared out.
    pub(crate) fn share(&self, fraction: f64) -> Self {
        if let Some(work) = self.work {
            return self.clone().with_work((work as f64 * fraction) as u64);
        }
        let time = self.time.map(|limit| limit.mul_f64(fraction).min(limit.saturating_sub(self.start.elapsed())));
        Self { start: Instant::now(), time, ..self.clone() }
    }

    /// The share that a thread which has done `work` has spent: of the work limit if there is one, else of the time.
    /// `None` if there is neither.
    pub(crate) fn spent(&self, work: u64) -> Option<f64> {
        let share = |used: f64, limit: f64| if used < limit { used / limit } else { 1.0 };
        match (self.work, self.time) {
            (Some(limit), _) => Some(share(work as f64, limit as f64)),
            (None, Some(limit)) => Some(share(self.start.elapsed().as_secs_f64(), limit.as_secs_f64())),
            (None, None) => None,
        }
    }
}
