//! The recipes `gs`, `ts` and `rs`, through the general solver.

mod language;
mod properties;
mod schools;
mod wards;

use khe_platform::{Instance, Timetable};
use khe_solvers::general::{KheOptions, general_solve};
use khe_solvers::{Budget, Context};

fn options(settings: &[(&str, &str)]) -> KheOptions {
    let mut options = KheOptions::default();
    options.set_all(settings).unwrap();
    options
}

/// The timetable, and the work that it took.
fn solve_within(instance: &Instance, settings: &[(&str, &str)], budget: Budget) -> (Timetable, u64) {
    let (options, mut context) = (options(settings), Context::new(budget, 1, 0));
    options.check_recipes(instance).unwrap();
    (general_solve(instance, &mut context, &options), context.work())
}

fn solve(instance: &Instance, settings: &[(&str, &str)]) -> Timetable {
    solve_within(instance, settings, Budget::work(2_000_000)).0
}
