//! Classes of tasks that a search can treat as interchangeable without losing any best solution (KHE guide, section
//! 11.11).

use std::collections::HashMap;

use khe_platform::{
    Cost, CostFunction, Meet, MonitorId, ResourceId, ResourceSet, ResourceTypeId, Rule, Solution, TaskBoundId, TaskId,
    TimeId, TimeSet,
};
use smallvec::SmallVec;

use super::tasking::{members, time_set, total_duration, total_workload};

/// A task in a class, with the part of its cost that depends neither on its resource nor on other tasks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClassTask {
    /// A task with no leader.
    pub task: TaskId,
    /// What it and its followers cost when they have a resource.
    pub assigned_cost: Cost,
    /// What they cost when they have none.
    pub unassigned_cost: Cost,
}

impl ClassTask {
    /// How much giving it a resource raises that part of the cost.
    pub fn rise(&self) -> Cost {
        self.assigned_cost - self.unassigned_cost
    }
}

/// Tasks whose effects on the cost differ only by their [rises](ClassTask::rise), whatever resources they get.
///
/// So the best way to give `k` resources to a class is to give them to its first `k` tasks, in any order.
#[derive(Clone, Debug)]
pub struct TaskClass {
    tasks: Vec<ClassTask>,
    domain: ResourceSet,
    times: TimeSet,
    duration: u32,
    workload: f64,
    /// Classes of one kind differ only in their domains and rises.
    pub(crate) kind: usize,
}

impl TaskClass {
    /// Its tasks, of which there is at least one. Those most in need of a resource come first.
    pub fn tasks(&self) -> &[ClassTask] {
        &self.tasks
    }

    /// The domain of each task.
    pub fn domain(&self) -> &ResourceSet {
        &self.domain
    }

    /// The times at which each task or a follower runs. There is at least one.
    pub fn times(&self) -> &TimeSet {
        &self.times
    }

    /// The duration of each task with its followers.
    pub fn duration(&self) -> u32 {
        self.duration
    }

    /// The workload of each task with its followers.
    pub fn workload(&self) -> f64 {
        self.workload
    }

    /// Its tasks that have no resource, in the order in which to assign them. A search need try only the first.
    pub fn unassigned(&self, solution: &Solution) -> impl Iterator<Item = TaskId> {
        self.tasks.iter().map(|it| it.task).filter(|&task| solution.task(task).resource().is_none())
    }

    /// Gives a resource to the first unassigned task, and returns that task.
    pub fn assign(&self, solution: &mut Solution, resource: ResourceId) -> Option<TaskId> {
        let task = self.unassigned(solution).next()?;
        solution.move_task(task, resource).ok().map(|()| task)
    }

    /// Takes a resource away from the class, and returns the task that is left without one.
    ///
    /// That task is the last which had a resource. Its resource takes the place of the one that leaves.
    pub fn unassign(&self, solution: &mut Solution, resource: ResourceId) -> Option<TaskId> {
        let held = self.tasks.iter().filter_map(|it| Some((it.task, solution.task(it.task).resource()?)));
        let ((left, _), (last, stays)) = (held.clone().find(|it| it.1 == resource)?, held.clone().next_back()?);
        super::invariant::atomically(solution, false, |it| {
            it.move_task(left, stays).and_then(|()| it.unassign_task(last)).is_ok()
        })
        .then_some(last)
    }
}

/// Some tasks, divided into [classes](TaskClass).
///
/// The classes stay valid while resources are assigned and unassigned. Moving meets, grouping tasks, and changing
/// domains or which monitors are attached put them out of date.
#[derive(Clone, Debug, Default)]
pub struct TaskClasses {
    /// By first time.
    classes: Vec<TaskClass>,
    /// Each task and the position of its class, by task.
    positions: Vec<(TaskId, u32)>,
}

impl TaskClasses {
    /// Divides tasks, each listed once. It leaves out any that has a leader, has no meet, or has a meet with no time.
    pub fn new(solution: &Solution, tasks: &[TaskId]) -> Self {
        let (mut classes, mut known) = (Vec::<TaskClass>::new(), HashMap::new());
        let (mut describer, mut last, mut kinds) = (Describer::default(), None, HashMap::new());
        for &task in tasks.iter().filter(|&&task| solution.task(task).leader().is_none()) {
            let Some((shape, entry)) = describer.describe(solution, task) else { continue };
            // Equivalent tasks are mostly adjacent, which saves hashing.
            let position = match &last {
                Some((like, position)) if *like == shape => *position,
                _ => *known.entry(shape.clone()).or_insert(classes.len()),
            };
            if position == classes.len() {
                let (domain, times) = (solution.task_domain(task), time_set(solution, task));
                let (duration, workload) = (total_duration(solution, task), total_workload(solution, task));
                let kind = *kinds.entry(shape.parts.clone()).or_insert(position);
                classes.push(TaskClass { tasks: Vec::new(), domain, times, duration, workload, kind });
            }
            classes[position].tasks.push(entry);
            last = Some((shape, position));
        }
        classes.iter_mut().for_each(|class| class.tasks.sort_by_key(ClassTask::rise));
        classes.sort_by_cached_key(|class| class.times.nth(0));
        let placed = classes.iter().zip(0..).flat_map(|(class, at)| class.tasks.iter().map(move |it| (it.task, at)));
        let mut positions: Vec<_> = placed.collect();
        positions.sort();
        Self { classes, positions }
    }

    /// The classes, in order of their first times.
    pub fn classes(&self) -> &[TaskClass] {
        &self.classes
    }

    /// The position of a task's class among [those](Self::classes).
    pub fn position_of(&self, task: TaskId) -> Option<usize> {
        let found = self.positions.binary_search_by_key(&task, |&(task, _)| task).ok()?;
        Some(self.positions[found].1 as usize)
    }
}

/// All that two tasks of one class have in common. Sets of resources go by their numbers in a [`Describer`].
#[derive(Clone, PartialEq, Eq, Hash)]
struct Shape {
    domain: u32,
    parts: SmallVec<[Part; 1]>,
}

/// The shape of one task without its followers.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Part {
    start: TimeId,
    duration: u32,
    workload: u64,
    /// The monitors whose cost depends on other tasks too.
    shared: SmallVec<[MonitorId; 4]>,
    /// What any resource outside a set would cost.
    preferences: SmallVec<[(u32, Cost); 1]>,
}

#[derive(Default)]
struct Describer {
    sets: HashMap<Vec<ResourceId>, u32>,
    /// The bounds and type of the last task if they alone settled its domain, with that domain and its number.
    last_domain: Option<(Vec<TaskBoundId>, ResourceTypeId, ResourceSet, u32)>,
}

impl Describer {
    fn number(&mut self, set: &ResourceSet) -> u32 {
        let next = self.sets.len() as u32;
        *self.sets.entry(set.iter().collect()).or_insert(next)
    }

    fn domain(&mut self, solution: &Solution, id: TaskId) -> (ResourceSet, u32) {
        let (task, bounds) = (solution.task(id), solution.task_bounds(id));
        let is_plain = task.followers().is_empty() && !task.is_preassigned();
        match &self.last_domain {
            Some((like, of, domain, number)) if is_plain && like == bounds && *of == task.resource_type() => {
                (domain.clone(), *number)
            }
            _ => {
                let domain = solution.task_domain(id);
                let number = self.number(&domain);
                self.last_domain = is_plain.then(|| (bounds.to_vec(), task.resource_type(), domain.clone(), number));
                (domain, number)
            }
        }
    }

    fn describe(&mut self, solution: &Solution, task: TaskId) -> Option<(Shape, ClassTask)> {
        let (domain, number) = self.domain(solution, task);
        let mut entry = ClassTask { task, assigned_cost: Cost::ZERO, unassigned_cost: Cost::ZERO };
        let parts = members(solution, task).map(|member| self.part(solution, member, &domain, &mut entry));
        let mut parts: SmallVec<[Part; 1]> = parts.collect::<Option<_>>()?;
        parts.sort_unstable();
        (!parts.is_empty()).then_some((Shape { domain: number, parts }, entry))
    }

    /// Adds to `entry` the costs that are the member's own.
    fn part(
        &mut self,
        solution: &Solution,
        (member, meet): (TaskId, &Meet),
        domain: &ResourceSet,
        entry: &mut ClassTask,
    ) -> Option<Part> {
        let (instance, event, duration) = (solution.instance(), meet.event()?, meet.duration());
        let (start, workload) = (meet.time()?, solution.task_workload(member).to_bits());
        let mut part = Part { start, duration, workload, shared: SmallVec::new(), preferences: SmallVec::new() };
        for monitor in solution.slot_monitors(event, solution.task(member).slot()) {
            let constraint = &instance.constraints()[solution.monitor_constraint(monitor)];
            let function = constraint.cost_function;
            let is_own = function == CostFunction::Linear || duration == instance.events()[event].duration;
            let cost = || constraint.unit_cost() * function.apply(duration.into());
            match (&constraint.rule, solution.monitor_resources(monitor)) {
                _ if constraint.extension().is_some() => part.shared.push(monitor),
                (Rule::AssignResource { .. }, _) if is_own => entry.unassigned_cost += cost(),
                (Rule::PreferResources { .. }, Some(preferred)) if is_own => {
                    if domain.is_disjoint(preferred) {
                        entry.assigned_cost += cost();
                    } else if !domain.is_subset(preferred) {
                        part.preferences.push((self.number(preferred), cost()));
                    }
                }
                _ => part.shared.push(monitor),
            }
        }
        part.shared.sort_unstable();
        part.preferences.sort_unstable();
        Some(part)
    }
}
