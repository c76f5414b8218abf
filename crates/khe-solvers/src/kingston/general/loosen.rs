//! A last repair, which may break the links and splits that the layer tree builds in.

use khe_platform::{Constraint, Rule, Solution, Timetable};

use crate::control::Context;
use crate::kingston::ejection::{EjectionOptions, TimeScope, repair_times};
use crate::kingston::tuning::TUNING;
use crate::model::ward_days;

/// Runs ejection chains on a school that has hard cost or soft links, with nothing built in. `run` is the context that
/// made the timetable. The result is no worse.
pub(crate) fn repair_without_structure(timetable: Timetable, run: &Context) -> Timetable {
    let (instance, budget) = (timetable.instance(), run.budget());
    if budget.is_interrupted() || ward_days(instance).is_some() {
        return timetable;
    }
    let is_soft_link = |it: &Constraint| matches!(it.rule, Rule::LinkEvents { .. }) && !it.required && it.weight > 0;
    let mut solution = Solution::from_timetable(&timetable);
    if solution.cost().hard == 0 && !instance.constraints().iter().any(is_soft_link) {
        return timetable;
    }
    let left = budget.work_limit().map_or(u64::MAX, |limit| limit.saturating_sub(run.work()));
    let work = TUNING.min_loosening_work.max((run.work() as f64 * TUNING.loosening_share) as u64).min(left);
    let mut context = Context::new(budget.clone().with_work(work), 1, run.diversifier());
    let has_improved = repair_times(&mut solution, &mut context, &EjectionOptions::default(), &TimeScope::default());
    if has_improved { solution.timetable() } else { timetable }
}
