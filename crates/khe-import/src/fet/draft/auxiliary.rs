//! What is made up to encode rules: trackers, dummies, and groups of times and events.

use khe_platform::phrases::list;
use khe_platform::{
    EventGroup, EventGroupId, EventGroupKind, EventId, EventResource, Id, Resource, ResourceId, ResourceType,
    ResourceTypeId, TimeGroup, TimeGroupId, TimeGroupKind, TimeId,
};

use super::Draft;
use crate::fet::school::{AUXILIARY, sorted};

impl Draft<'_> {
    /// A resource that attends just these activities, and so is busy whenever one of them runs.
    pub(in crate::fet) fn tracker(&mut self, activities: &[EventId]) -> ResourceId {
        self.named_tracker(activities, self.names_of(activities))
    }

    /// Trackers of the same activities that differ in name are twins, which cost a search nothing.
    pub(in crate::fet) fn named_tracker(&mut self, activities: &[EventId], name: String) -> ResourceId {
        let key = (sorted(activities.iter().copied()), name);
        if let Some(&tracker) = self.trackers.get(&key) {
            return tracker;
        }
        let resource_type = self.auxiliary_type("Tracker");
        let tracker = self.dummy(resource_type, &key.1);
        key.0.iter().for_each(|&event| self.declared.events[event].resources.push(EventResource::preassigned(tracker)));
        self.references += key.0.len() * 10 + self.school.week.time_count() + Self::REFERENCES_PER_ENTITY;
        self.trackers.insert(key, tracker);
        tracker
    }

    pub(in crate::fet) fn dummy(&mut self, resource_type: ResourceTypeId, name: &str) -> ResourceId {
        let number = self.declared.resources.len() - self.school.members.len() + 1;
        let mut resource = Resource::new(format!("{AUXILIARY}Resource{number}"), resource_type);
        name.clone_into(&mut resource.name);
        self.declared.resources.push(resource)
    }

    pub(in crate::fet) fn auxiliary_type(&mut self, name: &str) -> ResourceTypeId {
        let (types, id) = (&mut self.declared.resource_types, format!("{AUXILIARY}{name}"));
        let known = types.entries().find(|(_, known)| known.id == id).map(|(id, _)| id);
        known.unwrap_or_else(|| types.push(ResourceType::new(id)))
    }

    pub(in crate::fet) fn event_group(&mut self, activities: &[EventId]) -> EventGroupId {
        let activities = sorted(activities.iter().copied());
        if let Some(&group) = self.event_groups.get(&activities) {
            return group;
        }
        let id = format!("{AUXILIARY}Activities{}", self.event_groups.len() + 1);
        let mut group = EventGroup::new(id, EventGroupKind::Other);
        group.name = self.names_of(&activities);
        let group = self.declared.event_groups.push(group);
        activities.iter().for_each(|&event| self.declared.events[event].groups.push(group));
        self.references += activities.len() + Self::REFERENCES_PER_ENTITY;
        self.event_groups.insert(activities, group);
        group
    }

    /// "Art 7A #1, #2", or the activities' names if they are of several courses.
    fn names_of(&self, activities: &[EventId]) -> String {
        let activities = Vec::from_iter(sorted(activities).into_iter().map(|&event| &self.school.activities[event]));
        match activities.first() {
            Some(first) if activities.iter().all(|it| it.course == first.course) => {
                format!("{} {}", first.course, list(&activities, |it| format!("#{}", it.number)))
            }
            _ => list(&activities, |it| it.label()),
        }
    }

    /// One of the school's own groups if that has just these times.
    pub(in crate::fet) fn time_group(&mut self, times: &[usize]) -> TimeGroupId {
        if let Some(&group) = self.time_groups.get(times) {
            return group;
        }
        let id = format!("{AUXILIARY}Times{}", self.declared.time_groups.len());
        let mut group = TimeGroup::new(id, TimeGroupKind::Other);
        group.name = self.describe(times);
        let group = self.declared.time_groups.push(group);
        times.iter().for_each(|&time| self.declared.times[TimeId::new(time)].groups.push(group));
        self.time_groups.insert(times.to_vec(), group);
        group
    }

    /// No constraint needs this group. A report knows it by its id, and marks its times.
    pub(in crate::fet) fn mark_breaks(&mut self, times: &[usize]) {
        let mut group = TimeGroup::new(format!("{AUXILIARY}Breaks"), TimeGroupKind::Other);
        "Breaks".clone_into(&mut group.name);
        let group = self.declared.time_groups.push(group);
        times.iter().for_each(|&time| self.declared.times[TimeId::new(time)].groups.push(group));
    }

    fn describe(&self, times: &[usize]) -> String {
        let week = &self.school.week;
        let runs = Vec::from_iter(times.chunk_by(|one, next| one + 1 == *next));
        let run = |run: &&[usize]| {
            let (first, last) = (run[0], run[run.len() - 1]);
            let [(first_day, first_hour), (last_day, last_hour)] = [first, last].map(|time| week.split(time));
            let is_whole = first_hour == 0 && last_hour + 1 == week.hours.len();
            match (first_day == last_day, is_whole) {
                (true, true) => week.days.label(first_day),
                (false, true) => format!("{} to {}", week.days.label(first_day), week.days.label(last_day)),
                _ if first == last => week.label(first),
                (true, false) => format!("{} to {}", week.label(first), week.hours.label(last_hour)),
                (false, false) => format!("{} to {}", week.label(first), week.label(last)),
            }
        };
        if runs.is_empty() { "no time".to_owned() } else { list(&runs, run) }
    }
}
