//! `khe report`: timetables as one HTML file.

use std::path::PathBuf;

use anyhow::Result;
use khe_import::fet;
use khe_platform::check::evaluate;
use khe_platform::{Archive, Timetable};
use khe_report::{BellTimes, Chapter};

use crate::destination::Destination;
use crate::filter::Filter;
use crate::input::Input;
use crate::job::Histories;
use crate::messages::UsageError;
use crate::{chosen, formats, input};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A workbook, or an XHSTT, XESTT, FET, Curtois-Qu or INRC-2010 file, or - for standard input
    archive: PathBuf,
    /// Write the page here, not to standard output
    #[arg(short, long, value_name = "FILE.html")]
    output: Option<PathBuf>,
    /// Show this solution group's best timetable [default: the last group's]
    #[arg(long, value_name = "ID")]
    group: Option<String>,
    /// The hours to show for each period or shift of a day, as 08:30-09:20,09:25-10:15. Repeat it for a day with other
    /// hours, as Wed=08:30-09:10,09:15-09:55 [default: those in the file, if any]
    #[arg(long, value_name = "[DAY=]HOURS,...")]
    period_times: Vec<BellTimes>,
    #[command(flatten)]
    filter: Filter,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let destination = Destination::open_apart(args.output.as_deref(), &args.archive, "report.html")?;
    let archive = input::read_timetables(&Input::open(&args.archive)?, &args.filter)?;
    let (shown, histories) = (chosen::timetables(&archive, args.group.as_deref())?, Histories::new());
    let timed = chapters(&archive, &shown, &histories).into_iter().map(|it| it.with_bell_times(&args.period_times));
    let timed: Vec<_> = timed.collect::<Result<_, _>>().map_err(|error| UsageError(error.to_string()))?;
    destination.write(&khe_report::html(&timed))
}

/// `shown` has each timetable's group.
pub(crate) fn page(archive: &Archive, shown: &[(&str, &Timetable)], histories: &Histories) -> String {
    khe_report::html(&chapters(archive, shown, histories))
}

fn chapters<'a>(
    archive: &'a Archive,
    shown: &[(&'a str, &'a Timetable)],
    histories: &'a Histories,
) -> Vec<Chapter<'a>> {
    let chapters = shown.iter().map(|&(group, timetable)| {
        let (mut chapter, instance) = (Chapter::new(group, timetable), timetable.instance());
        let others = archive.groups.iter().filter(|other| other.id != group);
        chapter.rivals = others.filter_map(|other| Some((other.id.as_str(), chosen::best(other, instance)?))).collect();
        chapter.history = histories.get(instance.id()).map_or(&[], Vec::as_slice);
        chapter.warnings.extend(formats::left_out(instance));
        if fet::is_imported(instance) {
            chapter.soft_cost_note = formats::fet_total(fet::soft_total(instance, evaluate(timetable).cost().soft));
        }
        chapter
    });
    chapters.collect()
}
