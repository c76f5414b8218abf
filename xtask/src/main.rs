//! The project's benchmarks and checks: `cargo xtask --help`.

mod ablate;
mod api;
mod bench;
mod chains;
mod corpus;
mod diagnose;
mod footprint;
mod hashes;
mod large_school;
mod measure;
mod moves;
mod package;
mod plot;
mod regress;
mod replan;
mod runs;
mod scale;
mod sheet;
mod tsv;
mod verify;
mod wards;
mod workbooks;

use std::process::ExitCode;

use clap::Parser;

/// The project's benchmarks and checks.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Solve instances, and set the costs beside published ones or FET's
    Bench(bench::Args),
    /// Draw cost against time limit, from the tables of several benches
    Plot(plot::Args),
    /// Solve with the KHE algorithm, switching off one part after another
    Ablate(ablate::Args),
    /// Show what each augment function and repair of the ejection chains achieves
    Chains(chains::Args),
    /// Fail if work-limited runs do worse than the committed figures
    Regress(regress::Args),
    /// Fail if any solver no longer makes exactly the recorded timetables
    Hashes(hashes::Args),
    /// Reproduce every row of the expected-costs.tsv files, and the costs of published rosters
    Verify(verify::Args),
    /// Check instances, and fail if a verdict or a lower bound contradicts a published timetable
    Diagnose(diagnose::Args),
    /// Make resources absent from published timetables, and count the changes that replanning needs
    Replan(replan::Args),
    /// Package the crates, install khe from the packages and from git, and try both outside the checkout
    Package,
    /// Write a program that uses the whole public API of a release, for the tests to compile
    Api(api::Args),
    /// Measure how many moves the monitors price in a second
    Moves(moves::Args),
    /// Show how time and memory grow with the size of a generated school
    Scale(scale::Args),
    /// Show how the time and memory to read and write a workbook grow with its size
    Workbooks(workbooks::Args),
    /// Show the reading time and peak memory for each archive
    Footprint(footprint::Args),
    #[command(hide = true)]
    Measure(measure::Args),
}

fn main() -> ExitCode {
    khe_cli::messages::exit_status(match Task::parse() {
        Task::Bench(args) => bench::run(&args),
        Task::Plot(args) => plot::run(&args),
        Task::Ablate(args) => ablate::run(&args),
        Task::Chains(args) => chains::run(&args),
        Task::Regress(args) => regress::run(&args),
        Task::Hashes(args) => hashes::run(&args),
        Task::Verify(args) => verify::run(&args),
        Task::Diagnose(args) => diagnose::run(&args),
        Task::Replan(args) => replan::run(&args),
        Task::Package => package::run(),
        Task::Api(args) => api::run(&args),
        Task::Moves(args) => moves::run(&args),
        Task::Scale(args) => scale::run(&args),
        Task::Workbooks(args) => workbooks::run(&args),
        Task::Footprint(args) => footprint::run(&args),
        Task::Measure(args) => measure::run(&args),
    })
}
