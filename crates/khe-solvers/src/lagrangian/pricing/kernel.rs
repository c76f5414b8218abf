//! The innermost loop of the dynamic programme, which fills one stage of the table from the next.
//!
//! It only adds and compares, lane by lane, so every instruction set gives the same bits.

use pulp::{Arch, Simd, WithSimd};

use crate::lagrangian::automaton::{Edge, Layer, Recurrence};

/// The cells in the widest vector. A state has a multiple of this many.
pub(super) const LANES: usize = 16;

/// A class of shifts on one day.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    /// Where cell 0 leads to in the next stage, along an edge to state 0.
    pub(super) offset: usize,
    /// The price of the class's cheapest shift.
    pub(super) price: f32,
}

/// The inputs from which one stage is filled.
#[derive(Clone, Copy)]
pub(super) struct Day<'a> {
    pub(super) layer: &'a Layer,
    pub(super) steps: &'a [Step],
    /// This is added to each state's cells. It is infinite for the guard cells, and 0 for the others.
    pub(super) mask: &'a [f32],
    /// The distance between states in this stage. A state's cells come last in that distance, after its margin.
    pub(super) pitch: usize,
    pub(super) next_pitch: usize,
    pub(super) next: &'a [f32],
}

/// Gives each cell of each state the cost of its cheapest edge and all that follows it.
pub(super) fn fill(arch: Arch, day: &Day, today: &mut [f32]) {
    arch.dispatch(Fill { day, today });
}

struct Fill<'a> {
    day: &'a Day<'a>,
    today: &'a mut [f32],
}

impl WithSimd for Fill<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let (margin, mut start) = (self.day.pitch - self.day.mask.len(), 0);
        for stretch in self.today.chunks_mut(self.day.pitch) {
            for vector in S::as_mut_simd_f32s(&mut stretch[..margin]).0 {
                *vector = simd.splat_f32s(f32::INFINITY);
            }
        }
        while start < self.day.mask.len() {
            // Fill as many vectors as the registers hold, so that an edge is looked up once for all of them.
            start += match (self.day.mask.len() - start) / S::F32_LANES {
                1 => self.vectors::<S, 1>(simd, start),
                2 => self.vectors::<S, 2>(simd, start),
                3 => self.vectors::<S, 3>(simd, start),
                4 => self.vectors::<S, 4>(simd, start),
                5 | 9 | 10 => self.vectors::<S, 5>(simd, start),
                6 | 11 | 12 => self.vectors::<S, 6>(simd, start),
                7 | 13 | 14 => self.vectors::<S, 7>(simd, start),
                _ => self.vectors::<S, 8>(simd, start),
            };
        }
    }
}

impl Fill<'_> {
    /// Fills `COUNT` vectors of each state, from cell `start`. Returns how many cells that is.
    #[inline(always)]
    fn vectors<S: Simd, const COUNT: usize>(&mut self, simd: S, start: usize) -> usize {
        let Day { layer, steps, mask, pitch, next_pitch, next } = *self.day;
        let (own_start, cells) = (pitch - mask.len() + start, COUNT * S::F32_LANES);
        let mask = S::as_simd_f32s(&mask[start..][..cells]).0;
        for Recurrence { state, base, edges } in &layer.recurrences {
            let mut least = [simd.splat_f32s(f32::INFINITY); COUNT];
            if let Some((base, extra_cost)) = *base {
                lower(simd, &mut least, &self.today[base * pitch + own_start..][..cells], extra_cost);
            }
            for &Edge { class, target, cost } in &layer.recurrence_edges[edges.clone()] {
                let step = steps[usize::from(class)];
                let from = usize::from(target) * next_pitch + step.offset + start;
                lower(simd, &mut least, &next[from..from + cells], cost + step.price);
            }
            let own = S::as_mut_simd_f32s(&mut self.today[state * pitch + own_start..][..cells]).0;
            for index in 0..COUNT {
                own[index] = simd.add_f32s(least[index], mask[index]);
            }
        }
        cells
    }
}

#[inline(always)]
fn lower<S: Simd, const COUNT: usize>(simd: S, least: &mut [S::f32s; COUNT], source: &[f32], cost: f32) {
    let (source, cost) = (S::as_simd_f32s(source).0, simd.splat_f32s(cost));
    for index in 0..COUNT {
        least[index] = simd.min_f32s(least[index], simd.add_f32s(source[index], cost));
    }
}
