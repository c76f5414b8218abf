//! The resources that people are shown. Those that an importer has made up are left out.

use khe_platform::{Instance, Placement, ResourceId, ResourceType, ResourceTypeId};

pub(crate) fn types(instance: &Instance) -> impl Iterator<Item = (ResourceTypeId, &ResourceType)> {
    instance.resource_types().entries().filter(|(_, it)| !it.is_auxiliary())
}

pub(crate) fn of_type(instance: &Instance, id: ResourceTypeId) -> Vec<ResourceId> {
    instance.resources_of_type(id).iter().copied().filter(|&it| !instance.resources()[it].is_auxiliary()).collect()
}

/// The type and the name of each who attends a meet, by type. In an imported school, a year or a group that the event
/// names stands for its members.
pub(crate) fn attending<'a>(instance: &'a Instance, meet: &Placement) -> Vec<(ResourceTypeId, &'a str)> {
    let groups = if instance.is_encoded() { &instance.events()[meet.event].resource_groups[..] } else { &[] };
    let alone = held(instance, meet).map(|it| &instance.resources()[it]);
    let alone = alone.filter(|resource| !groups.iter().any(|group| resource.groups.contains(group)));
    let groups = groups.iter().map(|&it| &instance.resource_groups()[it]).map(|it| (it.resource_type, it.label()));
    let mut all: Vec<_> = groups.chain(alone.map(|it| (it.resource_type, it.label()))).collect();
    all.sort_by_key(|it| it.0);
    all
}

/// In the order of the meet's tasks.
pub(crate) fn held<'a>(instance: &'a Instance, meet: &'a Placement) -> impl Iterator<Item = ResourceId> + 'a {
    meet.resources.iter().flatten().copied().filter(|&it| !instance.resources()[it].is_auxiliary())
}

/// The class of which a made-up resource is some pupils, as a made-up group of them all tells. Otherwise itself.
pub(crate) fn in_place_of(instance: &Instance, id: ResourceId) -> ResourceId {
    let resource = &instance.resources()[id];
    let groups =
        resource.groups.iter().filter(|&&it| resource.is_auxiliary() && instance.resource_groups()[it].is_auxiliary());
    let mut members = groups.flat_map(|&group| instance.resources_in(group)).copied();
    members.find(|&it| !instance.resources()[it].is_auxiliary()).unwrap_or(id)
}
