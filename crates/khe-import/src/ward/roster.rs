//! Rosters that fill the tasks of a ward.

use std::collections::BTreeSet;

use khe_platform::check::evaluate;
use khe_platform::{Cost, Id, IdVec, Instance, Placement, ResourceId, Timetable};

/// The skill that a role such as `Senior-2` asks for; none for one such as `Spare2`.
pub(crate) fn skill_of(role: &str) -> Option<&str> {
    role.rsplit_once('-').map(|(skill, _)| skill)
}

/// The skills of each nurse, which a ward keeps as resource groups such as `Skill:Senior`.
pub(crate) struct Skills<'a>(pub(crate) IdVec<ResourceId, BTreeSet<&'a str>>);

impl<'a> Skills<'a> {
    pub(crate) fn of(instance: &'a Instance) -> Self {
        let skill = |&group| instance.resource_groups()[group].id.strip_prefix("Skill:");
        Self(instance.resources().iter().map(|nurse| nurse.groups.iter().filter_map(skill).collect()).collect())
    }

    fn suit(&self, nurse: ResourceId, role: Option<&str>) -> bool {
        role.and_then(skill_of).is_none_or(|skill| self.0[nurse].contains(skill))
    }
}

/// A solution under construction.
pub(crate) struct Roster<'a> {
    instance: &'a Instance,
    shift_types: usize,
    placements: Vec<Placement>,
}

impl<'a> Roster<'a> {
    pub(crate) fn new(instance: &'a Instance, shift_types: usize) -> Self {
        let placements = instance.events().entries().map(|(event, declared)| Placement {
            event,
            duration: 1,
            time: declared.time,
            resources: vec![None; declared.resources.len()],
        });
        Self { instance, shift_types, placements: placements.collect() }
    }

    /// Gives the nurse the shift's first free task whose role suits. Returns whether there is one.
    pub(crate) fn assign(&mut self, nurse: usize, day: usize, shift: usize, suits: impl Fn(&str) -> bool) -> bool {
        let placement = &mut self.placements[day * self.shift_types + shift];
        let mut tasks = placement.resources.iter_mut().zip(self.instance.slots(placement.event));
        let free = tasks.find(|(held, slot)| held.is_none() && slot.role.as_deref().is_some_and(&suits));
        free.map(|(held, _)| *held = Some(ResourceId::new(nurse))).is_some()
    }

    /// Gives as many nurses as can be a task whose skill they have, without a change to who works when.
    pub(crate) fn match_skills(&mut self) {
        let skills = Skills::of(self.instance);
        for placement in &mut self.placements {
            let slots = self.instance.slots(placement.event);
            let suits = |nurse, task: usize| skills.suit(nurse, slots[task].role.as_deref());
            if placement.resources.iter().enumerate().all(|(task, held)| held.is_none_or(|nurse| suits(nurse, task))) {
                continue;
            }
            let nurses = Vec::from_iter(placement.resources.iter_mut().filter_map(Option::take));
            let tasks = &mut placement.resources;
            let left = Vec::from_iter(
                nurses.into_iter().filter(|&nurse| !augment(nurse, tasks, &mut vec![false; slots.len()], &suits)),
            );
            tasks.iter_mut().filter(|held| held.is_none()).zip(left).for_each(|(held, nurse)| *held = Some(nurse));
        }
    }

    pub(crate) fn cost(self) -> Cost {
        evaluate(&Timetable::new(self.instance, self.placements).expect("each event has one placement")).cost()
    }

    pub(crate) fn into_placements(self) -> Vec<Placement> {
        self.placements
    }
}

/// One step of Kuhn's matching: finds the nurse a task, and moves others if that frees one.
fn augment(
    nurse: ResourceId,
    tasks: &mut [Option<ResourceId>],
    tried: &mut [bool],
    suits: &impl Fn(ResourceId, usize) -> bool,
) -> bool {
    let free = (0..tasks.len()).find(|&task| tasks[task].is_none() && suits(nurse, task));
    let found = free.or_else(|| {
        (0..tasks.len()).find(|&task| {
            !tried[task] && suits(nurse, task) && {
                tried[task] = true;
                tasks[task].is_some_and(|holder| augment(holder, tasks, tried, suits))
            }
        })
    });
    found.map(|task| tasks[task] = Some(nurse)).is_some()
}
