//! The settings of the matching.

use crate::{Cost, EventId, IdVec, Instance, Point, ResourceId, Rule};

/// Which assignments the matching takes as given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MatchingKind {
    /// Neither. A task may be supplied at any time of its meet's domain, by any resource of its own domain.
    Initial,
    /// Those of meets. Meets under one leader that has no time compete with each other, and with nothing else.
    Times,
    /// Those of tasks.
    Resources,
    /// Both.
    #[default]
    Solve,
}

impl MatchingKind {
    pub(super) fn follows_meets(self) -> bool {
        matches!(self, Self::Times | Self::Solve)
    }

    pub(super) fn follows_tasks(self) -> bool {
        matches!(self, Self::Resources | Self::Solve)
    }
}

/// Which types of resource the matching covers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MatchingScope {
    /// Those that some task is open for. Of the others it could tell only what their monitors tell more quickly,
    /// once their meets have times.
    #[default]
    Assignable,
    /// All.
    All,
}

/// How to [begin the matching](crate::Solution::begin_matching).
///
/// A resource that no required constraint keeps from clashes never runs short, so a task that may have it makes no
/// demand. Nor does a task with no resource that no constraint asks to have one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MatchingSetup {
    /// Which assignments it takes as given.
    pub kind: MatchingKind,
    /// Which types of resource it covers.
    pub scope: MatchingScope,
    /// The cost of one unmatched demand node. The default is a hard cost of 1.
    pub weight: Cost,
    /// Whether required unavailable times, busy times limits and workload limits use up supply. On by default.
    pub workloads: bool,
    /// Whether a task with no resource makes a demand though only soft constraints ask for one. Off by default.
    pub soft_demand: bool,
}

impl Default for MatchingSetup {
    fn default() -> Self {
        Self {
            kind: MatchingKind::default(),
            scope: MatchingScope::default(),
            weight: Cost::new(1, 0),
            workloads: true,
            soft_demand: false,
        }
    }
}

impl MatchingSetup {
    /// The least that a missing resource or a clash costs at one time. With linear constraints, this weight makes the
    /// demand cost a lower bound on what those two will come to.
    pub fn least_weight(instance: &Instance) -> Cost {
        let slots = |event| vec![Cost::ZERO; instance.slots(event).len()];
        let mut missing: IdVec<EventId, _> = instance.events().ids().map(slots).collect();
        let mut clashes = IdVec::<ResourceId, _>::filled(Cost::ZERO, instance.resources().len());
        for constraint in instance.constraints().iter() {
            if matches!(constraint.rule, Rule::AssignResource { .. } | Rule::AvoidClashes { .. }) {
                for point in instance.points(&constraint.rule) {
                    match point {
                        Point::Slot(event, slot) => missing[event][slot] += constraint.unit_cost(),
                        Point::Resource(resource, _) => clashes[resource] += constraint.unit_cost(),
                        _ => (),
                    }
                }
            }
        }
        // Where nothing is charged there is no demand node either.
        let charged = missing.iter().flatten().chain(clashes.iter()).filter(|&&cost| cost > Cost::ZERO);
        charged.min().copied().unwrap_or(Cost::ZERO)
    }
}
