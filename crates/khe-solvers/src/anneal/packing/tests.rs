use khe_platform::check::evaluate;
use khe_platform::*;
use khe_testkit::random_instance;

use super::{Packing, Rooms};
use crate::anneal::model::Model;
use crate::anneal::moves::Mover;
use crate::control::{Budget, Random};
use crate::model::structure::BuiltIn;

fn placed(instance: &Instance) -> Solution {
    let model = Model::new(instance, BuiltIn::Everything, &Budget::unlimited());
    let mut mover = Mover::new(&model, model.blank.clone(), Random::new(1, 0));
    mover.assign_all();
    mover.solution
}

#[test]
fn the_cost_kept_through_many_steps_is_that_of_a_fresh_count() {
    let mut searched = 0;
    for seed in 0..200 {
        let mut builder = random_instance(seed).to_builder();
        builder.constraints.iter_mut().for_each(|constraint| constraint.required = true);
        let rooms = if seed % 2 == 0 { Rooms::Counted } else { Rooms::Chosen };
        let Some(mut packing) = Packing::new(&placed(&builder.build().unwrap()), &[], rooms) else { continue };
        let before = packing.best_cost();
        packing.search(2_000, &mut Random::new(seed, 0));
        let are_untied = packing.task_groups.iter().all(|group| group.tasks.len() == 1);
        let fresh = Packing::new(&packing.best(|_, _| false), &[], rooms).unwrap();
        // A tied task may refuse the resource of its group.
        assert!(fresh.best_cost() == packing.best_cost() || !are_untied, "seed {seed}");
        searched += usize::from(are_untied && packing.best_cost() < before);
    }
    assert!(searched > 20, "{searched}");
}

/// Four classes are busy all through three days of two periods, with lessons that each keep one of five teachers. Four
/// teachers have no workload to spare, and the fifth, who is preassigned, would like to come on one day only.
#[test]
fn ties_workloads_and_days_off_are_met_together() {
    let mut school = InstanceBuilder::new("tight");
    for day in ["Mon", "Tue", "Wed"] {
        let group = school.time_groups.push(TimeGroup::new(day, TimeGroupKind::Day));
        for period in 1..=2 {
            let time = school.times.push(Time::new(format!("{day}{period}")));
            school.times[time].day = Some(group);
        }
    }
    let [teacher, class] = ["Teacher", "Class"].map(|id| school.resource_types.push(ResourceType::new(id)));
    let staff: Vec<_> = (0..4).map(|it| school.resources.push(Resource::new(format!("T{it}"), teacher))).collect();
    let visitor = school.resources.push(Resource::new("Visitor", class));
    for name in 0..4 {
        let class = school.resources.push(Resource::new(format!("C{name}"), class));
        for duration in 1..=3 {
            let mut lesson = Event::new(format!("C{name}-{duration}"), duration);
            lesson.course = Some(school.event_groups.push(EventGroup::new(&lesson.id, EventGroupKind::Course)));
            lesson.resources = vec![EventResource::preassigned(class), EventResource::open("Teacher", teacher)];
            lesson.resources.extend((duration == 1 && name < 2).then(|| EventResource::preassigned(visitor)));
            school.events.push(lesson);
        }
    }
    let (events, role, one) = (Events::of(school.events.ids()), || "Teacher".to_owned(), Limits::new(1, 1));
    let (resources, limits) = (Resources::of(staff), Limits::new(0, 6));
    let rules = [
        Rule::AssignTime { events: events.clone() },
        Rule::SplitEvents { events: events.clone(), duration: one, amount: limits },
        Rule::AssignResource { events, role: role() },
        Rule::AvoidClashes { resources: Resources::of(school.resources.ids()) },
        Rule::AvoidSplitAssignments { groups: school.event_groups.ids().collect(), role: role() },
        Rule::LimitWorkload { resources, repeat: None, time_groups: vec![], limits, allow_zero: false },
    ];
    school.constraints = rules.into_iter().map(|rule| Constraint::hard(rule.type_name(), rule)).collect();
    let (resources, time_groups) =
        (Resources::of([visitor]), school.time_groups.ids().map(|it| (it, Polarity::Positive)).collect());
    let rule =
        Rule::ClusterBusyTimes { resources, history: None, repeat: None, time_groups, limits: one, allow_zero: true };
    let day_limit = school.constraints.push(Constraint::soft("OneDay", 100, rule));

    let mut start = placed(&school.build().unwrap());
    assert!(start.cost().hard > 0);
    let mut packing = Packing::new(&start, &Vec::from_iter(start.monitors_of(day_limit)), Rooms::Counted).unwrap();
    packing.search(50_000, &mut Random::new(1, 0));
    assert_eq!(evaluate(&packing.best(|_, _| false).timetable()).cost(), Cost::ZERO);
}
