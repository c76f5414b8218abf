//! `khe solve`: a new timetable for each instance.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use khe_platform::check::{Evaluation, evaluate};
use khe_platform::{Archive, Instance, StoredSolution, Timetable};
use khe_solvers::Progress;
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::destination::Destination;
use crate::filter::Filter;
use crate::messages::{self, counted};
use crate::progress::Bar;
use crate::results::{Checkpoints, Results};
use crate::search::Search;
use crate::{input, values};

const MOST_CONSTRAINTS_NAMED: usize = 5;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An XHSTT or XESTT file, or - for standard input
    archive: PathBuf,
    /// Write the archive and its new solutions here, not to standard output; it may be the input
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    search: Search,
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

pub(crate) fn run(args: &Args) -> Result<()> {
    let destination = Destination::open(args.output.as_deref())?;
    let (archive, instances) = choose(args, destination.replaces(&args.archive))?;
    let mut results = Results::new(archive, args.group.as_deref(), destination)?;
    let stop = stop_on_signal()?;

    for (index, instance) in instances.iter().enumerate() {
        let label = match instances.len() {
            1 => instance.id().to_owned(),
            count => format!("{} ({}/{count})", instance.id(), index + 1),
        };
        let solution = solve_one(args, instance, label, &results, &stop);
        results.add(solution);
        let left = instances.len() - index - 1;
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
    let saved = results.save()?;
    if !args.quiet {
        messages::status(saved);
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

fn solve_one(
    args: &Args,
    instance: &Instance,
    label: String,
    results: &Results,
    stop: &Arc<AtomicBool>,
) -> StoredSolution {
    let started = Instant::now();
    let options = args.search.options(args.seed);
    let store = |timetable: Timetable, finished: bool| {
        let evaluation = evaluate(&timetable);
        let mut stored = StoredSolution::new(timetable);
        let ending = if finished { "" } else { ", unfinished" };
        stored.description = Some(format!("seed={}, {}{ending}", args.seed, args.search));
        stored.running_time = Some((started.elapsed().as_secs_f64() * 10.0).round() / 10.0);
        stored.report = Some(evaluation.report());
        (stored, evaluation)
    };

    let bar = Bar::new(label.clone(), args.quiet);
    let checkpoints = Checkpoints::every(args.save_every);
    let watch = |progress: &Progress| {
        bar.show(progress);
        if results.takes_drafts() {
            checkpoints.if_due(progress.best_cost(), || {
                bar.suspend(|| results.save_draft(Some(store(progress.best_timetable(), false).0)));
            });
        }
    };
    let budget = args.search.budget().with_stop(Arc::clone(stop));
    let mut solution = khe_solvers::solve_with_progress(instance, &options, budget, &watch);
    drop(bar);

    let (stored, evaluation) = store(solution.timetable(), !stop.load(Ordering::Relaxed));
    let cost = evaluation.cost();
    let claimed = solution.cost();
    if cost != claimed {
        messages::warning(format_args!(
            "the search counted {claimed}, but the true cost, which is the one written, is {cost}\n  \
             help: this is a bug in khe; please report it with the input and the command"
        ));
    }
    if !args.quiet {
        messages::status(format_args!("{label}: {cost} in {:.1} s", started.elapsed().as_secs_f64()));
    }
    if cost.hard > 0 {
        messages::warning(hard_cost_advice(instance, &evaluation));
    }
    stored
}

fn hard_cost_advice(instance: &Instance, evaluation: &Evaluation) -> String {
    let mut broken: Vec<_> = evaluation.by_constraint().filter(|(_, cost)| cost.hard > 0).collect();
    broken.sort_by_key(|&(_, cost)| std::cmp::Reverse(cost));
    let hard = evaluation.cost().hard;
    let mut lines =
        vec![format!("the timetable of {:?} breaks required constraints (hard cost {hard})", instance.id())];
    for &(id, cost) in broken.iter().take(MOST_CONSTRAINTS_NAMED) {
        lines.push(format!("  {}: {}", messages::title(&instance.constraints()[id]), cost.hard));
    }
    if broken.len() > MOST_CONSTRAINTS_NAMED {
        lines.push(format!("  and {} more", broken.len() - MOST_CONSTRAINTS_NAMED));
    }
    lines.push("help: try a longer --time-limit or another --seed. If the same ones stay broken, they may".to_owned());
    lines.push("      ask for the impossible: `khe evaluate --details` on the output says who and when".to_owned());
    lines.join("\n  ")
}
