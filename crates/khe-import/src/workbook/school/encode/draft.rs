//! The instance while its rules are gathered.

use std::collections::HashMap;

use khe_platform::phrases::list;
use khe_platform::{
    EventGroup, EventGroupId, EventGroupKind, EventId, Id, InstanceBuilder, ResourceId, Resources, TimeGroup,
    TimeGroupId, TimeGroupKind, TimeId,
};

use crate::encoding::{AUXILIARY, Ids, Shape, Span, Subject};
use crate::workbook::importance::Importance;
use crate::workbook::school::columns::RULE_NAMES;
use crate::workbook::school::model::{School, Wish};
use crate::workbook::sheets::Place;

/// What a constraint is called, and what it costs.
#[derive(Clone)]
pub(super) struct Terms {
    id: String,
    name: String,
    importance: Importance,
}

impl Terms {
    /// `owner` is the id of what it is about, and `column` the heading of its cell.
    pub(super) fn required(owner: &str, column: &str, place: &Place, words: impl std::fmt::Display) -> Self {
        Self { id: format!("{column}: {owner}"), name: format!("{place}: {words}"), importance: Importance::Must }
    }

    pub(super) fn about(self, owner: &str) -> Self {
        Self { id: format!("{}: {owner}", self.id), ..self }
    }

    pub(super) fn costing(self, importance: Importance) -> Self {
        Self { importance, ..self }
    }
}

pub(super) struct Draft<'s, 'a> {
    pub(super) school: &'s School<'a>,
    pub(super) declared: InstanceBuilder,
    pub(super) teachers: Vec<ResourceId>,
    pub(super) rooms: Vec<ResourceId>,
    pub(super) classes: Vec<ResourceId>,
    /// The resource that bears the rules of each set of pupils.
    pub(super) pupils: Vec<ResourceId>,
    pub(super) buildings: Resources,
    /// The events of each lesson.
    pub(super) events: Vec<Vec<EventId>>,
    pub(super) time_groups: HashMap<Span, TimeGroupId>,
    event_groups: HashMap<Vec<EventId>, EventGroupId>,
    ids: Ids,
}

impl<'s, 'a> Draft<'s, 'a> {
    pub(super) fn new(school: &'s School<'a>, id: &str) -> Self {
        let mut declared = InstanceBuilder::new(id);
        id.clone_into(&mut declared.metadata.name);
        "A school from a workbook, converted by khe".clone_into(&mut declared.metadata.description);
        let (teachers, rooms, classes, pupils, buildings, time_groups, event_groups, ids) = Default::default();
        let events = vec![Vec::new(); school.lessons.len()];
        Self { school, declared, teachers, rooms, classes, pupils, buildings, events, time_groups, event_groups, ids }
    }

    /// The terms of a row of `Rules`.
    pub(super) fn wish(&self, wish: Wish) -> Terms {
        let ((importance, place), name) = (self.school.wishes.of(wish), RULE_NAMES[wish as usize]);
        Terms { id: name.to_owned(), name: format!("{place}: {name}"), importance }
    }

    pub(super) fn add(&mut self, terms: &Terms, subject: impl Into<Subject>, shape: &Shape) {
        self.add_all(terms, &[subject.into()], shape);
    }

    pub(super) fn add_all(&mut self, terms: &Terms, subjects: &[Subject], shape: &Shape) {
        if terms.importance == Importance::Weight(0)
            || subjects.is_empty()
            || !self.school.spend(shape.size() + subjects.len())
        {
            return;
        }
        let places = if matches!(shape, Shape::Changes(..)) { self.buildings.clone() } else { Resources::default() };
        let mut constraint = shape.constraint(subjects, places, |span| self.time_group(span));
        (constraint.id, constraint.name) = (self.ids.claim(&terms.id, "rule"), terms.name.clone());
        if let Importance::Weight(weight) = terms.importance {
            (constraint.required, constraint.weight) = (false, weight);
        }
        self.declared.constraints.push(constraint);
    }

    /// A day or a week if that has just these times.
    fn time_group(&mut self, times: &[usize]) -> TimeGroupId {
        if let Some(&group) = self.time_groups.get(times) {
            return group;
        }
        let mut group = TimeGroup::new(format!("{AUXILIARY}Times{}", self.time_groups.len()), TimeGroupKind::Other);
        group.name = list(times, |&time| self.declared.times[TimeId::new(time)].label());
        let group = self.declared.time_groups.push(group);
        self.time_groups.insert(times.to_vec(), group);
        times.iter().for_each(|&time| self.declared.times[TimeId::new(time)].groups.push(group));
        group
    }

    pub(super) fn event_group(&mut self, events: &[EventId], name: &str) -> EventGroupId {
        if let Some(&group) = self.event_groups.get(events) {
            return group;
        }
        let mut group =
            EventGroup::new(format!("{AUXILIARY}Lessons{}", self.event_groups.len()), EventGroupKind::Other);
        name.clone_into(&mut group.name);
        let group = self.declared.event_groups.push(group);
        self.event_groups.insert(events.to_vec(), group);
        events.iter().for_each(|&event| self.declared.events[event].groups.push(group));
        group
    }

    /// The times of each day of a week, or of the whole cycle.
    pub(super) fn days(&self, week: Option<usize>) -> Vec<Span> {
        self.school.week.days_of(week).map(|day| day.times.clone().collect()).collect()
    }
}
