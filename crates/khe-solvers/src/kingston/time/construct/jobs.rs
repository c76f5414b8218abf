//! Turns constraints into proposals, the heaviest first.

use std::cmp::Reverse;

use khe_platform::{Constraint, EventId, Frame, Instance, Limits, Point, Rule, Solution, TimeGroupId, TimeSet};

use super::classes::Classes;
use super::partition::narrow;
use crate::control::Context;
use crate::kingston::tuning::TUNING;

/// Proposes, before all else, to keep together the events whose meets are assigned to each other.
pub(super) fn keep_assignments(classes: &mut Classes, solution: &Solution) {
    for meet in solution.meets().map(|meet| solution.meet(meet)) {
        let leading = meet.leader().and_then(|(leader, _)| solution.meet(leader).event());
        if let (Some(event), Some(leading)) = (meet.event(), leading)
            && !meet.is_fixed()
            && !classes.join(leading, event)
        {
            classes.nest(event, leading);
        }
    }
}

/// Proposes what the hard, or else the soft, constraints ask for.
pub(super) fn propose(classes: &mut Classes, instance: &Instance, hard: bool, context: &mut Context) {
    let mut constraints: Vec<&Constraint> =
        instance.constraints().iter().filter(|it| it.required == hard && it.weight > 0).collect();
    // Spread comes last among equals, because it counts the meets that the others settle on.
    constraints.sort_by_key(|it| (Reverse(it.weight), matches!(it.rule, Rule::SpreadEvents { .. })));
    for Constraint { rule, .. } in constraints {
        let preferred: TimeSet = match rule {
            Rule::PreferTimes { preferred, .. } => instance.selected_times(preferred).collect(),
            Rule::SplitEvents { .. }
            | Rule::DistributeSplitEvents { .. }
            | Rule::LinkEvents { .. }
            | Rule::SpreadEvents { .. } => TimeSet::default(),
            _ => continue,
        };
        let meets_allowed = match rule {
            Rule::SpreadEvents { time_groups, .. } => Some(meets_allowed(instance, time_groups)),
            _ => None,
        };
        for point in instance.points(rule) {
            if context.poll(3) {
                return;
            }
            match (rule, point, meets_allowed) {
                (&Rule::SplitEvents { duration, amount, .. }, Point::Event(event), _) => {
                    classes.require(event, |needs| narrow(&mut needs.duration, duration));
                    classes.require(event, |needs| narrow(&mut needs.amount, amount));
                }
                (&Rule::DistributeSplitEvents { duration, limits, .. }, Point::Event(event), _) => {
                    // If the least number cannot be had, a smaller one still costs less than none.
                    let possible = limits.min.min(instance.events()[event].duration / duration.max(1));
                    let minimums = (0..=possible).rev().take(TUNING.distribute_minimum_trials);
                    let mut limits = minimums.map(|min| Limits::new(min, limits.max));
                    limits.any(|limits| classes.require(event, |needs| needs.limit_count(duration, limits)));
                }
                (&Rule::PreferTimes { duration, .. }, Point::Event(event), _) => {
                    classes.require(event, |needs| {
                        needs.preferred.restrict(duration, &preferred);
                        if hard {
                            needs.allowed.restrict(duration, &preferred);
                        }
                    });
                }
                (_, Point::EventGroup(group), Some(allowed)) => spread(classes, instance.events_in(group), allowed),
                (_, Point::EventGroup(group), None) => link(classes, instance, instance.events_in(group)),
                _ => (),
            }
        }
    }
}

fn link(classes: &mut Classes, instance: &Instance, events: &[EventId]) {
    let duration = |event: EventId| instance.events()[event].duration;
    let mut events = events.to_vec();
    events.sort_by_key(|&event| Reverse(duration(event)));
    // One event of each class so far.
    let mut heads: Vec<EventId> = Vec::new();
    for event in events {
        if !heads.iter().any(|&head| classes.join(head, event)) {
            heads.push(event);
        }
    }
    for (index, &inner) in heads.iter().enumerate() {
        let nested = heads[..index].iter().rev().any(|&outer| classes.nest(inner, outer));
        if !nested && index > 0 && duration(heads[index - 1]) == duration(inner) {
            classes.nest(heads[index - 1], inner);
        }
    }
}

/// The numbers of meets with which a spread events constraint can be satisfied.
fn meets_allowed(instance: &Instance, time_groups: &[(TimeGroupId, Limits)]) -> Limits {
    let (groups, limits): (Vec<_>, Vec<_>) = time_groups.iter().copied().unzip();
    let frame = Frame::of_groups(instance, &groups);
    let total = |part: fn(&Limits) -> u32| limits.iter().map(part).fold(0, u32::saturating_add);
    Limits::new(
        if frame.is_disjoint() { total(|limits| limits.min) } else { 0 },
        if frame.covers(instance.times().len()) { total(|limits| limits.max) } else { u32::MAX },
    )
}

fn spread(classes: &mut Classes, events: &[EventId], allowed: Limits) {
    let amount = |classes: &Classes, event: EventId| classes.of(event).parts.len() as u32;
    let total = |classes: &Classes| events.iter().map(|&event| amount(classes, event)).sum::<u32>();
    let mut open = events.to_vec();
    while !(allowed.min..=allowed.max).contains(&total(classes)) && allowed.min <= allowed.max {
        let Some(index) = (0..open.len()).max_by_key(|&index| amount(classes, open[index])) else { break };
        let (event, now) = (open[index], amount(classes, open[index]));
        let wanted =
            if total(classes) > allowed.max { Limits::new(0, now - 1) } else { Limits::new(now + 1, u32::MAX) };
        if !classes.require(event, |needs| narrow(&mut needs.amount, wanted)) {
            open.swap_remove(index);
        }
    }
}
