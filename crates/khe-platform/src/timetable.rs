//! A solution at rest: the plain list of meets that files hold and the checker scores.

use crate::{EventId, Id, IdVec, Instance, Placement};

/// A valid solution of an instance, as plain data. It may break constraints, and leave times and resources out.
///
/// Use a [`Solution`](crate::Solution) to change one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Timetable {
    instance: Instance,
    placements: Vec<Placement>,
}

/// Why a list of meets is no solution of an instance.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct TimetableError {
    /// The position in the list of the meet at fault.
    pub placement: usize,
    /// What is wrong, in the instance's ids.
    pub message: String,
}

impl Timetable {
    /// Checks the meets, and completes them: preassigned times and resources are filled in, and an event with no meet
    /// gets one of its full duration, after the others.
    ///
    /// # Errors
    /// If an event's meets do not add up to its duration, or one goes against a preassignment, runs past the last
    /// time or has a resource of the wrong type.
    pub fn new(instance: &Instance, mut placements: Vec<Placement>) -> Result<Self, TimetableError> {
        let mut totals: IdVec<EventId, (u64, usize)> = IdVec::filled((0, 0), instance.events().len());
        for (position, placement) in placements.iter_mut().enumerate() {
            complete(instance, placement).map_err(|message| TimetableError { placement: position, message })?;
            totals[placement.event] = (totals[placement.event].0 + u64::from(placement.duration), position);
        }
        for (id, event) in instance.events().entries() {
            let (total, last) = totals[id];
            if total == 0 {
                let resources = instance.slots(id).iter().map(|slot| slot.preassigned).collect();
                placements.push(Placement { event: id, duration: event.duration, time: event.time, resources });
            } else if total != u64::from(event.duration) {
                let message =
                    format!("the meets of event {:?} last {total} in all, but it lasts {}", event.id, event.duration);
                return Err(TimetableError { placement: last, message });
            }
        }
        Ok(Self { instance: instance.clone(), placements })
    }

    /// The instance that it solves.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// Its meets. Each has an entry in `resources` for every slot of its event.
    pub fn placements(&self) -> &[Placement] {
        &self.placements
    }
}

fn complete(instance: &Instance, placement: &mut Placement) -> Result<(), String> {
    let (times, resources) = (instance.times(), instance.resources());
    if !instance.events().has(placement.event)
        || placement.time.is_some_and(|time| !times.has(time))
        || placement.resources.iter().flatten().any(|&resource| !resources.has(resource))
        || placement.resources.len() > instance.slots(placement.event).len()
    {
        return Err("a meet names an event, time, resource or slot that the instance does not have".to_owned());
    }
    let (event, slots) = (&instance.events()[placement.event], instance.slots(placement.event));
    let fail = |what: String| Err(format!("a meet of event {:?} {what}", event.id));
    if placement.duration == 0 {
        return fail("has duration 0".to_owned());
    }
    if let Some(time) = placement.time {
        if let Some(preassigned) = event.time.filter(|&preassigned| preassigned != time) {
            return fail(format!("starts at {:?}, but is preassigned {:?}", times[time].id, times[preassigned].id));
        }
        if time.index() + placement.duration as usize > times.len() {
            return fail(format!("starts at {:?} and runs past the last time", times[time].id));
        }
    }
    placement.time = placement.time.or(event.time);
    placement.resources.resize(slots.len(), None);
    for (held, slot) in placement.resources.iter_mut().zip(slots) {
        if let Some(resource) = *held {
            let id = &resources[resource].id;
            if let Some(preassigned) = slot.preassigned.filter(|&preassigned| preassigned != resource) {
                return fail(format!("has {id:?} in place of the preassigned {:?}", resources[preassigned].id));
            }
            if resources[resource].resource_type != slot.resource_type {
                let wanted = &instance.resource_types()[slot.resource_type].id;
                return fail(format!("has {id:?} where it needs a resource of type {wanted:?}"));
            }
        }
        *held = held.or(slot.preassigned);
    }
    Ok(())
}
