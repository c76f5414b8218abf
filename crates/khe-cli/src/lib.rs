//! The `khe` command line. The public modules are those that the project's own chores share with it.

mod advice;
mod commands;
mod destination;
pub mod filter;
pub mod input;
pub mod messages;
mod progress;
mod results;
pub mod search;
pub mod settings;
pub mod table;
pub mod values;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

pub use commands::import::Files;
use commands::{check, classic, evaluate, import, info, merge, solve};

const EXAMPLES: &str = "\
Examples:
  khe solve school.xml -o timetable.xml --time-limit 5m
  khe evaluate timetable.xml --details
  khe check school.xml
  khe info school.xml
  khe import cq14 ward.txt -o ward.xml";

/// Timetables schools (XHSTT) and nurses (XESTT).
#[derive(Parser)]
#[command(name = "khe", version, after_help = EXAMPLES, after_long_help = format!("{EXAMPLES}\n\n{}", classic::HELP))]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Make a timetable for each instance of an archive
    #[command(after_long_help = settings::help())]
    Solve(solve::Args),
    /// Score the solutions in archives
    Evaluate(evaluate::Args),
    /// Describe the instances and solution groups of an archive
    Info(info::Args),
    /// Find out whether the hard constraints can be met, and if not, why not
    Check(check::Args),
    /// Convert a nurse rostering benchmark to XESTT
    Import(import::Args),
    /// Join archives into one
    Merge(merge::Args),
}

/// Runs the command that the process's arguments name, and returns its exit status.
pub fn run() -> ExitCode {
    if let Some(outcome) = classic::run(&std::env::args_os().skip(1).collect::<Vec<_>>()) {
        return messages::exit_status(outcome);
    }
    messages::exit_status(match Cli::parse().command {
        Command::Solve(args) => solve::run(&args),
        Command::Evaluate(args) => evaluate::run(&args),
        Command::Info(args) => info::run(&args),
        Command::Check(args) => match check::run(&args) {
            Ok(status) => return status,
            Err(error) => Err(error),
        },
        Command::Import(args) => import::run(&args),
        Command::Merge(args) => merge::run(&args),
    })
}
