//! How long a solver may run.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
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
    /// Those of each session that the solve is part of.
    requests: Vec<Arc<Requests>>,
    /// When this part of the solve began, and its share of the whole. It gets that share of the time left to finish in.
    part: (Instant, f64),
}

/// What a session has been asked while it runs.
#[derive(Debug, Default)]
pub(crate) struct Requests {
    stop: AtomicBool,
    /// When it was asked to finish, and in how long.
    finish: OnceLock<(Instant, Duration)>,
}

impl Requests {
    pub(crate) fn stop(&self) {
        self.stop.store(true, Ordering::Relaxed);
    }

    pub(crate) fn finish_within(&self, time: Duration) {
        self.finish.get_or_init(|| (Instant::now(), time));
    }
}

impl Budget {
    /// No limit: the default solver runs until no better solution can exist, or until a stop flag is raised.
    pub fn unlimited() -> Self {
        let start = Instant::now();
        Self { start, time: None, work: None, stop: None, requests: Vec::new(), part: (start, 1.0) }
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
            || self.requests.iter().any(|requests| requests.stop.load(Ordering::Relaxed))
            || self.finishing() == Some(1.0)
    }

    /// The same, also doing as a session is asked.
    pub(crate) fn heeding(mut self, requests: Arc<Requests>) -> Self {
        self.requests.push(requests);
        self
    }

    /// If the solve has been asked to finish soon, the share of the time for that which has gone.
    pub(crate) fn finishing(&self) -> Option<f64> {
        let (began, part) = self.part;
        let gone = |&(asked, time): &(Instant, Duration)| {
            let since = |start: Instant, part: f64| share_of(start.elapsed().as_secs_f64(), time.as_secs_f64() * part);
            since(asked, 1.0).max(since(asked.max(began), part))
        };
        self.requests.iter().filter_map(|requests| requests.finish.get()).map(gone).reduce(f64::max)
    }

    /// Whether it has a time limit or a work limit.
    pub(crate) fn is_limited(&self) -> bool {
        self.time.is_some() || self.work.is_some()
    }

    /// The same, with one of `parts` equal parts of the time that is left.
    pub(crate) fn with_time_shared(&self, parts: usize) -> Self {
        let time =
            self.time.map(|limit| limit.saturating_sub(self.start.elapsed()) / parts.try_into().unwrap_or(u32::MAX));
        Self { start: Instant::now(), time, ..self.clone() }
    }

    /// A budget, starting now, of at most this much time and with no work limit.
    pub(crate) fn aside(&self, time: Duration) -> Self {
        let left = self.with_time_shared(1);
        Self { time: Some(left.time.map_or(time, |left| left.min(time))), work: None, ..left }
    }

    pub(crate) fn work_limit(&self) -> Option<u64> {
        self.work
    }

    pub(crate) fn deadline(&self) -> Option<Instant> {
        self.start.checked_add(self.time?)
    }

    /// A budget, starting now, for this share of the whole. Under a work limit only the work is shared out.
    pub(crate) fn share(&self, fraction: f64) -> Self {
        let part = Self { part: (Instant::now(), self.part.1 * fraction), ..self.clone() };
        if let Some(work) = self.work {
            return part.with_work((work as f64 * fraction) as u64);
        }
        let time = self.time.map(|limit| limit.mul_f64(fraction).min(limit.saturating_sub(self.start.elapsed())));
        Self { start: Instant::now(), time, ..part }
    }

    /// A budget, starting now, for the stage of the whole between two fractions, which makes up for time lost earlier.
    /// If the solve is asked to finish soon, the stage takes `finishing_share` of the time for that.
    pub(crate) fn stage(&self, from: f64, to: f64, finishing_share: f64) -> Self {
        let part = (Instant::now(), self.part.1 * finishing_share);
        if let Some(work) = self.work {
            return Self { part, ..self.clone() }.with_work((work as f64 * (to - from)) as u64);
        }
        let end = |limit: Duration| Duration::try_from_secs_f64(limit.as_secs_f64() * to).unwrap_or(limit);
        let time = self.time.map(|limit| end(limit).saturating_sub(self.start.elapsed()));
        Self { start: part.0, time, part, ..self.clone() }
    }

    /// The share that a thread which has done `work` has spent: of the work limit if there is one, else of the time.
    /// `None` if there is neither. Once the solve is asked to finish soon, what is left is spent in the time for that.
    pub(crate) fn spent(&self, work: u64) -> Option<f64> {
        let spent = match (self.work, self.time) {
            (Some(limit), _) => Some(share_of(work as f64, limit as f64)),
            (None, Some(limit)) => Some(share_of(self.start.elapsed().as_secs_f64(), limit.as_secs_f64())),
            (None, None) => None,
        };
        self.finishing().map(|gone| 1.0 - (1.0 - spent.unwrap_or(0.0)) * (1.0 - gone)).or(spent)
    }
}

fn share_of(used: f64, limit: f64) -> f64 {
    if used < limit { used / limit } else { 1.0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A budget that was asked just now to finish within `time`.
    fn asked_to_finish(budget: Budget, time: Duration) -> Budget {
        let requests = Arc::<Requests>::default();
        requests.finish_within(time);
        budget.heeding(requests)
    }

    #[test]
    fn finishing_goes_on_from_what_is_spent() {
        let budget = asked_to_finish(Budget::work(100), Duration::from_secs(1_000_000));
        assert!((0.4..0.41).contains(&budget.spent(40).unwrap()) && !budget.is_interrupted());
        let budget = asked_to_finish(Budget::unlimited(), Duration::ZERO);
        assert!(budget.spent(0) == Some(1.0) && budget.is_interrupted());
    }

    #[test]
    fn a_part_gets_only_its_share_of_the_time_to_finish() {
        let budget = asked_to_finish(Budget::unlimited(), Duration::from_secs(1_000_000));
        assert!(budget.share(0.0).is_interrupted() && !budget.share(0.5).is_interrupted());
    }
}
