//! Legal input that lets a useless timetable cost nothing, or that no timetable can satisfy.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::{Search, Warning, of_constraints, stated_limits};
use crate::phrases::{clauses, list};
use crate::{EventId, IdSet, IdVec, Instance, ResourceSet, Rule};

pub(super) const SEARCHES: &[Search] =
    &[untimed_events, unfilled_roles, resources_that_may_clash, weightless_requirements, crossed_limits, self_clashes];

/// The rules of the constraints that can cost something.
fn weighted_rules(instance: &Instance) -> impl Iterator<Item = &Rule> {
    instance.constraints().iter().filter(|it| it.weight > 0).map(|it| &it.rule)
}

fn untimed_events(instance: &Instance) -> Option<Warning> {
    let mut asked = IdSet::<EventId>::default();
    for rule in weighted_rules(instance) {
        if let Rule::AssignTime { events } = rule {
            asked.extend(instance.selected_events(events));
        }
    }
    let untimed = instance.events().entries().filter(|&(id, event)| event.time.is_none() && !asked.contains(id));
    let events: Vec<_> = untimed.map(|(id, _)| id).collect();
    let names = list(&events, |&event| instance.events()[event].label());
    let message =
        format!("No constraint asks for a time for {names}, so a solver may give none. Add an assign time constraint.");
    (!events.is_empty()).then(|| Warning { message, events, ..Warning::default() })
}

fn unfilled_roles(instance: &Instance) -> Option<Warning> {
    // An imported rule may allow a room without asking for one.
    (!instance.is_encoded()).then_some(())?;
    let asked = asked_slots(instance);
    // A shift has spare places by design, so wards are warned only if nothing asks for any resource of a type.
    let mut has_spares = IdVec::filled(false, instance.resource_types().len());
    if instance.events().iter().all(|event| event.time.is_some() && event.duration == 1) {
        for (event, asked) in asked.entries() {
            let slots = instance.slots(event).iter().zip(asked).filter(|&(_, &is_asked)| is_asked);
            slots.for_each(|(slot, _)| has_spares[slot.resource_type] = true);
        }
    }
    let (mut by_role, mut events) = (IndexMap::<&str, Vec<EventId>>::new(), Vec::new());
    for (event, asked) in asked.entries() {
        for (slot, &is_asked) in instance.slots(event).iter().zip(asked) {
            if slot.preassigned.is_none() && !is_asked && !has_spares[slot.resource_type] {
                by_role.entry(slot.role.as_deref().unwrap_or_default()).or_default().push(event);
                events.push(event);
            }
        }
    }
    events.dedup();
    let mut by_events = IndexMap::<_, Vec<&str>>::new();
    by_role.into_iter().for_each(|(role, events)| by_events.entry(events).or_default().push(role));
    let roles = clauses(&Vec::from_iter(by_events), |(events, roles)| {
        let noun = if roles.len() == 1 { "role" } else { "roles" };
        format!("the {noun} {} of {}", list(roles, |role| role), list(events, |&it| instance.events()[it].label()))
    });
    let message = format!(
        "No constraint asks to fill {roles}. A solver may leave such a role empty. Add an assign resource constraint."
    );
    (!events.is_empty()).then(|| Warning { message, events, ..Warning::default() })
}

/// Whether a constraint asks to fill each slot, by itself or through a minimum of cover.
fn asked_slots(instance: &Instance) -> IdVec<EventId, Vec<bool>> {
    let mut asked: IdVec<EventId, _> =
        instance.events().ids().map(|it| vec![false; instance.slots(it).len()]).collect();
    for rule in weighted_rules(instance) {
        let (events, roles) = match rule {
            Rule::AssignResource { events, role } => (events, std::slice::from_ref(role)),
            Rule::LimitResources { events, roles, min: Some(1..), .. } => (events, &roles[..]),
            _ => continue,
        };
        let roles: HashSet<&String> = roles.iter().collect();
        for event in instance.selected_events(events) {
            for (slot, is_asked) in instance.slots(event).iter().zip(&mut asked[event]) {
                *is_asked = *is_asked || slot.role.as_ref().is_some_and(|role| roles.contains(role));
            }
        }
    }
    asked
}

fn resources_that_may_clash(instance: &Instance) -> Option<Warning> {
    // Trackers, dummies and virtual rooms are in several places at once by design.
    (!instance.is_encoded()).then_some(())?;
    let slots = instance.events().ids().flat_map(|event| instance.slots(event));
    let mut exposed: ResourceSet = slots.filter_map(|slot| slot.preassigned).collect();
    let assignable = instance.resources().entries().filter(|(_, it)| instance.has_open_slots(it.resource_type));
    exposed.extend(assignable.map(|(id, _)| id));
    for rule in weighted_rules(instance) {
        if let Rule::AvoidClashes { resources } = rule {
            instance.selected_resources(resources).for_each(|resource| exposed.remove(resource));
        }
    }
    let resources: Vec<_> = exposed.iter().collect();
    let names = list(&resources, |&resource| instance.resources()[resource].label());
    let message =
        format!("No constraint keeps {names} from being in two places at once. Add an avoid clashes constraint.");
    (!resources.is_empty()).then(|| Warning { message, resources, ..Warning::default() })
}

fn weightless_requirements(instance: &Instance) -> Option<Warning> {
    let weightless = instance.constraints().entries().filter(|(_, it)| it.required && it.weight == 0);
    let constraints: Vec<_> = weightless.map(|(id, _)| id).collect();
    let names = list(&constraints, |&constraint| &instance.constraints()[constraint].id);
    let message = format!("A required constraint of weight 0 has no effect: {names}. Give it a weight of 1 or more.");
    (!constraints.is_empty()).then(|| Warning { message, constraints, ..Warning::default() })
}

fn crossed_limits(instance: &Instance) -> Option<Warning> {
    let advice = "No number is within such limits. Lower the minimum or raise the maximum.";
    of_constraints(instance, advice, |constraint| {
        let mut both = stated_limits(constraint).into_iter().filter_map(|(min, max)| min.zip(max));
        let (min, max) = both.find(|(min, max)| min > max)?;
        Some(format!("has a minimum of {min} above its maximum of {max}"))
    })
}

/// A resource that an event names twice, directly or through groups, holds two tasks in each of its meets.
fn self_clashes(instance: &Instance) -> Option<Warning> {
    let (mut last_event, mut twice) = (IdVec::filled(None, instance.resources().len()), Vec::new());
    for event in instance.events().ids() {
        for resource in instance.slots(event).iter().filter_map(|slot| slot.preassigned) {
            if last_event[resource].replace(event) == Some(event) {
                twice.push((event, resource));
            }
        }
    }
    twice.sort_unstable();
    twice.dedup();
    let cases = clauses(&twice, |&(event, resource)| {
        format!("{} has {} twice", instance.events()[event].label(), instance.resources()[resource].label())
    });
    (!twice.is_empty()).then(|| Warning {
        message: format!("{cases}. That counts as a clash at any time. Name each resource of an event once."),
        events: twice.iter().map(|it| it.0).collect::<IdSet<_>>().iter().collect(),
        resources: twice.iter().map(|it| it.1).collect::<ResourceSet>().iter().collect(),
        ..Warning::default()
    })
}
