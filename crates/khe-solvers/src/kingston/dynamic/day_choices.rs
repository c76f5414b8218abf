//! The ways to place the open nurses on one day.
//!
//! Equivalent tasks form a class, and the task that costs most while open is filled first. Placings that give every
//! nurse the same shift differ in nothing that later days can see, so only the cheapest of them is kept, as a day
//! assignment.

use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;
use indexmap::IndexMap;
use khe_platform::{Cost, Id, ResourceId, Solution, TaskId};

use super::CoverLimit;
use super::limits::SolveLimits;
use super::programme::{Assignments, DayAssignment, Inputs};
use super::subproblem::{Goal, Subproblem, is_reassignable};
use crate::kingston::tuning::TUNING;
use crate::model::ward::{Duty, OFF};

/// Open tasks of one post that allow the same open nurses, costliest first, with what each costs while it is open.
type Class = Vec<(TaskId, Cost)>;

struct Choice<'a> {
    input: u16,
    cost: Cost,
    /// A class and the nurse's duty in it, unless she takes no new task.
    work: Option<(usize, &'a Duty)>,
}

/// What each open nurse could do on one day.
pub(super) struct DayChoices<'a> {
    nurses: &'a [ResourceId],
    classes: Vec<Class>,
    choices: Vec<Vec<Choice<'a>>>,
    /// The shift that each input of each nurse stands for.
    pub(super) shifts: Vec<Vec<u8>>,
}

impl<'a> DayChoices<'a> {
    pub(super) fn new(
        subproblem: &'a Subproblem,
        solution: &Solution,
        day: usize,
        ceiling: Cost,
        limits: &mut SolveLimits,
    ) -> Option<Self> {
        let (solver, nurses) = (subproblem.solver, &subproblem.nurses[..]);
        let mut all = Self { nurses, classes: Vec::new(), choices: Vec::new(), shifts: Vec::new() };
        // For each post, its classes by whom they allow.
        let mut classes_of: BTreeMap<u32, IndexMap<FixedBitSet, usize>> = BTreeMap::new();
        for (variable, &nurse) in nurses.iter().enumerate() {
            let duties = &solver.ward.nurses[nurse.index()].duties[day];
            if let Some(post) = subproblem.kept[variable][day] {
                let cost = solver.duty(nurse, post).map_or(Cost::ZERO, |duty| duty.cost);
                all.choices.push(vec![Choice { input: 0, cost, work: None }]);
                all.shifts.push(vec![solver.posts[post as usize].shift]);
                continue;
            }
            let (mut choices, mut shifts) = (vec![Choice { input: 0, cost: duties[0].cost, work: None }], vec![OFF]);
            for (post, duty) in duties.iter().filter(|it| it.cost <= ceiling).filter_map(|it| Some((it.post?, it))) {
                let classes = classes_of.entry(post).or_insert_with(|| all.classify(subproblem, solution, post));
                for (_, &class) in classes.iter().filter(|(allows, _)| allows[variable]) {
                    // Duties come in order of shift.
                    shifts.extend((shifts.last() != Some(&duty.shift)).then_some(duty.shift));
                    choices.push(Choice { input: shifts.len() as u16 - 1, cost: duty.cost, work: Some((class, duty)) });
                }
                limits.spend(8 + 2 * solver.posts[post as usize].tasks.len())?;
            }
            all.choices.push(choices);
            all.shifts.push(shifts);
        }
        Some(all)
    }

    fn classify(&mut self, subproblem: &Subproblem, solution: &Solution, post: u32) -> IndexMap<FixedBitSet, usize> {
        let (solver, post) = (subproblem.solver, post as usize);
        let (mut classes, mut allows) = (IndexMap::new(), FixedBitSet::with_capacity(self.nurses.len()));
        for (&task, &cost) in solver.posts[post].tasks.iter().zip(&solver.ward.posts[post].open_costs) {
            if solution.task(task).resource().is_some() || !is_reassignable(solution, task) {
                continue;
            }
            self.nurses.iter().zip(0..).for_each(|(&nurse, at)| allows.set(at, solution.task_allows(task, nurse)));
            let class = classes.get(&allows).copied().unwrap_or_else(|| {
                classes.insert(allows.clone(), self.classes.len());
                self.classes.push(Class::new());
                self.classes.len() - 1
            });
            if self.classes[class].len() < self.nurses.len() {
                self.classes[class].push((task, cost));
            }
        }
        classes
    }

    /// Makes each choice cost what it does to the nurse, less a reward if it helps cover. The reward grows with the
    /// share of the `waiting` nurses, among those who could do the same, that are still wanted for it.
    pub(super) fn reward_cover(
        &mut self,
        subproblem: &Subproblem,
        solution: &Solution,
        counts: &Counts,
        goal: &Goal,
        waiting: &[ResourceId],
        limits: &mut SolveLimits,
    ) -> Option<()> {
        let solver = subproblem.solver;
        for choice in self.choices.iter_mut().flatten() {
            choice.cost = goal.weigh(choice.cost);
            let Some((class, duty @ &Duty { post: Some(post), .. })) = choice.work else { continue };
            let (task, saving) = self.classes[class][0];
            let covers = duty.covers.iter().filter_map(|cover| counts.counts.get(cover));
            let change = covers.clone().map(|count| count.limit.increase(count.nurses, 1)).sum::<Cost>() - saving;
            if change >= Cost::ZERO {
                choice.cost += goal.weigh(change);
                continue;
            }
            let tasks = solver.posts[post as usize].tasks.iter().zip(&solver.ward.posts[post as usize].open_costs);
            let open = tasks.filter(|&(&task, &cost)| cost > Cost::ZERO && solution.task(task).resource().is_none());
            let wanted = covers.map(Count::shortfall).fold(open.count(), usize::max);
            let able = waiting.iter().filter(|&&nurse| solution.task_allows(task, nurse)).count();
            let reward = 1 + TUNING.sequential_cover_reward * wanted / able.max(wanted).max(1);
            choice.cost -= Cost::new(0, reward as i64 * if change.hard < 0 { 2 } else { 1 });
            limits.spend(2 * waiting.len())?;
        }
        Some(())
    }

    pub(super) fn day_assignments(&self, counts: &mut Counts, limits: &mut SolveLimits) -> Option<Vec<DayAssignment>> {
        let inputs = Inputs::from_elem(0, self.nurses.len() + counts.multi_day().count());
        let (filled, assignments) = (vec![0; self.classes.len()], Assignments::new());
        let mut placing = Placing { day: self, counts, filled, inputs, assignments, best: IndexMap::new() };
        placing.place(0, Cost::ZERO, Cost::ZERO, limits)?;
        let cheapest = |(inputs, ((cost, _), tasks))| DayAssignment { inputs, cost, tasks };
        Some(placing.best.into_iter().map(cheapest).collect())
    }
}

/// The covers that open nurses can add to.
pub(super) struct Counts<'a> {
    counts: BTreeMap<u32, Count<'a>>,
    /// Whether the cost of cover is minimised, and does not just break ties.
    is_charged: bool,
}

struct Count<'a> {
    limit: &'a CoverLimit,
    nurses: usize,
    /// The cover's variable, if the cover spans several open days.
    variable: Option<usize>,
}

impl Count<'_> {
    /// How many more nurses would each lower the cost.
    fn shortfall(&self) -> usize {
        (self.nurses..).take_while(|&count| self.limit.increase(count, 1) < Cost::ZERO).count()
    }
}

impl<'a> Counts<'a> {
    pub(super) fn new(
        subproblem: &Subproblem<'a>,
        solution: &Solution,
        open_days: &[DayChoices],
        is_charged: bool,
        limits: &mut SolveLimits,
    ) -> Option<Self> {
        let solver = subproblem.solver;
        // The first and the last day of each cover.
        let mut days = BTreeMap::new();
        for (day, today) in open_days.iter().enumerate() {
            for &cover in today.choices.iter().flatten().filter_map(|it| it.work).flat_map(|(_, duty)| &duty.covers) {
                days.entry(cover).or_insert((day, day)).1 = day;
            }
        }
        let (mut counts, mut variables) = (BTreeMap::new(), subproblem.nurses.len()..);
        for (cover, (first, last)) in days {
            let (limit, mut nurses) = (&solver.cover_limits[cover as usize], 0);
            if limit.costs.iter().all(|&cost| cost == Cost::ZERO) {
                continue;
            }
            for &post in &limit.posts {
                let tasks = &solver.posts[post as usize].tasks;
                let duties = tasks.iter().filter_map(|&task| solver.duty(solution.task(task).resource()?, post));
                nurses += duties.flat_map(|duty| &duty.covers).filter(|&&it| it == cover).count();
                limits.spend(4 * tasks.len())?;
            }
            let variable = if is_charged && first < last { variables.next() } else { None };
            counts.insert(cover, Count { limit, nurses, variable });
        }
        Some(Self { counts, is_charged })
    }

    /// The covers that are variables, in order, each with its count from the nurses who stay.
    pub(super) fn multi_day(&self) -> impl Iterator<Item = (&'a CoverLimit, usize)> {
        self.counts.values().filter(|count| count.variable.is_some()).map(|count| (count.limit, count.nurses))
    }

    /// Counts a nurse in or out again, and returns what counting her in costs today.
    fn change(&mut self, duty: &Duty, inputs: &mut Inputs, step: i16) -> Cost {
        let mut increase = Cost::ZERO;
        for cover in &duty.covers {
            match self.counts.get_mut(cover) {
                Some(&mut Count { variable: Some(variable), .. }) => {
                    inputs[variable] = inputs[variable].wrapping_add_signed(step)
                }
                Some(count) => {
                    increase += count.limit.increase(count.nurses, 1);
                    count.nurses = count.nurses.wrapping_add_signed(step.into());
                }
                None => (),
            }
        }
        increase
    }
}

/// A depth-first walk over the choices of one nurse after another.
struct Placing<'a, 'b> {
    day: &'a DayChoices<'a>,
    counts: &'a mut Counts<'b>,
    /// How many tasks of each class are taken.
    filled: Vec<usize>,
    inputs: Inputs,
    assignments: Assignments,
    /// The best placing for each set of inputs, with its cost and, to break ties, its cost of cover.
    best: IndexMap<Inputs, ((Cost, Cost), Assignments)>,
}

impl Placing<'_, '_> {
    fn place(&mut self, variable: usize, own: Cost, cover: Cost, limits: &mut SolveLimits) -> Option<()> {
        let Some(choices) = self.day.choices.get(variable) else {
            let costs = (if self.counts.is_charged { own + cover } else { own }, cover);
            if self.best.get(&self.inputs).is_none_or(|&(best, _)| costs < best) {
                self.best.insert(self.inputs.clone(), (costs, self.assignments.clone()));
            }
            return limits.make(self.inputs.len(), self.best.len());
        };
        for choice in choices {
            self.inputs[variable] = choice.input;
            let Some((class, duty)) = choice.work else {
                self.place(variable + 1, own + choice.cost, cover, limits)?;
                continue;
            };
            let Some(&(task, saving)) = self.day.classes[class].get(self.filled[class]) else { continue };
            self.filled[class] += 1;
            self.assignments.push((task, self.day.nurses[variable]));
            let increase = self.counts.change(duty, &mut self.inputs, 1);
            self.place(variable + 1, own + choice.cost, cover + increase - saving, limits)?;
            self.counts.change(duty, &mut self.inputs, -1);
            self.assignments.pop();
            self.filled[class] -= 1;
        }
        Some(())
    }
}
