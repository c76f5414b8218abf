//! Which rooms an activity may use: preferred rooms, home rooms, capacities and locks.

use std::rc::Rc;

use khe_platform::phrases::list;
use khe_platform::{EventId, ResourceId};

use super::clause::{Clause, Outcome};
use super::{Encoder, virtual_rooms};
use crate::error::Result;
use crate::fet::draft::{Condition, Draft, ROOM, Shape, Terms, set_role};
use crate::fet::school::{Activity, School, sorted};

/// What one rule asks of the rooms of the activities that it selects. Rooms are positions in the file's list.
pub(super) struct RoomRule<'a> {
    terms: Terms<'a>,
    rooms: Vec<usize>,
    is_home: bool,
    is_removable_lock: bool,
    /// The real rooms that a lock names for its virtual room.
    real_rooms: Vec<usize>,
}

pub(super) type Wish<'a> = Rc<RoomRule<'a>>;

#[derive(Default)]
pub(super) struct Choice {
    /// The rooms that the rules allow and that are large enough.
    pub(super) rooms: Vec<usize>,
    /// Whether it may not go without a room.
    pub(super) is_needed: bool,
}

pub(super) fn wish<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (school, element, row_name) = (clause.school, clause.element, clause.row_name);
    let find_all = |names: Vec<_>| names.into_iter().map(|name| school.rooms.find(name)).collect::<Result<Vec<_>>>();
    let rooms = sorted(match row_name.ends_with('s') {
        true => find_all(element.counted("Number_of_Preferred_Rooms", "Preferred_Room")?)?,
        false => find_all(vec![element.child("Room")?])?,
    });
    let (is_home, is_lock) = (row_name.starts_with("Home"), row_name == "ActivityPreferredRoom" && clause.is_hard());
    let (activities, whose) = selected(clause)?;
    let kind =
        format!("{} room{}", if is_home { "Home" } else { "Preferred" }, if rooms.len() == 1 { "" } else { "s" });
    let real_rooms = find_all(element.counted("Number_of_Real_Rooms", "Real_Room")?)?;
    let ordered = rooms.first().and_then(|&room| virtual_rooms::in_order(&school.rooms[room].sets, &real_rooms));
    let rule = Rc::new(RoomRule {
        terms: clause.terms(format!("{kind}{whose}: {}", list(&rooms, |&room| school.rooms.label(room)))).once(),
        is_home,
        is_removable_lock: is_lock && !element.flag("Permanently_Locked", true)?,
        real_rooms: ordered.unwrap_or(real_rooms),
        rooms,
    });
    encoder.draft.spend(activities.len() * (rule.rooms.len() + 1))?;
    activities.into_iter().for_each(|activity| encoder.wishes[activity].push(Rc::clone(&rule)));
    Ok(())
}

/// The activities that a rule on rooms is for, and words for them.
fn selected(clause: &Clause<'_>) -> Result<(Vec<EventId>, String)> {
    let (school, element, row_name) = (clause.school, clause.element, clause.row_name);
    let matching = |test: &dyn Fn(&Activity) -> bool, whose: String| {
        Ok((school.activities.entries().filter(|(_, it)| test(it)).map(|(id, _)| id).collect(), format!(" of {whose}")))
    };
    if row_name.starts_with("ActivityPreferred") {
        clause.chosen()
    } else if clause.binds_teachers() {
        let teacher = school.teachers.find(element.child("Teacher")?)?;
        matching(&|it| it.teachers == [school.teachers[teacher].resource], school.teachers.label(teacher))
    } else if row_name.starts_with("Home") {
        let set = school.students.find(element.child("Students")?)?;
        matching(&|it| it.students == [set], school.students.label(set))
    } else {
        let subject =
            row_name.starts_with("Subject").then(|| school.subjects.find(element.child("Subject")?)).transpose()?;
        let tag = row_name.contains("Tag").then(|| clause.tag("Activity_Tag")).transpose()?;
        let which = subject.map_or("activities".to_owned(), |subject| school.subjects.label(subject));
        let tagged = tag.map(|tag| format!(" tagged {}", school.tags.label(tag))).unwrap_or_default();
        let test =
            |it: &Activity| subject.is_none_or(|one| one == it.subject) && tag.is_none_or(|tag| it.tags.contains(&tag));
        matching(&test, which + &tagged)
    }
}

/// The rooms that some rules leave, whatever their size.
fn allowed(wishes: &[Wish<'_>]) -> Choice {
    let common = |wishes: Vec<&Wish<'_>>| {
        let is_common = |room: &usize| wishes.iter().all(|wish| wish.rooms.binary_search(room).is_ok());
        Some(Vec::from_iter(wishes.first()?.rooms.iter().copied().filter(is_common)))
    };
    let (homes, preferred): (Vec<_>, Vec<_>) = wishes.iter().partition(|wish| wish.is_home);
    if let Some(rooms) = common(preferred.iter().copied().filter(|wish| wish.terms.weight.is_none()).collect()) {
        return Choice { rooms, is_needed: true };
    }
    let is_needed = homes.iter().any(|wish| wish.terms.weight.is_none());
    let rooms = preferred.iter().flat_map(|wish| wish.rooms.iter().copied()).chain(common(homes).unwrap_or_default());
    Choice { rooms: sorted(rooms), is_needed }
}

/// Gives each activity the roles for its room, once all the rules on rooms are known.
pub(super) fn choose(encoder: &mut Encoder<'_>) -> Result<()> {
    let mut unused = None;
    for activity in encoder.school.activities.ids() {
        let mut wishes = std::mem::take(&mut encoder.wishes[activity]);
        if encoder.locks_as_solution {
            release_locks(encoder, activity, &mut wishes);
        }
        let choice = if wishes.is_empty() { Choice::default() } else { main_role(encoder, activity, &wishes)? };
        let locked = wishes.iter().filter(|wish| wish.terms.weight.is_none() && !wish.real_rooms.is_empty());
        let locked = Vec::from_iter(locked.map(|wish| &wish.real_rooms[..]));
        virtual_rooms::add_roles(encoder, activity, &choice, &locked, &mut unused)?;
        encoder.room_choices.push(choice);
    }
    Ok(())
}

/// Moves an activity's removable locks to the stored solution, if its other rules allow their room.
fn release_locks(encoder: &mut Encoder<'_>, activity: EventId, wishes: &mut Vec<Wish<'_>>) {
    let school = encoder.school;
    let (locks, others): (Vec<_>, Vec<_>) = wishes.iter().cloned().partition(|wish| wish.is_removable_lock);
    let Some(lock) = locks.iter().max_by_key(|lock| lock.real_rooms.len()) else { return };
    let room = &school.rooms[lock.rooms[0]];
    let is_whole = virtual_rooms::is_in_order(&room.sets, &lock.real_rooms);
    if is_whole && locks.iter().all(|it| it.rooms == lock.rooms) && allowed(&others).rooms.contains(&lock.rooms[0]) {
        let roles = encoder.draft.locked.roles.entry(activity).or_default();
        roles.insert(ROOM.to_owned(), room.resource);
        for (set, &real) in lock.real_rooms.iter().enumerate() {
            roles.insert(set_role(&school.members[room.resource].id, set), school.rooms[real].resource);
        }
        *wishes = others;
    }
}

pub(super) fn resources(school: &School<'_>, rooms: &[usize]) -> Vec<ResourceId> {
    rooms.iter().map(|&room| school.rooms[room].resource).collect()
}

fn main_role<'a>(encoder: &mut Encoder<'a>, activity: EventId, wishes: &[Wish<'a>]) -> Result<Choice> {
    let (school, draft) = (encoder.school, &mut encoder.draft);
    let (Choice { rooms: allowed, is_needed }, size) = (allowed(wishes), school.activities[activity].size);
    let fitting = Vec::from_iter(allowed.iter().copied().filter(|&room| school.rooms[room].capacity >= size));
    let may_miss = |wish: &RoomRule<'_>| !wish.is_home && fitting.iter().any(|room| !wish.rooms.contains(room));
    let released = draft.locked.roles.get(&activity).and_then(|roles| roles.get(ROOM)).copied();
    if let ([room], true) = (&fitting[..], is_needed)
        && released.is_none_or(|released| released == school.rooms[*room].resource)
        && !wishes.iter().any(|wish| may_miss(wish))
    {
        draft.add_role(activity, ROOM, Draft::room_type(), Some(school.rooms[*room].resource));
        return Ok(Choice { rooms: fitting, is_needed });
    }
    draft.add_role(activity, ROOM, Draft::room_type(), None);
    if let ([room], true) = (if fitting.is_empty() { &allowed[..] } else { &fitting[..] }, is_needed) {
        draft.locked.only_rooms.insert(activity, school.rooms[*room].resource);
    }
    let prefers = |rooms: &[usize]| Shape::Prefers(ROOM.to_owned(), resources(school, rooms));
    let hard = wishes.iter().filter(|wish| wish.terms.weight.is_none());
    let limit = match hard.min_by_key(|wish| (wish.is_home, wish.rooms.len())) {
        Some(wish) if wish.rooms == allowed => wish.terms.clone(),
        _ => Terms::hard("BasicCompulsorySpace", "A room that the activity's preferred rooms and home rooms allow"),
    };
    draft.add(&limit, activity, prefers(&allowed))?;
    if fitting.len() < allowed.len() {
        let large = Vec::from_iter((0..school.rooms.len()).filter(|&room| school.rooms[room].capacity >= size));
        draft.add(
            &Terms::hard("BasicCompulsorySpace", format!("A room for {size} students")),
            activity,
            prefers(&large),
        )?;
    }
    if is_needed {
        draft.add(&limit, activity, Shape::Filled(ROOM.to_owned()))?;
    }
    for wish in wishes.iter().filter(|wish| wish.terms.weight.is_some()) {
        if !is_needed {
            draft.add(&wish.terms, activity, Shape::Filled(ROOM.to_owned()))?;
        }
        if may_miss(wish) {
            draft.add(&wish.terms, activity, prefers(&wish.rooms))?;
        }
    }
    Ok(Choice { rooms: fitting, is_needed })
}

pub(super) fn teacher_not_in_room<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (school, times) = (clause.school, clause.times("Not_Available_Time")?);
    let teacher = school.teachers.find(clause.element.child("Teacher")?)?;
    let room = school.rooms.find(clause.element.child("Room")?)?;
    let who = format!("{} in {}", school.teachers.label(teacher), school.rooms.label(room));
    let (terms, resource) = (clause.terms(format!("Not available times of {who}")), school.rooms[room].resource);
    let (mut certain, mut possible) = (Vec::new(), Vec::new());
    for &activity in &school.members[school.teachers[teacher].resource].activities {
        let choice = &encoder.room_choices[activity];
        let mut roles = virtual_rooms::roles_that_take(school, choice, room);
        roles.extend(choice.rooms.contains(&room).then(|| ROOM.to_owned()));
        if choice.is_needed && choice.rooms == [room] {
            certain.push(activity);
        } else if !roles.is_empty() {
            possible.push((activity, roles));
        }
    }
    if !certain.is_empty() {
        let tracker = encoder.draft.named_tracker(&certain, who.clone());
        encoder.draft.add(&terms, tracker, Shape::Unavailable(times.clone()))?;
    }
    if possible.is_empty() {
        return Ok(());
    }
    let markers @ [inside, outside] = encoder.markers([&who, &format!("Not {who}")]);
    encoder.draft.add(&terms, inside, Shape::Unavailable(times))?;
    let tie = Terms::hard(clause.type_name, terms.name);
    for (activity, mut roles) in possible {
        roles.push(encoder.marked_role(&tie, activity, Condition::Uses(resource), markers)?);
        // Exactly one of these is there: the room, or the marker for being elsewhere.
        encoder.draft.add(&tie, activity, Shape::Holds(roles, vec![resource, outside], encoder.duration(activity)))?;
    }
    Ok(())
}
