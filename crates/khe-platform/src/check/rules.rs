//! Spells out the points of application of each type of constraint, and checks each.

use super::events::EventChecker;
use super::evidence::{Evidence, Finding, optional_limits};
use super::lookup::Lookup;
use super::resources::{Past, ResourceChecker};
use crate::instance::extension::{Breach, Fault};
use crate::{Constraint, EventGroupId, EventId, Events, Id, Instance, Point, Rule};

/// Takes what was found at each point.
type Record<'a> = &'a mut dyn FnMut(Point, Option<Finding>);

pub(super) fn check(lookup: &Lookup<'_>, constraint: &Constraint, record: Record<'_>) {
    let Some(extension) = constraint.extension() else { return check_standard(lookup, constraint, record) };
    for Breach { point, deviation, fault } in extension.as_rule().check(lookup.instance, lookup) {
        let penalty = constraint.cost_function.apply(deviation);
        let evidence = || match fault {
            Fault::Words { predicate, time } => Evidence::Extension { predicate, time },
            Fault::Idle { times, limits } => Evidence::Idle { times, limits },
            Fault::Separations { named, count } => Evidence::BadSeparations { named, count },
            Fault::Places(found) => Evidence::BadChanges(found),
        };
        record(point, Finding::new(penalty, evidence));
    }
}

fn check_standard(lookup: &Lookup<'_>, constraint: &Constraint, record: Record<'_>) {
    let (instance, rule) = (lookup.instance, &constraint.rule);
    let checker = EventChecker { lookup, function: constraint.cost_function };
    let is_untimed = |event: EventId| instance.events()[event].time.is_none();
    match rule {
        Rule::AssignResource { events, role } => {
            each_open_slot(instance, events, role, record, |event, slot| checker.assign_resource(event, slot));
        }
        Rule::AssignTime { events } => each_event(instance, events, record, |event| checker.assign_time(event)),
        Rule::SplitEvents { events, duration, amount } => {
            each_event(instance, events, record, |event| checker.split_events(event, *duration, *amount));
        }
        Rule::DistributeSplitEvents { events, duration, limits } => {
            each_event(instance, events, record, |event| checker.distribute_split_events(event, *duration, *limits));
        }
        Rule::PreferResources { events, preferred, role } => {
            let preferred = sorted_set(instance.selected_resources(preferred));
            each_open_slot(instance, events, role, record, |event, slot| {
                checker.prefer_resources(event, slot, &preferred)
            });
        }
        Rule::PreferTimes { events, preferred, duration } => {
            let preferred = sorted_set(instance.selected_times(preferred));
            for event in instance.selected_events(events).filter(|&event| is_untimed(event)) {
                record(Point::Event(event), checker.prefer_times(event, &preferred, *duration));
            }
        }
        Rule::AvoidSplitAssignments { groups, role } => {
            each_group(instance, groups, record, |events| checker.avoid_split_assignments(events, role));
        }
        Rule::SpreadEvents { groups, time_groups } => {
            each_group(instance, groups, record, |events| checker.spread_events(events, time_groups));
        }
        Rule::LinkEvents { groups } => each_group(instance, groups, record, |events| checker.link_events(events)),
        Rule::OrderEvents { pairs } => {
            for (position, pair) in pairs.iter().enumerate() {
                record(Point::Pair(position), checker.order_events(*pair));
            }
        }
        Rule::AvoidClashes { .. } => each_resource(lookup, constraint, record, |it| it.avoid_clashes()),
        Rule::AvoidUnavailableTimes { times, .. } => {
            let times = sorted_set(instance.selected_times(times));
            each_resource(lookup, constraint, record, |it| it.avoid_unavailable_times(&times));
        }
        Rule::LimitIdleTimes { time_groups, limits, .. } => {
            each_resource(lookup, constraint, record, |it| it.limit_idle_times(time_groups, *limits));
        }
        Rule::ClusterBusyTimes { history, time_groups, limits, allow_zero, .. } => {
            let past = Past::new(history.as_ref());
            each_resource(lookup, constraint, record, |it| {
                it.cluster_busy_times(time_groups, *limits, *allow_zero, &past)
            });
        }
        Rule::LimitBusyTimes { time_groups, limits, allow_zero, .. } => {
            each_resource(lookup, constraint, record, |it| it.limit_busy_times(time_groups, *limits, *allow_zero));
        }
        Rule::LimitWorkload { time_groups, limits, allow_zero, .. } => {
            each_resource(lookup, constraint, record, |it| it.limit_workload(time_groups, *limits, *allow_zero));
        }
        Rule::LimitActiveIntervals { history, time_groups, limits, .. } => {
            let past = Past::new(history.as_ref());
            each_resource(lookup, constraint, record, |it| it.limit_active_intervals(time_groups, *limits, &past));
        }
        Rule::LimitResources { events, counted, min, max, roles } => {
            let (counted, roles) = (sorted_set(instance.selected_resources(counted)), sorted_set(roles.iter()));
            let cover =
                |events: &[EventId]| checker.limit_resources(events, &counted, &roles, optional_limits(*min, *max));
            each_group(instance, &events.groups, record, cover);
            for &event in &events.items {
                record(Point::Event(event), cover(&[event]));
            }
        }
    }
}

fn sorted_set<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut set: Vec<T> = items.collect();
    set.sort();
    set.dedup();
    set
}

fn each_event(instance: &Instance, events: &Events, record: Record<'_>, check: impl Fn(EventId) -> Option<Finding>) {
    for event in instance.selected_events(events) {
        record(Point::Event(event), check(event));
    }
}

fn each_open_slot(
    instance: &Instance,
    events: &Events,
    role: &str,
    record: Record<'_>,
    check: impl Fn(EventId, usize) -> Option<Finding>,
) {
    for event in instance.selected_events(events) {
        if let Some(slot) = instance.slot_with_role(event, role)
            && instance.slots(event)[slot].preassigned.is_none()
        {
            record(Point::Slot(event, slot), check(event, slot));
        }
    }
}

fn each_group(
    instance: &Instance,
    groups: &[EventGroupId],
    record: Record<'_>,
    check: impl Fn(&[EventId]) -> Option<Finding>,
) {
    for &group in groups {
        record(Point::EventGroup(group), check(instance.events_in(group)));
    }
}

fn each_resource(
    lookup: &Lookup<'_>,
    constraint: &Constraint,
    record: Record<'_>,
    check: impl Fn(ResourceChecker<'_>) -> Option<Finding>,
) {
    let (instance, function) = (lookup.instance, constraint.cost_function);
    let offsets = offsets(instance, &constraint.rule);
    for resource in constraint.rule.resources().into_iter().flat_map(|it| instance.selected_resources(it)) {
        for &offset in &offsets {
            record(Point::Resource(resource, offset), check(ResourceChecker { lookup, function, resource, offset }));
        }
    }
}

/// How far each repeat that stays within the cycle moves the rule's times.
fn offsets(instance: &Instance, rule: &Rule) -> Vec<u32> {
    let covers_cycle = matches!(rule, Rule::LimitWorkload { time_groups, .. } if time_groups.is_empty());
    let Some(repeat) = rule.repeat().filter(|_| !covers_cycle) else { return vec![0] };
    let latest = rule.time_groups().into_iter().filter_map(|group| instance.times_in(group).last()).max();
    let room = instance.times().len() - latest.map_or(0, |time| time.index());
    let starts = instance.times_in(repeat);
    let distances = starts.iter().map(|start| start.index() - starts[0].index());
    distances.filter(|&distance| distance < room).map(|distance| distance as u32).collect()
}
