//! The kinds of defect that ejection chains repair, by which their statistics are kept.

use khe_platform::Rule;

macro_rules! kinds {
    ($($kind:ident $name:literal,)+) => {
        /// A type of constraint, or unmatched demand. Each has one augment function.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum DefectKind {
            /// Unmatched demand.
            Demand,
            $(#[doc = concat!($name, ".")] $kind,)+
        }

        impl DefectKind {
            /// Every kind, in order.
            pub const ALL: &[Self] = &[Self::Demand, $(Self::$kind),+];

            /// The kind of a rule's monitors.
            pub fn of(rule: &Rule) -> Self {
                match rule {
                    $(Rule::$kind { .. } => Self::$kind,)+
                }
            }

            /// What people call it.
            pub fn name(self) -> &'static str {
                match self {
                    Self::Demand => "Demand",
                    $(Self::$kind => $name,)+
                }
            }
        }
    };
}

kinds! {
    SplitEvents "Split events",
    DistributeSplitEvents "Distribute split events",
    AssignTime "Assign time",
    PreferTimes "Prefer times",
    SpreadEvents "Spread events",
    LinkEvents "Link events",
    OrderEvents "Order events",
    AssignResource "Assign resource",
    PreferResources "Prefer resources",
    AvoidSplitAssignments "Avoid split assignments",
    LimitResources "Limit resources",
    AvoidClashes "Avoid clashes",
    AvoidUnavailableTimes "Avoid unavailable times",
    LimitIdleTimes "Limit idle times",
    ClusterBusyTimes "Cluster busy times",
    LimitBusyTimes "Limit busy times",
    LimitWorkload "Limit workload",
    LimitActiveIntervals "Limit active intervals",
}
