//! The types of rule, standard or not, as one exhaustive list.

use super::{Constraint, Extension, Rule};

/// Declares the enum and the list of its variants together, so that the list cannot leave one out.
macro_rules! rule_kinds {
    (standard: $($standard:ident),*; extensions: $($extension:ident in $type_name:literal),*;) => {
        /// The type of a constraint's rule. Tables that must cover every rule match on it, without a wildcard.
        ///
        /// It gains a variant with each extension, so it is no part of the API.
        #[doc(hidden)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum RuleKind {
            $($standard,)*
            $($extension,)*
        }

        impl RuleKind {
            /// The standard kinds, in the order that files list them.
            pub const STANDARD: &[Self] = &[$(Self::$standard),*];
            /// The standard kinds, then the extensions.
            pub const ALL: &[Self] = &[$(Self::$standard,)* $(Self::$extension),*];

            /// The name of its element in the files, without `Constraint`. An extension may share a standard kind's.
            pub fn type_name(self) -> &'static str {
                match self {
                    $(Self::$standard => stringify!($standard),)*
                    $(Self::$extension => $type_name,)*
                }
            }

            /// This is private because a constraint's `rule` hides its extension.
            pub(super) fn of_rule(rule: &Rule) -> Self {
                match rule {
                    $(Rule::$standard { .. } => Self::$standard,)*
                }
            }
        }

        impl Constraint {
            /// The type of its extension if it has one, and otherwise of its rule.
            #[doc(hidden)]
            pub fn kind(&self) -> RuleKind {
                match self.extension() {
                    None => RuleKind::of_rule(&self.rule),
                    $(Some(Extension::$extension(_)) => RuleKind::$extension,)*
                }
            }
        }
    };
}

rule_kinds! {
    standard:
        AssignResource, AssignTime, SplitEvents, DistributeSplitEvents, PreferResources, PreferTimes,
        AvoidSplitAssignments, SpreadEvents, LinkEvents, OrderEvents, AvoidClashes, AvoidUnavailableTimes,
        LimitIdleTimes, ClusterBusyTimes, LimitBusyTimes, LimitWorkload, LimitActiveIntervals, LimitResources;
    extensions:
        SplitAssignmentsMaximum in "AvoidSplitAssignments", IdleTimesWithHoles in "LimitIdleTimes",
        ForbiddenSeparation in "ForbiddenSeparation", PlaceChanges in "LimitPlaceChanges";
}
