//! What a FET file declares, apart from its constraints.

mod activities;
mod members;
mod register;
mod version;
mod week;

use std::collections::HashMap;

use khe_platform::{EventId, IdVec, ResourceId};

pub(super) use self::activities::Activity;
pub(super) use self::members::Kind;
use self::members::{Member, Members, Room, StudentsSet, Teacher};
use self::register::Register;
pub(super) use self::register::label;
pub(super) use self::version::Mode;
use self::version::Version;
pub(super) use self::week::{Unit, Week};
use super::xml::{Element, File};
use crate::Source;
pub(super) use crate::encoding::{AUXILIARY, Ids, sorted};
use crate::error::Result;

pub(super) const TIME_RULES: &str = "Time_Constraints_List";
pub(super) const SPACE_RULES: &str = "Space_Constraints_List";

/// Members and active activities are numbered as the resources and events that they become.
pub(super) struct School<'a> {
    pub(super) source: Source<'a>,
    pub(super) root: Element<'a>,
    pub(super) version: Version,
    pub(super) institution: String,
    pub(super) week: Week<'a>,
    pub(super) subjects: Register<'a, ()>,
    pub(super) tags: Register<'a, ()>,
    pub(super) buildings: Register<'a, ()>,
    pub(super) teachers: Register<'a, Teacher>,
    pub(super) students: Register<'a, StudentsSet>,
    pub(super) rooms: Register<'a, Room>,
    pub(super) members: IdVec<ResourceId, Member<'a>>,
    pub(super) activities: IdVec<EventId, Activity>,
    /// What each `Id` stands for. An activity that is switched off has no event.
    numbers: HashMap<u32, Option<EventId>>,
}

impl<'a> School<'a> {
    pub(super) fn read(file: &'a File<'a>) -> Result<Self> {
        let root = file.root();
        let version = Version::read(root)?;
        let names = |list, item, kind| {
            let mut register = Register::new(kind);
            root.items(list, item).try_for_each(|it| register.define(it.child("Name")?, ()).map(drop))?;
            Ok(register)
        };
        let (mut members, buildings) = (Members::default(), names("Buildings_List", "Building", "building")?);
        let mut school = Self {
            source: file.source,
            root,
            institution: label(root.optional("Institution_Name")?.map_or(Ok(""), Element::text)?),
            week: Week::read(root, version.mode)?,
            subjects: names("Subjects_List", "Subject", "subject")?,
            tags: names("Activity_Tags_List", "Activity_Tag", "activity tag")?,
            teachers: members.teachers(root, &version)?,
            students: members.students(root)?,
            rooms: members.rooms(root, &buildings)?,
            buildings,
            version,
            members: members.all,
            activities: IdVec::default(),
            numbers: HashMap::new(),
        };
        school.read_activities()?;
        Ok(school)
    }

    /// The constraints that are switched on, those on time first.
    pub(super) fn constraints(&self) -> Result<Vec<Element<'a>>> {
        let mut active = Vec::new();
        for list in [TIME_RULES, SPACE_RULES].into_iter().flat_map(|list| self.root.all(list)) {
            for constraint in list.children().map(Element::enter) {
                active.extend(constraint.is_active()?.then_some(constraint));
            }
        }
        Ok(active)
    }

    pub(super) fn members_of(&self, kind: Kind) -> impl Iterator<Item = ResourceId> {
        self.members.entries().filter(move |(_, member)| member.kind == kind).map(|(id, _)| id)
    }
}

/// A constraint's weight in thousandths, or `None` if it is hard.
pub(super) fn weight(constraint: Element<'_>) -> Result<Option<u32>> {
    let element = constraint.child("Weight_Percentage")?;
    let value = element.value()?;
    match value.text.parse::<f64>() {
        Ok(100.0) => Ok(None),
        Ok(percent) if (0.0..100.0).contains(&percent) => Ok(Some((percent * 10.0).round() as u32)),
        _ => Err(element.error(format!("the weight is {value}"), "write a percentage from 0 to 100, such as 99.5")),
    }
}
