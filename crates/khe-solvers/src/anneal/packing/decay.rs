//! When a packing's extra weights decay: ever more often through a cycle, so that it diversifies and then intensifies.

use super::TUNING;
use crate::anneal::schedule::geometric;

#[derive(Default)]
pub(super) struct DecaySchedule {
    /// The number of the present cycle, its first step, and its length in steps.
    cycle: u32,
    start: u64,
    length: u64,
    /// Positions in the tuning's `decay_intervals`: that of this cycle, and that which found the best packing so far.
    memory: usize,
    best_memory: usize,
    /// The increases that are left before the next decay.
    countdown: u32,
}

impl DecaySchedule {
    pub(super) fn note_best(&mut self) {
        self.best_memory = self.memory;
    }

    /// Counts an increase of a weight at this step, and says whether the weights now decay.
    pub(super) fn is_due(&mut self, step: u64) -> bool {
        let tuning = &TUNING.packing;
        if self.countdown > 0 {
            self.countdown -= 1;
            return false;
        }
        if step >= self.start + self.length {
            let tries_other = self.cycle % tuning.other_memory_period == tuning.other_memory_period / 2;
            self.memory = if tries_other { 1 - self.best_memory } else { self.best_memory };
            (self.cycle, self.start) = (self.cycle + 1, step);
            let (shortest, longest) = tuning.cycle_steps;
            self.length = (self.length * tuning.cycle_growth_percent / 100).clamp(shortest, longest);
        }
        let fraction = (step - self.start) as f64 / self.length as f64;
        self.countdown = geometric(tuning.decay_intervals[self.memory], fraction) as u32;
        true
    }
}
