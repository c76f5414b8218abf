use khe_platform::*;

use crate::Dice;

/// A copy of an instance with slips that can still be scored: minimums above their maximums, resources in groups of
/// another type, and repeats on workloads over the whole cycle.
///
/// Required limits on busy times are left alone, so that a ward stays a ward.
pub fn with_slips(instance: &Instance, seed: u64) -> Instance {
    let (mut copy, mut dice) = (instance.to_builder(), Dice::new(seed));
    // The builder refuses a resource that is in two places.
    let is_place = |group: &ResourceGroupId| {
        let mut rules = instance.constraints().iter().map(Constraint::view);
        rules.any(|rule| matches!(rule, RuleView::PlaceChanges(rule) if rule.places.groups.contains(group)))
    };
    for resource in copy.resources.iter_mut() {
        resource.groups.extend(dice.some(8, instance.resource_groups().ids()).into_iter().filter(|it| !is_place(it)));
    }
    for constraint in copy.constraints.iter_mut().filter(|it| it.extension().is_none()) {
        if let Rule::LimitWorkload { repeat, time_groups, .. } = &mut constraint.rule
            && time_groups.is_empty()
        {
            *repeat = dice.pick(instance.time_groups().ids());
        }
        let is_spared = constraint.required && matches!(constraint.rule, Rule::LimitBusyTimes { .. });
        if !is_spared && dice.one_in(2) {
            cross_limits(&mut constraint.rule, &mut dice);
        }
    }
    copy.build().expect("the builder accepts these slips")
}

fn cross_limits(rule: &mut Rule, dice: &mut Dice) {
    let max = dice.below(4);
    let crossed = Limits::new(max + 1 + dice.below(4), max);
    match rule {
        Rule::SplitEvents { duration, amount, .. } => *(if dice.one_in(2) { duration } else { amount }) = crossed,
        Rule::SpreadEvents { time_groups, .. } => time_groups.iter_mut().take(1).for_each(|it| it.1 = crossed),
        Rule::OrderEvents { pairs } => {
            if let Some(pair) = pairs.first_mut() {
                (pair.min_separation, pair.max_separation) = (Some(crossed.min), Some(crossed.max));
            }
        }
        Rule::LimitResources { min, max, .. } => (*min, *max) = (Some(crossed.min), Some(crossed.max)),
        Rule::DistributeSplitEvents { limits, .. }
        | Rule::LimitIdleTimes { limits, .. }
        | Rule::ClusterBusyTimes { limits, .. }
        | Rule::LimitBusyTimes { limits, .. }
        | Rule::LimitWorkload { limits, .. }
        | Rule::LimitActiveIntervals { limits, .. } => *limits = crossed,
        _ => (),
    }
}
