//! The timetable that a file's removable locks make.

use std::collections::BTreeMap;

use khe_platform::{EventId, Id, Instance, Placement, ResourceId, TimeId, Timetable, TimetableError};

use super::{ROOM, Span};

#[derive(Default)]
pub(in crate::fet) struct Locked {
    pub(in crate::fet) starts: BTreeMap<EventId, usize>,
    /// The start that a hard lock gives to an activity.
    pub(in crate::fet) only_starts: BTreeMap<EventId, usize>,
    /// The resource in each role that the locks decide.
    pub(in crate::fet) roles: BTreeMap<EventId, BTreeMap<String, ResourceId>>,
    /// The room of an activity that can have no other, where that room is not preassigned.
    pub(in crate::fet) only_rooms: BTreeMap<EventId, ResourceId>,
    pub(in crate::fet) ties: Vec<Tie>,
}

/// A role whose resource follows from the rest of an activity's placement.
pub(in crate::fet) struct Tie {
    pub(in crate::fet) activity: EventId,
    pub(in crate::fet) role: String,
    pub(in crate::fet) condition: Condition,
    /// The resource if the condition holds, unless a lock names it.
    pub(in crate::fet) then: Option<ResourceId>,
    pub(in crate::fet) otherwise: ResourceId,
}

pub(in crate::fet) enum Condition {
    Uses(ResourceId),
    StartsIn(Span),
}

impl Locked {
    pub(super) fn timetable(&self, instance: &Instance) -> Result<Option<Timetable>, TimetableError> {
        if self.starts.is_empty() && self.roles.is_empty() {
            return Ok(None);
        }
        let placement = |(event, declared): (EventId, &khe_platform::Event)| {
            let locked = |role: &String| {
                let locked = self.roles.get(&event).and_then(|roles| roles.get(role));
                locked.or(self.only_rooms.get(&event).filter(|_| role == ROOM)).copied()
            };
            let resources =
                instance.slots(event).iter().map(|slot| slot.preassigned.or_else(|| locked(slot.role.as_ref()?)));
            let time = self.starts.get(&event).or(self.only_starts.get(&event)).map(|&time| TimeId::new(time));
            // A start too late for its activity cannot be stored.
            let time = time.filter(|time| time.index() + declared.duration as usize <= instance.times().len());
            Placement { event, duration: declared.duration, time, resources: resources.collect() }
        };
        let mut placements = Vec::from_iter(instance.events().entries().map(placement));
        for tie in &self.ties {
            let placement = &mut placements[tie.activity.index()];
            let holds = match &tie.condition {
                Condition::Uses(room) => placement.resources.contains(&Some(*room)),
                Condition::StartsIn(times) => placement.time.is_some_and(|time| times.contains(&time.index())),
            };
            if let Some(slot) = instance.slot_with_role(tie.activity, &tie.role) {
                let held = &mut placement.resources[slot];
                *held = if holds { held.or(tie.then) } else { Some(tie.otherwise) };
            }
        }
        Timetable::new(instance, placements).map(Some)
    }
}
