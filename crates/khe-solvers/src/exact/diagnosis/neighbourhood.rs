//! Exact searches of the neighbourhood of a defect that local search could not repair.

use std::cmp::Reverse;

use khe_platform::{EventId, IdSet, IdVec, ResourceSet, Timetable};

use super::core::linked;
use crate::control::Context;
use crate::exact::backtrack::{self, Answer};
use crate::exact::tuning::TUNING;
use crate::model::{Condition, Facts, Rulebook};

/// Searches ever larger parts of the scope around a condition that the timetable breaks, until one is refuted or too
/// hard. Returns the refuted part, and the events that its proof probably needs.
pub(super) fn refute(
    book: &Rulebook,
    scope: &[Condition],
    timetable: &Timetable,
    broken: Condition,
    context: &mut Context,
) -> Option<(Vec<Condition>, IdSet<EventId>)> {
    let holds = |resource| timetable.placements().iter().filter(move |meet| meet.resources.contains(&Some(resource)));
    let seeds: IdSet<_> =
        book.events(broken).chain(broken.resource().into_iter().flat_map(holds).map(|it| it.event)).collect();
    let facts = Facts::new(book, scope);
    let has_choices = seeds.iter().any(|event| facts.required_slots(event).next().is_some());
    let mut search = |with_choices, share| {
        context.share(share, |context| grow(&facts, scope, seeds.clone(), broken, with_choices, context))
    };
    let first_share = if has_choices { TUNING.diagnosis.times_only_share } else { 1.0 };
    search(false, first_share).or_else(|| has_choices.then(|| search(true, 1.0))?)
}

/// The candidates for open slots are included only `with_choices`, since they make a model many times larger.
fn grow(
    facts: &Facts,
    scope: &[Condition],
    mut events: IdSet<EventId>,
    broken: Condition,
    with_choices: bool,
    context: &mut Context,
) -> Option<(Vec<Condition>, IdSet<EventId>)> {
    let book = facts.book;
    loop {
        (!context.budget().is_interrupted()).then_some(())?;
        events.unite(&linked(book, &book.about(scope, &events, &ResourceSet::default())));
        let mut resources: ResourceSet = events.iter().flat_map(|event| book.preassigned(event)).collect();
        resources.extend(broken.resource());
        for event in events.iter().filter(|_| with_choices) {
            facts.required_slots(event).for_each(|slot| resources.unite(&facts.candidates(event, slot)));
        }
        let part = book.about(scope, &events, &resources);
        context.spend(scope.len() as u64 / 8);
        match backtrack::solve_scope(book, &part, TUNING.diagnosis.largest_part_model, context) {
            Answer::Unsatisfiable(used) => return Some((part, used)),
            Answer::Unknown | Answer::TooLarge => return None,
            Answer::Satisfiable => {
                let competitors = closest_competitors(facts, &events, &resources, context);
                if competitors.is_empty() {
                    return None;
                }
                events.extend(competitors);
            }
        }
    }
}

/// The events to add to a neighbourhood: those that compete for a resource with the most of its `events`.
fn closest_competitors(
    facts: &Facts,
    events: &IdSet<EventId>,
    resources: &ResourceSet,
    context: &mut Context,
) -> Vec<EventId> {
    let mut users: IdVec<_, IdSet<EventId>> = IdVec::filled(IdSet::default(), facts.resources.len());
    let wanted = |event| {
        let mut wanted: ResourceSet = facts.book.preassigned(event).collect();
        let pools = facts.required_slots(event).map(|slot| facts.candidates(event, slot));
        pools.filter(|pool| pool.is_subset(resources)).for_each(|pool| wanted.unite(&pool));
        wanted
    };
    for event in events.iter() {
        for resource in wanted(event).iter().filter(|&it| !facts.resources[it].is_unconstrained()) {
            users[resource].insert(event);
        }
    }
    let closeness = |event| {
        let mut competitors = IdSet::default();
        wanted(event).iter().for_each(|resource| competitors.unite(&users[resource]));
        (Reverse(competitors.len()), event)
    };
    let others = facts.instance.events().ids().filter(|&event| !events.contains(event));
    let mut others: Vec<_> = others.take_while(|_| !context.is_over()).map(closeness).collect();
    context.spend(others.len() as u64);
    others.retain(|&(Reverse(competitors), _)| competitors > 0);
    others.sort_unstable();
    others.truncate(events.len() / TUNING.diagnosis.neighbourhood_growth_divisor + 1);
    others.into_iter().map(|(_, event)| event).collect()
}
