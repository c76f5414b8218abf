//! `khe export`: timetables for spreadsheets and calendars.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Context, Result, bail};
use khe_platform::Timetable;
use khe_platform::phrases::counted;
use khe_report::{Date, FileNames, Period, Term, Weekdays};

use crate::destination::Destination;
use crate::filter::Filter;
use crate::messages::{self, UsageError};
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

#[derive(clap::Args, Default, PartialEq)]
#[command(next_help_heading = "Calendars")]
struct Dates {
    /// The first day of the term or the roster, as 2027-01-31 [default: next Monday]
    #[arg(long, value_name = "DATE")]
    first_date: Option<Date>,
    /// A school's cycle repeats up to this day [default: it runs once]
    #[arg(long, value_name = "DATE")]
    last_date: Option<Date>,
    /// The hours of each period or shift of a day, as 08:30-09:20,09:25-10:15 [default: hourly from 08:00]
    #[arg(long, value_name = "HOURS,...", value_delimiter = ',')]
    period_times: Vec<Period>,
    /// The days of the week that a school's days fall on, as mon,tue,thu,fri [default: from their names or number]
    #[arg(long, value_name = "DAY,...")]
    weekdays: Option<Weekdays>,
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
            with_timetables(args, |timetables| write_calendars(timetables, &args.dates, folder))
        }
    }
}

fn with_timetables(args: &Args, write: impl FnOnce(&[&Timetable]) -> Result<()>) -> Result<()> {
    let archive = input::read_filtered(&args.archive, &args.filter)?;
    write(&Vec::from_iter(chosen::timetables(&archive, args.group.as_deref())?.into_iter().map(|it| it.1)))
}

fn write_calendars(timetables: &[&Timetable], dates: &Dates, folder: &Path) -> Result<()> {
    let now = SystemTime::now();
    let mut term = Term::new(dates.first_date.unwrap_or_else(|| Date::monday_after(now)));
    (term.last, term.periods, term.weekdays) = (dates.last_date, dates.period_times.clone(), dates.weekdays.clone());
    if dates.weekdays.is_some() && timetables.iter().all(|timetable| timetable.instance().is_roster()) {
        bail!(UsageError("--weekdays is for schools: a roster runs on from --first-date".to_owned()));
    }
    let (mut folders, mut files) = (FileNames::default(), Vec::new());
    for timetable in timetables {
        let (instance, mut names) = (timetable.instance(), FileNames::default());
        let folder = if timetables.len() > 1 { folder.join(folders.stem(instance.id())) } else { folder.to_owned() };
        // Idle resources are named too, so that a name does not depend on who is busy.
        let paths = instance.resources().iter().map(|it| folder.join(format!("{}.ics", names.stem(&it.id))));
        let calendars = khe_report::calendars(timetable, &term, now).map_err(|error| UsageError(error.to_string()))?;
        let mut calendars = BTreeMap::from_iter(calendars);
        for ((id, resource), path) in instance.resources().entries().zip(paths) {
            match calendars.remove(&id) {
                Some(text) => files.push((path, text)),
                None if path.exists() => messages::warning(format_args!(
                    "{} is out of date: {:?} now has nothing to attend\n  help: delete it",
                    path.display(),
                    resource.id
                )),
                None => (),
            }
        }
        let untimed = timetable.placements().iter().filter(|meet| meet.time.is_none()).count();
        if untimed > 0 {
            messages::warning(format_args!("{}: left out {} with no time", instance.id(), counted(untimed, "meet")));
        }
    }
    if dates.first_date.is_none() {
        messages::warning(format_args!(
            "the calendars start on {}\n  help: give --first-date and --last-date",
            term.first
        ));
    }
    if dates.period_times.is_empty() {
        messages::warning(
            "the hours are made up\n  help: give the real ones, as in --period-times 08:30-09:20,09:25-10:15",
        );
    }
    for (path, text) in &files {
        let written = fs::create_dir_all(path.parent().unwrap_or(folder)).and_then(|()| fs::write(path, text));
        written.with_context(|| format!("cannot write {}", path.display()))?;
    }
    messages::status(format_args!("wrote {} to {}", counted(files.len(), "calendar"), folder.display()));
    Ok(())
}
