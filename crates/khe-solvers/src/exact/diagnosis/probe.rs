//! Exact searches of the neighbourhood of a defect that local search could not mend.

use std::cmp::Reverse;

use khe_platform::{EventId, IdSet, IdVec, ResourceSet, Timetable};

use super::core::linked;
use crate::control::Context;
use crate::exact::backtrack;
use crate::exact::backtrack::{Answer, LARGEST_MODEL};
use crate::model::conditions::{Condition, Rulebook};
use crate::model::facts::Facts;

/// Searches ever larger parts of the scope around a condition that the timetable breaks, until one is impossible or
/// too hard. Returns that part, and the events that its proof seems to rest on.
pub(super) fn probe(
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
    search(false, if has_choices { 0.5 } else { 1.0 }).or_else(|| has_choices.then(|| search(true, 1.0))?)
}

/// Resources that are open to a slot come in only `with_choices`, since they make a model many times larger.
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
        events.unite(&linked(book, &book.about(scope, &events, &ResourceSet::default())));
        let mut resources: ResourceSet = events.iter().flat_map(|event| book.preassigned(event)).collect();
        resources.extend(broken.resource());
        for event in events.iter().filter(|_| with_choices) {
            facts.required_slots(event).for_each(|slot| resources.unite(&facts.candidates(event, slot)));
        }
        let part = book.about(scope, &events, &resources);
        context.spend(scope.len() as u64 / 8);
        match backtrack::examine(book, &part, LARGEST_MODEL / 8, context) {
            Answer::Impossible(used) => return Some((part, used)),
            Answer::Unknown => return None,
            Answer::Consistent => {
                let rivals = closest_rivals(facts, &events, &resources, context);
                if rivals.is_empty() {
                    return None;
                }
                events.extend(rivals);
            }
        }
    }
}

/// Half as many events again: those that compete with the most of these for a resource.
fn closest_rivals(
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
        wanted(event)
            .iter()
            .filter(|&it| !facts.resources[it].is_unconstrained())
            .for_each(|it| users[it].insert(event));
    }
    let closeness = |event| {
        let mut rivals = IdSet::default();
        wanted(event).iter().for_each(|resource| rivals.unite(&users[resource]));
        (Reverse(rivals.len()), event)
    };
    let mut others: Vec<_> =
        facts.instance.events().ids().filter(|&event| !events.contains(event)).map(closeness).collect();
    context.spend(others.len() as u64);
    others.retain(|&(Reverse(rivals), _)| rivals > 0);
    others.sort_unstable();
    others.into_iter().take(events.len() / 2 + 1).map(|(_, event)| event).collect()
}
