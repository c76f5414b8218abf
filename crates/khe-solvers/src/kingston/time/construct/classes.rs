//! Classes of events that run together, in a tree. Every change is a proposal, dropped if no split could satisfy it.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use khe_platform::{EventId, IdVec, Limits, ResourceId, ResourceSet, Solution, TimeSet};

use super::partition::{Needs, Partition, packs};
use crate::model::exclusive_resources;

/// A class goes by the id of its first event, which leads the others.
type ClassId = EventId;

#[derive(Clone, Debug)]
pub(super) struct Class {
    /// Empty once it has been merged into another.
    pub(super) events: Vec<EventId>,
    pub(super) needs: Needs,
    pub(super) parts: Partition,
    pub(super) children: Vec<ClassId>,
    pub(super) parent: Option<ClassId>,
    /// Its events' preassigned resources that must not clash.
    resources: ResourceSet,
    /// The class's leader is preassigned or fixed, so the class cannot be put under another.
    pub(super) anchored: bool,
}

pub(super) struct Classes {
    pub(super) classes: IdVec<ClassId, Class>,
    pub(super) class_of: IdVec<EventId, ClassId>,
    /// The durations of the blocks of the cycle.
    pub(super) blocks: Vec<u32>,
    layers: IdVec<ResourceId, Vec<EventId>>,
    /// What the proposal under way has overwritten.
    saved: Vec<(ClassId, Class)>,
}

impl Classes {
    /// One class for each event, held to the splits, fixing and preassignment that it has.
    pub(super) fn new(solution: &Solution) -> Self {
        let instance = solution.instance();
        let exclusive = exclusive_resources(instance);
        let mut layers: IdVec<ResourceId, Vec<EventId>> = IdVec::filled(Vec::new(), instance.resources().len());
        let class = |id: EventId| {
            let (event, meets) = (&instance.events()[id], solution.meets_of(id).map(|meet| solution.meet(meet)));
            let mut existing: Partition = meets.clone().map(|meet| meet.duration()).collect();
            existing.sort_by_key(|&duration| Reverse(duration));
            let anchored = event.time.is_some() || meets.clone().any(|meet| meet.is_fixed());
            let mut needs = Needs::new(event.duration, instance.times().len());
            if anchored || meets.clone().any(|meet| meet.is_split_fixed()) {
                needs.amount = Limits::new(0, existing.len() as u32);
            }
            if let Some(time) = event.time {
                needs.preferred.restrict(None, &TimeSet::from_iter([time]));
                needs.allowed = needs.preferred.clone();
            }
            needs.existing.extend((existing.len() > 1).then(|| existing.clone()));
            let preassigned = instance.slots(id).iter().filter_map(|slot| slot.preassigned);
            let resources: ResourceSet =
                preassigned.filter(|&it| exclusive.contains(it)).map(|it| solution.first_twin(it)).collect();
            resources.iter().for_each(|resource| layers[resource].push(id));
            let parts = needs.finest(&[]).unwrap_or(existing);
            Class { events: vec![id], needs, parts, children: Vec::new(), parent: None, resources, anchored }
        };
        let classes = instance.events().ids().map(class).collect();
        Self { classes, class_of: instance.events().ids().collect(), blocks: Vec::new(), layers, saved: Vec::new() }
    }

    pub(super) fn of(&self, event: EventId) -> &Class {
        &self.classes[self.class_of[event]]
    }

    /// Proposes more requirements for an event's class.
    pub(super) fn require(&mut self, event: EventId, change: impl FnOnce(&mut Needs)) -> bool {
        let class = self.class_of[event];
        change(&mut self.edit(class).needs);
        self.settle(class)
    }

    /// Proposes that two events are split alike and run together.
    pub(super) fn join(&mut self, a: EventId, b: EventId) -> bool {
        let (mut kept, mut gone) = (self.class_of[a], self.class_of[b]);
        if kept == gone {
            return true;
        }
        if self.classes[gone].anchored {
            (kept, gone) = (gone, kept);
        }
        let (first, second) = (&self.classes[kept], self.classes[gone].clone());
        let parent = first.parent.or(second.parent);
        let compatible = first.needs.total == second.needs.total
            && first.resources.is_disjoint(&second.resources)
            && second.parent.is_none_or(|it| Some(it) == parent)
            && !(first.anchored && parent.is_some())
            && !self.lies_within(kept, gone)
            && !self.lies_within(gone, kept);
        if !compatible {
            return false;
        }
        self.set_parent(gone, None);
        self.set_parent(kept, parent);
        second.children.iter().for_each(|&child| self.set_parent(child, Some(kept)));
        self.edit(gone).events.clear();
        let merged = self.edit(kept);
        merged.events.extend(&second.events);
        merged.needs.absorb(&second.needs);
        merged.resources.unite(&second.resources);
        second.events.iter().for_each(|&event| self.class_of[event] = kept);
        let accepted = self.settle(kept);
        if !accepted {
            second.events.iter().for_each(|&event| self.class_of[event] = gone);
        }
        accepted
    }

    /// Proposes that one event runs only while another does.
    pub(super) fn nest(&mut self, inner: EventId, outer: EventId) -> bool {
        let (child, parent) = (self.class_of[inner], self.class_of[outer]);
        if self.lies_within(child, parent) {
            return true;
        }
        let keeps_old_link = self.classes[child].parent.is_none_or(|old| self.lies_within(parent, old));
        if self.classes[child].anchored || !keeps_old_link || self.lies_within(parent, child) {
            return false;
        }
        self.set_parent(child, Some(parent));
        self.settle(parent)
    }

    fn lineage(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&class| self.classes[class].parent)
    }

    fn lies_within(&self, class: ClassId, ancestor: ClassId) -> bool {
        self.lineage(class).any(|it| it == ancestor)
    }

    fn edit(&mut self, class: ClassId) -> &mut Class {
        self.saved.push((class, self.classes[class].clone()));
        &mut self.classes[class]
    }

    fn set_parent(&mut self, class: ClassId, parent: Option<ClassId>) {
        if let Some(old) = std::mem::replace(&mut self.edit(class).parent, parent) {
            self.edit(old).children.retain(|&child| child != class);
        }
        if let Some(parent) = parent {
            self.edit(parent).children.push(class);
        }
    }

    /// Ends a proposal: splits a class and its ancestors afresh, or else puts everything back.
    fn settle(&mut self, class: ClassId) -> bool {
        let lineage: Vec<ClassId> = self.lineage(class).collect();
        let accepted = lineage.into_iter().all(|class| self.resplit(class));
        for (class, old) in std::mem::take(&mut self.saved).into_iter().rev().filter(|_| !accepted) {
            self.classes[class] = old;
        }
        accepted
    }

    fn resplit(&mut self, id: ClassId) -> bool {
        let class = &self.classes[id];
        let below: Vec<ResourceSet> = class.children.iter().map(|&child| self.resources_within(child)).collect();
        if below.iter().any(|resources| !resources.is_disjoint(&class.resources)) {
            return false;
        }
        let mut holds: BTreeSet<Partition> = class.children.iter().map(|&it| self.classes[it].parts.clone()).collect();
        for resource in below.iter().flat_map(ResourceSet::iter) {
            let sharing = class.children.iter().zip(&below).filter(|(_, resources)| resources.contains(resource));
            holds.insert(self.all_parts(sharing.map(|(&child, _)| child)));
        }
        let Some(parts) = class.needs.finest(&Vec::from_iter(holds)) else { return false };
        if parts == class.parts {
            return true;
        }
        // A layer that is too full already is no reason to refuse.
        let fitting: Vec<ResourceId> = class.resources.iter().filter(|&resource| self.fits_cycle(resource)).collect();
        self.edit(id).parts = parts;
        fitting.into_iter().all(|resource| self.fits_cycle(resource))
    }

    fn fits_cycle(&self, resource: ResourceId) -> bool {
        self.blocks.len() < 2
            || packs(&self.all_parts(self.layers[resource].iter().map(|&event| self.class_of[event])), &self.blocks)
    }

    fn all_parts(&self, classes: impl Iterator<Item = ClassId>) -> Partition {
        let mut parts: Partition = classes.flat_map(|class| &self.classes[class].parts).copied().collect();
        parts.sort_unstable_by_key(|&part| Reverse(part));
        parts
    }

    fn resources_within(&self, class: ClassId) -> ResourceSet {
        let mut resources = self.classes[class].resources.clone();
        self.classes[class].children.iter().for_each(|&child| resources.unite(&self.resources_within(child)));
        resources
    }
}
