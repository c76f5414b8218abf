//! Conflicts that counting and maximum flows prove, without any search.

mod events;
mod network;
mod shortage;
mod supply;

use khe_platform::{EventGroupId, EventId, IdSet, ResourceSet};

pub(super) use self::network::{Network, SINK};
pub(super) use self::shortage::{Measure, Shortage};
use crate::control::Context;
use crate::model::{Condition, Facts, Rulebook};

#[derive(Clone, Debug)]
pub(super) enum Conflict {
    /// No way to split the event is allowed.
    NoSplit(EventId),
    /// Every split has a meet that can start nowhere.
    NoTime(EventId),
    /// Nobody may fill a slot that must be filled.
    NoResource(EventId, usize),
    /// Some events of a group have more meets than its spread allows.
    Spread {
        group: EventGroupId,
        events: Vec<EventId>,
        meets: i64,
        most: i64,
    },
    Shortage(Shortage),
}

impl Conflict {
    pub(super) fn events(&self) -> IdSet<EventId> {
        match self {
            Self::NoSplit(event) | Self::NoTime(event) | Self::NoResource(event, _) => IdSet::from_iter([*event]),
            Self::Spread { events, .. } => events.iter().copied().collect(),
            Self::Shortage(shortage) => shortage.slots.iter().map(|&(event, _)| event).collect(),
        }
    }

    /// The resources that are short.
    pub(super) fn resources(&self) -> ResourceSet {
        match self {
            Self::Shortage(shortage) => shortage.resources.clone(),
            _ => ResourceSet::default(),
        }
    }

    /// How much is needed, and how much is available. The difference is the shortfall.
    pub(super) fn need_and_supply(&self) -> (i64, i64) {
        match self {
            Self::Shortage(shortage) => (shortage.need, shortage.supply),
            Self::Spread { meets, most, .. } => (*meets, *most),
            _ => (1, 0),
        }
    }

    /// Whether two conflicts are of one kind and, if they are shortages, share a resource.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Shortage(one), Self::Shortage(other)) => {
                one.measure == other.measure && !one.resources.is_disjoint(&other.resources)
            }
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

/// The conflicts of a scope, or those found before the budget ran out. A conflict may hide others among its events.
pub(super) fn conflicts(book: &Rulebook, scope: &[Condition], context: &mut Context) -> Vec<Conflict> {
    if context.budget().is_interrupted() {
        return Vec::new();
    }
    context.spend(Facts::work(book, scope));
    let facts = Facts::new(book, scope);
    let (mut conflicts, timings) = events::check(&facts, context);
    conflicts.extend(shortage::find(&facts, &timings, context).into_iter().map(Conflict::Shortage));
    conflicts
}
