//! `khe export`: timetables for spreadsheets and calendars.

use std::path::PathBuf;

use anyhow::Result;
use khe_platform::Timetable;

use crate::calendars::{self, Dates};
use crate::destination::Destination;
use crate::filter::Filter;
use crate::messages::UsageError;
use crate::{chosen, input};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An XHSTT or XESTT file, or - for standard input
    archive: PathBuf,
    /// What to write
    #[arg(long, value_enum, ignore_case = true)]
    format: Format,
    /// The CSV file, or the folder for the calendars
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Export this solution group's best timetable [default: the last group's]
    #[arg(long, value_name = "ID")]
    group: Option<String>,
    #[command(flatten)]
    dates: Dates,
    #[command(flatten)]
    filter: Filter,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A row for each meet
    Csv,
    /// An iCalendar file for each resource
    Ics,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let usage = |message: &str| Err(UsageError(message.to_owned()).into());
    let folder = args.output.as_deref().filter(|path| !input::is_stdin(path));
    match (args.format, folder) {
        (Format::Csv, _) if args.dates != Dates::default() => usage("dates and hours are for --format ics"),
        (Format::Csv, _) => {
            let destination = Destination::open_apart(args.output.as_deref(), &args.archive, "timetable.csv")?;
            with_timetables(args, |timetables| destination.write(&khe_report::csv(timetables)))
        }
        (Format::Ics, None) => usage("calendars are written to a folder\n  help: name one, as in -o calendars"),
        (Format::Ics, Some(folder)) => {
            with_timetables(args, |timetables| calendars::write(timetables, &args.dates, folder))
        }
    }
}

fn with_timetables(args: &Args, write: impl FnOnce(&[&Timetable]) -> Result<()>) -> Result<()> {
    let archive = input::read_filtered(&args.archive, &args.filter)?;
    write(&Vec::from_iter(chosen::timetables(&archive, args.group.as_deref())?.into_iter().map(|it| it.1)))
}
