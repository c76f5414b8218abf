//! Rearranging trees, and their layers and zones.

use khe_platform::*;
use khe_solvers::ejection::EjectionOptions;
use khe_solvers::{Budget, Context, resource, time};

use crate::school::*;

/// Three classes of one form, each busy all week. The first subject has only two teachers.
fn form() -> (Solution, LayerTree, Context, [EventId; 3]) {
    let mut school = School::new(5, 4);
    let classes = school.people::<3>();
    let subjects = [(2, 2), (2, 3), (4, 3), (4, 3), (4, 3), (4, 3)].map(|(duration, teachers)| {
        let lessons = classes.map(|class| school.lesson(duration, &[class]));
        school.faculty(teachers, &lessons);
        lessons
    });
    let (mut solution, tree, mut context) = school.build();
    resource::prepare_resources(&mut solution, &mut context, &Default::default());
    (solution, tree, context, subjects[0])
}

#[test]
fn coordinated_classes_take_turns_with_scarce_teachers() {
    let (mut solution, mut tree, mut context, music) = form();
    assert!(time::coordinate_layers(&mut solution, &mut tree, ROOT, false, &mut context));
    assert_eq!(tree.children(ROOT).len(), 6);
    let host = node(&solution, &tree, music[0]);
    assert_eq!(time::minimum_runaround_duration(&mut solution, &tree, host, &mut context), Some(4));

    assert!(time::build_runarounds(&mut solution, &mut tree, ROOT, &mut context));
    assert_eq!((tree.children(ROOT).len(), tree.duration(&solution, host), tree.children(host).len()), (5, 4, 4));
    assert!(!time::all_assigned(&solution, &tree, tree.children(host)));
    for &parent in tree.children(ROOT) {
        assert!(time::assign_runaround(&mut solution, &tree, parent, &mut context));
    }
    assert!(time::simple_assign(&mut solution, &tree, tree.children(ROOT), &mut context));
    assert_eq!(solution.unmatched_demand(), 0);
    resource::assign_resources(&mut solution, &mut context, &Default::default(), &EjectionOptions::default());
    assert_eq!(check::evaluate(&solution.timetable()).cost(), Cost::ZERO);
}

#[test]
fn flattening_and_viziers_keep_the_timetable() {
    let (mut solution, mut tree, mut context, music) = form();
    let mut options = time::TimeOptions::default();
    options.recipe = "(tcl, tbr, trt, tnl)".parse().unwrap();
    time::assign_times(&mut solution, &mut tree, &mut context, &options, &EjectionOptions::default());
    let (timetable, meets) = (solution.timetable(), solution.meets().count());

    let vizier = tree.add_vizier(&mut solution, ROOT);
    tree.split_node_meets(&mut solution, vizier, false);
    assert_eq!(tree.durations(&solution, vizier), [1; 20]);
    let (mark, mover) = (solution.mark(), solution.meet_root(meet(&solution, music[0])).0);
    let other = tree.meets(&solution, vizier).into_iter().find(|&it| it != mover).unwrap();
    solution.swap_meets(mover, other).unwrap();
    assert!(solution.timetable() != timetable && solution.cost() == solution.cost_at(&mark));
    tree.merge_node_meets(&mut solution, vizier);
    assert_eq!(tree.durations(&solution, vizier), [20]);
    solution.undo(mark);
    let follower = solution.meet(mover).followers()[0].0;
    let follower = solution.meet_mover(follower).0;
    solution.fix_meet(follower, true);
    let shape = |tree: &LayerTree, solution: &Solution| (tree.children(vizier).to_vec(), tree.meets(solution, vizier));
    let before = shape(&tree, &solution);
    assert_eq!(tree.remove_vizier(&mut solution, vizier), Err(Refusal::InUse));
    assert_eq!(shape(&tree, &solution), before);
    solution.fix_meet(follower, false);
    tree.remove_vizier(&mut solution, vizier).unwrap();

    tree.flatten(&mut solution, ROOT);
    assert!(solution.timetable() == timetable);
    assert_eq!(solution.meets().filter(|&it| solution.meet(it).leader().is_none()).count(), meets);
    assert_eq!(tree.subtree(ROOT).len(), tree.children(ROOT).len() + 1);
}

#[test]
fn a_node_cannot_go_below_itself_or_merge_with_its_parent() {
    let (mut solution, mut tree, _, music) = form();
    let [a, b, c] = music.map(|event| node(&solution, &tree, event));
    place(&mut solution, music[0], &[0, 4]);
    assert_eq!(tree.assign_like(&mut solution, c, b), Err(Refusal::Mismatch));
    tree.assign_like(&mut solution, b, a).unwrap();
    assert!(tree.are_regular(&solution, a, b) && starts(&solution, music[1]) == [0, 4]);
    tree.move_node(&mut solution, b, a).unwrap();
    assert_eq!(starts(&solution, music[1]), []);
    assert_eq!(tree.move_node(&mut solution, a, b), Err(Refusal::Cycle));
    assert_eq!(tree.merge_nodes(a, b), Err(Refusal::Mismatch));
}

#[test]
fn layers_that_add_nothing_pass_on_their_resources() {
    let mut school = School::new(5, 4);
    let [first, second, tutor, shared] = school.people();
    for (duration, attending) in
        [(9, &[first, tutor][..]), (2, &[first, shared]), (6, &[second]), (1, &[second, shared])]
    {
        school.lesson(duration, attending);
    }
    school.lesson(1, &[]);
    let (solution, tree, _) = school.build();
    let mut layers = time::layers(&solution, &tree, ROOT);
    time::sort_layers(&solution, &tree, &mut layers);
    assert_eq!(layers[2], Layer::of_resource(&tree, &solution, ROOT, shared));
    time::reduce_layers(&mut layers);
    let resources: Vec<_> = layers.into_iter().map(|layer| layer.resources).collect();
    assert_eq!(resources, [vec![first, tutor], vec![second, shared], vec![]]);
}

#[test]
fn zones_copy_a_layer_and_then_cover_the_cycle() {
    let mut school = School::new(2, 4);
    let [class, other] = school.people();
    let [a, b, c] = [class, class, other].map(|class| school.lesson(2, &[class]));
    let (mut solution, mut tree, _) = school.build();
    for (event, times) in [(a, [0, 4]), (b, [1, 5]), (c, [0, 5])] {
        place(&mut solution, event, &times);
    }
    let layer = Layer::of_resource(&tree, &solution, ROOT, class);
    time::install_zones(&solution, &mut tree, &layer);
    assert_eq!([a, b, c].map(|event| tree.irregularity(&solution, node(&solution, &tree, event))), [0, 0, 1]);
    time::extend_zones(&solution, &mut tree);
    assert_eq!(tree.zones().times().iter().map(TimeSet::len).collect::<Vec<_>>(), [4, 4]);
}

#[test]
fn a_common_frame_needs_a_limit_on_everyone() {
    for limited in [1, 2] {
        let mut school = School::new(3, 2);
        let (resources, time_groups) =
            (Resources::of(school.people::<2>().into_iter().take(limited)), school.days.clone());
        let limits = Limits::new(0, 1);
        school.rule(0, Rule::LimitBusyTimes { resources, repeat: None, time_groups, limits, allow_zero: true });
        let frame = Frame::common(school.build().0.instance());
        assert_eq!(frame.map(|frame| frame.groups().len()), (limited == 2).then_some(3));
    }
}

#[test]
fn no_budget_is_set_aside_for_repair_that_is_off() {
    for work in [100, 300, 1_000, 3_000] {
        let [without, skipped] = ["(tnl)", "(tnl, tec, tec)"].map(|recipe| {
            let (mut solution, mut tree, ..) = form();
            let (mut options, mut context) = (time::TimeOptions::default(), Context::new(Budget::work(work), 1, 0));
            (options.recipe, options.node_repair_off) = (recipe.parse().unwrap(), true);
            time::assign_times(&mut solution, &mut tree, &mut context, &options, &EjectionOptions::default());
            solution.timetable()
        });
        assert!(without == skipped, "{work} steps");
    }
}
