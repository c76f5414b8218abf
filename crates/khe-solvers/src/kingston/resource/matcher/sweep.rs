//! Builds a roster one day after another (KHE guide, section 12.7.3).

use khe_platform::{ResourceSet, Solution, TaskId};

use super::{Cutoffs, ResourceMatcher, SweepOptions};
use crate::control::Context;
use crate::kingston::ejection::EjectionOptions;
use crate::kingston::resource::classify_by_workload;
use crate::kingston::tasks::is_movable;
use crate::kingston::tuning::TUNING;
use crate::model::union;

/// Assigns some resources, all of one type, by one [matching](ResourceMatcher) for each day in turn.
///
/// Monitors are cut off after the current day. After each day the last few are rematched together, and at the end
/// all days are redone until that gains nothing. Returns whether the cost fell.
pub fn time_sweep(
    solution: &mut Solution,
    resources: &ResourceSet,
    context: &mut Context,
    options: &SweepOptions,
    ejection: &EjectionOptions,
) -> bool {
    let before = solution.cost();
    let held = resources.iter().flat_map(|resource| solution.tasks_assigned_to(resource)).copied();
    let kept: Vec<TaskId> = held.filter(|&task| !options.preserve_existing_off && is_movable(solution, task)).collect();
    kept.iter().for_each(|&task| solution.fix_task(task, true));
    match options.two_phase.then(|| classify_by_workload(solution.instance(), resources)).flatten() {
        Some((first, rest)) => {
            let share = first.len() as f64 / resources.len() as f64;
            context.share(share, |context| sweep(solution, &first, context, options, ejection));
            sweep(solution, &rest, context, options, ejection);
        }
        None => sweep(solution, resources, context, options, ejection),
    }
    kept.iter().for_each(|&task| solution.fix_task(task, false));
    solution.cost() < before
}

fn sweep(
    solution: &mut Solution,
    resources: &ResourceSet,
    context: &mut Context,
    options: &SweepOptions,
    ejection: &EjectionOptions,
) {
    if context.is_over() {
        return;
    }
    let Some(matcher) = ResourceMatcher::new(solution, resources, &options.matcher, ejection) else { return };
    let days = matcher.days.groups();
    let mut cutoffs = (!options.cutoff_off).then(|| Cutoffs::new(solution, resources));
    let mut settle = |solution: &mut Solution, context: &mut Context, day: usize| {
        if let (Some(cutoffs), Some(last)) = (&mut cutoffs, days[day].iter().last()) {
            context.spend(matcher.trial_work * cutoffs.settle(solution, last) / 4);
        }
    };
    for (day, times) in days.iter().enumerate() {
        let extra = |context: &mut Context, work: &mut dyn FnMut(&mut Context) -> bool| {
            context.share(TUNING.sweep_extras_share / (days.len() - day) as f64, |it| {
                it.within(options.daily_time_limit, work)
            })
        };
        let ahead = &days[day + 1..][..options.lookahead.min(days.len() - day - 1)];
        settle(solution, context, day + ahead.len());
        let is_done =
            !ahead.is_empty() && extra(context, &mut |it| matcher.solve_looking_ahead(solution, it, times, ahead));
        settle(solution, context, day);
        if !is_done {
            matcher.solve(solution, context, times);
        }
        // Rematching sees no further than today, so it would undo what looking ahead has arranged.
        let most = if options.rematch_off || is_done { 0 } else { options.rematch_max_groups.min(day + 1) };
        extra(context, &mut |context| {
            for count in 2..=most {
                matcher.solve(solution, context, &union(&days[day + 1 - count..=day]));
                if context.is_over() {
                    return false;
                }
            }
            true
        });
        context.offer_draft(solution);
        if context.is_over() {
            break;
        }
    }
    if let Some(cutoffs) = cutoffs {
        cutoffs.lift(solution);
    }
    context.share(TUNING.sweep_extras_share, |context| {
        while !options.redo_off && matcher.solve_each(solution, context, days.iter().cloned()) {}
    });
}
