//! Builds a small school in code, and solves it: `cargo run --example build_and_solve`.

use std::time::Duration;

use khe_platform::*;
use khe_solvers::{Budget, Options};

fn main() -> Result<(), BuildErrors> {
    let mut school = InstanceBuilder::new("village");
    for day in ["Mon", "Tue"] {
        let group = school.time_groups.push(TimeGroup::new(day, TimeGroupKind::Day));
        for period in 1..=3 {
            let time = school.times.push(Time::new(format!("{day}{period}")));
            school.times[time].day = Some(group);
        }
    }
    let [teacher, room] = ["Teacher", "Room"].map(|id| school.resource_types.push(ResourceType::new(id)));
    let [lee, kim] = ["Lee", "Kim"].map(|id| school.resources.push(Resource::new(id, teacher)));
    school.resources.push(Resource::new("Hall", room));
    for (id, duration, teacher) in [("Maths", 3, lee), ("Art", 2, kim)] {
        let mut lesson = Event::new(id, duration);
        lesson.resources = vec![EventResource::preassigned(teacher), EventResource::open("Room", room)];
        school.events.push(lesson);
    }

    let (events, everyone) = (Events::of(school.events.ids()), Resources::of(school.resources.ids()));
    let monday = Times::of_groups(school.time_groups.ids().take(1));
    school.constraints = IdVec::from_iter([
        Constraint::hard("Times", Rule::AssignTime { events: events.clone() }),
        Constraint::hard("Rooms", Rule::AssignResource { events, role: "Room".to_owned() }),
        Constraint::hard("Clashes", Rule::AvoidClashes { resources: everyone }),
        Constraint::soft("KimAway", 5, Rule::AvoidUnavailableTimes { resources: Resources::of([kim]), times: monday }),
    ]);
    let school = school.build()?;

    let mut solution = khe_solvers::solve(&school, &Options::default(), Budget::time(Duration::from_secs(1)));
    for meet in solution.timetable().placements() {
        let start = meet.time.map_or("no time", |time| school.times()[time].label());
        println!("{} at {start}, duration {}", school.events()[meet.event].label(), meet.duration);
    }
    println!("{}", solution.cost());
    Ok(())
}
