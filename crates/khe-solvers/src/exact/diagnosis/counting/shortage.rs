//! Hall sets: slots that between them need more than the resources open to them can give.

use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;
use khe_platform::{EventId, Id, IdVec, ResourceId, ResourceSet, ResourceTypeId, TimeId, TimeSet};

use super::events::Timings;
use super::network::{Network, Node, SINK};
use super::supply;
use crate::control::Context;
use crate::exact::tuning::TUNING;
use crate::model::Facts;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Measure {
    Periods,
    Workload,
}

#[derive(Clone, Debug)]
pub(crate) struct Shortage {
    pub(crate) measure: Measure,
    pub(crate) slots: Vec<(EventId, usize)>,
    pub(crate) resources: ResourceSet,
    /// When the events can run, if periods are short.
    pub(crate) times: TimeSet,
    pub(crate) need: i64,
    pub(crate) supply: i64,
}

/// A slot's need for an amount of any of these resources, at any of these times. All workload is counted at time 0.
#[derive(Clone)]
struct Demand {
    slot: (EventId, usize),
    resources: ResourceSet,
    times: TimeSet,
    amount: i64,
}

/// Checks each resource's preassigned work, and then each type whose resources all pass that check.
pub(super) fn find(facts: &Facts, timings: &Timings, context: &mut Context) -> Vec<Shortage> {
    let (instance, mut shortages) = (facts.instance, Vec::new());
    let mut open: IdVec<ResourceTypeId, Vec<_>> = IdVec::filled(Vec::new(), instance.resource_types().len());
    for event in instance.events().ids() {
        for slot in facts.required_slots(event) {
            open[instance.slots(event)[slot].resource_type].push((event, slot));
        }
    }
    for measure in [Measure::Periods, Measure::Workload] {
        let is_bounded = |&resource: &ResourceId| match measure {
            Measure::Periods => facts.resources[resource].avoids_clashes,
            Measure::Workload => facts.most_workload(resource).is_some(),
        };
        for (resource_type, open) in open.entries() {
            let bounded: ResourceSet =
                instance.resources_of_type(resource_type).iter().copied().filter(is_bounded).collect();
            let demands = |slots: &[(EventId, usize)]| -> Vec<_> {
                slots.iter().flat_map(|&slot| demands(facts, timings, measure, slot, &bounded)).collect()
            };
            let (before, mut pooled) = (shortages.len(), demands(open));
            for resource in bounded.iter() {
                if context.is_over() {
                    return shortages;
                }
                let own = demands(&facts.book.slots_of[resource]);
                pooled.extend(own.iter().filter(|_| !open.is_empty()).cloned());
                shortages.extend(hall_sets(facts, measure, own, context));
            }
            if shortages.len() == before && !context.is_over() {
                shortages.extend(hall_sets(facts, measure, pooled, context));
            }
        }
    }
    shortages
}

fn demands(
    facts: &Facts,
    timings: &Timings,
    measure: Measure,
    slot: (EventId, usize),
    bounded: &ResourceSet,
) -> Vec<Demand> {
    let timing = timings.get(&slot.0);
    if measure == Measure::Periods && timing.is_none() {
        return Vec::new();
    }
    let resources = facts.candidates(slot.0, slot.1);
    let demand = |times, amount: u32| Demand { slot, resources: resources.clone(), times, amount: amount.into() };
    let at = |time| TimeSet::from_iter([time]);
    match (measure, timing) {
        _ if resources.is_empty() || !resources.is_subset(bounded) => Vec::new(),
        (Measure::Periods, Some(timing)) if timing.is_fixed => {
            timing.running.iter().map(|it| demand(at(it), 1)).collect()
        }
        (Measure::Periods, Some(timing)) => {
            vec![demand(timing.running.clone(), facts.instance.events()[slot.0].duration)]
        }
        _ => vec![demand(at(TimeId::new(0)), facts.instance.slots(slot.0)[slot.1].workload)],
    }
}

/// Meets the narrowest demands first, so that a small shortage is not reported as part of a larger one around it.
fn hall_sets(facts: &Facts, measure: Measure, mut demands: Vec<Demand>, context: &mut Context) -> Vec<Shortage> {
    demands.retain(|demand| demand.amount > 0);
    demands.sort_by_cached_key(|demand| demand.resources.len() * demand.times.len());
    let mut network = Network::new();
    let Some(nodes) = connect(&mut network, facts, measure, &demands, context) else { return Vec::new() };
    let (mut met, mut shortages) = (vec![0; demands.len()], Vec::new());
    let mut is_short = FixedBitSet::with_capacity(demands.len());
    for (index, demand) in demands.iter().enumerate() {
        while met[index] < demand.amount && !is_short[index] {
            if context.poll(network.take_work()) {
                return shortages;
            }
            let sent = network.send(nodes[index], demand.amount - met[index]);
            met[index] += sent;
            if sent == 0 {
                let members: Vec<_> = (0..demands.len()).filter(|&other| network.is_saturated(nodes[other])).collect();
                context.spend(demands.len() as u64 / 16);
                if members.iter().all(|&member| !is_short[member]) {
                    let supply = members.iter().map(|&member| met[member]).sum();
                    shortages.push(shortage(measure, members.iter().map(|&member| &demands[member]), supply));
                }
                is_short.extend(members);
            }
        }
    }
    shortages
}

/// Returns a node for each demand. Demands for the same resources share a node at each time, so that edges are few.
fn connect(
    network: &mut Network,
    facts: &Facts,
    measure: Measure,
    demands: &[Demand],
    context: &mut Context,
) -> Option<Vec<Node>> {
    let mut pools: BTreeMap<Vec<ResourceId>, (TimeSet, Vec<usize>)> = BTreeMap::new();
    for (index, demand) in demands.iter().enumerate() {
        let (times, members) = pools.entry(demand.resources.iter().collect()).or_default();
        times.unite(&demand.times);
        members.push(index);
    }
    let mut wanted: BTreeMap<ResourceId, TimeSet> = BTreeMap::new();
    for (resources, (times, _)) in &pools {
        resources.iter().for_each(|&resource| wanted.entry(resource).or_default().unite(times));
    }
    let mut supplies = BTreeMap::new();
    for (resource, times) in wanted {
        let supply = match facts.most_workload(resource).filter(|_| measure == Measure::Workload) {
            Some(most) => BTreeMap::from([(TimeId::new(0), network.add_limit(SINK, most))]),
            None => supply::add_times(network, facts, resource, &times),
        };
        supplies.insert(resource, supply);
        context.spend(facts.resources[resource].limits.len() as u64);
        may_grow(network, context)?;
    }
    let mut nodes = vec![SINK; demands.len()];
    for (resources, (times, members)) in &pools {
        let hub = |time| {
            let free: Vec<_> = resources.iter().filter_map(|resource| supplies[resource].get(&time).copied()).collect();
            Some((time, if free.len() > 1 { network.add_choice(free) } else { *free.first()? }))
        };
        let hubs: BTreeMap<_, _> = times.iter().filter_map(hub).collect();
        for &member in members {
            nodes[member] = network.add_choice(demands[member].times.iter().filter_map(|it| hubs.get(&it).copied()));
            may_grow(network, context)?;
        }
    }
    Some(nodes)
}

/// `None` if the budget is spent, or the network has all the memory that it may have.
fn may_grow(network: &mut Network, context: &mut Context) -> Option<()> {
    (!context.poll(network.take_work()) && network.edges() <= TUNING.diagnosis.most_edges).then_some(())
}

fn shortage<'a>(measure: Measure, demands: impl Iterator<Item = &'a Demand>, supply: i64) -> Shortage {
    let (resources, times) = Default::default();
    let mut shortage = Shortage { measure, slots: Vec::new(), resources, times, need: 0, supply };
    for demand in demands {
        shortage.slots.push(demand.slot);
        shortage.resources.unite(&demand.resources);
        shortage.times.unite(&demand.times);
        shortage.need += demand.amount;
    }
    shortage.slots.sort_unstable();
    shortage.slots.dedup();
    shortage
}
