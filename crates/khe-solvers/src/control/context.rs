//! What every solver is handed besides the solution and its options.

use std::fmt;
use std::sync::Arc;
use std::time::{Duration, Instant};

use khe_platform::Solution;

use super::{Budget, Random, Statistics};

/// What a second of a phase's time limit counts as under a work limit.
const WORK_PER_SECOND: f64 = 1_000_000.0;

/// How much work may pass between two looks at the clock and the stop flag.
const WORK_PER_LOOK: u64 = 256;

/// How long the last steps of a run may go on with their usual care after it has been interrupted.
const GRACE: Duration = Duration::from_millis(250);

/// One thread's budget, the work that it has done, and its source of variety.
///
/// A solver calls [`spend`](Self::spend) for what it does, one unit for about a microsecond, and returns with a
/// consistent solution once [`is_over`](Self::is_over). A phase gets a limit of its own from
/// [`within`](Self::within) or [`share`](Self::share). Under a work limit these count work and not time, so they do
/// not make a run depend on the machine.
///
/// ```
/// use khe_solvers::{Budget, Context};
///
/// let mut context = Context::new(Budget::work(1000), 1, 0);
/// context.share(0.25, |context| while !context.poll(1) {});
/// assert_eq!(context.work(), 250);
/// assert!(!context.is_over());
/// ```
#[derive(Clone, Debug)]
pub struct Context {
    budget: Budget,
    work: u64,
    /// When the innermost phase ends.
    end: End,
    /// Whether the last look at the clock and the flag said to stop.
    late: bool,
    next_look: u64,
    /// When the budget was first seen to be interrupted.
    interrupted: Option<Instant>,
    diversifier: usize,
    drafts: Option<Drafts>,
    pub(crate) random: Random,
    pub(crate) time_chains: Statistics,
    pub(crate) resource_chains: Statistics,
}

/// Is shown the work in progress.
#[derive(Clone)]
struct Drafts(Arc<dyn Fn(&mut Solution) + Send + Sync>);

impl fmt::Debug for Drafts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Drafts")
    }
}

#[derive(Clone, Copy, Debug)]
enum End {
    Never,
    Work(u64),
    Time(Instant),
}

impl Context {
    /// Runs that differ in `seed` or in `diversifier` make different choices.
    pub fn new(budget: Budget, seed: u64, diversifier: usize) -> Self {
        let end = match budget.work_limit() {
            Some(limit) => End::Work(limit),
            None => budget.deadline().map_or(End::Never, End::Time),
        };
        let random = Random::new(seed, diversifier as u64);
        // Solvers that only rotate their candidates would otherwise ignore the seed.
        let diversifier = diversifier.wrapping_add((seed.wrapping_sub(1) as usize).wrapping_mul(101)) % (1 << 24);
        Self {
            budget,
            work: 0,
            end,
            late: false,
            next_look: 0,
            interrupted: None,
            diversifier,
            drafts: None,
            random,
            time_chains: Statistics::default(),
            resource_chains: Statistics::default(),
        }
    }

    /// No limit, seed 1 and diversifier 0.
    pub fn unlimited() -> Self {
        Self::new(Budget::unlimited(), 1, 0)
    }

    /// A number below 2²⁴ that differs from run to run, for breaking ties and choosing where to start.
    pub fn diversifier(&self) -> usize {
        self.diversifier
    }

    /// A random number from 0 up to, but not including, `bound`; 0 if that is 0.
    pub fn random_below(&mut self, bound: usize) -> usize {
        self.random.below(bound)
    }

    /// The work done so far.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// What the ejection chains of time repair have done so far.
    pub fn time_chains(&self) -> &Statistics {
        &self.time_chains
    }

    /// What the ejection chains of resource repair have done so far.
    pub fn resource_chains(&self) -> &Statistics {
        &self.resource_chains
    }

    /// Counts work.
    #[inline]
    pub fn spend(&mut self, work: u64) {
        self.work += work;
    }

    /// Whether the budget or the current phase has run out. It is cheap enough for an inner loop: each call counts
    /// towards the next look at the clock, but not as work.
    #[inline]
    pub fn is_over(&mut self) -> bool {
        if self.work >= self.next_look {
            self.look();
        } else {
            self.next_look -= 1;
        }
        self.late || matches!(self.end, End::Work(end) if self.work >= end)
    }

    /// [`spend`](Self::spend), then [`is_over`](Self::is_over).
    #[inline]
    pub fn poll(&mut self, work: u64) -> bool {
        self.spend(work);
        self.is_over()
    }

    /// Runs a phase that ends after `limit`, if there is one, or with the current phase if that is sooner.
    pub fn within<T>(&mut self, limit: Option<Duration>, phase: impl FnOnce(&mut Self) -> T) -> T {
        let end = match (limit, self.end) {
            (None, end) => end,
            (Some(limit), End::Work(end)) => {
                End::Work(end.min(self.work.saturating_add((limit.as_secs_f64() * WORK_PER_SECOND) as u64)))
            }
            (Some(limit), End::Time(end)) => End::Time(Instant::now().checked_add(limit).map_or(end, |at| at.min(end))),
            (Some(limit), End::Never) => Instant::now().checked_add(limit).map_or(End::Never, End::Time),
        };
        self.until(end, phase)
    }

    /// Runs a phase on this fraction, from 0 to 1, of what is left of the current one. A share of no limit is no limit.
    pub fn share<T>(&mut self, fraction: f64, phase: impl FnOnce(&mut Self) -> T) -> T {
        let end = match self.end {
            End::Work(end) if fraction < 1.0 => {
                End::Work(self.work + (end.saturating_sub(self.work) as f64 * fraction) as u64)
            }
            End::Time(end) if fraction < 1.0 => {
                let now = Instant::now();
                End::Time(now + end.saturating_duration_since(now).mul_f64(fraction.max(0.0)))
            }
            end => end,
        };
        self.until(end, phase)
    }

    /// Whether the time has been up, or the flag raised, for so long that even the last steps must cut corners. A work
    /// limit alone never makes it so.
    pub(crate) fn is_overdue(&mut self) -> bool {
        self.budget.is_interrupted() && self.interrupted.get_or_insert_with(Instant::now).elapsed() > GRACE
    }

    pub(crate) fn budget(&self) -> &Budget {
        &self.budget
    }

    pub(crate) fn send_drafts_to(&mut self, receiver: impl Fn(&mut Solution) + Send + Sync + 'static) {
        self.drafts = Some(Drafts(Arc::new(receiver)));
    }

    /// Lets whoever is watching read the cost and copy the solution, but not change it.
    pub(crate) fn offer_draft(&self, solution: &mut Solution) {
        self.drafts.iter().for_each(|drafts| drafts.0(solution));
    }

    fn until<T>(&mut self, end: End, phase: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.end, end);
        self.next_look = 0;
        let result = phase(self);
        self.end = outer;
        self.next_look = 0;
        result
    }

    #[cold]
    fn look(&mut self) {
        self.next_look = self.work + WORK_PER_LOOK;
        if self.interrupted.is_none() && self.budget.is_interrupted() {
            self.interrupted = Some(Instant::now());
        }
        self.late = self.interrupted.is_some() || matches!(self.end, End::Time(end) if Instant::now() >= end);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering};

    use super::*;

    fn exhaust(context: &mut Context) {
        while !context.poll(1) {}
    }

    #[test]
    fn a_time_limit_counts_work_under_a_work_limit() {
        let mut context = Context::new(Budget::work(5000), 1, 0);
        context.within(Some(Duration::from_millis(2)), exhaust);
        assert_eq!(context.work(), 2000);
        context.within(Some(Duration::from_secs(9)), exhaust);
        assert_eq!(context.work(), 5000);
    }

    #[test]
    fn the_end_of_a_phase_does_not_end_the_run() {
        let mut context = Context::unlimited();
        assert!(context.within(Some(Duration::ZERO), Context::is_over));
        assert!(!context.is_over());
    }

    #[test]
    fn the_flag_is_seen_even_if_no_work_is_counted() {
        let flag = Arc::new(AtomicBool::new(false));
        let mut context = Context::new(Budget::unlimited().with_stop(flag.clone()), 1, 0);
        assert!(!context.is_over());
        flag.store(true, Ordering::Relaxed);
        assert!((0..=WORK_PER_LOOK).any(|_| context.is_over()));
    }
}
