//! The restricted master problem, solved by an augmented Lagrangian on cover.
//!
//! Each nurse holds a convex combination of columns, her *mix*, and each cover has a dual price that follows its
//! supply. Nurses shift weight to the columns of least reduced cost, and generate new ones. A growing proximal term
//! then drives each mix to a single column.

mod bound;
mod columns;
mod descent;
mod duals;
mod pass;
mod problem;
mod scale;
mod search;
#[cfg(test)]
mod tests;

use khe_platform::{Cost, Timetable};

use self::pass::{Parameters, Pass};
use self::problem::{Candidate, Problem};
use self::search::Search;
use super::pricing::Workspace;
use super::tuning::TUNING;
use crate::control::{Job, Round, race_once};
use crate::model::ward::Ward;

pub(super) struct Outcome {
    pub(super) timetable: Timetable,
    /// Whether the timetable's cost meets a proven lower bound.
    pub(super) is_optimal: bool,
    /// The highest bound that any search proved, or else the job's.
    pub(super) lower_bound: Cost,
}

/// What one search ends with.
struct Ending {
    best: Candidate,
    lower_bound: Cost,
    /// If `best` met the goal, the work done by then.
    finish: Option<u64>,
}

/// `None` if some nurse does not fit the method, or the budget is interrupted before each has a schedule.
pub(super) fn solve(ward: &Ward, job: &Job) -> Option<Outcome> {
    let problem = Problem::new(ward, job.budget())?;
    let mut search = Search::new(&problem, job.seed(), job.budget())?;
    let first = search.rounded(None)?;
    let mut searches = Vec::new();
    if search.work() >= TUNING.min_work_to_share * TUNING.sweeps_per_round as u64 {
        search.spaces.resize_with(job.threads().min(problem.blocks.len()), Workspace::default);
    } else {
        searches.extend((1..job.threads() as u64).map(|fork| search.fork(job.seed(), fork)));
    }
    searches.insert(0, search);
    let results = race_once(job.budget(), &mut searches, |search, round| run(search, first.clone(), round, job));
    let lower_bound = results.iter().map(|it| it.lower_bound).max()?;
    let Ending { best, finish, .. } =
        results.into_iter().min_by_key(|it| (it.best.cost.max(job.goal()), it.finish.unwrap_or(u64::MAX)))?;
    let is_optimal = finish.is_some() && best.cost <= lower_bound;
    Some(Outcome { timetable: problem.timetable(&best), is_optimal, lower_bound })
}

/// Whether each nurse fits the method, and has a schedule that breaks no hard rule.
pub(super) fn can_start(ward: &Ward, job: &Job) -> bool {
    Problem::new(ward, job.budget()).is_some_and(|problem| Search::new(&problem, job.seed(), job.budget()).is_some())
}

/// Runs passes until the budget ends.
fn run(search: &mut Search, mut best: Candidate, round: &Round, job: &Job) -> Ending {
    let (problem, budget, mut bound) = (search.problem, job.budget(), job.lower_bound());
    let is_done = |best: &Candidate, bound: Cost| best.cost <= bound.max(job.goal());
    let keep = |best: &mut Candidate, candidate: &Candidate| {
        if candidate.cost < best.cost {
            best.clone_from(candidate);
        }
    };
    for number in 0.. {
        // A bound on the soft cost is of no use to a solve that ends when it is feasible.
        let (mut pass, mut is_bounded, mut found) = (Pass::new(number), job.until_feasible, None);
        while !is_done(&best, bound) && !round.is_cut_off(search.work()) {
            match best.cost.hard {
                0 => job.report_best(search.work(), (best.cost, 0), best.cost, || problem.timetable(&best)),
                // The timetable leaves out nurses for whom there is no task, so only the checker knows its cost.
                _ => job.report(search.work(), || problem.timetable(&best)),
            }
            let Some(progress) = pass.next(budget.spent(search.work())) else { break };
            let parameters = Parameters::at(progress, problem.scale.typical);
            // The multipliers give the best bound just before the proximal term starts to distort them.
            if parameters.proximal > 0.0 && !std::mem::replace(&mut is_bounded, true) {
                bound = bound.max(Cost::new(0, search.lower_bound(budget).unwrap_or(0)));
                job.board.raise_bound(bound);
            }
            search.round(parameters, budget);
            if let Some(candidate) = search.rounded(found.as_ref().filter(|_| progress > TUNING.keep_best_after)) {
                keep(&mut best, found.insert(candidate));
            }
        }
        let Some(mut found) = found.filter(|_| !round.is_cut_off(search.work())) else { break };
        if !is_done(&best, bound) {
            search.descend(&mut found, budget);
            keep(&mut best, &found);
        }
    }
    let finish = is_done(&best, bound).then(|| search.work());
    finish.into_iter().for_each(|work| round.finish(work));
    Ending { best, lower_bound: bound, finish }
}
