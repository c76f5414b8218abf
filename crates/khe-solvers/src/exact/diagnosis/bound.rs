//! Lower bounds from unsatisfiable cores.
//!
//! Every timetable breaks a condition of each core, and so pays at least the core's least weight. That weight is then
//! taken off all the core's conditions, so that overlapping cores never count a cost twice.

use std::collections::BTreeMap;

use khe_platform::{Cost, CostFunction, Instance, ResourceId, Rule};

use super::core::Core;
use super::counting::{self, Conflict, Measure};
use super::ward::WardChecks;
use crate::control::{Budget, Context};
use crate::exact::backtrack::{self, Answer};
use crate::exact::tuning::TUNING;
use crate::model::{Condition, Rulebook};

/// A cost that no timetable of the instance is below. The more budget, the higher it may be.
pub fn lower_bound(instance: &Instance, budget: Budget) -> Cost {
    let (book, context) = (Rulebook::new(instance), &mut Context::new(budget, 1, 0));
    if context.budget().is_interrupted() {
        return Cost::ZERO;
    }
    let of_ward = context.share(TUNING.wards.quick_share, |context| unavoidable_in_ward(instance, context));
    match of_ward.max(unavoidable(&book, book.hard_scope(), true, true, context)) {
        0 if !context.is_over() => Cost::new(0, unavoidable(&book, book.scope(|_| true), false, true, context)),
        hard => Cost::new(hard, 0),
    }
}

/// A lower bound for a solve to stop at, found in a small part of that solve's budget.
pub(crate) fn first_bound(instance: &Instance, budget: &Budget) -> Cost {
    counted_bound(instance, budget).max(lower_bound(instance, small_part(budget, 1)))
}

/// The same for a solve that ends as soon as it is feasible, which is often before a longer search for a bound would.
pub(crate) fn first_hard_bound(instance: &Instance, budget: &Budget) -> Cost {
    let part = small_part(budget, 1);
    let work = part.work_limit().unwrap_or(u64::MAX).min(TUNING.bounds.until_feasible_work);
    counted_bound(instance, budget).max(Cost::new(lower_bound(instance, part.with_work(work)).hard, 0))
}

fn counted_bound(instance: &Instance, budget: &Budget) -> Cost {
    let (part, book) = (small_part(budget, TUNING.bounds.counting_factor), Rulebook::new(instance));
    Cost::new(unavoidable(&book, book.hard_scope(), true, false, &mut Context::new(part, 1, 0)), 0)
}

/// A first bound for a ward whose method proves its own bound on the soft cost. It only looks for hard conflicts.
pub(crate) fn first_ward_bound(instance: &Instance, budget: &Budget) -> Cost {
    Cost::new(unavoidable_in_ward(instance, &mut Context::new(small_part(budget, 1), 1, 0)), 0)
}

/// So many times the share of a solve's budget that a bound may take.
fn small_part(budget: &Budget, times: u32) -> Budget {
    let (share, work) = (TUNING.bounds.share * f64::from(times), TUNING.bounds.unlimited_work * u64::from(times));
    if budget.is_limited() { budget.share(share) } else { budget.share(share).with_work(work) }
}

/// The least hard cost of the conflicts that the quick checks of a ward find.
fn unavoidable_in_ward(instance: &Instance, context: &mut Context) -> i64 {
    let (book, mut left) = (Rulebook::for_diagnosis(instance), BTreeMap::new());
    let proofs = WardChecks::new(&book, context).map(|mut ward| ward.quick(context)).unwrap_or_default();
    let weight = |condition: Condition| Some(instance.constraints()[condition.constraint()?].weight.into());
    proofs.iter().map(|proof| take_least_weight(&proof.conditions, weight, &mut left)).sum()
}

/// Takes the least weight that is `left` to any breakable condition of a core off them all, and returns it.
fn take_least_weight(
    core: &[Condition],
    weight: impl Fn(Condition) -> Option<i64>,
    left: &mut BTreeMap<Condition, i64>,
) -> i64 {
    let priced: Vec<_> = core.iter().filter_map(|&it| Some((it, weight(it)?))).collect();
    let least = priced.iter().map(|&(condition, weight)| *left.entry(condition).or_insert(weight)).min().unwrap_or(0);
    priced.iter().for_each(|(condition, _)| _ = left.entry(*condition).and_modify(|left| *left -= least));
    least
}

/// The least that the hard conditions cost or, with `hard` false, that the soft ones cost while the hard ones hold.
/// Unless `searches` is set, only counting is used.
fn unavoidable(book: &Rulebook, mut scope: Vec<Condition>, hard: bool, searches: bool, context: &mut Context) -> i64 {
    let constraints = book.instance.constraints();
    let weight = |condition: Condition| {
        Some(&constraints[condition.constraint()?]).filter(|it| it.required == hard).map(|it| i64::from(it.weight))
    };
    let (mut bound, mut left) = (0, BTreeMap::new());
    loop {
        let (before, conflicts) = (bound, counting::conflicts(book, &scope, context));
        let multiple = |core: &Core| least_deviation(book, core, |condition| weight(condition).is_some());
        let shrunk = |conflict| {
            let core = (!context.is_over()).then(|| Core::from_conflict(book, &scope, conflict, context))?;
            // Shrinking a core leaves more weight for other cores, but would reduce a shortfall of more than 1.
            Some(if multiple(&core) > 1 { core } else { core.shrunk_by_counting(book, context) })
        };
        let mut cores: Vec<_> = conflicts.iter().map_while(shrunk).filter(|core| core.conflict.is_some()).collect();
        if searches
            && conflicts.is_empty()
            && let Answer::Unsatisfiable(used) =
                backtrack::solve_scope(book, &scope, TUNING.bounds.largest_model, context)
        {
            cores.push(Core::from_refutation(book, &scope, &used, context));
        }
        for core in cores {
            bound += take_least_weight(&core.conditions, weight, &mut left) * multiple(&core);
        }
        if bound == before {
            return bound;
        }
        scope.retain(|condition| left.get(condition) != Some(&0));
    }
}

/// The least that the deviations of a core's breakable conditions add up to. It is the conflict's shortfall if one unit
/// of deviation can never relieve more than one unit of shortfall, and otherwise 1.
fn least_deviation(book: &Rulebook, core: &Core, is_breakable: impl Fn(Condition) -> bool) -> i64 {
    use Rule::*;
    let Some(conflict) = &core.conflict else { return 1 };
    let has = |is_meant: fn(Option<&Rule>) -> bool| core.conditions.iter().any(|&it| is_meant(book.rule_of(it)));
    // Under any of these rules, one more free time may let a long meet, or a linked one, use several more times.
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
    let (need, supply) = conflict.need_and_supply();
    if core.conditions.iter().filter(|&&condition| is_breakable(condition)).all(is_safe) { need - supply } else { 1 }
}
