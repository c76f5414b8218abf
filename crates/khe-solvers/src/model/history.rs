//! The costs of constraints that carry a count over from earlier cycles.

use khe_platform::{Constraint, Limits, ResourceId, Rule};

/// The cost function of a constraint with history, for one resource.
pub(crate) struct HistoryCost<'a> {
    constraint: &'a Constraint,
    limits: Limits,
    /// The count that the resource brings from earlier cycles.
    pub(crate) carried: i64,
    /// The number of time groups after the cycle.
    pub(crate) after: i64,
}

impl<'a> HistoryCost<'a> {
    pub(crate) fn new(constraint: &'a Constraint, limits: Limits, resource: ResourceId) -> Self {
        let history = constraint.rule.history();
        let carried = history.and_then(|history| history.values.iter().rfind(|&&(holder, _)| holder == resource));
        let after = history.map_or(0, |history| history.after.into());
        Self { constraint, limits, carried: carried.map_or(0, |&(_, value)| value.into()), after }
    }

    /// The cost of a count to which `open` more may yet be added, before weighting.
    pub(crate) fn cost(&self, count: i64, open: i64) -> i64 {
        let deviation = (count - i64::from(self.limits.max)).max(i64::from(self.limits.min) - count - open);
        self.constraint.cost_function.apply(deviation.max(0))
    }
}

/// The numbers of active time groups at which a cluster busy times constraint costs a resource nothing, in order. Apart
/// from 0, the numbers are consecutive.
pub(crate) fn cluster_counts(constraint: &Constraint, resource: ResourceId) -> Vec<i64> {
    let Rule::ClusterBusyTimes { history, time_groups, limits, allow_zero, .. } = &constraint.rule else {
        return Vec::new();
    };
    let (history_cost, groups) = (HistoryCost::new(constraint, *limits, resource), time_groups.len() as i64);
    let cost = |count, open| if *allow_zero && count == 0 { 0 } else { history_cost.cost(count, open) };
    let has_past = history.as_ref().is_some_and(|history| history.before > 0);
    let paid = if has_past { cost(history_cost.carried, history_cost.after + groups) } else { 0 };
    (0..=groups).filter(|count| cost(history_cost.carried + count, history_cost.after) <= paid).collect()
}
