//! Extends the undominated partial rosters day by day.

use khe_platform::{Cost, ResourceId, TaskId};

use super::Dominance;
use super::dominance::{Label, sift};
use super::effort::Effort;
use super::programme::{Day, Programme};

pub(super) struct Found {
    pub(super) cost: Cost,
    pub(super) assignments: Vec<(TaskId, ResourceId)>,
}

/// The cheapest roster below `bound` for each last signature. `None` if the search is given up.
pub(super) fn cheapest(
    programme: &Programme,
    bound: Cost,
    effort: &mut Effort,
    table_sizes: &mut Vec<usize>,
) -> Option<Vec<Found>> {
    let mut table = vec![Label { signature: Box::default(), outlook: programme.floor, parent: 0, turn: 0 }];
    table.retain(|root| root.outlook < bound);
    // Of earlier days, only the way back is kept.
    let mut trail: Vec<Vec<(u32, u32)>> = Vec::new();
    for (index, day) in programme.days.iter().enumerate() {
        let mut next = Vec::new();
        for (parent, label) in table.iter().enumerate() {
            let first = next.len();
            extend(day, (parent, label), bound, &mut next, effort)?;
            if let Some(dominance) = effort.pruning.cache_dominance() {
                let children = sift(next.split_off(first), day, dominance, effort)?;
                next.extend(children);
            }
        }
        let is_last = index + 1 == programme.days.len();
        let (dominance, most) = match effort.pruning.table_limit {
            _ if is_last => (Dominance::Weak, usize::MAX),
            most => (effort.pruning.dominance, most.unwrap_or(usize::MAX)),
        };
        table = sift(next, day, dominance, effort)?;
        if table.len() > most {
            table.sort_by_key(|label| label.outlook);
            table.truncate(most);
            effort.has_dropped = true;
        }
        table_sizes.push(table.len());
        trail.push(table.iter().map(|label| (label.parent, label.turn)).collect());
    }
    let trace = |(mut entry, label): (usize, &Label)| {
        let mut assignments = Vec::new();
        for (day, links) in programme.days.iter().zip(&trail).rev() {
            let (parent, turn) = links[entry];
            assignments.extend(&day.turns[turn as usize].assignments);
            entry = parent as usize;
        }
        Found { cost: label.outlook, assignments }
    };
    Some(table.iter().enumerate().map(trace).collect())
}

/// Adds to `next` each way of going on from one label that may yet end below `bound`.
fn extend(
    day: &Day,
    (parent, label): (usize, &Label),
    bound: Cost,
    next: &mut Vec<Label>,
    effort: &mut Effort,
) -> Option<()> {
    // What each input of each actor adds is worked out once, and not for each turn that has it.
    let width = day.widths.iter().copied().max().unwrap_or(1);
    let mut rises = vec![Some(Cost::ZERO); width * day.widths.len()];
    for stage in &day.stages {
        for (input, rise) in rises[stage.actor * width..][..day.widths[stage.actor]].iter_mut().enumerate() {
            *rise = rise.and_then(|rise| Some(rise + stage.step(&label.signature, input)?.rise));
        }
    }
    effort.spend(8 + day.stages.len() * width)?;
    for (index, turn) in day.turns.iter().enumerate().take_while(|(_, turn)| label.outlook + turn.cost < bound) {
        effort.spend(turn.inputs.len())?;
        let add = |sum: Cost, (rises, &input): (&[Option<Cost>], &u16)| {
            Some(sum + rises[usize::from(input)]?).filter(|&sum| sum < bound)
        };
        if let Some(outlook) = rises.chunks(width).zip(&turn.inputs).try_fold(label.outlook + turn.cost, add)
            && let Some(signature) = day.signature_after(&label.signature, turn)
        {
            effort.make(signature.len(), next.len())?;
            next.push(Label { signature, outlook, parent: parent as u32, turn: index as u32 });
        }
    }
    Some(())
}
