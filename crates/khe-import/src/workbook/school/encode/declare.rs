//! Declares the school's own times, resources and events.

use std::collections::HashMap;

use indexmap::IndexMap;
use khe_platform::{
    Event, EventGroup, EventGroupKind, EventResource, Id, Resource, ResourceGroup, ResourceId, ResourceType,
    ResourceTypeId, Time, TimeGroup, TimeGroupKind, TimeId,
};

use super::draft::Draft;
use crate::encoding::{AUXILIARY, Ids, ROOM, Span, sorted};
use crate::workbook::school::model::{Lesson, Need};
use crate::workbook::school::timetable::{Edited, Part};
use crate::workbook::sheets::Register;

pub(super) const TEACHER: &str = "Teacher";

/// `Room`, `Room 2`.
pub(super) fn role(kind: &str, index: usize) -> String {
    if index == 0 { kind.to_owned() } else { format!("{kind} {}", index + 1) }
}

impl Draft<'_, '_> {
    pub(super) fn declare(&mut self, edited: Option<&Edited>) {
        self.declare_times();
        let [teachers, classes, rooms] =
            [TEACHER, "Class", ROOM].map(|name| self.declared.resource_types.push(ResourceType::new(name)));
        let (school, mut ids) = (self.school, Ids::default());
        self.classes = self.declare_resources(&school.classes.register, classes, &mut ids);
        self.teachers = self.declare_resources(&school.teachers.register, teachers, &mut ids);
        self.rooms = self.declare_resources(&school.rooms.register, rooms, &mut ids);
        self.declare_buildings(rooms);
        self.declare_events([teachers, rooms], edited);
        self.declare_pupils(classes);
    }

    fn declare_times(&mut self) {
        let (week, mut ids) = (&self.school.week, Ids::default());
        for time in 0..week.time_count() {
            self.declared.times.push(Time::new(ids.claim(&week.label(time), "time")));
        }
        let mut groups = Vec::from_iter(
            week.days.iter().map(|it| (it.label.clone(), TimeGroupKind::Day, Span::from_iter(it.times.clone()))),
        );
        for (index, name) in week.weeks.iter().enumerate().filter(|_| week.weeks.len() > 1) {
            groups.push((format!("Week {name}"), TimeGroupKind::Week, self.days(Some(index)).concat()));
        }
        let mut hours = IndexMap::<_, Span>::new();
        for day in &week.days {
            let own = day.hours.iter().filter(|it| it.0 < day.times.len());
            own.for_each(|(period, name)| hours.entry(name.clone()).or_default().push(day.times.start + period));
        }
        groups.extend(hours.into_iter().map(|(name, times)| (name, TimeGroupKind::Other, times)));
        let mut ids = Ids::default();
        for (name, kind, times) in groups {
            let group = self.declared.time_groups.push(TimeGroup::new(ids.claim(&name, "times"), kind));
            for &time in &times {
                let time = &mut self.declared.times[TimeId::new(time)];
                match kind {
                    TimeGroupKind::Day => time.day = Some(group),
                    TimeGroupKind::Week => time.week = Some(group),
                    TimeGroupKind::Other => time.groups.push(group),
                }
            }
            if kind != TimeGroupKind::Other {
                self.time_groups.entry(times).or_insert(group);
            }
        }
        // This makes even the simplest school count as encoded, and so be shown as the others are.
        self.declared.time_groups.push(TimeGroup::new(format!("{AUXILIARY}Times"), TimeGroupKind::Other));
    }

    fn declare_resources(&mut self, names: &Register, kind: ResourceTypeId, ids: &mut Ids) -> Vec<ResourceId> {
        let noun = self.declared.resource_types[kind].id.to_lowercase();
        let declare = |name: &str| {
            let mut resource = Resource::new(ids.claim(name, &noun), kind);
            name.clone_into(&mut resource.name);
            self.declared.resources.push(resource)
        };
        names.names().map(declare).collect()
    }

    fn declare_buildings(&mut self, kind: ResourceTypeId) {
        let (mut groups, mut ids) = (HashMap::new(), Ids::default());
        for (room, &id) in self.school.rooms.items.iter().zip(&self.rooms) {
            let Some(name) = &room.building else { continue };
            let new = || self.declared.resource_groups.push(ResourceGroup::new(ids.claim(name, "building"), kind));
            self.declared.resources[id].groups.push(*groups.entry(name).or_insert_with(new));
        }
        self.buildings.groups = sorted(groups.into_values());
    }

    /// The subject, with the group if the lesson is for one. Grids show this, and the class beside it.
    fn course(&self, lesson: &Lesson<'_>) -> String {
        let subject = self.school.subjects.name(lesson.subject);
        match &sorted(lesson.members.iter().map(|&member| self.school.group_name(member)))[..] {
            [Some(group)] if *group != subject => format!("{subject} ({group})"),
            _ => subject.to_owned(),
        }
    }

    fn declare_events(&mut self, [teachers, rooms]: [ResourceTypeId; 2], edited: Option<&Edited>) {
        let (school, mut courses, mut ids) = (self.school, HashMap::new(), Ids::default());
        for (index, series) in school.series.iter().enumerate() {
            let (lesson, parts) = (&school.lessons[series.lesson], edited.map_or(&[][..], |it| &it.parts[index]));
            let mut event = Event::new(&series.id, lesson.periods() as u32);
            event.name.clone_from(&lesson.name);
            event.course = Some(*courses.entry(self.course(lesson)).or_insert_with_key(|name| {
                self.declared.event_groups.push(EventGroup::new(ids.claim(name, "subject"), EventGroupKind::Course))
            }));
            event
                .resources
                .extend(slots(&lesson.teachers, (TEACHER, teachers, &self.teachers), parts, |it| &it.teachers));
            event.resources.extend(slots(&lesson.rooms, (ROOM, rooms, &self.rooms), parts, |it| &it.rooms));
            let classes = sorted(lesson.members.iter().map(|member| self.classes[member.class]));
            event.resources.extend(classes.into_iter().map(EventResource::preassigned));
            self.events[series.lesson].push(self.declared.events.push(event));
        }
    }

    /// A class with groups or electives is in several lessons at once, so hidden resources bear its rules. They share a
    /// hidden resource group with it.
    fn declare_pupils(&mut self, kind: ResourceTypeId) {
        let mut ids = Ids::default();
        for pupils in &self.school.pupils {
            let class = self.classes[pupils.class];
            if pupils.one_of == 1 && pupils.lessons.len() == pupils.offered.len() {
                self.pupils.push(class);
                continue;
            }
            let whole = &mut self.declared.resources[class];
            if whole.groups.is_empty() {
                let group = ResourceGroup::new(format!("{AUXILIARY}{}", whole.id), kind);
                whole.groups.push(self.declared.resource_groups.push(group));
            }
            let mut resource = Resource::new(format!("{AUXILIARY}{}", ids.claim(&pupils.name, "pupils")), kind);
            (resource.name, resource.groups) = (pupils.name.clone(), whole.groups.clone());
            let resource = self.declared.resources.push(resource);
            for &event in pupils.lessons.iter().flat_map(|&lesson| &self.events[lesson]) {
                self.declared.events[event].resources.push(EventResource::preassigned(resource));
            }
            self.pupils.push(resource);
        }
    }
}

/// A need with one choice is preassigned, which a search handles best. But if an edited row goes against it, the slot
/// stays open, so that the timetable can hold that row and a constraint can say what is wrong with it.
fn slots(
    needs: &[Need],
    (name, kind, resources): (&str, ResourceTypeId, &[ResourceId]),
    parts: &[Part],
    held: fn(&Part) -> &[Option<usize>],
) -> Vec<EventResource> {
    let slot = |(index, need): (usize, &Need)| {
        let mut slot = EventResource::open(role(name, index), kind);
        if let [only] = need.choices[..] {
            slot.resource = parts.iter().all(|part| held(part)[index] == Some(only)).then(|| resources[only]);
        }
        slot
    };
    needs.iter().enumerate().map(slot).collect()
}
