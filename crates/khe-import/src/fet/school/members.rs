//! Teachers, students and rooms: all that becomes a resource.

use khe_platform::{EventId, IdVec, ResourceId};

use super::register::Register;
use super::version::{Mode, Version};
use crate::encoding::{Ids, sorted};
use crate::error::Result;
use crate::fet::xml::Element;
use crate::limits::MAX_FET_ROOM_SETS;

const NUMBERS: [&str; 5] = ["One", "Two", "Three", "Four", "Five"];
const LEVELS: [&str; 3] = ["Year", "Group", "Subgroup"];

#[derive(Clone, Copy, PartialEq)]
pub(in crate::fet) enum Kind {
    Teacher,
    Subgroup,
    Room,
}

pub(in crate::fet) struct Member<'a> {
    pub(in crate::fet) id: String,
    pub(in crate::fet) name: &'a str,
    pub(in crate::fet) kind: Kind,
    /// Those of a teacher or a subgroup, in order.
    pub(in crate::fet) activities: Vec<EventId>,
}

pub(in crate::fet) struct Teacher {
    pub(in crate::fet) resource: ResourceId,
    /// On how many days they may work both morning and afternoon, if that is limited.
    pub(in crate::fet) whole_days: Option<u32>,
}

/// A year, a group or a subgroup.
pub(in crate::fet) struct StudentsSet {
    level: usize,
    pub(in crate::fet) size: u32,
    /// The sets that it is divided into.
    pub(in crate::fet) parts: Vec<usize>,
    /// The undivided sets in it, which may be just itself.
    pub(in crate::fet) subgroups: Vec<ResourceId>,
}

pub(in crate::fet) struct Room {
    pub(in crate::fet) resource: ResourceId,
    pub(in crate::fet) capacity: u32,
    pub(in crate::fet) building: Option<usize>,
    pub(in crate::fet) is_virtual: bool,
    /// A virtual room takes one real room from each.
    pub(in crate::fet) sets: Vec<Vec<usize>>,
}

#[derive(Default)]
pub(super) struct Members<'a> {
    pub(super) all: IdVec<ResourceId, Member<'a>>,
    ids: Ids,
}

impl<'a> Members<'a> {
    fn add(&mut self, name: &'a str, kind: Kind, noun: &str) -> ResourceId {
        self.all.push(Member { id: self.ids.claim(name, noun), name, kind, activities: Vec::new() })
    }

    pub(super) fn teachers(&mut self, root: Element<'a>, version: &Version) -> Result<Register<'a, Teacher>> {
        let mut teachers = Register::new("teacher");
        for teacher in root.items("Teachers_List", "Teacher") {
            let name = teacher.child("Name")?;
            let whole_days = match teacher.optional("Mornings_Afternoons_Behavior")? {
                Some(behaviour) if version.mode == Mode::HalfDays => whole_days(behaviour)?,
                _ => version.has_exclusive_teachers().then_some(0),
            };
            teachers
                .define(name, Teacher { resource: self.add(name.text()?, Kind::Teacher, "teacher"), whole_days })?;
        }
        for (days, number) in (1..).zip(NUMBERS).filter(|_| version.has_old_half_days()) {
            let list = format!("Exception_Teachers_{number}_Day{}_List", if days == 1 { "" } else { "s" });
            for name in root.items(&list, "Teacher") {
                let index = teachers.find(name)?;
                teachers[index].whole_days = Some(days);
            }
        }
        Ok(teachers)
    }

    pub(super) fn students(&mut self, root: Element<'a>) -> Result<Register<'a, StudentsSet>> {
        let mut sets = Register::new("students set");
        for year in root.items("Students_List", LEVELS[0]) {
            students_set(&mut sets, year, 0)?;
        }
        for index in 0..sets.len() {
            if sets[index].parts.is_empty() {
                sets[index].subgroups = vec![self.add(sets.name(index), Kind::Subgroup, "students")];
            }
        }
        for level in [1, 0] {
            for index in 0..sets.len() {
                if sets[index].level == level && !sets[index].parts.is_empty() {
                    let parts = sorted(sets[index].parts.iter().copied());
                    sets[index].subgroups = sorted(parts.iter().flat_map(|&part| sets[part].subgroups.iter().copied()));
                }
            }
        }
        Ok(sets)
    }

    pub(super) fn rooms(&mut self, root: Element<'a>, buildings: &Register<'a, ()>) -> Result<Register<'a, Room>> {
        let (mut rooms, elements) = (Register::new("room"), Vec::from_iter(root.items("Rooms_List", "Room")));
        for room in &elements {
            let name = room.child("Name")?;
            let declared = Room {
                resource: self.add(name.text()?, Kind::Room, "room"),
                capacity: room.optional_number("Capacity")?.unwrap_or(u32::MAX),
                building: buildings.find_optional(*room, "Building")?,
                is_virtual: room.flag("Virtual", false)?,
                sets: Vec::new(),
            };
            rooms.define(name, declared)?;
        }
        for (index, room) in elements.into_iter().enumerate() {
            let real = |name: Element<'_>| match rooms.find(name)? {
                index if !rooms[index].is_virtual => Ok(index),
                _ => Err(name.error(format!("room {} is virtual", name.value()?), "list only real rooms in a set")),
            };
            let mut sets = Vec::new();
            for set in room.counted("Number_of_Sets_of_Real_Rooms", "Set_of_Real_Rooms")? {
                let names = set.counted("Number_of_Real_Rooms", "Real_Room")?;
                sets.push(sorted(names.into_iter().map(real).collect::<Result<Vec<_>>>()?));
            }
            if sets.len() > MAX_FET_ROOM_SETS {
                let message = format!("a virtual room has {} sets of real rooms", sets.len());
                return Err(room.error(message, format!("the limit is {MAX_FET_ROOM_SETS}")));
            }
            if rooms[index].is_virtual {
                rooms[index].sets = sets;
            }
        }
        Ok(rooms)
    }
}

fn whole_days(behaviour: Element<'_>) -> Result<Option<u32>> {
    let value = behaviour.value()?;
    let is_exception = |number: &&str| ["day", "days"].iter().any(|it| value.is(&format!("{number} {it} exception")));
    match NUMBERS.iter().position(is_exception) {
        Some(index) => Ok(Some(index as u32 + 1)),
        None if value.is("Exclusive") => Ok(Some(0)),
        None if value.is("Unrestricted") => Ok(None),
        None => Err(behaviour.error(
            format!("the behaviour {value} is not known"),
            "write Unrestricted, Exclusive, One day exception, Two days exception and so on up to five",
        )),
    }
}

/// A group may stand in several years, and a subgroup in several groups. The same name is then the same set.
fn students_set<'a>(sets: &mut Register<'a, StudentsSet>, set: Element<'a>, level: usize) -> Result<usize> {
    let (name, size) = (set.child("Name")?, set.optional_number("Number_of_Students")?.unwrap_or(0));
    let index = match sets.position(name.text()?) {
        Some(index) if level > 0 && sets[index].level == level => index,
        _ => sets.define(name, StudentsSet { level, size, parts: Vec::new(), subgroups: Vec::new() })?,
    };
    for part in LEVELS.get(level + 1).into_iter().flat_map(|tag| set.all(tag)) {
        let part = students_set(sets, part, level + 1)?;
        sets[index].parts.push(part);
    }
    Ok(index)
}
