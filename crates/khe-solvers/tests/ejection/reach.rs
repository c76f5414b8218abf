//! How far chains go: their length, their width, and their scope in a layer tree.

use khe_platform::*;
use khe_solvers::ejection::{DefectKind, EjectionOptions, Ejector, TimeScope, repair_times};
use khe_solvers::{Context, Settings};

use crate::moves::class;
use crate::state;

fn repair(solution: &mut Solution, scope: &TimeScope, settings: &[(&str, &str)]) -> Context {
    let (mut options, mut context) = (EjectionOptions::default(), Context::unlimited());
    settings.iter().for_each(|(key, value)| options.set(key, value).unwrap());
    repair_times(solution, &mut context, &options, scope);
    context
}

fn confine(solution: &mut Solution, meet: MeetId, starts: impl IntoIterator<Item = usize>) {
    let bound = solution.new_meet_bound(MeetBound::starting_within(starts.into_iter().map(TimeId::new).collect()));
    solution.add_meet_bound(meet, bound).unwrap();
}

/// The last lesson can only come first, and each of the others can only move one time later.
fn queue(lessons: usize) -> Solution {
    let (mut solution, meets) = class(&vec![1; lessons], lessons);
    solution.unassign_meet(meets[lessons - 1]).unwrap();
    for (index, &meet) in meets.iter().enumerate() {
        confine(&mut solution, meet, if index + 1 < lessons { index..index + 2 } else { 0..1 });
    }
    solution
}

#[test]
fn each_limit_on_a_chain_is_exact() {
    for (key, too_low, enough) in
        [("es_schedules", "4+", "5+"), ("es_max_augments", "4", "5"), ("es_max_repairs", "4", "5")]
    {
        for (value, unassigned) in [(too_low, 1), (enough, 0)] {
            let mut solution = queue(5);
            repair(&mut solution, &TimeScope::default(), &[(key, value)]);
            assert_eq!(solution.cost().hard, unassigned, "{key}={value}");
        }
    }
}

#[test]
fn the_longest_chain_fits_in_half_a_threads_stack() {
    let search = || repair(&mut queue(100), &TimeScope::default(), &[("es_max_augments", "1000")]);
    let context = std::thread::Builder::new().stack_size(1 << 20).spawn(search).unwrap().join().unwrap();
    assert_eq!(context.time_chains().repairs_per_improvement, [(100, 1)].into());
}

#[test]
fn a_tree_repair_mends_as_many_defects_as_it_has_branches() {
    // A meeting of three teachers can only come first, when each of them has a lesson.
    let mut school = InstanceBuilder::new("school");
    let [first, _] = ["Mon1", "Mon2"].map(|id| school.times.push(Time::new(id)));
    let kind = school.resource_types.push(ResourceType::new("Teacher"));
    let teachers = ["A", "B", "C"].map(|id| school.resources.push(Resource::new(id, kind)));
    let lessons = ["Art", "Music", "Drama"].map(|id| school.events.push(Event::new(id, 1)));
    let meeting = school.events.push(Event::new("Meeting", 1));
    for (lesson, teacher) in lessons.into_iter().zip(teachers) {
        school.events[lesson].resources.push(EventResource::preassigned(teacher));
        school.events[meeting].resources.push(EventResource::preassigned(teacher));
    }
    school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of(school.events.ids()) }));
    school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of(teachers) }));
    let mut start = Solution::new(&school.build().unwrap());
    let meet_of = |event| start.meets_of(event).next().unwrap();
    let (lessons, meeting) = (lessons.map(meet_of), meet_of(meeting));
    lessons.into_iter().for_each(|lesson| start.move_meet(lesson, first).unwrap());
    confine(&mut start, meeting, [0]);

    for (branches, hard) in [(2, 1), (3, 0)] {
        let (mut solution, mut ejector) = (start.clone(), Ejector::new(EjectionOptions::default()));
        ejector.set_augment(DefectKind::AssignTime, move |chain, _| {
            chain.tree_repair("Meeting first", branches, |solution| solution.move_meet(meeting, first).is_ok())
        });
        ejector.repair_times(&mut solution, &mut Context::unlimited(), &TimeScope::default());
        assert_eq!(solution.cost().hard, hard, "{branches} branches");
        assert_eq!(state(&solution) == state(&start), hard > 0, "{branches} branches");
    }
}

#[test]
fn a_split_move_ejects_nothing_if_ejecting_is_off() {
    // Only the double lesson needs a time.
    let mut school = class(&[1, 2], 3).0.instance().to_builder();
    school.times = school.times.iter().take(2).cloned().collect();
    school.constraints[ConstraintId::new(1)].rule = Rule::AssignTime { events: Events::of([EventId::new(1)]) };
    let mut start = Solution::new(&school.build().unwrap());
    let single = start.meets_of(EventId::new(0)).next().unwrap();
    start.move_meet(single, TimeId::new(0)).unwrap();
    for (off, keeps_its_time) in [("false", false), ("true", true)] {
        let mut solution = start.clone();
        repair(&mut solution, &TimeScope::default(), &[("es_no_ejecting_moves", off), ("es_schedules", "1+")]);
        assert_eq!(solution.meet(single).time().is_some(), keeps_its_time, "off: {off}");
    }
}

#[test]
fn a_beam_goes_on_where_a_chain_would_have_two_defects() {
    for (width, unassigned) in [("1", 2), ("2", 0)] {
        let (mut solution, meets) = class(&[1, 1, 2], 4);
        solution.unassign_meet(meets[2]).unwrap();
        confine(&mut solution, meets[2], [0]);
        repair(&mut solution, &TimeScope::default(), &[("es_max_beam", width), ("es_split_moves", "false")]);
        assert_eq!(solution.cost().hard, unassigned, "width {width}");
    }
}

#[test]
fn repairing_a_layer_leaves_later_layers_unassigned() {
    for (long, expected) in [("false", [false, true, false]), ("true", [true, true, false])] {
        let (mut solution, meets) = class(&[1, 1, 1], 3);
        let mut tree = LayerTree::new(solution.instance());
        let layer = |&meet: &MeetId| {
            solution.unassign_meet(meet).unwrap();
            let node = tree.add_node(LayerTree::ROOT, &[solution.meet(meet).event().unwrap()]);
            Layer { parent: LayerTree::ROOT, nodes: vec![node], resources: Vec::new() }
        };
        let layers: Vec<_> = meets.iter().map(layer).collect();
        let mut scope = TimeScope::default();
        (scope.tree, scope.layers) = (Some(&tree), &layers[..2]);
        repair(&mut solution, &scope, &[("es_layer_repair_long", long)]);
        assert_eq!(meets.iter().map(|&meet| solution.meet(meet).time().is_some()).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn a_vizier_changes_no_result_that_is_forced_and_leaves_no_trace() {
    let [plain, with_vizier] = ["false", "true"].map(|vizier| {
        let mut solution = queue(4);
        let mut tree = LayerTree::new(solution.instance());
        solution.instance().events().ids().for_each(|event| _ = tree.add_node(LayerTree::ROOT, &[event]));
        let mut scope = TimeScope::default();
        scope.tree = Some(&tree);
        repair(&mut solution, &scope, &[("es_vizier_node", vizier)]);
        (solution.cost(), state(&solution))
    });
    assert_eq!((plain.0, &plain), (Cost::ZERO, &with_vizier));
}
