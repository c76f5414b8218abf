//! What holds of every extension, and then of each one.

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_testkit::{Dice, least_cost, random_change, random_extended_instance, tiny_extended_instance};

/// The instance as a program that knows no extensions sees it.
fn relaxed(instance: &Instance) -> Instance {
    let mut builder = instance.to_builder();
    builder.constraints.iter_mut().for_each(|constraint| constraint.set_rule(constraint.rule.clone()));
    builder.build().unwrap()
}

fn cost_of(constraint: ConstraintId, timetable: &Timetable) -> Cost {
    evaluate(timetable).by_constraint().find(|it| it.0 == constraint).map_or(Cost::ZERO, |it| it.1)
}

#[test]
fn each_extension_gets_broken_and_costs_no_less_than_its_relaxation_or_its_lower_bounds() {
    let mut unbroken = RuleKind::ALL[RuleKind::STANDARD.len()..].to_vec();
    for seed in 0..150 {
        let (instance, mut dice) = (random_extended_instance(seed), Dice::new(seed));
        let mut solution = Solution::new(&instance);
        for _ in 0..200 {
            let _ = random_change(&mut solution, &mut dice);
        }
        let timetable = solution.timetable();
        let as_standard = Timetable::new(&relaxed(&instance), timetable.placements().to_vec()).unwrap();
        let is_timed = timetable.placements().iter().all(|meet| meet.time.is_some());
        for (id, constraint) in instance.constraints().entries().filter(|it| it.1.extension().is_some()) {
            let cost = cost_of(id, &timetable);
            assert!(cost_of(id, &as_standard) <= cost, "seed {seed}");
            let bound: Cost = solution.monitors_of(id).map(|it| solution.monitor_lower_bound(it)).sum();
            assert!(bound <= cost || !is_timed, "seed {seed}");
            unbroken.retain(|&kind| kind != constraint.kind() || cost == Cost::ZERO);
        }
    }
    assert_eq!(unbroken, [], "the generator is too gentle to test these");
}

#[test]
fn an_extension_has_one_monitor_for_each_point_but_twins() {
    for instance in (0..40).map(random_extended_instance) {
        let solution = Solution::new(&instance);
        for (id, constraint) in instance.constraints().entries() {
            if constraint.extension().is_some() && constraint.weight > 0 {
                let points: Vec<_> = solution.monitors_of(id).map(|it| solution.monitor_point(it)).collect();
                let mut expected = instance.points_of(constraint);
                expected.retain(|&point| !matches!(point, Point::Resource(it, _) if solution.first_twin(it) != it));
                assert_eq!(points, expected);
            }
        }
    }
}

#[test]
fn brute_force_charges_for_extensions() {
    let mut dearer = 0;
    for instance in (0..40).map(tiny_extended_instance) {
        let [least, least_relaxed] = [&instance, &relaxed(&instance)].map(|it| least_cost(it, 10_000).unwrap());
        assert!(least_relaxed <= least, "{}", instance.id());
        dearer += usize::from(least_relaxed < least);
    }
    assert!(dearer > 0);
}

/// A course of four lessons, of which the first `preassigned` have a room each and the others an open slot.
fn course(preassigned: usize, maximum: u32) -> InstanceBuilder {
    let mut school = InstanceBuilder::new("course");
    let rooms = school.resource_types.push(ResourceType::new("Room"));
    let group = school.event_groups.push(EventGroup::new("History", EventGroupKind::Course));
    for (index, name) in ["Lab", "Gym", "Hall", "Annex"].into_iter().enumerate() {
        let room = school.resources.push(Resource::new(name, rooms));
        let (mut lesson, mut slot) = (Event::new(format!("Lesson{index}"), 1), EventResource::open("Room", rooms));
        slot.resource = (index < preassigned).then_some(room);
        (lesson.groups, lesson.resources) = (vec![group], vec![slot]);
        school.events.push(lesson);
    }
    let rule = SplitAssignmentsMaximum::new([group], "Room", maximum);
    school.constraints.push(Constraint::soft_extension("Rooms", 5, rule));
    school
}

#[test]
fn a_maximum_charges_for_each_resource_beyond_it() {
    let cost = |preassigned, maximum| Solution::new(&course(preassigned, maximum).build().unwrap()).cost().soft;
    assert_eq!([cost(2, 2), cost(3, 2), cost(4, 2), cost(4, 3), cost(4, u32::MAX)], [0, 5, 10, 5, 0]);
    assert_eq!(cost(4, 1), 15);
}

#[test]
fn preassigned_resources_bound_the_cost_of_a_maximum() {
    let solution = Solution::new(&course(3, 2).build().unwrap());
    let monitor = solution.monitors().next().unwrap();
    assert_eq!(solution.monitor_lower_bound(monitor), Cost::new(0, 5));
    assert_eq!(solution.monitor_slots(monitor).count(), 4);
}

#[test]
fn a_maximum_of_one_is_the_standard_rule() {
    let rule = Rule::AvoidSplitAssignments { groups: vec![EventGroupId::new(0)], role: "Room".into() };
    assert_eq!(course(0, 1).constraints.first(), Some(&Constraint::soft("Rooms", 5, rule)));
}

#[test]
fn the_builder_refuses_a_bad_extension_or_a_rule_that_does_not_go_with_it() {
    let (mut no_group, mut edited) = (course(0, 2), course(0, 2));
    no_group.event_groups = IdVec::default();
    no_group.events = IdVec::default();
    edited.constraints[ConstraintId::new(0)].rule = Rule::AssignTime { events: Events::default() };
    let errors = [course(0, 0), no_group, edited].map(|school| school.build().unwrap_err().to_string());
    insta::assert_snapshot!(errors.join("\n"), @r#"
    constraint "Rooms" has maximum 0
      help: allow at least 1 resource
    constraint "Rooms" refers to EventGroupId(0), which is not defined
      help: use the ids that this builder gave out
    constraint "Rooms" has an extension, and a rule that no longer goes with it
      help: make a new constraint, or use `set_rule` to drop the extension
    "#);
}
