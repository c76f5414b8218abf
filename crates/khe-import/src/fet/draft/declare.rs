//! Declares the school's own times, resources and events.

use std::collections::HashMap;

use khe_platform::{
    Event, EventGroup, EventGroupKind, EventResource, Id, InstanceBuilder, Resource, ResourceGroup, ResourceGroupId,
    ResourceType, ResourceTypeId, Time, TimeGroup, TimeGroupKind, TimeId,
};

use crate::encoding::bells;
use crate::fet::school::{Ids, Kind, Mode, School, Unit, Week, label};

pub(in crate::fet) const DESCRIPTION: &str = "A school from FET, converted by khe import";

pub(in crate::fet) fn declare(school: &School<'_>) -> InstanceBuilder {
    let mut declared = InstanceBuilder::new(school.source.stem());
    // FET writes the second of these for a school that has given no name.
    let is_unnamed = ["", "Default institution"].contains(&school.institution.as_str());
    let name = if is_unnamed { school.source.stem() } else { &school.institution };
    name.clone_into(&mut declared.metadata.name);
    DESCRIPTION.clone_into(&mut declared.metadata.description);
    times(&mut declared, &school.week);
    let groups = resources(&mut declared, school);
    events(&mut declared, school, &groups);
    declared
}

pub(super) fn resource_type(kind: Kind) -> ResourceTypeId {
    ResourceTypeId::new(kind as usize)
}

fn times(declared: &mut InstanceBuilder, week: &Week<'_>) {
    let (mut time_ids, mut group_ids) = (Ids::default(), Ids::default());
    for name in (0..week.time_count()).map(|time| week.label(time)) {
        let mut time = Time::new(time_ids.claim(&name, "time"));
        time.name = name;
        declared.times.push(time);
    }
    let mut add = |name: &str, kind: TimeGroupKind, times: &mut dyn Iterator<Item = usize>| {
        let mut group = TimeGroup::new(group_ids.claim(name, "times"), kind);
        name.clone_into(&mut group.name);
        let group = declared.time_groups.push(group);
        for time in times {
            let time = &mut declared.times[TimeId::new(time)];
            if kind == TimeGroupKind::Day { time.day = Some(group) } else { time.groups.push(group) }
        }
    };
    let days = week.periods(Unit::RealDay);
    for (name, day) in week.real_days.iter().zip(&days) {
        add(name, TimeGroupKind::Day, &mut day.clone());
    }
    if matches!(week.mode, Mode::HalfDays | Mode::Terms) {
        let has_terms = week.mode == Mode::Terms;
        for (index, mut times) in week.periods(if has_terms { Unit::Term } else { Unit::Day }).into_iter().enumerate() {
            let name = if has_terms { format!("Term {}", index + 1) } else { week.days.label(index) };
            add(&name, TimeGroupKind::Other, &mut times);
        }
    }
    let periods = bells::periods(&week.real_hours).filter(|periods| periods.len() == days[0].len());
    for (hour, period) in periods.iter().flatten().enumerate() {
        add(period, TimeGroupKind::Other, &mut days.iter().map(|day| day.start + hour));
    }
}

/// Returns the resource group of each students set that is divided.
fn resources(declared: &mut InstanceBuilder, school: &School<'_>) -> Vec<Option<ResourceGroupId>> {
    let type_count = if school.rooms.len() == 0 { 2 } else { 3 };
    for name in &["Teacher", "Class", "Room"][..type_count] {
        declared.resource_types.push(ResourceType::new(*name));
    }
    for member in school.members.iter() {
        let mut resource = Resource::new(&member.id, resource_type(member.kind));
        resource.name = label(member.name);
        declared.resources.push(resource);
    }
    let mut ids = Ids::default();
    let mut add = |name: &str, noun: &str, kind: Kind, members: &[_]| {
        let mut group = ResourceGroup::new(ids.claim(name, noun), resource_type(kind));
        group.name = label(name);
        let group = declared.resource_groups.push(group);
        members.iter().for_each(|&member| declared.resources[member].groups.push(group));
        group
    };
    let sets = school.students.names().zip(school.students.values());
    let groups =
        sets.map(|(name, set)| (!set.parts.is_empty()).then(|| add(name, "students", Kind::Subgroup, &set.subgroups)));
    let groups = groups.collect();
    let mut buildings = vec![Vec::new(); school.buildings.len()];
    for room in school.rooms.values() {
        room.building.into_iter().for_each(|building| buildings[building].push(room.resource));
    }
    for (name, rooms) in school.buildings.names().zip(buildings).filter(|(_, rooms)| !rooms.is_empty()) {
        add(name, "building", Kind::Room, &rooms);
    }
    groups
}

fn events(declared: &mut InstanceBuilder, school: &School<'_>, groups: &[Option<ResourceGroupId>]) {
    let (mut courses, mut ids) = (HashMap::new(), Ids::default());
    for activity in school.activities.iter() {
        let mut event = Event::new(activity.id(), activity.duration as u32);
        event.name = activity.label();
        event.course = Some(*courses.entry(&activity.course).or_insert_with(|| {
            declared.event_groups.push(EventGroup::new(ids.claim(&activity.course, "course"), EventGroupKind::Course))
        }));
        event.resources.extend(activity.teachers.iter().copied().map(EventResource::preassigned));
        let mut attending = std::collections::HashSet::new();
        let mut sets = activity.students.clone();
        sets.sort_by_key(|&set| std::cmp::Reverse(school.students[set].subgroups.len()));
        for set in sets {
            // A subgroup that came through two sets would clash with itself.
            let subgroups = &school.students[set].subgroups;
            let new = Vec::from_iter(subgroups.iter().copied().filter(|&subgroup| attending.insert(subgroup)));
            match groups[set] {
                Some(group) if new.len() == subgroups.len() => event.resource_groups.push(group),
                _ => event.resources.extend(new.into_iter().map(EventResource::preassigned)),
            }
        }
        declared.events.push(event);
    }
}
