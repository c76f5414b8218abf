use khe_platform::check::evaluate;
use khe_platform::{Cost, EventId, Frame, Instance, Placement, ResourceId, Solution, TaskId, Timetable};

/// The least cost of any timetable, found by scoring them all. `None` if there are more than `most`.
pub fn least_cost(instance: &Instance, most: usize) -> Option<Cost> {
    let mut ways = Vec::new();
    for (id, event) in instance.events().entries() {
        ways.push(combinations(&meets(instance, id), event.duration));
    }
    let count =
        ways.iter().try_fold(1, |count: usize, ways| count.checked_mul(ways.len()).filter(|&count| count <= most))?;
    let cost = |mut number: usize| {
        let mut placements = Vec::new();
        for ways in &ways {
            placements.extend_from_slice(&ways[number % ways.len()]);
            number /= ways.len();
        }
        evaluate(&Timetable::new(instance, placements).expect("each meet is valid")).cost()
    };
    (0..count).map(cost).min()
}

/// Every meet that an event can have.
fn meets(instance: &Instance, event: EventId) -> Vec<Placement> {
    let mut staffings = vec![Vec::new()];
    for slot in instance.slots(event) {
        let anyone = instance.resources_of_type(slot.resource_type).iter().copied().map(Some).chain([None]);
        let choices = anyone.filter(|&choice| slot.preassigned.is_none() || choice == slot.preassigned);
        staffings = choices.flat_map(|choice| staffings.iter().map(move |it| [&it[..], &[choice]].concat())).collect();
    }
    let (declared, mut meets) = (&instance.events()[event], Vec::new());
    for duration in 1..=declared.duration {
        let starts = instance.times().ids().rev().skip(duration as usize - 1).map(Some).chain([None]);
        for time in starts.filter(|&time| declared.time.is_none() || time == declared.time) {
            meets.extend(staffings.iter().map(|resources| Placement {
                event,
                duration,
                time,
                resources: resources.clone(),
            }));
        }
    }
    meets
}

/// Every choice of meets, with repeats, that lasts `duration` in all.
fn combinations(meets: &[Placement], duration: u32) -> Vec<Vec<Placement>> {
    if duration == 0 {
        return vec![Vec::new()];
    }
    let mut all = Vec::new();
    for (position, meet) in meets.iter().enumerate().filter(|(_, meet)| meet.duration <= duration) {
        for mut rest in combinations(&meets[position..], duration - meet.duration) {
            rest.push(meet.clone());
            all.push(rest);
        }
    }
    all
}

/// The least cost of any roster in which a nurse has at most one task in each of `days`, found by trying them all. The
/// ward's events must be one preassigned time long. `None` if there are more than `most`.
pub fn least_roster_cost(ward: &Instance, days: &Frame, most: usize) -> Option<Cost> {
    let mut solution = Solution::new(ward);
    let mut open = vec![Vec::new(); days.groups().len()];
    for meet in solution.meets().map(|meet| solution.meet(meet)) {
        let day = meet.time().and_then(|time| days.index_of(time)).expect("each shift is on a day");
        open[day].extend(meet.tasks().filter(|&task| solution.task(task).resource().is_none()));
    }
    let choices: Vec<_> =
        open.iter().flat_map(|tasks| ward.resources().ids().map(move |it| (it, &tasks[..]))).collect();
    choices.iter().try_fold(1, |count: usize, it| count.checked_mul(it.1.len() + 1).filter(|&count| count <= most))?;
    Some(least_completion(&mut solution, &choices))
}

/// Each choice is a nurse, and the tasks of which she may take one.
fn least_completion(solution: &mut Solution, choices: &[(ResourceId, &[TaskId])]) -> Cost {
    let Some((&(nurse, tasks), rest)) = choices.split_first() else { return solution.cost() };
    let mut least = least_completion(solution, rest);
    for &task in tasks {
        let mark = solution.mark();
        if solution.task(task).resource().is_none() && solution.move_task(task, nurse).is_ok() {
            least = least.min(least_completion(solution, rest));
        }
        solution.undo(mark);
    }
    least
}
