//! A timetable as people were given it, though its instance may have been edited since.
//!
//! A solution in a file leaves out whatever the instance preassigns. So once a course has a new teacher, its old
//! timetables read as if that teacher had always had it.

mod deduce;
mod record;

use std::collections::HashMap;

use khe_platform::check::evaluate;
use khe_platform::{Cost, EventId, Id, Instance, ResourceId, SolutionGroup, StoredSolution, TimeId, is_auxiliary};
use khe_report::by_id::{Holder, Meet, Named};
use khe_xml::{Salvage, StatedMeet};

use self::record::Record;
pub(crate) use self::record::{add_record, join_records};

pub(crate) struct Published {
    pub(crate) meets: Vec<Meet>,
    /// The cost of what fits the instance as it is now.
    pub(crate) cost: Cost,
    /// What does not fit.
    pub(crate) losses: Vec<String>,
    /// What had to be deduced, or cannot be known.
    pub(crate) notes: Vec<String>,
}

impl Published {
    /// `instance` is the one that the solution's file holds.
    pub(crate) fn new(group: &SolutionGroup, solution: &StoredSolution, instance: &Instance) -> Self {
        let (record, ids) = (Record::find(group, solution.instance_id()), Ids::new(instance));
        let Ok(timetable) = solution.timetable() else {
            let stated = khe_xml::stated_meets(solution);
            let Salvage { timetable, losses, .. } = khe_xml::fit(instance, &stated);
            let mut meets = ids.meets(&stated, record.as_ref());
            meets.extend(unstated(Meet::all_of(&timetable), &meets, record.as_ref()));
            meets.sort_by_cached_key(|meet| ids.order(meet));
            return Self { meets, cost: evaluate(&timetable).cost(), losses, notes: Vec::new() };
        };
        let (evaluation, mut meets, mut notes) = (evaluate(timetable), Meet::all_of(timetable), Vec::new());
        match (&record, &solution.report) {
            (Some(record), _) => meets.retain_mut(|meet| record.restore(meet, &ids)),
            (None, Some(report)) if report.cost != evaluation.cost() => match deduce::handover(timetable, report) {
                Some((earlier, what)) => {
                    meets = Meet::all_of(&earlier);
                    notes.push(format!("judging by the costs stored with it, {what}"));
                }
                None if has_preassigned_resources(instance) => notes.push(
                    "the instance has been edited since, and this group does not record who was preassigned then; \
                     to see such changes too, compare with a copy of the old file"
                        .to_owned(),
                ),
                None => (),
            },
            _ => (),
        }
        Self { meets, cost: evaluation.cost(), losses: Vec::new(), notes }
    }
}

fn has_preassigned_resources(instance: &Instance) -> bool {
    instance.events().ids().flat_map(|event| instance.slots(event)).any(|slot| slot.preassigned.is_some())
}

/// The meets with which an invalid solution is completed: the rest of an event that has grown, and the events that it
/// does not mention, unless they are known to be new.
fn unstated(completed: Vec<Meet>, stated: &[Meet], record: Option<&Record>) -> Vec<Meet> {
    let mut durations = HashMap::<&str, i64>::new();
    completed.iter().for_each(|meet| *durations.entry(&meet.event.id).or_default() += i64::from(meet.duration));
    let whole = durations.clone();
    stated.iter().for_each(|meet| *durations.entry(&meet.event.id).or_default() -= i64::from(meet.duration));
    let rest = |meets: &[Meet]| {
        let (meet, id) = (&meets[0], meets[0].event.id.as_str());
        if durations[id] == whole[id] {
            return record.is_none_or(|record| record.has_event(id)).then(|| meet.clone());
        }
        let holders = meets.iter().find(|meet| meet.times.is_empty()).unwrap_or(meet).holders.clone();
        let duration = u32::try_from(durations[id]).ok().filter(|&it| it > 0 && record.is_none())?;
        Some(Meet { event: meet.event.clone(), duration, times: Vec::new(), holders })
    };
    completed.chunk_by(|one, next| one.event == next.event).filter_map(rest).collect()
}

/// Looks up the ids that a solution uses, any of which may be gone.
struct Ids<'a> {
    instance: &'a Instance,
    events: HashMap<&'a str, EventId>,
    times: HashMap<&'a str, TimeId>,
    resources: HashMap<&'a str, ResourceId>,
}

impl<'a> Ids<'a> {
    fn new(instance: &'a Instance) -> Self {
        Self {
            instance,
            events: instance.events().entries().map(|(id, it)| (it.id.as_str(), id)).collect(),
            times: instance.times().entries().map(|(id, it)| (it.id.as_str(), id)).collect(),
            resources: instance.resources().entries().map(|(id, it)| (it.id.as_str(), id)).collect(),
        }
    }

    fn holder(&self, id: &str, role: Option<&str>) -> Holder {
        let known = self.resources.get(id).map(|&it| Named::resource(self.instance, it));
        Holder { resource: known.unwrap_or_else(|| Named::new(id, id)), role: role.map(str::to_owned) }
    }

    /// The order of [`Meet::all_of`], with the events that are gone last.
    fn order(&self, meet: &Meet) -> (usize, u32, Option<TimeId>) {
        let start = meet.times.first().and_then(|time| self.times.get(&*time.id).copied());
        (self.events.get(&*meet.event.id).map_or(usize::MAX, |event| event.index()), meet.duration, start)
    }

    fn meets(&self, stated: &[StatedMeet], record: Option<&Record>) -> Vec<Meet> {
        stated.iter().filter_map(|meet| self.meet(meet, record)).collect()
    }

    /// `None` if the duration makes no sense.
    fn meet(&self, stated: &StatedMeet, record: Option<&Record>) -> Option<Meet> {
        let id = self.events.get(stated.event).copied();
        let event = id.map(|id| &self.instance.events()[id]);
        let duration = stated.duration.or(event.map(|event| event.duration)).unwrap_or(1);
        (1..=khe_platform::limits::MAX_DURATION).contains(&duration).then_some(())?;
        let start = stated.time.or_else(|| Some(&self.instance.times()[event?.time?].id));
        let times = start.iter().flat_map(|start| (0..duration).map(|later| self.time(start, later))).collect();

        let slots = id.map_or(&[][..], |id| self.instance.slots(id));
        let mut holders: Vec<_> = stated.tasks.iter().map(|&(id, role)| self.holder(id, Some(role))).collect();
        let preassigned: Vec<_> = match record.and_then(|record| record.preassigned(stated.event)) {
            Some(ids) => ids.iter().map(|id| self.holder(id, None)).collect(),
            None => (slots.iter().filter(|slot| holders.iter().all(|it| it.role != slot.role)))
                .filter_map(|slot| {
                    Some(self.holder(&self.instance.resources()[slot.preassigned?].id, slot.role.as_deref()))
                })
                .collect(),
        };
        holders.extend(preassigned);
        holders.retain(|holder| !is_auxiliary(&holder.resource.id));
        holders.sort_by_cached_key(|holder| {
            let resource = self.resources.get(&*holder.resource.id).copied();
            slots.iter().position(|slot| slot.preassigned.map_or(slot.role == holder.role, |it| Some(it) == resource))
        });
        let event = Named::new(stated.event, event.map_or(stated.event, |event| event.label()));
        Some(Meet { event, duration, times, holders })
    }

    /// The time that comes some places after the one with an id.
    fn time(&self, start: &str, later: u32) -> Named {
        match self.times.get(start).map(|time| time.plus(later)).filter(|&time| self.instance.times().has(time)) {
            Some(time) => Named::time(self.instance, time),
            None if later == 0 => Named::new(start, start),
            None => Named::new(&format!("{start}+{later}"), &format!("period {} from {start}", later + 1)),
        }
    }
}
