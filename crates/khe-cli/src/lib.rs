//! The `khe` command line. The public modules are those that the project's own chores share with it.

mod commands;
mod destination;
pub mod filter;
pub mod input;
pub mod messages;
mod progress;
mod results;
pub mod search;
pub mod table;
pub mod values;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use commands::{evaluate, info, solve};

const EXAMPLES: &str = "\
Examples:
  khe solve school.xml -o timetable.xml --time-limit 5m
  khe evaluate timetable.xml --details
  khe info school.xml";

/// Timetables schools (XHSTT) and nurses (XESTT).
#[derive(Parser)]
#[command(name = "khe", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Make a timetable for each instance of an archive
    Solve(solve::Args),
    /// Score the solutions in archives
    Evaluate(evaluate::Args),
    /// Describe the instances and solution groups of an archive
    Info(info::Args),
}

/// Runs the command that the process's arguments name, and returns its exit status.
pub fn run() -> ExitCode {
    messages::exit_status(match Cli::parse().command {
        Command::Solve(args) => solve::run(&args),
        Command::Evaluate(args) => evaluate::run(&args),
        Command::Info(args) => info::run(&args),
    })
}
