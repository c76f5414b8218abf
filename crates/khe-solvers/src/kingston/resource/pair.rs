//! Redistributes the tasks of two resources between them, in the best way that has no clash (KHE guide, section 12.9).

use std::collections::BTreeSet;

use khe_platform::{Cost, EventId, MonitorId, Point, ResourceId, Rule, Solution, TaskId, TimeSet};

use super::colouring::Colouring;
use super::{PairSelection, atomically};
use crate::control::Context;
use crate::kingston::tasks::{Tasking, is_movable, members, slot_tasks, time_set, total_workload, watched_tasks};
use crate::kingston::tuning::TUNING;
use crate::model::rule_of;

/// What pair repair did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PairStatistics {
    /// The pairs tried.
    pub calls: u64,
    /// The pairs that lowered the cost.
    pub successes: u64,
    /// The pairs with too many ways to try them all.
    pub truncations: u64,
}

/// Calls [`PairRepair::reassign`] on the selected pairs of a tasking's resources, until a round gains nothing.
pub fn repair_pairs(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    selection: PairSelection,
    invariant: bool,
) -> PairStatistics {
    let mut repair = PairRepair::new(solution, tasking, invariant);
    let resources = solution.instance().resources_of_type(tasking.resource_type()).to_vec();
    let mut sets: Vec<Vec<ResourceId>> = match selection {
        PairSelection::None | PairSelection::Splits => Vec::new(),
        PairSelection::All => vec![resources],
        PairSelection::Partitions => {
            let partitions = Tasking::partitions(solution, &[tasking]);
            partitions.of_type(tasking.resource_type()).map(|it| partitions.members(it).iter().collect()).collect()
        }
    };
    loop {
        let (successes, fix_splits) = (repair.statistics.successes, selection == PairSelection::Splits);
        if fix_splits {
            let holders = |tasks: &Vec<TaskId>| tasks.iter().filter_map(|&it| solution.task(it).resource()).collect();
            sets = repair.courses.iter().map(holders).map(|held: BTreeSet<_>| Vec::from_iter(held)).collect();
        }
        for set in &sets {
            for (index, &first) in set.iter().enumerate() {
                for &second in &set[..index] {
                    if context.is_over() {
                        return repair.statistics;
                    }
                    repair.reassign(solution, context, [second, first], fix_splits);
                }
            }
        }
        if repair.statistics.successes == successes {
            return repair.statistics;
        }
    }
}

/// Reassigns pairs of resources of one type. It is valid until a meet is split or merged.
#[derive(Clone, Debug)]
pub struct PairRepair {
    invariant: bool,
    /// The tasks of each avoid split assignments monitor.
    courses: Vec<Vec<TaskId>>,
    /// Events whose slots may care which resource they get, beyond what their domains say.
    resource_sensitive: BTreeSet<EventId>,
    statistics: PairStatistics,
}

/// A root task that one of the pair holds.
struct Held {
    task: TaskId,
    times: TimeSet,
    allows: [bool; 2],
}

/// Tasks that must change over together, each with the index in the pair of the resource that it is to have.
type Component = Vec<(TaskId, bool)>;

impl PairRepair {
    /// With `invariant`, no reassignment will add to the unmatched demand.
    pub fn new(solution: &Solution, tasking: Tasking, invariant: bool) -> Self {
        let courses = tasking.split_monitors(solution).into_iter().map(|it| watched_tasks(solution, it)).collect();
        let mut resource_sensitive = BTreeSet::new();
        for monitor in solution.monitors() {
            match (rule_of(solution, monitor), solution.monitor_point(monitor)) {
                (Rule::PreferResources { .. }, Point::Slot(event, slot))
                    if !is_bounded(solution, monitor, event, slot) =>
                {
                    resource_sensitive.insert(event);
                }
                (Rule::LimitResources { .. }, Point::Event(event)) => drop(resource_sensitive.insert(event)),
                (Rule::LimitResources { .. }, Point::EventGroup(it)) => {
                    resource_sensitive.extend(solution.instance().events_in(it))
                }
                // Of the monitors of resources, only those of changes of place read slots.
                (_, Point::Resource(..)) => resource_sensitive.extend(solution.monitor_slots(monitor).map(|it| it.0)),
                _ => (),
            }
        }
        Self { invariant, courses, resource_sensitive, statistics: PairStatistics::default() }
    }

    /// What it has done so far.
    pub fn statistics(&self) -> PairStatistics {
        self.statistics
    }

    /// Lowers the cost by moving tasks between two resources, or changes nothing and returns `false`.
    ///
    /// With `fix_splits`, the tasks of one course all go to the same resource. Tasks that cannot be shared out without
    /// a clash stay as they are.
    pub fn reassign(
        &mut self,
        solution: &mut Solution,
        context: &mut Context,
        pair: [ResourceId; 2],
        fix_splits: bool,
    ) -> bool {
        self.statistics.calls += 1;
        let held = held_by(solution, pair);
        context.spend((held.len() + self.courses.len() / 8) as u64);
        let (forced, free) = self.components(solution, &held, pair, fix_splits);
        self.statistics.truncations += u64::from(free.len() > TUNING.pair_exhaustive_components);
        let before = solution.cost();
        let most_unmatched = if self.invariant { solution.unmatched_demand() } else { usize::MAX };
        let improved = atomically(solution, self.invariant, |solution| {
            forced.iter().chain(&free).for_each(|component| apply_colouring(solution, component, pair, false));
            search(solution, context, &free, pair, most_unmatched);
            solution.cost() < before
        });
        self.statistics.successes += u64::from(improved);
        improved
    }

    /// The components that have only one colouring worth trying, and the components that have two.
    fn components(
        &self,
        solution: &Solution,
        held: &[Held],
        pair: [ResourceId; 2],
        fix_splits: bool,
    ) -> (Vec<Component>, Vec<Component>) {
        let mut colouring = Colouring::new(held.len());
        for (a, first) in held.iter().enumerate() {
            (0..a).filter(|&b| !first.times.is_disjoint(&held[b].times)).for_each(|b| colouring.relate(a, b, true));
        }
        let position = |&task: &TaskId| held.binary_search_by_key(&solution.task_root(task), |it| it.task).ok();
        let is_held = |task: &&TaskId| solution.task(**task).resource().is_some_and(|it| pair.contains(&it));
        let courses = self.courses.iter().map(|tasks| tasks.iter().filter(is_held).filter_map(position).collect());
        let courses: Vec<Vec<usize>> = courses.filter(|nodes: &Vec<usize>| nodes.len() > 1).collect();
        let is_symmetric = |colouring: &Colouring, node| self.is_symmetric(solution, held, &colouring.component(node));
        for nodes in &courses {
            // Components that only this course can tell apart may as well keep it whole.
            let mut joined = colouring.clone();
            nodes.iter().for_each(|&node| joined.relate(nodes[0], node, false));
            let roots: BTreeSet<usize> = nodes.iter().map(|&node| colouring.root(node).0).collect();
            let asymmetric = || roots.iter().filter(|&&root| !is_symmetric(&colouring, root)).count();
            if fix_splits || (joined.is_possible(nodes[0]) && asymmetric() <= 1) {
                colouring = joined;
            }
        }
        let (mut forced, mut free) = (Vec::new(), Vec::new());
        for root in colouring.possible_roots() {
            let nodes = colouring.component(root);
            let is_inside = |node: &usize| colouring.root(*node).0 == root;
            let is_closed = courses.iter().all(|it| it.iter().all(is_inside) || !it.iter().any(is_inside));
            let allowed =
                |&flip: &bool| nodes.iter().all(|&(node, colour)| held[node].allows[usize::from(colour ^ flip)]);
            let present = solution.task(held[root].task).resource() == Some(pair[1]);
            let ways: Vec<bool> = [present, !present].into_iter().filter(allowed).collect();
            let Some(&flip) = ways.first() else { continue };
            let component = nodes.iter().map(|&(node, colour)| (held[node].task, colour ^ flip)).collect();
            let has_choice = ways.len() == 2 && !(is_closed && is_symmetric(&colouring, root));
            if has_choice { &mut free } else { &mut forced }.push(component);
        }
        (forced, free)
    }

    /// Whether no monitor, but for avoid split assignments, can tell a component's two colourings apart.
    fn is_symmetric(&self, solution: &Solution, held: &[Held], nodes: &[(usize, bool)]) -> bool {
        let mut parts = [(TimeSet::default(), 0.0), (TimeSet::default(), 0.0)];
        for &(node, colour) in nodes {
            let Held { task, times, allows } = &held[node];
            let mut events = members(solution, *task).filter_map(|(_, meet)| meet.event());
            if allows.contains(&false) || events.any(|event| self.resource_sensitive.contains(&event)) {
                return false;
            }
            parts[usize::from(colour)].0.unite(times);
            parts[usize::from(colour)].1 += total_workload(solution, *task);
        }
        parts[0] == parts[1]
    }
}

/// Whether the domains of a slot's tasks already keep them to a preference.
fn is_bounded(solution: &Solution, monitor: MonitorId, event: EventId, slot: usize) -> bool {
    let Rule::PreferResources { preferred, .. } = rule_of(solution, monitor) else { return false };
    let preferred = solution.instance().selected_resources(preferred).collect();
    slot_tasks(solution, event, slot).all(|task| solution.task_domain(task).is_subset(&preferred))
}

fn held_by(solution: &Solution, pair: [ResourceId; 2]) -> Vec<Held> {
    let tasks = pair.iter().flat_map(|&resource| solution.tasks_of(resource));
    let roots: BTreeSet<TaskId> = tasks.map(|task| solution.task_root(task)).collect();
    let held = |task| {
        let may_move = |resource| is_movable(solution, task) && solution.task_allows(task, resource);
        let allows = pair.map(|resource| solution.task(task).resource() == Some(resource) || may_move(resource));
        Held { task, times: time_set(solution, task), allows }
    };
    roots.into_iter().map(held).collect()
}

fn apply_colouring(solution: &mut Solution, component: &Component, pair: [ResourceId; 2], flipped: bool) {
    for &(task, colour) in component {
        let resource = pair[usize::from(colour ^ flipped)];
        if solution.task(task).resource() != Some(resource) {
            solution.move_task(task, resource).expect("both ways of a component were checked");
        }
    }
}

/// Leaves the components in the cheapest colourings that it finds. In Gray code order each step flips only one
/// component.
fn search(solution: &mut Solution, context: &mut Context, free: &[Component], pair: [ResourceId; 2], most: usize) {
    let mut best: Option<Cost> = None;
    let mut is_best = |solution: &mut Solution| {
        let is_best = best.is_none_or(|best| solution.cost() < best) && solution.unmatched_demand() <= most;
        is_best.then(|| best = Some(solution.cost())).is_some()
    };
    is_best(solution);
    let (exhaustive, rest) = free.split_at(free.len().min(TUNING.pair_exhaustive_components));
    let (mut flips, mut best_flips) = (0_u32, 0);
    for step in 1..1_u32 << exhaustive.len() {
        let index = step.trailing_zeros() as usize;
        flips ^= 1 << index;
        context.spend(1);
        apply_colouring(solution, &exhaustive[index], pair, flips >> index & 1 == 1);
        if is_best(solution) {
            best_flips = flips;
        }
    }
    for (index, component) in exhaustive.iter().enumerate() {
        apply_colouring(solution, component, pair, best_flips >> index & 1 == 1);
    }
    for component in rest {
        apply_colouring(solution, component, pair, true);
        if !is_best(solution) {
            apply_colouring(solution, component, pair, false);
        }
    }
}
