//! Rows of cells, each of which has room for so much at some times.

use std::ops::Range;

use khe_platform::Cost;
use smallvec::SmallVec;

use super::Piece;

/// The share of a surcharge that one fading leaves, and the least that is kept.
const FADING: f32 = 0.9;
const LEAST_SURCHARGE: f32 = 0.4;

/// Amounts add up exactly, though they are held as floats, in which every processor can price several times at once.
pub(super) struct Board {
    times: usize,
    /// By row and time: the cell, its room, and its price. A cell's figures stand at each of its times.
    cell_at: Vec<Option<u32>>,
    room: Vec<f32>,
    price: Vec<f32>,
    cells: Vec<Cell>,
    overfull: Vec<usize>,
    surcharged: Vec<usize>,
    cost: Cost,
    ticks: u64,
}

struct Cell {
    /// Its places in the board's lists.
    places: SmallVec<[u32; 6]>,
    holders: SmallVec<[usize; 3]>,
    /// The cost of each unit too many.
    cost: Cost,
    base_price: f32,
    surcharge: f32,
}

impl Board {
    pub(super) fn new(times: usize) -> Self {
        let (cell_at, room, price, cells, overfull, surcharged) = Default::default();
        Self { times, cell_at, room, price, cells, overfull, surcharged, cost: Cost::ZERO, ticks: 0 }
    }

    pub(super) fn size(&self) -> usize {
        self.room.len()
    }

    /// Each cell has some times and a capacity. One that overlaps an earlier one is left out.
    pub(super) fn add_row(
        &mut self,
        cells: impl Iterator<Item = (Vec<usize>, u32)>,
        cost: Cost,
        base_price: f32,
    ) -> usize {
        let row = self.room.len();
        self.cell_at.resize(row + self.times, None);
        self.room.resize(row + self.times, 0.0);
        self.price.resize(row + self.times, 0.0);
        for (times, capacity) in cells {
            if !times.is_empty() && times.iter().all(|time| self.cell_at[row + time].is_none()) {
                for place in times.iter().map(|time| row + time) {
                    self.cell_at[place] = Some(self.cells.len() as u32);
                    (self.room[place], self.price[place]) = (capacity.min(1 << 20) as f32, base_price);
                }
                let places = times.iter().map(|time| (row + time) as u32).collect();
                self.cells.push(Cell { places, holders: SmallVec::new(), cost, base_price, surcharge: 0.0 });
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

    pub(super) fn holders(&self, cell: usize) -> &[usize] {
        &self.cells[cell].holders
    }

    /// The row that a cell is in.
    pub(super) fn row_of(&self, cell: usize) -> usize {
        self.cells[cell].places[0] as usize / self.times * self.times
    }

    /// Puts a piece on the board, or with a `sign` of -1 lifts it.
    pub(super) fn put(&mut self, index: usize, piece: &Piece, start: usize, sign: f32) {
        for (rows, duration) in [(&piece.running, piece.duration(start)), (&piece.starting, 1)] {
            rows.iter().for_each(|&(row, amount)| self.hold(index, row + start..row + start + duration, sign * amount));
        }
    }

    /// Lets a holder take an amount at some places, or give a negative one back.
    #[inline]
    pub(super) fn hold(&mut self, holder: usize, places: Range<usize>, amount: f32) {
        for place in places.filter(|_| amount != 0.0) {
            let Some(cell) = self.cell_at[place] else { continue };
            let holders = &mut self.cells[cell as usize].holders;
            if amount > 0.0 {
                holders.push(holder);
            } else {
                holders.swap_remove(holders.iter().position(|&other| other == holder).expect("it was put there"));
            }
            self.fill(cell as usize, amount);
        }
    }

    /// What an amount costs at some places, at which it already is if `is_there`.
    #[inline]
    pub(super) fn price_at(&mut self, places: Range<usize>, amount: f32, is_there: bool) -> f32 {
        self.ticks += 4 * places.len() as u64;
        let own = if is_there { amount } else { 0.0 };
        places.map(|place| self.price[place] * overflow(amount, self.room[place] + own)).sum()
    }

    #[inline]
    fn fill(&mut self, index: usize, amount: f32) {
        let cell = &self.cells[index];
        let before = self.room[cell.places[0] as usize];
        let after = before - amount;
        cell.places.iter().for_each(|&place| self.room[place as usize] = after);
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

    /// What a piece would cost at each start, if it were first lifted from `start`.
    #[inline]
    pub(super) fn price(&mut self, piece: &Piece, start: usize, prices: &mut Vec<f32>) {
        prices.clear();
        prices.resize(self.times, 0.0);
        for &(row, amount) in &piece.merged {
            self.add_row_price(row, amount, prices);
            (start..start + piece.duration(start)).for_each(|time| prices[time] -= self.own_share(row + time, amount));
        }
        if piece.durations != [1] {
            piece.starts.iter().for_each(|&time| prices[time] = prices[time..][..piece.duration(time)].iter().sum());
        }
        for &(row, amount) in &piece.starting {
            self.add_row_price(row, amount, prices);
            let share = self.own_share(row + start, amount);
            if let Some(cell) = self.cell_at[row + start] {
                self.cells[cell as usize].places.iter().for_each(|&place| prices[place as usize - row] -= share);
            }
        }
        self.ticks += ((piece.running.len() + piece.starting.len() + 6) * self.times) as u64 / 2;
    }

    #[inline]
    fn add_row_price(&self, row: usize, amount: f32, prices: &mut [f32]) {
        let (rooms, row_prices) = (&self.room[row..][..self.times], &self.price[row..][..self.times]);
        for ((total, &room), &price) in prices.iter_mut().zip(rooms).zip(row_prices) {
            *total += price * overflow(amount, room);
        }
    }

    /// How much of the price at a place is only due to the piece's being there already.
    #[inline]
    fn own_share(&self, place: usize, amount: f32) -> f32 {
        self.price[place] * (overflow(amount, self.room[place]) - overflow(amount, self.room[place] + amount))
    }

    pub(super) fn surcharge(&mut self, cell: usize) {
        if self.cells[cell].surcharge == 0.0 {
            self.surcharged.push(cell);
        }
        self.set_surcharge(cell, self.cells[cell].surcharge + 1.0);
    }

    pub(super) fn fade(&mut self) {
        let mut surcharged = std::mem::take(&mut self.surcharged);
        surcharged.retain(|&cell| {
            let left = Some(self.cells[cell].surcharge * FADING).filter(|&left| left >= LEAST_SURCHARGE);
            self.set_surcharge(cell, left.unwrap_or(0.0));
            left.is_some()
        });
        self.surcharged = surcharged;
    }

    /// Prices stay whole, so that sums are exact and equal ones tie.
    #[inline]
    fn set_surcharge(&mut self, cell: usize, surcharge: f32) {
        let cell = &mut self.cells[cell];
        cell.surcharge = surcharge;
        let price = (cell.base_price + surcharge + 0.5) as u32 as f32;
        cell.places.iter().for_each(|&place| self.price[place as usize] = price);
        self.ticks += 8;
    }

    pub(super) fn take_work(&mut self) -> u64 {
        1 + std::mem::take(&mut self.ticks) / 128
    }
}

/// How much of an amount does not fit. Plain comparisons vectorise, where `clamp` has to mind NaN.
#[inline]
fn overflow(amount: f32, room: f32) -> f32 {
    let room = if room > 0.0 { room } else { 0.0 };
    if amount > room { amount - room } else { 0.0 }
}
