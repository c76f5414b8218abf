//! The hard limits that a packing knows: clashes, spread maxima, and the size of each pool that slots are filled from.

use std::collections::BTreeMap;

use khe_platform::{
    ConstraintId, Cost, EventId, Id, IdVec, Instance, MonitorId, Point, Polarity, ResourceId, ResourceSet, Rule,
    Solution,
};

use super::board::Board;
use super::{BASE_PRICE, Piece};
use crate::model::facts::Facts;
use crate::model::history::cluster_counts;

/// Rows times times.
const LARGEST_BOARD: usize = 4_000_000;
/// The unions of at most this many pools are rows too.
const FEW_POOLS: usize = 16;
const MOST_POOLS: usize = 256;

/// How much of a row each piece takes.
type Users = BTreeMap<usize, u32>;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Limit {
    /// A capacity at each time.
    Running(Vec<u32>),
    Spread(ConstraintId),
}

/// Also returns the least cost of a cell.
pub(super) fn lay_out(facts: &Facts, solution: &Solution, wishes: &[MonitorId]) -> Option<(Vec<Piece>, Board, Cost)> {
    let (instance, mut pieces) = (solution.instance(), Vec::new());
    let mut pieces_of: IdVec<EventId, Vec<usize>> = IdVec::filled(Vec::new(), instance.events().len());
    for (id, meet) in solution.meets().map(|id| (id, solution.meet(id))).filter(|(_, meet)| meet.leader().is_none()) {
        let starts: Vec<_> = meet.domain().iter().map(Id::index).collect();
        if !starts.is_empty() {
            let members = [id].into_iter().chain(meet.followers().iter().map(|&(follower, _)| follower));
            members.filter_map(|it| solution.meet(it).event()).for_each(|event| pieces_of[event].push(pieces.len()));
            pieces.push(Piece {
                meet: Some(id),
                durations: vec![meet.duration() as usize],
                starts,
                ..Piece::default()
            });
        }
    }
    pieces.iter().any(|piece| piece.starts.len() > 1).then_some(())?;

    let (rows, mut board) =
        (rows(facts, solution, &pieces_of, wishes, &mut pieces), Board::new(instance.times().len()));
    let least = rows.values().map(|cost| cost.hard).filter(|&hard| hard > 0).min()? as f64;
    for ((limit, users), cost) in rows {
        // Every hard defect has to go, so a dearer one counts for only somewhat more.
        let price = (f64::from(BASE_PRICE) * (cost.hard as f64 / least).clamp(0.5, 16.0).sqrt()).round() as f32;
        let row = match (&limit, limit_rule(solution, &limit)) {
            (Limit::Running(capacities), _) => {
                board.add_row((0..).map(|time| vec![time]).zip(capacities.iter().copied()), cost, price)
            }
            (_, Some(Rule::SpreadEvents { time_groups, .. })) => {
                let times = |group| instance.times_in(group).iter().map(|time| time.index()).collect();
                board.add_row(time_groups.iter().map(|&(group, limits)| (times(group), limits.max)), cost, price)
            }
            _ => continue,
        };
        for (piece, amount) in users {
            let piece = &mut pieces[piece];
            (if let Limit::Running(_) = limit { &mut piece.running } else { &mut piece.starting })
                .push((row, amount as f32));
        }
        (board.size() <= LARGEST_BOARD).then_some(())?;
    }
    Some((pieces, board, Cost::new(least as i64, 0)))
}

fn limit_rule<'a>(solution: &'a Solution, limit: &Limit) -> Option<&'a Rule> {
    if let Limit::Spread(constraint) = limit {
        Some(&solution.instance().constraints()[*constraint].rule)
    } else {
        None
    }
}

/// Each distinct row, with the cost of a unit too many. Days off are added to `pieces`.
fn rows(
    facts: &Facts,
    solution: &Solution,
    pieces_of: &IdVec<EventId, Vec<usize>>,
    wishes: &[MonitorId],
    pieces: &mut Vec<Piece>,
) -> BTreeMap<(Limit, Users), Cost> {
    let (instance, book) = (facts.instance, facts.book);
    let users = |events: &mut dyn Iterator<Item = EventId>| {
        let mut users = Users::new();
        events.flat_map(|event| &pieces_of[event]).for_each(|&piece| *users.entry(piece).or_default() += 1);
        users
    };
    let (mut rows, mut pools) = (BTreeMap::new(), BTreeMap::<Vec<_>, (Vec<EventId>, Cost)>::new());
    for monitor in
        solution.monitors().filter(|&monitor| solution.monitor_weight(monitor).hard > 0 || wishes.contains(&monitor))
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
                let (mut users, first) = (users(&mut book.slots_of[resource].iter().map(|it| it.0)), pieces.len());
                pieces.extend(days_off(instance, constraint, resource));
                if pieces.len() == first {
                    continue;
                }
                users.extend((first..pieces.len()).map(|piece| (piece, 1)));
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
    for _ in 0..2 {
        let known: Vec<_> =
            pools.iter().map(|(pool, &(_, cost))| (ResourceSet::from_iter(pool.iter().copied()), cost)).collect();
        for (one, cost) in known.iter().filter(|_| known.len() <= FEW_POOLS) {
            for (other, _) in known.iter().filter(|(other, _)| !one.is_disjoint(other)) {
                let union: ResourceSet = one.iter().chain(other.iter()).collect();
                pools.entry(union.iter().collect()).or_insert((Vec::new(), *cost));
            }
        }
    }
    for (pool, &(_, cost)) in pools.iter().take(MOST_POOLS) {
        let members: ResourceSet = pool.iter().copied().collect();
        let within = pools.iter().filter(|(other, _)| other.iter().all(|&resource| members.contains(resource)));
        let preassigned = pool.iter().flat_map(|&resource| &book.slots_of[resource]).map(|&(event, _)| event);
        let users = users(&mut within.flat_map(|(_, (events, _))| events.iter().copied()).chain(preassigned));
        let free = |time| pool.iter().filter(|&&it| !facts.resources[it].unavailable.contains(time)).count() as u32;
        rows.entry((Limit::Running(instance.times().ids().map(free).collect()), users)).or_insert(cost);
    }
    rows
}

/// A piece for each time group in which a cluster busy times constraint needs a resource to be free, if they are like
/// days: positive, unbroken and in order.
fn days_off(instance: &Instance, constraint: ConstraintId, resource: ResourceId) -> Vec<Piece> {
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
    let piece = |_| Piece { meet: None, starts: starts.clone(), durations: durations.clone(), ..Piece::default() };
    (most_busy..starts.len()).map(piece).collect()
}
