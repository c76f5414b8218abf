//! The demand side of a resource matching: tasks with costs that do not depend on what the other tasks get (KHE guide,
//! section 12.7.2).
//!
//! A limit resources monitor ties tasks together. So its cost is shared out among them. The tasks that suit its
//! resources best carry the gain of reaching its minimum, and the tasks that suit them least carry the loss of passing
//! its maximum.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use khe_platform::{Cost, CostFunction, Frame, MonitorId, ResourceId, ResourceSet, Rule, Solution, TaskId, TimeSet};
use smallvec::SmallVec;

use super::timeline::Timeline;
use crate::control::Context;
use crate::kingston::tasks::{ClassTask, TaskClasses, Tasking, listed_resources, members, watched_tasks};
use crate::model::{constraint_of, rule_of};

/// Tasks that get one resource together.
pub(super) struct Unit {
    pub(super) tasks: SmallVec<[TaskId; 2]>,
    pub(super) kind: usize,
    /// The sum of its tasks' [rises](ClassTask::rise).
    pub(super) rise: Cost,
    pub(super) holder: Option<ResourceId>,
    /// Whether leaving the unit unassigned would cost anything.
    pub(super) is_needed: bool,
    /// What giving the unit a resource that a limit resources monitor counts would add to that monitor's cost.
    shares: SmallVec<[(MonitorId, Cost); 2]>,
    /// The resources that the unit can have at no cost.
    costless: ResourceSet,
}

impl Unit {
    /// The part of the cost of giving the unit a resource that differs among the units of its kind.
    pub(super) fn own_cost(&self, solution: &Solution, resource: ResourceId) -> Cost {
        let applies = |share: &&(MonitorId, Cost)| listed_resources(solution, share.0).contains(resource);
        self.rise + self.shares.iter().filter(applies).map(|share| share.1).sum()
    }

    /// The fraction, in 1024ths, of the unit's cost-free choices that lie within a set.
    fn affinity(&self, set: &ResourceSet) -> usize {
        let mut both = self.costless.clone();
        both.intersect(set);
        1024 * both.len() / (self.costless.len() + usize::from(!self.is_needed)).max(1)
    }
}

/// Units whose tasks are of the same classes.
pub(super) struct Kind {
    pub(super) domain: ResourceSet,
    pub(super) times: TimeSet,
    /// The tasks and the rise of one unit, on which resources are tried for all.
    pub(super) sample: (SmallVec<[TaskId; 2]>, Cost),
    /// Its limit resources monitors, each with the duration that it watches in one unit.
    pub(super) limits: BTreeMap<MonitorId, u32>,
}

#[derive(Default)]
pub(super) struct Demand {
    pub(super) units: Vec<Unit>,
    pub(super) kinds: Vec<Kind>,
    /// The limit resources monitors of all kinds.
    pub(super) limits: Vec<MonitorId>,
}

impl Demand {
    /// The tasks of each resource make one unit, and each unassigned task another, as far as `resources` resources
    /// could fill them. With `holders_first`, minimums fall first on the units that meet them now.
    pub(super) fn new(solution: &Solution, tasks: &[TaskId], resources: usize, holders_first: bool) -> Self {
        let classes = TaskClasses::new(solution, tasks);
        let holder = |it: &ClassTask| solution.task(it.task).resource();
        let mut held: BTreeMap<ResourceId, Vec<(usize, ClassTask)>> = BTreeMap::new();
        for (position, class) in classes.classes().iter().enumerate() {
            for (resource, &task) in class.tasks().iter().filter_map(|it| Some((holder(it)?, it))) {
                held.entry(resource).or_default().push((position, task));
            }
        }
        held.retain(|_, tasks| tasks.len() > 1);
        let (mut demand, mut kinds) = (Self::default(), BTreeMap::new());
        let mut add = |parts: &[(usize, ClassTask)]| demand.add(solution, &classes, &mut kinds, parts);
        held.values().for_each(|parts| add(parts));
        for (position, class) in classes.classes().iter().enumerate() {
            let alone = class.tasks().iter().filter(|it| holder(it).is_none_or(|of| !held.contains_key(&of)));
            for (_, &task) in alone.enumerate().filter(|&(rank, it)| rank < resources || holder(it).is_some()) {
                add(&[(position, task)]);
            }
        }
        let mut watched: BTreeMap<MonitorId, Vec<(usize, u32)>> = BTreeMap::new();
        for (index, unit) in demand.units.iter().enumerate() {
            for (&monitor, &duration) in &demand.kinds[unit.kind].limits {
                watched.entry(monitor).or_default().push((index, duration));
            }
        }
        demand.limits = watched.keys().copied().collect();
        demand.limits.sort_by_key(|&monitor| Reverse(solution.monitor_weight(monitor)));
        for monitor in demand.limits.clone() {
            demand.share_out(solution, monitor, watched.remove(&monitor).unwrap_or_default(), holders_first);
        }
        demand
    }

    fn add(
        &mut self,
        solution: &Solution,
        classes: &TaskClasses,
        kinds: &mut BTreeMap<SmallVec<[usize; 2]>, usize>,
        parts: &[(usize, ClassTask)],
    ) {
        let tasks: SmallVec<_> = parts.iter().map(|(_, it)| it.task).collect();
        let rise = parts.iter().map(|(_, it)| it.rise()).sum();
        let kind = *kinds.entry(parts.iter().map(|it| it.0).collect()).or_insert(self.kinds.len());
        if kind == self.kinds.len() {
            let (mut domain, mut times) = (classes.classes()[parts[0].0].domain().clone(), TimeSet::default());
            for class in parts.iter().map(|it| &classes.classes()[it.0]) {
                domain.intersect(class.domain());
                times.unite(class.times());
            }
            let mut limits = BTreeMap::new();
            for (monitor, duration) in tasks.iter().flat_map(|&task| task_monitors(solution, task)) {
                if matches!(rule_of(solution, monitor), Rule::LimitResources { .. }) {
                    *limits.entry(monitor).or_default() += duration;
                }
            }
            self.kinds.push(Kind { domain, times, sample: (tasks.clone(), rise), limits });
        }
        let (holder, costless) = (solution.task(tasks[0]).resource(), self.kinds[kind].domain.clone());
        self.units.push(Unit {
            tasks,
            kind,
            rise,
            holder,
            is_needed: rise < Cost::ZERO,
            shares: SmallVec::new(),
            costless,
        });
    }

    /// `watched` is the position of each unit that the monitor watches, and for what duration.
    fn share_out(
        &mut self,
        solution: &Solution,
        monitor: MonitorId,
        mut watched: Vec<(usize, u32)>,
        holders_first: bool,
    ) {
        let constraint = constraint_of(solution, monitor);
        let (Rule::LimitResources { min, max, .. }, set) = (&constraint.rule, listed_resources(solution, monitor))
        else {
            return;
        };
        // A step would put the whole gain on the last task of a minimum, which is no gain without the others.
        let function =
            if constraint.cost_function.apply(2) == 1 { CostFunction::Linear } else { constraint.cost_function };
        let cost_at = |count: u32| {
            let deviation = min.unwrap_or(0).saturating_sub(count) + count.saturating_sub(max.unwrap_or(u32::MAX));
            constraint.unit_cost() * function.apply(deviation.into())
        };
        let counts = |holder: Option<ResourceId>| holder.is_some_and(|resource| set.contains(resource));
        let all = watched_tasks(solution, monitor).into_iter().map(|task| solution.task(task));
        let all = all.filter(|task| counts(task.resource())).filter_map(|task| task.meet());
        let mut count: u32 = all.map(|meet| solution.meet(meet).duration()).sum();
        count -= watched.iter().filter(|it| counts(self.units[it.0].holder)).map(|it| it.1).sum::<u32>();
        watched.retain(|it| !self.kinds[self.units[it.0].kind].domain.is_disjoint(set));
        watched.sort_by_cached_key(|&(index, _)| {
            let unit = &self.units[index];
            Reverse((holders_first && counts(unit.holder), unit.affinity(set)))
        });
        for (index, duration) in watched {
            let (unit, share) = (&mut self.units[index], cost_at(count + duration) - cost_at(count));
            count += duration;
            if share < Cost::ZERO {
                unit.costless.intersect(set);
                unit.is_needed = true;
            } else if share > Cost::ZERO {
                unit.costless.subtract(set);
            } else {
                continue;
            }
            unit.shares.push((monitor, share));
        }
    }
}

/// The monitors that watch the resource of a task or of a follower, each with that task's duration.
pub(super) fn task_monitors(solution: &Solution, task: TaskId) -> impl Iterator<Item = (MonitorId, u32)> {
    let slots = members(solution, task)
        .filter_map(|(it, meet)| Some((meet.event()?, solution.task(it).slot(), meet.duration())));
    slots.flat_map(|(event, slot, duration)| solution.slot_monitors(event, slot).map(move |it| (it, duration)))
}

/// The tasks that it would cost something to leave unassigned, whether or not they are assigned now. If the budget runs
/// out, only the first days' tasks are listed.
pub(super) fn needed_tasks(solution: &Solution, tasking: Tasking, context: &mut Context, days: &Frame) -> Vec<TaskId> {
    let (timeline, mut needed) = (Timeline::new(solution, tasking), BTreeSet::new());
    for day in days.groups() {
        let tasks = timeline.tasks(solution, day);
        if context.poll(2 + tasks.len() as u64 / 2) {
            break;
        }
        let demand = Demand::new(solution, &tasks, solution.instance().resources().len(), true);
        needed.extend(demand.units.into_iter().filter(|unit| unit.is_needed).flat_map(|unit| unit.tasks));
    }
    needed.into_iter().collect()
}
