//! Several solves of one instance, of which the best are kept.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use khe_platform::{Cost, Instance, Solution, Timetable};

use super::recombine::BestByType;
use super::{Method, Options, Solved, Solver};
use crate::control::{Board, Budget, Job, Rank, Requests, Statistics, race_once};
use crate::model::rank;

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

/// What [`solve_runs`](crate::solve_runs) or a [`Session`](crate::Session) found.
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

/// Makes the runs that the options ask for, and shows them on `board`.
pub(super) fn make_runs(
    method: &dyn Method,
    instance: &Instance,
    options: &Options,
    budget: Budget,
    board: Arc<Board>,
) -> Runs {
    let count = options.runs_of(method.uses_threads());
    let only = options.only_runs.as_ref().map(|only| only.iter().copied().filter(|&it| it < count).collect::<Vec<_>>());
    let count = only.as_ref().map_or(count, |only| only.len().max(1));
    let (at_once, threads) = if method.uses_threads() { (1, options.threads) } else { (options.threads.max(1), 1) };
    let (started, until_feasible) = (Instant::now(), options.until_feasible);
    let whole = Job { board, until_feasible, ..Job::new(instance, budget, options.seed, threads) };
    whole.board.raise_bound(method.lower_bound(instance, &whole.budget));
    let recombines = options.recombine.unwrap_or(options.solver == Solver::Khe && options.khe.is_scripted());
    // How far the other runs have got when one is feasible is a matter of chance.
    let recombines = recombines && !until_feasible;
    let by_type = BestByType::new(instance).filter(|_| recombines && count > 1 && options.replan.is_none());
    let state = Mutex::new(State { by_type, ..State::default() });
    let queue = Queue { options, whole, count, only: only.unwrap_or_default(), at_once, started, state };
    race_once(&queue.whole.budget, &mut vec![(); at_once.min(count)], |(), _| {
        while let Some((index, job)) = queue.next() {
            let started = Instant::now();
            queue.record(index, &job, method.solve(&job), started);
        }
    });
    queue.whole.board.advance(1.0);
    let mut runs = queue.state().runs.take().expect("the first run is always made");
    runs.best.sort_by_key(|run| queue.rank(run));
    if let (Some(by_type), [best, ..]) = (&queue.state().by_type, &mut runs.best[..]) {
        by_type.improve(&mut best.timetable, &mut best.cost);
    }
    Runs { lower_bound: queue.whole.board.lower_bound(), ..runs }
}

/// Hands out the runs, and takes in their results.
struct Queue<'a> {
    options: &'a Options,
    whole: Job,
    count: usize,
    /// The index of the run at each turn, if it is not the turn itself.
    only: Vec<usize>,
    at_once: usize,
    started: Instant,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    turn: usize,
    /// Finished runs that meet the goal. Earlier runs win ties, so skipping later ones for these changes no result.
    optimal: usize,
    /// In a solve until feasible, the index of each run that has started, and the means to stop it.
    started: Vec<(usize, Arc<Requests>)>,
    runs: Option<Runs>,
    /// Kept only if the runs are to be recombined.
    by_type: Option<BestByType>,
}

impl Queue<'_> {
    /// The index and the job of the next run, if there is to be one.
    fn next(&self) -> Option<(usize, Job)> {
        let (Self { options, whole, .. }, mut state) = (self, self.state());
        let is_over = state.optimal >= options.keep.max(1)
            || whole.budget.is_interrupted()
            || whole.budget.finishing().is_some()
            || options.start_limit.is_some_and(|limit| self.started.elapsed() >= limit);
        let turn = Some(state.turn).filter(|&turn| turn == 0 || (turn < self.count && !is_over))?;
        state.turn += 1;
        let index = self.only.get(turn).copied().unwrap_or(turn);
        let (batch, batches) = (turn / self.at_once, self.count.div_ceil(self.at_once));
        let mut job = Job {
            // A work limit alone must settle the result, so the time limit is then only a backstop.
            budget: whole.budget.with_time_shared(if whole.budget.work_limit().is_some() {
                1
            } else {
                batches - batch
            }),
            diversifier: options.diversifier.wrapping_add(if options.no_diversify { 0 } else { index }),
            lower_bound: whole.board.lower_bound(),
            span: (batch as f64 / batches as f64, 1.0 / batches as f64),
            ..whole.clone()
        };
        if options.until_feasible {
            let requests = Arc::<Requests>::default();
            job.budget = job.budget.heeding(requests.clone());
            state.started.push((index, requests));
        }
        Some((index, job))
    }

    fn rank(&self, run: &Run) -> Rank {
        rank(run.cost, run.changes, self.options.replan.as_ref().map_or(0, |replan| replan.change_penalty))
    }

    /// Stops the runs that are not needed once enough are feasible. Under a work limit the earliest runs must win on any
    /// machine, so only later ones are stopped.
    fn stop_needless_runs(&self, state: &State) {
        let last_kept = state.runs.iter().flat_map(|runs| &runs.best).map(|run| run.index).max();
        let is_needless = |index: usize| self.whole.budget.work_limit().is_none() || Some(index) > last_kept;
        state.started.iter().filter(|(index, _)| is_needless(*index)).for_each(|(_, requests)| requests.stop());
    }

    fn record(&self, index: usize, job: &Job, solved: Solved, started: Instant) {
        let Solved { timetable, lower_bound, changes, is_too_large, chains } = solved;
        assert!(timetable.instance() == job.instance(), "the timetable is of another instance");
        let cost = Solution::from_timetable(&timetable).cost();
        let run = Run { index, timetable, cost, changes, time: started.elapsed() };
        // Feasible runs tie if that is all that is asked for, since a run that was stopped may be cheaper by chance.
        let is_enough = |run: &Run| job.is_enough(run.cost);
        let order = |run: &Run| (if is_enough(run) { (job.goal(), 0) } else { self.rank(run) }, run.index);
        job.board.raise_bound(lower_bound);
        job.board.keep(self.rank(&run), cost, || run.timetable.clone());

        let mut state = self.state();
        state.by_type.iter_mut().for_each(|by_type| by_type.offer(index, &run.timetable));
        state.optimal += usize::from(is_enough(&run) || (cost <= job.board.lower_bound() && changes == 0));
        let runs = state.runs.get_or_insert_with(|| Runs {
            best: Vec::new(),
            first: run.clone(),
            lower_bound,
            is_too_large,
            time_chains: Statistics::default(),
            resource_chains: Statistics::default(),
        });
        runs.time_chains.absorb(&chains[0]);
        runs.resource_chains.absorb(&chains[1]);
        if index < runs.first.index {
            runs.first = run.clone();
        }
        runs.best.insert(runs.best.partition_point(|other| order(other) < order(&run)), run);
        runs.best.truncate(self.options.keep.max(1));
        if state.optimal >= self.options.keep.max(1) {
            self.stop_needless_runs(&state);
        }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
