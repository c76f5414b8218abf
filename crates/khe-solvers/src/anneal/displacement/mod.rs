//! A search for a feasible timetable that never breaks a hard rule, but leaves some meets waiting for a time.
//!
//! A step takes a waiting item, and gives it the start and the rooms at which it displaces least. What it displaces
//! waits in turn. FET works in that way, by recursion. Here an item gains weight while it is difficult to place, as in
//! guided ejection search (Nagata and Bräysy, 2009), and may displace only a few times its own weight.

mod groups;
mod partial;
mod plan;
mod problem;
mod relations;
mod rooms;
mod slots;
mod tally;
#[cfg(test)]
mod tests;

use khe_platform::{Id, Solution, TimeId};

use self::partial::{NONE, Partial};
use self::plan::Planner;
pub(super) use self::problem::Problem;
use super::tuning::TUNING;
use crate::control::Random;

/// The ticks in a unit of work.
const TICKS: usize = 80;

/// What is left of the times that items of one class were displaced from one start.
#[derive(Clone, Copy, Default)]
struct Memory {
    /// The step before which none may return.
    tabu_until: u64,
    /// What displacing one from there again costs on top of its weight.
    extra_price: f32,
}

pub(super) struct Displacement<'a> {
    partial: Partial<'a>,
    planner: Planner,
    /// The items that have not been tried since the last restart, the most difficult last.
    untried: Vec<usize>,
    waiting: Vec<usize>,
    weights: Vec<f32>,
    /// For each class of items, and then each start.
    memory: Vec<Memory>,
    step: u64,
    next_restart: u64,
}

impl<'a> Displacement<'a> {
    /// Places the items that have no choice. Returns `None` if even those break a rule.
    pub(super) fn new(problem: &'a Problem, random: &mut Random) -> Option<Self> {
        let (items, mut partial, mut planner) = (&problem.items, Partial::new(problem), Planner::default());
        let is_fixed = |&index: &usize| items[index].starts.len() == 1 && !items[index].has_choice_of_rooms();
        let (fixed, mut untried): (Vec<_>, Vec<_>) = (0..items.len()).partition(is_fixed);
        for index in fixed {
            planner.plan(&mut partial, index, f32::INFINITY, |_| false, random).then_some(())?;
            partial.place(index, planner.best.start, &planner.best.rooms);
            partial.prices[index] = f32::INFINITY;
        }
        planner.wish_price = TUNING.displacement.wish_price;
        let difficulty = |&index: &usize| {
            let item = &items[index];
            let ruled_out = problem.relations.rivals[index]
                .iter()
                .map(|&(rival, _)| items[rival as usize].duration + item.duration - 1);
            (1 + ruled_out.sum::<usize>()) * problem.times / item.starts.len()
        };
        random.shuffle(&mut untried);
        untried.sort_by_cached_key(difficulty);
        partial.ticks += problem.work as usize * TICKS;
        let (weights, memory) = (vec![1.0; items.len()], vec![Memory::default(); items.len() * problem.times]);
        let next_restart = TUNING.displacement.first_restart * items.len() as u64;
        Some(Self { partial, planner, untried, waiting: Vec::new(), weights, memory, step: 0, next_restart })
    }

    /// The number of items that have no time.
    pub(super) fn unplaced(&self) -> usize {
        self.untried.len() + self.waiting.len()
    }

    /// Searches for about this much work, or until every item has a time. Returns the work.
    pub(super) fn search(&mut self, work: u64, random: &mut Random) -> u64 {
        while self.partial.ticks < work as usize * TICKS && self.unplaced() > 0 {
            let index =
                self.untried.pop().unwrap_or_else(|| self.waiting.swap_remove(random.below(self.waiting.len())));
            self.take_step(index, random);
        }
        1 + (std::mem::take(&mut self.partial.ticks) / TICKS) as u64
    }

    fn take_step(&mut self, index: usize, random: &mut Random) {
        let (tuning, problem) = (&TUNING.displacement, self.partial.problem);
        self.step += 1;
        let memory = &self.memory[problem.items[index].class * problem.times..];
        let is_tabu = |start: usize| memory[start].tabu_until > self.step;
        let limit = self.weights[index] * (1.0 + tuning.mean_surplus * random.exponential() as f32);
        let is_placed = self.planner.plan(&mut self.partial, index, limit, is_tabu, random);
        let plan = &self.planner.best;
        if !is_placed || !plan.displaced.is_empty() {
            self.weights[index] += tuning.weight_increase;
        }
        if is_placed {
            for other in plan.displaced.iter().map(|&other| other as usize) {
                let left = &mut self.memory[problem.items[other].class * problem.times + self.partial.remove(other)];
                left.tabu_until = self.step + 1 + random.below(tuning.tabu_tenure) as u64;
                left.extra_price += tuning.price_increase;
                self.waiting.push(other);
            }
            self.partial.place(index, plan.start, &plan.rooms);
            self.set_price(index);
        } else {
            self.waiting.push(index);
        }
        if self.step.is_multiple_of(tuning.decay_interval * problem.items.len() as u64) {
            self.decay();
        }
        if self.step == self.next_restart && self.unplaced() > 0 {
            self.restart(random);
        }
    }

    /// An early choice, such as the hour of many lessons that must share one, may be too dear to undo by displacing.
    /// The weights are kept, and the heaviest items choose first.
    fn restart(&mut self, random: &mut Random) {
        self.untried.append(&mut self.waiting);
        for index in 0..self.weights.len() {
            if self.partial.starts[index] != NONE && self.partial.prices[index].is_finite() {
                self.partial.remove(index);
                self.untried.push(index);
            }
        }
        random.shuffle(&mut self.untried);
        self.untried.sort_by(|&a, &b| self.weights[a].total_cmp(&self.weights[b]));
        self.planner.wish_price *= TUNING.displacement.wish_factor;
        self.next_restart += self.next_restart * TUNING.displacement.restart_growth_percent / 100;
    }

    fn set_price(&mut self, index: usize) {
        let (problem, start) = (self.partial.problem, self.partial.starts[index] as usize);
        let memory = self.memory[problem.items[index].class * problem.times + start];
        self.partial.prices[index] = self.weights[index] + memory.extra_price;
    }

    fn decay(&mut self) {
        let decayed =
            |it: f32| if it > TUNING.extra_weights.negligible { it * TUNING.displacement.decay_factor } else { 0.0 };
        self.memory.iter_mut().for_each(|it| it.extra_price = decayed(it.extra_price));
        for index in 0..self.weights.len() {
            self.weights[index] = 1.0 + decayed(self.weights[index] - 1.0);
            if self.partial.starts[index] != NONE && self.partial.prices[index].is_finite() {
                self.set_price(index);
            }
        }
    }

    /// Gives a copy of the model's blank solution the times and the rooms so far.
    pub(super) fn fill(&self, solution: &mut Solution) {
        for (index, item) in self.partial.problem.items.iter().enumerate() {
            if self.partial.starts[index] != NONE {
                // What is preassigned refuses these changes, and is in its place already.
                _ = solution.move_meet(item.meet, TimeId::new(self.partial.starts[index] as usize));
                item.slots
                    .iter()
                    .zip(&self.partial.rooms[index])
                    .for_each(|(slot, &it)| _ = solution.move_task(slot.task, it));
            }
        }
    }
}
