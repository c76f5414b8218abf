//! An exact search for a timetable that meets the hard constraints. It ignores the soft ones.
//!
//! `model` encodes the constraints, `engine` solves the encoding, and `finish` completes a partial timetable.

mod engine;
mod finish;
mod memory;
mod model;

use khe_platform::check::evaluate;
use khe_platform::{EventId, IdSet, Instance, Timetable};

use self::engine::Engine;
pub use self::memory::MAX_MEMORY;
use self::model::{BuildFailure, Model, Room};
use crate::control::{Context, Job, Round, race};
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
    /// The search would need more than [`MAX_MEMORY`](crate::backtrack::MAX_MEMORY), so more time would not help.
    pub is_too_large: bool,
}

/// Searches the whole instance. Each thread has its own copy of the engine, and its own random numbers.
pub(crate) fn solve(job: &Job) -> Outcome {
    let book = Rulebook::new(job.instance());
    let is_relaxed = hard_constraints(job.instance()).any(|it| support(it.kind()).exact_search == Support::Relaxed);
    solve_within(job, &book, &book.hard_scope(), is_relaxed, MAX_MEMORY)
}

/// The same with a model of `scope`, in so many `bytes`. If that `is_relaxed`, it lacks some hard constraints.
fn solve_within(job: &Job, book: &Rulebook, scope: &[Condition], is_relaxed: bool, bytes: usize) -> Outcome {
    let (instance, context) = (job.instance(), |thread| Context::new(job.budget.clone(), job.seed(), thread));
    let room = Room { size: TUNING.search.largest_model, bytes };
    let (verdict, partial, is_too_large) = match Model::build(&Facts::new(book, scope), room, &mut context(0)) {
        Ok((model, engine)) => {
            let mut searches: Vec<_> = copies(engine, job).into_iter().zip((0..).map(context)).collect();
            let (verdict, partial) = search(&model, &mut searches, job);
            (verdict, partial, searches.iter().all(|(engine, _)| engine.is_full()))
        }
        Err(failure) => {
            let empty = Timetable::new(instance, Vec::new()).expect("any event may be left as it is");
            (Verdict::Unknown, empty, failure == BuildFailure::TooLarge)
        }
    };
    let timetable = finish::finish(&partial, job.budget());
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

/// An engine for each thread that there is memory for. They share the allowance equally.
fn copies(mut engine: Engine, job: &Job) -> Vec<Engine> {
    let threads = job.threads.min(engine.allowance / engine.needed_memory().max(1)).max(1);
    engine.allowance /= threads;
    let mut engines: Vec<_> =
        (1..threads).take_while(|_| !job.budget.is_interrupted()).map(|_| engine.clone()).collect();
    engines.push(engine);
    engines
}

/// Returns the first verdict of any thread, or else the timetable of the thread that got furthest.
fn search(model: &Model, searches: &mut [(Engine, Context)], job: &Job) -> (Verdict, Timetable) {
    let search = |(engine, context): &mut (Engine, Context), _: &Round| {
        context.within(Some(TUNING.search.round), |context| checked_search(model, engine, context))
    };
    race(job.budget(), searches, search, |searches, verdicts, _| {
        let rank = |&thread: &usize| (verdicts[thread] == Verdict::Unknown, usize::MAX - searches[thread].0.progress());
        let leader = (0..searches.len()).min_by_key(rank).expect("there is a thread");
        let is_over = searches.iter_mut().all(|(engine, context)| engine.is_full() || context.is_over());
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

/// A feasible timetable, if one thread finds one in a model that is no larger than `largest`.
pub(crate) fn find(instance: &Instance, largest: usize, context: &mut Context) -> Option<Timetable> {
    let book = Rulebook::new(instance);
    let (model, mut engine) = build(&book, &book.hard_scope(), largest, context).ok()?;
    (checked_search(&model, &mut engine, context) == Verdict::Feasible).then(|| model.timetable(&engine))
}

fn build(
    book: &Rulebook,
    scope: &[Condition],
    largest: usize,
    context: &mut Context,
) -> Result<(Model, Engine), BuildFailure> {
    if context.poll(2 * Facts::work(book, scope)) {
        return Err(BuildFailure::OutOfTime);
    }
    Model::build(&Facts::new(book, scope), Room { size: largest, bytes: MAX_MEMORY }, context)
}

/// What the search can tell of a scope.
pub(crate) enum Answer {
    /// The scope's model has a solution, so the search cannot refute the scope.
    Satisfiable,
    /// The scope is refuted, by a proof that probably needs only these events.
    Unsatisfiable(IdSet<EventId>),
    /// The budget ran out.
    Unknown,
    /// The model is larger than was allowed, or the memory ran out.
    TooLarge,
}

/// Searches a scope on one thread, unless its model would be larger than `largest`.
pub(crate) fn solve_scope(book: &Rulebook, scope: &[Condition], largest: usize, context: &mut Context) -> Answer {
    let (model, mut engine) = match build(book, scope, largest, context) {
        Ok(built) => built,
        Err(BuildFailure::TooLarge) => return Answer::TooLarge,
        Err(BuildFailure::OutOfTime) => return Answer::Unknown,
    };
    match engine.search(context) {
        Verdict::Feasible => Answer::Satisfiable,
        Verdict::Infeasible => Answer::Unsatisfiable(model.events_used(&engine)),
        Verdict::Unknown if engine.is_full() => Answer::TooLarge,
        Verdict::Unknown => Answer::Unknown,
    }
}

#[cfg(test)]
mod tests {
    use khe_platform::{
        Constraint, Event, EventResource, Events, Id, Instance, InstanceBuilder, Resource, ResourceType, Resources,
        Rule, RuleKind, Time,
    };
    use khe_testkit::tiny_extended_instance;

    use super::*;
    use crate::control::Budget;

    /// Every two lessons share a teacher, and there is one time too few. The proof takes a great many clauses.
    fn pigeonholes(lessons: usize) -> Instance {
        let mut school = InstanceBuilder::new("pigeonholes");
        school.times = (1..lessons).map(|time| Time::new(format!("T{time}"))).collect();
        school.events = (0..lessons).map(|lesson| Event::new(format!("L{lesson}"), 1)).collect();
        let teacher = school.resource_types.push(ResourceType::new("Teacher"));
        for pair in (0..lessons).flat_map(|one| (0..one).map(move |other| [one, other])) {
            let shared = school.resources.push(Resource::new(format!("{pair:?}"), teacher));
            pair.iter()
                .for_each(|&it| school.events[EventId::new(it)].resources.push(EventResource::preassigned(shared)));
        }
        let (events, resources) = (Events::of(school.events.ids()), Resources::of(school.resources.ids()));
        school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events }));
        school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources }));
        school.build().unwrap()
    }

    #[test]
    fn the_search_keeps_to_its_memory_and_ends_when_that_is_spent() {
        let job = Job::new(&pigeonholes(13), Budget::unlimited(), 1, 4);
        let book = Rulebook::new(job.instance());
        let (scope, room) = (book.hard_scope(), Room { size: usize::MAX, bytes: MAX_MEMORY });
        let (_, mut engine) = Model::build(&Facts::new(&book, &scope), room, &mut Context::unlimited()).unwrap();
        let first = engine.memory();

        let outcome = solve_within(&job, &book, &scope, false, first);
        assert!(outcome.is_too_large && outcome.verdict == Verdict::Unknown);
        assert_eq!(evaluate(&outcome.timetable).cost().hard, 1, "the greedy finish still places what it can");

        let mut shared = engine.clone();
        shared.allowance = 5 * shared.needed_memory() / 2;
        assert_eq!(copies(shared, &job).len(), 2);

        engine.allowance = first + first / 2;
        for _ in 0..20 {
            assert_eq!(engine.search(&mut Context::new(Budget::work(2_000), 1, 0)), Verdict::Unknown);
            assert!(engine.memory() < 2 * first, "{} against {first}", engine.memory());
        }
        engine.allowance = first / 2;
        assert_eq!((engine.search(&mut Context::unlimited()), engine.is_full()), (Verdict::Unknown, true));
    }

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
                let verdict = solve_within(&job, &book, &scope, true, MAX_MEMORY).verdict;
                assert!(verdict == truth || verdict == Verdict::Unknown, "seed {seed}, {kind:?}");
                undecided += usize::from(verdict != truth && truth == Verdict::Feasible);
            }
        }
        assert!(undecided > 0, "no relaxed rule asked for something that the model lacked");
    }
}
