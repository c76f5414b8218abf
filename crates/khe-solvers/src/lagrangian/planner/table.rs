//! The least cost from each night, state and set of counts to the end of the cycle.
//!
//! A state's counts are laid out flat, so an edge moves all of them by the same distance. A count that leaves its band
//! lands on a guard cell or in the margin between states, and those are infinite.

use std::sync::Arc;

use pulp::Arch;

use super::bands::{Band, Counts, each};
use super::counter::Counter;
use super::kernel::{self, LANES, Step};
use crate::lagrangian::automaton::{AXES, Layer};
use crate::model::ward::members;

/// One night's part of the table.
#[derive(Clone, Copy, Default)]
struct Part {
    start: usize,
    /// Infinite cells before each state's own, and after the last state's.
    margin: usize,
    /// From one state to the next.
    pitch: usize,
    end: usize,
    /// Where the steps of the day after start.
    steps: usize,
}

/// A state and its counts, on some night.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Place {
    pub(super) state: u16,
    cell: u32,
}

/// Kept from one use to the next, for its memory alone.
#[derive(Default)]
pub(super) struct Table {
    /// The best instruction set that this machine has.
    pub(super) arch: Arch,
    costs: Vec<f32>,
    parts: Vec<Part>,
    steps: Vec<Step>,
    mask: Vec<f32>,
}

impl Table {
    /// `prices` has a stretch of `shifts` for each day. Returns the number of vector operations.
    pub(super) fn fill(
        &mut self,
        layers: &[Arc<Layer>],
        axes: &[Counter],
        bands: &[Band],
        prices: &[f32],
        shifts: usize,
    ) -> u64 {
        let strides = strides(layers, bands);
        self.lay_out(layers, bands, strides);
        let last = self.parts[layers.len()];
        self.costs[last.start..last.end].fill(f32::INFINITY);
        for_each_cell(&bands[layers.len()], strides, |cell, counts| {
            let total: Option<i64> = axes.iter().zip(counts).map(|(axis, count)| axis.cost(count as u32)).sum();
            self.costs[last.start + last.margin + cell] = total.map_or(f32::INFINITY, |total| total as f32);
        });
        let mut operations = 0;
        for (day, layer) in layers.iter().enumerate().rev() {
            let (part, next) = (self.parts[day], self.parts[day + 1]);
            let (steps, prices) = (&mut self.steps[part.steps..next.steps], &prices[day * shifts..][..shifts]);
            for (step, by) in steps.iter_mut().zip(&layer.moves) {
                step.price = members(by.shifts).map(|shift| prices[shift]).fold(f32::INFINITY, f32::min);
            }
            self.mask.clear();
            self.mask.resize(part.pitch - part.margin, f32::INFINITY);
            for_each_cell(&bands[day], strides, |cell, _| self.mask[cell] = 0.0);
            let (today, tomorrow) = self.costs[part.start..next.end].split_at_mut(next.start - part.start);
            let mask = &self.mask[..];
            kernel::fill(
                self.arch,
                &kernel::Day { layer, steps, mask, pitch: part.pitch, next_pitch: next.pitch, next: tomorrow },
                today,
            );
            operations +=
                (2 * layer.recipes.len() + layer.recipe_edges.len()) as u64 * ((mask.len() / LANES) as u64 + 2) + 100;
        }
        operations
    }

    fn lay_out(&mut self, layers: &[Arc<Layer>], bands: &[Band], strides: Counts) {
        let cells = |night: usize| (bands[night].width(0) * strides[0] as usize).next_multiple_of(LANES);
        self.parts.clear();
        self.steps.clear();
        let (mut start, mut margin) = (0, 0);
        for night in 0..bands.len() {
            let (pitch, states) = (margin + cells(night), layers.get(night).map_or(1, |layer| layer.states()));
            let end = start + states * pitch + margin;
            self.parts.push(Part { start, margin, pitch, end, steps: self.steps.len() });
            let Some(layer) = layers.get(night) else { break };
            let drift = each(|axis| bands[night].low[axis] - bands[night + 1].low[axis]);
            let distances = layer.moves.iter().map(|by| {
                (0..AXES)
                    .map(|axis| ((drift[axis] + i32::from(by.gains[axis])) * strides[axis]) as isize)
                    .sum::<isize>()
            });
            let overhang = cells(night) as isize - cells(night + 1) as isize;
            let reach = distances.clone().map(|distance| (-distance).max(overhang + distance)).max().unwrap_or(0);
            (start, margin) = (end, (reach.max(0) as usize).next_multiple_of(LANES));
            self.steps.extend(distances.map(|it| Step { offset: margin.wrapping_add_signed(it), price: 0.0 }));
        }
        // Whole vectors are quickest to store when they start a cache line.
        let size = self.parts[layers.len()].end + LANES;
        self.costs.resize(self.costs.len().max(size), f32::INFINITY);
        let shift = self.costs.as_ptr().align_offset(LANES * size_of::<f32>()) % LANES;
        self.parts.iter_mut().for_each(|part| (part.start, part.end) = (part.start + shift, part.end + shift));
    }

    /// The least cost of the whole cycle.
    pub(super) fn least(&self) -> f32 {
        self.costs[self.parts[0].start]
    }

    /// The cost of the counts at a place after the last day.
    pub(super) fn final_cost(&self, place: Place) -> f32 {
        self.parts.last().map_or(0.0, |part| self.costs[part.start + part.margin + place.cell as usize])
    }

    /// For each edge out of a place that leads anywhere: its move, its own cost, the place that it leads to, and the
    /// least cost from there on.
    #[inline]
    pub(super) fn onward<'a>(&'a self, layer: &'a Layer, day: usize, from: Place) -> impl Iterator<Item = Onward> + 'a {
        let (steps, next) = (&self.steps[self.parts[day].steps..], self.parts[day + 1]);
        layer.edges[usize::from(from.state)].iter().filter_map(move |edge| {
            let step = steps[usize::from(edge.by)];
            let cell = step.offset + from.cell as usize;
            let rest = self.costs[next.start + usize::from(edge.target) * next.pitch + cell];
            (rest + step.price < f32::INFINITY).then(|| Onward {
                shifts: layer.moves[usize::from(edge.by)].shifts,
                least_price: step.price,
                cost: edge.cost as f32,
                place: Place { state: edge.target, cell: (cell - next.margin) as u32 },
                rest,
            })
        })
    }
}

/// An edge out of a place.
#[derive(Clone, Copy)]
pub(super) struct Onward {
    pub(super) shifts: u64,
    /// Of those shifts.
    pub(super) least_price: f32,
    pub(super) cost: f32,
    pub(super) place: Place,
    /// The least cost from there on.
    pub(super) rest: f32,
}

/// Each inner axis has enough guard cells that no count which leaves its band lands on a real one.
fn strides(layers: &[Arc<Layer>], bands: &[Band]) -> Counts {
    let mut sizes = [1; AXES];
    for (layer, pair) in layers.iter().zip(bands.windows(2)) {
        let (today, next) = (pair[0], pair[1]);
        for (axis, size) in sizes.iter_mut().enumerate().skip(1) {
            let gain = layer.moves.iter().map(|by| i32::from(by.gains[axis])).max().unwrap_or(0);
            let (above, below) = (today.high[axis] + gain - next.low[axis], next.high[axis] - today.low[axis]);
            *size = (*size).max(above + 1).max(below + 1).max(next.width(axis) as i32);
        }
    }
    each(|axis| sizes[axis + 1..].iter().product())
}

#[inline]
fn for_each_cell(band: &Band, strides: Counts, mut visit: impl FnMut(usize, Counts)) {
    for third in 0..band.width(2) as i32 {
        for second in 0..band.width(1) as i32 {
            for first in 0..band.width(0) as i32 {
                let cell = first * strides[0] + second * strides[1] + third;
                visit(cell as usize, [band.low[0] + first, band.low[1] + second, band.low[2] + third]);
            }
        }
    }
}
