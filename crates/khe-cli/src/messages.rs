//! What goes to standard error, and the exit status. A message that cannot be written never stops the work.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::builder::styling::{AnsiColor, Style};

/// What messages call standard input.
pub(crate) const STDIN: &str = "<stdin>";

/// A command line that parses but cannot be acted on. It ends the program with status 2.
#[derive(Debug)]
pub(crate) struct UsageError(pub(crate) String);

impl Display for UsageError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for UsageError {}

/// Reports a command's failure, if any, and picks the exit status.
pub fn exit_status(outcome: anyhow::Result<()>) -> ExitCode {
    match forgive_closed_pipe(outcome) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            labelled("error", AnsiColor::Red.on_default().bold(), format_args!("{error:#}"));
            ExitCode::from(if error.is::<UsageError>() { 2 } else { 1 })
        }
    }
}

/// A reader that leaves is no failure, and must not hide an exit status that is still to come.
pub(crate) fn forgive_closed_pipe(written: Result<(), impl Into<anyhow::Error>>) -> anyhow::Result<()> {
    written.map_err(Into::into).or_else(|error| if is_closed_pipe(&error) { Ok(()) } else { Err(error) })
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>()).any(|io| io.kind() == io::ErrorKind::BrokenPipe)
}

/// Says how the work is going.
pub fn status(message: impl Display) {
    let _ = writeln!(anstream::stderr(), "{message}");
}

/// Says something that the user should not miss.
pub fn warning(message: impl Display) {
    labelled("warning", AnsiColor::Yellow.on_default().bold(), message);
}

/// Warns of the likely slips in an instance, as `khe check` does.
pub(crate) fn slips(instance: &khe_platform::Instance) {
    for slip in khe_platform::check::warnings(instance) {
        warning(format_args!("{}: {}", instance.id(), slip.message));
    }
}

fn labelled(label: &str, style: Style, message: impl Display) {
    status(format_args!("{style}{label}:{style:#} {message}"));
}

/// The first `most` lines, and one that counts the rest.
pub(crate) fn cut(lines: impl IntoIterator<Item = String>, most: usize) -> Vec<String> {
    let mut lines = Vec::from_iter(lines);
    if lines.len() > most {
        let more = lines.drain(most..).count();
        lines.push(format!("and {more} more"));
    }
    lines
}

/// A constraint's id, and its name if that says more.
pub(crate) fn title(constraint: &khe_platform::Constraint) -> String {
    match constraint.name.as_str() {
        name if name.is_empty() || name == constraint.id => constraint.id.clone(),
        name => format!("{} ({name})", constraint.id),
    }
}
