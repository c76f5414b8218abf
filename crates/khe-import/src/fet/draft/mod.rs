//! The instance while its rules are gathered.

mod auxiliary;
mod declare;
mod locked;

use std::collections::HashMap;

use indexmap::IndexMap;
use khe_platform::{
    Constraint, CostFunction, EventGroupId, EventId, EventResource, Extension, Id, Instance, InstanceBuilder,
    ResourceId, ResourceTypeId, Resources, TimeGroup, TimeGroupId, TimeGroupKind, TimeId, Timetable,
};

pub(super) use self::declare::{DESCRIPTION, declare};
use self::locked::Locked;
pub(super) use self::locked::{Condition, Tie};
use super::school::{AUXILIARY, Kind, School, sorted};
pub(super) use crate::encoding::{Bounds, Changes, Place, ROOM, Shape, Span, Subject, has_holes};
use crate::error::Result;
use crate::limits::MAX_FET_REFERENCES;

/// The role of the real room that a virtual room takes from one of its sets, counted from 0.
pub(super) fn set_role(virtual_room: &str, set: usize) -> String {
    format!("Room {} of {virtual_room}", set + 1)
}

/// What a constraint is called, and what it costs.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Terms<'a> {
    /// The type of the FET rule, from which the constraint's id is made.
    pub(super) type_name: &'a str,
    pub(super) name: String,
    /// `None` if it is hard.
    pub(super) weight: Option<u32>,
    /// Whether any deviation is one breach.
    pub(super) is_step: bool,
}

impl<'a> Terms<'a> {
    pub(super) fn hard(type_name: &'a str, name: impl Into<String>) -> Self {
        Self { type_name, name: name.into(), weight: None, is_step: false }
    }

    /// One breach however large the deviation. A hard rule keeps its slope, which guides a search.
    pub(super) fn once(self) -> Self {
        Self { is_step: self.weight.is_some(), ..self }
    }
}

pub(super) struct Draft<'a> {
    school: &'a School<'a>,
    declared: InstanceBuilder,
    rules: IndexMap<(Terms<'a>, Shape), Vec<Subject>>,
    extensions: Vec<(Terms<'a>, Extension)>,

    pub(super) locked: Locked,
    time_groups: HashMap<Span, TimeGroupId>,
    event_groups: HashMap<Vec<EventId>, EventGroupId>,
    trackers: HashMap<(Vec<EventId>, String), ResourceId>,
    /// How much has been named so far, which is held to a limit.
    references: usize,
}

impl<'a> Draft<'a> {
    /// What an id and a name count as, against the limit on references.
    const REFERENCES_PER_ENTITY: usize = 100;

    pub(super) fn new(school: &'a School<'a>) -> Self {
        let declared = declare(school);
        let mut spans = vec![Span::new(); declared.time_groups.len()];
        for (id, time) in declared.times.entries() {
            time.day.iter().chain(&time.groups).for_each(|group| spans[group.index()].push(id.index()));
        }
        // Days come first, and must win over other groups of the same times.
        let time_groups = spans.into_iter().zip(declared.time_groups.ids()).rev().collect();
        Self {
            school,
            declared,
            rules: IndexMap::new(),
            extensions: Vec::new(),

            locked: Locked::default(),
            time_groups,
            event_groups: HashMap::new(),
            trackers: HashMap::new(),
            references: 0,
        }
    }

    pub(super) fn add(&mut self, terms: &Terms<'a>, subject: impl Into<Subject>, shape: Shape) -> Result<()> {
        let places = if matches!(shape, Shape::Changes(..)) { self.school.rooms.len() } else { 0 };
        self.spend(shape.size() + places + 10)?;
        if terms.weight != Some(0) {
            self.rules.entry((terms.clone(), shape)).or_default().push(subject.into());
        }
        Ok(())
    }

    pub(super) fn add_extension(&mut self, terms: &Terms<'a>, extension: impl Into<Extension>) -> Result<()> {
        if terms.weight != Some(0) {
            self.extensions.push((terms.clone(), extension.into()));
        }
        self.spend(Self::REFERENCES_PER_ENTITY)
    }

    /// Counts references against the limit, so that a file whose encoding would be huge is refused early.
    pub(super) fn spend(&mut self, references: usize) -> Result<()> {
        self.references = self.references.saturating_add(references);
        if self.references <= MAX_FET_REFERENCES {
            return Ok(());
        }
        let message = format!("the rules would name over {MAX_FET_REFERENCES} times, activities and resources");
        Err(self.school.source.error(message).help("shorten the longest lists of activities, or split the school"))
    }

    /// Gives an activity a role, which a solver fills unless `resource` does.
    pub(super) fn add_role(&mut self, activity: EventId, role: &str, of: ResourceTypeId, resource: Option<ResourceId>) {
        let mut needed = EventResource::open(role, of);
        needed.resource = resource;
        self.declared.events[activity].resources.push(needed);
    }

    /// Makes the role that an activity got last add 1 to a workload, whatever the activity's duration.
    pub(super) fn count_last_role_once(&mut self, activity: EventId) {
        self.declared.events[activity].resources.last_mut().into_iter().for_each(|role| role.workload = Some(1));
    }

    pub(super) fn room_type() -> ResourceTypeId {
        declare::resource_type(Kind::Room)
    }

    /// The instance, and the timetable of any locks that were not taken as rules.
    pub(super) fn finish(mut self, remarks: Option<String>) -> Result<(Instance, Option<Timetable>)> {
        self.preassign_starts();
        let mut constraints = Vec::new();
        for ((terms, shape), subjects) in std::mem::take(&mut self.rules) {
            for subjects in without_repeats(subjects, terms.weight.is_some()) {
                constraints.push((terms.clone(), self.constraint(&shape, &subjects)));
            }
        }
        constraints.extend(self.extensions.into_iter().map(|(terms, it)| (terms, Constraint::hard_extension("", it))));
        let mut counts = HashMap::new();
        for (terms, mut constraint) in constraints {
            let count = counts.entry(terms.type_name).and_modify(|count| *count += 1).or_insert(1);
            (constraint.id, constraint.name) = (format!("{}-{count}", terms.type_name), terms.name);
            (constraint.required, constraint.weight) = (terms.weight.is_none(), terms.weight.unwrap_or(1));
            constraint.cost_function = if terms.is_step { CostFunction::Step } else { CostFunction::Linear };
            self.declared.constraints.push(constraint);
        }
        if !self.declared.time_groups.iter().any(TimeGroup::is_auxiliary) {
            // This makes even the simplest school count as encoded, and so be shown as the others are.
            self.declared.time_groups.push(TimeGroup::new(format!("{AUXILIARY}Times"), TimeGroupKind::Other));
        }
        self.declared.metadata.remarks = remarks;
        let source = self.school.source;
        let instance =
            self.declared.build().map_err(|it| source.error(&it.errors[0].message).help(&it.errors[0].help))?;
        let timetable = self.locked.timetable(&instance).map_err(|error| source.error(error.message))?;
        Ok((instance, timetable))
    }

    fn constraint(&mut self, shape: &Shape, subjects: &[Subject]) -> Constraint {
        let places = if let Shape::Changes(place, ..) = shape { self.places(*place) } else { Resources::default() };
        shape.constraint(subjects, places, |span| self.time_group(span))
    }

    fn places(&self, place: Place) -> Resources {
        let rooms = self.school.rooms.values().map(|room| room.resource);
        match place {
            Place::Room => Resources::of(rooms),
            // A room's only group is its building.
            Place::Building => {
                Resources::of_groups(sorted(rooms.flat_map(|it| self.declared.resources[it].groups.clone())))
            }
        }
    }

    /// XESTT does not charge a preassigned start, so a lock that breaks another rule on starts stays a constraint.
    fn preassign_starts(&mut self) {
        let mut fixed = self.locked.only_starts.clone();
        fixed.retain(|event, start| self.locked.starts.get(event).is_none_or(|released| released == start));
        for ((_, shape), subjects) in &self.rules {
            let Shape::Starts(allowed) = shape else { continue };
            for subject in subjects {
                if let Subject::Event(event) = subject
                    && fixed.get(event).is_some_and(|start| allowed.binary_search(start).is_err())
                {
                    fixed.remove(event);
                }
            }
        }
        for ((_, shape), subjects) in &mut self.rules {
            if matches!(shape, Shape::Starts(_) | Shape::Timed) {
                subjects.retain(|it| !matches!(it, Subject::Event(event) if fixed.contains_key(event)));
            }
        }
        for (&event, &start) in &fixed {
            self.declared.events[event].time = Some(TimeId::new(start));
        }
    }
}

/// Lists in which no subject stands twice. A soft rule that a file repeats is charged again, in a further list.
fn without_repeats(mut subjects: Vec<Subject>, keep_repeats: bool) -> Vec<Vec<Subject>> {
    subjects.sort_unstable();
    let mut lists: Vec<Vec<Subject>> = Vec::new();
    for same in subjects.chunk_by(|one, next| one == next) {
        let count = if keep_repeats { same.len() } else { 1 };
        lists.resize(lists.len().max(count), Vec::new());
        lists[..count].iter_mut().for_each(|list| list.push(same[0]));
    }
    lists
}
