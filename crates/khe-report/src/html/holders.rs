//! Who gets a grid: each resource, and in an imported school each year and group of students too.

use khe_platform::{IdVec, Instance, ResourceGroupId, ResourceId, ResourceSet, ResourceTypeId};

use crate::shown;

/// With more subgroups than this, they are shown only through their groups.
const MOST_SUBGROUPS: usize = 200;

/// Whose grid something is in.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Holder {
    /// That of the meets with no resource. In a roster it is the cover.
    Nobody,
    Resource(ResourceId),
    /// It has every meet of any member.
    Group(ResourceGroupId),
}

impl Holder {
    pub(super) fn label(self, instance: &Instance) -> &str {
        match self {
            Self::Nobody => "Events with no resource",
            Self::Resource(resource) => instance.resources()[resource].label(),
            Self::Group(group) => instance.resource_groups()[group].label(),
        }
    }
}

/// The grids of one kind, such as the teachers'.
pub(super) struct Section<'a> {
    pub(super) kind: &'a str,
    pub(super) holders: Vec<Holder>,
    /// A year has too many lessons at once for one row of a planning table.
    pub(super) is_planned: bool,
}

pub(super) struct Holders<'a> {
    /// None is empty.
    pub(super) sections: Vec<Section<'a>>,
    /// The grids that show each resource's meets, starting with the narrowest.
    pub(super) of_resource: IdVec<ResourceId, Vec<Holder>>,
    /// How many subgroups have no grid of their own.
    pub(super) left_out: usize,
}

impl<'a> Holders<'a> {
    pub(super) fn new(instance: &'a Instance) -> Self {
        let of_resource = IdVec::filled(Vec::new(), instance.resources().len());
        let mut holders = Self { sections: Vec::new(), of_resource, left_out: 0 };
        for (id, resource_type) in shown::types(instance) {
            let (mut resources, [years, groups]) = (shown::of_type(instance, id), years_and_groups(instance, id));
            let grouped: ResourceSet = groups.iter().flat_map(|&it| instance.resources_in(it)).copied().collect();
            let kind = if grouped.len() == resources.len() { "Subgroup" } else { resource_type.label() };
            if grouped.len() > MOST_SUBGROUPS {
                holders.left_out += grouped.len();
                resources.retain(|&it| !grouped.contains(it));
            }
            resources.iter().for_each(|&it| holders.of_resource[it].push(Holder::Resource(it)));
            let mut narrowest_first = [&groups[..], &years].concat();
            narrowest_first.sort_by_key(|&group| instance.resources_in(group).len());
            for group in narrowest_first {
                instance.resources_in(group).iter().for_each(|&it| holders.of_resource[it].push(Holder::Group(group)));
            }
            holders.add("Year", years.into_iter().map(Holder::Group), false);
            holders.add("Group", groups.into_iter().map(Holder::Group), true);
            holders.add(kind, resources.into_iter().map(Holder::Resource), true);
        }
        holders
    }

    fn add(&mut self, kind: &'a str, holders: impl Iterator<Item = Holder>, is_planned: bool) {
        let holders = Vec::from_iter(holders);
        self.sections.extend((!holders.is_empty()).then_some(Section { kind, holders, is_planned }));
    }
}

/// Whether a type is that of an imported school's students, whose resource groups are its years and groups.
pub(super) fn is_students(instance: &Instance, kind: ResourceTypeId) -> bool {
    instance.is_encoded() && instance.resource_types()[kind].id == "Class"
}

/// A year is a set of students that lies within no other. Of two with the same members, the first is the year.
fn years_and_groups(instance: &Instance, kind: ResourceTypeId) -> [Vec<ResourceGroupId>; 2] {
    let is_students = is_students(instance, kind);
    let sets = instance.resource_groups().entries();
    let sets = sets.filter(|(_, it)| is_students && it.resource_type == kind && !it.is_auxiliary()).map(|(id, _)| id);
    let is_year = |&set: &ResourceGroupId| {
        let members = instance.resources_in(set);
        let contains = |&other: &ResourceGroupId| {
            let others = instance.resources_in(other);
            (others.len() > members.len() || other < set) && members.iter().all(|it| others.binary_search(it).is_ok())
        };
        members.first().is_none_or(|&first| !instance.resources()[first].groups.iter().any(contains))
    };
    let (years, groups) = sets.partition(is_year);
    [years, groups]
}
