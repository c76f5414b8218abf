//! Which events and which resources look alike, such as the classes of one form or the teachers of one faculty.

use indexmap::{IndexMap, IndexSet};

use crate::{EventId, Id, IdVec, Instance, Point, ResourceId, ResourceSet, ResourceTypeId, Rule};

/// The similarity of an instance's events and of its resources.
///
/// Only a *telling* set of resources counts as evidence: one with two or more, and at most a third of their type.
#[derive(Clone, Debug)]
pub struct Similarity {
    /// The first event that each is similar to.
    first_like: IdVec<EventId, EventId>,
    /// Each resource's telling groups and its kinds of event, numbered and sorted.
    pub(super) traits: IdVec<ResourceId, Vec<usize>>,
    types: IdVec<ResourceId, ResourceTypeId>,
}

/// For each open slot, what its required prefer resources constraints allow, if it has any.
pub(super) fn hard_domains(instance: &Instance) -> IndexMap<(EventId, usize), ResourceSet> {
    let mut domains: IndexMap<_, ResourceSet> = IndexMap::new();
    for constraint in instance.constraints().iter().filter(|it| it.required && it.weight > 0) {
        let Rule::PreferResources { preferred, .. } = &constraint.rule else { continue };
        let preferred: ResourceSet = instance.selected_resources(preferred).collect();
        for point in instance.points(&constraint.rule) {
            let Point::Slot(event, slot) = point else { continue };
            let of_type = instance.resources_of_type(instance.slots(event)[slot].resource_type);
            domains.entry((event, slot)).or_insert_with(|| of_type.iter().copied().collect()).intersect(&preferred);
        }
    }
    domains
}

impl Similarity {
    /// Gathers the evidence.
    pub fn new(instance: &Instance) -> Self {
        Self::among(instance, |_| true)
    }

    pub(super) fn among(instance: &Instance, is_wanted: impl Fn(ResourceTypeId) -> bool) -> Self {
        let is_telling = |size: usize, of| size >= 2 && size * 3 <= instance.resources_of_type(of).len();
        let mut domains: IdVec<EventId, Vec<Vec<ResourceId>>> = IdVec::filled(Vec::new(), instance.events().len());
        for ((event, slot), domain) in hard_domains(instance) {
            if is_telling(domain.len(), instance.slots(event)[slot].resource_type) {
                domains[event].push(domain.iter().collect());
            }
        }
        let mut firsts = IndexMap::new();
        let first_like = |event: EventId| {
            let mut domains = std::mem::take(&mut domains[event]);
            domains.sort_unstable();
            let duration = instance.events()[event].duration;
            if domains.is_empty() { event } else { *firsts.entry((duration, domains)).or_insert(event) }
        };
        let first_like: IdVec<EventId, EventId> = instance.events().ids().map(first_like).collect();

        let mut traits: IdVec<ResourceId, Vec<usize>> = IdVec::filled(Vec::new(), instance.resources().len());
        for (id, group) in instance.resource_groups().entries() {
            if is_wanted(group.resource_type) && is_telling(instance.resources_in(id).len(), group.resource_type) {
                instance.resources_in(id).iter().for_each(|&resource| traits[resource].push(id.index()));
            }
        }
        // A resource's second event of one kind is a trait of its own, so that each event is paired off only once.
        let (mut counts, mut numbers) = (IndexMap::<_, u32>::new(), IndexSet::new());
        for event in instance.events().ids() {
            let slots = instance.slots(event).iter().filter(|slot| is_wanted(slot.resource_type));
            for resource in slots.filter_map(|slot| slot.preassigned) {
                let count = counts.entry((resource, first_like[event])).or_default();
                *count += 1;
                let key = (instance.resources()[resource].resource_type, first_like[event], *count);
                traits[resource].push(instance.resource_groups().len() + numbers.insert_full(key).0);
            }
        }
        traits.iter_mut().for_each(|traits| traits.sort_unstable());
        Self { first_like, traits, types: instance.resources().iter().map(|it| it.resource_type).collect() }
    }

    /// Whether two events are the same one, or have the same duration and ask for the same telling sets of resources,
    /// one at least.
    pub fn events(&self, a: EventId, b: EventId) -> bool {
        self.first_like[a] == self.first_like[b]
    }

    /// Whether two resources are the same one, or the evidence for their likeness beats that against it by 2.
    ///
    /// A telling group that holds both counts 2 for, and so does each pair of similar events preassigned to them. A
    /// group or an event that only one has counts 1 against.
    pub fn resources(&self, a: ResourceId, b: ResourceId) -> bool {
        let shared = self.traits[a].iter().filter(|it| self.traits[b].binary_search(it).is_ok()).count();
        a == b || (self.types[a] == self.types[b] && self.is_enough(a, b, shared))
    }

    pub(super) fn is_enough(&self, a: ResourceId, b: ResourceId, shared: usize) -> bool {
        let unshared = self.traits[a].len() + self.traits[b].len() - 2 * shared;
        2 * shared >= unshared + 2
    }
}
