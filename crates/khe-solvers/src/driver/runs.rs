//! Several solves of one instance, of which the best are kept.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use khe_platform::check::evaluate;
use khe_platform::{Cost, Instance, Solution, Timetable};

use super::{Options, Solver};
use crate::control::progress::REPORT_EVERY;
use crate::control::{Budget, Context, Progress, Statistics};
use crate::exact::backtrack::Verdict;
use crate::exact::{backtrack, diagnosis};
use crate::kingston::general::general_solve;
use crate::model::replan::Anchor;
use crate::model::{replan, retarget};
use crate::{anneal, lagrangian};

/// What the search for a lower bound may take of the budget, or of none.
const BOUND_SHARE: f64 = 0.01;
const BOUND_WORK: u64 = 500_000;
/// Counting may take this many times that. It ends by itself, and can save the search from seeking in vain.
const COUNTING_FACTOR: u32 = 10;

/// One solve.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// Its place in the order in which the runs were started, from 0.
    pub index: usize,
    /// What it made.
    pub timetable: Timetable,
    /// The official cost of that.
    pub cost: Cost,
    /// After a [replan](Options::replan), how many changes were made; else 0.
    pub changes: usize,
    /// How long it took.
    pub time: Duration,
}

/// What [`solve_runs`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Runs {
    /// The best [`keep`](Options::keep) runs, cheapest first. There is at least one.
    pub best: Vec<Run>,
    /// The first run, however good it was.
    pub first: Run,
    /// A cost that no timetable of the instance is below. A run that meets it is optimal, and a hard part above 0
    /// proves that the hard constraints cannot all be met.
    pub lower_bound: Cost,
    /// The exact search was asked for, but [could not start](crate::backtrack::Outcome::is_too_large).
    pub is_too_large: bool,
    /// What the ejection chains of time repair did in all runs of the KHE algorithm.
    pub time_chains: Statistics,
    /// Likewise for resource repair.
    pub resource_chains: Statistics,
}

/// Solves an instance [`runs`](Options::runs) times. They share the budget's time, and each has its whole work limit.
///
/// Runs of the KHE algorithm go side by side, one on each thread. Other runs take all threads in turn. No run
/// is started once time is up or enough have met the lower bound. `observer` is called several times a second.
///
/// # Panics
/// If the options [replan](Options::replan) a timetable of another instance.
pub fn solve_runs(
    instance: &Instance,
    options: &Options,
    budget: Budget,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Runs {
    let anchor = options.replan.as_ref().map(Anchor::new);
    assert!(
        anchor.as_ref().is_none_or(|it| it.start.instance() == instance),
        "the old timetable is of another instance"
    );
    let solver = options.method();
    let lanes = if solver == Solver::Khe { options.threads.max(1) } else { 1 };
    let indexes: Vec<_> = options.only_runs.iter().flatten().copied().filter(|&it| it < options.run_count()).collect();
    let count = if options.only_runs.is_some() { indexes.len().max(1) } else { options.run_count() };
    let started = Instant::now();
    let bound = Mutex::new(first_bound(instance, solver, &budget));
    let queue = Queue { options, budget, count, indexes, lanes, started, next: 0.into(), perfect: 0.into(), bound };
    let penalty = anchor.as_ref().map_or(0, |anchor| anchor.penalty);
    let mut ledger =
        Ledger { keep: options.keep.max(1), penalty, best: Vec::new(), first: None, chains: Default::default() };
    let mut is_too_large = false;
    match (solver, &anchor) {
        (_, Some(anchor)) => solve_in_turn(&queue, &mut ledger, observer, &mut |options, budget, observer| {
            anneal::replan(anchor, options, budget, queue.bound(), observer)
        }),
        (Solver::Auto, _) => solve_in_turn(&queue, &mut ledger, observer, &mut |options, budget, observer| {
            let (timetable, bound) = search(instance, options, budget, queue.bound(), observer);
            queue.raise_bound(bound);
            (timetable, 0)
        }),
        (Solver::Backtrack, _) => solve_in_turn(&queue, &mut ledger, observer, &mut |options, budget, observer| {
            let outcome = backtrack::solve(instance, options, budget, observer);
            is_too_large = outcome.is_too_large;
            queue.raise_bound(Cost::new((outcome.verdict == Verdict::Infeasible).into(), 0));
            (outcome.timetable, 0)
        }),
        (Solver::Khe, _) => solve_side_by_side(instance, &queue, &mut ledger, observer),
    }
    let Ledger { best, first, chains: [time_chains, resource_chains], .. } = ledger;
    let first = first.expect("the first run is always made");
    Runs { best, first, lower_bound: queue.bound(), is_too_large, time_chains, resource_chains }
}

/// The other solvers do not stop at a bound, and a ward's prices give a better one.
fn first_bound(instance: &Instance, solver: Solver, budget: &Budget) -> Cost {
    if solver != Solver::Auto || instance.is_roster() {
        return Cost::ZERO;
    }
    let is_limited = budget.spent(0).is_some();
    let part = |times: u32| {
        let (share, work) = (BOUND_SHARE * f64::from(times), BOUND_WORK * u64::from(times));
        if is_limited { budget.share(share) } else { budget.clone().with_work(work) }
    };
    let counted = Cost::new(diagnosis::counted_hard_cost(instance, part(COUNTING_FACTOR)), 0);
    counted.max(diagnosis::lower_bound(instance, part(1)))
}

/// One run of the default solver, which stops at `bound`. It returns that, or a higher bound that it has proved.
pub(crate) fn search(
    instance: &Instance,
    options: &Options,
    budget: &Budget,
    bound: Cost,
    observer: &(dyn Fn(&Progress) + Sync),
) -> (Timetable, Cost) {
    lagrangian::solve(instance, options, budget, bound, observer)
        .unwrap_or_else(|| (anneal::solve(instance, options, budget, bound, observer), bound))
}

/// Hands out the runs.
struct Queue<'a> {
    options: &'a Options,
    budget: Budget,
    count: usize,
    /// The index of the run at each turn, if it is not the turn itself.
    indexes: Vec<usize>,
    /// How many go at once.
    lanes: usize,
    started: Instant,
    next: AtomicUsize,
    /// Finished runs that meet the bound. Earlier runs win ties, so skipping later ones for these changes no result.
    perfect: AtomicUsize,
    bound: Mutex<Cost>,
}

impl Queue<'_> {
    fn bound(&self) -> Cost {
        self.raise_bound(Cost::ZERO)
    }

    fn raise_bound(&self, proved: Cost) -> Cost {
        let mut bound = self.bound.lock().unwrap_or_else(PoisonError::into_inner);
        *bound = proved.max(*bound);
        *bound
    }

    /// Makes the next run, if there is to be one. `solve` gets its turn, its diversifier and its budget, and returns a
    /// timetable and its changes.
    fn run_next(&self, solve: impl FnOnce(usize, usize, Budget) -> (Timetable, usize)) -> Option<Run> {
        let is_over = self.perfect.load(Ordering::SeqCst) >= self.options.keep.max(1)
            || self.budget.is_interrupted()
            || self.options.start_limit.is_some_and(|limit| self.started.elapsed() >= limit);
        let turn = self.next.fetch_add(1, Ordering::SeqCst);
        if turn >= self.count || (is_over && turn > 0) {
            return None;
        }
        let index = self.indexes.get(turn).copied().unwrap_or(turn);
        // A work limit alone must settle the result, so the time limit is then only a backstop.
        let rounds_left = self.count.div_ceil(self.lanes) - turn / self.lanes;
        let budget = self.budget.with_time_shared(if self.budget.work_limit().is_some() { 1 } else { rounds_left });
        let diversifier = self.options.diversifier.wrapping_add(if self.options.no_diversify { 0 } else { index });
        let started = Instant::now();
        let (timetable, changes) = solve(turn, diversifier, budget);
        let cost = Solution::from_timetable(&timetable).cost();
        self.perfect.fetch_add(usize::from(cost <= self.bound() && changes == 0), Ordering::SeqCst);
        Some(Run { index, timetable, cost, changes, time: started.elapsed() })
    }
}

struct Ledger {
    keep: usize,
    /// For each change.
    penalty: u32,
    best: Vec<Run>,
    first: Option<Run>,
    chains: [Statistics; 2],
}

impl Ledger {
    fn enter(&mut self, run: Run) {
        if self.first.as_ref().is_none_or(|first| run.index < first.index) {
            self.first = Some(run.clone());
        }
        let rank = |run: &Run| (replan::rank(run.cost, run.changes, self.penalty), run.index);
        self.best.insert(self.best.partition_point(|it| rank(it) < rank(&run)), run);
        self.best.truncate(self.keep);
    }
}

/// Makes one run, and returns its timetable and its changes.
type Solve<'a> = dyn FnMut(&Options, &Budget, &(dyn Fn(&Progress) + Sync)) -> (Timetable, usize) + 'a;

fn solve_in_turn(queue: &Queue, ledger: &mut Ledger, observer: &(dyn Fn(&Progress) + Sync), solve: &mut Solve) {
    while let Some(run) = queue.run_next(|turn, diversifier, budget| {
        let mut options = queue.options.clone();
        options.seed = options.seed.wrapping_add((diversifier as u64).wrapping_mul(1 << 32));
        let observer = |progress: &Progress| {
            let earlier = ledger.best.first().filter(|run| run.cost < progress.best_cost);
            observer(&Progress {
                best_cost: earlier.map_or(progress.best_cost, |run| run.cost),
                fraction: (turn as f64 + progress.fraction) / queue.count as f64,
                best_timetable: &|| earlier.map_or_else(|| progress.best_timetable(), |run| run.timetable.clone()),
            });
        };
        solve(&options, &budget, &observer)
    }) {
        ledger.enter(run);
    }
}

enum News {
    Draft(Timetable),
    Finished(Run),
    Chains(Box<[Statistics; 2]>),
}

fn solve_side_by_side(instance: &Instance, queue: &Queue, ledger: &mut Ledger, observer: &(dyn Fn(&Progress) + Sync)) {
    let (sender, news) = mpsc::channel();
    std::thread::scope(|scope| {
        for sender in std::iter::repeat_n(sender, queue.lanes.min(queue.count)) {
            scope.spawn(move || work(instance, queue, &sender));
        }
        let (mut shown, mut finished): (Option<(Cost, Timetable)>, usize) = (None, 0);
        loop {
            let seen = match news.recv_timeout(REPORT_EVERY) {
                Ok(News::Draft(draft)) => Some((evaluate(&draft).cost(), retarget(instance, &draft))),
                Ok(News::Finished(run)) => {
                    finished += 1;
                    let seen = (run.cost, run.timetable.clone());
                    ledger.enter(run);
                    Some(seen)
                }
                Ok(News::Chains(chains)) => {
                    ledger.chains.iter_mut().zip(&*chains).for_each(|(all, more)| all.absorb(more));
                    None
                }
                Err(RecvTimeoutError::Timeout) => None,
                Err(RecvTimeoutError::Disconnected) => break,
            };
            shown = shown.into_iter().chain(seen).min_by_key(|&(cost, _)| cost);
            if let Some((best_cost, timetable)) = &shown {
                let fraction = queue.budget.spent(0).unwrap_or(0.0).max(finished as f64 / queue.count as f64);
                observer(&Progress { best_cost: *best_cost, fraction, best_timetable: &|| timetable.clone() });
            }
        }
    });
}

/// Sending fails only if the observer has panicked, which the scope passes on.
fn work(instance: &Instance, queue: &Queue, news: &Sender<News>) {
    while let Some(run) = queue.run_next(|_, diversifier, budget| {
        let mut context = Context::new(budget, queue.options.seed, diversifier);
        let drafts = news.clone();
        context.send_drafts_to(move |draft| _ = drafts.send(News::Draft(draft)));
        let timetable = general_solve(instance, &mut context, &queue.options.khe);
        _ = news.send(News::Chains(Box::new([context.time_chains, context.resource_chains])));
        (timetable, 0)
    }) {
        _ = news.send(News::Finished(run));
    }
}
