//! A search for rows that keep to the counts which the table knows only by their multipliers.

use super::table::Place;
use super::{Planner, Workspace};
use crate::model::ward::members;

/// Part of a row, from the first day.
#[derive(Clone, Copy, Default)]
struct Label {
    /// Its price so far.
    spent: f32,
    place: Place,
    /// Equal for labels whose relaxed counts are equal.
    fingerprint: u32,
    /// A position among the labels of the day before.
    parent: u32,
    choice: u32,
}

/// Kept from one use to the next, for its memory alone.
#[derive(Default)]
pub(super) struct Beam {
    /// Day after day.
    labels: Vec<Label>,
    candidates: Vec<Label>,
    /// The least price that each candidate can lead to, in the high half, and its position.
    ranking: Vec<u64>,
    /// The relaxed counts of the latest labels, and of those before them.
    counts: Vec<u32>,
    earlier_counts: Vec<u32>,
}

impl Planner<'_> {
    /// Up to `wanted` rows, cheapest first, from the table as it was last filled.
    pub(super) fn search_beam(
        &self,
        multipliers: &[f32],
        width: usize,
        wanted: usize,
        space: &mut Workspace,
    ) -> Vec<Vec<u32>> {
        let Workspace { table, beam, shift_prices, shift_choices, operations, .. } = space;
        let (counters, least) = (self.relaxed.len(), table.least());
        let limits: Vec<(u32, u32)> = self.relaxed.iter().map(|it| it.allowed().into_inner()).collect();
        let with_minimum: Vec<usize> = (0..counters).filter(|&counter| limits[counter].0 > 0).collect();
        beam.labels.clear();
        beam.labels.push(Label::default());
        beam.counts.clear();
        beam.counts.resize(counters, 0);
        let mut first = 0;
        for (day, layer) in self.layers.iter().enumerate() {
            let (prices, choices) = (&shift_prices[day * self.shifts..], &shift_choices[day * self.shifts..]);
            beam.candidates.clear();
            beam.ranking.clear();
            let mut bar = f32::INFINITY;
            for (parent, label) in beam.labels.iter().enumerate().skip(first) {
                let counts = &beam.counts[(parent - first) * counters..][..counters];
                for edge in table.onward(layer, day, label.place) {
                    let regret = label.spent + edge.cost + edge.rest - least;
                    if regret + edge.least_price >= bar {
                        continue;
                    }
                    for shift in members(edge.shifts).filter(|&shift| regret + prices[shift] < bar) {
                        let gains = &self.choices[choices[shift] as usize].gains;
                        if gains.iter().any(|&(it, gain)| counts[it as usize] + gain > limits[it as usize].1) {
                            continue;
                        }
                        // The bits of floats that are not negative rise as the floats do.
                        let rank = (regret + prices[shift]).max(0.0).abs().to_bits();
                        beam.ranking.push(u64::from(rank) << 32 | beam.candidates.len() as u64);
                        beam.candidates.push(Label {
                            spent: label.spent + edge.cost + prices[shift],
                            place: edge.place,
                            fingerprint: gains.iter().fold(label.fingerprint, |sum, &it| sum.wrapping_add(scatter(it))),
                            parent: parent as u32,
                            choice: choices[shift],
                        });
                    }
                }
                if beam.ranking.len() > 3 * width {
                    bar = f32::from_bits((*beam.ranking.select_nth_unstable(2 * width).1 >> 32) as u32);
                    beam.ranking.truncate(2 * width);
                }
                *operations += 12 * layer.edges[usize::from(label.place.state)].len() as u64 + 100;
            }
            beam.ranking.sort_unstable();

            let earlier = std::mem::replace(&mut first, beam.labels.len());
            std::mem::swap(&mut beam.counts, &mut beam.earlier_counts);
            beam.counts.clear();
            for label in beam.ranking.iter().map(|&rank| beam.candidates[rank as u32 as usize]) {
                if beam.labels[first..].iter().any(|it| (it.fingerprint, it.place) == (label.fingerprint, label.place))
                {
                    continue;
                }
                let start = beam.counts.len();
                beam.counts.extend(&beam.earlier_counts[(label.parent as usize - earlier) * counters..][..counters]);
                let counts = &mut beam.counts[start..];
                self.choices[label.choice as usize].gains.iter().for_each(|&(it, gain)| counts[it as usize] += gain);
                if with_minimum.iter().any(|&it| counts[it] + self.relaxed[it].to_come[day + 1] < limits[it].0) {
                    beam.counts.truncate(start);
                    continue;
                }
                beam.labels.push(label);
                if beam.labels.len() - first == width {
                    break;
                }
            }
        }

        let true_price = |(index, counts): (usize, &[u32])| {
            let label = beam.labels[index];
            let mut price = label.spent + table.final_cost(label.place);
            for ((counter, &count), multiplier) in self.relaxed.iter().zip(counts).zip(multipliers) {
                price += counter.cost(count)? as f32 - multiplier * count as f32;
            }
            Some((price, index))
        };
        let mut ends: Vec<(f32, usize)> = (first..).zip(beam.counts.chunks(counters)).filter_map(true_price).collect();
        ends.sort_by(|one, other| one.0.total_cmp(&other.0));
        let trace = |&(_, end): &(f32, usize)| {
            let path = std::iter::successors(Some(beam.labels[end]), |it| Some(beam.labels[it.parent as usize]));
            let mut choices: Vec<u32> = path.take(self.layers.len()).map(|label| label.choice).collect();
            choices.reverse();
            choices
        };
        ends.iter().take(wanted).map(trace).collect()
    }
}

/// A gain's part of a fingerprint. It is in proportion to the gain, so the order of the gains does not matter.
fn scatter((counter, gain): (u32, u32)) -> u32 {
    let mixed = (counter + 1).wrapping_mul(0x9E37_79B9);
    (mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B).wrapping_mul(gain)
}
