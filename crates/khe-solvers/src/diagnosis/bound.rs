//! A cost that no timetable can beat, from cores that share out the weights of their conditions.

use std::collections::BTreeMap;

use khe_platform::{Cost, CostFunction, Instance, Rule};

use super::cheap::{self, Conflict, Measure};
use super::core::Core;
use crate::Context;
use crate::backtrack::{self, Answer};
use crate::conditions::{Condition, Rulebook};

/// Only small instances are searched exactly.
const LARGEST_MODEL: usize = 50_000;

pub(crate) fn lower_bound(instance: &Instance, context: &mut Context) -> Cost {
    let book = Rulebook::new(instance);
    match unavoidable(&book, book.hard_scope(), true, context) {
        0 if !context.is_over() => Cost::new(0, unavoidable(&book, book.scope(|_| true), false, context)),
        hard => Cost::new(hard, 0),
    }
}

/// The least that the hard conditions cost, or with `hard` false, that the soft ones cost while the hard ones hold.
fn unavoidable(book: &Rulebook, mut scope: Vec<Condition>, hard: bool, context: &mut Context) -> i64 {
    let constraints = book.instance.constraints();
    let weight = |condition: Condition| {
        Some(&constraints[condition.constraint()?]).filter(|it| it.required == hard).map(|it| i64::from(it.weight))
    };
    let (mut bound, mut left) = (0, BTreeMap::new());
    loop {
        let (before, conflicts) = (bound, cheap::conflicts(book, &scope, context));
        let shrunk = |conflict| (!context.is_over()).then(|| Core::counted(book, &scope, conflict, context));
        let mut cores: Vec<_> = conflicts.iter().map_while(shrunk).filter(|core| core.conflict.is_some()).collect();
        if conflicts.is_empty()
            && let Answer::Impossible(used) = backtrack::examine(book, &scope, LARGEST_MODEL, context)
        {
            cores.push(Core::searched(book, &scope, &used, context));
        }
        for core in cores {
            let priced: Vec<_> = core.conditions.iter().filter_map(|&it| Some((it, weight(it)?))).collect();
            let least =
                priced.iter().map(|&(condition, weight)| *left.entry(condition).or_insert(weight)).min().unwrap_or(0);
            priced.iter().for_each(|(condition, _)| _ = left.entry(*condition).and_modify(|left| *left -= least));
            bound += least * least_deviation(book, &core, priced.iter().map(|it| it.0));
        }
        if bound == before {
            return bound;
        }
        scope.retain(|condition| left.get(condition) != Some(&0));
    }
}

/// The least that the deviations of a core's breakable conditions add up to. It is the size of a shortage if one unit
/// of deviation can never relieve more than one unit of that.
fn least_deviation(book: &Rulebook, core: &Core, mut breakable: impl Iterator<Item = Condition>) -> i64 {
    let Some(Conflict::Shortage(shortage)) = &core.conflict else { return 1 };
    let is_of_periods =
        shortage.measure == Measure::Periods && shortage.slots.windows(2).all(|pair| pair[0].0 != pair[1].0);
    // Otherwise one more free time may let a long meet, or a linked one, take several.
    let has_simple_times = core.conditions.iter().all(|&condition| {
        use Rule::*;
        !matches!(
            book.rule_of(condition),
            None | Some(
                SplitEvents { .. }
                    | DistributeSplitEvents { .. }
                    | PreferTimes { .. }
                    | LinkEvents { .. }
                    | ClusterBusyTimes { .. }
            )
        )
    });
    let relieves_by_ones = |condition: Condition| {
        let Some(constraint) = condition.constraint().map(|it| &book.instance.constraints()[it]) else { return false };
        let is_short = condition.resource().is_some_and(|resource| shortage.resources.contains(resource));
        matches!(constraint.cost_function, CostFunction::Linear | CostFunction::Quadratic)
            && match constraint.rule {
                Rule::AssignTime { .. } | Rule::AssignResource { .. } | Rule::PreferResources { .. } => is_of_periods,
                Rule::AvoidClashes { .. } | Rule::LimitBusyTimes { .. } => is_of_periods && is_short,
                Rule::AvoidUnavailableTimes { .. } => is_of_periods && is_short && has_simple_times,
                Rule::LimitWorkload { .. } => shortage.measure == Measure::Workload && is_short,
                _ => false,
            }
    };
    if breakable.all(relieves_by_ones) { shortage.need - shortage.supply } else { 1 }
}
