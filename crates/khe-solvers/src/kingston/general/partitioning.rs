//! Resource type partitioning (KHE guide, section 3.5.5).

use khe_platform::{
    Constraint, EventResource, Id, IdSet, IdVec, Instance, Partitions, ResourceGroupId, ResourceType, ResourceTypeId,
    Resources, Rule, RuleView,
};

use crate::model::{Facts, Rulebook};

/// A copy of an instance in which resources that hard preferences keep apart, such as laboratories and gymnasiums,
/// have types of their own. Solvers then assign each as a problem by itself.
///
/// Times, resources, events, slots and constraints keep their positions, so the meets of a timetable of the copy are
/// a timetable of the original, at the same cost.
pub fn partition_resource_types(instance: &Instance) -> Instance {
    let partitions = Partitions::independent(instance);
    let book = Rulebook::new(instance);
    let facts = Facts::restrictions(&book);
    let sample =
        |event, slot| facts.candidates(event, slot).nth(0).filter(|_| !facts.preferences(event, slot).is_empty());
    let mut copy = instance.to_builder();
    // Only types that are assigned gain anything, and only if every open slot says which part it needs.
    let mut divisible: IdVec<ResourceTypeId, Option<bool>> = IdVec::filled(None, instance.resource_types().len());
    for event in instance.events().ids() {
        for (index, slot) in instance.slots(event).iter().enumerate().filter(|(_, slot)| slot.preassigned.is_none()) {
            *divisible[slot.resource_type].get_or_insert(true) &= sample(event, index).is_some();
        }
    }
    for (id, resource_type) in instance.resource_types().entries().filter(|&(id, _)| divisible[id] == Some(true)) {
        for partition in partitions.of_type(id).skip(1) {
            // No file can hold this character, so the id is new.
            let part =
                copy.resource_types.push(ResourceType::new(format!("{}\u{1}{}", resource_type.id, partition.index())));
            partitions.members(partition).iter().for_each(|resource| copy.resources[resource].resource_type = part);
        }
    }
    // A group should hold resources of one type, so all that refers to groups now lists their members. Extensions
    // keep theirs, since a place may span several parts.
    let kept: IdSet<ResourceGroupId> = instance.constraints().iter().flat_map(extension_groups).collect();
    copy.resources.iter_mut().for_each(|resource| resource.groups.retain(|&group| kept.contains(group)));
    for id in instance.events().ids() {
        let slots = instance.slots(id).iter().enumerate().map(|(index, slot)| {
            let member = slot.preassigned.or(sample(id, index).filter(|_| divisible[slot.resource_type] == Some(true)));
            let mut declared = EventResource::default();
            declared.resource_type = Some(member.map_or(slot.resource_type, |it| copy.resources[it].resource_type));
            (declared.resource, declared.role, declared.workload) =
                (slot.preassigned, slot.role.clone(), Some(slot.workload));
            declared
        });
        copy.events[id].resources = slots.collect();
        copy.events[id].resource_groups.clear();
    }
    for selection in copy.constraints.iter_mut().filter_map(resources_of) {
        *selection = Resources::of(instance.selected_resources(selection).collect::<Vec<_>>());
    }
    // Spelling out the groups can take an instance past the size limits.
    copy.build().unwrap_or_else(|_| instance.clone())
}

fn extension_groups(constraint: &Constraint) -> Vec<ResourceGroupId> {
    match constraint.view() {
        RuleView::Standard(_) | RuleView::SplitAssignmentsMaximum(_) | RuleView::ForbiddenSeparation(_) => Vec::new(),
        RuleView::IdleTimesWithHoles(rule) => rule.resources.groups.clone(),
        RuleView::PlaceChanges(rule) => [&rule.resources.groups[..], &rule.places.groups].concat(),
    }
}

fn resources_of(constraint: &mut Constraint) -> Option<&mut Resources> {
    constraint.extension().is_none().then_some(())?;
    match &mut constraint.rule {
        Rule::PreferResources { preferred: resources, .. }
        | Rule::LimitResources { counted: resources, .. }
        | Rule::AvoidClashes { resources }
        | Rule::AvoidUnavailableTimes { resources, .. }
        | Rule::LimitIdleTimes { resources, .. }
        | Rule::ClusterBusyTimes { resources, .. }
        | Rule::LimitBusyTimes { resources, .. }
        | Rule::LimitWorkload { resources, .. }
        | Rule::LimitActiveIntervals { resources, .. } => Some(resources),
        Rule::AssignResource { .. }
        | Rule::AssignTime { .. }
        | Rule::SplitEvents { .. }
        | Rule::DistributeSplitEvents { .. }
        | Rule::PreferTimes { .. }
        | Rule::AvoidSplitAssignments { .. }
        | Rule::SpreadEvents { .. }
        | Rule::LinkEvents { .. }
        | Rule::OrderEvents { .. } => None,
    }
}
