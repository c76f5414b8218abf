//! The real rooms that a virtual room takes: one role for each of its sets.

use khe_platform::{EventId, ResourceId};

use super::Encoder;
use super::rooms::{Choice, resources};
use crate::error::Result;
use crate::fet::draft::{Condition, Draft, ROOM, Shape, Terms, Tie, set_role};
use crate::fet::school::School;

/// Whether some real rooms are one from each set, in the order of the sets.
pub(super) fn is_in_order(sets: &[Vec<usize>], real_rooms: &[usize]) -> bool {
    sets.len() == real_rooms.len() && sets.iter().zip(real_rooms).all(|(set, room)| set.contains(room))
}

/// The real rooms of a lock in the order of the sets, if they are not and can be. FET saves them in any order.
pub(super) fn in_order(sets: &[Vec<usize>], real_rooms: &[usize]) -> Option<Vec<usize>> {
    if sets.len() != real_rooms.len() || is_in_order(sets, real_rooms) {
        return None;
    }
    let mut holders = vec![None; sets.len()];
    let mut all = real_rooms.iter();
    all.all(|&room| place(sets, room, &mut holders, &mut vec![false; sets.len()]))
        .then(|| holders.into_iter().flatten().collect())
}

/// Finds a set for a room along an augmenting path, on which earlier rooms move to other sets.
fn place(sets: &[Vec<usize>], room: usize, holders: &mut [Option<usize>], is_tried: &mut [bool]) -> bool {
    for set in (0..sets.len()).filter(|&set| sets[set].contains(&room)) {
        if !std::mem::replace(&mut is_tried[set], true)
            && holders[set].is_none_or(|it| place(sets, it, holders, is_tried))
        {
            holders[set] = Some(room);
            return true;
        }
    }
    false
}

/// The roles in which an activity might hold a real room as part of a virtual one.
pub(super) fn roles_that_take(school: &School<'_>, choice: &Choice, real_room: usize) -> Vec<String> {
    let mut roles = Vec::new();
    for room in choice.rooms.iter().map(|&room| &school.rooms[room]) {
        let sets = room.sets.iter().enumerate().filter(|(_, set)| set.contains(&real_room));
        roles.extend(sets.map(|(index, _)| set_role(&school.members[room.resource].id, index)));
    }
    roles
}

/// `locks` are the lists of real rooms that the activity's locks name. `unused` is the dummy that a role holds while
/// its virtual room is not chosen, which is made when first needed.
pub(super) fn add_roles(
    encoder: &mut Encoder<'_>,
    activity: EventId,
    choice: &Choice,
    locks: &[&[usize]],
    unused: &mut Option<ResourceId>,
) -> Result<()> {
    let (school, duration, draft) = (encoder.school, encoder.duration(activity), &mut encoder.draft);
    let is_certain = choice.is_needed && choice.rooms.len() == 1;
    for (position, room) in choice.rooms.iter().map(|&room| (room, &school.rooms[room])) {
        for (index, set) in room.sets.iter().enumerate() {
            let name = format!("The virtual room {} takes a real room from each set", school.rooms.label(position));
            let (terms, role) =
                (Terms::hard("BasicCompulsorySpace", name), set_role(&school.members[room.resource].id, index));
            let suits = |real: &usize, lock: &[usize]| match is_in_order(&room.sets, lock) {
                true => lock[index] == *real,
                false => lock.contains(real),
            };
            let rooms = Vec::from_iter(set.iter().copied().filter(|real| locks.iter().all(|lock| suits(real, lock))));
            let mut allowed = resources(school, &rooms);
            if let ([only], true) = (&allowed[..], is_certain) {
                draft.add_role(activity, &role, Draft::room_type(), Some(*only));
                draft.spend(duration)?;
                continue;
            }
            draft.add_role(activity, &role, Draft::room_type(), None);
            if !is_certain {
                let unused = *unused.get_or_insert_with(|| draft.dummy(Draft::room_type(), "No room"));
                allowed.push(unused);
                // Exactly one of these is there: the virtual room, or the dummy.
                let tie = Shape::Holds(vec![ROOM.to_owned(), role.clone()], vec![room.resource, unused], duration);
                draft.add(&terms, activity, tie)?;
                let condition = Condition::Uses(room.resource);
                draft.locked.ties.push(Tie { activity, role: role.clone(), condition, then: None, otherwise: unused });
            }
            draft.add(&terms, activity, Shape::Filled(role.clone()))?;
            draft.add(&terms, activity, Shape::Prefers(role, allowed))?;
        }
    }
    Ok(())
}
