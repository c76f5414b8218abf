//! The table of capacities. A row has a place for each time, and a cell is one capacity over some of those places.

use std::ops::Range;

use khe_platform::Cost;
use smallvec::SmallVec;

use super::{Item, TUNING};

/// Amounts add up exactly. They are floats only so that every processor can weigh several times at once.
pub(super) struct Table {
    times: usize,
    /// For each place: its cell, and copies of that cell's spare capacity and penalty weight.
    cell_at: Vec<Option<u32>>,
    slack: Vec<f32>,
    weight: Vec<f32>,
    cells: Vec<Cell>,
    overfull: Vec<usize>,
    /// The cells that have extra weight.
    with_extra: Vec<usize>,
    cost: Cost,
    /// The work since [`Self::take_work`], in small fractions of a unit.
    ticks: u64,
}

struct Cell {
    /// The cell's places in the table's lists.
    places: SmallVec<[u32; 6]>,
    /// The variables that take up some of the capacity.
    occupants: SmallVec<[usize; 3]>,
    /// The cost of each unit too many.
    cost: Cost,
    base_weight: f32,
    extra_weight: f32,
}

impl Table {
    pub(super) fn new(times: usize) -> Self {
        let (cell_at, slack, weight, cells, overfull, with_extra) = Default::default();
        Self { times, cell_at, slack, weight, cells, overfull, with_extra, cost: Cost::ZERO, ticks: 0 }
    }

    pub(super) fn size(&self) -> usize {
        self.slack.len()
    }

    /// Adds a row, and returns its first place. Each cell has some times and a capacity. A cell that overlaps an
    /// earlier one is left out.
    pub(super) fn add_row(
        &mut self,
        cells: impl Iterator<Item = (Vec<usize>, u32)>,
        cost: Cost,
        base_weight: f32,
    ) -> usize {
        let row = self.slack.len();
        self.cell_at.resize(row + self.times, None);
        self.slack.resize(row + self.times, 0.0);
        self.weight.resize(row + self.times, 0.0);
        for (times, capacity) in cells {
            if !times.is_empty() && times.iter().all(|time| self.cell_at[row + time].is_none()) {
                for place in times.iter().map(|time| row + time) {
                    self.cell_at[place] = Some(self.cells.len() as u32);
                    (self.slack[place], self.weight[place]) = (capacity.min(1 << 20) as f32, base_weight);
                }
                let places = times.iter().map(|time| (row + time) as u32).collect();
                self.cells.push(Cell { places, occupants: SmallVec::new(), cost, base_weight, extra_weight: 0.0 });
            }
        }
        row
    }

    pub(super) fn cost(&self) -> Cost {
        self.cost
    }

    pub(super) fn overfull(&self) -> &[usize] {
        &self.overfull
    }

    pub(super) fn occupants(&self, cell: usize) -> &[usize] {
        &self.cells[cell].occupants
    }

    /// The row that a cell is in.
    pub(super) fn row_of(&self, cell: usize) -> usize {
        self.cells[cell].places[0] as usize / self.times * self.times
    }

    /// Enters an item in the table, or with a `sign` of -1 takes it out.
    pub(super) fn place(&mut self, index: usize, item: &Item, start: usize, sign: f32) {
        for (rows, duration) in [(&item.running, item.duration(start)), (&item.starting, 1)] {
            rows.iter()
                .for_each(|&(row, amount)| self.occupy(index, row + start..row + start + duration, sign * amount));
        }
    }

    /// Lets a variable take up an amount at some places. A negative amount is given back.
    #[inline]
    pub(super) fn occupy(&mut self, variable: usize, places: Range<usize>, amount: f32) {
        for place in places.filter(|_| amount != 0.0) {
            let Some(cell) = self.cell_at[place] else { continue };
            let occupants = &mut self.cells[cell as usize].occupants;
            if amount > 0.0 {
                occupants.push(variable);
            } else {
                occupants.swap_remove(occupants.iter().position(|&other| other == variable).expect("it was put there"));
            }
            self.fill(cell as usize, amount);
        }
    }

    /// The penalty of an amount at some places. `is_there` says that the table counts the amount there already.
    #[inline]
    pub(super) fn penalty_at(&mut self, places: Range<usize>, amount: f32, is_there: bool) -> f32 {
        self.ticks += 4 * places.len() as u64;
        let own = if is_there { amount } else { 0.0 };
        places.map(|place| self.weight[place] * overflow(amount, self.slack[place] + own)).sum()
    }

    #[inline]
    fn fill(&mut self, index: usize, amount: f32) {
        let cell = &self.cells[index];
        let before = self.slack[cell.places[0] as usize];
        let after = before - amount;
        cell.places.iter().for_each(|&place| self.slack[place as usize] = after);
        self.ticks += 16;
        if before < 0.0 || after < 0.0 {
            self.cost += cell.cost * (before.min(0.0).floor() - after.min(0.0).floor()) as i64;
            if before >= 0.0 {
                self.overfull.push(index);
            } else if after >= 0.0 {
                self.overfull.retain(|&other| other != index);
            }
        }
    }

    /// Finds the penalty of an item at each start, as if the item were first taken out from `start`.
    #[inline]
    pub(super) fn start_penalties(&mut self, item: &Item, start: usize, totals: &mut Vec<f32>) {
        totals.clear();
        totals.resize(self.times, 0.0);
        for &(row, amount) in &item.merged {
            self.add_row_penalty(row, amount, totals);
            (start..start + item.duration(start)).for_each(|time| totals[time] -= self.own_share(row + time, amount));
        }
        if item.durations != [1] {
            item.starts.iter().for_each(|&time| totals[time] = totals[time..][..item.duration(time)].iter().sum());
        }
        for &(row, amount) in &item.starting {
            self.add_row_penalty(row, amount, totals);
            let share = self.own_share(row + start, amount);
            if let Some(cell) = self.cell_at[row + start] {
                self.cells[cell as usize].places.iter().for_each(|&place| totals[place as usize - row] -= share);
            }
        }
        self.ticks += ((item.running.len() + item.starting.len() + 6) * self.times) as u64 / 2;
    }

    #[inline]
    fn add_row_penalty(&self, row: usize, amount: f32, totals: &mut [f32]) {
        let (slacks, weights) = (&self.slack[row..][..self.times], &self.weight[row..][..self.times]);
        for ((total, &slack), &weight) in totals.iter_mut().zip(slacks).zip(weights) {
            *total += weight * overflow(amount, slack);
        }
    }

    /// How much of the penalty at a place is only due to the item itself being there already.
    #[inline]
    fn own_share(&self, place: usize, amount: f32) -> f32 {
        self.weight[place] * (overflow(amount, self.slack[place]) - overflow(amount, self.slack[place] + amount))
    }

    pub(super) fn increase_weight(&mut self, cell: usize) {
        if self.cells[cell].extra_weight == 0.0 {
            self.with_extra.push(cell);
        }
        self.set_extra_weight(cell, self.cells[cell].extra_weight + TUNING.packing.weight_increase);
    }

    pub(super) fn decay_weights(&mut self) {
        let mut with_extra = std::mem::take(&mut self.with_extra);
        with_extra.retain(|&cell| {
            let left = self.cells[cell].extra_weight * TUNING.packing.decay_factor;
            let is_kept = left >= TUNING.packing.min_extra_weight;
            self.set_extra_weight(cell, if is_kept { left } else { 0.0 });
            is_kept
        });
        self.with_extra = with_extra;
    }

    /// Weights stay whole numbers, so that sums are exact and equal penalties tie.
    #[inline]
    fn set_extra_weight(&mut self, cell: usize, extra_weight: f32) {
        let cell = &mut self.cells[cell];
        cell.extra_weight = extra_weight;
        let weight = (cell.base_weight + extra_weight + 0.5) as u32 as f32;
        cell.places.iter().for_each(|&place| self.weight[place as usize] = weight);
        self.ticks += 8;
    }

    pub(super) fn take_work(&mut self) -> u64 {
        1 + std::mem::take(&mut self.ticks) / 128
    }
}

/// How much of an amount does not fit. Plain comparisons vectorise, where `clamp` has to allow for NaN.
#[inline]
fn overflow(amount: f32, slack: f32) -> f32 {
    let slack = if slack > 0.0 { slack } else { 0.0 };
    if amount > slack { amount - slack } else { 0.0 }
}
