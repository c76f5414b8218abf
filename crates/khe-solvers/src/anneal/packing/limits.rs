//! The hard limits that a packing knows: clashes, spread maxima, and the size of each pool that slots are filled from.

use std::collections::BTreeMap;

use khe_platform::{
    ConstraintId, Cost, EventId, Id, IdVec, Instance, MonitorId, Point, Polarity, ResourceId, ResourceSet, Rule,
    Solution,
};

use super::table::Table;
use super::{Item, TUNING};
use crate::model::{Facts, cluster_counts, with_followers};

/// How much of a row each item takes.
type Users = BTreeMap<usize, u32>;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Limit {
    /// A capacity at each time.
    Running(Vec<u32>),
    /// The maxima of a spread events constraint, which count starts.
    Spread(ConstraintId),
}

/// Returns a solution's items, an empty table of their limits, and the least hard cost of a cell.
pub(super) fn build(facts: &Facts, solution: &Solution, day_limits: &[MonitorId]) -> Option<(Vec<Item>, Table, Cost)> {
    let (instance, mut items) = (solution.instance(), Vec::new());
    let mut items_of: IdVec<EventId, Vec<usize>> = IdVec::filled(Vec::new(), instance.events().len());
    for (id, meet) in solution.meets().map(|id| (id, solution.meet(id))).filter(|(_, meet)| meet.leader().is_none()) {
        let starts: Vec<_> = meet.domain().iter().map(Id::index).collect();
        if !starts.is_empty() {
            let events = with_followers(solution, id).filter_map(|it| solution.meet(it).event());
            events.for_each(|event| items_of[event].push(items.len()));
            let durations = vec![meet.duration() as usize];
            items.push(Item { meet: Some(id), durations, starts, ..Item::default() });
        }
    }
    items.iter().any(|item| item.starts.len() > 1).then_some(())?;

    let (rows, mut table) =
        (rows(facts, solution, &items_of, day_limits, &mut items), Table::new(instance.times().len()));
    let least = rows.values().map(|cost| cost.hard).filter(|&hard| hard > 0).min()? as f64;
    for ((limit, users), cost) in rows {
        // Every hard defect has to go, so a costlier one weighs only somewhat more.
        let ratio =
            (cost.hard as f64 / least).clamp(TUNING.packing.cost_ratio_range.0, TUNING.packing.cost_ratio_range.1);
        let weight = (f64::from(TUNING.packing.base_weight) * ratio.sqrt()).round() as f32;
        let row = match &limit {
            Limit::Running(capacities) => {
                table.add_row((0..).map(|time| vec![time]).zip(capacities.iter().copied()), cost, weight)
            }
            &Limit::Spread(constraint) => {
                let Rule::SpreadEvents { time_groups, .. } = facts.book.rule(constraint) else { continue };
                let times = |group| instance.times_in(group).iter().map(|time| time.index()).collect();
                table.add_row(time_groups.iter().map(|&(group, limits)| (times(group), limits.max)), cost, weight)
            }
        };
        for (item, amount) in users {
            let item = &mut items[item];
            (if let Limit::Running(_) = limit { &mut item.running } else { &mut item.starting })
                .push((row, amount as f32));
        }
        (table.size() <= TUNING.packing.max_table_size).then_some(())?;
    }
    Some((items, table, Cost::new(least as i64, 0)))
}

/// Each distinct row, with the cost of a unit too many. Days off are added to `items`.
fn rows(
    facts: &Facts,
    solution: &Solution,
    items_of: &IdVec<EventId, Vec<usize>>,
    day_limits: &[MonitorId],
    items: &mut Vec<Item>,
) -> BTreeMap<(Limit, Users), Cost> {
    let (instance, book) = (facts.instance, facts.book);
    let users = |events: &mut dyn Iterator<Item = EventId>| {
        let mut users = Users::new();
        events.flat_map(|event| &items_of[event]).for_each(|&item| *users.entry(item).or_default() += 1);
        users
    };
    let (mut rows, mut pools) = (BTreeMap::new(), BTreeMap::<Vec<_>, (Vec<EventId>, Cost)>::new());
    for monitor in solution
        .monitors()
        .filter(|&monitor| solution.monitor_weight(monitor).hard > 0 || day_limits.contains(&monitor))
    {
        let (constraint, hard) = (solution.monitor_constraint(monitor), solution.monitor_weight(monitor).hard);
        let cost = Cost::new(hard, (hard == 0).into());
        let row = match (book.rule(constraint), solution.monitor_point(monitor)) {
            (Rule::AvoidClashes { .. }, Point::Resource(resource, _)) => (
                Limit::Running(vec![1; instance.times().len()]),
                users(&mut book.slots_of[resource].iter().map(|it| it.0)),
            ),
            (Rule::ClusterBusyTimes { .. }, Point::Resource(resource, 0))
                if facts.resources[resource].avoids_clashes =>
            {
                let (mut users, first) = (users(&mut book.slots_of[resource].iter().map(|it| it.0)), items.len());
                items.extend(days_off(instance, constraint, resource));
                if items.len() == first {
                    continue;
                }
                users.extend((first..items.len()).map(|item| (item, 1)));
                (Limit::Running(vec![1; instance.times().len()]), users)
            }
            (Rule::SpreadEvents { .. }, Point::EventGroup(group)) => {
                (Limit::Spread(constraint), users(&mut instance.events_in(group).iter().copied()))
            }
            (Rule::AssignResource { .. }, Point::Slot(event, slot)) => {
                let pool = pools.entry(facts.candidates(event, slot).iter().collect()).or_insert((Vec::new(), cost));
                pool.0.push(event);
                continue;
            }
            _ => continue,
        };
        if row.1.len() > 1 {
            *rows.entry(row).or_default() += cost;
        }
    }
    pools.retain(|pool, _| !pool.is_empty() && pool.iter().all(|&resource| facts.resources[resource].avoids_clashes));
    // Pools that overlap can be short together though neither is alone.
    for _ in 0..TUNING.packing.union_rounds {
        let known: Vec<_> =
            pools.iter().map(|(pool, &(_, cost))| (ResourceSet::from_iter(pool.iter().copied()), cost)).collect();
        for (one, cost) in known.iter().filter(|_| known.len() <= TUNING.packing.max_pools_to_unite) {
            for (other, _) in known.iter().filter(|(other, _)| !one.is_disjoint(other)) {
                let union: ResourceSet = one.iter().chain(other.iter()).collect();
                pools.entry(union.iter().collect()).or_insert((Vec::new(), *cost));
            }
        }
    }
    for (pool, &(_, cost)) in pools.iter().take(TUNING.packing.max_pools) {
        let members: ResourceSet = pool.iter().copied().collect();
        let within = pools.iter().filter(|(other, _)| other.iter().all(|&resource| members.contains(resource)));
        let preassigned = pool.iter().flat_map(|&resource| &book.slots_of[resource]).map(|&(event, _)| event);
        let users = users(&mut within.flat_map(|(_, (events, _))| events.iter().copied()).chain(preassigned));
        let free = |time| pool.iter().filter(|&&it| !facts.resources[it].unavailable.contains(time)).count() as u32;
        rows.entry((Limit::Running(instance.times().ids().map(free).collect()), users)).or_insert(cost);
    }
    rows
}

/// An item for each time group in which a cluster busy times constraint needs a resource to be free. There are none
/// unless the groups are like days: positive, unbroken and in order.
fn days_off(instance: &Instance, constraint: ConstraintId, resource: ResourceId) -> Vec<Item> {
    let constraint = &instance.constraints()[constraint];
    let Rule::ClusterBusyTimes { time_groups, .. } = &constraint.rule else { return Vec::new() };
    let (mut starts, mut durations, mut end) = (Vec::new(), vec![1; instance.times().len()], 0);
    for &(group, polarity) in time_groups {
        let times = instance.times_in(group);
        let span = times.first().zip(times.last()).map(|(first, last)| first.index()..last.index() + 1);
        let is_day = |span: &std::ops::Range<usize>| {
            polarity == Polarity::Positive && span.start >= end && span.len() == times.len()
        };
        let Some(span) = span.filter(is_day) else { return Vec::new() };
        starts.push(span.start);
        (durations[span.start], end) = (span.len(), span.end);
    }
    let most_busy = cluster_counts(constraint, resource).last().map_or(starts.len(), |&most| most as usize);
    let item = |_| Item { meet: None, starts: starts.clone(), durations: durations.clone(), ..Item::default() };
    (most_busy..starts.len()).map(item).collect()
}
