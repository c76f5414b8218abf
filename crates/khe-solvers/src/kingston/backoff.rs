//! Doing less of what keeps failing (KHE guide, section 8.7).

/// Exponential backoff: after the nth failure in a row, it lets 2ⁿ⁻¹ opportunities pass.
///
/// ```
/// let mut backoff = khe_solvers::kingston::general::Backoff::default();
/// let mark = |outcome| if outcome == Some(false) { 'F' } else { '.' };
/// let history: String = (0..11).map(|_| mark(backoff.offer(|| false))).collect();
/// assert_eq!(history, "F.F..F....F");
/// ```
#[derive(Clone, Debug, Default)]
pub struct Backoff {
    /// How many opportunities the last failure closed.
    pause: u64,
    declined: u64,
}

impl Backoff {
    /// Offers an opportunity to run `method`, which says whether it did any good. `None` if it was declined.
    pub fn offer(&mut self, method: impl FnOnce() -> bool) -> Option<bool> {
        if self.declined < self.pause {
            self.declined += 1;
            return None;
        }
        let success = method();
        *self = Self { pause: if success { 0 } else { self.pause.saturating_mul(2).max(1) }, declined: 0 };
        Some(success)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_success_clears_the_history() {
        let mut backoff = Backoff::default();
        let outcomes = [false, false, true, false, true, true].map(|success| backoff.offer(|| success));
        assert_eq!(outcomes, [Some(false), None, Some(true), Some(false), None, Some(true)]);
    }
}
