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

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use khe_platform::{Cost, Timetable};

use self::schedule::{Climate, Cycle};
use self::search::{Desk, SWEEPS, Search};
use self::staff::{Draft, Staff};
use crate::control::parallel::in_parallel;
use crate::control::progress::REPORT_EVERY;
use crate::control::{Budget, Progress};
use crate::driver::Options;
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
pub(super) fn solve(
    ward: &Ward,
    options: &Options,
    budget: &Budget,
    bound: Cost,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Option<Outcome> {
    let staff = Staff::new(ward, budget)?;
    let mut search = Search::new(&staff, options.seed, budget)?;
    let (first, threads) = (search.draft(None)?, options.threads.max(1));
    let mut searches = Vec::new();
    if search.work() >= WORK_TO_SHARE * SWEEPS as u64 {
        search.desks.resize_with(threads.min(staff.members.len()), Desk::default);
    } else {
        searches.extend((1..threads as u64).map(|fork| search.fork(options.seed, fork)));
    }
    searches.insert(0, search);

    let run = Run { staff: &staff, budget, bound, observer, shown: Mutex::new(first.clone()), finish: u64::MAX.into() };
    let results = in_parallel(&mut searches, |thread, search| run.search(search, first.clone(), thread == 0));
    // Of several that finish, the one that took the least work is the one that every run agrees on.
    let (best, finish) = results.into_iter().min_by_key(|(best, finish)| (best.cost, finish.unwrap_or(u64::MAX)))?;
    Some(Outcome { timetable: staff.timetable(&best), is_optimal: finish.is_some() })
}

/// What the searches share.
struct Run<'a> {
    staff: &'a Staff<'a>,
    budget: &'a Budget,
    /// A lower bound that was known before the search.
    bound: Cost,
    observer: &'a (dyn Fn(&Progress) + Sync),
    /// The best roster of any, for the observer alone.
    shown: Mutex<Draft>,
    /// The least work at which one has proved its roster optimal. No other need go past it.
    finish: AtomicU64,
}

impl Run<'_> {
    /// The best roster, and the work at which it was proved optimal, if it was.
    fn search(&self, search: &mut Search, mut best: Draft, reports: bool) -> (Draft, Option<u64>) {
        let (mut bound, mut reported) = (self.bound, Instant::now());
        let is_cut_off =
            |search: &Search| self.budget.is_interrupted() || search.work() > self.finish.load(Ordering::Relaxed);
        for number in 0.. {
            let (mut cycle, mut is_bounded, mut found) = (Cycle::new(number), false, None);
            while best.cost > bound && !is_cut_off(search) {
                let Some(progress) = cycle.next(self.budget.spent(search.work())) else { break };
                let climate = Climate::at(progress, self.staff.scale.typical);
                // Prices are nearest to the best for a bound just before loyalty starts to bend them.
                if climate.loyalty > 0.0 && !std::mem::replace(&mut is_bounded, true) {
                    bound = bound.max(Cost::new(0, search.lower_bound(self.budget).unwrap_or(0)));
                }
                search.round(climate, self.budget);
                if let Some(draft) = search.draft(found.as_ref().filter(|_| progress > 0.5)) {
                    self.keep(&mut best, found.insert(draft));
                }
                if reports && reported.elapsed() >= REPORT_EVERY {
                    self.report(search);
                    reported = Instant::now();
                }
            }
            let Some(mut found) = found.filter(|_| !is_cut_off(search)) else { break };
            if best.cost > bound {
                search.descend(&mut found, self.budget);
                self.keep(&mut best, &found);
            }
        }
        let finish = (best.cost <= bound).then(|| search.work());
        self.finish.fetch_min(finish.unwrap_or(u64::MAX), Ordering::Relaxed);
        (best, finish)
    }

    fn keep(&self, best: &mut Draft, draft: &Draft) {
        if draft.cost < best.cost {
            best.clone_from(draft);
            let mut shown = self.shown.lock().unwrap_or_else(PoisonError::into_inner);
            if draft.cost < shown.cost {
                shown.clone_from(draft);
            }
        }
    }

    fn report(&self, search: &Search) {
        let best = self.shown.lock().unwrap_or_else(PoisonError::into_inner).clone();
        (self.observer)(&Progress {
            best_cost: best.cost,
            fraction: self.budget.spent(search.work()).unwrap_or(0.0),
            best_timetable: &|| self.staff.timetable(&best),
        });
    }
}
