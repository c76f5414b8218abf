//! Links that the best timetable has to break or to split in two ways, in schools too large for the plain search.

use khe_platform::*;
use khe_solvers::{Budget, Options, Replan, Solver, solve};

const PAIRS: usize = 24;

/// A day of six periods with many pairs of linked events, each event with a teacher of its own. `rules` gives the
/// further constraints of each pair.
fn school(duration: u32, is_link_hard: bool, rules: impl Fn(usize, [EventId; 2]) -> Vec<Constraint>) -> Instance {
    let mut school = InstanceBuilder::new("pairs");
    (0..6).for_each(|time| _ = school.times.push(Time::new(format!("T{time}"))));
    let teachers = school.resource_types.push(ResourceType::new("Teacher"));
    for pair in 0..PAIRS {
        let group = school.event_groups.push(EventGroup::new(format!("G{pair}"), EventGroupKind::Other));
        let events = ["A", "B"].map(|side| {
            let mut event = Event::new(format!("{side}{pair}"), duration);
            let teacher = school.resources.push(Resource::new(format!("Teacher{side}{pair}"), teachers));
            (event.groups, event.resources) = (vec![group], vec![EventResource::preassigned(teacher)]);
            school.events.push(event)
        });
        let mut link = Constraint::soft(format!("Link{pair}"), 1, Rule::LinkEvents { groups: vec![group] });
        link.required = is_link_hard;
        rules(pair, events).into_iter().chain([link]).for_each(|it| _ = school.constraints.push(it));
    }
    let (events, resources) = (Events::of(school.events.ids()), Resources::of(school.resources.ids()));
    school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events }));
    school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources }));
    school.build().unwrap()
}

/// Every third pair must run one after the other, which costs 2 for its soft link.
fn ordered() -> Instance {
    school(1, false, |pair, [first, second]| {
        let pairs = vec![EventPair { first, second, min_separation: None, max_separation: None }];
        Vec::from_iter((pair % 3 == 0).then(|| Constraint::hard(format!("Order{pair}"), Rule::OrderEvents { pairs })))
    })
}

const A_THIRD_BROKEN: Cost = Cost::new(0, 2 * PAIRS as i64 / 3);

fn solved(instance: &Instance, solver: Solver, replan: Option<Replan>) -> Solution {
    let mut options = Options::default();
    (options.solver, options.threads, options.replan) = (solver, 1, replan);
    solve(instance, &options, Budget::work(300_000))
}

#[test]
fn soft_links_give_way_to_hard_orders() {
    for solver in [Solver::Auto, Solver::Khe] {
        assert_eq!(solved(&ordered(), solver, None).cost(), A_THIRD_BROKEN, "{solver:?}");
    }
}

#[test]
fn soft_links_give_way_to_dear_wishes() {
    let instance = school(1, false, |pair, events| {
        let wish = |(side, &event): (usize, &EventId)| {
            let (events, preferred) = (Events::of([event]), Times::of([TimeId::new(side)]));
            Constraint::soft(format!("Wish{pair}-{side}"), 500, Rule::PreferTimes { events, preferred, duration: None })
        };
        events.iter().enumerate().filter(|_| pair % 3 == 0).map(wish).collect()
    });
    for solver in [Solver::Auto, Solver::Khe] {
        assert_eq!(solved(&instance, solver, None).cost(), A_THIRD_BROKEN, "{solver:?}");
    }
}

#[test]
fn a_double_runs_beside_two_singles() {
    let instance = school(2, true, |pair, events| {
        let split = |(length, event): (u32, EventId)| {
            let (duration, amount) = (Limits::new(length, length), Limits::new(1, 2));
            Constraint::hard(
                format!("Split{pair}-{length}"),
                Rule::SplitEvents { events: Events::of([event]), duration, amount },
            )
        };
        [2, 1].into_iter().zip(events).map(split).collect()
    });
    for solver in [Solver::Auto, Solver::Khe] {
        assert_eq!(solved(&instance, solver, None).cost(), Cost::ZERO, "{solver:?}");
    }
}

#[test]
fn a_replan_parts_events_that_were_together() {
    let instance = ordered();
    let mut together = Solution::new(&instance);
    for meet in together.meets().collect::<Vec<_>>() {
        together.move_meet(meet, TimeId::new(2)).unwrap();
    }
    assert_eq!(solved(&instance, Solver::Auto, Some(Replan::new(together.timetable()))).cost(), A_THIRD_BROKEN);
}
