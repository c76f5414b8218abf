//! Holding each node to a few zones, where that costs nothing (KHE guide, section 10.6.4).

use std::cmp::Reverse;

use fixedbitset::FixedBitSet;
use khe_platform::ZoneId;

use super::graph::{Best, Graph};
use crate::control::Context;
use crate::model::sorted_distinct;

type Zone = Option<ZoneId>;

impl Graph {
    /// Takes the nodes longest first, and limits each to the best of all single zones, all pairs, and the zones that
    /// it lies in anyway.
    pub(super) fn improve_regularity(&mut self, context: &mut Context) {
        let mut zones = sorted_distinct(self.supplies.iter().map(|supply| self.places[supply.first].zone));
        if zones.len() < 2 {
            return;
        }
        context.random.shuffle(&mut zones);
        let size = |zone: Zone| -> usize {
            self.supplies.iter().filter(|it| self.places[it.first].zone == zone).map(|it| it.duration).sum()
        };
        let sizes: Vec<usize> = zones.iter().map(|&zone| size(zone)).collect();
        let members = |group: usize| self.demands.iter().filter(move |demand| demand.group == group);
        // One meet is regular wherever it goes.
        let mut groups: Vec<(usize, usize)> = (0..self.groups.len())
            .filter(|&group| members(group).count() > 1)
            .map(|group| (group, members(group).map(|demand| demand.duration).sum()))
            .collect();
        groups.sort_by_key(|&(group, duration)| (Reverse(duration), self.groups[group].children));

        let mut used = FixedBitSet::with_capacity(zones.len());
        let mut best = self.best(self.demands.len(), context);
        for (group, duration) in groups {
            if context.poll((zones.len() * zones.len()) as u64 / 50) {
                return;
            }
            let touched = self.zones_touched(&best, group, &zones);
            let singles = (0..zones.len()).map(|zone| vec![zone]);
            let pairs = (0..zones.len()).flat_map(|a| (0..a).map(move |b| vec![a, b]));
            let mut sets: Vec<Vec<usize>> = singles.chain(pairs).filter(|set| set.len() <= touched.len()).collect();
            sets.retain(|set| set.iter().map(|&zone| sizes[zone]).sum::<usize>() >= duration);
            // Small zones and zones already begun are best, so that each zone gets used up.
            let rank = |set: &[usize]| {
                (set.len(), set.iter().filter(|&&it| !used[it]).count(), set.iter().map(|&it| sizes[it]).sum::<usize>())
            };
            sets.retain(|set| rank(set) < rank(&touched));
            sets.sort_by_key(|set| rank(set));
            let mut chosen = touched;
            for set in sets {
                if context.is_over() {
                    break;
                }
                self.groups[group].zones = Some(set.iter().map(|&zone| zones[zone]).collect());
                let limited = self.best(self.demands.len(), context);
                if (limited.unmatched, limited.childless_cost / 64) <= (best.unmatched, best.childless_cost / 64) {
                    (chosen, best) = (set, limited);
                    break;
                }
            }
            used.extend(chosen.iter().copied());
            self.groups[group].zones = (!chosen.is_empty()).then(|| chosen.iter().map(|&zone| zones[zone]).collect());
        }
    }

    fn zones_touched(&self, best: &Best, group: usize, zones: &[Zone]) -> Vec<usize> {
        let held = self.demands.iter().zip(&best.supplies).filter(|(demand, _)| demand.group == group);
        let touched: Vec<Zone> = held.filter_map(|(_, &supply)| Some(self.places[supply?.first].zone)).collect();
        (0..zones.len()).filter(|&index| touched.contains(&zones[index])).collect()
    }
}
