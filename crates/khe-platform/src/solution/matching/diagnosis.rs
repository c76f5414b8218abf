//! Why demand nodes fail to match: competitors and Hall sets.

use super::Matching;
use crate::{DemandId, IdSet, IdVec, MeetId, MeetTarget, ResourceId, Solution, TimeId};

/// A supply node of the matching: one resource at one time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tixel {
    /// The resource.
    pub resource: ResourceId,
    /// A time of the cycle, or an offset into a meet that has no time yet.
    pub at: MeetTarget,
}

/// Demand nodes that outnumber all the tixels that could supply them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct HallSet {
    /// The demand nodes, in order of id.
    pub demands: Vec<DemandId>,
    /// The tixels, of which there are fewer.
    pub supplies: Vec<Tixel>,
}

impl Matching {
    fn tixel(&self, demand: DemandId, times: usize) -> Option<Tixel> {
        let (column, row) = self.graph.column_and_row(self.graph.nodes[demand].supply?);
        let local: Option<(MeetId, u32)> = (column as usize).checked_sub(times).map(|it| self.local_columns[it]);
        let at = local.map_or(MeetTarget::Time(TimeId(column)), |(meet, offset)| MeetTarget::Meet(meet, offset));
        Some(Tixel { resource: self.row_resources[row as usize], at })
    }

    fn competitors(&self, demand: DemandId, most: usize) -> Vec<DemandId> {
        let mut seen = IdSet::from_iter([demand]);
        let (mut found, mut next) = (vec![demand], 0);
        while next < found.len() && found.len() < most {
            for competitor in self.graph.direct_competitors(found[next]) {
                if !seen.contains(competitor) {
                    seen.insert(competitor);
                    found.push(competitor);
                }
            }
            next += 1;
        }
        found.truncate(most);
        found
    }
}

impl Solution {
    /// The tixel that the present maximum matching gives a demand node.
    pub fn matched_tixel(&mut self, demand: DemandId) -> Option<Tixel> {
        let times = self.instance().times().len();
        self.settled_matching()?.tixel(demand, times)
    }

    /// An unmatched demand node, and then the nodes whose removal would let it match, nearest first.
    pub fn competitors(&mut self, demand: DemandId) -> Vec<DemandId> {
        self.nearest_competitors(demand, usize::MAX)
    }

    /// The first `most` [competitors](Self::competitors). Through workload limits there can be hundreds.
    pub fn nearest_competitors(&mut self, demand: DemandId, most: usize) -> Vec<DemandId> {
        self.settled_matching().map_or_else(Vec::new, |matching| matching.competitors(demand, most))
    }

    /// Disjoint Hall sets that hold all the unmatched demand nodes. They are the same for every maximum matching.
    pub fn hall_sets(&mut self) -> Vec<HallSet> {
        let times = self.instance().times().len();
        let Some(matching) = self.settled_matching() else { return Vec::new() };
        // Union and find, over all that alternating paths reach from unmatched nodes.
        let mut parents: IdVec<DemandId, DemandId> = matching.demands.ids().collect();
        let mut pending = matching.graph.unmatched.clone();
        let mut reached: IdSet<DemandId> = pending.iter().copied().collect();
        while let Some(demand) = pending.pop() {
            for competitor in matching.graph.direct_competitors(demand) {
                let (a, b) = (find(&mut parents, demand), find(&mut parents, competitor));
                parents[a.max(b)] = a.min(b);
                if !reached.contains(competitor) {
                    reached.insert(competitor);
                    pending.push(competitor);
                }
            }
        }
        let mut sets = indexmap::IndexMap::<DemandId, HallSet>::new();
        for demand in reached.iter() {
            let set = sets.entry(find(&mut parents, demand)).or_default();
            set.demands.push(demand);
            set.supplies.extend(matching.tixel(demand, times));
        }
        sets.into_values().collect()
    }
}

fn find(parents: &mut IdVec<DemandId, DemandId>, mut demand: DemandId) -> DemandId {
    while parents[demand] != demand {
        parents[demand] = parents[parents[demand]];
        demand = parents[demand];
    }
    demand
}
