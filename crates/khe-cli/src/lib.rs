//! The `khe` command line. [`run`] is its whole API: the hidden items are shared with the project's own chores, and may
//! change in any release.

mod advice;
mod calendars;
mod checkpoints;
mod chosen;
mod commands;
mod destination;
mod examples;
#[doc(hidden)]
pub mod filter;
mod formats;
#[doc(hidden)]
pub mod input;
mod job;
#[doc(hidden)]
pub mod messages;
mod original;
mod outcome;
mod output;
mod progress;
mod published;
mod replan;
mod results;
#[doc(hidden)]
pub mod search;
#[doc(hidden)]
pub mod settings;
mod shard;
mod signals;
#[doc(hidden)]
pub mod table;
#[doc(hidden)]
pub mod values;
mod workbooks;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

#[doc(hidden)]
pub use commands::import::Files;
use commands::{check, classic, diff, evaluate, export, import, info, merge, new, report, solve};

/// Timetables schools and nurses, from a spreadsheet or from FET, XHSTT or XESTT files.
#[derive(Parser)]
#[command(name = "khe", version, after_help = examples::ALL, after_long_help = format!("{}\n\n{}", examples::ALL, classic::HELP))]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Write a workbook to start from: an example school or ward, or its empty sheets
    #[command(after_help = examples::NEW)]
    New(new::Args),
    /// Make a timetable for each instance of an archive
    #[command(after_help = examples::SOLVE, after_long_help = format!("{}\n\n{}", examples::SOLVE, settings::help()))]
    Solve(Box<solve::Args>),
    /// Score the solutions in archives
    #[command(after_help = examples::EVALUATE)]
    Evaluate(evaluate::Args),
    /// Describe the instances and solution groups of an archive
    #[command(after_help = examples::INFO)]
    Info(info::Args),
    /// Find out whether the hard constraints can be met, and if not, why not
    #[command(after_help = examples::CHECK)]
    Check(check::Args),
    /// Show timetables as one HTML page, to read or print
    #[command(after_help = examples::REPORT)]
    Report(report::Args),
    /// Write timetables as a workbook, as CSV, as a calendar for each resource, or for FET or a competition
    #[command(after_help = examples::EXPORT)]
    Export(Box<export::Args>),
    /// Say who is affected by the change from one timetable to another, and how
    #[command(after_help = examples::DIFF)]
    Diff(diff::Args),
    /// Convert a workbook, a FET school or a nurse rostering benchmark to XESTT
    #[command(after_help = examples::IMPORT)]
    Import(import::Args),
    /// Join archives into one
    #[command(after_help = examples::MERGE)]
    Merge(merge::Args),
    /// Print a script that completes khe's commands and options in a shell
    #[command(after_help = examples::COMPLETIONS)]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// Runs the command that the process's arguments name, and returns its exit status.
pub fn run() -> ExitCode {
    if let Some(outcome) = classic::run(&std::env::args_os().skip(1).collect::<Vec<_>>()) {
        return messages::exit_status(outcome);
    }
    messages::exit_status(match Cli::parse().command {
        Command::New(args) => new::run(&args),
        Command::Solve(args) => solve::run(&args),
        Command::Evaluate(args) => evaluate::run(&args),
        Command::Info(args) => info::run(&args),
        Command::Check(args) => match check::run(&args) {
            Ok(status) => return status,
            Err(error) => Err(error),
        },
        Command::Report(args) => report::run(&args),
        Command::Export(args) => export::run(&args),
        Command::Diff(args) => diff::run(&args),
        Command::Completions { shell } => complete(shell),
        Command::Import(args) => import::run(&args),
        Command::Merge(args) => merge::run(&args),
    })
}

fn complete(shell: clap_complete::Shell) -> anyhow::Result<()> {
    // The generator would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "khe", &mut script);
    Ok(io::stdout().write_all(&script)?)
}
