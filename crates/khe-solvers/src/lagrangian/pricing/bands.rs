//! The ranges of counts that the table holds at each stage. Stage `d` is the moment before day `d`.

use std::sync::Arc;

use super::counter::Counter;
use crate::lagrangian::automaton::{AXES, Layer};
use crate::lagrangian::tuning::TUNING;
use crate::model::ward::ShiftSet;

/// A count on each axis.
pub(super) type Counts = [i32; AXES];

/// The least and the greatest count on each axis.
#[derive(Clone, Copy, Debug)]
pub(super) struct Band {
    pub(super) low: Counts,
    pub(super) high: Counts,
}

impl Band {
    const EMPTY: Self = Self { low: [i32::MAX / 2; AXES], high: [i32::MIN / 2; AXES] };

    pub(super) fn width(&self, axis: usize) -> usize {
        (self.high[axis] - self.low[axis] + 1).max(0) as usize
    }

    pub(super) fn is_empty(&self) -> bool {
        (0..AXES).any(|axis| self.width(axis) == 0)
    }

    fn moved(&self, by: Counts) -> Self {
        Self { low: each(|axis| self.low[axis] + by[axis]), high: each(|axis| self.high[axis] + by[axis]) }
    }

    fn hull(&self, other: &Self) -> Self {
        Self { low: each(|it| self.low[it].min(other.low[it])), high: each(|it| self.high[it].max(other.high[it])) }
    }

    fn intersection(&self, other: &Self) -> Self {
        Self { low: each(|it| self.low[it].max(other.low[it])), high: each(|it| self.high[it].min(other.high[it])) }
    }

    /// The part of the band, at most `widths` wide, that lies nearest to `centre`.
    pub(super) fn around(&self, centre: Counts, widths: Counts) -> Self {
        let low = each(|it| (centre[it] - widths[it] / 2).min(self.high[it] + 1 - widths[it]).max(self.low[it]));
        self.intersection(&Self { low, high: each(|axis| low[axis] + widths[axis] - 1) })
    }
}

pub(super) fn each(count: impl FnMut(usize) -> i32) -> Counts {
    std::array::from_fn(count)
}

/// The counts that a nurse can have at each stage, and still end with no hard cost. `None` if there are none.
pub(super) fn reachable(layers: &[Arc<Layer>], shifts: &[ShiftSet], axes: &[Counter]) -> Option<Vec<Band>> {
    let steps = |day: usize, state: usize| {
        let layer: &Layer = &layers[day];
        let edges =
            layer.edges[state].iter().map(|edge| (usize::from(edge.target), layer.classes[usize::from(edge.class)]));
        edges
            .filter(move |(_, class)| class.shifts & shifts[day] != 0)
            .map(|(target, class)| (target, class.gains.map(i32::from)))
    };
    let mut bands = vec![vec![Band { low: [0; AXES], high: [0; AXES] }]];
    for day in 0..layers.len() {
        let mut next = vec![Band::EMPTY; layers.get(day + 1).map_or(1, |layer| layer.states())];
        for (state, band) in bands[day].iter().enumerate().filter(|(_, band)| !band.is_empty()) {
            steps(day, state).for_each(|(target, gains)| next[target] = next[target].hull(&band.moved(gains)));
        }
        bands.push(next);
    }
    let allowed = |axis: usize| axes.get(axis).map_or(0..=0, Counter::allowed);
    let end = Band { low: each(|axis| *allowed(axis).start() as i32), high: each(|axis| *allowed(axis).end() as i32) };
    bands[layers.len()][0] = bands[layers.len()][0].intersection(&end);
    for day in (0..layers.len()).rev() {
        for state in 0..bands[day].len() {
            let ahead = steps(day, state).map(|(target, gains)| (bands[day + 1][target], gains));
            let ahead = ahead.filter(|(band, _)| !band.is_empty()).map(|(band, gains)| band.moved(gains.map(|it| -it)));
            bands[day][state] = bands[day][state].intersection(&ahead.fold(Band::EMPTY, |all, band| all.hull(&band)));
        }
    }
    let whole = |bands: Vec<Band>| bands.into_iter().filter(|it| !it.is_empty()).reduce(|all, band| all.hull(&band));
    bands.into_iter().map(whole).collect()
}

/// The widths of a trust region of about `cells` cells within the bands, or `None` if the bands fit whole.
pub(super) fn trust_region(bands: &[Band], axes: &[Counter], cells: usize) -> Option<Counts> {
    let whole = each(|axis| bands.iter().map(|band| band.width(axis)).max().unwrap_or(1) as i32);
    // A count that rises by more in a day needs a wider band to allow as many different schedules.
    let daily = |counter: &Counter| TUNING.trust_region_pace * counter.to_come[0] as usize / bands.len();
    let pace = each(|axis| axes.get(axis).map_or(1, daily).max(1) as i32);
    let mut widths = whole;
    while widths.iter().map(|&width| width as usize).product::<usize>() > cells {
        let wide = (0..AXES).filter(|&axis| widths[axis] > TUNING.min_trust_region_width);
        let Some(axis) = wide.max_by_key(|&axis| widths[axis] * 16 / pace[axis]) else { break };
        widths[axis] -= 1;
    }
    (widths != whole).then_some(widths)
}
