//! Sorts violations into the kinds that a timetabler would name.

use super::Violation;
use super::evidence::Evidence;
use super::names::Unit;
use super::patterns::{Cluster, Group};
use super::words::Words;
use crate::citations::is_ward_from_sheets;
use crate::{Instance, Limits, Point, RuleKind};

pub(super) fn topic(instance: &Instance, violation: &Violation) -> String {
    let words = Words::new(instance, violation);
    if instance.is_encoded() {
        return own_name(&words);
    }
    let either = |school: &str, roster: &str| if instance.is_roster() { roster } else { school }.to_owned();
    let kind = match violation.point {
        Point::Slot(event, slot) => instance.slots(event)[slot].resource_type,
        Point::Resource(resource, _) => instance.resources()[resource].resource_type,
        _ => return event_topic(&words, &violation.evidence),
    };
    let kind = instance.resource_types()[kind].label();
    let topic = match &violation.evidence {
        Evidence::NoResource { .. } => return either(&format!("Lessons with no {kind}"), "Unfilled places"),
        Evidence::UnwantedResources(_) => {
            return either(&format!("Lessons with the wrong {kind}"), "Places filled by the wrong person");
        }
        Evidence::Clashes(_) => "Clashes".to_owned(),
        Evidence::Unavailable(_) => either("Lessons at unavailable times", "Work while unavailable"),
        Evidence::Idle { .. } => "Idle periods".to_owned(),
        Evidence::BadChanges(_) => "Changes of place".to_owned(),
        Evidence::BadBusyTimes(_) => either("Too many or too few busy periods", "Too many or too few shifts"),
        Evidence::BadWorkloads { .. } if is_ward_from_sheets(instance) => "Too many or too few hours".to_owned(),
        Evidence::BadWorkloads { .. } => "Workloads too high or too low".to_owned(),
        Evidence::BadRuns { .. } => match plural(&words, words.groups()) {
            Some(plural) => format!("Too many or too few {plural} in a row"),
            None => "Unwanted patterns".to_owned(),
        },
        Evidence::BadCluster { active, of, carried, limits } => {
            match (words.cluster(of, *limits), plural(&words, of)) {
                (Cluster::Single, _) => either("Busy or free at the wrong time", "Working or free at the wrong time"),
                (Cluster::AllOrNone, _) => {
                    either("Times that go together, used in part", "Days that go together, worked in part")
                }
                (Cluster::Forbidden, _) | (_, None) => "Unwanted patterns".to_owned(),
                (Cluster::Count, Some(plural)) => {
                    format!("{} {plural}", direction(active.len() as i64 + i64::from(*carried), *limits))
                }
            }
        }
        _ => return own_name(&words),
    };
    either(&format!("{topic} ({kind})"), &topic)
}

fn event_topic(words: &Words, evidence: &Evidence) -> String {
    let is_roster = words.names.instance.is_roster();
    let events = if is_roster { "Shifts" } else { "Lessons" };
    match evidence {
        Evidence::NoTime { .. } => format!("{events} with no time"),
        Evidence::BadSplit { .. } | Evidence::BadDistribution { .. } => {
            format!("{events} of the wrong length or number")
        }
        Evidence::UnwantedStarts(_) => format!("{events} at unwanted times"),
        Evidence::BadSpread(_) => format!("{events} spread badly"),
        Evidence::Unlinked(_) => format!("{events} that do not run together"),
        Evidence::BadOrder { .. } | Evidence::BadSeparations { .. } => {
            format!("{events} in the wrong order or at the wrong distance")
        }
        Evidence::BadCover { holdings, limits } => {
            let direction = direction(holdings.iter().map(|holding| holding.1).sum(), *limits);
            format!("{direction} {}", if is_roster { "on a shift" } else { "attending a lesson" })
        }
        _ => match words.constraint.kind() {
            RuleKind::AvoidSplitAssignments | RuleKind::SplitAssignmentsMaximum => "Split assignments".to_owned(),
            _ => own_name(words),
        },
    }
}

/// "working days". The types of shift are one kind.
fn plural(words: &Words, groups: &[Group]) -> Option<String> {
    let noun = words.noun(groups)?;
    Some(if let Unit::Shift(Some(_)) = words.unit(groups) { "shifts of one type".to_owned() } else { noun + "s" })
}

fn direction(count: i64, limits: Limits) -> &'static str {
    if count < limits.min.into() { "Too few" } else { "Too many" }
}

fn own_name(words: &Words) -> String {
    let constraint = words.constraint;
    if constraint.name.is_empty() { &constraint.id } else { &constraint.name }.clone()
}
