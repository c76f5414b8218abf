//! Extends the undominated partial rosters day by day.

use khe_platform::{Cost, ResourceId, TaskId};

use super::Dominance;
use super::dominance::{Label, remove_dominated};
use super::limits::SolveLimits;
use super::programme::{Day, Programme};

pub(super) struct Found {
    pub(super) cost: Cost,
    pub(super) assignments: Vec<(TaskId, ResourceId)>,
}

/// The cheapest roster below `bound` for each last signature. `None` if the search is given up.
pub(super) fn cheapest(programme: &Programme, bound: Cost, limits: &mut SolveLimits) -> Option<Vec<Found>> {
    let mut table =
        vec![Label { signature: Box::default(), lower_bound: programme.lower_bound, parent: 0, assignment: 0 }];
    table.retain(|root| root.lower_bound < bound);
    // Of earlier days, only the links to parents are kept.
    let mut trail: Vec<Vec<(u32, u32)>> = Vec::new();
    for (index, day) in programme.days.iter().enumerate() {
        let mut next = Vec::new();
        for (parent, label) in table.iter().enumerate() {
            let first = next.len();
            extend(day, (parent, label), bound, &mut next, limits)?;
            if let Some(dominance) = limits.pruning.cache_dominance() {
                let children = remove_dominated(next.split_off(first), day, dominance, limits)?;
                next.extend(children);
            }
        }
        let is_last = index + 1 == programme.days.len();
        let (dominance, most) = match limits.pruning.table_limit {
            _ if is_last => (Dominance::Weak, usize::MAX),
            most => (limits.pruning.dominance, most.unwrap_or(usize::MAX)),
        };
        table = remove_dominated(next, day, dominance, limits)?;
        if table.len() > most {
            table.sort_by_key(|label| label.lower_bound);
            table.truncate(most);
            limits.has_dropped = true;
        }
        limits.table_sizes.push(table.len());
        trail.push(table.iter().map(|label| (label.parent, label.assignment)).collect());
    }
    let trace = |(mut entry, label): (usize, &Label)| {
        let mut assignments = Vec::new();
        for (day, links) in programme.days.iter().zip(&trail).rev() {
            let (parent, assignment) = links[entry];
            assignments.extend(&day.assignments[assignment as usize].tasks);
            entry = parent as usize;
        }
        Found { cost: label.lower_bound, assignments }
    };
    Some(table.iter().enumerate().map(trace).collect())
}

/// Adds to `next` each way of going on from one label that may yet end below `bound`.
fn extend(
    day: &Day,
    (parent, label): (usize, &Label),
    bound: Cost,
    next: &mut Vec<Label>,
    limits: &mut SolveLimits,
) -> Option<()> {
    // What each input of each variable adds is worked out once, and not for each day assignment that has it.
    let width = day.widths.iter().copied().max().unwrap_or(1);
    let mut added = vec![Some(Cost::ZERO); width * day.widths.len()];
    for stage in &day.stages {
        for (input, sum) in added[stage.variable * width..][..day.widths[stage.variable]].iter_mut().enumerate() {
            *sum = sum.and_then(|sum| Some(sum + stage.step(&label.signature, input)?.reduced_cost));
        }
    }
    limits.spend(8 + day.stages.len() * width)?;
    for (assignment, index) in day.assignments.iter().take_while(|it| label.lower_bound + it.cost < bound).zip(0..) {
        limits.spend(assignment.inputs.len())?;
        let add = |sum: Cost, (added, &input): (&[Option<Cost>], &u16)| {
            Some(sum + added[usize::from(input)]?).filter(|&sum| sum < bound)
        };
        if let Some(lower_bound) =
            added.chunks(width).zip(&assignment.inputs).try_fold(label.lower_bound + assignment.cost, add)
            && let Some(signature) = day.signature_after(&label.signature, assignment)
        {
            limits.make(signature.len(), next.len())?;
            next.push(Label { signature, lower_bound, parent: parent as u32, assignment: index });
        }
    }
    Some(())
}
