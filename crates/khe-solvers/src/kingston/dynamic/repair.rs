//! A very large-scale neighbourhood search over optimal reassignments (KHE guide, section 12.6).

use khe_platform::{Cost, Solution};

use super::{DaySelection, DynamicOptions, DynamicSolver};
use crate::control::Context;
use crate::kingston::tasks::Tasking;

/// Reassigns one group of nurses after another, over each selected set of days in turn, until a limit is reached or
/// the cost is 0. The nurses are shuffled into groups, and shuffled again once all have been reassigned.
///
/// Returns whether the cost fell. It does nothing unless the instance suits a [`DynamicSolver`].
pub fn repair_dynamically(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &DynamicOptions,
) -> bool {
    let (before, mut nurses) =
        (solution.cost(), solution.instance().resources_of_type(tasking.resource_type()).to_vec());
    let count = options.resource_count.min(nurses.len());
    context.within(options.time_limit, |context| {
        (!options.off && count > 0 && !context.is_over()).then_some(())?;
        let solver = DynamicSolver::new(solution, context)?;
        let (mut sets, mut reassigned) = (Vec::new(), nurses.len());
        for _ in 0..options.solve_limit.unwrap_or(usize::MAX) {
            if context.poll(1) || solution.cost() == Cost::ZERO {
                break;
            }
            if sets.is_empty() {
                if reassigned >= nurses.len() {
                    context.random.shuffle(&mut nurses);
                    reassigned = 0;
                } else {
                    nurses.rotate_left(count);
                }
                reassigned += count;
                sets = day_sets(&options.days, solver.day_count(), context);
                sets.reverse();
            }
            solver.reassign(solution, context, &nurses[..count], sets.pop()?, &options.pruning);
            context.offer_draft(solution);
        }
        Some(())
    });
    solution.cost() < before
}

/// The sets of days for one choice of nurses.
fn day_sets(selection: &DaySelection, days: usize, context: &mut Context) -> Vec<Vec<usize>> {
    let all: Vec<_> = (0..days).collect();
    match selection {
        DaySelection::All => vec![all],
        DaySelection::Blocks(length) => all.chunks(length.get()).map(<[_]>::to_vec).collect(),
        DaySelection::Random(length) => {
            let length = length.get().min(days);
            vec![all[context.random_below(days - length + 1)..][..length].to_vec()]
        }
        DaySelection::Listed(sets) => {
            let within = |set: &Vec<std::ops::RangeInclusive<usize>>| {
                (0..days).filter(|day| set.iter().any(|interval| interval.contains(day))).collect()
            };
            sets.iter().map(within).collect()
        }
    }
}
