//! `khe solve`: a new timetable for each instance.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use khe_platform::phrases::counted;
use khe_platform::{Archive, Instance};
use khe_solvers::Solver;

use super::report;
use crate::destination::Destination;
use crate::filter::Filter;
use crate::input::Input;
use crate::job::{Job, solve_all};
use crate::messages::{self, UsageError};
use crate::original::{Original, is_fet_name};
use crate::output::Output;
use crate::results::Results;
use crate::search::Search;
use crate::shard::Shard;
use crate::workbooks::{is_spreadsheet_name, is_xlsx_name};
use crate::{formats, input, replan, table, values};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A workbook, or an XHSTT, XESTT, FET, Curtois-Qu or INRC-2010 file, or - for standard input
    archive: PathBuf,
    /// Write the archive and its new solutions here, not to standard output; it may be the input. For a FET file, a name
    /// that ends in .fet gets that file with every activity locked. For a workbook, one that ends in .xlsx gets a
    /// workbook with the results
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    search: Search,
    /// How many of the best runs to write for each instance [default: 1]
    #[arg(long, value_name = "K", value_parser = values::runs)]
    keep: Option<usize>,
    /// Where the random choices start
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// The id of the new solution group [default: khe, or the first free of khe-2, khe-3...]
    #[arg(long, value_name = "ID")]
    group: Option<String>,
    /// Do only this machine's part: the runs of all instances are dealt among N, and `khe merge` joins the results
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Also show the new timetables as an HTML page, with a plot of cost against time
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
    /// How often a long run saves its best timetable to the output file
    #[arg(long, value_name = "DURATION", value_parser = values::duration, default_value = "1m")]
    save_every: Duration,
    /// Print each instance's cost, lower bound and gap as JSON; the archive then needs -o
    #[arg(long, requires = "output")]
    json: bool,
    /// Print only warnings and errors
    #[arg(short, long)]
    quiet: bool,
    #[command(flatten)]
    replan: replan::Replanning,
    #[command(flatten)]
    filter: Filter,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let mut plan = args.search.plan(args.seed);
    plan.group = args.group.clone().or(plan.group);
    plan.options.keep = args.keep.unwrap_or(plan.options.keep);
    if args.replan.is_wanted() && plan.options.solver != Solver::Auto {
        bail!(UsageError("only --solver auto can start --from a timetable".to_owned()));
    }
    let (runs, keep) = (plan.options.run_count(), plan.options.keep);
    if args.replan.is_wanted() && args.shard.is_some() && runs > 1 {
        bail!(UsageError(
            "--shard cannot deal out several runs --from a timetable, since `khe merge` does not count changes\n  \
             help: leave out --runs or --shard"
                .to_owned()
        ));
    }
    let destination = Destination::open(args.output.as_deref())?;
    if args.json && matches!(destination, Destination::Stdout) {
        bail!(UsageError("--json takes standard output, so -o must name a file".to_owned()));
    }
    let page =
        args.report.as_deref().map(|it| Destination::open_apart(Some(it), &args.archive, "report.html")).transpose()?;
    if page.as_ref().is_some_and(|page| page.is_same(&destination)) {
        bail!(UsageError("the report and the archive need a file each".to_owned()));
    }
    let output = Output::watch(destination, "solved");
    let input = Input::open(&args.archive)?;
    let original = original(args, &input, output.destination(), keep)?;
    let output = output.with_original(original);
    let mut reading = args.filter.reading;
    reading.locks_as_solution |= args.replan.starts_within_input();
    let archive = input.archive(reading)?;
    drop(input);
    let outputs = Vec::from_iter(page.iter().chain([output.destination()]));
    let old = args.replan.old_archive(&args.archive, &archive, &outputs)?;
    let (archive, instances) = choose(args, archive, output.destination().replaces(&args.archive))?;
    instances.iter().for_each(warn_if_locked);
    let mut results = Results::new(archive, output);
    let job = Job {
        starts: old.map(|old| args.replan.starts(&old, &instances)).transpose()?.unwrap_or_default(),
        parameters: format!("{}{}", args.search, args.replan.parameters()),
        shard: args.shard,
        save_every: args.save_every,
        quiet: args.quiet,
        ..Job::new(&args.search, plan, &mut results, false)?
    };
    args.shard.iter().for_each(|shard| results.note(&shard.note()));
    if let Some(setting) = args.search.idle_setting() {
        messages::warning(format_args!("{setting} has no effect on this solver\n  help: add --solver khe"));
    }
    if keep > runs {
        let runs = counted(runs, "run");
        messages::warning(format_args!("there are not {keep} timetables to keep from {runs}\n  help: raise --runs"));
    }
    let histories = solve_all(&[job], &instances, &mut results)?;
    let mut said = vec![results.save()?];
    if let Some(page) = page {
        page.write(&report::page(results.archive(), &results.newest(), &histories))?;
        said.push(format!("wrote the report to {page}"));
    }
    said.iter().filter(|_| !args.quiet).for_each(messages::status);
    if args.json {
        messages::forgive_closed_pipe(table::write_json(&mut std::io::stdout().lock(), &results.outcomes))?;
    }
    Ok(())
}

/// The FET file or workbook to which the timetable is to be added, if that is what `-o` asks for.
fn original(args: &Args, input: &Input, destination: &Destination, keep: usize) -> Result<Option<Original>> {
    if args.output.as_deref().is_some_and(is_spreadsheet_name) {
        return workbook(args, input, destination, keep).map(Some);
    }
    if !args.output.as_deref().is_some_and(is_fet_name) {
        return if destination.replaces(&args.archive) { input.refuse_replacing().map(|()| None) } else { Ok(None) };
    }
    let Some(original) = input.original()? else {
        bail!(UsageError(format!(
            "{destination} is named as a FET file, but {} is not one\n  help: write to an .xml file; for a school \
             that came from FET, `khe export --format fet --original SCHOOL.fet` then writes the locks",
            input::name(&args.archive)
        )));
    };
    if keep > 1 || args.shard.is_some() {
        let help = "write to an .xml file, and then use `khe export --format fet`";
        bail!(UsageError(format!(
            "a FET file holds one timetable, so it does not go with --keep or --shard\n  help: {help}"
        )));
    }
    Ok(Some(original))
}

fn workbook(args: &Args, input: &Input, destination: &Destination, keep: usize) -> Result<Original> {
    let (cause, help) = match input.workbook() {
        None => (
            format!("{destination} is named as a workbook, but {} is not one", input::name(&args.archive)),
            "write to an .xml file; `khe export --format xlsx` then writes its grids",
        ),
        Some(_) if destination.replaces(&args.archive) => {
            (format!("{destination} is the input, which is never written over"), "give -o another name")
        }
        Some(_) if !args.output.as_deref().is_some_and(is_xlsx_name) => {
            ("results are written as .xlsx, which every spreadsheet program opens".to_owned(), "name an .xlsx file")
        }
        Some(_) if keep > 1 || args.shard.is_some() || args.group.is_some() => (
            "a workbook holds one timetable, so it does not go with --keep, --shard or --group".to_owned(),
            "write to an .xml file, and then use `khe export --format xlsx`",
        ),
        Some(workbook) => return Ok(Original::Workbook(workbook.clone())),
    };
    bail!(UsageError(format!("{cause}\n  help: {help}")))
}

fn warn_if_locked(instance: &Instance) {
    if formats::is_fully_locked(instance) {
        messages::warning(format_args!(
            "every activity of {:?} is locked, so none can move\n  \
             help: --locks-as-solution frees those whose locks are not permanent, and --from locks replans from them",
            instance.id()
        ));
    }
}

/// The archive to be written, and the instances to be solved.
fn choose(args: &Args, mut archive: Archive, in_place: bool) -> Result<(Archive, Vec<Instance>)> {
    ensure!(!archive.instances.is_empty(), "{} holds no instance to solve", input::name(&args.archive));
    let whole = in_place.then(|| archive.clone());
    args.filter.apply(std::slice::from_mut(&mut archive))?;
    ensure!(!archive.instances.is_empty(), "-i and -x leave no instance to solve");
    let instances = archive.instances.clone();
    let size = |archive: &Archive| (archive.instances.len(), archive.groups.len());
    if whole.as_ref().is_some_and(|whole| size(whole) != size(&archive)) {
        messages::warning(
            "-o names the input, so what the filters leave out stays in the file\n  \
             help: to drop it, write to another file",
        );
    }
    Ok((whole.unwrap_or(archive), instances))
}
