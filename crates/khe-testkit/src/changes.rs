use khe_platform::{MeetBound, Refusal, Solution};

use crate::Dice;

/// Tries one random change to a solution's meets or tasks, of any kind that the platform has.
///
/// # Errors
/// If the solution refuses it, as it often will.
pub fn random_change(solution: &mut Solution, dice: &mut Dice) -> Result<(), Refusal> {
    if dice.one_in(3) { change_task(solution, dice) } else { change_meet(solution, dice) }
}

fn change_meet(solution: &mut Solution, dice: &mut Dice) -> Result<(), Refusal> {
    let instance = solution.instance().clone();
    let meet = dice.pick(solution.meets()).ok_or(Refusal::Gone)?;
    let other = dice.pick(solution.meets()).ok_or(Refusal::Gone)?;
    match dice.below(24) {
        0..8 => solution.move_meet(meet, dice.pick(instance.times().ids()).ok_or(Refusal::Gone)?)?,
        8 => solution.unassign_meet(meet)?,
        9 | 10 => solution.assign_meet(meet, other, dice.below(2))?,
        11 => solution.swap_meets(meet, other)?,
        12 => solution.block_swap_meets(meet, other)?,
        13 | 14 => _ = solution.split_meet(meet, 1 + dice.below(2))?,
        15..18 => {
            let event = solution.meet(meet).event();
            let sibling = dice.pick(solution.meets().filter(|&it| it != meet && solution.meet(it).event() == event));
            solution.merge_meets(meet, sibling.unwrap_or(other))?;
        }
        18 => solution.fix_meet(meet, dice.one_in(3)),
        19 => solution.fix_split(meet, dice.one_in(3)),
        20 => _ = solution.add_meet(1 + dice.below(4))?,
        21 => solution.remove_meet(meet)?,
        _ => match dice.pick(solution.meet_bounds(meet).iter().copied()) {
            Some(bound) => solution.remove_meet_bound(meet, bound),
            None => {
                let mut most_times = || instance.times().ids().filter(|_| !dice.one_in(6)).collect();
                let bound =
                    solution.new_meet_bound(MeetBound::running_within(most_times()).with_duration(1, most_times()));
                solution.add_meet_bound(meet, bound)?;
            }
        },
    }
    Ok(())
}

fn change_task(solution: &mut Solution, dice: &mut Dice) -> Result<(), Refusal> {
    let instance = solution.instance().clone();
    let open = solution.tasks().filter(|&task| !solution.task(task).is_preassigned() || dice.one_in(8));
    let open: Vec<_> = open.collect();
    let task = dice.pick(open).ok_or(Refusal::Gone)?;
    let resource_type = solution.task(task).resource_type();
    let alike = solution.tasks().filter(|&other| solution.task(other).resource_type() == resource_type);
    let other = dice.pick(alike).ok_or(Refusal::Gone)?;
    let resources = instance.resources_of_type(resource_type).iter().copied();
    match dice.below(14) {
        0..6 => solution.move_task(task, dice.pick(resources).ok_or(Refusal::Gone)?)?,
        6 => solution.unassign_task(task)?,
        7 | 8 => solution.assign_task(task, other)?,
        9 => solution.swap_tasks(task, other)?,
        10 => solution.fix_task(task, dice.one_in(3)),
        11 => _ = solution.add_task(resource_type),
        12 => solution.remove_task(task)?,
        _ => match dice.pick(solution.task_bounds(task).iter().copied()) {
            Some(bound) => solution.remove_task_bound(task, bound),
            None => {
                let bound = solution.new_task_bound(resources.filter(|_| !dice.one_in(4)).collect());
                solution.add_task_bound(task, bound)?;
            }
        },
    }
    Ok(())
}
