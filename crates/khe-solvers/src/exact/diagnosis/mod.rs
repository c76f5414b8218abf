//! Says whether the hard constraints can be met, and if not, why not.
//!
//! `counting` and the exact search prove conflicts, `core` shrinks each to an unsatisfiable core, `disjoint` collects
//! the cores, and `words` explains them.

mod bound;
mod core;
mod counting;
mod disjoint;
mod neighbourhood;
mod words;

use khe_platform::check::{self, Warning, evaluate};
use khe_platform::{ConstraintId, EventId, Instance, ResourceId, Timetable};

pub(crate) use self::bound::first_bound;
pub use self::bound::lower_bound;
use self::disjoint::DisjointCores;
use super::backtrack::{self, Verdict};
use crate::control::{Budget, Context, Job};
use crate::exact::tuning::TUNING;
use crate::model::retarget;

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

/// The conflicts that counting alone reveals, the largest first. It does no search, and so is quick.
pub fn quick_findings(instance: &Instance, budget: Budget) -> Vec<Finding> {
    let (mut cores, mut context) = (DisjointCores::new(instance), Context::new(budget, 1, 0));
    cores.add_counted(cores.count(&mut context), &mut context);
    cores.findings()
}

fn diagnose_within(job: &Job, budget: &Budget, local_search: &dyn Fn(&Job) -> Timetable) -> Diagnosis {
    let (instance, tuning) = (job.instance(), &TUNING.diagnosis);
    let (mut cores, warnings) = (DisjointCores::new(instance), warnings(instance));
    let phase = |budget: Budget| Context::new(budget, job.seed(), 0);
    let (conflicts, mut budget) = (cores.count(&mut phase(budget.share(tuning.counting_share))), budget.clone());
    if !conflicts.is_empty() {
        budget = budget.share(tuning.share_after_proof);
        cores.add_counted(conflicts, &mut phase(budget.share(tuning.counting_shrink_share)));
        cores.shrink_exactly(&mut phase(budget.share(tuning.exact_shrink_share)));
    }
    let (hard_only, mut best) = (without_soft_constraints(instance), None::<(i64, Timetable)>);
    for (round, (local, exact)) in (0..).zip(tuning.rounds) {
        let keep = |best: &mut Option<(i64, Timetable)>, timetable: Timetable| {
            let hard = evaluate(&timetable).cost().hard;
            if best.as_ref().is_none_or(|(least, _)| hard < *least) {
                *best = Some((hard, timetable));
            }
            hard == 0
        };
        let attempt = |budget| Job::new(&hard_only, budget, job.seed().wrapping_add(round), job.threads);
        if budget.is_interrupted() || keep(&mut best, local_search(&attempt(budget.share(local)))) {
            break;
        }
        let mut context = phase(budget.share(exact));
        if let Some((_, timetable)) = &best {
            context.share(tuning.neighbourhoods_share, |context| cores.search_neighbourhoods(timetable, context));
        }
        if cores.search_scope(&mut context) {
            // The scope is satisfiable. The same search is run again, this time for its timetable.
            let again = (!cores.has_findings()).then(|| backtrack::solve(&attempt(budget.clone())));
            if again.is_none_or(|outcome| keep(&mut best, outcome.timetable)) {
                break;
            }
        }
    }
    let verdict = match &best {
        Some((0, _)) => Verdict::Feasible,
        _ if cores.has_findings() => Verdict::Infeasible,
        _ => Verdict::Unknown,
    };
    let timetable = best.map(|(_, timetable)| retarget(instance, &timetable));
    Diagnosis { verdict, findings: cores.findings(), warnings, timetable }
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
