//! A roster is written as a word for each nurse, with a letter for each day: `E` for the early shift, `L` for the late
//! shift, `.` for a day off, and `x` for a day off on which the nurse is unavailable. `E` after `L` is forbidden.

use khe_platform::*;

use super::{COLD, HOT, REFUSED, outcomes};
use crate::anneal::moves::{Mover, RosterHint, RosterMove};

/// This does not compile until a new move has a test.
const _: fn(RosterMove) -> fn() = |kind| match kind {
    RosterMove::Swap => a_swap_trades_a_run_between_two_nurses,
    RosterMove::DoubleSwap => a_double_swap_trades_two_runs_that_are_apart,
    RosterMove::Change => a_change_gives_a_run_one_shift_or_none,
    RosterMove::Transpose => a_transposition_exchanges_two_runs_of_one_nurse,
    RosterMove::Slide => a_slide_moves_a_run_by_a_day,
};

#[test]
fn a_swap_trades_a_run_between_two_nurses() {
    let swap = |start, threshold| made(RosterMove::Swap, start, threshold);
    assert_eq!(swap("EE LL", HOT), ["LE EL", "LL EE"]);
    assert_eq!(swap("EE LL", COLD), ["LL EE"], "it makes no forbidden succession");
    assert_eq!(swap("E. x.", HOT), [".. E."]);
    assert_eq!(swap("E. x.", COLD), REFUSED);
    assert_eq!(swap("EL EL", HOT), REFUSED);
}

#[test]
fn a_double_swap_trades_two_runs_that_are_apart() {
    let swap = |start| made(RosterMove::DoubleSwap, start, COLD);
    assert_eq!(swap("EE. .LL"), [".EL EL."]);
    assert_eq!(swap("E.x ..L"), REFUSED, "the second run is not allowed");
    assert_eq!(swap("E. .L"), REFUSED, "no day lies between two runs");
}

#[test]
fn a_change_gives_a_run_one_shift_or_none() {
    let change = |start| made(RosterMove::Change, start, COLD);
    assert_eq!(change(".."), ["E.", "EE", "L.", "LL"]);
    assert_eq!(change("EE"), ["..", ".E", "LL"]);
    assert_eq!(change("x."), REFUSED);
}

#[test]
fn a_transposition_exchanges_two_runs_of_one_nurse() {
    let transpose = |start| made(RosterMove::Transpose, start, COLD);
    assert_eq!(transpose("E.."), ["..E", "..L"]);
    assert_eq!(transpose("E.L"), ["E.E", "L.E", "L.L"]);
    assert_eq!(transpose("E.x"), REFUSED);
    assert_eq!(transpose("E."), REFUSED, "no day lies between two runs");
}

#[test]
fn a_slide_moves_a_run_by_a_day() {
    let slide = |start, threshold| made(RosterMove::Slide, start, threshold);
    assert_eq!(slide("EL.", HOT), [".EL", "L.E", "LE."]);
    assert_eq!(slide("EL.", COLD), [".EL", "L.E"]);
    assert_eq!(slide("Exx", COLD), REFUSED);
    assert_eq!(slide("EEE", HOT), REFUSED);
}

/// The outcomes of a move that involves the first nurse and the first day.
fn made(kind: RosterMove, start: &str, threshold: f64) -> Vec<String> {
    let hint = RosterHint { nurse: Some(ResourceId::new(0)), day: Some(0), duty: None };
    outcomes(&ward(start), show, |mover: &mut Mover| mover.roster_move(kind, hint, threshold))
}

fn ward(roster: &str) -> Timetable {
    let (mut ward, rows) = (InstanceBuilder::new("tiny"), Vec::from_iter(roster.split(' ').map(str::as_bytes)));
    let kind = ward.resource_types.push(ResourceType::new("Nurse"));
    let nurses: Vec<_> = (0..rows.len()).map(|it| ward.resources.push(Resource::new(it.to_string(), kind))).collect();
    let (mut placements, mut rules, mut pairs) = (Vec::new(), Vec::new(), Vec::new());
    for (day, letter) in (0..rows[0].len()).flat_map(|day| [(day, b'E'), (day, b'L')]) {
        let id = format!("{}{day}", char::from(letter));
        let time = ward.times.push(Time::new(&id));
        // A nurse may work at most one of two consecutive shifts: those of one day, or a late and the next early one.
        pairs.push(ward.time_groups.push(TimeGroup::new(&id, TimeGroupKind::Other)));
        ward.times[time].groups.extend(pairs.iter().rev().take(2));
        let mut shift = Event::new(id, 1);
        shift.time = Some(time);
        shift.resources = nurses.iter().map(|nurse| EventResource::open(nurse.index().to_string(), kind)).collect();
        let resources = nurses.iter().map(|&nurse| (rows[nurse.index()][day] == letter).then_some(nurse)).collect();
        placements.push(Placement { event: ward.events.push(shift), duration: 1, time: Some(time), resources });
        let resources = Resources::of(nurses.iter().copied().filter(|nurse| rows[nurse.index()][day] == b'x'));
        rules.push(Rule::AvoidUnavailableTimes { resources, times: Times::of([time]) });
    }
    let (resources, limits) = (Resources::of(nurses), Limits::new(0, 1));
    rules.push(Rule::AvoidClashes { resources: resources.clone() });
    rules.push(Rule::LimitBusyTimes { resources, repeat: None, time_groups: pairs, limits, allow_zero: true });
    ward.constraints = rules.into_iter().enumerate().map(|(id, rule)| Constraint::hard(id.to_string(), rule)).collect();
    Timetable::new(&ward.build().unwrap(), placements).unwrap()
}

fn show(timetable: &Timetable) -> String {
    let instance = timetable.instance();
    let mut rows = vec![vec!["."; instance.times().len() / 2]; instance.resources().len()];
    for shift in timetable.placements() {
        let (letter, day) = (&instance.events()[shift.event].id[..1], shift.event.index() / 2);
        for nurse in shift.resources.iter().flatten() {
            assert_eq!(std::mem::replace(&mut rows[nurse.index()][day], letter), ".", "one shift a day");
        }
    }
    Vec::from_iter(rows.iter().map(|row| row.concat())).join(" ")
}
