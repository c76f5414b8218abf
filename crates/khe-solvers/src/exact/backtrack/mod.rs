//! An exact search for a timetable that meets the hard constraints. It ignores the soft ones.
//!
//! `model` encodes the constraints, `engine` solves the encoding, and `finish` completes a partial timetable.

mod engine;
mod finish;
mod model;

use khe_platform::check::evaluate;
use khe_platform::{EventId, IdSet, Timetable};

use self::engine::Engine;
use self::model::{BuildFailure, Model};
use crate::control::{Budget, Context, Job, Round, race};
use crate::exact::tuning::TUNING;
use crate::model::{Condition, Facts, Rulebook, Support, hard_constraints, support};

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

/// What [`search`](crate::backtrack::search) found.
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

/// Searches the whole instance. Each thread has its own copy of the engine, and its own random numbers.
pub(crate) fn solve(job: &Job) -> Outcome {
    let book = Rulebook::new(job.instance());
    let is_relaxed = hard_constraints(job.instance()).any(|it| support(it.kind()).exact_search == Support::Relaxed);
    solve_within(job, &book, &book.hard_scope(), is_relaxed)
}

/// The same with a model of `scope`. If that `is_relaxed`, it lacks some hard constraints.
fn solve_within(job: &Job, book: &Rulebook, scope: &[Condition], is_relaxed: bool) -> Outcome {
    let (instance, context) = (job.instance(), |thread| Context::new(job.budget.clone(), job.seed(), thread));
    let built = Model::build(&Facts::new(book, scope), TUNING.search.largest_model, &mut context(0));
    let is_too_large = matches!(built, Err(BuildFailure::TooLarge));
    let (verdict, partial) = match built {
        Ok((model, engine)) => {
            let threads = job.threads.min(TUNING.search.largest_model / engine.size()).max(1);
            let engines = std::iter::repeat_n(engine, threads);
            search(&model, &mut engines.zip((0..).map(context)).collect::<Vec<_>>(), job)
        }
        Err(_) => (Verdict::Unknown, Timetable::new(instance, Vec::new()).expect("any event may be left as it is")),
    };
    let timetable =
        finish::finish(&partial, &mut Context::new(Budget::work(TUNING.search.finishing_work), job.seed(), 0));
    let is_refuted =
        || matches!(solve_scope(book, scope, TUNING.search.largest_model, &mut context(0)), Answer::Unsatisfiable(_));
    let verdict = match verdict {
        _ if evaluate(&timetable).cost().hard == 0 => Verdict::Feasible,
        // A model has no decisions for what only a relaxed rule asks for. So it proves nothing that the checker has
        // rejected all its solutions.
        Verdict::Infeasible if is_relaxed && !is_refuted() => Verdict::Unknown,
        verdict => verdict,
    };
    Outcome { verdict, timetable, is_too_large }
}

/// Returns the first verdict of any thread, or else the timetable of the thread that got furthest.
fn search(model: &Model, searches: &mut [(Engine, Context)], job: &Job) -> (Verdict, Timetable) {
    let search = |(engine, context): &mut (Engine, Context), _: &Round| {
        context.within(Some(TUNING.search.round), |context| checked_search(model, engine, context))
    };
    race(job.budget(), searches, search, |searches, verdicts, _| {
        let rank = |&thread: &usize| (verdicts[thread] == Verdict::Unknown, usize::MAX - searches[thread].0.progress());
        let leader = (0..searches.len()).min_by_key(rank).expect("there is a thread");
        let is_over = searches.iter_mut().all(|(_, context)| context.is_over());
        let (engine, context) = &searches[leader];
        job.report(context.work(), || model.timetable(engine));
        (is_over || verdicts[leader] != Verdict::Unknown).then(|| (verdicts[leader], model.timetable(engine)))
    })
}

/// The model may be a relaxation, so a solution that the checker rejects is blocked and the search goes on.
fn checked_search(model: &Model, engine: &mut Engine, context: &mut Context) -> Verdict {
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
    /// The scope's model has a solution, so the search cannot refute the scope.
    Satisfiable,
    /// The scope is refuted, by a proof that probably needs only these events.
    Unsatisfiable(IdSet<EventId>),
    Unknown,
}

/// Searches a scope on one thread, unless its model would be larger than `largest`.
pub(crate) fn solve_scope(book: &Rulebook, scope: &[Condition], largest: usize, context: &mut Context) -> Answer {
    context.spend(2 * Facts::work(book, scope));
    let Ok((model, mut engine)) = Model::build(&Facts::new(book, scope), largest, context) else {
        return Answer::Unknown;
    };
    match engine.search(context) {
        Verdict::Feasible => Answer::Satisfiable,
        Verdict::Infeasible => Answer::Unsatisfiable(model.events_used(&engine)),
        Verdict::Unknown => Answer::Unknown,
    }
}

#[cfg(test)]
mod tests {
    use khe_platform::RuleKind;
    use khe_testkit::tiny_extended_instance;

    use super::*;

    #[test]
    fn relaxing_any_kind_of_rule_never_gives_a_wrong_verdict() {
        let mut undecided = 0;
        for seed in 0..100 {
            let job = Job::new(&tiny_extended_instance(seed), Budget::work(20_000), 1, 1);
            let (book, truth) = (Rulebook::new(job.instance()), solve(&job).verdict);
            for &kind in
                RuleKind::ALL.iter().filter(|&&kind| hard_constraints(job.instance()).any(|it| it.kind() == kind))
            {
                let scope = book.scope(|constraint| constraint.required && constraint.kind() != kind);
                let verdict = solve_within(&job, &book, &scope, true).verdict;
                assert!(verdict == truth || verdict == Verdict::Unknown, "seed {seed}, {kind:?}");
                undecided += usize::from(verdict != truth && truth == Verdict::Feasible);
            }
        }
        assert!(undecided > 0, "no relaxed rule asked for something that the model lacked");
    }
}
