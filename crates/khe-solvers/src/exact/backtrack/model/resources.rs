//! The conditions on each resource's timetable.

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::{Constraint, EventId, Id, Limits, Polarity, ResourceId, Rule, TimeGroupId, TimeId};

use super::{Builder, Meet, Unbuilt};
use crate::exact::backtrack::engine::{Literal, MOST_TIMES, units};
use crate::model::history::{Tariff, cluster_counts};

/// What one resource may do at each time.
struct Diary {
    resource: ResourceId,
    /// Each way to be busy, with the event and the slot.
    entries: BTreeMap<TimeId, Vec<(Literal, EventId, usize)>>,
    busy: BTreeMap<TimeId, Literal>,
    busy_in: BTreeMap<(TimeGroupId, u32), Literal>,
}

impl Builder<'_> {
    pub(super) fn add_resources(&mut self) -> Result<(), Unbuilt> {
        let (facts, mut twins, mut activities) = (self.facts, BTreeSet::new(), BTreeMap::new());
        for (resource, known) in facts.resources.entries().filter(|it| it.1.avoids_clashes || !it.1.limits.is_empty()) {
            let mut events: Vec<_> = facts.book.slots_of[resource].iter().map(|&(event, _)| event).collect();
            events.retain(|&event| !self.model.events[event].runs.is_empty());
            let is_checked =
                known.avoids_clashes && (!self.offers[resource].is_empty() || twins.insert(events.clone()));
            if !is_checked && known.limits.is_empty() {
                continue;
            }
            let mut diary = self.diary(resource);
            if is_checked {
                for entries in diary.entries.values() {
                    self.engine.at_most(&units(entries.iter().map(|entry| entry.0)), 1);
                }
                events.dedup();
                events.retain(|&event| facts.events[event].is_timed);
                self.add_load(&events, &mut activities);
            }
            self.check()?;
            for &(constraint, offset) in &known.limits {
                self.add_limit(&mut diary, &facts.instance.constraints()[constraint], offset);
                self.check()?;
            }
        }
        Ok(())
    }

    fn diary(&self, resource: ResourceId) -> Diary {
        let mut entries = BTreeMap::<_, Vec<_>>::new();
        let mut enter = |meet: &Meet, holds, slot| {
            meet.times().for_each(|time| entries.entry(time).or_default().push((holds, meet.event, slot)));
        };
        self.offers[resource].iter().for_each(|&(meet, slot, holds)| enter(&self.model.meets[meet], holds, slot));
        let slots = self.facts.book.slots_of[resource].iter();
        let (sequential, others): (Vec<_>, Vec<_>) = slots.partition(|it| self.model.events[it.0].is_sequential);
        for (event, slot) in others {
            self.model.meets(event).iter().for_each(|meet| enter(meet, meet.exists, slot));
        }
        for (event, slot) in sequential {
            for &(time, runs) in &self.model.events[event].runs {
                entries.entry(time).or_default().push((runs, event, slot));
            }
        }
        Diary { resource, entries, busy: BTreeMap::new(), busy_in: BTreeMap::new() }
    }

    /// What follows from these events' all needing times of their own.
    fn add_load(&mut self, events: &[EventId], activities: &mut BTreeMap<EventId, u32>) {
        let instance = self.facts.instance;
        let mut by_time = BTreeMap::<_, Vec<_>>::new();
        for &(time, runs) in events.iter().flat_map(|&event| &self.model.events[event].runs) {
            by_time.entry(time).or_default().push(runs);
        }
        let load: usize = events.iter().map(|&event| instance.events()[event].duration as usize).sum();
        if load >= by_time.len() {
            by_time.into_values().for_each(|runs| self.engine.need(Literal::TRUE, &units(runs), 1, 0));
        }
        if instance.times().len() <= MOST_TIMES && (2..=MOST_TIMES).contains(&events.len()) {
            let activity = |&event: &EventId| {
                *activities.entry(event).or_insert_with(|| {
                    let runs = self.model.events[event].runs.iter().map(|&(time, runs)| (time.index(), runs));
                    self.engine.activity(instance.events()[event].duration, runs.collect())
                })
            };
            let users = events.iter().map(activity).collect();
            self.engine.item(users);
        }
    }

    fn add_limit(&mut self, diary: &mut Diary, constraint: &Constraint, offset: u32) {
        match &constraint.rule {
            Rule::LimitBusyTimes { time_groups, limits, allow_zero, .. } => {
                for &group in time_groups {
                    let busy = units(self.busy_times(diary, group, offset));
                    self.engine.within(&busy, limits.min.into(), limits.max.into(), *allow_zero);
                }
            }
            Rule::LimitIdleTimes { time_groups, limits, .. } => {
                let idle = units(time_groups.iter().flat_map(|&group| self.idle_times(diary, group)));
                self.engine.within(&idle, limits.min.into(), limits.max.into(), false);
            }
            Rule::ClusterBusyTimes { time_groups, .. } => {
                let active = units(self.active(diary, time_groups, offset));
                match cluster_counts(constraint, diary.resource)[..] {
                    [] => self.engine.require([]),
                    [only] => self.engine.within(&active, only, only, false),
                    [0, least, ref more @ ..] => self.engine.within(&active, least, least + more.len() as i64, true),
                    [least, .., most] => self.engine.within(&active, least, most, false),
                }
            }
            Rule::LimitActiveIntervals { time_groups, limits, .. } => {
                let active = self.active(diary, time_groups, offset);
                self.limit_runs(&active, *limits, &Tariff::new(constraint, *limits, diary.resource));
            }
            Rule::LimitWorkload { time_groups, limits, allow_zero, .. } => {
                let whole_cycle = time_groups.is_empty().then_some(None);
                for group in time_groups.iter().copied().map(Some).chain(whole_cycle) {
                    self.limit_workload(diary, group, offset, *limits, *allow_zero);
                }
            }
            _ => unreachable!("no other rule limits a resource"),
        }
    }

    fn busy_times(&mut self, diary: &mut Diary, group: TimeGroupId, offset: u32) -> Vec<Literal> {
        let times = self.facts.instance.times_in(group).iter().map(|time| time.plus(offset));
        let busy = |time| {
            let ways = diary.entries.get(&time).into_iter().flatten().map(|entry| entry.0);
            *diary.busy.entry(time).or_insert_with(|| self.engine.any(ways))
        };
        times.map(busy).collect()
    }

    fn active(&mut self, diary: &mut Diary, groups: &[(TimeGroupId, Polarity)], offset: u32) -> Vec<Literal> {
        let is_active = |&(group, polarity): &(TimeGroupId, Polarity)| {
            let times = self.busy_times(diary, group, offset);
            let busy = *diary.busy_in.entry((group, offset)).or_insert_with(|| self.engine.any(times));
            if polarity == Polarity::Positive { busy } else { !busy }
        };
        groups.iter().map(is_active).collect()
    }

    fn idle_times(&mut self, diary: &mut Diary, group: TimeGroupId) -> Vec<Literal> {
        let busy = self.busy_times(diary, group, 0);
        let (before, after) = (self.any_so_far(busy.iter().copied()), self.any_so_far(busy.iter().rev().copied()));
        let inner = 1..busy.len().saturating_sub(1);
        inner.map(|time| !self.engine.any([!before[time - 1], busy[time], !after[busy.len() - 2 - time]])).collect()
    }

    /// Forbids each run that would have a cost.
    fn limit_runs(&mut self, active: &[Literal], limits: Limits, tariff: &Tariff) {
        let count = active.len();
        for start in 0..count.max(1) {
            let carried = if start == 0 { tariff.carried } else { 0 };
            let paid = if carried > 0 { tariff.price(carried, tariff.after + count as i64) } else { 0 };
            let before = start.checked_sub(1).map(|before| active[before]);
            for end in start + usize::from(carried == 0)..=count {
                let (length, run) = (carried + (end - start) as i64, active[start..end].iter().map(|&it| !it));
                let has_cost = tariff.price(length, if end == count { tariff.after } else { 0 }) > paid;
                if has_cost && length > limits.max.into() {
                    // So would any run around it, unless that began in a past which has paid for it.
                    self.engine.require(run.chain(before.filter(|_| tariff.carried > 0)));
                    break;
                } else if has_cost {
                    self.engine.require(run.chain(before).chain(active.get(end).copied()));
                }
            }
            if self.engine.size() > self.largest {
                return;
            }
        }
    }

    /// A limit whose exact sums would overflow is left to the checker.
    fn limit_workload(&mut self, diary: &Diary, group: Option<TimeGroupId>, offset: u32, limits: Limits, zero: bool) {
        let instance = self.facts.instance;
        let scale = instance.workload_scale();
        let load = |event: EventId, slot: usize, times: u32| {
            let whole = i128::from(instance.slots(event)[slot].workload) * scale;
            whole / i128::from(instance.events()[event].duration) * i128::from(times)
        };
        let terms: Vec<_> = if let Some(group) = group {
            let entries = instance.times_in(group).iter().filter_map(|time| diary.entries.get(&time.plus(offset)));
            entries.flatten().map(|&(holds, event, slot)| (holds, load(event, slot, 1))).collect()
        } else {
            let offered = self.offers[diary.resource].iter().map(|&(meet, slot, holds)| {
                (holds, load(self.model.meets[meet].event, slot, self.model.meets[meet].duration))
            });
            let preassigned = self.facts.book.slots_of[diary.resource].iter();
            let whole =
                |&(event, slot): &(EventId, _)| (Literal::TRUE, load(event, slot, instance.events()[event].duration));
            offered.chain(preassigned.map(whole)).collect()
        };
        let total: i128 = terms.iter().map(|term| term.1).sum();
        if total < i128::from(i64::MAX / 4) {
            let [least, most] = [limits.min, limits.max].map(|limit| (i128::from(limit) * scale).min(total + 1) as i64);
            let terms: Vec<_> = terms.into_iter().map(|(holds, load)| (holds, load as i64)).collect();
            self.engine.within(&terms, least, most, zero);
        }
    }
}
