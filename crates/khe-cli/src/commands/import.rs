//! `khe import`: a FET school or a nurse rostering benchmark as an XESTT archive.

use std::path::PathBuf;

use anyhow::{Result, bail};
use khe_import::{Source, fet};
use khe_platform::Archive;

use crate::destination::Destination;
use crate::formats::{self, Reading};
use crate::input;
use crate::messages::{self, UsageError};
use crate::original::refuse_fet_name;
use khe_platform::phrases::counted;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    format: Format,
    /// Write the archive here, not to standard output
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print no summary
    #[arg(short, long, global = true)]
    quiet: bool,
    /// Go on without the rules of a FET file that cannot be encoded exactly, and say which they are
    #[arg(long, global = true)]
    skip_unsupported: bool,
}

#[derive(clap::Subcommand)]
#[command(subcommand_value_name = "FORMAT", subcommand_help_heading = "Formats")]
enum Format {
    /// A school for FET, the free timetabler, in its versions 5 to 7
    Fet {
        /// The .fet file, or - for standard input
        school: PathBuf,
        /// Take the locks that are not permanent as the solution group `locks`, and not as hard rules
        #[arg(long)]
        locks_as_solution: bool,
        /// Use only the standard constraints of XESTT, so that other programs can read the archive
        #[arg(long)]
        plain: bool,
    },
    #[command(flatten)]
    Ward(Files),
}

/// The files of one benchmark instance.
#[derive(Clone, clap::Subcommand)]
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
    let paths = match &args.format {
        Format::Fet { school, .. } => vec![school],
        Format::Ward(files) => files.paths(),
    };
    if paths.iter().any(|path| destination.replaces(path)) {
        bail!(UsageError(format!("{destination} is one of the files to import\n  help: give -o another name")));
    }
    refuse_fet_name(args.output.as_deref())?;
    let archive = match args.format {
        Format::Fet { locks_as_solution, plain, .. } => {
            let mut reading = Reading::default();
            (reading.skip_unsupported, reading.locks_as_solution, reading.plain) =
                (args.skip_unsupported, locks_as_solution, plain);
            import_school(&paths, reading)?
        }
        Format::Ward(ref files) => files.import()?,
    };
    destination.write(&khe_xml::write(&archive))?;
    if !args.quiet {
        summarise(&archive, &destination);
    }
    Ok(())
}

fn import_school(paths: &[&PathBuf], reading: Reading) -> Result<Archive> {
    let (name, text) = input::read_benchmark(paths)?.remove(0);
    let archive = reading.school(Source::new(&name, &text))?;
    reading.warn_of_left_out(&archive);
    if reading.locks_as_solution && archive.groups.is_empty() {
        messages::warning(format_args!("{name} has no locks that can be taken as a solution"));
    }
    Ok(archive)
}

fn summarise(archive: &Archive, destination: &Destination) {
    for instance in &archive.instances {
        let events = instance.events().len();
        let contents = match fet::is_imported(instance) {
            true => format!("{events} activit{}", if events == 1 { "y" } else { "ies" }),
            false => format!("{} and {}", counted(instance.resources().len(), "nurse"), counted(events, "shift")),
        };
        messages::status(format_args!("wrote {}, with {contents}, to {destination}", instance.id()));
    }
    for solution in archive.groups.iter().flat_map(|group| &group.solutions) {
        if let (Some(name), Some(report)) = (&solution.description, &solution.report) {
            messages::status(match archive.instances.first().and_then(|it| fet::soft_total(it, report.cost.soft)) {
                None => format!("roster {name}: {}", report.cost),
                total => format!("solution group \"locks\": {}", formats::cost_with_total(report.cost, total)),
            });
        }
    }
}
