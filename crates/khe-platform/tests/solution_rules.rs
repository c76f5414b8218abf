//! The rules of meets, tasks and monitors, each on a case small enough to read.

use khe_platform::*;

const SMITH: usize = 0;

/// Six one-time days, and Smith teaching events of these durations, each of which needs a room.
fn school(durations: &[u32], constraints: impl FnOnce(Resources, Vec<TimeGroupId>) -> Vec<Constraint>) -> Solution {
    let mut school = InstanceBuilder::new("school");
    for day in 0..6 {
        let mut time = Time::new(format!("T{day}"));
        time.day = Some(school.time_groups.push(TimeGroup::new(format!("D{day}"), TimeGroupKind::Day)));
        school.times.push(time);
    }
    let [teacher, room] = ["Teacher", "Room"].map(|id| school.resource_types.push(ResourceType::new(id)));
    let [smith, ..] =
        [("Smith", teacher), ("R1", room), ("R2", room)].map(|(id, of)| school.resources.push(Resource::new(id, of)));
    for (index, &duration) in durations.iter().enumerate() {
        let mut event = Event::new(format!("E{index}"), duration);
        event.resources = vec![EventResource::preassigned(smith), EventResource::open("Room", room)];
        school.events.push(event);
    }
    school.constraints = constraints(Resources::of([smith]), school.time_groups.ids().collect()).into_iter().collect();
    Solution::new(&school.build().unwrap())
}

fn with_meets<const N: usize>(durations: [u32; N]) -> (Solution, [MeetId; N]) {
    let solution = school(&durations, |_, _| Vec::new());
    let meets = solution.meets().collect::<Vec<_>>().try_into().unwrap();
    (solution, meets)
}

fn time(index: usize) -> TimeId {
    TimeId::new(index)
}

fn times(indices: &[usize]) -> TimeSet {
    indices.iter().copied().map(time).collect()
}

#[test]
fn a_follower_moves_with_its_leader_and_narrows_its_domain() {
    let (mut solution, [long, short]) = with_meets([3, 1]);
    let bound = solution.new_meet_bound(MeetBound::starting_within(times(&[0, 3, 5])));
    solution.add_meet_bound(short, bound).unwrap();
    assert_eq!(solution.assign_meet(short, long, 3), Err(Refusal::DoesNotFit));
    solution.assign_meet(short, long, 2).unwrap();
    assert_eq!(solution.meet(long).domain(), &times(&[1, 3]));
    assert_eq!(solution.move_meet(long, time(0)), Err(Refusal::OutsideDomain));
    solution.move_meet(long, time(3)).unwrap();
    assert_eq!(solution.meet(short).time(), Some(time(5)));
    solution.fix_meet(short, true);
    assert_eq!(solution.unassign_meet(short), Err(Refusal::Fixed));
    assert_eq!(solution.meet_mover(short), (long, 2));
}

#[test]
fn splitting_and_merging_reach_followers() {
    let (mut solution, [leader, follower]) = with_meets([3, 3]);
    solution.assign_meet(follower, leader, 0).unwrap();
    solution.move_meet(leader, time(1)).unwrap();
    solution.move_task(solution.meet(follower).task(1), ResourceId::new(1)).unwrap();
    let whole = solution.timetable();

    let rest = solution.split_meet(leader, 2).unwrap();
    let &[(follower_rest, 0)] = solution.meet(rest).followers() else { panic!("the follower was not split") };
    assert_eq!(solution.meet(follower_rest).time(), Some(time(3)));
    assert_eq!(solution.task(solution.meet(follower_rest).task(1)).resource(), Some(ResourceId::new(1)));

    assert_eq!(solution.merge_meets(rest, leader), Err(Refusal::Mismatch));
    solution.merge_meets(leader, rest).unwrap();
    assert_eq!(solution.timetable(), whole);
    assert_eq!(solution.move_meet(rest, time(0)), Err(Refusal::Gone));
}

#[test]
fn a_block_swap_keeps_adjacent_meets_within_their_times() {
    let (mut solution, [double, single]) = with_meets([2, 1]);
    solution.move_meet(double, time(1)).unwrap();
    solution.move_meet(single, time(3)).unwrap();
    solution.block_swap_meets(single, double).unwrap();
    assert_eq!([single, double].map(|meet| solution.meet(meet).time()), [Some(time(1)), Some(time(2))]);
}

#[test]
fn a_task_tree_shares_one_resource() {
    let (mut solution, meets) = with_meets([1, 1]);
    let [a, b] = meets.map(|meet| solution.meet(meet).task(1));
    let [r1, r2] = [1, 2].map(ResourceId::new);
    let bound = solution.new_task_bound([r2].into_iter().collect());
    solution.add_task_bound(b, bound).unwrap();
    solution.assign_task(b, a).unwrap();
    assert_eq!(solution.assign_task(a, b), Err(Refusal::Cycle));
    assert_eq!(solution.move_task(a, r1), Err(Refusal::OutsideDomain));
    assert_eq!(solution.move_task(a, ResourceId::new(SMITH)), Err(Refusal::OutsideDomain));
    solution.move_task(a, r2).unwrap();
    assert_eq!(solution.task(b).resource(), Some(r2));
    assert_eq!(solution.unassign_task(solution.meet(meets[0]).task(0)), Err(Refusal::Preassigned));
}

#[test]
fn a_path_is_redone_only_from_where_it_began() {
    let (mut solution, [meet]) = with_meets([1]);
    let mark = solution.mark();
    solution.move_meet(meet, time(1)).unwrap();
    let path = solution.path(&mark);
    assert_eq!(solution.redo(&path), Err(Refusal::WrongState));
    solution.undo(mark);
    solution.redo(&path).unwrap();
    assert_eq!(solution.meet(meet).time(), Some(time(1)));
}

#[test]
fn a_cutoff_forgives_what_later_days_could_mend() {
    let mut solution = school(&[1], |resources, days| {
        let time_groups: Vec<_> = days.into_iter().map(|day| (day, Polarity::Positive)).collect();
        let (limits, history, repeat) = (Limits::new(4, 5), None, None);
        let run = Rule::LimitActiveIntervals {
            resources: resources.clone(),
            history,
            repeat,
            time_groups: time_groups.clone(),
            limits,
        };
        let days = Rule::ClusterBusyTimes { resources, history: None, repeat, time_groups, limits, allow_zero: false };
        vec![Constraint::hard("Run", run), Constraint::soft("Days", 1, days)]
    });
    let meet = solution.meets().next().unwrap();
    solution.move_meet(meet, time(3)).unwrap();
    assert_eq!(solution.cost(), Cost::new(3, 3));
    let mut cost_when_settled_to = |last| {
        solution.monitors().for_each(|monitor| solution.set_cutoff_time(monitor, time(last)).unwrap());
        solution.cost()
    };
    assert_eq!(cost_when_settled_to(1), Cost::ZERO);
    assert_eq!(cost_when_settled_to(3), Cost::new(1, 1));
    assert_eq!(cost_when_settled_to(4), Cost::new(3, 2));
}

#[test]
fn lower_bounds_follow_from_preassigned_events() {
    let solution = school(&[4, 4], |resources, days| {
        let (repeat, limits) = (None, Limits::new(0, 5));
        let away = Rule::AvoidUnavailableTimes { resources: resources.clone(), times: Times::of_groups([days[0]]) };
        let load = Rule::LimitWorkload {
            resources: resources.clone(),
            repeat,
            time_groups: vec![],
            limits,
            allow_zero: false,
        };
        [Rule::AvoidClashes { resources }, away, load].map(|rule| Constraint::hard(rule.type_name(), rule)).to_vec()
    });
    let bounds: Vec<_> = solution.monitors().map(|monitor| solution.monitor_lower_bound(monitor).hard).collect();
    assert_eq!(bounds, [2, 1, 3]);
}

#[test]
fn a_follower_that_moved_and_left_its_leader_has_changed() {
    let (mut solution, [leader, follower]) = with_meets([1, 1]);
    solution.assign_meet(follower, leader, 0).unwrap();
    let mark = solution.mark();
    solution.move_meet(leader, time(2)).unwrap();
    solution.move_meet(follower, time(2)).unwrap();
    assert!(solution.events_changed_since(&mark).any(|event| Some(event) == solution.meet(follower).event()));
}

#[test]
fn nobody_is_free_past_the_end_of_the_cycle() {
    let (solution, []) = with_meets([]);
    let is_free = |(start, duration)| solution.is_free(ResourceId::new(SMITH), time(start), duration);
    assert_eq!([(4, 2), (5, 2), (64, 1)].map(is_free), [true, false, false]);
}

#[test]
#[should_panic = "no such slot"]
fn a_meet_never_hands_out_the_task_of_another() {
    let (solution, [first, _]) = with_meets([1, 1]);
    solution.meet(first).task(2);
}

#[test]
fn a_violation_shows_first_at_the_earliest_of_its_meets() {
    let events = || Events::of([EventId::new(0)]);
    let rules = [
        Rule::AssignResource { events: events(), role: "Room".to_owned() },
        Rule::PreferTimes { events: events(), preferred: Times::of([time(0)]), duration: None },
    ];
    let mut solution = school(&[2], |_, _| rules.map(|rule| Constraint::hard(rule.type_name(), rule)).into());
    let first = solution.meets().next().unwrap();
    let second = solution.split_meet(first, 1).unwrap();
    solution.move_meet(second, time(1)).unwrap();
    solution.move_meet(first, time(4)).unwrap();
    let mut meets = solution.timetable().placements().to_vec();
    meets.sort_by_key(|meet| std::cmp::Reverse(meet.time));
    let evaluation = check::evaluate(&Timetable::new(solution.instance(), meets).unwrap());
    let firsts = evaluation.violations().iter().map(|it| it.time(solution.instance()));
    assert_eq!(Vec::from_iter(firsts), [Some(time(1)); 2]);
}

#[test]
fn cover_of_empty_groups_counts_towards_the_worst_cost() {
    let mut ward = InstanceBuilder::new("ward");
    let groups = (0..10_000).map(|it| ward.event_groups.push(EventGroup::new(it.to_string(), EventGroupKind::Course)));
    let (events, counted) = (Events::of_groups(groups), Resources::default());
    let rule = Rule::LimitResources { events, counted, min: Some(1_000_000), max: None, roles: Vec::new() };
    let mut cover = Constraint::soft("Cover", 1000, rule);
    cover.cost_function = CostFunction::Quadratic;
    ward.constraints.push(cover);
    assert_eq!(
        ward.build().unwrap_err().errors[0].message,
        r#"constraint "Cover" could cost more than can be counted"#
    );
}
