//! How much a resource can do without breaking any of its constraints, hard or soft.

use std::cmp::Reverse;

use crate::{
    ConstraintId, EventId, Id, Instance, Limits, Polarity, ResourceId, Rule, RuleView, TimeGroupId, TimeId, TimeSet,
};

/// The search for disjoint caps gives up after this many starts that gain nothing.
const MAX_FRUITLESS_STARTS: usize = 20;

/// A limit on a resource's busy times, or on its workload, within some times.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cap {
    /// The times.
    pub times: TimeSet,
    /// The most that it may do in them.
    pub limit: u32,
    /// The constraint that says so. There is none for times at which no task could be given to the resource.
    pub origin: Option<ConstraintId>,
}

/// Upper bounds on what one resource can do, with the caps that they follow from.
///
/// Finding the best caps is NP-complete, so a bound may be above the truth, but it is never below. It takes a look at
/// the whole instance: keep it if it is wanted again.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Availability {
    /// The resource.
    pub resource: ResourceId,
    /// The most times at which it can be busy, if that is fewer than all.
    pub max_busy_times: Option<u32>,
    /// Disjoint caps that, with the times which they leave out, add up to that.
    pub busy_caps: Vec<Cap>,
    /// The most workload that it can take, if that is limited throughout the cycle.
    pub max_workload: Option<u32>,
    /// Disjoint caps that add up to that.
    pub workload_caps: Vec<Cap>,
}

impl Availability {
    /// Works out the bounds from the resource's constraints.
    pub fn new(instance: &Instance, resource: ResourceId) -> Self {
        let cycle = instance.times().len();
        let mut caps = Caps::new(instance, resource);
        // One cap can make another tighter: so many days, of so many times each.
        for _ in 0..2 {
            for (id, constraint) in instance.constraints().entries().filter(|(_, it)| it.weight > 0) {
                let rule = match constraint.view() {
                    RuleView::Standard(rule) => rule,
                    RuleView::SplitAssignmentsMaximum(_)
                    | RuleView::IdleTimesWithHoles(_)
                    | RuleView::ForbiddenSeparation(_)
                    | RuleView::PlaceChanges(_) => continue,
                };
                if rule.resources().is_some_and(|all| instance.selected_resources(all).any(|it| it == resource)) {
                    instance.repeat_offsets(rule).into_iter().for_each(|offset| caps.read(id, rule, offset));
                }
            }
        }
        let (mut busy_caps, barred) = (caps.barred_caps, caps.barred);
        caps.busy.iter_mut().for_each(|cap| cap.times.subtract(&barred));
        caps.busy.retain(|cap| (cap.limit as usize) < cap.times.len());
        let saving = |chosen: &[&Cap]| Some(chosen.iter().map(|it| it.times.len() as i64 - i64::from(it.limit)).sum());
        let (saved, chosen) = best_disjoint(caps.busy, saving).unwrap_or_default();
        busy_caps.extend(chosen);
        let covering = |chosen: &[&Cap]| {
            let covered: usize = chosen.iter().map(|cap| cap.times.len()).sum();
            (covered == cycle).then(|| -chosen.iter().map(|cap| i64::from(cap.limit)).sum::<i64>())
        };
        let workload = best_disjoint(caps.workload, covering);
        Self {
            resource,
            max_busy_times: (!busy_caps.is_empty()).then(|| (cycle - barred.len() - saved as usize) as u32),
            busy_caps,
            max_workload: workload.as_ref().map(|(score, _)| u32::try_from(-score).unwrap_or(u32::MAX)),
            workload_caps: workload.unwrap_or_default().1,
        }
    }
}

pub(crate) fn workload_per_time(instance: &Instance, event: EventId, slot: usize) -> f64 {
    f64::from(instance.slots(event)[slot].workload) / f64::from(instance.events()[event].duration)
}

/// The disjoint caps with the highest score, of those found by starting at each and adding all later ones that fit.
fn best_disjoint(mut caps: Vec<Cap>, score: impl Fn(&[&Cap]) -> Option<i64>) -> Option<(i64, Vec<Cap>)> {
    caps.sort_by_key(|cap| Reverse(cap.times.len()));
    let (mut best, mut last_gain): (Option<(i64, Vec<Cap>)>, _) = (None, 0);
    for start in 0..caps.len() {
        let mut covered = TimeSet::default();
        let fits = |cap: &&Cap| cap.times.is_disjoint(&covered).then(|| covered.unite(&cap.times)).is_some();
        let chosen: Vec<&Cap> = caps[start..].iter().filter(fits).collect();
        if let Some(score) = score(&chosen).filter(|&score| best.as_ref().is_none_or(|(best, _)| score > *best)) {
            (best, last_gain) = (Some((score, chosen.into_iter().cloned().collect())), start);
        } else if start >= last_gain + MAX_FRUITLESS_STARTS {
            break;
        }
    }
    best
}

struct Caps<'a> {
    instance: &'a Instance,
    resource: ResourceId,
    /// The least workload that being busy at each time brings; infinite if no task could run then.
    lightest: Vec<f64>,
    /// The times at which it cannot be busy at all.
    barred: TimeSet,
    barred_caps: Vec<Cap>,
    busy: Vec<Cap>,
    workload: Vec<Cap>,
}

impl<'a> Caps<'a> {
    fn new(instance: &'a Instance, resource: ResourceId) -> Self {
        let (cycle, of) = (instance.times().len(), instance.resources()[resource].resource_type);
        let (mut lightest, mut floating) = (vec![f64::INFINITY; cycle], f64::INFINITY);
        for (id, event) in instance.events().entries() {
            for (index, slot) in instance.slots(id).iter().enumerate() {
                if slot.resource_type == of && slot.preassigned.is_none_or(|it| it == resource) {
                    let load = workload_per_time(instance, id, index);
                    let Some(start) = event.time else {
                        floating = floating.min(load);
                        continue;
                    };
                    let running = lightest.iter_mut().skip(start.index()).take(event.duration as usize);
                    running.for_each(|least| *least = least.min(load));
                }
            }
        }
        lightest.iter_mut().for_each(|least| *least = least.min(floating));
        let idle = (0..cycle).filter(|&time| lightest[time].is_infinite()).map(TimeId::new).collect();
        let (barred, barred_caps, busy, workload) = Default::default();
        let mut caps = Self { instance, resource, lightest, barred, barred_caps, busy, workload };
        caps.cap_busy(idle, 0, None);
        caps
    }

    fn read(&mut self, id: ConstraintId, rule: &Rule, offset: u32) {
        let (instance, origin) = (self.instance, Some(id));
        let times_of = |&group: &TimeGroupId| instance.times_in(group).iter().map(|it| it.plus(offset)).collect();
        match rule {
            Rule::AvoidUnavailableTimes { times, .. } => {
                self.cap_busy(instance.selected_times(times).collect(), 0, origin)
            }
            Rule::LimitBusyTimes { time_groups, limits, .. } => {
                time_groups.iter().for_each(|group| self.cap_busy(times_of(group), limits.max, origin));
            }
            // Between crossed limits, what the cycle before has paid can make an excess free.
            Rule::ClusterBusyTimes { limits, history: Some(_), .. } if limits.min > limits.max => (),
            Rule::ClusterBusyTimes { time_groups, limits, allow_zero, history, .. } => {
                let values = history.iter().flat_map(|history| &history.values);
                let past = values.filter(|(of, _)| *of == self.resource).map(|&(_, value)| value).sum::<u32>();
                let with =
                    |wanted| time_groups.iter().filter(move |it| it.1 == wanted).map(|it| times_of(&it.0)).collect();
                // Once history alone has taken a step, breaking the limit further is free.
                let is_step = instance.constraints()[id].cost_function.apply(2) == 1;
                let left = |limit: u32, used| limit.checked_sub(used).unwrap_or(if is_step { u32::MAX } else { 0 });
                self.cap_groups(with(Polarity::Positive), left(limits.max, past), origin);
                if !allow_zero {
                    // A minimum of active groups is a maximum of inactive ones, and a busy negative group is inactive.
                    let possible = time_groups.len() as u32 + past + history.as_ref().map_or(0, |it| it.after);
                    self.cap_groups(with(Polarity::Negative), left(possible, limits.min), origin);
                }
            }
            Rule::LimitWorkload { time_groups, limits, .. } => {
                let cycle = time_groups.is_empty().then(|| TimeSet::below(instance.times().len()));
                time_groups
                    .iter()
                    .map(times_of)
                    .chain(cycle)
                    .for_each(|times| self.cap_workload(times, *limits, origin));
            }
            _ => (),
        }
    }

    fn cap_busy(&mut self, mut times: TimeSet, limit: u32, origin: Option<ConstraintId>) {
        times.subtract(&self.barred);
        if limit as usize >= times.len() {
        } else if limit == 0 {
            self.barred.unite(&times);
            self.barred_caps.push(Cap { times, limit, origin });
        } else {
            keep_tightest(&mut self.busy, Cap { times, limit, origin });
        }
    }

    /// At most `most` of these groups may be busy.
    fn cap_groups(&mut self, groups: Vec<TimeSet>, most: u32, origin: Option<ConstraintId>) {
        let (mut all, mut limits) = (TimeSet::default(), Vec::new());
        for mut times in groups {
            times.subtract(&self.barred);
            let over = self.busy.iter().filter(|cap| times.is_subset(&cap.times)).map(|cap| cap.limit);
            limits.push(over.fold(times.len() as u32, u32::min));
            all.unite(&times);
        }
        limits.sort_unstable_by_key(|&limit| Reverse(limit));
        self.cap_busy(all, limits.iter().take(most as usize).sum(), origin);
    }

    fn cap_workload(&mut self, times: TimeSet, limits: Limits, origin: Option<ConstraintId>) {
        let mut loads: Vec<f64> = times.iter().map(|time| self.lightest[time.index()]).collect();
        loads.sort_by(f64::total_cmp);
        let mut left = f64::from(limits.max) + 1e-6;
        let affordable = loads
            .iter()
            .take_while(|&load| {
                left -= load;
                left >= 0.0
            })
            .count();
        self.cap_busy(times.clone(), affordable as u32, origin);
        keep_tightest(&mut self.workload, Cap { times, limit: limits.max, origin });
    }
}

fn keep_tightest(caps: &mut Vec<Cap>, new: Cap) {
    match caps.iter_mut().find(|cap| cap.times == new.times) {
        Some(old) if new.limit < old.limit => *old = new,
        Some(_) => (),
        None => caps.push(new),
    }
}
