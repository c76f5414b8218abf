//! Changes of room and of building, and how many different rooms some activities use.

use khe_platform::phrases::counted;
use khe_platform::{EventId, ResourceId, SplitAssignmentsMaximum};

use super::Encoder;
use super::clause::{Clause, Outcome};

use crate::error::Result;
use crate::fet::draft::{Changes, Place, ROOM};
use crate::fet::school::sorted;

fn place(clause: &Clause<'_>) -> (Place, &'static str, &'static str) {
    if clause.row_name.contains("Building") {
        (Place::Building, "Building", "building")
    } else {
        (Place::Room, "Room", "room")
    }
}

/// How many different places some activities could be in.
fn place_count(encoder: &mut Encoder<'_>, activities: &[EventId], place: Place) -> Result<usize> {
    let rooms = Vec::from_iter(activities.iter().flat_map(|&it| &encoder.room_choices[it].rooms).copied());
    encoder.draft.spend(rooms.len())?;
    let of_room = |room: usize| if place == Place::Room { Some(room) } else { encoder.school.rooms[room].building };
    Ok(sorted(rooms.into_iter().filter_map(of_room)).len())
}

/// Those of a rule's people who could change places at all.
fn movers(encoder: &mut Encoder<'_>, clause: &Clause<'_>, place: Place) -> Result<Vec<ResourceId>> {
    let mut movers = Vec::new();
    for person in clause.people()? {
        let activities = &clause.school.members[person].activities;
        movers.extend((activities.len() > 1 && place_count(encoder, activities, place)? > 1).then_some(person));
    }
    Ok(movers)
}

pub(super) fn max_per_day<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (place, field, noun) = place(clause);
    let max = clause.number(&format!("Max_{field}_Changes_Per_Day"))?;
    let terms = clause.terms(format!("At most {} of {noun} each {}", counted(max, "change"), clause.noun()));
    let (mut movers, days) = (movers(encoder, clause, place)?, clause.periods());
    movers.retain(|_| max + 1 < days[0].len());
    encoder.limit_changes(&terms, &movers, place, days, Changes::Daily(max))
}

pub(super) fn max_per_week<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (place, field, noun) = place(clause);
    let max = clause.number(&format!("Max_{field}_Changes_Per_Week"))?;
    let terms = clause.terms(format!("At most {} of {noun} in a week", counted(max, "change")));
    let movers = movers(encoder, clause, place)?;
    encoder.limit_changes(&terms, &movers, place, clause.periods(), Changes::InAll(max))
}

pub(super) fn min_gaps<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (place, field, noun) = place(clause);
    let min = clause.number(&format!("Min_Gaps_Between_{field}_Changes"))?;
    let terms = clause.terms(format!("At least {} for a change of {noun}", counted(min, "hour")));
    let mut movers = movers(encoder, clause, place)?;
    movers.retain(|_| min > 0);
    encoder.limit_changes(&terms, &movers, place, clause.periods(), Changes::Apart(min))
}

pub(super) fn same_room_if_consecutive<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let mut activities = clause.activities()?;
    activities.retain(|&activity| !encoder.room_choices[activity].rooms.is_empty());
    if activities.len() < 2 || place_count(encoder, &activities, Place::Room)? < 2 {
        return Ok(());
    }
    encoder.may_extend()?;
    let tracker = encoder.draft.tracker(&activities);
    let terms = clause.terms("The same room if consecutive");
    encoder.limit_changes(&terms, &[tracker], Place::Room, clause.periods(), Changes::Apart(1))
}

pub(super) fn max_different_rooms<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (max, mut activities) = (clause.number("Max_Number_of_Different_Rooms")?, clause.activities()?);
    activities.retain(|&activity| !encoder.room_choices[activity].rooms.is_empty());
    if activities.len() <= max || place_count(encoder, &activities, Place::Room)? <= max {
        return Ok(());
    }
    if max != 1 {
        encoder.may_extend()?;
    }
    let terms = clause.terms(format!("Activities use at most {}", counted(max, "room")));
    let group = encoder.draft.event_group(&activities);
    Ok(encoder.draft.add_extension(&terms, SplitAssignmentsMaximum::new([group], ROOM, max as u32))?)
}
