//! Elm, and what prepares the way for it.

use khe_platform::*;
use khe_solvers::{Context, time};

use crate::school::*;

fn elm(solution: &mut Solution, tree: &LayerTree, class: ResourceId, days: &[TimeGroupId]) {
    let (layer, days) = (Layer::of_resource(tree, solution, ROOT, class), Frame::of_groups(solution.instance(), days));
    assert!(time::elm_assign_layer(solution, tree, &layer, Some(&days), &mut Context::unlimited()));
}

#[test]
fn elm_finds_the_one_timetable_that_suits_every_teacher() {
    let mut school = School::new(1, 4);
    let [class, a, b, c] = school.people();
    let lessons = [(2, a), (1, b), (1, c)].map(|(duration, teacher)| school.lesson(duration, &[class, teacher]));
    school.meets(0, lessons[0], 1);
    school.away(0, a, &[0, 3]);
    school.away(1, c, &[3]);
    let (mut solution, tree, _) = school.build();
    elm(&mut solution, &tree, class, &[]);
    assert_eq!(lessons.map(|lesson| starts(&solution, lesson)[0]), [1, 3, 0]);
}

#[test]
fn elm_spreads_a_course_over_the_days_and_leaves_no_idle_times() {
    let mut school = School::new(3, 4);
    let [class] = school.people();
    let [fixed, course] = [1, 3].map(|duration| school.lesson(duration, &[class]));
    school.preassign(fixed, 3);
    school.once_a_day(5, &[course]);
    school.no_idling(class);
    let days = school.days.clone();
    let (mut solution, tree, _) = school.build();
    elm(&mut solution, &tree, class, &days);
    assert_eq!(solution.cost(), Cost::ZERO);
}

#[test]
fn elm_follows_the_zones_of_the_first_layer() {
    let mut school = School::new(3, 3);
    let classes = school.people::<2>();
    let [first, second] = classes.map(|class| [(); 3].map(|()| school.lesson(3, &[class])));
    let (mut solution, mut tree, _) = school.build();
    for (lesson, times) in first.into_iter().zip([[0, 4, 8], [1, 5, 6], [2, 3, 7]]) {
        place(&mut solution, lesson, &times);
    }
    let layer = Layer::of_resource(&tree, &solution, ROOT, classes[0]);
    time::install_zones(&solution, &mut tree, &layer);
    elm(&mut solution, &tree, classes[1], &[]);
    assert_eq!(second.map(|lesson| tree.irregularity(&solution, node(&solution, &tree, lesson))), [0; 3]);
}

#[test]
fn a_layer_lines_up_with_a_preassigned_double() {
    let mut school = School::new(2, 4);
    let [class, other] = school.people();
    let [_, double, assembly] = [class, class, other].map(|class| school.lesson(2, &[class]));
    school.meets(0, double, 1);
    school.preassign(assembly, 5);
    let (mut solution, tree, mut context) = school.build();
    let layer = Layer::of_resource(&tree, &solution, ROOT, class);
    assert!(time::assign_in_parallel(&mut solution, &tree, &layer, &mut context));
    assert_eq!(starts(&solution, double), [5]);
}

#[test]
fn two_teachers_of_one_class_are_given_different_days() {
    let mut school = School::new(2, 3);
    let [class, a, b] = school.people();
    let lessons = [a, b].map(|teacher| school.lesson(2, &[class, teacher]));
    let time_groups = school.days.iter().map(|&day| (day, Polarity::Positive)).collect();
    let (resources, limits) = (Resources::of([a, b]), Limits::new(0, 1));
    school.rule(
        9,
        Rule::ClusterBusyTimes { resources, history: None, repeat: None, time_groups, limits, allow_zero: false },
    );
    let (mut solution, _, mut context) = school.build();
    let domains = |solution: &Solution| lessons.map(|lesson| solution.meet(meet(solution, lesson)).domain().clone());
    let bounds = time::cluster_meet_domains(&mut solution, &Default::default(), &mut context);
    let [first, second] = domains(&solution);
    assert!(first.len() == 3 && second.len() == 3 && first.is_disjoint(&second));
    bounds.remove(&mut solution);
    assert_eq!(domains(&solution).map(|domain| domain.len()), [6, 6]);
}

#[test]
fn domains_lose_unavailable_times_and_the_ends_of_idle_days() {
    let mut school = School::new(1, 8);
    let [teacher] = school.people();
    let lesson = school.lesson(2, &[teacher]);
    school.away(0, teacher, &[0]);
    school.away(5, teacher, &[1]);
    school.no_idling(teacher);
    let (mut solution, _, mut context) = school.build();
    let domain =
        |solution: &Solution| solution.meet(meet(solution, lesson)).domain().iter().map(Id::index).collect::<Vec<_>>();
    let _ = time::bound_unavailable_times(&mut solution, Cost::new(1, 0));
    assert_eq!(domain(&solution), [1, 2, 3, 4, 5, 6, 7]);
    let _ = time::cluster_meet_domains(&mut solution, &Default::default(), &mut context);
    assert_eq!(domain(&solution), [1, 2, 3]);
}
