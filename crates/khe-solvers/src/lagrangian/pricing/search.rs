//! One market and its nurses, round after round.

use crossbeam::queue::SegQueue;

use super::market::Market;
use super::pool::Pool;
use super::schedule::Climate;
use super::staff::{Draft, Member, Staff};
use crate::control::race::in_parallel;
use crate::control::{Budget, Random};
use crate::lagrangian::planner::{Effort, Multipliers, Row, Workspace};

/// A round has this many sweeps, in each of which every nurse trades. Each nurse plans once in a round.
pub(super) const SWEEPS: usize = 20;
/// How far an anchor moves towards its price in a sweep.
const ANCHOR_PACE: f32 = 0.1;
/// Steps of about one instruction, in a unit of the budget's work.
const OPERATIONS_PER_WORK: u64 = 500;
/// Tries at a nurse's first row, each looking harder than the last.
const FIRST_TRIES: u32 = 8;
/// How hard a nurse usually looks. Many narrow plans gain more than a few wide ones.
const CORRIDOR_CELLS: usize = 48;
const BEAM_WIDTH: usize = 16;
/// The most that is added at random to a price, as a share of a typical weight.
const NOISE: f64 = 0.001;

/// A nurse, in one search.
#[derive(Clone)]
pub(super) struct Trader {
    pub(super) pool: Pool,
    pub(super) multipliers: Multipliers,
    random: Random,
}

/// One thread's memory.
#[derive(Default)]
pub(super) struct Desk {
    pub(super) space: Workspace,
    pub(super) prices: Vec<f32>,
}

impl Trader {
    /// New rows, at the market's prices.
    fn plan(
        &mut self,
        member: &Member,
        market: &Market,
        loyalty: f32,
        noise: f32,
        harder: u32,
        desk: &mut Desk,
    ) -> Vec<Row> {
        member.price_choices(market.prices(), &mut desk.prices);
        // Many rows tie, and nurses with the same contract would all choose the same one.
        desk.prices.iter_mut().for_each(|price| *price += noise * self.random.fraction());
        for entry in self.pool.in_use() {
            entry.row.choices.iter().for_each(|&choice| desk.prices[choice as usize] -= loyalty * entry.weight);
        }
        let near = self.pool.heaviest().map(|entry| &entry.row);
        let effort = effort(near, harder);
        member.planner.plan(&desk.prices, &mut self.multipliers, effort, &mut desk.space)
    }
}

pub(super) struct Search<'a> {
    pub(super) staff: &'a Staff<'a>,
    pub(super) market: Market,
    pub(super) traders: Vec<Trader>,
    /// One for each thread on which its nurses plan.
    pub(super) desks: Vec<Desk>,
    /// Those of trading. The desks count their own.
    operations: u64,
}

impl<'a> Search<'a> {
    /// Gives each nurse in turn her cheapest row. `None` if one has none, or the budget is interrupted.
    pub(super) fn new(staff: &'a Staff<'a>, seed: u64, budget: &Budget) -> Option<Self> {
        let (mut market, mut desk, mut traders) =
            (Market::new(&staff.cover_costs, &staff.scale), Desk::default(), Vec::new());
        for (member, stream) in staff.members.iter().zip(0..) {
            let multipliers = member.planner.multipliers(staff.scale.typical as f32);
            let mut trader = Trader { pool: Pool::default(), multipliers, random: Random::new(seed, stream) };
            let mut tries = (0..FIRST_TRIES).take_while(|_| !budget.is_interrupted());
            let row =
                tries.find_map(|harder| trader.plan(member, &market, 0.0, noise(staff), harder, &mut desk).pop())?;
            trader.pool.add(row, member, &mut market);
            traders.push(trader);
        }
        Some(Self { staff, market, traders, desks: vec![desk], operations: 0 })
    }

    /// The same search, with other random choices from here on.
    pub(super) fn fork(&self, seed: u64, fork: u64) -> Self {
        let mut traders = self.traders.clone();
        (fork << 32..).zip(&mut traders).for_each(|(stream, trader)| trader.random = Random::new(seed, stream));
        let operations = self.work() * OPERATIONS_PER_WORK;
        Self { staff: self.staff, market: self.market.clone(), traders, desks: vec![Desk::default()], operations }
    }

    /// For each thread.
    pub(super) fn work(&self) -> u64 {
        let planning: u64 = self.desks.iter().map(|desk| desk.space.operations).sum();
        (self.operations + planning / self.desks.len() as u64) / OPERATIONS_PER_WORK
    }

    pub(super) fn round(&mut self, climate: Climate, budget: &Budget) {
        let (staff, threads) = (self.staff, self.desks.len());
        let turn = |nurse: usize| nurse / threads % SWEEPS;
        for sweep in 0..SWEEPS {
            if budget.is_interrupted() {
                return;
            }
            self.market.settle(ANCHOR_PACE, climate.stiffness);
            self.operations += 12 * self.market.prices().len() as u64;
            let mut planned =
                if threads > 1 { self.plan_together(|it| turn(it) == sweep, climate) } else { Vec::new() };
            for (nurse, (trader, member)) in self.traders.iter_mut().zip(&staff.members).enumerate() {
                if turn(nurse) == sweep {
                    let desk = &mut self.desks[0];
                    let plan = || trader.plan(member, &self.market, climate.loyalty, noise(staff), 0, desk);
                    let rows = planned.pop().unwrap_or_else(plan);
                    trader.pool.prune();
                    rows.into_iter().for_each(|row| trader.pool.add(row, member, &mut self.market));
                }
                self.operations += 2 * trader.pool.trade(&mut self.market, climate.loyalty);
            }
        }
    }

    /// The chosen nurses' new rows, the last nurse's first. Which thread plans for whom changes nothing.
    fn plan_together(&mut self, is_chosen: impl Fn(usize) -> bool, climate: Climate) -> Vec<Vec<Row>> {
        let (staff, market) = (self.staff, &self.market);
        let queue = SegQueue::new();
        self.traders.iter_mut().enumerate().filter(|&(nurse, _)| is_chosen(nurse)).for_each(|it| queue.push(it));
        let plans = in_parallel(&mut self.desks, |desk| {
            let plan = |(nurse, trader): (usize, &mut Trader)| {
                (nurse, trader.plan(&staff.members[nurse], market, climate.loyalty, noise(staff), 0, desk))
            };
            std::iter::from_fn(|| queue.pop()).map(plan).collect::<Vec<_>>()
        });
        let mut plans: Vec<_> = plans.into_iter().flatten().collect();
        plans.sort_by_key(|&(nurse, _)| nurse);
        plans.into_iter().rev().map(|(_, rows)| rows).collect()
    }

    /// The roster of each nurse's heaviest row, unless `rival` is as good.
    pub(super) fn draft(&self, rival: Option<&Draft>) -> Option<Draft> {
        let heaviest = || self.traders.iter().filter_map(|trader| trader.pool.heaviest());
        let cost = self.staff.cost(heaviest().map(|entry| (&entry.row, &entry.covers[..])));
        rival
            .is_none_or(|it| cost < it.cost)
            .then(|| Draft { rows: heaviest().map(|it| it.row.clone()).collect(), cost })
    }
}

pub(super) fn effort(near: Option<&Row>, harder: u32) -> Effort<'_> {
    Effort { cells: CORRIDOR_CELLS << harder, near, beam: BEAM_WIDTH << (harder / 2) }
}

fn noise(staff: &Staff) -> f32 {
    (NOISE * staff.scale.typical) as f32
}
