//! A solver of your own, on marks and monitors: `cargo run --example own_solver`.
//!
//! It asks the monitors what is wrong, tries every time for the meets involved, and keeps the best.

use khe_platform::*;

fn main() -> Result<(), BuildErrors> {
    let mut solution = Solution::new(&school()?);
    println!("at first: {}", solution.cost());
    loop {
        let (before, defects) = (solution.cost(), Vec::from_iter(solution.defects()));
        for defect in defects {
            meets_of(&solution, defect).into_iter().for_each(|meet| move_to_best_time(&mut solution, meet));
        }
        if solution.cost() == before {
            break;
        }
    }
    println!("at last: {}", solution.cost());
    Ok(())
}

fn meets_of(solution: &Solution, defect: MonitorId) -> Vec<MeetId> {
    match solution.monitor_point(defect) {
        Point::Event(event) => solution.meets_of(event).collect(),
        Point::Resource(resource, _) => solution.tasks_of(resource).filter_map(|it| solution.task(it).meet()).collect(),
        _ => Vec::new(),
    }
}

fn move_to_best_time(solution: &mut Solution, meet: MeetId) {
    for time in solution.instance().times().ids() {
        let (before, mark) = (solution.cost(), solution.mark());
        if solution.move_meet(meet, time).is_ok() && solution.cost() < before {
            solution.keep(mark);
        } else {
            solution.undo(mark);
        }
    }
}

/// One teacher with three lessons, who would rather not start early.
fn school() -> Result<Instance, BuildErrors> {
    let mut school = InstanceBuilder::new("village");
    let [early, ..] = ["Mon1", "Mon2", "Mon3", "Mon4"].map(|id| school.times.push(Time::new(id)));
    let teacher = school.resource_types.push(ResourceType::new("Teacher"));
    let lee = school.resources.push(Resource::new("Lee", teacher));
    for id in ["Maths", "Art", "Music"] {
        let lesson = school.events.push(Event::new(id, 1));
        school.events[lesson].resources.push(EventResource::preassigned(lee));
    }
    let (events, resources) = (Events::of(school.events.ids()), Resources::of([lee]));
    school.constraints = IdVec::from_iter([
        Constraint::hard("Times", Rule::AssignTime { events }),
        Constraint::hard("Clashes", Rule::AvoidClashes { resources: resources.clone() }),
        Constraint::soft("LateStart", 1, Rule::AvoidUnavailableTimes { resources, times: Times::of([early]) }),
    ]);
    school.build()
}
