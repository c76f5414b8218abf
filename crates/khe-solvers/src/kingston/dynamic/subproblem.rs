//! Opens some nurses on some days: unassigns their tasks there, and builds the programme that reassigns them.

use std::ops::RangeInclusive;

use fixedbitset::FixedBitSet;
use khe_platform::{Cost, Id, ResourceId, Solution, TaskId};

use super::DynamicSolver;
use super::day_choices::{Counts, DayChoices};
use super::limits::SolveLimits;
use super::programme::Programme;
use crate::kingston::tasks::is_movable;
use crate::kingston::tuning::TUNING;
use crate::model::sorted_distinct;
use crate::model::ward::{OFF, Term};

pub(super) enum Goal<'a> {
    /// The least cost of the whole solution. A duty that alone costs more than `ceiling` is of no interest.
    Roster { ceiling: Cost },
    /// The least cost of one nurse's own constraints, for each number of assignments.
    Timetables { ceiling: Cost, assignments: RangeInclusive<usize> },
    /// The least cost of the nurses' own constraints, less small rewards for cover that the `waiting` nurses would find
    /// hard to give. `most` may limit each nurse's number of assignments.
    FirstRoster { most: Vec<Option<usize>>, waiting: &'a [ResourceId] },
}

impl Goal<'_> {
    /// What one of the nurses' own costs counts as.
    pub(super) fn weigh(&self, cost: Cost) -> Cost {
        match self {
            // The limit keeps the product far from overflowing.
            Self::FirstRoster { .. } => {
                Cost::new(cost.hard.min(1 << 30), cost.soft.clamp(-1 << 30, 1 << 30)) * TUNING.sequential_cost_factor
            }
            _ => cost,
        }
    }
}

pub(super) struct Subproblem<'a> {
    pub(super) solver: &'a DynamicSolver,
    pub(super) nurses: Vec<ResourceId>,
    /// The open days, in order.
    pub(super) days: Vec<usize>,
    /// The post that each of the nurses keeps on each day of the cycle.
    pub(super) kept: Vec<Vec<Option<u32>>>,
}

/// Whether the search may change a task's resource.
pub(super) fn is_reassignable(solution: &Solution, task: TaskId) -> bool {
    is_movable(solution, task) && solution.task(task).followers().is_empty()
}

impl<'a> Subproblem<'a> {
    /// Unassigns the tasks that the nurses can give up on these days.
    pub(super) fn new(
        solver: &'a DynamicSolver,
        solution: &mut Solution,
        nurses: &[ResourceId],
        days: impl IntoIterator<Item = usize>,
    ) -> Self {
        let open: FixedBitSet = days.into_iter().filter(|&day| day < solver.day_count()).collect();
        let nurses = sorted_distinct(nurses.iter().copied());
        let mut kept = vec![vec![None; solver.day_count()]; nurses.len()];
        for (&nurse, kept) in nurses.iter().zip(&mut kept) {
            let tasks: Vec<_> = solution.tasks_of(nurse).filter_map(|it| Some((it, solver.post_of(it)?))).collect();
            for (task, post) in tasks {
                let day = solver.posts[post as usize].day;
                if !(open.contains(day) && is_reassignable(solution, task) && solution.unassign_task(task).is_ok()) {
                    kept[day] = kept[day].max(Some(post));
                }
            }
        }
        Self { solver, nurses, days: open.ones().collect(), kept }
    }

    pub(super) fn programme(&self, solution: &Solution, goal: &Goal, limits: &mut SolveLimits) -> Option<Programme> {
        let ceiling = match *goal {
            Goal::Roster { ceiling } | Goal::Timetables { ceiling, .. } => ceiling,
            Goal::FirstRoster { .. } => Cost::new(0, i64::MAX),
        };
        let open_days = self.days.iter().map(|&day| DayChoices::new(self, solution, day, ceiling, limits));
        let mut open_days: Vec<_> = open_days.collect::<Option<_>>()?;
        let mut counts = Counts::new(self, solution, &open_days, matches!(goal, Goal::Roster { .. }), limits)?;
        if let Goal::FirstRoster { waiting, .. } = goal {
            for choices in &mut open_days {
                choices.reward_cover(self, solution, &counts, goal, waiting, limits)?;
            }
        }
        let mut programme = Programme::default();
        for choices in &open_days {
            programme.add_day(choices.day_assignments(&mut counts, limits)?);
        }
        for (variable, nurse) in self.nurses.iter().enumerate() {
            let terms = &self.solver.ward.nurses[nurse.index()].terms;
            limits.spend(terms.len())?;
            for &term in terms {
                self.add_term(&mut programme, variable, &self.solver.ward.terms[term], goal, &open_days, limits)?;
            }
        }
        let last = self.days.len().saturating_sub(1);
        for (variable, (limit, count)) in (self.nurses.len()..).zip(counts.multi_day()) {
            let step =
                |day, count, more| Some((if day == last { 0 } else { count + more }, limit.increase(count, more)));
            programme.add_automaton(variable, 0..self.days.len(), count, step, limits)?;
        }
        if let Goal::Timetables { assignments, .. } = goal {
            let step = |day: usize, count: usize, input: usize| {
                let count = count + usize::from(open_days[day].shifts[0][input] != OFF);
                (count <= *assignments.end() && count + last - day >= *assignments.start())
                    .then_some((count, Cost::ZERO))
            };
            programme.add_automaton(0, 0..self.days.len(), 0, step, limits)?;
        }
        if let Goal::FirstRoster { most, .. } = goal {
            for (variable, most) in most.iter().enumerate().filter_map(|(variable, most)| Some((variable, (*most)?))) {
                let step = |day: usize, count: usize, input: usize| {
                    let count = count + usize::from(open_days[day].shifts[variable][input] != OFF);
                    (count <= most).then_some((if day == last { 0 } else { count }, Cost::ZERO))
                };
                programme.add_automaton(variable, 0..self.days.len(), 0, step, limits)?;
            }
        }
        Some(programme)
    }

    /// A term's step on an open day takes in the closed days after it. The closed days before the first open day cost
    /// the same whatever is decided, and only set the starting state.
    fn add_term(
        &self,
        programme: &mut Programme,
        variable: usize,
        term: &Term,
        goal: &Goal,
        open_days: &[DayChoices],
        limits: &mut SolveLimits,
    ) -> Option<()> {
        let span = term.days();
        let open = self.days.partition_point(|&day| day < span.start)..self.days.partition_point(|&day| day < span.end);
        if open.is_empty() {
            return Some(());
        }
        let kept_shift =
            |day: usize| self.kept[variable][day].map_or(OFF, |post| self.solver.posts[post as usize].shift);
        let pass = |(state, cost), day| {
            let (state, due) = term.step(day, state, kept_shift(day));
            (state, cost + due)
        };
        let (start, _) = (span.start..self.days[open.start]).fold((term.start(), Cost::ZERO), pass);
        let step = |index: usize, state, input: usize| {
            let (day, end) = (self.days[index], self.days.get(index + 1).map_or(span.end, |&next| next.min(span.end)));
            let today = term.step(day, state, open_days[index].shifts[variable][input]);
            let (state, cost) = (day + 1..end).fold(today, pass);
            Some((state, goal.weigh(cost)))
        };
        limits.spend(4 * span.len())?;
        programme.add_automaton(variable, open, start, step, limits)
    }
}
