//! What still fits of a solution whose instance has been edited since.

use std::collections::HashMap;

use khe_platform::phrases::counted;
use khe_platform::{
    EventId, Id, IdVec, Instance, InvalidSolution, Placement, ResourceId, TimeId, Timetable, is_auxiliary,
};

use crate::stated::{self, StatedMeet};

/// The part of an invalid solution that is valid.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Salvage {
    /// All that fits. The rest of each event is a meet with no time.
    pub timetable: Timetable,
    /// What did not fit, a line for each cause.
    pub losses: Vec<String>,
}

/// Reads an invalid solution again, leaving out whatever `instance` has no place for.
///
/// ```
/// let archive = khe_xml::read(br#"<HighSchoolTimetableArchive>
///     <Instances><Instance Id="tiny">
///       <Times><Time Id="Mon1"/></Times> <Resources/> <Events/> <Constraints/>
///     </Instance></Instances>
///     <SolutionGroups><SolutionGroup Id="old">
///       <Solution Reference="tiny"><Events><Event Reference="Latin"/></Events></Solution>
///     </SolutionGroup></SolutionGroups>
///   </HighSchoolTimetableArchive>"#)?;
/// let invalid = archive.groups[0].solutions[0].timetable().unwrap_err();
/// assert_eq!(khe_xml::salvage(&archive.instances[0], invalid).losses, [r#"event "Latin" is gone"#]);
/// # Ok::<(), khe_xml::ReadErrors>(())
/// ```
pub fn salvage(instance: &Instance, invalid: &InvalidSolution) -> Salvage {
    fit(instance, &stated::of_invalid(invalid))
}

/// The same for any meets. Those that come last are dropped from an event that is now shorter.
#[doc(hidden)]
pub fn fit(instance: &Instance, meets: &[StatedMeet<'_>]) -> Salvage {
    let mut salvager = Salvager {
        instance,
        events: instance.events().entries().map(|(id, event)| (event.id.as_str(), id)).collect(),
        times: instance.times().entries().map(|(id, time)| (time.id.as_str(), id)).collect(),
        resources: instance.resources().entries().map(|(id, resource)| (resource.id.as_str(), id)).collect(),
        left: instance.events().iter().map(|event| event.duration).collect(),
        losses: Vec::new(),
    };
    let mut placements: Vec<_> = meets.iter().filter_map(|meet| salvager.meet(meet)).collect();
    for (event, declared) in instance.events().entries() {
        let left = salvager.left[event];
        if left > 0 && left < declared.duration {
            salvager.losses.push(format!("event {:?} is {} longer", declared.id, counted(left, "period")));
            match placements.iter_mut().find(|meet| meet.event == event && declared.time.is_some()) {
                Some(preassigned) => preassigned.duration += left,
                None => placements.push(Placement { event, duration: left, time: None, resources: Vec::new() }),
            }
        }
    }
    let (mut losses, mut seen) = (salvager.losses, std::collections::HashSet::new());
    losses.retain(|loss| seen.insert(loss.clone()));
    Salvage { timetable: Timetable::new(instance, placements).expect("only what fits was kept"), losses }
}

struct Salvager<'a> {
    instance: &'a Instance,
    events: HashMap<&'a str, EventId>,
    times: HashMap<&'a str, TimeId>,
    resources: HashMap<&'a str, ResourceId>,
    /// The duration of each event that no meet has yet.
    left: IdVec<EventId, u32>,
    losses: Vec<String>,
}

impl Salvager<'_> {
    fn lose<T>(&mut self, cause: String) -> Option<T> {
        self.losses.push(cause);
        None
    }

    fn meet(&mut self, meet: &StatedMeet<'_>) -> Option<Placement> {
        let id = meet.event;
        let event = self.events.get(id).copied().or_else(|| self.lose(format!("event {id:?} is gone")))?;
        let stated = match meet.duration {
            None => self.instance.events()[event].duration,
            Some(duration @ 1..) => duration,
            Some(_) => return self.lose(format!("a meet of event {id:?} has no valid duration")),
        };
        let duration = stated.min(self.left[event]);
        if duration < stated {
            self.losses.push(format!("event {id:?} is shorter"));
        }
        self.left[event] -= duration;
        let time = meet.time.and_then(|time| self.start(event, duration, time));
        let resources = self.resources(event, &meet.tasks);
        (duration > 0).then_some(Placement { event, duration, time, resources })
    }

    fn resources(&mut self, event: EventId, tasks: &[(&str, &str)]) -> Vec<Option<ResourceId>> {
        let is_roster = self.instance.is_roster();
        let mut held: Vec<_> = self.instance.slots(event).iter().map(|slot| slot.preassigned).collect();
        let (preassigned, mut displaced) = (held.clone(), Vec::new());
        for &(id, role) in tasks {
            // What an importer has made up may change from one import to the next, and is no loss to anybody.
            let resource = self.resources.get(id).copied();
            let resource =
                resource.or_else(|| (!is_auxiliary(id)).then(|| self.lose(format!("resource {id:?} is gone")))?);
            let Some(resource) = resource.filter(|&it| !(is_roster && preassigned.contains(&Some(it)))) else {
                continue;
            };
            match self.slot(event, resource, role) {
                Ok(slot) => _ = held[slot].get_or_insert(resource),
                Err(_) if is_auxiliary(id) || is_auxiliary(role) => (),
                Err(cause) => displaced.push((resource, cause)),
            }
        }
        for (resource, cause) in displaced {
            // A nurse whose place is gone keeps her shift if it has another.
            match held.iter_mut().find(|place| is_roster && place.is_none()) {
                Some(place) => *place = Some(resource),
                None => self.losses.push(cause),
            }
        }
        held
    }

    fn start(&mut self, event: EventId, duration: u32, id: &str) -> Option<TimeId> {
        let (instance, declared) = (self.instance, &self.instance.events()[event]);
        let time = self.times.get(id).copied().or_else(|| self.lose(format!("time {id:?} is gone")))?;
        match declared.time {
            Some(fixed) if fixed != time => {
                self.lose(format!("event {:?} is now preassigned to {:?}", declared.id, instance.times()[fixed].id))
            }
            _ if time.index() + duration as usize > instance.times().len() => {
                self.lose(format!("event {:?} no longer fits at {id:?}", declared.id))
            }
            _ => Some(time),
        }
    }

    /// The slot in which a resource has a role, or why there is none.
    fn slot(&self, event: EventId, resource: ResourceId, role: &str) -> Result<usize, String> {
        let (instance, declared) = (self.instance, &self.instance.resources()[resource]);
        let event_id = &instance.events()[event].id;
        let position = instance.slot_with_role(event, role);
        let position = position.ok_or_else(|| format!("event {event_id:?} no longer has a role {role:?}"))?;
        let slot = &instance.slots(event)[position];
        if slot.preassigned.is_some_and(|it| it != resource) || slot.resource_type != declared.resource_type {
            return Err(format!("{:?} can no longer be the {role:?} of event {event_id:?}", declared.id));
        }
        Ok(position)
    }
}
