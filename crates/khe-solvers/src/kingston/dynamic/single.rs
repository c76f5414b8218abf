//! One nurse's best timetable for each number of assignments (KHE guide, section 12.5).

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use khe_platform::{Cost, Refusal, ResourceId, Solution, TaskId};

use super::limits::SolveLimits;
use super::subproblem::{Goal, Subproblem, is_reassignable};
use super::{DynamicSolver, Pruning, search};
use crate::control::Context;
use crate::model::keep_if;

/// Which timetables [`DynamicSolver::timetables`] looks for. By default, all.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TimetableLimits {
    /// The numbers of assignments.
    pub assignments: RangeInclusive<usize>,
    /// The greatest cost. Hard cost 0 makes the search far smaller.
    pub cost: Cost,
}

impl Default for TimetableLimits {
    fn default() -> Self {
        Self { assignments: 0..=usize::MAX, cost: Cost::new(i64::MAX, i64::MAX) }
    }
}

/// A whole timetable for one nurse.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NurseTimetable {
    /// The nurse who has the timetable.
    pub nurse: ResourceId,
    /// The days on which she works, with tasks that she cannot give up included.
    pub assignments: usize,
    /// The cost under her own constraints, and the prefer resources constraints of her tasks. Cover is not counted.
    pub cost: Cost,
    /// The tasks that she takes, besides those that she cannot give up. Among a shift's tasks that cost her the
    /// same, each is the best for cover.
    pub tasks: Vec<TaskId>,
}

impl NurseTimetable {
    /// The best of some timetables if each assignment is worth `reward`. Ties go to more assignments.
    pub fn best(timetables: &[Self], reward: Cost) -> Option<&Self> {
        timetables.iter().min_by_key(|it| (it.cost - reward * it.assignments as i64, Reverse(it.assignments)))
    }

    /// Gives the nurse this timetable.
    ///
    /// # Errors
    /// If one of its tasks has since been fixed, or no longer allows her. Nothing is then changed.
    pub fn adopt(&self, solution: &mut Solution) -> Result<(), Refusal> {
        let mark = solution.mark();
        let held: Vec<_> = solution.tasks_of(self.nurse).filter(|&task| is_reassignable(solution, task)).collect();
        let outcome = (held.into_iter().try_for_each(|task| solution.unassign_task(task)))
            .and_then(|()| self.tasks.iter().try_for_each(|&task| solution.move_task(task, self.nurse)));
        keep_if(solution, mark, outcome.is_ok());
        outcome
    }
}

impl DynamicSolver {
    /// A nurse's cheapest timetable for each number of assignments, fewest first, from the tasks that are open or
    /// hers. The solution is left as it was. `None` if the budget or a limit of the [`Pruning`] stops the search.
    pub fn timetables(
        &self,
        solution: &mut Solution,
        context: &mut Context,
        nurse: ResourceId,
        limits: &TimetableLimits,
        pruning: &Pruning,
    ) -> Option<Vec<NurseTimetable>> {
        let (mark, mut solve_limits) = (solution.mark(), SolveLimits::new(context, pruning));
        let subproblem = Subproblem::new(self, solution, &[nurse], 0..self.day_count());
        let goal = Goal::Timetables { ceiling: limits.cost, assignments: limits.assignments.clone() };
        let programme = subproblem.programme(solution, &goal, &mut solve_limits);
        solution.undo(mark);
        let bound = Cost::new(limits.cost.hard, limits.cost.soft.saturating_add(1));
        let found = search::cheapest(&programme?, bound, &mut solve_limits)?;
        let kept = subproblem.kept[0].iter().flatten().count();
        let timetable = |found: search::Found| {
            let tasks: Vec<_> = found.assignments.iter().rev().map(|&(task, _)| task).collect();
            NurseTimetable { nurse, assignments: kept + tasks.len(), cost: found.cost, tasks }
        };
        let mut timetables: Vec<_> = found.into_iter().map(timetable).collect();
        timetables.sort_by_key(|timetable| timetable.assignments);
        Some(timetables)
    }
}
