//! The corners of the rules on resources. A roster is a string with the number of Ada's shifts at each time.

use insta::assert_snapshot;

use super::{Evaluation, evaluate};
use crate::*;

use CostFunction::{Linear, Quadratic, Step, SumSquares, SumSteps};
use Polarity::{Negative, Positive};

/// Days have two times. They are the first time groups, and one more group holds the first time of each.
fn ward(roster: &str) -> InstanceBuilder {
    let mut ward = InstanceBuilder::new("ward");
    let nurse = ward.resource_types.push(ResourceType::new("Nurse"));
    let ada = ward.resources.push(Resource::new("Ada", nurse));
    let names = &["Mon", "Tue", "Wed", "Thu", "Fri"][..roster.split(' ').count()];
    ward.time_groups = names.iter().map(|&name| TimeGroup::new(name, TimeGroupKind::Day)).collect();
    let starts = ward.time_groups.push(TimeGroup::new("Starts", TimeGroupKind::Other));
    for (day, shifts) in roster.split(' ').enumerate() {
        for (period, count) in shifts.chars().enumerate() {
            let mut time = Time::new(format!("{}{}", names[day], period + 1));
            time.day = Some(TimeGroupId::new(day));
            time.groups.extend((period == 0).then_some(starts));
            let time = ward.times.push(time);
            for _ in 0..count.to_digit(10).unwrap_or(0) {
                let mut shift = Event::new(format!("S{}", ward.events.len() + 1), 1);
                shift.time = Some(time);
                shift.resources.push(EventResource::preassigned(ada));
                ward.events.push(shift);
            }
        }
    }
    ward
}

fn score(mut ward: InstanceBuilder, function: CostFunction, rule: Rule) -> Evaluation {
    let constraint = ward.constraints.push(Constraint::soft("Rule", 1, rule));
    ward.constraints[constraint].cost_function = function;
    evaluate(&Timetable::new(&ward.build().unwrap(), Vec::new()).unwrap())
}

/// A line for each violation: its cost, then its words.
fn verdict(ward: InstanceBuilder, function: CostFunction, rule: Rule) -> String {
    let evaluation = score(ward, function, rule);
    let lines =
        evaluation.violations().iter().map(|it| format!("{}: {}", it.cost.soft, it.describe(&evaluation.instance)));
    lines.collect::<Vec<_>>().join("\n")
}

fn ada() -> Resources {
    Resources::of([ResourceId::new(0)])
}

fn days(count: usize, polarity: Polarity) -> Vec<(TimeGroupId, Polarity)> {
    (0..count).map(|day| (TimeGroupId::new(day), polarity)).collect()
}

fn history(carried: u32, after: u32) -> Option<History> {
    Some(History { before: 7, after, values: vec![(ResourceId::new(0), carried)] })
}

fn runs(history: Option<History>, polarity: Polarity) -> Rule {
    let (time_groups, limits) = (days(5, polarity), Limits::new(2, 3));
    Rule::LimitActiveIntervals { resources: ada(), history, repeat: None, time_groups, limits }
}

fn cluster(history: Option<History>, limits: Limits, allow_zero: bool) -> Rule {
    Rule::ClusterBusyTimes {
        resources: ada(),
        history,
        repeat: None,
        time_groups: days(3, Positive),
        limits,
        allow_zero,
    }
}

#[test]
fn old_cost_functions_apply_to_each_clash() {
    let cost = |function| score(ward("32 .2"), function, Rule::AvoidClashes { resources: ada() }).cost().soft;
    assert_eq!([Linear, Quadratic, Step, SumSquares, SumSteps].map(cost), [4, 16, 1, 6, 3]);
}

#[test]
fn a_free_day_is_charged_only_without_allow_zero() {
    let cost = |function, allow_zero| {
        let (time_groups, limits) = (vec![TimeGroupId::new(0), TimeGroupId::new(1)], Limits::new(2, 2));
        let rule = Rule::LimitBusyTimes { resources: ada(), repeat: None, time_groups, limits, allow_zero };
        score(ward("2. .."), function, rule).cost().soft
    };
    assert_eq!(
        [cost(Linear, true), cost(Linear, false), cost(Quadratic, false), cost(SumSquares, false)],
        [1, 3, 9, 5]
    );
}

#[test]
fn a_resource_reached_twice_is_charged_twice_and_reported_once() {
    let resources = Resources::of([ResourceId::new(0); 2]);
    let evaluation = score(ward("2."), Linear, Rule::AvoidClashes { resources });
    assert_eq!(evaluation.violations().len(), 2);
    assert_eq!(evaluation.by_constraint().collect::<Vec<_>>(), [(ConstraintId::new(0), Cost::new(0, 2))]);
    let costs = vec![ReportedCost { constraint: "Rule".into(), cost: 2, description: None }];
    assert_eq!(evaluation.report().resources, [ReportEntry { id: "Ada".into(), costs }]);
}

#[test]
fn a_cluster_does_not_pay_again_for_its_history() {
    assert_snapshot!(
        verdict(ward("1. .. .1"), Quadratic, cluster(history(4, 0), Limits::new(0, 3), false)),
        @"8: Ada has 6 working days (Mon and Wed), counting 4 before this roster, but should have at most 3"
    );
    assert_eq!(verdict(ward(".. .. .."), Linear, cluster(history(4, 0), Limits::new(0, 3), false)), "");
}

#[test]
fn a_cluster_may_reach_its_minimum_after_the_cycle() {
    let cost =
        |after| score(ward("1. .. .."), Linear, cluster(history(1, after), Limits::new(4, 9), false)).cost().soft;
    assert_eq!([0, 1, 2].map(cost), [2, 1, 0]);
    assert_eq!(verdict(ward(".. .. .."), Linear, cluster(None, Limits::new(2, 3), true)), "");
}

#[test]
fn a_repeat_moves_a_pattern_and_stays_in_the_cycle() {
    let rule = Rule::ClusterBusyTimes {
        resources: ada(),
        history: None,
        repeat: Some(TimeGroupId::new(4)),
        time_groups: vec![(TimeGroupId::new(0), Positive), (TimeGroupId::new(1), Negative)],
        limits: Limits::new(0, 1),
        allow_zero: false,
    };
    assert_snapshot!(
        verdict(ward("1. 1. .. 1."), Linear, rule),
        @"1: Ada works on Tue and is free on Wed, a combination that should not occur"
    );
}

#[test]
fn each_run_is_priced_alone() {
    assert_snapshot!(
        verdict(ward("1. .. 1. .. 1."), Step, runs(None, Positive)),
        @"3: Ada has a run of 1 working day (Mon), a run of 1 working day (Wed) and a run of 1 working day (Fri), but should have at least 2 in a row"
    );
    assert_snapshot!(
        verdict(ward(".. .. .. .. .."), Quadratic, runs(None, Negative)),
        @"4: Ada has a run of 5 free days (Mon to Fri), but should have at most 3 in a row"
    );
}

#[test]
fn runs_join_the_history_and_may_go_on_after_the_cycle() {
    assert_snapshot!(
        verdict(ward("1. .. .. .. 1."), Quadratic, runs(history(4, 1), Positive)),
        @"3: Ada has a run of 5 working days (Mon, counting 4 before this roster), but should have at most 3 in a row"
    );
    assert_snapshot!(
        verdict(ward(".. 1. 1. .. .."), Linear, runs(history(1, 0), Positive)),
        @"1: Ada has a run of 1 working day just before this roster, but should have at least 2 in a row"
    );
    assert_eq!(verdict(ward(".. 1. 1. .. .."), Linear, runs(history(5, 0), Positive)), "");
}

#[test]
fn workloads_add_exactly_and_round_up() {
    // Ten tenths make less than 1 in floating point.
    let tenths = |limits| {
        let mut ward = ward("1. .......... ..");
        ward.events[EventId::new(0)].time = Some(TimeId::new(2));
        ward.events[EventId::new(0)].duration = 10;
        ward.events[EventId::new(0)].workload = Some(1);
        let time_groups = vec![TimeGroupId::new(1), TimeGroupId::new(3)];
        verdict(
            ward,
            Linear,
            Rule::LimitWorkload { resources: ada(), repeat: None, time_groups, limits, allow_zero: false },
        )
    };
    assert_snapshot!(tenths(Limits::new(1, 1)), @"1: Ada has a workload of 0.1 in Starts, but should have exactly 1");
}

/// The words of the one violation of a rule, and its topic.
fn words(ward: InstanceBuilder, rule: Rule) -> String {
    let evaluation = score(ward, Linear, rule);
    let [violation] = evaluation.violations() else { panic!("{:?}", evaluation.violations()) };
    format!("{}: {}", violation.topic(&evaluation.instance), violation.describe(&evaluation.instance))
}

fn renamed(mut ward: InstanceBuilder, name: impl Fn(usize) -> String) -> InstanceBuilder {
    ward.times.iter_mut().enumerate().for_each(|(index, time)| time.name = name(index));
    // A second type of resource makes it a school.
    ward.resource_types.push(ResourceType::new("Room"));
    ward
}

#[test]
fn a_time_whose_name_does_not_tell_its_day_is_given_one() {
    let clash =
        |name: fn(usize) -> String| words(renamed(ward(".. .2"), name), Rule::AvoidClashes { resources: ada() });
    assert_snapshot!(clash(|index| format!("T{index}")), @"Clashes (Nurse): Ada has 2 lessons at once at Tue period 2: S1 and S2");
    assert!(clash(|index| ["08:00", "09:00"][index % 2].to_owned()).contains("at Tue 09:00:"));
    assert!(clash(|index| ["lu1", "lu2", "ma1", "ma2"][index].to_owned()).contains("at ma2:"));
}

#[test]
fn a_time_group_is_told_by_its_days() {
    let mut ward = ward("1. 1. .1");
    let pair = ward.time_groups.push(TimeGroup::new("TG7", TimeGroupKind::Other));
    ward.times.iter_mut().skip(2).for_each(|time| time.groups.push(pair));
    let (time_groups, limits) = (vec![pair], Limits::new(0, 1));
    let rule = || Rule::LimitBusyTimes {
        resources: ada(),
        repeat: None,
        time_groups: time_groups.clone(),
        limits,
        allow_zero: false,
    };
    assert_snapshot!(words(ward.clone(), rule()), @"Too many or too few shifts: Ada has 2 shifts from Tue to Wed, but should have at most 1");
    "Weekend 1".clone_into(&mut ward.time_groups[pair].name);
    let time_groups = vec![(pair, Positive)];
    let rule = Rule::LimitActiveIntervals {
        resources: ada(),
        history: None,
        repeat: None,
        time_groups,
        limits: Limits::new(2, 3),
    };
    assert_snapshot!(words(ward, rule), @"Too many or too few working weekends in a row: Ada has a run of 1 working weekend (Tue to Wed), but should have at least 2 in a row");
}

#[test]
fn a_role_that_is_a_number_goes_by_its_type_and_a_lesson_with_a_code_by_who_attends() {
    let mut school = renamed(ward("1."), |index| format!("Mon{}", index + 1));
    let lesson = EventId::new(0);
    school.events[lesson].resources.push(EventResource::open("0", ResourceTypeId::new(1)));
    assert_snapshot!(words(school, Rule::AssignResource { events: Events::of([lesson]), role: "0".into() }), @"Lessons with no Room: S1 (Ada) has no Room for its one period, at Mon1");
}
