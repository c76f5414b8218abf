//! What the constraints that have a history charge.

use khe_platform::{Constraint, Limits, ResourceId, Rule};

/// What a constraint with history charges one resource: the cost of a count, less what earlier cycles have paid.
pub(crate) struct Tariff<'a> {
    constraint: &'a Constraint,
    limits: Limits,
    pub(crate) carried: i64,
    /// The number of time groups after the cycle.
    pub(crate) after: i64,
}

impl<'a> Tariff<'a> {
    pub(crate) fn new(constraint: &'a Constraint, limits: Limits, resource: ResourceId) -> Self {
        let history = constraint.rule.history();
        let carried = history.and_then(|history| history.values.iter().rfind(|&&(holder, _)| holder == resource));
        let after = history.map_or(0, |history| history.after.into());
        Self { constraint, limits, carried: carried.map_or(0, |&(_, value)| value.into()), after }
    }

    /// The price of a count to which `open` more may yet be added.
    pub(crate) fn price(&self, count: i64, open: i64) -> i64 {
        let deviation = (count - i64::from(self.limits.max)).max(i64::from(self.limits.min) - count - open);
        self.constraint.cost_function.apply(deviation.max(0))
    }
}

/// The numbers of active time groups at which a cluster busy times constraint costs a resource nothing, in order.
/// Those above 0 have no gaps.
pub(crate) fn cluster_counts(constraint: &Constraint, resource: ResourceId) -> Vec<i64> {
    let Rule::ClusterBusyTimes { history, time_groups, limits, allow_zero, .. } = &constraint.rule else {
        return Vec::new();
    };
    let (tariff, groups) = (Tariff::new(constraint, *limits, resource), time_groups.len() as i64);
    let price = |count, open| if *allow_zero && count == 0 { 0 } else { tariff.price(count, open) };
    let has_past = history.as_ref().is_some_and(|history| history.before > 0);
    let paid = if has_past { price(tariff.carried, tariff.after + groups) } else { 0 };
    (0..=groups).filter(|count| price(tariff.carried + count, tariff.after) <= paid).collect()
}
