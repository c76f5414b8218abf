//! A beam search for schedules that keep to the relaxed counts, guided by the table's exact costs to go.

use super::table::Node;
use super::{Pricer, Workspace};
use crate::lagrangian::tuning::TUNING;
use crate::model::ward::members;

/// A partial schedule, from the first day.
#[derive(Clone, Copy, Default)]
struct Label {
    /// The price of the days so far.
    spent: f32,
    node: Node,
    /// A hash of the relaxed counts, by which duplicate labels are found.
    fingerprint: u32,
    /// A position among the labels of the day before.
    parent: u32,
    choice: u32,
}

/// The search's buffers, which are kept between searches only to save allocations.
#[derive(Default)]
pub(super) struct Beam {
    /// The labels of all days, in order of day.
    labels: Vec<Label>,
    candidates: Vec<Label>,
    /// Each candidate's least possible final price in the high half, and its position in the low half.
    ranking: Vec<u64>,
    /// The relaxed counts of the latest labels, and of those before them.
    counts: Vec<u32>,
    earlier_counts: Vec<u32>,
}

impl Pricer<'_> {
    /// The choices of the best few schedules, cheapest first, from the table as it was last filled.
    pub(super) fn search_beam(&self, multipliers: &[f32], width: usize, space: &mut Workspace) -> Vec<Vec<u32>> {
        let Workspace { table, beam, shift_prices, shift_choices, operations, .. } = space;
        let (counters, least) = (self.relaxed.len(), table.least());
        let limits: Vec<(u32, u32)> = self.relaxed.iter().map(|it| it.allowed().into_inner()).collect();
        let with_minimum: Vec<usize> = (0..counters).filter(|&counter| limits[counter].0 > 0).collect();
        beam.labels.clear();
        beam.labels.push(Label::default());
        beam.counts.clear();
        beam.counts.resize(counters, 0);
        let (mut first, [prune_at, kept]) = (0, TUNING.beam_pruning.map(|times| times * width));
        for (day, layer) in self.layers.iter().enumerate() {
            let (prices, choices) = (&shift_prices[day * self.shifts..], &shift_choices[day * self.shifts..]);
            beam.candidates.clear();
            beam.ranking.clear();
            let mut cutoff = f32::INFINITY;
            for (parent, label) in beam.labels.iter().enumerate().skip(first) {
                let counts = &beam.counts[(parent - first) * counters..][..counters];
                for edge in table.successors(layer, day, label.node) {
                    let gap = label.spent + edge.cost + edge.rest - least;
                    if gap + edge.least_price >= cutoff {
                        continue;
                    }
                    for shift in members(edge.shifts).filter(|&shift| gap + prices[shift] < cutoff) {
                        let gains = &self.choices[choices[shift] as usize].gains;
                        if gains.iter().any(|&(it, gain)| counts[it as usize] + gain > limits[it as usize].1) {
                            continue;
                        }
                        // The bits of floats that are not negative rise as the floats do.
                        let rank = (gap + prices[shift]).max(0.0).abs().to_bits();
                        beam.ranking.push(u64::from(rank) << 32 | beam.candidates.len() as u64);
                        beam.candidates.push(Label {
                            spent: label.spent + edge.cost + prices[shift],
                            node: edge.node,
                            fingerprint: gains.iter().fold(label.fingerprint, |sum, &it| sum.wrapping_add(scatter(it))),
                            parent: parent as u32,
                            choice: choices[shift],
                        });
                    }
                }
                if beam.ranking.len() > prune_at {
                    cutoff = f32::from_bits((*beam.ranking.select_nth_unstable(kept).1 >> 32) as u32);
                    beam.ranking.truncate(kept);
                }
                *operations += 12 * layer.edges[usize::from(label.node.state)].len() as u64 + 100;
            }
            beam.ranking.sort_unstable();

            let earlier = std::mem::replace(&mut first, beam.labels.len());
            std::mem::swap(&mut beam.counts, &mut beam.earlier_counts);
            beam.counts.clear();
            for label in beam.ranking.iter().map(|&rank| beam.candidates[rank as u32 as usize]) {
                if beam.labels[first..].iter().any(|it| (it.fingerprint, it.node) == (label.fingerprint, label.node)) {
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
            let mut price = label.spent + table.final_cost(label.node);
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
        ends.iter().take(TUNING.beam_schedules).map(trace).collect()
    }
}

/// A gain's part of a fingerprint. It is in proportion to the gain, so the order of the gains does not matter.
fn scatter((counter, gain): (u32, u32)) -> u32 {
    let mixed = (counter + 1).wrapping_mul(0x9E37_79B9);
    (mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B).wrapping_mul(gain)
}
