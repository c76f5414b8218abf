//! The words that the reader and the writer must agree on.

use khe_platform::{CostFunction, EventGroupKind, Model, TimeGroupKind};

pub(crate) fn root_tag(model: Model) -> &'static str {
    match model {
        Model::Xhstt => "HighSchoolTimetableArchive",
        Model::Xestt => "EmployeeScheduleArchive",
    }
}

/// In the order that strict readers need, as are the lists below.
pub(crate) const TIME_GROUP_TAGS: [(&str, TimeGroupKind); 3] =
    [("Week", TimeGroupKind::Week), ("Day", TimeGroupKind::Day), ("TimeGroup", TimeGroupKind::Other)];

pub(crate) const EVENT_GROUP_TAGS: [(&str, EventGroupKind); 2] =
    [("Course", EventGroupKind::Course), ("EventGroup", EventGroupKind::Other)];

/// Each type of constraint, and the children that it has beside the common ones, in the notation of the reader's
/// `grammar` module.
pub(crate) const CONSTRAINT_TYPES: [(&str, &[&str]); 18] = [
    ("AssignResourceConstraint", &["Role"]),
    ("AssignTimeConstraint", &[]),
    ("SplitEventsConstraint", &["MinimumDuration", "MaximumDuration", "MinimumAmount", "MaximumAmount"]),
    ("DistributeSplitEventsConstraint", &["Duration", "Minimum", "Maximum"]),
    ("PreferResourcesConstraint", &["?ResourceGroups", "?Resources", "Role"]),
    ("PreferTimesConstraint", &["?TimeGroups", "?Times", "?Duration"]),
    ("AvoidSplitAssignmentsConstraint", &["Role"]),
    ("SpreadEventsConstraint", &["TimeGroups"]),
    ("LinkEventsConstraint", &[]),
    ("OrderEventsConstraint", &[]),
    ("AvoidClashesConstraint", &[]),
    ("AvoidUnavailableTimesConstraint", &["?TimeGroups", "?Times"]),
    ("LimitIdleTimesConstraint", &["TimeGroups", "Minimum", "Maximum"]),
    (
        "ClusterBusyTimesConstraint",
        &["?ResourceHistory!", "?AppliesToTimeGroup!", "TimeGroups", "Minimum", "Maximum", "?AllowZero!"],
    ),
    ("LimitBusyTimesConstraint", &["?AppliesToTimeGroup!", "TimeGroups", "Minimum", "Maximum", "?AllowZero!"]),
    ("LimitWorkloadConstraint", &["?AppliesToTimeGroup!", "?TimeGroups!", "Minimum", "Maximum", "?AllowZero!"]),
    (
        "LimitActiveIntervalsConstraint!",
        &["?ResourceHistory", "?AppliesToTimeGroup", "TimeGroups", "Minimum", "Maximum"],
    ),
    ("LimitResourcesConstraint!", &["?ResourceGroups", "?Resources", "?Minimum", "?Maximum", "Roles"]),
];

/// The position in [`CONSTRAINT_TYPES`] of the type with this tag.
pub(crate) fn constraint_rank(tag: &str) -> Option<usize> {
    CONSTRAINT_TYPES.iter().position(|(entry, _)| entry.trim_end_matches('!') == tag)
}

/// The first name of each function is the one that is written.
pub(crate) const COST_FUNCTIONS: [(&str, CostFunction); 8] = [
    ("Linear", CostFunction::Linear),
    ("Quadratic", CostFunction::Quadratic),
    ("Step", CostFunction::Step),
    ("Sum", CostFunction::Linear),
    ("SquareSum", CostFunction::Quadratic),
    ("StepSum", CostFunction::Step),
    ("SumSquares", CostFunction::SumSquares),
    ("SumSteps", CostFunction::SumSteps),
];

/// The modern equal of a cost function, if it has one in a constraint with this tag.
pub(crate) fn modernised(function: CostFunction, tag: &str) -> CostFunction {
    match (function, tag) {
        (_, "SpreadEventsConstraint" | "LimitBusyTimesConstraint" | "AvoidClashesConstraint") => function,
        (CostFunction::SumSquares, _) => CostFunction::Quadratic,
        (CostFunction::SumSteps, _) => CostFunction::Step,
        _ => function,
    }
}
