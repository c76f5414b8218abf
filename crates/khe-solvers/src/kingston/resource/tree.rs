//! Builds constraints into the tasks: preferences become domains, and courses that must not be split get a leader (KHE
//! guide, section 11.3).

use std::cmp::Reverse;
use std::collections::BTreeMap;

use khe_platform::{
    ConstraintId, Id, MonitorId, Point, ResourceId, ResourceSet, Rule, RuleView, Solution, TaskBoundId, TaskId, TimeSet,
};

use super::{TaskTreeOptions, atomically};
use crate::control::Context;
use crate::kingston::tasks::{all_of_type, members, slot_tasks, time_set, watched_tasks};
use crate::model::{event_of, forbidden_groups, sorted_distinct, ward_days};

/// Task bounds that were added together, and can be taken off together.
#[derive(Clone, Debug, Default)]
pub struct TaskBounds {
    bounds: Vec<TaskBoundId>,
}

impl TaskBounds {
    /// Registers a bound with a solution, as one of this group.
    pub fn register(&mut self, solution: &mut Solution, resources: ResourceSet) -> TaskBoundId {
        let bound = solution.new_task_bound(resources);
        self.bounds.push(bound);
        bound
    }

    /// Takes the bounds off every task that has them, even one that got them from a split.
    pub fn remove(self, solution: &mut Solution) {
        for task in solution.tasks().collect::<Vec<_>>() {
            for bound in solution.task_bounds(task).to_vec() {
                if self.bounds.binary_search(&bound).is_ok() {
                    solution.remove_task_bound(task, bound);
                }
            }
        }
    }
}

/// Builds constraints into the tasks, heaviest first, passing over any that contradicts what is there already.
///
/// The tasks of a course are fixed to a new task with no meet, which stays their leader however their meets are split
/// and merged. Domains only shrink and no task loses its resource, so a second call changes nothing.
/// A [ward](ward_days) gets no domains from limits on busy times.
pub fn build_task_tree(solution: &mut Solution, context: &mut Context, options: &TaskTreeOptions) -> TaskBounds {
    let instance = solution.instance().clone();
    let mut constraints: Vec<_> = instance.constraints().entries().collect();
    // At equal weight preferences go first, since a resource that is wrong for a task is wrong for its course.
    constraints.sort_by_key(|(_, it)| (Reverse(it.unit_cost()), !matches!(it.rule, Rule::PreferResources { .. })));
    let jobs: Vec<MonitorId> = constraints.into_iter().flat_map(|(id, _)| solution.monitors_of(id)).collect();
    let mut builder = Builder { invariant: options.invariant, bounds: TaskBounds::default(), made: BTreeMap::new() };
    // In a ward the limits of 0 are mostly requests, which would give every task a domain of its own.
    let pinned = if ward_days(&instance).is_some() { Vec::new() } else { pinned_tasks(solution) };
    for monitor in jobs {
        let id = solution.monitor_constraint(monitor);
        let constraint = &instance.constraints()[id];
        let [prefer, split, busy] = match constraint.required {
            true => [!options.prefer_hard_off, !options.split_hard_off, !options.limit_busy_hard_off],
            false => [options.prefer_soft, !options.split_soft_off, !options.limit_busy_soft_off],
        };
        let rule = match constraint.view() {
            RuleView::Standard(rule) => rule,
            // Its tasks may have different resources, so it is left to its monitor.
            RuleView::SplitAssignmentsMaximum(_)
            | RuleView::IdleTimesWithHoles(_)
            | RuleView::ForbiddenSeparation(_)
            | RuleView::PlaceChanges(_) => continue,
        };
        match (rule, solution.monitor_point(monitor)) {
            (Rule::PreferResources { preferred, .. }, Point::Slot(event, slot)) if prefer => {
                let tasks: Vec<_> = slot_tasks(solution, event, slot).collect();
                builder.narrow(solution, &tasks, (id, None), 1, || instance.selected_resources(preferred).collect());
            }
            (Rule::AvoidSplitAssignments { .. }, _) if split => {
                let (mut tasks, before) = (watched_tasks(solution, monitor), solution.cost());
                // A preassigned task hands its resource to the rest, unless that costs more than it saves.
                if !atomically(solution, options.invariant, |it| join(it, &tasks) && it.cost() <= before) {
                    tasks.retain(|&task| !solution.task(task).is_preassigned());
                    atomically(solution, options.invariant, |it| join(it, &tasks) && it.cost() <= before);
                }
            }
            (rule, Point::Resource(resource, offset)) if busy && !pinned.is_empty() => {
                let times = forbidden_groups(rule).into_iter().flat_map(|group| instance.times_in(group));
                let times: TimeSet = times.map(|time| time.plus(offset)).collect();
                if times.is_empty() {
                    continue;
                }
                let mut others = all_of_type(&instance, instance.resources()[resource].resource_type);
                others.remove(resource);
                for (task, _) in pinned.iter().filter(|(_, running)| !running.is_disjoint(&times)) {
                    if solution.task_allows(*task, resource) && !context.poll(2) {
                        builder.narrow(solution, &[*task], (id, Some(resource)), 2, || others.clone());
                    }
                }
                context.spend(pinned.len() as u64 / 64);
            }
            _ => continue,
        }
        if context.poll(2) {
            break;
        }
    }
    builder.bounds
}

/// The open tasks of events that have preassigned times.
fn pinned_tasks(solution: &Solution) -> Vec<(TaskId, TimeSet)> {
    let is_pinned = |&task: &TaskId| {
        let event = event_of(solution, task);
        !solution.task(task).is_preassigned() && event.is_some_and(|it| solution.instance().events()[it].time.is_some())
    };
    solution.tasks().filter(is_pinned).map(|task| (task, time_set(solution, task))).collect()
}

/// A constraint, and the resource that it rules out if it is not a preference.
type Source = (ConstraintId, Option<ResourceId>);

struct Builder {
    invariant: bool,
    bounds: TaskBounds,
    made: BTreeMap<Source, (TaskBoundId, ResourceSet)>,
}

impl Builder {
    /// Bounds all the tasks or none, leaving the root of each at least `fewest` resources.
    fn narrow(
        &mut self,
        solution: &mut Solution,
        tasks: &[TaskId],
        source: Source,
        fewest: usize,
        allowed: impl FnOnce() -> ResourceSet,
    ) {
        let (bound, allowed) = &*self.made.entry(source).or_insert_with(|| {
            let allowed = allowed();
            (self.bounds.register(solution, allowed.clone()), allowed)
        });
        atomically(solution, self.invariant, |solution| {
            tasks.iter().all(|&task| {
                solution.task_domain(task).is_subset(allowed)
                    || (solution.add_task_bound(task, *bound).is_ok()
                        && solution.task_domain(solution.task_root(task)).len() >= fewest)
            })
        });
    }
}

/// Puts the open tasks under one leader, which gets the resource that any of the tasks has.
fn join(solution: &mut Solution, tasks: &[TaskId]) -> bool {
    let mut held = tasks.iter().filter_map(|&task| solution.task(task).resource());
    let resource = held.next();
    let open = tasks.iter().filter(|&&task| !solution.task(task).is_preassigned());
    let roots = sorted_distinct(open.map(|&task| solution.task_root(task)));
    let Some(&first) = roots.first() else { return false };
    if held.any(|other| Some(other) != resource) || must_overlap(solution, &roots) {
        return false;
    }
    let made_before = roots.iter().copied().find(|&root| solution.task(root).meet().is_none());
    let leader = made_before.unwrap_or_else(|| solution.add_task(solution.task(first).resource_type()));
    let follow =
        |solution: &mut Solution, root| solution.assign_task(root, leader).map(|()| solution.fix_task(root, true));
    resource.is_none_or(|resource| solution.move_task(leader, resource).is_ok())
        && roots.into_iter().all(|root| root == leader || follow(solution, root).is_ok())
        && !solution.task_domain(leader).is_empty()
}

/// Whether two of the tasks run together as the meets now stand, so that no one resource could take them.
fn must_overlap(solution: &Solution, roots: &[TaskId]) -> bool {
    let mut places = Vec::new();
    for (task, meet) in roots.iter().flat_map(|&root| members(solution, root)) {
        let Some((root, offset)) = solution.task(task).meet().map(|id| solution.meet_root(id)) else { continue };
        let (within, start) = meet.time().map_or((Some(root), offset as usize), |time| (None, time.index()));
        places.extend((start..start + meet.duration() as usize).map(|at| (within, at)));
    }
    places.sort_unstable();
    places.windows(2).any(|pair| pair[0] == pair[1])
}
