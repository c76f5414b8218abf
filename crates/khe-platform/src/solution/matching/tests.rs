//! The incremental matching against a plain one, made from scratch after random changes.

use std::collections::BTreeMap;

use proptest::prelude::*;

use crate::*;

const TIMES: usize = 6;

/// One staff member who always attends a lesson, and one to be found, for each duration.
fn school(staff: usize, durations: &[u32], limit: impl Fn(ResourceId, TimeGroupId) -> Vec<Rule>) -> Instance {
    let mut school = InstanceBuilder::new("school");
    let days = ["Mon", "Tue"].map(|id| school.time_groups.push(TimeGroup::new(id, TimeGroupKind::Day)));
    for index in 0..TIMES {
        school.times.push(Time { day: Some(days[index / 3]), ..Time::new(format!("t{index}")) });
    }
    let teacher = school.resource_types.push(ResourceType::new("Teacher"));
    let staff: Vec<_> = (0..staff).map(|it| school.resources.push(Resource::new(format!("r{it}"), teacher))).collect();
    for (index, &duration) in durations.iter().enumerate() {
        let mut event = Event::new(format!("e{index}"), duration);
        event.resources.push(EventResource::open("Teacher", teacher));
        event.resources.extend(staff.get(index).filter(|_| index % 2 == 1).map(|&it| EventResource::preassigned(it)));
        school.events.push(event);
    }
    let assign = Rule::AssignResource { events: Events::of(school.events.ids()), role: "Teacher".into() };
    let clashes = Rule::AvoidClashes { resources: Resources::of(staff.clone()) };
    for (index, rule) in [assign, clashes].into_iter().chain(limit(staff[0], days[0])).enumerate() {
        school.constraints.push(Constraint::hard(format!("c{index}"), rule));
    }
    school.build().unwrap()
}

/// Away at the first time, busy at most once on Monday, and at most 3 times in all.
fn part_time(resource: ResourceId, monday: TimeGroupId) -> Vec<Rule> {
    let (resources, repeat, allow_zero) = (|| Resources::of([resource]), None, true);
    let (daily, weekly) = (Limits::new(0, 1), Limits::new(0, 3));
    vec![
        Rule::AvoidUnavailableTimes { resources: resources(), times: Times::of([TimeId::new(0)]) },
        Rule::LimitBusyTimes { resources: resources(), repeat, time_groups: vec![monday], limits: daily, allow_zero },
        Rule::LimitWorkload { resources: resources(), repeat, time_groups: Vec::new(), limits: weekly, allow_zero },
    ]
}

type Supply = (ResourceId, Option<MeetId>, usize);

/// The edges of each demand node, read off the solution.
fn demands(solution: &Solution, kind: MatchingKind) -> Vec<Vec<Supply>> {
    let free = |times: std::ops::Range<usize>| times.map(|time| (ResourceId::new(0), None, time)).collect();
    let mut demands: Vec<Vec<Supply>> = vec![free(0..1), free(0..3), free(0..TIMES)];
    for id in solution.tasks() {
        let (task, resources) = (solution.task(id), solution.instance().resources().ids());
        let Some(meet) = task.meet() else { continue };
        let resources: Vec<_> = match task.resource() {
            Some(resource) if kind.follows_tasks() || task.is_preassigned() => vec![resource],
            _ if kind.follows_tasks() => {
                resources.filter(|&it| solution.task_allows(solution.task_root(id), it)).collect()
            }
            _ => resources.filter(|&it| solution.task_allows(id, it)).collect(),
        };
        let ((root, offset), meet) = (solution.meet_root(meet), solution.meet(meet));
        let starts: Vec<_> = match meet.time() {
            _ if !kind.follows_meets() => meet.domain().iter().map(|time| (None, time.index())).collect(),
            Some(time) => vec![(None, time.index())],
            None => vec![(Some(root), offset as usize)],
        };
        for later in 0..meet.duration() as usize {
            let at = |&(root, start)| resources.iter().map(move |&resource| (resource, root, start + later));
            demands.push(starts.iter().flat_map(at).collect());
        }
    }
    demands
}

fn augment(demands: &[Vec<Supply>], node: usize, owners: &mut BTreeMap<Supply, usize>, seen: &mut [bool]) -> bool {
    !std::mem::replace(&mut seen[node], true)
        && demands[node].iter().any(|&supply| {
            let is_free = owners.get(&supply).copied().is_none_or(|owner| augment(demands, owner, owners, seen));
            is_free.then(|| owners.insert(supply, node)).is_some()
        })
}

fn unmatched_from_scratch(solution: &Solution, kind: MatchingKind) -> usize {
    let (demands, mut owners) = (demands(solution, kind), BTreeMap::new());
    (0..demands.len()).filter(|&node| !augment(&demands, node, &mut owners, &mut vec![false; demands.len()])).count()
}

/// Refusals are part of the test.
fn change(solution: &mut Solution, action: u8, a: usize, b: usize) {
    let (meets, tasks): (Vec<_>, Vec<_>) = (solution.meets().collect(), solution.tasks().collect());
    let (meet, task, staff) = (meets[a % meets.len()], tasks[a % tasks.len()], solution.instance().resources().len());
    let _ = match action {
        0..=3 => solution.move_meet(meet, TimeId::new(b % TIMES)),
        4 => solution.unassign_meet(meet),
        5 => solution.assign_meet(meet, meets[b % meets.len()], (b / 64 % 2) as u32),
        6 => solution.split_meet(meet, 1).map(drop),
        7 => solution.merge_meets(meet, meets[(a + 1) % meets.len()]),
        8 | 9 => solution.move_task(task, ResourceId::new(b % staff)),
        10 => solution.unassign_task(task),
        11 => solution.assign_task(task, tasks[b % tasks.len()]),
        12 | 13 => {
            let allowed = [b % 3, b / 3 % 3, staff - 1].into_iter().map(ResourceId::new).collect();
            let bound = solution.new_task_bound(allowed);
            solution.add_task_bound(task, bound)
        }
        14 => {
            let bound = solution.new_meet_bound(MeetBound::running_within(TimeSet::below(3 + b % 3)));
            solution.add_meet_bound(meet, bound)
        }
        _ => solution.swap_meets(meet, meets[b % meets.len()]),
    };
}

proptest! {
    #[test]
    fn the_matching_is_maximum_after_any_changes(
        staff in prop::sample::select(&[3, 4, 66][..]),
        durations in prop::collection::vec(1..4u32, 4..10),
        kind in prop::sample::select(&[
            MatchingKind::Solve, MatchingKind::Solve, MatchingKind::Initial, MatchingKind::Times, MatchingKind::Resources,
        ][..]),
        actions in prop::collection::vec((0..27u8, 0..1000usize, 0..1000usize), 1..120),
    ) {
        let mut solution = Solution::new(&school(staff, &durations, part_time));
        let setup = MatchingSetup { kind, ..MatchingSetup::default() };
        solution.begin_matching(setup);
        let mut marks = Vec::new();
        for (action, a, b) in actions {
            match action {
                16 | 17 => marks.push((solution.mark(), Some(solution.demand_defects().to_vec()))),
                18 | 19 => if let Some((mark, defects)) = marks.pop() {
                    let (path, end) = (solution.path(&mark), solution.unmatched_demand());
                    solution.undo(mark);
                    prop_assert!(defects.is_none_or(|defects| defects == solution.demand_defects()));
                    if action == 19 {
                        solution.redo(&path).unwrap();
                        prop_assert_eq!(solution.unmatched_demand(), end);
                    }
                },
                20 => marks.pop().into_iter().for_each(|(mark, _)| solution.keep(mark)),
                21 if a % 8 == 0 => {
                    solution.begin_matching(setup);
                    marks.iter_mut().for_each(|(_, defects)| *defects = None);
                }
                21.. => {
                    let unmatched = unmatched_from_scratch(&solution, kind);
                    prop_assert_eq!(solution.unmatched_demand(), unmatched);
                    let sets = solution.hall_sets();
                    prop_assert!(sets.iter().all(|set| set.demands.len() > set.supplies.len()));
                    prop_assert_eq!(sets.iter().map(|it| it.demands.len() - it.supplies.len()).sum::<usize>(), unmatched);
                }
                _ => change(&mut solution, action, a, b),
            }
        }
        prop_assert_eq!(solution.unmatched_demand(), unmatched_from_scratch(&solution, kind));
    }
}

fn matched(instance: &Instance) -> (Solution, Vec<MeetId>) {
    let mut solution = Solution::new(instance);
    solution.begin_matching(MatchingSetup::default());
    let meets = solution.meets().collect();
    (solution, meets)
}

#[test]
fn a_shortage_is_blamed_on_the_latest_demand_and_names_its_competitors() {
    let (mut solution, meets) = matched(&school(1, &[1, 1], part_time));
    solution.move_meet(meets[0], TimeId::new(1)).unwrap();
    let (official, mark) = (solution.cost(), solution.mark());
    solution.move_meet(meets[1], TimeId::new(2)).unwrap();
    let [defect] = solution.new_demand_defects(&mark)[..] else { panic!("Monday has room for one lesson") };
    assert_eq!(*solution.demand(defect), Demand::Task { task: solution.meet(meets[1]).task(0), offset: 0 });
    let competitors = solution.competitors(defect);
    let is_task = |&demand: &DemandId| matches!(solution.demand(demand), Demand::Task { .. });
    assert_eq!((competitors.len(), competitors.iter().filter(|it| is_task(it)).count()), (4, 2));
    assert_eq!((solution.cost(), solution.guided_cost()), (official, official + Cost::new(1, 0)));

    solution.set_demand_attached(solution.meet(meets[0]).task(0), false);
    assert_eq!(solution.unmatched_demand(), 0);
}

#[test]
fn nested_limits_share_their_demand_nodes() {
    let (solution, _) = matched(&school(2, &[1], part_time));
    assert_eq!([0, 1].map(|it| solution.workload_demand_count(ResourceId::new(it))), [3, 0]);
}

#[test]
fn a_limit_that_cuts_across_an_earlier_one_is_passed_over() {
    let (mut solution, _) = matched(&school(1, &[1], part_time));
    let limit = |times: std::ops::Range<usize>| WorkloadRequirement::new(times.map(TimeId::new).collect(), 1);
    solution.set_workload_requirements(ResourceId::new(0), vec![limit(0..3), limit(2..6), limit(3..5)]);
    assert_eq!(solution.workload_demand_count(ResourceId::new(0)), 2 + 1);
}

#[test]
fn the_least_weight_is_that_of_the_cheapest_way_out() {
    let mut builder = school(1, &[1], part_time).to_builder();
    builder.constraints.iter_mut().zip([5, 3]).for_each(|(constraint, weight)| constraint.weight = weight);
    assert_eq!(MatchingSetup::least_weight(&builder.build().unwrap()), Cost::new(3, 0));
}

#[test]
fn a_light_task_loosens_the_limit() {
    let mut builder = school(1, &[2], part_time).to_builder();
    builder.events[EventId::new(0)].workload = Some(1);
    let (solution, _) = matched(&builder.build().unwrap());
    assert_eq!(solution.workload_requirements(ResourceId::new(0)).last().map(|it| it.most), Some(4));
}

#[test]
fn evenness_charges_for_the_last_sixth_of_a_partition() {
    let instance = school(6, &[1, 1, 1, 1], |_, _| Vec::new());
    let (mut solution, meets) = matched(&instance);
    solution.begin_evenness(&Partitions::independent(&instance), Cost::new(0, 1));
    let mark = solution.mark();
    meets.iter().for_each(|&meet| solution.move_meet(meet, TimeId::new(2)).unwrap());
    assert_eq!((solution.unmatched_demand(), solution.evenness_cost()), (0, Cost::new(0, 1)));
    assert_eq!(solution.evenness_defects().iter().map(|it| (it.count, it.limit)).collect::<Vec<_>>(), [(6, 5)]);
    solution.undo(mark);
    assert_eq!(solution.evenness_cost(), Cost::ZERO);

    meets.iter().for_each(|&meet| solution.move_meet(meet, TimeId::new(2)).unwrap());
    let partition = solution.evenness_defects()[0].partition;
    solution.set_evenness_limit(partition, TimeId::new(2), 3);
    assert_eq!(solution.evenness_cost(), Cost::new(0, 3));
    solution.end_evenness();
    assert_eq!(solution.evenness_cost(), Cost::ZERO);
}

#[test]
fn of_two_tasks_for_one_tixel_one_has_it_and_the_other_costs_the_weight() {
    let (mut solution, meets) = matched(&school(1, &[1, 1], |_, _| Vec::new()));
    meets.iter().for_each(|&meet| solution.move_meet(meet, TimeId::new(2)).unwrap());
    let tasks: Vec<_> = solution.tasks().collect();
    let demands: Vec<_> = tasks.into_iter().flat_map(|task| solution.demands_of(task)).collect();
    let tixels: Vec<_> = demands.iter().filter_map(|&demand| solution.matched_tixel(demand)).collect();
    assert_eq!(tixels, [Tixel { resource: ResourceId::new(0), at: MeetTarget::Time(TimeId::new(2)) }]);
    solution.set_matching_weight(Cost::new(0, 7));
    assert_eq!(solution.guided_cost() - solution.cost(), Cost::new(0, 7) * (demands.len() as i64 - 1));
}
