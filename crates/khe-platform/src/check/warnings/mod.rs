//! Warnings about an instance that can be scored and solved, but is probably not what was meant.

mod forbidden;
mod omissions;

use crate::phrases::{clauses, one_line};
use crate::{Constraint, ConstraintId, EventId, Instance, Limits, ResourceId, Rule, RuleView};

/// One kind of likely slip in an instance, with all that it concerns.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// What is amiss and how to mend it, in one line, with the instance's own names. Long lists are cut short.
    pub message: String,
    /// The resources concerned.
    pub resources: Vec<ResourceId>,
    /// The events concerned.
    pub events: Vec<EventId>,
    /// The constraints concerned.
    pub constraints: Vec<ConstraintId>,
}

/// Finds the likely slips in an instance: rules that seem to be missing, and what the formats forbid but khe accepts.
///
/// A timetable that costs nothing may still be useless while one of these stands. There is at most one warning of each
/// kind, and none has a bearing on costs.
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// let maths = school.events.push(Event::new("Maths", 2));
///
/// let warnings = check::warnings(&school.build()?);
/// assert!(warnings[0].message.starts_with("No constraint asks for a time for Maths"));
/// assert_eq!(warnings[0].events, [maths]);
/// # Ok::<(), BuildErrors>(())
/// ```
pub fn warnings(instance: &Instance) -> Vec<Warning> {
    let searches = omissions::SEARCHES.iter().chain(forbidden::SEARCHES);
    let found = searches.filter_map(|search| search(instance));
    found.map(|warning| Warning { message: one_line(&warning.message), ..warning }).collect()
}

/// Looks for one kind of slip.
type Search = fn(&Instance) -> Option<Warning>;

/// One warning for all the constraints that have a fault. `fault` gives the rest of a sentence about a constraint.
fn of_constraints(instance: &Instance, advice: &str, fault: impl Fn(&Constraint) -> Option<String>) -> Option<Warning> {
    let faults: Vec<_> = instance.constraints().entries().filter_map(|(id, it)| Some((id, fault(it)?))).collect();
    let sentences = clauses(&faults, |(id, fault)| format!("constraint {:?} {fault}", instance.constraints()[*id].id));
    (!faults.is_empty()).then(|| Warning {
        message: format!("The {sentences}. {advice}"),
        constraints: faults.iter().map(|&(id, _)| id).collect(),
        ..Warning::default()
    })
}

/// Each minimum and maximum that a file gives for a rule.
fn stated_limits(constraint: &Constraint) -> Vec<(Option<u32>, Option<u32>)> {
    let both = |limits: &Limits| (Some(limits.min), Some(limits.max));
    let rule = match constraint.view() {
        RuleView::Standard(rule) => rule,
        RuleView::IdleTimesWithHoles(rule) => return vec![both(&rule.limits)],
        RuleView::SplitAssignmentsMaximum(_) | RuleView::ForbiddenSeparation(_) | RuleView::PlaceChanges(_) => {
            return Vec::new();
        }
    };
    match rule {
        Rule::SplitEvents { duration, amount, .. } => vec![both(duration), both(amount)],
        Rule::SpreadEvents { time_groups, .. } => time_groups.iter().map(|(_, limits)| both(limits)).collect(),
        Rule::OrderEvents { pairs } => pairs.iter().map(|pair| (pair.min_separation, pair.max_separation)).collect(),
        Rule::LimitResources { min, max, .. } => vec![(*min, *max)],
        Rule::DistributeSplitEvents { limits, .. }
        | Rule::LimitIdleTimes { limits, .. }
        | Rule::ClusterBusyTimes { limits, .. }
        | Rule::LimitBusyTimes { limits, .. }
        | Rule::LimitWorkload { limits, .. }
        | Rule::LimitActiveIntervals { limits, .. } => vec![both(limits)],
        Rule::AssignResource { .. }
        | Rule::AssignTime { .. }
        | Rule::PreferResources { .. }
        | Rule::PreferTimes { .. }
        | Rule::AvoidSplitAssignments { .. }
        | Rule::LinkEvents { .. }
        | Rule::AvoidClashes { .. }
        | Rule::AvoidUnavailableTimes { .. } => Vec::new(),
    }
}
