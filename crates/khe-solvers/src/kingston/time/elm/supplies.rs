//! Cutting the parent's spans into supplies of the durations that the demands have (KHE guide, section 10.6.3).

use super::graph::{Best, Graph, Supply};
use crate::control::Context;
use crate::kingston::assignment::{HARD, NO_EDGE};

impl Graph {
    /// Adds the demands one by one, and cuts a supply for each that would otherwise go without, or come at a hard cost.
    pub(super) fn split_supplies(&mut self, context: &mut Context) {
        let long = self.demands.partition_point(|demand| demand.duration > 1);
        let mut best = self.best(0, context);
        for count in 1..=long {
            if context.is_over() {
                break;
            }
            let unsplit = self.best(count, context);
            let satisfied = unsplit.unmatched == best.unmatched && unsplit.cost() - best.cost() < HARD / 2;
            best = if satisfied { unsplit } else { self.split_for(count, unsplit, context) };
        }
        // An unused supply adds edges only if it has the duration of a demand.
        let piece = self.demands.last().map_or(1, |shortest| shortest.duration);
        for supply in std::mem::take(&mut self.supplies) {
            let (end, piece) = (
                supply.first + supply.duration,
                if best.supplies.contains(&Some(supply)) { supply.duration } else { piece },
            );
            let pieces =
                (supply.first..end).step_by(piece).map(|first| Supply { first, duration: piece.min(end - first) });
            self.supplies.extend(pieces);
        }
    }

    /// Makes the best cut for the last of the first `count` demands, and returns the matching that results.
    fn split_for(&mut self, count: usize, unsplit: Best, context: &mut Context) -> Best {
        let duration = self.demands[count - 1].duration;
        let peers: Vec<usize> = (0..count).filter(|&index| self.demands[index].duration == duration).collect();
        let whole = self.supplies.clone();
        let mut cuts = Vec::new();
        for (index, supply) in whole.iter().enumerate().filter(|(_, supply)| supply.duration > duration) {
            let wanted = |&first: &usize| peers.iter().any(|&peer| self.demands[peer].weights[first] != NO_EDGE);
            cuts.extend(supply.starts(duration).filter(wanted).map(|first| (index, first)));
        }
        context.random.shuffle(&mut cuts);
        let rank = |best: &Best, pieces: usize, zones: usize, unevenness: usize| {
            (best.unmatched, (best.cost() + HARD / 2) / HARD, pieces, zones, best.cost(), unevenness)
        };
        let mut chosen = (rank(&unsplit, 0, 0, 0), unsplit, whole.clone());
        for (index, first) in cuts {
            if context.is_over() {
                break;
            }
            let edges = [whole[index].first, first, first + duration, whole[index].first + whole[index].duration];
            let pieces = edges.windows(2).map(|pair| Supply { first: pair[0], duration: pair[1] - pair[0] });
            self.supplies.clone_from(&whole);
            self.supplies.splice(index..=index, pieces.filter(|piece| piece.duration > 0));
            let best = self.best(count, context);
            let zones = self.places[first..first + duration].chunk_by(|a, b| a.zone == b.zone).count();
            let day = self.places[first].day;
            let unevenness = best.supplies.iter().flatten().filter(|it| self.places[it.first].day == day).count();
            let rank = rank(&best, self.supplies.len() - whole.len(), zones, unevenness);
            if rank < chosen.0 {
                chosen = (rank, best, self.supplies.clone());
            }
        }
        self.supplies = chosen.2;
        chosen.1
    }
}
