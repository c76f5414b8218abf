//! One resource's part of the flow network: its free times, under its limits on busy times and days.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use khe_platform::{Polarity, ResourceId, Rule, TimeId, TimeSet};

use super::network::{Network, Node, SINK};
use crate::model::{Facts, cluster_counts};

/// Adds a node for each of the `wanted` times at which a resource is free, below its limits on busy times and days.
pub(super) fn add_times(
    network: &mut Network,
    facts: &Facts,
    resource: ResourceId,
    wanted: &TimeSet,
) -> BTreeMap<TimeId, Node> {
    let mut free = wanted.clone();
    free.subtract(&facts.resources[resource].unavailable);
    let mut parents: BTreeMap<_, _> = free.iter().map(|time| (time, SINK)).collect();
    let mut caps = caps(facts, resource, &free);
    caps.retain(|(times, most)| times.len() as i64 > *most);
    caps.sort_by_key(|(times, _)| Reverse(times.len()));
    for (times, most) in caps {
        // A limit that cuts across a larger one has no place in a tree. Leaving it out only adds supply.
        if times.iter().all(|time| parents[time] == parents[&times[0]]) {
            let node = network.add_limit(parents[&times[0]], most);
            parents.extend(times.into_iter().map(|time| (time, node)));
        }
    }
    parents.into_iter().map(|(time, parent)| (time, network.add_limit(parent, 1))).collect()
}

/// Sets of free times, each with the most of them at which the resource may be busy.
fn caps(facts: &Facts, resource: ResourceId, free: &TimeSet) -> Vec<(Vec<TimeId>, i64)> {
    let free_in = |group, offset| {
        facts.instance.times_in(group).iter().map(move |time| time.plus(offset)).filter(|&time| free.contains(time))
    };
    let (limits, mut busy) = (&facts.resources[resource].limits, BTreeMap::<Vec<_>, i64>::new());
    for &(constraint, offset) in limits {
        if let Rule::LimitBusyTimes { time_groups, limits, .. } = facts.book.rule(constraint) {
            for &group in time_groups {
                let most = busy.entry(free_in(group, offset).collect()).or_insert(i64::MAX);
                *most = (*most).min(limits.max.into());
            }
        }
    }
    let mut caps = Vec::new();
    for &(constraint, offset) in limits {
        let constraint = &facts.instance.constraints()[constraint];
        let Rule::ClusterBusyTimes { time_groups, .. } = &constraint.rule else { continue };
        let Some(&most_groups) = cluster_counts(constraint, resource).last() else { continue };
        let positive = time_groups.iter().filter(|&&(_, polarity)| polarity == Polarity::Positive);
        let groups: Vec<Vec<_>> = positive.map(|&(group, _)| free_in(group, offset).collect()).collect();
        let size = |times: &Vec<_>| busy.get(times).copied().unwrap_or(i64::MAX).min(times.len() as i64);
        let mut sizes: Vec<_> = groups.iter().map(size).collect();
        sizes.sort_by_key(|&size| Reverse(size));
        if sizes.len() as i64 > most_groups {
            let all: TimeSet = groups.into_iter().flatten().collect();
            caps.push((all.iter().collect(), sizes[..most_groups as usize].iter().sum()));
        }
    }
    caps.extend(busy);
    caps
}
