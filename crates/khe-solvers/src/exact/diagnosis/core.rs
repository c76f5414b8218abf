//! Unsatisfiable cores: sets of conditions that are proved not to hold together. They are shrunk by deletion.

use std::collections::BTreeSet;

use khe_platform::{EventId, IdSet, ResourceSet, Rule};

use super::counting::{self, Conflict};
use crate::control::Context;
use crate::exact::backtrack::{self, Answer};
use crate::exact::tuning::TUNING;
use crate::model::{Condition, Rulebook};

pub(super) struct Core {
    pub(super) conditions: Vec<Condition>,
    /// What counting finds wrong with just these conditions, if it finds anything.
    pub(super) conflict: Option<Conflict>,
    /// Whether every proper subset is known to be satisfiable.
    pub(super) is_minimal: bool,
}

impl Core {
    /// The core of a conflict that counting found in `scope`, without the types of constraint that it does not need.
    /// The core has no `conflict` if the budget ran out before counting could confirm it.
    pub(super) fn from_conflict(book: &Rulebook, scope: &[Condition], found: &Conflict, context: &mut Context) -> Self {
        let (mut events, mut resources) = (found.events(), found.resources());
        context.spend(scope.len() as u64 / 32);
        let mut conditions = book.about(scope, &events, &resources);
        let mut conflict = recount(book, &conditions, found, context);
        if conflict.is_none() {
            events.unite(&linked(book, &conditions));
            resources.extend(events.iter().flat_map(|event| book.preassigned(event)));
            conditions = book.about(scope, &events, &resources);
            conflict = recount(book, &conditions, found, context);
        }
        Self { conditions, conflict, is_minimal: false }.shrunk_with(book, drop_types, context)
    }

    /// Drops each condition without which counting still finds the conflict.
    pub(super) fn shrunk_by_counting(self, book: &Rulebook, context: &mut Context) -> Self {
        self.shrunk_with(book, drop_chunks, context)
    }

    fn shrunk_with(mut self, book: &Rulebook, shrink: Shrink, context: &mut Context) -> Self {
        if let Some(conflict) = &mut self.conflict {
            shrink(book, &mut self.conditions, context, &mut |part, context| {
                recount(book, part, conflict, context).map(|like| *conflict = like).is_some()
            });
        }
        self
    }

    /// The core of a scope that the exact search has refuted, by a proof that probably needs only the events in `used`.
    pub(super) fn from_refutation(
        book: &Rulebook,
        scope: &[Condition],
        used: &IdSet<EventId>,
        context: &mut Context,
    ) -> Self {
        let likely = book.about(scope, used, &ResourceSet::below(book.instance.resources().len()));
        let is_enough = likely.len() < scope.len() && matches!(test(book, &likely, context), Answer::Unsatisfiable(_));
        let mut core =
            Self { conditions: if is_enough { likely } else { scope.to_vec() }, conflict: None, is_minimal: false };
        core.shrink_exactly(book, context);
        core
    }

    /// Drops each condition without which the exact search still refutes the core.
    pub(super) fn shrink_exactly(&mut self, book: &Rulebook, context: &mut Context) {
        let (size, mut is_sure) = (self.conditions.len(), true);
        for shrink in [drop_types, drop_chunks] {
            shrink(book, &mut self.conditions, context, &mut |part, context| {
                let answer = test(book, part, context);
                is_sure &= !matches!(answer, Answer::Unknown | Answer::TooLarge);
                matches!(answer, Answer::Unsatisfiable(_))
            });
        }
        self.is_minimal = is_sure && !context.is_over();
        if self.conditions.len() < size {
            self.conflict = None;
        }
    }

    /// The events that take part.
    pub(super) fn events(&self, book: &Rulebook) -> IdSet<EventId> {
        let mut events: IdSet<_> = self.conditions.iter().filter_map(|condition| condition.event()).collect();
        self.conflict.iter().for_each(|conflict| events.unite(&conflict.events()));
        let resources = self.resources();
        for &condition in self.conditions.iter().filter(|condition| condition.event().is_none()) {
            let members = || book.events(condition);
            match (book.rule_of(condition), condition.resource()) {
                (Some(Rule::LimitWorkload { .. }), Some(resource)) => {
                    events.extend(book.slots_of[resource].iter().map(|&(event, _)| event));
                }
                _ if members().all(|event| !events.contains(event)) => events.extend(members()),
                (Some(Rule::LinkEvents { .. }), _) => {
                    events.extend(members().filter(|&event| book.preassigned(event).any(|it| resources.contains(it))));
                }
                _ => (),
            }
        }
        events
    }

    /// The resources that take part.
    pub(super) fn resources(&self) -> ResourceSet {
        self.conditions.iter().filter_map(|condition| condition.resource()).collect()
    }
}

fn test(book: &Rulebook, part: &[Condition], context: &mut Context) -> Answer {
    let tuning = &TUNING.diagnosis;
    context.share(tuning.subset_share, |context| backtrack::solve_scope(book, part, tuning.largest_part_model, context))
}

/// All the events of the links in a scope.
pub(super) fn linked(book: &Rulebook, scope: &[Condition]) -> IdSet<EventId> {
    let links = scope.iter().filter(|&&condition| matches!(book.rule_of(condition), Some(Rule::LinkEvents { .. })));
    links.flat_map(|&link| book.events(link)).collect()
}

fn recount(book: &Rulebook, part: &[Condition], found: &Conflict, context: &mut Context) -> Option<Conflict> {
    counting::conflicts(book, part, context).into_iter().find(|other| other.is_like(found))
}

/// Says whether a subset of a core's conditions is still proved unsatisfiable.
type Persists<'a> = &'a mut dyn FnMut(&[Condition], &mut Context) -> bool;
/// A strategy for choosing which conditions to try to drop.
type Shrink = fn(&Rulebook, &mut Vec<Condition>, &mut Context, Persists);

/// Tries to drop all the conditions of each type of constraint at once.
fn drop_types(book: &Rulebook, conditions: &mut Vec<Condition>, context: &mut Context, persists: Persists) {
    let type_of = |condition: &Condition| book.rule_of(*condition).map(Rule::type_name);
    for dropped in conditions.iter().map(type_of).collect::<BTreeSet<_>>().into_iter().rev() {
        let part: Vec<_> = conditions.iter().filter(|&condition| type_of(condition) != dropped).copied().collect();
        if !context.is_over() && persists(&part, context) {
            *conditions = part;
        }
    }
}

/// Tries to drop ever shorter chunks of the list, down to single conditions.
fn drop_chunks(_: &Rulebook, conditions: &mut Vec<Condition>, context: &mut Context, persists: Persists) {
    let mut length = conditions.len();
    while length > 1 {
        length = length.min(conditions.len()).div_ceil(TUNING.diagnosis.chunk_divisor);
        let mut end = conditions.len();
        while end > 0 && !context.is_over() {
            let start = end.saturating_sub(length);
            let part = [&conditions[..start], &conditions[end..]].concat();
            if persists(&part, context) {
                *conditions = part;
            }
            end = start;
        }
    }
}
