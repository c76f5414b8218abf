//! The costs that a file stores beside a solution.

use crate::Cost;

/// A solution's cost, and where it arises.
///
/// It names things by their ids in the file, because a stale report may name things that the instance no longer has.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    /// The infeasibility and objective values.
    pub cost: Cost,
    /// The resources that break constraints.
    pub resources: Vec<ReportEntry>,
    /// The events that do, themselves or through their slots. A pair of events is listed under its first.
    pub events: Vec<ReportEntry>,
    /// The event groups that do.
    pub event_groups: Vec<ReportEntry>,
}

/// What one resource, event or event group costs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReportEntry {
    /// Its id.
    pub id: String,
    /// The constraints that it breaks.
    pub costs: Vec<ReportedCost>,
}

/// What one constraint charges one resource, event or event group.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReportedCost {
    /// The constraint's id.
    pub constraint: String,
    /// The cost, which is hard if the constraint is required.
    pub cost: i64,
    /// A remark on it.
    pub description: Option<String>,
}
