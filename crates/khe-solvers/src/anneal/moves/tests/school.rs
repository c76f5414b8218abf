//! A school is written as its meets. `A:xy@0+2` is a meet of event A with teachers x and y, which starts at time 0 and
//! lasts 2 times. An `r` or `s` is the room in an open slot, and `!` preassigns the time, `~` lets the event be split,
//! and `=` ties its room to those of the other events so marked. Outcomes are written without teachers and marks.

use khe_platform::*;

use super::{COLD, HOT, REFUSED, outcomes};
use crate::anneal::moves::{Hint, Mover, SchoolMove};

/// This does not compile until a new move has a test.
const _: fn(SchoolMove) -> fn() = |kind| match kind {
    SchoolMove::Shift => a_shift_moves_one_meet,
    SchoolMove::Swap => a_swap_exchanges_the_meets_of_one_resource,
    SchoolMove::Star => a_star_swap_exchanges_the_meets_of_all_resources_of_the_first,
    SchoolMove::Kempe => a_kempe_move_exchanges_a_whole_chain,
    SchoolMove::Eject => an_ejected_meet_finds_a_time_of_its_own,
    SchoolMove::Resplit => a_resplit_splits_or_merges,
    SchoolMove::Reassign => a_reassignment_changes_or_swaps_resources,
};

#[test]
fn a_shift_moves_one_meet() {
    let shift = |times, start, threshold| made(SchoolMove::Shift, times, start, threshold);
    assert_eq!(shift(3, "A:x@0 B:x@1", COLD), ["A@2 B@1"]);
    assert_eq!(shift(3, "A:x@0 B:x@1", HOT), ["A@- B@1", "A@1 B@1", "A@2 B@1"]);
    assert_eq!(shift(2, "A:xr@0 B:yr@1", COLD), ["A@1s B@1r"], "it takes a free room");
    assert_eq!(shift(3, "A:x~@0 A:x~@2", COLD), ["A@1+2"], "it merges with an adjacent meet of its event");
    assert_eq!(shift(2, "A:x@0 B:x@1", COLD), REFUSED);
    assert_eq!(shift(3, "A:x!@0", HOT), REFUSED);
}

#[test]
fn a_swap_exchanges_the_meets_of_one_resource() {
    let swap = |times, start, threshold| made(SchoolMove::Swap, times, start, threshold);
    assert_eq!(swap(2, "A:x@0 B:x@1 C:y@1", COLD), ["A@1 B@0 C@1"]);
    assert_eq!(swap(3, "A:x@0 B:x@1+2", COLD), ["A@2 B@0+2"], "neighbours of unequal length trade places");
    assert_eq!(swap(2, "A:xy@0 B:x@1 C:y@1", HOT), ["A@1 B@0 C@1", "A@1 B@1 C@0"]);
    assert_eq!(swap(2, "A:xy@0 B:x@1 C:y@1", COLD), REFUSED);
    assert_eq!(swap(2, "A:x@0 B:x!@1", HOT), REFUSED);
}

#[test]
fn a_star_swap_exchanges_the_meets_of_all_resources_of_the_first() {
    let star = |start, threshold| made(SchoolMove::Star, 2, start, threshold);
    assert_eq!(star("A:xy@0 B:x@1 C:y@1", COLD), ["A@1 B@0 C@0"]);
    assert_eq!(star("A:xy@0 B:x@1 C:yz@1 D:z@0", HOT), ["A@1 B@0 C@0 D@0"]);
    assert_eq!(star("A:xy@0 B:x@1 C:yz@1 D:z@0", COLD), REFUSED);
}

#[test]
fn a_kempe_move_exchanges_a_whole_chain() {
    let kempe = |times, start| made(SchoolMove::Kempe, times, start, COLD);
    assert_eq!(kempe(2, "A:xy@0 B:x@1 C:yz@1 D:z@0 E:w@0"), ["A@1 B@0 C@0 D@1 E@0"]);
    assert_eq!(kempe(2, "A:xy@0 B:x@1 C:yz@1 D:z!@0"), REFUSED);
}

#[test]
fn an_ejected_meet_finds_a_time_of_its_own() {
    let eject = |times, start| made(SchoolMove::Eject, times, start, COLD);
    assert_eq!(eject(3, "A:x@0 B:xy@1 C:y@0"), ["A@1 B@2 C@0"]);
    assert_eq!(eject(3, "A:x@0 B:xy@1 C:yz@2 D:y!@0"), ["A@1 B@2 C@1 D@0"], "the ejected meet ejects another");
    assert_eq!(eject(3, "A:x@0 B:y@1"), REFUSED, "no meet is in the way");
    assert_eq!(eject(3, "A:x@0 B:x!@1"), REFUSED);
}

#[test]
fn in_a_breakout_a_meet_displaces_all_that_are_in_its_way() {
    let displace = |times, start| {
        outcomes(&school(times, start), show, |mover: &mut Mover| {
            let meet = mover.solution.meets_of(EventId::new(0)).next();
            mover.breaks_out = true;
            mover.school_move(SchoolMove::Eject, meet.map(Hint::anywhere), COLD)
        })
    };
    assert_eq!(displace(2, "A:xy@0 B:x@1 C:y@1"), ["A@1 B@- C@0", "A@1 B@0 C@0"], "the move may end early");
    assert_eq!(displace(3, "A:xy@0 B:x@1 C:y@1 D:x@2"), ["A@2 B@1 C@1 D@0"], "it goes where fewest are in its way");
    assert_eq!(displace(2, "A:x@0 B:x!@1"), ["A@- B@1"]);
}

#[test]
fn a_resplit_splits_or_merges() {
    let resplit = |times, start| made(SchoolMove::Resplit, times, start, COLD);
    assert_eq!(resplit(3, "A:x~@0+2"), ["A@0 A@1", "A@0 A@2", "A@0+2", "A@1 A@2", "A@1+2"]);
    assert_eq!(resplit(4, "A:x~@1 A:x~@3"), ["A@0+2", "A@1+2"]);
    assert_eq!(resplit(3, "A:x@0+2"), REFUSED);
}

#[test]
fn a_reassignment_changes_or_swaps_resources() {
    let reassign = |start| made(SchoolMove::Reassign, 2, start, COLD);
    assert_eq!(reassign("A:r@0 B:s@1"), ["A@0 B@1s", "A@0s B@1s"]);
    assert_eq!(reassign("A:r@0 B:s@0"), ["A@0 B@0s", "A@0s B@0r"]);
    assert_eq!(reassign("A:r=@0 B:r=@1"), ["A@0 B@1", "A@0 B@1r", "A@0s B@1r", "A@0s B@1s"]);
    assert_eq!(reassign("A:x@0 B:s@0"), REFUSED);
}

/// The outcomes of a move from the earliest meet of the first event. A cold move may not unassign a meet.
fn made(kind: SchoolMove, times: usize, start: &str, threshold: f64) -> Vec<String> {
    outcomes(&school(times, start), show, |mover: &mut Mover| {
        let meet = mover.solution.meets_of(EventId::new(0)).min_by_key(|&meet| mover.solution.meet(meet).time());
        mover.keeps_times = threshold == COLD;
        mover.school_move(kind, meet.map(Hint::anywhere), threshold)
    })
}

fn school(times: usize, meets: &str) -> Timetable {
    let mut school = InstanceBuilder::new("tiny");
    (0..times).for_each(|time| _ = school.times.push(Time::new(time.to_string())));
    let [teacher, room] = ["Teacher", "Room"].map(|id| school.resource_types.push(ResourceType::new(id)));
    let resources = [('w', teacher), ('x', teacher), ('y', teacher), ('z', teacher), ('r', room), ('s', room)]
        .map(|(name, kind)| (name, kind, school.resources.push(Resource::new(name, kind))));
    let tied = school.event_groups.push(EventGroup::new("Tied", EventGroupKind::Course));
    let (mut placements, mut unsplit) = (Vec::new(), Vec::new());
    for meet in meets.split(' ') {
        let fields: Vec<_> = meet.split([':', '@', '+']).collect();
        let (name, marks, time) = (fields[0], fields[1], Some(TimeId::new(fields[2].parse().unwrap())));
        let duration = fields.get(3).map_or(1, |it| it.parse().unwrap());
        let held = resources.iter().filter(|(name, ..)| marks.contains(*name));
        let known = school.events.ids().find(|&event| school.events[event].id == name);
        let event = known.unwrap_or_else(|| {
            let mut event = Event::new(name, 0);
            let slot = |&(_, kind, id): &_| {
                if kind == room { EventResource::open("Room", room) } else { EventResource::preassigned(id) }
            };
            event.resources = held.clone().map(slot).collect();
            (event.time, event.course) = (time.filter(|_| marks.contains('!')), marks.contains('=').then_some(tied));
            school.events.push(event)
        });
        school.events[event].duration += duration;
        unsplit.extend((!marks.contains('~')).then_some(event));
        placements.push(Placement { event, duration, time, resources: held.map(|it| Some(it.2)).collect() });
    }
    let (events, role) = (Events::of(school.events.ids()), || "Room".to_owned());
    let rules = [
        Rule::AssignTime { events: events.clone() },
        Rule::SplitEvents { events: Events::of(unsplit), duration: Limits::new(1, 9), amount: Limits::new(1, 1) },
        Rule::AssignResource { events, role: role() },
        Rule::AvoidClashes { resources: Resources::of(school.resources.ids()) },
        Rule::AvoidSplitAssignments { groups: vec![tied], role: role() },
    ];
    school.constraints = rules.into_iter().map(|rule| Constraint::hard(rule.type_name(), rule)).collect();
    Timetable::new(&school.build().unwrap(), placements).unwrap()
}

fn show(timetable: &Timetable) -> String {
    let instance = timetable.instance();
    let show = |meet: &Placement| {
        let time = meet.time.map_or("-", |time| &instance.times()[time].id);
        let duration = if meet.duration > 1 { format!("+{}", meet.duration) } else { String::new() };
        let names = meet.resources.iter().flatten().map(|&resource| instance.resources()[resource].id.as_str());
        let room: String = names.filter(|name| ["r", "s"].contains(name)).collect();
        format!("{}@{time}{duration}{room}", instance.events()[meet.event].id)
    };
    let mut meets: Vec<_> = timetable.placements().iter().map(show).collect();
    meets.sort();
    meets.join(" ")
}
