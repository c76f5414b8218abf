use std::collections::BTreeMap;

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_testkit::{campus, random_extended_instance};

use super::{Displacement, Problem};
use crate::anneal::model::Model;
use crate::control::{Budget, Random};
use crate::model::structure::BuiltIn;

/// The timetable, if displacement gives every meet a time.
fn displaced(instance: &Instance, work: u64) -> Option<Timetable> {
    let (model, random) = (Model::new(instance, BuiltIn::Everything, &Budget::unlimited()), &mut Random::new(1, 0));
    let problem = Problem::new(&model)?;
    let (mut search, mut solution) = (Displacement::new(&problem, random)?, model.blank.clone());
    search.search(work, random);
    search.fill(&mut solution);
    (search.unplaced() == 0).then(|| solution.timetable())
}

/// Whether displacement knows a constraint, when open slots have to be filled and when they need not be.
fn is_known(constraint: &Constraint, fills_slots: bool) -> bool {
    use RuleKind::*;
    match (constraint.kind(), &constraint.rule) {
        (AvoidClashes | SpreadEvents | ForbiddenSeparation | AvoidSplitAssignments | SplitAssignmentsMaximum, _) => {
            true
        }
        (LimitIdleTimes, Rule::LimitIdleTimes { limits, .. }) => !fills_slots && limits.min == 0,
        (ClusterBusyTimes, rule) => !fills_slots && rule.history().is_none(),
        (kind, _) => !fills_slots && matches!(kind, LimitBusyTimes | PlaceChanges | OrderEvents),
    }
}

#[test]
fn a_timetable_in_which_nothing_waits_meets_each_known_rule() {
    let mut mended = BTreeMap::new();
    for seed in 0..100 {
        let (whole, fills_slots) = (random_extended_instance(seed), seed % 2 == 0);
        let is_basic = |it: &&Constraint| fills_slots && it.kind() == RuleKind::AssignResource;
        for constraint in whole.constraints().iter().filter(|it| is_known(it, fills_slots)) {
            let with = |rule: Option<&Constraint>| {
                let mut builder = whole.to_builder();
                builder.constraints = whole.constraints().iter().filter(is_basic).chain(rule).cloned().collect();
                builder.constraints.iter_mut().for_each(|it| (it.required, it.weight) = (true, 1));
                builder.build().unwrap()
            };
            let instance = with(Some(constraint));
            let Some(timetable) = displaced(&instance, 300) else { continue };
            let breaks = |timetable: &Timetable| {
                let mut solution = Solution::from_timetable(&crate::model::retarget(&instance, timetable));
                let monitors = solution.monitors_of(instance.constraints().ids().last().unwrap());
                // Nothing can be done for a resource or a group that has no meets. An order is exact if unsplit.
                let has_twice = |event, resource| {
                    instance.slots(event).iter().filter(|it| it.preassigned == Some(resource)).count() > 1
                };
                let is_short = |event| instance.events()[event].duration == 1;
                let has_meets = |solution: &Solution, monitor| match solution.monitor_point(monitor) {
                    // A lesson that has one resource twice clashes with itself.
                    Point::Resource(resource, _) if instance.events().ids().any(|it| has_twice(it, resource)) => false,
                    Point::Resource(resource, _) => solution.tasks_of(resource).next().is_some(),
                    Point::EventGroup(group) => !instance.events_in(group).is_empty(),
                    Point::Pair(pair) => {
                        matches!(instance.pair_of(constraint, pair), [a, b] if a != b && is_short(a) && is_short(b))
                    }
                    _ => true,
                };
                monitors.into_iter().any(|it| solution.monitor_cost(it).hard > 0 && has_meets(&solution, it))
            };
            assert!(!breaks(&timetable), "seed {seed}: {}", constraint.id);
            let was_needed = displaced(&with(None), 300).is_some_and(|it| breaks(&it));
            *mended.entry(format!("{:?}", constraint.kind())).or_insert(0) += usize::from(was_needed);
        }
    }
    assert!(mended.len() == 10 && mended.values().all(|&count| count > 0), "{mended:?}");
}

#[test]
fn schools_with_breaks_sites_and_separations_are_solved() {
    for seed in 0..5 {
        let timetable = displaced(campus(seed, 4).instance(), 100_000).expect("each has a timetable");
        assert_eq!(evaluate(&timetable).cost().hard, 0, "seed {seed}");
    }
}

/// Thirty exams must be on one day, and each in a period of its own. Only the last of four days has thirty periods.
#[test]
fn a_choice_that_many_meets_share_is_undone() {
    let mut school = InstanceBuilder::new("exams");
    let mut days = Vec::new();
    for (day, periods) in [29, 29, 29, 30].into_iter().enumerate() {
        let group = school.time_groups.push(TimeGroup::new(format!("D{day}"), TimeGroupKind::Day));
        days.push((group, Polarity::Positive));
        for period in 0..periods {
            let time = school.times.push(Time::new(format!("D{day}P{period}")));
            school.times[time].day = Some(group);
        }
    }
    let rooms = school.resource_types.push(ResourceType::new("Room"));
    let hall = school.resources.push(Resource::new("Hall", rooms));
    for number in 0..30 {
        let exam = school.events.push(Event::new(format!("E{number}"), 1));
        school.events[exam].resources.push(EventResource::preassigned(hall));
    }
    let (resources, limits) = (Resources::of([hall]), Limits::new(0, 1));
    school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: resources.clone() }));
    let one_day =
        Rule::ClusterBusyTimes { resources, history: None, repeat: None, time_groups: days, limits, allow_zero: false };
    school.constraints.push(Constraint::hard("One day", one_day));

    let timetable = displaced(&school.build().unwrap(), 2_000_000).expect("the last day has room");
    assert!(timetable.placements().iter().all(|exam| exam.time >= Some(TimeId::new(87))));
}
