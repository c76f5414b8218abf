//! Says whether the hard constraints can be met, and if not, why not.
//!
//! `counting` and the exact search prove conflicts, `core` shrinks each to an unsatisfiable core, `disjoint` collects
//! the cores, and `words` explains them, or `cells` for a workbook. A `ward` has checks of its own, which come first.

mod bound;
mod cells;
mod core;
mod counting;
mod disjoint;
mod neighbourhood;
mod ward;
mod words;

use std::cell::LazyCell;

use khe_platform::check::{self, Warning, evaluate};
use khe_platform::{ConstraintId, EventId, Instance, ResourceId, Timetable};

pub use self::bound::lower_bound;
pub(crate) use self::bound::{first_bound, first_hard_bound, first_ward_bound};
use self::disjoint::DisjointCores;
use self::ward::WardChecks;
use super::backtrack::{self, Verdict};
use crate::control::{Budget, Context, Job};
use crate::exact::tuning::TUNING;
use crate::model::{Rulebook, retarget};

/// Something wrong with an instance, and only what takes part in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// What is wrong and what would relieve it, in one line, with the instance's own names.
    pub message: String,
    /// The resources that take part.
    pub resources: Vec<ResourceId>,
    /// The events that take part.
    pub events: Vec<EventId>,
    /// The constraints that take part.
    pub constraints: Vec<ConstraintId>,
}

/// What [`diagnose`](crate::diagnosis::diagnose) found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnosis {
    /// Whether a timetable of hard cost 0 exists.
    pub verdict: Verdict,
    /// Proved conflicts, the largest first. There are some just when the verdict is infeasible.
    pub findings: Vec<Finding>,
    /// What is probably not meant, as [`check::warnings`] finds it.
    pub warnings: Vec<Finding>,
    /// The timetable of least hard cost that was seen, if there was any need to make one. It ignores soft constraints.
    pub timetable: Option<Timetable>,
    /// The verdict is unknown, and the instance is too large for the exact search to take it whole.
    pub is_too_large: bool,
}

/// Runs the counting checks, and then looks in turn for a timetable, with `local_search`, and for a proof.
pub(crate) fn diagnose(job: &Job, local_search: &dyn Fn(&Job) -> Timetable) -> Diagnosis {
    if job.budget.is_limited() {
        return diagnose_within(job, &job.budget, local_search);
    }
    let mut work = TUNING.diagnosis.first_try_work;
    loop {
        let diagnosis = diagnose_within(job, &job.budget.clone().with_work(work), local_search);
        if diagnosis.verdict != Verdict::Unknown || job.budget.is_interrupted() {
            return diagnosis;
        }
        work = work.saturating_mul(TUNING.diagnosis.try_growth);
    }
}

/// The conflicts that counting and the checks of a ward reveal, the largest first. It searches for no timetable, and so
/// is quick.
pub fn quick_findings(instance: &Instance, budget: Budget) -> Vec<Finding> {
    let (book, context) = (Rulebook::for_diagnosis(instance), &mut Context::new(budget, 1, 0));
    let mut proofs = Vec::new();
    if let Some(mut ward) = WardChecks::new(&book, context) {
        proofs = context.share(TUNING.wards.step_share, |context| ward.quick(context));
        proofs.extend(context.share(TUNING.wards.step_share, |context| ward.thorough(context)));
    }
    let mut cores = DisjointCores::new(&book);
    cores.add_proofs(proofs);
    cores.add_counted(cores.count(context), context);
    cores.findings()
}

/// The timetable of least hard cost so far.
#[derive(Default)]
struct Best(Option<(i64, Timetable)>);

impl Best {
    /// Says whether the timetable has no hard cost.
    fn keep(&mut self, timetable: Timetable) -> bool {
        let hard = evaluate(&timetable).cost().hard;
        if self.0.as_ref().is_none_or(|(least, _)| hard < *least) {
            self.0 = Some((hard, timetable));
        }
        hard == 0
    }
}

fn diagnose_within(job: &Job, budget: &Budget, local_search: &dyn Fn(&Job) -> Timetable) -> Diagnosis {
    let (instance, tuning) = (job.instance(), &TUNING.diagnosis);
    let (book, warnings) = (Rulebook::for_diagnosis(instance), warnings(instance));
    let (mut cores, mut best, mut budget) = (DisjointCores::new(&book), Best::default(), budget.clone());
    let phase = |budget: Budget| Context::new(budget, job.seed(), 0);
    let hard_only = LazyCell::new(|| without_soft_constraints(instance));
    let attempt = |round, budget| Job::new(&hard_only, budget, job.seed().wrapping_add(round), job.threads);
    let mut is_solved = false;

    let context = &mut phase(budget.share(TUNING.wards.quick_share));
    if let Some(mut ward) = WardChecks::new(&book, context) {
        cores.add_proofs(ward.quick(context));
        // A roster that is easy to find makes the thorough checks needless.
        is_solved = !cores.has_findings()
            && !budget.is_interrupted()
            && best.keep(local_search(&attempt(0, budget.share(tuning.rounds[0].0))));
        if !is_solved {
            cores.add_proofs(ward.thorough(&mut phase(budget.share(TUNING.wards.thorough_share))));
        }
    }
    let conflicts = if is_solved { Vec::new() } else { cores.count(&mut phase(budget.share(tuning.counting_share))) };
    if !conflicts.is_empty() || cores.has_findings() {
        budget = budget.share(tuning.share_after_proof);
        cores.add_counted(conflicts, &mut phase(budget.share(tuning.counting_shrink_share)));
        cores.shrink_exactly(&mut phase(budget.share(tuning.exact_shrink_share)));
    }
    for (round, (local, exact)) in (0..).zip(tuning.rounds) {
        let has_run = round == 0 && best.0.is_some();
        if is_solved
            || budget.is_interrupted()
            || (!has_run && best.keep(local_search(&attempt(round, budget.share(local)))))
        {
            break;
        }
        let mut context = phase(budget.share(exact));
        if let Some((_, timetable)) = &best.0 {
            context.share(tuning.neighbourhoods_share, |context| cores.search_neighbourhoods(timetable, context));
        }
        if cores.search_scope(&mut context) {
            // The scope is satisfiable. The same search is run again, this time for its timetable.
            let again = (!cores.has_findings()).then(|| backtrack::solve(&attempt(round, budget.clone())));
            if again.is_none_or(|outcome| best.keep(outcome.timetable)) {
                break;
            }
        }
    }
    let verdict = match &best.0 {
        Some((0, _)) => Verdict::Feasible,
        _ if cores.has_findings() => Verdict::Infeasible,
        _ => Verdict::Unknown,
    };
    let timetable = best.0.map(|(_, timetable)| retarget(instance, &timetable));
    let is_too_large = verdict == Verdict::Unknown && cores.is_too_large;
    Diagnosis { verdict, findings: cores.findings(), warnings, timetable, is_too_large }
}

fn warnings(instance: &Instance) -> Vec<Finding> {
    let finding =
        |Warning { message, resources, events, constraints, .. }| Finding { message, resources, events, constraints };
    check::warnings(instance).into_iter().map(finding).collect()
}

/// Soft constraints get weight 0 instead of being removed, so that constraint ids stay the same.
fn without_soft_constraints(instance: &Instance) -> Instance {
    let mut builder = instance.to_builder();
    builder.constraints.iter_mut().filter(|it| !it.required).for_each(|it| it.weight = 0);
    builder.build().expect("lowering weights keeps an instance valid")
}
