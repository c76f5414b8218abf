//! Similarity, partitions and availability.

use khe_platform::*;

/// Two days of three times, and nine resources of one type.
fn school() -> InstanceBuilder {
    let mut school = InstanceBuilder::new("school");
    let days = ["Mon", "Tue"].map(|id| school.time_groups.push(TimeGroup::new(id, TimeGroupKind::Day)));
    for index in 0..6 {
        let time = school.times.push(Time::new(format!("t{index}")));
        school.times[time].day = Some(days[index / 3]);
    }
    let kind = school.resource_types.push(ResourceType::new("Staff"));
    (0..9).for_each(|index| _ = school.resources.push(Resource::new(format!("r{index}"), kind)));
    school
}

fn require(school: &mut InstanceBuilder, rule: Rule) {
    school.constraints.push(Constraint::hard(format!("c{}", school.constraints.len()), rule));
}

/// A lesson that one resource attends, and that needs one more from `wanted`.
fn lesson(school: &mut InstanceBuilder, duration: u32, attending: usize, wanted: &[usize]) -> EventId {
    let mut event = Event::new(format!("e{}", school.events.len()), duration);
    event.resources = vec![
        EventResource::preassigned(ResourceId::new(attending)),
        EventResource::open("Other", ResourceTypeId::new(0)),
    ];
    let event = school.events.push(event);
    let preferred = Resources::of(wanted.iter().copied().map(ResourceId::new));
    require(school, Rule::PreferResources { events: Events::of([event]), preferred, role: "Other".into() });
    event
}

fn parts(partitions: &Partitions) -> Vec<Vec<usize>> {
    let members = partitions.ids().map(|partition| partitions.members(partition).iter().map(Id::index).collect());
    members.filter(|members: &Vec<usize>| members.len() > 1).collect()
}

#[test]
fn resources_with_similar_events_or_a_small_group_in_common_share_a_partition() {
    let mut school = school();
    let maths = [0, 1].map(|class| lesson(&mut school, 2, class, &[7, 8]));
    let longer = lesson(&mut school, 3, 2, &[7, 8]);
    let vague = [3, 4].map(|class| lesson(&mut school, 2, class, &[5, 6, 7, 8]));
    for members in [&[7, 8][..], &[3, 4, 5, 6]] {
        let group = school.resource_groups.push(ResourceGroup::new(format!("g{}", members[0]), ResourceTypeId::new(0)));
        members.iter().for_each(|&member| school.resources[ResourceId::new(member)].groups.push(group));
    }
    let instance = school.build().unwrap();
    let similarity = Similarity::new(&instance);
    let pairs = [(maths[0], maths[1]), (maths[0], longer), (vague[0], vague[1]), (vague[0], vague[0])];
    assert_eq!(pairs.map(|(a, b)| similarity.events(a, b)), [true, false, false, true]);
    assert_eq!([1, 2].map(|other| similarity.resources(ResourceId::new(0), ResourceId::new(other))), [true, false]);
    assert_eq!(parts(&Partitions::infer(&instance)), [[0, 1], [7, 8]]);
    assert_eq!(parts(&Partitions::independent(&instance)), [[5, 6, 7, 8]]);
}

#[test]
fn limits_on_days_and_within_days_multiply() {
    let (mut school, teacher) = (school(), ResourceId::new(0));
    lesson(&mut school, 3, 0, &[1]);
    let free = Availability::new(&school.clone().build().unwrap(), teacher);
    assert_eq!((free.max_busy_times, free.max_workload), (None, None));

    let (resources, days, repeat) = (|| Resources::of([teacher]), school.time_groups.ids().collect::<Vec<_>>(), None);
    let (time_groups, limits) = (days.iter().map(|&day| (day, Polarity::Positive)).collect(), Limits::new(0, 1));
    require(
        &mut school,
        Rule::ClusterBusyTimes {
            resources: resources(),
            history: None,
            repeat,
            time_groups,
            limits,
            allow_zero: false,
        },
    );
    let limits = Limits::new(0, 2);
    require(
        &mut school,
        Rule::LimitBusyTimes { resources: resources(), repeat, time_groups: days, limits, allow_zero: true },
    );
    let instance = school.build().unwrap();
    let limited = Availability::new(&instance, teacher);
    assert_eq!((limited.max_busy_times, limited.spare_times(&Solution::new(&instance))), (Some(2), Some(-1)));
}

#[test]
fn light_tasks_stretch_a_workload_limit() {
    let (mut school, teacher) = (school(), ResourceId::new(0));
    let light = lesson(&mut school, 2, 0, &[1]);
    school.events[light].workload = Some(1);
    let (resources, limits) = (Resources::of([teacher]), Limits::new(0, 2));
    require(
        &mut school,
        Rule::LimitWorkload { resources, repeat: None, time_groups: Vec::new(), limits, allow_zero: false },
    );
    let instance = school.build().unwrap();
    let availability = Availability::new(&instance, teacher);
    assert_eq!((availability.max_busy_times, availability.max_workload), (Some(4), Some(2)));
    assert_eq!(availability.spare_workload(&Solution::new(&instance)), Some(1.0));
}

#[test]
fn a_resource_beyond_its_availability_has_a_defect() {
    let mut overloads = 0;
    for seed in 0..300 {
        let (instance, mut dice) = (khe_testkit::random_extended_instance(seed), khe_testkit::Dice::new(seed));
        let mut solution = Solution::new(&instance);
        (0..200).for_each(|_| _ = khe_testkit::random_change(&mut solution, &mut dice));
        solution.restore_official_cost();
        let defects: Vec<MonitorId> = solution.defects().collect();
        for resource in instance.resources().ids() {
            let most = Availability::new(&instance, resource).max_busy_times;
            if most.is_some_and(|most| solution.busy_times(resource).len() > most as usize) {
                let is_its = |&it: &MonitorId| matches!(solution.monitor_point(it), Point::Resource(of, _) if of == solution.first_twin(resource));
                assert!(defects.iter().any(is_its), "{seed}: {resource:?}");
                overloads += 1;
            }
        }
    }
    assert!(overloads > 20, "{overloads}");
}
