//! A cost that no timetable can beat, from cores that share out the weights of their conditions.

use std::collections::BTreeMap;

use khe_platform::{Cost, CostFunction, Instance, ResourceId, Rule};

use super::cheap::{self, Conflict, Measure};
use super::core::Core;
use crate::control::Context;
use crate::exact::backtrack;
use crate::exact::backtrack::Answer;
use crate::model::conditions::{Condition, Rulebook};

/// Only small instances are searched exactly.
const LARGEST_MODEL: usize = 50_000;

pub(crate) fn lower_bound(instance: &Instance, context: &mut Context) -> Cost {
    let book = Rulebook::new(instance);
    match unavoidable(&book, book.hard_scope(), true, true, context) {
        0 if !context.is_over() => Cost::new(0, unavoidable(&book, book.scope(|_| true), false, true, context)),
        hard => Cost::new(hard, 0),
    }
}

pub(crate) fn counted_hard_cost(instance: &Instance, context: &mut Context) -> i64 {
    let book = Rulebook::new(instance);
    unavoidable(&book, book.hard_scope(), true, false, context)
}

/// The least that the hard conditions cost, or with `hard` false, that the soft ones cost while the hard ones hold.
fn unavoidable(book: &Rulebook, mut scope: Vec<Condition>, hard: bool, searches: bool, context: &mut Context) -> i64 {
    let constraints = book.instance.constraints();
    let weight = |condition: Condition| {
        Some(&constraints[condition.constraint()?]).filter(|it| it.required == hard).map(|it| i64::from(it.weight))
    };
    let (mut bound, mut left) = (0, BTreeMap::new());
    loop {
        let (before, conflicts) = (bound, cheap::conflicts(book, &scope, context));
        let multiple = |core: &Core| least_deviation(book, core, |condition| weight(condition).is_some());
        let shrunk = |conflict| {
            let core = (!context.is_over()).then(|| Core::outlined(book, &scope, conflict, context))?;
            // A smaller core would leave more for others, but would be short by less.
            Some(if multiple(&core) > 1 { core } else { core.counted(book, context) })
        };
        let mut cores: Vec<_> = conflicts.iter().map_while(shrunk).filter(|core| core.conflict.is_some()).collect();
        if searches
            && conflicts.is_empty()
            && let Answer::Impossible(used) = backtrack::examine(book, &scope, LARGEST_MODEL, context)
        {
            cores.push(Core::searched(book, &scope, &used, context));
        }
        for core in cores {
            let priced: Vec<_> = core.conditions.iter().filter_map(|&it| Some((it, weight(it)?))).collect();
            let least =
                priced.iter().map(|&(condition, weight)| *left.entry(condition).or_insert(weight)).min().unwrap_or(0);
            priced.iter().for_each(|(condition, _)| _ = left.entry(*condition).and_modify(|left| *left -= least));
            bound += least * multiple(&core);
        }
        if bound == before {
            return bound;
        }
        scope.retain(|condition| left.get(condition) != Some(&0));
    }
}

/// The least that the deviations of a core's breakable conditions add up to. It is the size of the conflict if one unit
/// of deviation can never relieve more than one unit of that.
fn least_deviation(book: &Rulebook, core: &Core, is_breakable: impl Fn(Condition) -> bool) -> i64 {
    use Rule::*;
    let Some(conflict) = &core.conflict else { return 1 };
    let has = |is_meant: fn(Option<&Rule>) -> bool| core.conditions.iter().any(|&it| is_meant(book.rule_of(it)));
    // With any of these, one more free time may let a long meet, or a linked one, take several.
    let has_shapes = has(|rule| {
        matches!(rule, None | Some(SplitEvents { .. } | DistributeSplitEvents { .. } | PreferTimes { .. }))
            || matches!(rule, Some(LinkEvents { .. } | ClusterBusyTimes { .. }))
    });
    let relieves_by_ones = |rule: &Rule, resource: Option<ResourceId>| match conflict {
        Conflict::Spread { .. } => !has(|rule| !matches!(rule, Some(AssignTime { .. } | SpreadEvents { .. }))),
        Conflict::Shortage(shortage) => {
            let is_short = resource.is_some_and(|resource| shortage.resources.contains(resource));
            let is_simple = shortage.measure == Measure::Periods && shortage.slots.is_sorted_by(|a, b| a.0 < b.0);
            match rule {
                AssignTime { .. } | AssignResource { .. } | PreferResources { .. } => is_simple,
                AvoidClashes { .. } | LimitBusyTimes { .. } => is_simple && is_short,
                AvoidUnavailableTimes { .. } => is_simple && is_short && !has_shapes,
                LimitWorkload { .. } => shortage.measure == Measure::Workload && is_short,
                _ => false,
            }
        }
        _ => false,
    };
    let is_safe = |condition: &Condition| {
        condition.constraint().map(|it| &book.instance.constraints()[it]).is_some_and(|constraint| {
            !matches!(constraint.cost_function, CostFunction::Step | CostFunction::SumSteps)
                && relieves_by_ones(&constraint.rule, condition.resource())
        })
    };
    let (need, supply) = conflict.figures();
    if core.conditions.iter().filter(|&&condition| is_breakable(condition)).all(is_safe) { need - supply } else { 1 }
}
