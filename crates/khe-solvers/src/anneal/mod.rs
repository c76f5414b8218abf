//! Simulated annealing over times and resources together, on several threads. `docs/annealing.md` describes it.
//!
//! Each module uses only those above it in this list.
//!
//! | Module | Job |
//! |---|---|
//! | [`tuning`] | every number that steers the search |
//! | [`roster`], [`model`] | what the moves know of a ward, and of any instance |
//! | [`schedule`], [`penalties`] | the temperature, and the penalty weight of each monitor |
//! | [`moves`], [`focus`] | the moves, and how they are aimed at defects |
//! | [`step`], [`best`] | one annealing step, and the copy of the best timetable |
//! | [`packing`] | a second, quicker search for hard limits alone |
//! | [`search`], [`mod@replan`] | one thread's search from scratch, or from an old timetable |
//!
//! This file runs the threads in rounds. In a round each thread anneals alone. Between rounds the worse threads copy
//! the better ones, as in "go with the winners" (Aldous and Vazirani, 1994). Under a work limit a round ends at a fixed
//! work count, so timing decides nothing.

mod best;
mod focus;
mod model;
mod moves;
mod packing;
mod penalties;
mod replan;
mod roster;
mod schedule;
mod search;
mod step;
mod tuning;

use khe_platform::{Solution, Timetable};

use self::best::Best;
use self::model::Model;
pub(crate) use self::replan::replan;
use self::search::Search;
use self::tuning::TUNING;
use crate::control::{Budget, Job, Random, Round, in_parallel, race};

/// Anneals from scratch, and stops early at the job's lower bound.
pub(crate) fn solve(job: &Job) -> Timetable {
    let mut model = Model::new(job.instance(), job.budget());
    model.bound = job.lower_bound();
    run(&model, None, job).timetable(&model)
}

/// Anneals from `start` at a low temperature, and returns nothing worse. With no limit in the budget, it cools once.
pub(crate) fn polish(start: &Timetable, mut job: Job) -> Timetable {
    if job.budget.is_interrupted() {
        return start.clone();
    }
    if !job.budget.is_limited() {
        job.budget = job.budget.with_work(TUNING.search.first_cooling_work as u64);
    }
    let (model, cost) = (Model::new(start.instance(), job.budget()), Solution::from_timetable(start).cost());
    // The model may not hold all of `start`, so the search can begin at a higher cost.
    job.board.keep((cost, 0), cost, || start.clone());
    let best = run(&model, Some(start), &job);
    if best.cost < cost { best.timetable(&model) } else { start.clone() }
}

fn run(model: &Model, start: Option<&Timetable>, job: &Job) -> Best {
    let (budget, mut streams) = (job.budget(), Vec::from_iter(0..job.threads() as u64));
    // One search always starts, so that even with no time at all the result is a whole timetable.
    let begin = |&mut stream: &mut u64| {
        (stream == 0 || !budget.is_interrupted()).then(|| Search::new(model, start, Random::new(job.seed(), stream)))
    };
    let mut searches: Vec<_> = in_parallel(&mut streams, begin).into_iter().flatten().collect();
    let mut best = searches[0].best().clone();
    let anneal = |search: &mut Search, round: &Round| anneal(model, search, round, job);
    race(budget, &mut searches, anneal, |searches, _, round| {
        let first = searches.iter().min_by_key(|search| (search.best().cost, search.work())).expect("one has started");
        if first.best().cost < best.cost {
            best.clone_from(first.best());
        }
        let is_last_round = round.number == TUNING.search.rounds && budget.is_limited();
        if first.is_finished() || budget.is_interrupted() || is_last_round {
            return Some(());
        }
        copy_winners(searches, budget);
        None
    });
    best
}

/// Runs one search's part of a round.
fn anneal(model: &Model, search: &mut Search, round: &Round, job: &Job) {
    while !search.is_finished() {
        let (work, best) = (search.work(), search.best());
        job.report_best(work, (best.cost, 0), best.cost, || best.timetable(model));
        let coolings = coolings(job.budget(), work);
        if coolings >= f64::from(round.number) / f64::from(TUNING.search.rounds) || round.is_cut_off(work) {
            return;
        }
        search.advance(coolings.fract(), job.budget());
    }
    round.finish(search.work());
}

/// How many coolings a search has been through: 0 to 1 under a limit, and without end otherwise.
fn coolings(budget: &Budget, work: u64) -> f64 {
    budget.spent(work).unwrap_or_else(|| {
        let units = work as f64 / TUNING.search.first_cooling_work + 1.0;
        let whole = libm::floor(libm::log2(units));
        whole + units / libm::exp2(whole) - 1.0
    })
}

/// Lets the worse half of the searches continue from the better half.
fn copy_winners(searches: &mut [Search], budget: &Budget) {
    let mut ranked: Vec<_> = searches.iter_mut().map(|search| (search.take_score(), search)).collect();
    ranked.sort_by_key(|&(score, _)| score);
    let half = ranked.len().div_ceil(2);
    let (winners, losers) = ranked.split_at_mut(half);
    for ((_, winner), (_, loser)) in winners.iter().zip(losers.iter_mut().rev()) {
        if !budget.is_interrupted() {
            loser.copy_from(winner);
        }
    }
}

#[cfg(test)]
mod tests {
    use khe_platform::check::evaluate;
    use khe_testkit::{random_instance, random_ward};

    use super::*;

    #[test]
    fn a_polish_improves_rough_timetables_and_spoils_none() {
        let mut improved = 0;
        for seed in 0..40 {
            let instance = if seed % 4 == 0 { random_instance(seed) } else { random_ward(seed, 6, 14) };
            let start = solve(&Job::new(&instance, Budget::work(seed % 2 * 20_000), 1, 1));
            let before = evaluate(&start).cost();
            let after = evaluate(&polish(&start, Job::new(&instance, Budget::work(10_000), 1, 2))).cost();
            assert!(after <= before, "seed {seed}");
            improved += usize::from(after < before);
        }
        assert!(improved >= 18, "{improved}");
    }

    #[test]
    fn wards_are_rosters_and_schools_are_not() {
        let is_roster = |instance| Model::new(&instance, &Budget::unlimited()).roster.is_some();
        assert!((0..20).all(|seed| is_roster(random_ward(seed, 4, 7)) && !is_roster(random_instance(seed))));
    }
}
