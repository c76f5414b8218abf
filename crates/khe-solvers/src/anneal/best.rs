//! A quick copy of the best timetable so far.

use khe_platform::{Cost, EventId, Placement, ResourceId, Solution, TimeId, Timetable};

use super::model::Model;

#[derive(Clone, Debug)]
pub(super) struct Best {
    pub(super) cost: Cost,
    meets: Vec<(EventId, u32, Option<TimeId>)>,
    /// For each meet in turn, those of its open slots.
    resources: Vec<Option<ResourceId>>,
}

impl Best {
    pub(super) fn new(solution: &mut Solution, model: &Model) -> Self {
        let mut best = Self { cost: Cost::ZERO, meets: Vec::new(), resources: Vec::new() };
        best.record(solution, model);
        best
    }

    pub(super) fn record(&mut self, solution: &mut Solution, model: &Model) {
        self.cost = solution.cost();
        self.meets.clear();
        self.resources.clear();
        for meet in solution.meets().map(|meet| solution.meet(meet)) {
            let Some(event) = meet.event() else { continue };
            self.meets.push((event, meet.duration(), meet.time()));
            let open = model.events[event].open.iter();
            self.resources.extend(open.map(|open| solution.task(meet.task(open.slot)).resource()));
        }
    }

    pub(super) fn timetable(&self, model: &Model) -> Timetable {
        let instance = model.blank.instance();
        let mut held = self.resources.iter();
        let place = |&(event, duration, time): &(EventId, u32, Option<TimeId>)| {
            let mut resources = vec![None; instance.slots(event).len()];
            model.events[event].open.iter().zip(&mut held).for_each(|(open, &held)| resources[open.slot] = held);
            Placement { event, duration, time, resources }
        };
        let mut placements: Vec<_> = self.meets.iter().map(place).collect();
        placements.sort_by_key(|placement| (placement.event, placement.time));
        Timetable::new(instance, placements).expect("it was copied from a solution")
    }
}
