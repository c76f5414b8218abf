//! Zones: a pattern over the cycle that regular timetables follow.

use smallvec::SmallVec;

use crate::{Id, IdVec, LayerTree, NodeId, Solution, TimeId, TimeSet, ZoneId};

/// Disjoint sets of times. A node is regular when all its meets lie in one. No move is ever refused for them.
#[derive(Clone, Debug, Default)]
pub struct Zones {
    times: IdVec<ZoneId, TimeSet>,
    of_time: Vec<Option<ZoneId>>,
}

impl Zones {
    /// Whether there is no zone.
    pub fn is_empty(&self) -> bool {
        self.times.is_empty()
    }

    /// The times of each zone.
    pub fn times(&self) -> &IdVec<ZoneId, TimeSet> {
        &self.times
    }

    /// The zone of a time.
    #[inline]
    pub fn at(&self, time: TimeId) -> Option<ZoneId> {
        self.of_time.get(time.index()).copied().flatten()
    }

    /// Whether a meet of this duration would lie in the same zones at either start.
    #[inline]
    pub fn same(&self, a: TimeId, b: TimeId, duration: u32) -> bool {
        (0..duration).all(|later| self.at(a.plus(later)) == self.at(b.plus(later)))
    }

    /// Makes a zone with no times.
    pub fn add(&mut self) -> ZoneId {
        self.times.push(TimeSet::default())
    }

    /// Puts a time into a zone, taking it out of any other.
    pub fn put(&mut self, time: TimeId, zone: ZoneId) {
        self.of_time.resize(self.of_time.len().max(time.index() + 1), None);
        if let Some(old) = self.of_time[time.index()].replace(zone) {
            self.times[old].remove(time);
        }
        self.times[zone].insert(time);
    }
}

impl LayerTree {
    /// The zones of the cycle.
    pub fn zones(&self) -> &Zones {
        &self.zones
    }

    /// Replaces the zones. The default has none.
    pub fn set_zones(&mut self, zones: Zones) {
        self.zones = zones;
    }

    /// How many zones beyond the first a node's meets run in. Times with no zone count as one more.
    pub fn irregularity(&self, solution: &Solution, node: NodeId) -> usize {
        let mut seen: SmallVec<[Option<ZoneId>; 8]> = SmallVec::new();
        for meet in self.unsorted_meets(solution, node).map(|meet| solution.meet(meet)) {
            let Some(start) = meet.time() else { continue };
            for zone in (0..meet.duration()).map(|later| self.zones.at(start.plus(later))) {
                if !seen.contains(&zone) {
                    seen.push(zone);
                }
            }
        }
        seen.len().saturating_sub(1)
    }
}
