//! The rules on events, their slots, and groups and pairs of events.

use std::collections::{BTreeMap, BTreeSet};

use super::evidence::{BrokenLink, Evidence, Finding, GroupCount, Holding, optional_limits, outside, penalty_of_parts};
use super::lookup::{Lookup, times_of};
use crate::{CostFunction, EventId, EventPair, Id, Limits, Placement, ResourceId, Slot, TimeGroupId, TimeId};

pub(super) struct EventChecker<'a> {
    pub(super) lookup: &'a Lookup<'a>,
    pub(super) function: CostFunction,
}

impl EventChecker<'_> {
    pub(super) fn assign_resource(&self, event: EventId, slot: usize) -> Option<Finding> {
        let unassigned = || self.meets(event).filter(|meet| meet.resources[slot].is_none());
        let missing = total_duration(unassigned());
        self.finding(missing, || Evidence::NoResource {
            missing,
            whole: self.lookup.instance.events()[event].duration,
            starts: unassigned().filter_map(|meet| meet.time).collect(),
        })
    }

    pub(super) fn assign_time(&self, event: EventId) -> Option<Finding> {
        let missing = total_duration(self.meets(event).filter(|meet| meet.time.is_none()));
        self.finding(missing, || Evidence::NoTime { missing, whole: self.lookup.instance.events()[event].duration })
    }

    pub(super) fn split_events(&self, event: EventId, duration: Limits, amount: Limits) -> Option<Finding> {
        let durations: Vec<u32> = self.meets(event).map(|meet| meet.duration).collect();
        let misfits = durations.iter().filter(|&&length| outside(length.into(), duration) > 0).count();
        let deviation = misfits as i64 + outside(durations.len() as i64, amount);
        self.finding(deviation, || Evidence::BadSplit { durations, duration, amount })
    }

    pub(super) fn distribute_split_events(&self, event: EventId, duration: u32, limits: Limits) -> Option<Finding> {
        let count = self.meets(event).filter(|meet| meet.duration == duration).count() as i64;
        self.finding(outside(count, limits), || Evidence::BadDistribution { duration, count, limits })
    }

    pub(super) fn prefer_resources(&self, event: EventId, slot: usize, preferred: &[ResourceId]) -> Option<Finding> {
        let mut holdings = self.holdings(&[event], |position, _| position == slot);
        holdings.retain(|(resource, _)| preferred.binary_search(resource).is_err());
        self.finding(holdings.iter().map(|holding| holding.1).sum(), || Evidence::UnwantedResources(holdings))
    }

    pub(super) fn prefer_times(&self, event: EventId, preferred: &[TimeId], duration: Option<u32>) -> Option<Finding> {
        let unwanted: Vec<(TimeId, u32)> = self
            .meets(event)
            .filter(|meet| duration.is_none_or(|duration| meet.duration == duration))
            .filter_map(|meet| Some((meet.time?, meet.duration)))
            .filter(|(start, _)| preferred.binary_search(start).is_err())
            .collect();
        let deviation = unwanted.iter().map(|&(_, duration)| i64::from(duration)).sum();
        self.finding(deviation, || Evidence::UnwantedStarts(unwanted))
    }

    pub(super) fn avoid_split_assignments(&self, events: &[EventId], role: &str) -> Option<Finding> {
        let holdings = self.holdings(events, |_, slot| slot.role.as_deref() == Some(role));
        let deviation = holdings.len().saturating_sub(1) as i64;
        self.finding(deviation, || Evidence::SplitAssignment { role: role.to_owned(), holdings })
    }

    pub(super) fn spread_events(&self, events: &[EventId], time_groups: &[(TimeGroupId, Limits)]) -> Option<Finding> {
        let starts: Vec<TimeId> = events.iter().flat_map(|&event| self.meets(event)).filter_map(|it| it.time).collect();
        let mut faults = Vec::new();
        for &(group, limits) in time_groups {
            let times = self.lookup.instance.times_in(group);
            let count = starts.iter().filter(|start| times.binary_search(start).is_ok()).count() as i64;
            if outside(count, limits) > 0 {
                faults.push(GroupCount { group, count, limits });
            }
        }
        let penalty = penalty_of_parts(self.function, faults.iter().map(|fault| outside(fault.count, fault.limits)));
        Finding::new(penalty, || Evidence::BadSpread(faults))
    }

    pub(super) fn link_events(&self, events: &[EventId]) -> Option<Finding> {
        let mut running: BTreeMap<TimeId, BTreeSet<EventId>> = BTreeMap::new();
        for &event in events {
            for time in self.meets(event).flat_map(times_of) {
                running.entry(time).or_default().insert(event);
            }
        }
        let broken: Vec<BrokenLink> = running
            .into_iter()
            .filter_map(|(time, running)| {
                let first_absent = *events.iter().find(|event| !running.contains(event))?;
                let absent = events.len() - running.len();
                Some(BrokenLink { time, running: running.into_iter().collect(), first_absent, absent })
            })
            .collect();
        self.finding(broken.len() as i64, || Evidence::Unlinked(broken))
    }

    pub(super) fn order_events(&self, pair: EventPair) -> Option<Finding> {
        if self.meets(pair.first).chain(self.meets(pair.second)).any(|meet| meet.time.is_none()) {
            return None;
        }
        let first_last = self.meets(pair.first).flat_map(times_of).max()?;
        let second_start = self.meets(pair.second).flat_map(times_of).min()?;
        let gap = second_start.index() as i64 - first_last.index() as i64 - 1;
        let deviation = outside(gap, optional_limits(pair.min_separation, pair.max_separation));
        self.finding(deviation, || Evidence::BadOrder { pair, first_last, second_start, gap })
    }

    pub(super) fn limit_resources(
        &self,
        events: &[EventId],
        counted: &[ResourceId],
        roles: &[&String],
        limits: Limits,
    ) -> Option<Finding> {
        let has_role = |slot: &Slot| slot.role.as_ref().is_some_and(|role| roles.binary_search(&role).is_ok());
        let mut holdings = self.holdings(events, |_, slot| has_role(slot));
        holdings.retain(|(resource, _)| counted.binary_search(resource).is_ok());
        let total = holdings.iter().map(|holding| holding.1).sum();
        self.finding(outside(total, limits), || Evidence::BadCover { holdings, limits })
    }

    fn finding(&self, deviation: i64, evidence: impl FnOnce() -> Evidence) -> Option<Finding> {
        Finding::new(self.function.apply(deviation), evidence)
    }

    fn meets(&self, event: EventId) -> impl Iterator<Item = &Placement> {
        self.lookup.meets[event].iter().copied()
    }

    /// Who fills the chosen slots of some events, and for how long in all.
    fn holdings(&self, events: &[EventId], is_chosen: impl Fn(usize, &Slot) -> bool) -> Vec<Holding> {
        let mut holdings = BTreeMap::new();
        for meet in events.iter().flat_map(|&event| self.meets(event)) {
            for (position, slot) in self.lookup.instance.slots(meet.event).iter().enumerate() {
                if let Some(resource) = meet.resources[position]
                    && is_chosen(position, slot)
                {
                    *holdings.entry(resource).or_default() += i64::from(meet.duration);
                }
            }
        }
        holdings.into_iter().collect()
    }
}

fn total_duration<'a>(meets: impl Iterator<Item = &'a Placement>) -> i64 {
    meets.map(|meet| i64::from(meet.duration)).sum()
}
