//! The limits on one solve.

use super::Pruning;
use crate::control::Context;

/// Look-ups in a table that make one unit of work.
const STEPS_PER_WORK: usize = 128;
/// The most memory for any one table. A solve that needs more is given up, whatever its other limits.
const MOST_BYTES: usize = 256 << 20;

/// Counts one solve's work, partial rosters and memory. Each method returns `None` once the solve has to be given up.
pub(super) struct SolveLimits<'a> {
    context: &'a mut Context,
    pub(super) pruning: Pruning,
    /// The table limit has dropped a partial roster that no other dominates.
    pub(super) has_dropped: bool,
    /// How many partial rosters were kept on each day so far.
    pub(super) table_sizes: Vec<usize>,
    steps: usize,
    made: usize,
}

impl<'a> SolveLimits<'a> {
    pub(super) fn new(context: &'a mut Context, pruning: &Pruning) -> Self {
        Self { context, pruning: *pruning, has_dropped: false, table_sizes: Vec::new(), steps: 0, made: 0 }
    }

    #[inline]
    pub(super) fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps += steps;
        if self.steps < STEPS_PER_WORK {
            return Some(());
        }
        let work = self.steps / STEPS_PER_WORK;
        self.steps %= STEPS_PER_WORK;
        (!self.context.poll(work as u64)).then_some(())
    }

    /// Counts a partial roster with a signature this long, which goes into a table that has `entries` already.
    #[inline]
    pub(super) fn make(&mut self, signature: usize, entries: usize) -> Option<()> {
        self.made += 1;
        (self.pruning.solution_limit == 0 || self.made <= self.pruning.solution_limit).then_some(())?;
        self.hold(entries * (96 + 4 * signature))?;
        self.spend(24 + 2 * signature)
    }

    #[inline]
    pub(super) fn hold(&self, bytes: usize) -> Option<()> {
        (bytes <= MOST_BYTES).then_some(())
    }
}
