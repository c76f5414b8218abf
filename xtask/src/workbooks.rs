//! `cargo xtask workbooks`: do the time and the memory to read and write a workbook grow in step with its size?

use std::fs;
use std::hint::black_box;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use khe_import::workbook::Workbook;
use khe_solvers::{Budget, Options};
use khe_testkit::{realistic_school, realistic_ward};

use crate::measure::{cell, peak_megabytes};
use crate::sheet::Sheet;

const HEADINGS: [&str; 4] = ["workbook", "read, s", "write, s", "peak memory, MB"];
const CLASSES: u32 = 40;
const NURSES: u32 = 60;
/// The quickest of these counts.
const TRIALS: usize = 3;

/// The seconds to read and to write, and the peak memory.
type Figures = [Option<f64>; 3];

#[derive(clap::Args)]
pub(crate) struct Args {
    /// How many times larger the second school and ward are
    #[arg(long, default_value_t = 10, value_parser = clap::value_parser!(u32).range(2..=20))]
    factor: u32,
    /// Measure only this result. It has a process of its own, so that the peak memory is not the solver's.
    #[arg(long, hide = true)]
    measure: Option<PathBuf>,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    if let Some(path) = &args.measure {
        return Ok(serde_json::to_writer(io::stdout(), &measure(path)?)?);
    }
    let folder = tempfile::tempdir()?;
    let mut sheet = Sheet::start(&HEADINGS, ["1200 classes"], None)?;
    let mut row = |label: String, figures: Figures, decimals: [usize; 3]| {
        let cells = figures.into_iter().zip(decimals).map(|(figure, decimals)| cell(figure, decimals));
        sheet.row(&Vec::from_iter([label].into_iter().chain(cells))).map(|()| figures)
    };
    for (noun, size) in [("classes", CLASSES), ("nurses", NURSES)] {
        let mut of_size = |size| {
            let sheets = if noun == "classes" { realistic_school(1, size) } else { realistic_ward(1, size) };
            row(format!("{size} {noun}"), figures(&sheets.csv(), &folder.path().join("result.xlsx"))?, [3, 3, 0])
        };
        let (small, large) = (of_size(size)?, of_size(size * args.factor)?);
        row("ratio".to_owned(), [0, 1, 2].map(|it| Some(large[it]? / small[it]?)), [1; 3])?;
    }
    Ok(())
}

/// Solves a workbook of CSV files, and measures its result.
fn figures(files: &[(String, String)], path: &Path) -> Result<Figures> {
    let files = Vec::from_iter(files.iter().map(|(name, text)| (name.as_str(), text.as_bytes())));
    let (workbook, mut options) = (Workbook::from_csv("generated", &files)?, Options::default());
    options.until_feasible = true;
    let solution =
        khe_solvers::solve(&workbook.read()?.archive.instances[0], &options, Budget::time(Duration::from_secs(30)));
    fs::write(path, workbook.with_results(&solution.timetable())?)?;
    let trial = |_| {
        let mut child = Command::new(std::env::current_exe()?);
        let output = child.args(["workbooks", "--measure"]).arg(path).stderr(Stdio::inherit()).output()?;
        ensure!(output.status.success(), "measuring ended with {}", output.status);
        Ok(serde_json::from_slice::<Figures>(&output.stdout)?)
    };
    let trials = (0..TRIALS).map(trial).collect::<Result<Vec<_>>>()?;
    Ok([0, 1, 2].map(|figure| trials.iter().filter_map(|trial| trial[figure]).reduce(f64::min)))
}

fn measure(path: &Path) -> Result<Figures> {
    let started = Instant::now();
    let workbook = Workbook::open("result", &fs::read(path)?)?;
    let archive = workbook.read()?.archive;
    let read = started.elapsed();
    for timetable in archive.groups.iter().flat_map(|group| &group.solutions).flat_map(|it| it.timetable()) {
        black_box(workbook.with_results(timetable)?);
    }
    Ok([Some(read.as_secs_f64()), Some((started.elapsed() - read).as_secs_f64()), peak_megabytes()])
}
