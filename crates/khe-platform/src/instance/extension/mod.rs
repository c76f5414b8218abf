//! Rules that neither XHSTT nor XESTT has. Each has one file here, which implements [`ExtensionRule`].
//!
//! The builder, the monitors and the checker reach these rules through that trait. `docs/new-rules.md` says how to
//! add one.

mod forbidden_separation;
mod idle_times_with_holes;
mod interface;
mod place_changes;
mod split_assignments_maximum;

pub(crate) use forbidden_separation::BadPair;
pub use forbidden_separation::ForbiddenSeparation;
pub use idle_times_with_holes::IdleTimesWithHoles;
use interface::Stay;
pub(crate) use interface::{Assignments, Breach, ExtensionMonitor, ExtensionRule, Fault, Inputs, Meets, Monitors};
pub use place_changes::PlaceChanges;
pub(crate) use place_changes::{BadChanges, PlaceChange};
pub use split_assignments_maximum::SplitAssignmentsMaximum;

use super::{Constraint, Resources, Rule};
use crate::Limits;

/// A rule that neither XHSTT nor XESTT has. Later releases may add more.
///
/// A constraint with an extension costs what the extension says. Its [`rule`](Constraint::rule) is then the nearest
/// standard rule that never costs more, so a program that reads only `rule` sees a relaxation.
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// let course = school.event_groups.push(EventGroup::new("History", EventGroupKind::Course));
/// let two_rooms = SplitAssignmentsMaximum::new([course], "Room", 2);
/// let id = school.constraints.push(Constraint::soft_extension("TwoRooms", 5, two_rooms));
/// let school = school.build()?;
///
/// let constraint = &school.constraints()[id];
/// assert!(matches!(constraint.extension(), Some(Extension::SplitAssignmentsMaximum(it)) if it.maximum == 2));
/// assert_eq!(school.points_of(constraint), [Point::EventGroup(course)]);
/// assert_eq!(school.points(&constraint.rule), []);
/// # Ok::<(), BuildErrors>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Extension {
    /// Each event group has at most so many different resources in a role.
    SplitAssignmentsMaximum(SplitAssignmentsMaximum),
    /// Each resource's idle times are limited, in time groups that may leave out breaks.
    IdleTimesWithHoles(IdleTimesWithHoles),
    /// No meet of one event group is followed at certain distances by a meet of another.
    ForbiddenSeparation(ForbiddenSeparation),
    /// Each resource changes building or room seldom, and has time to.
    PlaceChanges(PlaceChanges),
}

impl Extension {
    pub(crate) fn as_rule(&self) -> &dyn ExtensionRule {
        match self {
            Self::SplitAssignmentsMaximum(rule) => rule,
            Self::IdleTimesWithHoles(rule) => rule,
            Self::ForbiddenSeparation(rule) => rule,
            Self::PlaceChanges(rule) => rule,
        }
    }
}

/// The relaxation of a rule on resources that no standard rule comes near. It names them, and never has a cost.
fn no_limit_on(resources: &Resources) -> Rule {
    Rule::LimitIdleTimes { resources: resources.clone(), time_groups: Vec::new(), limits: Limits::new(0, 0) }
}

/// What a constraint really asks for, as an enum that khe's other crates can match without a wildcard.
///
/// It gains a variant with each extension, so it is no part of the API.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum RuleView<'a> {
    Standard(&'a Rule),
    SplitAssignmentsMaximum(&'a SplitAssignmentsMaximum),
    IdleTimesWithHoles(&'a IdleTimesWithHoles),
    ForbiddenSeparation(&'a ForbiddenSeparation),
    PlaceChanges(&'a PlaceChanges),
}

impl Constraint {
    /// Its standard rule, or its extension if it has one.
    #[doc(hidden)]
    #[inline]
    pub fn view(&self) -> RuleView<'_> {
        match self.extension() {
            None => RuleView::Standard(&self.rule),
            Some(Extension::SplitAssignmentsMaximum(rule)) => RuleView::SplitAssignmentsMaximum(rule),
            Some(Extension::IdleTimesWithHoles(rule)) => RuleView::IdleTimesWithHoles(rule),
            Some(Extension::ForbiddenSeparation(rule)) => RuleView::ForbiddenSeparation(rule),
            Some(Extension::PlaceChanges(rule)) => RuleView::PlaceChanges(rule),
        }
    }
}
