//! Frees some nurses on some days, and turns what is then to be decided into a programme.

use std::ops::RangeInclusive;

use fixedbitset::FixedBitSet;
use khe_platform::{Cost, Id, ResourceId, Solution, TaskId};

use super::DynamicSolver;
use super::effort::Effort;
use super::programme::Programme;
use super::turns::{Counts, Menu};
use crate::kingston::tasks::tasking::is_movable;
use crate::model::ward::{OFF, Term};

pub(super) enum Goal {
    /// The least cost of the whole solution. A duty that alone costs more than `ceiling` is of no interest.
    Roster { ceiling: Cost },
    /// The least cost of one nurse's own, for each number of assignments.
    Timetables { ceiling: Cost, assignments: RangeInclusive<usize> },
}

pub(super) struct Opening<'a> {
    pub(super) solver: &'a DynamicSolver,
    pub(super) nurses: Vec<ResourceId>,
    /// In order.
    pub(super) days: Vec<usize>,
    /// The post that each of the nurses keeps on each day of the cycle.
    pub(super) kept: Vec<Vec<Option<u32>>>,
}

/// Whether the programmes may change a task's resource.
pub(super) fn is_loose(solution: &Solution, task: TaskId) -> bool {
    is_movable(solution, task) && solution.task(task).followers().is_empty()
}

impl<'a> Opening<'a> {
    /// Unassigns the tasks that the nurses can give up on these days.
    pub(super) fn new(
        solver: &'a DynamicSolver,
        solution: &mut Solution,
        nurses: &[ResourceId],
        days: impl IntoIterator<Item = usize>,
    ) -> Self {
        let open_days: FixedBitSet = days.into_iter().filter(|&day| day < solver.day_count()).collect();
        let mut nurses = nurses.to_vec();
        nurses.sort_unstable();
        nurses.dedup();
        let mut kept = vec![vec![None; solver.day_count()]; nurses.len()];
        for (&nurse, kept) in nurses.iter().zip(&mut kept) {
            let tasks: Vec<_> = solution.tasks_of(nurse).filter_map(|it| Some((it, solver.post_of(it)?))).collect();
            for (task, post) in tasks {
                let day = solver.posts[post as usize].day;
                if !(open_days.contains(day) && is_loose(solution, task) && solution.unassign_task(task).is_ok()) {
                    kept[day] = kept[day].max(Some(post));
                }
            }
        }
        Self { solver, nurses, days: open_days.ones().collect(), kept }
    }

    pub(super) fn programme(&self, solution: &Solution, goal: &Goal, effort: &mut Effort) -> Option<Programme> {
        let (&Goal::Roster { ceiling } | &Goal::Timetables { ceiling, .. }) = goal;
        let menus = self.days.iter().map(|&day| Menu::new(self, solution, day, ceiling, effort));
        let menus: Vec<_> = menus.collect::<Option<_>>()?;
        let mut counts = Counts::new(self, solution, &menus, matches!(goal, Goal::Roster { .. }), effort)?;
        let mut programme = Programme::default();
        for menu in &menus {
            programme.add_day(menu.turns(&mut counts, effort)?);
        }
        for (actor, nurse) in self.nurses.iter().enumerate() {
            let terms = &self.solver.ward.nurses[nurse.index()].terms;
            effort.spend(terms.len())?;
            for &term in terms {
                self.add_term(&mut programme, actor, &self.solver.ward.terms[term], &menus, effort)?;
            }
        }
        let last = self.days.len().saturating_sub(1);
        for (actor, (quota, count)) in (self.nurses.len()..).zip(counts.lasting()) {
            let step = |day, count, more| Some((if day == last { 0 } else { count + more }, quota.rise(count, more)));
            programme.add_track(actor, 0..self.days.len(), count, step, effort)?;
        }
        if let Goal::Timetables { assignments, .. } = goal {
            let step = |day: usize, count: usize, input: usize| {
                let count = count + usize::from(menus[day].shifts[0][input] != OFF);
                (count <= *assignments.end() && count + last - day >= *assignments.start())
                    .then_some((count, Cost::ZERO))
            };
            programme.add_track(0, 0..self.days.len(), 0, step, effort)?;
        }
        Some(programme)
    }

    /// A term's step on an open day takes in the closed days after it. Those before the first cost the same whatever
    /// is decided, and only set the state.
    fn add_term(
        &self,
        programme: &mut Programme,
        actor: usize,
        term: &Term,
        menus: &[Menu],
        effort: &mut Effort,
    ) -> Option<()> {
        let span = term.days();
        let open = self.days.partition_point(|&day| day < span.start)..self.days.partition_point(|&day| day < span.end);
        if open.is_empty() {
            return Some(());
        }
        let kept_shift = |day: usize| self.kept[actor][day].map_or(OFF, |post| self.solver.posts[post as usize].shift);
        let pass = |(state, cost), day| {
            let (state, due) = term.step(day, state, kept_shift(day));
            (state, cost + due)
        };
        let (start, _) = (span.start..self.days[open.start]).fold((term.start(), Cost::ZERO), pass);
        let step = |index: usize, state, input: usize| {
            let (day, end) = (self.days[index], self.days.get(index + 1).map_or(span.end, |&next| next.min(span.end)));
            Some((day + 1..end).fold(term.step(day, state, menus[index].shifts[actor][input]), pass))
        };
        effort.spend(4 * span.len())?;
        programme.add_track(actor, open, start, step, effort)
    }
}
