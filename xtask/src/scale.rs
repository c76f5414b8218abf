//! `cargo xtask scale`: do time and memory grow in step with the school?

use std::fs;
use std::path::Path;

use anyhow::Result;
use khe_platform::Archive;

use crate::large_school;
use crate::measure::{self, cell};
use crate::sheet::Sheet;

/// Each column's heading and decimals.
const COLUMNS: [(&str, usize); 6] =
    [("events", 0), ("resources", 0), ("file, MB", 1), ("read, s", 3), ("set-up, s", 3), ("peak memory, MB", 0)];
/// The quickest of these counts, since a set-up takes only milliseconds.
const TRIALS: usize = 3;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// How many times larger the second school is
    #[arg(long, default_value_t = 10, value_parser = clap::value_parser!(u16).range(2..=100))]
    factor: u16,
    /// The method whose set-up is measured
    #[arg(long, default_value = "auto", value_parser = ["auto", "khe"])]
    solver: String,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let headings: Vec<_> = ["size"].into_iter().chain(COLUMNS.map(|(heading, _)| heading)).collect();
    let mut sheet = Sheet::start(&headings, ["ratio"], None)?;
    let mut measure_row = |size: u16| -> Result<_> {
        let figures = figures(size, &args.solver, &folder.path().join("school.xml"))?;
        let cells = figures.iter().zip(COLUMNS).map(|(&figure, (_, decimals))| cell(figure, decimals));
        sheet.row(&[format!("{size}x")].into_iter().chain(cells).collect::<Vec<_>>())?;
        Ok(figures)
    };
    let (small, large) = (measure_row(1)?, measure_row(args.factor)?);
    let ratios = small.into_iter().zip(large).map(|(small, large)| cell(large.zip(small).map(|(l, s)| l / s), 1));
    sheet.row(&["ratio".to_owned()].into_iter().chain(ratios).collect::<Vec<_>>())
}

fn figures(size: u16, solver: &str, path: &Path) -> Result<[Option<f64>; COLUMNS.len()]> {
    let school = large_school::generate(size.into())?;
    let (events, resources) = (school.events().len(), school.resources().len());
    let text = khe_xml::write(&Archive::new([school]));
    fs::write(path, &text)?;
    let trials = (0..TRIALS)
        .map(|_| measure::in_child(path, ["--work-limit", "1", "--solver", solver]))
        .collect::<Result<Vec<_>>>()?;
    Ok([
        Some(events as f64),
        Some(resources as f64),
        Some(text.len() as f64 / 1e6),
        trials.iter().map(|trial| trial.read_seconds).reduce(f64::min),
        trials.iter().map(|trial| trial.solve_seconds).reduce(f64::min),
        trials.iter().filter_map(|trial| trial.peak_megabytes).reduce(f64::max),
    ])
}
