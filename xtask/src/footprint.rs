//! `cargo xtask footprint`: the time to read and score each archive, and the memory to solve it.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;

use crate::corpus;
use crate::measure::{self, cell};
use crate::sheet::Sheet;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An archive or a folder of them
    path: PathBuf,
    /// The length of each solve, on 2 threads
    #[arg(long, value_name = "DURATION", value_parser = khe_cli::values::duration, default_value = "2s")]
    time_limit: Duration,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let files = corpus::files(&args.path)?;
    let names: Vec<_> = files.iter().map(|file| file.file_name().unwrap_or_default().display().to_string()).collect();
    let mut sheet = Sheet::start(&["file", "read and score, s", "peak memory, MB"], &names, None)?;
    let (mut slowest, mut largest) = (None, None);
    for (file, name) in files.iter().zip(names) {
        let measured = measure::in_child(file, ["--time-limit", &args.time_limit.as_secs_f64().to_string()])?;
        let (seconds, megabytes) = (Some(measured.read_seconds), measured.peak_megabytes);
        sheet.row(&[name, cell(seconds, 3), cell(megabytes, 0)])?;
        slowest = if seconds > slowest { seconds } else { slowest };
        largest = if megabytes > largest { megabytes } else { largest };
    }
    sheet.row(&["most".to_owned(), cell(slowest, 3), cell(largest, 0)])
}
