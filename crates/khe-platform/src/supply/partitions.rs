//! Divisions of each type of resource into disjoint parts.

use indexmap::IndexMap;

use super::similarity::{Similarity, hard_domains};
use crate::{Id, IdVec, Instance, PartitionId, ResourceId, ResourceSet, ResourceTypeId};

/// Disjoint sets of resources, each of one type, that together hold them all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partitions {
    of: IdVec<ResourceId, PartitionId>,
    members: IdVec<PartitionId, (ResourceTypeId, ResourceSet)>,
}

/// Union and find. The first resource of a set stands for it.
struct Joins(IdVec<ResourceId, ResourceId>);

impl Joins {
    fn first(&mut self, mut resource: ResourceId) -> ResourceId {
        while self.0[resource] != resource {
            self.0[resource] = self.0[self.0[resource]];
            resource = self.0[resource];
        }
        resource
    }

    fn join(&mut self, a: ResourceId, b: ResourceId) {
        let (a, b) = (self.first(a), self.first(b));
        self.0[a.max(b)] = a.min(b);
    }

    fn join_all(&mut self, mut resources: impl Iterator<Item = ResourceId>) {
        if let Some(first) = resources.next() {
            resources.for_each(|other| self.join(first, other));
        }
    }

    fn finish(mut self, instance: &Instance) -> Partitions {
        let mut partitions = Partitions { of: IdVec::default(), members: IdVec::default() };
        for (id, resource) in instance.resources().entries() {
            let partition = match self.first(id) {
                first if first == id => partitions.members.push((resource.resource_type, ResourceSet::default())),
                first => partitions.of[first],
            };
            partitions.members[partition].1.insert(id);
            partitions.of.push(partition);
        }
        partitions
    }
}

impl Partitions {
    /// Puts [similar](Similarity::resources) resources together. This tends to find forms and faculties.
    pub fn infer(instance: &Instance) -> Self {
        Self::infer_for(instance, |_| true)
    }

    /// As [`infer`](Self::infer), but each resource of a type that is not wanted is left alone. Comparing thousands
    /// of students takes most of the time.
    pub fn infer_for(instance: &Instance, is_wanted: impl Fn(ResourceTypeId) -> bool) -> Self {
        let similarity = Similarity::among(instance, is_wanted);
        let mut joins = Joins(instance.resources().ids().collect());
        let mut holders: Vec<Vec<ResourceId>> = Vec::new();
        let mut shared: IdVec<ResourceId, usize> = IdVec::filled(0, instance.resources().len());
        let mut firsts = IndexMap::new();
        for (resource, traits) in similarity.traits.entries().filter(|(_, traits)| !traits.is_empty()) {
            // Of resources with the very same traits, only the first needs comparing with others.
            let first = *firsts.entry(traits).or_insert(resource);
            if first != resource {
                joins.join(first, resource);
                continue;
            }
            holders.resize(holders.len().max(traits.last().map_or(0, |last| last + 1)), Vec::new());
            let earlier = || traits.iter().flat_map(|&it| &holders[it]).copied();
            earlier().for_each(|other| shared[other] += 1);
            for other in earlier() {
                if similarity.is_enough(resource, other, std::mem::take(&mut shared[other])) {
                    joins.join(resource, other);
                }
            }
            traits.iter().for_each(|&it| holders[it].push(resource));
        }
        joins.finish(instance)
    }

    /// The finest division that no open slot's required preferences cut across. Laboratories that never serve as
    /// classrooms come out as one part, and assigning them is a problem of its own.
    pub fn independent(instance: &Instance) -> Self {
        let domains = hard_domains(instance);
        let mut joins = Joins(instance.resources().ids().collect());
        domains.values().for_each(|domain| joins.join_all(domain.iter()));
        let mut unrestricted = IdVec::filled(false, instance.resource_types().len());
        for event in instance.events().ids() {
            for (index, slot) in instance.slots(event).iter().enumerate() {
                unrestricted[slot.resource_type] |=
                    slot.preassigned.is_none() && !domains.contains_key(&(event, index));
            }
        }
        for of in instance.resource_types().ids().filter(|&it| unrestricted[it]) {
            joins.join_all(instance.resources_of_type(of).iter().copied());
        }
        joins.finish(instance)
    }

    /// All partitions, in the order of their first resources.
    pub fn ids(&self) -> impl ExactSizeIterator<Item = PartitionId> + Clone + use<> {
        (0..self.members.len()).map(PartitionId::new)
    }

    /// The partitions of one type of resource.
    pub fn of_type(&self, resource_type: ResourceTypeId) -> impl Iterator<Item = PartitionId> {
        self.ids().filter(move |&partition| self.members[partition].0 == resource_type)
    }

    /// The partition that a resource is in.
    pub fn of(&self, resource: ResourceId) -> PartitionId {
        self.of[resource]
    }

    /// The resources of a partition.
    pub fn members(&self, partition: PartitionId) -> &ResourceSet {
        &self.members[partition].1
    }

    /// The partition that holds all of some resources, if there is one and they are not none.
    pub fn holding(&self, resources: &ResourceSet) -> Option<PartitionId> {
        resources.iter().next().map(|first| self.of(first)).filter(|&it| resources.is_subset(self.members(it)))
    }
}
