//! Encodes the conditions on each resource's timetable.

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::{Constraint, EventId, Id, Limits, Polarity, ResourceId, Rule, RuleView, TimeGroupId, TimeId};

use super::{BuildFailure, Builder, Meet};
use crate::exact::backtrack::engine::{Literal, MOST_TIMES, units};
use crate::model::{HistoryCost, cluster_counts};

/// The literals that make one resource busy at each time.
struct Occupancy {
    resource: ResourceId,
    /// Each way to be busy at a time, with its event and slot.
    entries: BTreeMap<TimeId, Vec<(Literal, EventId, usize)>>,
    busy: BTreeMap<TimeId, Literal>,
    busy_in: BTreeMap<(TimeGroupId, u32), Literal>,
}

impl Builder<'_> {
    pub(super) fn add_resources(&mut self) -> Result<(), BuildFailure> {
        let (facts, mut twins, mut activities) = (self.facts, BTreeSet::new(), BTreeMap::new());
        for (resource, known) in facts.resources.entries().filter(|it| it.1.avoids_clashes || !it.1.limits.is_empty()) {
            let mut events: Vec<_> = facts.book.slots_of[resource].iter().map(|&(event, _)| event).collect();
            events.retain(|&event| !self.model.events[event].runs.is_empty());
            let is_checked =
                known.avoids_clashes && (!self.open_tasks[resource].is_empty() || twins.insert(events.clone()));
            if !is_checked && known.limits.is_empty() {
                continue;
            }
            let mut occupancy = self.occupancy(resource);
            if is_checked {
                for entries in occupancy.entries.values() {
                    self.engine.at_most(&units(entries.iter().map(|entry| entry.0)), 1);
                    self.check()?;
                }
                events.dedup();
                events.retain(|&event| facts.events[event].is_timed);
                self.add_load(&events, &mut activities);
            }
            self.check()?;
            for &(constraint, offset) in &known.limits {
                self.add_limit(&mut occupancy, &facts.instance.constraints()[constraint], offset)?;
            }
        }
        Ok(())
    }

    fn occupancy(&self, resource: ResourceId) -> Occupancy {
        let mut entries = BTreeMap::<_, Vec<_>>::new();
        let mut enter = |meet: &Meet, holds, slot| {
            meet.times().for_each(|time| entries.entry(time).or_default().push((holds, meet.event, slot)));
        };
        self.open_tasks[resource].iter().for_each(|&(meet, slot, holds)| enter(&self.model.meets[meet], holds, slot));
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
        Occupancy { resource, entries, busy: BTreeMap::new(), busy_in: BTreeMap::new() }
    }

    /// Adds the redundant constraints that follow when one resource's events all need different times.
    fn add_load(&mut self, events: &[EventId], activities: &mut BTreeMap<EventId, u32>) {
        let instance = self.facts.instance;
        let mut by_time = BTreeMap::<_, Vec<_>>::new();
        for &(time, runs) in events.iter().flat_map(|&event| &self.model.events[event].runs) {
            by_time.entry(time).or_default().push(runs);
        }
        let load: usize = events.iter().map(|&event| instance.events()[event].duration as usize).sum();
        if load >= by_time.len() {
            by_time.into_values().for_each(|runs| self.engine.exactly(Literal::TRUE, &units(runs), 1, 0));
        }
        if instance.times().len() <= MOST_TIMES && (2..=MOST_TIMES).contains(&events.len()) {
            let activity = |&event: &EventId| {
                *activities.entry(event).or_insert_with(|| {
                    let runs = self.model.events[event].runs.iter().map(|&(time, runs)| (time.index(), runs));
                    self.engine.add_activity(instance.events()[event].duration, runs.collect())
                })
            };
            let users = events.iter().map(activity).collect();
            self.engine.add_unary_resource(users);
        }
    }

    fn add_limit(
        &mut self,
        occupancy: &mut Occupancy,
        constraint: &Constraint,
        offset: u32,
    ) -> Result<(), BuildFailure> {
        let rule = match constraint.view() {
            RuleView::Standard(rule) => rule,
            RuleView::IdleTimesWithHoles(rule) => {
                return self.limit_idle_times(occupancy, &rule.time_groups, rule.limits);
            }
            RuleView::PlaceChanges(rule) => return self.limit_place_changes(rule, occupancy.resource),
            RuleView::SplitAssignmentsMaximum(_) | RuleView::ForbiddenSeparation(_) => {
                unreachable!("it applies to event groups")
            }
        };
        match rule {
            Rule::LimitBusyTimes { time_groups, limits, allow_zero, .. } => {
                for &group in time_groups {
                    let busy = units(self.busy_times(occupancy, group, offset)?);
                    self.engine.within(&busy, limits.min.into(), limits.max.into(), *allow_zero);
                }
            }
            Rule::LimitIdleTimes { time_groups, limits, .. } => {
                return self.limit_idle_times(occupancy, time_groups, *limits);
            }
            Rule::ClusterBusyTimes { time_groups, .. } => {
                let active = units(self.active(occupancy, time_groups, offset)?);
                match cluster_counts(constraint, occupancy.resource)[..] {
                    [] => self.engine.require([]),
                    [only] => self.engine.within(&active, only, only, false),
                    [0, least, ref more @ ..] => self.engine.within(&active, least, least + more.len() as i64, true),
                    [least, .., most] => self.engine.within(&active, least, most, false),
                }
            }
            Rule::LimitActiveIntervals { time_groups, limits, .. } => {
                let active = self.active(occupancy, time_groups, offset)?;
                self.limit_runs(&active, *limits, &HistoryCost::new(constraint, *limits, occupancy.resource))?;
            }
            Rule::LimitWorkload { time_groups, limits, allow_zero, .. } => {
                let whole_cycle = time_groups.is_empty().then_some(None);
                for group in time_groups.iter().copied().map(Some).chain(whole_cycle) {
                    self.limit_workload(occupancy, group, offset, *limits, *allow_zero);
                    self.check()?;
                }
            }
            _ => unreachable!("no other rule limits a resource"),
        }
        self.check()
    }

    fn busy_times(
        &mut self,
        occupancy: &mut Occupancy,
        group: TimeGroupId,
        offset: u32,
    ) -> Result<Vec<Literal>, BuildFailure> {
        let times = self.facts.instance.times_in(group).iter().map(|time| time.plus(offset));
        let busy = |time| {
            let ways = occupancy.entries.get(&time).into_iter().flatten().map(|entry| entry.0);
            *occupancy.busy.entry(time).or_insert_with(|| self.engine.any(ways))
        };
        let busy = times.map(busy).collect();
        self.check().map(|()| busy)
    }

    fn active(
        &mut self,
        occupancy: &mut Occupancy,
        groups: &[(TimeGroupId, Polarity)],
        offset: u32,
    ) -> Result<Vec<Literal>, BuildFailure> {
        let is_active = |&(group, polarity): &(TimeGroupId, Polarity)| {
            let times = self.busy_times(occupancy, group, offset)?;
            let busy = *occupancy.busy_in.entry((group, offset)).or_insert_with(|| self.engine.any(times));
            Ok(if polarity == Polarity::Positive { busy } else { !busy })
        };
        groups.iter().map(is_active).collect()
    }

    fn limit_idle_times(
        &mut self,
        occupancy: &mut Occupancy,
        groups: &[TimeGroupId],
        limits: Limits,
    ) -> Result<(), BuildFailure> {
        let mut idle = Vec::new();
        for &group in groups {
            idle.extend(units(self.idle_times(occupancy, group)?));
        }
        self.engine.within(&idle, limits.min.into(), limits.max.into(), false);
        self.check()
    }

    fn idle_times(&mut self, occupancy: &mut Occupancy, group: TimeGroupId) -> Result<Vec<Literal>, BuildFailure> {
        let busy = self.busy_times(occupancy, group, 0)?;
        let (before, after) = (self.any_so_far(busy.iter().copied()), self.any_so_far(busy.iter().rev().copied()));
        let inner = 1..busy.len().saturating_sub(1);
        Ok(inner.map(|time| !self.engine.any([!before[time - 1], busy[time], !after[busy.len() - 2 - time]])).collect())
    }

    /// Forbids each run that would have a cost.
    fn limit_runs(
        &mut self,
        active: &[Literal],
        limits: Limits,
        history_cost: &HistoryCost,
    ) -> Result<(), BuildFailure> {
        let count = active.len();
        for start in 0..count.max(1) {
            let carried = if start == 0 { history_cost.carried } else { 0 };
            let paid = if carried > 0 { history_cost.cost(carried, history_cost.after + count as i64) } else { 0 };
            let before = start.checked_sub(1).map(|before| active[before]);
            for end in start + usize::from(carried == 0)..=count {
                let (length, run) = (carried + (end - start) as i64, active[start..end].iter().map(|&it| !it));
                let has_cost = history_cost.cost(length, if end == count { history_cost.after } else { 0 }) > paid;
                if has_cost && length > limits.max.max(limits.min).into() {
                    // Any longer run that holds this one has a cost too, unless it began in a history that has paid for
                    // it.
                    self.engine.require(run.chain(before.filter(|_| history_cost.carried > 0)));
                    break;
                } else if has_cost {
                    self.engine.require(run.chain(before).chain(active.get(end).copied()));
                }
            }
            self.check()?;
        }
        Ok(())
    }

    /// A limit whose exact sums would overflow is left to the checker.
    fn limit_workload(
        &mut self,
        occupancy: &Occupancy,
        group: Option<TimeGroupId>,
        offset: u32,
        limits: Limits,
        zero: bool,
    ) {
        let instance = self.facts.instance;
        let scale = instance.workload_scale();
        let load = |event: EventId, slot: usize, times: u32| {
            let whole = i128::from(instance.slots(event)[slot].workload) * scale;
            whole / i128::from(instance.events()[event].duration) * i128::from(times)
        };
        let terms: Vec<_> = if let Some(group) = group {
            let entries = instance.times_in(group).iter().filter_map(|time| occupancy.entries.get(&time.plus(offset)));
            entries.flatten().map(|&(holds, event, slot)| (holds, load(event, slot, 1))).collect()
        } else {
            let open = self.open_tasks[occupancy.resource].iter().map(|&(meet, slot, holds)| {
                (holds, load(self.model.meets[meet].event, slot, self.model.meets[meet].duration))
            });
            let preassigned = self.facts.book.slots_of[occupancy.resource].iter();
            let whole =
                |&(event, slot): &(EventId, _)| (Literal::TRUE, load(event, slot, instance.events()[event].duration));
            open.chain(preassigned.map(whole)).collect()
        };
        let total: i128 = terms.iter().map(|term| term.1).sum();
        if total < i128::from(i64::MAX / 4) {
            let [least, most] = [limits.min, limits.max].map(|limit| (i128::from(limit) * scale).min(total + 1) as i64);
            let terms: Vec<_> = terms.into_iter().map(|(holds, load)| (holds, load as i64)).collect();
            self.engine.within(&terms, least, most, zero);
        }
    }
}
