//! `khe report`: timetables as one HTML file.

use std::path::PathBuf;

use anyhow::Result;
use khe_platform::{Archive, Timetable};
use khe_report::Chapter;

use crate::destination::Destination;
use crate::filter::Filter;
use crate::job::Histories;
use crate::{chosen, input};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An XHSTT or XESTT file, or - for standard input
    archive: PathBuf,
    /// Write the page here, not to standard output
    #[arg(short, long, value_name = "FILE.html")]
    output: Option<PathBuf>,
    /// Show this solution group's best timetable [default: the last group's]
    #[arg(long, value_name = "ID")]
    group: Option<String>,
    #[command(flatten)]
    filter: Filter,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let destination = Destination::open_apart(args.output.as_deref(), &args.archive, "report.html")?;
    let archive = input::read_filtered(&args.archive, &args.filter)?;
    destination.write(&page(&archive, &chosen::timetables(&archive, args.group.as_deref())?, &Histories::new()))
}

/// `shown` has each timetable's group.
pub(crate) fn page(archive: &Archive, shown: &[(&str, &Timetable)], histories: &Histories) -> String {
    let chapters = shown.iter().map(|&(group, timetable)| {
        let (mut chapter, instance) = (Chapter::new(group, timetable), timetable.instance());
        let others = archive.groups.iter().filter(|other| other.id != group);
        chapter.rivals = others.filter_map(|other| Some((other.id.as_str(), chosen::best(other, instance)?))).collect();
        chapter.history = histories.get(instance.id()).map_or(&[], Vec::as_slice);
        chapter
    });
    khe_report::html(&chapters.collect::<Vec<_>>())
}
