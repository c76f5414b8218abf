//! A ward decomposed into one block for each nurse, linked only by cover. All searches of the ward share this.

use khe_platform::{Cost, Timetable};

use super::scale::Scale;
use crate::control::Budget;
use crate::lagrangian::automaton::LayerCache;
use crate::lagrangian::pricing::{Pricer, Schedule, Workspace};
use crate::model::ward::Ward;

/// One nurse's pricing subproblem, and its links to the covers.
pub(super) struct Block<'a> {
    pub(super) pricer: Pricer<'a>,
    /// The covers that count each choice, padded to `width` with the dummy cover.
    covers: Vec<u32>,
    width: usize,
}

impl<'a> Block<'a> {
    fn new(pricer: Pricer<'a>, none: u32) -> Self {
        let covers = || (0..pricer.choices.len() as u32).map(|choice| &pricer.duty(choice).covers);
        let width = covers().map(|covers| covers.len()).fold(1, usize::max);
        let covers = covers().flat_map(|it| it.iter().copied().chain(std::iter::repeat(none)).take(width)).collect();
        Self { pricer, covers, width }
    }

    /// The covers that a schedule supplies. Every day has `width` of them, so two schedules compare entry by entry.
    pub(super) fn covers_of(&self, schedule: &Schedule) -> Vec<u32> {
        let of_choice = |&choice: &u32| &self.covers[choice as usize * self.width..][..self.width];
        schedule.choices.iter().flat_map(of_choice).copied().collect()
    }

    /// Sets each choice's price to its own cost, less the prices of the covers that it supplies.
    pub(super) fn price_choices(&self, cover_prices: &[f32], space: &mut Workspace) {
        let earned = |covers: &[u32]| covers.iter().map(|&cover| cover_prices[cover as usize]).sum::<f32>();
        let choices = self.pricer.choices.iter().zip(self.covers.chunks(self.width));
        space.prices.clear();
        space.prices.extend(choices.map(|(choice, covers)| choice.cost - earned(covers)));
    }
}

/// A whole roster: one schedule for each nurse.
#[derive(Clone)]
pub(super) struct Candidate {
    pub(super) schedules: Vec<Schedule>,
    pub(super) cost: Cost,
}

pub(super) struct Problem<'a> {
    pub(super) ward: &'a Ward,
    pub(super) blocks: Vec<Block<'a>>,
    pub(super) scale: Scale,
    /// Each cover's cost by number of nurses, from [`Ward::costs_with_spares`].
    pub(super) cover_costs: Vec<Vec<Cost>>,
}

impl<'a> Problem<'a> {
    /// `None` if some nurse has no [`Pricer`].
    pub(super) fn new(ward: &'a Ward, budget: &Budget) -> Option<Self> {
        let mut cache = LayerCache::default();
        let block = |nurse| Some(Block::new(Pricer::new(ward, nurse, &mut cache, budget)?, ward.covers.len() as u32));
        let blocks = ward.nurses.iter().map(block).collect::<Option<_>>()?;
        Some(Self { ward, blocks, scale: Scale::new(&ward.instance), cover_costs: ward.costs_with_spares() })
    }

    /// What one more nurse would save a cover that has `count`.
    pub(super) fn saving(&self, cover: usize, count: usize) -> f32 {
        let Some(costs) = self.cover_costs.get(cover) else { return 0.0 };
        costs.get(count + 1).map_or(-self.scale.hard, |&next| self.scale.value(costs[count] - next)) as f32
    }

    /// The cost of a roster, given each schedule with its covers.
    pub(super) fn cost<'r>(&self, schedules: impl Iterator<Item = (&'r Schedule, &'r [u32])>) -> Cost {
        let (mut counts, mut soft) = (vec![0; self.ward.covers.len() + 1], 0);
        for (schedule, covers) in schedules {
            soft += schedule.cost;
            covers.iter().for_each(|&cover| counts[cover as usize] += 1);
        }
        self.ward.cover_cost(&mut counts) + Cost::new(0, soft)
    }

    pub(super) fn timetable(&self, candidate: &Candidate) -> Timetable {
        let duties = |(block, schedule): (&Block, &Schedule)| {
            schedule.choices.iter().map(|&choice| block.pricer.choices[choice as usize].duty).collect()
        };
        self.ward.timetable(&self.blocks.iter().zip(&candidate.schedules).map(duties).collect())
    }
}
