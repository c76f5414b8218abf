//! How often surcharges fade: ever faster through a cycle, so that the search first roams and then settles.

/// How many surcharges pass between two fadings, at the start and at the end of a cycle. Long memories find a timetable
/// that breaks nothing, and short ones the least that must be broken.
const MEMORIES: [(f64, f64); 2] = [(3000.0, 150.0), (50.0, 8.0)];
/// The steps of the first cycle and of the longest. Each is half as long again as the last.
const LENGTH: (u64, u64) = (150_000, 1_500_000);

#[derive(Default)]
pub(super) struct Cycles {
    number: u32,
    start: u64,
    length: u64,
    /// Positions in [`MEMORIES`]: this cycle's, and that of the last record.
    memory: usize,
    favourite: usize,
    until_fading: u32,
}

impl Cycles {
    pub(super) fn note_record(&mut self) {
        self.favourite = self.memory;
    }

    /// Counts a surcharge made at this step, and says whether they now fade.
    pub(super) fn fades(&mut self, step: u64) -> bool {
        if self.until_fading > 0 {
            self.until_fading -= 1;
            return false;
        }
        if step >= self.start + self.length {
            self.memory = if self.number % 4 == 2 { 1 - self.favourite } else { self.favourite };
            (self.number, self.start) = (self.number + 1, step);
            self.length = (self.length * 3 / 2).clamp(LENGTH.0, LENGTH.1);
        }
        let ((first, last), gone) = (MEMORIES[self.memory], (step - self.start) as f64 / self.length as f64);
        self.until_fading = (first * libm::pow(last / first, gone)) as u32;
        true
    }
}
