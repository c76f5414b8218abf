//! When a running search is saved.

use std::time::{Duration, Instant};

use khe_platform::Cost;
use khe_solvers::Session;

/// A preview takes this long, unless that would be more than one of [`PREVIEWS_PER_INTERVAL`] parts of the interval.
const PREVIEW_TIME: Duration = Duration::from_secs(1);
const PREVIEWS_PER_INTERVAL: u32 = 8;
/// A preview is asked for this much earlier than it needs, so that it has ended by the save.
const PREVIEW_MARGIN: Duration = Duration::from_millis(150);

/// Saves after each interval if the search has improved, and has it finish a preview first.
pub(crate) struct Checkpoints {
    interval: Duration,
    began: Instant,
    has_previewed: bool,
    saved_cost: Option<Cost>,
}

impl Checkpoints {
    pub(crate) fn every(interval: Duration) -> Self {
        Self { interval, began: Instant::now(), has_previewed: false, saved_cost: None }
    }

    pub(crate) fn if_due(&mut self, session: &Session, best: Cost, save: impl FnOnce()) {
        let (left, time) = (self.interval.saturating_sub(self.began.elapsed()), self.interval / PREVIEWS_PER_INTERVAL);
        let time = time.min(PREVIEW_TIME);
        if left <= time + PREVIEW_MARGIN && !std::mem::replace(&mut self.has_previewed, true) {
            session.preview(time);
        }
        if left.is_zero() {
            if self.saved_cost.is_none_or(|saved| best < saved) {
                save();
                self.saved_cost = Some(best);
            }
            (self.began, self.has_previewed) = (Instant::now(), false);
        }
    }
}
