//! Narrowing the domains of meets before they are assigned (KHE guide, section 10.3).

mod cluster;
mod vertex;

pub use cluster::{ClusterOptions, cluster_meet_domains};
use khe_platform::{Cost, IdVec, Instance, MeetBound, MeetBoundId, MeetId, ResourceId, Solution, TimeSet};

use crate::model::{Facts, Rulebook, union};

/// Bounds that were added together, to be taken off together.
#[derive(Clone, Debug, Default)]
#[must_use = "only this can take the bounds off again"]
pub struct MeetBounds(Vec<MeetBoundId>);

impl MeetBounds {
    /// Takes the bounds off every meet that has them, however meets have been split or merged since.
    pub fn remove(self, solution: &mut Solution) {
        for meet in solution.meets().collect::<Vec<_>>() {
            for bound in solution.meet_bounds(meet).to_vec() {
                if self.0.binary_search(&bound).is_ok() {
                    solution.remove_meet_bound(meet, bound);
                }
            }
        }
    }

    fn excluding(&mut self, solution: &mut Solution, times: &TimeSet) -> MeetBoundId {
        let bound = solution.new_meet_bound(MeetBound::running_within(complement(solution, times)));
        self.0.push(bound);
        bound
    }
}

fn complement(solution: &Solution, times: &TimeSet) -> TimeSet {
    let mut others = TimeSet::below(solution.instance().times().len());
    others.subtract(times);
    others
}

/// Adds a bound, unless the meet's time breaks it or its tree would be left with no time to take.
fn try_bound(solution: &mut Solution, meet: MeetId, bound: MeetBoundId) -> bool {
    let added = solution.add_meet_bound(meet, bound).is_ok();
    let stranded = solution.meet(solution.meet_root(meet).0).domain().is_empty();
    if stranded {
        solution.remove_meet_bound(meet, bound);
    }
    added && !stranded
}

/// Each resource's times under avoid unavailable times constraints that weigh at least `least_weight`.
fn unavailable_times(instance: &Instance, least_weight: Cost) -> IdVec<ResourceId, TimeSet> {
    Facts::restrictions_from(&Rulebook::new(instance), least_weight).unavailable()
}

/// Keeps meets from the times at which a constraint of at least this weight makes a preassigned resource unavailable,
/// so that no solver tries them. A meet that would have no time left is not bounded.
pub fn bound_unavailable_times(solution: &mut Solution, least_weight: Cost) -> MeetBounds {
    let instance = solution.instance().clone();
    let unavailable = unavailable_times(&instance, least_weight);
    let mut bounds = MeetBounds::default();
    for event in instance.events().ids().filter(|&event| instance.events()[event].time.is_none()) {
        let excluded = union(instance.slots(event).iter().filter_map(|it| it.preassigned).map(|it| &unavailable[it]));
        if !excluded.is_empty() {
            let bound = bounds.excluding(solution, &excluded);
            for meet in solution.meets_of(event).collect::<Vec<_>>() {
                try_bound(solution, meet, bound);
            }
        }
    }
    bounds
}
