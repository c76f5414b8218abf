//! Puts a timetable's assignments into a solution that has the structure.

use khe_platform::{EventId, IdVec, Meet, MeetId, Placement, Solution, Timetable};

use super::Unit;
use crate::model::keep_if;

/// Gives a solution fresh from [`build`](super::build) as much of a timetable as its structure allows. Each unit
/// takes its split and its times from its leading event.
pub(crate) fn load(solution: &mut Solution, units: &[Unit], timetable: &Timetable) {
    let mut placed: IdVec<EventId, Vec<&Placement>> = IdVec::filled(Vec::new(), solution.instance().events().len());
    timetable.placements().iter().for_each(|placement| placed[placement.event].push(placement));
    for unit in units {
        let mut wanted = placed[unit.events[0]].clone();
        if unit.resplittable {
            resplit(solution, unit.events[0], &wanted);
        }
        for meet in solution.meets_of(unit.events[0]).collect::<Vec<_>>() {
            let same_length = wanted.iter().position(|it| it.duration == solution.meet(meet).duration());
            if let Some(time) = same_length.and_then(|position| wanted.swap_remove(position).time) {
                // A time outside the domain is left out.
                let _ = solution.move_meet(meet, time);
            }
        }
        for &event in &unit.events {
            for meet in solution.meets_of(event).collect::<Vec<_>>() {
                copy_resources(solution, meet, &mut placed[event]);
            }
        }
    }
}

/// Leaves the split as it is if a part that has a time could start nowhere.
fn resplit(solution: &mut Solution, event: EventId, wanted: &[&Placement]) {
    let mark = solution.mark();
    let meets: Vec<_> = solution.meets_of(event).collect();
    for &other in &meets[1..] {
        solution.merge_meets(meets[0], other).expect("meets with no time and no resources can be merged");
    }
    wanted[1..].iter().fold(meets[0], |rest, part| {
        solution.split_meet(rest, part.duration).expect("the parts add up to the event's duration")
    });
    let is_timed = |duration| wanted.iter().any(|part| part.duration == duration && part.time.is_some());
    let is_stranded = |meet: &Meet| meet.domain().is_empty() && is_timed(meet.duration());
    let can_start = !solution.meets_of(event).any(|meet| is_stranded(solution.meet(meet)));
    keep_if(solution, mark, can_start);
}

fn copy_resources(solution: &mut Solution, meet: MeetId, placements: &mut Vec<&Placement>) {
    let time = solution.meet(meet).time();
    // Of several at one time, each is the source of one meet.
    let position = placements.iter().position(|placement| placement.time == time).unwrap_or(0);
    let source = if placements.len() > 1 && placements[position].time == time {
        placements.remove(position)
    } else {
        placements[position]
    };
    for (task, &resource) in solution.meet(meet).tasks().zip(&source.resources) {
        // A resource outside the domain is left out.
        let _ = resource.map(|resource| solution.move_task(task, resource));
    }
}
