//! `khe import`: a workbook, a FET school or a nurse rostering benchmark as an XESTT archive.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use khe_import::{Source, fet};
use khe_platform::Archive;

use crate::destination::Destination;
use crate::formats::{self, Reading};
use crate::input::{self, Input};
use crate::messages::{self, UsageError};
use crate::original::refuse_other_format;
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
    /// A school or a ward as a workbook
    Sheet {
        /// The .xlsx or .ods file, the folder of CSV files, or - for standard input
        workbook: PathBuf,
    },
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
        /// A roster to import with it: a file for each week, or the folder that has them as sol-*.txt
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

    /// The same, with the weekly files in place of a roster's folder.
    fn without_folders(&self) -> Result<Self> {
        let mut files = self.clone();
        if let Self::Inrc2 { solutions, .. } = &mut files {
            *solutions = solutions.iter().map(|path| weekly_rosters(path)).collect::<Result<Vec<_>>>()?.concat();
        }
        Ok(files)
    }

    /// Reads and converts them.
    pub fn import(&self) -> Result<Archive> {
        let texts = input::read_benchmark(&self.without_folders()?.paths())?;
        let sources: Vec<_> = texts.iter().map(|(name, text)| Source::new(name, text)).collect();
        Ok(match self {
            Self::Cq14 { .. } => khe_import::cq14(sources[0]),
            Self::Inrc1 { .. } => khe_import::inrc1(sources[0], &sources[1..]),
            Self::Inrc2 { weeks, .. } => {
                // Of several files after one --solution, all but the first arrive as weeks.
                let is_roster =
                    |text: &str| text.split_whitespace().next().is_some_and(|it| it.eq_ignore_ascii_case("SOLUTION"));
                let (further, data): (Vec<_>, Vec<_>) = (2..2 + weeks.len()).partition(|&it| is_roster(&texts[it].1));
                let solutions = (2 + weeks.len()..sources.len()).chain(further).map(|it| sources[it]);
                let data = Vec::from_iter(data.into_iter().map(|it| sources[it]));
                khe_import::inrc2(sources[0], sources[1], &data, &Vec::from_iter(solutions))
            }
        }?)
    }
}

/// The solution files in a folder, or else the path itself.
fn weekly_rosters(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let is_roster = |name: String| name.starts_with("sol-") && name.ends_with(".txt");
    let entries = fs::read_dir(path).with_context(|| format!("cannot read {}", path.display()))?.flatten();
    let rosters = entries.filter(|it| is_roster(it.file_name().to_string_lossy().to_lowercase()));
    let mut files = Vec::from_iter(rosters.map(|entry| entry.path()));
    ensure!(!files.is_empty(), "{} has no file called sol-*.txt\n  help: name the roster's files", path.display());
    files.sort();
    Ok(files)
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let destination = Destination::open(args.output.as_deref())?;
    let ward;
    let paths = match &args.format {
        Format::Sheet { workbook } => vec![workbook],
        Format::Fet { school, .. } => vec![school],
        Format::Ward(files) => {
            ward = files.without_folders()?;
            ward.paths()
        }
    };
    if paths.iter().any(|path| destination.replaces(path)) {
        bail!(UsageError(format!("{destination} is one of the files to import\n  help: give -o another name")));
    }
    refuse_other_format(args.output.as_deref())?;
    let archive = match args.format {
        Format::Fet { locks_as_solution, plain, .. } => {
            let mut reading = Reading::default();
            (reading.skip_unsupported, reading.locks_as_solution, reading.plain) =
                (args.skip_unsupported, locks_as_solution, plain);
            import_school(&paths, reading)?
        }
        Format::Sheet { ref workbook } => import_workbook(workbook)?,
        Format::Ward(ref files) => files.import()?,
    };
    destination.write(&khe_xml::write(&archive))?;
    if !args.quiet {
        summarise(&archive, &destination);
    }
    Ok(())
}

fn import_workbook(path: &Path) -> Result<Archive> {
    let input = Input::open(path)?;
    let help = "name an .xlsx or .ods file, or a folder of CSV files";
    ensure!(input.workbook().is_some(), "{} is not a workbook\n  help: {help}", input::name(path));
    input.archive(Reading::default())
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
            false if !instance.is_roster() => counted(events, "lesson"),
            false => format!("{} and {}", counted(instance.resources().len(), "nurse"), counted(events, "shift")),
        };
        messages::status(format_args!("wrote {}, with {contents}, to {destination}", instance.id()));
    }
    for solution in archive.groups.iter().flat_map(|group| &group.solutions) {
        if let (Some(name), Some(report)) = (&solution.description, &solution.report) {
            messages::status(match archive.instances.first().and_then(|it| fet::soft_total(it, report.cost.soft)) {
                None if archive.instances.iter().all(|it| it.is_roster()) => format!("roster {name}: {}", report.cost),
                None => format!("{name}: {}", report.cost),
                total => format!("solution group \"locks\": {}", formats::cost_with_total(report.cost, total)),
            });
        }
    }
}
