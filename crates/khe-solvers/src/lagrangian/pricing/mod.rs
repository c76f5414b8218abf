//! Rostering by prices: an augmented Lagrangian on cover, with a dynamic programme for each nurse.
//!
//! Each nurse holds a mixture of rows, and each cover has a price that follows its supply. Nurses shift weight to the
//! rows that are cheapest at those prices, and plan new ones. A growing reward for loyalty to her own mixture then
//! drives each nurse to a single row.

mod bound;
mod descent;
mod market;
mod pool;
mod scale;
mod schedule;
mod search;
mod staff;
#[cfg(test)]
mod tests;

use khe_platform::{Cost, Timetable};

use self::schedule::{Climate, Cycle};
use self::search::{Desk, SWEEPS, Search};
use self::staff::{Draft, Staff};
use crate::control::Job;
use crate::control::race::{Round, race_once};
use crate::model::ward::Ward;

/// Where the plans of one sweep take this much work, threads share them. Below it they would mostly wait for each
/// other, so each runs a search of its own.
const WORK_TO_SHARE: u64 = 3_000;

pub(super) struct Outcome {
    pub(super) timetable: Timetable,
    /// Whether its cost meets a proven lower bound.
    pub(super) is_optimal: bool,
}

/// `None` if some nurse does not fit the method, or the budget is interrupted before each has a row.
pub(super) fn solve(ward: &Ward, job: &Job) -> Option<Outcome> {
    let staff = Staff::new(ward, job.budget())?;
    let mut search = Search::new(&staff, job.seed(), job.budget())?;
    let first = search.draft(None)?;
    let mut searches = Vec::new();
    if search.work() >= WORK_TO_SHARE * SWEEPS as u64 {
        search.desks.resize_with(job.threads().min(staff.members.len()), Desk::default);
    } else {
        searches.extend((1..job.threads() as u64).map(|fork| search.fork(job.seed(), fork)));
    }
    searches.insert(0, search);
    let results = race_once(job.budget(), &mut searches, |search, round| run(search, first.clone(), round, job));
    let (best, finish) = results.into_iter().min_by_key(|(best, finish)| (best.cost, finish.unwrap_or(u64::MAX)))?;
    Some(Outcome { timetable: staff.timetable(&best), is_optimal: finish.is_some() })
}

/// Returns the best roster, and the work at which it was proved optimal, if it was.
fn run(search: &mut Search, mut best: Draft, round: &Round, job: &Job) -> (Draft, Option<u64>) {
    let (staff, budget, mut bound) = (search.staff, job.budget(), job.lower_bound());
    let keep = |best: &mut Draft, draft: &Draft| {
        if draft.cost < best.cost {
            best.clone_from(draft);
        }
    };
    for number in 0.. {
        let (mut cycle, mut is_bounded, mut found) = (Cycle::new(number), false, None);
        while best.cost > bound && !round.is_cut_off(search.work()) {
            job.report_best(search.work(), (best.cost, 0), best.cost, || staff.timetable(&best));
            let Some(progress) = cycle.next(budget.spent(search.work())) else { break };
            let climate = Climate::at(progress, staff.scale.typical);
            // Prices are nearest to the best for a bound just before loyalty starts to bend them.
            if climate.loyalty > 0.0 && !std::mem::replace(&mut is_bounded, true) {
                bound = bound.max(Cost::new(0, search.lower_bound(budget).unwrap_or(0)));
            }
            search.round(climate, budget);
            if let Some(draft) = search.draft(found.as_ref().filter(|_| progress > 0.5)) {
                keep(&mut best, found.insert(draft));
            }
        }
        let Some(mut found) = found.filter(|_| !round.is_cut_off(search.work())) else { break };
        if best.cost > bound {
            search.descend(&mut found, budget);
            keep(&mut best, &found);
        }
    }
    let finish = (best.cost <= bound).then(|| search.work());
    finish.into_iter().for_each(|work| round.finish(work));
    (best, finish)
}
