//! Finding the tasks of a resource, or unassigned ones, on some days.

use khe_platform::{ResourceId, Solution, TaskId};

use super::{Days, TaskFinder, Tasks};

/// Root tasks in order of time, no two of which share a day. It is a *run* if no day between them is left out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TaskSet {
    pub(super) tasks: Tasks,
    days: Days,
}

impl TaskSet {
    /// Its tasks.
    pub fn tasks(&self) -> &[TaskId] {
        &self.tasks
    }

    /// From its first day to its last.
    pub fn days(&self) -> Days {
        self.days
    }
}

/// Which tasks a search passes over, and where it ends a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TaskSearch {
    /// Pass over preassigned and fixed tasks.
    pub ignore_preassigned: bool,
    /// Pass over tasks that reach outside the days searched. Otherwise a run may go on for any distance outside them.
    pub ignore_partial: bool,
    /// Keep tasks that need assignment and those that do not in separate runs.
    pub separate_needs: bool,
}

impl TaskFinder {
    /// Makes a set of some root tasks, leaving out any that has no time or shares a day with an earlier one.
    pub fn set_of(&self, tasks: impl IntoIterator<Item = TaskId>) -> TaskSet {
        let mut tasks: Tasks = tasks.into_iter().collect();
        tasks.sort_unstable_by_key(|&task| (self.days(task), task));
        let mut days = Days::default();
        tasks.retain(|&mut task| {
            let fits = !self.days(task).is_empty() && !self.days(task).overlaps(days);
            if fits {
                days = days.hull(self.days(task));
            }
            fits
        });
        TaskSet { tasks, days }
    }

    /// What a resource holds on some days. For no resource, it finds unassigned tasks that need assignment and have
    /// much the same domain as the first.
    pub fn tasks_in(&self, solution: &Solution, holder: Option<ResourceId>, days: Days, search: TaskSearch) -> TaskSet {
        self.find(solution, holder, days, days, search)
    }

    /// The same tasks as runs, each as long as can be, in order of time.
    pub fn runs_in(
        &self,
        solution: &Solution,
        holder: Option<ResourceId>,
        days: Days,
        search: TaskSearch,
    ) -> Vec<TaskSet> {
        let reach = if search.ignore_partial { days } else { self.all_days() };
        let found = self.find(solution, holder, days, reach, search);
        let needs = |task| search.separate_needs && self.needs_assignment(solution, task);
        let mut runs = self.runs_of(&found, |a, b| needs(a) == needs(b));
        runs.retain(|run| run.days.overlaps(days));
        runs
    }

    /// The runs within some days that can go from one resource to another, which is
    /// [effectively free](Self::is_effectively_free) for them.
    pub fn movable_runs(
        &self,
        solution: &Solution,
        from: Option<ResourceId>,
        to: Option<ResourceId>,
        days: Days,
    ) -> Vec<TaskSet> {
        let taken: Vec<Days> = (to.iter().flat_map(|&to| self.held(solution, to, days)))
            .filter(|&task| !self.is_dispensable(solution, task))
            .map(|task| self.days(task))
            .collect();
        let is_movable = |task| {
            let own = self.days(task);
            days.contains(own) && self.may_move(solution, task, to) && !taken.iter().any(|it| it.overlaps(own))
        };
        let found = match from {
            Some(from) => self.set_of(self.held(solution, from, days).filter(|&task| is_movable(task))),
            None => self.wanting(solution, days, is_movable),
        };
        self.runs_of(&found, |_, _| true)
    }

    /// The first tasks of a set, if some number of them lasts for exactly so many days.
    pub fn initial(&self, set: &TaskSet, length: usize) -> Option<TaskSet> {
        self.lasting(set.tasks.iter().copied(), length)
    }

    /// The same for its last tasks.
    pub fn terminal(&self, set: &TaskSet, length: usize) -> Option<TaskSet> {
        self.lasting(set.tasks.iter().rev().copied(), length)
    }

    fn lasting(&self, tasks: impl Iterator<Item = TaskId>, length: usize) -> Option<TaskSet> {
        let mut total = 0;
        let set = self.set_of(tasks.take_while(|&task| {
            let is_short = total < length;
            total += if is_short { self.days(task).len() } else { 0 };
            is_short
        }));
        (total == length && length > 0).then_some(set)
    }

    /// The tasks in `reach`. Unassigned ones must suit the first in `days`.
    fn find(
        &self,
        solution: &Solution,
        holder: Option<ResourceId>,
        days: Days,
        reach: Days,
        search: TaskSearch,
    ) -> TaskSet {
        let counts = |task| {
            (!search.ignore_partial || days.contains(self.days(task)))
                && (!search.ignore_preassigned || self.class_of(task).is_some())
        };
        if let Some(holder) = holder {
            return self.set_of(self.held(solution, holder, reach).filter(|&task| counts(task)));
        }
        let mut vacancies = days.iter().flat_map(|day| self.vacancies(solution, day));
        let first = vacancies.find(|&task| counts(task) && self.needs_assignment(solution, task));
        first.map_or_else(TaskSet::default, |first| {
            self.wanting(solution, reach, |task| counts(task) && self.are_compatible(first, task))
        })
    }

    /// For each day, an unassigned task that needs assignment.
    fn wanting(&self, solution: &Solution, days: Days, suits: impl Fn(TaskId) -> bool) -> TaskSet {
        let on = |day| self.vacancies(solution, day).find(|&it| suits(it) && self.needs_assignment(solution, it));
        self.set_of(days.iter().filter_map(on))
    }

    fn runs_of(&self, set: &TaskSet, may_join: impl Fn(TaskId, TaskId) -> bool) -> Vec<TaskSet> {
        let runs = set.tasks.chunk_by(|&a, &b| self.days(a).end == self.days(b).start && may_join(a, b));
        runs.map(|run| self.set_of(run.iter().copied())).collect()
    }
}
