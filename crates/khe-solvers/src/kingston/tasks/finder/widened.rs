//! Moving and swapping some tasks together with those on the days around them (KHE guide, sections 11.8.3 to 11.8.6).

use std::cmp::Reverse;

use khe_platform::{Change, Cost, ResourceId, Solution, TaskId};
use smallvec::SmallVec;

use super::{Days, TaskFinder, TaskSet, Tasks, Transfer};
use crate::control::Context;
use crate::kingston::tuning::TUNING;

/// What becomes of the tasks that the receiving resource has on the same days.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExchangeKind {
    /// They are unassigned, and must not need assignment.
    Move,
    /// They are unassigned regardless.
    ForcedMove,
    /// They go the other way.
    Swap,
    /// They go the other way, and must fill the same days.
    ExactSwap,
    /// In the core as for a move, if that can be done, and otherwise as for a swap.
    MoveOrSwap,
}

/// A *core* of tasks with one holder, and a *wing* of days on each side of it, with that holder's tasks.
///
/// The wings of an unassigned core have unassigned tasks that are like it. The set describes the solution as it was
/// when the set was made.
#[derive(Clone, Debug)]
pub struct WidenedTaskSet<'a> {
    finder: &'a TaskFinder,
    holder: Option<ResourceId>,
    core: TaskSet,
    days: Days,
    /// The tasks of the wings, and those beyond which a long task could tie to them.
    around: Tasks,
}

/// The least that can be exchanged: what both resources have on one day, or on days that long tasks tie together.
#[derive(Clone, Debug, Default)]
struct Step {
    days: Days,
    given: SmallVec<[TaskId; 2]>,
    returned: SmallVec<[TaskId; 2]>,
    returned_to: Option<ResourceId>,
}

/// All the ways to hand a [`WidenedTaskSet`] to one resource.
#[derive(Clone, Debug)]
pub struct Exchange<'a> {
    finder: &'a TaskFinder,
    parties: [Option<ResourceId>; 2],
    core: Step,
    /// Before the core and after it, nearest first. Steps that would change nothing are left out.
    wings: [Vec<Step>; 2],
}

impl<'a> WidenedTaskSet<'a> {
    /// With wings of up to so many days before and after. `None` unless the core has tasks, all with one holder.
    pub fn new(finder: &'a TaskFinder, solution: &Solution, core: TaskSet, wings: [usize; 2]) -> Option<Self> {
        let holder = solution.task(*core.tasks.first()?).resource();
        core.tasks.iter().all(|&task| solution.task(task).resource() == holder).then_some(())?;
        let days = core.days().grown(wings, finder.all_days());
        let mut around: Tasks = match holder {
            Some(holder) => finder.held(solution, holder, finder.with_margin(days)).collect(),
            None => vacant_wings(finder, solution, &core, days),
        };
        around.retain(|&mut task| !finder.days(task).overlaps(core.days()));
        Some(Self { finder, holder, core, days, around })
    }

    /// With wings of up to `total` days between them, which are equal unless the cycle ends or a task cannot move.
    pub fn flexible(finder: &'a TaskFinder, solution: &Solution, core: TaskSet, total: usize) -> Option<Self> {
        let widest = Self::new(finder, solution, core, [total; 2])?;
        let (inner, mut outer) = (widest.core.days(), widest.days);
        for &task in widest.around.iter().filter(|&&task| !finder.may_move(solution, task, None)) {
            match finder.days(task) {
                stuck if stuck.end <= inner.start => outer.start = outer.start.max(stuck.end),
                stuck => outer.end = outer.end.min(stuck.start),
            }
        }
        let (before, after) = (inner.start - outer.start, outer.end - inner.end);
        let before = before.min((total / 2).max(total - after));
        Self::new(finder, solution, widest.core, [before, after.min(total - before)])
    }

    /// The core's resource.
    pub fn holder(&self) -> Option<ResourceId> {
        self.holder
    }

    /// The core.
    pub fn core(&self) -> &TaskSet {
        &self.core
    }

    /// The days of the core and the wings.
    pub fn days(&self) -> Days {
        self.days
    }

    /// How the core, and as much of each wing as possible, can go to a resource or to none. `None` if the core cannot,
    /// or would only be traded for equivalent tasks.
    pub fn exchange(&self, solution: &Solution, to: Option<ResourceId>, kind: ExchangeKind) -> Option<Exchange<'a>> {
        (to != self.holder).then_some(())?;
        let (finder, window) = (self.finder, self.finder.with_margin(self.days));
        let theirs = to.iter().flat_map(|&to| finder.held(solution, to, window)).collect();
        let mut builder = StepBuilder { set: self, solution, to, window, own: self.around.clone(), theirs };
        let is_free = || finder.is_effectively_free(solution, to, self.core.days());
        let core_kind = if kind == ExchangeKind::MoveOrSwap && is_free() { ExchangeKind::Move } else { kind };
        let core = builder.step(self.core.days(), &self.core.tasks, core_kind).filter(|it| !builder.is_idle(it))?;
        let wings = [builder.wing(core.days, false, kind), builder.wing(core.days, true, kind)];
        Some(Exchange { finder, parties: [self.holder, to], core, wings })
    }
}

/// Unassigned tasks for the wings, day by day outwards from the core until a day has none. A task that needs assignment
/// is preferred, and then one of the same shift.
fn vacant_wings(finder: &TaskFinder, solution: &Solution, core: &TaskSet, days: Days) -> Tasks {
    let mut wings = Tasks::new();
    for (is_later, end) in [(false, core.tasks[0]), (true, core.tasks[core.tasks.len() - 1])] {
        let mut taken = core.days();
        while let Some(day) = next_day(taken, is_later, days) {
            let fits = |&task: &TaskId| !finder.days(task).overlaps(taken) && finder.are_compatible(end, task);
            let merit = |task| (finder.needs_assignment(solution, task), finder.are_same_shift(end, task));
            let rated = finder.vacancies(solution, day).filter(fits).map(|task| (Reverse(merit(task)), task));
            let Some((_, task)) = rated.min().filter(|best| best.0.0 != (false, false)) else { break };
            taken = taken.hull(finder.days(task));
            wings.push(task);
        }
    }
    wings
}

fn next_day(taken: Days, is_later: bool, bounds: Days) -> Option<usize> {
    if is_later {
        (taken.end < bounds.end).then_some(taken.end)
    } else {
        (taken.start > bounds.start).then(|| taken.start - 1)
    }
}

/// Divides the tasks of both resources into steps.
struct StepBuilder<'a> {
    set: &'a WidenedTaskSet<'a>,
    solution: &'a Solution,
    to: Option<ResourceId>,
    /// The days for which `own` and `theirs` are known.
    window: Days,
    own: Tasks,
    theirs: Tasks,
}

impl StepBuilder<'_> {
    fn wing(&mut self, mut taken: Days, is_later: bool, kind: ExchangeKind) -> Vec<Step> {
        let mut steps = Vec::new();
        while let Some(step) =
            next_day(taken, is_later, self.set.days).and_then(|day| self.step(Days::single(day), &[], kind))
        {
            taken = taken.hull(step.days);
            if !self.is_idle(&step) {
                steps.push(step);
            }
        }
        steps
    }

    fn step(&mut self, days: Days, core: &[TaskId], kind: ExchangeKind) -> Option<Step> {
        let (finder, solution) = (self.set.finder, self.solution);
        let is_swap = !matches!(kind, ExchangeKind::Move | ExchangeKind::ForcedMove);
        let returned_to = self.set.holder.filter(|_| is_swap);
        let mut step = Step { days, given: core.into(), returned_to, ..Step::default() };
        loop {
            let days = take_running(finder, &mut self.own, step.days, &mut step.given);
            let with_theirs = take_running(finder, &mut self.theirs, days, &mut step.returned);
            // A long task that comes back pushes out more of the holder's.
            step.days = if returned_to.is_some() { with_theirs } else { days };
            if step.days == days {
                break;
            }
        }
        let days_of = |tasks: &[TaskId]| tasks.iter().map(|&task| finder.days(task).len()).sum::<usize>();
        let is_allowed = match kind {
            ExchangeKind::Move => step.returned.iter().all(|&task| finder.is_dispensable(solution, task)),
            ExchangeKind::ExactSwap => [&step.given, &step.returned].iter().all(|it| days_of(it) == step.days.len()),
            _ => true,
        };
        // Only a swap has anything to do on a day when the holder is free.
        (is_allowed
            && (returned_to.is_some() || !step.given.is_empty())
            && (returned_to.is_none() || self.window.contains(step.days))
            && step.given.iter().all(|&task| finder.may_move(solution, task, self.to))
            && step.returned.iter().all(|&task| finder.may_move(solution, task, returned_to)))
        .then_some(step)
    }

    fn is_idle(&self, step: &Step) -> bool {
        let finder = self.set.finder;
        let is_no_gain = |(&given, &returned): (&TaskId, &TaskId)| {
            finder.are_equivalent(given, returned)
                && (self.set.holder.is_some() || finder.rise(returned) <= finder.rise(given))
        };
        step.returned_to == self.set.holder
            && step.given.len() == step.returned.len()
            && step.given.iter().zip(&step.returned).all(is_no_gain)
    }
}

/// Takes from a pool the tasks that run on some days, and returns those days with theirs.
fn take_running(finder: &TaskFinder, pool: &mut Tasks, days: Days, taken: &mut SmallVec<[TaskId; 2]>) -> Days {
    let mut hull = days;
    pool.retain(|&mut task| {
        let runs = finder.days(task).overlaps(days);
        if runs {
            taken.push(task);
            hull = hull.hull(finder.days(task));
        }
        !runs
    });
    hull
}

impl<'a> Exchange<'a> {
    /// The receiver's tasks that make way for the core.
    pub(crate) fn returned(&self) -> &[TaskId] {
        &self.core.returned
    }

    /// The most steps that can be taken into the wing before the core, and into the one after. A step is a day on
    /// which something changes hands, or several if long tasks tie them.
    pub fn reach(&self) -> [usize; 2] {
        self.wings.each_ref().map(Vec::len)
    }

    /// The days that the core and so many steps of each wing span.
    pub fn days(&self, steps: [usize; 2]) -> Days {
        let last = |side: usize| self.wings[side][..steps[side].min(self.wings[side].len())].last();
        [0, 1].into_iter().filter_map(last).fold(self.core.days, |days, step| days.hull(step.days))
    }

    /// The core with up to so many steps of each wing.
    pub fn widened(&self, [before, after]: [usize; 2]) -> Transfer<'a> {
        self.transfer(self.wings[0].iter().take(before).chain(self.wings[1].iter().take(after)))
    }

    /// The core with whichever steps of the wings give the least cost, and then the fewest defects. It tries every
    /// subset of the nearest 16, unless the budget runs out, and leaves the solution as it is.
    pub fn optimal(&self, solution: &mut Solution, context: &mut Context) -> Transfer<'a> {
        let mut steps: Vec<&Step> = self.wings.iter().flatten().collect();
        steps.sort_by_key(|step| step.days.hull(self.core.days).len());
        steps.truncate(TUNING.max_optimal_move_steps);
        let chosen = |subset: usize| {
            self.transfer(steps.iter().enumerate().filter(|(index, _)| subset >> index & 1 == 1).map(|it| *it.1))
        };
        let mut best = None;
        let mark = solution.mark();
        for subset in 0..1 << steps.len() {
            let transfer = chosen(subset);
            if transfer.make(solution) && best.is_none_or(|(cost, _, _)| solution.cost() <= cost) {
                let trace = solution.trace(&mark);
                let defects = |it: &Change| i64::from(it.after > Cost::ZERO) - i64::from(it.before > Cost::ZERO);
                let rating = (solution.cost(), trace.iter().map(defects).sum::<i64>(), subset);
                best = Some(best.map_or(rating, |best| rating.min(best)));
            }
            solution.rewind(&mark);
            if context.poll(transfer.moves().len() as u64) {
                break;
            }
        }
        solution.keep(mark);
        chosen(best.map_or(0, |best| best.2))
    }

    fn transfer<'s>(&'s self, steps: impl Iterator<Item = &'s Step>) -> Transfer<'a> {
        let mut transfer = Transfer::new(self.finder, self.parties);
        for step in std::iter::once(&self.core).chain(steps) {
            step.given.iter().for_each(|&task| transfer.add(task, self.parties[0], self.parties[1]));
            step.returned.iter().for_each(|&task| transfer.add(task, self.parties[1], step.returned_to));
        }
        transfer
    }
}
