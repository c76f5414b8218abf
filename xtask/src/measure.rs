//! Reads and solves one archive in a process of its own, so that the peak memory is that archive's alone.

use std::hint::black_box;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use khe_cli::search::Search;
use khe_platform::StoredSolution;
use khe_platform::check::evaluate;
use serde::{Deserialize, Serialize};

#[derive(clap::Args)]
pub(crate) struct Args {
    archive: PathBuf,
    #[command(flatten)]
    search: Search,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Measurement {
    /// Reading the file and scoring every solution in it.
    pub(crate) read_seconds: f64,
    pub(crate) solve_seconds: f64,
    /// Resident memory over reading, solving and writing. Only Linux reports it.
    pub(crate) peak_megabytes: Option<f64>,
}

/// Measures a 2-thread solve under one limit, given as `khe solve` takes it.
pub(crate) fn in_child<'a>(archive: &Path, limit: impl IntoIterator<Item = &'a str>) -> Result<Measurement> {
    let mut child = Command::new(std::env::current_exe()?);
    child.args(["measure", "--threads", "2"]).args(limit).arg("--").arg(archive).stderr(Stdio::inherit());
    let output = child.output().context("cannot start the measuring process")?;
    ensure!(output.status.success(), "measuring {} ended with {}", archive.display(), output.status);
    Ok(serde_json::from_slice(&output.stdout)?)
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let started = Instant::now();
    let mut archive = khe_cli::input::read(&args.archive)?;
    for timetable in archive.groups.iter().flat_map(|group| &group.solutions).flat_map(StoredSolution::timetable) {
        black_box(evaluate(timetable).cost());
    }
    let read_seconds = started.elapsed().as_secs_f64();

    let started = Instant::now();
    let mut group = khe_platform::SolutionGroup::new("measured");
    for instance in &archive.instances {
        let solution = khe_solvers::solve(instance, &args.search.options(1), args.search.budget());
        group.solutions.push(StoredSolution::new(solution.timetable()));
    }
    let solve_seconds = started.elapsed().as_secs_f64();
    archive.groups.push(group);
    black_box(khe_xml::write(&archive));

    let measurement = Measurement { read_seconds, solve_seconds, peak_megabytes: peak_megabytes() };
    Ok(serde_json::to_writer(io::stdout(), &measurement)?)
}

pub(crate) fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"))?;
    Some(kibibytes.trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}

pub(crate) fn cell(figure: Option<f64>, decimals: usize) -> String {
    figure.map_or("-".to_owned(), |figure| format!("{figure:.decimals$}"))
}
