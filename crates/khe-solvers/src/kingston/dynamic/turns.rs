//! The ways to place the open nurses on one day.
//!
//! Equivalent tasks form a class, which is filled dearest first. Placings that give every nurse the same shift differ
//! in nothing that later days can see, so only the cheapest of them becomes a turn.

use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;
use indexmap::IndexMap;
use khe_platform::{Cost, Id, ResourceId, Solution, TaskId};

use super::Quota;
use super::effort::Effort;
use super::opening::{Opening, is_loose};
use super::programme::{Assignments, Inputs, Turn};
use crate::model::ward::{Duty, OFF};

/// Open tasks of one post that allow the same open nurses, dearest first, with what each costs while it is open.
type Class = Vec<(TaskId, Cost)>;

struct Choice<'a> {
    input: u16,
    cost: Cost,
    /// A class and her duty in it, unless she takes no new task.
    work: Option<(usize, &'a Duty)>,
}

/// What each open nurse could do on one day.
pub(super) struct Menu<'a> {
    nurses: &'a [ResourceId],
    classes: Vec<Class>,
    choices: Vec<Vec<Choice<'a>>>,
    /// The shift that each input of each nurse stands for.
    pub(super) shifts: Vec<Vec<u8>>,
}

impl<'a> Menu<'a> {
    pub(super) fn new(
        opening: &'a Opening,
        solution: &Solution,
        day: usize,
        ceiling: Cost,
        effort: &mut Effort,
    ) -> Option<Self> {
        let (solver, nurses) = (opening.solver, &opening.nurses[..]);
        let mut menu = Self { nurses, classes: Vec::new(), choices: Vec::new(), shifts: Vec::new() };
        // For each post, its classes by whom they allow.
        let mut classes_of: BTreeMap<u32, IndexMap<FixedBitSet, usize>> = BTreeMap::new();
        for (actor, &nurse) in nurses.iter().enumerate() {
            let duties = &solver.ward.nurses[nurse.index()].duties[day];
            if let Some(post) = opening.kept[actor][day] {
                let cost = solver.duty(nurse, post).map_or(Cost::ZERO, |duty| duty.cost);
                menu.choices.push(vec![Choice { input: 0, cost, work: None }]);
                menu.shifts.push(vec![solver.posts[post as usize].shift]);
                continue;
            }
            let (mut choices, mut shifts) = (vec![Choice { input: 0, cost: duties[0].cost, work: None }], vec![OFF]);
            for (post, duty) in duties.iter().filter(|it| it.cost <= ceiling).filter_map(|it| Some((it.post?, it))) {
                let classes = classes_of.entry(post).or_insert_with(|| menu.classify(opening, solution, post));
                for (_, &class) in classes.iter().filter(|(allows, _)| allows[actor]) {
                    // Duties come in order of shift.
                    shifts.extend((shifts.last() != Some(&duty.shift)).then_some(duty.shift));
                    choices.push(Choice { input: shifts.len() as u16 - 1, cost: duty.cost, work: Some((class, duty)) });
                }
                effort.spend(8 + 2 * solver.posts[post as usize].tasks.len())?;
            }
            menu.choices.push(choices);
            menu.shifts.push(shifts);
        }
        Some(menu)
    }

    fn classify(&mut self, opening: &Opening, solution: &Solution, post: u32) -> IndexMap<FixedBitSet, usize> {
        let (solver, post) = (opening.solver, post as usize);
        let (mut classes, mut allows) = (IndexMap::new(), FixedBitSet::with_capacity(self.nurses.len()));
        for (&task, &cost) in solver.posts[post].tasks.iter().zip(&solver.ward.posts[post].open_costs) {
            if solution.task(task).resource().is_some() || !is_loose(solution, task) {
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

    pub(super) fn turns(&self, counts: &mut Counts, effort: &mut Effort) -> Option<Vec<Turn>> {
        let inputs = Inputs::from_elem(0, self.nurses.len() + counts.lasting().count());
        let (filled, assignments) = (vec![0; self.classes.len()], Assignments::new());
        let mut placing = Placing { menu: self, counts, filled, inputs, assignments, best: IndexMap::new() };
        placing.place(0, Cost::ZERO, Cost::ZERO, effort)?;
        let turn = |(inputs, ((cost, _), assignments))| Turn { inputs, cost, assignments };
        Some(placing.best.into_iter().map(turn).collect())
    }
}

/// The covers that open nurses can add to.
pub(super) struct Counts<'a> {
    counts: BTreeMap<u32, Count<'a>>,
    /// Whether the cost of cover is minimised, and does not just break ties.
    is_charged: bool,
}

struct Count<'a> {
    quota: &'a Quota,
    nurses: usize,
    /// If it spans several open days.
    actor: Option<usize>,
}

impl<'a> Counts<'a> {
    pub(super) fn new(
        opening: &Opening<'a>,
        solution: &Solution,
        menus: &[Menu],
        is_charged: bool,
        effort: &mut Effort,
    ) -> Option<Self> {
        let solver = opening.solver;
        // The first and the last day of each.
        let mut days = BTreeMap::new();
        for (day, menu) in menus.iter().enumerate() {
            for &cover in menu.choices.iter().flatten().filter_map(|it| it.work).flat_map(|(_, duty)| &duty.covers) {
                days.entry(cover).or_insert((day, day)).1 = day;
            }
        }
        let (mut counts, mut actors) = (BTreeMap::new(), opening.nurses.len()..);
        for (cover, (first, last)) in days {
            let (quota, mut nurses) = (&solver.quotas[cover as usize], 0);
            if quota.costs.iter().all(|&cost| cost == Cost::ZERO) {
                continue;
            }
            for &post in &quota.posts {
                let tasks = &solver.posts[post as usize].tasks;
                let duties = tasks.iter().filter_map(|&task| solver.duty(solution.task(task).resource()?, post));
                nurses += duties.flat_map(|duty| &duty.covers).filter(|&&it| it == cover).count();
                effort.spend(4 * tasks.len())?;
            }
            let actor = if is_charged && first < last { actors.next() } else { None };
            counts.insert(cover, Count { quota, nurses, actor });
        }
        Some(Self { counts, is_charged })
    }

    /// Those that are actors, in order, each with its count from the nurses who stay.
    pub(super) fn lasting(&self) -> impl Iterator<Item = (&'a Quota, usize)> {
        self.counts.values().filter(|count| count.actor.is_some()).map(|count| (count.quota, count.nurses))
    }

    /// Counts a nurse in or out again, and returns what counting her in costs today.
    fn change(&mut self, duty: &Duty, inputs: &mut Inputs, step: i16) -> Cost {
        let mut rise = Cost::ZERO;
        for cover in &duty.covers {
            match self.counts.get_mut(cover) {
                Some(&mut Count { actor: Some(actor), .. }) => inputs[actor] = inputs[actor].wrapping_add_signed(step),
                Some(count) => {
                    rise += count.quota.rise(count.nurses, 1);
                    count.nurses = count.nurses.wrapping_add_signed(step.into());
                }
                None => (),
            }
        }
        rise
    }
}

/// A depth-first walk over the choices of one nurse after another.
struct Placing<'a, 'b> {
    menu: &'a Menu<'a>,
    counts: &'a mut Counts<'b>,
    /// How many tasks of each class are taken.
    filled: Vec<usize>,
    inputs: Inputs,
    assignments: Assignments,
    /// With the cost, and that of cover to break ties.
    best: IndexMap<Inputs, ((Cost, Cost), Assignments)>,
}

impl Placing<'_, '_> {
    fn place(&mut self, actor: usize, own: Cost, cover: Cost, effort: &mut Effort) -> Option<()> {
        let Some(choices) = self.menu.choices.get(actor) else {
            let costs = (if self.counts.is_charged { own + cover } else { own }, cover);
            if self.best.get(&self.inputs).is_none_or(|&(best, _)| costs < best) {
                self.best.insert(self.inputs.clone(), (costs, self.assignments.clone()));
            }
            return effort.make(self.inputs.len(), self.best.len());
        };
        for choice in choices {
            self.inputs[actor] = choice.input;
            let Some((class, duty)) = choice.work else {
                self.place(actor + 1, own + choice.cost, cover, effort)?;
                continue;
            };
            let Some(&(task, saving)) = self.menu.classes[class].get(self.filled[class]) else { continue };
            self.filled[class] += 1;
            self.assignments.push((task, self.menu.nurses[actor]));
            let rise = self.counts.change(duty, &mut self.inputs, 1);
            self.place(actor + 1, own + choice.cost, cover + rise - saving, effort)?;
            self.counts.change(duty, &mut self.inputs, -1);
            self.assignments.pop();
            self.filled[class] -= 1;
        }
        Some(())
    }
}
