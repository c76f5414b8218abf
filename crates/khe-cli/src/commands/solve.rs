//! `khe solve`: a new timetable for each instance.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use khe_platform::check::evaluate;
use khe_platform::{Archive, Cost, Instance, StoredSolution, Timetable};
use khe_solvers::{Options, Progress, Run, Solver};
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::destination::Destination;
use crate::filter::Filter;
use crate::messages;
use crate::progress::Bar;
use crate::results::{Checkpoints, Group, Results};
use crate::search::Search;
use crate::settings::{Plan, TimeMeasure};
use crate::{advice, input, values};
use khe_platform::phrases::counted;

const UNFINISHED: &str = ", unfinished";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An XHSTT or XESTT file, or - for standard input
    archive: PathBuf,
    /// Write the archive and its new solutions here, not to standard output; it may be the input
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
    /// How often a long run saves its best timetable to the output file
    #[arg(long, value_name = "DURATION", value_parser = values::duration, default_value = "1m")]
    save_every: Duration,
    /// Print only warnings and errors
    #[arg(short, long)]
    quiet: bool,
    #[command(flatten)]
    filter: Filter,
}

/// One solve of every instance, and where its solutions go.
pub(crate) struct Job<'a> {
    search: &'a Search,
    plan: Plan,
    group: Group,
    first_group: Option<Group>,
    save_every: Duration,
    quiet: bool,
}

impl<'a> Job<'a> {
    fn new(search: &'a Search, plan: Plan, results: &mut Results, renames: bool) -> Result<Self> {
        let first_group = plan.first_group.as_deref().map(|id| results.add_group(Some(id), renames)).transpose()?;
        let group = results.add_group(plan.group.as_deref(), renames)?;
        Ok(Self { search, plan, group, first_group, save_every: Duration::MAX, quiet: false })
    }

    /// A job of the C program's forms, which never refuse a group's id for being taken.
    pub(crate) fn classic(search: &'a Search, results: &mut Results) -> Result<Self> {
        Self::new(search, search.plan(Options::default().seed), results, true)
    }
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let destination = Destination::open(args.output.as_deref())?;
    let (archive, instances) = choose(args, destination.replaces(&args.archive))?;
    let mut results = Results::new(archive, destination);
    let mut plan = args.search.plan(args.seed);
    plan.group = args.group.clone().or(plan.group);
    plan.options.keep = args.keep.unwrap_or(plan.options.keep);
    let job =
        Job { save_every: args.save_every, quiet: args.quiet, ..Job::new(&args.search, plan, &mut results, false)? };
    if let Some(setting) = args.search.idle_setting() {
        messages::warning(format_args!("{setting} has no effect on this solver\n  help: add --solver khe"));
    }
    solve_all(&[job], &instances, &mut results)?;
    let saved = results.save()?;
    if !args.quiet {
        messages::status(saved);
    }
    Ok(())
}

/// Does each job on each instance, until a signal comes.
pub(crate) fn solve_all(jobs: &[Job], instances: &[Instance], results: &mut Results) -> Result<()> {
    let stop = stop_on_signal()?;
    let count = jobs.len() * instances.len();
    let pairs = jobs.iter().flat_map(|job| instances.iter().map(move |instance| (job, instance)));
    for (index, (job, instance)) in pairs.enumerate() {
        let label = match count {
            1 => instance.id().to_owned(),
            _ => format!("{} ({}/{count})", instance.id(), index + 1),
        };
        solve_one(job, instance, label, results, &stop);
        let left = count - index - 1;
        if stop.load(Ordering::Relaxed) {
            let unsolved =
                if left > 0 { format!("; {} not started", counted(left, "instance")) } else { String::new() };
            messages::warning(format_args!("interrupted: writing the best timetable so far{unsolved}"));
            break;
        }
        if left > 0 {
            results.save_draft(None);
        }
    }
    Ok(())
}

/// The archive to be written, and the instances to be solved.
fn choose(args: &Args, in_place: bool) -> Result<(Archive, Vec<Instance>)> {
    let mut archive = input::read(&args.archive)?;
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

fn stop_on_signal() -> Result<Arc<AtomicBool>> {
    let stop = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register(signal, Arc::clone(&stop)).context("cannot catch signals")?;
    }
    Ok(stop)
}

fn solve_one(job: &Job, instance: &Instance, label: String, results: &mut Results, stop: &Arc<AtomicBool>) {
    let started = Instant::now();
    let options = &job.plan.options;
    let store = |timetable: Timetable, time: Duration, ending: &str| {
        let evaluation = evaluate(&timetable);
        let mut stored = StoredSolution::new(timetable);
        stored.description = Some(format!("seed={}, {}{ending}", options.seed, job.search));
        stored.running_time = Some((time.as_secs_f64() * 10.0).round() / 10.0);
        stored.report = Some(evaluation.report());
        (stored, evaluation)
    };

    let bar = Bar::new(label.clone(), job.quiet);
    let checkpoints = Checkpoints::every(job.save_every);
    let watch = |progress: &Progress| {
        bar.show(progress);
        if results.takes_drafts() {
            checkpoints.if_due(progress.best_cost(), || {
                let draft = store(progress.best_timetable(), started.elapsed(), UNFINISHED).0;
                bar.suspend(|| results.save_draft(Some((job.group, draft))));
            });
        }
    };
    let budget = job.search.budget().with_stop(Arc::clone(stop));
    let runs = khe_solvers::solve_runs(instance, options, budget, &watch);
    drop(bar);

    let all_time = started.elapsed();
    let ending = |run: &Run| {
        let which = if options.run_count() > 1 { format!(", run={}", run.index + 1) } else { String::new() };
        which + if stop.load(Ordering::Relaxed) { UNFINISHED } else { "" }
    };
    let shares_time = match job.plan.time_measure {
        TimeMeasure::Auto => options.keep < options.run_count(),
        measure => measure == TimeMeasure::Shared,
    };
    if let Some(group) = job.first_group {
        results.add(group, store(runs.first.timetable.clone(), runs.first.time, &ending(&runs.first)).0);
    }
    for (rank, run) in runs.best.into_iter().enumerate() {
        let ending = ending(&run);
        let (stored, evaluation) = store(run.timetable, if shares_time { all_time } else { run.time }, &ending);
        results.add(job.group, stored);
        let (cost, claimed) = (evaluation.cost(), run.cost);
        if cost != claimed {
            messages::warning(format_args!(
                "the search counted {claimed}, but the true cost, which is the one written, is {cost}\n  \
                 help: this is a bug in khe; please report it with the input and the command"
            ));
        }
        if rank == 0 && !job.quiet {
            let verdict = verdict(options.solver, cost, runs.lower_bound, runs.is_too_large);
            messages::status(format_args!("{label}: {cost} in {:.1} s{verdict}", all_time.as_secs_f64()));
        }
        if rank == 0 && cost.hard > 0 {
            messages::warning(advice::on_hard_cost(instance, &evaluation, runs.lower_bound.hard > 0));
        }
    }
}

fn verdict(solver: Solver, cost: Cost, lower_bound: Cost, is_too_large: bool) -> &'static str {
    match solver {
        Solver::Backtrack if cost.hard == 0 => " (found)",
        Solver::Backtrack if lower_bound.hard > 0 => " (proved impossible)",
        Solver::Backtrack if is_too_large => " (too large for the exact search)",
        Solver::Backtrack => " (out of time)",
        _ if cost <= lower_bound => " (optimal)",
        _ => "",
    }
}
