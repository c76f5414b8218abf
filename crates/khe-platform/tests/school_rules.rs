//! Idle times with holes, forbidden separations and changes of place, on timetables whose costs are worked out by hand.

use std::ops::RangeBounds;

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_testkit::{Dice, random_change, random_extended_instance};

const ROOMS: [&str; 4] = ["N1", "N2", "S1", "Field"];

/// Two days of equal length. The third period of each is a break, which the groups in `open` leave out.
struct School {
    declared: InstanceBuilder,
    days: [TimeGroupId; 2],
    open: [TimeGroupId; 2],
    class: Resources,
    /// North has N1 and N2, South has S1, and the Field is in neither.
    buildings: Resources,
}

impl School {
    /// Two students attend all the lessons, each of which is a name, a start, a duration and a room. A lesson is in
    /// the event group that its name's first letter names, and in the group `*`.
    fn new(periods: usize, lessons: &[(&str, usize, u32, &str)]) -> Self {
        let mut it = InstanceBuilder::new("school");
        let days = ["Mon", "Tue"].map(|id| it.time_groups.push(TimeGroup::new(id, TimeGroupKind::Day)));
        let open = ["MonOpen", "TueOpen"].map(|id| it.time_groups.push(TimeGroup::new(id, TimeGroupKind::Other)));
        for (day, period) in (0..2).flat_map(|day| (1..=periods).map(move |period| (day, period))) {
            let mut time = Time::new(format!("{}{period}", it.time_groups[days[day]].id));
            (time.day, time.groups) = (Some(days[day]), Vec::from_iter((period != 3).then_some(open[day])));
            it.times.push(time);
        }
        let [students, rooms] = ["Student", "Room"].map(|id| it.resource_types.push(ResourceType::new(id)));
        let buildings = ["North", "South"].map(|id| it.resource_groups.push(ResourceGroup::new(id, rooms)));
        for (id, building) in ROOMS.into_iter().zip([0, 0, 1, 2]) {
            let room = it.resources.push(Resource::new(id, rooms));
            it.resources[room].groups.extend(buildings.get(building));
        }
        let class = ["Ann", "Bob"].map(|id| it.resources.push(Resource::new(id, students)));
        it.event_groups = ["A", "B", "*"].map(|id| EventGroup::new(id, EventGroupKind::Other)).into_iter().collect();
        for &(id, start, duration, room) in lessons {
            let (mut lesson, mut slot) = (Event::new(id, duration), EventResource::open("Room", rooms));
            slot.resource = ROOMS.iter().position(|&it| it == room).map(ResourceId::new);
            (lesson.time, lesson.groups) = (Some(TimeId::new(start)), vec![group(&id[..1]), group("*")]);
            lesson.resources = class.map(EventResource::preassigned).into_iter().chain([slot]).collect();
            it.events.push(lesson);
        }
        Self { declared: it, days, open, class: Resources::of(class), buildings: Resources::of_groups(buildings) }
    }

    fn with(&self, rule: impl Into<Extension>) -> Result<Instance, BuildErrors> {
        let mut declared = self.declared.clone();
        declared.constraints.push(Constraint::soft_extension("Rule", 1, rule));
        declared.build()
    }

    /// The cost and the first violation's words. The monitors must agree with the checker.
    #[track_caller]
    fn judge(&self, rule: impl Into<Extension>) -> (i64, String) {
        let instance = self.with(rule).unwrap();
        let mut solution = Solution::new(&instance);
        let evaluation = evaluate(&solution.timetable());
        assert_eq!(solution.cost(), evaluation.cost());
        assert_eq!(solution.monitors().len(), 1, "the two students are twins");
        (evaluation.cost().soft, evaluation.violations().first().map(|it| it.describe(&instance)).unwrap_or_default())
    }

    #[track_caller]
    fn separation(&self, groups: [&str; 2], times: &[TimeGroupId], range: impl RangeBounds<i32>) -> (i64, String) {
        self.judge(ForbiddenSeparation::new(group(groups[0]), group(groups[1]), times.iter().copied(), range))
    }

    fn places(&self, places: &Resources, set: impl FnOnce(&mut PlaceChanges)) -> PlaceChanges {
        let mut rule = PlaceChanges::new(self.class.clone(), "Room", places.clone(), self.days);
        set(&mut rule);
        rule
    }
}

fn group(name: &str) -> EventGroupId {
    EventGroupId::new("AB*".find(name).unwrap())
}

fn lines(judged: &[(i64, String)]) -> String {
    Vec::from_iter(judged.iter().map(|(cost, words)| format!("{cost} {words}").trim_end().to_owned())).join("\n")
}

#[test]
fn a_hole_is_never_idle_and_a_lesson_in_it_makes_nothing_idle() {
    let idle = |periods, starts: [usize; 2]| {
        let school = School::new(periods, &[("Art", starts[0], 1, "N1"), ("Biology", starts[1], 1, "N1")]);
        school.judge(IdleTimesWithHoles::new(school.class.clone(), school.open, Limits::new(0, 0))).0 / 2
    };
    assert_eq!([[1, 3], [0, 4], [2, 5], [0, 6], [6, 11]].map(|starts| idle(6, starts)), [0, 2, 0, 0, 3]);
    // These days take up several words of a bit mask.
    assert_eq!([[0, 149], [63, 64], [60, 130], [151, 299]].map(|starts| idle(150, starts)), [147, 0, 69, 146]);
}

#[test]
fn separations_are_counted_by_pairs_in_each_groups_own_times() {
    let lessons =
        [("Art", 0, 2, ""), ("Biology", 3, 1, ""), ("Botany", 5, 1, ""), ("Ballet", 6, 2, ""), ("Algebra", 7, 1, "")];
    let school = School::new(6, &lessons);
    let (days, open) = (&school.days, &school.open);
    insta::assert_snapshot!(lines(&[
        school.separation(["A", "*"], days, 0..),
        school.separation(["A", "B"], days, 0..1),
        school.separation(["A", "B"], open, 0..1),
        school.separation(["A", "B"], days, 0..2),
        school.separation(["A", "B"], open, 1..),
        school.separation(["A", "B"], days, 3..),
        school.separation(["A", "B"], days, ..0),
        school.separation(["B", "A"], &days[..1], ..0),
        school.separation(["B", "B"], days, 1..=1),
        school.separation(["*", "*"], days, ..),
    ]));
}

#[test]
fn changes_of_place_skip_lessons_with_no_place() {
    let monday = [("Art", 0, 1, "N1"), ("Algebra", 1, 1, "N2"), ("Athletics", 2, 1, "Field"), ("Biology", 3, 2, "S1")];
    let school = School::new(
        6,
        &[&monday[..], &[("Botany", 5, 1, "N1"), ("Ballet", 6, 1, "S1"), ("Band", 11, 1, "N2")]].concat(),
    );
    let (buildings, rooms) = (&school.buildings, &Resources::of((0..3).map(ResourceId::new)));
    // Each deviation is charged to both students. The buildings change twice on Monday and once on Tuesday.
    insta::assert_snapshot!(lines(&[
        school.judge(school.places(buildings, |it| it.maximum = Some(3))),
        school.judge(school.places(buildings, |it| it.maximum = Some(1))),
        school.judge(school.places(buildings, |it| it.maximum_per_time_group = Some(1))),
        school.judge(school.places(rooms, |it| it.maximum_per_time_group = Some(0))),
        school.judge(school.places(buildings, |it| it.min_separation = 1)),
        school.judge(school.places(buildings, |it| it.min_separation = 3)),
    ]));
}

#[test]
fn only_lessons_that_follow_each_other_need_time_between_them() {
    let school = School::new(6, &[("Art", 0, 2, "N1"), ("Algebra", 1, 3, "S1"), ("Biology", 2, 1, "S1")]);
    let (cost, words) = school.judge(school.places(&school.buildings, |it| it.min_separation = 1));
    assert_eq!(
        (cost, &*words),
        (2, "Ann has no periods to go from North to South at Mon3, but should have at least 1")
    );
}

#[test]
fn slips_are_refused_or_warned_of() {
    let school = School::new(6, &[("Art", 0, 1, "N1")]);
    let overlapping = Resources { items: vec![ResourceId::new(1)], ..school.buildings.clone() };
    let refusals = [
        school.with(ForbiddenSeparation::new(group("A"), group("B"), school.days, 2..2)),
        school.with(ForbiddenSeparation::new(group("A"), EventGroupId::new(9), school.days, ..)),
        school.with(school.places(&overlapping, |_| ())),
        school.with(school.places(&school.buildings, |it| it.min_separation = u32::MAX)),
        school.with(IdleTimesWithHoles::new(school.class.clone(), [TimeGroupId::new(9)], Limits::new(0, 0))),
    ];
    let doubtful = [
        school.with(IdleTimesWithHoles::new(school.class.clone(), school.open, Limits::new(0, 1))),
        school.with(IdleTimesWithHoles::new(school.class.clone(), school.open, Limits::new(2, 1))),
        school.with(school.places(&school.buildings, |it| it.maximum = Some(1))),
        school.with(school.places(&school.buildings, |it| it.role = "Rom".to_owned())),
    ];
    let warnings = doubtful.into_iter().flat_map(|instance| check::warnings(&instance.unwrap()));
    let warnings = warnings.filter(|it| !it.constraints.is_empty()).map(|it| it.message);
    let messages: Vec<_> = refusals.into_iter().map(|it| it.unwrap_err().to_string()).chain(warnings).collect();
    insta::assert_snapshot!(messages.join("\n"));
}

#[test]
fn the_forecast_of_a_move_is_what_the_move_does() {
    let mut changed = Vec::new();
    for seed in 0..150 {
        let (instance, mut dice) = (random_extended_instance(seed), Dice::new(seed));
        let mut solution = Solution::new(&instance);
        (0..200).for_each(|_| _ = random_change(&mut solution, &mut dice));
        for monitor in solution.monitors() {
            let constraint = &instance.constraints()[solution.monitor_constraint(monitor)];
            let has_forecast = matches!(constraint.kind(), RuleKind::ForbiddenSeparation | RuleKind::PlaceChanges);
            if !has_forecast || constraint.cost_function != CostFunction::Linear {
                continue;
            }
            for meet in Vec::from_iter(solution.meets().filter(|&it| solution.meet(it).followers().is_empty())) {
                let Some(start) = dice.pick(solution.meet(meet).domain().iter()) else { continue };
                let (rise, before) =
                    (solution.rise_if_moved(monitor, meet, Some(start)), solution.monitor_cost(monitor));
                let mark = solution.mark();
                if solution.move_meet(meet, start).is_ok() {
                    assert_eq!(solution.monitor_cost(monitor) - before, solution.monitor_weight(monitor) * rise);
                    changed.extend((rise != 0).then_some(constraint.kind()));
                }
                solution.undo(mark);
            }
            if constraint.kind() == RuleKind::PlaceChanges && solution.monitor_cost(monitor) > Cost::ZERO {
                assert!(!solution.bad_place_changes(monitor).is_empty(), "seed {seed}");
            }
        }
    }
    assert!(changed.contains(&RuleKind::ForbiddenSeparation) && changed.contains(&RuleKind::PlaceChanges));
}
