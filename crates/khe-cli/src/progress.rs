//! The progress bar of a solve.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use khe_solvers::Progress;

const STEPS: u64 = 1000;

/// Drawn on standard error if that is a terminal, and cleared when dropped.
pub(crate) struct Bar(ProgressBar);

impl Bar {
    pub(crate) fn new(label: String, quiet: bool) -> Self {
        let bar = if quiet { ProgressBar::hidden() } else { ProgressBar::new(STEPS) };
        let style = ProgressStyle::with_template("{prefix} [{bar:24}] {elapsed:>3}  {wide_msg}")
            .expect("the template is well formed")
            .progress_chars("=> ");
        let bar = bar.with_style(style).with_prefix(label).with_finish(ProgressFinish::AndClear);
        bar.set_message("setting up");
        Self(bar)
    }

    pub(crate) fn show(&self, progress: &Progress) {
        self.0.set_position((progress.fraction() * STEPS as f64) as u64);
        self.0.set_message(format!("best: {}", progress.best_cost()));
    }

    /// Lifts the bar while `print` writes lines of its own.
    pub(crate) fn suspend(&self, print: impl FnOnce()) {
        self.0.suspend(print);
    }
}
