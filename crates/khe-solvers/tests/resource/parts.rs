//! Each part alone.

use khe_platform::*;
use khe_solvers::Context;
use khe_solvers::resource::*;

use crate::staff::{Staff, give, holders, task, teacher, teachers};

fn set(indices: &[usize]) -> ResourceSet {
    indices.iter().copied().map(teacher).collect()
}

#[test]
fn a_course_gets_one_leader_and_a_second_build_adds_nothing() {
    let mut staff = Staff::new(3);
    let (course, parallel) = (staff.course(&[0, 1, 2], &[0, 2]), staff.course(&[3, 3], &[0, 1]));
    let mut solution = staff.prepared();
    let leader = solution.task_mover(task(&solution, course[0]));
    assert_eq!((solution.task(leader).followers().len(), solution.task_domain(leader)), (3, set(&[0, 2])));
    assert_eq!(solution.task(task(&solution, parallel[0])).leader(), None, "no one teacher could take both");

    let mark = solution.mark();
    build_task_tree(&mut solution, &mut Context::unlimited(), &TaskTreeOptions::default());
    assert!(!solution.changed_since(&mark));

    solution.move_task(leader, teacher(2)).unwrap();
    clear_task_tree(&mut solution);
    assert_eq!((holders(&solution), teachers().tasks(&solution).len()), ("222--".to_owned(), 5));
    assert_eq!(solution.task_domain(task(&solution, course[0])), set(&[0, 1, 2]));
}

#[test]
fn a_busy_limit_of_zero_narrows_domains_but_leaves_a_choice() {
    let mut staff = Staff::new(3);
    let morning = staff.school.time_groups.push(TimeGroup::new("am", TimeGroupKind::Other));
    staff.school.times[TimeId::new(0)].groups.push(morning);
    let lessons =
        [staff.course(&[0], &[0, 1, 2])[0], staff.course(&[0], &[0, 1])[0], staff.course(&[1], &[0, 1, 2])[0]];
    let (resources, limits) = (Resources::of([teacher(0)]), Limits::new(0, 0));
    staff.soft(
        1,
        Rule::LimitBusyTimes { resources, repeat: None, time_groups: vec![morning], limits, allow_zero: true },
    );
    let solution = staff.prepared();
    assert_eq!(
        lessons.map(|it| solution.task_domain(task(&solution, it))),
        [set(&[1, 2]), set(&[0, 1]), set(&[0, 1, 2])]
    );
}

#[test]
fn the_invariant_refuses_to_take_what_another_task_needs() {
    let mut staff = Staff::new(2);
    let lesson = staff.course(&[0], &[0, 1])[0];
    staff.course(&[0], &[0]);
    let mut solution = staff.prepared();
    let leader = solution.task_mover(task(&solution, lesson));
    assert!(!atomically(&mut solution, true, |it| it.move_task(leader, teacher(0)).is_ok()));
    assert!(atomically(&mut solution, true, |it| it.move_task(leader, teacher(1)).is_ok()));
    assert_eq!(holders(&solution), "1-");
}

#[test]
fn packing_fills_workloads_exactly_where_taking_the_longest_first_would_not() {
    let mut staff = Staff::new(2);
    for times in [&[0, 1, 2][..], &[3, 4], &[5, 6]] {
        staff.course(times, &[0, 1]);
    }
    staff.limit(0, 4);
    staff.limit(1, 3);
    let mut solution = staff.prepared();
    assert!(pack_resources(&mut solution, teachers(), &mut Context::unlimited()));
    assert_eq!(holders(&solution), "1110000");
}

#[test]
fn a_course_that_nobody_can_take_whole_is_split_between_two() {
    let mut staff = Staff::new(4);
    staff.course(&[0, 1, 2, 3], &[0, 1, 2, 3]);
    for (index, away) in [&[0, 3], &[2, 3], &[0, 1], &[1, 3]].into_iter().enumerate() {
        staff.away(index, away);
    }
    let (mut solution, context) = (staff.prepared(), &mut Context::unlimited());
    assert!(!pack_resources(&mut solution, teachers(), context));
    assert!(find_split_assignments(&mut solution, teachers(), context));
    assert_eq!((holders(&solution), solution.cost()), ("1122".to_owned(), Cost::new(0, 10)));
}

#[test]
fn pair_repair_mends_two_splits_at_once() {
    for selection in [PairSelection::Splits, PairSelection::All] {
        let mut staff = Staff::new(2);
        let (a, b) = (staff.course(&[0, 1, 2], &[0, 1]), staff.course(&[0, 1, 3], &[0, 1]));
        let mut solution = staff.bare();
        give(&mut solution, &[a[0], b[1], b[2]], 0);
        give(&mut solution, &[b[0], a[1], a[2]], 1);
        let statistics = repair_pairs(&mut solution, teachers(), &mut Context::unlimited(), selection, false);
        assert_eq!((solution.cost(), statistics.successes, statistics.truncations), (Cost::ZERO, 1, 0));
    }
}

#[test]
fn each_kind_of_move_deals_with_a_clash_in_its_own_way() {
    let kinds = [TaskMove::Unchecked, TaskMove::Checked, TaskMove::Ejecting, TaskMove::Kempe];
    for (kind, expected) in kinds.into_iter().zip(["110", "010", "1-0", "100"]) {
        let mut staff = Staff::new(2);
        let lessons = [0, 0, 1].map(|time| staff.course(&[time], &[0, 1])[0]);
        let mut solution = staff.bare();
        give(&mut solution, &[lessons[0], lessons[2]], 0);
        give(&mut solution, &[lessons[1]], 1);
        let moved = task(&solution, lessons[0]);
        assert_eq!(kind.make(&mut solution, &[moved], teacher(1)), kind != TaskMove::Checked);
        assert_eq!(holders(&solution), expected, "{kind:?}");
    }
}

#[test]
fn a_grouper_outlives_the_resources_that_made_its_groups() {
    let mut staff = Staff::new(3);
    let lessons = staff.course(&[0, 1, 2], &[0, 1, 2]);
    let (mut solution, mut grouper) = (staff.bare(), TaskGrouper::default());
    give(&mut solution, &lessons[..2], 0);
    give(&mut solution, &lessons[2..], 1);
    assert_eq!([0, 1, 2, 0].map(|it| grouper.add(&solution, task(&solution, lessons[it]))), [true, false, true, false]);
    grouper.group(&mut solution).unwrap();
    give(&mut solution, &lessons[..1], 2);
    assert_eq!(holders(&solution), "221");
    grouper.ungroup(&mut solution).unwrap();
    give(&mut solution, &lessons[..1], 0);
    assert_eq!(holders(&solution), "021");
}

#[test]
fn only_tasks_with_equal_times_and_domains_are_interchangeable() {
    let mut staff = Staff::new(3);
    for (times, qualified) in [([0, 1], [0, 1]), ([0, 2], [0, 1]), ([1, 0], [0, 1]), ([0, 1], [0, 2])] {
        staff.course(&times, &qualified);
    }
    let mut solution = staff.prepared();
    let mut groups = TaskGroup::divide(&solution, &teachers().tasks(&solution));
    assert_eq!(groups.iter().map(|it| (it.tasks().len(), it.duration())).collect::<Vec<_>>(), [(2, 2), (1, 2), (1, 2)]);
    assert_eq!([0, 1, 1].map(|it| groups[0].assign(&mut solution, teacher(it)).is_some()), [true, true, false]);
    groups[0].unassign(&mut solution, teacher(0));
    assert_eq!(holders(&solution), "----11--");
}

#[test]
fn tightening_prefers_a_dominant_faculty_and_then_an_idle_one() {
    let mut staff = Staff::new(12);
    (0..4).for_each(|faculty| staff.faculty(&[3 * faculty, 3 * faculty + 1, 3 * faculty + 2]));
    staff.course(&[0, 1, 2, 3], &[0, 1]);
    let lessons = [staff.course(&[4], &[0, 1, 2, 3])[0], staff.course(&[5], &[0, 1, 6, 7])[0]];
    let mut solution = staff.prepared();
    let domains = |solution: &Solution| lessons.map(|it| solution.task_domain(solution.task_root(task(solution, it))));
    let bounds = tighten_to_partitions(&mut solution, &mut Context::unlimited());
    assert_eq!(domains(&solution), [set(&[0, 1, 2]), set(&[6, 7])]);
    bounds.remove(&mut solution);
    assert_eq!(domains(&solution), [set(&[0, 1, 2, 3]), set(&[0, 1, 6, 7])]);
}

#[test]
fn some_unassignments_pay_only_together() {
    for (most, expected) in [(1, "00"), (2, "--")] {
        let mut staff = Staff::new(1);
        let lessons = staff.course(&[0, 1], &[0]);
        staff.away(0, &[0, 1]);
        let away = staff.school.constraints.last_mut().unwrap();
        (away.weight, away.cost_function) = (3, CostFunction::Step);
        let mut solution = staff.bare();
        give(&mut solution, &lessons, 0);
        try_task_unassignments(&mut solution, &mut Context::unlimited(), most);
        assert_eq!(holders(&solution), expected);
    }
}

#[test]
fn a_quick_fill_keeps_courses_whole_where_it_can() {
    let mut staff = Staff::new(3);
    staff.course(&[0, 1], &[1]);
    staff.course(&[0, 2], &[1, 2]);
    staff.course(&[1, 2], &[1, 2]);
    let mut solution = staff.bare();
    fill_resources(&mut solution);
    assert_eq!(holders(&solution), "112221");
}

#[test]
fn supply_is_what_limits_leave() {
    let mut staff = Staff::new(2);
    staff.course(&[0, 1, 2, 3], &[0, 1]);
    staff.course(&[0, 1], &[0, 1]);
    staff.limit(0, 1);
    let solution = staff.prepared();
    let balance = Balance::new(&solution, teachers());
    // Nothing runs at the other 4 times.
    assert_eq!((balance.supply, balance.demand(), balance.marginal_cost()), (1 + 4, 6, Cost::new(2, 0)));
    assert_eq!(classify_by_workload(solution.instance(), &set(&[0, 1])), Some((set(&[1]), set(&[0]))));
}

#[test]
fn a_course_stays_whole_when_its_meets_are_split_and_merged() {
    let mut staff = Staff::new(2);
    let lesson = staff.course(&[0], &[0, 1])[0];
    (staff.school.events[lesson].time, staff.school.events[lesson].duration) = (None, 2);
    let mut solution = staff.prepared();
    let first = solution.meets_of(lesson).next().unwrap();
    let second = solution.split_meet(first, 1).unwrap();
    solution.move_task(solution.task_mover(solution.meet(first).task(0)), teacher(1)).unwrap();
    assert_eq!(solution.task(solution.meet(second).task(0)).resource(), Some(teacher(1)));
    assert_eq!(solution.merge_meets(second, first), Ok(()));
}

#[test]
fn clearing_the_tree_reaches_fixed_tasks() {
    let mut staff = Staff::new(3);
    let course = staff.course(&[0], &[0, 1]);
    let mut solution = staff.prepared();
    let fixed = task(&solution, course[0]);
    solution.fix_task(fixed, true);
    clear_task_tree(&mut solution);
    assert_eq!(solution.task_domain(fixed), set(&[0, 1, 2]));
}

#[test]
fn a_task_that_needs_no_resource_does_not_hide_its_like_that_does() {
    for construct in [assign_most_constrained_first, pack_resources] {
        let mut staff = Staff::new(2);
        let lessons = staff.course(&[0, 0], &[0, 1]);
        let needed = Rule::AssignResource { events: Events::of([lessons[1]]), role: "Teacher".to_owned() };
        staff.school.constraints[ConstraintId::new(1)].rule = needed;
        let mut solution = staff.prepared();
        assert!(construct(&mut solution, teachers(), &mut Context::unlimited()));
        assert_eq!(solution.cost(), Cost::ZERO);
    }
}
