//! `khe export`: timetables for spreadsheets, calendars, FET and the rostering competitions' validators.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use khe_import::{ExportError, Exported};
use khe_platform::Timetable;
use khe_platform::phrases::counted;

use crate::calendars::{self, Dates};
use crate::destination::Destination;
use crate::filter::Filter;
use crate::input::Input;
use crate::messages::{self, UsageError};
use crate::original::Original;
use crate::workbooks::{is_spreadsheet_name, is_xlsx_name};
use crate::{advice, chosen, input};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A workbook, or an XHSTT, XESTT, FET, Curtois-Qu or INRC-2010 file, or - for standard input
    archive: PathBuf,
    /// What to write
    #[arg(long, value_enum, ignore_case = true)]
    format: Format,
    /// The file, or the folder for ics and inrc2
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Export this solution group's best timetable [default: the last group's]
    #[arg(long, value_name = "ID")]
    group: Option<String>,
    /// Write the CSV as a grid: a ward's nurses by days, or a school's resources by times
    #[arg(long)]
    grid: bool,
    /// The FET file that the school came from, for --format fet
    #[arg(long, value_name = "SCHOOL.fet")]
    original: Option<PathBuf>,
    #[command(flatten)]
    dates: Dates,
    #[command(flatten)]
    filter: Filter,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A workbook with grids to print, and the broken rules
    Xlsx,
    /// A row for each meet, or with --grid for each resource
    Csv,
    /// An iCalendar file for each resource
    Ics,
    /// The original FET file, with every activity locked
    Fet,
    /// An INRC-2010 solution, for a ward from `import inrc1`
    Inrc1,
    /// An INRC-II solution file for each week, for a ward from `import inrc2`
    Inrc2,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let usage = |message: &str| Err(UsageError(message.to_owned()).into());
    let folder = args.output.as_deref().filter(|path| !input::is_stdin(path));
    if args.grid && !matches!(args.format, Format::Csv) {
        return usage("--grid is for --format csv");
    }
    if args.original.is_some() && !matches!(args.format, Format::Fet) {
        return usage("--original is for --format fet");
    }
    match (args.format, folder) {
        (Format::Xlsx | Format::Csv | Format::Fet | Format::Inrc1 | Format::Inrc2, _)
            if args.dates != Dates::default() =>
        {
            usage("dates and hours are for --format ics")
        }
        (Format::Xlsx, _) => write_workbook(args),
        (Format::Csv, _) => {
            let destination = Destination::open_apart(args.output.as_deref(), &args.archive, "timetable.csv")?;
            let csv = if args.grid { khe_report::csv_grid } else { khe_report::csv };
            with_timetables(args, |timetables| destination.write(&csv(timetables)))
        }
        (Format::Ics, None) => usage("calendars are written to a folder\n  help: name one, as in -o calendars"),
        (Format::Ics, Some(folder)) => {
            with_timetables(args, |timetables| calendars::write(timetables, &args.dates, folder))
        }
        (Format::Fet, _) => write_locks(args),
        (Format::Inrc1, _) => {
            let destination = Destination::open_apart(args.output.as_deref(), &args.archive, "solution.xml")?;
            with_timetables(args, |timetables| destination.write(&roster(timetables, khe_import::inrc1_roster)?[0].1))
        }
        (Format::Inrc2, None) => {
            usage("each week has a file, so they go in a folder\n  help: name one, as in -o weeks")
        }
        (Format::Inrc2, Some(folder)) => {
            with_timetables(args, |timetables| write_weeks(&roster(timetables, khe_import::inrc2_roster)?, folder))
        }
    }
}

fn with_timetables(args: &Args, write: impl FnOnce(&[&Timetable]) -> Result<()>) -> Result<()> {
    with_timetables_of(&Input::open(&args.archive)?, args, write)
}

fn with_timetables_of(input: &Input, args: &Args, write: impl FnOnce(&[&Timetable]) -> Result<()>) -> Result<()> {
    let archive = input::read_timetables(input, &args.filter)?;
    let timetables = Vec::from_iter(chosen::timetables(&archive, args.group.as_deref())?.into_iter().map(|it| it.1));
    write(&timetables)?;
    timetables.iter().filter_map(|it| advice::on_export(it)).for_each(messages::warning);
    Ok(())
}

/// A workbook is written again whole, with its grids and problems as its timetable now is.
fn write_workbook(args: &Args) -> Result<()> {
    let destination = Destination::open_apart(args.output.as_deref(), &args.archive, "timetable.xlsx")?;
    if args.output.as_deref().is_some_and(|it| is_spreadsheet_name(it) && !is_xlsx_name(it)) {
        bail!(UsageError(format!("{destination} would get an .xlsx file\n  help: name it so")));
    }
    let input = Input::open(&args.archive)?;
    with_timetables_of(&input, args, |timetables| match input.workbook() {
        Some(workbook) => write_original(&Original::Workbook(workbook.clone()), timetables, &destination),
        None => destination.write(&khe_import::workbook::grids(timetables)?),
    })
}

fn write_original(original: &Original, timetables: &[&Timetable], destination: &Destination) -> Result<()> {
    let (bytes, warnings) = original.with_timetable(only(timetables, "school")?)?;
    warnings.iter().for_each(messages::warning);
    destination.write(&bytes)
}

fn write_locks(args: &Args) -> Result<()> {
    let Some(path) = &args.original else {
        bail!(UsageError(
            "--format fet adds locks to the school's own file\n  help: name it, as in --original school.fet".to_owned()
        ));
    };
    if input::is_stdin(path) && input::is_stdin(&args.archive) {
        bail!(UsageError("- is given twice, but standard input can be read only once".to_owned()));
    }
    let destination = Destination::open_apart(args.output.as_deref(), &args.archive, "solved.fet")?;
    let original = Input::open(path)?.original()?.with_context(|| {
        format!("{} is not a FET file\n  help: --original names the file that was imported", input::name(path))
    })?;
    with_timetables(args, |timetables| write_original(&original, timetables, &destination))
}

fn only<'a>(timetables: &[&'a Timetable], noun: &str) -> Result<&'a Timetable> {
    let &[timetable] = timetables else {
        let count = timetables.len();
        bail!(UsageError(format!("the format holds one {noun}, but there are {count}\n  help: choose one with -i ID")));
    };
    Ok(timetable)
}

/// The name and the text of each file of a competition's roster.
fn roster(
    timetables: &[&Timetable],
    writer: fn(&Timetable) -> Result<Exported, ExportError>,
) -> Result<Vec<(String, String)>> {
    let exported = writer(only(timetables, "ward")?)?;
    exported.warnings.iter().for_each(messages::warning);
    Ok(exported.files)
}

fn write_weeks(files: &[(String, String)], folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).with_context(|| format!("cannot make the folder {}", folder.display()))?;
    files.iter().try_for_each(|(name, text)| Destination::open(Some(&folder.join(name)))?.write(text))?;
    messages::status(format_args!("wrote {} to {}", counted(files.len(), "week"), folder.display()));
    Ok(())
}
