//! Evenness: an early warning that nearly all of a partition, such as a faculty, is wanted at one time.

use fixedbitset::FixedBitSet;
use indexmap::IndexSet;

use super::Demand;
use super::graph::{Edges, Place, Rows};
use crate::{Cost, DemandId, Id, PartitionId, Partitions, Solution, TimeId};

/// A partition that has more tasks at one time than its limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unevenness {
    /// The partition.
    pub partition: PartitionId,
    /// The time.
    pub time: TimeId,
    /// The number of tasks running then whose domains lie within the partition.
    pub count: u32,
    /// The number that costs nothing.
    pub limit: u32,
}

/// Counts the graph's nodes as they come and go, so an undo needs nothing more.
#[derive(Clone, Debug)]
pub(super) struct Evenness {
    weight: Cost,
    times: usize,
    of_row: Vec<PartitionId>,
    of_domain: Vec<Option<PartitionId>>,
    /// By demand node.
    is_task: FixedBitSet,
    /// Both by partition and then time.
    counts: Vec<u32>,
    limits: Vec<u32>,
    excess: i64,
}

impl Evenness {
    pub(super) fn add_demand(&mut self, demand: &Demand) {
        let position = self.is_task.len();
        self.is_task.grow(position + 1);
        self.is_task.set(position, matches!(demand, Demand::Task { .. }));
    }

    #[inline(never)]
    pub(super) fn replace(&mut self, id: DemandId, old: Option<Edges>, new: Option<Edges>, domains: &IndexSet<Rows>) {
        for domain in domains.iter().skip(self.of_domain.len()) {
            let mut partitions = domain.iter().map(|row| self.of_row[row as usize]);
            let only = partitions.next().filter(|&first| partitions.all(|it| it == first));
            self.of_domain.push(only);
        }
        for (edges, change) in [(old, -1), (new, 1)] {
            if let Some(Edges { place: Place::Column(time), domain }) = edges.filter(|_| self.is_task[id.index()])
                && let Some(partition) = self.of_domain[domain as usize].filter(|_| (time as usize) < self.times)
            {
                let at = partition.index() * self.times + time as usize;
                self.set(at, self.counts[at].wrapping_add_signed(change), self.limits[at]);
            }
        }
    }

    fn set(&mut self, at: usize, count: u32, limit: u32) {
        self.excess -= i64::from(self.counts[at].saturating_sub(self.limits[at]));
        self.excess += i64::from(count.saturating_sub(limit));
        (self.counts[at], self.limits[at]) = (count, limit);
    }
}

impl Solution {
    /// Starts to charge `weight` for each task beyond a limit that wants one partition at one time. The limit is at
    /// first the partition's size, less one in six.
    ///
    /// It counts the demand nodes of the matching, so without one it does nothing.
    pub fn begin_evenness(&mut self, partitions: &Partitions, weight: Cost) {
        let times = self.instance().times().len();
        let Some(matching) = self.settled_matching() else { return };
        let sizes = partitions.ids().map(|partition| partitions.members(partition).len() as u32);
        let limits: Vec<u32> = sizes.flat_map(|size| std::iter::repeat_n(size - size / 6, times)).collect();
        let mut evenness = Evenness {
            weight,
            times,
            of_row: matching.row_resources.iter().map(|&resource| partitions.of(resource)).collect(),
            of_domain: Vec::new(),
            is_task: FixedBitSet::new(),
            counts: vec![0; limits.len()],
            limits,
            excess: 0,
        };
        for (id, demand) in matching.demands.entries() {
            evenness.add_demand(demand);
            evenness.replace(id, None, matching.graph.nodes[id].edges, &matching.graph.domains);
        }
        matching.graph.evenness = Some(evenness);
    }

    /// Stops monitoring evenness.
    pub fn end_evenness(&mut self) {
        if let Some(matching) = &mut self.matching {
            matching.graph.evenness = None;
        }
    }

    /// Sets how many tasks may want a partition at a time for nothing.
    ///
    /// # Panics
    /// If evenness is monitored, and the time is outside the cycle.
    pub fn set_evenness_limit(&mut self, partition: PartitionId, time: TimeId, limit: u32) {
        if let Some(evenness) = self.evenness() {
            assert!(time.index() < evenness.times, "the time is outside the cycle");
            let at = partition.index() * evenness.times + time.index();
            evenness.set(at, evenness.counts[at], limit);
        }
    }

    /// What unevenness costs. It is 0 unless it has been [begun](Self::begin_evenness).
    #[inline]
    pub fn evenness_cost(&mut self) -> Cost {
        self.evenness().map_or(Cost::ZERO, |evenness| evenness.weight * evenness.excess)
    }

    /// Where the evenness cost arises.
    pub fn evenness_defects(&mut self) -> Vec<Unevenness> {
        let Some(Evenness { times, counts, limits, .. }) = self.evenness() else { return Vec::new() };
        let defect = |at: usize| Unevenness {
            partition: PartitionId::new(at / *times),
            time: TimeId::new(at % *times),
            count: counts[at],
            limit: limits[at],
        };
        (0..counts.len()).map(defect).filter(|it| it.count > it.limit).collect()
    }

    #[inline]
    fn evenness(&mut self) -> Option<&mut Evenness> {
        self.settled_matching()?.graph.evenness.as_mut()
    }
}
