//! One search: the dual prices and every nurse's columns, improved round by round.

use crossbeam::queue::SegQueue;

use super::columns::ColumnPool;
use super::duals::Duals;
use super::pass::Parameters;
use super::problem::{Block, Candidate, Problem};
use crate::control::{Budget, Random, in_parallel};
use crate::lagrangian::pricing::{Effort, Multipliers, Schedule, Workspace};
use crate::lagrangian::tuning::TUNING;

/// This many steps, each of about one instruction, make one unit of the budget's work.
const OPERATIONS_PER_WORK: u64 = 500;

/// What one search holds for one nurse.
#[derive(Clone)]
pub(super) struct NurseState {
    pub(super) pool: ColumnPool,
    pub(super) multipliers: Multipliers,
    random: Random,
    /// The most that is added at random to a price.
    noise: f32,
}

impl NurseState {
    /// Solves the nurse's pricing subproblem at the present dual prices, and returns the schedules found.
    fn generate(
        &mut self,
        block: &Block,
        duals: &Duals,
        proximal: f32,
        retries: u32,
        space: &mut Workspace,
    ) -> Vec<Schedule> {
        block.price_choices(duals.prices(), space);
        // Many schedules tie, and without noise the nurses with the same contract would all choose the same one.
        space.prices.iter_mut().for_each(|price| *price += self.noise * self.random.fraction());
        for column in self.pool.in_use() {
            column.schedule.choices.iter().for_each(|&it| space.prices[it as usize] -= proximal * column.weight);
        }
        let effort = Effort::new(self.pool.heaviest().map(|column| &column.schedule), retries);
        block.pricer.solve(&mut self.multipliers, effort, space)
    }
}

pub(super) struct Search<'a> {
    pub(super) problem: &'a Problem<'a>,
    pub(super) duals: Duals,
    pub(super) nurses: Vec<NurseState>,
    /// One for each thread that solves this search's pricing subproblems.
    pub(super) spaces: Vec<Workspace>,
    /// The operations of the master problem. Each [`Workspace`] counts those of its own pricing.
    operations: u64,
}

impl<'a> Search<'a> {
    /// Gives each nurse in turn her cheapest schedule. `None` if one has none, or the budget is interrupted.
    pub(super) fn new(problem: &'a Problem<'a>, seed: u64, budget: &Budget) -> Option<Self> {
        let (mut duals, mut space) = (Duals::new(&problem.cover_costs, &problem.scale), Workspace::default());
        let (mut nurses, noise) = (Vec::new(), (TUNING.price_noise * problem.scale.typical) as f32);
        for (block, stream) in problem.blocks.iter().zip(0..) {
            let multipliers = block.pricer.multipliers(problem.scale.typical as f32);
            let random = Random::new(seed, stream);
            let mut state = NurseState { pool: ColumnPool::default(), multipliers, random, noise };
            let mut tries = (0..TUNING.first_schedule_tries).take_while(|_| !budget.is_interrupted());
            let schedule = tries.find_map(|retries| state.generate(block, &duals, 0.0, retries, &mut space).pop())?;
            state.pool.add(schedule, block, &mut duals);
            nurses.push(state);
        }
        Some(Self { problem, duals, nurses, spaces: vec![space], operations: 0 })
    }

    /// A copy of the search that draws other random numbers from here on.
    pub(super) fn fork(&self, seed: u64, fork: u64) -> Self {
        let mut nurses = self.nurses.clone();
        (fork << 32..).zip(&mut nurses).for_each(|(stream, state)| state.random = Random::new(seed, stream));
        let operations = self.work() * OPERATIONS_PER_WORK;
        let (duals, spaces) = (self.duals.clone(), vec![Workspace::default()]);
        Self { problem: self.problem, duals, nurses, spaces, operations }
    }

    /// The work done so far, with the pricing averaged over the threads.
    pub(super) fn work(&self) -> u64 {
        let pricing: u64 = self.spaces.iter().map(|space| space.operations).sum();
        (self.operations + pricing / self.spaces.len() as u64) / OPERATIONS_PER_WORK
    }

    pub(super) fn round(&mut self, Parameters { penalty, proximal }: Parameters, budget: &Budget) {
        let (problem, threads) = (self.problem, self.spaces.len());
        let turn = |nurse: usize| nurse / threads % TUNING.sweeps_per_round;
        for sweep in 0..TUNING.sweeps_per_round {
            if budget.is_interrupted() {
                return;
            }
            self.duals.update_multipliers(TUNING.multiplier_step, penalty);
            self.operations += 12 * self.duals.prices().len() as u64;
            let mut generated = if threads > 1 {
                self.generate_in_parallel(|it| turn(it) == sweep, proximal, budget)
            } else {
                Vec::new()
            };
            for (nurse, (state, block)) in self.nurses.iter_mut().zip(&problem.blocks).enumerate() {
                if turn(nurse) == sweep && !budget.is_interrupted() {
                    let generate = || state.generate(block, &self.duals, proximal, 0, &mut self.spaces[0]);
                    let schedules = generated.pop().unwrap_or_else(generate);
                    state.pool.prune();
                    schedules.into_iter().for_each(|schedule| state.pool.add(schedule, block, &mut self.duals));
                }
                self.operations += 2 * state.pool.rebalance(&mut self.duals, proximal);
            }
        }
    }

    /// The chosen nurses' new schedules, the last nurse's first. They do not depend on which thread serves which nurse.
    fn generate_in_parallel(
        &mut self,
        is_chosen: impl Fn(usize) -> bool,
        proximal: f32,
        budget: &Budget,
    ) -> Vec<Vec<Schedule>> {
        let (problem, duals) = (self.problem, &self.duals);
        let queue = SegQueue::new();
        self.nurses.iter_mut().enumerate().filter(|&(nurse, _)| is_chosen(nurse)).for_each(|it| queue.push(it));
        let results = in_parallel(&mut self.spaces, |space| {
            let generate = |(nurse, state): (usize, &mut NurseState)| {
                let generate = || state.generate(&problem.blocks[nurse], duals, proximal, 0, space);
                (nurse, (!budget.is_interrupted()).then(generate).unwrap_or_default())
            };
            std::iter::from_fn(|| queue.pop()).map(generate).collect::<Vec<_>>()
        });
        let mut results: Vec<_> = results.into_iter().flatten().collect();
        results.sort_by_key(|&(nurse, _)| nurse);
        results.into_iter().rev().map(|(_, schedules)| schedules).collect()
    }

    /// The roster of each nurse's heaviest column, unless `incumbent` is at least as good.
    pub(super) fn rounded(&self, incumbent: Option<&Candidate>) -> Option<Candidate> {
        let heaviest = || self.nurses.iter().filter_map(|state| state.pool.heaviest());
        let cost = self.problem.cost(heaviest().map(|column| (&column.schedule, &column.covers[..])));
        let schedules = || heaviest().map(|column| column.schedule.clone()).collect();
        incumbent.is_none_or(|it| cost < it.cost).then(|| Candidate { schedules: schedules(), cost })
    }
}
