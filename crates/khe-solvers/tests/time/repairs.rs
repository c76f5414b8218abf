//! Each repair mends a timetable that only a three-way exchange can.

use khe_platform::*;
use khe_solvers::moves::MeetMoves;
use khe_solvers::{Context, time};

use crate::school::*;

fn check(repair: impl Fn(&mut Solution, &LayerTree, [MeetId; 3], &mut Context) -> bool) {
    let mut school = School::new(1, 3);
    let class = school.people::<1>();
    let lessons = [(); 3].map(|()| school.lesson(1, &class));
    school.no_idling(class[0]);
    for (index, lesson) in lessons.into_iter().enumerate() {
        school.prefer(1, lesson, None, &[(index + 1) % 3]);
        school.prefer(9, lesson, None, &[index, (index + 1) % 3]);
    }
    let (mut solution, mut tree, mut context) = school.build();
    tree.flatten(&mut solution, ROOT);
    (0..3).for_each(|index| place(&mut solution, lessons[index], &[index]));
    let meets = lessons.map(|lesson| meet(&solution, lesson));
    assert!(repair(&mut solution, &tree, meets, &mut context));
    assert_eq!(solution.cost(), Cost::ZERO);
    assert!(!repair(&mut solution, &tree, meets, &mut context));
}

#[test]
fn node_matching() {
    check(|solution, tree, _, context| time::repair_by_node_matching(solution, tree, tree.children(ROOT), context));
}

#[test]
fn tree_search() {
    check(|solution, _, _, context| time::reassign_resource_times(solution, ResourceId::new(0), context));
    check(|solution, _, _, context| {
        !time::repair_by_tree_search(solution, None, true, context)
            && time::repair_by_tree_search(solution, None, false, context)
    });
}

#[test]
fn meet_set() {
    check(|solution, _, meets, context| time::reassign_meets(solution, &MeetMoves::new(solution), &meets, context));
}

#[test]
fn fuzzy_move_if_it_is_wide_enough() {
    check(|solution, _, meets, context| {
        let (moves, target) = (MeetMoves::new(solution), MeetTarget::Time(TimeId::new(1)));
        let mut fuzzy = |width| {
            let mut fuzziness = time::Fuzziness::default();
            (fuzziness.width, fuzziness.depth, fuzziness.most_meets) = (width, 1, 9);
            time::fuzzy_meet_move(solution, &moves, meets[0], target, fuzziness, context)
        };
        !fuzzy(0) && fuzzy(1)
    });
}
