//! What instances cost that break the specification in ways that can still be scored.

use khe_platform::*;
use khe_testkit::{Dice, random_change, random_extended_instance, with_slips};

/// A nurse who works the first `worked` of six days, for 3 units of workload each, and the cost of one rule on her.
fn cost_of(worked: usize, rule: impl FnOnce(Resources, &[TimeGroupId], TimeGroupId) -> Rule) -> i64 {
    let mut ward = InstanceBuilder::new("ward");
    let [nurses, agency] = ["Nurse", "Agency"].map(|id| ward.resource_types.push(ResourceType::new(id)));
    let staff = ward.resource_groups.push(ResourceGroup::new("Staff", nurses));
    let nurse = ward.resources.push(Resource::new("Ida", agency));
    ward.resources[nurse].groups.push(staff);
    let (week, mut days) = (ward.time_groups.push(TimeGroup::new("Week", TimeGroupKind::Week)), Vec::new());
    for index in 0..6 {
        days.push(ward.time_groups.push(TimeGroup::new(format!("Day{index}"), TimeGroupKind::Day)));
        let (mut time, mut shift) = (Time::new(format!("T{index}")), Event::new(format!("Shift{index}"), 1));
        (time.day, time.week) = (days.last().copied(), Some(week));
        (shift.time, shift.workload) = (Some(ward.times.push(time)), Some(3));
        shift.resources.extend((index < worked).then(|| EventResource::preassigned(nurse)));
        ward.events.push(shift);
    }
    ward.constraints.push(Constraint::soft("Rule", 1, rule(Resources::of_groups([staff]), &days, week)));
    let mut solution = Solution::new(&ward.build().unwrap());
    assert_eq!(solution.cost(), check::evaluate(&solution.timetable()).cost());
    solution.cost().soft
}

#[test]
fn crossed_limits_cost_the_greater_of_the_shortfall_and_the_excess() {
    let limits = Limits::new(5, 2);
    let busy_times = |resources, _: &[_], week| Rule::LimitBusyTimes {
        resources,
        repeat: None,
        time_groups: vec![week],
        limits,
        allow_zero: false,
    };
    let busy_days = |resources, days: &[_], _| Rule::ClusterBusyTimes {
        resources,
        history: None,
        repeat: None,
        time_groups: days.iter().map(|&day| (day, Polarity::Positive)).collect(),
        limits,
        allow_zero: false,
    };
    for (worked, cost) in [5, 4, 3, 2, 2, 3, 4].into_iter().enumerate() {
        assert_eq!((cost_of(worked, busy_times), cost_of(worked, busy_days)), (cost, cost), "{worked} days");
    }
}

#[test]
fn a_workload_is_repeated_only_if_it_has_time_groups() {
    let workload = |groups: usize| {
        cost_of(4, |resources, days, week| Rule::LimitWorkload {
            resources,
            repeat: Some(week),
            time_groups: days[..groups].to_vec(),
            limits: Limits::new(0, 2),
            allow_zero: false,
        })
    };
    // The cycle is 10 over the limit, and each of the four working days is 1 over it.
    assert_eq!((workload(0), workload(1)), (10, 4));
}

#[test]
fn the_monitors_agree_with_the_checker_and_every_violation_has_words() {
    for seed in 0..150 {
        let instance = with_slips(&random_extended_instance(seed), seed);
        let (mut solution, mut dice) = (Solution::new(&instance), Dice::new(seed));
        for _ in 0..6 {
            for _ in 0..15 {
                let _ = random_change(&mut solution, &mut dice);
            }
            let evaluation = check::evaluate(&solution.timetable());
            assert_eq!(solution.cost(), evaluation.cost(), "seed {seed}");
            assert!(evaluation.violations().iter().all(|it| !it.describe(&instance).is_empty()));
        }
    }
}
