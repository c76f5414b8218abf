//! Says whether the hard constraints can be met, and if not, why not.
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::diagnosis::{Verdict, diagnose};
//! use khe_solvers::{Budget, Options};
//!
//! let mut school = InstanceBuilder::new("tiny");
//! for id in ["Mon1", "Mon2"] {
//!     school.times.push(Time::new(id));
//! }
//! let teacher = school.resource_types.push(ResourceType::new("Teacher"));
//! let smith = school.resources.push(Resource::new("Smith", teacher));
//! let mut maths = Event::new("Maths", 3);
//! maths.resources.push(EventResource::preassigned(smith));
//! let events = Events::of([school.events.push(maths)]);
//! school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events }));
//! school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of([smith]) }));
//!
//! let diagnosis = diagnose(&school.build()?, &Options::default(), Budget::work(100_000));
//! assert_eq!(diagnosis.verdict, Verdict::Infeasible);
//! assert!(diagnosis.findings[0].message.starts_with("Smith is needed for 3 periods (Maths), but has 2 free."));
//! # Ok::<(), BuildErrors>(())
//! ```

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
use super::backtrack;
pub use super::backtrack::Verdict;
use crate::control::{Budget, Context};
use crate::driver::{Options, Solver};
use crate::model::retarget;

/// The share of the budget that each round gives to local search, and to the exact searches.
const ROUNDS: [(f64, f64); 3] = [(0.01, 0.04), (0.08, 0.15), (0.45, 1.0)];
/// The share that is left for shrinking and for further conflicts, once the cheap checks have found one.
const AFTER_PROOF: f64 = 0.12;
/// With no limit in the budget, the work of the first try. Each later one has four times as much.
const FIRST_TRY: u64 = 10_000_000;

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

/// What [`diagnose`] found.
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

/// Counts, then looks in turn for a timetable and for a proof. Of the options it reads the seed and the threads.
///
/// A work limit sizes each phase, so the total can exceed it.
pub fn diagnose(instance: &Instance, options: &Options, budget: Budget) -> Diagnosis {
    if budget.spent(0).is_some() {
        return diagnose_within(instance, options, &budget);
    }
    let mut work = FIRST_TRY;
    loop {
        let diagnosis = diagnose_within(instance, options, &budget.clone().with_work(work));
        if diagnosis.verdict != Verdict::Unknown || budget.is_interrupted() {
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

/// The part of the hard lower bound that needs no search.
pub(crate) fn counted_hard_cost(instance: &Instance, budget: Budget) -> i64 {
    bound::counted_hard_cost(instance, &mut Context::new(budget, 1, 0))
}

fn diagnose_within(instance: &Instance, options: &Options, budget: &Budget) -> Diagnosis {
    let (mut inquiry, warnings) = (Inquiry::new(instance), slips::find(instance));
    let phase = |budget: Budget| Context::new(budget, options.seed, 0);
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
        let options = Options { solver: Solver::Auto, seed: options.seed.wrapping_add(round), ..options.clone() };
        if budget.is_interrupted()
            || keep(
                &mut best,
                crate::driver::runs::search(&hard_only, &options, &budget.share(local), Cost::ZERO, &|_| ()).0,
            )
        {
            break;
        }
        let mut context = phase(budget.share(exact));
        best.iter().for_each(|(_, timetable)| context.share(0.6, |context| inquiry.probe(timetable, context)));
        if inquiry.search(&mut context) {
            // The same search again, this time for its timetable.
            let again = (!inquiry.has_findings()).then(|| backtrack::search(&hard_only, &options, budget.clone()));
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
