//! What all searches of one ward share.

use khe_platform::{Cost, Timetable};

use super::scale::Scale;
use crate::control::Budget;
use crate::lagrangian::automaton::Library;
use crate::lagrangian::planner::{Planner, Row};
use crate::model::ward::Ward;

/// A nurse.
pub(super) struct Member<'a> {
    pub(super) planner: Planner<'a>,
    /// The covers that count each choice, made up to `width` with the one that stands for none.
    covers: Vec<u32>,
    width: usize,
}

impl<'a> Member<'a> {
    fn new(planner: Planner<'a>, none: u32) -> Self {
        let covers = || (0..planner.choices.len() as u32).map(|choice| &planner.duty(choice).covers);
        let width = covers().map(|covers| covers.len()).fold(1, usize::max);
        let covers = covers().flat_map(|it| it.iter().copied().chain(std::iter::repeat(none)).take(width)).collect();
        Self { planner, covers, width }
    }

    /// The same number for each day, so that two rows compare place by place.
    pub(super) fn covers_of(&self, row: &Row) -> Vec<u32> {
        row.choices.iter().flat_map(|&it| &self.covers[it as usize * self.width..][..self.width]).copied().collect()
    }

    /// Each choice's own cost, less what its covers pay.
    pub(super) fn price_choices(&self, cover_prices: &[f32], prices: &mut Vec<f32>) {
        let pay = |covers: &[u32]| covers.iter().map(|&cover| cover_prices[cover as usize]).sum::<f32>();
        prices.clear();
        prices.extend(
            self.planner.choices.iter().zip(self.covers.chunks(self.width)).map(|(it, all)| it.cost - pay(all)),
        );
    }
}

/// A row for each nurse.
#[derive(Clone)]
pub(super) struct Draft {
    pub(super) rows: Vec<Row>,
    pub(super) cost: Cost,
}

pub(super) struct Staff<'a> {
    pub(super) ward: &'a Ward,
    pub(super) members: Vec<Member<'a>>,
    pub(super) scale: Scale,
    /// As [`Ward::costs_with_spares`].
    pub(super) cover_costs: Vec<Vec<Cost>>,
}

impl<'a> Staff<'a> {
    /// `None` if some nurse has no [`Planner`].
    pub(super) fn new(ward: &'a Ward, budget: &Budget) -> Option<Self> {
        let mut library = Library::default();
        let member =
            |nurse| Some(Member::new(Planner::new(ward, nurse, &mut library, budget)?, ward.covers.len() as u32));
        Some(Self {
            ward,
            members: ward.nurses.iter().map(member).collect::<Option<_>>()?,
            scale: Scale::new(&ward.instance),
            cover_costs: ward.costs_with_spares(),
        })
    }

    /// What one more nurse would save a cover that has `count`.
    pub(super) fn worth(&self, cover: usize, count: usize) -> f32 {
        let Some(costs) = self.cover_costs.get(cover) else { return 0.0 };
        costs.get(count + 1).map_or(-self.scale.hard, |&next| self.scale.value(costs[count] - next)) as f32
    }

    /// The cost of a roster, given each row with its covers.
    pub(super) fn cost<'r>(&self, rows: impl Iterator<Item = (&'r Row, &'r [u32])>) -> Cost {
        let (mut counts, mut soft) = (vec![0; self.ward.covers.len() + 1], 0);
        for (row, covers) in rows {
            soft += row.cost;
            covers.iter().for_each(|&cover| counts[cover as usize] += 1);
        }
        self.ward.cover_cost(&mut counts) + Cost::new(0, soft)
    }

    pub(super) fn timetable(&self, draft: &Draft) -> Timetable {
        let duties = |(member, row): (&Member, &Row)| {
            row.choices.iter().map(|&choice| member.planner.choices[choice as usize].duty).collect()
        };
        self.ward.timetable(&self.members.iter().zip(&draft.rows).map(duties).collect())
    }
}
