//! `khe import`: a nurse rostering benchmark as an XESTT archive.

use std::path::PathBuf;

use anyhow::{Result, bail};
use khe_import::Source;
use khe_platform::Archive;

use crate::destination::Destination;
use crate::input;
use crate::messages::{self, UsageError};
use khe_platform::phrases::counted;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    files: Files,
    /// Write the archive here, not to standard output
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print no summary
    #[arg(short, long, global = true)]
    quiet: bool,
}

/// The files of one benchmark instance.
#[derive(Clone, clap::Subcommand)]
#[command(subcommand_value_name = "FORMAT", subcommand_help_heading = "Formats")]
pub enum Files {
    /// The text format of Curtois and Qu (2014)
    Cq14 {
        /// The instance, or - for standard input
        instance: PathBuf,
    },
    /// The XML format of the First International Nurse Rostering Competition (2010)
    Inrc1 {
        /// The instance, or - for standard input
        instance: PathBuf,
        /// A roster to import with it; may be repeated
        #[arg(long = "solution", value_name = "SOLUTION")]
        solutions: Vec<PathBuf>,
    },
    /// The text format of the Second International Nurse Rostering Competition
    Inrc2 {
        /// The scenario, such as Sc-n005w4.txt
        scenario: PathBuf,
        /// The history, such as H0-n005w4-0.txt
        history: PathBuf,
        /// The data of each week in order, such as WD-n005w4-1.txt
        #[arg(required = true, value_name = "WEEK")]
        weeks: Vec<PathBuf>,
        /// One week of a roster to import with it; repeat it for each week
        #[arg(long = "solution", value_name = "WEEK_SOLUTION")]
        solutions: Vec<PathBuf>,
    },
}

impl Files {
    fn paths(&self) -> Vec<&PathBuf> {
        match self {
            Self::Cq14 { instance } => vec![instance],
            Self::Inrc1 { instance, solutions } => [instance].into_iter().chain(solutions).collect(),
            Self::Inrc2 { scenario, history, weeks, solutions } => {
                [scenario, history].into_iter().chain(weeks).chain(solutions).collect()
            }
        }
    }

    /// Reads and converts them.
    pub fn import(&self) -> Result<Archive> {
        let texts = input::read_benchmark(&self.paths())?;
        let sources: Vec<_> = texts.iter().map(|(name, text)| Source::new(name, text)).collect();
        Ok(match self {
            Self::Cq14 { .. } => khe_import::cq14(sources[0]),
            Self::Inrc1 { .. } => khe_import::inrc1(sources[0], &sources[1..]),
            Self::Inrc2 { weeks, .. } => {
                let (weeks, solutions) = sources[2..].split_at(weeks.len());
                khe_import::inrc2(sources[0], sources[1], weeks, solutions)
            }
        }?)
    }
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let destination = Destination::open(args.output.as_deref())?;
    if args.files.paths().iter().any(|path| destination.replaces(path)) {
        bail!(UsageError(format!("{destination} is one of the files to import\n  help: give -o another name")));
    }
    let archive = args.files.import()?;
    destination.write(&khe_xml::write(&archive))?;
    if !args.quiet {
        summarise(&archive, &destination);
    }
    Ok(())
}

fn summarise(archive: &Archive, destination: &Destination) {
    for ward in &archive.instances {
        let (nurses, shifts) = (counted(ward.resources().len(), "nurse"), counted(ward.events().len(), "shift"));
        messages::status(format_args!("wrote {}, with {nurses} and {shifts}, to {destination}", ward.id()));
    }
    for solution in archive.groups.iter().flat_map(|group| &group.solutions) {
        if let (Some(name), Some(report)) = (&solution.description, &solution.report) {
            messages::status(format_args!("roster {name}: {}", report.cost));
        }
    }
}
