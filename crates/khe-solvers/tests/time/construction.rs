//! What layer tree construction makes of constraints.

use khe_platform::*;
use khe_solvers::time;

use crate::school::*;

#[test]
fn linked_events_are_split_alike_and_move_together() {
    let mut school = School::new(5, 4);
    let [a, b] = school.people().map(|class| school.lesson(5, &[class]));
    school.meets(0, b, 3);
    school.link(&[a, b]);
    let (mut solution, tree, _) = school.build();
    assert_eq!(tree.children(ROOT), [node(&solution, &tree, b)]);
    assert_eq!(tree.durations(&solution, node(&solution, &tree, b)), [2, 2, 1]);
    place(&mut solution, a, &[0, 4, 8]);
    assert_eq!(starts(&solution, b), [0, 4, 8]);
    let classes = time::TimeEquivalence::new(&solution);
    assert_eq!(classes.event_classes(), [[a, b]]);
    assert_eq!(classes.class_of_event(b), 0);
    assert_eq!(classes.resource_classes().len(), 1);
}

#[test]
fn a_shorter_linked_event_becomes_a_child_that_fits() {
    let mut school = School::new(5, 4);
    let [first, second] = school.people();
    let (long, short) = (school.lesson(4, &[first]), school.lesson(2, &[second]));
    school.meets(0, short, 1);
    school.link(&[short, long]);
    let (solution, tree, _) = school.build();
    assert_eq!(tree.parent(node(&solution, &tree, short)), Some(node(&solution, &tree, long)));
    assert_eq!(tree.durations(&solution, node(&solution, &tree, long)), [2, 1, 1]);
}

#[test]
fn a_link_that_would_force_a_clash_is_left_to_its_monitor() {
    let mut school = School::new(1, 4);
    let class = school.people::<1>();
    let lessons = [school.lesson(1, &class), school.lesson(1, &class)];
    school.link(&lessons);
    assert_eq!(school.build().1.children(ROOT).len(), 2);
}

#[test]
fn the_heavier_of_two_contradicting_constraints_wins() {
    for (weights, durations) in [([5, 9], vec![2, 1, 1]), ([9, 5], vec![2, 2]), ([0, 900], vec![2, 2])] {
        let mut school = School::new(5, 4);
        let lesson = school.lesson(4, &[]);
        school.meets(weights[0], lesson, 2);
        school.meets(weights[1], lesson, 3);
        let (solution, tree, _) = school.build();
        assert_eq!(tree.durations(&solution, node(&solution, &tree, lesson)), durations);
    }
}

#[test]
fn a_spread_limit_makes_doubles_and_their_starts_show_the_breaks() {
    let mut school = School::new(2, 3);
    let lesson = school.lesson(3, &[]);
    school.once_a_day(1, &[lesson]);
    school.prefer(0, lesson, Some(2), &[0, 1, 3]);
    school.prefer(0, lesson, Some(3), &[0]);
    let (solution, tree, _) = school.build();
    assert_eq!(tree.durations(&solution, node(&solution, &tree, lesson)), [2, 1]);
    assert_eq!(tree.spans(&solution, ROOT).iter().map(|span| span.duration).collect::<Vec<_>>(), [3, 2, 1]);
}

#[test]
fn soft_preferences_bound_a_meet_only_until_the_tree_is_flattened() {
    let mut school = School::new(1, 6);
    let lesson = school.lesson(1, &[]);
    school.prefer(0, lesson, None, &[0, 1, 2]);
    school.prefer(1, lesson, None, &[2, 3]);
    let (mut solution, mut tree, mut context) = school.build();
    time::assign_forced_times(&mut solution, &tree);
    assert_eq!(starts(&solution, lesson), [2]);
    tree.flatten(&mut solution, ROOT);
    assert_eq!(*solution.meet(meet(&solution, lesson)).domain(), TimeSet::below(3));
    assert!(!time::try_meet_unassignments(&mut solution, &mut context));
}

#[test]
fn lessons_of_one_course_share_a_node_if_the_same_people_attend() {
    let mut school = School::new(5, 4);
    let [class, teacher] = school.people();
    let lessons = [school.lesson(1, &[class]), school.lesson(1, &[class, teacher]), school.lesson(1, &[class])];
    school.once_a_day(1, &lessons);
    let (solution, tree, _) = school.build();
    assert_eq!(tree.events(node(&solution, &tree, lessons[2])), [lessons[0], lessons[2]]);
    assert_eq!(tree.children(ROOT).len(), 2);
}

#[test]
fn the_split_analyser_names_the_splits_and_merges_that_help() {
    let mut school = School::new(5, 4);
    let lesson = school.lesson(4, &[]);
    school.meets(1, lesson, 3);
    let (mut solution, tree, mut context) = school.build();
    let analyser = time::SplitAnalyser::new(solution.instance());
    let advice = |solution: &Solution| {
        let advice = analyser.analyse(solution, lesson);
        (Vec::from_iter(advice.splits), Vec::from_iter(advice.merges))
    };
    assert_eq!(advice(&solution), (vec![], vec![]));
    let meets = tree.meets(&solution, node(&solution, &tree, lesson));
    let mark = solution.mark();
    solution.merge_meets(meets[0], meets[1]).unwrap();
    assert_eq!(advice(&solution), (vec![(3, 1)], vec![]));
    solution.undo(mark);
    solution.split_meet(meets[0], 1).unwrap();
    assert_eq!(advice(&solution), (vec![], vec![(1, 1)]));

    place(&mut solution, lesson, &[0, 1, 4, 5]);
    assert!(time::merge_adjacent_meets(&mut solution, &mut context));
    assert_eq!((starts(&solution, lesson), solution.cost()), (vec![0, 4, 5], Cost::ZERO));
}
