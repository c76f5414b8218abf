//! The pricing subproblem: one nurse's cheapest schedule, given a price for each thing that she could do on each day.
//!
//! It is a resource-constrained shortest path problem, solved by dynamic programming. The graph is her automaton, and
//! the resources are her long counts, such as hours and weekends.

mod bands;
mod beam;
mod counter;
mod kernel;
mod multipliers;
mod table;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use smallvec::SmallVec;

use self::bands::{Band, Counts, each};
use self::beam::Beam;
use self::counter::{Counter, TermRoles};
pub(super) use self::multipliers::{Multipliers, RESOLUTION};
use self::table::{Node, Table};
use super::automaton::{Layer, LayerCache};
use super::tuning::TUNING;
use crate::control::Budget;
use crate::model::ward::{Duty, Nurse, ShiftSet, Ward, members};

/// Sums of multiples of [`RESOLUTION`] are exact in an `f32` below this.
const EXACT: f32 = 65_536.0;

/// A duty that has no hard cost, and that no other duty makes needless.
pub(super) struct Choice {
    pub(super) day: u32,
    /// The duty's position among the nurse's duties on that day.
    pub(super) duty: u16,
    shift: u8,
    pub(super) cost: f32,
    /// Each relaxed counter that the duty adds to, and how much it adds.
    gains: SmallVec<[(u32, u32); 2]>,
}

/// One nurse's timetable, with no hard cost.
#[derive(Clone, Debug, Default)]
pub(super) struct Schedule {
    /// A position in [`Pricer::choices`] for each day.
    pub(super) choices: Vec<u32>,
    /// The soft cost under the nurse's own constraints.
    pub(super) cost: i64,
}

/// How much of the subproblem is searched.
#[derive(Clone, Copy)]
pub(super) struct Effort<'a> {
    /// A table with more cells than this for each state is cut to a trust region around `near`.
    pub(super) cells: usize,
    /// Without this schedule, the trust region follows counts that rise evenly.
    pub(super) near: Option<&'a Schedule>,
    pub(super) beam: usize,
}

impl<'a> Effort<'a> {
    /// The usual effort. Each retry doubles the table, and every second retry doubles the beam.
    pub(super) fn new(near: Option<&'a Schedule>, retries: u32) -> Self {
        Self { cells: TUNING.trust_region_cells << retries, near, beam: TUNING.beam_width << (retries / 2) }
    }
}

/// One thread's working memory for pricing.
#[derive(Default)]
pub(super) struct Workspace {
    /// The price of each of the nurse's choices, in place of its own cost. The caller sets these.
    pub(super) prices: Vec<f32>,
    table: Table,
    beam: Beam,
    /// The cheapest choice for each day and shift, and its price with the multipliers.
    shift_choices: Vec<u32>,
    shift_prices: Vec<f32>,
    /// A running count of the work done, in steps of about one vector instruction.
    pub(super) operations: u64,
}

pub(super) struct Pricer<'a> {
    nurse: &'a Nurse,
    /// The choices of all days, in order of day.
    pub(super) choices: Vec<Choice>,
    /// The most shifts on any day.
    shifts: usize,
    layers: Vec<Arc<Layer>>,
    axes: Vec<Counter<'a>>,
    relaxed: Vec<Counter<'a>>,
    bands: Vec<Band>,
}

impl<'a> Pricer<'a> {
    /// `None` if the automaton is too large, the nurse's constraints plainly cannot be met, or the budget is
    /// interrupted.
    pub(super) fn new(ward: &'a Ward, nurse: &'a Nurse, cache: &mut LayerCache, budget: &Budget) -> Option<Self> {
        let useful: Vec<Vec<usize>> = nurse.duties.iter().map(|duties| useful_duties(ward, duties)).collect();
        let shifts_of =
            |(duties, useful): (&Vec<Duty>, &Vec<usize>)| useful.iter().fold(0, |all, &it| all | 1 << duties[it].shift);
        let open: Vec<ShiftSet> = nurse.duties.iter().zip(&useful).map(shifts_of).collect();
        // A nurse's fixed days off stay out of the automaton, so that its layers repeat.
        let ever = open.iter().fold(0, |all, shifts| all | shifts);
        let shifts: Vec<ShiftSet> = (0..open.len()).map(|day| ever & ward.days.all_shifts(day)).collect();

        let terms = nurse.terms.iter().map(|&it| &ward.terms[it]);
        let TermRoles { factors, axes, relaxed } = TermRoles::new(terms, &shifts)?;
        let layers = cache.automaton(&factors, &shifts, budget)?;
        let bands = bands::reachable(&layers, &open, &axes)?;
        let mut choices = Vec::new();
        for (day, useful) in useful.iter().enumerate() {
            for &duty in useful {
                let Duty { shift, cost, .. } = nurse.duties[day][duty];
                let gains = (0..).zip(relaxed.iter().map(|it| it.gain(day, shift))).filter(|it| it.1 > 0).collect();
                choices.push(Choice { day: day as u32, duty: duty as u16, shift, cost: cost.soft as f32, gains });
            }
        }
        let shifts = (ShiftSet::BITS - ever.leading_zeros()) as usize;
        Some(Self { nurse, choices, shifts, layers, axes, relaxed, bands })
    }

    pub(super) fn duty(&self, choice: u32) -> &'a Duty {
        let choice = &self.choices[choice as usize];
        &self.nurse.duties[choice.day as usize][usize::from(choice.duty)]
    }

    /// The starting multipliers of the relaxed counters. `scale` is the size of a typical weight.
    pub(super) fn multipliers(&self, scale: f32) -> Multipliers {
        Multipliers::new(self.relaxed.len(), scale)
    }

    /// Cheap schedules at the workspace's prices. Without relaxed counters or a trust region, the first is optimal.
    pub(super) fn solve(&self, multipliers: &mut Multipliers, effort: Effort, space: &mut Workspace) -> Vec<Schedule> {
        let narrowed = self.trust_region(effort.cells).map(|widths| self.narrowed(widths, effort.near));
        self.fill_table(multipliers, narrowed.as_ref().unwrap_or(&self.bands), space);
        if space.table.least() == f32::INFINITY {
            return Vec::new();
        }
        let cheapest = self.trace(space);
        let before = multipliers.values.clone();
        let slack = multipliers.adjust(&self.relaxed, &self.relaxed_counts(&cheapest));
        let others = if slack > RESOLUTION { self.search_beam(&before, effort.beam, space) } else { Vec::new() };
        [cheapest].into_iter().chain(others).filter_map(|choices| self.schedule(choices)).collect()
    }

    /// A price that no schedule is below, where the workspace's prices are multiples of [`RESOLUTION`]. `None` if the
    /// proof needs a table of more than `cells` for each state, or sums too great to be exact.
    pub(super) fn lower_bound(&self, multipliers: &Multipliers, cells: usize, space: &mut Workspace) -> Option<f32> {
        if self.trust_region(cells).is_some() {
            return None;
        }
        self.fill_table(multipliers, &self.bands, space);
        let greatest_credit = |prices: &[f32]| -prices.iter().copied().fold(0.0, f32::min);
        let credit: f32 = space.shift_prices.chunks(self.shifts).map(greatest_credit).sum();
        let (least, counters) = (space.table.least(), multipliers.dual_value(&self.relaxed));
        (credit + least.abs() + counters.abs() < EXACT).then_some(least + counters)
    }

    fn trust_region(&self, cells: usize) -> Option<Counts> {
        let states = self.layers.iter().map(|layer| layer.states()).sum::<usize>();
        bands::trust_region(&self.bands, &self.axes, cells.min(TUNING.max_table_cells / states / 2))
    }

    /// Finds the cheapest choice of each day and shift, and fills the table from those.
    fn fill_table(&self, Multipliers { values, .. }: &Multipliers, bands: &[Band], space: &mut Workspace) {
        space.shift_prices.clear();
        space.shift_prices.resize(self.layers.len() * self.shifts, f32::INFINITY);
        space.shift_choices.resize(space.shift_prices.len(), 0);
        for ((choice, &price), index) in self.choices.iter().zip(&space.prices).zip(0..) {
            let price = choice.gains.iter().fold(price, |sum, &(it, gain)| sum + values[it as usize] * gain as f32);
            let shift = choice.day as usize * self.shifts + usize::from(choice.shift);
            if price < space.shift_prices[shift] {
                (space.shift_prices[shift], space.shift_choices[shift]) = (price, index);
            }
        }
        space.operations += 12 * self.choices.len() as u64 + space.table.fill(self, bands, &space.shift_prices);
    }

    /// The bands of a trust region of these widths.
    fn narrowed(&self, widths: Counts, near: Option<&Schedule>) -> Vec<Band> {
        let days = self.layers.len();
        let even = |stage: usize| each(|axis| (self.bands[days].high[axis] as usize * stage / days) as i32);
        let mut centres = vec![Counts::default()];
        match near {
            Some(schedule) => _ = self.walk(&schedule.choices, |counts| centres.push(counts)),
            None => centres.extend((1..=days).map(even)),
        }
        self.bands.iter().zip(centres).map(|(band, centre)| band.around(centre, widths)).collect()
    }

    /// The choices of the cheapest path through the table.
    fn trace(&self, space: &Workspace) -> Vec<u32> {
        let mut node = Node::default();
        let step = |(day, layer): (usize, &Arc<Layer>)| {
            let edges = space.table.successors(layer, day, node).map(|it| (it.cost + it.least_price + it.rest, it));
            let (_, edge) = edges.min_by(|one, other| one.0.total_cmp(&other.0)).expect("a finite cost has an edge");
            node = edge.node;
            let mut shifts = members(edge.shifts).map(|shift| day * self.shifts + shift);
            space.shift_choices[shifts.find(|&it| space.shift_prices[it] == edge.least_price).expect("one is least")]
        };
        self.layers.iter().enumerate().map(step).collect()
    }

    /// Follows some choices through the automaton, and calls `show` with the counts after each day. Returns the cost of
    /// the edges and the axes, or `None` if it is hard.
    fn walk(&self, choices: &[u32], mut show: impl FnMut(Counts)) -> Option<i64> {
        let (mut state, mut counts, mut cost) = (0, Counts::default(), 0);
        for (layer, &choice) in self.layers.iter().zip(choices) {
            let edge = layer.edge(state, self.choices[choice as usize].shift)?;
            let gains = layer.classes[usize::from(edge.class)].gains;
            (state, counts, cost) =
                (edge.target.into(), each(|it| counts[it] + i32::from(gains[it])), cost + edge.cost);
            show(counts);
        }
        self.axes.iter().zip(counts).try_fold(cost, |cost, (axis, count)| Some(cost + axis.cost(count as u32)?))
    }

    fn relaxed_counts(&self, choices: &[u32]) -> Vec<u32> {
        let mut counts = vec![0; self.relaxed.len()];
        let gains = choices.iter().flat_map(|&choice| &self.choices[choice as usize].gains);
        gains.for_each(|&(counter, gain)| counts[counter as usize] += gain);
        counts
    }

    /// `None` if the choices have a hard cost.
    pub(super) fn schedule(&self, choices: Vec<u32>) -> Option<Schedule> {
        let relaxed =
            self.relaxed.iter().zip(self.relaxed_counts(&choices)).map(|(counter, count)| counter.cost(count));
        let daily: i64 = choices.iter().map(|&choice| self.duty(choice).cost.soft).sum();
        let cost = relaxed.sum::<Option<i64>>()? + self.walk(&choices, |_| ())? + daily;
        Some(Schedule { choices, cost })
    }
}

/// The positions of a day's duties, less those with a hard cost and the spare tasks that overfilling a post reaches.
fn useful_duties(ward: &Ward, duties: &[Duty]) -> Vec<usize> {
    let allowed = || duties.iter().enumerate().filter(|(_, duty)| duty.cost.hard == 0);
    let reached: Vec<usize> = allowed().filter_map(|(_, duty)| ward.posts[duty.post? as usize].spare).collect();
    allowed().filter(|(_, duty)| duty.post.is_none_or(|it| !reached.contains(&(it as usize)))).map(|it| it.0).collect()
}
