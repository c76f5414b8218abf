//! Rules that neither XHSTT nor XESTT has. Each has one file here, which implements [`ExtensionRule`].
//!
//! The builder, the monitors and the checker know these rules only through that trait. `docs/new-rules.md` says how to
//! add one.

mod interface;
mod split_assignments_maximum;

pub(crate) use interface::{Assignments, Breach, ExtensionMonitor, ExtensionRule, Inputs, MeetsByEvent};
pub use split_assignments_maximum::SplitAssignmentsMaximum;

use super::{Constraint, Rule};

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
}

impl Extension {
    pub(crate) fn as_rule(&self) -> &dyn ExtensionRule {
        match self {
            Self::SplitAssignmentsMaximum(rule) => rule,
        }
    }
}

/// What a constraint really asks for, as an enum that khe's other crates can match without a wildcard.
///
/// It gains a variant with each extension, so it is no part of the API.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum RuleView<'a> {
    Standard(&'a Rule),
    SplitAssignmentsMaximum(&'a SplitAssignmentsMaximum),
}

impl Constraint {
    /// Its standard rule, or its extension if it has one.
    #[doc(hidden)]
    #[inline]
    pub fn view(&self) -> RuleView<'_> {
        match self.extension() {
            None => RuleView::Standard(&self.rule),
            Some(Extension::SplitAssignmentsMaximum(rule)) => RuleView::SplitAssignmentsMaximum(rule),
        }
    }
}
