//! Makes one timetable from several runs. Where all times are preassigned, each type of resource is nearly a problem
//! of its own, so the best assignments of each type can come from different runs.

use khe_platform::{Cost, IdVec, Instance, Placement, Point, ResourceTypeId, Solution, Timetable};

/// For each type, the run that has been best at it: its cost for the type, its index and its timetable.
pub(super) struct BestByType(IdVec<ResourceTypeId, Option<(Cost, usize, Timetable)>>);

impl BestByType {
    /// `None` unless all times are preassigned and several types have resources to assign.
    pub(super) fn new(instance: &Instance) -> Option<Self> {
        let open_types = instance.resource_types().ids().filter(|&it| instance.has_open_slots(it)).count();
        (open_types > 1 && instance.events().iter().all(|event| event.time.is_some()))
            .then(|| Self(IdVec::filled(None, instance.resource_types().len())))
    }

    /// Takes in the run with this index. Earlier runs win ties.
    pub(super) fn offer(&mut self, index: usize, timetable: &Timetable) {
        let (instance, mut solution) = (timetable.instance(), Solution::from_timetable(timetable));
        let mut costs: IdVec<ResourceTypeId, Cost> = IdVec::filled(Cost::ZERO, self.0.len());
        for monitor in solution.defects().collect::<Vec<_>>() {
            let resource_type = match solution.monitor_point(monitor) {
                Point::Resource(resource, _) => Some(instance.resources()[resource].resource_type),
                _ => solution.monitor_slots(monitor).next().map(|(it, slot)| instance.slots(it)[slot].resource_type),
            };
            if let Some(resource_type) = resource_type {
                costs[resource_type] += solution.monitor_cost(monitor);
            }
        }
        for (best, &cost) in self.0.iter_mut().zip(costs.iter()) {
            if best.as_ref().is_none_or(|best| (cost, index) < (best.0, best.1)) {
                *best = Some((cost, index, timetable.clone()));
            }
        }
    }

    /// Gives a timetable each type's best assignments, wherever that lowers its cost.
    pub(super) fn improve(&self, timetable: &mut Timetable, cost: &mut Cost) {
        for (resource_type, best) in self.0.entries() {
            let Some(mixed) = best.as_ref().and_then(|best| with_type_of(timetable, &best.2, resource_type)) else {
                continue;
            };
            let mixed_cost = Solution::from_timetable(&mixed).cost();
            if mixed_cost < *cost {
                (*timetable, *cost) = (mixed, mixed_cost);
            }
        }
    }
}

/// A timetable with the resources of one type taken from another. `None` if the two split their events differently.
fn with_type_of(base: &Timetable, donor: &Timetable, resource_type: ResourceTypeId) -> Option<Timetable> {
    let (instance, mut placements) = (base.instance(), base.placements().to_vec());
    let place = |it: &Placement| (it.event, it.time, it.duration);
    placements.iter().map(place).eq(donor.placements().iter().map(place)).then_some(())?;
    for (own, other) in placements.iter_mut().zip(donor.placements()) {
        let slots = instance.slots(own.event);
        own.resources.resize(slots.len(), None);
        for slot in (0..slots.len()).filter(|&slot| slots[slot].resource_type == resource_type) {
            own.resources[slot] = other.resources.get(slot).copied().flatten();
        }
    }
    Timetable::new(instance, placements).ok()
}
