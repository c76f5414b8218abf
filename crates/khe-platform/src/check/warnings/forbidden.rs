//! What the specification of XHSTT and XESTT forbids, or its strict readers refuse, but khe can still score.

use std::collections::HashSet;

use super::{Search, Warning, of_constraints, stated_limits};
use crate::phrases::{clauses, list};
use crate::{
    Constraint, EventGroupKind, EventId, Events, IdSet, Instance, ResourceTypeId, Resources, Rule, RuleView,
    TimeGroupId, TimeGroupKind,
};

pub(super) const SEARCHES: &[Search] = &[
    idle_constraints,
    missing_roles,
    mixed_types,
    misfits_in_groups,
    groups_of_the_wrong_kind,
    old_cost_functions,
    bad_colors,
    unreadable_ids,
    unreadable_maximums,
];

/// The longest attribute that the C KHE reads, in bytes.
const LONGEST_STRICT_ID: usize = 500;
/// The largest number that it reads.
const LARGEST_STRICT_NUMBER: u32 = i32::MAX as u32;

fn idle_constraints(instance: &Instance) -> Option<Warning> {
    let advice = "That has no effect, and strict readers refuse it. Correct it or remove it.";
    of_constraints(instance, advice, |constraint| {
        instance.points_of(constraint).is_empty().then(|| {
            let cause = why_idle(instance, &constraint.rule).map(|cause| format!(", since {cause}"));
            format!("applies to nothing{}", cause.unwrap_or_default())
        })
    })
}

/// Why a rule has no point of application, if it is not plainly for naming nothing.
fn why_idle(instance: &Instance, rule: &Rule) -> Option<String> {
    if let Some(group) = rule.repeat().filter(|_| instance.repeat_offsets(rule).is_empty()) {
        return Some(format!("{} has no times", instance.time_groups()[group].label()));
    }
    let mut events = instance.selected_events(rule.events()?).peekable();
    events.peek()?;
    Some(match rule {
        Rule::AssignResource { role, .. } | Rule::PreferResources { role, .. } => {
            if events.any(|event| instance.slot_with_role(event, role).is_some()) {
                format!("the role {role} is preassigned in its events")
            } else {
                format!("none of its events has the role {role}")
            }
        }
        _ => "its events have preassigned times".to_owned(),
    })
}

fn missing_roles(instance: &Instance) -> Option<Warning> {
    let advice = "Check the spelling of the role, and the events that the constraint names.";
    of_constraints(instance, advice, |constraint| match constraint.view() {
        RuleView::Standard(Rule::AvoidSplitAssignments { groups, role }) => {
            let events = distinct_events(instance, &Events::of_groups(groups.iter().copied()));
            let lacking: Vec<_> = events.iter().filter(|&it| instance.slot_with_role(it, role).is_none()).collect();
            let names = list(&lacking, |&event| instance.events()[event].label());
            (!lacking.is_empty()).then(|| format!("names the role {role}, which is missing from {names}"))
        }
        // These two pass over events that lack a role, so only a role that all lack is a slip.
        RuleView::Standard(Rule::LimitResources { events, roles, .. }) => unknown_role(instance, events, roles),
        RuleView::SplitAssignmentsMaximum(rule) => {
            let events = Events::of_groups(rule.groups.iter().copied());
            unknown_role(instance, &events, std::slice::from_ref(&rule.role))
        }
        RuleView::PlaceChanges(rule) => {
            let is_known = instance.events().ids().any(|event| instance.slot_with_role(event, &rule.role).is_some());
            (!is_known).then(|| format!("names the role {}, which no event has", rule.role))
        }
        RuleView::Standard(_) | RuleView::IdleTimesWithHoles(_) | RuleView::ForbiddenSeparation(_) => None,
    })
}

fn distinct_events(instance: &Instance, events: &Events) -> IdSet<EventId> {
    instance.selected_events(events).collect()
}

fn unknown_role(instance: &Instance, events: &Events, roles: &[String]) -> Option<String> {
    let events = distinct_events(instance, events);
    let held: HashSet<_> = events.iter().flat_map(|it| instance.slots(it)).filter_map(|it| it.role.as_ref()).collect();
    let role = roles.iter().find(|role| !held.contains(role)).filter(|_| !events.is_empty())?;
    Some(format!("names the role {role}, which none of its events has"))
}

fn mixed_types(instance: &Instance) -> Option<Warning> {
    if instance.resource_types().len() < 2 {
        return None;
    }
    let advice = "A role takes one type of resource. Keep the constraint to that type.";
    let names = |types: &IdSet<ResourceTypeId>| list(&Vec::from_iter(types.iter()), |&it| type_name(instance, it));
    of_constraints(instance, advice, |constraint| {
        let (listed, slots) = listed_and_slot_types(instance, constraint)?;
        if listed.len() > 1 {
            Some(format!("lists resources of the types {}", names(&listed)))
        } else if listed.is_empty() {
            (slots.len() > 1).then(|| format!("names a role that has the types {}", names(&slots)))
        } else {
            let other = slots.iter().find(|&it| !listed.contains(it))?;
            Some(format!(
                "lists resources of type {} for a role of type {}",
                names(&listed),
                type_name(instance, other)
            ))
        }
    })
}

fn type_name(instance: &Instance, resource_type: ResourceTypeId) -> &str {
    instance.resource_types()[resource_type].label()
}

/// The types of the resources that a constraint on roles lists, and the types of the slots that it looks at.
fn listed_and_slot_types(
    instance: &Instance,
    constraint: &Constraint,
) -> Option<(IdSet<ResourceTypeId>, IdSet<ResourceTypeId>)> {
    let of_listed = |listed: &Resources| {
        instance.selected_resources(listed).map(|resource| instance.resources()[resource].resource_type).collect()
    };
    let of_slots = |events: &Events, roles: &[String], counts_preassigned: bool| {
        let (events, roles) = (distinct_events(instance, events), HashSet::<&String>::from_iter(roles));
        let slots = events.iter().flat_map(|event| instance.slots(event));
        let slots = slots.filter(|slot| counts_preassigned || slot.preassigned.is_none());
        slots.filter(|it| it.role.as_ref().is_some_and(|it| roles.contains(it))).map(|it| it.resource_type).collect()
    };
    match &constraint.rule {
        Rule::PreferResources { events, preferred, role } => {
            Some((of_listed(preferred), of_slots(events, std::slice::from_ref(role), false)))
        }
        Rule::LimitResources { events, counted, roles, .. } => {
            Some((of_listed(counted), of_slots(events, roles, true)))
        }
        Rule::AvoidSplitAssignments { groups, role } => {
            let of_group = |&group| of_slots(&Events::of_groups([group]), std::slice::from_ref(role), true);
            Some((IdSet::default(), groups.iter().map(of_group).find(|types: &IdSet<_>| types.len() > 1)?))
        }
        _ => None,
    }
}

fn misfits_in_groups(instance: &Instance) -> Option<Warning> {
    let misfit = |(id, resource): (_, &crate::Resource)| {
        let mut groups = resource.groups.iter().map(|&group| &instance.resource_groups()[group]);
        Some((id, groups.find(|group| group.resource_type != resource.resource_type)?))
    };
    let misfits: Vec<_> = instance.resources().entries().filter_map(misfit).collect();
    let cases = clauses(&misfits, |&(resource, group)| {
        let resource = &instance.resources()[resource];
        let [own, wanted] = [resource.resource_type, group.resource_type].map(|it| type_name(instance, it));
        format!("{} is of type {own}, but is in {}, a group of type {wanted}", resource.label(), group.label())
    });
    (!misfits.is_empty()).then(|| Warning {
        message: format!("{cases}. It counts as a member, but the format forbids that. Use a group for each type."),
        resources: misfits.iter().map(|&(resource, _)| resource).collect(),
        ..Warning::default()
    })
}

fn groups_of_the_wrong_kind(instance: &Instance) -> Option<Warning> {
    let (mut cases, mut events) = (Vec::new(), Vec::new());
    for time in instance.times().iter() {
        let mut expect = |group: Option<TimeGroupId>, kind, noun| {
            if let Some(group) = group.map(|it| &instance.time_groups()[it]).filter(|it| it.kind != kind) {
                cases.push((time.label(), group.label(), noun));
            }
        };
        expect(time.week, TimeGroupKind::Week, "week");
        expect(time.day, TimeGroupKind::Day, "day");
    }
    for (id, event) in instance.events().entries() {
        let course = event.course.map(|group| &instance.event_groups()[group]);
        if let Some(group) = course.filter(|group| group.kind != EventGroupKind::Course) {
            cases.push((event.label(), group.label(), "course"));
            events.push(id);
        }
    }
    let words = clauses(&cases, |(member, group, noun)| {
        format!("{member} has {group} as its {noun}, but that is not declared as a {noun}")
    });
    let message = format!("{words}. Declare the group as what it stands for.");
    (!cases.is_empty()).then(|| Warning { message, events, ..Warning::default() })
}

fn old_cost_functions(instance: &Instance) -> Option<Warning> {
    let advice = "It keeps its old meaning here, but today's strict readers refuse it.";
    of_constraints(instance, advice, |constraint| {
        // Elsewhere these two have modern equals, which are what is written.
        let has_parts = matches!(
            constraint.rule,
            Rule::SpreadEvents { .. } | Rule::LimitBusyTimes { .. } | Rule::AvoidClashes { .. }
        );
        let function = constraint.cost_function;
        (has_parts && function.is_per_part()).then(|| format!("has {function:?}, a cost function from before 2014"))
    })
}

fn bad_colors(instance: &Instance) -> Option<Warning> {
    let is_color = |color: &str| match color.strip_prefix('#') {
        Some(digits) => digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit()),
        None => !color.is_empty() && color.bytes().all(|letter| letter.is_ascii_alphabetic()),
    };
    let faulty =
        instance.events().entries().filter(|(_, event)| event.color.as_deref().is_some_and(|it| !is_color(it)));
    let events: Vec<_> = faulty.map(|(id, _)| id).collect();
    let names = list(&events, |&event| instance.events()[event].label());
    let message = format!("The colour of {names} is not a web colour. Write a name such as red, or #RRGGBB.");
    (!events.is_empty()).then(|| Warning { message, events, ..Warning::default() })
}

/// A tab or a line break in an id can be written only as a numeric character reference.
fn unreadable_ids(instance: &Instance) -> Option<Warning> {
    let ids = (instance.time_groups().iter().map(|it| it.id.as_str()))
        .chain(instance.times().iter().map(|it| it.id.as_str()))
        .chain(instance.resource_types().iter().map(|it| it.id.as_str()))
        .chain(instance.resource_groups().iter().map(|it| it.id.as_str()))
        .chain(instance.resources().iter().map(|it| it.id.as_str()))
        .chain(instance.event_groups().iter().map(|it| it.id.as_str()))
        .chain(instance.events().iter().map(|it| it.id.as_str()))
        .chain(instance.constraints().iter().map(|it| it.id.as_str()))
        .chain([instance.id()]);
    let ids: Vec<_> = ids.filter(|id| id.len() > LONGEST_STRICT_ID || id.contains(['\t', '\n', '\r'])).collect();
    let starts = list(&ids, |id| format!("{:?}", String::from_iter(id.chars().take(30))));
    let message = format!(
        "The C KHE refuses an id of over {LONGEST_STRICT_ID} bytes, or with a tab or a line break. Change those that \
         start with {starts}."
    );
    (!ids.is_empty()).then(|| Warning { message, ..Warning::default() })
}

fn unreadable_maximums(instance: &Instance) -> Option<Warning> {
    let advice = format!("The C KHE refuses a number above {LARGEST_STRICT_NUMBER}. Lower it.");
    of_constraints(instance, &advice, |constraint| {
        // The rule of an extension is a relaxation that no file states.
        constraint.extension().is_none().then_some(())?;
        let max = stated_limits(constraint).into_iter().filter_map(|(_, max)| max).max()?;
        (max > LARGEST_STRICT_NUMBER).then(|| format!("has a maximum of {max}"))
    })
}
