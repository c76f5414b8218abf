//! What ejection chains have tried, and what came of it.

use std::collections::BTreeMap;

use super::DefectKind;

/// How often something was tried, and how often it lay on a chain that improved the solution.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Count {
    /// All tries.
    pub total: u64,
    /// The successful ones.
    pub successful: u64,
}

impl Count {
    fn add(&mut self, other: Self) {
        self.total += other.total;
        self.successful += other.successful;
    }

    fn of(success: bool) -> Self {
        Self { total: 1, successful: success.into() }
    }
}

/// How often each number came up.
pub type Histogram = BTreeMap<usize, u64>;

/// The record of some ejection chain repairs. A [`Context`](crate::Context) gathers one for times and one for
/// resources.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statistics {
    /// By kind of defect: the calls of its augment function, and its repairs by name.
    kinds: Vec<(Count, Vec<(&'static str, Count)>)>,
    /// Improvements by the number of their repairs.
    pub repairs_per_improvement: Histogram,
    /// Improvements by the number of augments that it took to find them.
    pub augments_per_improvement: Histogram,
    /// The Kempe moves of those improvements by the number of meets that they moved.
    pub meets_per_kempe_move: Histogram,
    /// The same moves by the number of their phases.
    pub phases_per_kempe_move: Histogram,
}

impl Statistics {
    /// The calls of each augment function that was called.
    pub fn augments(&self) -> impl Iterator<Item = (DefectKind, Count)> {
        DefectKind::ALL.iter().zip(&self.kinds).map(|(&kind, row)| (kind, row.0)).filter(|(_, count)| count.total > 0)
    }

    /// The repairs that each augment function made, by name.
    pub fn repairs(&self) -> impl Iterator<Item = (DefectKind, &'static str, Count)> {
        let rows = DefectKind::ALL.iter().zip(&self.kinds);
        rows.flat_map(|(&kind, row)| row.1.iter().map(move |&(name, count)| (kind, name, count)))
    }

    /// Adds another record to this one.
    pub fn absorb(&mut self, other: &Self) {
        other.augments().for_each(|(kind, count)| self.row(kind).0.add(count));
        other.repairs().for_each(|(kind, name, count)| self.repair(kind, name).add(count));
        for (own, more) in [
            (&mut self.repairs_per_improvement, &other.repairs_per_improvement),
            (&mut self.augments_per_improvement, &other.augments_per_improvement),
            (&mut self.meets_per_kempe_move, &other.meets_per_kempe_move),
            (&mut self.phases_per_kempe_move, &other.phases_per_kempe_move),
        ] {
            more.iter().for_each(|(&number, count)| *own.entry(number).or_default() += count);
        }
    }

    pub(crate) fn count_augment(&mut self, kind: DefectKind, success: bool) {
        self.row(kind).0.add(Count::of(success));
    }

    pub(crate) fn count_repair(&mut self, kind: DefectKind, name: &'static str, success: bool) {
        self.repair(kind, name).add(Count::of(success));
    }

    fn row(&mut self, kind: DefectKind) -> &mut (Count, Vec<(&'static str, Count)>) {
        if self.kinds.is_empty() {
            self.kinds.resize_with(DefectKind::ALL.len(), Default::default);
        }
        &mut self.kinds[kind as usize]
    }

    fn repair(&mut self, kind: DefectKind, name: &'static str) -> &mut Count {
        let repairs = &mut self.row(kind).1;
        let index = repairs.iter().position(|&(known, _)| std::ptr::eq(known, name) || known == name);
        let index = index.unwrap_or_else(|| {
            repairs.push((name, Count::default()));
            repairs.len() - 1
        });
        &mut repairs[index].1
    }
}
