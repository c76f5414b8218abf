//! The words that the reader and the writer must agree on.

use khe_platform::{CostFunction, EventGroupKind, Model, RuleKind, TimeGroupKind};

/// What a file may hold, which its root element declares. Each dialect allows all that the ones before it do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Dialect {
    Xhstt,
    Xestt,
    /// XESTT with extensions. It has a root of its own, so that a reader which lacks them refuses the whole file.
    Extended,
}

/// The `Version` of the extended root. It rises when something that an earlier reader accepts changes its meaning.
pub(crate) const EXTENDED_VERSION: u32 = 1;

impl Dialect {
    pub(crate) const ALL: [Self; 3] = [Self::Xhstt, Self::Xestt, Self::Extended];

    pub(crate) fn of_model(model: Model) -> Self {
        match model {
            Model::Xhstt => Self::Xhstt,
            Model::Xestt => Self::Xestt,
        }
    }

    /// The standard format that it is, or extends.
    pub(crate) fn model(self) -> Model {
        match self {
            Self::Xhstt => Model::Xhstt,
            Self::Xestt | Self::Extended => Model::Xestt,
        }
    }

    pub(crate) fn root_tag(self) -> &'static str {
        match self {
            Self::Xhstt => "HighSchoolTimetableArchive",
            Self::Xestt => "EmployeeScheduleArchive",
            Self::Extended => "ExtendedTimetableArchive",
        }
    }
}

/// In the order that strict readers need, as are the lists below.
pub(crate) const TIME_GROUP_TAGS: [(&str, TimeGroupKind); 3] =
    [("Week", TimeGroupKind::Week), ("Day", TimeGroupKind::Day), ("TimeGroup", TimeGroupKind::Other)];

pub(crate) const EVENT_GROUP_TAGS: [(&str, EventGroupKind); 2] =
    [("Course", EventGroupKind::Course), ("EventGroup", EventGroupKind::Other)];

/// The mark on a type of constraint's element, and the children that it has beside the common ones, in the notation of
/// the reader's `grammar` module.
pub(crate) fn constraint_grammar(kind: RuleKind) -> (&'static str, &'static [&'static str]) {
    match kind {
        RuleKind::AssignResource => ("", &["Role"]),
        RuleKind::AssignTime => ("", &[]),
        RuleKind::SplitEvents => ("", &["MinimumDuration", "MaximumDuration", "MinimumAmount", "MaximumAmount"]),
        RuleKind::DistributeSplitEvents => ("", &["Duration", "Minimum", "Maximum"]),
        RuleKind::PreferResources => ("", &["?ResourceGroups", "?Resources", "Role"]),
        RuleKind::PreferTimes => ("", &["?TimeGroups", "?Times", "?Duration"]),
        RuleKind::AvoidSplitAssignments | RuleKind::SplitAssignmentsMaximum => ("", &["Role", "?Maximum+"]),
        RuleKind::SpreadEvents => ("", &["TimeGroups"]),
        RuleKind::LinkEvents => ("", &[]),
        RuleKind::OrderEvents => ("", &[]),
        RuleKind::AvoidClashes => ("", &[]),
        RuleKind::AvoidUnavailableTimes => ("", &["?TimeGroups", "?Times"]),
        RuleKind::LimitIdleTimes | RuleKind::IdleTimesWithHoles => {
            ("", &["TimeGroups", "Minimum", "Maximum", "?AllowHoles+"])
        }
        RuleKind::ClusterBusyTimes => {
            ("", &["?ResourceHistory!", "?AppliesToTimeGroup!", "TimeGroups", "Minimum", "Maximum", "?AllowZero!"])
        }
        RuleKind::LimitBusyTimes => ("", &["?AppliesToTimeGroup!", "TimeGroups", "Minimum", "Maximum", "?AllowZero!"]),
        RuleKind::LimitWorkload => ("", &["?AppliesToTimeGroup!", "?TimeGroups!", "Minimum", "Maximum", "?AllowZero!"]),
        RuleKind::LimitActiveIntervals => {
            ("!", &["?ResourceHistory", "?AppliesToTimeGroup", "TimeGroups", "Minimum", "Maximum"])
        }
        RuleKind::LimitResources => ("!", &["?ResourceGroups", "?Resources", "?Minimum", "?Maximum", "Roles"]),
        RuleKind::ForbiddenSeparation => ("+", &["TimeGroups", "?From", "?To"]),
        RuleKind::PlaceChanges => (
            "+",
            &[
                "?ResourceGroups",
                "?Resources",
                "Role",
                "TimeGroups",
                "?Maximum",
                "?MaximumPerTimeGroup",
                "?MinSeparation",
            ],
        ),
    }
}

pub(crate) fn constraint_tag(kind: RuleKind) -> String {
    format!("{}Constraint", kind.type_name())
}

/// The first kind of rule whose element has this tag. Constraints are kept and written in the order of these kinds.
pub(crate) fn kind_of_tag(tag: &str) -> Option<RuleKind> {
    let name = tag.strip_suffix("Constraint")?;
    RuleKind::ALL.iter().copied().find(|kind| kind.type_name() == name)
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
