//! The search for the best resource for each group of tasks.

use khe_platform::{Cost, Id, ResourceId, ResourceSet, Solution, TaskId, TaskTarget};

use super::{ReassignMethod, ReassignOptions};
use crate::control::Context;
use crate::kingston::assignment::cheapest_matching;
use crate::kingston::resource::atomically;
use crate::kingston::tasks::{Days, TaskFinder, TaskSearch, TaskSet};
use crate::model::trial;

/// How often a search goes back to the start, so that the journal stays short.
const WAYS_PER_REWIND: usize = 1024;

/// Tasks that keep one resource between them.
struct Group {
    set: TaskSet,
    /// The resources that the group may have, starting with the one that it has.
    choices: Vec<Option<ResourceId>>,
    /// An earlier group that is equivalent, with the same choices. To break the symmetry, the earlier group takes the
    /// lower resource.
    twin: Option<usize>,
}

/// Groups in order of their first days.
pub(super) struct Reassignment {
    groups: Vec<Group>,
    resources: Vec<ResourceId>,
}

/// A resource, or none, for each group.
type Choices = Vec<Option<ResourceId>>;

impl Reassignment {
    pub(super) fn new(
        solution: &Solution,
        finder: &TaskFinder,
        holders: &[Option<ResourceId>],
        mut sets: Vec<TaskSet>,
    ) -> Self {
        sets.sort_by_key(TaskSet::days);
        let resources: Vec<ResourceId> = holders.iter().flatten().copied().collect();
        let reach = sets.iter().map(TaskSet::days).fold(Days::default(), Days::hull);
        let staying = |&resource: &ResourceId| -> Vec<Days> {
            let held = finder.tasks_in(solution, Some(resource), reach, TaskSearch::default());
            let stays = |task: &&TaskId| !sets.iter().any(|set| set.tasks().contains(task));
            held.tasks().iter().filter(stays).map(|&task| finder.days(task)).collect()
        };
        let taken: Vec<Vec<Days>> = resources.iter().map(staying).collect();
        let mut groups: Vec<Group> = Vec::new();
        for set in sets {
            let (tasks, holder) = (set.tasks(), solution.task(set.tasks()[0]).resource());
            let fits = |to, taken: &[Days]| {
                let is_free = |task| !taken.iter().any(|days| days.overlaps(finder.days(task)));
                tasks.iter().all(|&task| finder.may_move(solution, task, Some(to)) && is_free(task))
            };
            let mut choices = vec![holder];
            choices.extend(resources.iter().zip(&taken).filter(|(to, taken)| fits(**to, taken)).map(|it| Some(*it.0)));
            let is_needed = || tasks.iter().any(|&task| finder.needs_assignment(solution, task));
            choices.extend((holder.is_some() && (holders.contains(&None) || !is_needed())).then_some(None));
            let is_twin = |other: &Group| {
                let resources =
                    |choices: &[Option<ResourceId>]| ResourceSet::from_iter(choices.iter().flatten().copied());
                other.set.tasks().len() == tasks.len()
                    && other.set.tasks().iter().zip(tasks).all(|(&a, &b)| finder.are_equivalent(a, b))
                    && resources(&other.choices) == resources(&choices)
            };
            groups.push(Group { twin: groups.iter().rposition(is_twin), set, choices });
        }
        Self { groups, resources }
    }

    pub(super) fn improve(
        &self,
        solution: &mut Solution,
        context: &mut Context,
        options: &ReassignOptions,
        invariant: bool,
    ) -> bool {
        let before = solution.cost();
        let chosen = trial(solution, |solution| match options.method {
            ReassignMethod::Exhaustive => self.search(solution, context, options.max_assignments, invariant),
            ReassignMethod::Matching => self.match_up(solution, context),
        });
        chosen.is_some_and(|chosen| {
            atomically(solution, invariant, |it| self.give_all(it, &chosen) && it.cost() < before)
        })
    }

    /// Tries each way in lexicographic order, so that most steps move only the last few groups.
    fn search(&self, solution: &mut Solution, context: &mut Context, most: usize, invariant: bool) -> Option<Choices> {
        let most_unmatched = invariant.then(|| solution.unmatched_demand());
        let (mut best, mut best_cost, mut ways) = (None, solution.cost(), 0);
        let mut free_from = vec![0; solution.instance().resources().len()];
        // For each group that has a choice so far: the choice's position, and the day from which that resource was free
        // before.
        let mut stack: Vec<(usize, usize)> = Vec::new();
        let (mut chosen, mut next, mark) = (Choices::new(), 0, solution.mark());
        while ways < most && !context.is_over() {
            if let Some(group) = self.groups.get(chosen.len()) {
                let is_open = |&choice: &usize| {
                    let rival = group.twin.and_then(|twin| chosen[twin]);
                    group.choices[choice]
                        .is_none_or(|it| free_from[it.index()] <= group.set.days().start && rival < Some(it))
                };
                if let Some(choice) = (next..group.choices.len()).find(is_open) {
                    let (to, end) = (group.choices[choice], group.set.days().end);
                    stack.push((choice, to.map_or(0, |to| std::mem::replace(&mut free_from[to.index()], end))));
                    chosen.push(to);
                    next = 0;
                    continue;
                }
            } else if self.give_all(solution, &chosen)
                && solution.cost() < best_cost
                && most_unmatched.is_none_or(|most| solution.unmatched_demand() <= most)
            {
                (best, best_cost) = (Some(chosen.clone()), solution.cost());
            }
            // A dead end counts as a way too, or a search with few ways and many dead ends would have no limit.
            if next == 0 {
                ways += 1;
                context.spend(2);
                if ways % WAYS_PER_REWIND == 0 {
                    solution.rewind(&mark);
                }
            }
            let Some(((choice, was_free), to)) = stack.pop().zip(chosen.pop()) else { break };
            to.into_iter().for_each(|to| free_from[to.index()] = was_free);
            next = choice + 1;
        }
        solution.keep(mark);
        best
    }

    /// Prices each group for each resource while the other groups are unassigned.
    fn match_up(&self, solution: &mut Solution, context: &mut Context) -> Option<Choices> {
        self.groups.iter().all(|group| give(solution, group, None)).then_some(())?;
        let mut costs = Vec::new();
        for (index, group) in self.groups.iter().enumerate() {
            if context.poll((self.resources.len() * group.set.tasks().len()) as u64) {
                break;
            }
            let allows = |to| group.choices.contains(&to);
            let mut cost_with = |to| trial(solution, |it| (allows(to) && give(it, group, to)).then(|| it.cost()));
            // After the resources' columns, each group has one of its own for staying unassigned.
            let mut row: Vec<Option<Cost>> = self.resources.iter().map(|&to| cost_with(Some(to))).collect();
            row.resize(self.resources.len() + index, None);
            row.push(cost_with(None));
            costs.push(row);
        }
        (costs.len() == self.groups.len()).then_some(())?;
        Some(cheapest_matching(&costs).into_iter().map(|column| self.resources.get(column?).copied()).collect())
    }

    fn give_all(&self, solution: &mut Solution, chosen: &[Option<ResourceId>]) -> bool {
        self.groups.iter().zip(chosen).all(|(group, &to)| give(solution, group, to))
    }
}

fn give(solution: &mut Solution, group: &Group, to: Option<ResourceId>) -> bool {
    let (tasks, target) = (group.set.tasks(), to.map_or(TaskTarget::None, TaskTarget::Resource));
    solution.task(tasks[0]).resource() == to || tasks.iter().all(|&task| solution.set_task_target(task, target).is_ok())
}
