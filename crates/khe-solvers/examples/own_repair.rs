//! Adds a repair to the ejection chains: `cargo run --example own_repair`.
//!
//! The repair puts a lesson at a time even if that makes a clash. The chain goes on to mend the clash with the repairs
//! that come with khe, and takes everything back if it cannot.

use khe_platform::*;
use khe_solvers::Context;
use khe_solvers::kingston::ejection::{Defect, DefectKind, EjectionOptions, Ejector, Flow, TimeScope};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut school = InstanceBuilder::new("village");
    let [early, _] = ["Mon1", "Mon2"].map(|id| school.times.push(Time::new(id)));
    let hall = school.resource_types.push(ResourceType::new("Room"));
    let hall = school.resources.push(Resource::new("Hall", hall));
    let [gym, _] = ["Gym", "Assembly"].map(|id| school.events.push(Event::new(id, 1)));
    school.events.iter_mut().for_each(|event| event.resources.push(EventResource::preassigned(hall)));
    school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of(school.events.ids()) }));
    school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of([hall]) }));
    let mut solution = Solution::new(&school.build()?);
    let gym = solution.meets_of(gym).next().ok_or("every event has a meet")?;
    solution.move_meet(gym, early)?;

    let mut ejector = Ejector::new(EjectionOptions::default());
    ejector.set_augment(DefectKind::AssignTime, |chain, defect| {
        let Defect::Monitor(monitor) = defect else { return Flow::Continue(()) };
        let Point::Event(event) = chain.solution().monitor_point(monitor) else { return Flow::Continue(()) };
        for meet in Vec::from_iter(chain.solution().meets_of(event)) {
            for time in chain.solution().instance().times().ids() {
                // The `?` ends the search as soon as a chain has lowered the cost.
                chain.repair("Earliest first", |solution| solution.move_meet(meet, time).is_ok())?;
            }
        }
        Flow::Continue(())
    });
    println!("before: {}", solution.cost());
    ejector.repair_times(&mut solution, &mut Context::unlimited(), &TimeScope::default());
    println!("after: {}", solution.cost());
    Ok(())
}
