//! Warnings about input that is legal, but probably not meant.

use khe_platform::phrases::{list, one_line};
use khe_platform::{Constraint, Instance, ResourceSet, Rule};

use super::Finding;
use crate::model::{Facts, Rulebook};

pub(super) fn find(instance: &Instance) -> Vec<Finding> {
    let book = Rulebook::new(instance);
    let is_basic = |it: &Constraint| matches!(it.rule, Rule::AssignTime { .. } | Rule::AvoidClashes { .. });
    let facts = Facts::new(&book, &book.scope(is_basic));
    let mut warnings = Vec::new();
    let mut warn =
        |message: String, finding: Finding| warnings.push(Finding { message: one_line(&message), ..finding });

    let events: Vec<_> = facts.events.entries().filter(|(_, event)| !event.is_timed).map(|it| it.0).collect();
    if !events.is_empty() {
        let names = list(&events, |&event| instance.events()[event].label());
        let message = format!(
            "No constraint asks for a time for {names}, so a solver may give none. Add an assign time constraint."
        );
        warn(message, Finding { events, ..Finding::default() });
    }

    let mut used: ResourceSet = book.slots_of.entries().filter(|(_, slots)| !slots.is_empty()).map(|it| it.0).collect();
    used.extend(instance.resources().entries().filter(|it| instance.has_open_slots(it.1.resource_type)).map(|it| it.0));
    let resources: Vec<_> = used.iter().filter(|&resource| !facts.resources[resource].avoids_clashes).collect();
    if !resources.is_empty() {
        let names = list(&resources, |&resource| instance.resources()[resource].label());
        let message =
            format!("No constraint keeps {names} from being in two places at once. Add an avoid clashes constraint.");
        warn(message, Finding { resources, ..Finding::default() });
    }

    let constraints: Vec<_> =
        instance.constraints().entries().filter(|it| it.1.required && it.1.weight == 0).map(|it| it.0).collect();
    if !constraints.is_empty() {
        let names = list(&constraints, |&constraint| &instance.constraints()[constraint].id);
        let message =
            format!("A required constraint of weight 0 has no effect: {names}. Give it a weight of 1 or more.");
        warn(message, Finding { constraints, ..Finding::default() });
    }
    warnings
}
