//! One run, as a method sees it.

use std::sync::Arc;

use khe_platform::check::evaluate;
use khe_platform::{Cost, Instance, Timetable};

use super::progress::{Board, Rank};
use super::{Budget, Context};

/// What a [`Method`](crate::Method) is handed for one run: the instance, the limits, and a way to report.
#[derive(Clone, Debug)]
pub struct Job {
    pub(crate) instance: Instance,
    pub(crate) budget: Budget,
    pub(crate) threads: usize,
    /// That of the options, which all runs share.
    pub(crate) common_seed: u64,
    pub(crate) diversifier: usize,
    pub(crate) lower_bound: Cost,
    pub(crate) until_feasible: bool,
    pub(crate) board: Arc<Board>,
    /// The fraction of the whole solve at which this job starts, and the fraction that it takes.
    pub(crate) span: (f64, f64),
}

impl Job {
    /// A whole solve, which nobody watches.
    pub(crate) fn new(instance: &Instance, budget: Budget, seed: u64, threads: usize) -> Self {
        Self {
            instance: instance.clone(),
            budget,
            threads: threads.max(1),
            common_seed: seed,
            diversifier: 0,
            lower_bound: Cost::ZERO,
            until_feasible: false,
            board: Arc::default(),
            span: (0.0, 1.0),
        }
    }

    /// What is to be solved.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// When the run must end. It [is interrupted](Budget::is_interrupted) when a session is stopped.
    pub fn budget(&self) -> &Budget {
        &self.budget
    }

    /// How many threads the run may use; at least 1.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// A seed for random choices, which differs from run to run.
    pub fn seed(&self) -> u64 {
        self.common_seed.wrapping_add((self.diversifier as u64).wrapping_mul(1 << 32))
    }

    /// A cost that no timetable is below. A run that reaches it can stop.
    pub fn lower_bound(&self) -> Cost {
        self.lower_bound
    }

    /// The cost at or below which the run should stop: the lower bound, or in a solve
    /// [until feasible](crate::Options::until_feasible), the bound's hard cost with any soft cost.
    pub fn goal(&self) -> Cost {
        if self.until_feasible { Cost::new(self.lower_bound.hard, i64::MAX) } else { self.lower_bound }
    }

    /// A context for this run, which counts work against the budget and makes random choices.
    pub fn context(&self) -> Context {
        Context::new(self.budget.clone(), self.common_seed, self.diversifier)
    }

    /// The share of the budget, from 0 to 1, that is gone when a thread has done `work`. A method with a schedule
    /// should follow it: it speeds up when the run is asked to [finish soon](crate::Session::finish_within). `None` if
    /// there is no limit.
    pub fn spent(&self, work: u64) -> Option<f64> {
        self.budget.spent(work)
    }

    /// Offers a timetable to whoever watches, from a thread that has done `work`. Call it every few milliseconds:
    /// `timetable` is called seldom enough to take about 1% of the time, and never if nobody watches.
    ///
    /// # Panics
    /// If the timetable is of another instance.
    pub fn report(&self, work: u64, timetable: impl FnOnce() -> Timetable) {
        self.advance(work);
        self.board.offer(Rank::default(), || {
            let timetable = timetable();
            assert!(*timetable.instance() == self.instance, "the timetable is of another instance");
            let cost = evaluate(&timetable).cost();
            ((cost, 0), cost, timetable)
        });
    }

    /// The same for a timetable whose rank and cost are known, so that it is copied only if it is the best.
    pub(crate) fn report_best(&self, work: u64, rank: Rank, cost: Cost, timetable: impl FnOnce() -> Timetable) {
        self.advance(work);
        self.board.offer(rank, || (rank, cost, timetable()));
    }

    /// Whether the solve is until feasible, and this cost ends it.
    pub(crate) fn is_enough(&self, cost: Cost) -> bool {
        self.until_feasible && cost <= self.goal()
    }

    /// A job, starting now, for the part of this one that begins at the fraction `from` and takes `share` of it.
    pub(crate) fn part(&self, from: f64, share: f64) -> Self {
        let (start, length) = self.span;
        Self { budget: self.budget.share(share), span: (start + from * length, share * length), ..self.clone() }
    }

    /// A job for a [stage](Budget::stage) of this one.
    pub(crate) fn stage(&self, from: f64, to: f64, finishing_share: f64) -> Self {
        Self { budget: self.budget.stage(from, to, finishing_share), ..self.part(from, to - from) }
    }

    /// This job, if it has a limit. Otherwise jobs of ever more work, until it is stopped or asked to finish.
    pub(crate) fn at_doubling_work(&self, first: u64) -> impl Iterator<Item = Self> {
        let goes_on =
            || !self.budget.is_limited() && !self.budget.is_interrupted() && self.budget.finishing().is_none();
        let works = std::iter::successors(Some(first), |work| Some(work.saturating_mul(2))).enumerate();
        works.take_while(move |&(number, _)| number == 0 || goes_on()).map(|(number, work)| {
            if self.budget.is_limited() {
                return self.clone();
            }
            let (budget, diversifier) =
                (self.budget.clone().with_work(work), self.diversifier.wrapping_add(number << 16));
            Self { budget, diversifier, span: (self.span.0, 0.0), ..self.clone() }
        })
    }

    fn advance(&self, work: u64) {
        self.board.advance(self.span.0 + self.span.1 * self.spent(work).unwrap_or(0.0));
    }
}
