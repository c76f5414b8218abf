//! The signals that ask a solve to end early.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, Result};
use signal_hook::consts::{SIGINT, SIGTERM};

/// Catches Ctrl-C, SIGTERM and the SIGHUP of a closing terminal, from when it is made.
pub(crate) struct Signals {
    /// Raised by Ctrl-C, and lowered when that is counted.
    interrupt: Arc<AtomicBool>,
    interrupts: Cell<u32>,
    /// These stay raised and count once between them, since a shell or a scheduler may send several for one cause.
    terminate: Arc<AtomicBool>,
}

impl Signals {
    pub(crate) fn catch() -> Result<Self> {
        let signals = Self { interrupt: Arc::default(), interrupts: Cell::new(0), terminate: Arc::default() };
        let catch =
            |signal, flag| signal_hook::flag::register(signal, Arc::clone(flag)).context("cannot catch signals");
        catch(SIGINT, &signals.interrupt)?;
        catch(SIGTERM, &signals.terminate)?;
        #[cfg(unix)]
        if !is_under_nohup() {
            catch(signal_hook::consts::SIGHUP, &signals.terminate)?;
        }
        Ok(signals)
    }

    /// How often the solve has been asked to end. Presses of Ctrl-C between two calls count as one.
    pub(crate) fn count(&self) -> u32 {
        self.interrupts.set(self.interrupts.get() + u32::from(self.interrupt.swap(false, Ordering::Relaxed)));
        self.interrupts.get() + u32::from(self.terminate.load(Ordering::Relaxed))
    }
}

/// Whether SIGHUP is being ignored, which a handler would undo. Linux says so. Elsewhere the sign is that neither output
/// goes to a terminal, since `nohup` sees to that.
#[cfg(unix)]
fn is_under_nohup() -> bool {
    use std::io::{IsTerminal, stderr, stdout};
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    match status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok()) {
        Some(ignored) => ignored >> (signal_hook::consts::SIGHUP - 1) & 1 == 1,
        None => !stdout().is_terminal() && !stderr().is_terminal(),
    }
}
