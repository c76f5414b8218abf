//! `cargo xtask bench`: our costs beside published ones, or beside FET's.

mod archives;
mod fet;
mod rosters;

use std::path::PathBuf;

use anyhow::{Result, ensure};

use crate::runs::Trials;
use crate::wards::{self, Family};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An archive or a folder of them, or a folder with FET files or nurse rostering benchmarks in it or below it
    path: PathBuf,
    /// Only these families of nurse rostering benchmarks
    #[arg(long = "family", value_enum, value_name = "FAMILY", value_delimiter = ',')]
    families: Vec<Family>,
    #[command(flatten)]
    selection: fet::Selection,
    #[command(flatten)]
    trials: Trials,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let examples = fet::find(&args.path)?;
    if !examples.is_empty() && args.families.is_empty() {
        return fet::run(examples, &args.selection, &args.trials);
    }
    ensure!(args.selection == fet::Selection::default(), "--part, --sample and --fet-results are for FET files");
    let mut benchmarks = wards::find(&args.path)?;
    if benchmarks.is_empty() && args.families.is_empty() {
        return archives::run(&args.path, &args.trials);
    }
    let chosen = args.trials.filter.instances(&benchmarks.iter().map(|it| it.name.as_str()).collect::<Vec<_>>())?;
    benchmarks
        .retain(|it| chosen.contains(&it.name) && (args.families.is_empty() || args.families.contains(&it.family)));
    ensure!(!benchmarks.is_empty(), "there is no instance to solve");
    rosters::run(&benchmarks, &args.trials)
}
