//! Says whether the hard constraints can be met, and if not, why not.

mod bound;
mod cheap;
mod core;
mod inquiry;
mod probe;
mod slips;
mod words;

use khe_platform::check::evaluate;
use khe_platform::{ConstraintId, Cost, EventId, Instance, ResourceId, Timetable};

use self::inquiry::Inquiry;
use super::backtrack::{self, Verdict};
use crate::control::{Budget, Context, Job};
use crate::model::retarget;

/// The share of the budget that each round gives to local search, and to the exact searches.
const ROUNDS: [(f64, f64); 3] = [(0.01, 0.04), (0.08, 0.15), (0.45, 1.0)];
/// The share that is left for shrinking and for further conflicts, once the cheap checks have found one.
const AFTER_PROOF: f64 = 0.12;
/// With no limit in the budget, the work of the first try. Each later one has four times as much.
const FIRST_TRY: u64 = 10_000_000;
/// What the first lower bound may take of a solve's budget, or of none.
const BOUND_SHARE: f64 = 0.01;
const BOUND_WORK: u64 = 500_000;
/// Counting may take this many times that. It ends by itself, and can save the search from seeking in vain.
const COUNTING_FACTOR: u32 = 10;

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
    /// What is legal, but probably not meant.
    pub warnings: Vec<Finding>,
    /// The timetable of least hard cost that was seen, if there was any need to make one. Soft constraints were ignored.
    pub timetable: Option<Timetable>,
}

/// Counts, then looks in turn for a timetable, with `local_search`, and for a proof.
pub(crate) fn diagnose(job: &Job, local_search: &dyn Fn(&Job) -> Timetable) -> Diagnosis {
    if job.budget.is_limited() {
        return diagnose_within(job, &job.budget, local_search);
    }
    let mut work = FIRST_TRY;
    loop {
        let diagnosis = diagnose_within(job, &job.budget.clone().with_work(work), local_search);
        if diagnosis.verdict != Verdict::Unknown || job.budget.is_interrupted() {
            return diagnosis;
        }
        work = work.saturating_mul(4);
    }
}

/// The conflicts that counting alone reveals, the largest first. It takes well under a second on a real school.
pub fn quick_findings(instance: &Instance, budget: Budget) -> Vec<Finding> {
    let (mut inquiry, mut context) = (Inquiry::new(instance), Context::new(budget, 1, 0));
    inquiry.follow_up(inquiry.count(&mut context), &mut context);
    inquiry.findings()
}

/// A cost that no timetable of the instance is below. The more budget, the higher it may be.
pub fn lower_bound(instance: &Instance, budget: Budget) -> Cost {
    bound::lower_bound(instance, &mut Context::new(budget, 1, 0))
}

/// A lower bound for a solve to stop at, found in a small part of that solve's budget.
pub(crate) fn first_bound(instance: &Instance, budget: &Budget) -> Cost {
    let part = |times: u32| {
        let (share, work) = (BOUND_SHARE * f64::from(times), BOUND_WORK * u64::from(times));
        if budget.is_limited() { budget.share(share) } else { budget.share(share).with_work(work) }
    };
    let counted = bound::counted_hard_cost(instance, &mut Context::new(part(COUNTING_FACTOR), 1, 0));
    Cost::new(counted, 0).max(lower_bound(instance, part(1)))
}

fn diagnose_within(job: &Job, budget: &Budget, local_search: &dyn Fn(&Job) -> Timetable) -> Diagnosis {
    let instance = job.instance();
    let (mut inquiry, warnings) = (Inquiry::new(instance), slips::find(instance));
    let phase = |budget: Budget| Context::new(budget, job.seed(), 0);
    let (conflicts, mut budget) = (inquiry.count(&mut phase(budget.share(0.5))), budget.clone());
    if !conflicts.is_empty() {
        budget = budget.share(AFTER_PROOF);
        inquiry.follow_up(conflicts, &mut phase(budget.share(0.6)));
        inquiry.refine(&mut phase(budget.share(0.2)));
    }
    let (hard_only, mut best) = (without_soft_constraints(instance), None::<(i64, Timetable)>);
    for (round, (local, exact)) in (0..).zip(ROUNDS) {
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
        best.iter().for_each(|(_, timetable)| context.share(0.6, |context| inquiry.probe(timetable, context)));
        if inquiry.search(&mut context) {
            // The same search again, this time for its timetable.
            let again = (!inquiry.has_findings()).then(|| backtrack::solve(&attempt(budget.clone())));
            if again.is_none_or(|outcome| keep(&mut best, outcome.timetable)) {
                break;
            }
        }
    }
    let verdict = match &best {
        Some((0, _)) => Verdict::Feasible,
        _ if inquiry.has_findings() => Verdict::Infeasible,
        _ => Verdict::Unknown,
    };
    let timetable = best.map(|(_, timetable)| retarget(instance, &timetable));
    Diagnosis { verdict, findings: inquiry.findings(), warnings, timetable }
}

/// Constraints keep their places, so that defects name the same ones.
fn without_soft_constraints(instance: &Instance) -> Instance {
    let mut builder = instance.to_builder();
    builder
        .constraints
        .iter_mut()
        .filter(|constraint| !constraint.required)
        .for_each(|constraint| constraint.weight = 0);
    builder.build().expect("lowering weights keeps an instance valid")
}
