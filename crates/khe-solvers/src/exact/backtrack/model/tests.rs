//! The encodings of the rules on gaps, separations and places, with no checker to catch what they let through.

use std::collections::BTreeSet;

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_testkit::{Dice, random_change, random_extended_instance};

use crate::control::Context;
use crate::exact::backtrack::{Answer, solve_scope};
use crate::model::Rulebook;

const KINDS: [RuleKind; 3] = [RuleKind::IdleTimesWithHoles, RuleKind::ForbiddenSeparation, RuleKind::PlaceChanges];

/// An instance with an event for each timed meet, in which hard constraints leave only this timetable.
fn frozen(timetable: &Timetable, dice: &mut Dice) -> (InstanceBuilder, Vec<Placement>) {
    let (instance, mut placements) = (timetable.instance(), Vec::new());
    let mut school = instance.to_builder();
    (school.events, school.constraints) = Default::default();
    for meet in timetable.placements().iter().filter(|meet| meet.time.is_some()) {
        let id = school.events.push(Event::new(format!("Meet{}", placements.len()), meet.duration));
        let (event, events) = (&mut school.events[id], || Events::of([id]));
        (event.time, event.groups) = (meet.time, instance.events()[meet.event].groups.clone());
        let mut resources = Vec::new();
        for (slot, held) in
            instance.slots(meet.event).iter().zip(&meet.resources).filter_map(|it| Some((it.0, (*it.1)?)))
        {
            let mut needed = EventResource::preassigned(held);
            (needed.role, needed.resource_type) = (slot.role.clone(), Some(slot.resource_type));
            if let Some(role) = slot.role.clone().filter(|_| dice.one_in(2)) {
                needed.resource = None;
                let only =
                    Rule::PreferResources { events: events(), preferred: Resources::of([held]), role: role.clone() };
                for rule in [only, Rule::AssignResource { events: events(), role }] {
                    school.constraints.push(Constraint::hard(format!("Rule{}", school.constraints.len()), rule));
                }
            }
            event.resources.push(needed);
            resources.push(Some(held));
        }
        placements.push(Placement { event: id, resources, ..meet.clone() });
    }
    let (events, duration) = (Events::of(school.events.ids()), Limits::new(1, limits::MAX_DURATION));
    school
        .constraints
        .push(Constraint::hard("Whole", Rule::SplitEvents { events, duration, amount: Limits::new(1, 1) }));
    (school, placements)
}

#[test]
fn the_exact_model_refutes_a_timetable_just_when_the_checker_does() {
    let mut seen = BTreeSet::new();
    for seed in 0..120 {
        let (instance, mut dice) = (random_extended_instance(seed), Dice::new(seed));
        let mut solution = Solution::new(&instance);
        (0..300).for_each(|_| _ = random_change(&mut solution, &mut dice));
        let (school, placements) = frozen(&solution.timetable(), &mut dice);
        for constraint in instance.constraints().iter().filter(|it| KINDS.contains(&it.kind())) {
            let mut school = school.clone();
            school.constraints.push(Constraint::hard_extension("Tested", constraint.extension().unwrap().clone()));
            let school = school.build().unwrap();
            let cost = evaluate(&Timetable::new(&school, placements.clone()).unwrap()).cost();
            let book = Rulebook::new(&school);
            let answer = solve_scope(&book, &book.hard_scope(), usize::MAX, &mut Context::unlimited());
            assert_eq!(matches!(answer, Answer::Unsatisfiable(_)), cost.hard > 0, "seed {seed}, {}", constraint.id);
            seen.insert((constraint.kind(), cost.hard > 0));
        }
    }
    assert_eq!(seen.len(), 2 * KINDS.len(), "each rule is both kept and broken");
}
