use std::collections::BTreeSet;

use khe_platform::*;
use khe_solvers::moves::{Blocked, MeetMoves, MoveKind};
use khe_testkit::Dice;

use crate::{scrambled, state};

/// One class, with a lesson of each duration, end to end from the first of `times` times.
pub(crate) fn class(durations: &[u32], times: usize) -> (Solution, Vec<MeetId>) {
    let mut school = InstanceBuilder::new("school");
    (0..times).for_each(|time| _ = school.times.push(Time::new(time.to_string())));
    let classes = school.resource_types.push(ResourceType::new("Class"));
    let class = school.resources.push(Resource::new("7A", classes));
    for (index, &duration) in durations.iter().enumerate() {
        let mut lesson = Event::new(index.to_string(), duration);
        lesson.resources.push(EventResource::preassigned(class));
        school.events.push(lesson);
    }
    school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of([class]) }));
    let events = Events::of(school.events.ids());
    school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events }));
    let mut solution = Solution::new(&school.build().unwrap());
    let meets: Vec<_> = solution.meets().collect();
    let mut start = TimeId::new(0);
    for (&meet, &duration) in meets.iter().zip(durations) {
        solution.move_meet(meet, start).unwrap();
        start = start.plus(duration);
    }
    (solution, meets)
}

#[track_caller]
fn check_kempe(durations: &[u32], moved: usize, to: usize, expected: &[usize]) {
    let (mut solution, meets) = class(durations, 8);
    MeetMoves::new(&solution).kempe(&mut solution, meets[moved], MeetTarget::Time(TimeId::new(to))).unwrap();
    let starts: Vec<_> = meets.iter().map(|&meet| solution.meet(meet).time().unwrap().index()).collect();
    assert_eq!(starts, expected);
}

#[test]
fn a_kempe_move_trades_blocks() {
    check_kempe(&[1, 1, 1], 0, 2, &[2, 1, 0]);
    check_kempe(&[2, 1, 1, 1], 0, 3, &[3, 2, 0, 1]);
    // The single takes its neighbour along, to make room for the double.
    check_kempe(&[1, 1, 1, 2], 0, 3, &[3, 4, 2, 0]);
}

#[test]
fn adjacent_meets_trade_places_whatever_their_durations() {
    check_kempe(&[2, 1], 0, 1, &[1, 0]);
    check_kempe(&[1, 1, 2], 1, 3, &[0, 3, 1]);
    check_kempe(&[1, 3], 1, 0, &[3, 0]);
}

#[test]
fn moves_work_under_a_leader_with_no_time() {
    let (mut solution, meets) = class(&[1, 1], 2);
    let leader = solution.add_meet(2).unwrap();
    solution.assign_meet(meets[0], leader, 0).unwrap();
    solution.assign_meet(meets[1], leader, 1).unwrap();
    let moves = MeetMoves::new(&solution);
    assert_eq!(
        moves.make(MoveKind::Checked, &mut solution, meets[0], MeetTarget::Meet(leader, 1)),
        Err(Blocked::InTheWay)
    );
    assert_eq!(moves.kempe(&mut solution, meets[0], MeetTarget::Meet(leader, 1)).unwrap().phases, 2);
    assert_eq!(solution.meet(meets[1]).leader(), Some((leader, 0)));
}

/// The pairs of trees that share a resource which must not clash.
fn clashes(solution: &Solution) -> BTreeSet<(MeetId, MeetId)> {
    let instance = solution.instance();
    let mut pairs = BTreeSet::new();
    for constraint in instance.constraints().iter().filter(|it| it.required && it.weight > 0) {
        let Rule::AvoidClashes { resources } = &constraint.rule else { continue };
        for (resource, time) in
            instance.selected_resources(resources).flat_map(|it| instance.times().ids().map(move |time| (it, time)))
        {
            let tasks =
                solution.tasks_at(resource, time).map(|task| solution.task(task)).filter(|task| task.is_preassigned());
            let roots: Vec<_> = tasks.map(|task| solution.meet_root(task.meet().unwrap()).0).collect();
            pairs.extend(roots.iter().flat_map(|&a| roots.iter().map(move |&b| (a, b))).filter(|(a, b)| a < b));
        }
    }
    pairs
}

#[test]
fn a_move_makes_no_new_clash_or_else_changes_nothing() {
    let mut chains = 0;
    for seed in 0..60 {
        let (mut solution, mut dice) = (scrambled(seed), Dice::new(seed));
        let moves = MeetMoves::new(&solution);
        for _ in 0..40 {
            let meet = dice.pick(solution.meets().filter(|&it| solution.meet(it).leader().is_none())).unwrap();
            let target = MeetTarget::Time(dice.pick(solution.instance().times().ids()).unwrap());
            let kind = dice.pick([MoveKind::Kempe, MoveKind::Kempe, MoveKind::Ejecting, MoveKind::Checked]).unwrap();
            let before = (state(&solution), clashes(&solution));
            match moves.make(kind, &mut solution, meet, target) {
                Ok(moved) => {
                    assert_eq!(solution.meet(meet).target(), target);
                    assert!(clashes(&solution).is_subset(&before.1), "seed {seed}: {kind:?}");
                    chains += u32::from(kind == MoveKind::Kempe && moved.phases > 1);
                }
                Err(_) => assert_eq!(state(&solution), before.0, "seed {seed}"),
            }
        }
    }
    assert!(chains > 10, "{chains}");
}
