//! One cooling on all threads, in rounds.
//!
//! In a round each thread anneals alone. Between rounds the worse threads copy the better ones, as in "go with the
//! winners" (Aldous and Vazirani, 1994). Under a work limit a round ends at a fixed work count, so timing decides
//! nothing.

use khe_platform::Timetable;

use super::best::Best;
use super::model::Model;
use super::search::Search;
use super::tuning::TUNING;
use crate::control::{Budget, Job, Random, Round, in_parallel, race};

/// Cools from scratch, or polishes `start`. The job must have a limit. Each `number` gives other random choices.
pub(super) fn cool(model: &Model, start: Option<&Timetable>, job: &Job, number: u64) -> Best {
    let (budget, mut threads) = (job.budget(), Vec::from_iter(0..job.threads() as u64));
    let problem = std::sync::OnceLock::new();
    // One search always starts, so that even with no time at all the result is a whole timetable.
    let begin = |&mut thread: &mut u64| {
        let random = Random::new(job.seed(), number << 32 | thread);
        (thread == 0 || !budget.is_interrupted()).then(|| Search::new(model, &problem, start, random))
    };
    let mut searches: Vec<_> = in_parallel(&mut threads, begin).into_iter().flatten().collect();
    let mut best = searches[0].best().clone();
    let anneal = |search: &mut Search, round: &Round| anneal(model, search, round, job);
    race(budget, &mut searches, anneal, |searches, _, round| {
        // Of the searches that meet the goal, only the one that needed least work is the same on every machine.
        let order = |search: &&Search| (search.best().cost.max(job.goal()), search.work());
        let first = searches.iter().min_by_key(order).expect("one has started");
        if first.best().cost < best.cost {
            best.clone_from(first.best());
        }
        if first.is_finished() || budget.is_interrupted() || round.number == TUNING.search.rounds {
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
        let progress = job.spent(work).expect("the job has a limit");
        if progress >= f64::from(round.number) / f64::from(TUNING.search.rounds) || round.is_cut_off(work) {
            return;
        }
        if let Some(time) = job.board.take_preview() {
            preview(model, search.fork(), progress, job, &job.budget().aside(time));
        }
        search.advance(progress, job.budget());
    }
    round.finish(search.work());
}

/// Takes a copy of a search through the rest of its cooling within a budget, and shows its best to whoever watches.
fn preview(model: &Model, mut search: Search, progress: f64, job: &Job, budget: &Budget) {
    while let Some(spent) = budget.spent(0).filter(|_| !budget.is_interrupted() && !search.is_finished()) {
        search.advance(progress + (1.0 - progress) * spent, budget);
    }
    let best = search.best();
    job.board.keep((best.cost, 0), best.cost, || best.timetable(model));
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
