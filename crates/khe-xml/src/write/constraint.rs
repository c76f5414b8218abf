//! The constraints of an instance.

use khe_platform::{
    Constraint, EventPair, ForbiddenSeparation, History, Instance, Limits, PlaceChanges, Polarity, Rule, RuleView,
    TimeGroupId,
};

use super::references::Target;
use super::xml::Xml;
use crate::vocabulary::{COST_FUNCTIONS, Dialect, constraint_tag, kind_of_tag, modernised};

/// The first dialect that can express a constraint.
pub(super) fn least_dialect(constraint: &Constraint) -> Dialect {
    match constraint.extension() {
        Some(_) => Dialect::Extended,
        None if needs_xestt(&constraint.rule) => Dialect::Xestt,
        None => Dialect::Xhstt,
    }
}

fn needs_xestt(rule: &Rule) -> bool {
    let is_beyond_xhstt = match rule {
        Rule::ClusterBusyTimes { time_groups, allow_zero, .. } => {
            *allow_zero || time_groups.iter().any(|&(_, polarity)| polarity == Polarity::Negative)
        }
        Rule::LimitBusyTimes { allow_zero, .. } => !allow_zero,
        Rule::LimitWorkload { time_groups, allow_zero, .. } => *allow_zero || !time_groups.is_empty(),
        Rule::LimitActiveIntervals { .. } | Rule::LimitResources { .. } => true,
        _ => false,
    };
    is_beyond_xhstt || rule.repeat().is_some() || rule.history().is_some()
}

pub(super) fn write_all(xml: &mut Xml, instance: &Instance) {
    let mut tagged: Vec<_> = instance.constraints().iter().map(|it| (constraint_tag(it.kind()), it)).collect();
    tagged.sort_by_cached_key(|(tag, _)| kind_of_tag(tag));
    for (tag, constraint) in tagged {
        let function = modernised(constraint.cost_function, &tag);
        xml.definition(&tag, &constraint.id, &constraint.name, |xml| {
            xml.leaf("Required", constraint.required);
            xml.leaf("Weight", constraint.weight);
            xml.optional("CostFunction", COST_FUNCTIONS.iter().find(|it| it.1 == function).map(|it| it.0));
            match constraint.view() {
                RuleView::Standard(rule) => standard(xml, instance, rule),
                RuleView::SplitAssignmentsMaximum(rule) => {
                    xml.element("AppliesTo", |xml| xml.references(instance, &rule.groups));
                    xml.leaf("Role", &rule.role);
                    xml.leaf("Maximum", rule.maximum);
                }
                RuleView::IdleTimesWithHoles(rule) => {
                    xml.element("AppliesTo", |xml| xml.selection(instance, &rule.resources));
                    xml.references(instance, &rule.time_groups);
                    range(xml, rule.limits);
                    xml.leaf("AllowHoles", true);
                }
                RuleView::ForbiddenSeparation(rule) => separation(xml, instance, rule),
                RuleView::PlaceChanges(rule) => place_changes(xml, instance, rule),
            }
        });
    }
}

fn separation(xml: &mut Xml, instance: &Instance, rule: &ForbiddenSeparation) {
    xml.element("AppliesTo", |xml| {
        xml.reference(instance, "FirstEventGroup", Some(rule.first));
        xml.reference(instance, "SecondEventGroup", Some(rule.second));
    });
    xml.references(instance, &rule.time_groups);
    xml.optional("From", rule.from);
    xml.optional("To", rule.to);
}

fn place_changes(xml: &mut Xml, instance: &Instance, rule: &PlaceChanges) {
    xml.element("AppliesTo", |xml| xml.selection(instance, &rule.resources));
    xml.selection(instance, &rule.places);
    xml.leaf("Role", &rule.role);
    xml.references(instance, &rule.time_groups);
    xml.optional("Maximum", rule.maximum);
    xml.optional("MaximumPerTimeGroup", rule.maximum_per_time_group);
    xml.optional("MinSeparation", Some(rule.min_separation).filter(|&least| least > 0));
}

fn standard(xml: &mut Xml, instance: &Instance, rule: &Rule) {
    xml.element("AppliesTo", |xml| applies_to(xml, instance, rule));
    if let Some(past) = rule.history() {
        history(xml, instance, past);
    }
    xml.reference(instance, "AppliesToTimeGroup", rule.repeat());
    details(xml, instance, rule);
}

fn applies_to(xml: &mut Xml, instance: &Instance, rule: &Rule) {
    if let Some(events) = rule.events() {
        xml.selection(instance, events);
    }
    if let Some(resources) = rule.resources() {
        xml.selection(instance, resources);
    }
    match rule {
        Rule::AvoidSplitAssignments { groups, .. }
        | Rule::SpreadEvents { groups, .. }
        | Rule::LinkEvents { groups } => {
            xml.references(instance, groups);
        }
        Rule::OrderEvents { pairs } => xml.list("EventPairs", pairs, |xml, it| pair(xml, instance, it)),
        _ => (),
    }
}

fn details(xml: &mut Xml, instance: &Instance, rule: &Rule) {
    match rule {
        Rule::AssignTime { .. } | Rule::LinkEvents { .. } | Rule::OrderEvents { .. } | Rule::AvoidClashes { .. } => (),
        Rule::AssignResource { role, .. } | Rule::AvoidSplitAssignments { role, .. } => xml.leaf("Role", role),
        Rule::SplitEvents { duration, amount, .. } => {
            xml.leaf("MinimumDuration", duration.min);
            xml.leaf("MaximumDuration", duration.max);
            xml.leaf("MinimumAmount", amount.min);
            xml.leaf("MaximumAmount", amount.max);
        }
        Rule::DistributeSplitEvents { duration, limits, .. } => {
            xml.leaf("Duration", duration);
            range(xml, *limits);
        }
        Rule::PreferResources { preferred, role, .. } => {
            xml.selection(instance, preferred);
            xml.leaf("Role", role);
        }
        Rule::PreferTimes { preferred, duration, .. } => {
            xml.selection(instance, preferred);
            xml.optional("Duration", *duration);
        }
        Rule::SpreadEvents { time_groups, .. } => xml.list("TimeGroups", time_groups, |xml, &(group, limits)| {
            xml.referring("TimeGroup", group.id(instance), |xml| range(xml, limits));
        }),
        Rule::AvoidUnavailableTimes { times, .. } => xml.selection(instance, times),
        Rule::LimitIdleTimes { time_groups, limits, .. } => {
            xml.references(instance, time_groups);
            range(xml, *limits);
        }
        Rule::ClusterBusyTimes { time_groups, limits, allow_zero, .. } => {
            polarised_groups(xml, instance, time_groups);
            range(xml, *limits);
            xml.optional("AllowZero", allow_zero.then_some(true));
        }
        Rule::LimitBusyTimes { time_groups, limits, allow_zero, .. } => {
            xml.references(instance, time_groups);
            range(xml, *limits);
            xml.optional("AllowZero", (!allow_zero).then_some(false));
        }
        Rule::LimitWorkload { time_groups, limits, allow_zero, .. } => {
            xml.optional_references(instance, time_groups);
            range(xml, *limits);
            xml.optional("AllowZero", allow_zero.then_some(true));
        }
        Rule::LimitActiveIntervals { time_groups, limits, .. } => {
            polarised_groups(xml, instance, time_groups);
            range(xml, *limits);
        }
        Rule::LimitResources { counted, min, max, roles, .. } => {
            xml.selection(instance, counted);
            xml.optional("Minimum", *min);
            xml.optional("Maximum", *max);
            xml.list("Roles", roles, |xml, role| xml.leaf("Role", role));
        }
    }
}

fn range(xml: &mut Xml, limits: Limits) {
    xml.leaf("Minimum", limits.min);
    xml.leaf("Maximum", limits.max);
}

fn pair(xml: &mut Xml, instance: &Instance, pair: &EventPair) {
    xml.element("EventPair", |xml| {
        xml.reference(instance, "FirstEvent", Some(pair.first));
        xml.reference(instance, "SecondEvent", Some(pair.second));
        xml.optional("MinSeparation", pair.min_separation);
        xml.optional("MaxSeparation", pair.max_separation);
    });
}

fn polarised_groups(xml: &mut Xml, instance: &Instance, groups: &[(TimeGroupId, Polarity)]) {
    xml.list("TimeGroups", groups, |xml, &(group, polarity)| {
        xml.referring("TimeGroup", group.id(instance), |xml| {
            if polarity == Polarity::Negative {
                xml.attribute("Polarity", "negative");
            }
        });
    });
}

fn history(xml: &mut Xml, instance: &Instance, history: &History) {
    xml.element("ResourceHistory", |xml| {
        xml.attribute("before", &history.before.to_string());
        xml.attribute("after", &history.after.to_string());
        for (resource, value) in &history.values {
            xml.referring("Resource", resource.id(instance), |xml| xml.text(&value.to_string()));
        }
    });
}
