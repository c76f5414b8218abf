//! Simulated annealing over times and resources together, on several threads.
//!
//! The run is cut into rounds. In a round each thread anneals alone; between rounds, those that have fallen behind
//! carry on from those that lead. Under a work limit a round ends at a fixed work count, so timing decides nothing.

mod best;
mod focus;
mod leads;
mod model;
mod moves;
mod packing;
mod prices;
mod replan;
mod rota;
mod schedule;
mod search;

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use khe_platform::{Cost, Instance, Solution, Timetable};

use self::best::Best;
use self::model::Model;
pub(crate) use self::replan::replan;
use self::search::Search;
use crate::control::parallel::in_parallel;
use crate::control::progress::REPORT_EVERY;
use crate::control::{Budget, Progress, Random};
use crate::driver::Options;

const ROUNDS: u32 = 50;
/// With no limit to cool over, the first cooling takes this much work, and each later one twice the last.
const FIRST_COOLING: f64 = 4e6;

/// Stops early at `bound`.
pub(crate) fn solve(
    instance: &Instance,
    options: &Options,
    budget: &Budget,
    bound: Cost,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Timetable {
    let mut model = Model::new(instance, budget);
    model.bound = bound;
    run(&model, None, options, budget, observer).timetable(&model)
}

/// Anneals coolly from `start`, and returns nothing worse. With no limit in the budget, it cools once.
pub(crate) fn polish(
    start: &Timetable,
    options: &Options,
    budget: &Budget,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Timetable {
    if budget.is_interrupted() {
        return start.clone();
    }
    let budget =
        &if budget.spent(0).is_some() { budget.clone() } else { budget.clone().with_work(FIRST_COOLING as u64) };
    let (model, cost) = (Model::new(start.instance(), budget), Solution::from_timetable(start).cost());
    // The structure may have no place for some of `start`, so the search can begin above its cost.
    let best = run(&model, Some(start), options, budget, &|progress| {
        if progress.best_cost < cost {
            observer(progress);
        } else {
            observer(&Progress { best_cost: cost, best_timetable: &|| start.clone(), ..*progress });
        }
    });
    if best.cost < cost { best.timetable(&model) } else { start.clone() }
}

fn run(
    model: &Model,
    start: Option<&Timetable>,
    options: &Options,
    budget: &Budget,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Best {
    let mut streams: Vec<u64> = (0..options.threads.max(1) as u64).collect();
    // One search always starts, so that even with no time at all the result is a whole timetable.
    let begin = |_, &mut stream: &mut u64| {
        (stream == 0 || !budget.is_interrupted()).then(|| Search::new(model, start, Random::new(options.seed, stream)))
    };
    let mut searches: Vec<_> = in_parallel(&mut streams, begin).into_iter().flatten().collect();
    let mut run = Run { model, budget, observer, best: searches[0].best().clone(), finish: u64::MAX.into() };
    for round in 1u32.. {
        let end = f64::from(round) / f64::from(ROUNDS);
        in_parallel(&mut searches, |thread, search| run.anneal(search, end, thread == 0));
        // Of several that finish, the one that took the least work is the one that every run agrees on.
        let first = searches.iter().min_by_key(|search| (search.best().cost, search.work())).expect("one has started");
        if first.best().cost < run.best.cost {
            run.best.clone_from(first.best());
        }
        run.report(first);
        if first.is_finished() || budget.is_interrupted() || (round == ROUNDS && budget.spent(0).is_some()) {
            break;
        }
        follow_the_leaders(&mut searches, budget);
    }
    run.best
}

/// What the threads share.
struct Run<'a> {
    model: &'a Model,
    budget: &'a Budget,
    observer: &'a (dyn Fn(&Progress) + Sync),
    /// As of the last round.
    best: Best,
    /// The least work at which a thread has finished. No other need go past it.
    finish: AtomicU64,
}

impl Run<'_> {
    /// How many coolings a search has been through: 0 to 1 under a limit, and without end otherwise.
    fn coolings(&self, search: &Search) -> f64 {
        self.budget.spent(search.work()).unwrap_or_else(|| {
            let units = search.work() as f64 / FIRST_COOLING + 1.0;
            let whole = libm::floor(libm::log2(units));
            whole + units / libm::exp2(whole) - 1.0
        })
    }

    fn anneal(&self, search: &mut Search, end: f64, reports: bool) {
        let mut reported = Instant::now();
        while !search.is_finished() {
            let coolings = self.coolings(search);
            if coolings >= end || search.work() > self.finish.load(Ordering::Relaxed) || self.budget.is_interrupted() {
                return;
            }
            search.advance(coolings.fract(), self.budget);
            if reports && reported.elapsed() >= REPORT_EVERY {
                self.report(search);
                reported = Instant::now();
            }
        }
        self.finish.fetch_min(search.work(), Ordering::Relaxed);
    }

    fn report(&self, search: &Search) {
        let best = if search.best().cost < self.best.cost { search.best() } else { &self.best };
        (self.observer)(&Progress {
            best_cost: best.cost,
            fraction: self.budget.spent(search.work()).unwrap_or(0.0),
            best_timetable: &|| best.timetable(self.model),
        });
    }
}

/// The worse half of the searches carry on from the better half.
fn follow_the_leaders(searches: &mut [Search], budget: &Budget) {
    let mut ranked: Vec<_> = searches.iter_mut().map(|search| (search.take_standing(), search)).collect();
    ranked.sort_by_key(|&(standing, _)| standing);
    let half = ranked.len().div_ceil(2);
    let (leaders, followers) = ranked.split_at_mut(half);
    for ((_, leader), (_, follower)) in leaders.iter().zip(followers.iter_mut().rev()) {
        if !budget.is_interrupted() {
            follower.follow(leader);
        }
    }
}

#[cfg(test)]
mod tests {
    use khe_platform::check::evaluate;
    use khe_testkit::{random_instance, random_ward};

    use super::*;

    fn options(threads: usize) -> Options {
        Options { threads, ..Options::default() }
    }

    #[test]
    fn a_polish_improves_rough_timetables_and_spoils_none() {
        let mut improved = 0;
        for seed in 0..40 {
            let instance = if seed % 4 == 0 { random_instance(seed) } else { random_ward(seed, 6, 14) };
            let start = solve(&instance, &options(1), &Budget::work(seed % 2 * 20_000), Cost::ZERO, &|_| ());
            let before = evaluate(&start).cost();
            let observer = |progress: &Progress| {
                assert!(progress.best_cost <= before, "seed {seed}");
                assert_eq!(evaluate(&progress.best_timetable()).cost(), progress.best_cost, "seed {seed}");
            };
            let after = evaluate(&polish(&start, &options(2), &Budget::work(10_000), &observer)).cost();
            assert!(after <= before, "seed {seed}");
            improved += usize::from(after < before);
        }
        assert!(improved >= 18, "{improved}");
    }

    #[test]
    fn wards_are_rosters_and_schools_are_not() {
        let is_roster = |instance| Model::new(&instance, &Budget::unlimited()).rota.is_some();
        assert!((0..20).all(|seed| is_roster(random_ward(seed, 4, 7)) && !is_roster(random_instance(seed))));
    }
}
