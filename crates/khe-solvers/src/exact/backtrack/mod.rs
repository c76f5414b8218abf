//! An exact search for a timetable that meets the hard constraints. It takes no notice of soft ones.
//!
//! ```
//! use khe_platform::check::evaluate;
//! use khe_solvers::backtrack::{self, Verdict};
//! use khe_solvers::{Budget, Options};
//!
//! let outcome = backtrack::search(&khe_testkit::tiny_instance(1), &Options::default(), Budget::unlimited());
//! assert_eq!(outcome.verdict == Verdict::Feasible, evaluate(&outcome.timetable).cost().hard == 0);
//! assert_ne!(outcome.verdict, Verdict::Unknown);
//! ```

mod engine;
mod finish;
mod model;

use std::time::Duration;

use khe_platform::check::evaluate;
use khe_platform::{EventId, IdSet, Instance, Timetable};

use self::engine::Engine;
use self::model::{Model, Unbuilt};
use crate::control::parallel::in_parallel;
use crate::control::{Budget, Context, Progress};
use crate::driver::Options;
use crate::model::conditions::{Condition, Rulebook};
use crate::model::facts::Facts;

/// The largest model that is searched, and the most that all threads hold between them. It takes about a gigabyte.
pub(crate) const LARGEST_MODEL: usize = 24_000_000;
/// How long the threads search before they compare notes. Under a work limit it counts as work.
const ROUND: Duration = Duration::from_millis(100);
/// What the greedy finish may take once the budget is spent.
const FINISHING_WORK: u64 = 400_000;

/// Whether some timetable meets all the hard constraints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// One was found.
    Feasible,
    /// It is proved that none does.
    Infeasible,
    /// The budget ran out first, or the instance is too large to search.
    Unknown,
}

/// What [`search`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// Found, proved impossible, or neither.
    pub verdict: Verdict,
    /// The timetable found, or else the furthest that the search got, finished greedily.
    pub timetable: Timetable,
    /// The instance has too many decisions to search, so more time would not help.
    pub is_too_large: bool,
}

/// Searches until it finds a timetable of hard cost 0, proves that there is none, or runs out of budget. Of the options
/// it reads the seed and the threads, each of which searches in an order of its own.
pub fn search(instance: &Instance, options: &Options, budget: Budget) -> Outcome {
    solve(instance, options, &budget, &|_| ())
}

pub(crate) fn solve(
    instance: &Instance,
    options: &Options,
    budget: &Budget,
    observer: &(dyn Fn(&Progress) + Sync),
) -> Outcome {
    let (book, context) = (Rulebook::new(instance), |thread| Context::new(budget.clone(), options.seed, thread));
    let built = Model::build(&Facts::new(&book, &book.hard_scope()), LARGEST_MODEL, &mut context(0));
    let is_too_large = matches!(built, Err(Unbuilt::TooLarge));
    let (verdict, partial) = match built {
        Ok((model, engine)) => {
            let threads = options.threads.min(LARGEST_MODEL / engine.size()).max(1);
            let engines = std::iter::repeat_n(engine, threads);
            race(&model, &mut engines.zip((0..).map(context)).collect::<Vec<_>>(), observer)
        }
        Err(_) => (Verdict::Unknown, Timetable::new(instance, Vec::new()).expect("any event may be left as it is")),
    };
    let timetable = finish::finish(&partial, &mut Context::new(Budget::work(FINISHING_WORK), options.seed, 0));
    let verdict = if evaluate(&timetable).cost().hard == 0 { Verdict::Feasible } else { verdict };
    Outcome { verdict, timetable, is_too_large }
}

fn race(
    model: &Model,
    searches: &mut [(Engine, Context)],
    observer: &(dyn Fn(&Progress) + Sync),
) -> (Verdict, Timetable) {
    let mut shown = None;
    loop {
        let verdicts = in_parallel(searches, |_, (engine, context)| {
            context.within(Some(ROUND), |context| tested_search(model, engine, context))
        });
        let rank = |&thread: &usize| (verdicts[thread] == Verdict::Unknown, usize::MAX - searches[thread].0.progress());
        let leader = (0..searches.len()).min_by_key(rank).expect("there is a thread");
        let is_over = searches.iter_mut().all(|(_, context)| context.is_over());
        let (engine, context) = &searches[leader];
        if is_over || verdicts[leader] != Verdict::Unknown {
            return (verdicts[leader], model.timetable(engine));
        }
        let (_, best_cost, timetable) = match shown.take() {
            Some(same @ (progress, _, _)) if progress == engine.progress() => shown.insert(same),
            _ => {
                let timetable = model.timetable(engine);
                shown.insert((engine.progress(), evaluate(&timetable).cost(), timetable))
            }
        };
        let fraction = context.budget().spent(context.work()).unwrap_or(0.0);
        observer(&Progress { best_cost: *best_cost, fraction, best_timetable: &|| timetable.clone() });
    }
}

/// The checker has the last word on what the engine finds.
fn tested_search(model: &Model, engine: &mut Engine, context: &mut Context) -> Verdict {
    loop {
        match engine.search(context) {
            Verdict::Feasible if evaluate(&model.timetable(engine)).cost().hard > 0 => engine.reject(),
            verdict => return verdict,
        }
        context.spend(10);
    }
}

/// What the search can tell of a scope.
pub(crate) enum Answer {
    /// No proof can be found.
    Consistent,
    /// With the events that the proof seems to rest on.
    Impossible(IdSet<EventId>),
    Unknown,
}

/// Searches a scope on one thread, unless its model would be larger than `largest`.
pub(crate) fn examine(book: &Rulebook, scope: &[Condition], largest: usize, context: &mut Context) -> Answer {
    context.spend(2 * Facts::work(book, scope));
    let Ok((model, mut engine)) = Model::build(&Facts::new(book, scope), largest, context) else {
        return Answer::Unknown;
    };
    match engine.search(context) {
        Verdict::Feasible => Answer::Consistent,
        Verdict::Infeasible => Answer::Impossible(model.events_used(&engine)),
        Verdict::Unknown => Answer::Unknown,
    }
}
