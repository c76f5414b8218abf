//! The table of the dynamic programme: the least cost to go from each stage, state and combination of counts.
//!
//! A state's counts are laid out flat, so an edge moves all of them by the same distance. A count that leaves its band
//! lands on a guard cell or in the margin between states, and those are infinite.

use std::sync::Arc;

use pulp::Arch;

use super::Pricer;
use super::bands::{Band, Counts, each};
use super::kernel::{self, LANES, Step};
use crate::lagrangian::automaton::{AXES, Gains, Layer};
use crate::model::ward::{ShiftSet, members};

/// Where one stage lies in the table.
#[derive(Clone, Copy, Default)]
struct Stage {
    start: usize,
    /// The number of infinite cells before each state's own, and after the last state's.
    margin: usize,
    /// The distance from one state to the next.
    pitch: usize,
    end: usize,
    /// Where the steps out of this stage start.
    steps: usize,
}

/// A state and its counts, at some stage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Node {
    pub(super) state: u16,
    cell: u32,
}

/// The buffers are kept from one use to the next only to save allocations.
#[derive(Default)]
pub(super) struct Table {
    /// The best instruction set that this machine has.
    pub(super) arch: Arch,
    costs: Vec<f32>,
    stages: Vec<Stage>,
    steps: Vec<Step>,
    mask: Vec<f32>,
}

impl Table {
    /// Fills the table backwards. `prices` has an entry for each day and shift. Returns the number of vector operations.
    pub(super) fn fill(&mut self, pricer: &Pricer, bands: &[Band], prices: &[f32]) -> u64 {
        let (layers, axes, shifts) = (&pricer.layers, &pricer.axes, pricer.shifts);
        let strides = strides(layers, bands);
        self.lay_out(layers, bands, strides);
        let last = self.stages[layers.len()];
        self.costs[last.start..last.end].fill(f32::INFINITY);
        for_each_cell(&bands[layers.len()], strides, |cell, counts| {
            let total: Option<i64> = axes.iter().zip(counts).map(|(axis, count)| axis.cost(count as u32)).sum();
            self.costs[last.start + last.margin + cell] = total.map_or(f32::INFINITY, |total| total as f32);
        });
        let mut operations = 0;
        for (day, layer) in layers.iter().enumerate().rev() {
            let (here, next) = (self.stages[day], self.stages[day + 1]);
            let (steps, prices) = (&mut self.steps[here.steps..next.steps], &prices[day * shifts..][..shifts]);
            for (step, class) in steps.iter_mut().zip(&layer.classes) {
                step.price = members(class.shifts).map(|shift| prices[shift]).fold(f32::INFINITY, f32::min);
            }
            self.mask.clear();
            self.mask.resize(here.pitch - here.margin, f32::INFINITY);
            for_each_cell(&bands[day], strides, |cell, _| self.mask[cell] = 0.0);
            let (today, tomorrow) = self.costs[here.start..next.end].split_at_mut(next.start - here.start);
            let (mask, pitch, next_pitch) = (&self.mask[..], here.pitch, next.pitch);
            kernel::fill(self.arch, &kernel::Day { layer, steps, mask, pitch, next_pitch, next: tomorrow }, today);
            let reads = 2 * layer.recurrences.len() + layer.recurrence_edges.len();
            operations += reads as u64 * ((mask.len() / LANES) as u64 + 2) + 100;
        }
        operations
    }

    fn lay_out(&mut self, layers: &[Arc<Layer>], bands: &[Band], strides: Counts) {
        let cells = |day: usize| (bands[day].width(0) * strides[0] as usize).next_multiple_of(LANES);
        self.stages.clear();
        self.steps.clear();
        let (mut start, mut margin) = (0, 0);
        for day in 0..bands.len() {
            let (pitch, states) = (margin + cells(day), layers.get(day).map_or(1, |layer| layer.states()));
            let end = start + states * pitch + margin;
            self.stages.push(Stage { start, margin, pitch, end, steps: self.steps.len() });
            let Some(layer) = layers.get(day) else { break };
            let drift = each(|axis| bands[day].low[axis] - bands[day + 1].low[axis]);
            let along = |axis: usize, gain: u8| ((drift[axis] + i32::from(gain)) * strides[axis]) as isize;
            let distance = |gains: Gains| (0..AXES).map(|axis| along(axis, gains[axis])).sum::<isize>();
            let distances = layer.classes.iter().map(|class| distance(class.gains));
            let overhang = cells(day) as isize - cells(day + 1) as isize;
            let reach = distances.clone().map(|distance| (-distance).max(overhang + distance)).max().unwrap_or(0);
            (start, margin) = (end, (reach.max(0) as usize).next_multiple_of(LANES));
            self.steps.extend(distances.map(|it| Step { offset: margin.wrapping_add_signed(it), price: 0.0 }));
        }
        // Whole vectors are quickest to store when they start a cache line.
        let size = self.stages[layers.len()].end + LANES;
        self.costs.resize(self.costs.len().max(size), f32::INFINITY);
        let shift = self.costs.as_ptr().align_offset(LANES * size_of::<f32>()) % LANES;
        self.stages.iter_mut().for_each(|it| (it.start, it.end) = (it.start + shift, it.end + shift));
    }

    /// The least cost of the whole cycle.
    pub(super) fn least(&self) -> f32 {
        self.costs[self.stages[0].start]
    }

    /// The cost of the counts at a node of the last stage.
    pub(super) fn final_cost(&self, node: Node) -> f32 {
        self.stages.last().map_or(0.0, |last| self.costs[last.start + last.margin + node.cell as usize])
    }

    /// The edges out of a node from which the end can be reached.
    #[inline]
    pub(super) fn successors(&self, layer: &Layer, day: usize, from: Node) -> impl Iterator<Item = Successor> {
        let (steps, next) = (&self.steps[self.stages[day].steps..], self.stages[day + 1]);
        layer.edges[usize::from(from.state)].iter().filter_map(move |edge| {
            let step = steps[usize::from(edge.class)];
            let cell = step.offset + from.cell as usize;
            let rest = self.costs[next.start + usize::from(edge.target) * next.pitch + cell];
            (rest + step.price < f32::INFINITY).then(|| Successor {
                shifts: layer.classes[usize::from(edge.class)].shifts,
                least_price: step.price,
                cost: edge.cost as f32,
                node: Node { state: edge.target, cell: (cell - next.margin) as u32 },
                rest,
            })
        })
    }
}

/// An edge out of a node.
#[derive(Clone, Copy)]
pub(super) struct Successor {
    pub(super) shifts: ShiftSet,
    /// The price of the cheapest of `shifts`.
    pub(super) least_price: f32,
    pub(super) cost: f32,
    pub(super) node: Node,
    /// The least cost to go from `node`.
    pub(super) rest: f32,
}

/// The distance between counts on each axis. Inner axes get enough guard cells to catch any count that leaves its band.
fn strides(layers: &[Arc<Layer>], bands: &[Band]) -> Counts {
    let mut sizes = [1; AXES];
    for (layer, pair) in layers.iter().zip(bands.windows(2)) {
        let (today, next) = (pair[0], pair[1]);
        for (axis, size) in sizes.iter_mut().enumerate().skip(1) {
            let gain = layer.classes.iter().map(|class| i32::from(class.gains[axis])).max().unwrap_or(0);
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
