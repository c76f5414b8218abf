//! The one loop in which searches run side by side.
//!
//! A race has rounds. In a round, each search runs alone on a thread of its own. Between rounds the searches are
//! compared, and may take over each other's solutions. Under a work limit a round ends at a fixed work count, so the
//! speed of the threads decides nothing.

use std::sync::atomic::{AtomicU64, Ordering};

use super::Budget;

/// What a search knows of the race that it is in.
pub(crate) struct Round<'a> {
    /// From 1.
    pub(crate) number: u32,
    budget: &'a Budget,
    /// The least work at which a search has finished.
    finish: &'a AtomicU64,
}

impl Round<'_> {
    /// Whether a search that has done this much work should give up: it is interrupted, or cannot be first to finish.
    pub(crate) fn is_cut_off(&self, work: u64) -> bool {
        work > self.finish.load(Ordering::Relaxed) || self.budget.is_interrupted()
    }

    /// Says that a search has a solution that cannot be beaten. The search that needed the least work for one is the
    /// same on every machine, so the others go on until they have done as much.
    pub(crate) fn finish(&self, work: u64) {
        self.finish.fetch_min(work, Ordering::Relaxed);
    }
}

/// Runs `search` on each of `searches` at once, round after round, until `compare` returns a result. `compare` is given
/// the searches, what each returned, and the round that has ended.
pub(crate) fn race<S: Send, R: Send, T>(
    budget: &Budget,
    searches: &mut [S],
    search: impl Fn(&mut S, &Round) -> R + Sync,
    mut compare: impl FnMut(&mut [S], Vec<R>, &Round) -> Option<T>,
) -> T {
    let mut round = Round { number: 0, budget, finish: &AtomicU64::new(u64::MAX) };
    loop {
        round.number += 1;
        let results = in_parallel(searches, |one| search(one, &round));
        if let Some(result) = compare(searches, results, &round) {
            return result;
        }
    }
}

/// A race of one round, for searches that share nothing. It gives what each returned.
pub(crate) fn race_once<S: Send, R: Send>(
    budget: &Budget,
    searches: &mut [S],
    search: impl Fn(&mut S, &Round) -> R + Sync,
) -> Vec<R> {
    race(budget, searches, search, |_, results, _| Some(results))
}

/// Runs `work` on each item, the first on this thread and the others on one each.
pub(crate) fn in_parallel<T: Send, R: Send>(items: &mut [T], work: impl Fn(&mut T) -> R + Sync) -> Vec<R> {
    let Some((first, others)) = items.split_first_mut() else { return Vec::new() };
    std::thread::scope(|scope| {
        let threads: Vec<_> = others.iter_mut().map(|item| scope.spawn(|| work(item))).collect();
        let first = work(first);
        [first].into_iter().chain(threads.into_iter().map(|thread| or_resume_panic(thread.join()))).collect()
    })
}

/// The result of a thread. If the thread panicked, this one does too, with the same message.
pub(crate) fn or_resume_panic<T>(joined: std::thread::Result<T>) -> T {
    joined.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn searches_are_compared_after_every_round() {
        let double = |value: &mut u32, _: &Round| *value *= 2;
        let copy_the_first = |values: &mut [u32], _, round: &Round| {
            values[1] = values[0];
            (round.number == 3).then(|| values.to_vec())
        };
        assert_eq!(race(&Budget::unlimited(), &mut [1, 100], double, copy_the_first), [8, 8]);
    }

    #[test]
    fn the_search_that_needs_least_work_always_finishes() {
        let search = |&mut needed: &mut u64, round: &Round| {
            let has_finished = (0..=needed).all(|work| !round.is_cut_off(work));
            has_finished.then(|| round.finish(needed)).is_some()
        };
        assert_eq!(race_once(&Budget::unlimited(), &mut [u64::MAX, 1_000], search), [false, true]);
    }
}
