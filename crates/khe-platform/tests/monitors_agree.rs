//! On generated instances with every kind of rule, the monitors agree with the checker whatever is done and
//! undone.

use std::collections::BTreeMap;

use khe_platform::*;
use khe_testkit::{Dice, random_change, random_extended_instance};

const SEEDS: std::ops::Range<u64> = 0..150;

fn shaken(seed: u64) -> (Solution, Dice) {
    let (mut solution, mut dice) = (Solution::new(&random_extended_instance(seed)), Dice::new(seed));
    shake(&mut solution, &mut dice, 60);
    (solution, dice)
}

fn shake(solution: &mut Solution, dice: &mut Dice, changes: u32) {
    for _ in 0..changes {
        let _ = random_change(solution, dice);
    }
}

#[track_caller]
fn check_costs(solution: &mut Solution) {
    let mut by_monitors: BTreeMap<ConstraintId, Cost> = BTreeMap::new();
    for defect in solution.defects().collect::<Vec<_>>() {
        *by_monitors.entry(solution.monitor_constraint(defect)).or_default() += solution.monitor_cost(defect);
    }
    let evaluation = check::evaluate(&solution.timetable());
    assert_eq!(by_monitors, evaluation.by_constraint().collect(), "{}", solution.instance().id());
    assert_eq!(solution.cost(), evaluation.cost());
}

/// Everything that can be seen of the meets and tasks.
fn state(solution: &Solution) -> Vec<String> {
    let meets = solution.meets().map(|id| {
        let meet = solution.meet(id);
        let mut followers = meet.followers().to_vec();
        followers.sort();
        let limits = (meet.is_fixed(), meet.is_split_fixed(), meet.domain(), solution.meet_bounds(id));
        format!("{id:?} {:?}", (meet.duration(), meet.time(), meet.leader(), followers, limits))
    });
    let tasks = solution.tasks().map(|id| {
        let task = solution.task(id);
        format!("{id:?} {:?}", (task.resource(), task.leader(), task.is_fixed(), solution.task_domain(id)))
    });
    meets.chain(tasks).collect()
}

#[track_caller]
fn check_structure(solution: &Solution) {
    for id in solution.meets() {
        let meet = solution.meet(id);
        assert!(meet.time().is_none_or(|time| meet.domain().contains(time)));
        let (root, offset) = solution.meet_root(id);
        assert_eq!(meet.time(), solution.meet(root).time().map(|time| time.plus(offset)));
        assert!(root == id || solution.meet(root).followers().contains(&(id, offset)));
        assert!(offset + meet.duration() <= solution.meet(root).duration());
    }
    for id in solution.tasks() {
        let (resource, root) = (solution.task(id).resource(), solution.task_root(id));
        assert_eq!(resource, solution.task(root).resource());
        assert!(root == id || solution.task(root).followers().contains(&id));
        assert!(resource.is_none_or(|resource| solution.task_allows(id, resource)));
    }
}

#[test]
fn after_changes_and_nested_undos() {
    for seed in SEEDS {
        let (mut solution, mut dice) = shaken(seed);
        let mut marks = Vec::new();
        for _ in 0..80 {
            match dice.below(6) {
                0 => marks.push((solution.mark(), state(&solution))),
                1 | 2 => {
                    let Some((mark, before)) = marks.pop() else { continue };
                    // Changes that were never flushed have to be undone too.
                    shake(&mut solution, &mut dice, 2);
                    if dice.one_in(3) {
                        solution.keep(mark);
                    } else {
                        solution.undo(mark);
                        assert_eq!(state(&solution), before);
                    }
                }
                _ => shake(&mut solution, &mut dice, 3),
            }
            check_costs(&mut solution);
            check_structure(&solution);
        }
        assert_eq!(Solution::from_timetable(&solution.timetable()).cost(), solution.cost());
    }
}

#[test]
fn a_refused_change_changes_nothing() {
    for seed in SEEDS {
        let (mut solution, mut dice) = shaken(seed);
        for _ in 0..20 {
            let before = (state(&solution), solution.cost());
            if random_change(&mut solution, &mut dice).is_err() {
                assert_eq!((state(&solution), solution.cost()), before);
            }
        }
    }
}

#[test]
fn timetables_show_who_is_where() {
    for seed in SEEDS {
        let (solution, _) = shaken(seed);
        for resource in solution.instance().resources().ids() {
            for time in solution.instance().times().ids() {
                let meets: Vec<_> =
                    solution.tasks_at(resource, time).filter_map(|it| solution.task(it).meet()).collect();
                let expected = match meets[..] {
                    [] => Occupancy::Free,
                    [meet] => Occupancy::One(meet),
                    _ => Occupancy::Clash(meets.len() as u32),
                };
                assert_eq!(solution.occupancy(resource, time), expected);
                assert_eq!(solution.busy_times(resource).contains(time), !meets.is_empty());
            }
        }
    }
}

#[test]
fn after_detaching_and_cutting_off() {
    for seed in SEEDS {
        let (mut solution, mut dice) = shaken(seed);
        let mark = dice.one_in(2).then(|| solution.mark());
        for monitor in dice.some(2, solution.monitors()) {
            let before = solution.monitor_cost(monitor);
            if dice.one_in(2) && solution.set_cutoff(monitor, Some(dice.below(4))).is_ok() {
                assert!((Cost::ZERO..=before).contains(&solution.monitor_cost(monitor)));
            } else {
                solution.set_attached(monitor, false);
                assert_eq!(solution.monitor_cost(monitor), Cost::ZERO);
            }
        }
        shake(&mut solution, &mut dice, 20);
        match mark {
            Some(mark) => solution.undo(mark),
            None => solution.restore_official_cost(),
        }
        check_costs(&mut solution);
        shake(&mut solution, &mut dice, 20);
        check_costs(&mut solution);
    }
}

#[test]
fn a_redone_path_ends_where_it_did() {
    for seed in SEEDS {
        let (mut solution, mut dice) = shaken(seed);
        let (mark, mut best) = (solution.mark(), BestPaths::new(2));
        let mut ends = Vec::new();
        for _ in 0..4 {
            shake(&mut solution, &mut dice, 10);
            best.offer(&mut solution, &mark);
            check_costs(&mut solution);
            ends.push((solution.cost(), state(&solution)));
            solution.rewind(&mark);
        }
        solution.undo(mark);
        ends.sort_by_key(|end| end.0);
        assert_eq!(best.paths().iter().map(Path::cost).collect::<Vec<_>>(), [ends[0].0, ends[1].0]);
        solution.redo(&best.paths()[0]).unwrap();
        assert_eq!((solution.cost(), state(&solution)), ends[0]);
        check_costs(&mut solution);
    }
}

#[test]
fn traces_and_prices_add_up_to_the_change_in_cost() {
    let total = |cost: Cost| (100 * cost.hard + cost.soft) as f64;
    for seed in SEEDS {
        let (mut solution, mut dice) = shaken(seed);
        let mut prices: IdVec<MonitorId, Price> = IdVec::filled(Price::default(), solution.monitors().len());
        solution.monitors().for_each(|it| prices[it].penalty = total(solution.monitor_weight(it)) as f32);
        for _ in 0..20 {
            let mark = solution.mark();
            shake(&mut solution, &mut dice, 2);
            if dice.one_in(3) {
                solution.cost();
            }
            shake(&mut solution, &mut dice, 2);
            let limit = f64::from(dice.below(40)) - 10.0;
            let priced = solution.priced_change(&mark, &prices, limit);
            let change = check::evaluate(&solution.timetable()).cost() - solution.cost_at(&mark);
            assert_eq!(priced, Some(total(change)).filter(|&change| change <= limit));
            if dice.one_in(2) {
                assert_eq!(solution.trace(&mark).iter().map(|it| it.after - it.before).sum::<Cost>(), change);
                solution.keep(mark);
            } else {
                solution.undo(mark);
            }
            check_costs(&mut solution);
        }
    }
}

#[test]
fn groups_keep_their_costs_and_defects() {
    for seed in SEEDS {
        let (mut solution, mut dice) = shaken(seed);
        let [all, left, right] = [0; 3].map(|_| solution.add_monitor_group());
        solution.add_to_group(all, Member::Group(left)).unwrap();
        for monitor in solution.monitors() {
            solution.add_to_group(if dice.one_in(2) { left } else { right }, Member::Monitor(monitor)).unwrap();
        }
        solution.add_to_group(all, Member::Group(right)).unwrap();
        assert_eq!(solution.add_to_group(left, Member::Group(all)), Err(Refusal::Cycle));
        assert_eq!(Vec::from_iter(solution.group_members(all)), [left, right].map(Member::Group));
        let attached = solution.monitors().filter(|&it| solution.is_attached(it));
        assert_eq!(solution.group_lower_bound(all), attached.map(|it| solution.monitor_lower_bound(it)).sum());
        for _ in 0..10 {
            let mark = solution.mark();
            shake(&mut solution, &mut dice, 4);
            solution.cost();
            if dice.one_in(2) {
                solution.undo(mark)
            } else {
                solution.keep(mark)
            }
            assert_eq!(solution.group_cost(all), solution.cost());
            let mut listed: Vec<_> = solution.group_defects(left).collect();
            listed.extend(solution.group_defects(right));
            listed.sort();
            assert_eq!(listed, solution.defects().map(Member::Monitor).collect::<Vec<_>>());
        }
        solution.remove_from_group(all, Member::Group(right));
        assert_eq!(solution.group_cost(all), solution.group_cost(left));
    }
}

#[test]
fn the_effort_of_a_limit_on_whole_days_is_that_of_the_emptiest_half_of_one() {
    let mut school = InstanceBuilder::new("halves");
    let mut groups = Vec::new();
    for day in ["Mon", "Tue"] {
        let whole = school.time_groups.push(TimeGroup::new(day, TimeGroupKind::Day));
        groups.push((whole, Polarity::Negative));
        for half in ["am", "pm"] {
            let group = school.time_groups.push(TimeGroup::new(format!("{day} {half}"), TimeGroupKind::Other));
            groups.push((group, Polarity::Positive));
            for hour in 0..4 {
                let mut time = Time::new(format!("{day} {half} {hour}"));
                (time.day, time.groups) = (Some(whole), vec![group]);
                school.times.push(time);
            }
        }
    }
    let teachers = school.resource_types.push(ResourceType::new("Teacher"));
    let smith = school.resources.push(Resource::new("Smith", teachers));
    let lessons = [(4, 0), (3, 4), (1, 8)].map(|(duration, start)| {
        let mut lesson = Event::new(format!("L{start}"), duration);
        lesson.resources.push(EventResource::preassigned(smith));
        (school.events.push(lesson), TimeId::new(start))
    });
    let (resources, limits) = (Resources::of([smith]), Limits::new(0, 2));
    let rule = Rule::ClusterBusyTimes {
        resources,
        history: None,
        repeat: None,
        time_groups: groups,
        limits,
        allow_zero: false,
    };
    school.constraints.push(Constraint::hard("Half days", rule));

    let (mut solution, mut price) = (Solution::new(&school.build().unwrap()), Price::default());
    let mark = solution.mark();
    for (lesson, start) in lessons {
        let meet = solution.meets_of(lesson).next().unwrap();
        solution.move_meet(meet, start).unwrap();
    }
    price.effort = 1.0;
    // Clearing Tuesday morning would gain nothing, so it is Monday afternoon's three periods that count.
    assert_eq!(solution.priced_change(&mark, &IdVec::filled(price, 1), 9.0), Some(2.0));
    solution.undo(mark);
}
