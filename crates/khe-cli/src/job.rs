//! Solves instances one after another, showing progress and storing what comes of it.

use std::collections::{HashMap, HashSet};
use std::time::{Duration, Instant};

use anyhow::Result;
use khe_import::fet;
use khe_platform::check::evaluate;
use khe_platform::phrases::counted;
use khe_platform::{Cost, Instance, StoredSolution, Timetable};
use khe_solvers::{Options, Run, Session, Solver};

use crate::checkpoints::Checkpoints;
use crate::outcome::{self, Outcome};
use crate::progress::Bar;
use crate::replan::Start;
use crate::results::{Group, Results};
use crate::search::Search;
use crate::settings::{Plan, TimeMeasure};
use crate::shard::{Shard, UNFINISHED_NOTE};
use crate::signals::Signals;
use crate::{advice, formats, messages};

/// For each instance that was just solved, by id: seconds, and the least cost by then.
pub(crate) type Histories = HashMap<String, Vec<(f64, Cost)>>;

pub(crate) const UNFINISHED: &str = ", unfinished";
const WATCH_EVERY: Duration = Duration::from_millis(50);
/// What an interrupted search is given to cool its timetable, unless it has not yet run for so long.
const TIME_TO_FINISH: Duration = Duration::from_millis(1500);

/// One solve of every instance, and where its solutions go.
pub(crate) struct Job<'a> {
    pub(crate) search: &'a Search,
    pub(crate) plan: Plan,
    pub(crate) group: Group,
    pub(crate) first_group: Option<Group>,
    /// What each solution's description records after the seed.
    pub(crate) parameters: String,
    /// What to start each instance from, by its id.
    pub(crate) starts: HashMap<String, Start>,
    /// The ids of the instances that need no solving, since their solutions are in the groups already.
    pub(crate) solved: HashSet<String>,
    pub(crate) shard: Option<Shard>,
    pub(crate) save_every: Duration,
    pub(crate) quiet: bool,
}

impl<'a> Job<'a> {
    pub(crate) fn new(search: &'a Search, plan: Plan, results: &mut Results, renames: bool) -> Result<Self> {
        let first_group = plan.first_group.as_deref().map(|id| results.add_group(Some(id), renames)).transpose()?;
        let group = results.add_group(plan.group.as_deref(), renames)?;
        Ok(Self {
            search,
            plan,
            group,
            first_group,
            parameters: search.to_string(),
            starts: HashMap::new(),
            solved: HashSet::new(),
            shard: None,
            save_every: Duration::MAX,
            quiet: false,
        })
    }

    /// A job of the C program's forms, which never refuse a group's id for being taken.
    pub(crate) fn classic(search: &'a Search, results: &mut Results) -> Result<Self> {
        Self::new(search, search.plan(Options::default().seed), results, true)
    }

    /// For the instance at this position. `None` if it is solved already, or all its runs fall to other shards.
    fn options(&self, position: usize, instance: &Instance) -> Option<Options> {
        (!self.solved.contains(instance.id())).then_some(())?;
        let mut options = self.plan.options.clone();
        options.only_runs = self.shard.map(|shard| shard.runs(position, options.run_count()));
        options.replan = self.starts.get(instance.id()).map(|start| start.replan.clone());
        options.only_runs.as_ref().is_none_or(|runs| !runs.is_empty()).then_some(options)
    }
}

/// Does each job on each instance, until a signal comes.
pub(crate) fn solve_all(jobs: &[Job], instances: &[Instance], results: &mut Results) -> Result<Histories> {
    jobs.iter().try_for_each(|job| job.search.check(instances))?;
    let signals = Signals::catch()?;
    let (mut solves, mut histories) = (Vec::new(), Histories::new());
    for job in jobs {
        let chosen =
            instances.iter().enumerate().filter_map(|(position, it)| Some((job, it, job.options(position, it)?)));
        solves.extend(chosen);
    }
    let count = solves.len();
    for (index, (job, instance, options)) in solves.into_iter().enumerate() {
        let label = match count {
            1 => instance.id().to_owned(),
            _ => format!("{} ({}/{count})", instance.id(), index + 1),
        };
        if !histories.contains_key(instance.id()) {
            messages::slips(instance);
        }
        histories.insert(instance.id().to_owned(), solve_one(job, instance, &options, label, results, &signals));
        let left = count - index - 1;
        if signals.count() > 0 {
            let unsolved =
                if left > 0 { format!("; {} not started", counted(left, "instance")) } else { String::new() };
            messages::warning(format_args!("interrupted: writing the best timetable so far{unsolved}"));
            if left > 0 {
                results.note(UNFINISHED_NOTE);
            }
            break;
        }
        if left > 0 {
            results.save_draft(None);
        }
    }
    Ok(histories)
}

/// Returns how the cost fell.
fn solve_one(
    job: &Job,
    instance: &Instance,
    options: &Options,
    label: String,
    results: &mut Results,
    signals: &Signals,
) -> Vec<(f64, Cost)> {
    let started = Instant::now();
    let left_out = fet::left_out(instance).map(|rules| format!(", left_out={rules}")).unwrap_or_default();
    let store = |timetable: Timetable, time: Duration, ending: &str| {
        let evaluation = evaluate(&timetable);
        let mut stored = StoredSolution::new(timetable);
        stored.description = Some(format!("seed={}, {}{left_out}{ending}", options.seed, job.parameters));
        stored.running_time = Some((time.as_secs_f64() * 10.0).round() / 10.0);
        stored.report = Some(evaluation.report());
        (stored, evaluation)
    };

    let bar = Bar::new(label.clone(), job.quiet);
    let (mut checkpoints, mut history) = (Checkpoints::every(job.save_every), Vec::<(f64, Cost)>::new());
    let (session, mut heard) = (Session::start(instance, options, job.search.budget()), 0);
    while !session.wait_for(WATCH_EVERY) {
        match (std::mem::replace(&mut heard, signals.count()), heard) {
            (0, 1) => {
                session.finish_within(TIME_TO_FINISH.min(started.elapsed()));
                if !job.quiet {
                    bar.suspend(|| messages::status("finishing the timetable; Ctrl-C writes it as it is"));
                }
            }
            (_, 2..) => session.stop(),
            _ => (),
        }
        let Some(progress) = session.progress() else { continue };
        if history.last().is_none_or(|&(_, cost)| cost != progress.best_cost()) {
            history.push((started.elapsed().as_secs_f64(), progress.best_cost()));
        }
        bar.show(&progress);
        if results.takes_drafts() && heard == 0 {
            checkpoints.if_due(&session, progress.best_cost(), || {
                let ending = outcome::described(progress.lower_bound()) + UNFINISHED;
                let draft = store(progress.best_timetable(), started.elapsed(), &ending).0;
                bar.suspend(|| results.save_draft(Some((job.group, draft))));
            });
        }
    }
    let (shown, mut runs) = (session.progress(), session.wait());
    drop(bar);
    // A preview may be the best timetable, but a whole run under a work limit must not depend on when one was made.
    let may_vary = options.replan.is_none() && (heard > 0 || !job.search.has_work_limit());
    if let Some(shown) = shown.filter(|it| may_vary && it.best_cost() < runs.best[0].cost) {
        (runs.best[0].cost, runs.best[0].timetable) = (shown.best_cost(), shown.best_timetable());
    }

    let all_time = started.elapsed();
    history.push((all_time.as_secs_f64(), runs.best[0].cost));
    let ending = |run: &Run| {
        let which = if options.run_count() > 1 { format!(", run={}", run.index + 1) } else { String::new() };
        outcome::described(runs.lower_bound) + &which + if heard > 0 { UNFINISHED } else { "" }
    };
    let shares_time = match job.plan.time_measure {
        TimeMeasure::Auto => options.keep < options.run_count(),
        measure => measure == TimeMeasure::Shared,
    };
    if let Some(group) = job.first_group.filter(|_| runs.first.index == 0) {
        results.add(group, store(runs.first.timetable.clone(), runs.first.time, &ending(&runs.first)).0);
    }
    for (rank, run) in runs.best.into_iter().enumerate() {
        let (ending, changes) = (ending(&run), run.changes);
        let (stored, evaluation) = store(run.timetable.clone(), if shares_time { all_time } else { run.time }, &ending);
        results.add(job.group, stored);
        let (cost, claimed) = (evaluation.cost(), run.cost);
        if cost != claimed {
            messages::warning(format_args!(
                "the search counted {claimed}, but the true cost, which is the one written, is {cost}\n  \
                 help: this is a bug in khe; please report it with the input and the command"
            ));
        }
        let mut outcome = Outcome::new(instance.id(), cost, runs.lower_bound);
        outcome.fet_soft_total = fet::soft_total(instance, cost.soft);
        if rank == 0 && !job.quiet {
            let verdict = verdict(options, cost, runs.lower_bound, runs.is_too_large);
            let changes =
                options.replan.as_ref().map(|_| format!(", with {}", counted(changes, "change"))).unwrap_or_default();
            let cost = formats::cost_with_total(cost, outcome.fet_soft_total);
            messages::status(format_args!("{label}: {cost} in {:.1} s{changes}{verdict}", all_time.as_secs_f64()));
            messages::status(format_args!("{label}: {outcome}"));
        }
        results.outcomes.extend((rank == 0).then_some(outcome));
        if rank == 0 && cost.hard > 0 && runs.is_too_large {
            messages::warning(advice::on_memory_cap());
        }
        if rank == 0 && cost.hard > 0 {
            let (start, is_timed) = (job.starts.get(instance.id()), job.search.time_limit().is_some());
            let blame = start.and_then(|start| start.blame(&run.timetable, &evaluation, is_timed));
            messages::warning(advice::on_hard_cost(instance, &evaluation, runs.lower_bound.hard > 0, blame));
        }
    }
    history
}

fn verdict(options: &Options, cost: Cost, lower_bound: Cost, is_too_large: bool) -> &'static str {
    match options.solver {
        Solver::Backtrack if cost.hard == 0 => " (found)",
        Solver::Backtrack if lower_bound.hard > 0 => " (proved impossible)",
        Solver::Backtrack if is_too_large => " (too large for the exact search)",
        Solver::Backtrack => " (out of time)",
        _ if cost <= lower_bound => " (optimal)",
        _ if options.until_feasible && cost.hard == 0 => " (the first feasible)",
        _ => "",
    }
}
