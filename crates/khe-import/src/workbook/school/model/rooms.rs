//! The rooms that each lesson may have: by name, by kind, by size, or as a home room.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::lessons::{Lesson, Member, Need, distinct};
use super::names::Listed;
use super::people::Room;
use super::{School, joined};
use crate::encoding::sorted;
use crate::workbook::school::columns::ROOM;
use crate::workbook::sheets::{Cell, fold, nearest, quoted};

/// The kinds and the buildings, by their folded names.
pub(super) struct Kinds(BTreeMap<String, Kind>);

struct Kind {
    name: String,
    /// "a room of kind Lab".
    words: String,
    rooms: Vec<usize>,
}

impl Kinds {
    pub(super) fn of(rooms: &Listed<Room>) -> Self {
        let gather = |names: &dyn Fn(&Room) -> Vec<String>, words: &str| {
            let mut kinds = BTreeMap::new();
            for (index, name) in
                rooms.items.iter().enumerate().flat_map(|(at, it)| std::iter::repeat(at).zip(names(it)))
            {
                let new = || Kind { words: format!("{words} {name}"), name: name.clone(), rooms: Vec::new() };
                kinds.entry(fold(&name)).or_insert_with(new).rooms.push(index);
            }
            kinds
        };
        let mut kinds = gather(&|room| room.building.iter().cloned().collect(), "a room in");
        kinds.extend(gather(&|room| room.kinds.clone(), "a room of kind"));
        // A room called Gym that is of kind Gym is one of its kind. Any other room's name means that room.
        kinds.retain(|name, kind| {
            rooms.register.get(name).is_none_or(|it| kind.rooms.len() > 1 && kind.rooms.contains(&it))
        });
        Self(kinds)
    }
}

impl School<'_> {
    pub(super) fn read_rooms(&mut self, cell: Cell<'_>, kinds: &Kinds) -> Vec<Need> {
        let mut needs = Vec::new();
        for names in self.rooms.choices(cell) {
            let found = Vec::from_iter(names.iter().filter_map(|name| self.rooms_called(cell, name, kinds)));
            let (choices, words): (Vec<_>, Vec<_>) = found.into_iter().unzip();
            needs.push(Need { choices: sorted(choices.concat()), place: cell.place(), words: words.join(" or ") });
        }
        distinct(cell, needs, "room")
    }

    fn rooms_called(&mut self, cell: Cell<'_>, name: &str, kinds: &Kinds) -> Option<(Vec<usize>, String)> {
        let rooms = &mut self.rooms;
        if let Some(kind) = kinds.0.get(&fold(name)) {
            return Some((kind.rooms.clone(), kind.words.clone()));
        }
        if name == "?" {
            if !rooms.is_closed && !rooms.is_faulty {
                cell.error("khe is to choose a room, but none is listed", "list the rooms in a sheet called Rooms");
            }
            return Some(((0..rooms.items.len()).collect(), "any room".to_owned()));
        }
        let is_known = |name: &str| rooms.register.get(name).is_some() || kinds.0.contains_key(&fold(name));
        if rooms.is_closed && joined::refuse(cell, name, "room", &is_known) {
            return None;
        }
        if rooms.is_closed && rooms.register.get(name).is_none() && kinds.0.len() < 100 {
            let meant = nearest(name, kinds.0.values().map(|kind| kind.name.as_str()));
            if let Some(meant) = meant {
                let cause = format!("no room or kind of room is called {}", quoted(name));
                cell.error(cause, format!("did you mean {}?", quoted(meant)));
                return None;
            }
        }
        rooms.mention(cell, name).map(|room| (vec![room], rooms.name(room).to_owned()))
    }

    fn holds(&self, room: usize, pupils: usize) -> bool {
        self.rooms[room].size.as_ref().is_none_or(|size| size.0 >= pupils)
    }

    /// Drops the rooms that are too small, and gives home rooms to the lessons that name no room.
    pub(super) fn find_rooms(&mut self) {
        let sizes = self.sizes();
        for (index, &size) in sizes.iter().enumerate() {
            let mut needs = std::mem::take(&mut self.lessons[index].rooms);
            // A lesson in several rooms at once is spread over them.
            let size = size.div_ceil(needs.len().max(1));
            needs.iter_mut().for_each(|need| self.keep_large_rooms(&self.lessons[index].name, need, size));
            self.lessons[index].rooms = needs;
        }
        self.give_home_rooms(&sizes);
        self.blocks.iter().for_each(|(_, lessons)| self.refuse_shared(lessons));
    }

    fn keep_large_rooms(&self, name: &str, need: &mut Need, size: usize) {
        let large = Vec::from_iter(need.choices.iter().copied().filter(|&room| self.holds(room, size)));
        let largest = need.choices.iter().filter_map(|&room| Some((self.rooms[room].size.as_ref()?, room))).max();
        match largest {
            Some(((most, place), room)) if large.is_empty() => {
                let room = self.rooms.name(room);
                let which = if need.choices.len() > 1 { ", the largest that suits," } else { "" };
                let cause = format!("{name} has {size} pupils, but {room}{which} holds {most} ({place})");
                self.faults.error(need.place.clone(), cause, "name a larger room, or correct the sizes");
            }
            _ if large.len() < need.choices.len() => {
                (need.choices, need.words) = (large, format!("{}, with space for {size}", need.words));
            }
            _ => (),
        }
    }

    /// Of the electives or the groups that may meet at once, only the first can have the home room.
    fn give_home_rooms(&mut self, sizes: &[usize]) {
        let mut homeless = Vec::from_iter((0..sizes.len()).filter(|&it| self.lessons[it].row.get(&ROOM).is_empty()));
        homeless.sort_by_key(|&it| (&self.lessons[it].members, &self.lessons[it].id));
        let named = |lesson: &Lesson<'_>| {
            let only = lesson.rooms.iter().filter(|need| need.choices.len() == 1);
            Vec::from_iter(only.filter_map(|need| Some((lesson.block?, need.choices[0]))))
        };
        let (mut taken, mut first_groups) =
            (HashSet::<_>::from_iter(self.lessons.iter().flat_map(named)), HashMap::new());
        for index in homeless {
            let (lesson, size) = (&self.lessons[index], sizes[index]);
            let homes = lesson.members.iter().filter_map(|&it| Some((it, self.classes[it.class].home.clone()?)));
            let homes = Vec::from_iter(homes);
            let mut is_free = |Member { class, group }, room| match (lesson.block, group) {
                (Some(block), _) => taken.insert((block, room)),
                (None, Some((division, group))) => *first_groups.entry((class, division)).or_insert(group) == group,
                (None, None) => true,
            };
            let home = homes.iter().find(|(member, (room, _))| self.holds(*room, size) && is_free(*member, *room));
            let Some((_, (room, place))) = home.or(homes.first()) else { continue };
            let words = format!("the home room, {}", self.rooms.name(*room));
            let mut need = Need { choices: vec![*room], place: place.clone(), words };
            if home.is_some() {
                self.lessons[index].rooms.push(need);
            } else if let ([member], false) = (&lesson.members[..], self.holds(*room, size)) {
                // One error stands for all the lessons of the class.
                let name = self.classes.name(member.class).to_owned();
                let size = self.classes[member.class].size.as_ref().map_or(size, |it| it.0.max(size));
                self.keep_large_rooms(&name, &mut need, size);
            } else if !self.faults.has_errors() {
                // After an error, a row that shares these pupils may be missing, and the sizes are then too large.
                let why = if self.holds(*room, size) { "is for another group or elective" } else { "is too small" };
                let cause = format!("{} has no room, since {}, {why}", lesson.name, need.words);
                lesson.row.get(&ROOM).warn(cause, "name a room or a kind of room here");
            }
        }
    }
}
