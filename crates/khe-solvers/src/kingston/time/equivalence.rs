//! Events, and resources, that fixed assignments keep at the same times (KHE guide, section 9.2).

use std::collections::BTreeMap;

use khe_platform::{EventId, Id, IdVec, MeetId, ResourceId, Solution};

use crate::model::sorted_distinct;

/// The classes of events, and of resources, that are sure to be busy at the same times while fixed assignments stay.
///
/// It describes the solution as it was when it was made. Resources of a type that solvers assign are each alone.
#[derive(Clone, Debug)]
pub struct TimeEquivalence {
    events: Classes<EventId>,
    resources: Classes<ResourceId>,
}

#[derive(Clone, Debug)]
struct Classes<I> {
    members: Vec<Vec<I>>,
    class_of: IdVec<I, usize>,
}

impl<I: Id> Classes<I> {
    fn by_key<Key: Ord>(keys: impl Iterator<Item = Key>) -> Self {
        let mut classes = Self { members: Vec::new(), class_of: IdVec::default() };
        let mut known = BTreeMap::new();
        for key in keys {
            let class = *known.entry(key).or_insert(classes.members.len());
            classes.members.resize(known.len(), Vec::new());
            classes.members[class].push(classes.class_of.push(class));
        }
        classes
    }
}

impl TimeEquivalence {
    /// Works out the classes.
    pub fn new(solution: &Solution) -> Self {
        let instance = solution.instance();
        let resource_key = |resource: ResourceId| {
            let of_type = instance.resources()[resource].resource_type;
            let meets = solution.tasks_of(resource).filter_map(|task| solution.task(task).meet());
            (of_type, instance.has_open_slots(of_type).then_some(resource), footprint(solution, meets))
        };
        Self {
            events: Classes::by_key(instance.events().ids().map(|it| footprint(solution, solution.meets_of(it)))),
            resources: Classes::by_key(instance.resources().ids().map(resource_key)),
        }
    }

    /// The classes of events.
    pub fn event_classes(&self) -> &[Vec<EventId>] {
        &self.events.members
    }

    /// The position of an event's class among [those](Self::event_classes).
    pub fn class_of_event(&self, event: EventId) -> usize {
        self.events.class_of[event]
    }

    /// The classes of resources.
    pub fn resource_classes(&self) -> &[Vec<ResourceId>] {
        &self.resources.members
    }

    /// The position of a resource's class among [those](Self::resource_classes).
    pub fn class_of_resource(&self, resource: ResourceId) -> usize {
        self.resources.class_of[resource]
    }
}

/// The offsets of movable meets at which these meets run.
pub(super) fn footprint(solution: &Solution, meets: impl Iterator<Item = MeetId>) -> Vec<(MeetId, u32)> {
    sorted_distinct(meets.flat_map(|meet| {
        let (mover, start) = solution.meet_mover(meet);
        (start..start + solution.meet(meet).duration()).map(move |offset| (mover, offset))
    }))
}
