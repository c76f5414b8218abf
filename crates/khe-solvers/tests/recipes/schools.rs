//! What the words and weights of a recipe do in a school.

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::{Budget, Options, Settings, Solver, solve_runs};
use khe_testkit::{Dice, random_ward};

use crate::{solve, solve_within};

/// Two lessons each need a time and one of two rooms. Both would rather have the hall and the first time.
fn school() -> Instance {
    let mut school = InstanceBuilder::new("school");
    let [first, _] = ["Mon1", "Mon2"].map(|id| school.times.push(Time::new(id)));
    let kind = school.resource_types.push(ResourceType::new("Room"));
    let rooms = ["Hut", "Hall"].map(|id| school.resources.push(Resource::new(id, kind)));
    let lessons = ["Drama", "Dance"].map(|id| {
        let mut lesson = Event::new(id, 1);
        lesson.resources.push(EventResource::open("Room", kind));
        school.events.push(lesson)
    });
    let (events, role) = (|| Events::of(lessons), || "Room".to_owned());
    for constraint in [
        Constraint::hard("Times", Rule::AssignTime { events: events() }),
        Constraint::hard("Rooms", Rule::AssignResource { events: events(), role: role() }),
        Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of(rooms) }),
        Constraint::soft(
            "Hall",
            3,
            Rule::PreferResources { events: events(), preferred: Resources::of([rooms[1]]), role: role() },
        ),
        Constraint::soft(
            "Early",
            5,
            Rule::PreferTimes { events: events(), preferred: Times::of([first]), duration: None },
        ),
    ] {
        school.constraints.push(constraint);
    }
    school.build().unwrap()
}

#[test]
fn only_what_the_recipe_names_is_assigned() {
    let assigned = |settings: &[(&str, &str)]| {
        let timetable = solve(&school(), settings);
        let count = |has: fn(&&Placement) -> bool| timetable.placements().iter().filter(has).count();
        (count(|it| it.time.is_some()), count(|it| it.resources.iter().any(Option::is_some)))
    };
    for gs in ["empty", "skip(ts, rs)", "(0:ts, 0:rs)", "empty!ts"] {
        assert_eq!(assigned(&[("gs", gs)]), (0, 0), "{gs}");
    }
    assert_eq!([("gs", "ts"), ("gs", "tnl!empty"), ("rs", "empty")].map(|it| assigned(&[it])), [(2, 0); 3]);
    for rs in ["rmc", "rt rpk", "gts rin rcx", "rts", "rds", "rrm", "rec", "re2"] {
        assert_eq!(assigned(&[("rs", rs)]), (2, 2), "{rs}");
    }
    for key in ["rs_eject_off", "rs_ejector_off", "rs_repair_off", "gs_time_assignment_only"] {
        assert_eq!(assigned(&[("rs", "(rec, re2)"), (key, "true")]), (2, 0), "{key}");
    }
}

#[test]
fn the_default_recipes_solve_a_school() {
    assert_eq!(evaluate(&solve(&school(), &[("gs", "(gpu, ts, rs)")])).cost(), Cost::new(0, 3));
}

#[test]
fn a_step_gets_its_share_of_the_work() {
    // This search goes on until it is stopped.
    let endless = [("rs_drs_solve_limit", "-"), ("rs_drs_resource_count", "1"), ("gs_unassignment_off", "true")];
    let instance =
        (0..).map(|seed| random_ward(seed, 1, 7)).find(|it| evaluate(&solve(it, &[("rs", "rts")])).cost().soft > 0);
    let thousands = |settings: &[(&str, &str)]| {
        let settings = [&endless, settings].concat();
        (solve_within(instance.as_ref().unwrap(), &settings, Budget::work(12_000)).1 + 500) / 1000
    };
    for (gs, expected) in [
        ("(rdv, 3:empty)", 3),
        ("(3:empty, rdv)", 12),
        ("(rdv, *:empty, 0:empty, tpa)", 12),
        ("(*:rdv, 9:empty)", 12),
        ("((rdv, empty), 2:skip rdv)", 2),
        ("(rdv, rdv, empty)", 8),
    ] {
        assert_eq!(thousands(&[("gs", gs)]), expected, "{gs}");
    }
    assert_eq!(thousands(&[("gs", "(*:rs, *:rs)"), ("rs", "rdv"), ("rs_time_limit", "2ms")]), 4);
}

/// Lessons at given times that each need a teacher and a room, and have wishes about both.
fn timed_school(seed: u64) -> Instance {
    let (mut school, mut dice) = (InstanceBuilder::new("timed"), Dice::new(seed));
    let time = school.times.push(Time::new("Mon1"));
    let lessons: Vec<_> = (0..6).map(|index| school.events.push(Event::new(format!("e{index}"), 1))).collect();
    for role in ["Teacher", "Room"] {
        let kind = school.resource_types.push(ResourceType::new(role));
        let all: Vec<_> =
            (0..6).map(|index| school.resources.push(Resource::new(format!("{role}{index}"), kind))).collect();
        let clashes = Rule::AvoidClashes { resources: Resources::of(all.clone()) };
        school.constraints.push(Constraint::hard(role, clashes));
        let mut rules = vec![(1000, Rule::AssignResource { events: Events::of(lessons.clone()), role: role.into() })];
        for &lesson in &lessons {
            school.events[lesson].time = Some(time);
            school.events[lesson].resources.push(EventResource::open(role, kind));
            let preferred = Resources::of(dice.some(3, all.clone()));
            rules.push((
                1 + dice.below(9),
                Rule::PreferResources { events: Events::of([lesson]), preferred, role: role.into() },
            ));
        }
        for (weight, rule) in rules {
            school.constraints.push(Constraint::soft(format!("c{}", school.constraints.len()), weight, rule));
        }
    }
    school.build().unwrap()
}

#[test]
fn recombining_takes_each_type_from_the_run_that_is_best_at_it() {
    let mut gains = 0;
    for seed in 0..12 {
        let instance = timed_school(seed);
        let [apart, recombined] = ["false", "-"].map(|value| {
            let mut options = Options::default();
            options.solver = Solver::Khe;
            for (key, value) in
                [("rs", "rec"), ("es_schedules", "1+"), ("ps_make", "4"), ("ps_keep", "4"), ("ps_recombine", value)]
            {
                options.set(key, value).unwrap();
            }
            solve_runs(&instance, &options, Budget::work(100_000), &|_| ()).best
        });
        // The cost of one type is that of a timetable without the other, less what the missing type costs.
        let cost_without = |timetable: &Timetable, slot: usize| {
            let mut placements = timetable.placements().to_vec();
            placements.iter_mut().filter_map(|it| it.resources.get_mut(slot)).for_each(|it| *it = None);
            evaluate(&Timetable::new(&instance, placements).unwrap()).cost() - Cost::new(0, 6000)
        };
        let least = |slot| apart.iter().map(|run| cost_without(&run.timetable, slot)).min().unwrap();
        assert_eq!([recombined[0].cost, evaluate(&recombined[0].timetable).cost()], [least(0) + least(1); 2]);
        gains += u32::from(recombined[0].cost < apart[0].cost);
    }
    assert!(gains > 0);
}
