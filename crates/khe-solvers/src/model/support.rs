//! What each method does with each kind of rule.
//!
//! The table has no wildcard, so a new rule does not compile until it has a row. `docs/new-rules.md` says what each
//! entry then obliges.

use khe_platform::{Instance, RuleKind};

/// What one method does with one kind of rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Support {
    /// It works with the rule's true cost.
    Exact,
    /// It leaves the rule out of its model, and the checker tests what it finds. Its proofs and bounds stay true.
    Relaxed,
    /// It does not take an instance in which the rule applies. Annealing takes over, with the moves that can.
    Declined,
}

/// One row of the table.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Methods {
    /// Annealing with the school moves, replanning and the KHE algorithm. They price every change by the monitors.
    local_search: Support,
    /// Annealing with the roster moves, which take the tasks of a shift to be interchangeable.
    pub(crate) roster_moves: Support,
    /// The Lagrangian method and the dynamic programmes, which share a model of the ward.
    pub(crate) ward_model: Support,
    /// The exact search, and with it the lower bounds and the diagnosis.
    pub(crate) exact_search: Support,
}

pub(crate) const fn support(kind: RuleKind) -> Methods {
    use RuleKind::*;
    use Support::*;
    let [local_search, roster_moves, ward_model, exact_search] = match kind {
        // In a ward these apply to no event, since all times are preassigned.
        AssignTime | PreferTimes => [Exact, Exact, Exact, Exact],
        SplitEvents | DistributeSplitEvents | SpreadEvents | LinkEvents | OrderEvents => {
            [Exact, Exact, Declined, Exact]
        }
        AssignResource | PreferResources | LimitResources => [Exact, Exact, Exact, Exact],
        // These tie tasks of different days together.
        AvoidSplitAssignments | SplitAssignmentsMaximum => [Exact, Declined, Declined, Exact],
        AvoidClashes | AvoidUnavailableTimes | LimitIdleTimes | LimitBusyTimes | LimitWorkload => {
            [Exact, Exact, Exact, Exact]
        }
        IdleTimesWithHoles | ForbiddenSeparation | PlaceChanges => [Exact, Declined, Declined, Exact],
        ClusterBusyTimes | LimitActiveIntervals => [Exact, Exact, Exact, Exact],
    };
    Methods { local_search, roster_moves, ward_model, exact_search }
}

// Local search is what the other methods fall back on, the ward's methods have no checker to catch what they would
// leave out, and a diagnosis must be possible for every instance.
const _: () = {
    let mut position = 0;
    while position < RuleKind::ALL.len() {
        use Support::*;
        let Methods { local_search, roster_moves, ward_model, exact_search } = support(RuleKind::ALL[position]);
        assert!(matches!(local_search, Exact), "local search must price every rule");
        assert!(!matches!((roster_moves, ward_model), (Relaxed, _) | (_, Relaxed)), "a ward's method cannot relax");
        assert!(!matches!(exact_search, Declined), "the exact search must model or relax every rule");
        position += 1;
    }
    // No rule is relaxed at present.
    _ = Support::Relaxed;
};

/// Whether a method declines a rule that can have a cost in this instance.
pub(crate) fn is_declined(instance: &Instance, method: impl Fn(Methods) -> Support) -> bool {
    let mut constraints = instance.constraints().iter().filter(|constraint| constraint.weight > 0);
    constraints.any(|it| method(support(it.kind())) == Support::Declined && !instance.points_of(it).is_empty())
}
