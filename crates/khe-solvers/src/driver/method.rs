//! What the driver asks of a method of solving, and the methods that are built in.

use std::sync::{Arc, OnceLock};

use khe_platform::check::evaluate;
use khe_platform::{Cost, Instance, Timetable};

use super::{Options, Solver};
use crate::control::{Budget, Job, Requests, Statistics};
use crate::exact::backtrack::{self, Verdict};
use crate::exact::diagnosis;
use crate::kingston::general::{KheOptions, general_solve, repair_without_structure};
use crate::model::{Anchor, retarget};
use crate::{anneal, lagrangian};

/// A way to make a timetable. A [`Session`](crate::Session) runs one of your own as it runs those built in: several
/// times, on several threads, and with the best timetable on view.
///
/// ```
/// use khe_platform::*;
/// use khe_solvers::{Budget, Job, Method, Options, Session, Solved};
///
/// /// Moves random meets to random times, and keeps what does no harm.
/// struct Descent;
///
/// impl Method for Descent {
///     fn solve(&self, job: &Job) -> Solved {
///         let (mut solution, mut context) = (Solution::new(job.instance()), job.context());
///         let meets: Vec<_> = solution.meets().collect();
///         while solution.cost() > job.goal() && !context.poll(1) {
///             let meet = meets[context.random_below(meets.len())];
///             let time = TimeId::new(context.random_below(job.instance().times().len()));
///             let (before, mark) = (solution.cost(), solution.mark());
///             let is_kept = solution.move_meet(meet, time).is_ok() && solution.cost() <= before;
///             if is_kept { solution.keep(mark) } else { solution.undo(mark) }
///             job.report(context.work(), || solution.timetable());
///         }
///         Solved::new(solution.timetable())
///     }
/// }
///
/// let mut school = InstanceBuilder::new("tiny");
/// school.times.push(Time::new("Mon1"));
/// let maths = school.events.push(Event::new("Maths", 1));
/// school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of([maths]) }));
///
/// let session = Session::start_with(Descent, &school.build()?, &Options::default(), Budget::work(1_000));
/// assert_eq!(session.wait().best[0].cost, Cost::ZERO);
/// # Ok::<(), BuildErrors>(())
/// ```
pub trait Method: Send + Sync {
    /// Makes one run, within the job's budget. The driver works out the timetable's cost.
    fn solve(&self, job: &Job) -> Solved;

    /// Whether one run keeps all [threads](Job::threads) busy. If not, which is the default, runs go side by side.
    fn uses_threads(&self) -> bool {
        false
    }

    /// A cost that no timetable of the instance is below. It is asked for once, before the runs, and the time that it
    /// takes comes out of theirs.
    fn lower_bound(&self, _instance: &Instance, _budget: &Budget) -> Cost {
        Cost::ZERO
    }
}

/// What one run of a [`Method`] made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solved {
    /// Its best timetable, which must be of the job's instance.
    pub timetable: Timetable,
    /// A cost that the run has proved no timetable to be below.
    pub lower_bound: Cost,
    /// In a replan.
    pub(super) changes: usize,
    /// For the exact search.
    pub(super) is_too_large: bool,
    /// What the ejection chains did for times, and for resources.
    pub(super) chains: [Statistics; 2],
}

impl Solved {
    /// A timetable, with nothing proved.
    pub fn new(timetable: Timetable) -> Self {
        Self { timetable, lower_bound: Cost::ZERO, changes: 0, is_too_large: false, chains: Default::default() }
    }
}

/// The method that the options name.
pub(super) fn chosen(options: &Options) -> Box<dyn Method> {
    match (&options.replan, options.solver) {
        (Some(replan), _) => Box::new(Replanner(Anchor::new(replan))),
        (None, Solver::Auto) => Box::new(Auto { until_feasible: options.until_feasible }),
        (None, Solver::Khe) => Box::new(Kingston(options.khe.clone())),
        (None, Solver::Backtrack) => Box::new(Backtrack),
    }
}

/// The Lagrangian method for a ward that it can model, and annealing for everything else.
#[derive(Default)]
pub(super) struct Auto {
    until_feasible: bool,
}

impl Method for Auto {
    fn solve(&self, job: &Job) -> Solved {
        let (timetable, lower_bound) = lagrangian::solve(job).unwrap_or_else(|| (anneal::solve(job), Cost::ZERO));
        Solved { lower_bound, ..Solved::new(timetable) }
    }

    fn uses_threads(&self) -> bool {
        true
    }

    fn lower_bound(&self, instance: &Instance, budget: &Budget) -> Cost {
        if lagrangian::takes(instance) {
            // The Lagrangian method proves a better bound on the soft cost as it goes.
            diagnosis::first_ward_bound(instance, budget)
        } else if self.until_feasible {
            diagnosis::first_hard_bound(instance, budget)
        } else {
            diagnosis::first_bound(instance, budget)
        }
    }
}

struct Replanner(Anchor);

impl Method for Replanner {
    fn solve(&self, job: &Job) -> Solved {
        assert!(self.0.start.instance() == job.instance(), "the old timetable is of another instance");
        let (timetable, changes) =
            lagrangian::replan(&self.0, job).unwrap_or_else(|| anneal::replan(&self.0, &[], job));
        Solved { changes, ..Solved::new(timetable) }
    }

    fn uses_threads(&self) -> bool {
        true
    }

    fn lower_bound(&self, instance: &Instance, budget: &Budget) -> Cost {
        if self.0.pins_everything { Cost::ZERO } else { Auto::default().lower_bound(instance, budget) }
    }
}

struct Kingston(KheOptions);

impl Method for Kingston {
    fn solve(&self, job: &Job) -> Solved {
        let (requests, feasible) = (Arc::<Requests>::default(), Arc::new(OnceLock::new()));
        let watched = Job { budget: job.budget.clone().heeding(requests.clone()), ..job.clone() };
        let (mut context, first_feasible) = (watched.context(), feasible.clone());
        // The solver may work on a copy of the instance whose resource types are partitioned.
        context.send_drafts_to(move |draft| {
            let is_promising = watched.until_feasible && first_feasible.get().is_none() && draft.cost().hard == 0;
            let copy = || retarget(watched.instance(), &draft.timetable());
            // A phase may have detached some monitors, so only the checker knows.
            if let Some(timetable) = is_promising.then(copy).filter(|it| evaluate(it).cost().hard == 0) {
                first_feasible.get_or_init(|| timetable);
                requests.stop();
            }
            watched.report(0, copy);
        });
        let mut timetable = general_solve(job.instance(), &mut context, &self.0);
        // Options are a script's, which must keep its meaning.
        if self.0 == KheOptions::default() {
            timetable = anneal::repair_if_small(repair_without_structure(timetable, &context), job);
        }
        // What is filled in after the stop may break a hard constraint.
        if let Some(draft) = feasible.get().filter(|draft| evaluate(draft).cost() < evaluate(&timetable).cost()) {
            timetable = draft.clone();
        }
        Solved { chains: [context.time_chains, context.resource_chains], ..Solved::new(timetable) }
    }
}

struct Backtrack;

impl Method for Backtrack {
    fn solve(&self, job: &Job) -> Solved {
        let outcome = backtrack::solve(job);
        let lower_bound = Cost::new((outcome.verdict == Verdict::Infeasible).into(), 0);
        Solved { lower_bound, is_too_large: outcome.is_too_large, ..Solved::new(outcome.timetable) }
    }

    fn uses_threads(&self) -> bool {
        true
    }
}
