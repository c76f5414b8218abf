//! Gives nurses their first timetables, one after another.
//!
//! While most tasks are open, the official cost would have a nurse take all that she can, whatever her own constraints
//! say. So here those constraints come first, and cover only rewards her a little for the tasks that the nurses after
//! her are least able to fill.

use std::ops::Range;

use khe_platform::{Availability, Cost, Id, ResourceId, ResourceSet, Solution};

use super::limits::SolveLimits;
use super::subproblem::{Goal, Subproblem};
use super::{DynamicSolver, Pruning, SequentialOptions, search};
use crate::control::Context;
use crate::kingston::tasks::{Tasking, atomically};
use crate::kingston::tuning::TUNING;

/// A nurse, and the most days that she can work at no cost.
type Nurse = (ResourceId, usize);

/// Rosters a share of the nurses, least flexible first, and returns those whose whole cycle it has done.
pub(in crate::kingston) fn roster_in_turn(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &SequentialOptions,
    pruning: &Pruning,
) -> ResourceSet {
    let mut rostered = ResourceSet::default();
    let count = options.fraction.of(solution.instance().resources_of_type(tasking.resource_type()).len());
    let Some(solver) = (count > 0).then(|| DynamicSolver::new(solution, context)).flatten() else { return rostered };
    let Some(nurses) = solver.by_flexibility(solution, tasking, context) else { return rostered };
    let table_limit = pruning.table_limit.or(Some(TUNING.sequential_table_limit));
    let pruning = Pruning { solution_limit: 0, table_limit, ..*pruning };
    let (days, length) = (solver.day_count(), options.days.get());
    for team in nurses[..count].chunks(options.resources.get()) {
        let waiting: Vec<_> = nurses.iter().map(|it| it.0).filter(|&nurse| !rostered.contains(nurse)).collect();
        let mut spans = (0..days).step_by(length).map(|first| first..first.saturating_add(length).min(days));
        let mut roster = |it: &mut Solution, span| {
            solver.roster_span(it, team, span, &waiting, &mut SolveLimits::new(context, &pruning)).is_some()
        };
        if atomically(solution, true, |it| spans.all(|span| roster(it, span))) {
            rostered.extend(team.iter().map(|it| it.0));
            context.offer_draft(solution);
        }
        if context.is_over() {
            break;
        }
    }
    rostered
}

impl DynamicSolver {
    /// The nurses of a type, least flexible first: by the days that each may work, times the duties that she can take
    /// at no cost. `None` if the budget runs out.
    fn by_flexibility(&self, solution: &Solution, tasking: Tasking, context: &mut Context) -> Option<Vec<Nurse>> {
        let (instance, mut ranked) = (solution.instance(), Vec::new());
        for &nurse in instance.resources_of_type(tasking.resource_type()) {
            let duties = self.ward.nurses[nurse.index()].duties.iter().flatten();
            (!context.poll((instance.constraints().len() + duties.clone().count()) as u64 / 8)).then_some(())?;
            let posts = duties.filter(|duty| duty.cost == Cost::ZERO).filter_map(|duty| duty.post);
            let choices = posts.filter(|&post| solution.task_allows(self.posts[post as usize].tasks[0], nurse)).count();
            let most = Availability::new(instance, nurse).max_busy_times.map_or(usize::MAX, |it| it as usize);
            let most = most.min(self.day_count());
            ranked.push((most * choices, (nurse, most)));
        }
        context.random.shuffle(&mut ranked);
        ranked.sort_by_key(|&(flexibility, _)| flexibility);
        Some(ranked.into_iter().map(|(_, nurse)| nurse).collect())
    }

    /// Rosters some nurses on some days. `None` if the search is given up, and the caller must then undo the changes.
    fn roster_span(
        &self,
        solution: &mut Solution,
        team: &[Nurse],
        span: Range<usize>,
        waiting: &[ResourceId],
        limits: &mut SolveLimits,
    ) -> Option<()> {
        let subproblem = Subproblem::new(self, solution, &Vec::from_iter(team.iter().map(|it| it.0)), span.clone());
        // The days after the span look free, so a nurse would otherwise use up her whole contract before them.
        let allowance = |(nurse, kept): (&ResourceId, &Vec<Option<u32>>)| {
            let &(_, most) = team.iter().find(|it| it.0 == *nurse).filter(|_| span.end < self.day_count())?;
            let worked = |days: Range<usize>| kept[days].iter().flatten().count();
            let by_the_end = (most * span.end).div_ceil(self.day_count());
            Some(by_the_end.saturating_sub(worked(0..span.start)).max(worked(span.clone())))
        };
        let most = subproblem.nurses.iter().zip(&subproblem.kept).map(allowance).collect();
        let programme = subproblem.programme(solution, &Goal::FirstRoster { most, waiting }, limits)?;
        let found = search::cheapest(&programme, Cost::new(i64::MAX, i64::MAX), limits)?;
        let best = found.iter().min_by_key(|roster| roster.cost)?;
        best.assignments.iter().try_for_each(|&(task, nurse)| solution.move_task(task, nurse).ok())
    }
}
