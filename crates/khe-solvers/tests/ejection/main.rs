//! Meet moves and ejection chains, on generated instances.

mod chains;
mod moves;
mod reach;
mod wards;

use khe_platform::Solution;
use khe_testkit::{Dice, random_change, random_instance};

/// A solution with trees of meets and tasks, bounds and fixed parts, in which most things have a time.
fn scrambled(seed: u64) -> Solution {
    let (mut solution, mut dice) = (Solution::new(&random_instance(seed)), Dice::new(seed));
    for _ in 0..150 {
        random_change(&mut solution, &mut dice).ok();
    }
    solution
}

/// All that can be seen of a solution's meets and tasks.
fn state(solution: &Solution) -> String {
    let meets = solution.meets().map(|id| {
        let meet = solution.meet(id);
        format!("{id:?} {} {:?} {:?} {}", meet.duration(), meet.target(), solution.meet_bounds(id), meet.is_fixed())
    });
    let tasks =
        solution.tasks().map(|id| format!("{id:?} {:?} {:?}", solution.task(id).target(), solution.task_bounds(id)));
    meets.chain(tasks).collect::<Vec<_>>().join("\n")
}
